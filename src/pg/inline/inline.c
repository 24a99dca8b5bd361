/*
 * inline.c
 *		Replaces cypher.eval and cypher.test of constant text by what that text stands for.
 *
 * The two are declared stable, for text that reads the clock.  The server judges an index or a
 * generated column by its simplified form, so this is also what makes any other text immutable.
 */
#include "postgres.h"

#include "catalog/pg_proc.h"
#include "catalog/pg_type.h"
#include "miscadmin.h"
#include "nodes/makefuncs.h"
#include "optimizer/clauses.h"
#include "optimizer/optimizer.h"
#include "utils/lsyscache.h"
#include "utils/memutils.h"

#include "pg/inline/guards.h"
#include "pg/planner/constant_text.h"
#include "pg/planner/property_path.h"
#include "value/builder.h"

/* Past this many bytes, planning the operators would take longer than the evaluator does. */
#define LONGEST_INLINED_TEXT 100000

static CyValue
name_in_slot(const CyProgram *program, int slot)
{
	return ((CyExpr *) list_nth(program->parameters, slot))->value;
}

static bool
bind_to_arguments(CyTranslation *translation, List *map_args)
{
	ListCell *cell;

	foreach (cell, map_args)
	{
		if (!cy_is_repeatable(lfirst(cell)))
			return false;
	}
	for (int slot = 0; slot < list_length(translation->program->parameters); slot++)
	{
		translation->parameters[slot] =
			cy_map_argument(map_args, name_in_slot(translation->program, slot));
		if (translation->parameters[slot] == NULL)
			return false;
	}
	return true;
}

/* A predicate checks its variables in a conjunct of its own, and then reads plain properties. */
static bool
bind_to_column(CyTranslation *translation, Expr *column, bool is_predicate)
{
	if (!OidIsValid(cy_reader_function(CY_READ_VARIABLE)) ||
		translation->program->parameters == NIL || !contain_var_clause((Node *) column) ||
		!cy_is_repeatable(column) || contain_nonstrict_functions((Node *) column))
		return false;

	translation->column = column;
	for (int slot = 0; slot < list_length(translation->program->parameters); slot++)
	{
		CyValue name = name_in_slot(translation->program, slot);
		CyPropertyPath property = {.base = column, .depth = 1, .keys = &name};

		translation->parameters[slot] = is_predicate
											? cy_make_property_path(&property)
											: cy_make_reader(CY_READ_VARIABLE, column, name);
	}
	return true;
}

static Expr *
with_variables_checked(const CyTranslation *translation, Expr *predicate)
{
	CyListBuilder names;
	Expr *check;

	cy_list_start(&names);
	for (int slot = 0; slot < list_length(translation->program->parameters); slot++)
		cy_list_append(&names, name_in_slot(translation->program, slot));
	check = cy_make_function(
		cy_catalog().internal, "has_variables",
		list_make2(copyObject(translation->column), cy_make_constant(cy_list_finish(&names))));

	return cy_true_only_if(make_ands_explicit(lcons(check, make_ands_implicit(predicate))),
						   cy_make_null_test(copyObject(translation->column)));
}

/* A stable call of the evaluator for all of the text would be offered here again without end. */
static bool
is_left_as_it_is(const Expr *result, const FuncExpr *call)
{
	return IsA(result, FuncExpr) && ((const FuncExpr *) result)->funcid == call->funcid;
}

static Expr *
inline_predicate(PlannerInfo *root, CyTranslation *translation, const FuncExpr *call)
{
	Expr *result = cy_translate_predicate(translation, translation->program->root);

	if (result == NULL || is_left_as_it_is(result, call))
		return result;
	result = cy_keep_guards(root, translation, result);
	return result && translation->column ? with_variables_checked(translation, result) : result;
}

static Expr *
inline_value(PlannerInfo *root, CyTranslation *translation, const FuncExpr *call)
{
	Expr *result = cy_translate_value(translation, translation->program->root);

	if (result == NULL || is_left_as_it_is(result, call))
		return result;
	result = (Expr *) eval_const_expressions(root, (Node *) result);

	/* It must still be null for a null column. */
	return translation->column && !contain_var_clause((Node *) result) ? NULL : result;
}

static Expr *
inline_call(PlannerInfo *root, CyTranslation *translation, const FuncExpr *call)
{
	const CyProgram *program = translation->program;
	bool is_predicate = call->funcresulttype == BOOLOID;
	List *map_args = cy_map_arguments(lsecond(call->args));

	if (program->lexer.end - program->lexer.source > LONGEST_INLINED_TEXT)
		return NULL;
	translation->parameters = palloc(list_length(program->parameters) * sizeof(Expr *));
	if (map_args != NIL ? !bind_to_arguments(translation, map_args)
						: !bind_to_column(translation, lsecond(call->args), is_predicate))
		return NULL;
	return is_predicate ? inline_predicate(root, translation, call)
						: inline_value(root, translation, call);
}

/* NULL if it fails: that error is for the row that gets to the call. */
static Expr *
fold_call(CyProgram *program, const FuncExpr *call)
{
	MemoryContext caller = CurrentMemoryContext;
	MemoryContext scratch = AllocSetContextCreate(caller, "cypher constant", ALLOCSET_SMALL_SIZES);
	Expr *volatile result = NULL;
	CyValue variables;

	MemoryContextSwitchTo(scratch);
	PG_TRY();
	{
		cy_constant_value(lsecond(call->args), &variables);
		if (!cy_needs_clock(program, program->root))
		{
			CyValue value = cy_run(program, variables);

			MemoryContextSwitchTo(caller);
			result = call->funcresulttype == BOOLOID ? cy_make_truth_constant(value)
													 : cy_make_constant(value);
		}
	}
	PG_CATCH();
	{
		cy_catch_bad_value(scratch);
	}
	PG_END_TRY();
	MemoryContextSwitchTo(caller);
	MemoryContextDelete(scratch);
	return result;
}

/*
 * pg_upgrade restores the extension's members one by one, among the user's objects, and then has
 * the server check definitions that were valid before.  It reads no rows, so where the immutable
 * function isn't there yet, any immutable expression of the right type will do.
 */
static Expr *
stand_in_for_upgrade(const FuncExpr *call)
{
	bool is_predicate = call->funcresulttype == BOOLOID;
	Expr *twin = cy_try_function(cy_catalog().internal, is_predicate ? "test" : "eval", call->args);

	if (twin != NULL && func_volatile(((FuncExpr *) twin)->funcid) == PROVOLATILE_IMMUTABLE)
		return twin;
	return is_predicate ? make_notclause(cy_make_null_test(lsecond(call->args)))
						: lsecond(call->args);
}

static Expr *
simplify_call(PlannerInfo *root, const FuncExpr *call)
{
	CyTranslation translation = {0};
	Expr *result = NULL;
	bool is_spared;

	if (IsBinaryUpgrade && root == NULL)
		return stand_in_for_upgrade(call);
	if (!cy_planner_is_ready() || (translation.program = cy_try_compile(call->args)) == NULL)
		return NULL;

	translation.program->may_read_clock = false;
	is_spared = cy_is_computed_from_groups(root, call);
	if (IsA(lsecond(call->args), Const))
		return is_spared ? NULL : fold_call(translation.program, call);

	translation.source = cy_source_of(root, lsecond(call->args));
	if (!is_spared)
		result = inline_call(root, &translation, call);
	return result ? result
				  : cy_make_immutable_call(&translation, translation.program->root, call->args,
										   call->funcresulttype == BOOLOID);
}

CY_SQL_FUNCTION(cypher_test_support)
{
	SupportRequestSimplify *request = (SupportRequestSimplify *) PG_GETARG_POINTER(0);

	if (!IsA(request, SupportRequestSimplify))
		PG_RETURN_POINTER(NULL);
	PG_RETURN_POINTER(simplify_call(request->root, request->fcall));
}

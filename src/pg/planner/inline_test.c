/*
 * inline_test.c
 *		Replaces cypher.test('...', cypher.map('n', ...)) by the operators that it stands for.
 *
 * The evaluator takes the conjuncts of an AND from left to right, so an earlier one can guard a
 * later one that would fail.  PostgreSQL takes them in any order.  So only the conjuncts that need
 * no guard are handed to it one by one, and if there are others, the whole predicate follows them.
 */
#include "postgres.h"

#include "catalog/pg_type.h"
#include "miscadmin.h"
#include "nodes/makefuncs.h"
#include "nodes/nodeFuncs.h"
#include "optimizer/optimizer.h"
#include "utils/builtins.h"

#include "pg/planner/planner.h"
#include "pg/planner/translate.h"

/* Past this many bytes, planning the operators would take longer than the evaluator does. */
#define LONGEST_INLINED_TEXT 100000

/* How the conjuncts so far have used a variable. */
typedef enum Use
{
	UNUSED,
	AS_A_WHOLE, /* this may be a guard, such as n IS :: MAP */
	BY_PROPERTY
} Use;

static bool
is_known(Node *node)
{
	return IsA(node, Const) && !((Const *) node)->constisnull;
}

/* The arguments of a call of cypher.map with constant keys, or NIL. */
static List *
map_arguments(Node *variables)
{
	FuncExpr *call = (FuncExpr *) variables;

	if (!IsA(variables, FuncExpr) || call->funcvariadic || list_length(call->args) % 2 != 0 ||
		call->funcid != cy_find_function(cy_catalog().functions, "map", 1, (Oid[]){ANYOID}))
		return NIL;
	for (int i = 0; i < list_length(call->args); i += 2)
	{
		Node *key = list_nth(call->args, i);

		if (!is_known(key) || (exprType(key) != UNKNOWNOID && exprType(key) != TEXTOID) ||
			!cy_is_repeatable(list_nth(call->args, i + 1)))
			return NIL;
	}
	return call->args;
}

/* Finds each parameter among the map's arguments; false if one is missing. */
static bool
bind_parameters(CyTranslation *translation, List *map_args)
{
	List *names = translation->program->parameters;

	translation->parameters = palloc0(list_length(names) * sizeof(Expr *));
	for (int slot = 0; slot < list_length(names); slot++)
	{
		for (int i = 0; i < list_length(map_args); i += 2)
		{
			CyValue key;

			if (cy_constant_value(cy_as_cypher(list_nth(map_args, i)), &key) &&
				cy_same_body(key, ((CyExpr *) list_nth(names, slot))->value))
				translation->parameters[slot] = cy_as_cypher(list_nth(map_args, i + 1));
		}
		if (translation->parameters[slot] == NULL)
			return false;
	}
	return true;
}

static List *
add_conjuncts(List *conjuncts, CyExpr *expr)
{
	check_stack_depth();
	if (expr->type != CY_EXPR_AND || expr->is_constant)
		return lappend(conjuncts, expr);
	for (int i = 0; i < list_length(expr->args); i++)
		conjuncts = add_conjuncts(conjuncts, cy_operand(expr, i));
	return conjuncts;
}

/* Notes the first use of each variable; true if a property is read of one that may be guarded. */
static bool
note_uses(const CyExpr *expr, Use *uses, Use use)
{
	bool is_guarded = false;

	check_stack_depth();
	if (expr->type == CY_EXPR_PARAMETER)
	{
		if (uses[expr->slot] == UNUSED)
			uses[expr->slot] = use;
		return use == BY_PROPERTY && uses[expr->slot] == AS_A_WHOLE;
	}
	for (int i = 0; i < list_length(expr->args); i++)
	{
		/* Only a node or a relationship gets past a label test. */
		bool proves_keyed =
			expr->type == CY_EXPR_SUBSCRIPT || expr->type == CY_EXPR_EXISTS ||
			(expr->type == CY_EXPR_LET && cy_operand(expr, 1)->type != CY_EXPR_CASE);

		is_guarded |=
			note_uses(cy_operand(expr, i), uses, i == 0 && proves_keyed ? BY_PROPERTY : AS_A_WHOLE);
	}
	return is_guarded;
}

static Expr *
inline_predicate(CyTranslation *translation, const FuncExpr *call)
{
	List *conjuncts = add_conjuncts(NIL, translation->program->root);
	Use *uses = palloc0(list_length(translation->program->parameters) * sizeof(Use));
	List *translated = NIL;
	List *unguarded = NIL;

	for (int i = 0; i < list_length(conjuncts); i++)
	{
		bool is_guarded = note_uses(list_nth(conjuncts, i), uses, AS_A_WHOLE);
		Expr *test;

		translation->can_fail = false;
		if ((test = cy_translate_predicate(translation, list_nth(conjuncts, i))) == NULL)
			continue;
		translated = lappend(translated, test);
		if (i == 0 || !(translation->can_fail || is_guarded))
			unguarded = lappend(unguarded, copyObject(test));
	}

	if (list_length(translated) < list_length(conjuncts))
		unguarded = lappend(unguarded, cy_make_function(cy_catalog().internal, "test", call->args));
	else if (list_length(unguarded) < list_length(conjuncts))
		unguarded = lappend(unguarded, cy_in_written_order(make_andclause(translated)));
	return make_ands_explicit(unguarded);
}

/* The program, or NULL if the text is faulty: the error is for the row that gets to the call. */
static CyProgram *
try_compile(Const *expression, Const *dialect)
{
	MemoryContext context = CurrentMemoryContext;
	CyProgram *volatile program = NULL;

	PG_TRY();
	{
		CyValue source = cy_from_text(expression->constvalue);

		if (source.size <= LONGEST_INLINED_TEXT)
			program =
				cy_compile(source, cy_dialect_named(TextDatumGetCString(dialect->constvalue)));
	}
	PG_CATCH();
	{
		cy_catch_bad_value(context);
	}
	PG_END_TRY();
	return program;
}

CY_SQL_FUNCTION(cypher_test_support)
{
	SupportRequestSimplify *request = (SupportRequestSimplify *) PG_GETARG_POINTER(0);
	CyTranslation translation = {0};
	List *args;
	List *map_args;

	if (!IsA(request, SupportRequestSimplify) || !cy_planner_is_ready())
		PG_RETURN_POINTER(NULL);
	args = request->fcall->args;
	if (!is_known(linitial(args)) || !is_known(lthird(args)) ||
		(map_args = map_arguments(lsecond(args))) == NIL)
		PG_RETURN_POINTER(NULL);

	translation.program = try_compile(linitial(args), lthird(args));
	if (translation.program == NULL || !bind_parameters(&translation, map_args))
		PG_RETURN_POINTER(NULL);
	translation.program->may_read_clock = false;
	PG_RETURN_POINTER(eval_const_expressions(
		request->root, (Node *) inline_predicate(&translation, request->fcall)));
}

/*
 * constants.c
 *		The parts of Cypher text that are known when the query is planned.
 */
#include "postgres.h"

#include "catalog/pg_proc.h"
#include "catalog/pg_type.h"
#include "miscadmin.h"
#include "utils/lsyscache.h"

#include "functions/function.h"
#include "pg/inline/translate.h"
#include "pg/planner/constant_text.h"

bool
cy_is_known(const CyTranslation *translation, const CyExpr *expr)
{
	check_stack_depth();
	if (expr->type == CY_EXPR_PARAMETER)
		return cy_constant_value(translation->parameters[expr->slot],
								 &translation->program->parameter_values[expr->slot]);
	for (int i = 0; !expr->is_constant && i < list_length(expr->args); i++)
	{
		if (!cy_is_known(translation, cy_operand(expr, i)))
			return false;
	}
	return true;
}

/* Unless the program may read the clock, a call that would for its arguments fails. */
static bool
succeeds(CyProgram *program, CyExpr *expr, CyValue *value)
{
	MemoryContext context = CurrentMemoryContext;
	volatile bool succeeded = false;

	PG_TRY();
	{
		*value = cy_evaluate(program, expr);
		succeeded = true;
	}
	PG_CATCH();
	{
		cy_catch_bad_value(context);
	}
	PG_END_TRY();
	return succeeded;
}

bool
cy_needs_clock(CyProgram *program, CyExpr *expr)
{
	int flags = expr->type == CY_EXPR_CALL ? expr->function->flags : 0;
	CyValue value;

	check_stack_depth();
	if (flags & CY_READS_CLOCK)
		return true;
	for (int i = 0; expr->reads_clock && i < list_length(expr->args); i++)
	{
		if (cy_needs_clock(program, cy_operand(expr, i)))
			return true;
	}
	return (flags & CY_MAY_READ_CLOCK) && expr->is_constant && !succeeds(program, expr, &value);
}

bool
cy_try_evaluate(CyProgram *program, CyExpr *expr, CyValue *value)
{
	return !cy_needs_clock(program, expr) && succeeds(program, expr, value);
}

bool
cy_is_sound_constant(const FuncExpr *call)
{
	CyCatalog catalog = cy_catalog();
	CyProgram *program;
	CyValue value;

	if (list_length(call->args) != 3 || !IsA(lsecond(call->args), Const) ||
		call->funcid != cy_find_function(catalog.functions, "eval", 3,
										 (Oid[]){TEXTOID, catalog.cypher, TEXTOID}))
		return false;
	program = cy_try_compile(call->args);
	return program && program->parameters == NIL && succeeds(program, program->root, &value);
}

static List *
operands_of(Expr *node)
{
	switch (nodeTag(node))
	{
		case T_OpExpr:
			return ((OpExpr *) node)->args;
		case T_FuncExpr:
			return ((FuncExpr *) node)->args;
		case T_BoolExpr:
			return ((BoolExpr *) node)->args;
		case T_CoalesceExpr:
			return list_make1(linitial(((CoalesceExpr *) node)->args));
		case T_NullTest:
			return list_make1(((NullTest *) node)->arg);
		case T_RelabelType:
			return list_make1(((RelabelType *) node)->arg);
		default:
			return NIL;
	}
}

/* One constant can decide AND and OR, and a null one any strict call. */
static bool
may_become_constant(Expr *node)
{
	List *operands = operands_of(node);
	bool all_may = operands != NIL;
	ListCell *cell;

	check_stack_depth();
	if (IsA(node, FuncExpr) && func_volatile(((FuncExpr *) node)->funcid) != PROVOLATILE_IMMUTABLE)
		return false;
	foreach (cell, operands)
	{
		Expr *operand = lfirst(cell);

		if (!may_become_constant(operand))
			all_may = false;
		else if (IsA(node, BoolExpr) || !IsA(operand, Const) || ((Const *) operand)->constisnull)
			return true;
	}
	return all_may || IsA(node, Const);
}

bool
cy_may_be_folded(Expr *call)
{
	ListCell *cell;

	foreach (cell, operands_of(call))
	{
		if (!may_become_constant(lfirst(cell)))
			return false;
	}
	return true;
}

/*
 * constant_text.c
 *		What the planner can tell of a call of cypher.eval or cypher.test.
 */
#include "postgres.h"

#include "catalog/pg_type.h"
#include "nodes/nodeFuncs.h"
#include "utils/builtins.h"

#include "pg/planner/constant_text.h"
#include "pg/planner/planner.h"

static bool
is_known(Node *node)
{
	return IsA(node, Const) && !((Const *) node)->constisnull;
}

CyProgram *
cy_try_compile(List *call_args)
{
	MemoryContext context = CurrentMemoryContext;
	CyProgram *volatile program = NULL;

	if (!is_known(linitial(call_args)) || !is_known(lthird(call_args)))
		return NULL;

	PG_TRY();
	{
		program = cy_compile(
			cy_from_text(linitial_node(Const, call_args)->constvalue),
			cy_dialect_named(TextDatumGetCString(lthird_node(Const, call_args)->constvalue)));
	}
	PG_CATCH();
	{
		cy_catch_bad_value(context);
	}
	PG_END_TRY();
	return program;
}

List *
cy_map_arguments(Expr *variables)
{
	FuncExpr *call = (FuncExpr *) variables;

	if (!IsA(variables, FuncExpr) || call->funcvariadic || list_length(call->args) % 2 != 0 ||
		call->funcid != cy_find_function(cy_catalog().functions, "map", 1, (Oid[]){ANYOID}))
		return NIL;
	for (int i = 0; i < list_length(call->args); i += 2)
	{
		Node *key = list_nth(call->args, i);

		if (!is_known(key) || (exprType(key) != UNKNOWNOID && exprType(key) != TEXTOID))
			return NIL;
	}
	return call->args;
}

/* Of two entries with one key, the later counts. */
Expr *
cy_map_argument(List *map_args, CyValue key)
{
	for (int i = list_length(map_args) - 2; i >= 0; i -= 2)
	{
		CyValue name;

		if (cy_constant_value(cy_as_cypher(list_nth(map_args, i)), &name) &&
			cy_same_body(name, key))
			return cy_as_cypher(list_nth(map_args, i + 1));
	}
	return NULL;
}

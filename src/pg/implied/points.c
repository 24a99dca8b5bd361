/*
 * points.c
 *		The facts that put a point in a box or within a distance, and their conditions for GiST.
 */
#include "postgres.h"

#include "access/transam.h"
#include "catalog/pg_type.h"
#include "nodes/nodeFuncs.h"
#include "optimizer/optimizer.h"
#include "utils/fmgroids.h"
#include "utils/lsyscache.h"

#include "pg/implied/conditions.h"
#include "pg/points/support.h"

CyFact *
cy_make_region_fact(const CyReader *reader, CyPlace point, Expr *first, Expr *second)
{
	Expr *region =
		cy_make_variadic_function(cy_catalog().functions, "list", list_make2(first, second));

	return cy_make_fact(reader, CY_TEST_IN_REGION, point,
						(Expr *) eval_const_expressions(reader->root, (Node *) region));
}

static Expr *
operand_of(const CyReader *reader, Expr *argument)
{
	Expr *value = cy_point_argument(argument);

	return value ? cy_operand_of(reader, value) : NULL;
}

static CyFact *
read_region(const CyReader *reader, Expr *point, Expr *first, Expr *second)
{
	if (!cy_reads_row(reader, point) || (first = operand_of(reader, first)) == NULL ||
		(second = operand_of(reader, second)) == NULL)
		return NULL;
	return cy_make_region_fact(reader, cy_place_of(reader, cy_as_cypher(point)), first, second);
}

static bool
is_named(Oid function, Oid schema, const char *name)
{
	return function >= FirstUnpinnedObjectId && get_func_namespace(function) == schema &&
		   strcmp(get_func_name(function), name) == 0;
}

/* The two points, if this is their distance as a value or as a float8; else NIL. */
static List *
ends_of_distance(Expr *expr)
{
	Oid internal = cy_catalog().internal;
	Oid function;

	if (IsA(expr, FuncExpr) && is_named(((FuncExpr *) expr)->funcid, internal, "to_float8"))
		expr = linitial(((FuncExpr *) expr)->args);
	if (!IsA(expr, OpExpr))
		return NIL;
	function = get_opcode(((OpExpr *) expr)->opno);
	return is_named(function, internal, "distance") ||
				   is_named(function, internal, "point_distance")
			   ? ((OpExpr *) expr)->args
			   : NIL;
}

/* Which operand a true comparison bounds from above, or -1. */
static int
lesser_operand(const OpExpr *comparison)
{
	Oid function = get_opcode(comparison->opno);
	CyOperation operation;

	if (function == F_FLOAT8LT || function == F_FLOAT8LE || function == F_FLOAT84LT ||
		function == F_FLOAT84LE)
		return 0;
	if (function == F_FLOAT8GT || function == F_FLOAT8GE || function == F_FLOAT48GT ||
		function == F_FLOAT48GE)
		return 1;

	/* The strict dialect must see every row, to raise its error for a radius of another kind. */
	operation = cy_operation_of(function);
	if (!cy_is_inequality(operation.action) || operation.dialect->raises_on_incomparable)
		return -1;
	return operation.action == CY_GT || operation.action == CY_GE;
}

static CyFact *
read_nearness(const CyReader *reader, const OpExpr *comparison)
{
	for (int side = 0; list_length(comparison->args) == 2 && side < 2; side++)
	{
		List *ends = ends_of_distance(list_nth(comparison->args, side));
		bool row_is_first = ends != NIL && cy_reads_row(reader, linitial(ends));

		if (ends != NIL && lesser_operand(comparison) == side)
			return read_region(reader, list_nth(ends, !row_is_first), list_nth(ends, row_is_first),
							   list_nth(comparison->args, 1 - side));
	}
	return NULL;
}

CyFact *
cy_read_spatial_test(const CyReader *reader, Expr *clause)
{
	const FuncExpr *call = (const FuncExpr *) clause;

	if (IsA(clause, OpExpr))
		return read_nearness(reader, (OpExpr *) clause);
	if (!IsA(clause, FuncExpr) ||
		call->funcid != cy_find_function(cy_catalog().functions, "point_withinbbox", 3,
										 (Oid[]){ANYOID, ANYOID, ANYOID}))
		return NULL;
	return read_region(reader, linitial(call->args), lsecond(call->args), lthird(call->args));
}

List *
cy_region_conditions(const CyTarget *target, List *facts)
{
	CyCatalog catalog = cy_catalog();
	Oid search = cy_find_operator(catalog.internal, "&&", catalog.cypher, catalog.cypher);
	List *conditions = NIL;
	ListCell *cell;

	foreach (cell, facts)
	{
		CyFact *fact = lfirst(cell);
		Expr *clause;

		if (fact->test != CY_TEST_IN_REGION || !cy_same_place(fact->place, target->place) ||
			!op_in_opfamily(search, target->family))
			continue;
		clause = cy_make_comparison(search, cy_as_cypher(target->expr), fact->operand, InvalidOid);
		conditions = list_concat(conditions, cy_make_conditions(target, list_make1(clause), fact));
	}
	return conditions;
}

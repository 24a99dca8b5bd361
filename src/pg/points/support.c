/*
 * support.c
 *		What the planner knows of the spatial functions and operators.
 */
#include "postgres.h"

#include "catalog/pg_type.h"
#include "nodes/nodeFuncs.h"
#include "optimizer/optimizer.h"

#include "pg/estimates/operands.h"
#include "pg/estimates/statistics.h"
#include "pg/planner/planner.h"
#include "pg/points/support.h"
#include "spatial/region.h"
#include "syntax/literal.h"

/* As the server assumes of its own geometric containment. */
#define DEFAULT_REGION_SEL 0.001

static Expr *
try_parse(CyValue literal)
{
	MemoryContext context = CurrentMemoryContext;
	Expr *volatile constant = NULL;

	PG_TRY();
	{
		constant = cy_make_constant(cy_parse_literal(literal));
	}
	PG_CATCH();
	{
		cy_catch_bad_value(context);
	}
	PG_END_TRY();
	return constant;
}

Expr *
cy_point_argument(Expr *argument)
{
	bool is_literal = exprType((Node *) argument) == UNKNOWNOID;
	CyValue value;

	if (!IsA(argument, Const))
		return is_literal ? NULL : cy_as_cypher(argument);
	if (!cy_known_value((Node *) argument, &value))
		return NULL;
	return is_literal && !cy_is_null(value) ? try_parse(value) : cy_make_constant(value);
}

/* An index can order only by an operator. */
static Expr *
as_operator(const FuncExpr *call)
{
	Expr *from = cy_point_argument(linitial(call->args));
	Expr *to = cy_point_argument(lsecond(call->args));

	return from && to ? cy_make_operator(cy_catalog().internal, "<->", from, to) : NULL;
}

/* Of point.distance and of <->, for which it only sees to it that the library is loaded. */
CY_SQL_FUNCTION(cypher_distance_support)
{
	SupportRequestSimplify *request = (SupportRequestSimplify *) PG_GETARG_POINTER(0);

	if (IsA(request, SupportRequestSimplify) && request->fcall->funcresulttype != FLOAT8OID &&
		cy_planner_is_ready())
		PG_RETURN_POINTER(as_operator(request->fcall));
	PG_RETURN_POINTER(NULL);
}

static bool
sample_lies_in(Datum sample, void *region)
{
	return cy_region_holds(region, cy_from_datum(sample));
}

/* The search leaks nothing, so the statistics may always be used. */
static double
region_fraction(PlannerInfo *root, Node *point, int table, CyRegion region)
{
	double fraction = DEFAULT_REGION_SEL;
	VariableStatData column;

	examine_variable(root, point, table, &column);
	if (HeapTupleIsValid(column.statsTuple) && cy_has_own_type((Expr *) column.var))
		fraction = cy_sampled_fraction(&column, sample_lies_in, &region);
	ReleaseVariableStats(column);
	return fraction;
}

static bool
estimate_argument(PlannerInfo *root, List *args, int index, CyValue *value)
{
	Expr *argument =
		cy_point_argument((Expr *) estimate_expression_value(root, list_nth(args, index)));

	return argument != NULL && cy_constant_value(argument, value);
}

CY_SQL_FUNCTION(cypher_region_sel)
{
	PlannerInfo *root = (PlannerInfo *) PG_GETARG_POINTER(0);
	List *args = (List *) PG_GETARG_POINTER(2);
	CyValue region;

	if (!estimate_argument(root, args, 1, &region))
		PG_RETURN_FLOAT8(DEFAULT_REGION_SEL);
	PG_RETURN_FLOAT8(
		region_fraction(root, linitial(args), PG_GETARG_INT32(3), cy_read_region(region)));
}

/* Of point.withinBBox. */
CY_SQL_FUNCTION(cypher_box_support)
{
	SupportRequestSelectivity *request = (SupportRequestSelectivity *) PG_GETARG_POINTER(0);
	CyValue lower_left;
	CyValue upper_right;

	if (!IsA(request, SupportRequestSelectivity))
		PG_RETURN_POINTER(NULL);
	request->selectivity = DEFAULT_REGION_SEL;
	if (!request->is_join && estimate_argument(request->root, request->args, 1, &lower_left) &&
		estimate_argument(request->root, request->args, 2, &upper_right))
		request->selectivity =
			region_fraction(request->root, linitial(request->args), request->varRelid,
							cy_region_of(lower_left, upper_right));
	PG_RETURN_POINTER(request);
}

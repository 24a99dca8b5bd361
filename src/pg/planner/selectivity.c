/*
 * selectivity.c
 *		Row estimates for =, <>, <@, ? and @>.
 */
#include "postgres.h"

#include "catalog/pg_type.h"
#include "utils/builtins.h"
#include "utils/lsyscache.h"

#include "pg/planner/planner.h"
#include "pg/planner/statistics.h"
#include "semantics/membership.h"
#include "value/container.h"

/* As PostgreSQL assumes of an array. */
#define UNKNOWN_LIST_LENGTH 10

/* A longer list is estimated by this many of its elements. */
#define SAMPLED_ELEMENTS 50

#define DEFAULT_CONTAINS_SEL 0.001

typedef struct Containment
{
	CyOperation operation;
	CyValue operand;
} Containment;

/* A native operand is only left in "v = ANY (array)", and #=# can't read it. */
static bool
has_native_operand(List *args)
{
	return !cy_has_own_type(linitial(args)) || !cy_has_own_type(lsecond(args));
}

/* The statistics are gathered by equivalence, which differs from equality for few values. */
static Datum
estimate_as(PGFunction estimator, const char *symbol, FunctionCallInfo fcinfo, double fallback)
{
	if (has_native_operand((List *) PG_GETARG_POINTER(2)))
		PG_RETURN_FLOAT8(fallback);
	fcinfo->args[1].value = ObjectIdGetDatum(cy_order_operator(symbol));
	return estimator(fcinfo);
}

CY_SQL_ALIAS(cypher_eq_sel, estimate_as(eqsel, "#=#", fcinfo, DEFAULT_EQ_SEL))
CY_SQL_ALIAS(cypher_ne_sel, estimate_as(neqsel, "#<>#", fcinfo, 1.0 - DEFAULT_EQ_SEL))
CY_SQL_ALIAS(cypher_eq_joinsel, estimate_as(eqjoinsel, "#=#", fcinfo, DEFAULT_EQ_SEL))
CY_SQL_ALIAS(cypher_ne_joinsel, estimate_as(neqjoinsel, "#<>#", fcinfo, 1.0 - DEFAULT_EQ_SEL))
CY_SQL_ALIAS(cypher_always_sel, Float8GetDatum(1.0))

/* column IN list */
static double
member_fraction(VariableStatData *column, Node *list_operand)
{
	Oid equivalence = cy_order_operator("#=#");
	CyValue list;
	CyItems elements;
	uint32 samples;
	double sum = 0;

	if (!cy_constant_value((Expr *) list_operand, &list))
		return UNKNOWN_LIST_LENGTH *
			   var_eq_non_const(column, equivalence, InvalidOid, list_operand, true, false);
	if (list.kind != CY_LIST || cy_count(list) == 0)
		return 0;

	elements = cy_items(list);
	samples = Min(elements.count, SAMPLED_ELEMENTS);
	for (uint32 i = 0; i < samples; i++)
	{
		CyValue element = cy_element(&elements, (uint64) i * elements.count / samples);

		if (cy_equals_itself(element))
			sum += var_eq_const(column, equivalence, InvalidOid, cy_to_datum(element), false, true,
								false);
	}
	return sum * elements.count / samples;
}

/* Passes over the samples that the operator would refuse: another condition may exclude them. */
static bool
sample_contains(CyValue sample, const void *context)
{
	const Containment *test = context;

	if (test->operation.action != CY_ACTION_HAS_PROPERTIES)
		return sample.kind == CY_LIST &&
			   cy_in(test->operand, sample, test->operation.dialect) == CY_TRUE;
	return cy_is(sample, K_KEYED) && test->operand.kind == CY_MAP &&
		   cy_has_properties(sample, test->operand, test->operation.dialect) == CY_TRUE;
}

CY_SQL_FUNCTION(cypher_contains_sel)
{
	Oid operator_id = PG_GETARG_OID(1);
	List *args = (List *) PG_GETARG_POINTER(2);
	Containment test = {.operation = cy_operation_of(get_opcode(operator_id))};
	bool container_is_left = test.operation.action != CY_ACTION_IN_LIST;
	double fraction = DEFAULT_CONTAINS_SEL;
	VariableStatData column;
	bool column_is_left;
	Node *operand;

	if (has_native_operand(args) ||
		!get_restriction_variable((PlannerInfo *) PG_GETARG_POINTER(0), args, PG_GETARG_INT32(3),
								  &column, &operand, &column_is_left))
		PG_RETURN_FLOAT8(fraction);

	if (column_is_left != container_is_left)
	{
		if (test.operation.action != CY_ACTION_HAS_PROPERTIES)
			fraction = member_fraction(&column, operand);
	}
	else if (cy_constant_value((Expr *) operand, &test.operand) &&
			 cy_has_statistics(&column, operator_id))
		fraction = cy_sampled_fraction(&column, sample_contains, &test);

	ReleaseVariableStats(column);
	CLAMP_PROBABILITY(fraction);
	PG_RETURN_FLOAT8(fraction);
}

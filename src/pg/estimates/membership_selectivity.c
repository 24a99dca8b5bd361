/*
 * membership_selectivity.c
 *		Row estimates for <@, ? and @>.
 */
#include "postgres.h"

#include "utils/lsyscache.h"

#include "pg/estimates/examine.h"
#include "pg/estimates/operands.h"
#include "pg/estimates/statistics.h"
#include "pg/planner/planner.h"
#include "pg/planner/property_path.h"
#include "pg/statistics/summary.h"
#include "semantics/membership.h"

/* A longer list or map is estimated by this many of its items. */
#define SAMPLED_ITEMS 50

#define DEFAULT_CONTAINS_SEL 0.001

typedef struct Containment
{
	CyOperation operation;
	CyValue operand;
} Containment;

/* column IN list */
static double
member_fraction(VariableStatData *column, Node *list_operand)
{
	CyValue list;
	CyItems elements;
	uint32 samples;
	double sum = 0;

	if (!cy_has_own_type((Expr *) column->var) || !cy_known_value(list_operand, &list))
		return CY_UNKNOWN_LIST_LENGTH *
			   var_eq_non_const(column, InvalidOid, InvalidOid, list_operand, true, false);
	if (list.kind != CY_LIST || cy_count(list) == 0)
		return 0;

	elements = cy_items(list);
	samples = Min(elements.count, SAMPLED_ITEMS);
	for (uint32 i = 0; i < samples; i++)
	{
		CyValue element = cy_element(&elements, (uint64) i * elements.count / samples);

		if (cy_equals_itself(element))
			sum += cy_equal_fraction(column, element);
	}
	return Min(sum * elements.count / samples, cy_present_fraction(column));
}

/* Passes over the samples that the operator would refuse: another condition may exclude them. */
static bool
sample_contains(Datum datum, void *context)
{
	const Containment *test = context;
	CyValue sample = cy_from_datum(datum);

	if (test->operation.action != CY_ACTION_HAS_PROPERTIES)
		return sample.kind == CY_LIST &&
			   cy_in(test->operand, sample, test->operation.dialect) == CY_TRUE;
	return cy_is(sample, K_KEYED) && test->operand.kind == CY_MAP &&
		   cy_has_properties(sample, test->operand, test->operation.dialect) == CY_TRUE;
}

/* element IN column */
static double
holder_fraction(CyValue contents, CyValue element)
{
	CyItems common = cy_items(cy_field(contents, CY_COMMON_ELEMENTS));
	CyItems shares = cy_items(cy_field(contents, CY_ELEMENT_SHARES));

	if (!cy_equals_itself(element))
		return 0;
	for (uint32 i = 0; i < common.count; i++)
	{
		if (cy_alike(cy_element(&common, i), element))
			return cy_element(&shares, i).real;
	}
	return cy_field(contents, CY_OTHER_ELEMENT_SHARE).real;
}

/* column @> map, as if each key were a column.  False if one of them has no statistics. */
static bool
estimate_properties(PlannerInfo *root, Node *column, CyValue map, double *fraction)
{
	CyItems wanted = cy_items(map);

	for (uint32 i = 0; i < Min(wanted.count, SAMPLED_ITEMS); i++)
	{
		Expr *key = cy_make_constant(cy_entry_key(&wanted, i));
		CyValue value = cy_entry_value(&wanted, i);
		VariableStatData property;

		if (!cy_examine_expression(root, (Node *) cy_make_subscript((Expr *) column, key),
								   &property))
			return false;
		*fraction *= cy_equals_itself(value) ? cy_equal_fraction(&property, value) : 0;
	}
	return true;
}

static double
container_fraction(PlannerInfo *root, VariableStatData *column, Oid operator_id, Node *operand)
{
	Containment test = {.operation = cy_operation_of(get_opcode(operator_id))};
	bool is_known = cy_known_value(operand, &test.operand);
	CyValue contents = cy_read_contents(column->statsTuple);

	if (!cy_is_null(contents) && test.operation.action != CY_ACTION_HAS_PROPERTIES)
		return is_known ? holder_fraction(contents, test.operand)
						: cy_field(contents, CY_MEAN_ELEMENT_SHARE).real;
	if (!cy_is_null(contents) && is_known && test.operand.kind == CY_MAP)
	{
		double fraction = cy_count(test.operand) == 0 ? cy_present_fraction(column) : 1;

		if (estimate_properties(root, column->var, test.operand, &fraction))
			return fraction;
	}
	if (is_known && cy_has_statistics(column, operator_id))
		return cy_sampled_fraction(column, sample_contains, &test);
	return DEFAULT_CONTAINS_SEL * cy_present_fraction(column);
}

CY_SQL_FUNCTION(cypher_contains_sel)
{
	Oid operator_id = PG_GETARG_OID(1);
	int action = cy_operation_of(get_opcode(operator_id)).action;
	double fraction = DEFAULT_CONTAINS_SEL;
	VariableStatData column;
	bool column_is_left;
	Node *operand;

	if (!cy_split_restriction(fcinfo, &column, &operand, &column_is_left))
		PG_RETURN_FLOAT8(fraction);

	if (column_is_left == (action != CY_ACTION_IN_LIST))
		fraction =
			container_fraction((PlannerInfo *) PG_GETARG_POINTER(0), &column, operator_id, operand);
	else if (action != CY_ACTION_HAS_PROPERTIES)
		fraction = member_fraction(&column, operand);

	ReleaseVariableStats(column);
	CLAMP_PROBABILITY(fraction);
	PG_RETURN_FLOAT8(fraction);
}

/*
 * relations.c
 *		Equality and comparability.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "semantics/logic.h"
#include "semantics/order.h"
#include "semantics/relations.h"
#include "spatial/point.h"
#include "value/container.h"

/* Beside -1, 0 and 1, what comparing two values can give. */
#define INCOMPARABLE 2

const CyDialect cy_default_dialect = {
	.name = "default",
	.nan_is_largest = true,
	.path_equals_list = true,
};

const CyDialect cy_strict_dialect = {
	.name = "strict",
	.raises_on_incomparable = true,
	.nan_is_largest = true,
	.path_equals_list = true,
};

const CyDialect cy_neo4j_dialect = {
	.name = "neo4j",
	.ties_unordered_kinds = true,
};

const CyDialect *
cy_dialect_named(const char *name)
{
	static const CyDialect *const dialects[] = {&cy_default_dialect, &cy_strict_dialect,
												&cy_neo4j_dialect};

	for (Size i = 0; i < lengthof(dialects); i++)
	{
		if (pg_strcasecmp(name, dialects[i]->name) == 0)
			return dialects[i];
	}
	ereport(ERROR, (errcode(ERRCODE_INVALID_PARAMETER_VALUE),
					errmsg("unknown Cypher dialect \"%s\"", name),
					errhint("The dialects are \"default\", \"strict\" and \"neo4j\".")));
}

const char *
cy_relation_symbol(CyRelation relation)
{
	static const char *const symbols[] = {"=", "<>", "<", "<=", ">", ">="};

	return symbols[relation];
}

CyRelation
cy_relation_commuted(CyRelation relation)
{
	static const CyRelation commuted[] = {CY_EQ, CY_NE, CY_GT, CY_GE, CY_LT, CY_LE};

	return commuted[relation];
}

static bool
same_kind_for_equality(CyValue a, CyValue b, const CyDialect *dialect)
{
	return cy_rank(a) == cy_rank(b) ||
		   (dialect->path_equals_list && cy_is(a, K_SEQUENCE) && cy_is(b, K_SEQUENCE));
}

static CyTruth
containers_equal(CyValue a, CyValue b, const CyDialect *dialect)
{
	CyItems left = cy_items(a);
	CyItems right = cy_items(b);
	CyTruth equal =
		cy_truth(a.kind == CY_MAP ? cy_order_keys(a, b) == 0 : left.count == right.count);

	check_stack_depth();
	for (uint32 i = 0; equal != CY_FALSE && i < left.count; i++)
		equal = cy_and(equal, cy_equals(cy_element(&left, i), cy_element(&right, i), dialect));
	return equal;
}

CyTruth
cy_equals(CyValue a, CyValue b, const CyDialect *dialect)
{
	if (cy_is_null(a) || cy_is_null(b))
		return CY_UNKNOWN;
	if (!same_kind_for_equality(a, b, dialect))
		return CY_FALSE;
	if (cy_is(a, K_CONTAINER))
		return containers_equal(a, b, dialect);
	return cy_truth(!cy_is_nan(a) && cy_order(a, b) == 0);
}

bool
cy_equals_itself(CyValue value)
{
	if (cy_is(value, K_CONTAINER))
		return containers_equal(value, value, &cy_default_dialect) == CY_TRUE;
	return !cy_is_null(value) && !cy_is_nan(value);
}

static int
compare_points(CyValue a, CyValue b)
{
	int order = cy_order(a, b);

	if (order == 0 || cy_point_srid(a) != cy_point_srid(b))
		return INCOMPARABLE;
	for (int axis = 0; axis < cy_point_dimensions(a); axis++)
	{
		if (CY_COMPARE(cy_point_coordinate(a, axis), cy_point_coordinate(b, axis)) != order)
			return INCOMPARABLE;
	}
	return order;
}

static bool
nan_leaves_unordered(CyValue a, CyValue b, const CyDialect *dialect)
{
	return dialect->nan_is_largest ? cy_is_nan(a) && cy_is_nan(b) : cy_is_nan(a) || cy_is_nan(b);
}

/* Compares as elements are compared. */
static int
compare(CyValue a, CyValue b, const CyDialect *dialect)
{
	if (cy_rank(a) != cy_rank(b) || cy_is_null(a) || nan_leaves_unordered(a, b, dialect))
		return INCOMPARABLE;

	if (cy_is(a, K_CONTAINER))
	{
		CyItems left = cy_items(a);
		CyItems right = cy_items(b);
		int order = a.kind == CY_MAP ? cy_order_keys(a, b) : 0;

		check_stack_depth();
		for (uint32 i = 0; order == 0 && i < Min(left.count, right.count); i++)
			order = compare(cy_element(&left, i), cy_element(&right, i), dialect);
		return order != 0 ? order : CY_COMPARE(left.count, right.count);
	}
	if (!cy_is(a, K_POINT | K_UNORDERED))
		return cy_order(a, b);
	if (dialect->ties_unordered_kinds)
		return cy_order(a, b) == 0 ? 0 : INCOMPARABLE;
	return a.kind == CY_POINT ? compare_points(a, b) : INCOMPARABLE;
}

static void
check_comparable(CyValue a, CyRelation relation, CyValue b, const CyDialect *dialect)
{
	if (relation <= CY_NE ? same_kind_for_equality(a, b, dialect)
						  : cy_rank(a) == cy_rank(b) && cy_is(a, K_SCALAR))
		return;
	ereport(ERROR, (errcode(ERRCODE_DATATYPE_MISMATCH),
					errmsg("operator %s cannot compare %s with %s in the %s dialect",
						   cy_relation_symbol(relation), cy_describe_kinds(CY_KIND_BIT(a.kind)),
						   cy_describe_kinds(CY_KIND_BIT(b.kind)), dialect->name)));
}

CyTruth
cy_relate_general(CyValue a, CyRelation relation, CyValue b, const CyDialect *dialect)
{
	int order;

	/* These are wholly ordered, in every dialect. */
	if (cy_is(a, K_NUMBER) ? cy_is(b, K_NUMBER) && !cy_is_nan(a) && !cy_is_nan(b)
						   : a.kind == b.kind && cy_is(a, K_INSTANT))
		return cy_truth(cy_order_satisfies(cy_order_general(a, b), relation));

	if (cy_is_null(a) || cy_is_null(b))
		return CY_UNKNOWN;
	if (dialect->raises_on_incomparable)
		check_comparable(a, relation, b, dialect);
	if (relation == CY_EQ)
		return cy_equals(a, b, dialect);
	if (relation == CY_NE)
		return cy_not(cy_equals(a, b, dialect));

	order = compare(a, b, dialect);

	/* Two answers differ from those for elements: NaN gives false, and a mere tie can't deny. */
	if (order == INCOMPARABLE)
		return cy_is(a, K_NUMBER) && cy_is(b, K_NUMBER) ? CY_FALSE : CY_UNKNOWN;
	if (order == 0 && cy_is(a, K_POINT | K_UNORDERED) && !cy_order_satisfies(0, relation))
		return CY_UNKNOWN;
	return cy_truth(cy_order_satisfies(order, relation));
}

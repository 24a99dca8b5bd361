/*
 * comparison.c
 *		The three-valued operators, in each dialect.
 */
#include "postgres.h"

#include "pg/datum.h"
#include "pg/operators/distinct_from.h"
#include "pg/plain_datum.h"
#include "pg/types/native.h"
#include "pg/wide.h"
#include "semantics/membership.h"

static pg_noinline Datum
relate_any(FunctionCallInfo fcinfo, CyRelation relation, const CyDialect *dialect)
{
	CyValue a = cy_from_datum(PG_GETARG_DATUM(0));
	CyValue b = cy_from_datum(PG_GETARG_DATUM(1));

	if (relation == CY_EQ && cy_is_called_for_distinct_from(fcinfo))
		PG_RETURN_BOOL(cy_order(a, b) == 0);
	return cy_return_truth(fcinfo, cy_relate(a, relation, b, dialect));
}

static pg_attribute_always_inline Datum
relate(FunctionCallInfo fcinfo, CyRelation relation, const CyDialect *dialect)
{
	int order;

	if (likely(cy_order_plain_datums(PG_GETARG_DATUM(0), PG_GETARG_DATUM(1), &order)))
		PG_RETURN_BOOL(cy_order_satisfies(order, relation));
	return relate_any(fcinfo, relation, dialect);
}

static Datum
test_membership(FunctionCallInfo fcinfo, int list_index, const CyDialect *dialect)
{
	CyArgument *list = cy_steady_argument(fcinfo, list_index);
	const CyMemberSet *members = list != NULL ? cy_aided_members(list->value, &list->aid) : NULL;
	CyValue x = cy_arg(fcinfo, 1 - list_index);

	if (members != NULL)
		return cy_return_truth(fcinfo, cy_in_set(x, members, dialect));
	return cy_return_truth(
		fcinfo, cy_in(x, list != NULL ? list->value : cy_arg(fcinfo, list_index), dialect));
}

static Datum
test_properties(FunctionCallInfo fcinfo, const CyDialect *dialect)
{
	return cy_return_truth(
		fcinfo, cy_has_properties(cy_shared_value(PG_GETARG_DATUM(0)), cy_arg(fcinfo, 1), dialect));
}

#define DIALECT_OPERATORS(prefix, dialect)                                                         \
	CY_SQL_ALIAS(prefix##_eq, relate(fcinfo, CY_EQ, dialect))                                      \
	CY_SQL_ALIAS(prefix##_ne, relate(fcinfo, CY_NE, dialect))                                      \
	CY_SQL_ALIAS(prefix##_lt, relate(fcinfo, CY_LT, dialect))                                      \
	CY_SQL_ALIAS(prefix##_le, relate(fcinfo, CY_LE, dialect))                                      \
	CY_SQL_ALIAS(prefix##_gt, relate(fcinfo, CY_GT, dialect))                                      \
	CY_SQL_ALIAS(prefix##_ge, relate(fcinfo, CY_GE, dialect))                                      \
	CY_SQL_ALIAS(prefix##_in_list, test_membership(fcinfo, 1, dialect))                            \
	CY_SQL_ALIAS(prefix##_has_element, test_membership(fcinfo, 0, dialect))                        \
	CY_SQL_ALIAS(prefix##_has_properties, test_properties(fcinfo, dialect))

DIALECT_OPERATORS(cypher, &cy_default_dialect)
DIALECT_OPERATORS(cypher_strict, &cy_strict_dialect)
DIALECT_OPERATORS(cypher_neo4j, &cy_neo4j_dialect)

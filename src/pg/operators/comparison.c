/*
 * comparison.c
 *		The three-valued operators, in each dialect.
 */
#include "postgres.h"

#include "pg/datum.h"
#include "pg/operators/distinct_from.h"
#include "pg/operators/list_cache.h"

static pg_attribute_always_inline Datum
relate(FunctionCallInfo fcinfo, CyRelation relation, const CyDialect *dialect)
{
	CyValue a = cy_from_datum(PG_GETARG_DATUM(0));
	CyValue b = cy_from_datum(PG_GETARG_DATUM(1));

	if (relation == CY_EQ && cy_is_called_for_distinct_from(fcinfo))
		PG_RETURN_BOOL(cy_order(a, b) == 0);
	return cy_return_truth(fcinfo, cy_relate(a, relation, b, dialect));
}

static Datum
test_membership(FunctionCallInfo fcinfo, int list_index, const CyDialect *dialect)
{
	const CyMemberSet *members = cy_cached_members(fcinfo, list_index);
	CyValue x = cy_arg(fcinfo, 1 - list_index);

	return cy_return_truth(fcinfo, members ? cy_in_set(x, members, dialect)
										   : cy_in(x, cy_arg(fcinfo, list_index), dialect));
}

static Datum
test_properties(FunctionCallInfo fcinfo, const CyDialect *dialect)
{
	return cy_return_truth(fcinfo,
						   cy_has_properties(cy_arg(fcinfo, 0), cy_arg(fcinfo, 1), dialect));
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

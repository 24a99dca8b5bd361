/*
 * comparison.c
 *		The three-valued operators, in each dialect.
 */
#include "postgres.h"

#include "nodes/primnodes.h"
#include "utils/memutils.h"

#include "pg/datum.h"
#include "semantics/membership.h"
#include "value/container.h"

/* The list that a call site last saw, and its hash table. */
typedef struct ListCache
{
	MemoryContext context;
	bool is_constant;
	CyValue list;
	CyMemberSet *members;
} ListCache;

static pg_attribute_always_inline Datum
relate(FunctionCallInfo fcinfo, CyRelation relation, const CyDialect *dialect)
{
	CyValue a = cy_from_datum(PG_GETARG_DATUM(0));
	CyValue b = cy_from_datum(PG_GETARG_DATUM(1));

	return cy_return_truth(fcinfo, cy_relate(a, relation, b, dialect));
}

/* The node that computes an argument, if the call has one. */
static Node *
argument_node(FmgrInfo *function, int index)
{
	Node *call = function->fn_expr;

	return call && IsA(call, OpExpr) ? list_nth(((OpExpr *) call)->args, index) : NULL;
}

static ListCache *
list_cache(FmgrInfo *function, int index)
{
	if (function->fn_extra == NULL)
	{
		Node *argument = argument_node(function, index);
		ListCache *cache = MemoryContextAllocZero(function->fn_mcxt, sizeof(ListCache));

		cache->is_constant = argument && IsA(argument, Const);
		if (cache->is_constant || (argument && IsA(argument, Param)))
			cache->context =
				AllocSetContextCreate(function->fn_mcxt, "cypher list cache", ALLOCSET_SMALL_SIZES);
		function->fn_extra = cache;
	}
	return function->fn_extra;
}

/*
 * A parameter can change between calls, so its bytes are compared each time, and it gets a hash
 * table only once it has repeated.
 */
static const CyMemberSet *
cached_members(ListCache *cache, CyValue list)
{
	MemoryContext caller;

	if (cache->context == NULL || list.kind != CY_LIST || cy_count(list) < CY_MEMBER_SET_THRESHOLD)
		return NULL;

	caller = MemoryContextSwitchTo(cache->context);
	if (cache->list.kind != CY_LIST || cache->list.format != list.format ||
		!cy_same_body(cache->list, list))
	{
		cache->list = cy_null();
		cache->members = NULL;
		MemoryContextReset(cache->context);
		cache->list = cy_copy(list);
	}
	else if (cache->members == NULL)
		cache->members = cy_member_set(cache->list);
	MemoryContextSwitchTo(caller);
	return cache->members;
}

static Datum
test_membership(FunctionCallInfo fcinfo, int list_index, const CyDialect *dialect)
{
	ListCache *cache = list_cache(fcinfo->flinfo, list_index);
	const CyMemberSet *members = cache->members;
	CyValue x = cy_arg(fcinfo, 1 - list_index);

	if (!cache->is_constant || members == NULL)
	{
		CyValue list = cy_arg(fcinfo, list_index);

		members = cached_members(cache, list);
		if (members == NULL)
			return cy_return_truth(fcinfo, cy_in(x, list, dialect));
	}
	return cy_return_truth(fcinfo, cy_in_set(x, members, dialect));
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

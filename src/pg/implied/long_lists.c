/*
 * long_lists.c
 *		Hashes the filter that IN or = ANY leaves behind an index.
 *
 * The server can't hash =, so it would compare each row that the index found with half of the list.
 * Such a filter is exchanged for one that gives the same answers.
 */
#include "postgres.h"

#include "access/transam.h"
#include "catalog/pg_type.h"
#include "nodes/makefuncs.h"
#include "nodes/nodeFuncs.h"
#include "optimizer/optimizer.h"
#include "utils/datum.h"
#include "utils/lsyscache.h"
#include "utils/memutils.h"

#include "pg/implied/paths.h"
#include "pg/implied/restrictions.h"
#include "pg/index/elements.h"
#include "semantics/logic.h"
#include "semantics/membership.h"
#include "value/builder.h"

/* The server hashes from this length on. */
#define SHORTEST_HASHED 9

typedef struct ArrayCache
{
	MemoryContext context;
	bool is_fixed;
	Datum array;
	CyMemberSet *members; /* NULL if the array makes no list */
} ArrayCache;

static CyMemberSet *
try_member_set(FunctionCallInfo fcinfo)
{
	MemoryContext context = CurrentMemoryContext;
	CyMemberSet *volatile members = NULL;

	PG_TRY();
	{
		CyListBuilder list;
		CyElements elements;
		CyValue element;

		cy_list_start(&list);
		cy_start_elements(&elements, fcinfo, 1);
		elements.raises_errors = true;
		while (cy_next_element(&elements, &element))
			cy_list_append(&list, element);
		members = cy_member_set(cy_list_finish(&list));
	}
	PG_CATCH();
	{
		cy_catch_bad_value(context);
	}
	PG_END_TRY();
	return members;
}

static ArrayCache *
make_cache(FmgrInfo *function)
{
	ArrayCache *cache = MemoryContextAlloc(function->fn_mcxt, sizeof(ArrayCache));

	*cache = (ArrayCache){
		.context = AllocSetContextCreate(function->fn_mcxt, "cypher array", ALLOCSET_SMALL_SIZES),
		.is_fixed = get_fn_expr_arg_stable(function, 1)};
	return function->fn_extra = cache;
}

static const CyMemberSet *
members_of_array(FunctionCallInfo fcinfo)
{
	ArrayCache *cache =
		fcinfo->flinfo->fn_extra ? fcinfo->flinfo->fn_extra : make_cache(fcinfo->flinfo);
	MemoryContext caller;
	Datum array;

	if (cache->array != (Datum) 0 && cache->is_fixed)
		return cache->members;
	array = PointerGetDatum(cy_detoast(PG_GETARG_DATUM(1)));
	if (cache->array != (Datum) 0 && datumIsEqual(cache->array, array, false, -1))
		return cache->members;

	cache->array = (Datum) 0;
	MemoryContextReset(cache->context);
	caller = MemoryContextSwitchTo(cache->context);
	cache->members = try_member_set(fcinfo);
	cache->array = datumCopy(array, false, -1);
	MemoryContextSwitchTo(caller);
	return cache->members;
}

/* equals_any(value, array, NULL).  SQL can't call it, as PL/pgSQL would change a fixed array. */
CY_SQL_FUNCTION(cypher_equals_any)
{
	CyValue value = cy_arg(fcinfo, 0);
	CyTruth found = CY_FALSE;
	const CyMemberSet *members;
	CyElements elements;
	CyValue element;

	if (PG_ARGISNULL(1))
		PG_RETURN_NULL();
	if ((members = members_of_array(fcinfo)) != NULL)
		return cy_return_truth(fcinfo, cy_in_set(value, members, &cy_default_dialect));
	if (cy_is_null(value))
		PG_RETURN_NULL();

	cy_start_elements(&elements, fcinfo, 1);
	elements.raises_errors = true;
	while (found != CY_TRUE && cy_next_element(&elements, &element))
		found = cy_or(found, cy_equals(value, element, &cy_default_dialect));
	return cy_return_truth(fcinfo, found);
}

static bool
may_be_long(const Expr *array)
{
	const Const *known = (const Const *) array;
	ArrayType *values;

	if (!IsA(array, Const) || known->constisnull)
		return IsA(array, Param);
	values = DatumGetArrayTypeP(known->constvalue);
	return ArrayGetNItems(ARR_NDIM(values), ARR_DIMS(values)) >= SHORTEST_HASHED;
}

static Expr *
hash_array(const ScalarArrayOpExpr *any)
{
	CyOperation operation;

	if (!any->useOr || any->opno < FirstUnpinnedObjectId || !may_be_long(lsecond(any->args)) ||
		!cy_can_imply())
		return NULL;
	operation = cy_operation_of(get_opcode(any->opno));
	if (operation.action != CY_EQ || operation.dialect != &cy_default_dialect)
		return NULL;
	return (Expr *) makeFuncExpr(
		cy_find_function(cy_catalog().internal, "equals_any", 3,
						 (Oid[]){cy_catalog().cypher, ANYOID, INTERNALOID}),
		BOOLOID,
		list_make3(cy_as_cypher(linitial(any->args)), lsecond(any->args),
				   makeNullConst(INTERNALOID, -1, InvalidOid)),
		InvalidOid, InvalidOid, COERCE_EXPLICIT_CALL);
}

/* IN (1, 2, ...) has become v #=# 1 OR v #=# 2 OR ... */
static Expr *
hash_alternatives(List *arms)
{
	const OpExpr *first = linitial(arms);
	ArrayBuildState *values;
	Expr *any;
	ListCell *cell;

	if (list_length(arms) < SHORTEST_HASHED || !IsA(first, OpExpr) ||
		first->opno < FirstUnpinnedObjectId || !cy_planner_is_ready() ||
		first->opno != cy_order_operator("#=#") ||
		contain_volatile_functions(linitial(first->args)))
		return NULL;

	values = initArrayResult(cy_catalog().cypher, CurrentMemoryContext, false);
	foreach (cell, arms)
	{
		const OpExpr *arm = lfirst(cell);
		const Const *value;

		if (!IsA(arm, OpExpr) || arm->opno != first->opno || !IsA(lsecond(arm->args), Const) ||
			!equal(linitial(arm->args), linitial(first->args)))
			return NULL;
		value = lsecond(arm->args);
		accumArrayResult(values, value->constvalue, value->constisnull, values->element_type,
						 CurrentMemoryContext);
	}
	any = cy_make_any_equivalent(linitial(first->args), cy_make_array_constant(makeArrayResult(
															values, CurrentMemoryContext)));
	convert_saop_to_hashed_saop((Node *) any);
	return any;
}

bool
cy_gather_alternatives(RelOptInfo *table)
{
	bool has_changed = false;
	ListCell *cell;

	foreach (cell, table->baserestrictinfo)
	{
		RestrictInfo *restriction = lfirst(cell);
		Expr *any;

		if (is_orclause(restriction->clause) &&
			(any = hash_alternatives(((BoolExpr *) restriction->clause)->args)) != NULL)
		{
			restriction->clause = any;
			restriction->orclause = NULL;
			has_changed = true;
		}
	}
	return has_changed;
}

void
cy_hash_arrays(RelOptInfo *table)
{
	ListCell *cell;

	foreach (cell, table->baserestrictinfo)
	{
		RestrictInfo *restriction = lfirst(cell);
		Expr *hashed;

		if (IsA(restriction->clause, ScalarArrayOpExpr) &&
			(hashed = hash_array((ScalarArrayOpExpr *) restriction->clause)) != NULL)
			restriction->clause = hashed;
	}
}

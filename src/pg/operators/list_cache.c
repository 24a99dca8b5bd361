/*
 * list_cache.c
 *		A hash table for the list of "x <@ list", where that is a constant or a parameter.
 */
#include "postgres.h"

#include "optimizer/optimizer.h"
#include "utils/memutils.h"

#include "pg/datum.h"
#include "pg/operators/list_cache.h"
#include "value/container.h"

typedef struct ListCache
{
	MemoryContext context; /* NULL if the list is a column or is computed */
	bool is_constant;
	struct varlena *last_datum; /* as it came, so that a toasted one is compared by its pointer */
	bool is_examined;
	CyMemberSet *members;
} ListCache;

static ListCache *
make_cache(FmgrInfo *function, int index)
{
	ListCache *cache = MemoryContextAllocZero(function->fn_mcxt, sizeof(ListCache));
	OpExpr *call = (OpExpr *) function->fn_expr;
	Node *list = call && IsA(call, OpExpr) ? list_nth(call->args, index) : NULL;

	if (list == NULL || !(IsA(list, Const) || IsA(list, Param)))
		return cache;

	/* A query's parameter is fixed.  PL/pgSQL's simple expressions, where it is not, read no
	 * column. */
	cache->is_constant = IsA(list, Const) || (((Param *) list)->paramkind == PARAM_EXTERN &&
											  contain_var_clause((Node *) call));
	cache->context =
		AllocSetContextCreate(function->fn_mcxt, "cypher list cache", ALLOCSET_SMALL_SIZES);
	return cache;
}

static bool
is_repeat(const ListCache *cache, const struct varlena *datum)
{
	if (cache->last_datum == NULL || VARATT_IS_EXTERNAL_INDIRECT(datum))
		return false;
	return cache->is_constant || (VARSIZE_ANY(datum) == VARSIZE_ANY(cache->last_datum) &&
								  memcmp(datum, cache->last_datum, VARSIZE_ANY(datum)) == 0);
}

static void
remember(ListCache *cache, const struct varlena *datum)
{
	cache->last_datum = NULL;
	cache->is_examined = false;
	cache->members = NULL;
	MemoryContextReset(cache->context);
	cache->last_datum =
		memcpy(MemoryContextAlloc(cache->context, VARSIZE_ANY(datum)), datum, VARSIZE_ANY(datum));
}

static void
examine(ListCache *cache)
{
	MemoryContext caller = MemoryContextSwitchTo(cache->context);
	CyValue list = cy_from_datum(PointerGetDatum(cache->last_datum));

	if (list.kind == CY_LIST && cy_count(list) >= CY_MEMBER_SET_THRESHOLD)
		cache->members = cy_member_set(list);
	cache->is_examined = true;
	MemoryContextSwitchTo(caller);
}

const CyMemberSet *
cy_cached_members(FunctionCallInfo fcinfo, int index)
{
	const struct varlena *datum = (struct varlena *) PG_GETARG_POINTER(index);
	ListCache *cache = fcinfo->flinfo->fn_extra;

	if (cache == NULL)
		cache = fcinfo->flinfo->fn_extra = make_cache(fcinfo->flinfo, index);
	if (cache->context == NULL || PG_ARGISNULL(index))
		return NULL;

	/* A table pays only for a list that comes more than once. */
	if (!is_repeat(cache, datum))
		remember(cache, datum);
	else if (!cache->is_examined)
		examine(cache);
	return cache->members;
}

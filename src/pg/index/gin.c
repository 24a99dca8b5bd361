/*
 * gin.c
 *		The default GIN class, for "value @> map", "list ? x", and searches for the same keys.
 *
 * A key is the hash of a list's element, or of a map's key and value together, so every match of
 * @> and ? is rechecked.  The search operator only says whether a value has the keys.
 */
#include "postgres.h"

#include "access/gin.h"
#include "access/stratnum.h"
#include "miscadmin.h"

#include "pg/index/search.h"
#include "semantics/order.h"
#include "value/container.h"
#include "value/errors.h"
#include "value/graph.h"

/* As in sql/55_gin.sql. */
#define HAS_PROPERTIES_STRATEGY RTContainsStrategyNumber

/* The one key of a temporal or a point, whose components any map might match. */
#define COMPOSITE_KEY Int32GetDatum(0)

/* The keys that a query asks for.  A row needs any one, unless it needs all. */
typedef struct Query
{
	Datum *keys;
	int32 count;
	bool needs_all;
	bool ends_in_composite_key; /* which will do in place of the others */
	bool finds_all;
} Query;

static Datum
key_of(CyValue value, uint64 seed)
{
	return Int32GetDatum((int32) cy_hash(value, seed));
}

/* Leaves room for one more key. */
static Datum *
keys_of_container(CyValue container, int32 *count)
{
	CyItems items = cy_items(container);
	Datum *keys = palloc((items.count + 1) * sizeof(Datum));

	for (uint32 i = 0; i < items.count; i++)
		keys[i] = key_of(cy_element(&items, i),
						 container.kind == CY_MAP ? cy_hash(cy_entry_key(&items, i), 0) : 0);
	*count = (int32) items.count;
	return keys;
}

static Datum *
one_key(Datum key, int32 *count)
{
	*count = 1;
	return memcpy(palloc(sizeof(Datum)), &key, sizeof(Datum));
}

static Datum *
keys_of_value(CyValue value, int32 *count)
{
	*count = 0;
	if (cy_is(value, K_KEYED | K_LIST))
		return keys_of_container(value.kind == CY_LIST ? value : cy_properties(value), count);
	return cy_is(value, K_COMPOSITE) ? one_key(COMPOSITE_KEY, count) : NULL;
}

CY_SQL_FUNCTION(cypher_gin_extract_value)
{
	PG_RETURN_POINTER(keys_of_value(cy_arg(fcinfo, 0), (int32 *) PG_GETARG_POINTER(1)));
}

static Query
query_for_properties(CyValue map)
{
	Query query = {.needs_all = true, .ends_in_composite_key = true};

	query.keys = keys_of_container(map, &query.count);
	query.finds_all = query.count == 0;
	query.keys[query.count++] = COMPOSITE_KEY;
	return query;
}

/* For a property under this key, or for an element if the step is no string. */
static Query
query_for_values(CyValue step, const CySearch *search)
{
	CyValue single = search->parts[CY_SEARCH_EQUALS];
	Query query = {.needs_all = cy_is_null(single) && cy_is_null(search->parts[CY_SEARCH_IN]),
				   .ends_in_composite_key = step.kind == CY_STRING};
	CyValue list = search->parts[query.needs_all ? CY_SEARCH_ALL : CY_SEARCH_IN];
	uint64 seed = step.kind == CY_STRING ? cy_hash(step, 0) : 0;
	CyItems values = {.count = !cy_is_null(single)};

	if (cy_is_null(single) && !cy_is_null(list))
		values = cy_items(list);
	query.keys = palloc((values.count + 1) * sizeof(Datum));
	for (uint32 i = 0; i < values.count; i++)
		query.keys[query.count++] =
			key_of(cy_is_null(single) ? cy_element(&values, i) : single, seed);
	query.finds_all = query.needs_all && query.count == 0;
	if (query.ends_in_composite_key)
		query.keys[query.count++] = COMPOSITE_KEY;
	return query;
}

static Query
query_for_search(CyValue map)
{
	CySearch search = cy_read_search(map);
	CyValue path = search.parts[CY_SEARCH_PATH];
	CyItems steps = {0};

	if (!cy_is_null(path))
		steps = cy_items(path);
	if (steps.count == 1)
		return query_for_values(cy_element(&steps, 0), &search);
	if (!cy_is_null(path) && steps.count == 0 && !cy_is_null(search.parts[CY_SEARCH_HAS]))
		return query_for_properties(search.parts[CY_SEARCH_HAS]);
	return (Query){.needs_all = true, .finds_all = true};
}

/* The extra data of each key is the query. */
CY_SQL_FUNCTION(cypher_gin_extract_query)
{
	CyValue operand = cy_arg(fcinfo, 0);
	Query *query = palloc0(sizeof(Query));
	Pointer *extra_data;

	if (PG_GETARG_UINT16(2) == CY_SEARCH_STRATEGY)
		*query = query_for_search(operand);
	else if (PG_GETARG_UINT16(2) == HAS_PROPERTIES_STRATEGY)
		*query = query_for_properties(cy_expect(operand, K_MAP, "the right operand of @>"));
	else
		query->keys = one_key(key_of(operand, 0), &query->count);

	extra_data = palloc(query->count * sizeof(Pointer));
	for (int32 i = 0; i < query->count; i++)
		extra_data[i] = (Pointer) query;
	*(int32 *) PG_GETARG_POINTER(1) = query->count;
	*(Pointer **) PG_GETARG_POINTER(4) = extra_data;
	if (query->finds_all)
		*(int32 *) PG_GETARG_POINTER(6) = GIN_SEARCH_MODE_ALL;
	PG_RETURN_POINTER(query->keys);
}

static GinTernaryValue
has_keys(const Query *query, const GinTernaryValue *present)
{
	int32 count = query->count - query->ends_in_composite_key;
	GinTernaryValue decisive = query->needs_all ? GIN_FALSE : GIN_TRUE;
	GinTernaryValue found = query->needs_all ? GIN_TRUE : GIN_FALSE;

	for (int32 i = 0; i < count && found != decisive; i++)
	{
		if (present[i] == decisive || present[i] == GIN_MAYBE)
			found = present[i];
	}
	if (query->ends_in_composite_key && found != GIN_TRUE && present[count] != GIN_FALSE)
		return present[count];
	return found;
}

/* GIN derives the two-valued function from this one.  With no keys, it asks of every row. */
CY_SQL_FUNCTION(cypher_gin_triconsistent)
{
	GinTernaryValue found = GIN_TRUE;

	if (PG_GETARG_INT32(3) > 0)
		found =
			has_keys(*(Query **) PG_GETARG_POINTER(4), (GinTernaryValue *) PG_GETARG_POINTER(0));
	if (found == GIN_TRUE && PG_GETARG_UINT16(1) != CY_SEARCH_STRATEGY)
		found = GIN_MAYBE;
	PG_RETURN_GIN_TERNARY_VALUE(found);
}

CY_SQL_FUNCTION(cypher_has_entry_keys)
{
	Query query = query_for_search(cy_arg(fcinfo, 1));
	GinTernaryValue *present = palloc(query.count * sizeof(GinTernaryValue));
	int32 count;
	const Datum *keys = keys_of_value(cy_arg(fcinfo, 0), &count);

	for (int32 wanted = 0; wanted < query.count; wanted++)
	{
		int32 i = 0;

		CHECK_FOR_INTERRUPTS();
		while (i < count && keys[i] != query.keys[wanted])
			i++;
		present[wanted] = i < count ? GIN_TRUE : GIN_FALSE;
	}
	PG_RETURN_BOOL(has_keys(&query, present) == GIN_TRUE);
}

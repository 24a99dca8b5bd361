/*
 * gin.c
 *		The GIN class for "value @> map" and "list ? x".
 *
 * A key is the hash of a list's element, or of a map's key and value together, so every match is
 * rechecked.
 */
#include "postgres.h"

#include "access/gin.h"
#include "access/stratnum.h"

#include "pg/datum.h"
#include "semantics/order.h"
#include "value/container.h"
#include "value/errors.h"
#include "value/graph.h"

/* As in sql/55_gin.sql. */
#define HAS_PROPERTIES_STRATEGY RTContainsStrategyNumber

/* The one key of a temporal or a point, whose components any map might match. */
#define COMPOSITE_KEY Int32GetDatum(0)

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

CY_SQL_FUNCTION(cypher_gin_extract_value)
{
	CyValue value = cy_from_datum(PG_GETARG_DATUM(0));
	int32 *count = (int32 *) PG_GETARG_POINTER(1);

	*count = 0;
	if (cy_is(value, K_KEYED | K_LIST))
		PG_RETURN_POINTER(
			keys_of_container(value.kind == CY_LIST ? value : cy_properties(value), count));
	PG_RETURN_POINTER(cy_is(value, K_COMPOSITE) ? one_key(COMPOSITE_KEY, count) : NULL);
}

CY_SQL_FUNCTION(cypher_gin_extract_query)
{
	CyValue query = cy_from_datum(PG_GETARG_DATUM(0));
	int32 *count = (int32 *) PG_GETARG_POINTER(1);
	int32 *search_mode = (int32 *) PG_GETARG_POINTER(6);
	Datum *keys;

	if (PG_GETARG_UINT16(2) != HAS_PROPERTIES_STRATEGY)
		PG_RETURN_POINTER(one_key(key_of(query, 0), count));

	keys = keys_of_container(cy_expect(query, K_MAP, "the right operand of @>"), count);
	if (*count == 0)
		*search_mode = GIN_SEARCH_MODE_ALL;
	keys[(*count)++] = COMPOSITE_KEY;
	PG_RETURN_POINTER(keys);
}

/* GIN derives the two-valued function from this one. */
CY_SQL_FUNCTION(cypher_gin_triconsistent)
{
	const GinTernaryValue *present = (GinTernaryValue *) PG_GETARG_POINTER(0);
	int32 required = PG_GETARG_INT32(3);

	if (PG_GETARG_UINT16(1) == HAS_PROPERTIES_STRATEGY && present[--required] != GIN_FALSE)
		PG_RETURN_GIN_TERNARY_VALUE(GIN_MAYBE);
	PG_RETURN_GIN_TERNARY_VALUE(memchr(present, GIN_FALSE, required) ? GIN_FALSE : GIN_MAYBE);
}

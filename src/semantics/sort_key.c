/*
 * sort_key.c
 *		Abbreviated sort keys: the first 64 bits of an encoding that keeps the order.
 *
 * Whatever is encoded with loss takes all the room that is left, so nothing follows it.
 */
#include "postgres.h"

#include <float.h>

#include "semantics/order.h"
#include "spatial/point.h"
#include "temporal/temporal.h"
#include "value/container.h"
#include "value/graph.h"
#include "value/vector.h"

#define RANK_BITS 5
#define MAP_SIZE_BITS 5
#define SRID_BITS 14
#define COORDINATE_TYPE_BITS 3
#define DIMENSION_BITS 13

typedef struct SortKey
{
	uint64 bits;
	int room;
} SortKey;

/* Appends a field of this many bits, or its high part. */
static inline void
put(SortKey *key, uint64 field, int width)
{
	Assert(key->room >= 0 && key->room <= 64);
	if (key->room == 0)
		return;
	key->bits |= field << (64 - width) >> (64 - key->room);
	key->room = Max(key->room - width, 0);
}

static inline uint64
ordered_bits(double x)
{
	uint64 bits = cy_double_bits(x == 0 ? 0 : x);

	return bits >> 63 ? ~bits : bits | UINT64CONST(1) << 63;
}

static inline uint64
string_prefix(CyValue string)
{
	uint64 prefix = 0;

	if (string.size >= sizeof(prefix))
		return pg_bswap64(cy_load64(string.body));
	for (uint32 i = 0; i < string.size; i++)
		prefix |= (uint64) (uint8) string.body[i] << (56 - 8 * i);
	return prefix;
}

static void
put_map_keys(SortKey *key, const CyItems *map)
{
	const uint32 largest_size = (1 << MAP_SIZE_BITS) - 1;

	put(key, Min(map->count, largest_size), MAP_SIZE_BITS);
	if (map->count >= largest_size)
		put(key, 0, 64);

	for (uint32 i = 0; i < map->count && key->room > 0; i++)
	{
		CyValue name = cy_entry_key(map, i);

		/* UTF-8 has no byte 0xFF, so adding one leaves zero for the end. */
		for (uint32 j = 0; j < name.size && key->room > 0; j++)
			put(key, (uint8) name.body[j] + 1, 8);
		put(key, 0, 8);
	}
}

static void put_container(SortKey *key, CyValue container);

static pg_attribute_always_inline void
put_value(SortKey *key, CyValue value)
{
	put(key, cy_rank_position(value.kind), RANK_BITS);
	if (cy_is(value, K_NUMBER))
		put(key, ordered_bits(cy_as_double(value)), 64);
	else if (cy_is(value, K_STRING | K_UUID))
		put(key, string_prefix(value), 64);
	else if (value.kind == CY_BOOLEAN)
		put(key, value.boolean, 1);
	else if (cy_is(value, K_CONTAINER))
		put_container(key, value);
	else if (cy_is(value, K_ENTITY))
		put(key, ordered_bits((double) cy_entity_id(value)), 64);
	else if (value.kind == CY_POINT)
	{
		put(key, cy_point_srid(value), SRID_BITS);
		put(key, ordered_bits(cy_point_coordinate(value, 0)), 64);
	}
	else if (value.kind == CY_VECTOR)
	{
		put(key, cy_vector_type(value), COORDINATE_TYPE_BITS);
		put(key, cy_vector_dimension(value), DIMENSION_BITS);
		put(key, ordered_bits(cy_as_double(cy_vector_coordinate(value, 0))), 64);
	}
	else if (!cy_is_null(value))
		put(key, cy_temporal_sort_prefix(value), 64);
}

/* The room bounds the recursion. */
static void
put_container(SortKey *key, CyValue container)
{
	CyItems items = cy_items(container);

	if (container.kind == CY_MAP)
		put_map_keys(key, &items);
	for (uint32 i = 0; i < items.count && key->room > 0; i++)
	{
		put(key, 1, 1);
		put_value(key, cy_element(&items, i));
	}
	put(key, 0, 1);
}

uint64
cy_sort_key(CyValue value)
{
	SortKey key = {.room = 64};

	put_value(&key, value);
	return key.bits;
}

bool
cy_has_whole_sort_key(CyValue value)
{
	const int64 past_exact_integers = INT64CONST(1) << (DBL_MANT_DIG - RANK_BITS);

	switch (value.kind)
	{
		case CY_BOOLEAN:
		case CY_DATE:
			return true;
		case CY_INTEGER:
			return value.integer > -past_exact_integers && value.integer < past_exact_integers;
		case CY_STRING:
			/* A final U+0000 looks like the padding. */
			return value.size <= (64 - RANK_BITS) / BITS_PER_BYTE &&
				   (value.size == 0 || value.body[value.size - 1] != '\0');
		default:
			return false;
	}
}

/*
 * hash.c
 *		The hash of a value.  Hash indexes, GIN indexes and partitions store it: it can't change.
 */
#include "postgres.h"

#include "common/hashfn.h"
#include "miscadmin.h"

#include "semantics/order.h"
#include "spatial/point.h"
#include "value/container.h"
#include "value/graph.h"
#include "value/uuid.h"
#include "value/vector.h"

/* Folds a word into a hash, with the finalizer of SplitMix64. */
static inline uint64
mix(uint64 hash, uint64 word)
{
	hash = (hash + UINT64CONST(0x9E3779B97F4A7C15)) ^ word;
	hash = (hash ^ (hash >> 30)) * UINT64CONST(0xBF58476D1CE4E5B9);
	hash = (hash ^ (hash >> 27)) * UINT64CONST(0x94D049BB133111EB);
	return hash ^ (hash >> 31);
}

static inline uint64
start(uint64 seed, CyKind rank)
{
	return seed + ((uint64) rank << 56);
}

/* A whole float hashes as the integer that it equals, which also joins -0.0 and 0.0. */
static uint64
mix_float(uint64 hash, double x)
{
	bool whole = x >= -0x1p63 && x < 0x1p63 && x == (double) (int64) x;

	return whole ? mix(hash, (uint64) (int64) x) : mix(~hash, cy_double_bits(x));
}

static uint64
mix_body(uint64 hash, CyValue value)
{
	return mix(hash, hash_bytes_extended((const unsigned char *) value.body, (int) value.size, 0));
}

static pg_noinline uint64
mix_vector(uint64 hash, CyValue vector)
{
	hash = mix(hash, cy_vector_type(vector));
	for (int i = 0; i < cy_vector_dimension(vector); i++)
	{
		CyValue x = cy_vector_coordinate(vector, i);

		hash = x.kind == CY_INTEGER ? mix(hash, x.integer) : mix_float(hash, x.real);
	}
	return hash;
}

static pg_noinline uint64
hash_container(CyValue container, uint64 seed)
{
	CyItems items = cy_items(container);
	uint64 hash = mix(start(seed, container.kind == CY_MAP ? CY_MAP : CY_LIST), items.count);

	check_stack_depth();
	for (uint32 i = 0; i < items.count; i++)
	{
		if (container.kind == CY_MAP)
			hash = mix_body(hash, cy_entry_key(&items, i));
		hash = cy_hash(cy_element(&items, i), hash);
	}
	return hash;
}

uint64
cy_hash_integer(int64 x, uint64 seed)
{
	return mix(start(seed, CY_INTEGER), x);
}

uint64
cy_hash(CyValue value, uint64 seed)
{
	uint64 hash = start(seed, cy_rank(value));

	switch (value.kind)
	{
		case CY_INTEGER:
			return cy_hash_integer(value.integer, seed);
		case CY_FLOAT:
			return mix_float(hash, value.real);
		case CY_BOOLEAN:
			return mix(hash, value.boolean);
		case CY_NULL:
			return mix(hash, 0);
		case CY_MAP:
		case CY_LIST:
		case CY_PATH:
			return hash_container(value, seed);
		case CY_NODE:
		case CY_RELATIONSHIP:
			return mix(hash, cy_entity_id(value));
		case CY_POINT:
			hash = mix(hash, cy_point_srid(value));
			for (int axis = 0; axis < cy_point_dimensions(value); axis++)
				hash = mix_float(hash, cy_point_coordinate(value, axis));
			return hash;
		case CY_VECTOR:
			return mix_vector(hash, value);
		case CY_UUID:
			return mix(mix(hash, cy_uuid_half(value, 0)), cy_uuid_half(value, 1));
		default:
			return mix_body(hash, value);
	}
}

/*
 * property_keys.c
 *		The keys of cypher_property_ops, and the ranges in which a search finds them.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "pg/index/property_keys.h"
#include "temporal/instant.h"
#include "value/container.h"
#include "value/graph.h"

#define HEADER_SIZE 3
#define GROUP_BITS 4
#define PATH_BITS (HEADER_SIZE * BITS_PER_BYTE - GROUP_BITS)
#define STRING_SIZE 48
#define HASH_SIZE 4
#define SIGN_BIT (UINT64CONST(1) << 63)

/* A value that is nested no deeper is walked without allocating. */
#define USUAL_DEPTH 8

/* These numbers are stored.  The groups whose values have components come last. */
typedef enum Group
{
	GROUP_MAP,
	GROUP_NODE,
	GROUP_RELATIONSHIP,
	GROUP_SEQUENCE,
	GROUP_STRING,
	GROUP_BOOLEAN,
	GROUP_NUMBER,
	GROUP_OTHER, /* vectors, UUIDs, and any kind to come */
	GROUP_POINT,
	GROUP_DURATION,
	GROUP_DATETIME,
	GROUP_LOCALDATETIME,
	GROUP_DATE,
	GROUP_TIME,
	GROUP_LOCALTIME,
	GROUP_END /* only ends a range */
} Group;

/* A container that is being walked. */
typedef struct Level
{
	CyItems items;
	CyPathHash path; /* a map's own, or that of a list's elements */
	uint32 next;
} Level;

static inline Group
group_of(CyKind kind)
{
	switch (kind)
	{
		case CY_MAP:
			return GROUP_MAP;
		case CY_NODE:
			return GROUP_NODE;
		case CY_RELATIONSHIP:
			return GROUP_RELATIONSHIP;
		case CY_LIST:
		case CY_PATH:
			return GROUP_SEQUENCE;
		case CY_STRING:
			return GROUP_STRING;
		case CY_BOOLEAN:
			return GROUP_BOOLEAN;
		case CY_INTEGER:
		case CY_FLOAT:
			return GROUP_NUMBER;
		case CY_POINT:
			return GROUP_POINT;
		case CY_DURATION:
			return GROUP_DURATION;
		case CY_DATETIME:
			return GROUP_DATETIME;
		case CY_LOCALDATETIME:
			return GROUP_LOCALDATETIME;
		case CY_DATE:
			return GROUP_DATE;
		case CY_TIME:
			return GROUP_TIME;
		case CY_LOCALTIME:
			return GROUP_LOCALTIME;
		default:
			return GROUP_OTHER;
	}
}

/* Appends the low bytes of a number, the most significant first. */
static inline void
put(CyKey *key, uint64 number, int size)
{
	uint64 big_endian = pg_hton64(number << (64 - size * BITS_PER_BYTE));

	memcpy(key->bytes + key->size, &big_endian, size);
	key->size += size;
}

static inline void
start_key(CyKey *key, CyPathHash path, Group group)
{
	key->size = 0;
	put(key, path >> (64 - PATH_BITS) << GROUP_BITS | group, HEADER_SIZE);
}

/* Zeros at the end are left out, which keeps the order since a prefix sorts first. */
static inline void
put_pair(CyKey *key, int64 major, uint32 minor, int minor_size)
{
	put(key, (uint64) major ^ SIGN_BIT, sizeof(int64));
	put(key, minor, minor_size);
	while (key->size > HEADER_SIZE && key->bytes[key->size - 1] == 0)
		key->size--;
}

/* The greatest double that is not above the number, and by how much an integer exceeds that. */
static inline void
put_number(CyKey *key, CyValue number)
{
	double real = cy_as_double(number);
	uint32 excess = 0;
	int64 magnitude;

	if (number.kind == CY_INTEGER)
	{
		if (unlikely(real >= 0x1p63 || (int64) real > number.integer))
			real = nextafter(real, -INFINITY);
		excess = (uint32) (number.integer - (int64) real);
	}
	magnitude = (int64) (cy_double_bits(real) & ~SIGN_BIT);
	put_pair(key, real < 0 ? -magnitude : magnitude, excess, sizeof(uint16));
}

static inline void
put_instant(CyKey *key, CyValue instant)
{
	int64 major = (int64) cy_load64(instant.body);
	uint32 nanos = 0;

	if (instant.kind == CY_TIME)
		major -= (int32) cy_load32(instant.body + CY_TIME_OFFSET_AT) * NANOS_PER_SEC;
	else if (cy_is(instant, K_DATETIME | K_LOCALDATETIME))
		nanos = cy_load32(instant.body + CY_DATETIME_NANOS_AT);
	put_pair(key, major, nanos, sizeof(uint32));
}

/* All of the key but the hash that some values have. */
static inline void
make_ordered_key(CyKey *key, CyPathHash path, CyValue value)
{
	start_key(key, path, group_of(value.kind));
	if (value.kind == CY_STRING)
	{
		memcpy(key->bytes + key->size, value.body, Min(value.size, STRING_SIZE));
		key->size += (int) Min(value.size, STRING_SIZE);
	}
	else if (cy_is(value, K_NUMBER))
		put_number(key, value);
	else if (cy_is(value, K_INSTANT))
		put_instant(key, value);
	else if (value.kind == CY_BOOLEAN)
		put(key, value.boolean, 1);
	else if (cy_is(value, K_CONTAINER))
		put(key, cy_count(value) > 0, 1);
	else if (cy_is(value, K_ENTITY))
		put_pair(key, cy_entity_id(value), 0, 1);
}

/* The hash tells apart what the ordered part doesn't: URLs with one long start, for example. */
static inline bool
has_hash(CyValue value)
{
	if (value.kind == CY_STRING)
		return value.size > STRING_SIZE;
	return !cy_is(value, K_NUMBER | K_INSTANT | K_BOOLEAN | K_CONTAINER | K_ENTITY);
}

static inline void
make_key(CyKey *key, CyPathHash path, CyValue value)
{
	make_ordered_key(key, path, value);
	if (has_hash(value))
		put(key, cy_hash(value, 0), HASH_SIZE);
}

/* Steps to the next value that is not null; false if there is none. */
static inline bool
advance(Level *levels, int *depth, CyPathHash *path, CyValue *value)
{
	while (*depth > 0)
	{
		Level *level = &levels[*depth - 1];
		uint32 index = level->next++;

		CHECK_FOR_INTERRUPTS();
		if (index == level->items.count)
			(*depth)--;
		else if (!cy_is_null(*value = cy_element(&level->items, index)))
		{
			*path = level->items.first == 0
						? level->path
						: cy_path_step(level->path, cy_entry_key(&level->items, index));
			return true;
		}
	}
	return false;
}

/* This doesn't recurse, since running out of stack would be an error that depends on the value. */
static pg_attribute_always_inline void
walk(CyPathHash path, CyValue value, bool visits_all, CyKeyVisitor visit, void *context)
{
	Level usual_levels[USUAL_DEPTH];
	int most = cy_depth(value);
	Level *levels = most <= USUAL_DEPTH ? usual_levels : palloc(most * sizeof(Level));
	int depth = 0;

	do
	{
		CyKey key;

		if (visits_all || !cy_is(value, K_CONTAINER))
		{
			make_key(&key, path, value);
			if (!visit(&key, context))
				break;
		}

		/* Nodes and relationships are equal by their ids, whatever their properties. */
		if (cy_is(value, K_SEQUENCE))
			levels[depth++] = (Level){cy_items(value), cy_path_step(path, cy_null())};
		else if (cy_is(value, visits_all ? K_KEYED : K_MAP))
			levels[depth++] = (Level){cy_items(cy_properties(value)), path};
	} while (advance(levels, &depth, &path, &value));

	if (levels != usual_levels)
		pfree(levels);
}

void
cy_visit_keys(CyPathHash path, CyValue value, CyKeyVisitor visit, void *context)
{
	walk(path, value, true, visit, context);
}

void
cy_visit_telling_keys(CyPathHash path, CyValue value, CyKeyVisitor visit, void *context)
{
	walk(path, value, false, visit, context);
}

static CyKey
next_key(CyKey key)
{
	put(&key, 0, 1);
	return key;
}

/* A key above those of all the strings that start with what this one holds. */
static CyKey
past_extensions(CyKey key)
{
	put(&key, PG_UINT64_MAX, HASH_SIZE + 1);
	return key;
}

CyKeyRange
cy_single_key_range(const CyKey *key)
{
	return (CyKeyRange){*key, next_key(*key)};
}

bool
cy_is_single_key(const CyKeyRange *range)
{
	return range->high.size == range->low.size + 1 && range->high.bytes[range->low.size] == 0 &&
		   memcmp(range->low.bytes, range->high.bytes, range->low.size) == 0;
}

static CyKeyRange
group_range(CyPathHash path, Group first, Group end)
{
	CyKeyRange range;

	start_key(&range.low, path, first);
	start_key(&range.high, path, end);
	return range;
}

CyKeyRange
cy_path_range(CyPathHash path)
{
	return group_range(path, GROUP_MAP, GROUP_END);
}

CyKeyRange
cy_composite_range(CyPathHash path)
{
	return group_range(path, GROUP_POINT, GROUP_END);
}

CyKeyRange
cy_relation_range(CyPathHash path, CyRelation relation, CyValue operand)
{
	Group group = group_of(operand.kind);
	CyKeyRange range = group_range(path, group, group + 1);
	bool excludes_key;
	CyKey key;

	if (relation == CY_EQ || cy_is(operand, K_UNORDERED))
	{
		make_key(&key, path, operand);
		return cy_single_key_range(&key);
	}
	if (cy_is(operand, K_CONTAINER | K_POINT))
		return range;

	/* An offset and a zone break ties, and the key has neither. */
	excludes_key = !cy_order_satisfies(0, relation) && !has_hash(operand) &&
				   !cy_is(operand, K_DATETIME | K_TIME);
	make_ordered_key(&key, path, operand);
	if (relation == CY_GT || relation == CY_GE)
		range.low = excludes_key ? next_key(key) : key;
	else if (has_hash(operand))
		range.high = past_extensions(key);
	else
		range.high = excludes_key ? key : next_key(key);
	return range;
}

CyKeyRange
cy_prefix_range(CyPathHash path, CyValue prefix)
{
	CyKey key;

	make_ordered_key(&key, path, prefix);
	return (CyKeyRange){key, past_extensions(key)};
}

CyKeyRange
cy_day_range(CyPathHash path, CyKind kind, int64 first_day, int64 end_day)
{
	CyKeyRange range = group_range(path, group_of(kind), group_of(kind));
	int64 unit = kind == CY_DATE ? 1 : SECS_PER_DAY;

	put_pair(&range.low, first_day * unit, 0, sizeof(uint32));
	put_pair(&range.high, end_day * unit, 0, sizeof(uint32));
	return range;
}

void
cy_intersect_ranges(CyKeyRange *range, CyKeyRange other)
{
	if (cy_compare_keys(&other.low, &range->low) > 0)
		range->low = other.low;
	if (cy_compare_keys(&other.high, &range->high) < 0)
		range->high = other.high;
}

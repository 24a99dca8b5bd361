/*
 * property_keys.h
 *		The keys of cypher_property_ops.  Indexes store them, so they can't change: see
 *		docs/format.md.
 *
 * A key is 20 bits of a path's hash, 4 bits for a group of kinds, and then bytes that ascend with
 * the value.  Nothing here raises an error for any value, which is what makes a search leakproof.
 */
#ifndef CYPHER_PROPERTY_KEYS_H
#define CYPHER_PROPERTY_KEYS_H

#include "semantics/relations.h"

/* The longest key has 55 bytes, and the end of a range one more. */
#define CY_KEY_CAPACITY 56

typedef struct CyKey
{
	int size;
	uint8 bytes[CY_KEY_CAPACITY];
} CyKey;

/* From low up to high, which is not included. */
typedef struct CyKeyRange
{
	CyKey low;
	CyKey high;
} CyKeyRange;

typedef uint64 CyPathHash;

#define CY_ROOT_PATH ((CyPathHash) 0)

/* The path of a property, if the step is a string, and else that of all the elements of a list. */
static inline CyPathHash
cy_path_step(CyPathHash path, CyValue step)
{
	return step.kind == CY_STRING ? cy_hash(step, path) : cy_hash_integer(0, path);
}

static inline int
cy_compare_key_bytes(const void *a, Size a_size, const void *b, Size b_size)
{
	int order = memcmp(a, b, Min(a_size, b_size));

	return order != 0 ? order : CY_COMPARE(a_size, b_size);
}

static inline int
cy_compare_keys(const CyKey *a, const CyKey *b)
{
	return cy_compare_key_bytes(a->bytes, a->size, b->bytes, b->size);
}

/* Returns whether to go on. */
typedef bool (*CyKeyVisitor)(const CyKey *key, void *context);

/* The keys of a value and of all that it holds. */
extern void cy_visit_keys(CyPathHash path, CyValue value, CyKeyVisitor visit, void *context);

/*
 * Keys that every value has which is equal or equivalent to this one, less those of containers,
 * which tell little.  So there may be none.
 */
extern void cy_visit_telling_keys(CyPathHash path, CyValue value, CyKeyVisitor visit,
								  void *context);

/* The range of one key, and whether a range is such. */
extern CyKeyRange cy_single_key_range(const CyKey *key);
extern bool cy_is_single_key(const CyKeyRange *range);

/* Where the keys lie of all the values at a path, and of those that have components. */
extern CyKeyRange cy_path_range(CyPathHash path);
extern CyKeyRange cy_composite_range(CyPathHash path);

/* Of the values v for which "v relation operand" can be true; the relation is not <>. */
extern CyKeyRange cy_relation_range(CyPathHash path, CyRelation relation, CyValue operand);

/* Of the strings with a prefix. */
extern CyKeyRange cy_prefix_range(CyPathHash path, CyValue prefix);

/* Of the instants of one kind that have a date, in UTC, from the first day up to the end. */
extern CyKeyRange cy_day_range(CyPathHash path, CyKind kind, int64 first_day, int64 end_day);

extern void cy_intersect_ranges(CyKeyRange *range, CyKeyRange other);

#endif /* CYPHER_PROPERTY_KEYS_H */

/*
 * order.h
 *		Orderability and equivalence: the total order over all values, and its hash.
 */
#ifndef CYPHER_ORDER_H
#define CYPHER_ORDER_H

#include "value/value.h"

/* Kinds of one rank sort together.  A rank is named by a kind, whose number is no order. */
static inline CyKind
cy_rank(CyValue value)
{
	return value.kind == CY_FLOAT ? CY_INTEGER : value.kind;
}

/* A kind's place in the order, from 0.  It moves when a kind is added, so never store it. */
static inline int
cy_rank_position(CyKind kind)
{
	static const uint8 positions[CY_LAST_KIND + 1] = {
		[CY_MAP] = 0,			[CY_NODE] = 1,	  [CY_RELATIONSHIP] = 2, [CY_LIST] = 3,
		[CY_PATH] = 4,			[CY_VECTOR] = 5,  [CY_POINT] = 6,		 [CY_DATETIME] = 7,
		[CY_LOCALDATETIME] = 8, [CY_DATE] = 9,	  [CY_TIME] = 10,		 [CY_LOCALTIME] = 11,
		[CY_DURATION] = 12,		[CY_STRING] = 13, [CY_BOOLEAN] = 14,	 [CY_UUID] = 15,
		[CY_INTEGER] = 16,		[CY_FLOAT] = 16,  [CY_NULL] = 17};

	return positions[kind];
}

extern int cy_order_general(CyValue a, CyValue b);

/* -1, 0 or 1; 0 is equivalence.  Allocates nothing. */
static inline int
cy_order(CyValue a, CyValue b)
{
	if (a.kind == CY_INTEGER && b.kind == CY_INTEGER)
		return CY_COMPARE(a.integer, b.integer);
	if (a.kind == CY_STRING && b.kind == CY_STRING)
		return cy_string_order(a, b);
	return cy_order_general(a, b);
}

/* Orders two maps by their sizes and keys alone. */
extern int cy_order_keys(CyValue a, CyValue b);

/* Equivalence, but for taking a path as the list of its elements, at any depth. */
extern bool cy_alike(CyValue a, CyValue b);

/* Values that are alike hash alike.  Indexes and partitions store these hashes. */
extern uint64 cy_hash(CyValue value, uint64 seed);
extern uint64 cy_hash_integer(int64 x, uint64 seed);

/* An abbreviated sort key: it never decreases as values ascend. */
extern uint64 cy_sort_key(CyValue value);

/* Whether the key loses nothing: two such values with one key are equivalent. */
extern bool cy_has_whole_sort_key(CyValue value);

#endif /* CYPHER_ORDER_H */

/*
 * growing_set.h
 *		IN, for a list that gains elements between one question and the next.
 */
#ifndef CYPHER_GROWING_SET_H
#define CYPHER_GROWING_SET_H

#include "semantics/membership.h"

/* NULL is the empty set. */
typedef struct CyGrowingSet CyGrowingSet;

/* Copies in what + would add to a list, under this memory context. */
extern CyGrowingSet *cy_grow_set(CyGrowingSet *set, CyValue operand, MemoryContext parent);
extern CyTruth cy_in_growing_set(CyValue x, const CyGrowingSet *set, const CyDialect *dialect);

#endif /* CYPHER_GROWING_SET_H */

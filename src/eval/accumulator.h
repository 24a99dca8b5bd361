/*
 * accumulator.h
 *		The running value of a long sum or a reduce.
 *
 * It outlives the memory of each step, and grows a string or a list at either end, where copying it
 * at each step would be quadratic.
 */
#ifndef CYPHER_ACCUMULATOR_H
#define CYPHER_ACCUMULATOR_H

#include "semantics/relations.h"
#include "value/aid.h"
#include "value/builder.h"

typedef struct CyAccumulator
{
	MemoryContext home;
	CyValue value; /* of a growing list, only the middle */

	/* The chunk that holds the value's body, with room around a string; NULL if it is borrowed. */
	char *storage;
	Size capacity;
	int64 characters; /* of a string; -1 until they are asked for */

	/* A list's bytes have no room to grow, so what it gains waits here until it is read whole. */
	bool is_growing;
	CyListBuilder front; /* in reverse */
	CyListBuilder back;
	CyAid members;
} CyAccumulator;

/* Applies the arithmetic operator with this token. */
extern CyValue cy_apply(int token, CyValue a, CyValue b);

/* Its home is the current memory context.  It borrows the first value. */
extern void cy_accumulator_start(CyAccumulator *accumulator, CyValue first);
extern void cy_accumulator_set(CyAccumulator *accumulator, CyValue value);

/* The operand, on the right or on the left, must not borrow from the accumulator. */
extern void cy_accumulator_apply(CyAccumulator *accumulator, int token, CyValue operand);
extern void cy_accumulator_apply_left(CyAccumulator *accumulator, int token, CyValue operand);

/* Valid until the accumulator next changes. */
extern CyValue cy_accumulator_value(CyAccumulator *accumulator);

/* size() of a list or a string. */
extern uint32 cy_accumulator_size(CyAccumulator *accumulator);

/* For a list: a copy of list[index], and x IN list. */
extern CyValue cy_accumulator_element(CyAccumulator *accumulator, int64 index);
extern CyTruth cy_in_accumulator(CyValue x, CyAccumulator *accumulator, const CyDialect *dialect);

#endif /* CYPHER_ACCUMULATOR_H */

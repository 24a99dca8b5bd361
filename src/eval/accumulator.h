/*
 * accumulator.h
 *		The running value of a long sum or a reduce.
 *
 * It outlives the memory of each step, and grows a string or a list in place, where copying it at
 * each step would be quadratic.
 */
#ifndef CYPHER_ACCUMULATOR_H
#define CYPHER_ACCUMULATOR_H

#include "value/builder.h"

typedef struct CyAccumulator
{
	MemoryContext home;
	CyValue value; /* only its kind counts while it is growing */
	bool owns_body;
	bool is_growing;
	union
	{
		StringInfoData string;
		CyListBuilder list;
	};
} CyAccumulator;

/* Applies the arithmetic operator with this token. */
extern CyValue cy_apply(int token, CyValue a, CyValue b);

/* Its home is the current memory context.  It borrows the first value. */
extern void cy_accumulator_start(CyAccumulator *accumulator, CyValue first);
extern void cy_accumulator_set(CyAccumulator *accumulator, CyValue value);
extern void cy_accumulator_apply(CyAccumulator *accumulator, int token, CyValue operand);

/* Valid until the accumulator next changes. */
extern CyValue cy_accumulator_value(CyAccumulator *accumulator);

#endif /* CYPHER_ACCUMULATOR_H */

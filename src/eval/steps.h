/*
 * steps.h
 *		The steps of a loop.  Each works in memory that the next one reuses.
 */
#ifndef CYPHER_STEPS_H
#define CYPHER_STEPS_H

#include "miscadmin.h"

#include "eval/program.h"
#include "value/container.h"
#include "value/errors.h"

typedef struct CySteps
{
	MemoryContext outer;
	MemoryContext scratch;

	/* The outer context as the first step found it. */
	Size first_size;
	MemoryContext first_child;

	/* Of a loop over a list. */
	CyProgram *program;
	const CyExpr *loop;
	CyItems elements;
	uint32 next;
} CySteps;

static inline void
cy_start_steps(CySteps *steps)
{
	steps->outer = CurrentMemoryContext;
	steps->scratch = NULL;
	steps->first_size = steps->outer->mem_allocated;
	steps->first_child = steps->outer->firstchild;
}

/*
 * Whatever the last step allocated may be gone after this.  A short loop would take longer to make
 * a context than to run, so the steps get their own only once the outer one has had to grow.
 */
static inline void
cy_next_step(CySteps *steps)
{
	CHECK_FOR_INTERRUPTS();
	if (steps->scratch != NULL)
		MemoryContextReset(steps->scratch);
	else if (steps->outer->mem_allocated != steps->first_size ||
			 steps->outer->firstchild != steps->first_child)
	{
		steps->scratch =
			AllocSetContextCreate(steps->outer, "cypher loop step", ALLOCSET_DEFAULT_SIZES);
		MemoryContextSwitchTo(steps->scratch);
	}
}

static inline void
cy_end_steps(CySteps *steps)
{
	MemoryContextSwitchTo(steps->outer);
	if (steps->scratch != NULL)
		MemoryContextDelete(steps->scratch);
}

/* A list, or null. */
static inline CyValue
cy_loop_list(CyProgram *program, const CyExpr *loop)
{
	CyValue list = cy_evaluate(program, cy_operand(loop, 0));

	return cy_is_null(list) ? list : cy_expect(list, K_LIST, "the operand of IN");
}

static inline void
cy_start_loop(CySteps *steps, CyProgram *program, const CyExpr *loop, CyValue list)
{
	cy_start_steps(steps);
	steps->program = program;
	steps->loop = loop;
	steps->elements = cy_items(list);
	steps->next = 0;
}

/* Takes a step, with the loop's variable bound to the next element; false after the last. */
static inline bool
cy_next_element(CySteps *steps)
{
	if (steps->next == steps->elements.count)
		return false;
	cy_next_step(steps);
	cy_bind(steps->program, steps->loop, cy_element(&steps->elements, steps->next++));
	return true;
}

#endif /* CYPHER_STEPS_H */

/*
 * loops.c
 *		The expressions that take many steps.  Each step works in memory that the next one reuses.
 */
#include "postgres.h"

#include "miscadmin.h"
#include "utils/memutils.h"

#include "eval/accumulator.h"
#include "eval/program.h"
#include "semantics/logic.h"

/* Up to this many operands, a sum's intermediate values aren't worth freeing. */
#define SHORT_CHAIN 4

typedef struct Steps
{
	MemoryContext outer;
	MemoryContext scratch;
	CyItems elements;
	CyValue *variable;
	uint32 next;
} Steps;

static void
enter_scratch(Steps *steps)
{
	steps->outer = CurrentMemoryContext;
	steps->scratch =
		AllocSetContextCreate(CurrentMemoryContext, "cypher loop step", ALLOCSET_DEFAULT_SIZES);
	MemoryContextSwitchTo(steps->scratch);
}

static void
leave_scratch(Steps *steps)
{
	MemoryContextSwitchTo(steps->outer);
	MemoryContextDelete(steps->scratch);
}

/* Evaluates the loop's list; false if it is null. */
static bool
prepare_steps(Steps *steps, CyProgram *program, const CyExpr *loop)
{
	CyValue list = cy_evaluate(program, cy_operand(loop, 0));

	if (cy_is_null(list))
		return false;
	steps->elements = cy_items(cy_expect(list, K_LIST, "the operand of IN"));
	steps->variable = &program->loop_values[loop->slot];
	steps->next = 0;
	return true;
}

static bool
next_step(Steps *steps)
{
	if (steps->next == steps->elements.count)
		return false;
	CHECK_FOR_INTERRUPTS();
	MemoryContextReset(steps->scratch);
	*steps->variable = cy_element(&steps->elements, steps->next++);
	return true;
}

static CyTruth
test_condition(CyProgram *program, const CyExpr *loop)
{
	return cy_to_truth(cy_evaluate(program, cy_operand(loop, 1)), "the condition of WHERE");
}

CyValue
cy_evaluate_comprehension(CyProgram *program, const CyExpr *loop)
{
	CyListBuilder result;
	Steps steps;

	if (!prepare_steps(&steps, program, loop))
		return cy_null();

	cy_list_start(&result);
	enter_scratch(&steps);
	while (next_step(&steps))
	{
		if (test_condition(program, loop) == CY_TRUE)
			cy_list_append(&result, cy_evaluate(program, cy_operand(loop, 2)));
	}
	leave_scratch(&steps);
	return cy_list_finish(&result);
}

CyValue
cy_evaluate_quantifier(CyProgram *program, const CyExpr *loop)
{
	/* The loop can stop once it has seen this answer often enough. */
	CyTruth sought = cy_truth(loop->option != CY_ALL);
	int enough = loop->option == CY_SINGLE ? 2 : 1;
	int found = 0;
	bool saw_null = false;
	Steps steps;

	if (!prepare_steps(&steps, program, loop))
		return cy_null();

	enter_scratch(&steps);
	while (found < enough && next_step(&steps))
	{
		CyTruth answer = test_condition(program, loop);

		found += answer == sought;
		saw_null |= answer == CY_UNKNOWN;
	}
	leave_scratch(&steps);

	if (found == enough)
		return cy_boolean(loop->option == CY_ANY);
	if (saw_null)
		return cy_null();
	return cy_boolean(loop->option == CY_SINGLE ? found == 1 : loop->option != CY_ANY);
}

/* Applies all of a chain but its first operand. */
static void
apply_rest(CyProgram *program, const CyExpr *chain, CyAccumulator *accumulator, Steps *steps)
{
	for (int i = 1; i < list_length(chain->args); i++)
	{
		cy_accumulator_apply(accumulator, list_nth_int(chain->operators, i - 1),
							 cy_evaluate(program, cy_operand(chain, i)));
		MemoryContextReset(steps->scratch);
	}
}

/* Whether the body is "accumulator + ...", and reads the accumulator nowhere else. */
static bool
only_extends_accumulator(const CyExpr *reduce, const CyExpr *body)
{
	return reduce->option == 1 && body->type == CY_EXPR_ARITHMETIC &&
		   cy_operand(body, 0)->type == CY_EXPR_VARIABLE &&
		   cy_operand(body, 0)->slot == reduce->slot;
}

CyValue
cy_evaluate_reduce(CyProgram *program, const CyExpr *reduce)
{
	const CyExpr *step = cy_operand(reduce, 1);
	CyExpr *body = cy_operand(step, 1);
	bool extends = only_extends_accumulator(reduce, body);
	CyAccumulator accumulator;
	Steps steps;

	cy_accumulator_start(&accumulator, cy_evaluate(program, cy_operand(reduce, 0)));
	if (!prepare_steps(&steps, program, step))
		return cy_null();

	enter_scratch(&steps);
	while (next_step(&steps))
	{
		if (extends)
			apply_rest(program, body, &accumulator, &steps);
		else
		{
			program->loop_values[reduce->slot] = cy_accumulator_value(&accumulator);
			cy_accumulator_set(&accumulator, cy_evaluate(program, body));
		}
	}
	leave_scratch(&steps);
	return cy_accumulator_value(&accumulator);
}

static pg_noinline CyValue
evaluate_long_chain(CyProgram *program, const CyExpr *chain, CyValue first)
{
	CyAccumulator accumulator;
	Steps steps;

	cy_accumulator_start(&accumulator, first);
	enter_scratch(&steps);
	apply_rest(program, chain, &accumulator, &steps);
	leave_scratch(&steps);
	return cy_accumulator_value(&accumulator);
}

CyValue
cy_evaluate_arithmetic(CyProgram *program, const CyExpr *chain)
{
	CyValue result = cy_evaluate(program, cy_operand(chain, 0));

	if (list_length(chain->args) > SHORT_CHAIN)
		return evaluate_long_chain(program, chain, result);
	for (int i = 1; i < list_length(chain->args); i++)
		result = cy_apply(list_nth_int(chain->operators, i - 1), result,
						  cy_evaluate(program, cy_operand(chain, i)));
	return result;
}

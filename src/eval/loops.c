/*
 * loops.c
 *		The expressions that take many steps.
 */
#include "postgres.h"

#include "eval/accumulator.h"
#include "eval/steps.h"
#include "semantics/logic.h"

/* Up to this many operands, a sum's intermediate values aren't worth freeing. */
#define SHORT_CHAIN 4

static CyTruth
test_condition(CyProgram *program, const CyExpr *loop)
{
	return cy_to_truth(cy_evaluate(program, cy_operand(loop, 1)), "the condition of WHERE");
}

CyValue
cy_evaluate_comprehension(CyProgram *program, const CyExpr *loop)
{
	CyValue list = cy_loop_list(program, loop);
	CyListBuilder result;
	CySteps steps;

	if (cy_is_null(list))
		return list;

	cy_list_start(&result);
	cy_start_loop(&steps, program, loop, list);
	while (cy_next_element(&steps))
	{
		if (test_condition(program, loop) == CY_TRUE)
			cy_list_append(&result, cy_evaluate(program, cy_operand(loop, 2)));
	}
	cy_end_steps(&steps);
	return cy_list_finish(&result);
}

/* The other operand of a condition whose operand at this index alone is the loop's variable. */
static CyExpr *
beside_variable(const CyExpr *loop, int index)
{
	const CyExpr *variable = cy_operand(cy_operand(loop, 1), index);
	CyExpr *other = cy_operand(cy_operand(loop, 1), 1 - index);

	if (variable->type != CY_EXPR_VARIABLE || variable->slot != loop->slot)
		return NULL;
	return other->level < CY_SLOT_LEVEL(loop->slot) ? other : NULL;
}

/* The x of a quantifier that only searches its list: for "y = x", "y IN x" or, in all(), "y <> x".
 */
static CyExpr *
searched_for(const CyProgram *program, const CyExpr *loop)
{
	const CyExpr *condition = cy_operand(loop, 1);
	CyExpr *other;

	if (loop->option == CY_SINGLE)
		return NULL;
	if (condition->type == CY_EXPR_IN && loop->option != CY_ALL)
		return beside_variable(loop, 0);
	if (condition->type != CY_EXPR_COMPARISON || list_length(condition->args) != 2 ||
		linitial_int(condition->operators) != (loop->option == CY_ALL ? CY_NE : CY_EQ) ||
		program->dialect->raises_on_incomparable)
		return NULL;
	other = beside_variable(loop, 0);
	return other != NULL ? other : beside_variable(loop, 1);
}

/* Makes such a search in a hash table, if the list has one. */
static pg_noinline bool
search_members(CyProgram *program, CyExpr *loop, CyValue list, CyTruth *found)
{
	CyExpr *sought = searched_for(program, loop);
	const CyMemberSet *members = sought ? cy_operand_members(program, loop, 0, list) : NULL;
	CyValue x;
	CyItems choices;

	if (members == NULL)
		return false;
	x = cy_evaluate(program, sought);
	if (cy_operand(loop, 1)->type != CY_EXPR_IN)
	{
		*found = cy_in_set(x, members, program->dialect);
		return true;
	}
	if (x.kind != CY_LIST || cy_count(x) > cy_count(list))
		return false;

	choices = cy_items(x);
	*found = CY_FALSE;
	for (uint32 i = 0; *found != CY_TRUE && i < choices.count; i++)
	{
		CHECK_FOR_INTERRUPTS();
		*found = cy_or(*found, cy_in_set(cy_element(&choices, i), members, program->dialect));
	}
	return true;
}

CyValue
cy_evaluate_quantifier(CyProgram *program, CyExpr *loop)
{
	CyValue list = cy_loop_list(program, loop);

	/* The loop can stop once it has seen this answer often enough. */
	CyTruth sought = cy_truth(loop->option != CY_ALL);
	int enough = loop->option == CY_SINGLE ? 2 : 1;
	int found = 0;
	bool saw_null = false;
	CyTruth answer;
	CySteps steps;

	if (cy_is_null(list))
		return list;
	cy_start_loop(&steps, program, loop, list);
	if (steps.elements.count >= CY_MEMBER_SET_THRESHOLD &&
		search_members(program, loop, list, &answer))
		return cy_from_truth(loop->option == CY_ANY ? answer : cy_not(answer));

	while (found < enough && cy_next_element(&steps))
	{
		answer = test_condition(program, loop);
		found += answer == sought;
		saw_null |= answer == CY_UNKNOWN;
	}
	cy_end_steps(&steps);

	if (found == enough)
		return cy_boolean(loop->option == CY_ANY);
	if (saw_null)
		return cy_null();
	return cy_boolean(loop->option == CY_SINGLE ? found == 1 : loop->option != CY_ANY);
}

static pg_noinline CyValue
evaluate_long_chain(CyProgram *program, const CyExpr *chain, CyValue first)
{
	CyAccumulator accumulator;
	CySteps steps;

	cy_accumulator_start(&accumulator, first);
	cy_start_steps(&steps);
	for (int i = 1; i < list_length(chain->args); i++)
	{
		cy_next_step(&steps);
		cy_accumulator_apply(&accumulator, list_nth_int(chain->operators, i - 1),
							 cy_evaluate(program, cy_operand(chain, i)));
	}
	cy_end_steps(&steps);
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

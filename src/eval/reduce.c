/*
 * reduce.c
 *		reduce() and allReduce(), in time linear in the list where steps add to the accumulator.
 *
 * A step such as CASE WHEN x IN acc THEN acc ELSE [x] + acc END is run as a change to the
 * accumulator, not as an expression that makes a new one.  The nodes on the way from the step to
 * such an acc "carry" it.
 */
#include "postgres.h"

#include "eval/accumulator.h"
#include "eval/steps.h"
#include "functions/function.h"
#include "semantics/access.h"
#include "semantics/logic.h"

/* What one reduce's steps work on. */
typedef struct Reduction
{
	CyProgram *program;
	CyAccumulator *accumulator;
	bool is_read_again; /* by more than the one use that carries it */
} Reduction;

static CyTruth run_steps(CyProgram *program, const CyExpr *reduce, CyAccumulator *accumulator);

/* That of an allReduce; NULL for a reduce. */
static CyExpr *
predicate_of(const CyExpr *reduce)
{
	const CyExpr *loop = cy_operand(reduce, 1);

	return list_length(loop->args) > 2 ? cy_operand(loop, 2) : NULL;
}

static bool
mark_carriers(CyExpr *expr, const CyExpr *reduce)
{
	int count = list_length(expr->args);
	bool carries = expr->type == CY_EXPR_VARIABLE && expr->slot == reduce->slot;

	check_stack_depth();
	if (expr->type == CY_EXPR_LET)
		carries = mark_carriers(cy_operand(expr, 1), reduce);
	else if (expr->type == CY_EXPR_REDUCE && reduce->option == 1 && predicate_of(expr) == NULL)
		carries = mark_carriers(cy_operand(expr, 0), reduce);
	for (int i = 0; expr->type == CY_EXPR_ARITHMETIC && !carries && i < count; i++)
		carries = mark_carriers(cy_operand(expr, i), reduce);
	for (int i = 1; expr->type == CY_EXPR_CASE && i <= count; i += 2)
		carries |= mark_carriers(cy_operand(expr, Min(i, count - 1)), reduce);

	expr->carries_accumulator = carries;
	return carries;
}

void
cy_plan_reduce(CyExpr *reduce)
{
	mark_carriers(cy_operand(cy_operand(reduce, 1), 1), reduce);
}

static void take_step(const Reduction *reduction, CyExpr *expr);

/* An operand that outlasts a change to the accumulator. */
static CyValue
own_operand(const Reduction *reduction, const CyExpr *chain, int index)
{
	CyValue value = cy_evaluate(reduction->program, cy_operand(chain, index));

	return reduction->is_read_again ? cy_copy(value) : value;
}

static void
step_by_arithmetic(const Reduction *reduction, const CyExpr *chain)
{
	int count = list_length(chain->args);
	int carrier = 0;
	CyValue left = cy_null();
	CyValue *right = NULL;

	for (; !cy_operand(chain, carrier)->carries_accumulator; carrier++)
	{
		CyValue next = own_operand(reduction, chain, carrier);

		left =
			carrier == 0 ? next : cy_apply(list_nth_int(chain->operators, carrier - 1), left, next);
	}

	/* All that reads the accumulator must see it as it was before the step. */
	if (reduction->is_read_again)
	{
		right = palloc(count * sizeof(CyValue));
		for (int i = carrier + 1; i < count; i++)
			right[i] = own_operand(reduction, chain, i);
	}

	take_step(reduction, cy_operand(chain, carrier));
	if (carrier > 0)
		cy_accumulator_apply_left(reduction->accumulator,
								  list_nth_int(chain->operators, carrier - 1), left);
	for (int i = carrier + 1; i < count; i++)
		cy_accumulator_apply(reduction->accumulator, list_nth_int(chain->operators, i - 1),
							 right != NULL ? right[i] : own_operand(reduction, chain, i));
}

/* Gives the accumulator the value of this expression. */
static void
take_step(const Reduction *reduction, CyExpr *expr)
{
	CyProgram *program = reduction->program;

	if (!expr->carries_accumulator)
	{
		cy_accumulator_set(reduction->accumulator, cy_evaluate(program, expr));
		return;
	}
	if (expr->type == CY_EXPR_VARIABLE)
		return;

	check_stack_depth();
	if (expr->type == CY_EXPR_ARITHMETIC)
		step_by_arithmetic(reduction, expr);
	else if (expr->type == CY_EXPR_CASE)
		take_step(reduction, cy_chosen_result(program, expr));
	else if (expr->type == CY_EXPR_LET)
	{
		cy_bind(program, expr, cy_evaluate(program, cy_operand(expr, 0)));
		take_step(reduction, cy_operand(expr, 1));
	}
	else
	{
		/* An inner reduce that starts from the accumulator goes on with it. */
		take_step(reduction, cy_operand(expr, 0));
		run_steps(program, expr, reduction->accumulator);
	}
}

/* Returns whether the predicate, if there is one, held after each step. */
static CyTruth
run_steps(CyProgram *program, const CyExpr *reduce, CyAccumulator *accumulator)
{
	Reduction reduction = {program, accumulator, reduce->option > 1};
	const CyExpr *loop = cy_operand(reduce, 1);
	CyExpr *predicate = predicate_of(reduce);
	CyTruth held = CY_TRUE;
	CyValue list;
	CySteps steps;

	/* The list can't see the accumulator, but a part deep in it may count as in its scope. */
	cy_enter_scope(program, CY_SLOT_LEVEL(reduce->slot));
	list = cy_loop_list(program, loop);
	if (cy_is_null(list))
	{
		cy_accumulator_set(accumulator, list);
		return CY_UNKNOWN;
	}

	cy_start_loop(&steps, program, loop, list);
	while (held != CY_FALSE && cy_next_element(&steps))
	{
		cy_enter_scope(program, CY_SLOT_LEVEL(reduce->slot))->accumulator = accumulator;
		take_step(&reduction, cy_operand(loop, 1));
		if (predicate != NULL)
			held = cy_and(
				held, cy_to_truth(cy_evaluate(program, predicate), "the predicate of allReduce"));
	}
	cy_end_steps(&steps);
	return held;
}

CyValue
cy_evaluate_reduce(CyProgram *program, const CyExpr *reduce)
{
	CyAccumulator accumulator;
	CyTruth held;

	cy_accumulator_start(&accumulator, cy_evaluate(program, cy_operand(reduce, 0)));
	held = run_steps(program, reduce, &accumulator);
	return predicate_of(reduce) != NULL ? cy_from_truth(held) : cy_accumulator_value(&accumulator);
}

/* The accumulator that this operand names, if its value has one of these kinds. */
static CyAccumulator *
operand_accumulator(const CyProgram *program, const CyExpr *expr, int index, CyKinds kinds)
{
	const CyExpr *name = cy_operand(expr, index);
	CyAccumulator *accumulator;

	if (name->type != CY_EXPR_VARIABLE || !name->reads_accumulator)
		return NULL;
	accumulator = program->scopes[CY_SLOT_LEVEL(name->slot)].accumulator;
	return cy_is(accumulator->value, kinds) ? accumulator : NULL;
}

static bool
peek_by_call(const CyProgram *program, const CyExpr *call, CyValue *result)
{
	const char *name = call->function->name;
	CyAccumulator *accumulator = operand_accumulator(program, call, 0, K_LIST | K_STRING);

	if (accumulator == NULL)
		return false;
	if (strcmp(name, "size") == 0)
		*result = cy_integer(cy_accumulator_size(accumulator));
	else if (strcmp(name, "isEmpty") == 0)
		*result = cy_boolean(cy_accumulator_size(accumulator) == 0);
	else if (accumulator->is_growing && (strcmp(name, "head") == 0 || strcmp(name, "last") == 0))
		*result = cy_accumulator_element(accumulator, name[0] == 'h' ? 0 : -1);
	else
		return false;
	return true;
}

/* acc = [] and acc <> [] */
static bool
peek_by_comparison(const CyProgram *program, const CyExpr *chain, CyValue *result)
{
	CyAccumulator *accumulator = operand_accumulator(program, chain, 0, K_LIST);
	const CyExpr *other = cy_operand(chain, 1);
	CyRelation relation = linitial_int(chain->operators);

	if (accumulator == NULL || list_length(chain->args) != 2 || relation > CY_NE ||
		other->type != CY_EXPR_LITERAL || other->value.kind != CY_LIST ||
		cy_count(other->value) == cy_accumulator_size(accumulator))
		return false;
	*result = cy_boolean(relation == CY_NE);
	return true;
}

bool
cy_peek_at_accumulator(CyProgram *program, const CyExpr *expr, CyValue *result)
{
	CyAccumulator *accumulator;

	if (expr->type == CY_EXPR_CALL)
		return peek_by_call(program, expr, result);
	if (expr->type == CY_EXPR_COMPARISON)
		return peek_by_comparison(program, expr, result);

	if (expr->type == CY_EXPR_IS_NULL && operand_accumulator(program, expr, 0, K_LIST))
		*result = cy_boolean(false);
	else if (expr->type == CY_EXPR_IN &&
			 (accumulator = operand_accumulator(program, expr, 1, K_LIST)) != NULL)
		*result = cy_from_truth(cy_in_accumulator(cy_evaluate(program, cy_operand(expr, 0)),
												  accumulator, program->dialect));
	else if (expr->type == CY_EXPR_SUBSCRIPT &&
			 (accumulator = operand_accumulator(program, expr, 0, K_LIST)) != NULL)
	{
		CyValue key = cy_evaluate(program, cy_operand(expr, 1));

		*result = key.kind == CY_INTEGER && accumulator->is_growing
					  ? cy_accumulator_element(accumulator, key.integer)
					  : cy_subscript(cy_accumulator_value(accumulator), key);
	}
	else
		return false;
	return true;
}

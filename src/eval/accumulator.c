/*
 * accumulator.c
 *		The running value of a long sum or a reduce.
 */
#include "postgres.h"

#include "eval/accumulator.h"
#include "semantics/arithmetic.h"
#include "semantics/strings.h"
#include "syntax/lexer.h"
#include "value/text_builder.h"

CyValue
cy_apply(int token, CyValue a, CyValue b)
{
	switch (token)
	{
		case '+':
			return cy_add(a, b);
		case '-':
			return cy_subtract(a, b);
		case '*':
			return cy_multiply(a, b);
		case '/':
			return cy_divide(a, b);
		case '%':
			return cy_modulo(a, b);
		case '^':
			return cy_power(a, b);
		default:
			return cy_concatenate(a, b);
	}
}

void
cy_accumulator_start(CyAccumulator *accumulator, CyValue first)
{
	*accumulator = (CyAccumulator){.home = CurrentMemoryContext, .value = first};
}

static void
release_body(CyAccumulator *accumulator)
{
	if (accumulator->owns_body)
		pfree(unconstify(char *, accumulator->value.body));
	accumulator->owns_body = false;
}

void
cy_accumulator_set(CyAccumulator *accumulator, CyValue value)
{
	CyValue old = accumulator->value;
	MemoryContext caller;

	Assert(!accumulator->is_growing);
	if (cy_has_body(value) && value.kind == old.kind && value.body == old.body &&
		value.size == old.size)
		return;

	/* The new value may borrow from the old one. */
	caller = MemoryContextSwitchTo(accumulator->home);
	value = cy_copy(value);
	MemoryContextSwitchTo(caller);
	release_body(accumulator);
	accumulator->value = value;
	accumulator->owns_body = cy_has_body(value);
}

CyValue
cy_accumulator_value(CyAccumulator *accumulator)
{
	if (accumulator->is_growing)
	{
		MemoryContext caller = MemoryContextSwitchTo(accumulator->home);

		accumulator->value = accumulator->value.kind == CY_LIST
								 ? cy_list_finish(&accumulator->list)
								 : cy_text_finish(&accumulator->string);
		accumulator->is_growing = false;
		accumulator->owns_body = true;
		MemoryContextSwitchTo(caller);
	}
	return accumulator->value;
}

static void
append(CyAccumulator *accumulator, CyValue operand)
{
	if (accumulator->value.kind == CY_LIST)
		cy_add_to_list(&accumulator->list, operand);
	else
		cy_text_append(&accumulator->string, cy_scalar_to_string(operand));
}

static void
start_growing(CyAccumulator *accumulator)
{
	MemoryContext caller = MemoryContextSwitchTo(accumulator->home);

	if (accumulator->value.kind == CY_LIST)
		cy_list_start(&accumulator->list);
	else
		initStringInfo(&accumulator->string);
	MemoryContextSwitchTo(caller);

	append(accumulator, accumulator->value);
	release_body(accumulator);
	accumulator->is_growing = true;
}

static bool
appends(CyValue value, int token, CyValue operand)
{
	if (!cy_is(value, K_LIST | K_STRING))
		return false;
	if (token == '+')
		return cy_is(operand, value.kind == CY_LIST ? K_ANY : K_SCALAR);
	return token == CY_TOKEN_BARS && operand.kind == value.kind;
}

void
cy_accumulator_apply(CyAccumulator *accumulator, int token, CyValue operand)
{
	if (!appends(accumulator->value, token, operand))
	{
		cy_accumulator_set(accumulator,
						   cy_apply(token, cy_accumulator_value(accumulator), operand));
		return;
	}
	if (!accumulator->is_growing)
		start_growing(accumulator);
	append(accumulator, operand);
}

/*
 * accumulator.c
 *		The running value of a long sum or a reduce.
 */
#include "postgres.h"

#include "eval/accumulator.h"
#include "eval/growing_set.h"
#include "semantics/arithmetic.h"
#include "semantics/strings.h"
#include "syntax/lexer.h"
#include "value/utf8.h"

/* A shorter list is as quick to assemble and scan as to keep a set of. */
#define SHORTEST_HASHED_LIST 32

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
	*accumulator = (CyAccumulator){.home = CurrentMemoryContext,
								   .value = first,
								   .characters = -1,
								   .members.parent = CurrentMemoryContext};
}

/* Frees what held the old value. */
static void
take_value(CyAccumulator *accumulator, CyValue value, char *storage, Size capacity)
{
	if (accumulator->storage != NULL)
		pfree(accumulator->storage);
	if (accumulator->is_growing)
	{
		cy_list_discard(&accumulator->front);
		cy_list_discard(&accumulator->back);
	}
	accumulator->value = value;
	accumulator->storage = storage;
	accumulator->capacity = capacity;
	accumulator->is_growing = false;
}

void
cy_accumulator_set(CyAccumulator *accumulator, CyValue value)
{
	CyValue old = accumulator->value;
	char *storage = NULL;

	if (cy_has_body(value))
	{
		if (!accumulator->is_growing && value.kind == old.kind && value.body == old.body &&
			value.size == old.size)
			return;

		/* The new value may borrow from the old one. */
		storage = MemoryContextAlloc(accumulator->home, value.size);
		value.body = memcpy(storage, value.body, value.size);
	}
	take_value(accumulator, value, storage, value.size);
	accumulator->characters = -1;
	cy_aid_clear(&accumulator->members);
}

static pg_noinline void
assemble_list(CyAccumulator *accumulator)
{
	MemoryContext caller = MemoryContextSwitchTo(accumulator->home);
	CyListBuilder whole;
	CyValue list;

	cy_list_start(&whole);
	for (uint32 i = accumulator->front.count; i-- > 0;)
		cy_list_append(&whole, cy_list_peek(&accumulator->front, i));
	cy_add_to_list(&whole, accumulator->value);
	for (uint32 i = 0; i < accumulator->back.count; i++)
		cy_list_append(&whole, cy_list_peek(&accumulator->back, i));
	list = cy_list_finish(&whole);
	take_value(accumulator, list, unconstify(char *, list.body), list.size);
	MemoryContextSwitchTo(caller);
}

CyValue
cy_accumulator_value(CyAccumulator *accumulator)
{
	if (accumulator->is_growing)
		assemble_list(accumulator);
	return accumulator->value;
}

static void
prepend_to_list(CyListBuilder *reversed, CyValue operand)
{
	CyItems elements;

	if (operand.kind != CY_LIST)
	{
		cy_list_append(reversed, operand);
		return;
	}
	elements = cy_items(operand);
	for (uint32 i = elements.count; i-- > 0;)
		cy_list_append(reversed, cy_element(&elements, i));
}

static void
extend_list(CyAccumulator *accumulator, CyValue operand, bool at_front)
{
	CyAid *members = &accumulator->members;

	if (!accumulator->is_growing)
	{
		MemoryContext caller = MemoryContextSwitchTo(accumulator->home);

		cy_list_start(&accumulator->front);
		cy_list_start(&accumulator->back);
		accumulator->is_growing = true;
		MemoryContextSwitchTo(caller);
	}
	if (at_front)
		prepend_to_list(&accumulator->front, operand);
	else
		cy_add_to_list(&accumulator->back, operand);
	cy_check_size((uint64) accumulator->value.size + accumulator->front.data.len +
				  accumulator->back.data.len);
	if (members->index != NULL)
		members->index = cy_grow_set(members->index, operand, members->context);
}

static bool
has_room(const CyAccumulator *accumulator, Size size, bool at_front)
{
	Size before;

	if (accumulator->storage == NULL)
		return false;
	before = accumulator->value.body - accumulator->storage;
	return size <= (at_front ? before : accumulator->capacity - before - accumulator->value.size);
}

static void
extend_string(CyAccumulator *accumulator, CyValue piece, bool at_front)
{
	CyValue *string = &accumulator->value;

	cy_check_size((uint64) string->size + piece.size);
	if (!has_room(accumulator, piece.size, at_front))
	{
		Size margin = string->size / 2 + piece.size + PG_CACHE_LINE_SIZE;
		Size capacity = margin + string->size + margin;
		char *storage = MemoryContextAlloc(accumulator->home, capacity);

		memcpy(storage + margin, string->body, string->size);
		take_value(accumulator, cy_string(storage + margin, string->size), storage, capacity);
	}
	if (at_front)
		string->body -= piece.size;
	memcpy(unconstify(char *, string->body) + (at_front ? 0 : string->size), piece.body,
		   piece.size);
	string->size += piece.size;
	if (accumulator->characters >= 0)
		accumulator->characters += cy_utf8_length(piece);
}

/* False if the operator does something else with these operands. */
static inline bool
extend(CyAccumulator *accumulator, int token, CyValue operand, bool at_front)
{
	CyKind kind = accumulator->value.kind;

	if (kind != CY_LIST && kind != CY_STRING)
		return false;
	if (token == '+' ? !cy_is(operand, kind == CY_LIST ? K_ANY : K_SCALAR)
					 : token != CY_TOKEN_BARS || operand.kind != kind)
		return false;

	if (kind == CY_LIST)
		extend_list(accumulator, operand, at_front);
	else
		extend_string(accumulator, cy_scalar_to_string(operand), at_front);
	return true;
}

void
cy_accumulator_apply(CyAccumulator *accumulator, int token, CyValue operand)
{
	if (!extend(accumulator, token, operand, false))
		cy_accumulator_set(accumulator,
						   cy_apply(token, cy_accumulator_value(accumulator), operand));
}

void
cy_accumulator_apply_left(CyAccumulator *accumulator, int token, CyValue operand)
{
	if (!extend(accumulator, token, operand, true))
		cy_accumulator_set(accumulator,
						   cy_apply(token, operand, cy_accumulator_value(accumulator)));
}

uint32
cy_accumulator_size(CyAccumulator *accumulator)
{
	if (accumulator->value.kind == CY_LIST)
		return cy_count(accumulator->value) +
			   (accumulator->is_growing ? accumulator->front.count + accumulator->back.count : 0);
	if (accumulator->characters < 0)
		accumulator->characters = cy_utf8_length(accumulator->value);
	return (uint32) accumulator->characters;
}

CyValue
cy_accumulator_element(CyAccumulator *accumulator, int64 index)
{
	int64 count = cy_accumulator_size(accumulator);
	int64 before = accumulator->is_growing ? accumulator->front.count : 0;
	CyItems middle = cy_items(accumulator->value);

	if (index < -count || index >= count)
		return cy_null();
	index += index < 0 ? count : 0;
	if (index < before)
		return cy_copy(cy_list_peek(&accumulator->front, before - 1 - index));
	if (index - before < middle.count)
		return cy_copy(cy_element(&middle, index - before));
	return cy_copy(cy_list_peek(&accumulator->back, index - before - middle.count));
}

CyTruth
cy_in_accumulator(CyValue x, CyAccumulator *accumulator, const CyDialect *dialect)
{
	CyAid *members = &accumulator->members;

	if (cy_accumulator_size(accumulator) >= SHORTEST_HASHED_LIST && cy_aid_is_due(members))
		members->index = cy_grow_set(NULL, cy_accumulator_value(accumulator), members->context);
	if (members->index != NULL)
		return cy_in_growing_set(x, members->index, dialect);
	return cy_in(x, cy_accumulator_value(accumulator), dialect);
}

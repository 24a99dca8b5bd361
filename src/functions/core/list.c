/*
 * list.c
 *		The functions on lists.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "functions/arguments.h"
#include "semantics/order.h"
#include "value/builder.h"
#include "value/errors.h"
#include "value/utf8.h"

/* The least that an element of a long list takes: an offset, a tag and a one-byte integer. */
#define LEAST_ELEMENT_SIZE (sizeof(uint32) + 2)

static inline int
order_of_indexes(uint32 a, uint32 b, const CyItems *elements)
{
	int order = cy_order(cy_element(elements, a), cy_element(elements, b));

	return order != 0 ? order : CY_COMPARE(a, b);
}

#define ST_SORT sort_indexes
#define ST_ELEMENT_TYPE uint32
#define ST_COMPARE_ARG_TYPE const CyItems
#define ST_COMPARE(a, b, elements) order_of_indexes(*(a), *(b), elements)
#define ST_CHECK_FOR_INTERRUPTS
#define ST_SCOPE static
#define ST_DEFINE
#include "lib/sort_template.h"

CY_FUNCTION(cy_fn_head)
{
	CyItems elements = cy_items(call->args[0]);

	return elements.count > 0 ? cy_element(&elements, 0) : cy_null();
}

CY_FUNCTION(cy_fn_last)
{
	CyItems elements = cy_items(call->args[0]);

	return elements.count > 0 ? cy_element(&elements, elements.count - 1) : cy_null();
}

CY_FUNCTION(cy_fn_tail)
{
	return cy_list_splice(call->args[0], 0, 1, NULL);
}

CY_FUNCTION(cy_fn_insert)
{
	int64 count = cy_count(call->args[0]);

	return cy_list_splice(call->args[0],
						  cy_bounded_argument(call, "index", call->args[1].integer, count), 0,
						  &call->args[2]);
}

CY_FUNCTION(cy_fn_remove)
{
	int64 last = (int64) cy_count(call->args[0]) - 1;

	return cy_list_splice(call->args[0],
						  cy_bounded_argument(call, "index", call->args[1].integer, last), 1, NULL);
}

/* Unlike other functions, range() refuses null. */
CY_FUNCTION(cy_fn_range)
{
	int64 start = cy_expect(call->args[0], K_INTEGER, "the start of range()").integer;
	int64 end = cy_expect(call->args[1], K_INTEGER, "the end of range()").integer;
	int64 step =
		call->nargs > 2 ? cy_expect(call->args[2], K_INTEGER, "the step of range()").integer : 1;
	CyListBuilder list;
	uint64 steps;

	if (step == 0)
		ereport(ERROR, (errcode(ERRCODE_INVALID_PARAMETER_VALUE),
						errmsg("the step of range() cannot be zero")));

	/* The distance can need all 64 bits. */
	steps = ((uint64) Max(start, end) - (uint64) Min(start, end)) /
			(step > 0 ? (uint64) step : -(uint64) step);

	/* As in Neo4j, an end that lies behind the start by less than a step leaves the start in. */
	if (steps > 0 && (step > 0) != (end > start))
		return cy_empty_list();
	if (steps >= CY_MAX_SIZE / LEAST_ELEMENT_SIZE)
		cy_error_too_large();

	cy_list_start(&list);
	cy_list_append(&list, cy_integer(start));
	for (; steps > 0; steps--)
		cy_list_append(&list, cy_integer(start += step));
	return cy_list_finish(&list);
}

static CyValue
reverse_string(CyValue string)
{
	char *reversed = palloc(string.size);

	for (uint32 at = 0, width; at < string.size; at += width)
	{
		width = cy_utf8_width(string.body[at]);
		for (uint32 i = 0; i < width; i++)
			reversed[string.size - at - width + i] = string.body[at + i];
	}
	return cy_string(reversed, string.size);
}

CY_FUNCTION(cy_fn_reverse)
{
	CyListBuilder result;
	CyItems elements;

	if (call->args[0].kind == CY_STRING)
		return reverse_string(call->args[0]);

	elements = cy_items(call->args[0]);
	cy_list_start(&result);
	for (uint32 i = elements.count; i-- > 0;)
		cy_list_append(&result, cy_element(&elements, i));
	return cy_list_finish(&result);
}

static void
append_flattened(CyListBuilder *result, CyValue list, uint32 depth)
{
	CyItems elements = cy_items(list);

	check_stack_depth();
	CHECK_FOR_INTERRUPTS();
	for (uint32 i = 0; i < elements.count; i++)
	{
		CyValue element = cy_element(&elements, i);

		if (element.kind == CY_LIST && depth > 0)
			append_flattened(result, element, depth - 1);
		else
			cy_list_append(result, element);
	}
}

CY_FUNCTION(cy_fn_flatten)
{
	CyListBuilder result;

	cy_list_start(&result);
	append_flattened(&result, call->args[0], cy_count_argument(call, 1, "depth", 1));
	return cy_list_finish(&result);
}

CY_FUNCTION(cy_fn_list_index_of)
{
	CyItems elements = cy_items(call->args[0]);

	for (uint32 i = 0; i < elements.count; i++)
	{
		CHECK_FOR_INTERRUPTS();
		if (cy_equals(cy_element(&elements, i), call->args[1], call->dialect) == CY_TRUE)
			return cy_integer(i);
	}
	return cy_integer(-1);
}

/* The variant is the direction: 1 for the greatest, -1 for the least. */
CY_FUNCTION(cy_fn_list_extreme)
{
	CyItems elements = cy_items(call->args[0]);
	CyValue extreme = cy_fn_head(call);

	for (uint32 i = 1; i < elements.count; i++)
	{
		CyValue element = cy_element(&elements, i);

		CHECK_FOR_INTERRUPTS();
		if (cy_order(element, extreme) == call->function->variant)
			extreme = element;
	}
	return extreme;
}

/* The indexes of the elements in their order, and of equivalent elements in the list's. */
static uint32 *
sorted_indexes(const CyItems *elements)
{
	uint32 *indexes = palloc(elements->count * sizeof(uint32));

	for (uint32 i = 0; i < elements->count; i++)
		indexes[i] = i;
	sort_indexes(indexes, elements->count, elements);
	return indexes;
}

CY_FUNCTION(cy_fn_sort)
{
	CyItems elements = cy_items(call->args[0]);
	uint32 *indexes = sorted_indexes(&elements);
	CyListBuilder result;

	cy_list_start(&result);
	for (uint32 i = 0; i < elements.count; i++)
		cy_list_append(&result, cy_element(&elements, indexes[i]));
	pfree(indexes);
	return cy_list_finish(&result);
}

CY_FUNCTION(cy_fn_distinct)
{
	CyItems elements = cy_items(call->args[0]);
	uint32 *indexes = sorted_indexes(&elements);
	bool *is_repeat = palloc0(elements.count * sizeof(bool));
	CyListBuilder result;

	for (uint32 i = 1; i < elements.count; i++)
	{
		CHECK_FOR_INTERRUPTS();
		is_repeat[indexes[i]] =
			cy_order(cy_element(&elements, indexes[i - 1]), cy_element(&elements, indexes[i])) == 0;
	}

	cy_list_start(&result);
	for (uint32 i = 0; i < elements.count; i++)
		if (!is_repeat[i])
			cy_list_append(&result, cy_element(&elements, i));
	pfree(indexes);
	pfree(is_repeat);
	return cy_list_finish(&result);
}

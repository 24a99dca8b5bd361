/*
 * coll_lists.c
 *		apoc.coll's functions that search, edit and regroup a list.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "functions/apoc/support.h"
#include "functions/arguments.h"

/* The first index from "from" of an element that equals the second argument, or -1. */
static int64
find_element(const CyCall *call, int64 from)
{
	CyItems elements = cy_elements_of_kinds(call, call->args[0], K_ANY);
	CyValue wanted = call->args[1];

	if (cy_is_null(wanted) || cy_is_nan(wanted))
		return -1;
	for (int64 i = from; i < elements.count; i++)
	{
		CHECK_FOR_INTERRUPTS();
		if (cy_order(cy_element(&elements, i), wanted) == 0)
			return i;
	}
	return -1;
}

CY_FUNCTION(cy_apoc_list_index_of)
{
	return cy_integer(find_element(call, 0));
}

CY_FUNCTION(cy_apoc_contains)
{
	return cy_boolean(find_element(call, 0) >= 0);
}

CY_FUNCTION(cy_apoc_occurrences)
{
	int64 count = 0;

	for (int64 found = find_element(call, 0); found >= 0; found = find_element(call, found + 1))
		count++;
	return cy_integer(count);
}

/* The variant is how many elements the value replaces: 1 for set, 0 for insert. */
CY_FUNCTION(cy_apoc_put)
{
	int replaced = call->function->variant;
	int64 index = call->args[1].integer;

	if (index < 0 || index > (int64) cy_count(call->args[0]) - replaced ||
		cy_is_null(call->args[2]))
		return call->args[0];
	return cy_list_splice(call->args[0], (uint32) index, replaced, &call->args[2]);
}

CY_FUNCTION(cy_apoc_remove)
{
	int64 count = cy_count(call->args[0]);
	int64 index = call->args[1].integer;
	int64 length = call->args[2].integer;

	if (index < 0 || index >= count || length <= 0)
		return call->args[0];
	return cy_list_splice(call->args[0], (uint32) index, (uint32) Min(length, count - index), NULL);
}

static CyValue
insert_all(CyValue list, int64 index, CyValue inserted)
{
	CyListBuilder result;

	if (cy_is_null(inserted) || index < 0 || index > cy_count(list))
		return list;
	cy_list_start(&result);
	cy_list_append_range(&result, list, 0, (uint32) index);
	cy_list_append_range(&result, inserted, 0, cy_count(inserted));
	cy_list_append_range(&result, list, (uint32) index, cy_count(list));
	return cy_list_finish(&result);
}

CY_FUNCTION(cy_apoc_insert_all)
{
	return insert_all(call->args[0], call->args[1].integer, call->args[2]);
}

CY_FUNCTION(cy_apoc_union_all)
{
	if (cy_is_null(call->args[0]))
		return call->args[1];
	return insert_all(call->args[0], cy_count(call->args[0]), call->args[1]);
}

/* Pairs so many elements of one list with those of another that lie at an offset from them. */
static CyValue
pair_up(CyValue left, uint32 count, CyValue right, int64 offset)
{
	CyItems lefts = cy_items(left);
	CyItems rights = cy_items(right);
	CyListBuilder result;

	cy_list_start(&result);
	for (uint32 i = 0; i < count; i++)
	{
		CyValue pair[] = {cy_element(&lefts, i), cy_element_or_null(&rights, i + offset)};

		cy_list_append_built(&result, cy_list_of(pair, lengthof(pair)));
	}
	return cy_list_finish(&result);
}

CY_FUNCTION(cy_apoc_zip)
{
	uint32 count = cy_count(call->args[1]) > 0 ? cy_count(call->args[0]) : 0;

	return pair_up(call->args[0], count, call->args[1], 0);
}

/* The variant is 1 to leave out the pair of the last element and null. */
CY_FUNCTION(cy_apoc_pairs)
{
	uint32 count = cy_count(call->args[0]);

	return pair_up(call->args[0], count > 1 ? count - call->function->variant : 0, call->args[0],
				   1);
}

CY_FUNCTION(cy_apoc_pair_with_offset)
{
	return pair_up(call->args[0], cy_count(call->args[0]), call->args[0],
				   Min(call->args[1].integer, PG_INT32_MAX));
}

CY_FUNCTION(cy_apoc_partition)
{
	int64 count = cy_elements_of_kinds(call, call->args[0], K_ANY).count;
	int64 size = Min(call->args[1].integer, count);
	CyListBuilder result;

	if (count > 0 && size == 0)
		cy_refuse_argument(call, "batch size", "It cannot be zero.");
	cy_list_start(&result);
	for (int64 start = 0; size > 0 && start < count; start += size)
	{
		CyListBuilder batch;

		cy_list_start(&batch);
		cy_list_append_range(&batch, call->args[0], start, Min(start + size, count));
		cy_list_append_built(&result, cy_list_finish(&batch));
	}
	return cy_list_finish(&result);
}

/* APOC fails on a null that it has to look into. */
CY_FUNCTION(cy_apoc_flatten)
{
	bool is_recursive = call->args[1].boolean;
	CyValue flat;

	if (cy_is_null(call->args[0]))
		return cy_empty_list();
	flat = CY_DELEGATE(cy_fn_flatten, call, call->args[0],
					   cy_integer(is_recursive ? CY_MAX_DEPTH : 1));
	return cy_has_null_value(is_recursive ? flat : call->args[0]) ? cy_null() : flat;
}

/* As in APOC, a null at the start counts as a repeat. */
CY_FUNCTION(cy_apoc_drop_duplicate_neighbors)
{
	CyItems elements = cy_items(call->args[0]);
	CyValue last = cy_null();
	CyListBuilder result;

	cy_list_start(&result);
	for (uint32 i = 0; i < elements.count; i++)
	{
		CyValue element = cy_element(&elements, i);

		CHECK_FOR_INTERRUPTS();
		if (cy_order(element, last) != 0)
			cy_list_append(&result, last = element);
	}
	return cy_list_finish(&result);
}

CY_FUNCTION(cy_apoc_fill)
{
	uint32 count = cy_count_argument(call, 1, "count", 0);
	CyListBuilder result;

	cy_check_size((uint64) count * cy_encoded_size(call->args[0]));
	cy_list_start(&result);
	for (uint32 i = 0; i < count; i++)
		cy_list_append(&result, call->args[0]);
	return cy_list_finish(&result);
}

/* In colexicographic order: all those from the first n elements come before any with the next. */
static void
append_combinations(CyListBuilder *result, const CyItems *elements, uint32 size)
{
	uint32 *chosen = palloc((size + 1) * sizeof(uint32));
	uint32 moved = 0;

	for (uint32 i = 0; i < size; i++)
		chosen[i] = i;
	chosen[size] = elements->count;
	while (moved < size)
	{
		CyListBuilder combination;

		cy_list_start(&combination);
		for (uint32 i = 0; i < size; i++)
			cy_list_append(&combination, cy_element(elements, chosen[i]));
		cy_list_append_built(result, cy_list_finish(&combination));

		for (moved = 0; moved < size && chosen[moved] + 1 == chosen[moved + 1]; moved++)
			chosen[moved] = moved;
		chosen[moved]++;
	}
	pfree(chosen);
}

CY_FUNCTION(cy_apoc_combinations)
{
	CyItems elements = cy_elements_of_kinds(call, call->args[0], K_ANY);
	int64 least = call->args[1].integer;
	int64 most = call->args[2].integer == -1 ? least : call->args[2].integer;
	CyListBuilder result;

	cy_list_start(&result);
	for (int64 size = least; least > 0 && most <= elements.count && size <= most; size++)
		append_combinations(&result, &elements, (uint32) size);
	return cy_list_finish(&result);
}

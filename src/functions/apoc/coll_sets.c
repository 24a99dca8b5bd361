/*
 * coll_sets.c
 *		apoc.coll's functions that take lists as sets or bags.
 *
 * Each sorts the elements once, to count the equivalent ones, and then reads the counts off in the
 * lists' order.  Unlike a hash table, that takes n log n time whatever the elements are.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "functions/apoc/support.h"
#include "semantics/strings.h"

typedef struct Tally
{
	uint32 earlier;	 /* equivalent elements before this one */
	uint32 in_first; /* equivalent elements in each list, this one among them */
	uint32 in_second;
} Tally;

/* The elements of two lists, numbered through. */
typedef struct Census
{
	CyItems first;
	CyItems second;
	uint32 count;
	int (*order)(CyValue a, CyValue b);
	Tally *tallies;
} Census;

typedef bool (*Selection)(const Tally *tally);

static inline CyValue
member(const Census *census, uint32 index)
{
	return index < census->first.count ? cy_element(&census->first, index)
									   : cy_element(&census->second, index - census->first.count);
}

static int
member_order(uint32 a, uint32 b, const void *context)
{
	const Census *census = context;

	return census->order(member(census, a), member(census, b));
}

static void
count_members(Census *census)
{
	uint32 *indexes;

	census->count = census->first.count + census->second.count;
	census->tallies = palloc(census->count * sizeof(Tally));
	indexes = cy_sort_indexes(census->count, member_order, census);
	for (uint32 start = 0, end = 0; start < census->count; start = end)
	{
		uint32 in_first = 0;

		do
		{
			CHECK_FOR_INTERRUPTS();
			in_first += indexes[end++] < census->first.count;
		} while (end < census->count && member_order(indexes[start], indexes[end], census) == 0);

		for (uint32 i = start; i < end; i++)
			census->tallies[indexes[i]] = (Tally){i - start, in_first, end - start - in_first};
	}
	pfree(indexes);
}

/* Of the call's one or two lists.  Null counts as an empty one. */
static Census
take_census(const CyCall *call)
{
	Census census = {.first = cy_elements_of_kinds(call, call->args[0], K_ANY), .order = cy_order};

	if (call->nargs > 1)
		census.second = cy_elements_of_kinds(call, call->args[1], K_ANY);
	count_members(&census);
	return census;
}

static CyValue
selected(Census census, Selection selection)
{
	CyListBuilder result;

	cy_list_start(&result);
	for (uint32 i = 0; i < census.count; i++)
		if (selection(&census.tallies[i]))
			cy_list_append(&result, member(&census, i));
	pfree(census.tallies);
	return cy_list_finish(&result);
}

static bool
selects_any(Census census, Selection selection)
{
	bool found = false;

	for (uint32 i = 0; i < census.count && !found; i++)
		found = selection(&census.tallies[i]);
	pfree(census.tallies);
	return found;
}

static bool
is_first(const Tally *tally)
{
	return tally->earlier == 0;
}

static bool
is_second(const Tally *tally)
{
	return tally->earlier == 1;
}

static bool
is_first_of_several(const Tally *tally)
{
	return is_first(tally) && tally->in_first > 1;
}

static bool
is_only_in_first(const Tally *tally)
{
	return tally->in_second == 0;
}

static bool
is_only_in_second(const Tally *tally)
{
	return tally->in_first == 0;
}

static bool
is_unbalanced(const Tally *tally)
{
	return tally->in_first != tally->in_second;
}

static bool
is_in_difference(const Tally *tally)
{
	return is_first(tally) && is_only_in_first(tally);
}

static bool
is_in_disjunction(const Tally *tally)
{
	return is_first(tally) && (is_only_in_first(tally) || is_only_in_second(tally));
}

static bool
is_in_intersection(const Tally *tally)
{
	return is_first(tally) && !is_in_disjunction(tally);
}

/* With a null list, these give the other one as it is, repeats and all. */
static CyValue
combined(const CyCall *call, Selection selection)
{
	if (cy_is_null(call->args[0]) || cy_is_null(call->args[1]))
		return call->args[cy_is_null(call->args[0])];
	return selected(take_census(call), selection);
}

CY_FUNCTION(cy_apoc_union)
{
	return combined(call, is_first);
}

CY_FUNCTION(cy_apoc_disjunction)
{
	return combined(call, is_in_disjunction);
}

CY_FUNCTION(cy_apoc_subtract)
{
	return combined(call, is_in_difference);
}

CY_FUNCTION(cy_apoc_remove_all)
{
	return combined(call, is_only_in_first);
}

CY_FUNCTION(cy_apoc_intersection)
{
	return selected(take_census(call), is_in_intersection);
}

CY_FUNCTION(cy_apoc_duplicates)
{
	return selected(take_census(call), is_second);
}

CY_FUNCTION(cy_apoc_contains_duplicates)
{
	return cy_boolean(selects_any(take_census(call), is_second));
}

CY_FUNCTION(cy_apoc_different)
{
	return cy_boolean(!cy_is_null(call->args[0]) && !selects_any(take_census(call), is_second));
}

/* The variant is whether an empty list contains another. */
CY_FUNCTION(cy_apoc_contains_all)
{
	if (cy_is_null(call->args[0]) || cy_is_null(call->args[1]) ||
		cy_has_null_value(call->args[1]) ||
		(cy_count(call->args[0]) == 0 && !call->function->variant))
		return cy_boolean(false);
	return cy_boolean(!selects_any(take_census(call), is_only_in_second));
}

CY_FUNCTION(cy_apoc_is_equal_collection)
{
	return cy_boolean(call->args[0].kind == call->args[1].kind &&
					  !selects_any(take_census(call), is_unbalanced));
}

/* The variant is whether to leave out the elements that occur once. */
CY_FUNCTION(cy_apoc_frequencies)
{
	Selection selection = call->function->variant ? is_first_of_several : is_first;
	Census census = take_census(call);
	CyListBuilder result;

	cy_list_start(&result);
	for (uint32 i = 0; i < census.count; i++)
		if (selection(&census.tallies[i]))
			cy_list_append_built(&result, cy_record("count", cy_integer(census.tallies[i].in_first),
													"item", member(&census, i)));
	pfree(census.tallies);
	return cy_list_finish(&result);
}

/* Here, unlike elsewhere in APOC, a time is written as toString() writes it. */
static CyValue
frequency_key(CyValue element)
{
	CyValue text;
	CyValue key;

	if (cy_is_null(element))
		return cy_cstring("NO_VALUE");
	if (!cy_is(element, K_INSTANT))
		return cy_java_text(element);
	text = cy_scalar_to_string(element);
	key = cy_copy(text);
	pfree(unconstify(char *, text.body));
	return key;
}

CY_FUNCTION(cy_apoc_frequencies_as_map)
{
	Census census = take_census(call);
	uint32 distinct = 0;
	CyMapBuilder map;
	CyValue result;

	cy_map_start(&map);
	for (uint32 i = 0; i < census.count; i++)
	{
		if (!is_first(&census.tallies[i]))
			continue;
		cy_map_put(&map, frequency_key(member(&census, i)), cy_integer(census.tallies[i].in_first));
		distinct++;
	}
	result = cy_map_finish(&map);
	if (cy_count(result) < distinct)
		cy_refuse_argument(call, "list", "Two different elements have the same text.");
	pfree(census.tallies);
	return result;
}

CY_FUNCTION(cy_apoc_to_list)
{
	CyValue value = call->args[0];

	if (!cy_is(value, K_SEQUENCE))
		return cy_list_of(&value, 1);
	value.kind = CY_LIST;
	return value;
}

/* Unlike apoc.coll.toSet, it keeps both 1 and 1.0. */
CY_FUNCTION(cy_apoc_convert_to_set)
{
	Census census = {.first = cy_items(cy_apoc_to_list(call)), .order = cy_exact_order};

	count_members(&census);
	return selected(census, is_first);
}

/*
 * open_match.c
 *		Finds among many lists and maps one that a null keeps from differing from a given value.
 *
 * A hash of the whole can't, since a null on either side matches anything.  So the candidates are
 * narrowed one part of the value at a time, to those that have the same part in that place and
 * those that have a null there.  The value's own nulls narrow nothing.  Each such split of a group
 * is made when it is first needed, and kept.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "semantics/open_match.h"
#include "value/container.h"

/* A group smaller than this is scanned. */
#define SMALLEST_SPLIT 8

/* Parts past these limits narrow nothing. */
#define MOST_PARTS 128
#define DEEPEST_PART 8

/* The splits may hold this many candidates for each byte of the list. */
#define CANDIDATES_PER_BYTE 2

/* All other marks are odd. */
#define NULL_MARK 0

/* The indexes that lead to a part. */
typedef struct Place
{
	uint32 depth;
	uint32 indexes[DEEPEST_PART];
} Place;

typedef struct Part
{
	Place place;
	uint32 mark;
} Part;

typedef struct Candidate
{
	uint32 mark;
	uint32 element;
} Candidate;

typedef struct Group
{
	const Candidate *candidates;
	uint32 count;
	struct Split **splits; /* the head of a list */
} Group;

/* A group, sorted by its marks in one place. */
typedef struct Split
{
	struct Split *next;
	Place place;
	Candidate *candidates;

	/* For each run of one mark that can be split, at its start divided by SMALLEST_SPLIT. */
	struct Split *splits_of_runs[FLEXIBLE_ARRAY_MEMBER];
} Split;

struct CyOpenMatcher
{
	MemoryContext context;
	CyItems elements;
	int64 room;
	Group all;
	Split *splits;
};

typedef struct Search
{
	CyOpenMatcher *matcher;
	CyValue x;
	const CyDialect *dialect;
	int part_count;
	Part parts[MOST_PARTS];
} Search;

#define ST_SORT sort_candidates
#define ST_ELEMENT_TYPE Candidate
#define ST_COMPARE(a, b) CY_COMPARE((a)->mark, (b)->mark)
#define ST_CHECK_FOR_INTERRUPTS
#define ST_SCOPE static
#define ST_DEFINE
#include "lib/sort_template.h"

/* Values with different marks are unequal, whatever nulls they hold. */
static uint32
mark_of(CyValue value)
{
	CyItems items;
	uint64 hash;

	if (cy_is_null(value))
		return NULL_MARK;
	if (!cy_is(value, K_CONTAINER))
		return (uint32) cy_hash(value, 0) | 1;

	items = cy_items(value);
	hash = cy_hash_integer(items.count, 1);
	for (uint32 i = 0; i < items.first; i++)
		hash = cy_hash(cy_entry_key(&items, i), hash);
	return (uint32) hash | 1;
}

/* Null if the value has no such place, which leaves the matter to the scan. */
static CyValue
part_at(CyValue value, const Place *place)
{
	for (uint32 i = 0; i < place->depth; i++)
	{
		CyItems items;

		if (!cy_is(value, K_CONTAINER) || place->indexes[i] >= cy_count(value))
			return cy_null();
		items = cy_items(value);
		value = cy_element(&items, place->indexes[i]);
	}
	return value;
}

/* DEEPEST_PART bounds the recursion. */
static void
list_parts(Search *search, CyValue value, Place place)
{
	CyItems items;

	if (cy_is_null(value))
		return;
	search->parts[search->part_count++] = (Part){place, mark_of(value)};
	if (!cy_is(value, K_CONTAINER) || place.depth == DEEPEST_PART)
		return;

	items = cy_items(value);
	place.depth++;
	for (uint32 i = 0; i < items.count && search->part_count < MOST_PARTS; i++)
	{
		place.indexes[place.depth - 1] = i;
		list_parts(search, cy_element(&items, i), place);
	}
}

/* NULL if there is no room for it. */
static Split *
split_at(CyOpenMatcher *matcher, Group group, const Place *place)
{
	Size runs_size = (group.count / SMALLEST_SPLIT + 1) * sizeof(Split *);
	Split *split;

	for (split = *group.splits; split != NULL; split = split->next)
	{
		if (memcmp(&split->place, place, sizeof(Place)) == 0)
			return split;
	}
	if (matcher->room < group.count)
		return NULL;
	matcher->room -= group.count + sizeof(Split) / sizeof(Candidate);

	split = MemoryContextAllocZero(matcher->context, offsetof(Split, splits_of_runs) + runs_size);
	split->place = *place;
	split->candidates = MemoryContextAlloc(matcher->context, group.count * sizeof(Candidate));
	for (uint32 i = 0; i < group.count; i++)
	{
		uint32 element = group.candidates[i].element;

		CHECK_FOR_INTERRUPTS();
		split->candidates[i] =
			(Candidate){mark_of(part_at(cy_element(&matcher->elements, element), place)), element};
	}
	sort_candidates(split->candidates, group.count);
	split->next = *group.splits;
	*group.splits = split;
	return split;
}

static uint32
count_marks_below(const Candidate *sorted, uint32 count, uint64 mark)
{
	uint32 low = 0;

	while (low < count)
	{
		uint32 middle = low + (count - low) / 2;

		if (sorted[middle].mark < mark)
			low = middle + 1;
		else
			count = middle;
	}
	return low;
}

static Group
run_of(Split *split, uint32 count, uint32 mark)
{
	uint32 start = count_marks_below(split->candidates, count, mark);
	uint32 end = count_marks_below(split->candidates, count, (uint64) mark + 1);

	return (Group){split->candidates + start, end - start,
				   &split->splits_of_runs[start / SMALLEST_SPLIT]};
}

/* MOST_PARTS bounds the recursion. */
static bool
search_group(const Search *search, Group group, int next_part)
{
	const Part *part = &search->parts[next_part];
	Split *split = group.count >= SMALLEST_SPLIT && next_part < search->part_count
					   ? split_at(search->matcher, group, &part->place)
					   : NULL;

	if (split != NULL)
		return search_group(search, run_of(split, group.count, part->mark), next_part + 1) ||
			   search_group(search, run_of(split, group.count, NULL_MARK), next_part + 1);

	for (uint32 i = 0; i < group.count; i++)
	{
		CyValue element = cy_element(&search->matcher->elements, group.candidates[i].element);

		CHECK_FOR_INTERRUPTS();
		if (cy_equals(search->x, element, search->dialect) != CY_FALSE)
			return true;
	}
	return false;
}

CyOpenMatcher *
cy_open_matcher(CyValue list, bool only_doubtful)
{
	CyOpenMatcher *matcher = palloc(sizeof(CyOpenMatcher));
	Candidate *candidates = palloc(cy_count(list) * sizeof(Candidate));

	*matcher = (CyOpenMatcher){.context = CurrentMemoryContext,
							   .elements = cy_items(list),
							   .room = Min((int64) list.size * CANDIDATES_PER_BYTE,
										   (int64) (2 * CY_MAX_SIZE / sizeof(Candidate))),
							   .all = {.candidates = candidates, .splits = &matcher->splits}};
	for (uint32 i = 0; i < matcher->elements.count; i++)
	{
		CyValue element = cy_element(&matcher->elements, i);

		CHECK_FOR_INTERRUPTS();
		if (cy_is(element, K_CONTAINER) && !(only_doubtful && cy_equals_itself(element)))
			candidates[matcher->all.count++] = (Candidate){.element = i};
	}
	return matcher;
}

bool
cy_has_open_match(CyOpenMatcher *matcher, CyValue x, const CyDialect *dialect)
{
	Search search;

	search.matcher = matcher;
	search.x = x;
	search.dialect = dialect;
	search.part_count = 0;
	if (matcher->all.count >= SMALLEST_SPLIT)
		list_parts(&search, x, (Place){0});
	return search_group(&search, matcher->all, 0);
}

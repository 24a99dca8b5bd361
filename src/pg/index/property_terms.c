/*
 * property_terms.c
 *		A search as the keys of cypher_property_ops that a row must have.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "pg/index/property_terms.h"
#include "pg/index/search.h"
#include "semantics/access.h"
#include "temporal/calendar.h"
#include "value/container.h"
#include "value/names.h"

/* More keys of one container would hardly find fewer rows. */
#define MOST_KEYS_OF_A_VALUE 8

typedef struct Collector
{
	CyTerms *terms;
	int end;
} Collector;

static void
add_term(CyTerms *terms, CyKeyRange range)
{
	if (terms->count == terms->capacity)
	{
		terms->capacity *= 2;
		terms->terms = repalloc(terms->terms, terms->capacity * sizeof(CyTerm));
	}
	terms->terms[terms->count++] = (CyTerm){range, false};
}

static void
end_run(CyTerms *terms)
{
	if (terms->count > 0)
		terms->terms[terms->count - 1].ends_run = true;
}

static void
add_run_of_one(CyTerms *terms, CyKeyRange range)
{
	if (cy_compare_keys(&range.low, &range.high) >= 0)
		return;
	add_term(terms, range);
	end_run(terms);
}

static bool
collect_key(const CyKey *key, void *context)
{
	Collector *collector = context;

	add_term(collector->terms, cy_single_key_range(key));
	return collector->terms->count < collector->end;
}

static void
add_equality(CyTerms *terms, CyPathHash path, CyValue value)
{
	int start = terms->count;

	if (cy_is_null(value))
		return;
	cy_visit_telling_keys(path, value, collect_key,
						  &(Collector){terms, start + MOST_KEYS_OF_A_VALUE});
	if (terms->count == start)
		add_term(terms, cy_relation_range(path, CY_EQ, value));
}

static void
add_alternatives(CyTerms *terms, CyPathHash path, CyValue list)
{
	CyItems values = cy_items(list);

	for (uint32 i = 0; i < values.count; i++)
	{
		CHECK_FOR_INTERRUPTS();
		add_equality(terms, path, cy_element(&values, i));
		end_run(terms);
	}
}

/* The elements of a list, all at this path, or the values of a map, each under its key. */
static void
add_all(CyTerms *terms, CyPathHash path, CyValue container)
{
	CyItems values = cy_items(container);

	for (uint32 i = 0; i < Min(values.count, CY_MOST_SEARCH_VALUES); i++)
		add_equality(terms,
					 container.kind == CY_MAP ? cy_path_step(path, cy_entry_key(&values, i)) : path,
					 cy_element(&values, i));
	end_run(terms);
}

static void
add_properties(CyTerms *terms, CyPathHash path, CyValue map)
{
	CyItems wanted = cy_items(map);

	add_all(terms, path, map);
	if (terms->count == 0)
		add_run_of_one(terms, cy_path_range(path));
	else if (cy_names_component(cy_entry_key(&wanted, 0)))
		add_run_of_one(terms, cy_composite_range(path));
}

/* Both ends go in one term: on its own, each would read half of the path's keys. */
static void
add_range(CyTerms *terms, CyPathHash path, const CySearch *search)
{
	CyValue prefix = search->parts[CY_SEARCH_PREFIX];
	CyKeyRange range = cy_path_range(path);

	if (prefix.kind == CY_STRING)
		range = cy_prefix_range(path, prefix);
	else if (!cy_is_null(prefix))
		return;
	for (CySearchPart part = CY_SEARCH_BELOW; part <= CY_SEARCH_FROM; part++)
	{
		if (!cy_is_null(search->parts[part]))
			cy_intersect_ranges(&range, cy_relation_range(path, CY_LT + (part - CY_SEARCH_BELOW),
														  search->parts[part]));
	}
	add_run_of_one(terms, range);
}

/* The year that the first of these parts has, within the calendar, or else the fallback. */
static int64
year_of(const CySearch *search, CySearchPart inclusive, CySearchPart exclusive, int64 fallback)
{
	const CySearchPart parts[] = {CY_SEARCH_EQUALS, inclusive, exclusive};

	for (Size i = 0; i < lengthof(parts); i++)
	{
		CyValue year = search->parts[parts[i]];

		if (year.kind == CY_INTEGER)
			return Max(Min(year.integer, CY_MAX_YEAR), -CY_MAX_YEAR);
	}
	return fallback;
}

/*
 * Components have no keys, so a key that could be one also finds the values that could have it.
 * The year ascends with an instant's key, give or take a day for the offset.
 */
static void
add_owners_of_component(CyTerms *terms, CyPathHash owner, CyValue name, const CySearch *search)
{
	static const CyKind dated_kinds[] = {CY_DATETIME, CY_LOCALDATETIME, CY_DATE};
	int64 first_day;
	int64 end_day;

	if (!cy_is_name(name, "year"))
	{
		add_run_of_one(terms, cy_composite_range(owner));
		return;
	}
	first_day = cy_day_of(year_of(search, CY_SEARCH_FROM, CY_SEARCH_ABOVE, -CY_MAX_YEAR), 1, 1) - 1;
	end_day = cy_day_of(year_of(search, CY_SEARCH_TO, CY_SEARCH_BELOW, CY_MAX_YEAR), 12, 31) + 2;
	for (Size i = 0; i < lengthof(dated_kinds); i++)
		add_run_of_one(terms, cy_day_range(owner, dated_kinds[i], first_day, end_day));
}

static void
add_test(CyTerms *terms, CyPathHash path, const CySearch *search)
{
	const CyValue *parts = search->parts;

	if (!cy_is_null(parts[CY_SEARCH_EQUALS]))
		add_equality(terms, path, parts[CY_SEARCH_EQUALS]);
	else if (!cy_is_null(parts[CY_SEARCH_IN]))
		add_alternatives(terms, path, parts[CY_SEARCH_IN]);
	else if (!cy_is_null(parts[CY_SEARCH_ALL]))
	{
		add_all(terms, path, parts[CY_SEARCH_ALL]);
		terms->finds_all = cy_count(parts[CY_SEARCH_ALL]) == 0;
	}
	else if (!cy_is_null(parts[CY_SEARCH_HAS]))
		add_properties(terms, path, parts[CY_SEARCH_HAS]);
	else
		add_range(terms, path, search);
	end_run(terms);
}

CyTerms
cy_search_terms(CyValue search_map)
{
	CySearch search = cy_read_search(search_map);
	CyTerms terms = {.terms = palloc(4 * sizeof(CyTerm)), .capacity = 4};
	CyPathHash path = CY_ROOT_PATH;
	CyPathHash owner = CY_ROOT_PATH;
	CyValue step = cy_null();
	CyItems steps;

	terms.finds_all = cy_is_null(search.parts[CY_SEARCH_PATH]);
	if (terms.finds_all)
		return terms;

	steps = cy_items(search.parts[CY_SEARCH_PATH]);
	for (uint32 i = 0; i < steps.count; i++)
	{
		CHECK_FOR_INTERRUPTS();
		owner = path;
		step = cy_element(&steps, i);
		path = cy_path_step(path, step);
	}
	add_test(&terms, path, &search);
	if (!terms.finds_all && cy_names_component(step))
		add_owners_of_component(&terms, owner, step, &search);
	return terms;
}

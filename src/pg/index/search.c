/*
 * search.c
 *		Making searches, which a plan does once it knows the operands, and reading them.
 */
#include "postgres.h"

#include "utils/array.h"

#include "pg/catalog.h"
#include "pg/index/elements.h"
#include "pg/index/search.h"
#include "pg/types/native.h"
#include "semantics/order.h"
#include "value/builder.h"
#include "value/names.h"

/* A search of operands up to this size stays within the limits of a value. */
#define LARGEST_OPERAND (CY_MAX_SIZE / (2 * (Size) CY_MOST_SEARCH_VALUES))

static const struct
{
	const char *name;
	CyKinds kinds;
} parts[CY_SEARCH_PARTS] = {
	[CY_SEARCH_PATH] = {"path", K_LIST},  [CY_SEARCH_EQUALS] = {"equals", K_ANY},
	[CY_SEARCH_IN] = {"in", K_LIST},	  [CY_SEARCH_ALL] = {"all", K_LIST},
	[CY_SEARCH_HAS] = {"has", K_MAP},	  [CY_SEARCH_PREFIX] = {"prefix", K_ANY},
	[CY_SEARCH_BELOW] = {"below", K_ANY}, [CY_SEARCH_TO] = {"to", K_ANY},
	[CY_SEARCH_ABOVE] = {"above", K_ANY}, [CY_SEARCH_FROM] = {"from", K_ANY},
};

const char *
cy_search_part_name(CySearchPart part)
{
	return parts[part].name;
}

CySearch
cy_empty_search(void)
{
	CySearch search;

	for (CySearchPart part = 0; part < CY_SEARCH_PARTS; part++)
		search.parts[part] = cy_null();
	return search;
}

/* CY_SEARCH_PARTS if there is none. */
static CySearchPart
part_named(CyValue name)
{
	CySearchPart part = 0;

	while (part < CY_SEARCH_PARTS &&
		   !(name.kind == CY_STRING && cy_is_name(name, parts[part].name)))
		part++;
	return part;
}

CySearch
cy_read_search(CyValue map)
{
	CySearch search = cy_empty_search();
	CyItems entries = cy_items(map.kind == CY_MAP ? map : cy_empty_map());

	for (uint32 i = 0; i < entries.count; i++)
	{
		CySearchPart part = part_named(cy_entry_key(&entries, i));

		if (part < CY_SEARCH_PARTS && cy_is(cy_entry_value(&entries, i), parts[part].kinds))
			search.parts[part] = cy_entry_value(&entries, i);
	}
	return search;
}

CyValue
cy_write_search(const CySearch *search)
{
	CyMapBuilder map;

	cy_map_start(&map);
	for (CySearchPart part = 0; part < CY_SEARCH_PARTS; part++)
	{
		if (!cy_is_null(search->parts[part]))
			cy_map_put(&map, cy_cstring(parts[part].name), search->parts[part]);
	}
	return cy_map_finish(&map);
}

static bool
fits(CyValue operand)
{
	return operand.size <= LARGEST_OPERAND && cy_depth(operand) <= CY_MAX_DEPTH - 2;
}

/* The next values, as many as one search takes; null if one of them doesn't fit. */
static CyValue
take_values(CyElements *values)
{
	CyValue taken[CY_MOST_SEARCH_VALUES];
	uint32 count = 0;
	bool all_fit = true;

	while (count < CY_MOST_SEARCH_VALUES && cy_next_element(values, &taken[count]))
		all_fit &= fits(taken[count++]);
	return all_fit ? cy_list_of(taken, count) : cy_null();
}

void
cy_set_search_part(CySearch *search, CySearchPart part, CyValue operand)
{
	int inwards = part == CY_SEARCH_BELOW || part == CY_SEARCH_TO ? -1 : 1;

	if (fits(operand) &&
		(cy_is_null(search->parts[part]) || cy_order(operand, search->parts[part]) == inwards))
		search->parts[part] = operand;
}

/* search(path, name, operand, ...) */
CY_SQL_FUNCTION(cypher_search)
{
	CySearch search = cy_empty_search();

	cy_set_search_part(&search, CY_SEARCH_PATH, cy_native_arg(fcinfo, 0));
	for (int i = 1; i + 1 < PG_NARGS(); i += 2)
	{
		CySearchPart part = part_named(cy_native_arg(fcinfo, i));
		CyElements values;

		if (part == CY_SEARCH_ALL)
		{
			if (cy_start_elements(&values, fcinfo, i + 1))
				search.parts[part] = take_values(&values);
		}
		else if (part < CY_SEARCH_PARTS)
			cy_set_search_part(&search, part, cy_native_arg(fcinfo, i + 1));
	}
	return cy_to_datum(cy_write_search(&search));
}

/* searches(path, values), which between them find what equals any of a list or an array. */
CY_SQL_FUNCTION(cypher_searches)
{
	ArrayBuildState *searches = initArrayResult(cy_catalog().cypher, CurrentMemoryContext, false);
	CySearch search = cy_empty_search();
	CyElements values;
	bool is_list = cy_start_elements(&values, fcinfo, 1);

	cy_set_search_part(&search, CY_SEARCH_PATH, cy_native_arg(fcinfo, 0));

	/* What is no list is an error, for the rows that get to the query's own clause. */
	do
	{
		search.parts[CY_SEARCH_IN] = is_list ? take_values(&values) : cy_null();
		accumArrayResult(searches, cy_to_datum(cy_write_search(&search)), false,
						 searches->element_type, CurrentMemoryContext);
	} while (is_list && values.next < values.count);
	return makeArrayResult(searches, CurrentMemoryContext);
}

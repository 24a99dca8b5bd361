/*
 * map.c
 *		apoc.map's functions that build and read one level of a map.
 *
 * Wherever APOC asks for a map, a node or a relationship gives its properties.
 */
#include "postgres.h"

#include <unicode/uchar.h>

#include "miscadmin.h"

#include "functions/apoc/support.h"
#include "value/graph.h"
#include "value/utf8.h"

typedef struct Grouping
{
	CyItems rows;
	CyValue *keys; /* each row's, or null */
} Grouping;

static void
put_properties(CyMapBuilder *map, CyValue source)
{
	if (!cy_is_null(source))
		cy_map_put_all(map, cy_properties(source));
}

/* A key of any kind stands for its text, but null is left out. */
static void
put_by_text(CyMapBuilder *map, CyValue key, CyValue value)
{
	if (!cy_is_null(key))
		cy_map_put(map, cy_java_text(key), value);
}

/*
 * fromPairs and setPairs, and the like, share an implementation.  The variant is 1 if a map to
 * start from comes first.  Returns the other arguments.
 */
static const CyValue *
start_from_base(const CyCall *call, CyMapBuilder *map)
{
	cy_map_start(map);
	if (call->function->variant)
		put_properties(map, call->args[0]);
	return call->args + call->function->variant;
}

CY_FUNCTION(cy_apoc_merge)
{
	CyMapBuilder map;

	put_properties(&map, *start_from_base(call, &map));
	return cy_map_finish(&map);
}

CY_FUNCTION(cy_apoc_merge_list)
{
	CyItems maps = cy_elements_of_kinds(call, call->args[0], K_KEYED);
	CyMapBuilder map;

	if (cy_has_null_value(call->args[0]))
		return cy_null();
	cy_map_start(&map);
	for (uint32 i = 0; i < maps.count; i++)
		put_properties(&map, cy_element(&maps, i));
	return cy_map_finish(&map);
}

CY_FUNCTION(cy_apoc_set_key)
{
	CyMapBuilder map;
	const CyValue *args = start_from_base(call, &map);

	put_by_text(&map, args[0], args[1]);
	return cy_map_finish(&map);
}

CY_FUNCTION(cy_apoc_set_pairs)
{
	CyMapBuilder map;
	CyValue list = *start_from_base(call, &map);
	CyItems pairs = cy_elements_of_kinds(call, list, K_LIST);

	if (cy_has_null_value(list))
		return cy_null();
	for (uint32 i = 0; i < pairs.count; i++)
	{
		CyItems pair = cy_items(cy_element(&pairs, i));

		put_by_text(&map, cy_element_or_null(&pair, 0), cy_element_or_null(&pair, 1));
	}
	return cy_map_finish(&map);
}

CY_FUNCTION(cy_apoc_set_lists)
{
	CyMapBuilder map;
	const CyValue *args = start_from_base(call, &map);
	CyItems keys = cy_elements_of_kinds(call, args[0], K_STRING);
	CyItems values = cy_elements_of_kinds(call, args[1], K_ANY);

	if (cy_is_null(args[0]) || cy_is_null(args[1]) || keys.count != values.count)
		cy_refuse_argument(call, "lists", "The keys and the values must be lists of one size.");
	for (uint32 i = 0; i < keys.count; i++)
		put_by_text(&map, cy_element(&keys, i), cy_element(&values, i));
	return cy_map_finish(&map);
}

CY_FUNCTION(cy_apoc_set_values)
{
	CyMapBuilder map;
	CyItems items = cy_items(*start_from_base(call, &map));

	if (items.count % 2 != 0)
		cy_refuse_argument(call, "list", "Keys and values alternate, so its size must be even.");
	for (uint32 i = 0; i < items.count; i += 2)
		put_by_text(&map, cy_element(&items, i), cy_element(&items, i + 1));
	return cy_map_finish(&map);
}

/* The index of a key's entry, or -1.  The key may be null. */
static int
find_key(const CyItems *entries, CyValue key)
{
	CHECK_FOR_INTERRUPTS();
	return cy_is_null(key) ? -1 : cy_map_find(entries, key);
}

/* For get, mget and submap, whose first argument is the map and whose last is "fail". */
static CyValue
look_up(const CyCall *call, CyValue key, CyValue fallback)
{
	CyItems entries = cy_items(cy_properties(call->args[0]));
	int index = find_key(&entries, key);

	if (index >= 0)
		return cy_entry_value(&entries, index);
	if (cy_is_null(fallback) && call->args[3].boolean)
		cy_refuse_argument(call, psprintf("key \"%s\"", cy_string_for_message(cy_java_text(key))),
						   "The map lacks it, and no default is given.");
	return fallback;
}

CY_FUNCTION(cy_apoc_get)
{
	return look_up(call, call->args[1], call->args[2]);
}

CY_FUNCTION(cy_apoc_mget)
{
	CyItems keys = cy_elements_of_kinds(call, call->args[1], K_STRING);
	CyItems fallbacks = cy_elements_of_kinds(call, call->args[2], K_ANY);
	CyListBuilder result;

	cy_list_start(&result);
	for (uint32 i = 0; i < keys.count; i++)
		cy_list_append(&result,
					   look_up(call, cy_element(&keys, i), cy_element_or_null(&fallbacks, i)));
	return cy_list_finish(&result);
}

CY_FUNCTION(cy_apoc_submap)
{
	CyItems keys = cy_elements_of_kinds(call, call->args[1], K_STRING);
	CyItems fallbacks = cy_elements_of_kinds(call, call->args[2], K_ANY);
	CyMapBuilder map;

	cy_map_start(&map);
	for (uint32 i = 0; i < keys.count; i++)
	{
		CyValue key = cy_element(&keys, i);

		put_by_text(&map, key, look_up(call, key, cy_element_or_null(&fallbacks, i)));
	}
	return cy_map_finish(&map);
}

CY_FUNCTION(cy_apoc_values)
{
	CyItems keys = cy_elements_of_kinds(call, call->args[1], K_STRING);
	CyListBuilder result;
	CyItems entries;

	if (cy_is_null(call->args[0]))
		return keys.count == 0 ? cy_empty_list() : cy_null();

	entries = cy_items(cy_properties(call->args[0]));
	cy_list_start(&result);
	for (uint32 i = 0; i < keys.count; i++)
	{
		int index = find_key(&entries, cy_element(&keys, i));

		if (index >= 0 || call->args[2].boolean)
			cy_list_append(&result, cy_element_or_null(&entries, index));
	}
	return cy_list_finish(&result);
}

/* The text of what a row has under the call's key, or null. */
static CyValue
group_key(const CyCall *call, CyValue row)
{
	CyValue key = cy_null();

	CHECK_FOR_INTERRUPTS();
	if (cy_is(row, K_KEYED) && !cy_is_null(call->args[1]))
		key = cy_map_get(cy_properties(row), call->args[1]);
	return cy_is_null(key) ? key : cy_java_text(key);
}

static int
group_order(uint32 a, uint32 b, const void *context)
{
	const Grouping *grouping = context;

	return cy_order(grouping->keys[a], grouping->keys[b]);
}

CY_FUNCTION(cy_apoc_group_by_multi)
{
	Grouping grouping = {.rows = cy_items(call->args[0])};
	uint32 count = grouping.rows.count;
	CyMapBuilder map;
	uint32 *indexes;

	grouping.keys = palloc(count * sizeof(CyValue));
	for (uint32 i = 0; i < count; i++)
		grouping.keys[i] = group_key(call, cy_element(&grouping.rows, i));

	indexes = cy_sort_indexes(count, group_order, &grouping);
	cy_map_start(&map);
	for (uint32 start = 0, end = 0; start < count; start = end)
	{
		CyListBuilder group;

		cy_list_start(&group);
		while (end < count && group_order(indexes[start], indexes[end], &grouping) == 0)
			cy_list_append(&group, cy_element(&grouping.rows, indexes[end++]));
		put_by_text(&map, grouping.keys[indexes[start]], cy_list_finish(&group));
	}
	pfree(indexes);
	pfree(grouping.keys);
	return cy_map_finish(&map);
}

CY_FUNCTION(cy_apoc_group_by)
{
	CyItems rows = cy_items(call->args[0]);
	CyMapBuilder map;

	cy_map_start(&map);
	for (uint32 i = 0; i < rows.count; i++)
		put_by_text(&map, group_key(call, cy_element(&rows, i)), cy_element(&rows, i));
	return cy_map_finish(&map);
}

static UChar32
next_folded(const char **cursor)
{
	return u_tolower(u_toupper((UChar32) cy_utf8_next(cursor)));
}

int
cy_caseless_key_order(uint32 a, uint32 b, const void *entries)
{
	CyValue left = cy_entry_key(entries, a);
	CyValue right = cy_entry_key(entries, b);
	const char *x = left.body;
	const char *y = right.body;

	while (x < left.body + left.size && y < right.body + right.size)
	{
		int order = next_folded(&x) - next_folded(&y);

		CHECK_FOR_INTERRUPTS();
		if (order != 0)
			return order;
	}
	return (x < left.body + left.size) - (y < right.body + right.size);
}

CY_FUNCTION(cy_apoc_sorted_properties)
{
	CyItems entries = cy_items(cy_properties(call->args[0]));
	uint32 *indexes = call->args[1].boolean
						  ? cy_sort_indexes(entries.count, cy_caseless_key_order, &entries)
						  : NULL;
	CyListBuilder result;

	cy_list_start(&result);
	for (uint32 i = 0; i < entries.count; i++)
	{
		uint32 index = indexes ? indexes[i] : i;
		CyValue pair[] = {cy_entry_key(&entries, index), cy_entry_value(&entries, index)};

		cy_list_append_built(&result, cy_list_of(pair, lengthof(pair)));
	}
	return cy_list_finish(&result);
}

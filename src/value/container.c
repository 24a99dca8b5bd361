/*
 * container.c
 *		Look-ups in lists, paths and maps.
 */
#include "postgres.h"

#include "value/container.h"
#include "value/graph.h"

int
cy_map_find(const CyItems *map, CyValue key)
{
	uint32 low = 0;
	uint32 high = map->count;

	while (low < high)
	{
		uint32 middle = low + (high - low) / 2;
		CyValue candidate = cy_entry_key(map, middle);
		int order;

		/* The first byte settles most steps without a call. */
		if (key.size > 0 && candidate.size > 0 && key.body[0] != candidate.body[0])
			order = (uint8) key.body[0] - (uint8) candidate.body[0];
		else
			order = cy_string_order(key, candidate);

		if (order == 0)
			return (int) middle;
		if (order < 0)
			high = middle;
		else
			low = middle + 1;
	}
	return -1;
}

CyValue
cy_map_get(CyValue map, CyValue key)
{
	CyItems entries = cy_items(map);
	int index = cy_map_find(&entries, key);

	return index < 0 ? cy_null() : cy_entry_value(&entries, index);
}

bool
cy_has_null_value(CyValue container)
{
	CyItems items = cy_items(container);

	for (uint32 i = 0; i < items.count; i++)
	{
		if (cy_is_null(cy_element(&items, i)))
			return true;
	}
	return false;
}

uint32
cy_container_size(CyValue container)
{
	CyItems items = cy_items(container);

	return (uint32) (items.data - container.body) +
		   cy_item_start(&items, items.first + items.count);
}

int
cy_depth(CyValue value)
{
	if (cy_is(value, K_ENTITY))
		value = cy_properties(value);
	if (!cy_is(value, K_CONTAINER))
		return 0;
	return (value.format & CY_NESTED) ? cy_load16(value.body) : 1;
}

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
		int order = cy_key_order(key, cy_entry_key(map, middle));

		if (order == 0)
			return (int) middle;
		if (order < 0)
			high = middle;
		else
			low = middle + 1;
	}
	return -1 - (int) low;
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

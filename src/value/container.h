/*
 * container.h
 *		Reading lists, paths and maps in place.
 *
 * The body of a list or path:	[depth] count end[count] element[count]
 * The body of a map:			[depth] count end[2 * count] key[count] value[count]
 *
 * An end is the offset of an item's end from the first item.  The count and the ends take 1, 2 or
 * 4 bytes each, the fewest that hold the last end.  Keys are bare UTF-8 in code point order.  The
 * 16-bit depth is there only if it is above 1, and lets a builder enforce the nesting limit
 * without walking its elements.
 */
#ifndef CYPHER_CONTAINER_H
#define CYPHER_CONTAINER_H

#include "value/value.h"

/* The format bits of a container. */
#define CY_WIDTH_MASK 3
#define CY_NESTED 4

typedef struct CyItems
{
	const char *ends;
	const char *data;
	uint32 count; /* elements, or entries of a map */
	uint32 first; /* the first item that is no key */
	int width_log;
} CyItems;

static inline int
cy_width_log(uint64 data_size)
{
	return (data_size > PG_UINT8_MAX) + (data_size > PG_UINT16_MAX);
}

static inline uint32
cy_load_offset(const char *offsets, uint32 index, int width_log)
{
	if (width_log == 0)
		return (uint8) offsets[index];
	if (width_log == 1)
		return cy_load16(offsets + (Size) index * 2);
	return cy_load32(offsets + (Size) index * 4);
}

static inline CyItems
cy_items(CyValue container)
{
	const char *header = container.body + ((container.format & CY_NESTED) ? sizeof(uint16) : 0);
	CyItems items;

	items.width_log = container.format & CY_WIDTH_MASK;
	items.count = cy_load_offset(header, 0, items.width_log);
	items.first = container.kind == CY_MAP ? items.count : 0;
	items.ends = header + (1 << items.width_log);
	items.data = items.ends + ((Size) (items.first + items.count) << items.width_log);
	return items;
}

static inline uint32
cy_count(CyValue container)
{
	return cy_items(container).count;
}

static inline uint32
cy_item_start(const CyItems *items, uint32 index)
{
	return index == 0 ? 0 : cy_load_offset(items->ends, index - 1, items->width_log);
}

/* An element of a list or path, or a value of a map. */
static pg_attribute_always_inline CyValue
cy_element(const CyItems *items, uint32 index)
{
	uint32 start = cy_item_start(items, items->first + index);
	uint32 end = cy_load_offset(items->ends, items->first + index, items->width_log);

	return cy_decode(items->data + start, end - start);
}

/* The key of an entry, as a string. */
static inline CyValue
cy_entry_key(const CyItems *map, uint32 index)
{
	uint32 start = cy_item_start(map, index);

	return (CyValue){.body = map->data + start,
					 .size = cy_load_offset(map->ends, index, map->width_log) - start,
					 .kind = CY_STRING};
}

static inline CyValue
cy_entry_value(const CyItems *map, uint32 index)
{
	return cy_element(map, index);
}

/* As cy_string_order, but of any magnitude.  Keys tend to be short, or to differ early. */
static inline int
cy_key_order(CyValue a, CyValue b)
{
	uint32 common = Min(a.size, b.size);

	for (uint32 i = 0; i < common; i++)
	{
		if (a.body[i] != b.body[i])
			return (uint8) a.body[i] - (uint8) b.body[i];
		if (i == sizeof(uint64))
			return cy_string_order(a, b);
	}
	return (int) a.size - (int) b.size;
}

/* The index of a key's entry.  If it has none, -1 less the index that it would get. */
extern int cy_map_find(const CyItems *map, CyValue key);

/* The same, trying first where it was last found: one column's maps tend to have the same keys. */
static pg_attribute_always_inline int
cy_map_find_again(const CyItems *map, CyValue key, int *last_index)
{
	CyItems copy;
	int index = *last_index;

	if (likely((uint32) index < map->count && cy_key_order(cy_entry_key(map, index), key) == 0))
		return index;

	/* The caller's items stay in registers if their address isn't taken. */
	copy = *map;
	index = cy_map_find(&copy, key);
	if (index >= 0)
		*last_index = index;
	return index;
}

/* The value under a key, or null. */
extern CyValue cy_map_get(CyValue map, CyValue key);

extern bool cy_has_null_value(CyValue container);

/* The size of the container body that starts here. */
extern uint32 cy_container_size(CyValue container);

/* How many containers deep a value is; 0 for a scalar. */
extern int cy_depth(CyValue value);

#endif /* CYPHER_CONTAINER_H */

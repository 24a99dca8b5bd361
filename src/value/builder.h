/*
 * builder.h
 *		Building lists and maps, within the limits of size and depth.
 *
 * A finished container's body is one palloc'd chunk in the current memory context.
 */
#ifndef CYPHER_BUILDER_H
#define CYPHER_BUILDER_H

#include "lib/stringinfo.h"

#include "value/container.h"

/* Copies each element as it comes, into the memory context that was current at its start. */
typedef struct CyListBuilder
{
	StringInfoData data;
	uint32 *ends;
	uint32 count;
	uint32 capacity;
	int element_depth;
} CyListBuilder;

extern void cy_list_start(CyListBuilder *list);
extern void cy_list_append(CyListBuilder *list, CyValue element);

/* Appends the elements [from, to) of a list or path. */
extern void cy_list_append_range(CyListBuilder *list, CyValue source, uint32 from, uint32 to);

/* An element so far, valid until the builder next changes. */
static inline CyValue
cy_list_peek(const CyListBuilder *list, uint32 index)
{
	uint32 start = index == 0 ? 0 : list->ends[index - 1];

	return cy_decode(list->data.data + start, list->ends[index] - start);
}

/* The list so far; the builder stays usable. */
extern CyValue cy_list_snapshot(const CyListBuilder *list);

/* The list; frees the builder. */
extern CyValue cy_list_finish(CyListBuilder *list);

extern void cy_list_discard(CyListBuilder *list);

extern CyValue cy_list_of(const CyValue *elements, uint32 count);

/* The list with so many elements from an index replaced by one value, or by none. */
extern CyValue cy_list_splice(CyValue list, uint32 index, uint32 removed, const CyValue *inserted);

/* The keys of a map, as a list. */
extern CyValue cy_list_of_keys(CyValue map);

typedef struct CyEntry
{
	CyValue key;
	CyValue value;
	uint32 arrival;
} CyEntry;

/* Borrows keys and values until it finishes.  Of two entries with one key, the later wins. */
typedef struct CyMapBuilder
{
	CyEntry *entries;
	uint32 count;
	uint32 capacity;
	uint64 data_size;
	CyEntry first_entries[8];
} CyMapBuilder;

extern void cy_map_start(CyMapBuilder *map);
extern void cy_map_put(CyMapBuilder *map, CyValue key, CyValue value);
extern void cy_map_put_all(CyMapBuilder *map, CyValue source);

/* Puts the entries whose values are not null. */
extern void cy_map_put_present(CyMapBuilder *map, const CyItems *entries);
extern CyValue cy_map_finish(CyMapBuilder *map);

extern CyValue cy_empty_list(void);
extern CyValue cy_empty_map(void);

/* For code that lays a container out itself: writes the header, and leaves the ends and the data.
 */
extern CyValue cy_allocate_container(CyKind kind, uint32 count, uint64 data_size,
									 int element_depth);

static inline void
cy_store_offset(char *offsets, uint32 index, int width_log, uint32 offset)
{
	if (width_log == 0)
		offsets[index] = (char) offset;
	else if (width_log == 1)
		cy_store16(offsets + (Size) index * 2, (uint16) offset);
	else
		cy_store32(offsets + (Size) index * 4, offset);
}

/* The greater of a depth and an element's. */
static inline int
cy_deeper(int depth, CyValue element)
{
	return element.kind > CY_PATH ? depth : Max(depth, cy_depth(element));
}

#endif /* CYPHER_BUILDER_H */

/*
 * builder.c
 *		Building lists and maps.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "value/builder.h"
#include "value/errors.h"

#define FIRST_LIST_CAPACITY 16

CyValue
cy_allocate_container(CyKind kind, uint32 count, uint64 data_size, int element_depth)
{
	int width_log = cy_width_log(data_size);
	uint64 offsets = 1 + ((uint64) count << (kind == CY_MAP));
	Size depth_size = element_depth > 0 ? sizeof(uint16) : 0;
	uint64 size = depth_size + (offsets << width_log) + data_size;
	char *body;

	if (element_depth >= CY_MAX_DEPTH)
		cy_error_too_deep();
	cy_check_size(size);

	body = palloc(size);
	if (element_depth > 0)
		cy_store16(body, element_depth + 1);
	cy_store_offset(body + depth_size, 0, width_log, count);
	return (CyValue){.body = body,
					 .size = (uint32) size,
					 .kind = kind,
					 .format = width_log | (element_depth > 0 ? CY_NESTED : 0)};
}

void
cy_list_start(CyListBuilder *list)
{
	/* initStringInfo's kilobyte would weigh on an aggregate with many small groups. */
	list->data = (StringInfoData){.data = palloc(64), .maxlen = 64};
	list->ends = palloc(FIRST_LIST_CAPACITY * sizeof(uint32));
	list->count = 0;
	list->capacity = FIRST_LIST_CAPACITY;
	list->element_depth = 0;
}

/* Makes room for more elements, of this size in all. */
static inline void
reserve(CyListBuilder *list, uint32 count, uint32 size)
{
	uint64 total_count = (uint64) list->count + count;

	CHECK_FOR_INTERRUPTS();
	cy_check_size((uint64) list->data.len + size + total_count * sizeof(uint32));
	if (total_count > list->capacity)
	{
		list->capacity = Max(total_count, list->capacity * 2);
		list->ends = repalloc(list->ends, list->capacity * sizeof(uint32));
	}
	if (list->data.len + (int) size >= list->data.maxlen)
		enlargeStringInfo(&list->data, (int) size);
}

void
cy_list_append(CyListBuilder *list, CyValue element)
{
	uint32 size = cy_encoded_size(element);

	reserve(list, 1, size);
	cy_encode(list->data.data + list->data.len, element);
	list->data.len += (int) size;
	list->ends[list->count++] = list->data.len;
	list->element_depth = cy_deeper(list->element_depth, element);
}

void
cy_list_append_range(CyListBuilder *list, CyValue source, uint32 from, uint32 to)
{
	CyItems elements = cy_items(source);
	uint32 start;
	uint32 size;
	uint32 shift;
	uint32 *ends;

	if (from >= to)
		return;
	start = cy_item_start(&elements, from);
	size = cy_item_start(&elements, to) - start;
	reserve(list, to - from, size);

	memcpy(list->data.data + list->data.len, elements.data + start, size);
	shift = list->data.len - start;
	ends = list->ends + list->count;
	for (uint32 i = from; i < to; i++)
		ends[i - from] = cy_load_offset(elements.ends, i, elements.width_log) + shift;
	list->count += to - from;
	list->data.len += (int) size;

	for (uint32 i = from; (source.format & CY_NESTED) && i < to; i++)
		list->element_depth = cy_deeper(list->element_depth, cy_element(&elements, i));
}

CyValue
cy_list_snapshot(const CyListBuilder *list)
{
	CyValue result =
		cy_allocate_container(CY_LIST, list->count, list->data.len, list->element_depth);
	CyItems items = cy_items(result);

	for (uint32 i = 0; i < list->count; i++)
		cy_store_offset(unconstify(char *, items.ends), i, items.width_log, list->ends[i]);
	memcpy(unconstify(char *, items.data), list->data.data, list->data.len);
	return result;
}

CyValue
cy_list_finish(CyListBuilder *list)
{
	CyValue result = cy_list_snapshot(list);

	cy_list_discard(list);
	return result;
}

void
cy_list_discard(CyListBuilder *list)
{
	pfree(list->data.data);
	pfree(list->ends);
}

CyValue
cy_list_of(const CyValue *elements, uint32 count)
{
	CyListBuilder list;

	cy_list_start(&list);
	for (uint32 i = 0; i < count; i++)
		cy_list_append(&list, elements[i]);
	return cy_list_finish(&list);
}

CyValue
cy_list_splice(CyValue list, uint32 index, uint32 removed, const CyValue *inserted)
{
	CyListBuilder result;

	cy_list_start(&result);
	cy_list_append_range(&result, list, 0, index);
	if (inserted != NULL)
		cy_list_append(&result, *inserted);
	cy_list_append_range(&result, list, index + removed, cy_count(list));
	return cy_list_finish(&result);
}

CyValue
cy_list_of_keys(CyValue map)
{
	CyItems entries = cy_items(map);
	CyListBuilder keys;

	cy_list_start(&keys);
	for (uint32 i = 0; i < entries.count; i++)
		cy_list_append(&keys, cy_entry_key(&entries, i));
	return cy_list_finish(&keys);
}

void
cy_map_start(CyMapBuilder *map)
{
	map->entries = map->first_entries;
	map->count = 0;
	map->capacity = lengthof(map->first_entries);
	map->data_size = 0;
}

static inline int
entry_order(const CyEntry *a, const CyEntry *b)
{
	int order = cy_key_order(a->key, b->key);

	return order != 0 ? order : CY_COMPARE(a->arrival, b->arrival);
}

#define ST_SORT sort_entries
#define ST_ELEMENT_TYPE CyEntry
#define ST_COMPARE(a, b) entry_order(a, b)
#define ST_CHECK_FOR_INTERRUPTS
#define ST_SCOPE static
#define ST_DEFINE
#include "lib/sort_template.h"

/* Sorts the entries and drops those that a later one replaces. */
static void
settle_entries(CyMapBuilder *map)
{
	uint32 kept = 1;

	while (kept < map->count &&
		   cy_key_order(map->entries[kept - 1].key, map->entries[kept].key) < 0)
		kept++;
	if (kept >= map->count)
		return;

	kept = 0;
	sort_entries(map->entries, map->count);
	for (uint32 i = 0; i < map->count; i++)
	{
		const CyEntry *entry = &map->entries[i];

		if (i + 1 < map->count && cy_same_body(entry->key, entry[1].key))
			map->data_size -= entry->key.size + cy_encoded_size(entry->value);
		else
			map->entries[kept++] = *entry;
	}
	map->count = kept;
}

void
cy_map_put(CyMapBuilder *map, CyValue key, CyValue value)
{
	Assert(key.kind == CY_STRING);
	CHECK_FOR_INTERRUPTS();

	if (map->count == map->capacity)
	{
		Size size = (Size) map->count * sizeof(CyEntry);

		if (map->entries == map->first_entries)
			map->entries = memcpy(palloc(2 * size), map->first_entries, size);
		else
			map->entries = repalloc_huge(map->entries, 2 * size);
		map->capacity *= 2;
	}
	map->entries[map->count] = (CyEntry){key, value, map->count};
	map->count++;
	map->data_size += key.size + cy_encoded_size(value);

	/* Twice the limit, so that one full map can replace the entries of another. */
	cy_check_size((map->data_size + (uint64) map->count * 2 * sizeof(uint32)) / 2);
}

void
cy_map_put_all(CyMapBuilder *map, CyValue source)
{
	CyItems entries = cy_items(source);

	for (uint32 i = 0; i < entries.count; i++)
		cy_map_put(map, cy_entry_key(&entries, i), cy_entry_value(&entries, i));
}

void
cy_map_put_present(CyMapBuilder *map, const CyItems *entries)
{
	for (uint32 i = 0; i < entries->count; i++)
	{
		if (!cy_is_null(cy_entry_value(entries, i)))
			cy_map_put(map, cy_entry_key(entries, i), cy_entry_value(entries, i));
	}
}

CyValue
cy_map_finish(CyMapBuilder *map)
{
	int element_depth = 0;
	CyValue result;
	CyItems items;
	char *ends;
	char *next;

	settle_entries(map);
	for (uint32 i = 0; i < map->count; i++)
		element_depth = cy_deeper(element_depth, map->entries[i].value);

	result = cy_allocate_container(CY_MAP, map->count, map->data_size, element_depth);
	items = cy_items(result);
	ends = unconstify(char *, items.ends);
	next = unconstify(char *, items.data);
	for (uint32 i = 0; i < map->count; i++)
	{
		memcpy(next, map->entries[i].key.body, map->entries[i].key.size);
		next += map->entries[i].key.size;
		cy_store_offset(ends, i, items.width_log, (uint32) (next - items.data));
	}
	for (uint32 i = 0; i < map->count; i++)
	{
		next = cy_encode(next, map->entries[i].value);
		cy_store_offset(ends, map->count + i, items.width_log, (uint32) (next - items.data));
	}

	if (map->entries != map->first_entries)
		pfree(map->entries);
	return result;
}

CyValue
cy_empty_list(void)
{
	return cy_allocate_container(CY_LIST, 0, 0, 0);
}

CyValue
cy_empty_map(void)
{
	return cy_allocate_container(CY_MAP, 0, 0, 0);
}

/*
 * splice.c
 *		Changing a few entries of a map, by copying the bytes between them.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "value/builder.h"
#include "value/splice.h"

/* A container that is being filled in. */
typedef struct Output
{
	CyItems items;
	uint32 count;
	uint32 size;
} Output;

static inline uint32
item_size(const CyItems *items, uint32 index)
{
	return cy_item_start(items, index + 1) - cy_item_start(items, index);
}

/* Copies the items [from, to), keys or values. */
static inline void
copy_items(Output *out, const CyItems *source, uint32 from, uint32 to)
{
	uint32 start = cy_item_start(source, from);
	uint32 size = cy_item_start(source, to) - start;
	uint32 shift = out->size - start;
	char *ends = unconstify(char *, out->items.ends) + ((Size) out->count << out->items.width_log);

	memcpy(unconstify(char *, out->items.data) + out->size, source->data + start, size);
	if (source->width_log == 0 && out->items.width_log == 0)
	{
		for (uint32 i = from; i < to; i++)
			*ends++ = (char) ((uint8) source->ends[i] + shift);
	}
	else
	{
		for (uint32 i = from; i < to; i++)
			cy_store_offset(ends, i - from, out->items.width_log,
							cy_load_offset(source->ends, i, source->width_log) + shift);
	}
	out->count += to - from;
	out->size += size;
}

/* Writes the keys, or the values. */
static pg_attribute_always_inline void
write_items(Output *out, const CyItems *before, const CyChange *changes, uint32 count, bool keys)
{
	uint32 first = keys ? 0 : before->count;
	uint32 next = 0;

	for (const CyChange *change = changes; change < changes + count; change++)
	{
		char *to;

		copy_items(out, before, first + next, first + change->position);
		next = change->position + change->replaces;
		if (cy_is_null(change->value))
			continue;

		to = unconstify(char *, out->items.data) + out->size;
		if (keys)
			memcpy(to, change->key.body, change->key.size);
		out->size += keys ? change->key.size : (uint32) (cy_encode(to, change->value) - to);
		cy_store_offset(unconstify(char *, out->items.ends), out->count++, out->items.width_log,
						out->size);
	}
	copy_items(out, before, first + next, first + before->count);
}

static int
deepest_kept_value(const CyItems *before, const CyChange *changes, uint32 count)
{
	const CyChange *change = changes;
	int depth = 0;

	for (uint32 i = 0; i < before->count; i++)
	{
		while (change < changes + count && change->position + change->replaces <= i)
			change++;
		if (change == changes + count || change->position != i)
			depth = cy_deeper(depth, cy_entry_value(before, i));
	}
	return depth;
}

CyValue
cy_map_splice(CyValue map, CyChange *changes, uint32 count)
{
	CyItems before = cy_items(map);
	uint32 entry_count = before.count;
	uint64 data_size = cy_item_start(&before, 2 * before.count);
	int kept_depth = cy_depth(map) - 1;
	int removed_depth = 0;
	int added_depth = 0;
	CyValue result;
	Output out = {0};

	for (CyChange *change = changes; change < changes + count; change++)
	{
		int found = cy_map_find(&before, change->key);

		CHECK_FOR_INTERRUPTS();
		change->replaces = found >= 0;
		change->position = found >= 0 ? found : -1 - found;
		if (change->replaces)
		{
			entry_count--;
			data_size -= change->key.size + item_size(&before, before.count + found);
			removed_depth = cy_deeper(removed_depth, cy_entry_value(&before, found));
		}
		if (!cy_is_null(change->value))
		{
			entry_count++;
			data_size += change->key.size + cy_encoded_size(change->value);
			added_depth = cy_deeper(added_depth, change->value);
		}
	}
	if (removed_depth == kept_depth && added_depth < kept_depth)
		kept_depth = deepest_kept_value(&before, changes, count);

	result = cy_allocate_container(CY_MAP, entry_count, data_size, Max(kept_depth, added_depth));
	out.items = cy_items(result);
	write_items(&out, &before, changes, count, true);
	write_items(&out, &before, changes, count, false);
	return result;
}

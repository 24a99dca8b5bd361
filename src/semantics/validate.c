/*
 * validate.c
 *		Checks bytes that a client sent.  Nothing is read before its bounds are known.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "semantics/validate.h"
#include "spatial/point.h"
#include "temporal/temporal.h"
#include "value/container.h"
#include "value/graph.h"
#include "value/utf8.h"
#include "value/uuid.h"
#include "value/vector.h"

/* room is how many more levels of containers may follow. */
static bool is_valid(const char *stored, Size size, int room);

/* Whether a container's header, ends and data lie within its body, which may go on past them. */
static bool
frame_fits(CyValue container)
{
	int width_log = container.format & CY_WIDTH_MASK;
	Size depth_size = (container.format & CY_NESTED) ? sizeof(uint16) : 0;
	uint64 header_size = depth_size + ((Size) 1 << width_log);
	uint64 ends;

	if (width_log == CY_WIDTH_MASK || container.size < header_size)
		return false;
	ends = (uint64) cy_load_offset(container.body + depth_size, 0, width_log)
		   << (container.kind == CY_MAP);
	if (container.size < header_size + (ends << width_log))
		return false;
	return ends == 0 || cy_load_offset(container.body + header_size, ends - 1, width_log) <=
							container.size - header_size - (ends << width_log);
}

static bool
is_valid_container(CyValue container, int room)
{
	CyItems items;
	uint32 data_size;
	int element_depth = 0;

	check_stack_depth();
	if (room == 0 || !frame_fits(container) || cy_container_size(container) != container.size)
		return false;
	items = cy_items(container);
	data_size = cy_item_start(&items, items.first + items.count);
	if (items.width_log != cy_width_log(data_size))
		return false;

	for (uint32 i = 0; i < items.first + items.count; i++)
	{
		uint32 start = cy_item_start(&items, i);
		uint32 end = cy_item_start(&items, i + 1);

		CHECK_FOR_INTERRUPTS();
		if (start > end || end > data_size)
			return false;
		if (i < items.first)
		{
			if (!cy_utf8_is_valid(items.data + start, end - start) ||
				(i > 0 &&
				 cy_string_order(cy_entry_key(&items, i - 1), cy_entry_key(&items, i)) >= 0))
				return false;
		}
		else if (is_valid(items.data + start, end - start, room - 1))
			element_depth = Max(element_depth, cy_depth(cy_element(&items, i - items.first)));
		else
			return false;
	}
	return cy_depth(container) == element_depth + 1 &&
		   (element_depth > 0) == ((container.format & CY_NESTED) != 0);
}

static bool
is_valid_label_set(const char *stored, Size size)
{
	CyItems labels;

	if (!is_valid(stored, size, 1) || cy_decode(stored, size).kind != CY_LIST)
		return false;
	labels = cy_items(cy_decode(stored, size));
	for (uint32 i = 0; i < labels.count; i++)
	{
		if (cy_element(&labels, i).kind != CY_STRING ||
			(i > 0 && cy_string_order(cy_element(&labels, i - 1), cy_element(&labels, i)) >= 0))
			return false;
	}
	return true;
}

static bool
is_valid_entity(CyValue entity, int room)
{
	uint32 ids_size = cy_ids_size(entity.kind);
	CyValue properties;
	const char *rest;
	Size rest_size;

	if (entity.size <= ids_size || (uint8) entity.body[ids_size] >> CY_FORMAT_BITS != CY_MAP ||
		!frame_fits(cy_decode(entity.body + ids_size, entity.size - ids_size)))
		return false;
	properties = cy_properties(entity);
	if (!is_valid_container(properties, room) || cy_has_null_value(properties))
		return false;

	rest = properties.body + properties.size;
	rest_size = entity.body + entity.size - rest;
	return entity.kind == CY_NODE ? is_valid_label_set(rest, rest_size)
								  : cy_utf8_is_valid(rest, rest_size);
}

/* A boolean, number or null is valid if it would be written the same way. */
static bool
is_valid_inline(const char *stored, Size size)
{
	char padded[1 + sizeof(int64)] = {0};
	char canonical[sizeof(padded)];

	if (size > sizeof(padded))
		return false;
	memcpy(padded, stored, size);
	return cy_encode(canonical, cy_decode(padded, size)) == canonical + size &&
		   memcmp(canonical, stored, size) == 0;
}

static bool
is_valid(const char *stored, Size size, int room)
{
	CyValue value;

	if (size == 0 || size - 1 > CY_MAX_SIZE)
		return false;
	if ((uint8) stored[0] >= CY_TAG(CY_BOOLEAN, 0) && (uint8) stored[0] < CY_TAG(CY_VECTOR, 0))
		return is_valid_inline(stored, size);

	value = cy_decode(stored, size);
	if (cy_is(value, K_CONTAINER))
		return is_valid_container(value, room) &&
			   (value.kind != CY_PATH || (cy_alternates(value) && cy_first_gap(value) == 0));
	if (value.format != 0)
		return false;
	if (cy_is(value, K_ENTITY))
		return is_valid_entity(value, room);
	if (value.kind == CY_STRING)
		return cy_utf8_is_valid(value.body, value.size);
	if (value.kind == CY_POINT)
		return cy_point_is_valid(value);
	if (value.kind == CY_VECTOR)
		return cy_vector_is_valid(value);
	if (value.kind == CY_UUID)
		return value.size == CY_UUID_SIZE;
	return cy_is(value, K_INSTANT | K_DURATION) && cy_temporal_is_valid(value);
}

bool
cy_is_valid_encoding(const char *stored, Size size)
{
	return is_valid(stored, size, CY_MAX_DEPTH);
}

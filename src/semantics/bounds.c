/*
 * bounds.c
 *		Where in the total order the values lie for which a three-valued operator can be true.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "semantics/bounds.h"
#include "semantics/order.h"
#include "spatial/point.h"
#include "temporal/temporal.h"
#include "value/builder.h"
#include "value/graph.h"
#include "value/utf8.h"
#include "value/uuid.h"
#include "value/vector.h"

#define FIRST_AFTER_SURROGATES 0xE000

static CyValue
bare_entity(CyKind kind, int64 id)
{
	if (kind == CY_NODE)
		return cy_node(cy_integer(id), cy_empty_list(), cy_empty_map());
	return cy_relationship(cy_integer(id), cy_cstring(""), cy_integer(0), cy_integer(0),
						   cy_empty_map());
}

CyValue
cy_kind_floor(CyKind rank)
{
	switch (rank)
	{
		case CY_MAP:
			return cy_empty_map();
		case CY_NODE:
		case CY_RELATIONSHIP:
			return bare_entity(rank, PG_INT64_MIN);
		case CY_LIST:
			return cy_empty_list();
		case CY_PATH:
			return cy_path(cy_list_of((CyValue[]){cy_kind_floor(CY_NODE)}, 1));
		case CY_VECTOR:
			return cy_first_vector();
		case CY_POINT:
			return cy_first_point();
		case CY_DURATION:
			return cy_last_instant(CY_LOCALTIME);
		case CY_STRING:
			return cy_cstring("");
		case CY_BOOLEAN:
			return cy_boolean(false);
		case CY_UUID:
			return cy_uuid(0, 0);
		case CY_INTEGER:
			return cy_float(-INFINITY);
		default:
			return cy_first_instant(rank);
	}
}

static CyKind
next_rank(CyKind rank)
{
	CyKind next = CY_MAP;

	while (next < CY_LAST_KIND && cy_rank_position(next) != cy_rank_position(rank) + 1)
		next++;
	return next;
}

CyValue
cy_kind_ceiling(CyKind rank)
{
	if (rank == CY_INTEGER)
		return cy_float(NAN);
	if (rank == CY_BOOLEAN)
		return cy_boolean(true);
	if (rank == CY_UUID)
		return cy_uuid(PG_UINT64_MAX, PG_UINT64_MAX);
	if (CY_KIND_BIT(rank) & K_ENTITY)
		return bare_entity(rank, PG_INT64_MAX);
	if (CY_KIND_BIT(rank) & K_INSTANT & ~K_DATETIME)
		return cy_last_instant(rank);
	return cy_kind_floor(next_rank(rank));
}

CyValue
cy_prefix_ceiling(CyValue prefix)
{
	for (uint32 size = prefix.size; size-- > 0;)
	{
		const char *character = prefix.body + size;
		pg_wchar next;
		StringInfoData ceiling;

		if (cy_utf8_is_continuation(*character) ||
			(next = cy_utf8_next(&character) + 1) > CY_LAST_CODE_POINT)
			continue;
		initStringInfo(&ceiling);
		appendBinaryStringInfo(&ceiling, prefix.body, (int) size);
		cy_utf8_append(&ceiling, is_utf16_surrogate_first(next) ? FIRST_AFTER_SURROGATES : next);
		return cy_string(ceiling.data, ceiling.len);
	}
	return cy_kind_ceiling(CY_STRING);
}

static bool
has_path_shape(CyValue container)
{
	return container.kind != CY_MAP && cy_alternates(container);
}

uint32
cy_count_path_shapes(CyValue value)
{
	uint32 count = 0;
	CyItems items;

	if (!cy_is(value, K_CONTAINER))
		return 0;
	if (has_path_shape(value))
		return 1;

	check_stack_depth();
	items = cy_items(value);
	for (uint32 i = 0; i < items.count; i++)
		count += cy_count_path_shapes(cy_element(&items, i));
	return count;
}

/* Relationships are equal by id alone, so even a list whose ends don't join can equal a path. */
static CyValue
as_path(CyValue alternating)
{
	CyItems items = cy_items(alternating);
	CyListBuilder joined;

	cy_list_start(&joined);
	for (uint32 i = 0; i < items.count; i++)
	{
		CyValue element = cy_element(&items, i);

		if (element.kind == CY_RELATIONSHIP)
			element = cy_relationship(
				cy_integer(cy_entity_id(element)), cy_relationship_type(element),
				cy_integer(cy_entity_id(cy_element(&items, i - 1))),
				cy_integer(cy_entity_id(cy_element(&items, i + 1))), cy_properties(element));
		cy_list_append(&joined, element);
	}
	return cy_path(cy_list_finish(&joined));
}

static CyValue
reshape(CyValue value, int64 *choices)
{
	CyItems items;
	CyListBuilder list;
	CyMapBuilder map;

	if (!cy_is(value, K_CONTAINER))
		return value;
	if (has_path_shape(value))
	{
		bool wants_path = *choices & 1;

		*choices >>= 1;
		value.kind = CY_LIST;
		return wants_path ? as_path(value) : value;
	}

	check_stack_depth();
	items = cy_items(value);
	if (value.kind == CY_MAP)
	{
		cy_map_start(&map);
		for (uint32 i = 0; i < items.count; i++)
			cy_map_put(&map, cy_entry_key(&items, i), reshape(cy_element(&items, i), choices));
		return cy_map_finish(&map);
	}
	cy_list_start(&list);
	for (uint32 i = 0; i < items.count; i++)
		cy_list_append(&list, reshape(cy_element(&items, i), choices));
	return cy_list_finish(&list);
}

CyValue
cy_with_path_shapes(CyValue value, int64 choices)
{
	return cy_count_path_shapes(value) == 0 ? value : reshape(value, &choices);
}

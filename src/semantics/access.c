/*
 * access.c
 *		Reading and replacing the parts of a value.
 */
#include "postgres.h"

#include "semantics/access.h"
#include "spatial/point.h"
#include "temporal/temporal.h"
#include "value/builder.h"
#include "value/errors.h"
#include "value/graph.h"
#include "value/splice.h"

/* A negative index counts from the end. */
static int64
absolute_index(int64 index, uint32 count)
{
	return index < 0 ? index + count : index;
}

CyValue
cy_subscript(CyValue value, CyValue key)
{
	if (key.kind == CY_STRING)
	{
		if (value.kind == CY_MAP)
			return cy_map_get(value, key);
		if (cy_is(value, K_ENTITY))
			return cy_map_get(cy_properties(value), key);
		if (value.kind == CY_POINT)
			return cy_point_component(value, key);
		if (cy_is(value, K_COMPOSITE))
			return cy_temporal_component(value, key);
	}
	else if (key.kind == CY_INTEGER && value.kind == CY_LIST)
	{
		CyItems elements = cy_items(value);
		int64 index = absolute_index(key.integer, elements.count);

		return index >= 0 && index < elements.count ? cy_element(&elements, index) : cy_null();
	}

	if (cy_is_null(value) || cy_is_null(key))
		return cy_null();
	ereport(ERROR,
			(errcode(ERRCODE_DATATYPE_MISMATCH),
			 errmsg("cannot subscript %s with %s", cy_describe_kinds(CY_KIND_BIT(value.kind)),
					cy_describe_kinds(CY_KIND_BIT(key.kind))),
			 errdetail("A list takes an integer; a map, node, relationship, temporal or "
					   "point takes a string.")));
}

bool
cy_names_component(CyValue key)
{
	return key.kind == CY_STRING &&
		   (cy_names_point_component(key) || cy_names_temporal_component(key));
}

static uint32
slice_bound(CyValue bound, uint32 count)
{
	int64 index = absolute_index(cy_expect(bound, K_INTEGER, "a slice's bound").integer, count);

	return (uint32) Min(Max(index, 0), count);
}

CyValue
cy_slice(CyValue list, CyValue from, CyValue to)
{
	CyListBuilder result;
	uint32 count;

	if (cy_is_null(list) || cy_is_null(from) || cy_is_null(to))
		return cy_null();
	count = cy_count(cy_expect(list, K_LIST, "the operand of a slice"));

	cy_list_start(&result);
	cy_list_append_range(&result, list, slice_bound(from, count), slice_bound(to, count));
	return cy_list_finish(&result);
}

static CyValue
replace_element(CyValue list, CyValue key, CyValue element)
{
	uint32 count = cy_count(list);
	int64 index = absolute_index(cy_expect(key, K_INTEGER, "a list's index").integer, count);

	if (index < 0 || index >= count)
		ereport(ERROR, (errcode(ERRCODE_INVALID_PARAMETER_VALUE),
						errmsg("index %lld is out of range for a list of size %u",
							   (long long) key.integer, count),
						errhint("Use + to append to a list.")));

	return cy_list_splice(list, index, 1, &element);
}

/* A null target is an empty map. */
static CyValue
change_properties(CyValue target, CyChange *changes, uint32 count)
{
	if (cy_is(target, K_ENTITY))
		return cy_with_properties(target, cy_map_splice(cy_properties(target), changes, count));
	return cy_map_splice(cy_is_null(target) ? cy_empty_map() : target, changes, count);
}

CyValue
cy_assign(CyValue target, CyValue key, CyValue part)
{
	if (target.kind == CY_LIST)
		return replace_element(target, key, part);
	cy_expect(target, K_KEYED | K_LIST | K_NULL, "the target of an assignment");
	return change_properties(
		target, &(CyChange){.key = cy_expect(key, K_STRING, "a map's key"), .value = part}, 1);
}

CyValue
cy_merge(CyValue target, CyValue changes)
{
	CyChange few[4];
	CyChange *listed = few;
	CyItems entries;

	cy_expect(target, K_KEYED | K_NULL, "the target of a merge");
	if (cy_is_null(changes))
		return target;
	entries = cy_items(cy_properties(cy_expect(changes, K_KEYED, "the changes of a merge")));

	if (entries.count > lengthof(few))
		listed = palloc_extended(entries.count * sizeof(CyChange), MCXT_ALLOC_HUGE);
	for (uint32 i = 0; i < entries.count; i++)
	{
		listed[i].key = cy_entry_key(&entries, i);
		listed[i].value = cy_entry_value(&entries, i);
	}
	target = change_properties(target, listed, entries.count);
	if (listed != few)
		pfree(listed);
	return target;
}

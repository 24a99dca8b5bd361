/*
 * kinds.c
 *		apoc.meta.cypher's names of types, and apoc.convert's tests of kind.
 */
#include "postgres.h"

#include "functions/apoc/support.h"
#include "value/graph.h"
#include "value/names.h"

/* APOC judges a list by so many of its elements. */
#define SAMPLED_ELEMENTS 10

#define TYPE_NAMES(name)                                                                           \
	{                                                                                              \
		name, "LIST OF " name                                                                      \
	}

static const struct
{
	const char *alone;
	const char *in_list;
} type_names[CY_LAST_KIND + 1] = {
	[CY_MAP] = TYPE_NAMES("MAP"),
	[CY_NODE] = TYPE_NAMES("NODE"),
	[CY_RELATIONSHIP] = TYPE_NAMES("RELATIONSHIP"),
	[CY_LIST] = {"LIST OF ANY", "LIST OF LIST"},
	[CY_PATH] = TYPE_NAMES("PATH"),
	[CY_POINT] = TYPE_NAMES("POINT"),
	[CY_DATETIME] = TYPE_NAMES("DATE_TIME"),
	[CY_LOCALDATETIME] = TYPE_NAMES("LOCAL_DATE_TIME"),
	[CY_DATE] = TYPE_NAMES("DATE"),
	[CY_TIME] = TYPE_NAMES("TIME"),
	[CY_LOCALTIME] = TYPE_NAMES("LOCAL_TIME"),
	[CY_DURATION] = TYPE_NAMES("DURATION"),
	[CY_STRING] = TYPE_NAMES("STRING"),
	[CY_BOOLEAN] = TYPE_NAMES("BOOLEAN"),
	[CY_INTEGER] = TYPE_NAMES("INTEGER"),
	[CY_FLOAT] = TYPE_NAMES("FLOAT"),
	[CY_NULL] = TYPE_NAMES("NULL"),
	[CY_VECTOR] = TYPE_NAMES("VECTOR"),
	[CY_UUID] = TYPE_NAMES("UUID"),
};

static const char *
type_name(CyValue value)
{
	CyItems elements;
	CyKind kind;

	if (value.kind != CY_LIST || cy_count(value) == 0)
		return type_names[value.kind].alone;

	elements = cy_items(value);
	kind = cy_element(&elements, 0).kind;
	for (uint32 i = 1; i < Min(elements.count, SAMPLED_ELEMENTS); i++)
		if (cy_element(&elements, i).kind != kind)
			return type_names[CY_LIST].alone;
	return type_names[kind].in_list;
}

CY_FUNCTION(cy_apoc_type)
{
	return cy_cstring(type_name(call->args[0]));
}

CY_FUNCTION(cy_apoc_is_type)
{
	return cy_boolean(cy_is_name(call->args[1], type_name(call->args[0])));
}

CY_FUNCTION(cy_apoc_types)
{
	CyItems entries =
		cy_is(call->args[0], K_KEYED) ? cy_items(cy_properties(call->args[0])) : (CyItems){0};
	CyMapBuilder map;

	cy_map_start(&map);
	for (uint32 i = 0; i < entries.count; i++)
		cy_map_put(&map, cy_entry_key(&entries, i),
				   cy_cstring(type_name(cy_entry_value(&entries, i))));
	return cy_map_finish(&map);
}

CY_FUNCTION(cy_apoc_to_map)
{
	return cy_is(call->args[0], K_KEYED) ? cy_properties(call->args[0]) : cy_null();
}

/* The variant is the kind. */
CY_FUNCTION(cy_apoc_if_of_kind)
{
	return call->args[0].kind == call->function->variant ? call->args[0] : cy_null();
}

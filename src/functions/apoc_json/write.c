/*
 * write.c
 *		apoc.convert.toJson.
 *
 * Unlike the cast to json, it writes UTF-8 with no spaces, floats as Cypher prints them, and APOC's
 * own forms of points and graph values.
 */
#include "postgres.h"

#include "functions/apoc/support.h"
#include "spatial/crs.h"
#include "syntax/lexer.h"
#include "value/graph.h"
#include "value/text_builder.h"
#include "value/vector.h"

static void write_value(StringInfo out, CyValue value);

static void
write_string(StringInfo out, CyValue string)
{
	uint32 copied = 0;

	appendStringInfoChar(out, '"');
	for (uint32 i = 0; i < string.size; i++)
	{
		char byte = string.body[i];
		const char *escaped;

		if ((uint8) byte >= ' ' && byte != '"' && byte != '\\')
			continue;
		cy_text_append(out, cy_string_part(string, copied, i));
		copied = i + 1;
		if (byte != '\0' && (escaped = strchr(CY_ESCAPED_CHARACTERS, byte)) != NULL)
			appendStringInfo(out, "\\%c", CY_ESCAPE_LETTERS[escaped - CY_ESCAPED_CHARACTERS]);
		else
			appendStringInfo(out, "\\u%04X", byte);
	}
	cy_text_append(out, cy_string_part(string, copied, string.size));
	appendStringInfoChar(out, '"');
}

/* A member that is not an object's first. */
static void
write_member(StringInfo out, const char *name, CyValue value)
{
	appendStringInfo(out, ",\"%s\":", name);
	write_value(out, value);
}

static void
write_unless_empty(StringInfo out, const char *name, CyValue container)
{
	if (cy_count(container) > 0)
		write_member(out, name, container);
}

static void
open_entity(StringInfo out, int64 id, const char *type)
{
	appendStringInfo(out, "{\"id\":\"%lld\",\"type\":\"%s\"", (long long) id, type);
}

/* A relationship has only the ids of its nodes. */
static void
write_entity(StringInfo out, CyValue entity)
{
	open_entity(out, cy_entity_id(entity), entity.kind == CY_NODE ? "node" : "relationship");
	if (entity.kind == CY_NODE)
		write_unless_empty(out, "labels", cy_labels(entity));
	else
	{
		write_member(out, "label", cy_relationship_type(entity));
		appendStringInfoString(out, ",\"start\":");
		open_entity(out, cy_start_id(entity), "node");
		appendStringInfoString(out, "},\"end\":");
		open_entity(out, cy_end_id(entity), "node");
		appendStringInfoChar(out, '}');
	}
	write_unless_empty(out, "properties", cy_properties(entity));
	appendStringInfoChar(out, '}');
}

static void
write_point(StringInfo out, CyValue point)
{
	const CyCrs *crs = cy_point_crs(point);
	bool is_geographic = crs->is_geographic;

	appendStringInfo(out, "{\"crs\":\"%s\"", crs->name);
	write_member(out, is_geographic ? "latitude" : "x",
				 cy_float(cy_point_coordinate(point, is_geographic)));
	write_member(out, is_geographic ? "longitude" : "y",
				 cy_float(cy_point_coordinate(point, !is_geographic)));
	write_member(out, is_geographic ? "height" : "z",
				 crs->dimensions > 2 ? cy_float(cy_point_coordinate(point, 2)) : cy_null());
	appendStringInfoChar(out, '}');
}

static void
write_container(StringInfo out, CyValue container)
{
	bool is_map = container.kind == CY_MAP;
	CyItems items = cy_items(container);

	check_stack_depth();
	appendStringInfoChar(out, is_map ? '{' : '[');
	for (uint32 i = 0; i < items.count; i++)
	{
		cy_text_append(out, cy_string(",", i > 0));
		if (is_map)
		{
			write_string(out, cy_entry_key(&items, i));
			appendStringInfoChar(out, ':');
		}
		write_value(out, cy_element(&items, i));
	}
	appendStringInfoChar(out, is_map ? '}' : ']');
}

static void
write_vector(StringInfo out, CyValue vector)
{
	for (int i = 0; i < cy_vector_dimension(vector); i++)
	{
		appendStringInfoChar(out, i == 0 ? '[' : ',');
		write_value(out, cy_vector_printed_coordinate(vector, i));
	}
	appendStringInfoChar(out, ']');
}

static void
write_value(StringInfo out, CyValue value)
{
	if (cy_is(value, K_CONTAINER))
		write_container(out, value);
	else if (cy_is(value, K_ENTITY))
		write_entity(out, value);
	else if (value.kind == CY_POINT)
		write_point(out, value);
	else if (value.kind == CY_VECTOR)
		write_vector(out, value);
	else if (value.kind == CY_STRING)
		write_string(out, value);
	else if (cy_is(value, K_NULL | K_BOOLEAN | K_INTEGER) ||
			 (value.kind == CY_FLOAT && isfinite(value.real)))
		cy_append_java_text(out, value);
	else
	{
		appendStringInfoChar(out, '"');
		cy_append_java_text(out, value);
		appendStringInfoChar(out, '"');
	}
}

CY_FUNCTION(cy_apoc_to_json)
{
	StringInfoData text;

	initStringInfo(&text);
	write_value(&text, call->args[0]);
	return cy_text_finish(&text);
}

static void
write_caseless_map(StringInfo out, CyValue map)
{
	CyItems entries = cy_items(map);
	uint32 *indexes = cy_sort_indexes(entries.count, cy_caseless_key_order, &entries);

	check_stack_depth();
	appendStringInfoChar(out, '{');
	for (uint32 i = 0; i < entries.count; i++)
	{
		CyValue value = cy_entry_value(&entries, indexes[i]);

		cy_text_append(out, cy_string(",", i > 0));
		write_string(out, cy_entry_key(&entries, indexes[i]));
		appendStringInfoChar(out, ':');
		(value.kind == CY_MAP ? write_caseless_map : write_value)(out, value);
	}
	appendStringInfoChar(out, '}');
	pfree(indexes);
}

CY_FUNCTION(cy_apoc_to_sorted_json)
{
	StringInfoData text;

	initStringInfo(&text);
	(call->args[1].boolean ? write_caseless_map : write_value)(&text, cy_properties(call->args[0]));
	return cy_text_finish(&text);
}

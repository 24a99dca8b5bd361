/*
 * typed_json_out.c
 *		cypher.to_typed_json.
 */
#include "postgres.h"

#include "miscadmin.h"
#include "utils/jsonb.h"

#include "pg/datum.h"
#include "pg/types/typed_json.h"
#include "semantics/strings.h"
#include "syntax/wkt.h"
#include "temporal/instant.h"
#include "value/container.h"
#include "value/graph.h"
#include "value/text_builder.h"
#include "value/utf8.h"
#include "value/vector.h"

/* An object's header, its four entries and its own, its two keys, and a type's name. */
#define LEAST_ENVELOPE_SIZE (6 * sizeof(JEntry) + sizeof(CY_TYPE_KEY CY_VALUE_KEY "Map"))

const char *const cy_json_type_names[CY_LAST_KIND + 1] = {[CY_MAP] = "Map",
														  [CY_NODE] = "Node",
														  [CY_RELATIONSHIP] = "Relationship",
														  [CY_LIST] = "List",
														  [CY_PATH] = "Path",
														  [CY_POINT] = "Point",
														  [CY_DATETIME] = "ZonedDateTime",
														  [CY_LOCALDATETIME] = "LocalDateTime",
														  [CY_DATE] = "Date",
														  [CY_TIME] = "Time",
														  [CY_LOCALTIME] = "LocalTime",
														  [CY_DURATION] = "Duration",
														  [CY_STRING] = "String",
														  [CY_BOOLEAN] = "Boolean",
														  [CY_INTEGER] = "Integer",
														  [CY_FLOAT] = "Float",
														  [CY_NULL] = "Null",
														  [CY_VECTOR] = "Vector",
														  [CY_UUID] = "UUID"};

static const char *const coordinate_type_names[CY_COORDINATE_TYPES] = {
	"INT8", "INT16", "INT32", "INT64", "FLOAT32", "FLOAT64"};

typedef void (*Writer)(JsonbParseState **json, JsonbIteratorToken role, CyValue value);

static JsonbValue *write_envelope(JsonbParseState **json, CyValue value);

static void
write_typed(JsonbParseState **json, JsonbIteratorToken role, CyValue value)
{
	write_envelope(json, value);
}

/* Any scalar, as a JSON string. */
static void
write_text(JsonbParseState **json, JsonbIteratorToken role, CyValue scalar)
{
	JsonbValue text = {.type = jbvString};
	CyValue string = cy_scalar_to_string(scalar);

	/* It was printed into a buffer many times its size. */
	if (scalar.kind != CY_STRING)
	{
		char *buffer = unconstify(char *, string.body);

		string = cy_copy(string);
		pfree(buffer);
	}
	text.val.string.val = unconstify(char *, cy_string_to_server(string, &text.val.string.len));
	pushJsonbValue(json, role, &text);
}

static void
write_key(JsonbParseState **json, const char *key)
{
	write_text(json, WJB_KEY, cy_cstring(key));
}

static void
write_text_member(JsonbParseState **json, const char *key, CyValue scalar)
{
	write_key(json, key);
	write_text(json, WJB_VALUE, scalar);
}

static void
write_container(JsonbParseState **json, CyValue container, Writer write_item)
{
	CyItems items = cy_items(container);
	bool is_map = container.kind == CY_MAP;

	pushJsonbValue(json, is_map ? WJB_BEGIN_OBJECT : WJB_BEGIN_ARRAY, NULL);
	for (uint32 i = 0; i < items.count; i++)
	{
		CHECK_FOR_INTERRUPTS();
		if (is_map)
			write_text(json, WJB_KEY, cy_entry_key(&items, i));
		write_item(json, is_map ? WJB_VALUE : WJB_ELEM, cy_element(&items, i));
	}
	pushJsonbValue(json, is_map ? WJB_END_OBJECT : WJB_END_ARRAY, NULL);
}

static void
write_entity(JsonbParseState **json, CyValue entity)
{
	pushJsonbValue(json, WJB_BEGIN_OBJECT, NULL);
	write_text_member(json, CY_ID_KEY, cy_integer(cy_entity_id(entity)));
	if (entity.kind == CY_NODE)
	{
		write_key(json, CY_LABELS_KEY);
		write_container(json, cy_labels(entity), write_text);
	}
	else
	{
		write_text_member(json, CY_START_KEY, cy_integer(cy_start_id(entity)));
		write_text_member(json, CY_END_KEY, cy_integer(cy_end_id(entity)));
		write_text_member(json, CY_RELATIONSHIP_TYPE_KEY, cy_relationship_type(entity));
	}
	write_key(json, CY_PROPERTIES_KEY);
	write_container(json, cy_properties(entity), write_typed);
	pushJsonbValue(json, WJB_END_OBJECT, NULL);
}

static void
write_vector(JsonbParseState **json, CyValue vector)
{
	pushJsonbValue(json, WJB_BEGIN_OBJECT, NULL);
	write_text_member(json, CY_COORDINATE_TYPE_KEY,
					  cy_cstring(coordinate_type_names[cy_vector_type(vector)]));
	write_key(json, CY_COORDINATES_KEY);
	pushJsonbValue(json, WJB_BEGIN_ARRAY, NULL);
	for (int i = 0; i < cy_vector_dimension(vector); i++)
		write_text(json, WJB_ELEM, cy_vector_printed_coordinate(vector, i));
	pushJsonbValue(json, WJB_END_ARRAY, NULL);
	pushJsonbValue(json, WJB_END_OBJECT, NULL);
}

static void
write_content(JsonbParseState **json, CyValue value)
{
	StringInfoData text;

	if (cy_is(value, K_CONTAINER))
		write_container(json, value, write_typed);
	else if (cy_is(value, K_ENTITY))
		write_entity(json, value);
	else if (value.kind == CY_VECTOR)
		write_vector(json, value);
	else if (value.kind == CY_POINT)
	{
		initStringInfo(&text);
		cy_append_wkt(&text, value);
		write_text(json, WJB_VALUE, cy_text_finish(&text));
	}
	else if (cy_is(value, K_BOOLEAN | K_NULL))
		pushJsonbValue(json, WJB_VALUE,
					   &(JsonbValue){.type = cy_is_null(value) ? jbvNull : jbvBool,
									 .val.boolean = value.boolean});
	else
		write_text(json, WJB_VALUE, value);
}

static JsonbValue *
write_envelope(JsonbParseState **json, CyValue value)
{
	bool lacks_zone_name = value.kind == CY_DATETIME && value.size == CY_DATETIME_NAME_AT;

	check_stack_depth();
	pushJsonbValue(json, WJB_BEGIN_OBJECT, NULL);
	write_text_member(
		json, CY_TYPE_KEY,
		cy_cstring(lacks_zone_name ? CY_OFFSET_DATETIME : cy_json_type_names[value.kind]));
	write_key(json, CY_VALUE_KEY);
	write_content(json, value);
	return pushJsonbValue(json, WJB_END_OBJECT, NULL);
}

/* Fewer bytes than the value's jsonb will take. */
static uint64
least_size(CyValue value)
{
	uint64 size = LEAST_ENVELOPE_SIZE;
	CyItems items;

	check_stack_depth();
	if (value.kind == CY_VECTOR)
		return size + cy_vector_dimension(value) * (sizeof(JEntry) + 1);
	if (!cy_is(value, K_KEYED | K_SEQUENCE))
		return size;

	items = cy_items(cy_is(value, K_KEYED) ? cy_properties(value) : value);
	for (uint32 i = 0; i < items.count; i++)
	{
		CHECK_FOR_INTERRUPTS();
		size += least_size(cy_element(&items, i));
	}
	return size;
}

CY_SQL_FUNCTION(cypher_to_typed_json)
{
	CyValue value = cy_arg(fcinfo, 0);
	JsonbParseState *json = NULL;

	/* The server would find out only after it had built a tree many times the size. */
	if (least_size(value) > JENTRY_OFFLENMASK)
		ereport(ERROR, (errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED),
						errmsg("the value's typed JSON is too large for jsonb")));
	PG_RETURN_JSONB_P(JsonbValueToJsonb(write_envelope(&json, value)));
}

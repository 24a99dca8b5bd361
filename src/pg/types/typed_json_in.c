/*
 * typed_json_in.c
 *		cypher.from_typed_json.
 */
#include "postgres.h"

#include "miscadmin.h"
#include "utils/builtins.h"
#include "utils/jsonb.h"

#include "pg/datum.h"
#include "pg/types/typed_json.h"
#include "syntax/literal.h"
#include "syntax/wkt.h"
#include "temporal/temporal.h"
#include "value/builder.h"
#include "value/bytes.h"
#include "value/graph.h"
#include "value/names.h"
#include "value/utf8.h"
#include "value/uuid.h"

typedef CyValue (*Reader)(const JsonbValue *json);

static CyValue read_typed(const JsonbValue *json);

pg_noreturn static void
malformed(const char *detail)
{
	ereport(ERROR, (errcode(ERRCODE_INVALID_TEXT_REPRESENTATION), errmsg("malformed typed JSON"),
					errdetail_internal("%s", detail)));
}

static JsonbContainer *
container_of(const JsonbValue *json, uint32 type)
{
	if (json->type != jbvBinary ||
		(json->val.binary.data->header & (JB_FARRAY | JB_FOBJECT | JB_FSCALAR)) != type)
		malformed(type == JB_FOBJECT ? "Expected an object." : "Expected an array.");
	return json->val.binary.data;
}

static const JsonbValue *
member(const JsonbValue *object, const char *key)
{
	const JsonbValue *found = getKeyJsonValueFromContainer(container_of(object, JB_FOBJECT), key,
														   (int) strlen(key), NULL);

	if (found == NULL)
		malformed(psprintf("An object lacks the key \"%s\".", key));
	return found;
}

static CyValue
read_string(const JsonbValue *json)
{
	CyValue text;

	if (json->type != jbvString)
		malformed("Expected a string.");
	text = cy_string_from_server(json->val.string.val, json->val.string.len);
	return cy_string(text.body, text.size);
}

/* The API writes a number as a string.  A JSON number is taken too. */
static CyValue
number_text(const JsonbValue *json)
{
	if (json->type != jbvNumeric)
		return read_string(json);
	return cy_cstring(
		DatumGetCString(DirectFunctionCall1(numeric_out, NumericGetDatum(json->val.numeric))));
}

static CyValue
parse_integer(CyValue digits)
{
	return cy_integer(pg_strtoint64(TextDatumGetCString(cy_to_text(digits))));
}

static CyValue
read_integer(const JsonbValue *json)
{
	return parse_integer(number_text(json));
}

static CyValue
read_float(const JsonbValue *json)
{
	char *digits = TextDatumGetCString(cy_to_text(number_text(json)));

	return cy_float(DatumGetFloat8(DirectFunctionCall1(float8in, CStringGetDatum(digits))));
}

/* A server's element id is 4:<database>:<number>, and ours is the number alone. */
static CyValue
read_id(const JsonbValue *json)
{
	CyValue text = number_text(json);
	uint32 start = text.size;

	while (start > 0 && text.body[start - 1] != ':')
		start--;
	return parse_integer(cy_string(text.body + start, text.size - start));
}

static CyValue
read_list(const JsonbValue *json, Reader read_element)
{
	JsonbIterator *items = JsonbIteratorInit(container_of(json, JB_FARRAY));
	JsonbIteratorToken token;
	JsonbValue item;
	CyListBuilder list;

	cy_list_start(&list);
	while ((token = JsonbIteratorNext(&items, &item, true)) != WJB_DONE)
	{
		CHECK_FOR_INTERRUPTS();
		if (token == WJB_ELEM)
			cy_list_append(&list, read_element(&item));
	}
	return cy_list_finish(&list);
}

static CyValue
read_map(const JsonbValue *json)
{
	JsonbIterator *items = JsonbIteratorInit(container_of(json, JB_FOBJECT));
	JsonbIteratorToken token;
	JsonbValue item;
	CyValue key = cy_null();
	CyMapBuilder map;

	cy_map_start(&map);
	while ((token = JsonbIteratorNext(&items, &item, true)) != WJB_DONE)
	{
		CHECK_FOR_INTERRUPTS();
		if (token == WJB_KEY)
			key = read_string(&item);
		else if (token == WJB_VALUE)
			cy_map_put(&map, key, read_typed(&item));
	}
	return cy_map_finish(&map);
}

static CyValue
read_entity(const JsonbValue *json, CyKind kind)
{
	CyValue id = read_id(member(json, CY_ID_KEY));
	CyValue properties = read_map(member(json, CY_PROPERTIES_KEY));

	if (kind == CY_NODE)
		return cy_node(id, read_list(member(json, CY_LABELS_KEY), read_string), properties);
	return cy_relationship(id, read_string(member(json, CY_RELATIONSHIP_TYPE_KEY)),
						   read_id(member(json, CY_START_KEY)), read_id(member(json, CY_END_KEY)),
						   properties);
}

static CyValue
read_vector(const JsonbValue *json)
{
	CyValue name = read_string(member(json, CY_COORDINATE_TYPE_KEY));
	int type = cy_coordinate_type_named(name);
	CyValue coordinates;

	if (type < 0)
		malformed(psprintf("No coordinate type is called \"%s\".", cy_string_for_message(name)));
	coordinates =
		read_list(member(json, CY_COORDINATES_KEY), type >= CY_FLOAT32 ? read_float : read_integer);
	return cy_vector(coordinates, cy_count(coordinates), type);
}

static CyValue
read_base64(const JsonbValue *json)
{
	bytea *bytes = DatumGetByteaPP(DirectFunctionCall2(binary_decode, cy_to_text(read_string(json)),
													   CStringGetTextDatum("base64")));

	return cy_list_of_bytes(VARDATA_ANY(bytes), VARSIZE_ANY_EXHDR(bytes));
}

static CyValue
read_content(const JsonbValue *json, CyKind kind)
{
	switch (kind)
	{
		case CY_NULL:
			if (json->type != jbvNull)
				malformed("Expected null.");
			return cy_null();
		case CY_BOOLEAN:
			if (json->type != jbvBool)
				malformed("Expected true or false.");
			return cy_boolean(json->val.boolean);
		case CY_INTEGER:
			return read_integer(json);
		case CY_FLOAT:
			return read_float(json);
		case CY_STRING:
			return read_string(json);
		case CY_LIST:
			return read_list(json, read_typed);
		case CY_PATH:
			return cy_path(read_list(json, read_typed));
		case CY_MAP:
			return read_map(json);
		case CY_NODE:
		case CY_RELATIONSHIP:
			return read_entity(json, kind);
		case CY_POINT:
			return cy_parse_wkt(read_string(json));
		case CY_VECTOR:
			return read_vector(json);
		case CY_UUID:
			return cy_uuid_from_string(read_string(json));
		default:
			return cy_temporal_literal(kind, read_string(json));
	}
}

static CyValue
read_typed(const JsonbValue *json)
{
	CyValue type = read_string(member(json, CY_TYPE_KEY));
	const JsonbValue *content = member(json, CY_VALUE_KEY);
	int index = cy_name_index(type, &cy_json_type_names[CY_MAP], CY_LAST_KIND);

	check_stack_depth();
	if (index >= 0)
		return read_content(content, CY_MAP + index);
	if (cy_is_name(type, CY_OFFSET_DATETIME))
		return read_content(content, CY_DATETIME);
	if (!cy_is_name(type, "Base64"))
		malformed(psprintf("No type is called \"%s\".", cy_string_for_message(type)));
	return read_base64(content);
}

static Datum
read_document(FunctionCallInfo fcinfo, Datum jsonb)
{
	JsonbValue root;

	JsonbToJsonbValue(DatumGetJsonbP(jsonb), &root);
	return cy_return(fcinfo, read_typed(&root));
}

CY_SQL_FUNCTION(cypher_from_typed_jsonb)
{
	return read_document(fcinfo, PG_GETARG_DATUM(0));
}

/* json is stored as text. */
CY_SQL_FUNCTION(cypher_from_typed_json)
{
	char *json = TextDatumGetCString(PG_GETARG_DATUM(0));

	return read_document(fcinfo, DirectFunctionCall1(jsonb_in, CStringGetDatum(json)));
}

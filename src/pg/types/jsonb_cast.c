/*
 * jsonb_cast.c
 *		The cast to jsonb.  It gives what jsonb would read from the value's JSON, without the text.
 */
#include "postgres.h"

#include "miscadmin.h"
#include "utils/builtins.h"
#include "utils/jsonb.h"

#include "pg/datum.h"
#include "semantics/strings.h"
#include "syntax/printer.h"
#include "value/container.h"
#include "value/float_text.h"
#include "value/utf8.h"
#include "value/vector.h"

/* jsonb keeps its keys by length, then by their bytes. */
static inline int
key_order(const JsonbPair *a, const JsonbPair *b)
{
	if (a->key.val.string.len != b->key.val.string.len)
		return CY_COMPARE(a->key.val.string.len, b->key.val.string.len);
	return memcmp(a->key.val.string.val, b->key.val.string.val, a->key.val.string.len);
}

#define ST_SORT sort_pairs
#define ST_ELEMENT_TYPE JsonbPair
#define ST_COMPARE(a, b) key_order(a, b)
#define ST_CHECK_FOR_INTERRUPTS
#define ST_SCOPE static
#define ST_DEFINE
#include "lib/sort_template.h"

/* One buffer serves the text of all scalars. */
static void convert(JsonbValue *json, CyValue value, StringInfo buffer);

static void
convert_string(JsonbValue *json, CyValue string)
{
	json->type = jbvString;
	json->val.string.val = unconstify(char *, cy_string_to_server(string, &json->val.string.len));
}

static void
convert_number(JsonbValue *json, CyValue number, StringInfo buffer)
{
	json->type = jbvNumeric;
	if (number.kind == CY_INTEGER)
	{
		json->val.numeric = int64_to_numeric(number.integer);
		return;
	}
	resetStringInfo(buffer);
	cy_append_plain_float(buffer, number.real);
	json->val.numeric =
		DatumGetNumeric(DirectFunctionCall3(numeric_in, CStringGetDatum(buffer->data),
											ObjectIdGetDatum(InvalidOid), Int32GetDatum(-1)));
}

static void
convert_array(JsonbValue *json, CyValue value, StringInfo buffer)
{
	CyItems items =
		value.kind == CY_VECTOR ? (CyItems){.count = cy_vector_dimension(value)} : cy_items(value);

	*json = (JsonbValue){.type = jbvArray, .val.array.nElems = (int) items.count};
	json->val.array.elems = palloc_extended(items.count * sizeof(JsonbValue), MCXT_ALLOC_HUGE);
	for (uint32 i = 0; i < items.count; i++)
		convert(&json->val.array.elems[i],
				value.kind == CY_VECTOR ? cy_vector_printed_coordinate(value, (int) i)
										: cy_element(&items, i),
				buffer);
}

static void
convert_object(JsonbValue *json, CyValue value, StringInfo buffer)
{
	CyJsonMember members[CY_MOST_JSON_MEMBERS];
	CyItems entries = value.kind == CY_MAP ? cy_items(value)
										   : (CyItems){.count = cy_json_members(value, members)};
	JsonbPair *pairs = palloc_extended(entries.count * sizeof(JsonbPair), MCXT_ALLOC_HUGE);
	int kept = 0;

	for (uint32 i = 0; i < entries.count; i++)
	{
		convert_string(&pairs[i].key, value.kind == CY_MAP ? cy_entry_key(&entries, i)
														   : cy_cstring(members[i].name));
		convert(&pairs[i].value,
				value.kind == CY_MAP ? cy_entry_value(&entries, i) : members[i].value, buffer);
	}
	sort_pairs(pairs, entries.count);

	/* Some encodings map two characters to one code, and so two keys to one. */
	for (uint32 i = 0; i < entries.count; i++)
	{
		if (kept == 0 || key_order(&pairs[kept - 1], &pairs[i]) != 0)
			pairs[kept++] = pairs[i];
	}
	*json = (JsonbValue){.type = jbvObject, .val.object = {.nPairs = kept, .pairs = pairs}};
}

static void
convert(JsonbValue *json, CyValue value, StringInfo buffer)
{
	CHECK_FOR_INTERRUPTS();
	if (value.kind == CY_STRING)
		convert_string(json, value);
	else if (value.kind == CY_INTEGER || (value.kind == CY_FLOAT && isfinite(value.real)))
		convert_number(json, value, buffer);
	else if (value.kind == CY_BOOLEAN)
		*json = (JsonbValue){.type = jbvBool, .val.boolean = value.boolean};
	else if (cy_is_null(value))
		json->type = jbvNull;
	else if (cy_is(value, K_SEQUENCE | K_VECTOR | K_KEYED | K_POINT))
	{
		check_stack_depth();
		(cy_is(value, K_KEYED | K_POINT) ? convert_object : convert_array)(json, value, buffer);
	}
	else
	{
		CyValue text = cy_scalar_to_string(value);

		/* The text comes in a kilobyte, which a long list of dates would multiply. */
		convert_string(json, cy_copy(text));
		pfree(unconstify(char *, text.body));
	}
}

CY_SQL_FUNCTION(cypher_to_jsonb)
{
	StringInfoData buffer;
	JsonbValue json;
	Jsonb *result;

	initStringInfo(&buffer);
	convert(&json, cy_arg(fcinfo, 0), &buffer);
	result = JsonbValueToJsonb(&json);
	CHECK_FOR_INTERRUPTS();
	PG_RETURN_JSONB_P(result);
}

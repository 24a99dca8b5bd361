/*
 * narrow_types.c
 *		Input, output and checked casts of cypher_temporal, cypher_duration and cypher_point.
 *
 * They share cypher's bytes, and so its send function and the code of its operators.
 */
#include "postgres.h"

#include "utils/builtins.h"

#include "pg/datum.h"
#include "pg/types/native_temporal.h"
#include "spatial/point.h"
#include "syntax/literal.h"
#include "syntax/wkt.h"
#include "temporal/loose.h"
#include "temporal/temporal.h"
#include "value/builder.h"
#include "value/errors.h"
#include "value/names.h"
#include "value/utf8.h"

/* Whether the text is a call such as date("1984-10-11"), which is how cypher prints it. */
static bool
is_call(CyValue text)
{
	return text.size > 0 && text.body[text.size - 1] == ')' &&
		   isalpha((unsigned char) text.body[0]);
}

static CyValue
expect_input(CyValue value, CyKinds kinds, CyValue source, const char *type)
{
	if (!cy_is(value, kinds))
		ereport(ERROR,
				(errcode(ERRCODE_INVALID_TEXT_REPRESENTATION),
				 errmsg("invalid input syntax for type %s: \"%s\"", type,
						cy_string_for_message(source)),
				 errdetail("The value is %s, not %s.", cy_describe_kinds(CY_KIND_BIT(value.kind)),
						   cy_describe_kinds(kinds))));
	return value;
}

static CyValue
read_temporal(CyValue source)
{
	CyValue text = cy_trim_blanks(source);

	if (is_call(text))
		return expect_input(cy_parse_literal(text), K_INSTANT, source, "cypher_temporal");
	return cy_parse_loose_instant(source);
}

static CyValue
read_duration(CyValue source)
{
	CyValue text = cy_trim_blanks(source);

	if (is_call(text))
		return expect_input(cy_parse_literal(text), K_DURATION, source, "cypher_duration");
	return cy_parse_loose_duration(source);
}

static bool
starts_with_word(CyValue text, const char *word)
{
	return text.size >= strlen(word) && pg_strncasecmp(text.body, word, strlen(word)) == 0;
}

/* Exports give a 2-D point a null z or height, for which point() would give null. */
static CyValue
without_null_height(CyValue map)
{
	static const char *const heights[] = {"z", "height"};
	CyItems entries = cy_items(map);
	CyMapBuilder kept;

	cy_map_start(&kept);
	for (uint32 i = 0; i < entries.count; i++)
	{
		CyValue key = cy_entry_key(&entries, i);
		CyValue value = cy_entry_value(&entries, i);

		if (!cy_is_null(value) || cy_name_index(key, heights, lengthof(heights)) < 0)
			cy_map_put(&kept, key, value);
	}
	return cy_map_finish(&kept);
}

/* point({x: 1, y: 2}), the map alone, well-known text, or the server's own (1,2). */
static CyValue
read_point(CyValue source)
{
	CyValue trimmed = cy_trim_blanks(source);
	CyValue value;

	if (trimmed.size > 0 && trimmed.body[0] == '(')
	{
		char *native = TextDatumGetCString(cy_to_text(trimmed));

		return cy_from_point(DirectFunctionCall1(point_in, CStringGetDatum(native)));
	}

	if (!memchr(trimmed.body, '{', trimmed.size))
	{
		if (starts_with_word(trimmed, "SRID") || starts_with_word(trimmed, "POINT"))
			return cy_parse_wkt(trimmed);
		ereport(ERROR, (errcode(ERRCODE_INVALID_TEXT_REPRESENTATION),
						errmsg("invalid input syntax for type cypher_point: \"%s\"",
							   cy_string_for_message(source)),
						errhint("Write point({x: 1, y: 2}), {longitude: 12.5, latitude: 55.6}, "
								"SRID=4326;POINT (12.5 55.6) or (1,2).")));
	}

	value = cy_parse_literal(trimmed);
	if (value.kind == CY_MAP)
		value = cy_point_from_map(without_null_height(value));
	return expect_input(value, K_POINT, source, "cypher_point");
}

/* The text is ASCII, so it suits every encoding. */
static Datum
output(FunctionCallInfo fcinfo, void (*append)(StringInfo out, CyValue value))
{
	StringInfoData text;

	initStringInfo(&text);
	append(&text, cy_arg(fcinfo, 0));
	PG_RETURN_CSTRING(text.data);
}

static Datum
checked_cast(FunctionCallInfo fcinfo, CyKinds kinds, const char *what)
{
	struct varlena *stored = cy_detoast(PG_GETARG_DATUM(0));

	cy_expect(cy_from_detoasted(stored), kinds, what);
	PG_RETURN_POINTER(stored);
}

CY_SQL_ALIAS(cypher_temporal_in, cy_input(fcinfo, read_temporal))
CY_SQL_ALIAS(cypher_temporal_out, output(fcinfo, cy_temporal_append_output))
CY_SQL_ALIAS(cypher_temporal_recv, cy_receive(fcinfo, K_INSTANT))
CY_SQL_ALIAS(cypher_as_temporal, checked_cast(fcinfo, K_INSTANT, "a value cast to cypher_temporal"))

CY_SQL_ALIAS(cypher_duration_in, cy_input(fcinfo, read_duration))
CY_SQL_ALIAS(cypher_duration_out, output(fcinfo, cy_temporal_append_output))
CY_SQL_ALIAS(cypher_duration_recv, cy_receive(fcinfo, K_DURATION))
CY_SQL_ALIAS(cypher_as_duration,
			 checked_cast(fcinfo, K_DURATION, "a value cast to cypher_duration"))

CY_SQL_ALIAS(cypher_point_in, cy_input(fcinfo, read_point))
CY_SQL_ALIAS(cypher_point_out, output(fcinfo, cy_point_append_output))
CY_SQL_ALIAS(cypher_point_recv, cy_receive(fcinfo, K_POINT))
CY_SQL_ALIAS(cypher_as_point, checked_cast(fcinfo, K_POINT, "a value cast to cypher_point"))

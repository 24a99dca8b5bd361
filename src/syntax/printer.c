/*
 * printer.c
 *		The canonical text of a value.
 */
#include "postgres.h"

#include "miscadmin.h"
#include "utils/builtins.h"

#include "spatial/point.h"
#include "syntax/lexer.h"
#include "syntax/printer.h"
#include "temporal/temporal.h"
#include "value/container.h"
#include "value/errors.h"
#include "value/float_text.h"
#include "value/graph.h"
#include "value/utf8.h"
#include "value/uuid.h"
#include "value/vector.h"

static void
print_integer(StringInfo out, int64 x)
{
	enlargeStringInfo(out, MAXINT8LEN + 1);
	out->len += pg_lltoa(x, out->data + out->len);
}

static void
print_special_character(StringInfo out, pg_wchar code)
{
	const char *escaped =
		code > 0 && code < 0x80 ? strchr(CY_ESCAPED_CHARACTERS, (int) code) : NULL;

	if (escaped)
	{
		appendStringInfoChar(out, '\\');
		appendStringInfoChar(out, CY_ESCAPE_LETTERS[escaped - CY_ESCAPED_CHARACTERS]);
	}
	else if (code < ' ' || !cy_append_server_character(out, code))
		cy_append_unicode_escape(out, code);
}

void
cy_print_string(StringInfo out, CyValue string)
{
	const char *next = string.body;
	const char *end = next + string.size;
	uint8 highest_plain = GetDatabaseEncoding() == PG_UTF8 ? 0xFF : 0x7F;

	appendStringInfoChar(out, '"');
	while (next < end)
	{
		const char *run = next;

		CHECK_FOR_INTERRUPTS();
		while (next < end && (uint8) *next >= ' ' && (uint8) *next <= highest_plain &&
			   *next != '"' && *next != '\\')
			next++;
		appendBinaryStringInfo(out, run, (int) (next - run));
		if (next < end)
			print_special_character(out, cy_utf8_next(&next));
	}
	appendStringInfoChar(out, '"');
}

static bool
is_plain_name(CyValue key)
{
	for (uint32 i = 0; i < key.size; i++)
	{
		if (!cy_is_name_byte(key.body[i]))
			return false;
	}
	return key.size > 0 && !cy_is_digit(key.body[0]);
}

/* Fails on a key that needs an escape, or that holds what would be read as one. */
static bool
print_in_backticks(StringInfo out, CyValue key)
{
	const char *next = key.body;
	const char *end = next + key.size;

	appendStringInfoChar(out, '`');
	while (next < end)
	{
		pg_wchar code = cy_utf8_next(&next);

		if (code < ' ' || (code == '\\' && next < end && *next == 'u') ||
			!cy_append_server_character(out, code))
			return false;
		if (code == '`')
			appendStringInfoChar(out, '`');
	}
	appendStringInfoChar(out, '`');
	return true;
}

static void
print_key(StringInfo out, CyValue key)
{
	int start = out->len;

	if (is_plain_name(key))
		appendBinaryStringInfo(out, key.body, (int) key.size);
	else if (!print_in_backticks(out, key))
	{
		out->len = start;
		cy_print_string(out, key);
	}
}

void
cy_print_container(StringInfo out, CyValue container, CyPrinter key_printer,
				   CyPrinter value_printer)
{
	CyItems items = cy_items(container);

	check_stack_depth();
	appendStringInfoChar(out, container.kind == CY_MAP ? '{' : '[');
	for (uint32 i = 0; i < items.count; i++)
	{
		CHECK_FOR_INTERRUPTS();
		if (i > 0)
			appendStringInfoString(out, ", ");
		if (container.kind == CY_MAP)
		{
			key_printer(out, cy_entry_key(&items, i));
			appendStringInfoString(out, ": ");
		}
		value_printer(out, cy_element(&items, i));
	}
	appendStringInfoChar(out, container.kind == CY_MAP ? '}' : ']');
}

/* What goes between the parentheses of a path, an entity, an instant, a duration or a UUID. */
static void
print_arguments(StringInfo out, CyValue value)
{
	if (value.kind == CY_PATH)
		cy_print_container(out, value, print_key, cy_print);
	else if (cy_is(value, K_ENTITY))
	{
		appendStringInfo(out, "%lld, ", (long long) cy_entity_id(value));
		cy_print(out, value.kind == CY_NODE ? cy_labels(value) : cy_relationship_type(value));
		if (value.kind == CY_RELATIONSHIP)
			appendStringInfo(out, ", %lld, %lld", (long long) cy_start_id(value),
							 (long long) cy_end_id(value));
		appendStringInfoString(out, ", ");
		cy_print(out, cy_properties(value));
	}
	else
	{
		appendStringInfoChar(out, '"');
		if (value.kind == CY_UUID)
			cy_uuid_append(out, value);
		else
			cy_temporal_append_output(out, value);
		appendStringInfoChar(out, '"');
	}
}

void
cy_print(StringInfo out, CyValue value)
{
	switch (value.kind)
	{
		case CY_NULL:
			appendStringInfoString(out, "null");
			break;
		case CY_BOOLEAN:
			appendStringInfoString(out, value.boolean ? "true" : "false");
			break;
		case CY_INTEGER:
			print_integer(out, value.integer);
			break;
		case CY_FLOAT:
			cy_append_float(out, value.real);
			break;
		case CY_STRING:
			cy_print_string(out, value);
			break;
		case CY_LIST:
		case CY_MAP:
			cy_print_container(out, value, print_key, cy_print);
			break;
		case CY_POINT:
			cy_point_append_output(out, value);
			break;
		case CY_VECTOR:
			cy_vector_append(out, value);
			break;
		default:
			appendStringInfo(out, "%s(", cy_kind_name(value.kind));
			print_arguments(out, value);
			appendStringInfoChar(out, ')');
	}
}

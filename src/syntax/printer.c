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
#include "value/append.h"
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
		cy_append_byte(out, '\\');
		cy_append_byte(out, CY_ESCAPE_LETTERS[escaped - CY_ESCAPED_CHARACTERS]);
	}
	else if (code < ' ' || !cy_append_server_character(out, code))
		cy_append_unicode_escape(out, code);
}

#define EACH_BYTE(byte) (UINT64CONST(0x0101010101010101) * (byte))

/* Whether a word has a byte under this limit, which is at most 0x80, in the high bit of some. */
static inline uint64
has_byte_under(uint64 word, uint8 limit)
{
	return (word - EACH_BYTE(limit)) & ~word;
}

static inline bool
is_plain_word(uint64 word, bool is_ascii_only)
{
	return ((has_byte_under(word, ' ') | has_byte_under(word ^ EACH_BYTE('"'), 1) |
			 has_byte_under(word ^ EACH_BYTE('\\'), 1) | (is_ascii_only ? word : 0)) &
			EACH_BYTE(0x80)) == 0;
}

/* The end of the bytes that stand for themselves. */
static inline const char *
skip_plain(const char *next, const char *end, bool is_ascii_only)
{
	while (end - next >= (int) sizeof(uint64) && is_plain_word(cy_load64(next), is_ascii_only))
		next += sizeof(uint64);
	while (next < end && (uint8) *next >= ' ' && *next != '"' && *next != '\\' &&
		   !(is_ascii_only && IS_HIGHBIT_SET(*next)))
		next++;
	return next;
}

void
cy_print_string(StringInfo out, CyValue string)
{
	const char *next = string.body;
	const char *end = next + string.size;
	bool is_ascii_only = GetDatabaseEncoding() != PG_UTF8;

	cy_append_byte(out, '"');
	while (next < end)
	{
		const char *run = next;

		CHECK_FOR_INTERRUPTS();
		next = skip_plain(next, end, is_ascii_only);
		cy_append_bytes(out, run, next - run);
		if (next < end)
			print_special_character(out, cy_utf8_next(&next));
	}
	cy_append_byte(out, '"');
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

	cy_append_byte(out, '`');
	while (next < end)
	{
		pg_wchar code = cy_utf8_next(&next);

		if (code < ' ' || (code == '\\' && next < end && *next == 'u') ||
			!cy_append_server_character(out, code))
			return false;
		if (code == '`')
			cy_append_byte(out, '`');
	}
	cy_append_byte(out, '`');
	return true;
}

static void
print_key(StringInfo out, CyValue key)
{
	int start = out->len;

	if (is_plain_name(key))
		cy_append_bytes(out, key.body, key.size);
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
	cy_append_byte(out, container.kind == CY_MAP ? '{' : '[');
	for (uint32 i = 0; i < items.count; i++)
	{
		CHECK_FOR_INTERRUPTS();
		if (i > 0)
			cy_append_literal(out, ", ");
		if (container.kind == CY_MAP)
		{
			key_printer(out, cy_entry_key(&items, i));
			cy_append_literal(out, ": ");
		}
		value_printer(out, cy_element(&items, i));
	}
	cy_append_byte(out, container.kind == CY_MAP ? '}' : ']');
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
		cy_append_literal(out, ", ");
		cy_print(out, cy_properties(value));
	}
	else
	{
		cy_append_byte(out, '"');
		if (value.kind == CY_UUID)
			cy_uuid_append(out, value);
		else
			cy_temporal_append_output(out, value);
		cy_append_byte(out, '"');
	}
}

void
cy_print(StringInfo out, CyValue value)
{
	switch (value.kind)
	{
		case CY_NULL:
			cy_append_literal(out, "null");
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
			appendStringInfoString(out, cy_kind_name(value.kind));
			cy_append_byte(out, '(');
			print_arguments(out, value);
			cy_append_byte(out, ')');
	}
}

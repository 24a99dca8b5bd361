/*
 * encoding.c
 *		apoc.text's functions between a string and its bytes or code points.
 */
#include "postgres.h"

#include <unicode/utf8.h>

#include "common/base64.h"

#include "functions/apoc_text/text.h"
#include "syntax/lexer.h"
#include "syntax/number.h"
#include "value/characters.h"
#include "value/names.h"

#define ESCAPE_SIZE 3

/* The last two of base64's 64 digits: the standard ones, and those for URLs. */
static const char *const last_digits[] = {"+/", "-_"};

/* As in Java, what is not UTF-8 becomes U+FFFD. */
static CyValue
string_of_bytes(const char *bytes, int size)
{
	StringInfoData text;

	if (cy_utf8_is_valid(bytes, size))
		return cy_string(bytes, size);
	initStringInfo(&text);
	for (int i = 0; i < size;)
	{
		UChar32 code;

		CHECK_FOR_INTERRUPTS();
		U8_NEXT_OR_FFFD(bytes, i, size, code);
		cy_utf8_append(&text, code);
	}
	return cy_text_finish(&text);
}

/* As an HTML form is sent. */
CY_FUNCTION(cy_apoc_urlencode)
{
	CyValue string = call->args[0];
	StringInfoData text;

	initStringInfo(&text);
	for (uint32 i = 0; i < string.size; i++)
	{
		char byte = string.body[i];

		CHECK_FOR_INTERRUPTS();
		if (cy_is_name_byte(byte) || byte == '.' || byte == '-' || byte == '*')
			appendStringInfoChar(&text, byte);
		else if (byte == ' ')
			appendStringInfoChar(&text, '+');
		else
			appendStringInfo(&text, "%%%02X", (uint8) byte);
		cy_check_size(text.len);
	}
	return cy_text_finish(&text);
}

CY_FUNCTION(cy_apoc_urldecode)
{
	const char *next = call->args[0].body;
	const char *end = next + call->args[0].size;
	char *bytes = palloc(end - next);
	int size = 0;

	for (; next < end; next += *next == '%' ? ESCAPE_SIZE : 1)
	{
		CHECK_FOR_INTERRUPTS();
		if (*next != '%')
			bytes[size++] = (char) (*next == '+' ? ' ' : *next);
		else if (end - next >= ESCAPE_SIZE && cy_digit_value(next[1]) < 16 &&
				 cy_digit_value(next[2]) < 16)
			bytes[size++] = (char) (cy_digit_value(next[1]) * 16 + cy_digit_value(next[2]));
		else
			cy_refuse_argument(call, "text", "A \"%\" must be followed by two hexadecimal digits.");
	}
	return string_of_bytes(bytes, size);
}

/* Between the two alphabets, either way.  Swapping leaves the other one's digits invalid. */
static void
swap_alphabets(char *digits, int size)
{
	for (int i = 0; i < size; i++)
		for (int j = 0; j < 2; j++)
			if (digits[i] == last_digits[0][j] || digits[i] == last_digits[1][j])
				digits[i] = last_digits[digits[i] == last_digits[0][j]][j];
}

/* In these two, the variant is whether the alphabet is that for URLs. */
CY_FUNCTION(cy_apoc_base64_encode)
{
	CyValue string = call->args[0];
	int size = pg_b64_enc_len((int) string.size);
	char *digits;

	cy_check_size(size);
	digits = palloc(size);
	size = pg_b64_encode((const void *) string.body, (int) string.size, digits, size);
	if (call->function->variant)
		swap_alphabets(digits, size);
	return cy_string(digits, size);
}

CY_FUNCTION(cy_apoc_base64_decode)
{
	CyValue string = call->args[0];
	const char *padding = memchr(string.body, '=', string.size);
	int unpadded = padding ? (int) (padding - string.body) : (int) string.size;
	int padded = (int) TYPEALIGN(4, unpadded);
	char *digits = memcpy(memset(palloc(padded), '=', padded), string.body, unpadded);
	bool is_well_padded = !padding || cy_same_body(string, cy_source_text(digits, padded));
	char *bytes = palloc(padded);
	int size;

	if (call->function->variant)
		swap_alphabets(digits, padded);
	size = pg_b64_decode(digits, padded, (void *) bytes, padded);
	if (size < 0 || !is_well_padded)
		cy_refuse_argument(call, "text", "It is not in base64.");
	return string_of_bytes(bytes, size);
}

/* The call's string, once its character set is checked. */
static CyValue
encoded(const CyCall *call)
{
	if (!cy_is_name(call->args[1], "UTF-8") && !cy_is_name(call->args[1], "UTF8"))
		cy_refuse_argument(call, "character set", "Only UTF-8 is supported.");
	return call->args[0];
}

CY_FUNCTION(cy_apoc_byte_count)
{
	return cy_integer(encoded(call).size);
}

CY_FUNCTION(cy_apoc_bytes)
{
	CyValue bytes = encoded(call);
	CyListBuilder list;

	cy_list_start(&list);
	for (uint32 i = 0; i < bytes.size; i++)
		cy_list_append(&list, cy_integer((uint8) bytes.body[i]));
	return cy_list_finish(&list);
}

CY_FUNCTION(cy_apoc_char_at)
{
	CyValue string = call->args[0];
	int64 index = call->args[1].integer;
	const char *character;

	if (index < 0 || index >= cy_character_count(string, call->aid))
		return cy_null();
	character = string.body + cy_character_offset(string, (uint32) index, call->aid);
	return cy_integer(cy_utf8_next(&character));
}

CY_FUNCTION(cy_apoc_code)
{
	int64 code = call->args[0].integer;
	StringInfoData text;

	if (code < 0 || code > CY_LAST_CODE_POINT || U_IS_SURROGATE(code))
		return cy_null();
	initStringInfo(&text);
	cy_utf8_append(&text, (pg_wchar) code);
	return cy_text_finish(&text);
}

/* A negative number gives its low 32 bits. */
static CyValue
hexadecimal(int64 x)
{
	uint64 bits = x < 0 ? (uint32) x : (uint64) x;
	int width = bits > PG_UINT32_MAX ? 16 : (bits > PG_UINT16_MAX ? 8 : 4);

	return cy_cstring(psprintf("%0*llX", width, (unsigned long long) bits));
}

CY_FUNCTION(cy_apoc_hex_value)
{
	return hexadecimal(call->args[0].integer);
}

CY_FUNCTION(cy_apoc_hex_char_at)
{
	CyValue code = cy_apoc_char_at(call);

	return cy_is_null(code) ? code : hexadecimal(code.integer);
}

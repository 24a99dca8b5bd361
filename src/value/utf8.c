/*
 * utf8.c
 *		UTF-8 and the database's encoding.
 */
#include "postgres.h"

#include "catalog/namespace.h"

#include "value/utf8.h"

#define MESSAGE_CHARACTERS 60

void
cy_utf8_append(StringInfo out, pg_wchar code)
{
	unsigned char bytes[MAX_MULTIBYTE_CHAR_LEN];

	unicode_to_utf8(code, bytes);
	appendBinaryStringInfo(out, (char *) bytes, cy_utf8_width((char) bytes[0]));
}

uint32
cy_utf8_length(CyValue string)
{
	uint32 length = 0;

	for (uint32 i = 0; i < string.size; i++)
		length += !cy_utf8_is_continuation(string.body[i]);
	return length;
}

bool
cy_utf8_is_valid(const char *bytes, Size size)
{
	const char *end = bytes + size;

	while (bytes < end)
	{
		if (*bytes == '\0')
			bytes++;
		else
		{
			const char *nul = memchr(bytes, '\0', end - bytes);
			int run = (int) ((nul ? nul : end) - bytes);

			if (pg_encoding_verifymbstr(PG_UTF8, bytes, run) != run)
				return false;
			bytes += run;
		}
	}
	return true;
}

CyValue
cy_string_from_server(const char *bytes, Size size)
{
	const char *converted;

	if (likely(GetDatabaseEncoding() == PG_UTF8))
		return cy_source_text(bytes, size);

	/* In a SQL_ASCII database this checks that the bytes are UTF-8. */
	converted = pg_server_to_any(bytes, (int) size, PG_UTF8);
	return cy_source_text(converted, converted == bytes ? size : strlen(converted));
}

const char *
cy_string_to_server(CyValue string, int *size)
{
	const char *converted = string.body;

	if (memchr(string.body, '\0', string.size))
		ereport(ERROR, (errcode(ERRCODE_UNTRANSLATABLE_CHARACTER),
						errmsg("a string with \\u0000 cannot be converted to text")));
	if (GetDatabaseEncoding() != PG_UTF8)
		converted = pg_any_to_server(string.body, (int) string.size, PG_UTF8);
	*size = converted == string.body ? (int) string.size : (int) strlen(converted);
	return converted;
}

/* Converts one character without raising an error; returns the size of the result, or 0. */
static int
convert_character(Oid conversion, int from, int to, unsigned char *source, int size,
				  unsigned char *result, int capacity)
{
	if (!OidIsValid(conversion) || pg_do_encoding_conversion_buf(conversion, from, to, source, size,
																 result, capacity, true) != size)
		return 0;
	return (int) strlen((char *) result);
}

bool
cy_append_server_character(StringInfo out, pg_wchar code)
{
	static Oid to_server = InvalidOid;
	static Oid to_utf8 = InvalidOid;
	int encoding = GetDatabaseEncoding();
	unsigned char utf8[MAX_MULTIBYTE_CHAR_LEN + 1] = {0};
	unsigned char native[MAX_MULTIBYTE_CHAR_LEN * MAX_CONVERSION_GROWTH + 1];
	unsigned char back[sizeof(native) * MAX_CONVERSION_GROWTH];
	int size;

	if (code == 0)
		return false;
	if (code < 0x80 || encoding == PG_UTF8 || encoding == PG_SQL_ASCII)
	{
		cy_utf8_append(out, code);
		return true;
	}

	if (!OidIsValid(to_server))
	{
		to_utf8 = FindDefaultConversionProc(encoding, PG_UTF8);
		to_server = FindDefaultConversionProc(PG_UTF8, encoding);
	}
	unicode_to_utf8(code, utf8);
	size = convert_character(to_server, PG_UTF8, encoding, utf8, cy_utf8_width((char) utf8[0]),
							 native, sizeof(native));

	/* Some encodings map two characters to one code, and only one of them would read back. */
	if (size == 0 ||
		convert_character(to_utf8, encoding, PG_UTF8, native, size, back, sizeof(back)) == 0 ||
		strcmp((char *) back, (char *) utf8) != 0)
		return false;
	appendBinaryStringInfo(out, (char *) native, size);
	return true;
}

void
cy_append_unicode_escape(StringInfo out, pg_wchar code)
{
	if (code > 0xFFFF)
		appendStringInfo(out, "\\u%04X\\u%04X", 0xD800 + ((code - 0x10000) >> 10),
						 0xDC00 + (code & 0x3FF));
	else
		appendStringInfo(out, "\\u%04X", code);
}

char *
cy_string_for_message(CyValue string)
{
	const char *next = string.body;
	const char *end = next + string.size;
	StringInfoData text;

	initStringInfo(&text);
	for (int shown = 0; next < end && shown < MESSAGE_CHARACTERS; shown++)
	{
		pg_wchar code = cy_utf8_next(&next);

		if (code < ' ' || !cy_append_server_character(&text, code))
			cy_append_unicode_escape(&text, code);
	}
	if (next < end)
		appendStringInfoString(&text, "...");
	return text.data;
}

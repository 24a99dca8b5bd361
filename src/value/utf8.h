/*
 * utf8.h
 *		Strings are UTF-8 whatever the database's encoding; this is the border between the two.
 */
#ifndef CYPHER_UTF8_H
#define CYPHER_UTF8_H

#include "lib/stringinfo.h"
#include "mb/pg_wchar.h"

#include "value/value.h"

#define CY_LAST_CODE_POINT 0x10FFFF

static inline bool
cy_utf8_is_continuation(char byte)
{
	return ((uint8) byte & 0xC0) == 0x80;
}

/* The length of the character that starts with this byte. */
static inline int
cy_utf8_width(char first)
{
	return 1 + ((uint8) first >= 0xC0) + ((uint8) first >= 0xE0) + ((uint8) first >= 0xF0);
}

/* Reads a character of valid UTF-8 and steps past it. */
static inline pg_wchar
cy_utf8_next(const char **cursor)
{
	pg_wchar code = utf8_to_unicode((const unsigned char *) *cursor);

	*cursor += cy_utf8_width(**cursor);
	return code;
}

extern void cy_utf8_append(StringInfo out, pg_wchar code);

/* The number of characters. */
extern uint32 cy_utf8_length(CyValue string);

/* Unlike the server's check, this allows U+0000. */
extern bool cy_utf8_is_valid(const char *bytes, Size size);

/* Text in the database's encoding as a cy_source_text; borrows it if it needs no conversion. */
extern CyValue cy_string_from_server(const char *bytes, Size size);

/*
 * A string in the database's encoding, not terminated; borrows it if it needs no conversion.
 * U+0000 and characters that the encoding lacks are errors.
 */
extern const char *cy_string_to_server(CyValue string, int *size);

/* Appends one character in the database's encoding, or returns false if it has none. */
extern bool cy_append_server_character(StringInfo out, pg_wchar code);

/* \uXXXX, or a surrogate pair of them. */
extern void cy_append_unicode_escape(StringInfo out, pg_wchar code);

/* A string fit for an error message: in the database's encoding, escaped, and clipped if long. */
extern char *cy_string_for_message(CyValue string);

#endif /* CYPHER_UTF8_H */

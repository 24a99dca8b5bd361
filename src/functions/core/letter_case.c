/*
 * letter_case.c
 *		toLower and toUpper, by ICU's data and never by a locale.
 */
#include "postgres.h"

#include <unicode/ucasemap.h>
#include <unicode/uchar.h>

#include "functions/arguments.h"
#include "functions/core/icu.h"
#include "value/text_builder.h"
#include "value/utf8.h"

/* ICU can't be interrupted, so it gets a long string in pieces of this size. */
#define PIECE_SIZE 65536

/* No character's other case takes more than so many times its bytes. */
#define MAX_GROWTH 3

#define CAPITAL_SIGMA "\xCE\xA3"
#define SMALL_SIGMA "\xCF\x83"
#define FINAL_SIGMA "\xCF\x82"
#define SIGMA_SIZE 2

typedef int32_t (*CaseMapping)(const UCaseMap *map, char *to, int32_t capacity, const char *from,
							   int32_t size, UErrorCode *status);

static void
append_mapped(StringInfo text, const char *next, const char *end, CaseMapping mapping)
{
	static UCaseMap *root_map = NULL;
	UErrorCode status = U_ZERO_ERROR;

	if (root_map == NULL)
		root_map = ucasemap_open("", 0, &status);
	cy_check_icu(status);

	while (next < end)
	{
		int32 size = (int32) Min(end - next, PIECE_SIZE);

		CHECK_FOR_INTERRUPTS();
		while (next + size < end && cy_utf8_is_continuation(next[size]))
			size--;
		enlargeStringInfo(text, size * MAX_GROWTH);
		text->len +=
			mapping(root_map, text->data + text->len, size * MAX_GROWTH, next, size, &status);
		cy_check_icu(status);
		cy_check_size(text->len);
		next += size;
	}
}

/* Whether the nearest character to one side, marks and the like aside, is a cased letter. */
static bool
has_cased_neighbour(CyValue string, const char *sigma, int direction)
{
	for (int64 at = sigma - string.body + direction; at >= 0 && at < string.size; at += direction)
	{
		UChar32 code;

		CHECK_FOR_INTERRUPTS();
		if (cy_utf8_is_continuation(string.body[at]))
			continue;
		code = (UChar32) utf8_to_unicode((const unsigned char *) string.body + at);
		if (!u_hasBinaryProperty(code, UCHAR_CASE_IGNORABLE))
			return u_hasBinaryProperty(code, UCHAR_CASED);
	}
	return false;
}

/* "first" is the first of the letters that change. */
static bool
map_short_ascii(CyValue *string, char first)
{
	char *mapped;

	if (string->size > PIECE_SIZE || !cy_is_ascii(*string))
		return false;
	mapped = palloc(string->size);
	for (uint32 i = 0; i < string->size; i++)
		mapped[i] = (char) (string->body[i] ^ ((uint8) (string->body[i] - first) < 26 ? 0x20 : 0));
	string->body = mapped;
	return true;
}

/* Only a capital sigma depends on its context, which can lie in another piece. */
CY_FUNCTION(cy_fn_to_lower)
{
	CyValue string = call->args[0];
	const char *next = string.body;
	const char *end = next + string.size;
	const char *sigma;
	StringInfoData text;

	if (map_short_ascii(&string, 'A'))
		return string;

	initStringInfo(&text);
	while ((sigma = memmem(next, end - next, CAPITAL_SIGMA, SIGMA_SIZE)) != NULL)
	{
		bool ends_word =
			has_cased_neighbour(string, sigma, -1) && !has_cased_neighbour(string, sigma, 1);

		append_mapped(&text, next, sigma, ucasemap_utf8ToLower);
		cy_text_append(&text, cy_cstring(ends_word ? FINAL_SIGMA : SMALL_SIGMA));
		next = sigma + SIGMA_SIZE;
	}
	append_mapped(&text, next, end, ucasemap_utf8ToLower);
	return cy_text_finish(&text);
}

CY_FUNCTION(cy_fn_to_upper)
{
	CyValue string = call->args[0];
	StringInfoData text;

	if (map_short_ascii(&string, 'a'))
		return string;

	initStringInfo(&text);
	append_mapped(&text, string.body, string.body + string.size, ucasemap_utf8ToUpper);
	return cy_text_finish(&text);
}

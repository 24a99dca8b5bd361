/*
 * trim.c
 *		Taking characters off the ends of a string.
 */
#include "postgres.h"

#include <unicode/uchar.h>

#include "functions/arguments.h"
#include "functions/core/trim.h"
#include "semantics/strings.h"
#include "value/text_builder.h"
#include "value/utf8.h"

/* Up to this many bytes of characters, searching them is cheaper than making a bitmap. */
#define FEW_CHARACTERS 64

typedef enum Ends
{
	BOTH_ENDS,
	LEADING_END,
	TRAILING_END
} Ends;

static const char *const end_names[] = {"BOTH", "LEADING", "TRAILING", NULL};

/* The characters to take off, given in the first of these ways that is set. */
typedef struct Unwanted
{
	bool (*test)(pg_wchar code);
	const uint8 *bitmap;
	CyValue characters;
} Unwanted;

bool
cy_is_blank(pg_wchar code)
{
	return u_isWhitespace((UChar32) code);
}

static bool
is_unwanted(const Unwanted *unwanted, const char *character)
{
	const char *end = character;
	pg_wchar code = cy_utf8_next(&end);

	CHECK_FOR_INTERRUPTS();
	if (unwanted->test != NULL)
		return unwanted->test(code);
	if (unwanted->bitmap != NULL)
		return (unwanted->bitmap[code / BITS_PER_BYTE] >> (code % BITS_PER_BYTE)) & 1;
	return cy_string_find(unwanted->characters, cy_string(character, end - character), 0) >= 0;
}

static CyValue
trim(CyValue string, Ends ends, const Unwanted *unwanted)
{
	uint32 start = 0;
	uint32 end = string.size;

	while (ends != TRAILING_END && start < end && is_unwanted(unwanted, string.body + start))
		start += cy_utf8_width(string.body[start]);

	while (ends != LEADING_END && start < end)
	{
		uint32 last = end - 1;

		while (cy_utf8_is_continuation(string.body[last]))
			last--;
		if (!is_unwanted(unwanted, string.body + last))
			break;
		end = last;
	}
	return cy_string_part(string, start, end);
}

CyValue
cy_trim_where(CyValue string, bool (*test)(pg_wchar code))
{
	return trim(string, BOTH_ENDS, &(Unwanted){.test = test});
}

static CyValue
trim_characters(CyValue string, Ends ends, CyValue characters)
{
	uint8 *bitmap;

	if (characters.size <= FEW_CHARACTERS)
		return trim(string, ends, &(Unwanted){.characters = characters});

	bitmap = palloc0(UCHAR_MAX_VALUE / BITS_PER_BYTE + 1);
	for (const char *next = characters.body; next < characters.body + characters.size;)
	{
		pg_wchar code = cy_utf8_next(&next);

		bitmap[code / BITS_PER_BYTE] |= 1 << (code % BITS_PER_BYTE);
	}
	string = trim(string, ends, &(Unwanted){.bitmap = bitmap});
	pfree(bitmap);
	return string;
}

static CyValue
trim_call(const CyCall *call, Ends ends)
{
	if (call->nargs > 1)
		return trim_characters(call->args[0], ends, call->args[1]);
	return trim(call->args[0], ends, &(Unwanted){.test = cy_is_blank});
}

CY_FUNCTION(cy_fn_btrim)
{
	return trim_call(call, BOTH_ENDS);
}

CY_FUNCTION(cy_fn_ltrim)
{
	return trim_call(call, LEADING_END);
}

CY_FUNCTION(cy_fn_rtrim)
{
	return trim_call(call, TRAILING_END);
}

/*
 * The arguments stand in the order of trim(BOTH character FROM input), and are left out in the same
 * way: (input), (ends, input) or (ends, character, input).
 */
CY_FUNCTION(cy_fn_trim)
{
	CyValue string = call->args[call->nargs - 1];
	Ends ends = call->nargs > 1 ? cy_keyword_argument(call, 0, "end", end_names) : BOTH_ENDS;

	if (call->nargs < 3)
		return trim(string, ends, &(Unwanted){.test = cy_is_blank});
	if (cy_utf8_length(call->args[1]) != 1)
		ereport(ERROR, (errcode(ERRCODE_INVALID_PARAMETER_VALUE),
						errmsg("trim() takes off exactly one character, not \"%s\"",
							   cy_string_for_message(call->args[1])),
						errhint("btrim(), ltrim() and rtrim() take any number of characters.")));
	return trim_characters(string, ends, call->args[1]);
}

/*
 * places.c
 *		What a pattern can ask about a place in the subject: anchors, words and grapheme clusters.
 */
#include "postgres.h"

#include <unicode/ubrk.h>
#include <unicode/uchar.h>
#include <unicode/utext.h>

#include "regex/places.h"
#include "value/utf8.h"

static UChar32
previous_character(const char **cursor)
{
	do
		(*cursor)--;
	while (cy_utf8_is_continuation(**cursor));
	return (UChar32) utf8_to_unicode((const unsigned char *) *cursor);
}

static bool
is_line_end(pg_wchar code)
{
	return code == '\n' || code == '\r' || code == 0x85 || code == 0x2028 || code == 0x2029;
}

static bool
is_within_crlf(CyPlace place)
{
	return place.here > place.start && place.here[-1] == '\r' && place.here[0] == '\n';
}

/* The bytes of the line end that starts here, or 0. */
static int
line_end_size(CyPlace place)
{
	const char *next = place.here;

	if (!is_line_end(cy_utf8_next(&next)) || is_within_crlf(place))
		return 0;
	return (int) (next - place.here) + (*place.here == '\r' && next < place.end && *next == '\n');
}

bool
cy_place_is_anchor(CyPlace place, CyAnchor anchor)
{
	bool at_start = place.here == place.start;
	bool at_end = place.here == place.end;
	const char *cursor = place.here;

	switch (anchor)
	{
		case CY_AT_START:
			return at_start;
		case CY_AT_END:
			return at_end;
		case CY_AT_LINE_START:
			return !at_end && !is_within_crlf(place) &&
				   (at_start || is_line_end(previous_character(&cursor)));
		case CY_AT_LINE_START_UNIX:
			return !at_end && (at_start || place.here[-1] == '\n');
		case CY_AT_LINE_END:
			return at_end || line_end_size(place) > 0;
		case CY_AT_LINE_END_UNIX:
			return at_end || *place.here == '\n';
		case CY_AT_LAST_LINE_END:
			return at_end || line_end_size(place) == place.end - place.here;
		case CY_AT_LAST_LINE_END_UNIX:
			return at_end || (*place.here == '\n' && place.end - place.here == 1);
	}
	pg_unreachable();
}

/* Whether the character that ends at the cursor is part of a word. */
static bool
is_word_before(const char *start, const char *cursor, bool unicode, int64 *marks_read)
{
	UChar32 code = previous_character(&cursor);

	if (code < 0x80)
		return code == '_' || u_isalnum(code);
	if (unicode)
		return (U_GET_GC_MASK(code) & (U_GC_M_MASK | U_GC_ND_MASK | U_GC_PC_MASK)) != 0 ||
			   u_isUAlphabetic(code) || u_hasBinaryProperty(code, UCHAR_JOIN_CONTROL);

	/* Without the flag U words are ASCII, but for the accents on a letter or digit. */
	if (u_charType(code) != U_NON_SPACING_MARK)
		return false;
	while (cursor > start && u_charType(code) == U_NON_SPACING_MARK)
	{
		code = previous_character(&cursor);
		(*marks_read)++;
	}
	return u_isalnum(code);
}

bool
cy_place_is_word_boundary(CyPlace place, bool unicode, int64 *marks_read)
{
	bool before =
		place.here > place.start && is_word_before(place.start, place.here, unicode, marks_read);
	bool after =
		place.here < place.end &&
		is_word_before(place.start, place.here + cy_utf8_width(*place.here), unicode, marks_read);

	return before != after;
}

/* Points an iterator over grapheme clusters at some text.  The backend keeps it for good. */
static void
set_grapheme_text(UBreakIterator **iterator, const char *start, const char *end)
{
	UErrorCode status = U_ZERO_ERROR;
	UText text = UTEXT_INITIALIZER;

	if (*iterator == NULL)
		*iterator = ubrk_open(UBRK_CHARACTER, "", NULL, 0, &status);
	utext_openUTF8(&text, start, end - start, &status);
	if (U_SUCCESS(status))
		ubrk_setUText(*iterator, &text, &status);
	utext_close(&text);
	if (U_FAILURE(status))
		elog(ERROR, "ICU could not find grapheme clusters: %s", u_errorName(status));
}

bool
cy_place_is_grapheme_boundary(CyPlace place, bool is_new_subject)
{
	static UBreakIterator *iterator = NULL;

	if (is_new_subject)
		set_grapheme_text(&iterator, place.start, place.end);
	return ubrk_isBoundary(iterator, (int32) (place.here - place.start));
}

uint32
cy_place_grapheme_size(CyPlace place)
{
	static UBreakIterator *iterator = NULL;

	set_grapheme_text(&iterator, place.here, place.end);
	return ubrk_next(iterator);
}

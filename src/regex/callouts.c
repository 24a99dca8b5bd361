/*
 * callouts.c
 *		What a translated pattern calls back for while it runs.
 */
#include "postgres.h"

#include <unicode/ubrk.h>
#include <unicode/uchar.h>
#include <unicode/utext.h>

#include "miscadmin.h"

#include "regex/callouts.h"
#include "value/utf8.h"

/* A callout, and a question to ICU, take about as long as passing over this many bytes. */
#define CALLOUT_WORK 10
#define GRAPHEME_WORK 100

/* The subject, and the place in it that a callout is made from. */
typedef struct Place
{
	const char *start;
	const char *here;
	const char *end;
} Place;

static UChar32
previous_character(const char **cursor)
{
	do
		(*cursor)--;
	while (cy_utf8_is_continuation(**cursor));
	return (UChar32) utf8_to_unicode((const unsigned char *) *cursor);
}

/* Whether the character that ends at the cursor is part of a word. */
static bool
is_word_before(CyCalloutState *state, const char *start, const char *cursor, bool unicode)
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
		state->work_left -= CALLOUT_WORK;
	}
	return u_isalnum(code);
}

static bool
is_word_boundary(CyCalloutState *state, Place place, bool unicode)
{
	bool before =
		place.here > place.start && is_word_before(state, place.start, place.here, unicode);
	bool after =
		place.here < place.end &&
		is_word_before(state, place.start, place.here + cy_utf8_width(*place.here), unicode);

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

/* The iterator keeps its text for the whole match, and with it the boundaries found so far. */
static bool
is_grapheme_boundary(CyCalloutState *state, Place place)
{
	static UBreakIterator *iterator = NULL;

	if (!state->knows_graphemes)
		set_grapheme_text(&iterator, place.start, place.end);
	state->knows_graphemes = true;
	state->work_left -= GRAPHEME_WORK;
	return ubrk_isBoundary(iterator, (int32) (place.here - place.start));
}

/* A cluster starts here, whatever comes before. */
static bool
mark_grapheme(CyCalloutState *state, Place place)
{
	static UBreakIterator *iterator = NULL;

	if (place.here == place.end)
		return false;
	set_grapheme_text(&iterator, place.here, place.end);
	state->work_left -= GRAPHEME_WORK;
	state->marks[0] = (uint32) (place.here - place.start) + ubrk_next(iterator);
	return true;
}

static bool
mark_group_again(CyCalloutState *state, Place place, const pcre2_callout_block *block, Size group,
				 CyCaseRule rule)
{
	const char *captured;
	const char *captured_end;

	if (group >= block->capture_top || block->offset_vector[2 * group] == PCRE2_UNSET)
		return false;
	captured = place.start + block->offset_vector[2 * group];
	captured_end = place.start + block->offset_vector[2 * group + 1];

	while (captured < captured_end)
	{
		state->work_left -= CALLOUT_WORK;
		if (place.here == place.end || cy_fold_case(cy_utf8_next(&captured), rule) !=
										   cy_fold_case(cy_utf8_next(&place.here), rule))
			return false;
	}
	state->marks[0] = (uint32) (place.here - place.start);
	return true;
}

static bool
run_test(CyCalloutState *state, const pcre2_callout_block *block)
{
	const char *subject = (const char *) block->subject;
	Place place = {subject, subject + block->current_position, subject + block->subject_length};
	Size number = 0;

	for (Size i = 1; i < block->callout_string_length; i++)
		number = number * 10 + (block->callout_string[i] - '0');

	switch ((CyCallout) block->callout_string[0])
	{
		case CY_CALLOUT_WORD_BOUNDARY:
			return is_word_boundary(state, place, number != 0);
		case CY_CALLOUT_NOT_WORD_BOUNDARY:
			return !is_word_boundary(state, place, number != 0);
		case CY_CALLOUT_GRAPHEME_BOUNDARY:
			return is_grapheme_boundary(state, place);
		case CY_CALLOUT_AT_PREVIOUS_END:
			return state->previous_end == block->current_position;
		case CY_CALLOUT_MARK:
			state->marks[number] = (uint32) block->current_position;
			return true;
		case CY_CALLOUT_AT_MARK:
			return state->marks[number] == block->current_position;
		case CY_CALLOUT_GRAPHEME:
			return mark_grapheme(state, place);
		case CY_CALLOUT_GROUP_IN_ASCII_CASE:
			return mark_group_again(state, place, block, number, CY_CASE_ASCII);
		case CY_CALLOUT_GROUP_IN_UNICODE_CASE:
			return mark_group_again(state, place, block, number, CY_CASE_UNICODE);
	}
	pg_unreachable();
}

int
cy_regex_callout(pcre2_callout_block *block, void *data)
{
	CyCalloutState *state = data;
	Size position = block->current_position;

	CHECK_FOR_INTERRUPTS();
	state->work_left -=
		(int64) (CALLOUT_WORK + Max(position, state->position) - Min(position, state->position));
	state->position = position;
	if (state->work_left < 0)
		return PCRE2_ERROR_MATCHLIMIT;
	return block->callout_string == NULL || run_test(state, block) ? 0 : 1;
}

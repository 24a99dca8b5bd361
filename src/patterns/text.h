/*
 * text.h
 *		What the languages of patterns share: letters and quotes, a cursor over text, errors.
 */
#ifndef CYPHER_PATTERNS_TEXT_H
#define CYPHER_PATTERNS_TEXT_H

#include "lib/stringinfo.h"

#include "value/value.h"

#define CY_FRACTION_DIGITS 9

typedef struct CyCursor
{
	const char *next;
	const char *end;
} CyCursor;

/* A run of one ASCII letter, any other single character, or a quotation. */
typedef struct CyPatternToken
{
	char symbol; /* the first byte, which for a quotation is its quote */
	int count;	 /* of a letter, or 0 */
	CyValue text;
} CyPatternToken;

static inline CyCursor
cy_cursor(CyValue string)
{
	return (CyCursor){string.body, string.body + string.size};
}

static inline bool
cy_cursor_is_at(const CyCursor *cursor, char c)
{
	return cursor->next < cursor->end && *cursor->next == c;
}

static inline bool
cy_cursor_accept(CyCursor *cursor, char c)
{
	if (!cy_cursor_is_at(cursor, c))
		return false;
	cursor->next++;
	return true;
}

/* These step past the text if it is next.  Only ASCII letters have another case. */
extern bool cy_cursor_accept_text(CyCursor *cursor, CyValue text);
extern bool cy_cursor_accept_any_case(CyCursor *cursor, CyValue text);

/* How many ASCII digits are next, up to a limit. */
extern int cy_cursor_count_digits(const CyCursor *cursor, int64 limit);

/* Takes that many digits.  False if there are fewer, or their number is too large. */
extern bool cy_cursor_take_digits(CyCursor *cursor, int count, int64 *number);

/* False at the end of the pattern.  The text of '' is a quote. */
extern bool cy_pattern_next_token(CyValue pattern, CyCursor *cursor, CyPatternToken *token);

/* Appends a number, with zeros before it to make up the width. */
extern void cy_append_padded(StringInfo out, uint64 number, int width);

/* Appends the first digits of a fraction of a second, at most nine. */
extern void cy_append_fraction(StringInfo out, int64 nanos, int digits);

/* The nanoseconds in a fraction of a second that has these digits. */
extern int64 cy_nanos_of_fraction(int64 number, int digits);

/* 22023 */
pg_noreturn extern void cy_error_pattern(CyValue pattern, const char *problem);
pg_noreturn extern void cy_error_pattern_letters(CyValue pattern, CyPatternToken token);

/* 22007.  The place is where the text stopped matching. */
pg_noreturn extern void cy_error_mismatch(CyValue text, CyValue pattern, const char *place);
pg_noreturn extern void cy_error_unreadable(CyValue text, CyValue pattern, const char *problem);

#endif /* CYPHER_PATTERNS_TEXT_H */

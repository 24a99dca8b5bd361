/*
 * simple_letters.h
 *		The letters of Java's SimpleDateFormat, and ICU's formatter for them.
 *
 * ICU is given one run of letters at a time, and a calendar that holds the wall clock's reading.
 * What it would get wrong stays with us: the letters u and S, which mean other things to it; zones,
 * whose rules are the server's; and the reading of literals and numbers, which it is loose about.
 */
#ifndef CYPHER_PATTERNS_SIMPLE_LETTERS_H
#define CYPHER_PATTERNS_SIMPLE_LETTERS_H

#include <unicode/udat.h>

#include "patterns/text.h"

#define CY_MAX_LETTERS 64
#define CY_FULL_NAME 4
#define CY_MAX_NAME_SIZE 16

/* Well within what ICU's calendar can count. */
#define CY_SIMPLE_MAX_YEARS 1000000

#define MILLIS_PER_DAY ((int64) SECS_PER_DAY * MILLIS_PER_SEC)

/* As cy_pattern_next_token, but raises 22023 for letters that have no meaning. */
extern bool cy_simple_next_token(CyValue pattern, CyCursor *cursor, CyPatternToken *token);

extern bool cy_simple_is_name(CyPatternToken token);

/* A backend keeps one of each for good, so that no error can leak them. */
extern UCalendar *cy_simple_calendar(void);
extern const UDateFormat *cy_simple_format(CyPatternToken token);

#endif /* CYPHER_PATTERNS_SIMPLE_LETTERS_H */

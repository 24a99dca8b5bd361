/*
 * scanner.h
 *		A cursor over the text of an instant or a duration.
 */
#ifndef CYPHER_TEMPORAL_SCANNER_H
#define CYPHER_TEMPORAL_SCANNER_H

#include "value/value.h"

typedef struct CyScanner
{
	const char *next;
	const char *end;
	bool any_case; /* of the letters that mark fields */

	/* For the error message. */
	CyValue source;
	const char *what;
	const char *hint;
} CyScanner;

static inline CyScanner
cy_scanner(CyValue source, const char *what, const char *hint)
{
	return (CyScanner){.next = source.body,
					   .end = source.body + source.size,
					   .source = source,
					   .what = what,
					   .hint = hint};
}

static inline bool
cy_scan_is_done(const CyScanner *scanner)
{
	return scanner->next == scanner->end;
}

/* The byte this far ahead, in upper case if case doesn't matter; 0 past the end. */
static inline char
cy_scan_peek(const CyScanner *scanner, int distance)
{
	char c;

	if (distance >= scanner->end - scanner->next)
		return '\0';
	c = scanner->next[distance];
	return (char) (scanner->any_case && c >= 'a' && c <= 'z' ? c - 'a' + 'A' : c);
}

/* Steps past c if it comes next. */
static inline bool
cy_scan_accept(CyScanner *scanner, char c)
{
	if (cy_scan_peek(scanner, 0) != c)
		return false;
	scanner->next++;
	return true;
}

/* How many digits come next. */
static inline int
cy_scan_count_digits(const CyScanner *scanner)
{
	const char *digit = scanner->next;

	while (digit < scanner->end && *digit >= '0' && *digit <= '9')
		digit++;
	return (int) (digit - scanner->next);
}

/* Raises 22P02 at the cursor. */
pg_noreturn extern void cy_scan_fail(const CyScanner *scanner);

/* The same, with a sentence that names the cause. */
pg_noreturn extern void cy_scan_fail_because(const CyScanner *scanner, const char *cause);

/* The rest fail unless they find what they read. */
extern void cy_scan_expect(CyScanner *scanner, char c);
extern void cy_scan_expect_end(const CyScanner *scanner);

/* Reads from min to max digits, as many as there are; max is at most 9. */
extern int cy_scan_digits(CyScanner *scanner, int min, int max);

/* Reads any number of digits, for a duration; raises 22008 past 64 bits. */
extern int64 cy_scan_count(CyScanner *scanner, int sign);

/* Reads + or - if it is there: 1 or -1. */
extern int cy_scan_sign(CyScanner *scanner);

/* Whether a point or a comma, and a digit, come next. */
extern bool cy_scan_at_fraction(const CyScanner *scanner);

/* Reads a fraction of up to nine digits if it is there, as billionths. */
extern int32 cy_scan_fraction(CyScanner *scanner);

#endif /* CYPHER_TEMPORAL_SCANNER_H */

/*
 * charset.h
 *		Sets of code points.
 *
 * Java and PCRE2 differ on what a class means and on how classes combine, so every class is worked
 * out here, and PCRE2 is only told the outcome.
 */
#ifndef CYPHER_CHARSET_H
#define CYPHER_CHARSET_H

#include "value/utf8.h"

typedef struct CyCharRange
{
	pg_wchar first;
	pg_wchar last;
} CyCharRange;

/* The ranges ascend and don't touch.  A set never changes once it is made. */
typedef struct CyCharSet
{
	const CyCharRange *ranges;
	int count;
} CyCharSet;

typedef enum CyCaseRule
{
	CY_CASE_EXACT,
	CY_CASE_ASCII,	/* (?i) */
	CY_CASE_UNICODE /* (?iu) */
} CyCaseRule;

extern CyCharSet cy_charset_range(pg_wchar first, pg_wchar last);

/* The set that ICU reads from this text in its own notation, such as "[\\p{L}_]". */
extern CyCharSet cy_charset_from_icu(const char *notation);

extern CyCharSet cy_charset_union(const CyCharSet *sets, int count);
extern CyCharSet cy_charset_complement(CyCharSet set);
extern CyCharSet cy_charset_intersection(CyCharSet a, CyCharSet b);
extern CyCharSet cy_charset_difference(CyCharSet a, CyCharSet b);
extern bool cy_charset_contains(CyCharSet set, pg_wchar code);

/* Two characters match under a rule when they fold to the same one. */
extern pg_wchar cy_fold_case(pg_wchar code, CyCaseRule rule);

/* What a character, and what a range in a class, matches under a rule. */
extern CyCharSet cy_charset_cased_character(pg_wchar code, CyCaseRule rule);
extern CyCharSet cy_charset_cased_range(pg_wchar first, pg_wchar last, CyCaseRule rule);

#endif /* CYPHER_CHARSET_H */

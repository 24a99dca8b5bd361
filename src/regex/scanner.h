/*
 * scanner.h
 *		The characters of a Java pattern, with \Q...\E resolved and comments skipped.
 */
#ifndef CYPHER_REGEX_SCANNER_H
#define CYPHER_REGEX_SCANNER_H

#include "regex/charset.h"
#include "value/value.h"

/*
 * A symbol is a code point, with CY_QUOTED added between \Q and \E so that it equals no
 * metacharacter.
 */
typedef uint32 CySymbol;

#define CY_QUOTED 0x40000000
#define CY_PATTERN_END 0x20000000

typedef enum CyRegexFlag
{
	CY_FLAG_CASELESS = 1 << 0,		  /* i */
	CY_FLAG_MULTILINE = 1 << 1,		  /* m */
	CY_FLAG_DOT_ALL = 1 << 2,		  /* s */
	CY_FLAG_UNIX_LINES = 1 << 3,	  /* d */
	CY_FLAG_COMMENTS = 1 << 4,		  /* x */
	CY_FLAG_UNICODE_CASE = 1 << 5,	  /* u, U */
	CY_FLAG_UNICODE_CLASSES = 1 << 6, /* U */
} CyRegexFlag;

typedef struct CyRegexScanner
{
	CyValue pattern;
	CySymbol *symbols; /* ended by two of CY_PATTERN_END */
	int *positions;	   /* of each symbol in the pattern, from 1 */
	int next;
	int flags;
	int depth; /* of groups and classes */
} CyRegexScanner;

#define CY_REGEX_MAX_DEPTH 250

extern void cy_regex_scan(CyRegexScanner *scanner, CyValue pattern);

/* These pass over blanks and comments under the flag x. */
extern CySymbol cy_regex_peek(CyRegexScanner *scanner);
extern CySymbol cy_regex_take(CyRegexScanner *scanner);
extern bool cy_regex_accept(CyRegexScanner *scanner, CySymbol symbol);

/* Takes a digit and returns its value, or returns -1. */
extern int cy_regex_accept_digit(CyRegexScanner *scanner, int base);

/* Takes what stands before the closing symbol, and that too. */
extern char *cy_regex_take_name(CyRegexScanner *scanner, CySymbol closing);

/* The next symbol or the one after it, even if it is blank. */
static inline CySymbol
cy_regex_adjacent(const CyRegexScanner *scanner, int ahead)
{
	return scanner->symbols[scanner->next + ahead];
}

static inline CyCaseRule
cy_regex_case_rule(const CyRegexScanner *scanner)
{
	if ((scanner->flags & CY_FLAG_CASELESS) == 0)
		return CY_CASE_EXACT;
	return (scanner->flags & CY_FLAG_UNICODE_CASE) ? CY_CASE_UNICODE : CY_CASE_ASCII;
}

/* Counts one more level of nesting; the caller counts it off again. */
extern void cy_regex_descend(CyRegexScanner *scanner);

/* 2201B, at the symbol last taken. */
pg_noreturn extern void cy_regex_error(const CyRegexScanner *scanner, const char *problem);

/* Serves interrupts, and bounds a translation, which has the current memory context to itself. */
extern void cy_regex_check_progress(void);

/* 54000 */
pg_noreturn extern void cy_regex_error_too_large(void);

#endif /* CYPHER_REGEX_SCANNER_H */

/*
 * writer.h
 *		A pattern's tree in PCRE2's syntax.
 */
#ifndef CYPHER_REGEX_WRITER_H
#define CYPHER_REGEX_WRITER_H

#include "regex/parser.h"

typedef struct CyPcrePattern
{
	const char *text; /* to match a whole subject; NULL if PCRE2 has no way to say it */
	pg_wchar highest; /* it is right only for subjects with no character above this */
	bool has_atomic_groups;
} CyPcrePattern;

extern CyPcrePattern cy_regex_write(const CyRegexTree *tree);

#endif /* CYPHER_REGEX_WRITER_H */

/*
 * writer.h
 *		A pattern's tree in PCRE2's syntax.
 */
#ifndef CYPHER_REGEX_WRITER_H
#define CYPHER_REGEX_WRITER_H

#include "regex/parser.h"

typedef enum CyRegexMode
{
	CY_REGEX_WHOLE,			/* matches the whole subject */
	CY_REGEX_WHOLE_METERED, /* likewise, with a callout wherever it can backtrack to */
	CY_REGEX_SEARCH			/* finds a part, metered, and captures every group */
} CyRegexMode;

/* Returns the text, and sets the options to compile it with. */
extern char *cy_regex_write(const CyRegexTree *tree, CyRegexMode mode, uint32 *options);

#endif /* CYPHER_REGEX_WRITER_H */

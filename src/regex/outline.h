/*
 * outline.h
 *		The characters that every match of a pattern has, for an index to look for.
 */
#ifndef CYPHER_REGEX_OUTLINE_H
#define CYPHER_REGEX_OUTLINE_H

#include "nodes/pg_list.h"

#include "regex/charset.h"

/*
 * A list that describes a whole match: a CyCharSet for one character of that set, or NULL for any
 * text.  This raises the parser's errors, and wants the current memory context to itself.
 */
extern List *cy_regex_outline(CyValue pattern);

#endif /* CYPHER_REGEX_OUTLINE_H */

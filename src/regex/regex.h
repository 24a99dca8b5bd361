/*
 * regex.h
 *		Java's regular expressions.
 */
#ifndef CYPHER_REGEX_H
#define CYPHER_REGEX_H

#include "value/value.h"

/* Whether the pattern matches the whole subject.  Both are strings. */
extern bool cy_regex_matches(CyValue subject, CyValue pattern);

#endif /* CYPHER_REGEX_H */

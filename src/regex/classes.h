/*
 * classes.h
 *		The parts of Java's syntax that stand for one character: escapes and [...].
 */
#ifndef CYPHER_REGEX_CLASSES_H
#define CYPHER_REGEX_CLASSES_H

#include "regex/scanner.h"

/* After a backslash: reads \d, \p{L} or the like, or returns false and reads nothing. */
extern bool cy_regex_parse_class_escape(CyRegexScanner *scanner, CyCharSet *set);

/* After a backslash: reads \n, \x41, \. or the like. */
extern pg_wchar cy_regex_parse_character_escape(CyRegexScanner *scanner);

/* After "[": reads up to and including the matching "]". */
extern CyCharSet cy_regex_parse_class(CyRegexScanner *scanner);

#endif /* CYPHER_REGEX_CLASSES_H */

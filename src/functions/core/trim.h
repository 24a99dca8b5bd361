/*
 * trim.h
 *		Taking characters off the ends of a string.
 */
#ifndef CYPHER_TRIM_H
#define CYPHER_TRIM_H

#include "mb/pg_wchar.h"

#include "value/value.h"

/* The string without the characters at either end that pass a test. */
extern CyValue cy_trim_where(CyValue string, bool (*test)(pg_wchar code));

/* What trim() takes off: Java's white space, which leaves out the no-break spaces. */
extern bool cy_is_blank(pg_wchar code);

/* What Java's own String.trim() takes off. */
static inline bool
cy_is_space_or_control(pg_wchar code)
{
	return code <= ' ';
}

#endif /* CYPHER_TRIM_H */

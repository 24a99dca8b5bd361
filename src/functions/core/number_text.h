/*
 * number_text.h
 *		The strings that toInteger() and toFloat() read as numbers.
 *
 * Each first tries the notation of Java's library, and then that of a Cypher literal.
 */
#ifndef CYPHER_NUMBER_TEXT_H
#define CYPHER_NUMBER_TEXT_H

#include "value/value.h"

/* An integer, or null.  Sets *too_large if the string is a decimal past 64 bits. */
extern CyValue cy_integer_from_text(CyValue string, bool *too_large);

/* A float, or null. */
extern CyValue cy_float_from_text(CyValue string);

/* Rounds toward zero.  As in Java, NaN is 0 and what is out of range the nearest integer. */
static inline int64
cy_truncate_float(double x)
{
	if (fabs(x) < 0x1p63)
		return (int64) x;
	return isnan(x) ? 0 : x < 0 ? PG_INT64_MIN : PG_INT64_MAX;
}

#endif /* CYPHER_NUMBER_TEXT_H */

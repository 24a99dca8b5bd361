/*
 * float_text.h
 *		A float's text, as Java prints it.
 */
#ifndef CYPHER_FLOAT_TEXT_H
#define CYPHER_FLOAT_TEXT_H

#include "lib/stringinfo.h"

/* The fewest digits that read back as x: |x| is digits[0].digits[1...] times 10^exponent. */
typedef struct CyDecimal
{
	char digits[20];
	int count;
	int exponent;
} CyDecimal;

/* x is finite and not zero. */
extern CyDecimal cy_shortest_decimal(double x);

/* 2.5, 1.0E10, NaN, -Infinity */
extern void cy_append_float(StringInfo out, double x);

/* The same with no exponent, so that numeric keeps a fraction digit. */
extern void cy_append_plain_float(StringInfo out, double x);

/* With the fewest digits that read back in single precision. */
extern void cy_append_single(StringInfo out, float x);

/* The double that those digits stand for: 0.1 for 0.1f. */
extern double cy_single_as_printed(float x);

/* Rounds to single precision, so that those digits give x again. */
extern float cy_nearest_single(double x);

#endif /* CYPHER_FLOAT_TEXT_H */

/*
 * numbers.h
 *		The variants of apoc.math's rows.
 */
#ifndef CYPHER_APOC_NUMBERS_H
#define CYPHER_APOC_NUMBERS_H

typedef enum CyCurve
{
	CY_SIGMOID,
	CY_SIGMOID_PRIME,
	CY_SINH,
	CY_COSH,
	CY_TANH,
	CY_COTH,
	CY_SECH,
	CY_CSCH
} CyCurve;

#endif /* CYPHER_APOC_NUMBERS_H */

/*
 * sums.h
 *		Sums over the coordinates of two vectors, in single precision.
 *
 * The functions built on them are IMMUTABLE, so the order of the additions is fixed, whatever the
 * processor.  Up to CY_SHORT_SUM terms are added from first to last, as Neo4j adds them.  In a
 * longer sum, term i of the whole blocks of 32 goes to lane i % 32; the upper half of the lanes is
 * added to the lower until one is left; and the remaining terms follow one by one.  No
 * multiplication is fused with an addition.
 */
#ifndef CYPHER_SUMS_H
#define CYPHER_SUMS_H

#define CY_SHORT_SUM 64

typedef enum CyTerm
{
	CY_PRODUCT,
	CY_SQUARED_DIFFERENCE,
	CY_ABSOLUTE_DIFFERENCE,
	CY_MISMATCH, /* 1 where the coordinates differ */
	CY_MAGNITUDE /* of the first alone */
} CyTerm;

/* a and b each hold count floats in the machine's byte order, and need no alignment. */
extern float cy_sum_terms(CyTerm term, const char *a, const char *b, int count);

#endif /* CYPHER_SUMS_H */

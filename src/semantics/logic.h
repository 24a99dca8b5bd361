/*
 * logic.h
 *		Three-valued logic.
 */
#ifndef CYPHER_LOGIC_H
#define CYPHER_LOGIC_H

#include "value/errors.h"

static inline CyTruth
cy_truth(bool x)
{
	return x ? CY_TRUE : CY_FALSE;
}

/* what names the value in the error for one that is no boolean. */
static inline CyTruth
cy_to_truth(CyValue value, const char *what)
{
	return cy_is_null(value) ? CY_UNKNOWN : cy_truth(cy_expect(value, K_BOOLEAN, what).boolean);
}

static inline CyTruth
cy_not(CyTruth a)
{
	return a == CY_UNKNOWN ? a : cy_truth(a == CY_FALSE);
}

static inline CyTruth
cy_and(CyTruth a, CyTruth b)
{
	return a == CY_TRUE || b == CY_FALSE ? b : a;
}

static inline CyTruth
cy_or(CyTruth a, CyTruth b)
{
	return a == CY_FALSE || b == CY_TRUE ? b : a;
}

static inline CyTruth
cy_xor(CyTruth a, CyTruth b)
{
	return a == CY_UNKNOWN || b == CY_UNKNOWN ? CY_UNKNOWN : cy_truth(a != b);
}

#endif /* CYPHER_LOGIC_H */

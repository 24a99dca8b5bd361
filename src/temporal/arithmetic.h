/*
 * arithmetic.h
 *		The duration between two instants.  temporal.h declares + and -.
 */
#ifndef CYPHER_TEMPORAL_ARITHMETIC_H
#define CYPHER_TEMPORAL_ARITHMETIC_H

#include "value/value.h"

typedef enum CyMeasure
{
	CY_IN_ALL_UNITS,
	CY_IN_MONTHS,
	CY_IN_DAYS,
	CY_IN_SECONDS
} CyMeasure;

extern CyValue cy_duration_between(CyValue from, CyValue to, CyMeasure measure);

#endif /* CYPHER_TEMPORAL_ARITHMETIC_H */

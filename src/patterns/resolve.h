/*
 * resolve.h
 *		Joining the parts that a text gave into a date and a time of day.
 */
#ifndef CYPHER_PATTERNS_RESOLVE_H
#define CYPHER_PATTERNS_RESOLVE_H

#include "patterns/instant_pattern.h"

/* Raises 22008 for a part out of range, and 22007 for parts that contradict each other. */
extern void cy_resolve_parts(CyParts *parts, const CyInstantPattern *pattern, CyValue text);

#endif /* CYPHER_PATTERNS_RESOLVE_H */

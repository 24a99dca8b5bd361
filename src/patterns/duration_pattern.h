/*
 * duration_pattern.h
 *		Patterns of durations.
 */
#ifndef CYPHER_PATTERNS_DURATION_PATTERN_H
#define CYPHER_PATTERNS_DURATION_PATTERN_H

#include "value/value.h"

/* Cypher's: within a group of units, the largest that the pattern names takes the total. */
extern CyValue cy_print_duration(CyValue duration, CyValue pattern);
extern CyValue cy_read_duration(CyValue text, CyValue pattern);

/* APOC's: the same letters, but each stands for one component whatever the others are. */
extern CyValue cy_print_duration_components(CyValue duration, CyValue pattern);

#endif /* CYPHER_PATTERNS_DURATION_PATTERN_H */

/*
 * named_formats.h
 *		The names that APOC takes in place of a DateTimeFormatter's pattern.
 */
#ifndef CYPHER_PATTERNS_NAMED_FORMATS_H
#define CYPHER_PATTERNS_NAMED_FORMATS_H

#include "patterns/instant_pattern.h"

/* The format of this name, in any letter case, or else of this pattern. */
extern const CyInstantPattern *cy_apoc_instant_pattern(CyValue format);

/* The same for a duration. */
extern CyValue cy_apoc_duration_pattern(CyValue format, CyValue duration);

#endif /* CYPHER_PATTERNS_NAMED_FORMATS_H */

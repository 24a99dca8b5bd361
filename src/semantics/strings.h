/*
 * strings.h
 *		The string operators, and scalars as strings.
 */
#ifndef CYPHER_STRINGS_H
#define CYPHER_STRINGS_H

#include "value/value.h"

extern CyTruth cy_starts_with(CyValue string, CyValue prefix);
extern CyTruth cy_ends_with(CyValue string, CyValue suffix);
extern CyTruth cy_contains(CyValue string, CyValue part);
extern CyTruth cy_matches(CyValue string, CyValue pattern);

/* The byte offset of the first occurrence of part at or after from, or -1.  Takes linear time. */
extern int64 cy_string_find(CyValue string, CyValue part, uint32 from);

/* What toString gives for a K_SCALAR. */
extern CyValue cy_scalar_to_string(CyValue scalar);

#endif /* CYPHER_STRINGS_H */

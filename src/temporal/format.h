/*
 * format.h
 *		Parts of ISO 8601 text.  temporal.h declares the text of whole values.
 */
#ifndef CYPHER_TEMPORAL_FORMAT_H
#define CYPHER_TEMPORAL_FORMAT_H

#include "value/value.h"

/* Z, +01:00 or -00:01:15, as a string. */
extern CyValue cy_offset_to_string(int32 offset);

#endif /* CYPHER_TEMPORAL_FORMAT_H */

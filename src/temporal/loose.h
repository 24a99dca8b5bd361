/*
 * loose.h
 *		Instants and durations as people's files hold them: the input of the narrow types.
 *
 * Each source is a string.  No setting and no clock has a say, so an ambiguous spelling is an
 * error that names the cause.
 */
#ifndef CYPHER_LOOSE_H
#define CYPHER_LOOSE_H

#include "value/value.h"

/* The string without the blanks around it, no-break spaces and byte order marks included. */
extern CyValue cy_trim_blanks(CyValue source);

/* The text decides the kind. */
extern CyValue cy_parse_loose_instant(CyValue source);

extern CyValue cy_parse_loose_duration(CyValue source);

#endif /* CYPHER_LOOSE_H */

/*
 * literal.h
 *		Type input: any Cypher literal, and any JSON text.
 */
#ifndef CYPHER_LITERAL_H
#define CYPHER_LITERAL_H

#include "value/value.h"

/* source is a string.  The result may borrow from it, and may be null. */
extern CyValue cy_parse_literal(CyValue source);

#endif /* CYPHER_LITERAL_H */

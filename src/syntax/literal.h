/*
 * literal.h
 *		Type input: any Cypher literal, and any JSON text.
 */
#ifndef CYPHER_LITERAL_H
#define CYPHER_LITERAL_H

#include "syntax/lexer.h"
#include "value/vector.h"

/* source is a string.  The result may borrow from it, and may be null. */
extern CyValue cy_parse_literal(CyValue source);

#define CY_COORDINATE_TYPE_CHOICES "INTEGER8, INTEGER16, INTEGER32, INTEGER64, FLOAT32 or FLOAT64"

/* The coordinate type that a string names, by any of its names; -1 if none. */
extern int cy_coordinate_type_named(CyValue name);

/* Takes the name of a coordinate type. */
extern CyCoordinateType cy_read_coordinate_type(CyLexer *lexer);

/* vector(), whose coordinates are a list or the text of one. */
extern CyValue cy_construct_vector(CyValue coordinates, int64 dimension, CyCoordinateType type);

#endif /* CYPHER_LITERAL_H */

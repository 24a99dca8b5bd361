/*
 * validate.h
 *		Checks bytes that a client sent.
 */
#ifndef CYPHER_VALIDATE_H
#define CYPHER_VALIDATE_H

#include "value/value.h"

/* Whether these are exactly the bytes that some value is stored as. */
extern bool cy_is_valid_encoding(const char *stored, Size size);

#endif /* CYPHER_VALIDATE_H */

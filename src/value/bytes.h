/*
 * bytes.h
 *		A byte string as Neo4j shows one: a list of integers from -128 to 127.
 */
#ifndef CYPHER_BYTES_H
#define CYPHER_BYTES_H

#include "value/value.h"

extern CyValue cy_list_of_bytes(const char *bytes, Size count);

/* Writes a byte for each element; an error names the first that is none. */
extern void cy_list_to_bytes(CyValue list, char *bytes);

#endif /* CYPHER_BYTES_H */

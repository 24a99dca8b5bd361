/*
 * splice.h
 *		Changing a few entries of a map, by copying the bytes between them.
 */
#ifndef CYPHER_SPLICE_H
#define CYPHER_SPLICE_H

#include "value/value.h"

typedef struct CyChange
{
	CyValue key;
	CyValue value; /* null removes the key */

	/* Set by cy_map_splice. */
	uint32 position;
	bool replaces;
} CyChange;

/* The changes' keys are distinct and in order. */
extern CyValue cy_map_splice(CyValue map, CyChange *changes, uint32 count);

#endif /* CYPHER_SPLICE_H */

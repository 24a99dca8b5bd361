/*
 * singles.h
 *		Coordinates in single precision, as the sums take them.
 */
#ifndef CYPHER_SINGLES_H
#define CYPHER_SINGLES_H

#include "value/vector.h"

/* Room on the stack for coordinates that are stored in another form. */
typedef struct CySingles
{
	float room[CY_MAX_DIMENSION];
} CySingles;

/*
 * The coordinates of a vector, or of a list of at most CY_MAX_DIMENSION elements.  Those of a
 * FLOAT32 vector are read in place.  A number that is too large becomes infinite, and an element
 * that is no number NaN.
 */
extern const char *cy_singles(CyValue coordinates, CySingles *singles);

#endif /* CYPHER_SINGLES_H */

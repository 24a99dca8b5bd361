/*
 * frame.h
 *		The ends of a window frame that has a RANGE offset.
 */
#ifndef CYPHER_FRAME_H
#define CYPHER_FRAME_H

#include "value/value.h"

/*
 * -1, 0 or 1 as a value lies before, at or after base + sign * offset.  The answer never decreases
 * as values ascend, so values of other kinds lie outside any frame.
 */
extern int cy_order_to_frame_end(CyValue value, CyValue base, CyValue offset, int sign);

#endif /* CYPHER_FRAME_H */

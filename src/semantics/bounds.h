/*
 * bounds.h
 *		Where in the total order the values lie for which a three-valued operator can be true.
 */
#ifndef CYPHER_BOUNDS_H
#define CYPHER_BOUNDS_H

#include "value/value.h"

/* The kinds in which any two values but NaN compare as they sort. */
#define K_TOTALLY_ORDERED (K_ENTITY | K_INSTANT | K_STRING | K_BOOLEAN | K_NUMBER)

/*
 * The first and the last value of a rank.  Where it has no such value, the nearest one of the
 * neighbouring rank, which the caller can tell by its kind.
 */
extern CyValue cy_kind_floor(CyKind rank);
extern CyValue cy_kind_ceiling(CyKind rank);

/* The first value above all the strings that start with this one. */
extern CyValue cy_prefix_ceiling(CyValue prefix);

/* How many paths, and lists that could equal a path, a value holds. */
extern uint32 cy_count_path_shapes(CyValue value);

/*
 * An equal value, in which the nth of those is a path if bit n of the choices is set, and else a
 * list.  The sign bit stands for all the later ones.
 */
extern CyValue cy_with_path_shapes(CyValue value, int64 choices);

#endif /* CYPHER_BOUNDS_H */

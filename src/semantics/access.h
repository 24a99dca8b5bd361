/*
 * access.h
 *		Reading and replacing the parts of a value.
 */
#ifndef CYPHER_ACCESS_H
#define CYPHER_ACCESS_H

#include "value/value.h"

/* value[key] and value.key */
extern CyValue cy_subscript(CyValue value, CyValue key);

/* Whether a subscript could read a component of a temporal or a point. */
extern bool cy_names_component(CyValue key);

/* list[from..to] */
extern CyValue cy_slice(CyValue list, CyValue from, CyValue to);

/* The bounds that stand for those left out of a slice. */
#define CY_SLICE_START cy_integer(0)
#define CY_SLICE_END cy_integer(PG_INT64_MAX)

/* SET target[key] = part.  Null removes a key; a null target is an empty map. */
extern CyValue cy_assign(CyValue target, CyValue key, CyValue part);

/* SET target += changes, with nulls as in cy_assign. */
extern CyValue cy_merge(CyValue target, CyValue changes);

#endif /* CYPHER_ACCESS_H */

/*
 * casts.h
 *		Values as datums of SQL's scalar types.  A wrong kind raises 42804.
 */
#ifndef CYPHER_CASTS_H
#define CYPHER_CASTS_H

#include "value/value.h"

/* Returns the value, if it has one of these kinds; target names the SQL type. */
extern CyValue cy_expect_castable(CyValue value, CyKinds kinds, const char *target);

extern Datum cy_to_bool(CyValue value);
extern Datum cy_to_int8(CyValue value);
extern Datum cy_to_float4(CyValue value);
extern Datum cy_to_float8(CyValue value);

#endif /* CYPHER_CASTS_H */

/*
 * wkt.h
 *		A point as well-known text, which is how Neo4j's Query API writes one.
 */
#ifndef CYPHER_WKT_H
#define CYPHER_WKT_H

#include "lib/stringinfo.h"

#include "value/value.h"

/* Reads SRID=4979;POINT Z (1 2 3).  Without an SRID the point is Cartesian. */
extern CyValue cy_parse_wkt(CyValue source);

extern void cy_append_wkt(StringInfo out, CyValue point);

#endif /* CYPHER_WKT_H */

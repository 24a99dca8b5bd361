/*
 * point.h
 *		Points.  The body is a 16-bit SRID and two or three doubles.
 */
#ifndef CYPHER_POINT_H
#define CYPHER_POINT_H

#include "lib/stringinfo.h"

#include "value/value.h"

static inline int
cy_point_srid(CyValue point)
{
	return cy_load16(point.body);
}

static inline int
cy_point_dimensions(CyValue point)
{
	return (int) ((point.size - sizeof(uint16)) / sizeof(double));
}

static inline double
cy_point_coordinate(CyValue point, int axis)
{
	return cy_load_double(point.body + sizeof(uint16) + axis * sizeof(double));
}

/* point(map); null if a coordinate is. */
extern CyValue cy_point_from_map(CyValue map);

/* The point that sorts first. */
extern CyValue cy_first_point(void);

/* Whether untrusted bytes are the body of a point that could be stored. */
extern bool cy_point_is_valid(CyValue point);

/* Appends point({srid: 7203, x: 1.0, y: 2.0}). */
extern void cy_point_append_output(StringInfo out, CyValue point);

/* Appends what toString gives. */
extern void cy_point_append_string(StringInfo out, CyValue point);

/* point.name */
extern CyValue cy_point_component(CyValue point, CyValue name);

/* Whether some point has a component of this name. */
extern bool cy_names_point_component(CyValue name);

#endif /* CYPHER_POINT_H */

/*
 * geometry.h
 *		Distances and bounding boxes.  They give null unless all are points of one system.
 */
#ifndef CYPHER_GEOMETRY_H
#define CYPHER_GEOMETRY_H

#include "value/value.h"

/* In metres between geographic points. */
extern CyValue cy_point_distance(CyValue a, CyValue b);

/* The box includes its edges. */
extern CyTruth cy_point_within_box(CyValue point, CyValue lower_left, CyValue upper_right);

#endif /* CYPHER_GEOMETRY_H */

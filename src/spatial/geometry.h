/*
 * geometry.h
 *		Distances and bounding boxes.
 */
#ifndef CYPHER_GEOMETRY_H
#define CYPHER_GEOMETRY_H

#include "spatial/crs.h"

/* In metres.  Cypher's earth is a sphere. */
#define CY_EARTH_RADIUS 6378140.0

typedef struct CyBox
{
	const CyCrs *crs;
	double low[CY_MAX_DIMENSIONS];
	double high[CY_MAX_DIMENSIONS];
} CyBox;

/* These two give null unless all are points of one system. */

/* In metres between geographic points. */
extern CyValue cy_point_distance(CyValue a, CyValue b);

/* The box includes its edges. */
extern CyTruth cy_point_within_box(CyValue point, CyValue lower_left, CyValue upper_right);

/* The corners are points of one system. */
extern CyBox cy_box_between(CyValue low, CyValue high);

/* Of two boxes of one system, only the window may cross the date line. */
extern bool cy_box_meets(const CyBox *box, const CyBox *window);

/* At most the distance to any point in the box, and exactly it if the box is a point. */
extern double cy_distance_to_box(const CyBox *box, const double *from);

#endif /* CYPHER_GEOMETRY_H */

/*
 * region.h
 *		Where a search for points looks.
 *
 * As a value, a region is [lowerLeft, upperRight] or [centre, radius].  Any other is empty.
 */
#ifndef CYPHER_REGION_H
#define CYPHER_REGION_H

#include "spatial/geometry.h"

typedef struct CyRegion
{
	CyBox window; /* a circle's centre is both its corners; crs is NULL if the region is empty */
	bool is_circle;
	double radius;
} CyRegion;

/* These raise no error, whatever the values. */
extern CyRegion cy_region_of(CyValue first, CyValue second);
extern CyRegion cy_read_region(CyValue list);
extern bool cy_region_holds(const CyRegion *region, CyValue value);

/* Whether the region may hold a point of the box, which is of its system. */
extern bool cy_region_meets(const CyRegion *region, const CyBox *box);

#endif /* CYPHER_REGION_H */

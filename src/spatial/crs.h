/*
 * crs.h
 *		The four coordinate reference systems, and points in them.
 */
#ifndef CYPHER_CRS_H
#define CYPHER_CRS_H

#include "spatial/point.h"

#define CY_MAX_DIMENSIONS 3

typedef struct CyCrs
{
	int srid;
	const char *name;
	int dimensions;
	bool is_geographic; /* x is the longitude and y the latitude, in degrees; z is in metres */
} CyCrs;

/* These give NULL if there is none. */
extern const CyCrs *cy_crs_numbered(int64 srid);
extern const CyCrs *cy_crs_named(CyValue name);

extern const CyCrs *cy_crs_of_shape(int dimensions, bool is_geographic);

static inline const CyCrs *
cy_point_crs(CyValue point)
{
	return cy_crs_numbered(cy_point_srid(point));
}

/* Wraps a longitude; raises 22023 for a coordinate that no point can have. */
extern CyValue cy_point_make(const CyCrs *crs, const double coordinates[CY_MAX_DIMENSIONS]);

#endif /* CYPHER_CRS_H */

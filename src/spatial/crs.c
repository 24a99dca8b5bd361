/*
 * crs.c
 *		The coordinate reference systems, and the coordinates that they allow.
 */
#include "postgres.h"

#include <float.h>

#include "spatial/crs.h"
#include "value/names.h"

#define MAX_LONGITUDE 180.0
#define MAX_LATITUDE 90.0

/* In the order of their points, which cy_crs_of_shape relies on too. */
static const CyCrs systems[] = {
	{4326, "wgs-84", 2, true},
	{4979, "wgs-84-3d", 3, true},
	{7203, "cartesian", 2, false},
	{9157, "cartesian-3d", 3, false},
};

const CyCrs *
cy_crs_numbered(int64 srid)
{
	for (Size i = 0; i < lengthof(systems); i++)
	{
		if (systems[i].srid == srid)
			return &systems[i];
	}
	return NULL;
}

const CyCrs *
cy_crs_named(CyValue name)
{
	for (Size i = 0; i < lengthof(systems); i++)
	{
		if (cy_is_name(name, systems[i].name))
			return &systems[i];
	}
	return NULL;
}

const CyCrs *
cy_crs_of_shape(int dimensions, bool is_geographic)
{
	return &systems[(is_geographic ? 0 : 2) + (dimensions == 3)];
}

static inline Size
body_size(const CyCrs *crs)
{
	return sizeof(uint16) + crs->dimensions * sizeof(double);
}

/* The largest magnitude of a stored coordinate. */
static double
limit_of(const CyCrs *crs, int axis)
{
	if (!crs->is_geographic || axis == 2)
		return DBL_MAX;
	return axis == 0 ? MAX_LONGITUDE : MAX_LATITUDE;
}

/* A longitude past 180 degrees, less the fewest whole turns that bring it within them. */
static double
wrap_longitude(double longitude)
{
	double rest = fmod(longitude, 2 * MAX_LONGITUDE);

	if (fabs(rest) > MAX_LONGITUDE)
		rest -= copysign(2 * MAX_LONGITUDE, rest);
	return rest == 0 ? 0 : rest;
}

CyValue
cy_point_make(const CyCrs *crs, const double coordinates[CY_MAX_DIMENSIONS])
{
	char *body = palloc(body_size(crs));

	Assert(crs->dimensions <= CY_MAX_DIMENSIONS);
	cy_store16(body, crs->srid);
	for (int axis = 0; axis < crs->dimensions; axis++)
	{
		double coordinate = coordinates[axis];

		if (!isfinite(coordinate))
			ereport(ERROR, (errcode(ERRCODE_INVALID_PARAMETER_VALUE),
							errmsg("the coordinates of a point must be finite")));
		if (fabs(coordinate) > limit_of(crs, axis))
		{
			if (axis != 0)
				ereport(ERROR, (errcode(ERRCODE_INVALID_PARAMETER_VALUE),
								errmsg("latitude must be between -90 and 90")));
			coordinate = wrap_longitude(coordinate);
		}
		cy_store_double(body + sizeof(uint16) + axis * sizeof(double), coordinate);
	}
	return cy_with_body(CY_POINT, body, body_size(crs));
}

CyValue
cy_first_point(void)
{
	return cy_point_make(&systems[0], (const double[]){-MAX_LONGITUDE, -MAX_LATITUDE, 0});
}

bool
cy_point_is_valid(CyValue point)
{
	const CyCrs *crs = point.size >= sizeof(uint16) ? cy_point_crs(point) : NULL;

	if (crs == NULL || point.format != 0 || point.size != body_size(crs))
		return false;
	for (int axis = 0; axis < crs->dimensions; axis++)
	{
		double coordinate = cy_point_coordinate(point, axis);

		if (isnan(coordinate) || fabs(coordinate) > limit_of(crs, axis))
			return false;
	}
	return true;
}

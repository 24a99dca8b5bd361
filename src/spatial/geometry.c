/*
 * geometry.c
 *		Distances and bounding boxes.
 */
#include "postgres.h"

#include "utils/float.h"

#include "spatial/crs.h"
#include "spatial/geometry.h"

/* Cypher's earth is a sphere. */
#define EARTH_RADIUS_METRES 6378140.0

static inline bool
are_of_one_system(CyValue a, CyValue b)
{
	return a.kind == CY_POINT && b.kind == CY_POINT && cy_point_srid(a) == cy_point_srid(b);
}

static inline double
square(double x)
{
	return x * x;
}

static inline double
radians(CyValue point, int axis)
{
	return cy_point_coordinate(point, axis) * RADIANS_PER_DEGREE;
}

static double
straight_distance(CyValue a, CyValue b)
{
	double sum = 0;

	for (int axis = 0; axis < cy_point_dimensions(a); axis++)
		sum += square(cy_point_coordinate(b, axis) - cy_point_coordinate(a, axis));
	return sqrt(sum);
}

/* The angle at the earth's centre, by the haversine formula. */
static double
central_angle(CyValue a, CyValue b)
{
	double haversine =
		square(sin((radians(b, 1) - radians(a, 1)) / 2)) +
		cos(radians(a, 1)) * cos(radians(b, 1)) * square(sin((radians(b, 0) - radians(a, 0)) / 2));

	/* Rounding can take it past 1 at the antipode. */
	haversine = Min(haversine, 1);
	return 2 * atan2(sqrt(haversine), sqrt(1 - haversine));
}

/* With heights, the arc at their mean and their difference make a right triangle. */
static double
geographic_distance(CyValue a, CyValue b)
{
	double from;
	double to;

	if (cy_point_dimensions(a) == 2)
		return EARTH_RADIUS_METRES * central_angle(a, b);
	from = cy_point_coordinate(a, 2);
	to = cy_point_coordinate(b, 2);
	return sqrt(square((EARTH_RADIUS_METRES + (from + to) / 2) * central_angle(a, b)) +
				square(to - from));
}

CyValue
cy_point_distance(CyValue a, CyValue b)
{
	if (!are_of_one_system(a, b))
		return cy_null();
	return cy_float(cy_point_crs(a)->is_geographic ? geographic_distance(a, b)
												   : straight_distance(a, b));
}

CyTruth
cy_point_within_box(CyValue point, CyValue lower_left, CyValue upper_right)
{
	const CyCrs *crs;

	if (!are_of_one_system(point, lower_left) || !are_of_one_system(point, upper_right))
		return CY_UNKNOWN;

	crs = cy_point_crs(point);
	for (int axis = 0; axis < crs->dimensions; axis++)
	{
		double x = cy_point_coordinate(point, axis);
		double low = cy_point_coordinate(lower_left, axis);
		double high = cy_point_coordinate(upper_right, axis);
		bool crosses_date_line = crs->is_geographic && axis == 0 && low > high;

		if (crosses_date_line ? (x < low && x > high) : (x < low || x > high))
			return CY_FALSE;
	}
	return CY_TRUE;
}

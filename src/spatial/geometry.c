/*
 * geometry.c
 *		Distances and bounding boxes.
 */
#include "postgres.h"

#include "utils/float.h"

#include "spatial/geometry.h"

/* More than the rounding of an angle, which near the antipode keeps only half its digits. */
#define RELATIVE_SLACK 1e-7
#define ANGLE_SLACK 1e-14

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

static double
straight_distance(int dimensions, const double *a, const double *b)
{
	double sum = 0;

	for (int axis = 0; axis < dimensions; axis++)
		sum += square(b[axis] - a[axis]);
	return sqrt(sum);
}

static inline double
radians(double degrees)
{
	return degrees * RADIANS_PER_DEGREE;
}

/* The angle at the earth's centre, by the haversine formula. */
static double
central_angle(const double *a, const double *b)
{
	double haversine =
		square(sin((radians(b[1]) - radians(a[1])) / 2)) +
		cos(radians(a[1])) * cos(radians(b[1])) * square(sin((radians(b[0]) - radians(a[0])) / 2));

	/* Rounding can take it past 1 at the antipode. */
	haversine = Min(haversine, 1);
	return 2 * atan2(sqrt(haversine), sqrt(1 - haversine));
}

/* With heights, the arc at their mean and their difference make a right triangle. */
static double
distance(const CyCrs *crs, const double *a, const double *b)
{
	if (!crs->is_geographic)
		return straight_distance(crs->dimensions, a, b);
	if (crs->dimensions == 2)
		return CY_EARTH_RADIUS * central_angle(a, b);
	return sqrt(square((CY_EARTH_RADIUS + (a[2] + b[2]) / 2) * central_angle(a, b)) +
				square(b[2] - a[2]));
}

CyBox
cy_box_between(CyValue low, CyValue high)
{
	CyBox box = {.crs = cy_point_crs(low)};

	for (int axis = 0; axis < box.crs->dimensions; axis++)
	{
		box.low[axis] = cy_point_coordinate(low, axis);
		box.high[axis] = cy_point_coordinate(high, axis);
	}
	return box;
}

CyValue
cy_point_distance(CyValue a, CyValue b)
{
	CyBox ends;

	if (!are_of_one_system(a, b))
		return cy_null();
	ends = cy_box_between(a, b);
	return cy_float(distance(ends.crs, ends.low, ends.high));
}

bool
cy_box_meets(const CyBox *box, const CyBox *window)
{
	for (int axis = 0; axis < box->crs->dimensions; axis++)
	{
		bool is_below = box->high[axis] < window->low[axis];
		bool is_above = box->low[axis] > window->high[axis];
		bool crosses_date_line =
			box->crs->is_geographic && axis == 0 && window->low[0] > window->high[0];

		if (crosses_date_line ? is_below && is_above : is_below || is_above)
			return false;
	}
	return true;
}

CyTruth
cy_point_within_box(CyValue point, CyValue lower_left, CyValue upper_right)
{
	CyBox box;
	CyBox window;

	if (!are_of_one_system(point, lower_left) || !are_of_one_system(point, upper_right))
		return CY_UNKNOWN;
	box = cy_box_between(point, point);
	window = cy_box_between(lower_left, upper_right);
	return cy_box_meets(&box, &window) ? CY_TRUE : CY_FALSE;
}

static inline double
clamp(double x, double low, double high)
{
	return Min(Max(x, low), high);
}

/*
 * From beside a box, its nearest point lies on the meridian edge that is nearer either way round
 * the earth: at a corner, or where a great circle from the point meets the edge at a right angle.
 */
static double
least_angle(const CyBox *box, const double *from, double *nearest)
{
	double to_west = radians(box->low[0] - from[0]);
	double to_east = radians(box->high[0] - from[0]);
	bool west_is_nearer = fabs(sin(to_west / 2)) < fabs(sin(to_east / 2));
	double latitudes[] = {box->low[1], box->high[1], 0};
	double least = M_PI;

	if (nearest[0] == from[0])
		return central_angle(from, nearest);

	nearest[0] = west_is_nearer ? box->low[0] : box->high[0];
	latitudes[2] = atan2(sin(radians(from[1])),
						 cos(radians(from[1])) * cos(west_is_nearer ? to_west : to_east));
	latitudes[2] = clamp(latitudes[2] / RADIANS_PER_DEGREE, box->low[1], box->high[1]);
	for (Size i = 0; i < lengthof(latitudes); i++)
	{
		nearest[1] = latitudes[i];
		least = fmin(least, central_angle(from, nearest));
	}
	return least;
}

double
cy_distance_to_box(const CyBox *box, const double *from)
{
	double nearest[CY_MAX_DIMENSIONS] = {0};
	double angle;
	double radius;
	double arc;

	if (memcmp(box->low, box->high, box->crs->dimensions * sizeof(double)) == 0)
		return distance(box->crs, box->low, from);
	for (int axis = 0; axis < box->crs->dimensions; axis++)
		nearest[axis] = clamp(from[axis], box->low[axis], box->high[axis]);
	if (!box->crs->is_geographic)
		return straight_distance(box->crs->dimensions, nearest, from);

	angle = Max(least_angle(box, from, nearest) * (1 - RELATIVE_SLACK) - ANGLE_SLACK, 0);
	if (box->crs->dimensions == 2)
		return CY_EARTH_RADIUS * angle;

	/* Heights may lie below the earth's centre, so the least radius is that nearest to 0. */
	radius = clamp(0, CY_EARTH_RADIUS + (box->low[2] + from[2]) / 2,
				   CY_EARTH_RADIUS + (box->high[2] + from[2]) / 2);
	arc = angle > 0 ? radius * angle : 0;
	return sqrt(square(arc) + square(nearest[2] - from[2]));
}

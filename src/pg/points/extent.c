/*
 * extent.c
 *		The keys of the GiST classes.
 */
#include "postgres.h"

#include "utils/float.h"

#include "pg/datum.h"
#include "pg/points/extent.h"

/* In a key's first byte: each box is a point, and is stored as one corner. */
#define HAS_ONE_CORNER 0x80

static int
system_of(const CyCrs *crs)
{
	return (crs->is_geographic ? 0 : 2) + (crs->dimensions == 3);
}

static const CyCrs *
crs_of(int system)
{
	return cy_crs_of_shape(2 + system % 2, system < 2);
}

static char *
store_corner(char *to, const CyBox *box, const double *corner)
{
	for (int axis = 0; axis < box->crs->dimensions; axis++, to += sizeof(double))
		cy_store_double(to, corner[axis]);
	return to;
}

static const char *
load_corner(const char *from, const CyBox *box, double *corner)
{
	for (int axis = 0; axis < box->crs->dimensions; axis++, from += sizeof(double))
		corner[axis] = cy_load_double(from);
	return from;
}

static Datum
make_key(const CyExtent *extent, bool has_one_corner)
{
	char *key = palloc(VARHDRSZ + 1 + sizeof(double[CY_SYSTEMS][2][CY_MAX_DIMENSIONS]));
	char *end = VARDATA(key);

	*end++ = (char) (extent->members | (has_one_corner ? HAS_ONE_CORNER : 0));
	for (int system = 0; system < CY_SYSTEMS; system++)
	{
		const CyBox *box = &extent->boxes[system];

		if (!cy_has_system(extent, system))
			continue;
		end = store_corner(end, box, box->low);
		if (!has_one_corner)
			end = store_corner(end, box, box->high);
	}
	SET_VARSIZE(key, end - key);
	return PointerGetDatum(key);
}

Datum
cy_key_of_value(CyValue value)
{
	CyExtent extent = {.members = CY_HOLDS_OTHERS};

	if (value.kind == CY_POINT)
	{
		int system = system_of(cy_point_crs(value));

		extent.members = 1 << system;
		extent.boxes[system] = cy_box_between(value, value);
	}
	return make_key(&extent, value.kind == CY_POINT);
}

Datum
cy_key_of_extent(const CyExtent *extent)
{
	return make_key(extent, false);
}

void
cy_read_key(Datum key, CyExtent *extent)
{
	struct varlena *stored = cy_detoast(key);
	const char *next = VARDATA_ANY(stored);
	uint8 flags = (uint8) *next++;

	extent->members = flags & ~HAS_ONE_CORNER;
	for (int system = 0; system < CY_SYSTEMS; system++)
	{
		CyBox *box = &extent->boxes[system];
		const char *after_low;

		if (!cy_has_system(extent, system))
			continue;
		box->crs = crs_of(system);
		after_low = load_corner(next, box, box->low);
		next = load_corner(flags & HAS_ONE_CORNER ? next : after_low, box, box->high);
	}
}

const CyBox *
cy_box_in(const CyExtent *extent, const CyCrs *crs)
{
	return cy_has_system(extent, system_of(crs)) ? &extent->boxes[system_of(crs)] : NULL;
}

void
cy_widen_extent(CyExtent *extent, const CyExtent *by)
{
	for (int system = 0; system < CY_SYSTEMS; system++)
	{
		CyBox *box = &extent->boxes[system];
		const CyBox *other = &by->boxes[system];

		if (!cy_has_system(by, system))
			continue;
		if (!cy_has_system(extent, system))
			*box = *other;
		for (int axis = 0; axis < box->crs->dimensions; axis++)
		{
			box->low[axis] = Min(box->low[axis], other->low[axis]);
			box->high[axis] = Max(box->high[axis], other->high[axis]);
		}
	}
	extent->members |= by->members;
}

double
cy_edge_length(const CyBox *box, int axis)
{
	/* Halved, so that it can't overflow. */
	double length = box->high[axis] / 2 - box->low[axis] / 2;

	if (box->crs->is_geographic && axis == 2)
		return length / (CY_EARTH_RADIUS * RADIANS_PER_DEGREE);
	return length;
}

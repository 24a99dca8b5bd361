/*
 * search.c
 *		The operators of the GiST classes, and how an index answers them.
 *
 * A leaf has the point's own coordinates, so no answer needs a recheck.
 */
#include "postgres.h"

#include <float.h>

#include "access/gist.h"

#include "pg/datum.h"
#include "pg/points/extent.h"
#include "spatial/region.h"

CY_SQL_ALIAS(cypher_point_distance,
			 cy_return(fcinfo, cy_point_distance(cy_arg(fcinfo, 0), cy_arg(fcinfo, 1))))

CY_SQL_FUNCTION(cypher_distance)
{
	CyValue distance = cy_point_distance(cy_arg(fcinfo, 0), cy_arg(fcinfo, 1));

	if (cy_is_null(distance))
		PG_RETURN_NULL();
	PG_RETURN_FLOAT8(distance.real);
}

CY_SQL_FUNCTION(cypher_in_region)
{
	CyRegion region = cy_read_region(cy_arg(fcinfo, 1));

	PG_RETURN_BOOL(cy_region_holds(&region, cy_arg(fcinfo, 0)));
}

/* The box of the entry that a support function is called for; NULL if it has none. */
static const CyBox *
box_of_entry(FunctionCallInfo fcinfo, const CyCrs *crs, CyExtent *extent)
{
	*(bool *) PG_GETARG_POINTER(4) = false;
	if (crs == NULL)
		return NULL;
	cy_read_key(((GISTENTRY *) PG_GETARG_POINTER(0))->key, extent);
	return cy_box_in(extent, crs);
}

CY_SQL_FUNCTION(cypher_gist_consistent)
{
	CyRegion region = cy_read_region(cy_arg(fcinfo, 1));
	CyExtent extent;
	const CyBox *box = box_of_entry(fcinfo, region.window.crs, &extent);

	PG_RETURN_BOOL(box != NULL && cy_region_meets(&region, box));
}

/*
 * The result only orders the scan, and can't be null.  So null becomes NaN, which sorts last, and
 * NaN and Infinity each move a place down: a finite distance is a square root, far below them.
 */
CY_SQL_FUNCTION(cypher_gist_distance)
{
	CyValue point = cy_arg(fcinfo, 1);
	CyBox from = point.kind == CY_POINT ? cy_box_between(point, point) : (CyBox){0};
	CyExtent extent;
	const CyBox *box = box_of_entry(fcinfo, from.crs, &extent);
	double distance;

	if (box == NULL)
		PG_RETURN_FLOAT8(NAN);
	distance = cy_distance_to_box(box, from.low);
	PG_RETURN_FLOAT8(isnan(distance) ? INFINITY : Min(distance, DBL_MAX));
}

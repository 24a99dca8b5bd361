/*
 * region.c
 *		Where a search for points looks.
 */
#include "postgres.h"

#include "spatial/region.h"
#include "value/container.h"

CyRegion
cy_region_of(CyValue first, CyValue second)
{
	if (first.kind == CY_POINT && cy_is(second, K_NUMBER))
		return (CyRegion){cy_box_between(first, first), true, cy_as_double(second)};
	if (first.kind == CY_POINT && second.kind == CY_POINT &&
		cy_point_srid(first) == cy_point_srid(second))
		return (CyRegion){.window = cy_box_between(first, second)};
	return (CyRegion){0};
}

CyRegion
cy_read_region(CyValue list)
{
	CyItems parts;

	if (list.kind != CY_LIST || cy_count(list) != 2)
		return (CyRegion){0};
	parts = cy_items(list);
	return cy_region_of(cy_element(&parts, 0), cy_element(&parts, 1));
}

/* NaN passes, since in SQL and in the neo4j dialect every number is less. */
bool
cy_region_meets(const CyRegion *region, const CyBox *box)
{
	if (region->is_circle)
		return !(cy_distance_to_box(box, region->window.low) > region->radius);
	return cy_box_meets(box, &region->window);
}

bool
cy_region_holds(const CyRegion *region, CyValue value)
{
	CyBox box;

	if (value.kind != CY_POINT || cy_point_crs(value) != region->window.crs)
		return false;
	box = cy_box_between(value, value);
	return cy_region_meets(region, &box);
}

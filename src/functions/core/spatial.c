/*
 * spatial.c
 *		The spatial functions.
 */
#include "postgres.h"

#include "functions/function.h"
#include "spatial/geometry.h"
#include "spatial/point.h"
#include "value/graph.h"

CY_FUNCTION(cy_fn_point)
{
	return cy_point_from_map(cy_properties(call->args[0]));
}

CY_FUNCTION(cy_fn_distance)
{
	return cy_point_distance(call->args[0], call->args[1]);
}

CY_FUNCTION(cy_fn_within_box)
{
	return cy_from_truth(cy_point_within_box(call->args[0], call->args[1], call->args[2]));
}

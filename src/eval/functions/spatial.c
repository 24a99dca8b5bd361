/*
 * spatial.c
 *		The spatial functions.
 */
#include "postgres.h"

#include "eval/function.h"
#include "spatial/geometry.h"
#include "spatial/point.h"
#include "value/graph.h"

CyValue
cy_fn_point(const CyCall *call)
{
	return cy_point_from_map(cy_properties(call->args[0]));
}

CyValue
cy_fn_distance(const CyCall *call)
{
	return cy_point_distance(call->args[0], call->args[1]);
}

CyValue
cy_fn_within_box(const CyCall *call)
{
	return cy_from_truth(cy_point_within_box(call->args[0], call->args[1], call->args[2]));
}

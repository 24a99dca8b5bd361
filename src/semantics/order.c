/*
 * order.c
 *		The total order over all values.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "semantics/order.h"
#include "spatial/point.h"
#include "temporal/temporal.h"
#include "value/container.h"
#include "value/graph.h"
#include "value/vector.h"

static int order_values(CyValue a, CyValue b, bool paths_as_lists);

/* Exact: converting either side to the other's type would round. */
static int
order_integer_and_float(int64 integer, double real)
{
	int64 whole;

	if (isnan(real) || real >= 0x1p63)
		return -1;
	if (real < -0x1p63)
		return 1;
	whole = (int64) real;
	return integer != whole ? CY_COMPARE(integer, whole) : CY_COMPARE((double) whole, real);
}

static int
order_numbers(CyValue a, CyValue b)
{
	if (a.kind == CY_INTEGER)
		return b.kind == CY_INTEGER ? CY_COMPARE(a.integer, b.integer)
									: order_integer_and_float(a.integer, b.real);
	if (b.kind == CY_INTEGER)
		return -order_integer_and_float(b.integer, a.real);
	if (isnan(a.real) || isnan(b.real))
		return CY_COMPARE(isnan(a.real) != 0, isnan(b.real) != 0);
	return CY_COMPARE(a.real, b.real);
}

static int
order_points(CyValue a, CyValue b)
{
	int order = CY_COMPARE(cy_point_srid(a), cy_point_srid(b));

	for (int axis = 0; order == 0 && axis < cy_point_dimensions(a); axis++)
		order = CY_COMPARE(cy_point_coordinate(a, axis), cy_point_coordinate(b, axis));
	return order;
}

static pg_noinline int
order_vectors(CyValue a, CyValue b)
{
	int order = CY_COMPARE(cy_vector_type(a), cy_vector_type(b));

	if (order == 0)
		order = CY_COMPARE(cy_vector_dimension(a), cy_vector_dimension(b));
	for (int i = 0; order == 0 && i < cy_vector_dimension(a); i++)
		order = order_numbers(cy_vector_coordinate(a, i), cy_vector_coordinate(b, i));
	return order;
}

int
cy_order_keys(CyValue a, CyValue b)
{
	CyItems left = cy_items(a);
	CyItems right = cy_items(b);
	int order = CY_COMPARE(left.count, right.count);

	/* The rows of a table mostly have the same keys, which then have the same ends and bytes. */
	if (order == 0 && left.width_log == right.width_log &&
		memcmp(left.ends, right.ends, (Size) left.count << left.width_log) == 0 &&
		memcmp(left.data, right.data, cy_item_start(&left, left.count)) == 0)
		return 0;

	for (uint32 i = 0; order == 0 && i < left.count; i++)
		order = cy_string_order(cy_entry_key(&left, i), cy_entry_key(&right, i));
	return order;
}

static int
order_containers(CyValue a, CyValue b, bool paths_as_lists)
{
	CyItems left = cy_items(a);
	CyItems right = cy_items(b);
	int order = a.kind == CY_MAP ? cy_order_keys(a, b) : 0;

	check_stack_depth();
	for (uint32 i = 0; order == 0 && i < Min(left.count, right.count); i++)
		order = order_values(cy_element(&left, i), cy_element(&right, i), paths_as_lists);
	return order != 0 ? order : CY_COMPARE(left.count, right.count);
}

static int
order_values(CyValue a, CyValue b, bool paths_as_lists)
{
	if (cy_rank(a) != cy_rank(b) &&
		!(paths_as_lists && cy_is(a, K_SEQUENCE) && cy_is(b, K_SEQUENCE)))
		return CY_COMPARE(cy_rank_position(a.kind), cy_rank_position(b.kind));

	switch (cy_rank(a))
	{
		case CY_INTEGER:
			return order_numbers(a, b);
		case CY_STRING:
		case CY_UUID:
			return cy_string_order(a, b);
		case CY_BOOLEAN:
			return CY_COMPARE(a.boolean, b.boolean);
		case CY_NULL:
			return 0;
		case CY_MAP:
		case CY_LIST:
		case CY_PATH:
			return order_containers(a, b, paths_as_lists);
		case CY_NODE:
		case CY_RELATIONSHIP:
			return CY_COMPARE(cy_entity_id(a), cy_entity_id(b));
		case CY_POINT:
			return order_points(a, b);
		case CY_VECTOR:
			return order_vectors(a, b);
		default:
			return cy_temporal_order(a, b);
	}
}

int
cy_order_general(CyValue a, CyValue b)
{
	return order_values(a, b, false);
}

bool
cy_alike(CyValue a, CyValue b)
{
	return order_values(a, b, true) == 0;
}

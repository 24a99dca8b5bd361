/*
 * in_range.c
 *		The B-tree support function behind a window frame's RANGE offset.
 */
#include "postgres.h"

#include "pg/types/native.h"
#include "semantics/frame.h"

CY_SQL_FUNCTION(cypher_in_range)
{
	bool precedes = PG_GETARG_BOOL(3);
	bool at_most = PG_GETARG_BOOL(4);
	int order = cy_order_to_frame_end(cy_arg(fcinfo, 0), cy_arg(fcinfo, 1),
									  cy_native_arg(fcinfo, 2), precedes ? -1 : 1);

	PG_RETURN_BOOL(at_most ? order <= 0 : order >= 0);
}

/*
 * search_keys.c
 *		The functions that compute an index scan's keys from an operand known only at run time.
 */
#include "postgres.h"

#include "catalog/pg_type.h"
#include "miscadmin.h"
#include "utils/array.h"

#include "pg/planner/planner.h"
#include "pg/index/probe.h"
#include "semantics/bounds.h"
#include "value/container.h"
#include "value/errors.h"

/* Each path in an element doubles the number of values that equal it. */
#define MOST_PATH_SHAPES 12

CY_SQL_ALIAS(cypher_equals_itself, BoolGetDatum(cy_equals_itself(cy_arg(fcinfo, 0))))
CY_SQL_ALIAS(cypher_kind_floor, cy_to_datum(cy_kind_floor(cy_rank(cy_arg(fcinfo, 0)))))
CY_SQL_ALIAS(cypher_kind_ceiling, cy_to_datum(cy_kind_ceiling(cy_rank(cy_arg(fcinfo, 0)))))
CY_SQL_ALIAS(cypher_equal_floor, cy_to_datum(cy_with_path_shapes(cy_arg(fcinfo, 0), 0)))
CY_SQL_ALIAS(cypher_equal_ceiling, cy_to_datum(cy_with_path_shapes(cy_arg(fcinfo, 0), -1)))

CY_SQL_FUNCTION(cypher_prefix_ceiling)
{
	CyValue prefix = cy_arg(fcinfo, 0);

	return cy_return(fcinfo, prefix.kind == CY_STRING ? cy_prefix_ceiling(prefix) : cy_null());
}

/* The second argument is only there to keep SQL from calling this. */
CY_SQL_FUNCTION(cypher_hash_probe)
{
	CyValue value = cy_arg(fcinfo, 0);
	Size size = VARHDRSZ + 1 + cy_encoded_size(value);
	struct varlena *probe;

	if (cy_count_path_shapes(value) == 0)
		return cy_return(fcinfo, value);
	probe = palloc(size);
	SET_VARSIZE(probe, size);
	*VARDATA(probe) = (char) CY_PROBE_TAG;
	cy_encode(VARDATA(probe) + 1, value);
	PG_RETURN_POINTER(probe);
}

Datum
cy_equal_candidates(CyValue list, const CyDialect *dialect)
{
	CyItems elements = cy_items(cy_expect(list, K_LIST, "the right operand of IN"));
	ArrayBuildState *candidates = initArrayResult(cy_catalog().cypher, CurrentMemoryContext, true);
	uint64 total_size = 0;

	for (uint32 i = 0; i < elements.count; i++)
	{
		CyValue element = cy_element(&elements, i);
		uint32 shapes = dialect->path_equals_list ? cy_count_path_shapes(element) : 0;

		if (!cy_equals_itself(element))
			continue;
		if (shapes > MOST_PATH_SHAPES ||
			(total_size += (uint64) cy_encoded_size(element) << shapes) > 2 * CY_MAX_SIZE)
			return (Datum) 0;

		for (int64 choices = 0; choices < 1 << shapes; choices++)
		{
			Datum candidate =
				cy_to_datum(shapes > 0 ? cy_with_path_shapes(element, choices) : element);

			CHECK_FOR_INTERRUPTS();
			accumArrayResult(candidates, candidate, false, candidates->element_type,
							 CurrentMemoryContext);
			pfree(DatumGetPointer(candidate));
		}
	}
	return makeArrayResult(candidates, CurrentMemoryContext);
}

CY_SQL_FUNCTION(cypher_equal_candidates)
{
	Datum candidates = cy_equal_candidates(cy_arg(fcinfo, 0), &cy_default_dialect);

	if (candidates == (Datum) 0)
		ereport(ERROR, (errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED),
						errmsg("an element of the list holds too many paths for an index scan"),
						errdetail("An element can hold at most %d.", MOST_PATH_SHAPES),
						errhint("Write (v <@ list) IS TRUE, which uses no index.")));
	return candidates;
}

/*
 * search_keys.c
 *		The functions that compute an index scan's keys from an operand known only at run time.
 */
#include "postgres.h"

#include "catalog/pg_type.h"
#include "miscadmin.h"
#include "utils/array.h"
#include "utils/datum.h"

#include "pg/index/elements.h"
#include "pg/index/indexed_forms.h"
#include "pg/index/probe.h"
#include "pg/planner/index_conditions.h"
#include "semantics/bounds.h"
#include "value/container.h"
#include "value/errors.h"

/* Each path in an element doubles the number of values that equal it. */
#define MOST_PATH_SHAPES 12

typedef struct Candidates
{
	ArrayBuildState *array;
	uint64 size_of_forms;
} Candidates;

typedef struct LastCall
{
	Datum values;
	Datum result;
} LastCall;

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

static Datum
make_probe(CyValue value)
{
	Size size = VARHDRSZ + 1 + cy_encoded_size(value);
	struct varlena *probe = palloc(size);

	SET_VARSIZE(probe, size);
	*VARDATA(probe) = (char) CY_PROBE_TAG;
	cy_encode(VARDATA(probe) + 1, value);
	return PointerGetDatum(probe);
}

/* The second argument is only there to keep SQL from calling this. */
CY_SQL_FUNCTION(cypher_hash_probe)
{
	CyValue value = cy_arg(fcinfo, 0);

	return cy_count_path_shapes(value) == 0 ? cy_return(fcinfo, value) : make_probe(value);
}

static Candidates
start_candidates(void)
{
	return (Candidates){initArrayResult(cy_catalog().cypher, CurrentMemoryContext, true)};
}

static void
add_candidate(Candidates *candidates, Datum candidate)
{
	CHECK_FOR_INTERRUPTS();
	accumArrayResult(candidates->array, candidate, false, candidates->array->element_type,
					 CurrentMemoryContext);
	pfree(DatumGetPointer(candidate));
}

/* Adds the value with each of its paths as a path and as a list; false if that is too many. */
static bool
add_forms(Candidates *candidates, CyValue value, uint32 shapes)
{
	if (shapes > MOST_PATH_SHAPES ||
		(shapes > 0 &&
		 (candidates->size_of_forms += (uint64) cy_encoded_size(value) << shapes) > CY_MAX_SIZE))
		return false;
	for (int64 choices = 0; choices < 1 << shapes; choices++)
		add_candidate(candidates,
					  cy_to_datum(shapes > 0 ? cy_with_path_shapes(value, choices) : value));
	return true;
}

Datum
cy_equal_candidates(CyValue list, const CyDialect *dialect)
{
	CyItems elements = cy_items(cy_expect(list, K_LIST, "the right operand of IN"));
	Candidates candidates = start_candidates();

	for (uint32 i = 0; i < elements.count; i++)
	{
		CyValue element = cy_element(&elements, i);
		uint32 shapes = dialect->path_equals_list ? cy_count_path_shapes(element) : 0;

		if (cy_equals_itself(element) && !add_forms(&candidates, element, shapes))
			return (Datum) 0;
	}
	return makeArrayResult(candidates.array, CurrentMemoryContext);
}

/* Returns the values that have too many forms. */
static List *
add_all_forms(Candidates *candidates, CyElements *values)
{
	List *left_out = NIL;
	CyValue value;

	while (cy_next_element(values, &value))
	{
		if (!cy_is_null(value) && !add_forms(candidates, value, cy_count_path_shapes(value)))
			left_out = lappend(left_out, DatumGetPointer(cy_to_datum(value)));
	}
	return left_out;
}

Datum
cy_alike_candidates(Datum values, Oid type)
{
	Candidates candidates = start_candidates();
	CyElements elements;

	cy_start_elements_of(&elements, values, type);
	if (add_all_forms(&candidates, &elements) != NIL)
		return (Datum) 0;
	return makeArrayResult(candidates.array, CurrentMemoryContext);
}

/* A hash index takes probes.  A B-tree is read for the forms that it has. */
static void
add_indexed_forms(Candidates *candidates, List *values, Oid index, AttrNumber column)
{
	ListCell *cell;

	if (cy_is_hash_index(index))
	{
		foreach (cell, values)
			add_candidate(candidates, make_probe(cy_from_detoasted(lfirst(cell))));
		return;
	}
	foreach (cell, cy_indexed_forms(index, column, values))
		add_candidate(candidates, PointerGetDatum(lfirst(cell)));
}

static Datum
find_candidates(FunctionCallInfo fcinfo)
{
	Candidates candidates = start_candidates();
	CyElements values;
	List *left_out;

	if (!cy_start_elements(&values, fcinfo, 0) && PG_GETARG_BOOL(1))
		cy_expect(cy_arg(fcinfo, 0), K_LIST, "the right operand of IN");
	if ((left_out = add_all_forms(&candidates, &values)) != NIL)
		add_indexed_forms(&candidates, left_out, PG_GETARG_OID(2), (AttrNumber) PG_GETARG_INT32(3));
	return makeArrayResult(candidates.array, CurrentMemoryContext);
}

/*
 * candidates(list or array, requires a list, index, column, NULL), which SQL can't call.  It keeps
 * its last result, since a hash index asks again for each row that it finds.
 */
CY_SQL_FUNCTION(cypher_candidates)
{
	LastCall *last = fcinfo->flinfo->fn_extra;
	MemoryContext caller;
	Datum values;
	Datum result;

	if (PG_ARGISNULL(0))
		PG_RETURN_NULL();
	values = PointerGetDatum(cy_detoast(PG_GETARG_DATUM(0)));
	if (last != NULL && datumIsEqual(last->values, values, false, -1))
		return last->result;

	result = find_candidates(fcinfo);
	caller = MemoryContextSwitchTo(fcinfo->flinfo->fn_mcxt);
	fcinfo->flinfo->fn_extra = NULL;
	if (last != NULL)
	{
		pfree(DatumGetPointer(last->values));
		pfree(DatumGetPointer(last->result));
		pfree(last);
	}
	last = palloc(sizeof(LastCall));
	*last = (LastCall){datumCopy(values, false, -1), datumCopy(result, false, -1)};
	fcinfo->flinfo->fn_extra = last;
	MemoryContextSwitchTo(caller);
	return result;
}

/* The plans of a catalog that is still release 1.0's call this. */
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

/*
 * aggregate_state.h
 *		The state of an aggregate, which is NULL until the first value that counts.
 */
#ifndef CYPHER_AGGREGATE_STATE_H
#define CYPHER_AGGREGATE_STATE_H

#include "fmgr.h"

static inline MemoryContext
cy_aggregate_context(FunctionCallInfo fcinfo)
{
	MemoryContext context;

	if (!AggCheckCallContext(fcinfo, &context))
		elog(ERROR, "aggregate function called in non-aggregate context");
	return context;
}

/* The state in the first argument; a new one is zeroed. */
static inline void *
cy_state_to_change(FunctionCallInfo fcinfo, Size size)
{
	return PG_ARGISNULL(0) ? MemoryContextAllocZero(cy_aggregate_context(fcinfo), size)
						   : PG_GETARG_POINTER(0);
}

static inline Datum
cy_unchanged_state(FunctionCallInfo fcinfo)
{
	if (PG_ARGISNULL(0))
		PG_RETURN_NULL();
	return PG_GETARG_DATUM(0);
}

#endif /* CYPHER_AGGREGATE_STATE_H */

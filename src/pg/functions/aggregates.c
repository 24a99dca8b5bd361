/*
 * aggregates.c
 *		The aggregates of the schema cypher.
 *
 * A state is NULL until the first value that is not null.  Final functions leave it usable, as
 * window functions need.
 */
#include "postgres.h"

#include "pg/datum.h"
#include "pg/functions/aggregate_state.h"
#include "pg/types/native.h"
#include "semantics/statistics.h"
#include "value/builder.h"
#include "value/errors.h"

/* A state passes only between processes of one server, so its bytes will do. */
static Datum
serialize(FunctionCallInfo fcinfo, Size size)
{
	bytea *bytes = palloc(VARHDRSZ + size);

	SET_VARSIZE(bytes, VARHDRSZ + size);
	memcpy(VARDATA(bytes), PG_GETARG_POINTER(0), size);
	PG_RETURN_BYTEA_P(bytes);
}

CY_SQL_FUNCTION(cypher_state_deserialize)
{
	bytea *bytes = PG_GETARG_BYTEA_PP(0);
	Size size = VARSIZE_ANY_EXHDR(bytes);

	PG_RETURN_POINTER(memcpy(palloc(size), VARDATA_ANY(bytes), size));
}

CY_SQL_FUNCTION(cypher_sum_step)
{
	CyValue value = cy_native_arg(fcinfo, 1);
	CySum *sum;

	if (cy_is_null(value))
		return cy_unchanged_state(fcinfo);
	sum = cy_state_to_change(fcinfo, sizeof(CySum));
	cy_sum_add(sum, value);
	PG_RETURN_POINTER(sum);
}

CY_SQL_FUNCTION(cypher_sum_combine)
{
	CySum *sum;

	if (PG_ARGISNULL(1))
		return cy_unchanged_state(fcinfo);
	sum = cy_state_to_change(fcinfo, sizeof(CySum));
	cy_sum_merge(sum, (CySum *) PG_GETARG_POINTER(1));
	PG_RETURN_POINTER(sum);
}

CY_SQL_FUNCTION(cypher_sum_serialize)
{
	return serialize(fcinfo, sizeof(CySum));
}

CY_SQL_FUNCTION(cypher_sum_final)
{
	return cy_to_datum(
		cy_sum_result(PG_ARGISNULL(0) ? &(CySum){0} : (CySum *) PG_GETARG_POINTER(0)));
}

static Datum
add_to_moments(FunctionCallInfo fcinfo, CyMoments other)
{
	CyMoments *moments = cy_state_to_change(fcinfo, sizeof(CyMoments));

	cy_moments_merge(moments, &other);
	PG_RETURN_POINTER(moments);
}

CY_SQL_FUNCTION(cypher_avg_step)
{
	CyValue value = cy_native_arg(fcinfo, 1);

	if (cy_is_null(value))
		return cy_unchanged_state(fcinfo);
	return add_to_moments(fcinfo, cy_moments_of(value));
}

CY_SQL_FUNCTION(cypher_stdev_step)
{
	CyValue value = cy_native_arg(fcinfo, 1);

	if (cy_is_null(value))
		return cy_unchanged_state(fcinfo);
	return add_to_moments(
		fcinfo, cy_moments_of(cy_expect(value, K_NUMBER, "the input of a standard deviation")));
}

CY_SQL_FUNCTION(cypher_moments_combine)
{
	return PG_ARGISNULL(1) ? cy_unchanged_state(fcinfo)
						   : add_to_moments(fcinfo, *(CyMoments *) PG_GETARG_POINTER(1));
}

CY_SQL_FUNCTION(cypher_moments_serialize)
{
	return serialize(fcinfo, sizeof(CyMoments));
}

CY_SQL_FUNCTION(cypher_avg_final)
{
	return cy_to_datum(cy_mean((CyMoments *) PG_GETARG_POINTER(0)));
}

CY_SQL_FUNCTION(cypher_stdev_final)
{
	return cy_to_datum(cy_standard_deviation((CyMoments *) PG_GETARG_POINTER(0), true));
}

CY_SQL_FUNCTION(cypher_stdevp_final)
{
	return cy_to_datum(cy_standard_deviation((CyMoments *) PG_GETARG_POINTER(0), false));
}

CY_SQL_FUNCTION(cypher_percentile_step)
{
	CyValue value = cy_native_arg(fcinfo, 1);
	CyValue percentile;
	MemoryContext caller;
	CySample *sample;

	if (cy_is_null(value))
		return cy_unchanged_state(fcinfo);
	percentile = PG_ARGISNULL(0) ? cy_native_arg_for(fcinfo, 2, K_NUMBER) : cy_null();
	sample = cy_state_to_change(fcinfo, sizeof(CySample));

	caller = MemoryContextSwitchTo(cy_aggregate_context(fcinfo));
	cy_sample_add(sample, value, percentile);
	MemoryContextSwitchTo(caller);
	PG_RETURN_POINTER(sample);
}

CY_SQL_FUNCTION(cypher_percentile_cont_final)
{
	return cy_to_datum(cy_percentile_continuous((CySample *) PG_GETARG_POINTER(0)));
}

CY_SQL_FUNCTION(cypher_percentile_disc_final)
{
	return cy_to_datum(cy_percentile_discrete((CySample *) PG_GETARG_POINTER(0)));
}

CY_SQL_FUNCTION(cypher_collect_step)
{
	CyValue value = cy_native_arg(fcinfo, 1);
	CyListBuilder *list;

	if (cy_is_null(value))
		return cy_unchanged_state(fcinfo);

	list = cy_state_to_change(fcinfo, sizeof(CyListBuilder));
	if (PG_ARGISNULL(0))
	{
		MemoryContext caller = MemoryContextSwitchTo(cy_aggregate_context(fcinfo));

		cy_list_start(list);
		MemoryContextSwitchTo(caller);
	}
	cy_list_append(list, value);
	PG_RETURN_POINTER(list);
}

CY_SQL_FUNCTION(cypher_collect_final)
{
	return cy_to_datum(PG_ARGISNULL(0) ? cy_empty_list()
									   : cy_list_snapshot((CyListBuilder *) PG_GETARG_POINTER(0)));
}

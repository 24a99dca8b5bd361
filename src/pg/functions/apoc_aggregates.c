/*
 * apoc_aggregates.c
 *		APOC's aggregates.  Final functions leave the state usable, as window functions need.
 */
#include "postgres.h"

#include "functions/apoc/support.h"
#include "pg/functions/aggregate_state.h"
#include "pg/types/native.h"
#include "semantics/arithmetic.h"
#include "semantics/statistics.h"
#include "value/errors.h"

#define MEDIAN 0.5

/* The items that go with the least or the greatest value so far. */
typedef struct Extreme
{
	CyValue value;
	CyListBuilder items;
} Extreme;

/* Puts a copy that outlasts the row in place of an earlier one, which a zeroed state lacks. */
static void
keep(FunctionCallInfo fcinfo, CyValue *place, CyValue value)
{
	MemoryContext caller = MemoryContextSwitchTo(cy_aggregate_context(fcinfo));

	if (!PG_ARGISNULL(0) && cy_has_body(*place))
		pfree(unconstify(char *, place->body));
	*place = cy_copy(value);
	MemoryContextSwitchTo(caller);
}

static Datum
replace_state(FunctionCallInfo fcinfo, CyValue value)
{
	CyValue *state;

	if (cy_is_null(value))
		return cy_unchanged_state(fcinfo);
	state = cy_state_to_change(fcinfo, sizeof(CyValue));
	keep(fcinfo, state, value);
	PG_RETURN_POINTER(state);
}

CY_SQL_ALIAS(cypher_first_step,
			 replace_state(fcinfo, PG_ARGISNULL(0) ? cy_native_arg(fcinfo, 1) : cy_null()))
CY_SQL_ALIAS(cypher_last_step, replace_state(fcinfo, cy_native_arg(fcinfo, 1)))
CY_SQL_ALIAS(cypher_kept_final, cy_to_datum(*(CyValue *) PG_GETARG_POINTER(0)))

CY_SQL_FUNCTION(cypher_product_step)
{
	CyValue factor = cy_expect(cy_native_arg(fcinfo, 1), K_NUMBER | K_NULL, "a factor");

	if (PG_ARGISNULL(0))
		return replace_state(fcinfo, factor);
	return replace_state(fcinfo, cy_multiply(*(CyValue *) PG_GETARG_POINTER(0), factor));
}

/* APOC's product of nothing is not 1. */
CY_SQL_ALIAS(cypher_product_final,
			 cy_to_datum(PG_ARGISNULL(0) ? cy_float(0) : *(CyValue *) PG_GETARG_POINTER(0)))

CY_SQL_FUNCTION(cypher_median_step)
{
	CyValue value = cy_native_arg(fcinfo, 1);
	MemoryContext caller;
	CySample *sample;

	if (!cy_is(value, K_NUMBER))
		return cy_unchanged_state(fcinfo);
	sample = cy_state_to_change(fcinfo, sizeof(CySample));
	caller = MemoryContextSwitchTo(cy_aggregate_context(fcinfo));
	cy_sample_add(sample, cy_float(cy_as_double(value)), cy_float(MEDIAN));
	MemoryContextSwitchTo(caller);
	PG_RETURN_POINTER(sample);
}

static void
restart(FunctionCallInfo fcinfo, Extreme *extreme, CyValue value)
{
	MemoryContext caller;

	if (!PG_ARGISNULL(0))
		pfree(unconstify(char *, cy_list_finish(&extreme->items).body));
	keep(fcinfo, &extreme->value, value);
	caller = MemoryContextSwitchTo(cy_aggregate_context(fcinfo));
	cy_list_start(&extreme->items);
	MemoryContextSwitchTo(caller);
}

/* The direction is 1 for the greatest, and -1 for the least.  The first item is always kept. */
static Datum
add_item(FunctionCallInfo fcinfo, int direction)
{
	CyValue item = cy_native_arg(fcinfo, 1);
	CyValue value = cy_native_arg(fcinfo, 2);
	CyValue limit = PG_NARGS() > 3 ? cy_native_arg_for(fcinfo, 3, K_INTEGER) : cy_integer(-1);
	Extreme *extreme;
	int order;

	cy_expect(limit, K_INTEGER, "the limit of a group");
	if (cy_is_null(item) || cy_is_null(value))
		return cy_unchanged_state(fcinfo);

	extreme = cy_state_to_change(fcinfo, sizeof(Extreme));
	order = PG_ARGISNULL(0) ? direction : cy_order(value, extreme->value);
	if (order == direction)
		restart(fcinfo, extreme, value);
	if (order == direction ||
		(order == 0 && (limit.integer < 0 || extreme->items.count < limit.integer)))
		cy_list_append(&extreme->items, item);
	PG_RETURN_POINTER(extreme);
}

CY_SQL_ALIAS(cypher_min_items_step, add_item(fcinfo, -1))
CY_SQL_ALIAS(cypher_max_items_step, add_item(fcinfo, 1))

CY_SQL_FUNCTION(cypher_items_final)
{
	Extreme *extreme = (Extreme *) PG_GETARG_POINTER(0);

	if (PG_ARGISNULL(0))
		return cy_to_datum(cy_record("items", cy_empty_list(), "value", cy_null()));
	return cy_to_datum(
		cy_record("items", cy_list_snapshot(&extreme->items), "value", extreme->value));
}

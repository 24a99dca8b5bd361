/*
 * temporal.c
 *		The temporal functions.  The variant is the kind to build, unless a function says otherwise.
 */
#include "postgres.h"

#include "functions/function.h"
#include "patterns/duration_pattern.h"
#include "patterns/instant_pattern.h"
#include "temporal/arithmetic.h"
#include "temporal/construct.h"
#include "temporal/parse.h"
#include "temporal/temporal.h"
#include "value/errors.h"
#include "value/text_builder.h"

static inline CyClock
default_clock(const CyCall *call)
{
	return call->may_read_clock ? CY_STATEMENT_CLOCK : CY_NO_CLOCK;
}

/* For the few functions that refuse a null argument, where the rest give null. */
static CyValue
required_argument(const CyCall *call, int index)
{
	if (cy_is_null(call->args[index]))
		cy_error_kind(psprintf("argument %d of %s", index + 1, call->function->name),
					  call->function->parameters[index], K_NULL);
	return call->args[index];
}

static CyValue
read_by_pattern(CyKind kind, CyValue input, CyValue pattern)
{
	cy_expect(input, K_STRING, "the input to a pattern");
	if (kind == CY_DURATION)
		return cy_read_duration(input, pattern);
	return cy_read_instant(cy_instant_pattern(pattern, CY_PLAIN_PATTERN), input, kind);
}

CY_FUNCTION(cy_fn_format)
{
	CyValue value = call->args[0];
	StringInfoData text;
	CyParts parts;

	if (call->nargs == 1)
	{
		initStringInfo(&text);
		cy_temporal_append_string(&text, value);
		return cy_text_finish(&text);
	}
	if (value.kind == CY_DURATION)
		return cy_print_duration(value, call->args[1]);
	parts = cy_parts_of(cy_instant_unpack(value));
	return cy_print_parts(cy_instant_pattern(call->args[1], CY_PLAIN_PATTERN), &parts);
}

CY_FUNCTION(cy_fn_construct)
{
	if (call->nargs == 2)
		return read_by_pattern(call->function->variant, call->args[0], call->args[1]);
	if (call->nargs == 0)
		return cy_temporal_now(call->function->variant, default_clock(call), cy_bare_offset(0));
	return cy_temporal_construct(call->function->variant, call->args[0], default_clock(call));
}

static CyValue
read_clock(const CyCall *call, CyClock clock)
{
	CyZone zone = call->nargs == 0 ? cy_bare_offset(0) : cy_parse_zone(call->args[0]);

	return cy_temporal_now(call->function->variant, clock, zone);
}

CY_FUNCTION(cy_fn_statement_time)
{
	return read_clock(call, CY_STATEMENT_CLOCK);
}

CY_FUNCTION(cy_fn_transaction_time)
{
	return read_clock(call, CY_TRANSACTION_CLOCK);
}

CY_FUNCTION(cy_fn_real_time)
{
	return read_clock(call, CY_REALTIME_CLOCK);
}

CY_FUNCTION(cy_fn_timestamp)
{
	CyInstant now = cy_clock_read(CY_STATEMENT_CLOCK, cy_bare_offset(0));

	return cy_integer(cy_utc_seconds(now) * MILLIS_PER_SEC +
					  cy_nanos_of_second(now) / NANOS_PER_MILLI);
}

CY_FUNCTION(cy_fn_truncate)
{
	CyClock clock = default_clock(call);
	CyValue unit = required_argument(call, 0);
	CyValue input = call->nargs > 1 ? required_argument(call, 1)
									: cy_temporal_now(CY_DATETIME, clock, cy_bare_offset(0));

	return cy_temporal_truncate(call->function->variant, unit, input,
								call->nargs > 2 ? call->args[2] : cy_null(), clock);
}

CY_FUNCTION(cy_fn_from_epoch)
{
	int64 seconds = required_argument(call, 0).integer;
	int32 nanos =
		cy_check_field("nanosecond", required_argument(call, 1).integer, 0, NANOS_PER_SEC - 1);

	return cy_instant_pack(cy_instant_at(seconds, nanos, cy_bare_offset(0)));
}

CY_FUNCTION(cy_fn_from_epoch_millis)
{
	return cy_instant_pack(
		cy_instant_at_millis(required_argument(call, 0).integer, cy_bare_offset(0)));
}

/* The variant is a CyMeasure. */
CY_FUNCTION(cy_fn_between)
{
	return cy_duration_between(call->args[0], call->args[1], call->function->variant);
}

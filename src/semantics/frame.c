/*
 * frame.c
 *		The ends of a window frame that has a RANGE offset.
 */
#include "postgres.h"

#include "common/int.h"

#include "semantics/frame.h"
#include "semantics/order.h"
#include "temporal/duration.h"
#include "temporal/instant.h"
#include "temporal/temporal.h"
#include "value/errors.h"

/* More than lies between any two times of day, whatever their offsets. */
#define SECS_PAST_ALL_TIMES (3 * (int64) SECS_PER_DAY)

/* A point in time or a length, without what only breaks ties. */
typedef struct Position
{
	int64 seconds;
	int64 nanos;
} Position;

static void
check_offset(bool is_valid)
{
	if (!is_valid)
		ereport(ERROR, (errcode(ERRCODE_INVALID_PRECEDING_OR_FOLLOWING_SIZE),
						errmsg("invalid preceding or following size in window function")));
}

static int
order_numbers(CyValue value, CyValue base, CyValue offset, int sign)
{
	int64 exact;
	CyValue end;

	if (base.kind == CY_INTEGER && offset.kind == CY_INTEGER &&
		!pg_add_s64_overflow(base.integer, sign * offset.integer, &exact))
		return cy_order(value, cy_integer(exact));

	end = cy_float(cy_as_double(base) + sign * cy_as_double(offset));
	/* Infinity - Infinity takes in every number, as it does for float8. */
	if (cy_is_nan(end) && !cy_is_nan(base))
		end = cy_float(sign * cy_as_double(offset));
	/* A large integer's rounding must not put its own row out of the frame. */
	return cy_order(value, cy_order(end, base) == -sign ? base : end);
}

static Position
position_of(CyValue value)
{
	CyInstant instant;

	if (value.kind == CY_DURATION)
	{
		CyDuration duration = cy_duration_unpack(value);

		return (Position){cy_duration_length(duration), duration.nanos};
	}
	instant = cy_instant_unpack(value);
	return (Position){cy_utc_seconds(instant), cy_nanos_of_second(instant)};
}

static Position
frame_end(CyValue base, CyValue offset, int sign)
{
	CyDuration duration = cy_duration_unpack(offset);
	Position end;

	if (cy_is(base, K_WITH_DATE | K_DURATION))
		return position_of((sign > 0 ? cy_temporal_add : cy_temporal_subtract)(base, offset));

	/* Like +, this takes only the seconds.  Unlike it, it doesn't wrap at midnight. */
	check_offset(duration.seconds >= 0);
	end = position_of(base);
	end.nanos += sign * duration.nanos;
	end.seconds += sign * Min(duration.seconds, SECS_PAST_ALL_TIMES);
	return (Position){end.seconds + cy_floor_div(end.nanos, NANOS_PER_SEC),
					  cy_floor_mod(end.nanos, NANOS_PER_SEC)};
}

static int
order_positions(Position a, Position b)
{
	return a.seconds != b.seconds ? CY_COMPARE(a.seconds, b.seconds) : CY_COMPARE(a.nanos, b.nanos);
}

int
cy_order_to_frame_end(CyValue value, CyValue base, CyValue offset, int sign)
{
	bool is_number = cy_is(cy_expect(offset, K_NUMBER | K_DURATION, "a RANGE offset"), K_NUMBER);

	check_offset(is_number ? cy_as_double(offset) >= 0 : position_of(offset).seconds >= 0);
	if (is_number)
		cy_expect(base, K_NUMBER, "the sort key of a frame whose offset is a number");
	else
		cy_expect(base, K_INSTANT | K_DURATION,
				  "the sort key of a frame whose offset is a duration");

	if (cy_rank(value) != cy_rank(base))
		return cy_order(value, base);
	if (is_number)
		return order_numbers(value, base, offset, sign);
	return order_positions(position_of(value), frame_end(base, offset, sign));
}

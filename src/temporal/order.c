/*
 * order.c
 *		The order of instants and of durations, read from their stored bytes.
 */
#include "postgres.h"

#include "temporal/duration.h"
#include "temporal/instant.h"
#include "temporal/temporal.h"

/* A sort prefix spends 40 bits on seconds: 17,000 years to either side of zero. */
#define PREFIX_FRACTION_BITS 24
#define PREFIX_SECONDS_BOUND (INT64CONST(1) << (63 - PREFIX_FRACTION_BITS))
#define NANOS_BITS 30

#define RETURN_UNLESS_TIED(a, b)                                                                   \
	do                                                                                             \
	{                                                                                              \
		int64 left = (a);                                                                          \
		int64 right = (b);                                                                         \
                                                                                                   \
		if (left != right)                                                                         \
			return left < right ? -1 : 1;                                                          \
	} while (0)

static inline int64
first_field(CyValue value)
{
	return (int64) cy_load64(value.body);
}

static inline int32
field_at(CyValue value, int position)
{
	return (int32) cy_load32(value.body + position);
}

/* This doesn't wrap at midnight: 00:30+01:00 comes before 00:00Z. */
static inline int64
utc_nanos_of_time(CyValue time)
{
	return first_field(time) - field_at(time, CY_TIME_OFFSET_AT) * NANOS_PER_SEC;
}

static inline CyValue
zone_name(CyValue datetime)
{
	return cy_string(datetime.body + CY_DATETIME_NAME_AT, datetime.size - CY_DATETIME_NAME_AT);
}

static int
order_durations(CyDuration a, CyDuration b)
{
	RETURN_UNLESS_TIED(cy_duration_length(a), cy_duration_length(b));
	RETURN_UNLESS_TIED(a.nanos, b.nanos);
	RETURN_UNLESS_TIED(a.months, b.months);
	return CY_COMPARE(a.days, b.days);
}

int
cy_temporal_order(CyValue a, CyValue b)
{
	if (a.kind == CY_DURATION)
		return order_durations(cy_duration_unpack(a), cy_duration_unpack(b));
	if (a.kind == CY_TIME)
	{
		RETURN_UNLESS_TIED(utc_nanos_of_time(a), utc_nanos_of_time(b));
		return CY_COMPARE(field_at(a, CY_TIME_OFFSET_AT), field_at(b, CY_TIME_OFFSET_AT));
	}

	RETURN_UNLESS_TIED(first_field(a), first_field(b));
	if (cy_is(a, K_DATE | K_LOCALTIME))
		return 0;
	RETURN_UNLESS_TIED(field_at(a, CY_DATETIME_NANOS_AT), field_at(b, CY_DATETIME_NANOS_AT));
	if (a.kind == CY_LOCALDATETIME)
		return 0;
	RETURN_UNLESS_TIED(field_at(a, CY_DATETIME_OFFSET_AT), field_at(b, CY_DATETIME_OFFSET_AT));
	return cy_string_order(zone_name(a), zone_name(b));
}

static inline uint64
prefix_of(int64 seconds, int64 nanos)
{
	if (seconds < -PREFIX_SECONDS_BOUND)
		return 0;
	if (seconds >= PREFIX_SECONDS_BOUND)
		return PG_UINT64_MAX;
	return (uint64) (seconds + PREFIX_SECONDS_BOUND) << PREFIX_FRACTION_BITS |
		   (uint64) nanos >> (NANOS_BITS - PREFIX_FRACTION_BITS);
}

uint64
cy_temporal_sort_prefix(CyValue value)
{
	CyDuration duration;

	switch (value.kind)
	{
		case CY_DATE:
			return prefix_of(first_field(value), 0);
		case CY_LOCALTIME:
			return (uint64) first_field(value) << 16;
		case CY_TIME:
			return (uint64) (utc_nanos_of_time(value) + NANOS_PER_DAY) << 16;
		case CY_DURATION:
			duration = cy_duration_unpack(value);
			return prefix_of(cy_duration_length(duration), duration.nanos);
		default:
			return prefix_of(first_field(value), field_at(value, CY_DATETIME_NANOS_AT));
	}
}

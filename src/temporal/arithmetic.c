/*
 * arithmetic.c
 *		Moving an instant by a duration, and measuring between two.
 */
#include "postgres.h"

#include "common/int.h"

#include "temporal/arithmetic.h"
#include "temporal/duration.h"
#include "temporal/instant.h"
#include "temporal/temporal.h"

/* Months and days move the wall clock. */
static CyInstant
plus_months(CyInstant instant, int64 months)
{
	if (months == 0)
		return instant;
	instant.day = cy_add_months(instant.day, months);
	return cy_instant_resolve(instant);
}

static CyInstant
plus_days(CyInstant instant, int64 days)
{
	if (days == 0)
		return instant;
	instant.day = cy_check_day(instant.day + days);
	return cy_instant_resolve(instant);
}

/* Seconds move the point in time. */
static CyInstant
plus_seconds(CyInstant instant, CyDuration duration, int sign)
{
	int64 nanos = cy_nanos_of_second(instant) + sign * duration.nanos;
	int64 seconds = cy_utc_seconds(instant) + cy_floor_div(nanos, NANOS_PER_SEC);

	if (duration.seconds == 0 && duration.nanos == 0)
		return instant;
	if (sign > 0 ? pg_add_s64_overflow(seconds, duration.seconds, &seconds)
				 : pg_sub_s64_overflow(seconds, duration.seconds, &seconds))
		cy_error_instant_range();
	return cy_instant_as(
		cy_instant_at(seconds, (int32) cy_floor_mod(nanos, NANOS_PER_SEC), instant.zone),
		instant.kind);
}

/* Subtracting is not adding the negation: a date drops the fraction before the sign applies. */
static pg_noinline CyValue
move_in_general(CyValue value, CyDuration duration, int sign)
{
	CyInstant instant;

	if (value.kind == CY_DURATION)
		return cy_duration_pack(
			cy_duration_add_multiple(cy_duration_unpack(value), duration, sign));

	if (value.kind == CY_DATE)
		duration = (CyDuration){.months = duration.months,
								.days = duration.days + duration.seconds / SECS_PER_DAY};
	else if (!cy_is(value, K_WITH_DATE))
		duration =
			(CyDuration){.seconds = duration.seconds % SECS_PER_DAY, .nanos = duration.nanos};

	instant = plus_months(cy_instant_unpack(value), sign * duration.months);
	instant = plus_days(instant, sign * duration.days);
	return cy_instant_pack(plus_seconds(instant, duration, sign));
}

/* Where no zone has rules, months and days change only the first field of the stored bytes. */
static inline CyValue
move_date(CyValue value, int64 months, int64 days)
{
	int64 first = (int64) cy_load64(value.body);
	int32 offset =
		value.kind == CY_DATETIME ? (int32) cy_load32(value.body + CY_DATETIME_OFFSET_AT) : 0;
	int64 day = value.kind == CY_DATE ? first : cy_floor_div(first + offset, SECS_PER_DAY);
	int64 distance = cy_check_day((months == 0 ? day : cy_add_months(day, months)) + days) - day;
	char *body = memcpy(palloc(value.size), value.body, value.size);

	cy_store64(body, first + distance * (value.kind == CY_DATE ? 1 : SECS_PER_DAY));
	value.body = body;
	return value;
}

static pg_attribute_always_inline CyValue
move(CyValue value, CyValue amount, int sign)
{
	CyDuration duration = cy_duration_unpack(amount);

	if (duration.seconds == 0 && duration.nanos == 0 && cy_is(value, K_WITH_DATE) &&
		value.size <= CY_DATETIME_NAME_AT)
		return move_date(value, sign * duration.months, sign * duration.days);
	return move_in_general(value, cy_duration_unpack(amount), sign);
}

CyValue
cy_temporal_add(CyValue value, CyValue duration)
{
	return move(value, duration, 1);
}

CyValue
cy_temporal_subtract(CyValue value, CyValue duration)
{
	return move(value, duration, -1);
}

/* An instant with the date and the zone that it lacks taken from another. */
static CyInstant
completed(CyInstant instant, CyInstant other)
{
	if (!cy_instant_is(instant, K_WITH_DATE) && cy_instant_is(other, K_WITH_DATE))
	{
		instant.day = other.day;
		instant.kind = instant.kind == CY_TIME ? CY_DATETIME : CY_LOCALDATETIME;
	}
	if (!cy_instant_is(instant, K_WITH_ZONE) && cy_instant_is(other, K_WITH_ZONE))
		instant = cy_instant_with_zone(instant, other.zone);
	return instant;
}

/* The whole months or days from one instant to another, on the wall clock of the first. */
static int64
calendar_distance(CyInstant from, CyInstant to, CyMeasure measure)
{
	CyInstant start = completed(from, to);
	CyInstant end = cy_instant_in_zone(completed(to, from), start.zone);
	CyDate first;
	CyDate last;
	int64 months;

	/* The last day counts only if it is complete. */
	if (end.day > start.day && end.time < start.time)
		end.day--;
	else if (end.day < start.day && end.time > start.time)
		end.day++;
	if (measure == CY_IN_DAYS)
		return end.day - start.day;

	first = cy_date_of(start.day);
	last = cy_date_of(end.day);
	months = (last.year - first.year) * MONTHS_PER_YEAR + last.month - first.month;
	return months - (months > 0 && last.day < first.day) + (months < 0 && last.day > first.day);
}

static CyDuration
elapsed(CyInstant from, CyInstant to)
{
	CyInstant start = completed(from, to);
	CyInstant end = completed(to, from);

	return (CyDuration){.seconds = cy_utc_seconds(end) - cy_utc_seconds(start),
						.nanos = cy_nanos_of_second(end) - cy_nanos_of_second(start)};
}

static CyDuration
in_all_units(CyInstant from, CyInstant to)
{
	int64 months = 0;
	int64 days = 0;
	CyDuration duration;

	if (cy_instant_is(from, K_WITH_DATE) && cy_instant_is(to, K_WITH_DATE))
	{
		months = calendar_distance(from, to, CY_IN_MONTHS);
		from = plus_months(from, months);
		days = calendar_distance(from, to, CY_IN_DAYS);
		from = plus_days(from, days);
	}
	duration = elapsed(from, to);
	duration.months = months;
	duration.days = days;
	return duration;
}

CyValue
cy_duration_between(CyValue from, CyValue to, CyMeasure measure)
{
	CyInstant start = cy_instant_unpack(from);
	CyInstant end = cy_instant_unpack(to);
	int64 distance;

	if (measure == CY_IN_ALL_UNITS)
		return cy_duration_pack(in_all_units(start, end));
	if (measure == CY_IN_SECONDS)
		return cy_duration_pack(elapsed(start, end));

	if (!cy_is(from, K_WITH_DATE) && !cy_is(to, K_WITH_DATE))
		ereport(ERROR, (errcode(ERRCODE_DATATYPE_MISMATCH),
						errmsg("cannot count months or days between two times of day")));
	distance = calendar_distance(start, end, measure);
	return cy_duration_pack(measure == CY_IN_MONTHS ? (CyDuration){.months = distance}
													: (CyDuration){.days = distance});
}

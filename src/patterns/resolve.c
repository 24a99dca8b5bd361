/*
 * resolve.c
 *		Joining the parts that a text gave into a date and a time of day, in Java's SMART style.
 */
#include "postgres.h"

#include "patterns/resolve.h"

#define MINUTES_PER_DAY (HOURS_PER_DAY * MINS_PER_HOUR)

/* Parts are taken out as they are used.  Those that are left must agree with the outcome. */
typedef struct Resolver
{
	CyParts *parts;
	const CyInstantPattern *pattern;
	CyValue text;
	bool ends_the_day; /* 24:00 */
} Resolver;

/* The minutes of the day that each period starts at and ends before. */
static const int periods[][2] = {
	[CY_MIDNIGHT] = {0, 1},		 [CY_NOON] = {720, 721},
	[CY_MORNING] = {0, 720},	 [CY_AFTERNOON] = {720, 1080},
	[CY_EVENING] = {1080, 1260}, [CY_NIGHT] = {1260, MINUTES_PER_DAY},
	[CY_BEFORE_NOON] = {0, 720}, [CY_AFTER_NOON] = {720, MINUTES_PER_DAY},
};

static bool
has(const Resolver *resolver, CyPart part)
{
	return cy_part_is_given(resolver->parts, part);
}

static int64
take(Resolver *resolver, CyPart part, int64 lowest, int64 highest)
{
	int64 value = resolver->parts->values[part];

	if (value < lowest || value > highest)
		ereport(ERROR, (errcode(ERRCODE_DATETIME_VALUE_OUT_OF_RANGE),
						errmsg("%s is out of range: %lld", cy_part_name(part), (long long) value)));
	resolver->parts->given &= ~(1U << part);
	return value;
}

static int
take_small(Resolver *resolver, CyPart part, int lowest, int highest)
{
	return (int) take(resolver, part, lowest, highest);
}

static int64
take_year(Resolver *resolver, CyPart part)
{
	return take(resolver, part, -CY_MAX_YEAR, CY_MAX_YEAR);
}

pg_noreturn static void
refuse_conflict(const Resolver *resolver, CyPart part)
{
	cy_error_unreadable(resolver->text, resolver->pattern->source,
						psprintf("Its %s contradicts the rest.", cy_part_name(part)));
}

static void
derive(Resolver *resolver, CyPart part, int64 value)
{
	if (!cy_part_give(resolver->parts, part, value))
		refuse_conflict(resolver, part);
}

/* With no era, a year of the era is AD unless a year says otherwise. */
static void
resolve_year(Resolver *resolver)
{
	bool is_ad = !has(resolver, CY_PART_YEAR) || resolver->parts->values[CY_PART_YEAR] > 0;
	int64 year;

	if (!has(resolver, CY_PART_YEAR_OF_ERA))
		return;
	year = take(resolver, CY_PART_YEAR_OF_ERA, 1, CY_MAX_YEAR + 1);
	if (has(resolver, CY_PART_ERA))
		is_ad = take(resolver, CY_PART_ERA, 0, 1) == 1;
	derive(resolver, CY_PART_YEAR, is_ad ? year : 1 - year);
}

static int
take_days_after_sunday(Resolver *resolver)
{
	return take_small(resolver, CY_PART_DAY_OF_WEEK, 1, CY_DAYS_PER_WEEK) % CY_DAYS_PER_WEEK;
}

static int64
day_in_month(Resolver *resolver)
{
	int64 year = take_year(resolver, CY_PART_YEAR);
	int month = take_small(resolver, CY_PART_MONTH, 1, MONTHS_PER_YEAR);
	int64 first = cy_day_of(year, month, 1);
	int length = cy_days_in_month(year, month);
	CyPatternStyle style = resolver->pattern->style;
	int day;

	if (has(resolver, CY_PART_DAY_OF_MONTH))
	{
		day = take_small(resolver, CY_PART_DAY_OF_MONTH, 1,
						 style == CY_ISO_PATTERN || style == CY_INSTANT_PATTERN ? length : 31);
		return first + Min(day, length) - 1;
	}

	day = take_days_after_sunday(resolver);
	if (has(resolver, CY_PART_WEEKDAY_IN_MONTH))
		return first + cy_floor_mod(cy_sunday_of(first) + day - first, CY_DAYS_PER_WEEK) +
			   (take(resolver, CY_PART_WEEKDAY_IN_MONTH, 1, 5) - 1) * CY_DAYS_PER_WEEK;
	return cy_sunday_of(first) + day +
		   (take(resolver, CY_PART_WEEK_OF_MONTH, 0, 6) - 1) * CY_DAYS_PER_WEEK;
}

static int64
day_in_week_year(Resolver *resolver)
{
	int64 year = take_year(resolver, CY_PART_WEEK_YEAR);
	int64 first = cy_sunday_of(cy_day_of(year, 1, 1));
	int64 weeks = (cy_sunday_of(cy_day_of(year + 1, 1, 1)) - first) / CY_DAYS_PER_WEEK;

	return first + (take(resolver, CY_PART_WEEK, 1, weeks) - 1) * CY_DAYS_PER_WEEK +
		   take_days_after_sunday(resolver);
}

static bool
find_day(Resolver *resolver, int64 *day)
{
	bool has_month = has(resolver, CY_PART_YEAR) && has(resolver, CY_PART_MONTH);
	bool has_weekday = has(resolver, CY_PART_DAY_OF_WEEK);
	bool has_ordinal = has(resolver, CY_PART_YEAR) && has(resolver, CY_PART_DAY_OF_YEAR);
	int64 year;

	if (has_month && (has(resolver, CY_PART_DAY_OF_MONTH) ||
					  (has_weekday && (has(resolver, CY_PART_WEEKDAY_IN_MONTH) ||
									   (has(resolver, CY_PART_WEEK_OF_MONTH) && !has_ordinal)))))
		*day = day_in_month(resolver);
	else if (has_ordinal)
	{
		year = take_year(resolver, CY_PART_YEAR);
		*day =
			cy_day_of(year, 1, take_small(resolver, CY_PART_DAY_OF_YEAR, 1, cy_days_in_year(year)));
	}
	else if (has(resolver, CY_PART_MODIFIED_JULIAN_DAY))
		*day = take(resolver, CY_PART_MODIFIED_JULIAN_DAY, CY_FIRST_DAY - CY_MODIFIED_JULIAN_EPOCH,
					CY_LAST_DAY - CY_MODIFIED_JULIAN_EPOCH) +
			   CY_MODIFIED_JULIAN_EPOCH;
	else if (has_weekday && has(resolver, CY_PART_WEEK_YEAR) && has(resolver, CY_PART_WEEK) &&
			 !has(resolver, CY_PART_YEAR))
		*day = day_in_week_year(resolver);
	else if (has_weekday && has(resolver, CY_PART_ISO_WEEK_YEAR) && has(resolver, CY_PART_ISO_WEEK))
	{
		int week;

		year = take_year(resolver, CY_PART_ISO_WEEK_YEAR);
		week = take_small(resolver, CY_PART_ISO_WEEK, 1, cy_weeks_in_year(year));
		*day = cy_day_of_week_date(year, week,
								   take_small(resolver, CY_PART_DAY_OF_WEEK, 1, CY_DAYS_PER_WEEK));
	}
	else
		return false;
	cy_check_day(*day);
	return true;
}

static void
resolve_day(Resolver *resolver)
{
	resolve_year(resolver);
	if (has(resolver, CY_PART_DAY_FROM_SUNDAY))
	{
		int64 day = take(resolver, CY_PART_DAY_FROM_SUNDAY, 1, CY_DAYS_PER_WEEK);

		derive(resolver, CY_PART_DAY_OF_WEEK, day == 1 ? CY_DAYS_PER_WEEK : day - 1);
	}
	resolver->parts->has_day = find_day(resolver, &resolver->parts->day);
}

static void
derive_clock(Resolver *resolver, int64 time)
{
	derive(resolver, CY_PART_HOUR, time / NANOS_PER_HOUR);
	derive(resolver, CY_PART_MINUTE, time / NANOS_PER_MINUTE % MINS_PER_HOUR);
	derive(resolver, CY_PART_SECOND, time / NANOS_PER_SEC % SECS_PER_MINUTE);
}

static bool
is_in_period(int64 period, int64 minute)
{
	return minute >= periods[period][0] && minute < periods[period][1];
}

/* Turns each other way of telling the time into an hour, a minute, a second and its fraction. */
static void
resolve_clock(Resolver *resolver)
{
	const int64 *values = resolver->parts->values;
	int64 time;

	if (has(resolver, CY_PART_HOUR_FROM_1))
		derive(resolver, CY_PART_HOUR,
			   take(resolver, CY_PART_HOUR_FROM_1, 0, HOURS_PER_DAY) % HOURS_PER_DAY);
	if (has(resolver, CY_PART_HOUR_OF_HALF_FROM_1))
		derive(resolver, CY_PART_HOUR_OF_HALF,
			   take(resolver, CY_PART_HOUR_OF_HALF_FROM_1, 0, HOURS_PER_HALF) % HOURS_PER_HALF);
	if (has(resolver, CY_PART_HOUR_OF_HALF) && has(resolver, CY_PART_HALF_DAY))
		derive(resolver, CY_PART_HOUR,
			   take(resolver, CY_PART_HALF_DAY, 0, 1) * HOURS_PER_HALF +
				   take(resolver, CY_PART_HOUR_OF_HALF, 0, HOURS_PER_HALF - 1));

	if (has(resolver, CY_PART_NANO_OF_DAY))
	{
		time = take(resolver, CY_PART_NANO_OF_DAY, 0, NANOS_PER_DAY - 1);
		derive_clock(resolver, time);
		derive(resolver, CY_PART_NANO, time % NANOS_PER_SEC);
	}
	if (has(resolver, CY_PART_MILLI_OF_DAY))
	{
		time = take(resolver, CY_PART_MILLI_OF_DAY, 0, NANOS_PER_DAY / NANOS_PER_MILLI - 1) *
			   NANOS_PER_MILLI;
		derive_clock(resolver, time);
		derive(resolver, CY_PART_NANO,
			   time % NANOS_PER_SEC +
				   (has(resolver, CY_PART_NANO) ? values[CY_PART_NANO] % NANOS_PER_MILLI : 0));
	}

	if (has(resolver, CY_PART_HOUR_OF_HALF) && has(resolver, CY_PART_DAY_PERIOD))
	{
		int64 hour = take(resolver, CY_PART_HOUR_OF_HALF, 0, HOURS_PER_HALF - 1);
		int64 minute = has(resolver, CY_PART_MINUTE) ? values[CY_PART_MINUTE] % MINS_PER_HOUR : 0;

		if (is_in_period(take(resolver, CY_PART_DAY_PERIOD, 0, CY_AFTER_NOON),
						 (hour + HOURS_PER_HALF) * MINS_PER_HOUR + minute))
			hour += HOURS_PER_HALF;
		derive(resolver, CY_PART_HOUR, hour);
	}
}

/* A period of the day, or a half, stands for its middle. */
static bool
find_middle(Resolver *resolver, int64 *time)
{
	int64 period;

	if (has(resolver, CY_PART_DAY_PERIOD))
		period = take(resolver, CY_PART_DAY_PERIOD, 0, CY_AFTER_NOON);
	else if (has(resolver, CY_PART_HALF_DAY))
		period = CY_BEFORE_NOON + take(resolver, CY_PART_HALF_DAY, 0, 1);
	else
		return false;
	*time = (periods[period][0] + periods[period][1]) / 2 * NANOS_PER_MINUTE;
	return true;
}

/* Smaller units may be left out, but none between two that are there. */
static bool
find_time(Resolver *resolver, int64 *time)
{
	CyPatternStyle style = resolver->pattern->style;
	bool has_minute = has(resolver, CY_PART_MINUTE);
	bool has_second = has(resolver, CY_PART_SECOND);
	bool has_nano = has(resolver, CY_PART_NANO);
	bool takes_leap_second;

	if (!has(resolver, CY_PART_HOUR))
		return !has_minute && !has_second && !has_nano && find_middle(resolver, time);
	if ((has_second && !has_minute) || (has_nano && !has_second))
		return false;

	*time = take(resolver, CY_PART_HOUR, 0, HOURS_PER_DAY) * NANOS_PER_HOUR;
	if (has_minute)
		*time += take(resolver, CY_PART_MINUTE, 0, MINS_PER_HOUR - 1) * NANOS_PER_MINUTE;
	takes_leap_second = style == CY_INSTANT_PATTERN && *time == NANOS_PER_DAY - NANOS_PER_MINUTE;
	if (has_second)
	{
		int64 second = take(resolver, CY_PART_SECOND, 0, SECS_PER_MINUTE - !takes_leap_second);

		*time += Min(second, SECS_PER_MINUTE - 1) * NANOS_PER_SEC;
	}
	if (has_nano)
		*time += take(resolver, CY_PART_NANO, 0, NANOS_PER_SEC - 1);

	if (has(resolver, CY_PART_DAY_PERIOD) &&
		!is_in_period(take(resolver, CY_PART_DAY_PERIOD, 0, CY_AFTER_NOON),
					  *time / NANOS_PER_MINUTE))
		refuse_conflict(resolver, CY_PART_DAY_PERIOD);

	resolver->ends_the_day = *time == NANOS_PER_DAY && style != CY_ISO_PATTERN;
	if (resolver->ends_the_day)
		*time = 0;
	cy_check_field("hour", *time / NANOS_PER_HOUR, 0, HOURS_PER_DAY - 1);
	return true;
}

void
cy_resolve_parts(CyParts *parts, const CyInstantPattern *pattern, CyValue text)
{
	Resolver resolver = {parts, pattern, text};

	resolve_day(&resolver);
	resolve_clock(&resolver);
	parts->has_time = find_time(&resolver, &parts->time);

	for (CyPart part = 0; part < CY_PART_COUNT; part++)
	{
		int64 value;

		if (has(&resolver, part) && cy_part_get(parts, part, &value) &&
			value != parts->values[part])
			refuse_conflict(&resolver, part);
	}
	if (resolver.ends_the_day && parts->has_day)
		parts->day = cy_check_day(parts->day + 1);
}

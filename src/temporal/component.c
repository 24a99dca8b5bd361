/*
 * component.c
 *		Reading a component of an instant or a duration.
 */
#include "postgres.h"

#include "temporal/duration.h"
#include "temporal/field.h"
#include "temporal/format.h"
#include "temporal/instant.h"
#include "temporal/temporal.h"
#include "value/errors.h"
#include "value/names.h"
#include "value/utf8.h"

typedef enum DurationPart
{
	OF_MONTHS,
	OF_DAYS,
	OF_SECONDS,
	OF_NANOS,
	OF_SECONDS_AND_NANOS
} DurationPart;

/* A component counts units of one part, and starts again at its cycle if it has one. */
typedef struct DurationComponent
{
	const char *name;
	DurationPart part;
	int unit;
	int cycle;
} DurationComponent;

static const DurationComponent duration_components[] = {
	{"years", OF_MONTHS, MONTHS_PER_YEAR},
	{"quarters", OF_MONTHS, MONTHS_PER_QUARTER},
	{"months", OF_MONTHS, 1},
	{"weeks", OF_DAYS, CY_DAYS_PER_WEEK},
	{"days", OF_DAYS, 1},
	{"hours", OF_SECONDS, SECS_PER_HOUR},
	{"minutes", OF_SECONDS, SECS_PER_MINUTE},
	{"seconds", OF_SECONDS, 1},
	{"milliseconds", OF_SECONDS_AND_NANOS, NANOS_PER_MILLI},
	{"microseconds", OF_SECONDS_AND_NANOS, NANOS_PER_MICRO},
	{"nanoseconds", OF_SECONDS_AND_NANOS, 1},
	{"quartersOfYear", OF_MONTHS, MONTHS_PER_QUARTER, MONTHS_PER_YEAR / MONTHS_PER_QUARTER},
	{"monthsOfQuarter", OF_MONTHS, 1, MONTHS_PER_QUARTER},
	{"monthsOfYear", OF_MONTHS, 1, MONTHS_PER_YEAR},
	{"daysOfWeek", OF_DAYS, 1, CY_DAYS_PER_WEEK},
	{"minutesOfHour", OF_SECONDS, SECS_PER_MINUTE, MINS_PER_HOUR},
	{"secondsOfMinute", OF_SECONDS, 1, SECS_PER_MINUTE},
	{"millisecondsOfSecond", OF_NANOS, NANOS_PER_MILLI},
	{"microsecondsOfSecond", OF_NANOS, NANOS_PER_MICRO},
	{"nanosecondsOfSecond", OF_NANOS, 1},
};

/* Seconds and nanoseconds together, in units of this many nanoseconds. */
static CyValue
count_of_units(int64 seconds, int64 nanos, int64 unit)
{
	int64 count;

	if (!cy_count_subseconds(seconds, nanos / unit, NANOS_PER_SEC / unit, &count))
		cy_error_integer_range();
	return cy_integer(count);
}

/* Null if there is no such component. */
static CyValue
duration_component(CyDuration duration, CyValue name)
{
	const int64 parts[] = {duration.months, duration.days, duration.seconds, duration.nanos};

	for (Size i = 0; i < lengthof(duration_components); i++)
	{
		const DurationComponent *component = &duration_components[i];
		int64 count;

		if (!cy_is_name(name, component->name))
			continue;
		if (component->part == OF_SECONDS_AND_NANOS)
			return count_of_units(duration.seconds, duration.nanos, component->unit);
		count = parts[component->part] / component->unit;
		return cy_integer(component->cycle == 0 ? count : count % component->cycle);
	}
	return cy_null();
}

static int64
calendar_component(int64 day, CyField field)
{
	CyDate date = cy_date_of(day);

	switch (field)
	{
		case CY_FIELD_YEAR:
			return date.year;
		case CY_FIELD_QUARTER:
			return cy_quarter_of_month(date.month);
		case CY_FIELD_MONTH:
			return date.month;
		case CY_FIELD_ORDINAL_DAY:
			return day - cy_day_of(date.year, 1, 1) + 1;
		case CY_FIELD_DAY_OF_QUARTER:
			return day - cy_quarter_start(date.year, cy_quarter_of_month(date.month)) + 1;
		default:
			return date.day;
	}
}

/* Null if the field can't be read. */
static CyValue
instant_component(CyInstant instant, CyField field)
{
	switch (field)
	{
		case CY_FIELD_YEAR:
		case CY_FIELD_QUARTER:
		case CY_FIELD_MONTH:
		case CY_FIELD_ORDINAL_DAY:
		case CY_FIELD_DAY_OF_QUARTER:
		case CY_FIELD_DAY:
			return cy_integer(calendar_component(instant.day, field));
		case CY_FIELD_WEEK_YEAR:
			return cy_integer(cy_week_date_of(instant.day).year);
		case CY_FIELD_WEEK:
			return cy_integer(cy_week_date_of(instant.day).week);
		case CY_FIELD_DAY_OF_WEEK:
			return cy_integer(cy_day_of_week(instant.day));
		case CY_FIELD_HOUR:
			return cy_integer(instant.time / NANOS_PER_HOUR);
		case CY_FIELD_MINUTE:
			return cy_integer(instant.time / NANOS_PER_MINUTE % MINS_PER_HOUR);
		case CY_FIELD_SECOND:
			return cy_integer(instant.time / NANOS_PER_SEC % SECS_PER_MINUTE);
		case CY_FIELD_MILLISECOND:
			return cy_integer(cy_nanos_of_second(instant) / NANOS_PER_MILLI);
		case CY_FIELD_MICROSECOND:
			return cy_integer(cy_nanos_of_second(instant) / NANOS_PER_MICRO);
		case CY_FIELD_NANOSECOND:
			return cy_integer(cy_nanos_of_second(instant));
		case CY_FIELD_TIMEZONE:
			return cy_zone_is_named(instant.zone) ? cy_zone_name(instant.zone)
												  : cy_offset_to_string(instant.zone.offset);
		case CY_FIELD_OFFSET:
			return cy_offset_to_string(instant.zone.offset);
		case CY_FIELD_OFFSET_MINUTES:
			return cy_integer(instant.zone.offset / SECS_PER_MINUTE);
		case CY_FIELD_OFFSET_SECONDS:
			return cy_integer(instant.zone.offset);
		case CY_FIELD_EPOCH_SECONDS:
			/* As in Neo4j, this is epochMillis / 1000, which rounds upwards before 1970. */
			return cy_integer(
				cy_utc_seconds(instant) +
				(cy_utc_seconds(instant) < 0 && cy_nanos_of_second(instant) >= NANOS_PER_MILLI));
		case CY_FIELD_EPOCH_MILLIS:
			return count_of_units(cy_utc_seconds(instant), cy_nanos_of_second(instant),
								  NANOS_PER_MILLI);
		default:
			return cy_null();
	}
}

CyValue
cy_temporal_component(CyValue value, CyValue name)
{
	CyValue component =
		value.kind == CY_DURATION
			? duration_component(cy_duration_unpack(value), name)
			: instant_component(cy_instant_unpack(value), cy_field_named(name, value.kind));

	if (cy_is_null(component))
		ereport(ERROR, (errcode(ERRCODE_INVALID_PARAMETER_VALUE),
						errmsg("a %s has no component \"%s\"", cy_kind_name(value.kind),
							   cy_string_for_message(name))));
	return component;
}

bool
cy_names_temporal_component(CyValue name)
{
	/* A datetime has all that the other instants have. */
	return cy_field_named(name, CY_DATETIME) != CY_NO_FIELD ||
		   !cy_is_null(duration_component((CyDuration){0}, name));
}

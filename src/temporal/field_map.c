/*
 * field_map.c
 *		Building an instant: start from the parts that the map selects, then set its other fields.
 */
#include "postgres.h"

#include "port/pg_bitutils.h"

#include "temporal/field_map.h"
#include "temporal/parse.h"
#include "value/container.h"
#include "value/errors.h"
#include "value/utf8.h"

/* Sets of fields. */
#define F(name) CY_FIELD_BIT(CY_FIELD_##name)
#define CALENDAR_DATE (F(MONTH) | F(DAY))
#define WEEK_DATE (F(WEEK) | F(DAY_OF_WEEK))
#define QUARTER_DATE (F(QUARTER) | F(DAY_OF_QUARTER))
#define WITHIN_YEAR (CALENDAR_DATE | WEEK_DATE | QUARTER_DATE | F(ORDINAL_DAY))
#define SUBSECOND (F(MILLISECOND) | F(MICROSECOND) | F(NANOSECOND))
#define TIME_OF_DAY (F(HOUR) | F(MINUTE) | F(SECOND) | SUBSECOND)
#define EPOCH (F(EPOCH_SECONDS) | F(EPOCH_MILLIS))
#define SELECTS_DATE (F(DATE) | F(DATETIME) | EPOCH)
#define SELECTS_TIME (F(TIME) | F(DATETIME) | EPOCH)

/* No field of the first set goes with one of the second. */
static const uint32 conflicts[][2] = {
	{CALENDAR_DATE, WEEK_DATE | QUARTER_DATE | F(ORDINAL_DAY)},
	{WEEK_DATE, QUARTER_DATE | F(ORDINAL_DAY)},
	{QUARTER_DATE, F(ORDINAL_DAY)},
	{F(DATETIME) | EPOCH, F(DATE) | F(TIME)},
	{F(DATETIME), EPOCH},
	{F(EPOCH_SECONDS), F(EPOCH_MILLIS)},
};

/* A field of the first set needs one of the second. */
static const uint32 dependencies[][2] = {
	{WITHIN_YEAR, F(YEAR) | SELECTS_DATE},	  {F(DAY), F(MONTH) | SELECTS_DATE},
	{F(DAY_OF_WEEK), F(WEEK) | SELECTS_DATE}, {F(DAY_OF_QUARTER), F(QUARTER) | SELECTS_DATE},
	{F(MINUTE), F(HOUR) | SELECTS_TIME},	  {F(SECOND), F(MINUTE) | SELECTS_TIME},
	{SUBSECOND, F(SECOND) | SELECTS_TIME},
};

static const char *
first_name(uint32 set)
{
	return cy_field_name(pg_rightmost_one_pos32(set));
}

void
cy_field_map_read(CyFieldMap *fields, CyValue map, CyKind kind)
{
	CyItems entries = cy_items(map);

	fields->kind = kind;
	fields->given = 0;
	for (uint32 i = 0; i < entries.count; i++)
	{
		CyValue key = cy_entry_key(&entries, i);
		CyField field = cy_field_named(key, kind);

		if (field >= lengthof(fields->values))
			ereport(ERROR, (errcode(ERRCODE_INVALID_PARAMETER_VALUE),
							errmsg("a %s cannot be built with field \"%s\"", cy_kind_name(kind),
								   cy_string_for_message(key))));
		if (cy_field_is_given(fields, field))
			ereport(ERROR, (errcode(ERRCODE_INVALID_PARAMETER_VALUE),
							errmsg("field \"%s\" is given twice", cy_field_name(field))));
		cy_field_put(fields, field, cy_entry_value(&entries, i));
	}
}

static void
check_combination(const CyFieldMap *fields)
{
	uint32 given = fields->given;
	bool has_date = (CY_KIND_BIT(fields->kind) & K_WITH_DATE) != 0;
	uint32 essential = has_date ? F(YEAR) | SELECTS_DATE : F(HOUR) | SELECTS_TIME;

	if ((given & essential) == 0)
		ereport(ERROR, (errcode(ERRCODE_INVALID_PARAMETER_VALUE),
						errmsg("a %s needs field \"%s\"", cy_kind_name(fields->kind),
							   first_name(essential))));

	for (Size i = 0; i < lengthof(conflicts); i++)
	{
		if ((given & conflicts[i][0]) != 0 && (given & conflicts[i][1]) != 0)
			ereport(ERROR, (errcode(ERRCODE_INVALID_PARAMETER_VALUE),
							errmsg("fields \"%s\" and \"%s\" cannot be given together",
								   first_name(given & conflicts[i][0]),
								   first_name(given & conflicts[i][1]))));
	}
	for (Size i = 0; i < lengthof(dependencies); i++)
	{
		if ((given & dependencies[i][0]) != 0 && (given & dependencies[i][1]) == 0)
			ereport(ERROR, (errcode(ERRCODE_INVALID_PARAMETER_VALUE),
							errmsg("field \"%s\" needs field \"%s\"",
								   first_name(given & dependencies[i][0]),
								   first_name(dependencies[i][1]))));
	}

	if (has_date && (given & (TIME_OF_DAY | F(TIME))) != 0 &&
		(given & (F(DAY) | F(DAY_OF_WEEK) | F(DAY_OF_QUARTER) | F(ORDINAL_DAY) | SELECTS_DATE)) ==
			0)
		ereport(ERROR, (errcode(ERRCODE_INVALID_PARAMETER_VALUE),
						errmsg("a time of day needs a date that is given down to the day")));
}

static CyValue
value_of(const CyFieldMap *fields, CyField field, CyKinds kinds)
{
	CyValue value = fields->values[field];

	if (!cy_is(value, kinds))
		cy_error_kind(psprintf("field \"%s\"", cy_field_name(field)), kinds,
					  CY_KIND_BIT(value.kind));
	return value;
}

/* A field's value within bounds, or "absent".  Null means the value that a field starts from. */
static int
integer_of(const CyFieldMap *fields, CyField field, int min, int max, int64 absent)
{
	int64 value = absent;

	if (cy_field_is_given(fields, field))
		value = cy_is_null(fields->values[field]) ? Max(min, 0)
												  : value_of(fields, field, K_INTEGER).integer;
	return cy_check_field(cy_field_name(field), value, min, max);
}

static int
year_of(const CyFieldMap *fields, int64 absent)
{
	return integer_of(fields, CY_FIELD_YEAR, -CY_MAX_YEAR, CY_MAX_YEAR, absent);
}

/* With a week, the year is the week's.  A 53rd week that the year lacks runs on into the next. */
static int64
set_week_date(const CyFieldMap *fields, int64 day)
{
	CyWeekDate date = cy_week_date_of(day);

	if ((fields->given & SELECTS_DATE) == 0)
		date.day = 1;
	if (cy_field_is_given(fields, CY_FIELD_YEAR))
		date.year = year_of(fields, 0);
	return cy_day_of_week_date(
		date.year, integer_of(fields, CY_FIELD_WEEK, 1, 53, 1),
		integer_of(fields, CY_FIELD_DAY_OF_WEEK, 1, CY_DAYS_PER_WEEK, date.day));
}

static int64
set_calendar_date(const CyFieldMap *fields, int64 day)
{
	CyDate date = cy_date_of(day);
	int year = year_of(fields, date.year);
	int month = integer_of(fields, CY_FIELD_MONTH, 1, MONTHS_PER_YEAR, date.month);

	return cy_day_of(year, month,
					 integer_of(fields, CY_FIELD_DAY, 1, cy_days_in_month(year, month), date.day));
}

/* Another quarter keeps the month within the quarter, and clamps the day. */
static int64
set_quarter_date(const CyFieldMap *fields, int64 day)
{
	CyDate date = cy_date_of(day);
	int old_quarter = cy_quarter_of_month(date.month);
	int quarter = integer_of(fields, CY_FIELD_QUARTER, 1, 4, old_quarter);

	if (cy_field_is_given(fields, CY_FIELD_DAY_OF_QUARTER))
		return cy_quarter_start(year_of(fields, date.year), quarter) +
			   integer_of(fields, CY_FIELD_DAY_OF_QUARTER, 1, 92, 1) - 1;
	return cy_add_months(set_calendar_date(fields, day),
						 (int64) (quarter - old_quarter) * MONTHS_PER_QUARTER);
}

static int64
set_date(const CyFieldMap *fields, int64 day)
{
	int64 old_year = cy_date_of(day).year;
	int64 year;

	if (cy_field_is_given(fields, CY_FIELD_WEEK))
		return set_week_date(fields, day);
	if ((fields->given & QUARTER_DATE) != 0)
		return set_quarter_date(fields, day);
	if ((fields->given & (F(ORDINAL_DAY) | F(DAY_OF_WEEK))) == 0)
		return set_calendar_date(fields, day);

	year = year_of(fields, old_year);
	if (cy_field_is_given(fields, CY_FIELD_ORDINAL_DAY))
		return cy_day_of(year, 1,
						 integer_of(fields, CY_FIELD_ORDINAL_DAY, 1, cy_days_in_year(year), 1));

	day = cy_add_months(day, (year - old_year) * MONTHS_PER_YEAR);
	return day - cy_day_of_week(day) +
		   integer_of(fields, CY_FIELD_DAY_OF_WEEK, 1, CY_DAYS_PER_WEEK, 1);
}

/* The subsecond fields add up, and each must stay below the next larger one that is given. */
int64
cy_field_map_subsecond(const CyFieldMap *fields)
{
	int64 limit = NANOS_PER_SEC;
	int64 unit = NANOS_PER_MILLI;
	int64 nanos = 0;

	for (CyField field = CY_FIELD_MILLISECOND; field <= CY_FIELD_NANOSECOND; field++)
	{
		if (cy_field_is_given(fields, field))
		{
			nanos += integer_of(fields, field, 0, (int) (limit / unit) - 1, 0) * unit;
			limit = unit;
		}
		unit /= 1000;
	}
	return nanos;
}

static int64
set_time(const CyFieldMap *fields, int64 time)
{
	int hour = integer_of(fields, CY_FIELD_HOUR, 0, 23, time / NANOS_PER_HOUR);
	int minute = integer_of(fields, CY_FIELD_MINUTE, 0, 59, time / NANOS_PER_MINUTE % 60);
	int second = integer_of(fields, CY_FIELD_SECOND, 0, 59, time / NANOS_PER_SEC % 60);

	return hour * NANOS_PER_HOUR + minute * NANOS_PER_MINUTE + second * NANOS_PER_SEC +
		   ((fields->given & SUBSECOND) != 0 ? cy_field_map_subsecond(fields)
											 : time % NANOS_PER_SEC);
}

CyZone
cy_field_map_zone(const CyFieldMap *fields, CyClock clock)
{
	CyZone zone = cy_parse_zone(value_of(fields, CY_FIELD_TIMEZONE, K_STRING));

	return fields->kind == CY_TIME ? cy_current_offset(clock, zone) : zone;
}

/* The parts that the map selects.  It is a datetime if they have a zone, else a localdatetime. */
static CyInstant
selected_parts(const CyFieldMap *fields, CyZone zone)
{
	CyInstant parts = {.kind = CY_LOCALDATETIME};

	if (cy_field_is_given(fields, CY_FIELD_EPOCH_SECONDS))
		return cy_instant_at(value_of(fields, CY_FIELD_EPOCH_SECONDS, K_INTEGER).integer, 0, zone);
	if (cy_field_is_given(fields, CY_FIELD_EPOCH_MILLIS))
		return cy_instant_at_millis(value_of(fields, CY_FIELD_EPOCH_MILLIS, K_INTEGER).integer,
									zone);
	if (cy_field_is_given(fields, CY_FIELD_DATETIME))
		return cy_instant_unpack(value_of(fields, CY_FIELD_DATETIME, K_LOCALDATETIME | K_DATETIME));

	if (cy_field_is_given(fields, CY_FIELD_TIME))
	{
		parts = cy_instant_unpack(value_of(fields, CY_FIELD_TIME, K_WITH_TIME));
		parts.kind = cy_instant_is(parts, K_WITH_ZONE) ? CY_DATETIME : CY_LOCALDATETIME;

		/* A named zone's offset belongs to the date that is left behind. */
		if (fields->kind == CY_DATETIME && cy_zone_is_named(parts.zone))
			parts.zone.offset = CY_NO_OFFSET;
	}
	parts.day = cy_field_is_given(fields, CY_FIELD_DATE)
					? cy_instant_unpack(value_of(fields, CY_FIELD_DATE, K_WITH_DATE)).day
					: cy_day_of(0, 1, 1);
	return parts;
}

CyValue
cy_field_map_build(const CyFieldMap *fields, CyClock clock)
{
	bool has_zone = cy_field_is_given(fields, CY_FIELD_TIMEZONE);
	CyZone zone;
	CyInstant instant;
	bool selects_zone;

	check_combination(fields);
	zone = has_zone ? cy_field_map_zone(fields, clock) : cy_bare_offset(0);
	instant = selected_parts(fields, zone);
	selects_zone = instant.kind == CY_DATETIME;

	if ((fields->given & (F(YEAR) | WITHIN_YEAR)) != 0)
		instant.day = cy_check_day(set_date(fields, instant.day));
	instant.time = set_time(fields, instant.time);

	/* A timezone converts an instant that has a zone already, and places one that has none. */
	if (!selects_zone)
		instant = cy_instant_with_zone(instant, zone);
	instant = cy_instant_as(instant, fields->kind);
	if (selects_zone && (fields->given & (F(YEAR) | WITHIN_YEAR | TIME_OF_DAY | F(TIME))) != 0)
		instant = cy_instant_resolve(instant);
	if (selects_zone && has_zone)
		instant = cy_instant_in_zone(instant, zone);
	return cy_instant_pack(instant);
}

CyField
cy_selector_of(CyKind kind)
{
	if (kind == CY_DATE)
		return CY_FIELD_DATE;
	return (CY_KIND_BIT(kind) & K_WITH_DATE) != 0 ? CY_FIELD_DATETIME : CY_FIELD_TIME;
}

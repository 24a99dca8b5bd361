/*
 * parts.c
 *		The parts of an instant that a pattern can name, of which a text may give only some.
 */
#include "postgres.h"

#include "patterns/parts.h"

static const char *const part_names[CY_PART_COUNT] = {
	[CY_PART_ERA] = "era",
	[CY_PART_YEAR] = "year",
	[CY_PART_YEAR_OF_ERA] = "year of the era",
	[CY_PART_QUARTER] = "quarter",
	[CY_PART_MONTH] = "month",
	[CY_PART_DAY_OF_MONTH] = "day of the month",
	[CY_PART_DAY_OF_YEAR] = "day of the year",
	[CY_PART_DAY_OF_WEEK] = "day of the week",
	[CY_PART_WEEKDAY_IN_MONTH] = "weekday in the month",
	[CY_PART_MODIFIED_JULIAN_DAY] = "modified Julian day",
	[CY_PART_ISO_WEEK_YEAR] = "week-based year",
	[CY_PART_ISO_WEEK] = "week",
	[CY_PART_WEEK_YEAR] = "week-based year",
	[CY_PART_WEEK] = "week",
	[CY_PART_WEEK_OF_MONTH] = "week of the month",
	[CY_PART_DAY_FROM_SUNDAY] = "day of the week",
	[CY_PART_HALF_DAY] = "half of the day",
	[CY_PART_DAY_PERIOD] = "period of the day",
	[CY_PART_HOUR] = "hour",
	[CY_PART_HOUR_FROM_1] = "hour",
	[CY_PART_HOUR_OF_HALF] = "hour",
	[CY_PART_HOUR_OF_HALF_FROM_1] = "hour",
	[CY_PART_MINUTE] = "minute",
	[CY_PART_SECOND] = "second",
	[CY_PART_NANO] = "fraction of a second",
	[CY_PART_MILLI_OF_DAY] = "millisecond of the day",
	[CY_PART_NANO_OF_DAY] = "nanosecond of the day",
	[CY_PART_OFFSET] = "offset",
};

/* Short, full and narrow. */
typedef const char *const Names[3];

static Names eras[] = {{"BC", "Before Christ", "B"}, {"AD", "Anno Domini", "A"}};
static Names quarters[] = {{"Q1", "1st quarter", "1"},
						   {"Q2", "2nd quarter", "2"},
						   {"Q3", "3rd quarter", "3"},
						   {"Q4", "4th quarter", "4"}};
static Names month_names[] = {
	{"Jan", "January", "J"}, {"Feb", "February", "F"}, {"Mar", "March", "M"},
	{"Apr", "April", "A"},	 {"May", "May", "M"},	   {"Jun", "June", "J"},
	{"Jul", "July", "J"},	 {"Aug", "August", "A"},   {"Sep", "September", "S"},
	{"Oct", "October", "O"}, {"Nov", "November", "N"}, {"Dec", "December", "D"}};
static Names weekdays[] = {{"Mon", "Monday", "M"},	  {"Tue", "Tuesday", "T"},
						   {"Wed", "Wednesday", "W"}, {"Thu", "Thursday", "T"},
						   {"Fri", "Friday", "F"},	  {"Sat", "Saturday", "S"},
						   {"Sun", "Sunday", "S"}};
static Names halves[] = {{"AM"}, {"PM"}};
static Names periods[] = {{"midnight", "midnight", "mi"},
						  {"noon", "noon", "n"},
						  {"in the morning", "in the morning", "in the morning"},
						  {"in the afternoon", "in the afternoon", "in the afternoon"},
						  {"in the evening", "in the evening", "in the evening"},
						  {"at night", "at night", "at night"},
						  {"AM", "AM", "a"},
						  {"PM", "PM", "p"}};

const char *
cy_part_text(CyPart part, int64 value, int letters)
{
	static const struct
	{
		Names *names;
		int first;
		int count;
	} lists[CY_PART_COUNT] = {
		[CY_PART_ERA] = {eras, 0, lengthof(eras)},
		[CY_PART_QUARTER] = {quarters, 1, lengthof(quarters)},
		[CY_PART_MONTH] = {month_names, 1, lengthof(month_names)},
		[CY_PART_DAY_OF_WEEK] = {weekdays, 1, lengthof(weekdays)},
		[CY_PART_HALF_DAY] = {halves, 0, lengthof(halves)},
		[CY_PART_DAY_PERIOD] = {periods, 0, lengthof(periods)},
	};

	if (value < lists[part].first || value >= lists[part].first + lists[part].count)
		return NULL;
	return lists[part].names[value - lists[part].first][Max(letters - 3, 0)];
}

const char *
cy_part_name(CyPart part)
{
	return part_names[part];
}

bool
cy_part_give(CyParts *parts, CyPart part, int64 value)
{
	if (cy_part_is_given(parts, part))
		return parts->values[part] == value;
	parts->given |= 1U << part;
	parts->values[part] = value;
	return true;
}

int64
cy_sunday_of(int64 day)
{
	return day - cy_day_of_week(day) % CY_DAYS_PER_WEEK;
}

static int64
week_from(int64 first_day, int64 day)
{
	return (day - cy_sunday_of(first_day)) / CY_DAYS_PER_WEEK + 1;
}

static int64
week_year_of(int64 day)
{
	return cy_date_of(cy_sunday_of(day) + CY_DAYS_PER_WEEK - 1).year;
}

static int64
part_of_day(int64 day, CyPart part)
{
	CyDate date = cy_date_of(day);

	switch (part)
	{
		case CY_PART_ERA:
			return date.year > 0;
		case CY_PART_YEAR:
			return date.year;
		case CY_PART_YEAR_OF_ERA:
			return date.year > 0 ? date.year : 1 - date.year;
		case CY_PART_QUARTER:
			return cy_quarter_of_month(date.month);
		case CY_PART_MONTH:
			return date.month;
		case CY_PART_DAY_OF_MONTH:
			return date.day;
		case CY_PART_DAY_OF_YEAR:
			return day - cy_day_of(date.year, 1, 1) + 1;
		case CY_PART_DAY_OF_WEEK:
			return cy_day_of_week(day);
		case CY_PART_WEEKDAY_IN_MONTH:
			return (date.day - 1) / CY_DAYS_PER_WEEK + 1;
		case CY_PART_MODIFIED_JULIAN_DAY:
			return day - CY_MODIFIED_JULIAN_EPOCH;
		case CY_PART_ISO_WEEK_YEAR:
			return cy_week_date_of(day).year;
		case CY_PART_ISO_WEEK:
			return cy_week_date_of(day).week;
		case CY_PART_WEEK_YEAR:
			return week_year_of(day);
		case CY_PART_WEEK:
			return week_from(cy_day_of(week_year_of(day), 1, 1), day);
		case CY_PART_WEEK_OF_MONTH:
			return week_from(day - date.day + 1, day);
		default:
			return day - cy_sunday_of(day) + 1;
	}
}

static CyDayPeriod
period_of(int64 time)
{
	int64 hour = time / NANOS_PER_HOUR;

	if (time / NANOS_PER_MINUTE % (HOURS_PER_HALF * (int64) MINS_PER_HOUR) == 0)
		return hour == 0 ? CY_MIDNIGHT : CY_NOON;
	return hour < 12 ? CY_MORNING : hour < 18 ? CY_AFTERNOON : hour < 21 ? CY_EVENING : CY_NIGHT;
}

static int64
part_of_time(int64 time, CyPart part)
{
	int64 hour = time / NANOS_PER_HOUR;

	switch (part)
	{
		case CY_PART_HALF_DAY:
			return hour / HOURS_PER_HALF;
		case CY_PART_DAY_PERIOD:
			return period_of(time);
		case CY_PART_HOUR:
			return hour;
		case CY_PART_HOUR_FROM_1:
			return hour == 0 ? HOURS_PER_DAY : hour;
		case CY_PART_HOUR_OF_HALF:
			return hour % HOURS_PER_HALF;
		case CY_PART_HOUR_OF_HALF_FROM_1:
			return (hour + HOURS_PER_HALF - 1) % HOURS_PER_HALF + 1;
		case CY_PART_MINUTE:
			return time / NANOS_PER_MINUTE % MINS_PER_HOUR;
		case CY_PART_SECOND:
			return time / NANOS_PER_SEC % SECS_PER_MINUTE;
		case CY_PART_NANO:
			return time % NANOS_PER_SEC;
		case CY_PART_MILLI_OF_DAY:
			return time / NANOS_PER_MILLI;
		default:
			return time;
	}
}

bool
cy_part_get(const CyParts *parts, CyPart part, int64 *value)
{
	if (part < CY_PART_HALF_DAY && parts->has_day)
		*value = part_of_day(parts->day, part);
	else if (part >= CY_PART_HALF_DAY && part < CY_PART_OFFSET && parts->has_time)
		*value = part_of_time(parts->time, part);
	else if (cy_part_is_given(parts, part))
		*value = parts->values[part];
	else if (part == CY_PART_QUARTER && cy_part_is_given(parts, CY_PART_MONTH))
		*value = (parts->values[CY_PART_MONTH] - 1) / MONTHS_PER_QUARTER + 1;
	else
		return false;
	return true;
}

CyParts
cy_parts_of(CyInstant instant)
{
	CyParts parts = {.has_day = cy_instant_is(instant, K_WITH_DATE),
					 .has_time = cy_instant_is(instant, K_WITH_TIME),
					 .has_zone = instant.kind == CY_DATETIME,
					 .day = instant.day,
					 .time = instant.time,
					 .zone = instant.zone};

	if (cy_instant_is(instant, K_WITH_ZONE))
		cy_part_give(&parts, CY_PART_OFFSET, instant.zone.offset);
	return parts;
}

bool
cy_parts_place(const CyParts *parts, CyInstant *instant)
{
	bool has_offset = cy_part_is_given(parts, CY_PART_OFFSET);

	if (!parts->has_day || !parts->has_time || !(has_offset || parts->has_zone))
		return false;

	*instant = (CyInstant){CY_DATETIME, parts->day, parts->time, parts->zone};
	if (!has_offset)
		*instant = cy_instant_resolve(*instant);
	else
	{
		instant->zone = cy_bare_offset(
			cy_check_field("offset", parts->values[CY_PART_OFFSET], -CY_MAX_OFFSET, CY_MAX_OFFSET));
		if (parts->has_zone)
			*instant = cy_instant_in_zone(*instant, parts->zone);
	}
	return true;
}

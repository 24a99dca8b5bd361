/*
 * truncate.c
 *		Truncating an instant to a unit, then setting fields of the result.
 */
#include "postgres.h"

#include "temporal/construct.h"
#include "temporal/field_map.h"
#include "value/container.h"
#include "value/errors.h"
#include "value/utf8.h"

typedef enum Period
{
	OF_YEARS,
	OF_WEEK_YEAR,
	OF_MONTHS,
	OF_WEEK,
	OF_NANOS
} Period;

/* A unit is this many of a period. */
typedef struct Unit
{
	const char *name;
	Period period;
	int64 size;
} Unit;

static const Unit units[] = {
	{"millennium", OF_YEARS, 1000},
	{"century", OF_YEARS, 100},
	{"decade", OF_YEARS, 10},
	{"year", OF_YEARS, 1},
	{"weekYear", OF_WEEK_YEAR, 1},
	{"quarter", OF_MONTHS, MONTHS_PER_QUARTER},
	{"month", OF_MONTHS, 1},
	{"week", OF_WEEK, 1},
	{"day", OF_NANOS, NANOS_PER_DAY},
	{"hour", OF_NANOS, NANOS_PER_HOUR},
	{"minute", OF_NANOS, NANOS_PER_MINUTE},
	{"second", OF_NANOS, NANOS_PER_SEC},
	{"millisecond", OF_NANOS, NANOS_PER_MILLI},
	{"microsecond", OF_NANOS, NANOS_PER_MICRO},
};

static inline bool
is_under_a_day(const Unit *unit)
{
	return unit->period == OF_NANOS && unit->size < NANOS_PER_DAY;
}

/* Unlike the names of fields, those of units are case-sensitive. */
static const Unit *
find_unit(CyValue name, CyKind kind)
{
	for (const Unit *unit = units; unit < units + lengthof(units); unit++)
	{
		if (!cy_same_body(name, cy_cstring(unit->name)))
			continue;
		if ((kind == CY_DATE && is_under_a_day(unit)) ||
			((CY_KIND_BIT(kind) & K_WITH_DATE) == 0 && unit->period != OF_NANOS))
			ereport(ERROR, (errcode(ERRCODE_INVALID_PARAMETER_VALUE),
							errmsg("a %s cannot be truncated to unit \"%s\"", cy_kind_name(kind),
								   unit->name)));
		return unit;
	}
	ereport(ERROR, (errcode(ERRCODE_INVALID_PARAMETER_VALUE),
					errmsg("unit \"%s\" not recognized", cy_string_for_message(name)),
					errhint("The units are millennium, century, decade, year, weekYear, quarter, "
							"month, week, day, hour, minute, second, millisecond and "
							"microsecond.")));
}

static int64
truncate_day(int64 day, const Unit *unit)
{
	CyDate date = cy_date_of(day);

	switch (unit->period)
	{
		case OF_YEARS:
			/* Towards year 0, as in Neo4j, so a year before it moves forward. */
			return cy_day_of(date.year - date.year % unit->size, 1, 1);
		case OF_WEEK_YEAR:
			return cy_day_of_week_date(cy_week_date_of(day).year, 1, 1);
		case OF_MONTHS:
			return cy_day_of(date.year, date.month - (date.month - 1) % (int) unit->size, 1);
		case OF_WEEK:
			return day - cy_day_of_week(day) + 1;
		default:
			return day;
	}
}

/*
 * Subsecond fields replace the whole fraction, but those below the unit are meant to add to what
 * truncation has kept.  This moves them from the map into the instant.
 */
static void
add_finer_fields(CyInstant *instant, CyFieldMap *fields, const Unit *unit)
{
	CyField kept = unit->size == NANOS_PER_MILLI ? CY_FIELD_MILLISECOND : CY_FIELD_MICROSECOND;
	int32 nanos = cy_nanos_of_second(*instant);
	CyFieldMap fraction = *fields;

	fraction.given &= CY_FIELD_BIT(kept + 1) | CY_FIELD_BIT(CY_FIELD_NANOSECOND);
	fields->given &= ~fraction.given;
	cy_field_put(&fraction, kept, cy_integer(nanos / unit->size));
	instant->time += cy_field_map_subsecond(&fraction) - nanos;
}

static CyValue
set_fields(CyInstant instant, const Unit *unit, CyValue map, CyClock clock)
{
	CyFieldMap fields;

	cy_field_map_read(&fields, map, instant.kind);
	if (unit->period == OF_NANOS && unit->size < NANOS_PER_SEC)
		add_finer_fields(&instant, &fields, unit);

	/* Here a timezone keeps the wall clock, where in a constructor it converts. */
	if (cy_field_is_given(&fields, CY_FIELD_TIMEZONE))
		instant = cy_instant_with_zone(instant, cy_field_map_zone(&fields, clock));

	cy_field_put(&fields, cy_selector_of(instant.kind), cy_instant_pack(instant));
	return cy_field_map_build(&fields, clock);
}

CyValue
cy_temporal_truncate(CyKind kind, CyValue unit_name, CyValue input, CyValue fields, CyClock clock)
{
	const Unit *unit = find_unit(unit_name, kind);
	CyInstant instant = cy_instant_as(cy_instant_unpack(input), kind);
	bool has_date = cy_instant_is(instant, K_WITH_DATE);

	cy_require_parts(input, has_date, !has_date || is_under_a_day(unit), kind);
	instant.day = truncate_day(instant.day, unit);
	instant.time = unit->period == OF_NANOS ? instant.time - instant.time % unit->size : 0;

	/* An ambiguous result takes the earlier offset, whichever the input had. */
	if (cy_zone_is_named(instant.zone))
		instant.zone.offset = CY_NO_OFFSET;
	instant = cy_instant_resolve(instant);

	if (cy_is_null(fields) || cy_count(fields) == 0)
		return cy_instant_pack(instant);
	return set_fields(instant, unit, fields, clock);
}

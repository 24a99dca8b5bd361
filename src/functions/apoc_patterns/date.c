/*
 * date.c
 *		apoc.date and apoc.temporal.
 */
#include "postgres.h"

#include "functions/apoc/support.h"
#include "functions/apoc_patterns/named_formats.h"
#include "functions/apoc_patterns/simple_date.h"
#include "functions/function.h"
#include "patterns/duration_pattern.h"
#include "value/errors.h"
#include "value/names.h"
#include "value/utf8.h"

#define DEFAULT_FORMAT "yyyy-MM-dd HH:mm:ss"

typedef struct Unit
{
	const char *names[4];
	int64 millis; /* 0 for a unit that only apoc.date.field takes */
	CyPart part;
} Unit;

static const Unit units[] = {
	{{"ms", "milli", "millis", "milliseconds"}, 1, CY_PART_NANO},
	{{"s", "second", "seconds"}, MILLIS_PER_SEC, CY_PART_SECOND},
	{{"m", "minute", "minutes"}, NANOS_PER_MINUTE / NANOS_PER_MILLI, CY_PART_MINUTE},
	{{"h", "hour", "hours"}, NANOS_PER_HOUR / NANOS_PER_MILLI, CY_PART_HOUR},
	{{"d", "day", "days"}, NANOS_PER_DAY / NANOS_PER_MILLI, CY_PART_DAY_OF_MONTH},
	{{"w", "weekday", "weekdays"}, 0, CY_PART_DAY_OF_WEEK},
	{{"month", "months"}, 0, CY_PART_MONTH},
	{{"year", "years"}, 0, CY_PART_YEAR},
};

static const Unit *
find_unit(const CyCall *call, CyValue name, bool needs_length)
{
	for (Size i = 0; i < lengthof(units) && (units[i].millis > 0 || !needs_length); i++)
		for (Size j = 0; j < lengthof(units[i].names) && units[i].names[j] != NULL; j++)
			if (cy_is_name(name, units[i].names[j]))
				return &units[i];
	ereport(ERROR,
			(errcode(ERRCODE_INVALID_PARAMETER_VALUE),
			 errmsg("%s has no unit \"%s\"", call->function->name, cy_string_for_message(name)),
			 needs_length ? errhint("Use ms, s, m, h or d.")
						  : errhint("Use ms, s, m, h, d, weekday, month or year.")));
}

/* The milliseconds in an argument's unit. */
static int64
unit_argument(const CyCall *call, int index)
{
	return cy_is_null(call->args[index]) ? 1 : find_unit(call, call->args[index], true)->millis;
}

static bool
is_blank(CyValue string)
{
	return cy_is_null(string) || string.size == 0;
}

static CyValue
format_argument(const CyCall *call, int index)
{
	return is_blank(call->args[index]) ? cy_cstring(DEFAULT_FORMAT) : call->args[index];
}

static CyZone
zone_argument(const CyCall *call, int index)
{
	return cy_zone_of_old_id(is_blank(call->args[index]) ? cy_cstring("UTC") : call->args[index]);
}

/* Truncates, and stops at the ends of the integers. */
static int64
convert(int64 count, int64 from_millis, int64 to_millis)
{
	int64 result;

	if (to_millis > from_millis)
		return count / (to_millis / from_millis);
	if (pg_mul_s64_overflow(count, from_millis / to_millis, &result))
		return count < 0 ? PG_INT64_MIN : PG_INT64_MAX;
	return result;
}

static int64
millis_argument(const CyCall *call)
{
	return convert(call->args[0].integer, unit_argument(call, 1), 1);
}

static int64
read_millis(const CyCall *call, int format_index, CyZone zone)
{
	return cy_simple_date_read(format_argument(call, format_index), call->args[0], zone,
							   call->may_read_clock ? CY_STATEMENT_CLOCK : CY_NO_CLOCK);
}

CY_FUNCTION(cy_fn_apoc_date_convert)
{
	return cy_integer(
		convert(call->args[0].integer, unit_argument(call, 1), unit_argument(call, 2)));
}

CY_FUNCTION(cy_fn_apoc_date_add)
{
	int64 added = convert(call->args[2].integer, unit_argument(call, 3), unit_argument(call, 1));
	int64 sum;

	if (pg_add_s64_overflow(call->args[0].integer, added, &sum))
		cy_error_integer_range();
	return cy_integer(sum);
}

CY_FUNCTION(cy_fn_apoc_date_field)
{
	CyPart part = find_unit(call, call->args[1], false)->part;
	CyParts parts =
		cy_parts_of(cy_instant_at_millis(call->args[0].integer, cy_zone_of_id(call->args[2])));
	int64 value = 0;

	cy_part_get(&parts, part, &value);
	return cy_integer(part == CY_PART_NANO ? value / NANOS_PER_MILLI : value);
}

CY_FUNCTION(cy_fn_apoc_date_format)
{
	return cy_simple_date_print(format_argument(call, 2), millis_argument(call),
								zone_argument(call, 3));
}

CY_FUNCTION(cy_fn_apoc_date_to_iso)
{
	return cy_simple_date_print(cy_cstring("yyyy-MM-dd'T'HH:mm:ss.SSSXXX"), millis_argument(call),
								cy_bare_offset(0));
}

CY_FUNCTION(cy_fn_apoc_date_parse)
{
	if (is_blank(call->args[0]))
		return cy_null();
	return cy_integer(read_millis(call, 2, zone_argument(call, 3)) / unit_argument(call, 1));
}

CY_FUNCTION(cy_fn_apoc_date_from_iso)
{
	CyInstant instant = cy_instant_unpack(cy_read_instant(
		cy_apoc_instant_pattern(cy_cstring("iso_instant")), call->args[0], CY_DATETIME));
	int64 millis;

	if (!cy_count_subseconds(cy_utc_seconds(instant), cy_nanos_of_second(instant) / NANOS_PER_MILLI,
							 MILLIS_PER_SEC, &millis))
		cy_error_instant_range();
	return cy_integer(millis);
}

CY_FUNCTION(cy_fn_apoc_date_convert_format)
{
	CyParts parts;

	if (is_blank(call->args[0]))
		return cy_null();
	parts = cy_read_parts(cy_apoc_instant_pattern(call->args[1]), call->args[0]);
	return cy_print_parts(cy_apoc_instant_pattern(call->args[2]), &parts);
}

CY_FUNCTION(cy_fn_apoc_temporal_format)
{
	CyValue value = call->args[0];
	CyParts parts;

	if (value.kind == CY_DURATION)
		return cy_print_duration_components(value, cy_apoc_duration_pattern(call->args[1], value));
	if (!cy_is(value, K_INSTANT))
		return cy_java_text(value);
	parts = cy_parts_of(cy_instant_unpack(value));
	return cy_print_parts(cy_apoc_instant_pattern(call->args[1]), &parts);
}

/* APOC takes the zone in the old way to read the text, and in the new way to show the result. */
CY_FUNCTION(cy_fn_apoc_to_zoned_temporal)
{
	CyZone zone = cy_zone_of_id(call->args[2]);

	return cy_instant_pack(
		cy_instant_at_millis(read_millis(call, 1, zone_argument(call, 2)), zone));
}

/*
 * duration.c
 *		Building and scaling durations.
 */
#include "postgres.h"

#include "common/int.h"

#include "temporal/duration.h"
#include "temporal/temporal.h"
#include "value/container.h"
#include "value/errors.h"
#include "value/names.h"
#include "value/utf8.h"

#define BODY_SIZE (3 * sizeof(int64) + sizeof(int32))
#define BILLION NANOS_PER_SEC

const char *const cy_duration_unit_names[CY_DURATION_UNITS] = {
	"years",   "months",  "weeks",		  "days",		  "hours",
	"minutes", "seconds", "milliseconds", "microseconds", "nanoseconds"};

static const CyDuration unit_sizes[CY_DURATION_UNITS] = {
	[CY_YEARS] = {.months = MONTHS_PER_YEAR},
	[CY_MONTHS] = {.months = 1},
	[CY_WEEKS] = {.days = CY_DAYS_PER_WEEK},
	[CY_DAYS] = {.days = 1},
	[CY_HOURS] = {.seconds = SECS_PER_HOUR},
	[CY_MINUTES] = {.seconds = SECS_PER_MINUTE},
	[CY_SECONDS] = {.seconds = 1},
	[CY_MILLISECONDS] = {.nanos = NANOS_PER_MILLI},
	[CY_MICROSECONDS] = {.nanos = NANOS_PER_MICRO},
	[CY_NANOSECONDS] = {.nanos = 1},
};

void
cy_error_duration_range(void)
{
	ereport(ERROR, (errcode(ERRCODE_DATETIME_VALUE_OUT_OF_RANGE), errmsg("duration out of range"),
					errdetail("A duration's length in seconds must fit in 64 bits.")));
}

/* a + factor * b */
static inline int64
add_multiple(int64 a, int64 b, int64 factor)
{
	int64 result;

	if (pg_mul_s64_overflow(b, factor, &result) || pg_add_s64_overflow(a, result, &result))
		cy_error_duration_range();
	return result;
}

static bool
is_in_range(CyDuration duration)
{
	int64 of_months;
	int64 of_days;
	int64 length;

	return !pg_mul_s64_overflow(duration.months, AVERAGE_SECS_PER_MONTH, &of_months) &&
		   !pg_mul_s64_overflow(duration.days, SECS_PER_DAY, &of_days) &&
		   !pg_add_s64_overflow(of_months, of_days, &length) &&
		   !pg_add_s64_overflow(length, duration.seconds, &length);
}

CyValue
cy_duration_pack(CyDuration duration)
{
	char *body = palloc(BODY_SIZE);

	duration.seconds =
		add_multiple(duration.seconds, cy_floor_div(duration.nanos, NANOS_PER_SEC), 1);
	if (!is_in_range(duration))
		cy_error_duration_range();

	cy_store64(body, duration.months);
	cy_store64(body + 8, duration.days);
	cy_store64(body + 16, duration.seconds);
	cy_store32(body + 24, (uint32) cy_floor_mod(duration.nanos, NANOS_PER_SEC));
	return cy_with_body(CY_DURATION, body, BODY_SIZE);
}

bool
cy_duration_is_valid(CyValue value)
{
	return value.size == BODY_SIZE && cy_duration_unpack(value).nanos < NANOS_PER_SEC &&
		   is_in_range(cy_duration_unpack(value));
}

CyDuration
cy_duration_add_multiple(CyDuration a, CyDuration b, int64 factor)
{
	return (CyDuration){.months = add_multiple(a.months, b.months, factor),
						.days = add_multiple(a.days, b.days, factor),
						.seconds = add_multiple(a.seconds, b.seconds, factor),
						.nanos = add_multiple(a.nanos, b.nanos, factor)};
}

void
cy_duration_add_units(CyDuration *duration, int64 count, CyDurationUnit unit)
{
	if (unit > CY_SECONDS)
	{
		int64 per_second = NANOS_PER_SEC / unit_sizes[unit].nanos;

		duration->seconds = add_multiple(duration->seconds, count / per_second, 1);
		count %= per_second;
	}
	*duration = cy_duration_add_multiple(*duration, unit_sizes[unit], count);
}

void
cy_duration_add_billionths(CyDuration *duration, int32 count, CyDurationUnit unit)
{
	CyDuration billionths = cy_duration_add_multiple((CyDuration){0}, unit_sizes[unit], count);

	/* A billionth of a second is a nanosecond. */
	int64 nanos =
		billionths.months % BILLION * AVERAGE_SECS_PER_MONTH + billionths.days * SECS_PER_DAY;

	cy_duration_add_units(duration, billionths.months / BILLION, CY_MONTHS);
	cy_duration_add_units(duration, nanos / NANOS_PER_DAY, CY_DAYS);
	cy_duration_add_units(duration,
						  nanos % NANOS_PER_DAY + billionths.seconds + billionths.nanos / BILLION,
						  CY_NANOSECONDS);
}

CyFractionalDuration
cy_duration_as_fractional(CyDuration duration)
{
	return (CyFractionalDuration){(double) duration.months, (double) duration.days,
								  (double) duration.seconds, (double) duration.nanos};
}

void
cy_duration_add_fractional(CyFractionalDuration *duration, double count, CyDurationUnit unit)
{
	CyFractionalDuration size = cy_duration_as_fractional(unit_sizes[unit]);

	duration->months += count * size.months;
	duration->days += count * size.days;
	duration->seconds += count * size.seconds;
	duration->nanos += count * size.nanos;
}

static int64
whole_part(double x)
{
	if (isnan(x) || !FLOAT8_FITS_IN_INT64(x))
		cy_error_duration_range();
	return (int64) x;
}

/* The order of the operations decides the last nanosecond, and is Neo4j's. */
CyDuration
cy_duration_carry_down(CyFractionalDuration duration)
{
	const double nanos_per_month = (double) (AVERAGE_SECS_PER_MONTH * NANOS_PER_SEC);
	const double nanos_per_day = (double) NANOS_PER_DAY;
	CyDuration whole;

	whole.months = whole_part(duration.months);
	duration.days += nanos_per_month * (duration.months - (double) whole.months) / nanos_per_day;
	whole.days = whole_part(duration.days);
	duration.seconds += nanos_per_day * (duration.days - (double) whole.days) / NANOS_PER_SEC;
	whole.seconds = whole_part(duration.seconds);
	duration.nanos += NANOS_PER_SEC * (duration.seconds - (double) whole.seconds);
	whole.nanos = whole_part(duration.nanos);
	return whole;
}

/* Puts the counts of a map's units in counts, which is all null, and returns their kinds. */
static CyKinds
read_units(CyValue map, CyValue *counts)
{
	CyItems entries = cy_items(map);
	CyKinds kinds = 0;

	if (entries.count == 0)
		ereport(ERROR, (errcode(ERRCODE_INVALID_PARAMETER_VALUE),
						errmsg("a duration needs at least one unit")));

	for (uint32 i = 0; i < entries.count; i++)
	{
		CyValue key = cy_entry_key(&entries, i);
		int unit = cy_name_index(key, cy_duration_unit_names, CY_DURATION_UNITS);

		if (unit < 0)
			ereport(ERROR, (errcode(ERRCODE_INVALID_PARAMETER_VALUE),
							errmsg("a duration has no unit \"%s\"", cy_string_for_message(key)),
							errhint("The units are years, months, weeks, days, hours, minutes, "
									"seconds, milliseconds, microseconds and nanoseconds.")));
		if (!cy_is_null(counts[unit]))
			ereport(ERROR, (errcode(ERRCODE_INVALID_PARAMETER_VALUE),
							errmsg("unit \"%s\" is given twice", cy_duration_unit_names[unit])));
		counts[unit] =
			cy_expect(cy_entry_value(&entries, i), K_NUMBER, cy_duration_unit_names[unit]);
		kinds |= CY_KIND_BIT(counts[unit].kind);
	}
	return kinds;
}

CyValue
cy_duration_from_map(CyValue map)
{
	CyValue counts[CY_DURATION_UNITS];
	CyDuration exact = {0};
	CyFractionalDuration fractional = {0};
	bool is_exact;

	for (CyDurationUnit unit = 0; unit < CY_DURATION_UNITS; unit++)
		counts[unit] = cy_null();
	is_exact = read_units(map, counts) == K_INTEGER;

	for (CyDurationUnit unit = 0; unit < CY_DURATION_UNITS; unit++)
	{
		if (cy_is_null(counts[unit]))
			continue;
		if (is_exact)
			cy_duration_add_units(&exact, counts[unit].integer, unit);
		else
			cy_duration_add_fractional(&fractional, cy_as_double(counts[unit]), unit);
	}
	return cy_duration_pack(is_exact ? exact : cy_duration_carry_down(fractional));
}

/* A part that is zero stays so, even where the others go to infinity. */
static inline double
scale_part(int64 part, double number, bool divide)
{
	if (part == 0)
		return 0;
	return divide ? (double) part / number : (double) part * number;
}

static CyValue
scale(CyValue value, double number, bool divide)
{
	CyDuration duration = cy_duration_unpack(value);

	if (isnan(number))
		ereport(ERROR, (errcode(ERRCODE_DATETIME_VALUE_OUT_OF_RANGE),
						errmsg("cannot multiply or divide a duration by NaN")));
	return cy_duration_pack(cy_duration_carry_down((CyFractionalDuration){
		scale_part(duration.months, number, divide), scale_part(duration.days, number, divide),
		scale_part(duration.seconds, number, divide), scale_part(duration.nanos, number, divide)}));
}

CyValue
cy_duration_multiply(CyValue duration, CyValue number)
{
	if (number.kind == CY_FLOAT)
		return scale(duration, number.real, false);
	return cy_duration_pack(
		cy_duration_add_multiple((CyDuration){0}, cy_duration_unpack(duration), number.integer));
}

CyValue
cy_duration_divide(CyValue duration, CyValue number)
{
	if (number.kind == CY_INTEGER && number.integer == 0)
		cy_error_division_by_zero();
	return scale(duration, cy_as_double(number), true);
}

/*
 * parse_instant.c
 *		Instants from ISO 8601 text.
 */
#include "postgres.h"

#include "temporal/format.h"
#include "temporal/parse.h"
#include "value/errors.h"
#include "value/utf8.h"

static const char *const hints[] = {
	[CY_DATE] = "A date looks like 1984-10-11.",
	[CY_LOCALTIME] = "A localtime looks like 12:31:14.645.",
	[CY_TIME] = "A time looks like 12:31:14+01:00.",
	[CY_LOCALDATETIME] = "A localdatetime looks like 1984-10-11T12:31:14.",
	[CY_DATETIME] = "A datetime looks like 1984-10-11T12:31:14+01:00[Europe/Stockholm].",
};

int64
cy_checked_day_of(int64 year, int64 month, int64 day)
{
	cy_check_field("year", year, -CY_MAX_YEAR, CY_MAX_YEAR);
	cy_check_field("month", month, 1, MONTHS_PER_YEAR);
	cy_check_field("day", day, 1, cy_days_in_month(year, (int) month));
	return cy_day_of(year, (int) month, (int) day);
}

/* The day after a week or a quarter: a hyphen and up to this many digits, or just that many. */
static int
scan_day_of_period(CyScanner *scanner, bool extended, int digits)
{
	if (cy_scan_accept(scanner, '-'))
		return cy_scan_digits(scanner, 1, digits);
	if (!extended && cy_scan_count_digits(scanner) > 0)
		return cy_scan_digits(scanner, digits, digits);
	return 1;
}

static int64
scan_week_date(CyScanner *scanner, int64 year, bool extended)
{
	int week = cy_scan_digits(scanner, 1, 2);
	int day = scan_day_of_period(scanner, extended, 1);

	return cy_day_of_week_date(year, cy_check_field("week", week, 1, cy_weeks_in_year(year)),
							   cy_check_field("dayOfWeek", day, 1, CY_DAYS_PER_WEEK));
}

static int64
scan_quarter_date(CyScanner *scanner, int64 year, bool extended)
{
	int quarter = cy_check_field("quarter", cy_scan_digits(scanner, 1, 1), 1, 4);
	int day = scan_day_of_period(scanner, extended, 2);
	int64 start = cy_quarter_start(year, quarter);
	int length = (int) (cy_quarter_start(year, quarter + 1) - start);

	return start + cy_check_field("dayOfQuarter", day, 1, length) - 1;
}

static int64
scan_calendar_date(CyScanner *scanner, int64 year, bool extended)
{
	bool is_short = cy_scan_count_digits(scanner) == 1;
	int month = cy_scan_digits(scanner, extended ? 1 : 2, 2);
	int day = 1;

	if (extended ? cy_scan_accept(scanner, '-') : cy_scan_count_digits(scanner) > 0)
		day = cy_scan_digits(scanner, extended ? 1 : 2, 2);
	else if (is_short)
		cy_scan_fail_because(scanner, "A month with no day needs two digits.");
	return cy_checked_day_of(year, month, day);
}

int64
cy_scan_date(CyScanner *scanner)
{
	char first = cy_scan_peek(scanner, 0);
	int64 sign = cy_scan_sign(scanner);
	int64 year = first == '+' || first == '-' ? sign * cy_scan_digits(scanner, 1, 9)
											  : cy_scan_digits(scanner, 4, 4);
	bool extended = cy_scan_accept(scanner, '-');
	int digits = cy_scan_count_digits(scanner);

	if (cy_scan_accept(scanner, 'W'))
		return scan_week_date(scanner, year, extended);
	if (cy_scan_accept(scanner, 'Q'))
		return scan_quarter_date(scanner, year, extended);
	if (digits == 3)
		return cy_day_of(
			year, 1,
			cy_check_field("ordinalDay", cy_scan_digits(scanner, 3, 3), 1, cy_days_in_year(year)));
	if (digits > 0 || extended)
		return scan_calendar_date(scanner, year, extended);
	return cy_day_of(year, 1, 1);
}

/* Whether another field of a time or an offset follows. */
static inline bool
scan_separator(CyScanner *scanner, bool extended)
{
	return extended ? cy_scan_accept(scanner, ':') : cy_scan_count_digits(scanner) > 0;
}

int64
cy_scan_time(CyScanner *scanner)
{
	bool extended = cy_scan_count_digits(scanner) <= 2;
	int min_digits = extended ? 1 : 2;
	int hour = cy_scan_digits(scanner, min_digits, 2);
	int minute = 0;
	int second = 0;
	int32 nanos = 0;

	if (scan_separator(scanner, extended))
	{
		minute = cy_scan_digits(scanner, min_digits, 2);
		if (scan_separator(scanner, extended))
		{
			second = cy_scan_digits(scanner, min_digits, 2);
			nanos = cy_scan_fraction(scanner);
		}
	}
	cy_check_field("hour", hour, 0, HOURS_PER_DAY - 1);
	cy_check_field("minute", minute, 0, MINS_PER_HOUR - 1);
	cy_check_field("second", second, 0, SECS_PER_MINUTE - 1);
	return hour * NANOS_PER_HOUR + minute * NANOS_PER_MINUTE + second * NANOS_PER_SEC + nanos;
}

int32
cy_scan_offset(CyScanner *scanner)
{
	char first = cy_scan_peek(scanner, 0);
	int sign;
	int32 seconds;

	if (cy_scan_accept(scanner, 'Z') || cy_scan_accept(scanner, 'z'))
		return 0;
	if (first != '+' && first != '-')
		return CY_NO_OFFSET;

	sign = cy_scan_sign(scanner);
	seconds = cy_scan_digits(scanner, 2, 2) * SECS_PER_HOUR;
	if (cy_scan_accept(scanner, ':') || cy_scan_count_digits(scanner) > 0)
		seconds += cy_check_field("offset minute", cy_scan_digits(scanner, 2, 2), 0, 59) * 60;
	if (cy_scan_accept(scanner, ':') || cy_scan_count_digits(scanner) > 0)
		seconds += cy_check_field("offset second", cy_scan_digits(scanner, 2, 2), 0, 59);

	if (seconds > CY_MAX_OFFSET)
		ereport(ERROR,
				(errcode(ERRCODE_DATETIME_FIELD_OVERFLOW), errmsg("time zone offset out of range"),
				 errdetail("It must be between -18:00 and +18:00.")));
	return sign * seconds;
}

CyValue
cy_scan_zone_name(CyScanner *scanner)
{
	const char *start;
	const char *close;

	if (!cy_scan_accept(scanner, '['))
		return cy_null();
	start = scanner->next;
	close = memchr(start, ']', scanner->end - start);
	scanner->next = close != NULL ? close : scanner->end;
	cy_scan_expect(scanner, ']');
	return cy_string(start, scanner->next - 1 - start);
}

CyInstant
cy_place_instant(CyInstant local, int32 offset, CyValue zone_name, CyOffsetPolicy policy)
{
	bool has_offset = offset != CY_NO_OFFSET;
	CyZone zone;

	if (cy_is_null(zone_name))
		return cy_instant_with_zone(local, cy_bare_offset(has_offset ? offset : 0));

	zone = cy_zone_named(zone_name, has_offset && policy == CY_KEEP_OFFSET);
	if (!has_offset)
		return cy_instant_with_zone(local, zone);

	if ((policy == CY_CHECK_OFFSET || !cy_zone_is_named(zone)) &&
		cy_zone_offset_at(zone, cy_local_seconds(local) - offset) != offset)
		ereport(ERROR, (errcode(ERRCODE_INVALID_PARAMETER_VALUE),
						errmsg("time zone \"%s\" does not have offset %s at that time",
							   cy_string_for_message(zone_name),
							   cy_string_for_message(cy_offset_to_string(offset))),
						errhint("Leave out the offset or the zone name.")));
	zone.offset = offset;
	return (CyInstant){CY_DATETIME, local.day, local.time, zone};
}

CyValue
cy_parse_instant(CyValue source, CyKind kind, CyOffsetPolicy policy)
{
	CyScanner scanner = cy_scanner(source, cy_kind_name(kind), hints[kind]);
	CyInstant instant = {.kind = CY_LOCALDATETIME};
	int32 offset = CY_NO_OFFSET;
	CyValue zone_name = cy_null();
	bool has_time = true;

	/* A date and a time together may be in lower case, though neither may be alone. */
	scanner.any_case = kind == CY_LOCALDATETIME || kind == CY_DATETIME;
	if (CY_KIND_BIT(kind) & K_WITH_DATE)
	{
		instant.day = cy_scan_date(&scanner);
		has_time = kind != CY_DATE && cy_scan_accept(&scanner, 'T');
	}
	else
		cy_scan_accept(&scanner, 'T');

	if (has_time)
	{
		instant.time = cy_scan_time(&scanner);
		if (CY_KIND_BIT(kind) & K_WITH_ZONE)
			offset = cy_scan_offset(&scanner);
		if (kind == CY_DATETIME)
			zone_name = cy_scan_zone_name(&scanner);
	}
	cy_scan_expect_end(&scanner);

	instant = cy_place_instant(instant, offset, zone_name, policy);
	return cy_instant_pack(cy_instant_as(instant, kind));
}

CyZone
cy_parse_zone(CyValue source)
{
	CyScanner scanner = cy_scanner(source, "time zone", "An offset looks like +01:00.");
	char first = cy_scan_peek(&scanner, 0);
	int32 offset;

	if (first != '+' && first != '-')
		return cy_zone_named(source, false);

	/* Unlike an offset after a time, this one needs its minutes and its colons. */
	offset = cy_scan_offset(&scanner);
	cy_scan_expect_end(&scanner);
	if (source.size != strlen("+01:00") && source.size != strlen("+01:00:00"))
		cy_scan_fail_because(&scanner, "An offset needs hours and minutes, with a colon between.");
	return cy_bare_offset(offset);
}

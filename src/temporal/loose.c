/*
 * loose.c
 *		Reading ISO 8601 in its everyday spellings, PostgreSQL's output and durations in words.
 */
#include "postgres.h"

#include "parser/scansup.h"

#include "temporal/duration.h"
#include "temporal/loose.h"
#include "temporal/parse.h"
#include "value/names.h"

/* In UTF-8: no-break space, narrow no-break space, byte order mark. */
static const char *const wide_blanks[] = {"\xC2\xA0", "\xE2\x80\xAF", "\xEF\xBB\xBF"};

static const char *const month_names[MONTHS_PER_YEAR] = {
	"January", "February", "March",		"April",   "May",	   "June",
	"July",	   "August",   "September", "October", "November", "December"};

/* Beside its name, in the plural or the singular. */
static const char *const unit_abbreviations[CY_DURATION_UNITS][3] = {
	[CY_YEARS] = {"y", "yr", "yrs"},
	[CY_MONTHS] = {"mo", "mon", "mons"},
	[CY_WEEKS] = {"w", "wk", "wks"},
	[CY_DAYS] = {"d"},
	[CY_HOURS] = {"h", "hr", "hrs"},
	[CY_MINUTES] = {"m", "min", "mins"},
	[CY_SECONDS] = {"s", "sec", "secs"},
	[CY_MILLISECONDS] = {"ms", "msec", "msecs"},
	[CY_MICROSECONDS] = {"us", "usec", "usecs"},
	[CY_NANOSECONDS] = {"ns", "nsec", "nsecs"},
};

/* The size of the blank at the start of the text, or at its end; 0 if there is none. */
static Size
blank_size(const char *start, const char *end, bool at_end)
{
	if (start < end && scanner_isspace(at_end ? end[-1] : *start))
		return 1;
	for (Size i = 0; i < lengthof(wide_blanks); i++)
	{
		Size size = strlen(wide_blanks[i]);

		if ((Size) (end - start) >= size &&
			memcmp(at_end ? end - size : start, wide_blanks[i], size) == 0)
			return size;
	}
	return 0;
}

static bool
skip_blanks(CyScanner *scanner)
{
	const char *start = scanner->next;
	Size size;

	while ((size = blank_size(scanner->next, scanner->end, false)) > 0)
		scanner->next += size;
	return scanner->next > start;
}

static CyScanner
loose_scanner(CyValue source, const char *what, const char *hint)
{
	CyScanner scanner = cy_scanner(source, what, hint);
	Size size;

	scanner.any_case = true;
	skip_blanks(&scanner);
	while ((size = blank_size(scanner.next, scanner.end, true)) > 0)
		scanner.end -= size;
	return scanner;
}

static CyValue
rest_of(const CyScanner *scanner)
{
	return cy_string(scanner->next, scanner->end - scanner->next);
}

CyValue
cy_trim_blanks(CyValue source)
{
	CyScanner scanner = loose_scanner(source, NULL, NULL);

	return rest_of(&scanner);
}

/* The letters that come next, which may be none. */
static CyValue
peek_word(const CyScanner *scanner)
{
	int size = 0;

	while (cy_scan_peek(scanner, size) >= 'A' && cy_scan_peek(scanner, size) <= 'Z')
		size++;
	return cy_string(scanner->next, size);
}

/* Steps past this word, and blanks before it, if it comes next. */
static bool
accept_word(CyScanner *scanner, const char *word)
{
	CyScanner ahead = *scanner;

	skip_blanks(&ahead);
	if (!cy_is_name(peek_word(&ahead), word))
		return false;
	scanner->next = ahead.next + strlen(word);
	return true;
}

/* Reads a month's English name, whole or its first three letters; 0 if there is none. */
static int
scan_month_name(CyScanner *scanner)
{
	CyValue word = peek_word(scanner);

	for (int i = 0; i < MONTHS_PER_YEAR; i++)
	{
		if (word.size == 3 ? pg_strncasecmp(word.body, month_names[i], 3) == 0
						   : cy_is_name(word, month_names[i]))
		{
			scanner->next += word.size;
			return i + 1;
		}
	}
	return 0;
}

static void
skip_date_separator(CyScanner *scanner)
{
	char c = cy_scan_peek(scanner, 0);

	if (c == '-' || c == '/' || c == '.' || c == ',')
		scanner->next++;
	skip_blanks(scanner);
}

/* 11 Oct 1984, 11-OCT-1984 or October 11, 1984: a date that doesn't start with its year. */
static int64
scan_worded_date(CyScanner *scanner)
{
	int month = scan_month_name(scanner);
	int day;

	if (month != 0)
		skip_date_separator(scanner);
	day = cy_scan_digits(scanner, 1, 2);
	skip_date_separator(scanner);
	if (month == 0)
	{
		if (cy_scan_count_digits(scanner) > 0)
			cy_scan_fail_because(scanner, "The order of day, month and year is ambiguous unless "
										  "a four-digit year comes first.");
		month = scan_month_name(scanner);
		if (month == 0)
			cy_scan_fail(scanner);
		skip_date_separator(scanner);
	}
	if (cy_scan_count_digits(scanner) == 2)
		cy_scan_fail_because(scanner, "The century of a two-digit year is ambiguous.");
	return cy_checked_day_of(cy_scan_digits(scanner, 4, 4), month, day);
}

/* 1984/10/11, or the server's 10000-01-01 and 0044-03-15 BC. */
static int64
scan_year_first_date(CyScanner *scanner, bool before_christ)
{
	int64 year = cy_scan_digits(scanner, 4, 9);
	char separator = *scanner->next++;
	int month = cy_scan_digits(scanner, 1, 2);

	cy_scan_expect(scanner, separator);
	if (before_christ)
		year = 1 - cy_check_field("year", year, 1, CY_MAX_YEAR);
	return cy_checked_day_of(year, month, cy_scan_digits(scanner, 1, 2));
}

/* Drops a final " BC", which the server writes after the time and the offset. */
static bool
strip_era(CyScanner *scanner)
{
	const int size = strlen(" BC");

	if (scanner->end - scanner->next < size ||
		!cy_is_name(cy_string(scanner->end - size, size), " BC"))
		return false;
	scanner->end -= size;
	return true;
}

static int64
scan_date(CyScanner *scanner)
{
	CyScanner number = *scanner;
	bool has_sign = cy_scan_accept(&number, '+') || cy_scan_accept(&number, '-');
	int digits = cy_scan_count_digits(&number);
	char after = cy_scan_peek(&number, digits);

	if (digits > 0 && number.next + digits == number.end &&
		(has_sign || digits != strlen("19841011")))
		cy_scan_fail_because(scanner,
							 "A bare number is ambiguous: it could be a year, a time or a count.");
	if (has_sign)
		return cy_scan_date(scanner);
	if (digits <= 2)
		return scan_worded_date(scanner);

	if (digits <= 9 && (after == '-' || after == '/' || after == '.'))
	{
		bool before_christ = strip_era(scanner);

		if (before_christ || digits > 4 || after != '-')
			return scan_year_first_date(scanner, before_christ);
	}
	return cy_scan_date(scanner);
}

static int64
scan_time(CyScanner *scanner)
{
	int64 time = cy_scan_time(scanner);
	bool afternoon = accept_word(scanner, "PM");

	if (!afternoon && !accept_word(scanner, "AM"))
		return time;
	cy_check_field("hour", time / NANOS_PER_HOUR, 1, 12);
	return time % (NANOS_PER_DAY / 2) + (afternoon ? NANOS_PER_DAY / 2 : 0);
}

/* Reads what follows a time: an offset or UTC, then a zone name, in brackets or after a blank. */
static CyInstant
scan_zone(CyScanner *scanner, CyInstant local)
{
	int32 offset = CY_NO_OFFSET;
	CyValue name = cy_null();

	skip_blanks(scanner);
	if (cy_is_name(rest_of(scanner), "UTC") || cy_is_name(rest_of(scanner), "GMT"))
	{
		scanner->next = scanner->end;
		offset = 0;
	}
	else if (peek_word(scanner).size <= 1)
		offset = cy_scan_offset(scanner);

	skip_blanks(scanner);
	if (local.kind == CY_LOCALDATETIME)
		name = cy_scan_zone_name(scanner);
	if (cy_is_null(name) && peek_word(scanner).size > 1)
	{
		name = rest_of(scanner);
		if (local.kind == CY_LOCALTIME)
			cy_scan_fail_because(scanner, "A time with no date takes an offset, not a zone name.");
		if (memchr(name.body, '/', name.size) == NULL)
			cy_scan_fail_because(scanner, "A zone's abbreviation is ambiguous: give an offset "
										  "such as +01:00 or a name such as Europe/Stockholm.");
		scanner->next = scanner->end;
	}
	cy_scan_expect_end(scanner);

	if (offset == CY_NO_OFFSET && cy_is_null(name))
		return local;
	return cy_place_instant(local, offset, name, CY_KEEP_OFFSET);
}

CyValue
cy_parse_loose_instant(CyValue source)
{
	CyScanner scanner =
		loose_scanner(source, "type cypher_temporal",
					  "Write 1984-10-11, 12:31:14 or 1984-10-11T12:31:14+01:00, as in ISO 8601.");
	CyInstant instant = {.kind = CY_LOCALTIME};
	int digits = cy_scan_count_digits(&scanner);

	if (!(digits <= 2 && cy_scan_peek(&scanner, digits) == ':') && !cy_scan_accept(&scanner, 'T'))
	{
		instant.day = scan_date(&scanner);
		if (cy_scan_is_done(&scanner))
			return cy_instant_pack(cy_instant_as(instant, CY_DATE));

		instant.kind = CY_LOCALDATETIME;
		if (!cy_scan_accept(&scanner, 'T'))
		{
			cy_scan_accept(&scanner, ',');
			if (!skip_blanks(&scanner))
				cy_scan_fail(&scanner);
		}
	}
	instant.time = scan_time(&scanner);
	return cy_instant_pack(scan_zone(&scanner, instant));
}

static bool
names_unit(CyValue word, CyDurationUnit unit)
{
	const char *plural = cy_duration_unit_names[unit];

	if (cy_is_name(word, plural) ||
		(word.size == strlen(plural) - 1 && pg_strncasecmp(word.body, plural, word.size) == 0))
		return true;
	for (Size i = 0; i < lengthof(unit_abbreviations[unit]); i++)
	{
		if (unit_abbreviations[unit][i] != NULL && cy_is_name(word, unit_abbreviations[unit][i]))
			return true;
	}
	return false;
}

static CyDurationUnit
scan_unit(CyScanner *scanner)
{
	CyValue word;

	skip_blanks(scanner);
	word = peek_word(scanner);
	if (cy_scan_is_done(scanner))
		cy_scan_fail_because(scanner, "A number needs a unit.");
	for (CyDurationUnit unit = 0; unit < CY_DURATION_UNITS; unit++)
	{
		if (names_unit(word, unit))
		{
			scanner->next += word.size;
			return unit;
		}
	}
	cy_scan_fail(scanner);
}

/* Reads the rest of 04:05:06.5, after the hours and their colon. */
static void
scan_minutes_and_seconds(CyScanner *scanner, CyDuration *duration, int64 sign)
{
	int minutes = cy_check_field("minute", cy_scan_digits(scanner, 2, 2), 0, 59);

	cy_duration_add_units(duration, sign * minutes, CY_MINUTES);
	if (cy_scan_accept(scanner, ':'))
	{
		int seconds = cy_check_field("second", cy_scan_digits(scanner, 2, 2), 0, 59);

		cy_duration_add_units(duration, sign * seconds, CY_SECONDS);
		cy_duration_add_units(duration, sign * cy_scan_fraction(scanner), CY_NANOSECONDS);
	}
}

/* Reads "-1.5 days" or "04:05:06", and returns the set of units that it gave. */
static uint32
scan_term(CyScanner *scanner, CyDuration *duration)
{
	int sign = cy_scan_sign(scanner);
	int64 count = cy_scan_count(scanner, sign);
	int32 billionths;
	CyDurationUnit unit;

	if (cy_scan_accept(scanner, ':'))
	{
		cy_duration_add_units(duration, count, CY_HOURS);
		scan_minutes_and_seconds(scanner, duration, sign);
		return 1 << CY_HOURS | 1 << CY_MINUTES | 1 << CY_SECONDS;
	}

	if (cy_scan_at_fraction(scanner) && cy_scan_peek(scanner, 0) == ',')
		cy_scan_fail_because(scanner,
							 "A comma in a number is ambiguous: write a fraction with a point.");
	billionths = cy_scan_fraction(scanner);
	unit = scan_unit(scanner);
	cy_duration_add_units(duration, count, unit);
	cy_duration_add_billionths(duration, sign * billionths, unit);
	return 1 << unit;
}

/* The server's own parser is no use here: it follows IntervalStyle and stops at microseconds. */
CyValue
cy_parse_loose_duration(CyValue source)
{
	CyScanner scanner =
		loose_scanner(source, "type cypher_duration", "Write P1Y2DT3H4M, or 1 year 2 days 03:04.");
	char first = cy_scan_peek(&scanner, 0);
	CyDuration duration = {0};
	uint32 given = 0;
	bool ago;

	if (cy_scan_peek(&scanner, first == '+' || first == '-') == 'P')
		return cy_scan_duration(&scanner);

	cy_scan_accept(&scanner, '@');
	do
	{
		uint32 units;

		if (given != 0)
			cy_scan_accept(&scanner, ',');
		skip_blanks(&scanner);
		units = scan_term(&scanner, &duration);
		if ((given & units) != 0)
			cy_scan_fail_because(&scanner, "A unit is given twice.");
		given |= units;
		ago = accept_word(&scanner, "ago");
	} while (!ago && !cy_scan_is_done(&scanner));
	cy_scan_expect_end(&scanner);

	return cy_duration_pack(cy_duration_add_multiple((CyDuration){0}, duration, ago ? -1 : 1));
}

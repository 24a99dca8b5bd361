/*
 * duration_pattern.c
 *		Patterns of durations.
 */
#include "postgres.h"

#include "patterns/duration_pattern.h"
#include "patterns/text.h"
#include "temporal/duration.h"
#include "value/text_builder.h"

typedef enum Unit
{
	YEARS,
	QUARTERS,
	MONTHS,
	WEEKS,
	DAYS,
	HOURS,
	MINUTES,
	SECONDS,
	MILLIS,
	NANOS,
	FRACTION, /* the first digits of the nanoseconds */
	NO_UNIT
} Unit;

static const struct
{
	const char *letters;
	CyDurationUnit base; /* for the units down to seconds, their group's smallest */
	int size;
} units[NO_UNIT] = {
	[YEARS] = {"yYu", CY_MONTHS, MONTHS_PER_YEAR},
	[QUARTERS] = {"qQ", CY_MONTHS, MONTHS_PER_QUARTER},
	[MONTHS] = {"ML", CY_MONTHS, 1},
	[WEEKS] = {"wW", CY_DAYS, CY_DAYS_PER_WEEK},
	[DAYS] = {"dD", CY_DAYS, 1},
	[HOURS] = {"hHkK", CY_SECONDS, SECS_PER_HOUR},
	[MINUTES] = {"m", CY_SECONDS, SECS_PER_MINUTE},
	[SECONDS] = {"s", CY_SECONDS, 1},
	[MILLIS] = {"A", CY_MILLISECONDS, 1},
	[NANOS] = {"N", CY_NANOSECONDS, 1},
	[FRACTION] = {"nS", CY_NANOSECONDS, 1},
};

/* Any other letter is plain text, and '' is none. */
static bool
next_unit(CyValue pattern, CyCursor *cursor, CyPatternToken *token, Unit *unit)
{
	const char *start = cursor->next;

	if (!cy_pattern_next_token(pattern, cursor, token))
		return false;
	if (token->symbol == '\'' && cursor->next - start == 2)
		token->text.size = 0;
	for (*unit = 0; *unit < NO_UNIT; (*unit)++)
		if (token->count > 0 && strchr(units[*unit].letters, token->symbol) != NULL)
			break;
	return true;
}

static int64
count_subseconds(int64 seconds, int64 rest, int64 per_second)
{
	int64 count;

	if (!cy_count_subseconds(seconds, rest, per_second, &count))
		cy_error_duration_range();
	return count;
}

/* Shares a duration out among the units that are named, from the largest down. */
static void
share_out(CyDuration rest, const bool *named, int64 *counts)
{
	counts[FRACTION] = rest.nanos;
	for (Unit unit = YEARS; unit <= SECONDS; unit++)
	{
		int64 *group = unit <= MONTHS ? &rest.months : unit <= DAYS ? &rest.days : &rest.seconds;

		if (!named[unit])
			continue;
		counts[unit] = *group / units[unit].size;
		*group %= units[unit].size;
	}
	if (named[MILLIS])
	{
		counts[MILLIS] =
			count_subseconds(rest.seconds, rest.nanos / NANOS_PER_MILLI, MILLIS_PER_SEC);
		rest = (CyDuration){.nanos = rest.nanos % NANOS_PER_MILLI};
	}
	if (named[NANOS])
		counts[NANOS] = count_subseconds(rest.seconds, rest.nanos, NANOS_PER_SEC);
}

static void
find_named_units(CyValue pattern, bool *named)
{
	CyCursor cursor = cy_cursor(pattern);
	CyPatternToken token;
	Unit unit;

	while (next_unit(pattern, &cursor, &token, &unit))
		named[unit] = true;
}

static CyValue
print_counts(CyValue pattern, const int64 *counts)
{
	CyCursor cursor = cy_cursor(pattern);
	CyPatternToken token;
	StringInfoData out;
	Unit unit;

	initStringInfo(&out);
	while (next_unit(pattern, &cursor, &token, &unit))
	{
		if (unit == NO_UNIT)
			cy_text_append(&out, token.text);
		else if (unit == FRACTION)
		{
			if (token.count > CY_FRACTION_DIGITS)
				cy_error_pattern(pattern, "A fraction of a second has at most nine digits.");
			cy_append_fraction(&out, counts[unit], token.count);
		}
		else
		{
			/* As in Neo4j, the zeros come before a minus too. */
			char *number = psprintf(INT64_FORMAT, counts[unit]);

			for (int i = (int) strlen(number); i < token.count; i++)
				appendStringInfoChar(&out, '0');
			appendStringInfoString(&out, number);
		}
	}
	return cy_text_finish(&out);
}

CyValue
cy_print_duration(CyValue duration, CyValue pattern)
{
	bool named[NO_UNIT + 1] = {0};
	int64 counts[NO_UNIT] = {0};

	find_named_units(pattern, named);
	share_out(cy_duration_unpack(duration), named, counts);
	return print_counts(pattern, counts);
}

CyValue
cy_print_duration_components(CyValue duration, CyValue pattern)
{
	CyDuration whole = cy_duration_unpack(duration);
	bool named[NO_UNIT + 1] = {0};
	int64 counts[NO_UNIT] = {
		[YEARS] = whole.months / MONTHS_PER_YEAR,
		[QUARTERS] = whole.months % MONTHS_PER_YEAR / MONTHS_PER_QUARTER,
		[MONTHS] = whole.months % MONTHS_PER_YEAR,
		[WEEKS] = whole.days / CY_DAYS_PER_WEEK,
		[DAYS] = whole.days,
		[HOURS] = whole.seconds / SECS_PER_HOUR,
		[MINUTES] = whole.seconds / SECS_PER_MINUTE % MINS_PER_HOUR,
		[SECONDS] = whole.seconds % SECS_PER_MINUTE,
		[FRACTION] = whole.nanos,
	};

	find_named_units(pattern, named);
	if (named[MILLIS])
		counts[MILLIS] =
			count_subseconds(whole.seconds, whole.nanos / NANOS_PER_MILLI, MILLIS_PER_SEC);
	if (named[NANOS])
		counts[NANOS] = count_subseconds(whole.seconds, whole.nanos, NANOS_PER_SEC);
	return print_counts(pattern, counts);
}

/* A count takes all the digits that are there, however many letters stand for it. */
static bool
read_count(CyCursor *cursor, Unit unit, int64 *count)
{
	bool is_negative = unit != FRACTION && cy_cursor_accept(cursor, '-');
	int digits;

	if (unit != FRACTION && !is_negative)
		cy_cursor_accept(cursor, '+');
	digits = cy_cursor_count_digits(cursor, unit == FRACTION ? CY_FRACTION_DIGITS : PG_INT32_MAX);
	if (digits == 0 || !cy_cursor_take_digits(cursor, digits, count))
		return false;
	if (unit == FRACTION)
		*count = cy_nanos_of_fraction(*count, digits);
	if (is_negative)
		*count = -*count;
	return true;
}

CyValue
cy_read_duration(CyValue text, CyValue pattern)
{
	CyCursor letters = cy_cursor(pattern);
	CyCursor cursor = cy_cursor(text);
	bool named[NO_UNIT] = {0};
	CyDuration duration = {0};
	CyPatternToken token;
	Unit unit;

	while (next_unit(pattern, &letters, &token, &unit))
	{
		int64 count = 0;

		if (unit == NO_UNIT ? !cy_cursor_accept_text(&cursor, token.text)
							: !read_count(&cursor, unit, &count))
			cy_error_mismatch(text, pattern, cursor.next);
		if (unit == NO_UNIT)
			continue;
		if (named[unit])
			cy_error_pattern(pattern,
							 "To read a duration, a pattern can name each unit only once.");
		named[unit] = true;
		if (pg_mul_s64_overflow(count, units[unit].size, &count))
			cy_error_duration_range();
		cy_duration_add_units(&duration, count, units[unit].base);
	}
	if (cursor.next < cursor.end)
		cy_error_mismatch(text, pattern, cursor.next);
	return cy_duration_pack(duration);
}

/*
 * read_simple_date.c
 *		Reading a time by a SimpleDateFormat pattern.
 */
#include "postgres.h"

#include "functions/apoc_patterns/simple_date.h"
#include "functions/apoc_patterns/simple_letters.h"
#include "patterns/icu.h"
#include "patterns/parts.h"
#include "patterns/zone_text.h"

/* A year of two digits is one of the hundred that start this long ago. */
#define YEARS_AGO 80
#define YEARS_PER_CENTURY 100

/* Of a text that gives none. */
#define FIRST_YEAR 1970

#define FIRST_GREGORIAN_YEAR 1583

typedef struct Reading
{
	CyCursor cursor;
	CyZone zone;
	CyClock clock;

	/* By letter: what was read, and its turn among the others or 0.  The latest counts. */
	int32 values[128];
	int turns[128];
	int turn_count;
	bool has_short_year;
} Reading;

static bool
is_number(CyPatternToken token)
{
	return token.count > 0 && !cy_simple_is_name(token) && strchr("zZX", token.symbol) == NULL;
}

static void
note(Reading *reading, char letter, int32 value)
{
	reading->values[(int) letter] = value;
	reading->turns[(int) letter] = ++reading->turn_count;
}

static bool
read_name(Reading *reading, CyPatternToken token)
{
	UErrorCode status = U_ZERO_ERROR;
	UChar text[CY_MAX_NAME_SIZE];
	int32 length = 0;
	int32 taken = 0;

	for (const char *next = reading->cursor.next;
		 next < reading->cursor.end && length < CY_MAX_NAME_SIZE &&
		 pg_ascii_tolower(*next) != pg_ascii_toupper(*next);
		 next++)
		text[length++] = (UChar) *next;

	/* For a short name ICU tries the full one first, as Java does for any. */
	token.count = CY_FULL_NAME - 1;
	ucal_clear(cy_simple_calendar());
	udat_parseCalendar(cy_simple_format(token), cy_simple_calendar(), text, length, &taken,
					   &status);

	/* It also knows shorter names than Java. */
	if (U_FAILURE(status) || taken < (strchr("Ga", token.symbol) != NULL ? 2 : 3))
		return false;
	reading->cursor.next += taken;
	if (token.symbol == 'G')
		note(reading, 'G', ucal_get(cy_simple_calendar(), UCAL_ERA, &status));
	else if (token.symbol == 'a')
		note(reading, 'a', ucal_get(cy_simple_calendar(), UCAL_AM_PM, &status));
	else if (token.symbol == 'E')
		note(reading, 'E', ucal_get(cy_simple_calendar(), UCAL_DAY_OF_WEEK, &status));
	else
		note(reading, 'M', ucal_get(cy_simple_calendar(), UCAL_MONTH, &status) + 1);
	cy_check_icu(status);
	return true;
}

static int32
first_short_year(const Reading *reading)
{
	if (reading->clock == CY_NO_CLOCK)
		ereport(ERROR,
				(errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				 errmsg("cannot read a year of two digits in an immutable function"),
				 errdetail("Its century depends on the current time."),
				 errhint("Use cypher.eval, or a constructor such as cypher.date with a pattern.")));
	return (int32) cy_date_of(cy_clock_read(reading->clock, cy_bare_offset(0)).day).year -
		   YEARS_AGO;
}

/* Straight before another number, it ends at the limit that its count of letters sets. */
static bool
read_number(Reading *reading, CyPatternToken token, const char *limit)
{
	CyCursor cursor = {reading->cursor.next, limit};
	bool is_negative = cy_cursor_accept(&cursor, '-');
	int digits = cy_cursor_count_digits(&cursor, PG_INT32_MAX);
	char letter = token.symbol;
	int64 value;

	if (digits == 0 || !cy_cursor_take_digits(&cursor, digits, &value))
		return false;
	reading->cursor.next = cursor.next;
	if (value > (strchr("HkKhmsS", letter) != NULL ? PG_INT32_MAX : CY_SIMPLE_MAX_YEARS))
		cy_error_instant_range();
	if (is_negative)
		value = -value;

	if (letter == 'y' || letter == 'Y')
	{
		reading->has_short_year = false;
		if (token.count <= 2 && digits == 2 && !is_negative)
		{
			int32 first = first_short_year(reading);

			value = first + cy_floor_mod(value - first, YEARS_PER_CENTURY);
			reading->has_short_year = value == first;
		}
	}

	if (letter == 'u')
		cy_check_field("day of the week", value, 1, CY_DAYS_PER_WEEK);

	if (letter == 'k')
		note(reading, 'H', value == HOURS_PER_DAY ? 0 : (int32) value);
	else if (letter == 'h')
		note(reading, 'K', value == HOURS_PER_HALF ? 0 : (int32) value);
	else if (letter == 'u')
		note(reading, 'E', (int32) (value % CY_DAYS_PER_WEEK) + UCAL_SUNDAY);
	else
		note(reading, (char) (letter == 'L' ? 'M' : letter), (int32) value);
	return true;
}

/* A name such as PST fixes the offset, whatever the season. */
static bool
read_zone(Reading *reading, CyPatternToken token)
{
	CyCursor *cursor = &reading->cursor;
	CyZone zone = cy_bare_offset(0);
	bool found;

	if (token.symbol == 'X')
	{
		CyCursor part = {cursor->next,
						 token.count > 1 ? cursor->end : Min(cursor->end, cursor->next + 3)};

		found = cy_read_offset(&part, token.count, "Z", &zone.offset);
		cursor->next = part.next;
	}
	else if (cy_cursor_accept_any_case(cursor, cy_cstring("GMT")))
		found = cy_read_offset(cursor, CY_OFFSET_SHORT, "", &zone.offset);
	else
		found = cy_read_offset(cursor, CY_OFFSET_BASIC, NULL, &zone.offset) ||
				cy_read_zone_name(cursor, true, true, &zone) ||
				cy_read_zone_name(cursor, false, true, &zone);
	reading->zone = zone.offset == CY_NO_OFFSET ? zone : cy_bare_offset(zone.offset);
	return found;
}

static bool
read_token(Reading *reading, CyPatternToken token, bool is_before_number)
{
	CyCursor *cursor = &reading->cursor;
	const char *limit = cursor->end;

	if (token.count == 0)
		return cy_cursor_accept_text(cursor, token.text);
	if (is_before_number && is_number(token))
	{
		if (cursor->end - cursor->next < token.count)
			return false;
		limit = cursor->next + token.count;
	}
	while (cursor->next < limit &&
		   (cy_cursor_accept(cursor, ' ') || cy_cursor_accept(cursor, '\t')))
		;
	if (is_number(token))
		return read_number(reading, token, limit);
	return cy_simple_is_name(token) ? read_name(reading, token) : read_zone(reading, token);
}

/* A week-based year puts the month and its day out of account. */
static bool
is_by_weeks(const Reading *reading)
{
	const int *turns = reading->turns;
	int other_turn = Max(Max(turns['d'], turns['D']), Max(turns['W'], turns['F']));

	return turns['Y'] > turns['y'] ||
		   (turns['w'] > 0 && (other_turn == 0 || (turns['E'] > 0 && turns['w'] > other_turn)));
}

/* ICU would keep the day within the year, and Java doesn't. */
static int64
day_by_weeks(const Reading *reading)
{
	const int32 *values = reading->values;
	const int *turns = reading->turns;
	int32 year = turns['Y'] > turns['y'] ? values['Y'] : turns['y'] > 0 ? values['y'] : FIRST_YEAR;

	cy_check_field("year of a week", year, FIRST_GREGORIAN_YEAR, CY_SIMPLE_MAX_YEARS);
	return cy_sunday_of(cy_day_of(year, 1, 1)) +
		   (turns['w'] > 0 ? (values['w'] - 1) * CY_DAYS_PER_WEEK : 0) +
		   (turns['E'] > 0 ? values['E'] - UCAL_SUNDAY : 0);
}

/* ICU's calendar chooses among the parts by the order in which they were set, as Java's does. */
static int64
resolve_day(const Reading *reading)
{
	static const char letters[] = "GyMdDFwWE";
	static const UCalendarDateFields fields[] = {
		UCAL_ERA,		   UCAL_YEAR,		   UCAL_MONTH,
		UCAL_DATE,		   UCAL_DAY_OF_YEAR,   UCAL_DAY_OF_WEEK_IN_MONTH,
		UCAL_WEEK_OF_YEAR, UCAL_WEEK_OF_MONTH, UCAL_DAY_OF_WEEK};
	const int32 *values = reading->values;
	UErrorCode status = U_ZERO_ERROR;
	UDate millis;

	if (is_by_weeks(reading))
		return day_by_weeks(reading);

	ucal_clear(cy_simple_calendar());
	ucal_set(cy_simple_calendar(), UCAL_YEAR, FIRST_YEAR);
	for (int turn = 1; turn <= reading->turn_count; turn++)
		for (Size i = 0; i < lengthof(fields); i++)
			if (reading->turns[(int) letters[i]] == turn)
				ucal_set(cy_simple_calendar(), fields[i],
						 values[(int) letters[i]] - (letters[i] == 'M'));
	millis = ucal_getMillis(cy_simple_calendar(), &status);
	if (U_FAILURE(status))
		cy_error_instant_range();
	return cy_floor_div((int64) millis, MILLIS_PER_DAY);
}

static int64
resolve(const Reading *reading)
{
	const int32 *values = reading->values;
	const int *turns = reading->turns;
	bool is_by_halves = turns['H'] == 0 || (turns['K'] > 0 && turns['a'] > 0 &&
											Max(turns['K'], turns['a']) > turns['H']);
	int64 hours = is_by_halves ? values['K'] + (int64) values['a'] * HOURS_PER_HALF : values['H'];
	int64 millis =
		resolve_day(reading) * MILLIS_PER_DAY + values['S'] +
		((hours * MINS_PER_HOUR + values['m']) * SECS_PER_MINUTE + values['s']) * MILLIS_PER_SEC;
	int64 seconds = cy_floor_div(millis, MILLIS_PER_SEC);
	CyZone zone = reading->zone;
	int32 gap;

	/* Of a time that comes twice, Java takes the later. */
	zone.offset = cy_zone_offset_at(zone, seconds + SECS_PER_DAY);
	gap = cy_zone_resolve(&zone, seconds);
	return millis + (int64) (gap - zone.offset) * MILLIS_PER_SEC;
}

int64
cy_simple_date_read(CyValue pattern, CyValue text, CyZone zone, CyClock clock)
{
	Reading reading = {cy_cursor(text), zone, clock};
	CyCursor letters = cy_cursor(pattern);
	CyPatternToken next;
	bool has_next = cy_simple_next_token(pattern, &letters, &next);
	int64 millis;

	while (has_next)
	{
		CyPatternToken token = next;
		const char *start = reading.cursor.next;

		has_next = cy_simple_next_token(pattern, &letters, &next);
		if (!read_token(&reading, token, has_next && is_number(next)))
			cy_error_mismatch(text, pattern, start);
	}
	millis = resolve(&reading);

	/* In the first of the hundred years, a time before the one of now is in the last. */
	if (reading.has_short_year)
	{
		CyInstant start = cy_clock_read(clock, cy_bare_offset(0));

		start.day = cy_add_months(start.day, (int64) -YEARS_AGO * MONTHS_PER_YEAR);
		if (millis < cy_utc_seconds(start) * MILLIS_PER_SEC)
		{
			reading.values['y'] += YEARS_PER_CENTURY;
			reading.values['Y'] += YEARS_PER_CENTURY;
			millis = resolve(&reading);
		}
	}
	return millis;
}

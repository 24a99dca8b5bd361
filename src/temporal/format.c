/*
 * format.c
 *		Instants and durations as ISO 8601 text.
 *
 * The put functions write at a position with room enough, and return the end of their text.
 */
#include "postgres.h"

#include "utils/builtins.h"

#include "temporal/duration.h"
#include "temporal/format.h"
#include "temporal/instant.h"
#include "temporal/temporal.h"

/* Holds any text, a zone name aside. */
#define TEXT_SIZE 128
#define OFFSET_SIZE sizeof("+00:00:00")

/* The value has at most two digits. */
static inline char *
put_field(char *to, char separator, int64 value)
{
	*to++ = separator;
	*to++ = (char) ('0' + (uint8) value / 10);
	*to++ = (char) ('0' + (uint8) value % 10);
	return to;
}

/* Drops trailing zeros in groups of this many digits. */
static char *
put_fraction(char *to, int64 nanos, int group)
{
	if (nanos == 0)
		return to;
	*to++ = '.';
	to = pg_ultostr_zeropad(to, (uint32) nanos, 9);
	while (memcmp(to - group, "000", group) == 0)
		to -= group;
	return to;
}

static char *
put_date(char *to, int64 day)
{
	CyDate date = cy_date_of(day);

	if (date.year < 0 || date.year > 9999)
		*to++ = date.year < 0 ? '-' : '+';
	to = pg_ultostr_zeropad(to, (uint32) (date.year < 0 ? -date.year : date.year), 4);
	return put_field(put_field(to, '-', date.month), '-', date.day);
}

static char *
put_time(char *to, int64 time, bool as_string)
{
	to = pg_ultostr_zeropad(to, (uint32) (time / NANOS_PER_HOUR), 2);
	to = put_field(to, ':', time / NANOS_PER_MINUTE % MINS_PER_HOUR);
	if (as_string || time % NANOS_PER_MINUTE != 0)
		to = put_field(to, ':', time / NANOS_PER_SEC % SECS_PER_MINUTE);
	return put_fraction(to, time % NANOS_PER_SEC, as_string ? 1 : 3);
}

static char *
put_offset(char *to, int32 offset)
{
	int seconds = abs(offset);

	if (offset == 0)
	{
		*to++ = 'Z';
		return to;
	}
	to = put_field(to, offset < 0 ? '-' : '+', seconds / SECS_PER_HOUR);
	to = put_field(to, ':', seconds / SECS_PER_MINUTE % MINS_PER_HOUR);
	return seconds % SECS_PER_MINUTE == 0 ? to : put_field(to, ':', seconds % SECS_PER_MINUTE);
}

CyValue
cy_offset_to_string(int32 offset)
{
	char *text = palloc(OFFSET_SIZE);

	return cy_string(text, put_offset(text, offset) - text);
}

static void
append_instant(StringInfo out, CyInstant instant, bool as_string)
{
	char text[TEXT_SIZE];
	char *to = text;

	if (cy_instant_is(instant, K_WITH_DATE))
		to = put_date(to, instant.day);
	if (cy_instant_is(instant, K_LOCALDATETIME | K_DATETIME))
		*to++ = 'T';
	if (cy_instant_is(instant, K_WITH_TIME))
		to = put_time(to, instant.time, as_string);
	if (cy_instant_is(instant, K_WITH_ZONE))
		to = put_offset(to, instant.zone.offset);
	appendBinaryStringInfo(out, text, (int) (to - text));

	if (cy_zone_is_named(instant.zone))
	{
		appendStringInfoChar(out, '[');
		appendBinaryStringInfo(out, instant.zone.name, (int) instant.zone.name_size);
		appendStringInfoChar(out, ']');
	}
}

static char *
put_count(char *to, int64 count, char unit)
{
	if (count == 0)
		return to;
	to += pg_lltoa(count, to);
	*to++ = unit;
	return to;
}

/* Hours, minutes and seconds all take the sign of their sum. */
static char *
put_clock_part(char *to, int64 seconds, int64 nanos)
{
	bool negative = seconds < 0;

	if (negative && nanos > 0)
	{
		seconds++;
		nanos = NANOS_PER_SEC - nanos;
	}
	to = put_count(to, seconds / SECS_PER_HOUR, 'H');
	to = put_count(to, seconds / SECS_PER_MINUTE % MINS_PER_HOUR, 'M');
	if (nanos == 0)
		return put_count(to, seconds % SECS_PER_MINUTE, 'S');

	if (negative)
		*to++ = '-';
	to = pg_ultostr(to, abs((int) (seconds % SECS_PER_MINUTE)));
	to = put_fraction(to, nanos, 1);
	*to++ = 'S';
	return to;
}

static void
append_duration(StringInfo out, CyDuration duration)
{
	char text[TEXT_SIZE];
	char *to = text;

	*to++ = 'P';
	to = put_count(to, duration.months / MONTHS_PER_YEAR, 'Y');
	to = put_count(to, duration.months % MONTHS_PER_YEAR, 'M');
	to = put_count(to, duration.days, 'D');
	if (duration.seconds != 0 || duration.nanos != 0)
	{
		*to++ = 'T';
		to = put_clock_part(to, duration.seconds, duration.nanos);
	}

	if (to == text + 1)
		appendStringInfoString(out, "PT0S");
	else
		appendBinaryStringInfo(out, text, (int) (to - text));
}

static void
append_temporal(StringInfo out, CyValue value, bool as_string)
{
	if (value.kind == CY_DURATION)
		append_duration(out, cy_duration_unpack(value));
	else
		append_instant(out, cy_instant_unpack(value), as_string);
}

void
cy_temporal_append_output(StringInfo out, CyValue value)
{
	append_temporal(out, value, false);
}

void
cy_temporal_append_string(StringInfo out, CyValue value)
{
	append_temporal(out, value, true);
}

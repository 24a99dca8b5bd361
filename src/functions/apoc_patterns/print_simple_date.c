/*
 * print_simple_date.c
 *		Writing a time by a SimpleDateFormat pattern.
 */
#include "postgres.h"

#include "functions/apoc_patterns/simple_date.h"
#include "functions/apoc_patterns/simple_letters.h"
#include "patterns/icu.h"
#include "patterns/zone_text.h"
#include "value/text_builder.h"

#define MAX_MILLIS (MILLIS_PER_DAY * 366 * CY_SIMPLE_MAX_YEARS)

static void
print_letters(StringInfo out, CyPatternToken token, CyInstant instant)
{
	UErrorCode status = U_ZERO_ERROR;
	UChar text[CY_MAX_LETTERS + CY_MAX_NAME_SIZE];
	int32 length;

	switch (token.symbol)
	{
		case 'u':
			cy_append_padded(out, cy_day_of_week(instant.day), token.count);
			break;
		case 'S':
			cy_append_padded(out, cy_nanos_of_second(instant) / NANOS_PER_MILLI, token.count);
			break;
		case 'Z':
			cy_append_offset(out, instant.zone.offset, CY_OFFSET_BASIC, NULL);
			break;
		case 'X':
			if (token.count == 1 && instant.zone.offset != 0)
				appendStringInfo(out, "%c%02d", instant.zone.offset < 0 ? '-' : '+',
								 abs(instant.zone.offset) / SECS_PER_HOUR);
			else
				cy_append_offset(out, instant.zone.offset, token.count, "Z");
			break;
		case 'z':
			if (cy_zone_is_named(instant.zone))
				cy_append_zone_name(out, instant.zone, cy_utc_seconds(instant),
									token.count >= CY_FULL_NAME, false);
			else
			{
				appendStringInfoString(out, "GMT");
				cy_append_offset(out, instant.zone.offset, CY_OFFSET_COLON, NULL);
			}
			break;
		default:
			length = udat_formatCalendar(cy_simple_format(token), cy_simple_calendar(), text,
										 lengthof(text), NULL, &status);
			cy_check_icu(status);
			cy_append_from_icu(out, text, length);
	}
}

static void
set_calendar(CyInstant instant)
{
	UErrorCode status = U_ZERO_ERROR;

	ucal_setMillis(cy_simple_calendar(), (UDate) cy_local_seconds(instant) * MILLIS_PER_SEC,
				   &status);
	cy_check_icu(status);
}

CyValue
cy_simple_date_print(CyValue pattern, int64 utc_millis, CyZone zone)
{
	CyCursor cursor = cy_cursor(pattern);
	CyPatternToken token;
	CyInstant instant;
	StringInfoData out;

	if (utc_millis < -MAX_MILLIS || utc_millis > MAX_MILLIS)
		cy_error_instant_range();
	instant = cy_instant_at_millis(utc_millis, zone);
	set_calendar(instant);

	initStringInfo(&out);
	while (cy_simple_next_token(pattern, &cursor, &token))
	{
		if (token.count > 0)
			print_letters(&out, token, instant);
		else
			cy_text_append(&out, token.text);
	}
	return cy_text_finish(&out);
}

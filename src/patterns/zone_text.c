/*
 * zone_text.c
 *		Offsets and zones as Java writes and reads them.
 */
#include "postgres.h"

#include <unicode/udat.h>

#include "pgtime.h"

#include "patterns/icu.h"
#include "patterns/zone_text.h"
#include "value/utf8.h"

#define MAX_ID_SIZE 40
#define MAX_NAME_LENGTH 128

/* Names are looked up within the years 1 to 9999. */
#define FIRST_NAMED_SECOND INT64CONST(-62135596800)
#define LAST_NAMED_SECOND INT64CONST(253402300799)

/* The names that can be read.  Many others, such as IST, stand for several zones. */
static const struct
{
	const char *id;
	int minutes;			 /* of standard time; daylight saving time adds an hour */
	const char *names[2][3]; /* short and long: standard, daylight saving, generic */
} known_names[] = {
#define AMERICAN(letters, words)                                                                   \
	{                                                                                              \
		{letters "ST", letters "DT", letters "T"},                                                 \
		{                                                                                          \
			words " Standard Time", words " Daylight Time", words " Time"                          \
		}                                                                                          \
	}
#define EUROPEAN(letters, words)                                                                   \
	{                                                                                              \
		{letters "T", letters "ST"},                                                               \
		{                                                                                          \
			words " Standard Time", words " Summer Time", words " Time"                            \
		}                                                                                          \
	}
	{"UTC", 0, {{"UTC"}, {"Coordinated Universal Time"}}},
	{"GMT", 0, {{"GMT"}, {"Greenwich Mean Time"}}},
	{"Pacific/Honolulu", -600, {{"HST"}, {"Hawaii-Aleutian Standard Time"}}},
	{"America/Anchorage", -540, AMERICAN("AK", "Alaska")},
	{"America/Los_Angeles", -480, AMERICAN("P", "Pacific")},
	{"America/Denver", -420, AMERICAN("M", "Mountain")},
	{"America/Chicago", -360, AMERICAN("C", "Central")},
	{"America/New_York", -300, AMERICAN("E", "Eastern")},
	{"America/Halifax", -240, AMERICAN("A", "Atlantic")},
	{"America/St_Johns", -210, AMERICAN("N", "Newfoundland")},
	{"Europe/London", 0, {{NULL, "BST"}, {NULL, "British Summer Time"}}},
	{"Atlantic/Canary", 0, EUROPEAN("WE", "Western European")},
	{"Europe/Paris", 60, EUROPEAN("CE", "Central European")},
	{"Europe/Bucharest", 120, EUROPEAN("EE", "Eastern European")},
	{"Africa/Johannesburg", 120, {{"SAST"}, {"South Africa Standard Time"}}},
	{"Europe/Moscow", 180, {{"MSK"}, {"Moscow Standard Time"}}},
	{"Asia/Kolkata", 330, {{NULL}, {"India Standard Time"}}},
	{"Asia/Shanghai", 480, {{NULL}, {"China Standard Time"}}},
	{"Asia/Hong_Kong", 480, {{"HKT"}, {"Hong Kong Standard Time"}}},
	{"Australia/Perth", 480, AMERICAN("AW", "Australian Western")},
	{"Asia/Tokyo", 540, AMERICAN("J", "Japan")},
	{"Asia/Seoul", 540, AMERICAN("K", "Korean")},
	{"Australia/Adelaide", 570, AMERICAN("AC", "Australian Central")},
	{"Australia/Sydney", 600, AMERICAN("AE", "Australian Eastern")},
	{"Pacific/Auckland", 720, AMERICAN("NZ", "New Zealand")},
};

/* The IDs of three letters that java.util.TimeZone adds to IANA's. */
static const char *const old_ids[][2] = {
	{"ACT", "Australia/Darwin"},
	{"AET", "Australia/Sydney"},
	{"AGT", "America/Argentina/Buenos_Aires"},
	{"ART", "Africa/Cairo"},
	{"AST", "America/Anchorage"},
	{"BET", "America/Sao_Paulo"},
	{"BST", "Asia/Dhaka"},
	{"CAT", "Africa/Harare"},
	{"CNT", "America/St_Johns"},
	{"CST", "America/Chicago"},
	{"CTT", "Asia/Shanghai"},
	{"EAT", "Africa/Addis_Ababa"},
	{"ECT", "Europe/Paris"},
	{"IET", "America/Indiana/Indianapolis"},
	{"IST", "Asia/Kolkata"},
	{"JST", "Asia/Tokyo"},
	{"MIT", "Pacific/Apia"},
	{"NET", "Asia/Yerevan"},
	{"NST", "Pacific/Auckland"},
	{"PLT", "Asia/Karachi"},
	{"PNT", "America/Phoenix"},
	{"PRT", "America/Puerto_Rico"},
	{"PST", "America/Los_Angeles"},
	{"SST", "Pacific/Guadalcanal"},
	{"VST", "Asia/Ho_Chi_Minh"},
};

static bool
has_colons(CyOffsetForm form)
{
	return form == CY_OFFSET_COLON || form >= CY_OFFSET_COLON_SECONDS;
}

void
cy_append_offset(StringInfo out, int32 offset, CyOffsetForm form, const char *zero)
{
	const char *separator = has_colons(form) ? ":" : "";
	int size = abs(offset);
	int minutes = size / SECS_PER_MINUTE % MINS_PER_HOUR;
	int seconds = form >= CY_OFFSET_BASIC_SECONDS ? size % SECS_PER_MINUTE : 0;
	bool is_zero = size < SECS_PER_MINUTE && seconds == 0;

	if (is_zero && zero != NULL)
	{
		appendStringInfoString(out, zero);
		return;
	}
	appendStringInfoChar(out, offset < 0 && !is_zero ? '-' : '+');
	cy_append_padded(out, size / SECS_PER_HOUR, form == CY_OFFSET_SHORT ? 1 : 2);
	if (minutes != 0 || seconds != 0 || (form != CY_OFFSET_HOURS && form != CY_OFFSET_SHORT))
		appendStringInfo(out, "%s%02d", separator, minutes);
	if (seconds != 0)
		appendStringInfo(out, "%s%02d", separator, seconds);
}

/* The minutes or the seconds of an offset, if they are next. */
static bool
read_sixtieths(CyCursor *cursor, CyOffsetForm form, int64 *number)
{
	CyCursor ahead = *cursor;
	int64 found;

	if ((has_colons(form) && !cy_cursor_accept(&ahead, ':')) ||
		!cy_cursor_take_digits(&ahead, 2, &found) || found >= MINS_PER_HOUR)
		return false;
	*cursor = ahead;
	*number = found;
	return true;
}

bool
cy_read_offset(CyCursor *cursor, CyOffsetForm form, const char *zero, int32 *offset)
{
	CyCursor ahead = *cursor;
	bool is_negative = cy_cursor_accept(&ahead, '-');
	int64 hours;
	int64 minutes = 0;
	int64 seconds = 0;
	int digits;

	*offset = 0;
	if (!is_negative && !cy_cursor_accept(&ahead, '+'))
		return zero != NULL && cy_cursor_accept_text(cursor, cy_cstring(zero));

	digits = form == CY_OFFSET_SHORT && cy_cursor_count_digits(&ahead, 2) == 1 ? 1 : 2;
	if (!cy_cursor_take_digits(&ahead, digits, &hours) || hours >= HOURS_PER_DAY)
		return false;
	if (!read_sixtieths(&ahead, form, &minutes))
	{
		if (form != CY_OFFSET_HOURS && form < CY_OFFSET_LOOSE)
			return false;
	}
	else if (form >= CY_OFFSET_BASIC_SECONDS)
		read_sixtieths(&ahead, form, &seconds);

	*offset = (int32) (hours * SECS_PER_HOUR + minutes * SECS_PER_MINUTE + seconds);
	if (is_negative)
		*offset = -*offset;
	*cursor = ahead;
	return true;
}

void
cy_append_zone_id(StringInfo out, CyZone zone)
{
	if (cy_zone_is_named(zone))
		appendBinaryStringInfo(out, zone.name, (int) zone.name_size);
	else
		cy_append_offset(out, zone.offset, CY_OFFSET_COLON_SECONDS, "Z");
}

static bool
find_zone(CyValue id, CyZone *zone)
{
	if (!cy_zone_is_known(id))
		return false;
	*zone = cy_zone_named(id, false);
	return cy_same_body(cy_zone_name(*zone), id);
}

/* Steps past UTC, GMT or UT if an offset follows. */
static void
skip_offset_prefix(CyCursor *cursor)
{
	CyCursor ahead = *cursor;

	if ((cy_cursor_accept_text(&ahead, cy_cstring("UTC")) ||
		 cy_cursor_accept_text(&ahead, cy_cstring("GMT")) ||
		 cy_cursor_accept_text(&ahead, cy_cstring("UT"))) &&
		(cy_cursor_is_at(&ahead, '+') || cy_cursor_is_at(&ahead, '-')))
		*cursor = ahead;
}

bool
cy_read_zone_id(CyCursor *cursor, CyZone *zone)
{
	CyCursor ahead = *cursor;
	int size = 0;

	skip_offset_prefix(&ahead);
	*zone = cy_bare_offset(0);
	if (cy_read_offset(&ahead, CY_OFFSET_COLON_SECONDS, NULL, &zone->offset))
	{
		*cursor = ahead;
		return abs(zone->offset) <= CY_MAX_OFFSET;
	}

	while (size < Min(MAX_ID_SIZE, cursor->end - cursor->next) && cursor->next[size] > ' ')
		size++;
	for (; size > 1; size--)
	{
		if (find_zone(cy_string(cursor->next, size), zone))
		{
			cursor->next += size;
			return true;
		}
	}
	*zone = cy_bare_offset(0);
	return cy_cursor_accept(cursor, 'Z') || cy_cursor_accept_text(cursor, cy_cstring("UT"));
}

static void
append_gmt_offset(StringInfo out, int32 offset)
{
	appendStringInfoString(out, "GMT");
	cy_append_offset(out, offset, CY_OFFSET_COLON, "");
}

/* The server's abbreviation, if that is a name: some are numbers, or stand for local mean time. */
static void
append_abbreviation(StringInfo out, CyZone zone, pg_time_t at, bool is_generic)
{
	const pg_tz *rules = pg_tzset(pnstrdup(zone.name, zone.name_size));
	const struct pg_tm *local = rules == NULL ? NULL : pg_localtime(&at, rules);

	if (local != NULL && is_generic && local->tm_isdst > 0)
	{
		at += DAYS_PER_MONTH * SECS_PER_DAY * (pg_time_t) (MONTHS_PER_YEAR / 2);
		local = pg_localtime(&at, rules);
	}
	if (local == NULL || local->tm_zone[0] < 'A' || strcmp(local->tm_zone, "LMT") == 0)
		append_gmt_offset(out, zone.offset);
	else
		appendStringInfoString(out, local->tm_zone);
}

/* ICU's English name by its letters z or v.  False if it has none but an offset. */
static bool
append_icu_name(StringInfo out, CyZone zone, int64 utc_seconds, const char *letters)
{
	static UDateFormat *format = NULL;
	static UCalendar *calendar = NULL;
	UErrorCode status = U_ZERO_ERROR;
	UChar name[MAX_NAME_LENGTH];
	UChar *pattern = cy_to_icu(cy_cstring(letters));
	UChar *id = cy_to_icu(cy_zone_name(zone));
	int32 length;

	if (format == NULL)
		format = udat_open(UDAT_PATTERN, UDAT_PATTERN, "en_US", id, -1, pattern, -1, &status);
	if (calendar == NULL)
		calendar = ucal_open(id, -1, "en_US", UCAL_GREGORIAN, &status);
	cy_check_icu(status);

	udat_applyPattern(format, false, pattern, -1);
	ucal_setTimeZone(calendar, id, -1, &status);
	ucal_setMillis(calendar, (UDate) utc_seconds * MILLIS_PER_SEC, &status);
	length = udat_formatCalendar(format, calendar, name, lengthof(name), NULL, &status);
	cy_check_icu(status);

	/* A short name in words, such as Germany Time, isn't one that Java gives. */
	if ((name[0] == 'G' && name[1] == 'M') || (letters[1] == '\0' && length > 4))
		return false;
	cy_append_from_icu(out, name, length);
	return true;
}

void
cy_append_zone_name(StringInfo out, CyZone zone, int64 utc_seconds, bool is_long, bool is_generic)
{
	utc_seconds = Max(FIRST_NAMED_SECOND, Min(utc_seconds, LAST_NAMED_SECOND));
	if (!cy_zone_is_named(zone))
		cy_append_zone_id(out, zone);
	else if (is_long)
	{
		if (!append_icu_name(out, zone, utc_seconds, is_generic ? "vvvv" : "zzzz"))
			append_gmt_offset(out, zone.offset);
	}
	else if (!is_generic || !append_icu_name(out, zone, utc_seconds, "v"))
		append_abbreviation(out, zone, utc_seconds, is_generic);
}

bool
cy_read_zone_name(CyCursor *cursor, bool is_long, bool any_case, CyZone *zone)
{
	for (Size i = 0; i < lengthof(known_names); i++)
	{
		for (int season = 0; season < 3; season++)
		{
			const char *name = known_names[i].names[is_long][season];

			if (name == NULL || !(any_case ? cy_cursor_accept_any_case(cursor, cy_cstring(name))
										   : cy_cursor_accept_text(cursor, cy_cstring(name))))
				continue;
			*zone = cy_zone_named(cy_cstring(known_names[i].id), false);
			if (season < 2)
				zone->offset = known_names[i].minutes * SECS_PER_MINUTE + season * SECS_PER_HOUR;
			return true;
		}
	}
	return false;
}

/* All the rest of the text as +1, +01, +130, +0130, +1:30 and so on. */
static bool
read_custom_offset(CyCursor cursor, CyZone *zone)
{
	CyCursor basic = cursor;

	*zone = cy_bare_offset(0);
	if (cy_read_offset(&cursor, CY_OFFSET_SHORT, NULL, &zone->offset) && cursor.next == cursor.end)
		return true;
	if (basic.end - basic.next == 4)
		basic = cy_cursor(cy_cstring(psprintf("%c0%.3s", basic.next[0], basic.next + 1)));
	return cy_read_offset(&basic, CY_OFFSET_BASIC_SECONDS, NULL, &zone->offset) &&
		   basic.next == basic.end;
}

CyZone
cy_zone_of_id(CyValue id)
{
	CyCursor cursor = cy_cursor(id);
	CyZone zone;

	skip_offset_prefix(&cursor);
	if (read_custom_offset(cursor, &zone) && abs(zone.offset) <= CY_MAX_OFFSET)
		return zone;
	return cy_same_body(id, cy_cstring("UT")) ? cy_bare_offset(0) : cy_zone_named(id, false);
}

CyZone
cy_zone_of_old_id(CyValue id)
{
	CyCursor cursor = cy_cursor(id);
	CyZone zone;

	for (Size i = 0; i < lengthof(old_ids); i++)
		if (cy_same_body(id, cy_cstring(old_ids[i][0])))
			id = cy_cstring(old_ids[i][1]);
	if ((cy_cursor_accept_text(&cursor, cy_cstring("GMT")) && read_custom_offset(cursor, &zone)) ||
		find_zone(id, &zone))
		return zone;
	return cy_zone_named(cy_cstring("GMT"), false);
}

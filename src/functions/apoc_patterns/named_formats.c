/*
 * named_formats.c
 *		The names that APOC takes in place of a DateTimeFormatter's pattern.
 */
#include "postgres.h"

#include "functions/apoc_patterns/named_formats.h"
#include "temporal/duration.h"
#include "value/names.h"

typedef struct NamedFormat
{
	const char *name;
	const char *pattern;
	CyPatternStyle style;
	const char *for_durations; /* of one of Java's own, if it suits them */
} NamedFormat;

#define ISO_DATE "uuuu-MM-dd"
#define ISO_TIME "HH:mm[:ssf]"
#define ISO_DATE_TIME ISO_DATE "'T'" ISO_TIME
#define ISO_REGION "['['r']']"

static const NamedFormat formats[] = {
	/* Java's own. */
	{"basic_iso_date", "uuuuMMdd[XXXX]", CY_ISO_PATTERN, "yyyyMMdd"},
	{"iso_date", ISO_DATE "[XXXXX]", CY_ISO_PATTERN, ISO_DATE},
	{"iso_date_time", ISO_DATE_TIME "[XXXXX" ISO_REGION "]", CY_ISO_PATTERN,
	 ISO_DATE "'T'HH:mm:ss"},
	{"iso_instant", ISO_DATE "'T'HH:mm:ssfffXXXXX", CY_INSTANT_PATTERN},
	{"iso_local_date", ISO_DATE, CY_ISO_PATTERN, ISO_DATE},
	{"iso_local_date_time", ISO_DATE_TIME, CY_ISO_PATTERN, ISO_DATE "'T'HH:mm:ss"},
	{"iso_local_time", ISO_TIME, CY_ISO_PATTERN, "HH:mm:ss"},
	{"iso_offset_date", ISO_DATE "XXXXX", CY_ISO_PATTERN},
	{"iso_offset_date_time", ISO_DATE_TIME "J", CY_ISO_PATTERN},
	{"iso_offset_time", ISO_TIME "XXXXX", CY_ISO_PATTERN},
	{"iso_ordinal_date", "uuuu-DDD[XXXXX]", CY_ISO_PATTERN, "yyyy-DDD"},
	{"iso_time", ISO_TIME "[XXXXX]", CY_ISO_PATTERN, "HH:mm:ss"},
	{"iso_week_date", "IIII-'W'ii-j[XXXXX]", CY_ISO_PATTERN},
	{"iso_zoned_date_time", ISO_DATE_TIME "J" ISO_REGION, CY_ISO_PATTERN},
	{"rfc_1123_date_time", "[EEE, ]d MMM uuuu HH:mm[:ss] R", CY_RFC_PATTERN},

	/* Elasticsearch's.  Where that has a week-based year, APOC writes the offset. */
	{"basic_date", "yyyyMMdd"},
	{"basic_date_time", "yyyyMMdd'T'HHmmss.SSSZ"},
	{"basic_date_time_no_millis", "yyyyMMdd'T'HHmmssZ"},
	{"basic_ordinal_date", "yyyyDDD"},
	{"basic_ordinal_date_time", "yyyyDDD'T'HHmmss.SSSZ"},
	{"basic_ordinal_date_time_no_millis", "yyyyDDD'T'HHmmssZ"},
	{"basic_t_time", "'T'HHmmss.SSSZ"},
	{"basic_t_time_no_millis", "'T'HHmmssZ"},
	{"basic_time", "HHmmss.SSSZ"},
	{"basic_time_no_millis", "HHmmssZ"},
	{"basic_week_date", "xxxx'W'wwe"},
	{"basic_week_date_time", "xxxx'W'wwe'T'HHmmss.SSSZ"},
	{"basic_week_date_time_no_millis", "xxxx'W'wwe'T'HHmmssZ"},
	{"date", "yyyy-MM-dd"},
	{"date_hour", "yyyy-MM-dd'T'HH"},
	{"date_hour_minute", "yyyy-MM-dd'T'HH:mm"},
	{"date_hour_minute_second", "yyyy-MM-dd'T'HH:mm:ss"},
	{"date_hour_minute_second_fraction", "yyyy-MM-dd'T'HH:mm:ss.SSS"},
	{"date_hour_minute_second_millis", "yyyy-MM-dd'T'HH:mm:ss.SSS"},
	{"date_time", "yyyy-MM-dd'T'HH:mm:ss.SSSZZ"},
	{"date_time_no_millis", "yyyy-MM-dd'T'HH:mm:ssZZ"},
	{"hour", "HH"},
	{"hour_minute", "HH:mm"},
	{"hour_minute_second", "HH:mm:ss"},
	{"hour_minute_second_fraction", "HH:mm:ss.SSS"},
	{"hour_minute_second_millis", "HH:mm:ss.SSS"},
	{"ordinal_date", "yyyy-DDD"},
	{"ordinal_date_time", "yyyy-DDD'T'HH:mm:ss.SSSZZ"},
	{"ordinal_date_time_no_millis", "yyyy-DDD'T'HH:mm:ssZZ"},
	{"t_time", "'T'HH:mm:ss.SSSZZ"},
	{"t_time_no_millis", "'T'HH:mm:ssZZ"},
	{"time", "HH:mm:ss.SSSZZ"},
	{"time_no_millis", "HH:mm:ssZZ"},
	{"week_date", "xxxx-'W'ww-e"},
	{"week_date_time", "xxxx-'W'ww-e'T'HH:mm:ss.SSSZZ"},
	{"week_date_time_no_millis", "xxxx-'W'ww-e'T'HH:mm:ssZZ"},
	{"weekyear", "xxxx"},
	{"weekyear_week", "xxxx-'W'ww"},
	{"weekyear_week_day", "xxxx-'W'ww-e"},
	{"year", "yyyy"},
	{"year_month", "yyyy-MM"},
	{"year_month_day", "yyyy-MM-dd"},
};

static const NamedFormat *
find_format(CyValue name)
{
	for (Size i = 0; i < lengthof(formats); i++)
		if (cy_is_name(name, formats[i].name))
			return &formats[i];
	return NULL;
}

const CyInstantPattern *
cy_apoc_instant_pattern(CyValue format)
{
	const NamedFormat *named = find_format(format);

	if (named == NULL)
		return cy_instant_pattern(format, CY_PLAIN_PATTERN);
	return cy_instant_pattern(cy_cstring(named->pattern), named->style);
}

CyValue
cy_apoc_duration_pattern(CyValue format, CyValue duration)
{
	const NamedFormat *named = find_format(format);
	int64 nanos = cy_duration_unpack(duration).nanos;
	int digits = CY_FRACTION_DIGITS;

	if (named == NULL)
		return format;
	if (named->style == CY_PLAIN_PATTERN)
		return cy_cstring(named->pattern);
	if (named->for_durations == NULL)
		cy_error_pattern(format, "A duration has no such format.");
	if (nanos == 0 || strchr(named->for_durations, 's') == NULL)
		return cy_cstring(named->for_durations);

	for (; nanos % 10 == 0; nanos /= 10)
		digits--;
	return cy_cstring(psprintf("%s.%.*s", named->for_durations, digits, "SSSSSSSSS"));
}

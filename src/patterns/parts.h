/*
 * parts.h
 *		The parts of an instant that a pattern can name, of which a text may give only some.
 */
#ifndef CYPHER_PATTERNS_PARTS_H
#define CYPHER_PATTERNS_PARTS_H

#include "temporal/instant.h"

#define HOURS_PER_HALF (HOURS_PER_DAY / 2)

typedef enum CyPart
{
	CY_PART_ERA, /* 0 for BC */
	CY_PART_YEAR,
	CY_PART_YEAR_OF_ERA,
	CY_PART_QUARTER,
	CY_PART_MONTH,
	CY_PART_DAY_OF_MONTH,
	CY_PART_DAY_OF_YEAR,
	CY_PART_DAY_OF_WEEK,	  /* Monday is 1 */
	CY_PART_WEEKDAY_IN_MONTH, /* 2 for the second Friday */
	CY_PART_MODIFIED_JULIAN_DAY,
	CY_PART_ISO_WEEK_YEAR,
	CY_PART_ISO_WEEK,

	/* In English a week starts on Sunday, and the first is the one that holds the first day. */
	CY_PART_WEEK_YEAR,
	CY_PART_WEEK,
	CY_PART_WEEK_OF_MONTH,
	CY_PART_DAY_FROM_SUNDAY,

	CY_PART_HALF_DAY, /* 0 for AM */
	CY_PART_DAY_PERIOD,
	CY_PART_HOUR,
	CY_PART_HOUR_FROM_1,
	CY_PART_HOUR_OF_HALF,
	CY_PART_HOUR_OF_HALF_FROM_1,
	CY_PART_MINUTE,
	CY_PART_SECOND,
	CY_PART_NANO,
	CY_PART_MILLI_OF_DAY,
	CY_PART_NANO_OF_DAY,

	CY_PART_OFFSET
} CyPart;

#define CY_PART_COUNT (CY_PART_OFFSET + 1)

/* The values of CY_PART_DAY_PERIOD.  Midnight and noon last a minute. */
typedef enum CyDayPeriod
{
	CY_MIDNIGHT,
	CY_NOON,
	CY_MORNING,
	CY_AFTERNOON,
	CY_EVENING,
	CY_NIGHT,
	CY_BEFORE_NOON, /* these two are only read */
	CY_AFTER_NOON
} CyDayPeriod;

typedef struct CyParts
{
	/* The parts that stand alone. */
	uint32 given;
	int64 values[CY_PART_COUNT];

	/* A whole date or time of day, which gives all of its parts. */
	bool has_day;
	bool has_time;
	bool has_zone;
	int64 day;
	int64 time;
	CyZone zone;
} CyParts;

/* The day that modified Julian days count from. */
#define CY_MODIFIED_JULIAN_EPOCH (-40587)

static inline bool
cy_part_is_given(const CyParts *parts, CyPart part)
{
	return (parts->given & (1U << part)) != 0;
}

/* False if the part has another value already. */
extern bool cy_part_give(CyParts *parts, CyPart part, int64 value);

/* False if the parts don't tell. */
extern bool cy_part_get(const CyParts *parts, CyPart part, int64 *value);

extern const char *cy_part_name(CyPart part);

extern CyParts cy_parts_of(CyInstant instant);

/* The datetime that the parts name; false unless they have a date, a time, and a zone or offset. */
extern bool cy_parts_place(const CyParts *parts, CyInstant *instant);

/* The Sunday on or before a day. */
extern int64 cy_sunday_of(int64 day);

/* A part's English name for a value, by the count of letters that asks for it; NULL past the end.
 */
extern const char *cy_part_text(CyPart part, int64 value, int letters);

#endif /* CYPHER_PATTERNS_PARTS_H */

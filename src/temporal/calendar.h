/*
 * calendar.h
 *		The proleptic Gregorian calendar of ISO 8601, which has a year 0.
 *
 * A "day" counts from 1970-01-01.  The server's date2j and j2date stop at 32 bits, short of
 * Cypher's years.
 */
#ifndef CYPHER_CALENDAR_H
#define CYPHER_CALENDAR_H

#include "common/int.h"
#include "datatype/timestamp.h"

#include "value/value.h"

#define CY_MAX_YEAR 999999999
#define CY_FIRST_DAY INT64CONST(-365243219162) /* -999999999-01-01 */
#define CY_LAST_DAY INT64CONST(365241780471)   /* +999999999-12-31 */

#define NANOS_PER_MICRO INT64CONST(1000)
#define NANOS_PER_MILLI INT64CONST(1000000)
#define NANOS_PER_SEC INT64CONST(1000000000)
#define NANOS_PER_MINUTE (NANOS_PER_SEC * SECS_PER_MINUTE)
#define NANOS_PER_HOUR (NANOS_PER_SEC * SECS_PER_HOUR)
#define NANOS_PER_DAY (NANOS_PER_SEC * SECS_PER_DAY)
#define MILLIS_PER_SEC 1000
#define CY_DAYS_PER_WEEK 7
#define MONTHS_PER_QUARTER 3

/* The day on which the server's dates and timestamps are zero. */
#define CY_POSTGRES_EPOCH_DAY (POSTGRES_EPOCH_JDATE - UNIX_EPOCH_JDATE)

typedef struct CyDate
{
	int64 year;
	int month;
	int day;
} CyDate;

typedef struct CyWeekDate
{
	int64 year;
	int week;
	int day; /* Monday is 1 */
} CyWeekDate;

/* The divisor is positive. */
static inline int64
cy_floor_div(int64 x, int64 divisor)
{
	return x / divisor - (x % divisor < 0);
}

static inline int64
cy_floor_mod(int64 x, int64 divisor)
{
	return x % divisor + (x % divisor < 0 ? divisor : 0);
}

/* Sets *count to seconds * per_second + rest, or returns false if that doesn't fit. */
static inline bool
cy_count_subseconds(int64 seconds, int64 rest, int64 per_second, int64 *count)
{
	/* With one sign for both terms, the product overflows only if the sum does. */
	if (seconds < 0)
	{
		seconds++;
		rest -= per_second;
	}
	return !pg_mul_s64_overflow(seconds, per_second, count) &&
		   !pg_add_s64_overflow(*count, rest, count);
}

static inline int
cy_quarter_of_month(int month)
{
	return (month - 1) / MONTHS_PER_QUARTER + 1;
}

/* A month past December or a day past the month's end runs on into the next. */
extern int64 cy_day_of(int64 year, int month, int day);
extern CyDate cy_date_of(int64 day);

extern int cy_days_in_month(int64 year, int month);
extern int cy_days_in_year(int64 year);
extern int64 cy_quarter_start(int64 year, int quarter);

extern int cy_day_of_week(int64 day);
extern CyWeekDate cy_week_date_of(int64 day);
extern int64 cy_day_of_week_date(int64 year, int week, int day);
extern int cy_weeks_in_year(int64 year);

/* These raise 22008 past the range of years.  Adding months clamps the day of the month. */
extern int64 cy_check_day(int64 day);
extern int64 cy_add_months(int64 day, int64 months);

/* Returns the value, or raises 22008 if it is out of bounds. */
extern int cy_check_field(const char *name, int64 value, int min, int max);

pg_noreturn extern void cy_error_instant_range(void);

#endif /* CYPHER_CALENDAR_H */

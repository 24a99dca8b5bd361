/*
 * duration.h
 *		Durations.  The body is int64 months, int64 days, int64 seconds and int32 nanoseconds.
 *
 * A duration is in range if its months, its days and its whole, each as seconds at their average
 * lengths, fit in 64 bits.
 */
#ifndef CYPHER_DURATION_H
#define CYPHER_DURATION_H

#include "temporal/calendar.h"

#define AVERAGE_SECS_PER_MONTH 2629746

/* Once packed, nanos is in [0, 1e9): -0.5 s is -1 s and 500,000,000 ns. */
typedef struct CyDuration
{
	int64 months;
	int64 days;
	int64 seconds;
	int64 nanos;
} CyDuration;

/* The same parts with fractions. */
typedef struct CyFractionalDuration
{
	double months;
	double days;
	double seconds;
	double nanos;
} CyFractionalDuration;

typedef enum CyDurationUnit
{
	CY_YEARS,
	CY_MONTHS,
	CY_WEEKS,
	CY_DAYS,
	CY_HOURS,
	CY_MINUTES,
	CY_SECONDS,
	CY_MILLISECONDS,
	CY_MICROSECONDS,
	CY_NANOSECONDS
} CyDurationUnit;

#define CY_DURATION_UNITS (CY_NANOSECONDS + 1)

/* "years", "months", ... */
extern const char *const cy_duration_unit_names[CY_DURATION_UNITS];

static inline CyDuration
cy_duration_unpack(CyValue value)
{
	return (CyDuration){.months = (int64) cy_load64(value.body),
						.days = (int64) cy_load64(value.body + 8),
						.seconds = (int64) cy_load64(value.body + 16),
						.nanos = cy_load32(value.body + 24)};
}

/* The whole seconds of a duration in range, at average lengths. */
static inline int64
cy_duration_length(CyDuration duration)
{
	return duration.months * AVERAGE_SECS_PER_MONTH + duration.days * SECS_PER_DAY +
		   duration.seconds;
}

/* Carries nanoseconds into seconds.  Raises 22008 out of range, as all that follow do. */
extern CyValue cy_duration_pack(CyDuration duration);

extern bool cy_duration_is_valid(CyValue value);

/* a + factor * b, part by part. */
extern CyDuration cy_duration_add_multiple(CyDuration a, CyDuration b, int64 factor);

/* Adds a count of a unit. */
extern void cy_duration_add_units(CyDuration *duration, int64 count, CyDurationUnit unit);

/* Adds billionths of a unit, fewer than one whole, without rounding above a nanosecond. */
extern void cy_duration_add_billionths(CyDuration *duration, int32 count, CyDurationUnit unit);

/* Cypher's own way with fractions, which is floating-point: add them up, then carry them down. */
extern CyFractionalDuration cy_duration_as_fractional(CyDuration duration);
extern void cy_duration_add_fractional(CyFractionalDuration *duration, double count,
									   CyDurationUnit unit);
extern CyDuration cy_duration_carry_down(CyFractionalDuration duration);

/* duration({days: 1.5}) */
extern CyValue cy_duration_from_map(CyValue map);

pg_noreturn extern void cy_error_duration_range(void);

#endif /* CYPHER_DURATION_H */

/*
 * instant.h
 *		The five kinds of instant, unpacked into one form.
 *
 * The stored bodies:
 *
 *	date			int64 days since 1970
 *	localtime		int64 nanoseconds of the day
 *	time			int64 local nanoseconds of the day, int32 offset in seconds
 *	localdatetime	int64 seconds since 1970, int32 nanoseconds
 *	datetime		int64 UTC seconds since 1970, int32 nanoseconds, int32 offset, zone name
 */
#ifndef CYPHER_INSTANT_H
#define CYPHER_INSTANT_H

#include "temporal/zone.h"

#define K_WITH_DATE (K_DATE | K_LOCALDATETIME | K_DATETIME)
#define K_WITH_TIME (K_INSTANT & ~K_DATE)
#define K_WITH_ZONE (K_TIME | K_DATETIME)

/* Where the fields after the first lie in a body. */
#define CY_TIME_OFFSET_AT 8
#define CY_DATETIME_NANOS_AT 8
#define CY_DATETIME_OFFSET_AT 12
#define CY_DATETIME_NAME_AT 16

/* A wall clock reading.  Unpacking zeroes the parts that the kind lacks; packing ignores them. */
typedef struct CyInstant
{
	CyKind kind;
	int64 day;
	int64 time; /* nanoseconds of the day */
	CyZone zone;
} CyInstant;

static inline bool
cy_instant_is(CyInstant instant, CyKinds kinds)
{
	return (CY_KIND_BIT(instant.kind) & kinds) != 0;
}

static inline int64
cy_local_seconds(CyInstant instant)
{
	return instant.day * SECS_PER_DAY + instant.time / NANOS_PER_SEC;
}

static inline int64
cy_utc_seconds(CyInstant instant)
{
	return cy_local_seconds(instant) - instant.zone.offset;
}

static inline int32
cy_nanos_of_second(CyInstant instant)
{
	return (int32) (instant.time % NANOS_PER_SEC);
}

/* The result borrows the value's zone name. */
extern CyInstant cy_instant_unpack(CyValue value);

/* Raises 22008 past the range of years. */
extern CyValue cy_instant_pack(CyInstant instant);

extern bool cy_instant_is_valid(CyValue value);

/* The datetime at a UTC time. */
extern CyInstant cy_instant_at(int64 utc_seconds, int32 nanos, CyZone zone);
extern CyInstant cy_instant_at_millis(int64 utc_millis, CyZone zone);
extern CyInstant cy_instant_at_timestamp(TimestampTz timestamp, CyZone zone);

/* The same point in time on another zone's clock. */
extern CyInstant cy_instant_in_zone(CyInstant instant, CyZone zone);

/* Finds the offset of a wall clock reading that was set or moved: see cy_zone_resolve. */
extern CyInstant cy_instant_resolve(CyInstant instant);

/* The same wall clock reading in another zone. */
extern CyInstant cy_instant_with_zone(CyInstant instant, CyZone zone);

/* The instant as another kind, without the parts that this one lacks. */
extern CyInstant cy_instant_as(CyInstant instant, CyKind kind);

#endif /* CYPHER_INSTANT_H */

/*
 * zone.h
 *		Time zones: a bare offset, or an IANA name whose rules the server's library has.
 */
#ifndef CYPHER_ZONE_H
#define CYPHER_ZONE_H

#include "temporal/calendar.h"

#define CY_MAX_OFFSET (18 * SECS_PER_HOUR)

/* An offset that no zone has. */
#define CY_NO_OFFSET PG_INT32_MIN

/* All zeros is UTC, the default zone. */
typedef struct CyZone
{
	const char *name; /* ASCII, not terminated */
	uint32 name_size; /* 0 for a bare offset */
	int32 offset;	  /* seconds east of UTC; in a named zone, at the instant that holds it */
} CyZone;

static inline bool
cy_zone_is_named(CyZone zone)
{
	return zone.name_size > 0;
}

static inline CyValue
cy_zone_name(CyZone zone)
{
	return cy_string(zone.name, zone.name_size);
}

static inline CyZone
cy_bare_offset(int32 offset)
{
	return (CyZone){.offset = offset};
}

/*
 * The zone of this name, in any letter case and with blanks for underscores, as yet with
 * CY_NO_OFFSET.  Raises 22023 if there is none, unless may_be_unknown and the name is well formed.
 */
extern CyZone cy_zone_named(CyValue name, bool may_be_unknown);

/* Whether the server has rules under this name, in any letter case. */
extern bool cy_zone_is_known(CyValue name);

/* Whether cy_zone_named can give this very name. */
extern bool cy_zone_name_is_valid(CyValue name);

/* The offset in force at a UTC time, in seconds since 1970. */
extern int32 cy_zone_offset_at(CyZone zone, int64 utc_seconds);

/* Whether the zone has always had one offset; if so, sets it. */
extern bool cy_zone_find_fixed_offset(CyZone *zone);

/*
 * Sets the offset for a wall clock time, and returns the seconds by which that must move forward
 * to leave a gap.  An ambiguous time keeps the zone's offset if it can, else takes the earlier.
 */
extern int32 cy_zone_resolve(CyZone *zone, int64 local_seconds);

#endif /* CYPHER_ZONE_H */

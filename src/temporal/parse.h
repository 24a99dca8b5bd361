/*
 * parse.h
 *		The forms of ISO 8601 that Cypher's constructors take.  Each source is a string.
 */
#ifndef CYPHER_TEMPORAL_PARSE_H
#define CYPHER_TEMPORAL_PARSE_H

#include "temporal/instant.h"
#include "temporal/scanner.h"

/*
 * What to do with a datetime that gives both an offset and a zone name.  Type input keeps them as
 * they are, so that a dump restores whatever has since become of the zone's rules.
 */
typedef enum CyOffsetPolicy
{
	CY_CHECK_OFFSET,
	CY_KEEP_OFFSET
} CyOffsetPolicy;

extern CyValue cy_parse_instant(CyValue source, CyKind kind, CyOffsetPolicy policy);
extern CyValue cy_parse_duration(CyValue source);

/* The value of a timezone field: +01:00 or Europe/Stockholm. */
extern CyZone cy_parse_zone(CyValue source);

/* The parts of those forms, for loose.c.  Each raises an error unless it finds its part. */
extern int64 cy_scan_date(CyScanner *scanner);
extern int64 cy_scan_time(CyScanner *scanner);
extern CyValue cy_scan_duration(CyScanner *scanner);

/* The day of a calendar date; raises 22008 if there is none. */
extern int64 cy_checked_day_of(int64 year, int64 month, int64 day);

/* Reads an offset if one is there; else gives CY_NO_OFFSET. */
extern int32 cy_scan_offset(CyScanner *scanner);

/* Reads [name] if it is there; else gives null. */
extern CyValue cy_scan_zone_name(CyScanner *scanner);

/* Puts a wall clock reading at an offset, which may be CY_NO_OFFSET, in a zone, which may be null.
 */
extern CyInstant cy_place_instant(CyInstant local, int32 offset, CyValue zone_name,
								  CyOffsetPolicy policy);

#endif /* CYPHER_TEMPORAL_PARSE_H */

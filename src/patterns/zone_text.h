/*
 * zone_text.h
 *		Offsets and zones as Java writes and reads them.
 */
#ifndef CYPHER_PATTERNS_ZONE_TEXT_H
#define CYPHER_PATTERNS_ZONE_TEXT_H

#include "patterns/text.h"
#include "temporal/instant.h"

/* As many X as this in a pattern give the form. */
typedef enum CyOffsetForm
{
	CY_OFFSET_HOURS = 1,	 /* +01, +0530 */
	CY_OFFSET_BASIC,		 /* +0100 */
	CY_OFFSET_COLON,		 /* +01:00 */
	CY_OFFSET_BASIC_SECONDS, /* +0100, +000921 */
	CY_OFFSET_COLON_SECONDS, /* +01:00, +00:09:21 */
	CY_OFFSET_LOOSE,		 /* the same, but +01 can be read */
	CY_OFFSET_SHORT			 /* +1, +5:30 */
} CyOffsetForm;

/* "zero" is the text of no offset, or NULL for digits. */
extern void cy_append_offset(StringInfo out, int32 offset, CyOffsetForm form, const char *zero);
extern bool cy_read_offset(CyCursor *cursor, CyOffsetForm form, const char *zero, int32 *offset);

/* Europe/Paris, or the offset of a zone that has no name. */
extern void cy_append_zone_id(StringInfo out, CyZone zone);

/* Reads the longest ID, in its exact case.  GMT+01:00 is a bare offset. */
extern bool cy_read_zone_id(CyCursor *cursor, CyZone *zone);

/* CEST or Central European Summer Time; if generic, CET or Central European Time. */
extern void cy_append_zone_name(StringInfo out, CyZone zone, int64 utc_seconds, bool is_long,
								bool is_generic);

/* Reads a well-known name.  The zone gets the offset that it stands for, if it stands for one. */
extern bool cy_read_zone_name(CyCursor *cursor, bool is_long, bool any_case, CyZone *zone);

/* A zone as java.time.ZoneId takes it; raises 22023 if there is none. */
extern CyZone cy_zone_of_id(CyValue id);

/* A zone as java.util.TimeZone takes it: PST and GMT+8 are zones, and any unknown ID is GMT. */
extern CyZone cy_zone_of_old_id(CyValue id);

#endif /* CYPHER_PATTERNS_ZONE_TEXT_H */

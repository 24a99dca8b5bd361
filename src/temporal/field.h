/*
 * field.h
 *		The names by which an instant's parts are read, as components, and set, as keys of a map.
 */
#ifndef CYPHER_FIELD_H
#define CYPHER_FIELD_H

#include "value/value.h"

/* Within the date and within the time of day, larger units come first. */
typedef enum CyField
{
	CY_FIELD_YEAR,
	CY_FIELD_QUARTER,
	CY_FIELD_MONTH,
	CY_FIELD_WEEK,
	CY_FIELD_ORDINAL_DAY,
	CY_FIELD_DAY_OF_QUARTER,
	CY_FIELD_DAY_OF_WEEK,
	CY_FIELD_DAY,
	CY_FIELD_HOUR,
	CY_FIELD_MINUTE,
	CY_FIELD_SECOND,
	CY_FIELD_MILLISECOND,
	CY_FIELD_MICROSECOND,
	CY_FIELD_NANOSECOND,
	CY_FIELD_TIMEZONE,
	CY_FIELD_EPOCH_SECONDS,
	CY_FIELD_EPOCH_MILLIS,

	/* These can only be set: they select the parts of another instant. */
	CY_FIELD_DATE,
	CY_FIELD_TIME,
	CY_FIELD_DATETIME,

	/* These can only be read. */
	CY_FIELD_WEEK_YEAR,
	CY_FIELD_OFFSET,
	CY_FIELD_OFFSET_MINUTES,
	CY_FIELD_OFFSET_SECONDS,

	CY_NO_FIELD
} CyField;

/* The field of this name, in any letter case, if instants of this kind have it; or CY_NO_FIELD. */
extern CyField cy_field_named(CyValue name, CyKind kind);

extern const char *cy_field_name(CyField field);

#endif /* CYPHER_FIELD_H */

/*
 * field_map.h
 *		Instants from maps of fields: date({year: 1984, week: 10}), datetime({date: d, hour: 12}).
 */
#ifndef CYPHER_FIELD_MAP_H
#define CYPHER_FIELD_MAP_H

#include "temporal/clock.h"
#include "temporal/field.h"

#define CY_FIELD_BIT(field) ((uint32) 1 << (field))

typedef struct CyFieldMap
{
	CyKind kind; /* of the instant to build */
	uint32 given;
	CyValue values[CY_FIELD_DATETIME + 1];
} CyFieldMap;

static inline bool
cy_field_is_given(const CyFieldMap *fields, CyField field)
{
	return (fields->given & CY_FIELD_BIT(field)) != 0;
}

static inline void
cy_field_put(CyFieldMap *fields, CyField field, CyValue value)
{
	fields->given |= CY_FIELD_BIT(field);
	fields->values[field] = value;
}

/* Raises 22023 for a key that is no field of this kind. */
extern void cy_field_map_read(CyFieldMap *fields, CyValue map, CyKind kind);

/* The zone that the timezone field names; for a time, its current offset. */
extern CyZone cy_field_map_zone(const CyFieldMap *fields, CyClock clock);

/* The nanoseconds that the millisecond, microsecond and nanosecond fields come to. */
extern int64 cy_field_map_subsecond(const CyFieldMap *fields);

extern CyValue cy_field_map_build(const CyFieldMap *fields, CyClock clock);

/* The field that selects all of an instant of this kind. */
extern CyField cy_selector_of(CyKind kind);

#endif /* CYPHER_FIELD_MAP_H */

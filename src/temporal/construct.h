/*
 * construct.h
 *		Cypher's constructors of instants and durations.
 */
#ifndef CYPHER_CONSTRUCT_H
#define CYPHER_CONSTRUCT_H

#include "temporal/clock.h"

/* date(argument), duration(argument) and so on; the argument is not null. */
extern CyValue cy_temporal_construct(CyKind kind, CyValue argument, CyClock clock);

/* The current instant of a kind. */
extern CyValue cy_temporal_now(CyKind kind, CyClock clock, CyZone zone);

/* date.truncate(unit, input, fields) and so on; fields is a map or null. */
extern CyValue cy_temporal_truncate(CyKind kind, CyValue unit, CyValue input, CyValue fields,
									CyClock clock);

/* Raises 42804 unless the input has the date and the time of day that it is to supply. */
extern void cy_require_parts(CyValue input, bool date, bool time, CyKind kind);

#endif /* CYPHER_CONSTRUCT_H */

/*
 * clock.h
 *		The clocks that instants are read from.
 */
#ifndef CYPHER_CLOCK_H
#define CYPHER_CLOCK_H

#include "temporal/instant.h"

typedef enum CyClock
{
	CY_NO_CLOCK, /* in type input and IMMUTABLE functions: reading it raises 22023 */
	CY_STATEMENT_CLOCK,
	CY_TRANSACTION_CLOCK,
	CY_REALTIME_CLOCK
} CyClock;

/* The current datetime. */
extern CyInstant cy_clock_read(CyClock clock, CyZone zone);

/* The zone's offset as of now, which is what a name means to a time with no date. */
extern CyZone cy_current_offset(CyClock clock, CyZone zone);

#endif /* CYPHER_CLOCK_H */

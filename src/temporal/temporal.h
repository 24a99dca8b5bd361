/*
 * temporal.h
 *		What the other layers use of instants and durations.
 *
 * Bodies are canonical: two values of one kind are equivalent only if their bytes are the same.
 */
#ifndef CYPHER_TEMPORAL_H
#define CYPHER_TEMPORAL_H

#include "lib/stringinfo.h"

#include "value/value.h"

/* Orders two instants of one kind, or two durations.  Allocates nothing and reads no zone rules. */
extern int cy_temporal_order(CyValue a, CyValue b);

/* Never decreases as values of one kind ascend; ordinary values differ in its high bits. */
extern uint64 cy_temporal_sort_prefix(CyValue value);

/* The first and the last instant of a kind.  No datetime is the last: zone names are unbounded. */
extern CyValue cy_first_instant(CyKind kind);
extern CyValue cy_last_instant(CyKind kind);

/* Whether untrusted bytes are the body of an instant or a duration that could be stored. */
extern bool cy_temporal_is_valid(CyValue value);

/* Appends the bare ISO 8601 text of the output form: 12:31, 23:30:05.500, P1M. */
extern void cy_temporal_append_output(StringInfo out, CyValue value);

/* Appends what toString gives: 12:31:00, 23:30:05.5, P1M. */
extern void cy_temporal_append_string(StringInfo out, CyValue value);

/*
 * date(argument), duration(argument) and so on in type input: reads no clock, and keeps an offset
 * that the zone's rules would not give.  The argument is not null.
 */
extern CyValue cy_temporal_literal(CyKind kind, CyValue argument);

/* value.name, of an instant or a duration. */
extern CyValue cy_temporal_component(CyValue value, CyValue name);

/* Whether some instant or duration may have a component of this name. */
extern bool cy_names_temporal_component(CyValue name);

/* An instant or a duration, plus or minus a duration. */
extern CyValue cy_temporal_add(CyValue value, CyValue duration);
extern CyValue cy_temporal_subtract(CyValue value, CyValue duration);

extern CyValue cy_duration_multiply(CyValue duration, CyValue number);
extern CyValue cy_duration_divide(CyValue duration, CyValue number);

#endif /* CYPHER_TEMPORAL_H */

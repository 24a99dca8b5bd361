/*
 * native_temporal.h
 *		PostgreSQL's date, time, timetz, timestamp, timestamptz, interval and point as values.
 */
#ifndef CYPHER_NATIVE_TEMPORAL_H
#define CYPHER_NATIVE_TEMPORAL_H

#include "value/value.h"

extern CyValue cy_from_date(Datum datum);
extern CyValue cy_from_time(Datum datum);
extern CyValue cy_from_timetz(Datum datum);
extern CyValue cy_from_timestamp(Datum datum);
extern CyValue cy_from_timestamptz(Datum datum);
extern CyValue cy_from_interval(Datum datum);
extern CyValue cy_from_point(Datum datum);

#endif /* CYPHER_NATIVE_TEMPORAL_H */

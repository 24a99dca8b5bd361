/*
 * simple_date.h
 *		Java's SimpleDateFormat in English, on ICU's.  The calendar is Julian before October 1582.
 */
#ifndef CYPHER_PATTERNS_SIMPLE_DATE_H
#define CYPHER_PATTERNS_SIMPLE_DATE_H

#include "temporal/clock.h"

extern CyValue cy_simple_date_print(CyValue pattern, int64 utc_millis, CyZone zone);

/*
 * Reads the start of the text, in this zone unless it gives one, and returns milliseconds since
 * 1970.  Parts that are too large carry over.  A year of two digits depends on the clock.
 */
extern int64 cy_simple_date_read(CyValue pattern, CyValue text, CyZone zone, CyClock clock);

#endif /* CYPHER_PATTERNS_SIMPLE_DATE_H */

/*
 * probe.h
 *		The search key for "v = x" in a hash index.
 *
 * A hash index can only be asked for one value with #=#, but a path and the list of its elements
 * are equal without being equivalent.  They hash alike, so the scan passes x behind a tag that
 * makes #=# take both.  A probe is never stored: SQL can't call the function that makes one.
 */
#ifndef CYPHER_PROBE_H
#define CYPHER_PROBE_H

#include "pg/datum.h"

#define CY_PROBE_TAG 0xFF

static inline bool
cy_is_probe(const struct varlena *stored)
{
	return unlikely((uint8) *VARDATA_ANY(stored) == CY_PROBE_TAG);
}

static inline CyValue
cy_probed_value(const struct varlena *stored)
{
	return cy_decode(VARDATA_ANY(stored) + 1, VARSIZE_ANY_EXHDR(stored) - 1);
}

#endif /* CYPHER_PROBE_H */

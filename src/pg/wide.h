/*
 * wide.h
 *		Reading toasted values: once for each row, and only the parts that are asked for.
 *
 * Results borrow from memory that other call sites share, so they must not be freed.
 */
#ifndef CYPHER_WIDE_H
#define CYPHER_WIDE_H

#include "pg/datum.h"

static inline bool
cy_is_toasted(Datum datum)
{
	return unlikely(VARATT_IS_EXTERNAL(DatumGetPointer(datum)) ||
					VARATT_IS_COMPRESSED(DatumGetPointer(datum)));
}

/* value[keys[0]][keys[1]]..., for a toasted datum.  Valid only until the calling function returns.
 */
extern CyValue cy_wide_part(Datum datum, const CyValue *keys, int count);

/* All of a toasted datum.  Valid for as long as the current memory context. */
extern CyValue cy_wide_value(Datum datum);

/* As cy_from_datum. */
static inline CyValue
cy_shared_value(Datum datum)
{
	return cy_is_toasted(datum) ? cy_wide_value(datum)
								: cy_from_detoasted((struct varlena *) DatumGetPointer(datum));
}

#endif /* CYPHER_WIDE_H */

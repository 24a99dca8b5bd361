/*
 * plain_datum.h
 *		Quick paths for the commonest operands: integers, strings and dates that are not toasted.
 *
 * They need no stack frame, which is a good part of a comparison's cost.
 */
#ifndef CYPHER_PLAIN_DATUM_H
#define CYPHER_PLAIN_DATUM_H

#include "value/value.h"

/* The stored value; NULL if the datum is toasted. */
static inline const char *
cy_plain_bytes(Datum datum)
{
	const char *stored = DatumGetPointer(datum);

	if (likely(VARATT_IS_1B(stored)))
		return VARATT_IS_1B_E(stored) ? NULL : VARDATA_1B(stored);
	return VARATT_IS_4B_U(stored) ? VARDATA_4B(stored) : NULL;
}

static inline uint32
cy_plain_size(Datum datum)
{
	const char *stored = DatumGetPointer(datum);

	return VARATT_IS_1B(stored) ? VARSIZE_1B(stored) - VARHDRSZ_SHORT
								: VARSIZE_4B(stored) - VARHDRSZ;
}

static inline bool
cy_is_plain(const char *bytes, CyKind kind)
{
	return bytes != NULL && (uint8) bytes[0] >> CY_FORMAT_BITS == kind;
}

/* Orders two values of one of these kinds, on which all four relations agree; else false. */
static pg_attribute_always_inline bool
cy_order_plain_datums(Datum left, Datum right, int *order)
{
	const char *a = cy_plain_bytes(left);
	const char *b = cy_plain_bytes(right);

	if (cy_is_plain(a, CY_INTEGER) && cy_is_plain(b, CY_INTEGER))
		*order = CY_COMPARE(cy_decode_integer(a), cy_decode_integer(b));
	else if (cy_is_plain(a, CY_STRING) && cy_is_plain(b, CY_STRING))
		*order = cy_string_order(cy_decode_body(a, cy_plain_size(left)),
								 cy_decode_body(b, cy_plain_size(right)));
	else if (cy_is_plain(a, CY_DATE) && cy_is_plain(b, CY_DATE))
		*order = CY_COMPARE((int64) cy_load64(a + 1), (int64) cy_load64(b + 1));
	else
		return false;
	return true;
}

#endif /* CYPHER_PLAIN_DATUM_H */

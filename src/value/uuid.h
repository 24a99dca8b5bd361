/*
 * uuid.h
 *		UUIDs.  The body is the 16 bytes in the order of their digits, as in the type uuid.
 */
#ifndef CYPHER_UUID_H
#define CYPHER_UUID_H

#include "lib/stringinfo.h"

#include "value/value.h"

#define CY_UUID_SIZE 16

/* Half 0 is the most significant. */
static inline uint64
cy_uuid_half(CyValue uuid, Size half)
{
	return pg_bswap64(cy_load64(uuid.body + half * sizeof(uint64)));
}

extern CyValue cy_uuid(uint64 high, uint64 low);

/* Takes 8-4-4-4-12 hex digits in either case; raises 22023 for any other string. */
extern CyValue cy_uuid_from_string(CyValue string);

/* Appends the bare digits, as toString gives them. */
extern void cy_uuid_append(StringInfo out, CyValue uuid);

#endif /* CYPHER_UUID_H */

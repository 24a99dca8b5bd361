/*
 * icu.h
 *		What the functions that call ICU share.
 */
#ifndef CYPHER_ICU_H
#define CYPHER_ICU_H

#include <unicode/utypes.h>

#include "value/value.h"

static inline void
cy_check_icu(UErrorCode status)
{
	if (U_FAILURE(status))
		elog(ERROR, "ICU failed: %s", u_errorName(status));
}

/* Such a string needs no ICU. */
static inline bool
cy_is_ascii(CyValue string)
{
	char bits = 0;

	for (uint32 i = 0; i < string.size; i++)
		bits |= string.body[i];
	return !IS_HIGHBIT_SET(bits);
}

#endif /* CYPHER_ICU_H */

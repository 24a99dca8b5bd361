/*
 * icu.h
 *		Strings to and from ICU, and its errors.
 */
#ifndef CYPHER_PATTERNS_ICU_H
#define CYPHER_PATTERNS_ICU_H

#include <unicode/utypes.h>

#include "lib/stringinfo.h"

#include "value/value.h"

/* A terminated copy. */
extern UChar *cy_to_icu(CyValue string);

extern void cy_append_from_icu(StringInfo out, const UChar *text, int32 length);

/* For calls that no input can make fail. */
extern void cy_check_icu(UErrorCode status);

#endif /* CYPHER_PATTERNS_ICU_H */

/*
 * icu.c
 *		Strings to and from ICU, and its errors.
 */
#include "postgres.h"

#include <unicode/ustring.h>

#include "patterns/icu.h"

/* A UTF-16 unit takes at most this many bytes in UTF-8. */
#define BYTES_PER_UNIT 3

UChar *
cy_to_icu(CyValue string)
{
	UChar *text = palloc((string.size + 1) * sizeof(UChar));
	UErrorCode status = U_ZERO_ERROR;

	u_strFromUTF8(text, (int32) string.size + 1, NULL, string.body, (int32) string.size, &status);
	cy_check_icu(status);
	return text;
}

void
cy_append_from_icu(StringInfo out, const UChar *text, int32 length)
{
	UErrorCode status = U_ZERO_ERROR;
	int32 size;

	enlargeStringInfo(out, length * BYTES_PER_UNIT);
	u_strToUTF8(out->data + out->len, out->maxlen - out->len, &size, text, length, &status);
	cy_check_icu(status);
	out->len += size;
}

void
cy_check_icu(UErrorCode status)
{
	if (status == U_MEMORY_ALLOCATION_ERROR)
		ereport(ERROR, (errcode(ERRCODE_OUT_OF_MEMORY), errmsg("out of memory")));
	if (U_FAILURE(status))
		elog(ERROR, "ICU failed on a pattern: %s", u_errorName(status));
}

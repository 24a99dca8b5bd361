/*
 * strings.c
 *		The string operators, and scalars as strings.
 */
#include "postgres.h"

#include "miscadmin.h"
#include "utils/builtins.h"

#include "regex/regex.h"
#include "semantics/logic.h"
#include "semantics/strings.h"
#include "spatial/point.h"
#include "temporal/temporal.h"
#include "value/float_text.h"
#include "value/uuid.h"
#include "value/vector.h"

/* Up to this size of a part, comparing it at every offset is quick enough. */
#define SHORT_PART 32

static bool
both_strings(CyValue a, CyValue b)
{
	return a.kind == CY_STRING && b.kind == CY_STRING;
}

CyTruth
cy_starts_with(CyValue string, CyValue prefix)
{
	if (!both_strings(string, prefix))
		return CY_UNKNOWN;
	return cy_truth(prefix.size <= string.size &&
					memcmp(string.body, prefix.body, prefix.size) == 0);
}

CyTruth
cy_ends_with(CyValue string, CyValue suffix)
{
	if (!both_strings(string, suffix))
		return CY_UNKNOWN;
	return cy_truth(suffix.size <= string.size &&
					memcmp(string.body + string.size - suffix.size, suffix.body, suffix.size) == 0);
}

CyTruth
cy_contains(CyValue string, CyValue part)
{
	return both_strings(string, part) ? cy_truth(cy_string_find(string, part, 0) >= 0) : CY_UNKNOWN;
}

CyTruth
cy_matches(CyValue string, CyValue pattern)
{
	if (string.kind != CY_STRING || cy_is_null(pattern))
		return CY_UNKNOWN;
	return cy_truth(cy_regex_matches(string, cy_expect(pattern, K_STRING, "the pattern of =~")));
}

/* How much of the part matches after one more byte; borders is Knuth, Morris and Pratt's table. */
static inline uint32
extend_match(CyValue part, const uint32 *borders, uint32 matched, char byte)
{
	while (matched > 0 && part.body[matched] != byte)
		matched = borders[matched - 1];
	return matched + (part.body[matched] == byte);
}

/* memmem is quadratic in some C libraries, and can't be interrupted. */
static int64
find_long_part(CyValue string, CyValue part, uint32 from)
{
	uint32 *borders = palloc(part.size * sizeof(uint32));
	uint32 matched = 0;
	uint32 next;

	borders[0] = 0;
	for (uint32 i = 1; i < part.size; i++)
		borders[i] = extend_match(part, borders, borders[i - 1], part.body[i]);

	for (next = from; next < string.size && matched < part.size; next++)
	{
		CHECK_FOR_INTERRUPTS();
		matched = extend_match(part, borders, matched, string.body[next]);
	}
	pfree(borders);
	return matched == part.size ? (int64) next - part.size : -1;
}

int64
cy_string_find(CyValue string, CyValue part, uint32 from)
{
	const char *last;

	if ((uint64) from + part.size > string.size)
		return -1;
	if (part.size == 0)
		return from;
	if (part.size > SHORT_PART)
		return find_long_part(string, part, from);

	last = string.body + string.size - part.size;
	for (const char *next = string.body + from; next <= last; next++)
	{
		CHECK_FOR_INTERRUPTS();
		next = memchr(next, part.body[0], last - next + 1);
		if (next == NULL)
			break;
		if (memcmp(next, part.body, part.size) == 0)
			return next - string.body;
	}
	return -1;
}

CyValue
cy_scalar_to_string(CyValue scalar)
{
	StringInfoData text;

	if (scalar.kind == CY_STRING)
		return scalar;
	if (scalar.kind == CY_BOOLEAN)
		return cy_cstring(scalar.boolean ? "true" : "false");
	if (scalar.kind == CY_INTEGER)
	{
		char *digits = palloc(MAXINT8LEN + 1);

		return cy_string(digits, pg_lltoa(scalar.integer, digits));
	}

	initStringInfo(&text);
	if (scalar.kind == CY_FLOAT)
		cy_append_float(&text, scalar.real);
	else if (scalar.kind == CY_POINT)
		cy_point_append_string(&text, scalar);
	else if (scalar.kind == CY_VECTOR)
		cy_vector_append(&text, scalar);
	else if (scalar.kind == CY_UUID)
		cy_uuid_append(&text, scalar);
	else
		cy_temporal_append_string(&text, scalar);
	return cy_string(text.data, text.len);
}

/*
 * value.c
 *		Writing and copying single values.
 */
#include "postgres.h"

#include "value/value.h"

static char *
encode_integer(char *to, int64 x)
{
	int format = cy_integer_format(x);

	*to++ = (char) CY_TAG(CY_INTEGER, format);
	if (format == 0)
		*to = (char) x;
	else if (format == 1)
		cy_store16(to, (uint16) x);
	else if (format == 2)
		cy_store32(to, (uint32) x);
	else
		cy_store64(to, (uint64) x);
	return to + (1 << format);
}

char *
cy_encode(char *to, CyValue value)
{
	if (value.kind == CY_INTEGER)
		return encode_integer(to, value.integer);

	*to++ = (char) CY_TAG(value.kind, value.kind == CY_BOOLEAN ? value.boolean : value.format);
	if (value.kind == CY_FLOAT)
	{
		cy_store_double(to, value.real);
		return to + sizeof(double);
	}
	if (value.size > 0)
		memcpy(to, value.body, value.size);
	return to + value.size;
}

CyValue
cy_copy(CyValue value)
{
	if (cy_has_body(value))
		value.body = memcpy(palloc(value.size), value.body, value.size);
	return value;
}

/*
 * append.h
 *		Appending short pieces to a StringInfo, where the server's functions would cost two calls
 *each.
 */
#ifndef CYPHER_APPEND_H
#define CYPHER_APPEND_H

#include "lib/stringinfo.h"

static pg_attribute_always_inline void
cy_append_bytes(StringInfo out, const char *bytes, Size size)
{
	char *end;

	if (unlikely(out->len + size >= (Size) out->maxlen))
		enlargeStringInfo(out, (int) size);
	end = out->data + out->len;
	out->len += (int) size;
	memcpy(end, bytes, size);
	end[size] = '\0';
}

#define cy_append_literal(out, literal) cy_append_bytes(out, "" literal, sizeof(literal) - 1)

static pg_attribute_always_inline void
cy_append_byte(StringInfo out, char byte)
{
	cy_append_bytes(out, &byte, 1);
}

#endif /* CYPHER_APPEND_H */

/*
 * text_builder.h
 *		Building a string piece by piece, within the limit of size.
 */
#ifndef CYPHER_TEXT_BUILDER_H
#define CYPHER_TEXT_BUILDER_H

#include "lib/stringinfo.h"
#include "miscadmin.h"

#include "value/value.h"

/* The part of a string between two byte offsets. */
static inline CyValue
cy_string_part(CyValue string, Size from, Size to)
{
	return cy_string(string.body + from, to - from);
}

static inline void
cy_text_append(StringInfo text, CyValue piece)
{
	CHECK_FOR_INTERRUPTS();
	cy_check_size((uint64) text->len + piece.size);
	appendBinaryStringInfo(text, piece.body, (int) piece.size);
}

static inline CyValue
cy_text_finish(const StringInfoData *text)
{
	return cy_string(text->data, text->len);
}

#endif /* CYPHER_TEXT_BUILDER_H */

/*
 * as_text.h
 *		A value as ->> gives it.
 */
#ifndef CYPHER_AS_TEXT_H
#define CYPHER_AS_TEXT_H

#include "utils/builtins.h"

#include "pg/datum.h"
#include "semantics/strings.h"
#include "syntax/printer.h"

/* What toString gives for a scalar, and else the output form.  The value is not null. */
static inline Datum
cy_as_text(CyValue value)
{
	StringInfoData text;

	if (cy_is(value, K_SCALAR))
		return cy_to_text(cy_scalar_to_string(value));

	initStringInfo(&text);
	cy_print(&text, value);
	return PointerGetDatum(cstring_to_text_with_len(text.data, text.len));
}

#endif /* CYPHER_AS_TEXT_H */

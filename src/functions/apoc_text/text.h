/*
 * text.h
 *		What apoc.text's files share.
 */
#ifndef CYPHER_APOC_TEXT_H
#define CYPHER_APOC_TEXT_H

#include "functions/apoc/support.h"
#include "value/text_builder.h"
#include "value/utf8.h"

/* Runs a statement for each character of a string.  "code" is declared by the caller. */
#define CY_EACH_CHARACTER(code, string)                                                            \
	for (const char *next_ = (string).body; cy_take_character(&next_, string, &(code));)

static inline bool
cy_take_character(const char **cursor, CyValue string, pg_wchar *code)
{
	CHECK_FOR_INTERRUPTS();
	if (*cursor == string.body + string.size)
		return false;
	*code = cy_utf8_next(cursor);
	return true;
}

/* Java's \s. */
static inline bool
cy_is_ascii_space(pg_wchar code)
{
	return code == ' ' || (code >= '\t' && code <= '\r');
}

/* Upper case by the rules of a language, such as "en" or "tr". */
extern CyValue cy_upper_case_in(const CyCall *call, CyValue string, CyValue language);

/* Java's String.format. */
extern CyValue cy_java_format(const CyCall *call, CyValue pattern, CyValue list, CyValue language);

#endif /* CYPHER_APOC_TEXT_H */

/*
 * string.c
 *		Parts of strings, and strings from parts.  Positions and lengths count characters.
 */
#include "postgres.h"

#include "functions/arguments.h"
#include "semantics/strings.h"
#include "value/characters.h"
#include "value/container.h"
#include "value/errors.h"
#include "value/text_builder.h"
#include "value/utf8.h"

CY_FUNCTION(cy_fn_left)
{
	CyValue string = call->args[0];
	uint32 length = cy_count_argument(call, 1, "length", 0);

	return cy_string_part(string, 0, cy_character_offset(string, length, call->aid));
}

CY_FUNCTION(cy_fn_right)
{
	CyValue string = call->args[0];
	uint32 length = cy_count_argument(call, 1, "length", 0);

	return cy_string_part(string, cy_last_characters(string, length, call->aid), string.size);
}

CY_FUNCTION(cy_fn_substring)
{
	CyValue string = call->args[0];
	uint32 position = cy_count_argument(call, 1, "start", 0);
	uint32 length = cy_count_argument(call, 2, "length", PG_UINT32_MAX);
	uint32 start = cy_character_offset(string, position, call->aid);

	if (call->aid == NULL || length >= string.size - start)
		return cy_string_part(string, start, cy_skip_characters(string, start, length));
	return cy_string_part(string, start, cy_character_offset(string, position + length, call->aid));
}

CY_FUNCTION(cy_fn_string_index_of)
{
	int64 found = cy_string_find(call->args[0], call->args[1], 0);

	if (found < 0)
		return cy_integer(-1);
	return cy_integer(cy_utf8_length(cy_string_part(call->args[0], 0, found)));
}

/* The empty string occurs before each character and at the end. */
CY_FUNCTION(cy_fn_replace)
{
	CyValue string = call->args[0];
	CyValue search = call->args[1];
	uint32 limit = cy_count_argument(call, 3, "limit", PG_UINT32_MAX);
	int64 found = limit > 0 ? cy_string_find(string, search, 0) : -1;
	uint32 copied = 0;
	StringInfoData text;

	if (found < 0)
		return string;

	initStringInfo(&text);
	while (found >= 0)
	{
		cy_text_append(&text, cy_string_part(string, copied, found));
		cy_text_append(&text, call->args[2]);
		copied = (uint32) found + search.size;
		if (--limit == 0 || copied == string.size)
			break;
		found = search.size == 0 ? cy_skip_characters(string, copied, 1)
								 : cy_string_find(string, search, copied);
	}
	cy_text_append(&text, cy_string_part(string, copied, string.size));
	return cy_text_finish(&text);
}

CY_FUNCTION(cy_fn_join)
{
	CyItems elements = cy_items(call->args[0]);
	bool is_first = true;
	StringInfoData text;

	initStringInfo(&text);
	for (uint32 i = 0; i < elements.count; i++)
	{
		CyValue element = cy_element(&elements, i);

		if (cy_is_null(element))
			continue;
		if (!is_first)
			cy_text_append(&text, call->args[1]);
		cy_text_append(&text, cy_expect(element, K_STRING, "an element for string.join()"));
		is_first = false;
	}
	return cy_text_finish(&text);
}

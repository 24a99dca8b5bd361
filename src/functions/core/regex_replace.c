/*
 * regex_replace.c
 *		string.regexReplace(), whose replacement is Java's: $1, ${name}, and \ before a character.
 */
#include "postgres.h"

#include "functions/function.h"
#include "regex/matcher.h"
#include "value/text_builder.h"
#include "value/utf8.h"

pg_noreturn static void
refuse_replacement(const CyCall *call, const char *reason)
{
	ereport(ERROR, (errcode(ERRCODE_INVALID_PARAMETER_VALUE),
					errmsg("invalid replacement \"%s\" for %s()",
						   cy_string_for_message(call->args[2]), call->function->name),
					errdetail_internal("%s", reason)));
}

/* Reads the number or {name} after a "$", and steps past it.  Returns -1 if it is no group's. */
static int
read_group(const CyRegexProgram *program, const char **cursor, const char *end)
{
	const char *closing;
	int group = -1;

	if (*cursor < end && **cursor == '{' && (closing = memchr(*cursor, '}', end - *cursor)) != NULL)
	{
		group = cy_regex_group_named(program->group_names,
									 cy_string(*cursor + 1, closing - *cursor - 1));
		*cursor = closing + 1;
		return group > 0 ? group : -1;
	}

	/* Digits belong to the number only while a group has that number. */
	for (; *cursor < end && **cursor >= '0' && **cursor <= '9'; (*cursor)++)
	{
		int longer = Max(group, 0) * 10 + (**cursor - '0');

		if (longer > list_length(program->group_names))
			break;
		group = longer;
	}
	return group;
}

static void
append_replacement(StringInfo text, const CyMatcher *matcher, const CyCall *call)
{
	const char *next = call->args[2].body;
	const char *end = next + call->args[2].size;

	while (next < end)
	{
		CyValue piece = cy_string(next++, 1);

		if (*piece.body == '\\')
		{
			if (next == end)
				refuse_replacement(call, "It ends in a backslash.");
			piece = cy_string(next++, 1);
		}
		else if (*piece.body == '$')
		{
			int group = read_group(matcher->program, &next, end);

			if (group < 0)
				refuse_replacement(call, "A \"$\" must be followed by a group's number or {name}.");
			piece = cy_matcher_group(matcher, group);
		}
		if (!cy_is_null(piece))
			cy_text_append(text, piece);
	}
}

CY_FUNCTION(cy_fn_regex_replace)
{
	CyValue string = call->args[0];
	CyMatcher *matcher = cy_matcher_start(cy_regex_program(call->args[1], CY_REGEX_SEARCH), string);
	uint32 copied = 0;
	StringInfoData text;

	initStringInfo(&text);
	while (cy_matcher_next(matcher))
	{
		CyValue match = cy_matcher_group(matcher, 0);
		uint32 start = (uint32) (match.body - string.body);

		cy_text_append(&text, cy_string_part(string, copied, start));
		append_replacement(&text, matcher, call);
		copied = start + match.size;
	}
	cy_text_append(&text, cy_string_part(string, copied, string.size));
	cy_matcher_finish(matcher);
	return cy_text_finish(&text);
}

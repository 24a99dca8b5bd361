/*
 * pieces.c
 *		apoc.text's functions that search a string, take it apart, or put one together.
 */
#include "postgres.h"

#include "functions/apoc_text/text.h"
#include "regex/matcher.h"
#include "semantics/strings.h"
#include "value/characters.h"

/* As the end of a search. */
#define NO_END (-1)

static CyMatcher *
start_search(const CyCall *call)
{
	return cy_matcher_start(cy_regex_program(call->args[1], CY_REGEX_SEARCH), call->args[0]);
}

/* Empty parts wait for one that is not, since with a limit of 0 those at the end are dropped. */
static void
append_part(CyListBuilder *parts, CyValue part, int64 *waiting, bool keeps_empty)
{
	if (part.size == 0 && !keeps_empty)
	{
		(*waiting)++;
		return;
	}
	for (; *waiting > 0; (*waiting)--)
		cy_list_append(parts, cy_cstring(""));
	cy_list_append(parts, part);
}

/* As Java's String.split. */
CY_FUNCTION(cy_apoc_split)
{
	CyValue string = call->args[0];
	int64 limit = call->args[2].integer;
	CyMatcher *matcher = start_search(call);
	CyListBuilder parts;
	int64 waiting = 0;
	uint32 start = 0;

	cy_list_start(&parts);
	while (parts.count + 1 != limit && cy_matcher_next(matcher))
	{
		CyValue match = cy_matcher_group(matcher, 0);
		uint32 found = (uint32) (match.body - string.body);

		if (found + match.size > 0)
			append_part(&parts, cy_string_part(string, start, found), &waiting, limit != 0);
		start = found + match.size;
	}
	append_part(&parts, cy_string_part(string, start, string.size), &waiting,
				limit != 0 || start == 0);
	cy_matcher_finish(matcher);
	return cy_list_finish(&parts);
}

static CyValue
numbered_groups(const CyMatcher *matcher)
{
	CyListBuilder groups;

	cy_list_start(&groups);
	for (int i = 0; i <= list_length(matcher->program->group_names); i++)
		cy_list_append(&groups, cy_matcher_group(matcher, i));
	return cy_list_finish(&groups);
}

static CyValue
named_groups(const CyMatcher *matcher)
{
	const List *names = matcher->program->group_names;
	CyMapBuilder map;
	CyValue groups;
	CyValue result;

	cy_map_start(&map);
	for (int i = 0; i < list_length(names); i++)
	{
		CyValue group = cy_matcher_group(matcher, i + 1);

		if (list_nth(names, i) != NULL && !cy_is_null(group))
			cy_map_put(&map, cy_cstring(list_nth(names, i)), group);
	}
	groups = cy_map_finish(&map);
	result = cy_record("group", cy_matcher_group(matcher, 0), "matches", groups);
	pfree(unconstify(char *, groups.body));
	return result;
}

/* The variant is whether the groups go by name. */
CY_FUNCTION(cy_apoc_regex_groups)
{
	CyListBuilder matches;
	CyMatcher *matcher;

	if (cy_is_null(call->args[0]) || cy_is_null(call->args[1]))
		return cy_empty_list();
	matcher = start_search(call);
	cy_list_start(&matches);
	while (cy_matcher_next(matcher))
		cy_list_append_built(&matches, call->function->variant ? named_groups(matcher)
															   : numbered_groups(matcher));
	cy_matcher_finish(matcher);
	return cy_list_finish(&matches);
}

/* The byte offset of a position, which is first brought within the string. */
static uint32
offset_of(CyValue string, int64 position)
{
	return cy_skip_characters(string, 0, (uint32) Max(Min(position, string.size), 0));
}

/* An occurrence must end by "to". */
CY_FUNCTION(cy_apoc_text_index_of)
{
	CyValue string = call->args[0];
	int64 from = call->args[2].integer;
	int64 to = call->args[3].integer;
	int64 found;

	if (cy_is_null(call->args[1]))
		return cy_integer(-1);
	if (to != NO_END && to <= cy_utf8_length(string))
	{
		if (to <= from || to < 0)
			return cy_integer(-1);
		string = cy_string_part(string, 0, offset_of(string, to));
	}
	found = cy_string_find(string, call->args[1], offset_of(string, from));
	return cy_integer(found < 0 ? found : cy_utf8_length(cy_string_part(string, 0, found)));
}

/*
 * The occurrence after one at an offset, or -1.  Where the last two overlapped, the text repeats,
 * and only what lies past the last needs a look: searching afresh would take quadratic time.
 */
static int64
next_occurrence(CyValue string, CyValue part, uint32 found, uint32 step)
{
	uint32 end = found + part.size;

	if (step > 0 && step < part.size && step <= string.size - end &&
		memcmp(string.body + end, string.body + end - step, step) == 0)
		return found + step;
	if (found == string.size)
		return -1;
	return cy_string_find(string, part, found + cy_utf8_width(string.body[found]));
}

/* An occurrence must start before "to". */
CY_FUNCTION(cy_apoc_indexes_of)
{
	CyValue string = call->args[0];
	int64 to = call->args[3].integer == NO_END ? PG_INT64_MAX : call->args[3].integer;
	int64 found = -1;
	int64 position = 0;
	uint32 previous = 0;
	CyListBuilder positions;

	if (!cy_is_null(call->args[1]))
		found = cy_string_find(string, call->args[1], offset_of(string, call->args[2].integer));
	cy_list_start(&positions);
	while (found >= 0 && (position += cy_utf8_length(cy_string_part(string, previous, found))) < to)
	{
		uint32 step = positions.count > 0 ? (uint32) found - previous : 0;

		cy_list_append(&positions, cy_integer(position));
		previous = (uint32) found;
		found = next_occurrence(string, call->args[1], previous, step);
	}
	return cy_list_finish(&positions);
}

CY_FUNCTION(cy_apoc_join)
{
	CyItems elements = cy_elements_of_kinds(call, call->args[0], K_STRING);
	StringInfoData text;

	initStringInfo(&text);
	for (uint32 i = 0; i < elements.count; i++)
	{
		if (i > 0)
			cy_text_append(&text, call->args[1]);
		cy_append_java_text(&text, cy_element(&elements, i));
	}
	return cy_text_finish(&text);
}

static void
append_repeated(StringInfo text, CyValue piece, int64 count)
{
	if (piece.size == 0)
		return;
	cy_check_size(count);
	cy_check_size(count * piece.size);
	for (; count > 0; count--)
		cy_text_append(text, piece);
}

CY_FUNCTION(cy_apoc_repeat)
{
	StringInfoData text;

	if (call->args[1].integer < 0 && call->args[0].size > 0)
		cy_refuse_argument(call, "count", "It cannot be negative.");
	initStringInfo(&text);
	append_repeated(&text, call->args[0], call->args[1].integer);
	return cy_text_finish(&text);
}

/* The variant is whether the padding goes on the left. */
CY_FUNCTION(cy_apoc_pad)
{
	CyValue string = call->args[0];
	CyValue filler = call->args[2];
	int64 length = cy_utf8_length(string);
	StringInfoData text;

	if (call->args[1].integer <= length)
		return string;
	if (cy_is_null(filler))
		return filler;
	if (filler.size == 0)
		cy_refuse_argument(call, "delimiter", "It cannot be empty.");

	initStringInfo(&text);
	if (!call->function->variant)
		cy_text_append(&text, string);
	append_repeated(&text, cy_string_part(filler, 0, cy_utf8_width(*filler.body)),
					call->args[1].integer - length);
	if (call->function->variant)
		cy_text_append(&text, string);
	return cy_text_finish(&text);
}

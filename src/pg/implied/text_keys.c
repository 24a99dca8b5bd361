/*
 * text_keys.c
 *		The prefix and the LIKE pattern that follow from a string operator's operand.
 */
#include "postgres.h"

#include "catalog/pg_collation.h"
#include "miscadmin.h"
#include "utils/builtins.h"
#include "utils/formatting.h"
#include "utils/memutils.h"

#include "pg/datum.h"
#include "regex/outline.h"

/* As the most forms that one letter has. */
#define MOST_CASES 4

/* pg_trgm gains nothing from more. */
#define LONGEST_LITERAL 1000

/* Writes what an outline tells; the current memory context is about to go. */
typedef void (*OutlineWriter)(StringInfo out, List *outline, FunctionCallInfo fcinfo);

/* A faulty pattern tells nothing, so that the rows get to the operator and its error. */
static StringInfoData
read_pattern(FunctionCallInfo fcinfo, OutlineWriter write)
{
	CyValue pattern = cy_arg(fcinfo, 0);
	MemoryContext caller = CurrentMemoryContext;
	MemoryContext scratch = AllocSetContextCreate(caller, "cypher outline", ALLOCSET_DEFAULT_SIZES);
	List *volatile outline = list_make1(NULL);
	StringInfoData out;

	initStringInfo(&out);
	MemoryContextSwitchTo(scratch);
	PG_TRY();
	{
		if (pattern.kind == CY_STRING)
			outline = cy_regex_outline(pattern);
	}
	PG_CATCH();
	{
		cy_catch_bad_value(scratch);
	}
	PG_END_TRY();
	write(&out, outline, fcinfo);
	MemoryContextSwitchTo(caller);
	MemoryContextDelete(scratch);
	return out;
}

static bool
is_one_character(const CyCharSet *set)
{
	return set != NULL && set->count == 1 && set->ranges[0].first == set->ranges[0].last &&
		   !is_utf16_surrogate_first(set->ranges[0].first) &&
		   !is_utf16_surrogate_second(set->ranges[0].first);
}

static void
write_prefix(StringInfo out, List *outline, FunctionCallInfo fcinfo)
{
	for (int i = 0; i < list_length(outline) && is_one_character(list_nth(outline, i)); i++)
		cy_utf8_append(out, ((CyCharSet *) list_nth(outline, i))->ranges[0].first);
}

CY_SQL_FUNCTION(cypher_regex_prefix)
{
	StringInfoData prefix = read_pattern(fcinfo, write_prefix);

	return cy_to_datum(cy_string(prefix.data, prefix.len));
}

/* LIKE matches % and any character of the database's, so for any other % will do. */
static void
append_literal(StringInfo out, pg_wchar code)
{
	if (code == '%' || code == '_' || code == '\\')
		appendStringInfoChar(out, '\\');
	if (code == 0 || !cy_append_server_character(out, code))
		appendStringInfoChar(out, '%');
}

/* NULL if the database lacks the character, or if its lower case depends on its neighbours. */
static char *
lower_case(pg_wchar code, Oid collation)
{
	bool is_sigma = code == 0x03A3 || code == 0x03C2 || code == 0x03C3;
	bool is_combining = code >= 0x0300 && code <= 0x036F;
	StringInfoData character;
	char *lower;

	initStringInfo(&character);
	if (code == 0 || is_sigma || is_combining || is_utf16_surrogate_first(code) ||
		is_utf16_surrogate_second(code) || !cy_append_server_character(&character, code))
		return NULL;
	lower = str_tolower(character.data, character.len, collation);
	return code == 'I' && strcmp(lower, "i") != 0 ? NULL : lower;
}

static bool
have_one_lower_case(const CyCharSet *set, Oid collation)
{
	const char *common = NULL;
	int count = 0;

	for (int i = 0; i < set->count; i++)
	{
		for (pg_wchar code = set->ranges[i].first; code <= set->ranges[i].last; code++)
		{
			const char *lower = ++count > MOST_CASES ? NULL : lower_case(code, collation);

			if (lower == NULL || (common != NULL && strcmp(lower, common) != 0))
				return false;
			common = lower;
		}
	}
	return common != NULL;
}

/* ILIKE lowers by the index's collation, and pg_trgm by the database's. */
static void
write_like(StringInfo out, List *outline, FunctionCallInfo fcinfo)
{
	bool is_after_gap = false;
	ListCell *cell;

	foreach (cell, outline)
	{
		const CyCharSet *set = lfirst(cell);
		bool is_known = !PG_GETARG_BOOL(1)
							? is_one_character(set)
							: set != NULL && have_one_lower_case(set, PG_GET_COLLATION()) &&
								  have_one_lower_case(set, DEFAULT_COLLATION_OID);

		if (is_known)
			append_literal(out, set->ranges[0].first);
		else if (!is_after_gap)
			appendStringInfoChar(out, '%');
		is_after_gap = !is_known;
	}
}

/* regex_like(pattern, is for ILIKE) */
CY_SQL_FUNCTION(cypher_regex_like)
{
	PG_RETURN_TEXT_P(cstring_to_text(read_pattern(fcinfo, write_like).data));
}

/* literal_like(string, may be followed by more) */
CY_SQL_FUNCTION(cypher_literal_like)
{
	CyValue string = cy_arg(fcinfo, 0);
	const char *next = string.body;
	StringInfoData like;

	if (string.kind != CY_STRING)
		PG_RETURN_NULL();
	initStringInfo(&like);
	appendStringInfoChar(&like, '%');
	while (next < string.body + Min(string.size, LONGEST_LITERAL))
		append_literal(&like, cy_utf8_next(&next));
	if (PG_GETARG_BOOL(1) || next < string.body + string.size)
		appendStringInfoChar(&like, '%');
	PG_RETURN_TEXT_P(cstring_to_text(like.data));
}

/*
 * path_steps.c
 *		From Jayway's JsonPath, which APOC takes, to the server's jsonpath.
 *
 * In Jayway's language a step that does not fit a value finds nothing.  The server's lax mode
 * would wrap or unwrap the value, and its strict mode would fail; but after .** strict mode too
 * finds nothing, and .**{0} is the value itself.
 */
#include "postgres.h"

#include "functions/apoc_json/path_scanner.h"

#define QUERY_START "strict $[*].**{0}"

/* A filter tests an array's elements, and an object itself. */
#define SPREAD_QUERY "lax $[*][*]"

/* The server's parser can't be cancelled, and takes stack for each step. */
#define MAX_PATH_SIZE 4096

static void
add_query(CyPathTranslator *translator, const char *text, int copies)
{
	CyJsonQuery *query = palloc(sizeof(CyJsonQuery));

	*query = (CyJsonQuery){text, copies};
	translator->path.queries = lappend(translator->path.queries, query);
}

/*
 * The server sets no limit on what a query finds.  So each step that can find a value twice starts
 * a query, whose result can then be bounded before it runs.
 */
static void
start_query(CyPathTranslator *translator, int copies)
{
	if (translator->query.len > (int) strlen(QUERY_START))
		add_query(translator, translator->query.data, translator->copies);
	initStringInfo(&translator->query);
	appendStringInfoString(&translator->query, QUERY_START);
	translator->copies = copies;
}

/* After "[?".  Of what a scan finds, only what passes the test as a whole gets to the filter. */
static void
translate_filter(CyPathTranslator *translator, bool follows_scan)
{
	const char *test;

	cy_path_expect(translator, "(");
	test = cy_translate_path_filter(translator);
	cy_path_expect(translator, ")");

	appendStringInfoString(&translator->query,
						   " ? (@.type() == \"array\" || @.type() == \"object\")");
	if (follows_scan)
		appendStringInfo(&translator->query, " ? (%s)", test);
	start_query(translator, 1);
	add_query(translator, SPREAD_QUERY, 1);
	appendStringInfo(&translator->query, " ? (%s)", test);
}

/* After "[": [1], [0, -1], [1:], [:2] or [1:3].  Returns whether it is a single index. */
static bool
translate_indexes(CyPathTranslator *translator)
{
	int64 from;
	int64 to;
	bool has_from = cy_path_accept_index(translator, &from);
	StringInfoData subscripts;
	int count = 0;

	if (cy_path_accept_token(translator, ":"))
	{
		bool has_to = cy_path_accept_index(translator, &to);

		/* Jayway gives odd answers to these. */
		if (has_from ? has_to && (from < 0) != (to < 0) : !has_to)
			cy_path_refuse(translator, "A slice needs a bound, and two bounds must have one sign");
		appendStringInfo(&translator->query, "[%s to %s]", cy_path_subscript(from, 0),
						 has_to ? cy_path_subscript(to, 1) : "last");
		return false;
	}

	initStringInfo(&subscripts);
	for (; has_from; has_from = cy_path_accept_index(translator, &from))
	{
		appendStringInfo(&subscripts, "%s%s", count++ > 0 ? ", " : "", cy_path_subscript(from, 0));
		if (!cy_path_accept_token(translator, ","))
			break;
	}
	if (!has_from)
		cy_path_refuse(translator, "Expected an index, a name in quotes, \"*\" or \"?\"");
	if (count > 1)
		start_query(translator, count);
	appendStringInfo(&translator->query, "[%s]", subscripts.data);
	return count == 1;
}

/* The last members are the ending's, since the server can't give null for a missing one. */
static void
translate_members(CyPathTranslator *translator, CyValue names)
{
	CyItems elements = cy_items(names);

	if (translator->next == translator->end)
	{
		translator->path.ending = elements.count > 1 ? CY_PATH_MEMBERS : CY_PATH_MEMBER;
		translator->path.names = names;
	}
	else if (elements.count == 1)
		appendStringInfo(&translator->query, ".%s", cy_path_constant(cy_element(&elements, 0)));
	else
		cy_path_refuse(translator, "Several names can only come last");
}

/* Jayway skips a level, or not, by what follows such a step. */
static void
check_end_of_scan(const CyPathTranslator *translator, bool follows_scan)
{
	if (follows_scan && translator->next < translator->end)
		cy_path_refuse(translator, "After \"..\", an index or \"*\" must come last");
}

static void
translate_wildcard(CyPathTranslator *translator)
{
	appendStringInfoString(&translator->query, ".**{1}");
	translator->path.is_definite = false;
}

/* After "[". */
static void
translate_brackets(CyPathTranslator *translator, bool follows_scan)
{
	CyListBuilder names;
	CyValue name;

	cy_list_start(&names);
	while ((names.count == 0 || cy_path_accept_token(translator, ",")) &&
		   cy_path_accept_string(translator, &name))
		cy_list_append(&names, name);
	if (names.count > 0)
	{
		cy_path_expect(translator, "]");
		translate_members(translator, cy_list_finish(&names));
		return;
	}

	if (cy_path_accept_token(translator, "?"))
	{
		translate_filter(translator, follows_scan);
		translator->path.is_definite = false;
		cy_path_expect(translator, "]");
		return;
	}

	if (cy_path_accept_token(translator, "*"))
		translate_wildcard(translator);
	else if (!translate_indexes(translator))
		translator->path.is_definite = false;
	cy_path_expect(translator, "]");
	check_end_of_scan(translator, follows_scan);
}

static void
translate_step(CyPathTranslator *translator)
{
	bool follows_scan = cy_path_accept(translator, "..");
	bool follows_dot = follows_scan || cy_path_accept(translator, ".");
	CyValue name;

	if (follows_scan)
	{
		start_query(translator, CY_ONCE_A_LEVEL);
		appendStringInfoString(&translator->query, ".**");
		translator->has_scan = true;
		translator->path.is_definite = false;
	}

	if (cy_path_accept(translator, "["))
		translate_brackets(translator, follows_scan);
	else if (!follows_dot)
		cy_path_refuse(translator, "Expected \".\" or \"[\"");
	else if (cy_path_accept(translator, "*"))
	{
		translate_wildcard(translator);
		check_end_of_scan(translator, follows_scan);
	}
	else if (!follows_scan &&
			 (cy_path_accept(translator, "length()") || cy_path_accept(translator, "size()")))
	{
		translator->path.ending = CY_PATH_LENGTH;
		if (translator->next < translator->end || translator->has_scan)
			cy_path_refuse(translator, "length() must come last, in a path without \"..\"");
	}
	else
	{
		name = cy_path_read_name(translator, ".[( ");
		translate_members(translator, cy_list_of(&name, 1));
	}
}

CyJsonPath
cy_translate_json_path(const CyCall *call, CyValue path, bool missing_is_null)
{
	CyPathTranslator translator = {.call = call, .missing_is_null = missing_is_null};
	StringInfoData rooted;

	if (path.size > MAX_PATH_SIZE)
		ereport(ERROR, (errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED), errmsg("JSON path is too long"),
						errdetail("It can take at most %d bytes.", MAX_PATH_SIZE)));

	/* A path that names no root starts as if after "$.". */
	initStringInfo(&rooted);
	if (path.body[0] != '$' && path.body[0] != '@')
		appendStringInfoString(&rooted, "$.");
	appendBinaryStringInfo(&rooted, path.body, (int) path.size);
	translator.start = rooted.data;
	translator.next = rooted.data + 1;
	translator.end = rooted.data + rooted.len;
	translator.path.is_definite = true;

	start_query(&translator, 1);
	while (translator.next < translator.end)
		translate_step(&translator);
	start_query(&translator, 1);
	return translator.path;
}

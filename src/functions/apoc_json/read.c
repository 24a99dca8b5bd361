/*
 * read.c
 *		apoc.json.path and apoc.convert's functions that read JSON.
 */
#include "postgres.h"

#include "miscadmin.h"
#include "utils/fmgrprotos.h"
#include "utils/jsonb.h"
#include "utils/memutils.h"

#include "functions/apoc_json/json.h"
#include "functions/arguments.h"
#include "syntax/literal.h"
#include "syntax/printer.h"
#include "value/errors.h"
#include "value/graph.h"
#include "value/utf8.h"

/* As much as a jsonb array can hold. */
#define MAX_FOUND_SIZE (2 * CY_MAX_SIZE)

/* The server takes up to a hundred times as much memory to search it. */
#define MAX_SEARCHED_SIZE (16 * 1024 * 1024)

typedef enum PathOption
{
	DEFAULT_PATH_LEAF_TO_NULL,
	SUPPRESS_EXCEPTIONS,
	ALWAYS_RETURN_LIST
} PathOption;

static const char *const option_names[] = {"DEFAULT_PATH_LEAF_TO_NULL", "SUPPRESS_EXCEPTIONS",
										   "ALWAYS_RETURN_LIST", NULL};

typedef struct Document
{
	CyValue value;
	bool has_nan_or_infinity;
} Document;

static bool
is_json_word(CyValue word, bool *is_number)
{
	*is_number =
		cy_same_body(word, cy_cstring("NaN")) || cy_same_body(word, cy_cstring("Infinity"));
	return *is_number || cy_same_body(word, cy_cstring("null")) ||
		   cy_same_body(word, cy_cstring("true")) || cy_same_body(word, cy_cstring("false"));
}

static bool
is_json_number(const char *next, const char *end)
{
	if (*next == '.')
		return false;
	for (; next < end; next++)
		if (!cy_is_digit(*next) && !strchr(".eE+-", *next))
			return false;
	return true;
}

/* Cypher keeps the backslash of an unknown escape, and APOC drops it. */
static bool
is_json_string(const char *next, const char *end)
{
	for (; next < end; next++)
		if ((uint8) *next < ' ' ||
			(*next == '\\' && (*++next == '\0' || !strchr(CY_ESCAPE_LETTERS "u/'", *next))))
			return false;
	return true;
}

static bool
is_json_token(const CyLexer *lexer, Document *document)
{
	bool is_number = false;

	switch (lexer->token)
	{
		case CY_TOKEN_STRING:
			return is_json_string(lexer->token_start, lexer->token_end);
		case CY_TOKEN_NUMBER:
			return is_json_number(lexer->token_start, lexer->token_end);
		case CY_TOKEN_NAME:
			if (lexer->depth > 0 && cy_lexer_peek(lexer).token == ':')
				return true;
			if (!is_json_word(cy_string(lexer->token_start, lexer->token_end - lexer->token_start),
							  &is_number))
				return false;
			document->has_nan_or_infinity |= is_number;
			return true;
		default:
			return lexer->token != '+' && lexer->token != CY_TOKEN_QUOTED_NAME;
	}
}

/*
 * APOC's JSON may have comments, single quotes, bare keys and NaN, as a Cypher literal may.  So
 * this only refuses the rest of Cypher's notation, and finds where the first value ends: APOC
 * reads no further.
 */
static Document
read_document(CyValue text)
{
	Document document = {0};
	CyLexer lexer;

	cy_lexer_start(&lexer, text, false);
	lexer.is_skimming = true;
	for (; lexer.token != CY_TOKEN_END; cy_lexer_advance(&lexer))
	{
		CHECK_FOR_INTERRUPTS();
		if (!is_json_token(&lexer, &document))
			cy_error_expected(&lexer, "JSON");
		lexer.depth +=
			(lexer.token == '[' || lexer.token == '{') - (lexer.token == ']' || lexer.token == '}');
		if (lexer.depth <= 0 && lexer.token != '-')
			break;
	}
	document.value = cy_parse_literal(cy_string(text.body, lexer.token_end - text.body));
	return document;
}

/* A bit for each option. */
static int
read_options(const CyCall *call, CyValue list)
{
	CyItems names = cy_elements_of_kinds(call, list, K_STRING);
	int options = 0;

	if (cy_is_null(list))
		return 1 << DEFAULT_PATH_LEAF_TO_NULL | 1 << SUPPRESS_EXCEPTIONS;
	for (uint32 i = 0; i < names.count; i++)
	{
		CyValue name = cy_java_text(cy_element(&names, i));

		CHECK_FOR_INTERRUPTS();
		options |= 1 << cy_keyword_argument(&(CyCall){call->function, &name, 1}, 0, "path option",
											option_names);
	}
	return options;
}

/* Replaces an array with that of what a query finds in it. */
static Jsonb *
run_query(const CyJsonQuery *query, Jsonb *input, int depth)
{
	uint64 copies = query->copies == CY_ONCE_A_LEVEL ? depth : query->copies;
	MemoryContext caller = CurrentMemoryContext;
	MemoryContext scratch;
	Jsonb *found;

	if (copies * VARSIZE(input) > MAX_FOUND_SIZE)
		ereport(ERROR,
				(errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED), errmsg("JSON path could find too much"),
				 errdetail("The size of what a step reads, times its depth for \"..\" or the "
						   "count of its indexes, can be at most %d MB.",
						   (int) (MAX_FOUND_SIZE >> 20))));

	scratch = AllocSetContextCreate(caller, "cypher JSON query", ALLOCSET_DEFAULT_SIZES);
	MemoryContextSwitchTo(scratch);
	found = DatumGetJsonbP(DirectFunctionCall4(
		jsonb_path_query_array, JsonbPGetDatum(input),
		DirectFunctionCall1(jsonpath_in, CStringGetDatum(query->text)),
		DirectFunctionCall1(jsonb_in, CStringGetDatum("{}")), BoolGetDatum(false)));
	MemoryContextSwitchTo(caller);
	pfree(input);
	found = memcpy(palloc(VARSIZE(found)), found, VARSIZE(found));
	MemoryContextDelete(scratch);
	return found;
}

/* The list of what the server finds.  A float keeps its point in jsonb, so it comes back one. */
static CyValue
run_queries(const List *queries, CyValue root)
{
	StringInfoData text;
	Jsonb *found;

	if (root.size > MAX_SEARCHED_SIZE)
		ereport(ERROR,
				(errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED),
				 errmsg("JSON is too large to search with this path"),
				 errdetail("As a value, it can take at most %d MB.", MAX_SEARCHED_SIZE >> 20),
				 errhint("Read it without a path, and use subscripts.")));

	initStringInfo(&text);
	appendStringInfoChar(&text, '[');
	cy_print_json(&text, root);
	appendStringInfoChar(&text, ']');
	found = DatumGetJsonbP(DirectFunctionCall1(jsonb_in, CStringGetDatum(text.data)));
	for (int i = 0; i < list_length(queries); i++)
		found = run_query(list_nth(queries, i), found, cy_depth(root));

	resetStringInfo(&text);
	JsonbToCString(&text, &found->root, (int) VARSIZE(found));
	return cy_parse_literal(cy_string_from_server(text.data, text.len));
}

static void
append_members(CyListBuilder *results, const CyJsonPath *path, CyValue map, bool missing_is_null)
{
	CyItems entries = cy_items(map);
	CyItems names = cy_items(path->names);
	CyMapBuilder members;

	cy_map_start(&members);
	for (uint32 i = 0; i < names.count; i++)
	{
		int index = cy_map_find(&entries, cy_element(&names, i));

		if (index < 0 && !missing_is_null)
			continue;
		if (path->ending == CY_PATH_MEMBER)
			cy_list_append(results, cy_element_or_null(&entries, index));
		else
			cy_map_put(&members, cy_element(&names, i), cy_element_or_null(&entries, index));
	}
	if (path->ending == CY_PATH_MEMBERS)
		cy_list_append_built(results, cy_map_finish(&members));
}

static CyValue
apply_ending(const CyJsonPath *path, CyValue list, bool missing_is_null)
{
	CyItems found = cy_items(list);
	CyListBuilder results;

	if (path->ending == CY_PATH_VALUE)
		return list;
	cy_list_start(&results);
	for (uint32 i = 0; i < found.count; i++)
	{
		CyValue value = cy_element(&found, i);

		CHECK_FOR_INTERRUPTS();
		if (path->ending == CY_PATH_LENGTH)
			cy_list_append(&results,
						   cy_is(value, K_CONTAINER) ? cy_integer(cy_count(value)) : cy_null());
		else if (value.kind == CY_MAP)
			append_members(&results, path, value, missing_is_null);
	}
	return cy_list_finish(&results);
}

static CyValue
follow_path(const CyCall *call, Document document, CyValue text, int options)
{
	bool missing_is_null = options & 1 << DEFAULT_PATH_LEAF_TO_NULL;
	CyJsonPath path = cy_translate_json_path(call, text, missing_is_null);
	CyValue list;
	CyItems results;

	if (path.queries != NIL && document.has_nan_or_infinity)
		cy_refuse_argument(call, "JSON", "This path cannot search a text with NaN or Infinity.");
	list = path.queries == NIL ? cy_list_of(&document.value, 1)
							   : run_queries(path.queries, document.value);
	list = apply_ending(&path, list, missing_is_null);
	results = cy_items(list);

	if (path.is_definite && results.count == 0 && !(options & 1 << SUPPRESS_EXCEPTIONS))
		cy_refuse_argument(call, "JSON path", "It finds nothing.");
	if (path.is_definite && !(options & 1 << ALWAYS_RETURN_LIST))
		return cy_element_or_null(&results, 0);
	return list;
}

/* The server's jsonb functions free nothing, so the work has a memory context of its own. */
static CyValue
search(const CyCall *call, CyValue text, CyValue path, CyValue options)
{
	MemoryContext caller = CurrentMemoryContext;
	MemoryContext scratch;
	CyValue result;

	if (text.size == 0)
		return cy_null();
	if (cy_is_null(path) || path.size == 0)
		return read_document(text).value;

	scratch = AllocSetContextCreate(caller, "cypher JSON path", ALLOCSET_DEFAULT_SIZES);
	MemoryContextSwitchTo(scratch);
	result = follow_path(call, read_document(text), path, read_options(call, options));
	MemoryContextSwitchTo(caller);
	result = cy_copy(result);
	MemoryContextDelete(scratch);
	return result;
}

/* The result must be of the kinds that the function's row gives. */
static CyValue
read_json(const CyCall *call, CyValue text, const CyValue *path_and_options)
{
	CyValue result = search(call, text, path_and_options[0], path_and_options[1]);

	if (!cy_is(result, call->function->result | K_NULL))
		cy_error_kind(psprintf("the JSON for %s()", call->function->name), call->function->result,
					  CY_KIND_BIT(result.kind));
	return result;
}

CY_FUNCTION(cy_apoc_from_json)
{
	return read_json(call, call->args[0], &call->args[1]);
}

CY_FUNCTION(cy_apoc_json_property)
{
	CyValue text = cy_map_get(cy_properties(call->args[0]), call->args[1]);

	if (cy_is_null(text))
		return text;
	return read_json(call, cy_expect(text, K_STRING, "a property that holds JSON"), &call->args[2]);
}

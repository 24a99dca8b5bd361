/*
 * path_scanner.c
 *		The tokens of Jayway's JsonPath, and of the server's jsonpath.
 */
#include "postgres.h"

#include "functions/apoc_json/path_scanner.h"
#include "syntax/lexer.h"
#include "syntax/printer.h"
#include "syntax/quoted.h"
#include "value/utf8.h"

void
cy_path_refuse(const CyPathTranslator *translator, const char *reason)
{
	cy_refuse_argument(translator->call, "or unsupported JSON path",
					   psprintf("%s, at \"%s\".", reason,
								cy_string_for_message(cy_string(
									translator->next, translator->end - translator->next))));
}

static bool
looks_at(const CyPathTranslator *translator, const char *text)
{
	Size size = strlen(text);

	return (Size) (translator->end - translator->next) >= size &&
		   memcmp(translator->next, text, size) == 0;
}

bool
cy_path_accept(CyPathTranslator *translator, const char *text)
{
	if (!looks_at(translator, text))
		return false;
	translator->next += strlen(text);
	return true;
}

static void
skip_spaces(CyPathTranslator *translator)
{
	while (cy_path_accept(translator, " "))
		;
}

bool
cy_path_accept_token(CyPathTranslator *translator, const char *text)
{
	skip_spaces(translator);
	return cy_path_accept(translator, text);
}

void
cy_path_expect(CyPathTranslator *translator, const char *text)
{
	if (!cy_path_accept_token(translator, text))
		cy_path_refuse(translator, psprintf("Expected \"%s\"", text));
}

CyValue
cy_path_take_until(CyPathTranslator *translator, const char *stops)
{
	const char *start = translator->next;

	while (translator->next < translator->end && !strchr(stops, *translator->next))
		translator->next++;
	return cy_string(start, translator->next - start);
}

bool
cy_path_accept_string(CyPathTranslator *translator, CyValue *string)
{
	CyLexer lexer = {.source = translator->start, .end = translator->end};

	skip_spaces(translator);
	if (!looks_at(translator, "'") && !looks_at(translator, "\""))
		return false;
	lexer.token_start = translator->next;
	translator->next = cy_scan_quoted(&lexer, string);
	return true;
}

bool
cy_path_accept_index(CyPathTranslator *translator, int64 *index)
{
	bool is_negative = cy_path_accept_token(translator, "-");
	const char *digits = translator->next;

	for (*index = 0; translator->next < translator->end && cy_is_digit(*translator->next);)
		if ((*index = *index * 10 + (*translator->next++ - '0')) > PG_INT32_MAX)
			cy_path_refuse(translator, "The index is out of range");
	if (is_negative && translator->next == digits)
		cy_path_refuse(translator, "Expected an index");
	*index = is_negative ? -*index : *index;
	return translator->next > digits;
}

char *
cy_path_subscript(int64 index, int before)
{
	return index < 0 ? psprintf("last - " INT64_FORMAT, -index - 1 + before)
					 : psprintf(INT64_FORMAT, index - before);
}

char *
cy_path_constant(CyValue scalar)
{
	StringInfoData text;

	initStringInfo(&text);
	cy_print_json(&text, scalar);
	return text.data;
}

CyValue
cy_path_read_name(CyPathTranslator *translator, const char *stops)
{
	CyValue name = cy_path_take_until(translator, stops);

	if (name.size == 0)
		cy_path_refuse(translator, "Expected a name");
	return name;
}

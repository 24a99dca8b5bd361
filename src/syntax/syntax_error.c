/*
 * syntax_error.c
 *		Errors that point at a place in Cypher text.
 */
#include "postgres.h"

#include "syntax/lexer.h"
#include "value/utf8.h"

/* Clients print the whole of an expression beside their caret. */
#define LONGEST_QUOTED_SOURCE 2000

int
cy_lexer_position(const CyLexer *lexer, const char *place)
{
	return 1 + (int) cy_utf8_length(cy_source_text(lexer->source, place - lexer->source));
}

int
cy_errposition(const CyLexer *lexer, const char *place)
{
	const char *next = lexer->source;
	StringInfoData source;

	if (!lexer->is_expression || lexer->end - lexer->source > LONGEST_QUOTED_SOURCE)
		return 0;

	initStringInfo(&source);
	while (next < lexer->end)
	{
		if (!cy_append_server_character(&source, cy_utf8_next(&next)))
			appendStringInfoChar(&source, '?');
	}
	internalerrquery(source.data);
	return internalerrposition(cy_lexer_position(lexer, place));
}

/* For the mistake that everyone makes: v = 'Anne'. */
static char *
bare_text_hint(const CyLexer *lexer)
{
	CyValue source = cy_source_text(lexer->source, lexer->end - lexer->source);
	char *text = cy_string_for_message(source);

	/* These were meant as literals. */
	if (strpbrk(text, "[{(") || strchr("\"'", text[0]))
		return NULL;
	if (strpbrk(text, "\"'\\"))
		return pstrdup("A string needs quotes of its own; to_cypher makes one of any text.");
	return psprintf(
		"A string needs quotes of its own: write '\"%s\"', or '%s'::text as an operand.", text,
		text);
}

void
cy_syntax_error(const CyLexer *lexer, const char *place, const char *detail, const char *hint)
{
	int position = cy_lexer_position(lexer, place);

	if (lexer->is_expression)
		ereport(ERROR, (errcode(ERRCODE_SYNTAX_ERROR),
						errmsg("syntax error in Cypher expression at position %d", position),
						errdetail_internal("%s", detail), hint ? errhint("%s", hint) : 0,
						cy_errposition(lexer, place)));

	hint = bare_text_hint(lexer);
	ereport(ERROR, (errcode(ERRCODE_INVALID_TEXT_REPRESENTATION),
					errmsg("invalid input syntax for type cypher at position %d", position),
					errdetail_internal("%s", detail), hint ? errhint("%s", hint) : 0));
}

void
cy_error_expected(const CyLexer *lexer, const char *expected)
{
	CyValue token = cy_source_text(lexer->token_start, lexer->token_end - lexer->token_start);
	const char *found = lexer->token == CY_TOKEN_END
							? "the end of the text"
							: psprintf("\"%s\"", cy_string_for_message(token));

	/* Not a token of its own: INTEGER! = x is valid. */
	if (lexer->token == '!' && lexer->token_end < lexer->end && *lexer->token_end == '=')
		cy_syntax_error(lexer, lexer->token_start, "There is no operator !=.", "Write <> instead.");
	cy_syntax_error(lexer, lexer->token_start,
					psprintf("Expected %s, but found %s.", expected, found), NULL);
}

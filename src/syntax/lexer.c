/*
 * lexer.c
 *		Cuts Cypher text into tokens.
 */
#include "postgres.h"

#include <unicode/uchar.h>

#include "miscadmin.h"

#include "syntax/lexer.h"
#include "syntax/number.h"
#include "syntax/quoted.h"
#include "value/errors.h"
#include "value/names.h"
#include "value/utf8.h"

#define BYTE_ORDER_MARK 0xFEFF

static inline char
byte_at(const CyLexer *lexer, const char *place)
{
	return (char) (place < lexer->end ? *place : '\0');
}

/* The end of the comment that starts here. */
static const char *
skip_comment(const CyLexer *lexer, const char *start)
{
	for (const char *next = start + 2; next < lexer->end; next++)
	{
		if (start[1] == '/' && (*next == '\n' || *next == '\r'))
			return next;
		if (start[1] == '*' && *next == '*' && byte_at(lexer, next + 1) == '/')
			return next + 2;
	}
	if (start[1] == '*')
		cy_syntax_error(lexer, start, "The comment has no end.", NULL);
	return lexer->end;
}

static bool
is_wide_blank(const char *place)
{
	pg_wchar code = cy_utf8_next(&place);

	return code == BYTE_ORDER_MARK || u_isUWhiteSpace((UChar32) code);
}

static inline const char *
skip_blanks(const CyLexer *lexer, const char *next)
{
	while (next < lexer->end)
	{
		if (*next == ' ' || (*next >= '\t' && *next <= '\r'))
			next++;
		else if (*next == '/' &&
				 (byte_at(lexer, next + 1) == '/' || byte_at(lexer, next + 1) == '*'))
			next = skip_comment(lexer, next);
		else if (IS_HIGHBIT_SET(*next) && is_wide_blank(next))
			next += cy_utf8_width(*next);
		else
			break;
	}
	return next;
}

static bool
is_wide_name_character(const char *place, bool first)
{
	return u_hasBinaryProperty((UChar32) cy_utf8_next(&place),
							   first ? UCHAR_ID_START : UCHAR_ID_CONTINUE);
}

/* The end of the name that starts here; the same place if none does. */
static inline const char *
skip_name(const CyLexer *lexer, const char *start)
{
	const char *next = start;

	while (next < lexer->end)
	{
		if (cy_is_name_byte(*next) || (*next == '$' && next > start))
			next++;
		else if (IS_HIGHBIT_SET(*next) && is_wide_name_character(next, next == start))
			next += cy_utf8_width(*next);
		else
			break;
	}
	return next;
}

static int
two_character_token(const CyLexer *lexer, char first, char second)
{
	switch (first)
	{
		case '<':
			return second == '>' ? CY_TOKEN_NOT_EQUAL : second == '=' ? CY_TOKEN_LESS_EQUAL : 0;
		case '>':
			return second == '=' ? CY_TOKEN_GREATER_EQUAL : 0;
		case '=':
			if (second == '>' || second == '<')
				cy_syntax_error(lexer, lexer->token_start,
								psprintf("There is no operator =%c.", second),
								psprintf("Write %c= instead.", second));
			return second == '~' ? CY_TOKEN_MATCHES : 0;
		case '.':
			return second == '.' ? CY_TOKEN_DOTS : 0;
		case ':':
			return second == ':' ? CY_TOKEN_COLONS : 0;
		case '|':
			return second == '|' ? CY_TOKEN_BARS : 0;
		default:
			return 0;
	}
}

static inline void
set_token(CyLexer *lexer, int token, const char *end)
{
	lexer->token = token;
	lexer->token_end = end;
}

static inline bool
at_interpolation(const CyLexer *lexer, const char *start)
{
	return lexer->is_expression && cy_ascii_lower(*start) == 's' &&
		   (byte_at(lexer, start + 1) == '"' || byte_at(lexer, start + 1) == '\'');
}

/* The end of the s"..." that starts here.  Only tokens tell where an expression in it ends. */
static pg_noinline const char *
skip_interpolation(const CyLexer *lexer, const char *start)
{
	CyLexer inner = *lexer;
	const char *next = start + 2;

	inner.is_skimming = true;
	cy_lexer_descend(&inner);
	while (*(next = cy_scan_interpolated_text(&inner, start, next, NULL)) == '{')
	{
		inner.token_end = next + 1;
		for (int braces = 1; braces > 0; braces += (inner.token == '{') - (inner.token == '}'))
		{
			CHECK_FOR_INTERRUPTS();
			cy_lexer_advance(&inner);
			if (inner.token == CY_TOKEN_END)
				cy_syntax_error(lexer, next, "The closing } is missing.", "Write \\{ for a brace.");
		}
		next = inner.token_end;
	}
	return next + 1;
}

void
cy_lexer_advance(CyLexer *lexer)
{
	const char *start = skip_blanks(lexer, lexer->token_end);
	const char *name_end;
	char first = byte_at(lexer, start);
	int pair;

	lexer->previous_end = lexer->token_end;
	lexer->token_start = start;

	if (start == lexer->end)
		set_token(lexer, CY_TOKEN_END, start);
	else if (first == '"' || first == '\'' || first == '`')
		set_token(lexer, first == '`' ? CY_TOKEN_QUOTED_NAME : CY_TOKEN_STRING,
				  cy_scan_quoted(lexer, &lexer->text));
	else if (cy_is_digit(first) || (first == '.' && cy_is_digit(byte_at(lexer, start + 1))))
		set_token(lexer, CY_TOKEN_NUMBER, cy_scan_number(start, lexer->end));
	else if (at_interpolation(lexer, start))
		set_token(lexer, CY_TOKEN_INTERPOLATION, skip_interpolation(lexer, start));
	else if ((name_end = skip_name(lexer, start)) > start)
	{
		lexer->text = cy_string(start, name_end - start);
		set_token(lexer, CY_TOKEN_NAME, name_end);
	}
	else if (IS_HIGHBIT_SET(first))
		set_token(lexer, CY_TOKEN_INVALID, start + cy_utf8_width(first));
	else if ((pair = two_character_token(lexer, first, byte_at(lexer, start + 1))) != 0)
		set_token(lexer, pair, start + 2);
	else
		set_token(lexer, (uint8) first, start + 1);
}

void
cy_lexer_start(CyLexer *lexer, CyValue source, bool is_expression)
{
	*lexer = (CyLexer){.source = source.body,
					   .end = source.body + source.size,
					   .is_expression = is_expression,
					   .token_end = source.body};
	cy_lexer_advance(lexer);
}

CyLexer
cy_lexer_peek(const CyLexer *lexer)
{
	CyLexer ahead = *lexer;

	cy_lexer_advance(&ahead);
	return ahead;
}

bool
cy_lexer_at_keyword(const CyLexer *lexer, const char *keyword)
{
	return lexer->token == CY_TOKEN_NAME && cy_is_name(lexer->text, keyword);
}

bool
cy_lexer_accept_keyword(CyLexer *lexer, const char *keyword)
{
	return cy_lexer_at_keyword(lexer, keyword) && cy_lexer_accept(lexer, CY_TOKEN_NAME);
}

void
cy_lexer_expect(CyLexer *lexer, char punctuation)
{
	if (!cy_lexer_accept(lexer, punctuation))
		cy_error_expected(lexer, psprintf("\"%c\"", punctuation));
}

void
cy_lexer_expect_keyword(CyLexer *lexer, const char *keyword)
{
	if (!cy_lexer_accept_keyword(lexer, keyword))
		cy_error_expected(lexer, keyword);
}

CyValue
cy_lexer_expect_name(CyLexer *lexer)
{
	CyValue name = lexer->text;

	if (!cy_lexer_at_name(lexer))
		cy_error_expected(lexer, "a name");
	cy_lexer_advance(lexer);
	return name;
}

bool
cy_lexer_accept_scalar(CyLexer *lexer, CyValue *value)
{
	if (lexer->token == CY_TOKEN_NUMBER)
	{
		*value = cy_lexer_take_number(lexer, false);
		return true;
	}

	if (lexer->token == CY_TOKEN_STRING)
		*value = lexer->text;
	else if (cy_lexer_at_keyword(lexer, "true"))
		*value = cy_boolean(true);
	else if (cy_lexer_at_keyword(lexer, "false"))
		*value = cy_boolean(false);
	else if (cy_lexer_at_keyword(lexer, "null"))
		*value = cy_null();
	else if (cy_lexer_at_keyword(lexer, "NaN"))
		*value = cy_float(NAN);
	else if (cy_lexer_at_keyword(lexer, "Infinity") || cy_lexer_at_keyword(lexer, "Inf"))
		*value = cy_float(INFINITY);
	else
		return false;
	cy_lexer_advance(lexer);
	return true;
}

CyValue
cy_lexer_take_number(CyLexer *lexer, bool negative)
{
	CyValue number = cy_read_number(lexer, negative);

	cy_lexer_advance(lexer);
	return number;
}

void
cy_lexer_descend(CyLexer *lexer)
{
	check_stack_depth();

	/* One more for the whole expression, or for the map of a point at the deepest level. */
	if (++lexer->depth <= CY_MAX_DEPTH + 1)
		return;
	if (!lexer->is_expression)
		cy_error_too_deep();
	ereport(ERROR, (errcode(ERRCODE_STATEMENT_TOO_COMPLEX),
					errmsg("Cypher expression is nested too deeply"),
					errdetail("An expression can nest at most %d levels deep.", CY_MAX_DEPTH)));
}

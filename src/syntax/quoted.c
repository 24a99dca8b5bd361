/*
 * quoted.c
 *		Strings and names in quotes.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "syntax/number.h"
#include "syntax/quoted.h"
#include "value/utf8.h"

#define UNICODE_ESCAPE_SIZE 6

/* The code of the \uXXXX at this place, or -1. */
static int
code_unit(const char *escape, const char *end)
{
	int code = 0;

	if (end - escape < UNICODE_ESCAPE_SIZE || escape[0] != '\\' || escape[1] != 'u')
		return -1;
	for (int i = 2; i < UNICODE_ESCAPE_SIZE; i++)
	{
		if (cy_digit_value(escape[i]) >= 16)
			return -1;
		code = code * 16 + cy_digit_value(escape[i]);
	}
	return code;
}

static const char *
read_unicode_escape(const CyLexer *lexer, const char *escape, const char *end, StringInfo out)
{
	const char *next = escape + UNICODE_ESCAPE_SIZE;
	int code = code_unit(escape, end);

	if (code < 0)
		cy_syntax_error(lexer, escape, "\\u must be followed by four hexadecimal digits.", NULL);
	if (is_utf16_surrogate_first(code) && is_utf16_surrogate_second(code_unit(next, end)))
	{
		code = (int) surrogate_pair_to_codepoint(code, code_unit(next, end));
		next += UNICODE_ESCAPE_SIZE;
	}
	else if (is_utf16_surrogate_first(code) || is_utf16_surrogate_second(code))
		cy_syntax_error(lexer, escape, "A Unicode surrogate must be one of a pair.", NULL);
	cy_utf8_append(out, code);
	return next;
}

/* An unknown escape stays as it is written, so that '\d+' is a pattern. */
static void
read_letter_escape(char letter, bool is_interpolated, StringInfo out)
{
	const char *known = letter != '\0' ? strchr(CY_ESCAPE_LETTERS, letter) : NULL;

	if (known)
		letter = CY_ESCAPED_CHARACTERS[known - CY_ESCAPE_LETTERS];
	else if (letter != '\'' && letter != '/' &&
			 !(is_interpolated && (letter == '{' || letter == '}')))
		appendStringInfoChar(out, '\\');
	appendStringInfoChar(out, letter);
}

static CyValue
unescape(const CyLexer *lexer, char quote, bool is_interpolated, const char *next, const char *end)
{
	/* Escapes only shrink. */
	StringInfoData out = {.data = palloc(end - next + 1), .maxlen = (int) (end - next + 1)};

	while (next < end)
	{
		CHECK_FOR_INTERRUPTS();
		if (*next == '\\' && next[1] == 'u')
			next = read_unicode_escape(lexer, next, end, &out);
		else if (*next == '\\' && quote != '`')
		{
			read_letter_escape(next[1], is_interpolated, &out);
			next += 2;
		}
		else
		{
			appendStringInfoCharMacro(&out, *next);
			next += *next == quote ? 2 : 1;
		}
	}
	return cy_string(out.data, out.len);
}

const char *
cy_scan_quoted(const CyLexer *lexer, CyValue *text)
{
	char quote = *lexer->token_start;
	const char *start = lexer->token_start + 1;
	bool has_escape = false;

	for (const char *next = start; next < lexer->end; next++)
	{
		bool has_more;

		if (likely(*next != quote && *next != '\\'))
			continue;

		/* A name doubles its backticks, and its only escape is \u. */
		has_more = next + 1 < lexer->end;
		if (*next == quote && !(quote == '`' && has_more && next[1] == '`'))
		{
			*text = has_escape ? unescape(lexer, quote, false, start, next)
							   : cy_string(start, next - start);
			return next + 1;
		}
		has_escape = !lexer->is_skimming;
		if (has_more && (quote != '`' || *next == '`'))
			next++;
	}
	cy_syntax_error(lexer, lexer->token_start, psprintf("The closing %c is missing.", quote), NULL);
}

const char *
cy_scan_interpolated_text(const CyLexer *lexer, const char *start, const char *from, CyValue *text)
{
	char quote = start[1];

	for (const char *next = from; next < lexer->end; next++)
	{
		if (*next == '}')
			cy_syntax_error(lexer, next, "This } closes no expression.", "Write \\} for a brace.");
		if (*next == quote || *next == '{')
		{
			if (text != NULL)
				*text = unescape(lexer, quote, true, from, next);
			return next;
		}
		next += *next == '\\' && next + 1 < lexer->end;
	}
	cy_syntax_error(lexer, start, psprintf("The closing %c is missing.", quote), NULL);
}

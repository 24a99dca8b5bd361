/*
 * lexer.h
 *		The tokens of Cypher, for both type input and expressions.
 */
#ifndef CYPHER_LEXER_H
#define CYPHER_LEXER_H

#include "value/value.h"

/* The characters that output escapes with a letter, and those letters. */
#define CY_ESCAPED_CHARACTERS "\"\\\b\f\n\r\t"
#define CY_ESCAPE_LETTERS "\"\\bfnrt"

/* A token of one punctuation character has that character as its type. */
typedef enum CyTokenType
{
	CY_TOKEN_END = 256,
	CY_TOKEN_NAME,
	CY_TOKEN_QUOTED_NAME,
	CY_TOKEN_STRING,
	CY_TOKEN_INTERPOLATION, /* s"...", with all the expressions in it */
	CY_TOKEN_NUMBER,
	CY_TOKEN_NOT_EQUAL,		/* <> */
	CY_TOKEN_LESS_EQUAL,	/* <= */
	CY_TOKEN_GREATER_EQUAL, /* >= */
	CY_TOKEN_MATCHES,		/* =~ */
	CY_TOKEN_DOTS,			/* .. */
	CY_TOKEN_COLONS,		/* :: */
	CY_TOKEN_BARS,			/* || */
	CY_TOKEN_INVALID
} CyTokenType;

/* Holds one token of look-ahead.  A copy can look further. */
typedef struct CyLexer
{
	const char *source;
	const char *end;
	bool is_expression; /* or type input; picks the errors */
	bool is_skimming;	/* a look far ahead, which needs no token's text */
	int depth;

	int token;
	const char *token_start;
	const char *token_end;
	const char *previous_end;
	CyValue text; /* of a name or a string, with its escapes undone */
} CyLexer;

static inline bool
cy_is_digit(char byte)
{
	return byte >= '0' && byte <= '9';
}

static inline bool
cy_is_name_byte(char byte)
{
	return ((byte | 0x20) >= 'a' && (byte | 0x20) <= 'z') || cy_is_digit(byte) || byte == '_';
}

/* Tokens borrow from the source, which is a string. */
extern void cy_lexer_start(CyLexer *lexer, CyValue source, bool is_expression);
extern void cy_lexer_advance(CyLexer *lexer);

/* The lexer as it will be after this token. */
extern CyLexer cy_lexer_peek(const CyLexer *lexer);

static inline bool
cy_lexer_accept(CyLexer *lexer, int token)
{
	if (lexer->token != token)
		return false;
	cy_lexer_advance(lexer);
	return true;
}

static inline bool
cy_lexer_at_name(const CyLexer *lexer)
{
	return lexer->token == CY_TOKEN_NAME || lexer->token == CY_TOKEN_QUOTED_NAME;
}

/* Keywords match in any letter case. */
extern bool cy_lexer_at_keyword(const CyLexer *lexer, const char *keyword);
extern bool cy_lexer_accept_keyword(CyLexer *lexer, const char *keyword);

extern void cy_lexer_expect(CyLexer *lexer, char punctuation);
extern void cy_lexer_expect_keyword(CyLexer *lexer, const char *keyword);
extern CyValue cy_lexer_expect_name(CyLexer *lexer);

/* Takes a string, a number, true, false, null, NaN or Infinity, if one is next. */
extern bool cy_lexer_accept_scalar(CyLexer *lexer, CyValue *value);

/* Takes the number token.  The sign comes first, as the smallest integer has no positive twin. */
extern CyValue cy_lexer_take_number(CyLexer *lexer, bool negative);

/* Bracket each level of a recursive descent. */
extern void cy_lexer_descend(CyLexer *lexer);

static inline void
cy_lexer_ascend(CyLexer *lexer)
{
	lexer->depth--;
}

/* The number of the character at this place, from 1. */
extern int cy_lexer_position(const CyLexer *lexer, const char *place);

/* For ereport: points at a place in the source. */
extern int cy_errposition(const CyLexer *lexer, const char *place);

/* 22P02 or 42601.  The hint may be NULL. */
pg_noreturn extern void cy_syntax_error(const CyLexer *lexer, const char *place, const char *detail,
										const char *hint);

/* A syntax error at the current token. */
pg_noreturn extern void cy_error_expected(const CyLexer *lexer, const char *expected);

#endif /* CYPHER_LEXER_H */

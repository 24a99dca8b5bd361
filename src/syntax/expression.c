/*
 * expression.c
 *		The entry to the expression parser, and its nodes.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "syntax/parser.h"

/* No name in valid UTF-8 can collide with it. */
#define SUBJECT_NAME "\xFF"

CyExpr *
cy_make_expr(const CyParser *parser, CyExprType type, const char *start, List *args)
{
	CyExpr *expr = palloc(sizeof(CyExpr));

	CHECK_FOR_INTERRUPTS();
	*expr = (CyExpr){.type = type,
					 .start = start,
					 .end = Max(start, parser->lexer->previous_end),
					 .args = args,
					 .value = cy_null()};
	return expr;
}

CyExpr *
cy_make_literal(const CyParser *parser, CyValue value, const char *start)
{
	CyExpr *literal = cy_make_expr(parser, CY_EXPR_LITERAL, start, NIL);

	literal->value = value;
	return literal;
}

CyExpr *
cy_make_let(const CyParser *parser, CyExpr *subject, CyExpr *body)
{
	CyExpr *let = cy_make_expr(parser, CY_EXPR_LET, subject->start, list_make2(subject, body));

	let->value = cy_cstring(SUBJECT_NAME);
	return let;
}

CyExpr *
cy_make_subject(const CyParser *parser)
{
	CyExpr *subject = cy_make_expr(parser, CY_EXPR_VARIABLE, parser->lexer->token_start, NIL);

	subject->value = cy_cstring(SUBJECT_NAME);
	return subject;
}

void
cy_error_unsupported(const CyLexer *lexer, const char *place, const char *what, const char *hint)
{
	ereport(ERROR, (errcode(ERRCODE_SYNTAX_ERROR),
					errmsg("%s at position %d is not supported in a Cypher expression", what,
						   cy_lexer_position(lexer, place)),
					errhint("%s", hint), cy_errposition(lexer, place)));
}

CyExpr *
cy_parse_expression(CyLexer *lexer)
{
	CyParser parser = {.lexer = lexer};
	CyExpr *expr;

	if (lexer->end - lexer->source > CY_MAX_EXPRESSION_SIZE)
		ereport(ERROR,
				(errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED), errmsg("Cypher expression is too long"),
				 errdetail("An expression can take at most %d MB.", CY_MAX_EXPRESSION_SIZE >> 20),
				 errhint("Pass large values as variables.")));

	expr = cy_parse_full(&parser);
	if (lexer->token != CY_TOKEN_END)
		cy_error_expected(lexer, "an operator or the end of the text");
	return expr;
}

/*
 * parser.h
 *		What the files of the expression parser share.
 */
#ifndef CYPHER_PARSER_H
#define CYPHER_PARSER_H

#include "syntax/expression.h"

typedef struct CyParser
{
	CyLexer *lexer;

	/* The | that opens the result of the loop being read, and so is no part of a label or type. */
	const char *result_bar;
} CyParser;

/* A node whose text runs from start to the last token taken. */
extern CyExpr *cy_make_expr(const CyParser *parser, CyExprType type, const char *start, List *args);
extern CyExpr *cy_make_literal(const CyParser *parser, CyValue value, const char *start);

/* Binds the subject for a body that reads it through cy_make_subject. */
extern CyExpr *cy_make_let(const CyParser *parser, CyExpr *subject, CyExpr *body);
extern CyExpr *cy_make_subject(const CyParser *parser);

/* parse_operators.c */
extern CyExpr *cy_parse_full(CyParser *parser);
extern CyExpr *cy_parse_case_test(CyParser *parser);

/* parse_atoms.c */
extern CyExpr *cy_parse_atom(CyParser *parser);
extern CyExpr *cy_parse_name(CyParser *parser, CyExprType type);

/* parse_calls.c: NULL unless a call comes next. */
extern CyExpr *cy_parse_call(CyParser *parser);
extern CyExpr *cy_make_call(const CyParser *parser, const char *name, const char *start,
							List *args);
extern const char *cy_accept_normal_form(CyLexer *lexer);

/* parse_loops.c: NULL unless such a loop comes next.  The opening bracket has been taken. */
extern CyExpr *cy_parse_comprehension(CyParser *parser, const char *start);
extern CyExpr *cy_parse_loop_call(CyParser *parser, CyValue name, const char *start);

/* parse_types.c */
extern CyType *cy_parse_type(CyParser *parser);

/* parse_labels.c: the labels are next.  Colons can join them only after a colon. */
extern bool cy_at_labels(const CyLexer *lexer);
extern CyExpr *cy_parse_label_test(CyParser *parser, CyExpr *subject, bool takes_colons);

#endif /* CYPHER_PARSER_H */

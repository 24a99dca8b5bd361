/*
 * parse_labels.c
 *		Label expressions: n:A:B, n:A&(B|!C), n:%, n:$any(list).
 */
#include "postgres.h"

#include "syntax/parser.h"

static CyExpr *parse_alternatives(CyParser *parser, bool takes_colons);

static CyExpr *
make_logic(const CyParser *parser, CyExprType type, List *operands)
{
	return cy_make_expr(parser, type, parser->lexer->token_start, operands);
}

/* $(labels), $all(labels) or $any(labels); the dollar sign has been taken. */
static CyExpr *
parse_dynamic_label(CyParser *parser)
{
	CyLexer *lexer = parser->lexer;
	CyQuantifier quantifier = cy_lexer_accept_keyword(lexer, "ANY") ? CY_ANY : CY_ALL;
	CyExpr *labels;
	CyExpr *test;

	if (quantifier == CY_ALL)
		cy_lexer_accept_keyword(lexer, "ALL");
	cy_lexer_expect(lexer, '(');
	labels = cy_parse_full(parser);
	cy_lexer_expect(lexer, ')');
	test =
		make_logic(parser, CY_EXPR_HAS_DYNAMIC_LABELS, list_make2(cy_make_subject(parser), labels));
	test->option = quantifier;
	return test;
}

static CyExpr *
parse_label(CyParser *parser, bool takes_colons)
{
	CyLexer *lexer = parser->lexer;
	CyExpr *test;

	cy_lexer_descend(lexer);
	if (cy_lexer_accept(lexer, '!'))
		test = make_logic(parser, CY_EXPR_NOT, list_make1(parse_label(parser, takes_colons)));
	else if (cy_lexer_accept(lexer, '('))
	{
		test = parse_alternatives(parser, takes_colons);
		cy_lexer_expect(lexer, ')');
	}
	else if (cy_lexer_accept(lexer, '$'))
		test = parse_dynamic_label(parser);
	else
	{
		test = make_logic(parser, CY_EXPR_HAS_LABEL, list_make1(cy_make_subject(parser)));
		if (!cy_lexer_accept(lexer, '%'))
			test->value = cy_lexer_expect_name(lexer);
	}
	cy_lexer_ascend(lexer);
	return test;
}

static CyExpr *
parse_conjunction(CyParser *parser, bool takes_colons)
{
	List *labels = list_make1(parse_label(parser, takes_colons));

	while (cy_lexer_accept(parser->lexer, '&') ||
		   (takes_colons && cy_lexer_accept(parser->lexer, ':')))
		labels = lappend(labels, parse_label(parser, takes_colons));
	return make_logic(parser, CY_EXPR_AND, labels);
}

static CyExpr *
parse_alternatives(CyParser *parser, bool takes_colons)
{
	List *alternatives = list_make1(parse_conjunction(parser, takes_colons));

	while (parser->lexer->token_start != parser->result_bar && cy_lexer_accept(parser->lexer, '|'))
		alternatives = lappend(alternatives, parse_conjunction(parser, takes_colons));
	return make_logic(parser, CY_EXPR_OR, alternatives);
}

bool
cy_at_labels(const CyLexer *lexer)
{
	return cy_lexer_at_name(lexer) || lexer->token == '!' || lexer->token == '(' ||
		   lexer->token == '%' || lexer->token == '$';
}

CyExpr *
cy_parse_label_test(CyParser *parser, CyExpr *subject, bool takes_colons)
{
	return cy_make_let(parser, subject, parse_alternatives(parser, takes_colons));
}

/*
 * parse_operators.c
 *		Cypher's operators, a function for each level of precedence, from the tightest.
 */
#include "postgres.h"

#include "semantics/access.h"
#include "semantics/relations.h"
#include "syntax/parser.h"
#include "value/names.h"

#define NO_RELATION (-1)

typedef enum ArithmeticLevel
{
	ADDITIVE,
	MULTIPLICATIVE,
	POWER,
	NOT_ARITHMETIC
} ArithmeticLevel;

/* [index] or [from..to]; the bracket has been taken. */
static CyExpr *
parse_brackets(CyParser *parser, CyExpr *subject)
{
	CyLexer *lexer = parser->lexer;
	bool has_from = lexer->token != CY_TOKEN_DOTS;
	List *args =
		list_make2(subject, has_from ? cy_parse_full(parser)
									 : cy_make_literal(parser, CY_SLICE_START, lexer->token_start));

	if (cy_lexer_accept(lexer, CY_TOKEN_DOTS))
		args = lappend(args, has_from && lexer->token == ']'
								 ? cy_make_literal(parser, CY_SLICE_END, lexer->token_start)
								 : cy_parse_full(parser));
	cy_lexer_expect(lexer, ']');
	return cy_make_expr(parser, list_length(args) == 2 ? CY_EXPR_SUBSCRIPT : CY_EXPR_SLICE,
						subject->start, args);
}

static CyExpr *
parse_postfix(CyParser *parser)
{
	CyLexer *lexer = parser->lexer;
	CyExpr *expr = cy_parse_atom(parser);

	for (;;)
	{
		if (cy_lexer_accept(lexer, '.'))
		{
			CyValue key = cy_lexer_expect_name(lexer);

			expr = cy_make_expr(parser, CY_EXPR_SUBSCRIPT, expr->start,
								list_make2(expr, cy_make_literal(parser, key, lexer->token_start)));
		}
		else if (cy_lexer_accept(lexer, '['))
			expr = parse_brackets(parser, expr);
		else if (cy_lexer_accept(lexer, ':'))
			expr = cy_parse_label_test(parser, expr, true);
		else
			return expr;
	}
}

/* The rest of a prefix operator's expression; the operator has been taken. */
static CyExpr *
parse_prefixed(CyParser *parser, CyExprType type, const char *start,
			   CyExpr *(*operand)(CyParser *) )
{
	List *args;

	cy_lexer_descend(parser->lexer);
	args = list_make1(operand(parser));
	cy_lexer_ascend(parser->lexer);
	return cy_make_expr(parser, type, start, args);
}

static CyExpr *
parse_signed(CyParser *parser)
{
	CyLexer *lexer = parser->lexer;
	const char *start = lexer->token_start;

	if (cy_lexer_accept(lexer, '+'))
		return parse_prefixed(parser, CY_EXPR_PLUS, start, parse_signed);
	if (!cy_lexer_accept(lexer, '-'))
		return parse_postfix(parser);
	if (lexer->token == CY_TOKEN_NUMBER)
		return cy_make_literal(parser, cy_lexer_take_number(lexer, true), start);
	return parse_prefixed(parser, CY_EXPR_MINUS, start, parse_signed);
}

static ArithmeticLevel
arithmetic_level(int token)
{
	if (token == '+' || token == '-' || token == CY_TOKEN_BARS)
		return ADDITIVE;
	if (token == '*' || token == '/' || token == '%')
		return MULTIPLICATIVE;
	return token == '^' ? POWER : NOT_ARITHMETIC;
}

static CyExpr *
make_chain(const CyParser *parser, CyExprType type, List *operands, List *operators)
{
	CyExpr *first = linitial(operands);
	CyExpr *chain;

	if (list_length(operands) == 1)
	{
		list_free(operands);
		return first;
	}
	chain = cy_make_expr(parser, type, first->start, operands);
	chain->operators = operators;
	return chain;
}

static CyExpr *
parse_arithmetic(CyParser *parser, ArithmeticLevel level)
{
	List *operands = NIL;
	List *operators = NIL;

	for (;;)
	{
		operands = lappend(operands, level == POWER ? parse_signed(parser)
													: parse_arithmetic(parser, level + 1));
		if (arithmetic_level(parser->lexer->token) != level)
			return make_chain(parser, CY_EXPR_ARITHMETIC, operands, operators);
		operators = lappend_int(operators, parser->lexer->token);
		cy_lexer_advance(parser->lexer);
	}
}

static CyExpr *
parse_type_test(CyParser *parser, CyExpr *subject)
{
	CyType *type = cy_parse_type(parser);
	CyExpr *test = cy_make_expr(parser, CY_EXPR_IS_TYPED, subject->start, list_make1(subject));

	test->tested_type = type;
	return test;
}

/* Takes [form] NORMALIZED and returns the form; else NULL, as NFC alone is a label. */
static pg_noinline const char *
accept_normalized(CyLexer *lexer)
{
	CyLexer ahead = *lexer;
	const char *form = cy_accept_normal_form(&ahead);

	if (!cy_lexer_accept_keyword(&ahead, "NORMALIZED"))
		return NULL;
	*lexer = ahead;
	return form ? form : "NFC";
}

/* With no label after it, LABELED is itself the label. */
static pg_noinline void
skip_labeled(CyLexer *lexer)
{
	CyLexer ahead = *lexer;

	if (cy_lexer_accept_keyword(&ahead, "LABELED") && cy_at_labels(&ahead))
		*lexer = ahead;
}

/* What follows IS or IS NOT. */
static CyExpr *
parse_is_test(CyParser *parser, CyExpr *subject)
{
	CyLexer *lexer = parser->lexer;
	const char *form;

	if (cy_lexer_accept_keyword(lexer, "NULL"))
		return cy_make_expr(parser, CY_EXPR_IS_NULL, subject->start, list_make1(subject));
	if (cy_lexer_accept(lexer, CY_TOKEN_COLONS) || cy_lexer_accept_keyword(lexer, "TYPED"))
		return parse_type_test(parser, subject);

	if ((form = accept_normalized(lexer)) != NULL)
		return cy_make_call(
			parser, "isNormalized", subject->start,
			list_make2(subject, cy_make_literal(parser, cy_cstring(form), lexer->token_start)));
	if (!cy_at_labels(lexer))
		cy_error_expected(lexer, "NULL, ::, TYPED, NORMALIZED or a label");
	skip_labeled(lexer);
	return cy_parse_label_test(parser, subject, false);
}

/* The type of the binary predicate whose operator was next and is now taken, or CY_EXPR_LITERAL. */
static CyExprType
accept_binary_predicate(CyLexer *lexer)
{
	bool starts = cy_lexer_at_keyword(lexer, "STARTS");

	if (starts || cy_lexer_at_keyword(lexer, "ENDS"))
	{
		cy_lexer_advance(lexer);
		cy_lexer_expect_keyword(lexer, "WITH");
		return starts ? CY_EXPR_STARTS_WITH : CY_EXPR_ENDS_WITH;
	}
	if (cy_lexer_accept_keyword(lexer, "CONTAINS"))
		return CY_EXPR_CONTAINS;
	if (cy_lexer_accept_keyword(lexer, "IN"))
		return CY_EXPR_IN;
	return cy_lexer_accept(lexer, CY_TOKEN_MATCHES) ? CY_EXPR_MATCHES : CY_EXPR_LITERAL;
}

/* The subject itself if no predicate follows it. */
static CyExpr *
parse_predicate_on(CyParser *parser, CyExpr *subject)
{
	CyLexer *lexer = parser->lexer;
	CyExprType type;
	List *args;

	if (cy_lexer_accept(lexer, CY_TOKEN_COLONS))
		return parse_type_test(parser, subject);
	if (cy_lexer_accept_keyword(lexer, "IS"))
	{
		if (!cy_lexer_accept_keyword(lexer, "NOT"))
			return parse_is_test(parser, subject);
		type = CY_EXPR_NOT;
		args = list_make1(parse_is_test(parser, subject));
		/* The text, with its NOT, belongs to the outer node alone. */
		((CyExpr *) linitial(args))->end = subject->start;
	}
	else if ((type = accept_binary_predicate(lexer)) != CY_EXPR_LITERAL)
		args = list_make2(subject, parse_arithmetic(parser, ADDITIVE));
	else
		return subject;
	return cy_make_expr(parser, type, subject->start, args);
}

static CyExpr *
parse_predicate(CyParser *parser)
{
	return parse_predicate_on(parser, parse_arithmetic(parser, ADDITIVE));
}

static int
accept_relation(CyLexer *lexer)
{
	static const int tokens[] = {[CY_EQ] = '=', [CY_NE] = CY_TOKEN_NOT_EQUAL,
								 [CY_LT] = '<', [CY_LE] = CY_TOKEN_LESS_EQUAL,
								 [CY_GT] = '>', [CY_GE] = CY_TOKEN_GREATER_EQUAL};

	for (int relation = CY_EQ; relation <= CY_GE; relation++)
	{
		if (cy_lexer_accept(lexer, tokens[relation]))
			return relation;
	}
	return NO_RELATION;
}

static CyExpr *
parse_comparison(CyParser *parser)
{
	List *operands = list_make1(parse_predicate(parser));
	List *relations = NIL;
	int relation;

	while ((relation = accept_relation(parser->lexer)) != NO_RELATION)
	{
		relations = lappend_int(relations, relation);
		operands = lappend(operands, parse_predicate(parser));
	}
	return make_chain(parser, CY_EXPR_COMPARISON, operands, relations);
}

static CyExpr *
parse_negation(CyParser *parser)
{
	const char *start = parser->lexer->token_start;

	if (cy_lexer_accept_keyword(parser->lexer, "NOT"))
		return parse_prefixed(parser, CY_EXPR_NOT, start, parse_negation);
	return parse_comparison(parser);
}

static CyExpr *
parse_logic(CyParser *parser, CyExprType type)
{
	const char *keyword = type == CY_EXPR_OR ? "OR" : type == CY_EXPR_XOR ? "XOR" : "AND";
	List *operands = NIL;

	do
	{
		operands = lappend(
			operands, type == CY_EXPR_AND
						  ? parse_negation(parser)
						  : parse_logic(parser, type == CY_EXPR_OR ? CY_EXPR_XOR : CY_EXPR_AND));
	} while (cy_lexer_accept_keyword(parser->lexer, keyword));
	return make_chain(parser, type, operands, NIL);
}

CyExpr *
cy_parse_full(CyParser *parser)
{
	CyExpr *expr;

	cy_lexer_descend(parser->lexer);
	expr = parse_logic(parser, CY_EXPR_OR);
	cy_lexer_ascend(parser->lexer);
	return expr;
}

/* Whether this token starts an operand, rather than going on from a variable before it. */
static bool
at_operand(const CyLexer *lexer)
{
	static const char *const continuations[] = {"THEN", "AND",		"OR",	  "XOR", "IS",
												"IN",	"CONTAINS", "STARTS", "ENDS"};
	CyLexer ahead;

	if (lexer->token < CY_TOKEN_END)
		return lexer->token != 0 && strchr("([{$+-", lexer->token) != NULL;
	if (lexer->token != CY_TOKEN_NAME)
		return lexer->token == CY_TOKEN_QUOTED_NAME || lexer->token == CY_TOKEN_STRING ||
			   lexer->token == CY_TOKEN_INTERPOLATION || lexer->token == CY_TOKEN_NUMBER;
	if (cy_name_index(lexer->text, continuations, lengthof(continuations)) < 0)
		return true;
	ahead = cy_lexer_peek(lexer);
	return ahead.token == ',' || cy_lexer_at_keyword(&ahead, "THEN");
}

/* The words that start a predicate can be variables here, if nothing of their own follows. */
static pg_noinline bool
at_case_predicate(const CyLexer *lexer)
{
	CyLexer ahead;

	if (lexer->token != CY_TOKEN_NAME)
		return lexer->token == CY_TOKEN_MATCHES || lexer->token == CY_TOKEN_COLONS;
	ahead = cy_lexer_peek(lexer);
	if (cy_lexer_at_keyword(lexer, "IS"))
		return ahead.token == CY_TOKEN_COLONS ||
			   (cy_at_labels(&ahead) && !cy_lexer_at_keyword(&ahead, "THEN"));
	if (cy_lexer_at_keyword(lexer, "IN") || cy_lexer_at_keyword(lexer, "CONTAINS"))
		return at_operand(&ahead);
	return cy_lexer_at_keyword(&ahead, "WITH");
}

/* One of the alternatives after WHEN in a simple CASE, as a test of its subject. */
CyExpr *
cy_parse_case_test(CyParser *parser)
{
	CyExpr *subject = cy_make_subject(parser);
	CyExpr *test;
	int relation;

	cy_lexer_descend(parser->lexer);
	if (at_case_predicate(parser->lexer))
		test = parse_predicate_on(parser, subject);
	else if (cy_lexer_accept(parser->lexer, ':'))
		test = cy_parse_label_test(parser, subject, true);
	else
	{
		relation = accept_relation(parser->lexer);
		test = relation == NO_RELATION ? parse_logic(parser, CY_EXPR_OR) : parse_predicate(parser);
		test = make_chain(parser, CY_EXPR_COMPARISON, list_make2(subject, test),
						  list_make1_int(relation == NO_RELATION ? CY_EQ : relation));
	}
	cy_lexer_ascend(parser->lexer);
	return test;
}

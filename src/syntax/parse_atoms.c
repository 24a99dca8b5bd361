/*
 * parse_atoms.c
 *		What the operators work on: literals, names, lists, maps, CASE and parentheses.
 */
#include "postgres.h"

#include "syntax/parser.h"
#include "syntax/quoted.h"

pg_noreturn static void
error_pattern(const CyLexer *lexer, const char *place)
{
	cy_error_unsupported(lexer, place, "a graph pattern",
						 "Join the tables in SQL, and pass what they give as a variable.");
}

/* Whether --(, -->(, <--( or the same around [...] comes next. */
static pg_noinline bool
at_relationship_pattern(const CyLexer *lexer)
{
	CyLexer ahead = *lexer;

	cy_lexer_accept(&ahead, '<');
	if (!cy_lexer_accept(&ahead, '-'))
		return false;
	if (cy_lexer_accept(&ahead, '['))
	{
		if (ahead.token == ':' || ahead.token == '*')
			return true;
		if (cy_lexer_at_name(&ahead))
			cy_lexer_advance(&ahead);
		if (!cy_lexer_accept(&ahead, ']'))
			return ahead.token == ':';
	}
	if (!cy_lexer_accept(&ahead, '-'))
		return false;
	cy_lexer_accept(&ahead, '>');
	return ahead.token == '(';
}

static CyExpr *
parse_parenthesized(CyParser *parser, const char *start)
{
	CyLexer *lexer = parser->lexer;
	CyExpr *expr;
	bool could_be_node;

	if (lexer->token == ':' || (cy_lexer_accept(lexer, ')') && at_relationship_pattern(lexer)))
		error_pattern(lexer, start);
	if (lexer->previous_end[-1] == ')')
		cy_syntax_error(lexer, start, "The parentheses are empty.", NULL);

	expr = cy_parse_full(parser);
	could_be_node = expr->type == CY_EXPR_VARIABLE || expr->type == CY_EXPR_LET ||
					expr->type == CY_EXPR_PROJECTION || expr->type == CY_EXPR_MAP;
	if (could_be_node && (lexer->token == '{' || cy_lexer_at_keyword(lexer, "WHERE")))
		error_pattern(lexer, start);
	cy_lexer_expect(lexer, ')');
	if (could_be_node && at_relationship_pattern(lexer))
		error_pattern(lexer, start);

	expr->start = start;
	expr->end = lexer->previous_end;
	return expr;
}

static CyExpr *
parse_list(CyParser *parser, const char *start)
{
	CyLexer *lexer = parser->lexer;
	CyExpr *comprehension = cy_parse_comprehension(parser, start);
	List *elements = NIL;

	if (comprehension)
		return comprehension;
	for (bool more = lexer->token != ']'; more; more = cy_lexer_accept(lexer, ','))
		elements = lappend(elements, cy_parse_full(parser));
	cy_lexer_expect(lexer, ']');
	return cy_make_expr(parser, CY_EXPR_LIST, start, elements);
}

CyExpr *
cy_parse_name(CyParser *parser, CyExprType type)
{
	const char *start = parser->lexer->token_start;
	CyValue name = cy_lexer_expect_name(parser->lexer);
	CyExpr *expr = cy_make_expr(parser, type, start, NIL);

	expr->value = name;
	return expr;
}

static CyExpr *
parse_map(CyParser *parser, const char *start)
{
	CyLexer *lexer = parser->lexer;
	List *args = NIL;

	for (bool more = lexer->token != '}'; more; more = cy_lexer_accept(lexer, ','))
	{
		args = lappend(args, cy_parse_name(parser, CY_EXPR_LITERAL));
		cy_lexer_expect(lexer, ':');
		args = lappend(args, cy_parse_full(parser));
	}
	cy_lexer_expect(lexer, '}');
	return cy_make_expr(parser, CY_EXPR_MAP, start, args);
}

static CyExpr *
copy_as(const CyExpr *name, CyExprType type)
{
	CyExpr *copy = memcpy(palloc(sizeof(CyExpr)), name, sizeof(CyExpr));

	copy->type = type;
	return copy;
}

/* subject {.key, .*, key: value, variable}; the brace has been taken. */
static CyExpr *
parse_projection(CyParser *parser, CyExpr *subject)
{
	CyLexer *lexer = parser->lexer;
	List *args = list_make1(subject);
	bool takes_all = false;
	CyExpr *projection;

	for (bool more = lexer->token != '}'; more; more = cy_lexer_accept(lexer, ','))
	{
		bool is_property = cy_lexer_accept(lexer, '.');
		CyExpr *key;
		CyExpr *value;

		if (is_property && cy_lexer_accept(lexer, '*'))
		{
			takes_all = true;
			continue;
		}
		key = cy_parse_name(parser, CY_EXPR_LITERAL);
		if (is_property)
			value = cy_make_expr(parser, CY_EXPR_SUBSCRIPT, lexer->token_start,
								 list_make2(copy_as(subject, CY_EXPR_VARIABLE), key));
		else
			value = cy_lexer_accept(lexer, ':') ? cy_parse_full(parser)
												: copy_as(key, CY_EXPR_VARIABLE);
		args = lappend(lappend(args, key), value);
	}
	cy_lexer_expect(lexer, '}');

	projection = cy_make_expr(parser, CY_EXPR_PROJECTION, subject->start, args);
	projection->option = takes_all;
	return projection;
}

static CyExpr *
parse_case_tests(CyParser *parser)
{
	List *tests = list_make1(cy_parse_case_test(parser));

	while (cy_lexer_accept(parser->lexer, ','))
		tests = lappend(tests, cy_parse_case_test(parser));
	return cy_make_expr(parser, CY_EXPR_OR, parser->lexer->token_start, tests);
}

static CyExpr *
parse_case(CyParser *parser, const char *start)
{
	CyLexer *lexer = parser->lexer;
	CyExpr *subject = cy_lexer_at_keyword(lexer, "WHEN") ? NULL : cy_parse_full(parser);
	List *args = NIL;
	CyExpr *expr;

	cy_lexer_expect_keyword(lexer, "WHEN");
	do
	{
		args = lappend(args, subject ? parse_case_tests(parser) : cy_parse_full(parser));
		cy_lexer_expect_keyword(lexer, "THEN");
		args = lappend(args, cy_parse_full(parser));
	} while (cy_lexer_accept_keyword(lexer, "WHEN"));
	args = lappend(args, cy_lexer_accept_keyword(lexer, "ELSE")
							 ? cy_parse_full(parser)
							 : cy_make_literal(parser, cy_null(), lexer->token_start));
	cy_lexer_expect_keyword(lexer, "END");

	expr = cy_make_expr(parser, CY_EXPR_CASE, start, args);
	if (subject)
	{
		expr = cy_make_let(parser, subject, expr);
		expr->start = start;
	}
	return expr;
}

/* The lexer took all of s"..." as one token; this goes over it again, part by part. */
static pg_noinline CyExpr *
parse_interpolation(CyParser *parser, const char *start)
{
	CyLexer *lexer = parser->lexer;
	CyParser inner = {.lexer = lexer};
	List *parts = NIL;

	lexer->token_end = start + 2;
	for (;;)
	{
		CyValue text;
		const char *delimiter = cy_scan_interpolated_text(lexer, start, lexer->token_end, &text);

		if (text.size > 0)
			parts = lappend(parts, cy_make_literal(parser, text, delimiter));
		lexer->token_end = delimiter + 1;
		cy_lexer_advance(lexer);
		if (*delimiter != '{')
			return cy_make_expr(parser, CY_EXPR_INTERPOLATION, start, parts);

		/* What follows the brace is text, which the lexer must not see. */
		parts = lappend(parts, cy_parse_full(&inner));
		if (lexer->token != '}')
			cy_error_expected(lexer, "an operator or \"}\"");
	}
}

/* $name or $0; the dollar sign has been taken. */
static CyExpr *
parse_parameter(CyParser *parser, const char *start)
{
	CyLexer *lexer = parser->lexer;
	CyExpr *parameter;

	if (lexer->token == CY_TOKEN_NUMBER)
	{
		lexer->text = cy_string(lexer->token_start, lexer->token_end - lexer->token_start);
		lexer->token = CY_TOKEN_NAME;
	}
	parameter = cy_parse_name(parser, CY_EXPR_PARAMETER);
	parameter->start = start;
	return parameter;
}

static CyExpr *
parse_variable(CyParser *parser)
{
	CyLexer *lexer = parser->lexer;
	bool opens_subquery = cy_lexer_at_keyword(lexer, "EXISTS") ||
						  cy_lexer_at_keyword(lexer, "COUNT") ||
						  cy_lexer_at_keyword(lexer, "COLLECT");
	CyExpr *variable = cy_parse_name(parser, CY_EXPR_VARIABLE);

	if (!cy_lexer_accept(lexer, '{'))
		return variable;
	if (opens_subquery && lexer->token != '.')
		cy_error_unsupported(lexer, variable->start, "a subquery",
							 "Write the subquery in SQL, and pass its result as a variable.");
	return parse_projection(parser, variable);
}

CyExpr *
cy_parse_atom(CyParser *parser)
{
	CyLexer *lexer = parser->lexer;
	const char *start = lexer->token_start;
	CyValue scalar;
	CyExpr *call;

	if (cy_lexer_accept_scalar(lexer, &scalar))
		return cy_make_literal(parser, scalar, start);
	if (lexer->token == CY_TOKEN_INTERPOLATION)
		return parse_interpolation(parser, start);
	if (cy_lexer_accept(lexer, '('))
		return parse_parenthesized(parser, start);
	if (cy_lexer_accept(lexer, '['))
		return parse_list(parser, start);
	if (cy_lexer_accept(lexer, '{'))
		return parse_map(parser, start);
	if (cy_lexer_accept(lexer, '$'))
		return parse_parameter(parser, start);
	if (cy_lexer_accept_keyword(lexer, "CASE"))
		return parse_case(parser, start);
	if (!cy_lexer_at_name(lexer))
		cy_error_expected(lexer, "an expression");

	call = cy_parse_call(parser);
	return call ? call : parse_variable(parser);
}

/*
 * parse_loops.c
 *		List comprehensions, all, any, none, single, reduce and allReduce.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "syntax/parser.h"
#include "value/names.h"

/* No name in valid UTF-8, and not that of a subject. */
#define HIDDEN_NAME "\xFE"

/* What stands outside any inner brackets or CASE, from here to the bracket that closes the loop. */
typedef struct Outline
{
	const char *last_bar;
	bool has_comma;
} Outline;

static pg_noinline Outline
outline_of(const CyLexer *lexer)
{
	CyLexer ahead = *lexer;
	Outline outline = {0};
	int previous = 0;
	int brackets = 0;
	int cases = 0;

	ahead.is_skimming = true;
	for (; ahead.token != CY_TOKEN_END && brackets >= 0; cy_lexer_advance(&ahead))
	{
		bool could_be_keyword =
			brackets == 0 && previous != '.' && previous != ':' && previous != '$';

		CHECK_FOR_INTERRUPTS();
		if (ahead.token == '(' || ahead.token == '[' || ahead.token == '{')
			brackets++;
		else if (ahead.token == ')' || ahead.token == ']' || ahead.token == '}')
			brackets--;
		else if (could_be_keyword && cy_lexer_at_keyword(&ahead, "CASE"))
			cases++;
		else if (could_be_keyword && cases > 0 && cy_lexer_at_keyword(&ahead, "END"))
			cases--;
		else if (brackets == 0 && cases == 0 && ahead.token == '|')
			outline.last_bar = ahead.token_start;
		else if (brackets == 0 && cases == 0 && ahead.token == ',')
			outline.has_comma = true;
		previous = ahead.token;
	}
	return outline;
}

static pg_noinline bool
at_loop_variable(const CyLexer *lexer)
{
	CyLexer ahead = *lexer;
	CyValue scalar;

	if (!cy_lexer_at_name(lexer) || cy_lexer_accept_scalar(&ahead, &scalar))
		return false;
	cy_lexer_advance(&ahead);
	return cy_lexer_at_keyword(&ahead, "IN");
}

/* "name IN list", as the start of a loop's node. */
static CyExpr *
parse_loop_head(CyParser *parser, CyExprType type, const char *start)
{
	CyExpr *loop = cy_make_expr(parser, type, start, NIL);

	loop->value = cy_lexer_expect_name(parser->lexer);
	cy_lexer_expect_keyword(parser->lexer, "IN");
	loop->args = list_make1(cy_parse_full(parser));
	return loop;
}

static CyExpr *
finish_loop(CyParser *parser, CyExpr *loop, CyExpr *last_argument, char closing)
{
	cy_lexer_expect(parser->lexer, closing);
	loop->args = lappend(loop->args, last_argument);
	loop->end = parser->lexer->previous_end;
	return loop;
}

CyExpr *
cy_parse_comprehension(CyParser *parser, const char *start)
{
	CyLexer *lexer = parser->lexer;
	CyParser inner = *parser;
	Outline outline;
	CyExpr *loop;
	CyExpr *element;

	/* [a IN l, b] is a list of two. */
	if (!at_loop_variable(lexer) || (outline = outline_of(lexer)).has_comma)
		return NULL;
	inner.result_bar = outline.last_bar;

	loop = parse_loop_head(&inner, CY_EXPR_COMPREHENSION, start);
	loop->args =
		lappend(loop->args, cy_lexer_accept_keyword(lexer, "WHERE")
								? cy_parse_full(&inner)
								: cy_make_literal(parser, cy_boolean(true), lexer->token_start));
	if (cy_lexer_accept(lexer, '|'))
		return finish_loop(parser, loop, cy_parse_full(parser), ']');

	element = cy_make_expr(parser, CY_EXPR_VARIABLE, lexer->token_start, NIL);
	element->value = loop->value;
	return finish_loop(parser, loop, element, ']');
}

static CyExpr *
parse_reduce(CyParser *parser, const char *start, bool has_predicate)
{
	CyLexer *lexer = parser->lexer;
	CyExpr *reduce = cy_make_expr(parser, CY_EXPR_REDUCE, start, NIL);
	CyExpr *step;

	reduce->value = cy_lexer_expect_name(lexer);
	cy_lexer_expect(lexer, '=');
	reduce->args = list_make1(cy_parse_full(parser));
	cy_lexer_expect(lexer, ',');

	step = parse_loop_head(parser, CY_EXPR_REDUCE_STEP, lexer->token_start);
	cy_lexer_expect(lexer, '|');
	step->args = lappend(step->args, cy_parse_full(parser));
	if (has_predicate)
	{
		cy_lexer_expect(lexer, ',');
		step->args = lappend(step->args, cy_parse_full(parser));
	}

	/* As in Neo4j, the accumulator hides a variable of its own name. */
	if (cy_same_body(step->value, reduce->value))
		step->value = cy_cstring(HIDDEN_NAME);
	return finish_loop(parser, reduce, step, ')');
}

CyExpr *
cy_parse_loop_call(CyParser *parser, CyValue name, const char *start)
{
	static const char *const quantifiers[] = {
		[CY_ALL] = "all", [CY_ANY] = "any", [CY_NONE] = "none", [CY_SINGLE] = "single"};

	if (cy_is_name(name, "reduce") || cy_is_name(name, "allReduce"))
		return parse_reduce(parser, start, cy_is_name(name, "allReduce"));

	for (int quantifier = CY_ALL; quantifier <= CY_SINGLE; quantifier++)
	{
		if (cy_is_name(name, quantifiers[quantifier]))
		{
			CyExpr *loop = parse_loop_head(parser, CY_EXPR_QUANTIFIER, start);

			loop->option = quantifier;
			cy_lexer_expect_keyword(parser->lexer, "WHERE");
			return finish_loop(parser, loop, cy_parse_full(parser), ')');
		}
	}
	return NULL;
}

/*
 * parse_calls.c
 *		Function calls, and the few that have a syntax of their own.
 */
#include "postgres.h"

#include "lib/stringinfo.h"

#include "syntax/literal.h"
#include "syntax/parser.h"
#include "value/names.h"
#include "value/utf8.h"
#include "vector/distance.h"

/* As in date.truncate. */
#define MOST_NAME_PARTS 8

static const char *
find_keyword(CyValue name, const char *const *keywords)
{
	while (*keywords != NULL && !cy_is_name(name, *keywords))
		keywords++;
	return *keywords;
}

const char *
cy_accept_normal_form(CyLexer *lexer)
{
	static const char *const forms[] = {"NFC", "NFD", "NFKC", "NFKD", NULL};
	const char *form = lexer->token == CY_TOKEN_NAME ? find_keyword(lexer->text, forms) : NULL;

	if (form)
		cy_lexer_advance(lexer);
	return form;
}

CyExpr *
cy_make_call(const CyParser *parser, const char *name, const char *start, List *args)
{
	CyExpr *call = cy_make_expr(parser, CY_EXPR_CALL, start, args);

	call->value = cy_cstring(name);
	return call;
}

/* Takes a dotted name and the parenthesis after it, and returns the name; else NULL. */
static pg_noinline char *
accept_function_name(CyLexer *lexer)
{
	CyLexer ahead = *lexer;
	CyValue parts[MOST_NAME_PARTS];
	int count = 0;
	char *name;

	do
	{
		if (!cy_lexer_at_name(&ahead) || count == MOST_NAME_PARTS)
			return NULL;
		parts[count++] = cy_lexer_expect_name(&ahead);
	} while (cy_lexer_accept(&ahead, '.'));
	if (!cy_lexer_accept(&ahead, '('))
		return NULL;

	*lexer = ahead;
	name = cy_string_for_message(parts[0]);
	for (int i = 1; i < count; i++)
		name = psprintf("%s.%s", name, cy_string_for_message(parts[i]));
	return name;
}

static void
refuse_unsupported(const CyLexer *lexer, CyValue name, const char *start)
{
	static const char *const aggregates[] = {
		"avg",	 "collect",		   "collect_list",	  "count",			"max",
		"min",	 "percentileCont", "percentile_cont", "percentileDisc", "percentile_disc",
		"stDev", "stDevP",		   "stdev_pop",		  "stdev_samp",		"sum",
		NULL};
	static const char *const apoc_aggregates[] = {"apoc.agg.first",
												  "apoc.agg.last",
												  "apoc.agg.maxItems",
												  "apoc.agg.median",
												  "apoc.agg.minItems",
												  "apoc.agg.product",
												  NULL};
	static const char *const searches[] = {"allShortestPaths", "shortestPath", NULL};
	const char *aggregate = find_keyword(name, aggregates);

	if (aggregate)
		cy_error_unsupported(
			lexer, start, psprintf("the aggregate %s", aggregate),
			"Aggregate in SQL, with count, min, max or those of the schema cypher, "
			"such as cypher.sum.");
	if ((aggregate = find_keyword(name, apoc_aggregates)) != NULL)
		cy_error_unsupported(lexer, start, psprintf("the aggregate %s", aggregate),
							 psprintf("Aggregate in SQL, with cypher.apoc_agg_%s.",
									  aggregate + strlen("apoc.agg.")));
	if (find_keyword(name, searches))
		cy_error_unsupported(lexer, start, "a graph pattern", "Search with WITH RECURSIVE in SQL.");
}

/* BOTH, LEADING and TRAILING can be variables too. */
static pg_noinline const char *
accept_trimmed_ends(CyLexer *lexer)
{
	static const char *const choices[] = {"BOTH", "LEADING", "TRAILING", NULL};
	const char *ends = lexer->token == CY_TOKEN_NAME ? find_keyword(lexer->text, choices) : NULL;
	CyLexer ahead = cy_lexer_peek(lexer);

	if (!ends || ahead.token == ')' || ahead.token == '.' || ahead.token == '+')
		return NULL;
	*lexer = ahead;
	return ends;
}

/* trim([BOTH | LEADING | TRAILING] [character] FROM input), or an ordinary call. */
static CyExpr *
parse_trim(CyParser *parser, const char *start)
{
	CyLexer *lexer = parser->lexer;
	const char *ends = accept_trimmed_ends(lexer);
	List *args = cy_lexer_at_keyword(lexer, "FROM") ? NIL : list_make1(cy_parse_full(parser));

	if (ends || cy_lexer_at_keyword(lexer, "FROM"))
	{
		cy_lexer_expect_keyword(lexer, "FROM");
		args = lcons(cy_make_literal(parser, cy_cstring(ends ? ends : "BOTH"), start), args);
		args = lappend(args, cy_parse_full(parser));
	}
	else
	{
		while (cy_lexer_accept(lexer, ','))
			args = lappend(args, cy_parse_full(parser));
	}
	cy_lexer_expect(lexer, ')');
	return cy_make_call(parser, "trim", start, args);
}

/* normalize(input[, NFD]) */
static CyExpr *
parse_normalize(CyParser *parser, const char *start)
{
	CyLexer *lexer = parser->lexer;
	List *args = list_make1(cy_parse_full(parser));

	if (cy_lexer_accept(lexer, ','))
	{
		const char *form = cy_accept_normal_form(lexer);

		if (!form)
			cy_error_expected(lexer, "NFC, NFD, NFKC or NFKD");
		args = lappend(args, cy_make_literal(parser, cy_cstring(form), lexer->token_start));
	}
	cy_lexer_expect(lexer, ')');
	return cy_make_call(parser, "normalize", start, args);
}

static CyExpr *
parse_exists(CyParser *parser, const char *start)
{
	CyExpr *property = cy_parse_full(parser);

	if (property->type != CY_EXPR_SUBSCRIPT)
		cy_syntax_error(parser->lexer, property->start,
						"exists takes a property, as in exists(n.key).",
						"Write IS NOT NULL instead.");
	cy_lexer_expect(parser->lexer, ')');
	return cy_make_expr(parser, CY_EXPR_EXISTS, start, property->args);
}

/* property_exists(variable, key) */
static CyExpr *
parse_property_exists(CyParser *parser, const char *start)
{
	CyLexer *lexer = parser->lexer;
	CyExpr *subject = cy_parse_name(parser, CY_EXPR_VARIABLE);
	CyExpr *key;

	cy_lexer_expect(lexer, ',');
	key = cy_parse_name(parser, CY_EXPR_LITERAL);
	cy_lexer_expect(lexer, ')');
	return cy_make_expr(parser, CY_EXPR_EXISTS, start, list_make2(subject, key));
}

static CyValue
read_metric(CyLexer *lexer, int metrics)
{
	if (lexer->token != CY_TOKEN_NAME || cy_metric_named(lexer->text, metrics) < 0)
		cy_error_expected(lexer, cy_describe_metrics(metrics));
	return cy_lexer_expect_name(lexer);
}

/* So many expressions, and then one of so many metrics or, if there are none, a coordinate type. */
static CyExpr *
parse_vector_call(CyParser *parser, const char *name, const char *start, int expressions,
				  int metrics)
{
	CyLexer *lexer = parser->lexer;
	List *args = NIL;
	CyValue keyword;

	while (list_length(args) < expressions)
	{
		args = lappend(args, cy_parse_full(parser));
		cy_lexer_expect(lexer, ',');
	}
	keyword = metrics > 0 ? read_metric(lexer, metrics)
						  : cy_cstring(cy_coordinate_type_name(cy_read_coordinate_type(lexer)));
	args = lappend(args, cy_make_literal(parser, keyword, lexer->token_start));
	cy_lexer_expect(lexer, ')');
	return cy_make_call(parser, name, start, args);
}

CyExpr *
cy_parse_call(CyParser *parser)
{
	CyLexer *lexer = parser->lexer;
	const char *start = lexer->token_start;
	const char *name = accept_function_name(lexer);
	List *args = NIL;
	CyExpr *loop;

	if (!name)
		return NULL;
	refuse_unsupported(lexer, cy_cstring(name), start);
	if ((loop = cy_parse_loop_call(parser, cy_cstring(name), start)) != NULL)
		return loop;
	if (pg_strcasecmp(name, "trim") == 0)
		return parse_trim(parser, start);
	if (pg_strcasecmp(name, "normalize") == 0)
		return parse_normalize(parser, start);
	if (pg_strcasecmp(name, "exists") == 0)
		return parse_exists(parser, start);
	if (pg_strcasecmp(name, "property_exists") == 0)
		return parse_property_exists(parser, start);
	if (pg_strcasecmp(name, "vector") == 0)
		return parse_vector_call(parser, name, start, 2, 0);
	if (pg_strcasecmp(name, "vector_distance") == 0)
		return parse_vector_call(parser, name, start, 2, CY_DISTANCE_METRICS);
	if (pg_strcasecmp(name, "vector_norm") == 0)
		return parse_vector_call(parser, name, start, 1, CY_NORM_METRICS);

	for (bool more = lexer->token != ')'; more; more = cy_lexer_accept(lexer, ','))
		args = lappend(args, cy_parse_full(parser));
	cy_lexer_expect(lexer, ')');

	/* This alias can have no row of its own, as the two would share a name in SQL. */
	if (pg_strcasecmp(name, "duration_between") == 0)
		name = "duration.between";

	/* Unlike a function, it leaves the arguments after the first value alone. */
	if (pg_strcasecmp(name, "coalesce") == 0 && args != NIL)
		return cy_make_expr(parser, CY_EXPR_COALESCE, start, args);
	return cy_make_call(parser, name, start, args);
}

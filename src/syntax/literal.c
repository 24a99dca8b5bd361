/*
 * literal.c
 *		Type input: any Cypher literal, and any JSON text.
 */
#include "postgres.h"

#include "miscadmin.h"
#include "nodes/pg_list.h"

#include "spatial/point.h"
#include "syntax/lexer.h"
#include "syntax/literal.h"
#include "temporal/temporal.h"
#include "value/builder.h"
#include "value/errors.h"
#include "value/graph.h"

#define MOST_ARGUMENTS 5

/* The kinds whose bodies this parser allocates, and that can hold other values. */
#define K_BUILT (K_CONTAINER | K_ENTITY)

static CyValue read_value(CyLexer *lexer);

/* Without this, each level of nesting would hold a copy of all below it. */
static void
free_if_built(CyValue value)
{
	if (cy_is(value, K_BUILT))
		pfree(unconstify(char *, value.body));
}

/* Takes the opening bracket; false if the closing one follows. */
static bool
open_container(CyLexer *lexer, char closing)
{
	cy_lexer_descend(lexer);
	cy_lexer_advance(lexer);
	return lexer->token != closing;
}

static void
close_container(CyLexer *lexer, char closing)
{
	if (!cy_lexer_accept(lexer, closing))
		cy_error_expected(lexer, psprintf("\",\" or \"%c\"", closing));
	cy_lexer_ascend(lexer);
}

static pg_noinline CyValue
read_list(CyLexer *lexer)
{
	CyListBuilder list;

	cy_list_start(&list);
	for (bool more = open_container(lexer, ']'); more; more = cy_lexer_accept(lexer, ','))
	{
		CyValue element = read_value(lexer);

		cy_list_append(&list, element);
		free_if_built(element);
	}
	close_container(lexer, ']');
	return cy_list_finish(&list);
}

static pg_noinline CyValue
read_map(CyLexer *lexer)
{
	CyMapBuilder map;
	List *built = NIL;
	CyValue result;

	cy_map_start(&map);
	for (bool more = open_container(lexer, '}'); more; more = cy_lexer_accept(lexer, ','))
	{
		CyValue key = lexer->text;
		CyValue value;

		if (!cy_lexer_at_name(lexer) && lexer->token != CY_TOKEN_STRING)
			cy_error_expected(lexer, "a key");
		cy_lexer_advance(lexer);
		cy_lexer_expect(lexer, ':');
		value = read_value(lexer);
		cy_map_put(&map, key, value);
		if (cy_is(value, K_BUILT))
			built = lappend(built, unconstify(char *, value.body));
	}
	close_container(lexer, '}');

	result = cy_map_finish(&map);
	list_free_deep(built);
	return result;
}

/* The kind whose constructor the current token names, or CY_NULL. */
static CyKind
constructor_kind(const CyLexer *lexer)
{
	for (CyKind kind = CY_NODE; kind <= CY_DURATION; kind++)
	{
		if (kind != CY_LIST && cy_lexer_at_keyword(lexer, cy_kind_name(kind)))
			return kind;
	}
	return CY_NULL;
}

static CyValue
construct(CyKind kind, const CyValue *args)
{
	if (kind == CY_NODE)
		return cy_node(args[0], args[1], args[2]);
	if (kind == CY_RELATIONSHIP)
		return cy_relationship(args[0], args[1], args[2], args[3], args[4]);
	if (kind == CY_PATH)
		return cy_copy(cy_path(args[0]));
	if (cy_is_null(args[0]))
		return args[0];
	if (kind == CY_POINT)
		return cy_point_from_map(cy_expect(args[0], K_MAP, "the argument of point"));
	return cy_temporal_literal(kind, args[0]);
}

/* In type input, a constructor's bad argument is bad text, and has a position. */
static void
explain_constructor_error(void *argument)
{
	const CyLexer *at_name = argument;

	if (geterrcode() == ERRCODE_DATATYPE_MISMATCH ||
		geterrcode() == ERRCODE_INVALID_PARAMETER_VALUE)
		errcode(ERRCODE_INVALID_TEXT_REPRESENTATION);
	errcontext("cypher input at position %d", cy_lexer_position(at_name, at_name->token_start));
}

static pg_noinline CyValue
read_constructor(CyLexer *lexer)
{
	CyLexer at_name = *lexer;
	ErrorContextCallback context = {error_context_stack, explain_constructor_error, &at_name};
	CyKind kind = constructor_kind(lexer);
	int count = kind == CY_NODE ? 3 : kind == CY_RELATIONSHIP ? MOST_ARGUMENTS : 1;
	CyValue args[MOST_ARGUMENTS];
	CyValue result;

	if (kind == CY_NULL)
		cy_error_expected(lexer, "a value");
	check_stack_depth();
	cy_lexer_advance(lexer);
	for (int i = 0; i < count; i++)
	{
		cy_lexer_expect(lexer, i == 0 ? '(' : ',');
		args[i] = read_value(lexer);
	}
	cy_lexer_expect(lexer, ')');

	error_context_stack = &context;
	result = construct(kind, args);
	error_context_stack = context.previous;

	for (int i = 0; i < count; i++)
		free_if_built(args[i]);
	return result;
}

static CyValue
read_signed_number(CyLexer *lexer)
{
	bool negative = lexer->token == '-';
	CyLexer after_sign = cy_lexer_peek(lexer);
	CyValue number;

	*lexer = after_sign;
	if (lexer->token == CY_TOKEN_NUMBER)
		return cy_lexer_take_number(lexer, negative);
	if (!cy_lexer_accept_scalar(lexer, &number) || number.kind != CY_FLOAT)
		cy_error_expected(&after_sign, "a number");
	return cy_float(negative ? -number.real : number.real);
}

static CyValue
read_value(CyLexer *lexer)
{
	CyValue scalar;

	if (lexer->token == '[')
		return read_list(lexer);
	if (lexer->token == '{')
		return read_map(lexer);
	if (lexer->token == '-' || lexer->token == '+')
		return read_signed_number(lexer);
	return cy_lexer_accept_scalar(lexer, &scalar) ? scalar : read_constructor(lexer);
}

CyValue
cy_parse_literal(CyValue source)
{
	CyLexer lexer;
	CyValue value;

	cy_lexer_start(&lexer, source, false);
	value = read_value(&lexer);
	if (lexer.token != CY_TOKEN_END)
		cy_error_expected(&lexer, "the end of the text");
	return value;
}

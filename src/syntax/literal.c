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
#include "value/names.h"
#include "value/uuid.h"

#define MOST_ARGUMENTS 5

/* The kinds whose bodies this parser allocates, and that can be large. */
#define K_BUILT (K_CONTAINER | K_ENTITY | K_VECTOR)

/* The kinds that are written as a call. */
#define K_CONSTRUCTED (K_ENTITY | K_PATH | K_COMPOSITE | K_VECTOR | K_UUID)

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

int
cy_coordinate_type_named(CyValue name)
{
	static const char *const aliases[] = {"INT8", "INT16", "INT32", "INT64"};

	for (CyCoordinateType type = 0; type < CY_COORDINATE_TYPES; type++)
	{
		if (cy_is_name(name, cy_coordinate_type_name(type)))
			return type;
	}
	if (cy_is_name(name, "INT") || cy_is_name(name, "INTEGER") ||
		cy_is_name(name, "SIGNED INTEGER"))
		return CY_INTEGER64;
	return cy_is_name(name, "FLOAT") ? CY_FLOAT64 : cy_name_index(name, aliases, lengthof(aliases));
}

CyCoordinateType
cy_read_coordinate_type(CyLexer *lexer)
{
	int type = lexer->token == CY_TOKEN_NAME ? cy_coordinate_type_named(lexer->text) : -1;

	if (cy_lexer_accept_keyword(lexer, "SIGNED"))
	{
		cy_lexer_expect_keyword(lexer, "INTEGER");
		type = CY_INTEGER64;
	}
	else if (type >= 0)
		cy_lexer_advance(lexer);
	else
		cy_error_expected(lexer, CY_COORDINATE_TYPE_CHOICES);

	/* A coordinate is never null anyway. */
	if (!cy_lexer_accept(lexer, '!') && cy_lexer_accept_keyword(lexer, "NOT"))
		cy_lexer_expect_keyword(lexer, "NULL");
	return type;
}

CyValue
cy_construct_vector(CyValue coordinates, int64 dimension, CyCoordinateType type)
{
	return cy_vector(coordinates.kind == CY_STRING ? cy_parse_literal(coordinates) : coordinates,
					 dimension, type);
}

/* The kind whose constructor the current token names, or CY_NULL. */
static CyKind
constructor_kind(const CyLexer *lexer)
{
	for (CyKind kind = CY_MAP; kind <= CY_LAST_KIND; kind++)
	{
		if ((CY_KIND_BIT(kind) & K_CONSTRUCTED) && cy_lexer_at_keyword(lexer, cy_kind_name(kind)))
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
	if (kind == CY_VECTOR)
		return cy_construct_vector(
			args[0], cy_expect(args[1], K_INTEGER, "the dimension of a vector").integer,
			args[2].integer);
	if (kind == CY_UUID)
		return cy_uuid_from_string(cy_expect(args[0], K_STRING, "the argument of uuid"));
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
	int count = kind == CY_NODE || kind == CY_VECTOR ? 3
				: kind == CY_RELATIONSHIP			 ? MOST_ARGUMENTS
													 : 1;
	CyValue args[MOST_ARGUMENTS];
	CyValue result;

	if (kind == CY_NULL)
		cy_error_expected(lexer, "a value");
	check_stack_depth();
	cy_lexer_advance(lexer);
	for (int i = 0; i < count; i++)
	{
		cy_lexer_expect(lexer, i == 0 ? '(' : ',');
		args[i] = kind == CY_VECTOR && i == 2 ? cy_integer(cy_read_coordinate_type(lexer))
											  : read_value(lexer);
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

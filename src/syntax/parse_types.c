/*
 * parse_types.c
 *		The types of IS :: tests.
 */
#include "postgres.h"

#include "syntax/literal.h"
#include "syntax/parser.h"

#define MOST_WORDS 4

/* Stands for the kinds of PROPERTY VALUE, which a set of kinds can't express. */
#define PROPERTY_VALUE CY_KIND_BIT(0)

typedef struct TypeName
{
	const char *words[MOST_WORDS];
	CyKinds kinds;
} TypeName;

/* A name comes before any that it starts with. */
static const TypeName type_names[] = {
	{{"ANY", "EDGE"}, K_RELATIONSHIP},
	{{"ANY", "MAP"}, K_MAP},
	{{"ANY", "NODE"}, K_NODE},
	{{"ANY", "PROPERTY", "VALUE"}, PROPERTY_VALUE},
	{{"ANY", "RELATIONSHIP"}, K_RELATIONSHIP},
	{{"ANY", "VALUE"}, K_ANY},
	{{"ANY", "VERTEX"}, K_NODE},
	{{"ANY"}, K_ANY},
	{{"ARRAY"}, K_LIST},
	{{"BOOL"}, K_BOOLEAN},
	{{"BOOLEAN"}, K_BOOLEAN},
	{{"DATE"}, K_DATE},
	{{"DURATION"}, K_DURATION},
	{{"EDGE"}, K_RELATIONSHIP},
	{{"FLOAT"}, K_FLOAT},
	{{"FLOAT64"}, K_FLOAT},
	{{"INT"}, K_INTEGER},
	{{"INT64"}, K_INTEGER},
	{{"INTEGER"}, K_INTEGER},
	{{"INTEGER64"}, K_INTEGER},
	{{"LIST"}, K_LIST},
	{{"LOCAL", "DATETIME"}, K_LOCALDATETIME},
	{{"LOCAL", "TIME"}, K_LOCALTIME},
	{{"MAP"}, K_MAP},
	{{"NODE"}, K_NODE},
	{{"NOTHING"}, 0},
	{{"NULL"}, K_NULL},
	{{"PATH"}, K_PATH},
	{{"PATHS"}, K_PATH},
	{{"POINT"}, K_POINT},
	{{"PROPERTY", "VALUE"}, PROPERTY_VALUE},
	{{"RELATIONSHIP"}, K_RELATIONSHIP},
	{{"SIGNED", "INTEGER"}, K_INTEGER},
	{{"STRING"}, K_STRING},
	{{"TIME", "WITH", "TIME", "ZONE"}, K_TIME},
	{{"TIME", "WITH", "TIMEZONE"}, K_TIME},
	{{"TIME", "WITHOUT", "TIME", "ZONE"}, K_LOCALTIME},
	{{"TIME", "WITHOUT", "TIMEZONE"}, K_LOCALTIME},
	{{"TIMESTAMP", "WITH", "TIME", "ZONE"}, K_DATETIME},
	{{"TIMESTAMP", "WITH", "TIMEZONE"}, K_DATETIME},
	{{"TIMESTAMP", "WITHOUT", "TIME", "ZONE"}, K_LOCALDATETIME},
	{{"TIMESTAMP", "WITHOUT", "TIMEZONE"}, K_LOCALDATETIME},
	{{"UUID"}, K_UUID},
	{{"VARCHAR"}, K_STRING},
	{{"VECTOR"}, K_VECTOR},
	{{"VERTEX"}, K_NODE},
	{{"ZONED", "DATETIME"}, K_DATETIME},
	{{"ZONED", "TIME"}, K_TIME},
};

static pg_noinline const TypeName *
accept_type_name(CyLexer *lexer)
{
	for (const TypeName *name = type_names; name < type_names + lengthof(type_names); name++)
	{
		CyLexer ahead = *lexer;
		int word = 0;

		while (word < MOST_WORDS && name->words[word] &&
			   cy_lexer_accept_keyword(&ahead, name->words[word]))
			word++;
		if (word == MOST_WORDS || !name->words[word])
		{
			*lexer = ahead;
			return name;
		}
	}
	return NULL;
}

static CyType *
make_type(CyKinds kinds, CyType *element)
{
	CyType *type = palloc(sizeof(CyType));

	*type = (CyType){.kinds = kinds & ~PROPERTY_VALUE,
					 .property_value = kinds == PROPERTY_VALUE,
					 .lists_of = element ? list_make1(element) : NIL};
	return type;
}

static bool
accept_not_null(CyLexer *lexer)
{
	if (!cy_lexer_accept_keyword(lexer, "NOT"))
		return cy_lexer_accept(lexer, '!');
	cy_lexer_expect_keyword(lexer, "NULL");
	return true;
}

static CyType *
parse_nullability(CyLexer *lexer, CyType *type)
{
	type->kinds = accept_not_null(lexer) ? type->kinds & ~K_NULL : type->kinds | K_NULL;
	return type;
}

static void
expect_closing_angle(CyLexer *lexer)
{
	/* In LIST<INT>= x, the lexer took the > for part of an operator. */
	if (lexer->token == CY_TOKEN_GREATER_EQUAL)
	{
		lexer->token = '>';
		lexer->token_end--;
	}
	cy_lexer_expect(lexer, '>');
}

static CyType *
parse_type_in_angles(CyParser *parser)
{
	CyLexer *lexer = parser->lexer;
	CyParser inner = {.lexer = lexer};
	CyType *type;

	cy_lexer_expect(lexer, '<');
	type = cy_parse_type(&inner);
	expect_closing_angle(lexer);
	return type;
}

/* One that no vector has is no error, and comes back as -1. */
static int
parse_dimension(CyLexer *lexer)
{
	bool negative = cy_lexer_accept(lexer, '-');
	CyLexer at_number = *lexer;
	CyValue number =
		lexer->token == CY_TOKEN_NUMBER ? cy_lexer_take_number(lexer, negative) : cy_null();

	if (number.kind != CY_INTEGER)
		cy_error_expected(&at_number, "a dimension");
	return number.integer >= 1 && number.integer <= CY_MAX_DIMENSION ? (int) number.integer : -1;
}

/* What follows VECTOR: <type>, (dimension), both, or (dimension, type). */
static pg_noinline CyType *
parse_vector_type(CyLexer *lexer)
{
	CyVectorType *vector = palloc(sizeof(CyVectorType));
	CyType *type = make_type(0, NULL);

	*vector = (CyVectorType){CY_ANY_COORDINATE_TYPE, CY_ANY_DIMENSION};
	if (cy_lexer_accept(lexer, '<'))
	{
		vector->coordinate_type = (int) cy_read_coordinate_type(lexer);
		expect_closing_angle(lexer);
	}
	if (cy_lexer_accept(lexer, '('))
	{
		vector->dimension = parse_dimension(lexer);
		if (vector->coordinate_type == CY_ANY_COORDINATE_TYPE && cy_lexer_accept(lexer, ','))
			vector->coordinate_type = (int) cy_read_coordinate_type(lexer);
		cy_lexer_expect(lexer, ')');
	}
	type->vectors = list_make1(vector);
	return type;
}

static CyType *
parse_type_part(CyParser *parser)
{
	CyLexer *lexer = parser->lexer;
	const TypeName *name = accept_type_name(lexer);
	CyType *type;

	if (!name)
		cy_error_expected(lexer, "a type");
	if (name->kinds == K_LIST)
		type = parse_nullability(lexer, make_type(0, parse_type_in_angles(parser)));
	else if (name->kinds == K_ANY && lexer->token == '<')
		type = parse_type_in_angles(parser);
	else if (name->kinds == K_VECTOR && (lexer->token == '<' || lexer->token == '('))
		type = parse_nullability(lexer, parse_vector_type(lexer));
	else if (name->kinds == 0)
	{
		type = make_type(0, NULL);
		accept_not_null(lexer);
	}
	else
		type = parse_nullability(lexer, make_type(name->kinds, NULL));

	while (cy_lexer_accept_keyword(lexer, "LIST") || cy_lexer_accept_keyword(lexer, "ARRAY"))
		type = parse_nullability(lexer, make_type(0, type));
	return type;
}

/* In a comprehension, a | that is the last or has no type after it opens the result. */
static pg_noinline bool
union_continues(const CyParser *parser)
{
	CyLexer ahead = *parser->lexer;
	const TypeName *name;

	if (ahead.token_start == parser->result_bar || !cy_lexer_accept(&ahead, '|'))
		return false;
	if (parser->result_bar == NULL)
		return true;
	if ((name = accept_type_name(&ahead)) == NULL || ahead.token == '.')
		return false;

	/* VECTOR(3) is a type, and any other name with a parenthesis a call. */
	return !cy_lexer_accept(&ahead, '(') ||
		   (name->kinds == K_VECTOR && ahead.token == CY_TOKEN_NUMBER);
}

static bool
is_nothing(const CyType *type)
{
	return type->kinds == 0 && !type->property_value && type->lists_of == NIL &&
		   type->vectors == NIL;
}

CyType *
cy_parse_type(CyParser *parser)
{
	CyLexer *lexer = parser->lexer;
	const char *start = lexer->token_start;
	CyType *type;

	cy_lexer_descend(lexer);
	type = parse_type_part(parser);
	while (union_continues(parser))
	{
		CyType *part;

		cy_lexer_advance(lexer);
		part = parse_type_part(parser);
		if (((type->kinds ^ part->kinds) & K_NULL) && !is_nothing(type) && !is_nothing(part))
			cy_syntax_error(lexer, start, "Either all types of a union are NOT NULL, or none is.",
							NULL);
		type->kinds |= part->kinds;
		type->property_value |= part->property_value;
		type->lists_of = list_concat(type->lists_of, part->lists_of);
		type->vectors = list_concat(type->vectors, part->vectors);
	}
	cy_lexer_ascend(lexer);
	return type;
}

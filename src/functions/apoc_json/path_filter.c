/*
 * path_filter.c
 *		The filters of Jayway's JsonPath, as predicates of the server's jsonpath.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "functions/apoc_json/path_scanner.h"
#include "functions/core/number_text.h"
#include "value/errors.h"

/* After the "@" of a filter: members and single indexes. */
static char *
translate_relative_path(CyPathTranslator *translator)
{
	char *path = "@";
	CyValue name;
	int64 index;

	for (;;)
	{
		if (cy_path_accept(translator, "."))
			path = psprintf("%s.%s", path,
							cy_path_constant(cy_path_read_name(translator, ".[]()*<>=!&|~ ")));
		else if (!cy_path_accept(translator, "["))
			return path;
		else
		{
			if (cy_path_accept_string(translator, &name))
				path = psprintf("%s.%s", path, cy_path_constant(name));
			else if (cy_path_accept_index(translator, &index))
				path = psprintf("%s[%s]", path, cy_path_subscript(index, 0));
			else
				cy_path_refuse(translator, "Expected a name in quotes or an index");
			cy_path_expect(translator, "]");
		}
	}
}

/* The number that a string spells, as in JSON; else null. */
static CyValue
number_in(CyValue string)
{
	for (uint32 i = 0; i < string.size; i++)
		if (string.body[i] == '\0' || !strchr("0123456789+-.eE", string.body[i]))
			return cy_null();
	return cy_float_from_text(string);
}

static CyValue
read_constant(CyPathTranslator *translator)
{
	CyValue value;
	bool too_large;

	if (cy_path_accept_string(translator, &value))
		return value;
	if (cy_path_accept(translator, "null"))
		return cy_null();
	if (cy_path_accept(translator, "true"))
		return cy_boolean(true);
	if (cy_path_accept(translator, "false"))
		return cy_boolean(false);

	value = cy_path_take_until(translator, "]),&|<>=! ");
	if (cy_is_null(number_in(value)) || isinf(number_in(value).real))
		cy_path_refuse(translator, "Expected a number, a string, true, false, null or @");
	if (fabs(number_in(value).real) < 0x1p53)
		return number_in(value);
	value = cy_integer_from_text(value, &too_large);
	if (cy_is_null(value))
		cy_error_integer_range();
	return value;
}

/* One side of a comparison. */
typedef struct Operand
{
	char *text;
	bool is_path;
	CyValue constant;
} Operand;

static Operand
read_operand(CyPathTranslator *translator)
{
	Operand operand = {.is_path = cy_path_accept_token(translator, "@"), .constant = cy_null()};

	if (!operand.is_path)
		operand.constant = read_constant(translator);
	operand.text =
		operand.is_path ? translate_relative_path(translator) : cy_path_constant(operand.constant);
	return operand;
}

/* Jayway's tests are never unknown. */
static char *
two_valued(const char *test)
{
	return psprintf("exists(@ ? (%s))", test);
}

/* A number equals a string that spells it. */
static char *
equality(const CyPathTranslator *translator, Operand a, Operand b)
{
	char *test = psprintf("%s == %s", a.text, b.text);

	if (b.is_path && !a.is_path)
		return equality(translator, b, a);
	if (b.is_path || !a.is_path)
		cy_path_refuse(translator, "A test of equality needs a path and a constant");

	if (cy_is_null(b.constant) && translator->missing_is_null)
		test = psprintf("%s || !exists(%s)", test, a.text);
	else if (cy_is(b.constant, K_NUMBER))
		test = psprintf("%s || exists(%s ? (@.type() == \"string\" && @.double() == %s))", test,
						a.text, b.text);
	else if (b.constant.kind == CY_STRING && !cy_is_null(number_in(b.constant)) &&
			 isfinite(number_in(b.constant).real))
		test = psprintf("%s || %s == %s", test, a.text, cy_path_constant(number_in(b.constant)));
	return two_valued(test);
}

static char *
membership(CyPathTranslator *translator, Operand a)
{
	StringInfoData test;

	initStringInfo(&test);
	appendStringInfoString(&test, "(1 == 0");
	cy_path_expect(translator, "[");
	for (bool more = !cy_path_accept_token(translator, "]"); more;
		 more = !cy_path_accept_token(translator, "]"))
	{
		appendStringInfo(&test, " || %s", equality(translator, a, read_operand(translator)));
		cy_path_accept_token(translator, ",");
	}
	appendStringInfoChar(&test, ')');
	return test.data;
}

static char *
negated(const char *test)
{
	return psprintf("!(%s)", test);
}

static char *
translate_comparison(CyPathTranslator *translator)
{
	static const char *const inequalities[] = {"<=", ">=", "<", ">"};
	Operand a = read_operand(translator);

	if (cy_path_accept_token(translator, "=="))
		return equality(translator, a, read_operand(translator));
	if (cy_path_accept_token(translator, "!="))
		return negated(equality(translator, a, read_operand(translator)));
	if (cy_path_accept_token(translator, "in") || cy_path_accept_token(translator, "IN"))
		return membership(translator, a);
	if (cy_path_accept_token(translator, "nin") || cy_path_accept_token(translator, "NIN"))
		return negated(membership(translator, a));

	/* Only numbers and strings have an order. */
	for (Size i = 0; i < lengthof(inequalities); i++)
		if (cy_path_accept_token(translator, inequalities[i]))
			return two_valued(psprintf(
				"%s %s %s && exists((%s) ? (@.type() == \"number\" || @.type() == \"string\"))",
				a.text, inequalities[i], read_operand(translator).text, a.text));
	if (!a.is_path)
		cy_path_refuse(translator, "Expected a comparison");
	return psprintf("exists(%s)", a.text);
}

static char *
translate_negation(CyPathTranslator *translator)
{
	char *test;

	check_stack_depth();
	if (cy_path_accept_token(translator, "!"))
		return negated(translate_negation(translator));
	if (!cy_path_accept_token(translator, "("))
		return translate_comparison(translator);
	test = cy_translate_path_filter(translator);
	cy_path_expect(translator, ")");
	return psprintf("(%s)", test);
}

char *
cy_translate_path_filter(CyPathTranslator *translator)
{
	StringInfoData test;

	initStringInfo(&test);
	for (;;)
	{
		appendStringInfoString(&test, translate_negation(translator));
		if (!cy_path_accept_token(translator, "&&") && !cy_path_accept_token(translator, "||"))
			return test.data;
		appendBinaryStringInfo(&test, translator->next - 2, 2);
	}
}

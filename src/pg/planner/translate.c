/*
 * translate.c
 *		A Cypher expression as the SQL operators that it stands for.
 *
 * The result is what a user would have written, so that it matches the user's expression indexes.
 */
#include "postgres.h"

#include "catalog/pg_collation.h"
#include "catalog/pg_type.h"
#include "miscadmin.h"
#include "nodes/makefuncs.h"
#include "nodes/nodeFuncs.h"
#include "utils/builtins.h"

#include "functions/function.h"
#include "pg/planner/planner.h"
#include "pg/planner/translate.h"
#include "value/builder.h"
#include "value/utf8.h"

/* A wider node stays with the evaluator: its operators would nest as deep as it is wide. */
#define MOST_OPERANDS 50

static Expr *translate_node(CyTranslation *translation, CyExpr *expr);

static Expr *
make_text(Datum text)
{
	return (Expr *) makeConst(TEXTOID, -1, DEFAULT_COLLATION_OID, -1, text, false, false);
}

static Expr *
translate_value(CyTranslation *translation, CyExpr *expr)
{
	Expr *result = translate_node(translation, expr);

	return result ? cy_as_cypher(result) : NULL;
}

Expr *
cy_translate_predicate(CyTranslation *translation, CyExpr *expr)
{
	Expr *result = translate_node(translation, expr);
	CyValue constant;

	if (result == NULL || exprType((Node *) result) == BOOLOID)
		return result;

	/* As a constant, the cast would fail at once, even where it is never reached. */
	if (cy_constant_value(result, &constant) && !cy_is(constant, K_BOOLEAN | K_NULL))
		return NULL;
	translation->can_fail = true;
	return cy_make_function(cy_catalog().internal, "to_bool", list_make1(cy_as_cypher(result)));
}

static Expr *
make_coalesce(List *args)
{
	CoalesceExpr *coalesce = makeNode(CoalesceExpr);

	coalesce->coalescetype = exprType(linitial(args));
	coalesce->args = args;
	coalesce->location = -1;
	return (Expr *) coalesce;
}

Expr *
cy_in_written_order(Expr *predicate)
{
	return make_coalesce(list_make1(predicate));
}

/* NIL if any has no translation. */
static List *
translate_each(CyTranslation *translation, const CyExpr *expr,
			   Expr *(*each)(CyTranslation *, CyExpr *) )
{
	List *results = NIL;

	for (int i = 0; i < list_length(expr->args); i++)
	{
		Expr *result = each(translation, cy_operand(expr, i));

		if (result == NULL)
			return NIL;
		results = lappend(results, result);
	}
	return results;
}

/* Whether a call always reads the clock; one that only may refuses to, in try_evaluate. */
static bool
needs_clock(const CyExpr *expr)
{
	check_stack_depth();
	if (expr->type == CY_EXPR_CALL && (expr->function->flags & CY_READS_CLOCK))
		return true;
	for (int i = 0; expr->reads_clock && i < list_length(expr->args); i++)
	{
		if (needs_clock(cy_operand(expr, i)))
			return true;
	}
	return false;
}

/* Computes a constant now, unless it fails. */
static bool
try_evaluate(CyProgram *program, CyExpr *expr, CyValue *value)
{
	MemoryContext context = CurrentMemoryContext;
	volatile bool succeeded = false;

	PG_TRY();
	{
		*value = cy_evaluate(program, expr);
		succeeded = true;
	}
	PG_CATCH();
	{
		cy_catch_bad_value(context);
	}
	PG_END_TRY();
	return succeeded;
}

/* Whether it reads no variable but those that the call passes as constants. */
static bool
is_known(const CyTranslation *translation, const CyExpr *expr)
{
	check_stack_depth();
	if (expr->type == CY_EXPR_PARAMETER)
		return cy_constant_value(translation->parameters[expr->slot],
								 &translation->program->parameter_values[expr->slot]);
	for (int i = 0; !expr->is_constant && i < list_length(expr->args); i++)
	{
		if (!is_known(translation, cy_operand(expr, i)))
			return false;
	}
	return true;
}

/* A STABLE call, which can still be an index's key. */
static Expr *
make_eval(const CyTranslation *translation, const CyExpr *constant)
{
	if (constant->end == constant->start)
		return NULL;
	return cy_make_function(
		cy_catalog().functions, "eval",
		list_make3(
			make_text(cy_to_text(cy_string(constant->start, constant->end - constant->start))),
			cy_make_constant(cy_empty_map()),
			make_text(CStringGetTextDatum(translation->program->dialect->name))));
}

/* Whether this is a string that the type text is sure to hold. */
static bool
is_plain_text(CyValue value)
{
	for (uint32 i = 0; value.kind == CY_STRING && i < value.size; i++)
	{
		if (value.body[i] == '\0' ||
			(IS_HIGHBIT_SET(value.body[i]) && GetDatabaseEncoding() != PG_UTF8))
			return false;
	}
	return value.kind == CY_STRING;
}

/* -> and the string operators, whose right operand is native or of the operand domain. */
static Expr *
make_text_operator(const char *symbol, Expr *left, Expr *right, bool takes_integer)
{
	CyCatalog catalog = cy_catalog();
	CyValue constant = cy_null();

	cy_constant_value(right, &constant);
	if (is_plain_text(constant))
		right = make_text(cy_to_text(constant));
	else if (takes_integer && constant.kind == CY_INTEGER &&
			 constant.integer == (int32) constant.integer)
		right = (Expr *) makeConst(INT4OID, -1, InvalidOid, sizeof(int32),
								   Int32GetDatum((int32) constant.integer), false, true);
	else
		right =
			(Expr *) makeRelabelType(right, catalog.operand, -1, InvalidOid, COERCE_IMPLICIT_CAST);
	return cy_make_operator(catalog.home, symbol, left, right);
}

static Expr *
translate_binary(CyTranslation *translation, const CyExpr *expr, Expr *left, Expr *right)
{
	CyValue constant = cy_null();

	cy_constant_value(right, &constant);
	switch (expr->type)
	{
		case CY_EXPR_SUBSCRIPT:
			translation->can_fail |=
				cy_operand(expr, 0)->type != CY_EXPR_PARAMETER || constant.kind != CY_STRING;
			return make_text_operator("->", left, right, true);
		case CY_EXPR_IN:
			translation->can_fail |=
				constant.kind != CY_LIST && cy_operand(expr, 1)->type != CY_EXPR_LIST;
			return cy_make_operator(cy_dialect_schema(translation->program->dialect), "<@", left,
									right);
		case CY_EXPR_STARTS_WITH:
			return make_text_operator("^@", left, right, false);
		case CY_EXPR_ENDS_WITH:
			return make_text_operator("@^", left, right, false);
		case CY_EXPR_CONTAINS:
			return make_text_operator("@@", left, right, false);
		default:
			translation->can_fail |= constant.kind != CY_STRING;
			return make_text_operator("=~", left, right, false);
	}
}

static Expr *
translate_arithmetic(CyTranslation *translation, const CyExpr *chain, List *operands)
{
	Expr *result = linitial(operands);

	if (list_member_int(chain->operators, CY_TOKEN_BARS))
		return NULL;
	for (int i = 1; i < list_length(operands); i++)
		result = cy_make_operator(cy_catalog().home,
								  psprintf("%c", list_nth_int(chain->operators, i - 1)), result,
								  list_nth(operands, i));
	translation->can_fail = true;
	return result;
}

static Expr *
translate_comparison(CyTranslation *translation, const CyExpr *chain)
{
	const CyDialect *dialect = translation->program->dialect;
	bool failed_before = translation->can_fail;
	bool keeps_order = dialect->raises_on_incomparable;
	Expr *left = NULL;
	List *tests = NIL;

	for (int i = 0; i < list_length(chain->args); i++)
	{
		Expr *right;

		translation->can_fail = false;
		right = translate_value(translation, cy_operand(chain, i));

		/* An operand in the middle is written twice. */
		if (right == NULL ||
			(i > 0 && i + 1 < list_length(chain->args) && !cy_is_repeatable(right)))
			return NULL;
		failed_before |= translation->can_fail;
		keeps_order |= i > 1 && translation->can_fail;
		if (i > 0)
			tests = lappend(
				tests, cy_make_operator(cy_dialect_schema(dialect),
										cy_relation_symbol(list_nth_int(chain->operators, i - 1)),
										copyObject(left), right));
		left = right;
	}
	translation->can_fail = failed_before || dialect->raises_on_incomparable;
	if (list_length(tests) == 1)
		return linitial(tests);
	return keeps_order ? cy_in_written_order(make_andclause(tests)) : make_andclause(tests);
}

static Expr *
translate_logic(CyTranslation *translation, const CyExpr *expr)
{
	List *operands = translate_each(translation, expr, cy_translate_predicate);
	Expr *result;

	if (operands == NIL)
		return NULL;
	if (expr->type == CY_EXPR_AND)
		return make_andclause(operands);
	if (expr->type == CY_EXPR_OR)
		return make_orclause(operands);
	if (expr->type == CY_EXPR_NOT)
	{
		/* PostgreSQL turns NOT (a OR b) into two conjuncts. */
		result = linitial(operands);
		return make_notclause(
			translation->can_fail && IsA(result, BoolExpr) ? cy_in_written_order(result) : result);
	}

	result = linitial(operands);
	for (int i = 1; i < list_length(operands); i++)
		result = cy_make_function(cy_catalog().functions, "xor",
								  list_make2(result, list_nth(operands, i)));
	return result;
}

static Expr *
translate_call(CyTranslation *translation, const CyFunction *function, List *args)
{
	char *name = pstrdup(function->name);

	if (function->flags != 0)
		return NULL;
	for (char *next = name; *next != '\0'; next++)
		*next = (char) (*next == '.' ? '_' : pg_ascii_tolower(*next));
	translation->can_fail = true;
	return cy_make_function(cy_catalog().functions, name, args);
}

static Expr *
make_null_test(Expr *operand)
{
	NullTest *test = makeNode(NullTest);

	test->arg = operand;
	test->nulltesttype = IS_NULL;
	test->location = -1;
	return (Expr *) test;
}

static Expr *
translate_with_values(CyTranslation *translation, const CyExpr *expr)
{
	List *args = translate_each(translation, expr, translate_value);

	if (args == NIL)
		return NULL;
	switch (expr->type)
	{
		case CY_EXPR_ARITHMETIC:
			return translate_arithmetic(translation, expr, args);
		case CY_EXPR_CALL:
			return translate_call(translation, expr->function, args);
		case CY_EXPR_LIST:
			return cy_make_variadic_function(cy_catalog().functions, "list", args);
		case CY_EXPR_IS_NULL:
			return make_null_test(linitial(args));
		case CY_EXPR_COALESCE:
			return make_coalesce(args);
		default:
			return translate_binary(translation, expr, linitial(args), lsecond(args));
	}
}

static Expr *
translate_node(CyTranslation *translation, CyExpr *expr)
{
	CyValue value;

	/* Left to PostgreSQL, a constant that fails would do so even where it is never reached. */
	check_stack_depth();
	if (is_known(translation, expr))
	{
		if (!needs_clock(expr) && try_evaluate(translation->program, expr, &value))
			return cy_make_constant(value);
		if (!expr->reads_clock)
			return NULL;
		if (expr->is_constant)
			return make_eval(translation, expr);
	}
	if (list_length(expr->args) > MOST_OPERANDS)
		return NULL;

	switch (expr->type)
	{
		case CY_EXPR_PARAMETER:
			return copyObject(translation->parameters[expr->slot]);
		case CY_EXPR_COMPARISON:
			return translate_comparison(translation, expr);
		case CY_EXPR_NOT:
		case CY_EXPR_AND:
		case CY_EXPR_OR:
		case CY_EXPR_XOR:
			return translate_logic(translation, expr);
		case CY_EXPR_ARITHMETIC:
		case CY_EXPR_CALL:
		case CY_EXPR_COALESCE:
		case CY_EXPR_LIST:
		case CY_EXPR_IS_NULL:
		case CY_EXPR_SUBSCRIPT:
		case CY_EXPR_IN:
		case CY_EXPR_STARTS_WITH:
		case CY_EXPR_ENDS_WITH:
		case CY_EXPR_CONTAINS:
		case CY_EXPR_MATCHES:
			return translate_with_values(translation, expr);
		default:
			return NULL;
	}
}

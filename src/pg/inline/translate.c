/*
 * translate.c
 *		A Cypher expression as the SQL operators that it stands for.
 *
 * The result is what a user would have written, so that it matches the user's expression indexes.
 * The functions here give NULL for a node with no such form, which then becomes a fragment.
 */
#include "postgres.h"

#include "catalog/pg_type.h"
#include "miscadmin.h"
#include "nodes/makefuncs.h"
#include "nodes/nodeFuncs.h"
#include "optimizer/clauses.h"

#include "functions/function.h"
#include "pg/functions/clock_rule.h"
#include "pg/inline/guards.h"
#include "pg/inline/translate.h"
#include "pg/planner/property_path.h"

/* A wider node stays with the evaluator, unless its operands are conditions of their own. */
#define MOST_OPERANDS 50

static Expr *translate_node(CyTranslation *translation, CyExpr *expr);

/* The server would raise the error of a constant call even where it is never reached. */
static Expr *
unless_failing_early(Expr *call)
{
	return call != NULL && cy_can_fail(call) && cy_may_be_folded(call) ? NULL : call;
}

static bool
is_fit_as_value(const CyTranslation *translation, Expr *result)
{
	if (cy_may_get_constants(translation) && (IsA(result, BoolExpr) || IsA(result, CoalesceExpr)))
		return false;

	/* With null for its variables, the call is null. */
	return translation->column == NULL || !contain_nonstrict_functions((Node *) result);
}

Expr *
cy_translate_value(CyTranslation *translation, CyExpr *expr)
{
	Expr *result = translate_node(translation, expr);

	if (result != NULL && (expr->type == CY_EXPR_PARAMETER || is_fit_as_value(translation, result)))
		return cy_as_cypher(result);
	return cy_make_fragment(translation, expr, false);
}

Expr *
cy_translate_predicate(CyTranslation *translation, CyExpr *expr)
{
	Expr *result = translate_node(translation, expr);
	CyValue constant;

	if (result != NULL && cy_constant_value(result, &constant))
		return cy_make_truth_constant(constant);

	if (result != NULL && exprType((Node *) cy_without_conversion(result)) == BOOLOID)
		return cy_without_conversion(result);
	if (result != NULL && is_fit_as_value(translation, result))
		result = unless_failing_early(
			cy_make_function(cy_catalog().internal, "to_bool", list_make1(cy_as_cypher(result))));
	else
		result = NULL;
	return result ? result : cy_make_fragment(translation, expr, true);
}

/* NIL if any has no translation. */
static List *
translate_values(CyTranslation *translation, const CyExpr *expr)
{
	List *results = NIL;

	for (int i = 0; i < list_length(expr->args); i++)
	{
		Expr *result = cy_translate_value(translation, cy_operand(expr, i));

		if (result == NULL)
			return NIL;
		results = lappend(results, result);
	}
	return results;
}

/* These operators take text or the operand domain on their right. */
static Expr *
make_text_operator(const char *symbol, Expr *left, Expr *right)
{
	CyCatalog catalog = cy_catalog();

	if (strcmp(symbol, "||") != 0)
		right = cy_as_text_constant(right);
	if (exprType((Node *) right) != TEXTOID)
		right = (Expr *) applyRelabelType((Node *) right, catalog.operand, -1, InvalidOid,
										  COERCE_EXPLICIT_CAST, -1, false);
	return cy_try_operator(catalog.home, symbol, left, right);
}

/* The leading constants of a chain, as in 24 * 60 * x, as one. */
static List *
fold_leading_constants(CyTranslation *translation, const CyExpr *chain, List *operands)
{
	CyExpr leading = {.type = chain->type, .operators = chain->operators};
	CyValue value;

	while (list_length(leading.args) < list_length(operands) &&
		   IsA(list_nth(operands, list_length(leading.args)), Const))
		leading.args = lappend(leading.args, cy_operand(chain, list_length(leading.args)));
	if (list_length(leading.args) < 2 || !cy_try_evaluate(translation->program, &leading, &value))
		return operands;
	return lcons(cy_make_constant(value), list_copy_tail(operands, list_length(leading.args)));
}

static Expr *
translate_arithmetic(CyTranslation *translation, const CyExpr *chain, List *all_operands)
{
	List *operands = fold_leading_constants(translation, chain, all_operands);
	int folded = list_length(all_operands) - list_length(operands);
	Expr *result = linitial(operands);

	for (int i = 1; result != NULL && i < list_length(operands); i++)
	{
		int token = list_nth_int(chain->operators, folded + i - 1);
		Expr *right = list_nth(operands, i);

		result = unless_failing_early(
			token == CY_TOKEN_BARS
				? make_text_operator("||", result, right)
				: cy_make_operator(cy_catalog().home, psprintf("%c", token), result, right));
	}
	return result;
}

static Expr *
translate_comparison(const CyDialect *dialect, const CyExpr *chain, List *operands)
{
	List *tests = NIL;

	for (int i = 1; i < list_length(operands); i++)
	{
		Expr *left = list_nth(operands, i - 1);
		Expr *test = unless_failing_early(cy_make_operator(
			cy_dialect_schema(dialect), cy_relation_symbol(list_nth_int(chain->operators, i - 1)),
			copyObject(left), list_nth(operands, i)));

		/* An operand in the middle is written twice. */
		if (test == NULL || (i > 1 && !cy_is_repeatable(left)))
			return NULL;
		tests = lappend(tests, test);
	}
	return make_ands_explicit(tests);
}

/* Leaves out the constants that change nothing, and all that follows one that decides. */
static Expr *
translate_junction(CyTranslation *translation, const CyExpr *expr)
{
	bool deciding = expr->type == CY_EXPR_OR;
	List *operands = NIL;

	for (int i = 0; i < list_length(expr->args); i++)
	{
		Expr *operand = cy_translate_predicate(translation, cy_operand(expr, i));
		bool is_known = operand != NULL && IsA(operand, Const) && !((Const *) operand)->constisnull;

		if (operand == NULL)
			return NULL;
		if (is_known && DatumGetBool(((Const *) operand)->constvalue) != deciding)
			continue;
		operands = lappend(operands, operand);
		if (is_known)
			break;
	}
	if (list_length(operands) <= 1)
		return operands ? linitial(operands) : (Expr *) makeBoolConst(!deciding, false);
	return deciding ? make_orclause(operands) : make_andclause(operands);
}

static Expr *
translate_negations(CyTranslation *translation, const CyExpr *expr)
{
	Expr *result = cy_translate_predicate(translation, cy_operand(expr, 0));

	if (expr->type == CY_EXPR_NOT)
		return result ? make_notclause(result) : NULL;
	for (int i = 1; result != NULL && i < list_length(expr->args); i++)
	{
		Expr *next = cy_translate_predicate(translation, cy_operand(expr, i));

		if (next == NULL ||
			(cy_may_get_constants(translation) && (IsA(result, BoolExpr) || IsA(next, BoolExpr))))
			return NULL;
		result = cy_make_function(cy_catalog().functions, "xor", list_make2(result, next));
	}
	return result;
}

static Expr *
translate_call(const CyTranslation *translation, const CyFunction *function, List *args)
{
	bool may_read_clock = function->flags & CY_MAY_READ_CLOCK;
	int plain_flags = CY_MAY_READ_CLOCK | CY_VOLATILE_IF_BARE;
	char *name = pstrdup(function->name);
	ListCell *cell;
	Expr *call;

	if (translation->program->dialect == &cy_default_dialect)
		plain_flags |= CY_USES_DIALECT;

	/* The mark of the clock rule survives neither folding nor the way to a shard. */
	if ((function->flags & ~plain_flags) ||
		(may_read_clock && translation->source != CY_LOCAL_ROWS &&
		 translation->source != CY_STORED_EXPRESSION))
		return NULL;

	for (char *next = name; *next != '\0'; next++)
		*next = (char) (*next == '.' ? '_' : pg_ascii_tolower(*next));
	foreach (cell, args)
		lfirst(cell) = cy_without_conversion(lfirst(cell));
	call = cy_try_function(cy_catalog().functions, name, args);
	if (call != NULL && may_read_clock && translation->source == CY_LOCAL_ROWS)
		cy_reverse_clock_rule(call);
	return call;
}

static Expr *
translate_with_values(CyTranslation *translation, const CyExpr *expr)
{
	const CyDialect *dialect = translation->program->dialect;
	List *args = translate_values(translation, expr);

	if (args == NIL)
		return NULL;
	switch (expr->type)
	{
		case CY_EXPR_ARITHMETIC:
			return translate_arithmetic(translation, expr, args);
		case CY_EXPR_COMPARISON:
			return translate_comparison(dialect, expr, args);
		case CY_EXPR_CALL:
			return translate_call(translation, expr->function, args);
		case CY_EXPR_LIST:
			return cy_make_variadic_function(cy_catalog().functions, "list", args);
		case CY_EXPR_IS_NULL:
			return cy_make_null_test(linitial(args));
		case CY_EXPR_COALESCE:
			return cy_make_coalesce(args);
		case CY_EXPR_MINUS:
			return cy_make_operator(cy_catalog().home, "-", NULL, linitial(args));
		case CY_EXPR_IN:
			return cy_make_operator(cy_dialect_schema(dialect), "<@", linitial(args),
									lsecond(args));
		case CY_EXPR_SUBSCRIPT:
			return make_text_operator("->", linitial(args), lsecond(args));
		case CY_EXPR_STARTS_WITH:
			return make_text_operator("^@", linitial(args), lsecond(args));
		case CY_EXPR_ENDS_WITH:
			return make_text_operator("@^", linitial(args), lsecond(args));
		case CY_EXPR_CONTAINS:
			return make_text_operator("@@", linitial(args), lsecond(args));
		default:
			return make_text_operator("=~", linitial(args), lsecond(args));
	}
}

static Expr *
translate_node(CyTranslation *translation, CyExpr *expr)
{
	CyValue value;

	check_stack_depth();
	CHECK_FOR_INTERRUPTS();
	if (cy_is_known(translation, expr))
		return cy_try_evaluate(translation->program, expr, &value) ? cy_make_constant(value) : NULL;
	if (expr->type != CY_EXPR_AND && list_length(expr->args) > MOST_OPERANDS)
		return NULL;

	switch (expr->type)
	{
		case CY_EXPR_PARAMETER:
			return copyObject(translation->parameters[expr->slot]);
		case CY_EXPR_AND:
		case CY_EXPR_OR:
			return translate_junction(translation, expr);
		case CY_EXPR_NOT:
		case CY_EXPR_XOR:
			return translate_negations(translation, expr);
		case CY_EXPR_ARITHMETIC:
		case CY_EXPR_COMPARISON:
		case CY_EXPR_CALL:
		case CY_EXPR_COALESCE:
		case CY_EXPR_LIST:
		case CY_EXPR_MINUS:
		case CY_EXPR_IS_NULL:
		case CY_EXPR_SUBSCRIPT:
		case CY_EXPR_IN:
		case CY_EXPR_STARTS_WITH:
		case CY_EXPR_ENDS_WITH:
		case CY_EXPR_CONTAINS:
		case CY_EXPR_MATCHES:
			return unless_failing_early(translate_with_values(translation, expr));
		default:
			return NULL;
	}
}

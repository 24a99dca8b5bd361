/*
 * text_values.c
 *		What the values in Cypher text stand for: places in the row, or operands.
 *
 * Any part of the text may be guarded by an earlier one.  So an operand that must be computed is
 * null where it fails: its test would not have been true there either.
 */
#include "postgres.h"

#include "catalog/pg_type.h"
#include "miscadmin.h"
#include "nodes/makefuncs.h"
#include "optimizer/optimizer.h"

#include "pg/implied/text_values.h"
#include "pg/planner/constant_text.h"
#include "pg/planner/property_path.h"
#include "value/builder.h"

static Oid
eval_function(void)
{
	CyCatalog catalog = cy_catalog();

	return cy_find_function(catalog.functions, "eval", 3,
							(Oid[]){TEXTOID, catalog.cypher, TEXTOID});
}

static Expr *
source_of(const CyExpr *expr)
{
	return cy_make_text(cy_to_text(cy_string(expr->start, expr->end - expr->start)));
}

static Expr *
make_eval_or_null(const CyText *text, const CyExpr *expr, List *map_args)
{
	CyCatalog catalog = cy_catalog();
	Expr *variables = map_args == NIL
						  ? cy_make_constant(cy_empty_map())
						  : cy_make_variadic_function(catalog.functions, "map", map_args);

	return cy_make_or_null(eval_function(), catalog.cypher,
						   list_make3(source_of(expr), variables, lthird(text->args)));
}

/* NULL for a variable that is bound inside the expression at hand. */
static const CyMeaning *
meaning_of_name(const CyText *text, const CyExpr *name)
{
	if (name->type == CY_EXPR_PARAMETER)
		return &text->parameters[name->slot];
	return name->slot < list_length(text->loops) ? list_nth(text->loops, name->slot) : NULL;
}

/* Gathers the names that an expression needs and their values; false if one is no operand. */
static bool
gather_variables(const CyText *text, const CyExpr *expr, List **map_args)
{
	const CyMeaning *meaning;
	Expr *name;

	check_stack_depth();
	for (int i = 0; i < list_length(expr->args); i++)
	{
		if (!gather_variables(text, cy_operand(expr, i), map_args))
			return false;
	}
	if ((expr->type != CY_EXPR_PARAMETER && expr->type != CY_EXPR_VARIABLE) ||
		(meaning = meaning_of_name(text, expr)) == NULL)
		return true;
	if (meaning->is != CY_IS_OPERAND)
		return false;

	/* One name can be both $x and a loop's x. */
	name = cy_make_constant(expr->value);
	for (int i = 0; i < list_length(*map_args); i += 2)
	{
		if (equal(list_nth(*map_args, i), name))
			return list_nth(*map_args, i + 1) == meaning->operand;
	}
	*map_args = lappend(lappend(*map_args, name), meaning->operand);
	return list_length(*map_args) <= FUNC_MAX_ARGS;
}

static CyMeaning
computed_operand(const CyText *text, const CyExpr *expr)
{
	List *map_args = NIL;
	bool is_known = !expr->reads_clock;
	Expr *call;

	if (expr->start == expr->end || !gather_variables(text, expr, &map_args))
		return (CyMeaning){CY_IS_UNKNOWN};
	for (int i = 0; i < list_length(map_args); i++)
		is_known &= IsA(list_nth(map_args, i), Const);
	call = make_eval_or_null(text, expr, map_args);
	return (CyMeaning){
		CY_IS_OPERAND,
		.operand = is_known ? evaluate_expr(call, cy_catalog().cypher, -1, InvalidOid) : call};
}

static bool
reads_loop_variable(const CyText *text, const CyExpr *expr)
{
	bool reads = expr->type == CY_EXPR_VARIABLE && meaning_of_name(text, expr) != NULL;

	check_stack_depth();
	for (int i = 0; !reads && i < list_length(expr->args); i++)
		reads = reads_loop_variable(text, cy_operand(expr, i));
	return reads;
}

/* A value such as labels(n), in the form that an index on it has. */
static CyMeaning
computed_place(const CyText *text, const CyExpr *expr)
{
	Expr *value;

	if (expr->start == expr->end || reads_loop_variable(text, expr))
		return (CyMeaning){CY_IS_UNKNOWN};
	value =
		(Expr *) makeFuncExpr(eval_function(), cy_catalog().cypher,
							  list_make3(source_of(expr), lsecond(text->args), lthird(text->args)),
							  InvalidOid, InvalidOid, COERCE_EXPLICIT_CALL);
	value = (Expr *) eval_const_expressions(text->reader->root, (Node *) value);
	if (!cy_reads_row(text->reader, value))
		return (CyMeaning){CY_IS_UNKNOWN};
	return (CyMeaning){CY_IS_PLACE, cy_place_of(text->reader, value)};
}

CyMeaning
cy_meaning_of_property(const CyText *text, const CyExpr *expr)
{
	const CyExpr *subject = cy_operand(expr, 0);
	List *map_args = NIL;
	CyMeaning owner;
	CyMeaning key;

	if (gather_variables(text, subject, &map_args) ||
		(owner = cy_meaning_of(text, subject)).is != CY_IS_PLACE ||
		(key = cy_meaning_of(text, cy_operand(expr, 1))).is != CY_IS_OPERAND)
		return (CyMeaning){CY_IS_UNKNOWN};
	return (CyMeaning){CY_IS_PLACE, cy_place_below(owner.place, key.operand)};
}

CyMeaning
cy_meaning_of(const CyText *text, const CyExpr *expr)
{
	CyMeaning meaning;

	check_stack_depth();
	if (expr->type == CY_EXPR_PARAMETER || expr->type == CY_EXPR_VARIABLE)
		return *meaning_of_name(text, expr);
	if (expr->type == CY_EXPR_LITERAL)
		return (CyMeaning){CY_IS_OPERAND, .operand = cy_make_constant(expr->value)};
	if (expr->type == CY_EXPR_SUBSCRIPT &&
		(meaning = cy_meaning_of_property(text, expr)).is == CY_IS_PLACE)
		return meaning;
	meaning = computed_operand(text, expr);
	return meaning.is == CY_IS_OPERAND ? meaning : computed_place(text, expr);
}

static CyMeaning
meaning_of_variable(const CyReader *reader, Expr *value)
{
	Expr *operand;

	if (value == NULL)
		return (CyMeaning){CY_IS_UNKNOWN};
	if (cy_reads_row(reader, value))
		return (CyMeaning){CY_IS_PLACE, cy_place_of(reader, value)};
	operand = cy_operand_of(reader, value);
	return (CyMeaning){operand ? CY_IS_OPERAND : CY_IS_UNKNOWN, .operand = operand};
}

bool
cy_start_text(CyText *text, CyReader *reader, List *args)
{
	Expr *variables = lsecond(args);
	List *map_args;
	ListCell *cell;

	*text = (CyText){.reader = reader, .args = args};
	if (!cy_reads_row(reader, variables) || (text->program = cy_try_compile(args)) == NULL)
		return false;

	map_args = cy_map_arguments(variables);
	text->parameters = palloc(list_length(text->program->parameters) * sizeof(CyMeaning));
	foreach (cell, text->program->parameters)
	{
		CyValue name = ((CyExpr *) lfirst(cell))->value;

		text->parameters[foreach_current_index(cell)] = meaning_of_variable(
			reader, map_args != NIL ? cy_map_argument(map_args, name)
									: cy_make_subscript(variables, cy_make_constant(name)));
	}
	return true;
}

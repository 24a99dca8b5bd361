/*
 * fragment.c
 *		A part of Cypher text that has no SQL operator, as a call of the evaluator.
 *
 * The part's text gets one layout and numbered variables, so that it is the same call wherever it
 * stands, and an index on it serves it inside any other text.
 */
#include "postgres.h"

#include "catalog/pg_type.h"
#include "miscadmin.h"
#include "nodes/makefuncs.h"
#include "utils/builtins.h"

#include "pg/functions/clock_rule.h"
#include "pg/inline/translate.h"
#include "pg/planner/constant_text.h"
#include "value/builder.h"

typedef struct Fragment
{
	CyExpr *expr;
	List *uses;		/* of variables, in the order of the text */
	List *slots;	/* of those variables, each once */
	bool renumbers; /* whether the text calls them $v1, $v2, ... */
} Fragment;

static List *
add_uses(List *uses, CyExpr *expr)
{
	check_stack_depth();
	if (expr->type == CY_EXPR_PARAMETER)
		return lappend(uses, expr);
	for (int i = 0; i < list_length(expr->args); i++)
		uses = add_uses(uses, cy_operand(expr, i));
	return uses;
}

static int
compare_places(const ListCell *a, const ListCell *b)
{
	const char *first = ((const CyExpr *) lfirst(a))->start;
	const char *second = ((const CyExpr *) lfirst(b))->start;

	return (first > second) - (first < second);
}

static CyValue
name_of(const Fragment *fragment, const CyExpr *use)
{
	for (int i = 0; fragment->renumbers && i < list_length(fragment->slots); i++)
	{
		if (list_nth_int(fragment->slots, i) == use->slot)
			return cy_cstring(psprintf("v%d", i + 1));
	}
	return use->value;
}

static bool
is_one_of(int token, const char *punctuation)
{
	return token > 0 && token < CY_TOKEN_END && strchr(punctuation, token) != NULL;
}

static CyValue
written_text(const CyExpr *expr)
{
	return cy_string(expr->start, expr->end - expr->start);
}

static CyValue
laid_out_text(const Fragment *fragment)
{
	int next_use = 0;
	int previous = '(';
	StringInfoData text;
	CyLexer lexer;

	initStringInfo(&text);
	cy_lexer_start(&lexer, written_text(fragment->expr), true);
	while (lexer.token != CY_TOKEN_END)
	{
		const CyExpr *use =
			next_use < list_length(fragment->uses) ? list_nth(fragment->uses, next_use) : NULL;

		if (!is_one_of(previous, ".([{$") && !is_one_of(lexer.token, ".,:()]}"))
			appendStringInfoChar(&text, ' ');
		if (fragment->renumbers && use != NULL && use->start == lexer.token_start)
		{
			appendStringInfo(&text, "$%s", name_of(fragment, use).body);
			cy_lexer_accept(&lexer, '$');
			next_use++;
		}
		else
			appendBinaryStringInfo(&text, lexer.token_start,
								   (int) (lexer.token_end - lexer.token_start));
		previous = lexer.token;
		cy_lexer_advance(&lexer);
	}
	return cy_string(text.data, text.len);
}

/* The parser makes up some nodes, whose text is that of another or of none. */
static bool
is_same_tree(const Fragment *fragment, const CyExpr *expr, const CyExpr *reread)
{
	check_stack_depth();
	if (expr->type == CY_EXPR_LITERAL)
		return reread->is_constant;
	if (expr->type != reread->type || list_length(expr->args) != list_length(reread->args))
		return false;
	if (expr->type == CY_EXPR_PARAMETER)
		return cy_same_body(name_of(fragment, expr), reread->value);
	for (int i = 0; i < list_length(expr->args); i++)
	{
		if (!is_same_tree(fragment, cy_operand(expr, i), cy_operand(reread, i)))
			return false;
	}
	return true;
}

static Expr *
make_variables(const CyTranslation *translation, const Fragment *fragment)
{
	List *entries = NIL;
	ListCell *cell;

	if (fragment->slots == NIL)
		return cy_make_constant(cy_empty_map());
	if (translation->column != NULL)
		return copyObject(translation->column);
	foreach (cell, fragment->slots)
	{
		int slot = lfirst_int(cell);
		CyValue name = name_of(fragment, list_nth(translation->program->parameters, slot));

		entries = lappend(entries, cy_make_text(cy_to_text(name)));
		entries =
			lappend(entries, copyObject(cy_without_conversion(translation->parameters[slot])));
	}
	return cy_make_variadic_function(cy_catalog().functions, "map", entries);
}

/* NIL if the text isn't that of the fragment. */
static List *
make_arguments(const CyTranslation *translation, const Fragment *fragment, CyValue text)
{
	List *args = list_make3(cy_make_text(cy_to_text(text)), make_variables(translation, fragment),
							cy_make_text(CStringGetTextDatum(translation->program->dialect->name)));
	CyProgram *reread = cy_try_compile(args);

	return reread && is_same_tree(fragment, fragment->expr, reread->root) ? args : NIL;
}

Expr *
cy_make_immutable_call(CyTranslation *translation, CyExpr *expr, List *args, bool is_predicate)
{
	Expr *call;

	/* Where the server may yet fold the call, one that reads the clock for its values can't be. */
	if (cy_needs_clock(translation->program, expr) ||
		(expr->reads_clock &&
		 (translation->source == CY_NO_ROWS || translation->source == CY_UNSETTLED_ROWS)))
		return NULL;

	call = cy_try_function(cy_catalog().internal, is_predicate ? "test" : "eval", args);
	if (call != NULL && translation->source == CY_STORED_EXPRESSION)
		cy_reverse_clock_rule(call);
	return call;
}

Expr *
cy_make_fragment(CyTranslation *translation, CyExpr *expr, bool is_predicate)
{
	Fragment fragment = {
		.expr = expr, .uses = add_uses(NIL, expr), .renumbers = translation->column == NULL};
	bool is_known = cy_is_known(translation, expr);
	Expr *call = NULL;
	List *args;
	ListCell *cell;

	if (expr->end == expr->start || (is_known && !expr->reads_clock))
		return NULL;
	list_sort(fragment.uses, compare_places);
	foreach (cell, fragment.uses)
		fragment.slots = list_append_unique_int(fragment.slots, ((CyExpr *) lfirst(cell))->slot);

	/* A variable can be a key too, as in n{x}, or lie inside a string. */
	if ((args = make_arguments(translation, &fragment, laid_out_text(&fragment))) == NIL)
	{
		fragment.renumbers = false;
		if ((args = make_arguments(translation, &fragment, written_text(expr))) == NIL)
			return NULL;
	}

	if (!is_known)
		call = cy_make_immutable_call(translation, expr, args, is_predicate);
	return call ? call
				: cy_make_function(cy_catalog().functions, is_predicate ? "test" : "eval", args);
}

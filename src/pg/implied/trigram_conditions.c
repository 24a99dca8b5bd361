/*
 * trigram_conditions.c
 *		LIKE for an index on the text of a value that takes it, as pg_trgm's do.
 *
 * The string operators are true only of strings, and the text of a string is the string.
 */
#include "postgres.h"

#include "catalog/pg_operator.h"
#include "catalog/pg_type.h"
#include "nodes/makefuncs.h"
#include "nodes/nodeFuncs.h"
#include "optimizer/optimizer.h"
#include "utils/builtins.h"
#include "utils/lsyscache.h"

#include "pg/implied/conditions.h"
#include "pg/planner/property_path.h"

/* What v ->> key or cypher.as_text(v) gives the text of; NULL for another expression. */
static Expr *
value_of_text(Expr *text)
{
	CyCatalog catalog = cy_catalog();
	const OpExpr *access = (OpExpr *) text;
	const FuncExpr *call = (FuncExpr *) text;

	if (IsA(text, OpExpr) && get_func_namespace(get_opcode(access->opno)) == catalog.internal &&
		strcmp(get_opname(access->opno), "->>") == 0)
		return cy_make_subscript(linitial(access->args), cy_as_cypher(lsecond(access->args)));
	if (IsA(text, FuncExpr) &&
		call->funcid == cy_find_function(catalog.functions, "as_text", 1, (Oid[]){ANYOID}) &&
		cy_has_own_type(linitial(call->args)))
		return linitial(call->args);
	return NULL;
}

static Expr *
make_pattern(const CyTarget *target, const char *function, Expr *operand, bool option)
{
	FuncExpr *call = (FuncExpr *) cy_make_function(
		cy_catalog().internal, function, list_make2(operand, makeBoolConst(option, false)));

	call->inputcollid = call->funccollid = target->collation;
	return (Expr *) eval_const_expressions(target->reader->root, (Node *) call);
}

static Size
known_length(const Expr *pattern)
{
	const Const *text = (const Const *) pattern;

	return text->constisnull ? 0 : VARSIZE_ANY_EXHDR(DatumGetPointer(text->constvalue));
}

static Expr *
make_like(const CyTarget *target, Oid operator_id, Expr *pattern)
{
	return cy_make_comparison(operator_id, target->expr, pattern, target->collation);
}

/* ILIKE is slower, and is for a pattern that has, or may have, letters of either case. */
static Expr *
like_for_regex(const CyTarget *target, Expr *regex)
{
	Expr *exact = make_pattern(target, "regex_like", regex, false);
	Expr *caseless = make_pattern(target, "regex_like", regex, true);

	if (op_in_opfamily(OID_TEXT_ICLIKE_OP, target->family) &&
		(!IsA(exact, Const) || known_length(caseless) > known_length(exact)))
		return make_like(target, OID_TEXT_ICLIKE_OP, caseless);
	return make_like(target, OID_TEXT_LIKE_OP, exact);
}

static Expr *
like_for(const CyTarget *target, const CyFact *fact)
{
	if (fact->test == CY_TEST_MATCHES)
		return like_for_regex(target, fact->operand);
	return make_like(
		target, OID_TEXT_LIKE_OP,
		make_pattern(target, "literal_like", fact->operand, fact->test != CY_TEST_ENDS_WITH));
}

List *
cy_trigram_conditions(const CyTarget *target, List *facts)
{
	Expr *value = value_of_text(target->place.subject);
	List *conditions = NIL;
	CyPlace place;
	ListCell *cell;

	if (value == NULL || !op_in_opfamily(OID_TEXT_LIKE_OP, target->family) ||
		!get_collation_isdeterministic(target->collation))
		return NIL;

	place = cy_place_of(target->reader, value);
	foreach (cell, facts)
	{
		CyFact *fact = lfirst(cell);

		/* The server estimates LIKE from the statistics of this very index. */
		if (fact->test >= CY_TEST_STARTS_WITH && fact->test <= CY_TEST_MATCHES &&
			cy_same_place(fact->place, place))
			conditions = list_concat(
				conditions, cy_make_conditions(target, list_make1(like_for(target, fact)), fact));
	}
	return conditions;
}

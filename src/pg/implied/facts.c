/*
 * facts.c
 *		Places and operands, and putting facts together.
 */
#include "postgres.h"

#include "catalog/pg_type.h"
#include "miscadmin.h"
#include "nodes/makefuncs.h"
#include "nodes/nodeFuncs.h"
#include "optimizer/clauses.h"
#include "optimizer/optimizer.h"
#include "utils/lsyscache.h"

#include "pg/implied/facts.h"
#include "pg/planner/property_path.h"

bool
cy_reads_row(const CyReader *reader, Expr *expr)
{
	return !IsA(expr, Const) &&
		   bms_is_member((int) reader->table->relid, pull_varnos(reader->root, (Node *) expr));
}

Expr *
cy_operand_of(const CyReader *reader, Expr *expr)
{
	if (!IsA(expr, Const) && (cy_reads_row(reader, expr) || contain_subplans((Node *) expr) ||
							  contain_volatile_functions((Node *) expr)))
		return NULL;
	if (reader->is_guarded && (expr = cy_or_null(expr)) == NULL)
		return NULL;
	return type_is_array_domain(exprType((Node *) expr)) ? expr : cy_as_cypher(expr);
}

/* The readers of inlined Cypher text give what a subscript gives, wherever both succeed. */
static Expr *
plainly_spelled(Expr *expr)
{
	expr = cy_without_relabel(expr);
	if (IsA(expr, Var) || cy_is_subscript((Node *) expr))
		return expr;
	return (Expr *) cy_plain_spelling((Node *) expr);
}

CyPlace
cy_place_of(const CyReader *reader, Expr *expr)
{
	SubscriptingRef *access = (SubscriptingRef *) plainly_spelled(expr);
	CyPlace place = {(Expr *) access, NIL};
	List *steps = NIL;
	ListCell *cell;

	check_stack_depth();
	if (!cy_is_subscript((Node *) access))
		return place;
	foreach (cell, access->refupperindexpr)
	{
		Expr *step = cy_operand_of(reader, lfirst(cell));

		if (step == NULL)
			return place;
		steps = lappend(steps, step);
	}
	place = cy_place_of(reader, access->refexpr);
	place.steps = list_concat(place.steps, steps);
	return place;
}

CyPlace
cy_place_below(CyPlace place, void *step)
{
	return (CyPlace){place.subject, lappend(list_copy(place.steps), step)};
}

CyPlace
cy_some_element(CyReader *reader, CyPlace list)
{
	return cy_place_below(list, makeInteger(reader->elements++));
}

bool
cy_same_place(CyPlace a, CyPlace b)
{
	return list_length(a.steps) == list_length(b.steps) && cy_lies_within(a, b);
}

bool
cy_lies_within(CyPlace inner, CyPlace outer)
{
	if (list_length(inner.steps) < list_length(outer.steps) || !equal(inner.subject, outer.subject))
		return false;
	for (int i = 0; i < list_length(outer.steps); i++)
	{
		if (!equal(list_nth(inner.steps, i), list_nth(outer.steps, i)))
			return false;
	}
	return true;
}

Expr *
cy_place_expr(CyPlace place, int steps)
{
	Expr *expr = cy_as_cypher(place.subject);

	for (int i = 0; i < steps; i++)
	{
		if (cy_is_element_step(list_nth(place.steps, i)))
			return NULL;
		expr = cy_make_subscript(expr, list_nth(place.steps, i));
	}
	if (steps > 0)
		cy_merge_subscripts((SubscriptingRef *) expr);
	return expr;
}

CyFact *
cy_make_fact(const CyReader *reader, int test, CyPlace place, Expr *operand)
{
	CyFact *fact = palloc(sizeof(CyFact));

	*fact = (CyFact){
		.test = test, .place = place, .operand = operand, .security_level = reader->security_level};
	return fact;
}

/* A predicate that is translated in part is also there as text, so a fact can come twice. */
static bool
is_repeated(const CyFact *fact, List *earlier)
{
	ListCell *cell;

	if (fact->clause != NULL)
		return false;
	foreach (cell, earlier)
	{
		const CyFact *other = lfirst(cell);

		if (fact->test == other->test && fact->test < CY_TEST_CLAUSE &&
			equal(fact->operand, other->operand) && cy_same_place(fact->place, other->place))
			return true;
	}
	return false;
}

static CyFact *
make_group(const CyReader *reader, CyTest test, List *parts)
{
	CyFact *group;

	if (list_length(parts) <= 1)
		return parts == NIL ? NULL : linitial(parts);
	group = cy_make_fact(reader, test, (CyPlace){0}, NULL);
	group->parts = parts;
	return group;
}

CyFact *
cy_all_facts(const CyReader *reader, List *parts)
{
	List *known = NIL;
	ListCell *outer;
	ListCell *inner;

	foreach (outer, parts)
	{
		CyFact *part = lfirst(outer);

		if (part == NULL)
			continue;
		foreach (inner, part->test == CY_TEST_AND ? part->parts : list_make1(part))
		{
			CHECK_FOR_INTERRUPTS();
			if (!is_repeated(lfirst(inner), known))
				known = lappend(known, lfirst(inner));
		}
	}
	return make_group(reader, CY_TEST_AND, known);
}

/* The parser turns IN (1, 2, 3) into equalities, since cypher and integer have no common type. */
static CyFact *
as_membership(const CyReader *reader, List *parts)
{
	const CyFact *first = linitial(parts);
	ArrayExpr *values = makeNode(ArrayExpr);
	bool is_plain = true;
	CyFact *membership;
	ListCell *cell;

	foreach (cell, parts)
	{
		const CyFact *part = lfirst(cell);

		if (part->test != CY_EQ || !cy_same_place(part->place, first->place))
			return NULL;
		values->elements = lappend(values->elements, part->operand);
		is_plain &= part->is_plain;
	}
	values->element_typeid = cy_catalog().cypher;
	values->array_typeid = get_array_type(values->element_typeid);
	values->location = -1;
	membership = cy_make_fact(reader, CY_TEST_IN, first->place,
							  (Expr *) eval_const_expressions(reader->root, (Node *) values));
	membership->is_plain = is_plain;
	return membership;
}

CyFact *
cy_any_fact(const CyReader *reader, List *parts)
{
	CyFact *membership;

	if (list_member_ptr(parts, NULL))
		return NULL;
	if (list_length(parts) > 1 && (membership = as_membership(reader, parts)) != NULL)
		return membership;
	return make_group(reader, CY_TEST_OR, parts);
}

Expr *
cy_make_comparison(Oid operator_id, Expr *left, Expr *right, Oid collation)
{
	Expr *comparison =
		make_opclause(operator_id, BOOLOID, false, left, right, InvalidOid, collation);

	set_opfuncid((OpExpr *) comparison);
	return comparison;
}

Expr *
cy_make_any(Oid operator_id, Expr *left, Expr *array)
{
	ScalarArrayOpExpr *any = (ScalarArrayOpExpr *) cy_make_any_equivalent(left, array);

	any->opno = operator_id;
	any->opfuncid = get_opcode(operator_id);
	return (Expr *) any;
}

/*
 * guards.c
 *		Keeps the promise that an earlier part of a Cypher predicate guards a later one.
 *
 * The server reorders conjuncts, factors them out of an OR, moves them down to a table and computes
 * index keys ahead.  So it only gets a conjunct that can't fail unless the evaluator does: each
 * operation in it never fails, or is one that the evaluator performs for every row.  If others
 * remain, the whole predicate follows, inside a function call that the server doesn't look into.
 */
#include "postgres.h"

#include "access/transam.h"
#include "catalog/pg_type.h"
#include "miscadmin.h"
#include "nodes/makefuncs.h"
#include "nodes/nodeFuncs.h"
#include "optimizer/optimizer.h"
#include "utils/lsyscache.h"
#include "utils/selfuncs.h"

#include "pg/inline/guards.h"
#include "pg/planner/property_path.h"
#include "semantics/access.h"

/* Both lists are searched one by one, and forgetting an entry only guards more. */
#define MOST_PROOFS 200

/* The bits of guarded's second argument. */
#define MOST_MARKED_CONJUNCTS 63

/* What holds for each row for which the evaluator raises no error. */
typedef struct Proofs
{
	List *computed; /* these succeed */
	List *keyed;	/* these are maps, nodes, relationships or null */
} Proofs;

static bool
is_function(Expr *node, const char *name)
{
	return IsA(node, FuncExpr) && strcmp(get_func_name(((FuncExpr *) node)->funcid), name) == 0;
}

static bool
is_list(Expr *node)
{
	CyValue constant;

	return cy_constant_value(node, &constant) ? cy_is(constant, K_LIST | K_NULL)
											  : is_function(node, "list");
}

static bool
operator_can_fail(const OpExpr *call)
{
	CyOperation operation = cy_operation_of(call->opfuncid);

	if (operation.action <= CY_GE)
		return operation.dialect->raises_on_incomparable;
	if (operation.action == CY_ACTION_IN_LIST)
		return !is_list(lsecond(call->args));
	return operation.action != CY_ACTION_STARTS_WITH &&
		   (operation.action != CY_ACTION_OTHER || strcmp(operation.symbol, "=~") == 0);
}

bool
cy_can_fail(Expr *node)
{
	if (IsA(node, OpExpr))
		return operator_can_fail((OpExpr *) node);
	if (cy_converts_native_value(node))
		return exprType(linitial(((FuncExpr *) node)->args)) != BOOLOID;
	return IsA(node, FuncExpr) && !is_function(node, "xor") && !is_function(node, "list") &&
		   ((FuncExpr *) node)->funcid != cy_reader_function(CY_READ_OR_NULL) &&
		   !cy_is_sound_constant((FuncExpr *) node);
}

/* Whether this is -> with a constant string. */
static bool
reads_property(Node *node, CyValue *key)
{
	OpExpr *call = (OpExpr *) node;

	return IsA(node, OpExpr) && cy_operation_of(call->opfuncid).action == CY_ACTION_SUBSCRIPT &&
		   IsA(lsecond(call->args), Const) &&
		   cy_constant_value(cy_as_cypher(lsecond(call->args)), key) && key->kind == CY_STRING;
}

/* A component's name proves nothing: a date has a year, and still no hour. */
static bool
proves_keyed(CyValue key)
{
	return key.kind == CY_STRING && !cy_names_component(key);
}

/* Notes the parts that are computed whatever the row. */
static bool
note_operations(Node *node, void *context)
{
	Proofs *proofs = context;
	CyValue key;

	if (node == NULL || IsA(node, Const) || list_length(proofs->computed) >= MOST_PROOFS ||
		list_member(proofs->computed, node))
		return false;
	if (IsA(node, BoolExpr))
		return note_operations(linitial(((BoolExpr *) node)->args), context);

	proofs->computed = lappend(proofs->computed, node);
	if (IsA(node, CoalesceExpr))
		return note_operations(linitial(((CoalesceExpr *) node)->args), context);
	if (reads_property(node, &key) && proves_keyed(key))
		proofs->keyed = lappend(proofs->keyed, linitial(((OpExpr *) node)->args));
	return expression_tree_walker(node, note_operations, context);
}

/* Sees into a fragment too, as n:Label is.  Every node starts with its first operand. */
static void
note_first_variable(Proofs *proofs, const CyTranslation *translation, const CyExpr *expr)
{
	const CyExpr *second;

	if (expr->args == NIL || expr->is_constant)
		return;
	while (cy_operand(expr, 0)->args != NIL)
		expr = cy_operand(expr, 0);
	if (cy_operand(expr, 0)->type != CY_EXPR_PARAMETER || list_length(expr->args) != 2)
		return;

	second = cy_operand(expr, 1);
	if ((expr->type == CY_EXPR_LET && second->type != CY_EXPR_CASE) ||
		((expr->type == CY_EXPR_SUBSCRIPT || expr->type == CY_EXPR_EXISTS) &&
		 second->type == CY_EXPR_LITERAL && proves_keyed(second->value)))
		proofs->keyed = lappend(proofs->keyed, translation->parameters[cy_operand(expr, 0)->slot]);
}

static Proofs
gather_proofs(const CyTranslation *translation, Expr *predicate)
{
	Proofs proofs = {0};

	/* The variables are computed before the text is. */
	for (int slot = 0; slot < list_length(translation->program->parameters); slot++)
	{
		proofs.computed = lappend(proofs.computed, translation->parameters[slot]);
		proofs.computed = list_append_unique(proofs.computed,
											 cy_without_conversion(translation->parameters[slot]));
	}
	note_first_variable(&proofs, translation, translation->program->root);
	note_operations((Node *) predicate, &proofs);
	return proofs;
}

static bool
is_safe_read(Node *node, const Proofs *proofs)
{
	CyValue key;

	return reads_property(node, &key) &&
		   list_member(proofs->keyed, linitial(((OpExpr *) node)->args));
}

static bool
needs_guard(Node *node, void *proofs)
{
	CHECK_FOR_INTERRUPTS();
	if (node == NULL || IsA(node, Const) || list_member(((Proofs *) proofs)->computed, node))
		return false;
	return (cy_can_fail((Expr *) node) && !is_safe_read(node, proofs)) ||
		   expression_tree_walker(node, needs_guard, proofs);
}

static Node *
read_leniently(Node *node, void *proofs)
{
	CyValue key;

	if (node == NULL || list_member(((Proofs *) proofs)->computed, node))
		return copyObject(node);
	if (!reads_property(node, &key) || is_safe_read(node, proofs))
		return expression_tree_mutator(node, read_leniently, proofs);
	return (Node *) cy_make_reader(
		CY_READ_OR_NULL, (Expr *) read_leniently(linitial(((OpExpr *) node)->args), proofs), key);
}

/*
 * A join needs its conditions apart.  With null for a property that can't be read, a conjunct has
 * the same value wherever the evaluator gets past it, and so loses no row.
 */
static Expr *
lenient_form(Expr *conjunct, Proofs *proofs)
{
	Node *lenient;

	if (!OidIsValid(cy_reader_function(CY_READ_OR_NULL)))
		return NULL;
	lenient = read_leniently((Node *) conjunct, proofs);
	return needs_guard(lenient, proofs) ? NULL : (Expr *) lenient;
}

static List *
add_conjuncts(List *conjuncts, Expr *predicate)
{
	ListCell *cell;

	check_stack_depth();
	if (!is_andclause(predicate))
		return lappend(conjuncts, predicate);
	foreach (cell, ((BoolExpr *) predicate)->args)
		conjuncts = add_conjuncts(conjuncts, lfirst(cell));
	return conjuncts;
}

static List *
simplified_conjuncts(PlannerInfo *root, Expr *conjunct)
{
	return make_ands_implicit((Expr *) eval_const_expressions(root, (Node *) conjunct));
}

static Expr *
conjunction_of(List *conjuncts)
{
	ListCell *cell;

	foreach (cell, conjuncts)
	{
		Const *constant = lfirst(cell);

		if (IsA(constant, Const) && !constant->constisnull && !DatumGetBool(constant->constvalue))
			return (Expr *) constant;
	}
	return make_ands_explicit(conjuncts);
}

/* Release 1.0's catalog lacks the function; COALESCE hides as well, but gets no estimate. */
static Expr *
in_written_order(Expr *predicate, int64 exposed)
{
	Expr *marks = (Expr *) makeConst(INT8OID, -1, InvalidOid, sizeof(int64), Int64GetDatum(exposed),
									 false, FLOAT8PASSBYVAL);
	Expr *call;

	if (IsA(predicate, Const))
		return predicate;
	call = cy_try_function(cy_catalog().internal, "guarded", list_make2(predicate, marks));
	return call ? call : cy_make_coalesce(list_make1(predicate));
}

/*
 * A stable call is cypher.test itself.  The server simplifies a conjunct again for as long as that
 * gives an AND, so it mustn't be one.
 */
static Expr *
with_the_evaluator(CyTranslation *translation)
{
	Expr *call = cy_make_fragment(translation, translation->program->root, true);

	return call && contain_mutable_functions((Node *) call) ? in_written_order(call, 0) : call;
}

Expr *
cy_keep_guards(PlannerInfo *root, CyTranslation *translation, Expr *predicate)
{
	Proofs proofs = gather_proofs(translation, predicate);
	bool is_join = root && bms_num_members(pull_varnos(root, (Node *) predicate)) > 1;
	bool is_guarded = false;
	List *exposed = NIL;
	List *in_order = NIL;
	int64 marks = 0;
	Expr *whole;
	ListCell *cell;

	foreach (cell, add_conjuncts(NIL, predicate))
	{
		List *parts = simplified_conjuncts(root, lfirst(cell));
		Expr *lenient = NULL;
		bool is_free = !needs_guard(lfirst(cell), &proofs);

		if (is_free)
			exposed = list_concat(exposed, copyObject(parts));
		else if (is_join && (lenient = lenient_form(lfirst(cell), &proofs)) != NULL)
			exposed = list_concat(exposed, simplified_conjuncts(root, lenient));

		for (int i = list_length(in_order), end = i + list_length(parts);
			 (is_free || lenient) && i < Min(end, MOST_MARKED_CONJUNCTS); i++)
			marks |= INT64CONST(1) << i;
		in_order = list_concat(in_order, parts);
		is_guarded |= !is_free;
	}
	if (!is_guarded)
		return conjunction_of(exposed);

	if (cy_may_get_constants(translation))
		whole = with_the_evaluator(translation);
	else
		whole = in_written_order(conjunction_of(in_order), marks);
	return whole ? conjunction_of(lappend(exposed, whole)) : NULL;
}

Expr *
cy_guarded_predicate(Expr *clause)
{
	FuncExpr *call = (FuncExpr *) clause;

	if (IsA(clause, CoalesceExpr) && list_length(((CoalesceExpr *) clause)->args) == 1)
		return linitial(((CoalesceExpr *) clause)->args);
	if (IsA(clause, FuncExpr) && call->funcid >= FirstUnpinnedObjectId &&
		call->funcid ==
			cy_find_function(cy_catalog().internal, "guarded", 2, (Oid[]){BOOLOID, INT8OID}))
		return linitial(call->args);
	return NULL;
}

CY_SQL_ALIAS(cypher_guarded, PG_GETARG_DATUM(0))

/* Counts the conjuncts that aren't marked as standing outside too. */
CY_SQL_FUNCTION(cypher_guarded_support)
{
	SupportRequestSelectivity *request = (SupportRequestSelectivity *) PG_GETARG_POINTER(0);
	List *hidden = NIL;
	Const *marks;
	ListCell *cell;

	if (!IsA(request, SupportRequestSelectivity))
		PG_RETURN_POINTER(NULL);
	marks = lsecond(request->args);
	if (!IsA(marks, Const) || marks->constisnull)
		PG_RETURN_POINTER(NULL);

	request->selectivity = 1.0;
	foreach (cell, make_ands_implicit(linitial(request->args)))
	{
		int index = foreach_current_index(cell);

		if (index < MOST_MARKED_CONJUNCTS && (DatumGetInt64(marks->constvalue) >> index & 1))
			continue;

		/* An estimator would compute a stable operand, ahead of its guard. */
		if (contain_mutable_functions(lfirst(cell)))
			request->selectivity *= DEFAULT_INEQ_SEL;
		else
			hidden = lappend(hidden, lfirst(cell));
	}
	request->selectivity *= clauselist_selectivity(request->root, hidden, request->varRelid,
												   request->jointype, request->sjinfo);
	PG_RETURN_POINTER(request);
}

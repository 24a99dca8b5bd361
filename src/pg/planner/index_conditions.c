/*
 * index_conditions.c
 *		The conditions under which an index finds every row for which an operator is true.
 */
#include "postgres.h"

#include "catalog/pg_am.h"
#include "catalog/pg_type.h"
#include "nodes/makefuncs.h"
#include "nodes/nodeFuncs.h"
#include "optimizer/clauses.h"
#include "optimizer/optimizer.h"
#include "utils/lsyscache.h"

#include "pg/planner/index_conditions.h"
#include "semantics/bounds.h"

/* A function of the operand, computed now if the operand is known. */
static Expr *
key(const CyIndexSearch *search, const char *function)
{
	Expr *call = cy_make_function(cy_catalog().internal, function, list_make1(search->operand));

	return (Expr *) eval_const_expressions(search->root, (Node *) call);
}

static List *
equality_range(const CyIndexSearch *search)
{
	CyCatalog catalog = cy_catalog();
	List *conditions = NIL;

	for (int upper = 0; upper <= 1; upper++)
	{
		Expr *bound = key(search, upper ? "equal_ceiling" : "equal_floor");

		bound =
			(Expr *) makeRelabelType(bound, catalog.operand, -1, InvalidOid, COERCE_IMPLICIT_CAST);
		conditions = lappend(conditions, cy_make_operator(catalog.internal, upper ? "#<=#" : "#>=#",
														  search->column, bound));
	}
	return conditions;
}

List *
cy_hash_conditions(const CyIndexSearch *search)
{
	Expr *probe =
		cy_make_function(cy_catalog().internal, "hash_probe",
						 list_make2(search->operand, makeNullConst(INTERNALOID, -1, InvalidOid)));

	return list_make1(cy_make_order_test(CY_EQ, search->column, probe));
}

/* From the operand to the end of its kind. */
static List *
inequality_range(CyIndexSearch *search, CyRelation relation)
{
	bool upwards = relation == CY_GT || relation == CY_GE;
	Expr *end = key(search, upwards ? "kind_ceiling" : "kind_floor");
	CyRelation within = upwards ? CY_LE : CY_GE;
	CyValue operand;
	CyValue end_value;

	if (cy_constant_value(search->operand, &operand) && cy_constant_value(end, &end_value) &&
		cy_is(operand, K_TOTALLY_ORDERED) && !cy_is_nan(operand))
	{
		search->is_exact = true;
		if (cy_rank(end_value) != cy_rank(operand) ||
			(cy_is_nan(end_value) && !search->dialect->nan_is_largest))
			within = upwards ? CY_LT : CY_GT;
	}
	return list_make2(cy_make_order_test(relation, search->column, search->operand),
					  cy_make_order_test(within, search->column, end));
}

static List *
prefix_range(CyIndexSearch *search)
{
	/* A prefix that is no string has no ceiling, so the range is exact for it too. */
	search->is_exact = true;
	return list_make2(cy_make_order_test(CY_GE, search->column, search->operand),
					  cy_make_order_test(CY_LT, search->column, key(search, "prefix_ceiling")));
}

/* The keys for values that are not known yet, or that equal too many others to list. */
static Expr *
candidates_when_run(const CyIndexSearch *search)
{
	CyCatalog catalog = cy_catalog();
	Oid function = cy_find_function(catalog.internal, "candidates", 5,
									(Oid[]){ANYOID, BOOLOID, REGCLASSOID, INT4OID, INTERNALOID});

	/* This is all that the catalog of release 1.0 has. */
	if (!OidIsValid(function))
		return IsA(search->operand, Const) ? NULL : key(search, "equal_candidates");
	return (Expr *) makeFuncExpr(
		function, get_array_type(catalog.cypher),
		list_make5(search->operand, makeBoolConst(search->requires_list, false),
				   makeConst(REGCLASSOID, -1, InvalidOid, sizeof(Oid),
							 ObjectIdGetDatum(search->index->indexoid), false, true),
				   makeConst(INT4OID, -1, InvalidOid, sizeof(int32),
							 Int32GetDatum(search->index_column + 1), false, true),
				   makeNullConst(INTERNALOID, -1, InvalidOid)),
		InvalidOid, InvalidOid, COERCE_EXPLICIT_CALL);
}

Expr *
cy_membership_condition(const CyIndexSearch *search)
{
	const Const *known = IsA(search->operand, Const) ? (Const *) search->operand : NULL;
	Expr *keys = NULL;
	Datum candidates;
	CyValue list;

	if ((known && known->constisnull) ||
		(cy_constant_value(search->operand, &list) && list.kind != CY_LIST))
		return NULL;
	if (known && (candidates = cy_alike_candidates(known->constvalue, known->consttype)) != 0)
		keys = cy_make_array_constant(candidates);
	else if (search->index != NULL)
		keys = candidates_when_run(search);
	return keys ? cy_make_any_equivalent(search->column, keys) : NULL;
}

List *
cy_btree_conditions(CyIndexSearch *search, int action)
{
	if (action == CY_EQ)
		return equality_range(search);
	if (cy_is_inequality(action))
		return inequality_range(search, action);
	return action == CY_ACTION_STARTS_WITH ? prefix_range(search) : NIL;
}

static List *
membership_conditions(const CyIndexSearch *search)
{
	Expr *condition = cy_takes_array(search->index_column) ? cy_membership_condition(search) : NULL;

	return condition ? list_make1(condition) : NIL;
}

/* Whatever is true in another dialect is true in the default one, which GIN serves. */
static List *
gin_conditions(const CyIndexSearch *search, int action)
{
	if (action != CY_ACTION_HAS_ELEMENT && action != CY_ACTION_HAS_PROPERTIES)
		return NIL;
	return list_make1(cy_make_operator(cy_catalog().home,
									   action == CY_ACTION_HAS_ELEMENT ? "?" : "@>", search->column,
									   search->operand));
}

static int
commuted(int action)
{
	if (action <= CY_GE)
		return cy_relation_commuted(action);
	if (action == CY_ACTION_IN_LIST)
		return CY_ACTION_HAS_ELEMENT;
	return action == CY_ACTION_HAS_ELEMENT ? CY_ACTION_IN_LIST : CY_ACTION_NONE;
}

static bool
all_in_family(List *conditions, Oid family)
{
	ListCell *cell;

	foreach (cell, conditions)
	{
		Node *condition = lfirst(cell);

		if (!op_in_opfamily(IsA(condition, OpExpr) ? ((OpExpr *) condition)->opno
												   : ((ScalarArrayOpExpr *) condition)->opno,
							family))
			return false;
	}
	return true;
}

List *
cy_index_conditions(SupportRequestIndexCondition *request)
{
	CyOperation operation = cy_operation_of(request->funcid);
	int action = operation.action == CY_ACTION_ALIKE ? CY_EQ : operation.action;
	CyIndexSearch search = {.root = request->root,
							.index = request->index,
							.index_column = request->indexcol,
							.dialect = operation.dialect,
							.requires_list = true};
	List *conditions = NIL;

	/* The strict dialect must see every row, to raise its error for one of another kind. */
	if (!is_opclause(request->node) ||
		(action <= CY_GE && operation.dialect->raises_on_incomparable))
		return NIL;

	search.column = list_nth(((OpExpr *) request->node)->args, request->indexarg);
	search.operand = list_nth(((OpExpr *) request->node)->args, 1 - request->indexarg);
	if (exprType((Node *) search.column) != cy_catalog().cypher ||
		!is_pseudo_constant_for_index(request->root, (Node *) search.operand, request->index) ||
		contain_subplans((Node *) search.operand))
		return NIL;
	search.operand = cy_as_cypher(search.operand);
	if (request->indexarg == 1)
		action = commuted(action);

	if (request->index->relam == BTREE_AM_OID)
		conditions = action == CY_ACTION_IN_LIST ? membership_conditions(&search)
												 : cy_btree_conditions(&search, action);
	else if (request->index->relam == HASH_AM_OID && action == CY_EQ)
		conditions = cy_hash_conditions(&search);
	else if (request->index->relam == GIN_AM_OID)
		conditions = gin_conditions(&search, action);
	request->lossy = !search.is_exact;
	return all_in_family(conditions, request->opfamily) ? conditions : NIL;
}

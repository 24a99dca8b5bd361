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

#include "pg/planner/planner.h"
#include "semantics/bounds.h"

/* "column <action> operand", with the column turned to the left. */
typedef struct Search
{
	SupportRequestIndexCondition *request;
	const CyDialect *dialect;
	Expr *column;
	Expr *operand;
} Search;

/* A function of the operand, computed now if the operand is known. */
static Expr *
key(const Search *search, const char *function)
{
	Expr *call = cy_make_function(cy_catalog().internal, function, list_make1(search->operand));

	return (Expr *) eval_const_expressions(search->request->root, (Node *) call);
}

static List *
equality_range(const Search *search)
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

static List *
equality_probe(const Search *search)
{
	Expr *probe =
		cy_make_function(cy_catalog().internal, "hash_probe",
						 list_make2(search->operand, makeNullConst(INTERNALOID, -1, InvalidOid)));

	return list_make1(cy_make_order_test(CY_EQ, search->column, probe));
}

/* From the operand to the end of its kind. */
static List *
inequality_range(const Search *search, CyRelation relation)
{
	bool upwards = relation == CY_GT || relation == CY_GE;
	Expr *end = key(search, upwards ? "kind_ceiling" : "kind_floor");
	CyRelation within = upwards ? CY_LE : CY_GE;
	CyValue operand;
	CyValue end_value;

	if (cy_constant_value(search->operand, &operand) && cy_constant_value(end, &end_value) &&
		cy_is(operand, K_TOTALLY_ORDERED) && !cy_is_nan(operand))
	{
		search->request->lossy = false;
		if (cy_rank(end_value) != cy_rank(operand) ||
			(cy_is_nan(end_value) && !search->dialect->nan_is_largest))
			within = upwards ? CY_LT : CY_GT;
	}
	return list_make2(cy_make_order_test(relation, search->column, search->operand),
					  cy_make_order_test(within, search->column, end));
}

static List *
prefix_range(const Search *search)
{
	/* A prefix that is no string has no ceiling, so the range is exact for it too. */
	search->request->lossy = false;
	return list_make2(cy_make_order_test(CY_GE, search->column, search->operand),
					  cy_make_order_test(CY_LT, search->column, key(search, "prefix_ceiling")));
}

static List *
membership_keys(const Search *search)
{
	CyValue list;
	Datum candidates;

	/* Before 17, an array on a later column breaks the scan's order unless the planner saw it. */
	if (PG_VERSION_NUM < 170000 && search->request->indexcol > 0)
		return NIL;
	if (!cy_constant_value(search->operand, &list))
		return list_make1(cy_make_any_equivalent(search->column, key(search, "equal_candidates")));
	if (list.kind != CY_LIST || (candidates = cy_equal_candidates(list, &cy_default_dialect)) == 0)
		return NIL;
	return list_make1(cy_make_any_equivalent(search->column, cy_make_array_constant(candidates)));
}

static List *
btree_conditions(const Search *search, int action)
{
	if (action == CY_EQ)
		return equality_range(search);
	if (cy_is_inequality(action))
		return inequality_range(search, action);
	if (action == CY_ACTION_STARTS_WITH)
		return prefix_range(search);
	return action == CY_ACTION_IN_LIST ? membership_keys(search) : NIL;
}

/* Whatever is true in another dialect is true in the default one, which GIN serves. */
static List *
gin_conditions(const Search *search, int action)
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
	Search search = {.request = request, .dialect = operation.dialect};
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

	request->lossy = true;
	if (request->index->relam == BTREE_AM_OID)
		conditions = btree_conditions(&search, action);
	else if (request->index->relam == HASH_AM_OID && action == CY_EQ)
		conditions = equality_probe(&search);
	else if (request->index->relam == GIN_AM_OID)
		conditions = gin_conditions(&search, action);
	return all_in_family(conditions, request->opfamily) ? conditions : NIL;
}

/*
 * pathless.c
 *		Lets a restored index on NULLIF or IS DISTINCT FROM match the queries that it did before.
 *
 * A dump is restored with an empty search path, so there these constructs get the = in pg_catalog.
 * The planner never asks a support function about them, and matches them by their operator.
 */
#include "postgres.h"

#include "access/transam.h"
#include "nodes/nodeFuncs.h"
#include "optimizer/plancat.h"
#include "utils/lsyscache.h"

#include "pg/operators/pathless.h"
#include "pg/planner/planner.h"

static get_relation_info_hook_type next_hook;

/* Folding has left a constant only the domain's type, so it takes the other operand's if it can. */
static Oid
type_beside(const Const *constant, Oid other)
{
	CyCatalog catalog = cy_catalog();
	CyKinds kinds = other == catalog.temporal	? K_INSTANT
					: other == catalog.duration ? K_DURATION
					: other == catalog.point	? K_POINT
												: 0;

	return !constant->constisnull && cy_is(cy_from_datum(constant->constvalue), kinds)
			   ? other
			   : catalog.cypher;
}

static Node *
without_domain(Node *operand, const Node *other)
{
	Oid type = cy_catalog().cypher;

	if (exprType(operand) != cy_catalog().operand)
		return operand;
	if (IsA(operand, CoerceToDomain) || IsA(operand, RelabelType))
	{
		operand = (Node *) (IsA(operand, RelabelType) ? ((RelabelType *) operand)->arg
													  : ((CoerceToDomain *) operand)->arg);
		type = getBaseType(exprType(operand));
	}
	else if (IsA(operand, Const))
		type = type_beside((Const *) operand, exprType(other));
	return applyRelabelType(operand, type, -1, InvalidOid, COERCE_IMPLICIT_CAST, -1, false);
}

void
cy_use_ordinary_equality(OpExpr *test)
{
	Node *left;
	Node *right;
	Oid ordinary;

	if (test->opno < FirstUnpinnedObjectId || !cy_planner_is_ready() ||
		cy_operation_of(get_opcode(test->opno)).action != CY_EQ)
		return;
	left = without_domain(linitial(test->args), lsecond(test->args));
	right = without_domain(lsecond(test->args), linitial(test->args));
	ordinary = cy_find_operator(cy_catalog().home, "=", exprType(left), exprType(right));
	if ((left == linitial(test->args) && right == lsecond(test->args)) || !OidIsValid(ordinary))
		return;

	test->opno = ordinary;
	test->opfuncid = get_opcode(ordinary);
	test->args = list_make2(left, right);
	if (IsA(test, NullIfExpr))
		test->opresulttype = exprType(left);
}

static bool
mend_expressions(Node *node, void *context)
{
	if (node == NULL)
		return false;
	expression_tree_walker(node, mend_expressions, context);
	if (IsA(node, DistinctExpr) || IsA(node, NullIfExpr))
		cy_use_ordinary_equality((OpExpr *) node);
	return false;
}

/* An index's target list shares the nodes of its expressions. */
static void
mend_indexes(PlannerInfo *root, Oid table, bool is_parent, RelOptInfo *relation)
{
	ListCell *cell;

	foreach (cell, relation->indexlist)
	{
		mend_expressions((Node *) lfirst_node(IndexOptInfo, cell)->indexprs, NULL);
		mend_expressions((Node *) lfirst_node(IndexOptInfo, cell)->indpred, NULL);
	}
	if (next_hook)
		next_hook(root, table, is_parent, relation);
}

void
cy_install_pathless_hook(void)
{
	next_hook = get_relation_info_hook;
	get_relation_info_hook = mend_indexes;
}

/*
 * grouping.c
 *		Tells the calls that are computed from groups, which no rewrite may take apart.
 *
 * The server finds a grouping expression in the select list and in HAVING by comparing trees, after
 * it has simplified them.  If it misses one, it computes that from some row of the group, which is
 * wrong for a grouping set and refused by a shard.
 *
 * A support function isn't told its clause.  So these clauses are simplified on trial, with no
 * rewrites, and a call is spared if they hold it.
 */
#include "postgres.h"

#include "catalog/pg_type.h"
#include "nodes/nodeFuncs.h"
#include "optimizer/optimizer.h"
#include "parser/parsetree.h"
#include "utils/memutils.h"

#include "pg/planner/planner.h"

typedef struct Trial
{
	PlannerInfo *root;
	const FuncExpr *sought;
	bool is_found;
} Trial;

static Trial *current_trial;

static Node *
without_join_aliases(PlannerInfo *root, Node *node)
{
	if (!root->hasJoinRTEs)
		return node;
#if PG_VERSION_NUM >= 160000
	return flatten_join_alias_vars(root, root->parse, node);
#else
	return flatten_join_alias_vars(root->parse, node);
#endif
}

/* From 18 on, the two clauses only refer to the grouping expressions until all are simplified. */
static List *
expressions_kept_apart(const PlannerInfo *root)
{
#if PG_VERSION_NUM >= 180000
	if (root->group_rtindex > 0)
		return rt_fetch(root->group_rtindex, root->parse->rtable)->groupexprs;
#endif
	return NIL;
}

/* A join's column may stand for an expression. */
static List *
grouping_expressions(PlannerInfo *root)
{
	List *keys = get_sortgrouplist_exprs(root->parse->groupClause, root->parse->targetList);
	ListCell *cell;

	keys = list_concat(keys, expressions_kept_apart(root));
	foreach (cell, keys)
	{
		if (IsA(lfirst(cell), Var))
			lfirst(cell) = without_join_aliases(root, lfirst(cell));
	}
	return keys;
}

bool
cy_groups_must_match(PlannerInfo *root)
{
	bool has_expression = false;
	ListCell *cell;

	if (root == NULL || root->parse == NULL || root->parse->groupClause == NIL)
		return false;
	foreach (cell, grouping_expressions(root))
		has_expression |= !IsA(lfirst(cell), Var);
	if (!has_expression || root->parse->groupingSets != NIL)
		return has_expression;

	foreach (cell, root->parse->rtable)
	{
		if (cy_has_foreign_part(lfirst(cell)))
			return true;
	}
	return false;
}

bool
cy_groups_by_condition(PlannerInfo *root)
{
	ListCell *cell;

	foreach (cell, grouping_expressions(root))
	{
		if (!IsA(lfirst(cell), Var) && exprType(lfirst(cell)) == BOOLOID)
			return true;
	}
	return false;
}

bool
cy_groups_by_whole_column(PlannerInfo *root, Expr *part)
{
	List *columns = pull_vars_of_level((Node *) part, 0);

	/* A grouped primary key makes every column of its table available. */
	return root->parse->constraintDeps != NIL ||
		   list_difference(columns, grouping_expressions(root)) == NIL;
}

static bool
holds_aggregate(Node *node, void *context)
{
	return node != NULL &&
		   (IsA(node, Aggref) || expression_tree_walker(node, holds_aggregate, context));
}

/* An aggregate's arguments are computed from rows, and a subplan is past simplifying. */
static Node *
hide_aggregates(Node *node, void *context)
{
	if (node != NULL && (IsA(node, Aggref) || IsA(node, SubPlan) || IsA(node, AlternativeSubPlan)))
	{
		Param *result = makeNode(Param);

		result->paramkind = PARAM_EXEC;
		result->paramtype = exprType(node);
		result->paramtypmod = -1;
		return (Node *) result;
	}
	return expression_tree_mutator(node, hide_aggregates, context);
}

/* Those that are kept apart are simplified after WHERE, which is a list from then on. */
static Node *
output_clauses(const PlannerInfo *root)
{
	const Node *where = root->parse->jointree->quals;

	return (Node *) list_make3(root->parse->targetList, root->parse->havingQual,
							   where == NULL || IsA(where, List) ? expressions_kept_apart(root)
																 : NIL);
}

static bool
occurs_in_output(PlannerInfo *root, const FuncExpr *call)
{
	MemoryContext scratch =
		AllocSetContextCreate(CurrentMemoryContext, "cypher grouping", ALLOCSET_DEFAULT_SIZES);
	MemoryContext caller = MemoryContextSwitchTo(scratch);
	Node *output = output_clauses(root);
	Trial trial = {.root = root, .sought = call};
	Trial *outer_trial = current_trial;
	List *dependencies = root->glob->invalItems;

	/* What the simplifier notes there must not point into the scratch memory. */
	root->glob->invalItems = NIL;
	current_trial = &trial;
	PG_TRY();
	{
		eval_const_expressions(root, without_join_aliases(root, hide_aggregates(output, NULL)));
	}
	PG_FINALLY();
	{
		current_trial = outer_trial;
		root->glob->invalItems = dependencies;
	}
	PG_END_TRY();

	MemoryContextSwitchTo(caller);
	MemoryContextDelete(scratch);
	return trial.is_found;
}

bool
cy_is_computed_from_groups(PlannerInfo *root, const FuncExpr *call)
{
	if (current_trial != NULL && current_trial->root == root)
	{
		current_trial->is_found |= call->funcid == current_trial->sought->funcid &&
								   equal(call->args, current_trial->sought->args);
		return true;
	}
	return cy_groups_must_match(root) &&
		   (holds_aggregate((Node *) call->args, NULL) || occurs_in_output(root, call));
}

/*
 * restrictions.c
 *		From a table's RestrictInfos to facts, and from conditions back to RestrictInfos.
 */
#include "postgres.h"

#include "access/transam.h"
#include "nodes/nodeFuncs.h"
#include "optimizer/optimizer.h"
#include "optimizer/restrictinfo.h"
#include "utils/lsyscache.h"

#include "pg/implied/restrictions.h"

/* Whether it holds anything that the server doesn't come with.  This looks nothing up. */
static bool
mentions_extension(Node *node, void *context)
{
	if (node == NULL)
		return false;
	if ((IsA(node, Var) && ((Var *) node)->vartype >= FirstUnpinnedObjectId) ||
		(IsA(node, FuncExpr) && ((FuncExpr *) node)->funcid >= FirstUnpinnedObjectId) ||
		(IsA(node, OpExpr) && ((OpExpr *) node)->opno >= FirstUnpinnedObjectId) ||
		(IsA(node, ScalarArrayOpExpr) &&
		 ((ScalarArrayOpExpr *) node)->opno >= FirstUnpinnedObjectId))
		return true;
	return expression_tree_walker(node, mentions_extension, context);
}

List *
cy_promising_restrictions(List *restrictions)
{
	List *promising = NIL;
	ListCell *cell;

	foreach (cell, restrictions)
	{
		RestrictInfo *restriction = lfirst(cell);

		/* Only a scan by TID can run this. */
		if (IsA(restriction->clause, CurrentOfExpr))
			return NIL;
		if (!restriction->pseudoconstant && mentions_extension((Node *) restriction->clause, NULL))
			promising = lappend(promising, restriction);
	}
	return promising;
}

bool
cy_can_imply(void)
{
	CyCatalog catalog;

	if (!cy_planner_is_ready())
		return false;
	catalog = cy_catalog();
	return OidIsValid(cy_find_operator(catalog.internal, "@?", catalog.cypher, catalog.cypher));
}

List *
cy_read_restrictions(CyReader *reader, List *restrictions)
{
	List *facts = NIL;
	ListCell *cell;

	foreach (cell, restrictions)
		facts = lappend(facts, cy_read_restriction(reader, lfirst(cell)));
	return facts;
}

/*
 * The server also wants the operands leakproof.  But the right one reads only rows that have passed
 * their own policies, and a property that is indexed for every row has failed for none.
 */
static bool
is_leakproof(const CyCondition *condition)
{
	const CyTarget *target = condition->target;
	Expr *clause = condition->clause;

	if (target == NULL || target->index == NULL || !IsA(target->place.subject, Var) ||
		(target->place.steps != NIL && target->index->indpred != NIL))
		return false;
	if (IsA(clause, ScalarArrayOpExpr))
		return get_func_leakproof(get_opcode(((ScalarArrayOpExpr *) clause)->opno));
	return IsA(clause, OpExpr) && get_func_leakproof(get_opcode(((OpExpr *) clause)->opno));
}

static const CyCondition *
find_condition(const CyCondition *condition, const Expr *clause)
{
	const CyCondition *found = condition->clause == clause ? condition : NULL;

	for (int i = 0; found == NULL && i < list_length(condition->parts); i++)
		found = find_condition(list_nth(condition->parts, i), clause);
	return found;
}

/* Goes through a new RestrictInfo and those in its OR. */
static void
annotate(Node *node, const CyReader *reader, const CyCondition *whole,
		 const RestrictInfo *join_clause, List **estimated)
{
	RestrictInfo *restriction = (RestrictInfo *) node;
	const CyCondition *condition;

	if (!IsA(node, RestrictInfo))
	{
		for (int i = 0; i < list_length(((BoolExpr *) node)->args); i++)
			annotate(list_nth(((BoolExpr *) node)->args, i), reader, whole, join_clause, estimated);
		return;
	}
	if (restriction->orclause != NULL)
		annotate((Node *) restriction->orclause, reader, whole, join_clause, estimated);

	/* It never runs as a filter. */
	restriction->eval_cost = (QualCost){0, 0};

	/* Then a path that uses it also tests the join clause, which Memoize counts on. */
	if (join_clause != NULL && !bms_is_subset(restriction->clause_relids, reader->table->relids))
		restriction->clause_relids = join_clause->clause_relids;

	if ((condition = find_condition(whole, restriction->clause)) == NULL)
		return;
	restriction->norm_selec = condition->selectivity;
	if (join_clause != NULL && restriction->clause_relids == join_clause->clause_relids &&
		condition->selectivity >= 0)
		*estimated = lappend(*estimated, restriction);
	if (restriction->security_level > 0)
		restriction->leakproof |= is_leakproof(condition);
}

RestrictInfo *
cy_make_restriction(const CyReader *reader, const CyCondition *condition,
					const RestrictInfo *join_clause, List **estimated)
{
	const RestrictInfo own = {.is_pushed_down = true, .required_relids = reader->table->relids};
	const RestrictInfo *like = &own;
	RestrictInfo *restriction;

	if (join_clause != NULL &&
		!bms_is_subset(pull_varnos(reader->root, (Node *) condition->clause), own.required_relids))
		like = join_clause;

#if PG_VERSION_NUM >= 160000
	restriction =
		make_restrictinfo(reader->root, condition->clause, like->is_pushed_down, like->has_clone,
						  like->is_clone, false, condition->security_level, like->required_relids,
						  like->incompatible_relids, like->outer_relids);
#else
	restriction =
		make_restrictinfo(reader->root, condition->clause, like->is_pushed_down,
						  like->outerjoin_delayed, false, condition->security_level,
						  like->required_relids, like->outer_relids, like->nullable_relids);
#endif
	annotate((Node *) restriction, reader, condition, join_clause, estimated);
	return restriction;
}

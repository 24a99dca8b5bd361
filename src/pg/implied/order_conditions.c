/*
 * order_conditions.c
 *		Conditions for the B-tree and hash classes of our types.
 *
 * An operator's support function finds these indexes for the operator itself.  What is left are the
 * other spellings, and all of them under row-level security or for pruning partitions.
 */
#include "postgres.h"

#include "catalog/pg_am.h"
#include "nodes/nodeFuncs.h"
#include "optimizer/optimizer.h"
#include "optimizer/paths.h"
#include "utils/lsyscache.h"

#include "pg/implied/conditions.h"
#include "pg/planner/index_conditions.h"

static CyIndexSearch
search_for(const CyTarget *target, const CyFact *fact)
{
	/* What is true in another dialect is true in the default one, or it is an equality. */
	return (CyIndexSearch){.root = target->reader->root,
						   .index = target->index,
						   .index_column = target->column,
						   .dialect = &cy_default_dialect,
						   .column = cy_as_cypher(target->expr),
						   .operand = fact->operand};
}

/* Whether the server has what it needs already: "#=# ANY", or <@ where its support serves. */
static bool
is_membership_served(const CyTarget *target, const CyFact *fact)
{
	return fact->is_plain && (!cy_has_own_type(fact->operand) ||
							  (target->method == BTREE_AM_OID && cy_takes_array(target->column)));
}

/*
 * A condition goes to every index that takes its operator.  But keys that are computed for a hash
 * index may be probes, and those for a partial index may lack what it lacks.
 */
static bool
suits_other_indexes(const CyTarget *target, const Expr *clause)
{
	const List *args = IsA(clause, OpExpr) ? ((const OpExpr *) clause)->args
										   : ((const ScalarArrayOpExpr *) clause)->args;
	ListCell *cell;

	if (target->index == NULL || IsA(lsecond(args), Const))
		return true;
	if (target->method == BTREE_AM_OID)
		return target->index->indpred == NIL || target->index->predOK;
	foreach (cell, target->reader->table->indexlist)
	{
		IndexOptInfo *index = lfirst(cell);

		for (int i = 0; index->relam == BTREE_AM_OID && i < index->nkeycolumns; i++)
		{
			if (match_index_to_operand((Node *) target->expr, i, index))
				return false;
		}
	}
	return true;
}

static List *
membership_conditions(const CyTarget *target, CyFact *fact)
{
	CyIndexSearch search = search_for(target, fact);
	Expr *clause = cy_membership_condition(&search);

	if (clause == NULL || !suits_other_indexes(target, clause))
		return NIL;

	/* A hash index rechecks each row, and this lets it look the row up in a table. */
	convert_saop_to_hashed_saop((Node *) clause);
	return list_make1(cy_make_condition(target, clause, list_make1(fact)));
}

static List *
comparison_conditions(const CyTarget *target, CyFact *fact)
{
	CyIndexSearch search = search_for(target, fact);
	CyValue constant;
	List *clauses = NIL;

	/* Equal values hash alike, and so lie in one partition. */
	if (fact->test == CY_EQ &&
		((cy_constant_value(fact->operand, &constant) && !cy_is(constant, K_CONTAINER)) ||
		 (target->method == HASH_AM_OID && target->index == NULL)))
		clauses = list_make1(cy_make_order_test(CY_EQ, search.column, fact->operand));
	else if (target->method == BTREE_AM_OID)
		clauses = cy_btree_conditions(
			&search, fact->test == CY_TEST_STARTS_WITH ? CY_ACTION_STARTS_WITH : fact->test);
	else if (!suits_other_indexes(target, linitial(clauses = cy_hash_conditions(&search))))
		return NIL;
	return cy_make_conditions(target, clauses, fact);
}

static List *
conditions_for(const CyTarget *target, CyFact *fact)
{
	bool has_order = target->method == BTREE_AM_OID;

	if (fact->test == CY_TEST_IN)
		return is_membership_served(target, fact) ? cy_served_already(target, fact)
												  : membership_conditions(target, fact);
	if (fact->test == CY_TEST_MATCHES && has_order &&
		(fact = cy_prefix_of_match(target, fact)) == NULL)
		return NIL;
	if (fact->test != CY_EQ &&
		!(has_order && (cy_is_inequality(fact->test) || fact->test == CY_TEST_STARTS_WITH)))
		return NIL;
	return fact->is_plain ? cy_served_already(target, fact) : comparison_conditions(target, fact);
}

List *
cy_order_conditions(const CyTarget *target, List *facts)
{
	List *conditions = NIL;
	ListCell *cell;

	foreach (cell, facts)
	{
		CyFact *fact = lfirst(cell);

		if (cy_same_place(fact->place, target->place) &&
			op_in_opfamily(cy_order_operator("#=#"), target->family))
			conditions = list_concat(conditions, conditions_for(target, fact));
	}
	return conditions;
}

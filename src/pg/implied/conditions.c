/*
 * conditions.c
 *		Takes facts through AND and OR to the rule for each kind of index.
 */
#include "postgres.h"

#include "access/amapi.h"
#include "catalog/pg_am.h"
#include "catalog/pg_type.h"
#include "miscadmin.h"
#include "nodes/makefuncs.h"
#include "nodes/nodeFuncs.h"
#include "optimizer/optimizer.h"

#include "pg/implied/conditions.h"

/* Fetching and testing a row costs about as much as reading this many of an index's entries. */
#define ENTRIES_PER_ROW 10.0

/* The first that serves a fact keeps it. */
static const struct
{
	Oid method;
	CyRule rule;
} rules[] = {
	{BTREE_AM_OID, cy_order_conditions},  {HASH_AM_OID, cy_order_conditions},
	{BTREE_AM_OID, cy_native_conditions}, {HASH_AM_OID, cy_native_conditions},
	{GIST_AM_OID, cy_region_conditions},  {GIN_AM_OID, cy_entry_conditions},
	{GIN_AM_OID, cy_property_conditions}, {GIN_AM_OID, cy_trigram_conditions},
	{GIST_AM_OID, cy_trigram_conditions},
};

static CyCondition *
new_condition(const CyTarget *target, Expr *clause, List *facts)
{
	CyCondition *condition = palloc(sizeof(CyCondition));
	ListCell *cell;

	*condition =
		(CyCondition){.clause = clause, .target = target, .facts = facts, .selectivity = -1};
	foreach (cell, facts)
		condition->security_level =
			Max(condition->security_level, ((CyFact *) lfirst(cell))->security_level);
	return condition;
}

CyCondition *
cy_make_condition(const CyTarget *target, Expr *clause, List *facts)
{
	CyCondition *condition = new_condition(target, clause, facts);

	if (target->index != NULL)
		condition->selectivity =
			cy_facts_selectivity(target->reader->root, target->reader->table, facts);
	return condition;
}

List *
cy_make_conditions(const CyTarget *target, List *clauses, CyFact *fact)
{
	List *conditions = NIL;
	ListCell *cell;

	foreach (cell, clauses)
		conditions = lappend(conditions, new_condition(target, lfirst(cell), list_make1(fact)));
	return conditions;
}

List *
cy_served_already(const CyTarget *target, CyFact *fact)
{
	return cy_make_conditions(target, list_make1(NULL), fact);
}

Expr *
cy_make_key(const CyTarget *target, const char *function, List *args)
{
	return (Expr *) eval_const_expressions(
		target->reader->root, (Node *) cy_make_function(cy_catalog().internal, function, args));
}

CyFact *
cy_prefix_of_match(const CyTarget *target, const CyFact *match)
{
	Expr *prefix = cy_make_key(target, "regex_prefix", list_make1(match->operand));
	CyFact *fact;
	CyValue known;

	if (cy_constant_value(prefix, &known) && known.size == 0)
		return NULL;
	fact = cy_make_fact(target->reader, CY_TEST_STARTS_WITH, match->place, prefix);
	fact->security_level = match->security_level;
	return fact;
}

static Selectivity
least_selectivity(List *conditions)
{
	Selectivity least = 1.0;
	ListCell *cell;

	foreach (cell, conditions)
	{
		const CyCondition *condition = lfirst(cell);

		if (condition->selectivity >= 0)
			least = Min(least, condition->selectivity);
	}
	return least;
}

/*
 * The server gives an index every condition that it takes, and GIN reads all of a range before it
 * looks at the rest.  Beside name = 'Anne', age > 30 is better left to the filter.
 */
static List *
without_wide_ranges(List *conditions)
{
	Selectivity least = least_selectivity(conditions);
	ListCell *cell;

	foreach (cell, conditions)
	{
		const CyCondition *condition = lfirst(cell);
		double rows_saved = least * (1.0 - condition->selectivity);

		if (condition->reads_all_matches && condition->selectivity > least &&
			condition->selectivity > ENTRIES_PER_ROW * rows_saved)
			conditions = foreach_delete_current(conditions, cell);
	}
	return conditions;
}

static bool
is_costly_to_repeat(const CyCondition *condition)
{
	return condition->reads_all_matches || condition->repeats_scan;
}

/* A long list would have a range, or another long list, read over and over. */
static List *
without_repeated_work(List *conditions)
{
	const CyCondition *best = NULL;
	ListCell *cell;

	foreach (cell, conditions)
	{
		const CyCondition *condition = lfirst(cell);

		if (is_costly_to_repeat(condition) &&
			(best == NULL || condition->selectivity < best->selectivity))
			best = condition;
	}
	foreach (cell, conditions)
	{
		const CyCondition *condition = lfirst(cell);

		if (best != NULL && condition != best && is_costly_to_repeat(condition) &&
			(best->repeats_scan || condition->repeats_scan))
			conditions = foreach_delete_current(conditions, cell);
	}
	return conditions;
}

static List *
conjuncts_of(const CyFact *fact)
{
	return fact->test == CY_TEST_AND ? fact->parts : list_make1(unconstify(CyFact *, fact));
}

/* An arm keeps the query's own clauses too, for the indexes that take those as they are. */
static Expr *
make_arm(const CyFact *arm, List *conditions)
{
	List *clauses = NIL;
	ListCell *cell;

	foreach (cell, conditions)
		clauses = lappend(clauses, ((CyCondition *) lfirst(cell))->clause);
	foreach (cell, conjuncts_of(arm))
	{
		const CyFact *fact = lfirst(cell);

		if (fact->clause != NULL)
			clauses = lappend(clauses, fact->clause);
	}
	return clauses == NIL ? NULL : make_ands_explicit(clauses);
}

static CyCondition *
make_alternatives(List *targets, CyFact *alternatives)
{
	CyCondition *condition = new_condition(NULL, NULL, list_make1(alternatives));
	List *arms = NIL;
	ListCell *cell;

	condition->selectivity = 0;
	foreach (cell, alternatives->parts)
	{
		List *conditions = cy_implied_conditions(targets, lfirst(cell));
		Expr *arm = make_arm(lfirst(cell), conditions);

		if (arm == NULL)
			return NULL;
		arms = is_orclause(arm) ? list_concat(arms, ((BoolExpr *) arm)->args) : lappend(arms, arm);
		condition->parts = list_concat(condition->parts, conditions);
		condition->selectivity = Min(condition->selectivity + least_selectivity(conditions), 1.0);
	}
	condition->clause = make_orclause(arms);
	return condition->parts == NIL ? NULL : condition;
}

/* Whether the server can use the index for a condition on this column alone. */
static bool
stands_alone(const CyTarget *target)
{
	const IndexOptInfo *index = target->index;

	return index != NULL && (index->indpred == NIL || index->predOK) &&
		   (target->column == 0 || target->method == GIN_AM_OID);
}

static bool
has_clause(List *conditions, const Expr *clause)
{
	ListCell *cell;

	foreach (cell, conditions)
	{
		if (equal(((CyCondition *) lfirst(cell))->clause, clause))
			return true;
	}
	return false;
}

/* The server would take two conditions from one fact for independent, and search for both. */
static List *
apply_rule(List *conditions, CyRule rule, const CyTarget *target, List **facts)
{
	ListCell *cell;

	foreach (cell, rule(target, *facts))
	{
		CyCondition *condition = lfirst(cell);

		if (stands_alone(target))
			*facts = list_difference_ptr(*facts, condition->facts);
		if (condition->clause != NULL && !has_clause(conditions, condition->clause))
			conditions = lappend(conditions, condition);
	}
	return conditions;
}

List *
cy_implied_conditions(List *targets, const CyFact *fact)
{
	List *conditions = NIL;
	List *leaves = NIL;
	CyCondition *alternatives;
	ListCell *cell;

	check_stack_depth();
	CHECK_FOR_INTERRUPTS();
	foreach (cell, conjuncts_of(fact))
	{
		CyFact *conjunct = lfirst(cell);

		if (conjunct->test != CY_TEST_OR)
			leaves = lappend(leaves, conjunct);
		else if ((alternatives = make_alternatives(targets, conjunct)) != NULL)
			conditions = lappend(conditions, alternatives);
	}

	for (Size i = 0; i < lengthof(rules); i++)
	{
		foreach (cell, targets)
		{
			if (leaves != NIL && rules[i].method == ((CyTarget *) lfirst(cell))->method)
				conditions = apply_rule(conditions, rules[i].rule, lfirst(cell), &leaves);
		}
	}
	return without_repeated_work(without_wide_ranges(conditions));
}

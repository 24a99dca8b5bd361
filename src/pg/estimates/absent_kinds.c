/*
 * absent_kinds.c
 *		Equality with a value of a kind that no sampled row has.
 *
 * #=# must keep the server's estimator, since extended statistics know an equality by it, and that
 * gives any unknown value the mean share.  So such a value is listed as common, with a share of 0.
 */
#include "postgres.h"

#include "miscadmin.h"
#include "nodes/nodeFuncs.h"
#include "utils/array.h"
#include "utils/lsyscache.h"

#include "pg/estimates/absent_kinds.h"
#include "pg/estimates/profile.h"
#include "pg/estimates/operands.h"
#include "pg/planner/planner.h"
#include "pg/statistics/summary.h"

/* The estimator searches the list for each. */
#define MOST_ABSENT_VALUES 1000

typedef struct Search
{
	Node *property;
	CyValue contents;
	List *absent; /* of datums */
} Search;

static void
consider_value(Search *search, Datum value)
{
	if (list_length(search->absent) < MOST_ABSENT_VALUES &&
		cy_share_of_rank(search->contents, cy_from_datum(value)) == 0)
		search->absent = lappend(search->absent, DatumGetPointer(value));
}

static void
consider_operand(Search *search, Node *property, Const *operand)
{
	ArrayIterator elements;
	Datum element;
	bool is_null;

	if (!IsA(operand, Const) || operand->constisnull || !equal(property, search->property))
		return;
	if (cy_has_own_type((Expr *) operand))
		consider_value(search, operand->constvalue);
	else if (get_element_type(operand->consttype) == cy_catalog().cypher)
	{
		elements = array_create_iterator(DatumGetArrayTypeP(operand->constvalue), 0, NULL);
		while (array_iterate(elements, &element, &is_null))
		{
			if (!is_null)
				consider_value(search, element);
		}
	}
}

static void
search_clauses(Search *search, List *clauses)
{
	ListCell *cell;

	check_stack_depth();
	foreach (cell, clauses)
	{
		Node *clause = cy_bare_clause(lfirst(cell));
		List *args = NIL;

		if (IsA(clause, BoolExpr))
			search_clauses(search, ((BoolExpr *) clause)->args);
		else if (IsA(clause, OpExpr))
			args = ((OpExpr *) clause)->args;
		else if (IsA(clause, ScalarArrayOpExpr))
			args = ((ScalarArrayOpExpr *) clause)->args;
		for (int side = 0; list_length(args) == 2 && side < 2; side++)
			consider_operand(search, list_nth(args, side), list_nth(args, 1 - side));
	}
}

static void
add_common_value(CyProfile *profile, Datum value, double share)
{
	profile->common[profile->common_count] = value;
	profile->common_shares[profile->common_count++] = (float4) share;
}

void
cy_rule_out_absent_kinds(VariableStatData *property)
{
	Search search = {property->var, cy_read_contents(property->statsTuple)};
	CyProfile known;
	CyProfile extended;
	ListCell *cell;
	bool is_default;
	int room;

	if (!cy_is_null(search.contents))
		search_clauses(&search, property->rel->baserestrictinfo);
	if (search.absent == NIL)
		return;

	extended = known = cy_unpack_statistics(property->statsTuple);
	room = list_length(search.absent) + known.common_count + 1;
	extended.type = property->vartype;
	extended.common = palloc(room * sizeof(Datum));
	extended.common_shares = palloc(room * sizeof(float4));
	extended.common_count = 0;
	foreach (cell, search.absent)
		add_common_value(&extended, PointerGetDatum(lfirst(cell)), 0);

	/* No unlisted value is taken to be commoner than the last listed one, so a real one is last. */
	for (int i = 0; i < known.common_count; i++)
		add_common_value(&extended, known.common[i], known.common_shares[i]);
	if (known.common_count == 0 && known.bound_count > 0)
		add_common_value(&extended, known.bounds[0],
						 cy_histogram_share(&known) /
							 get_variable_numdistinct(property, &is_default));
	property->statsTuple = cy_pack_statistics(&extended);
}

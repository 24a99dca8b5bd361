/*
 * rewrite_membership.c
 *		Rewrites "x <@ constant list" into tests of equivalence, which can prune and use any index.
 */
#include "postgres.h"

#include "nodes/makefuncs.h"
#include "utils/array.h"

#include "pg/planner/planner.h"
#include "value/container.h"

/* The planner estimates the elements one by one, so a longer list stays a list. */
#define LONGEST_LIST_AS_ARRAY 1000
#define LONGEST_LIST_AS_ALTERNATIVES 100

/* Before 17, an array type is no member of its extension, so postgres_fdw won't send it. */
static bool
must_avoid_array(PlannerInfo *root, Expr *element)
{
	return PG_VERSION_NUM < 170000 && cy_source_of(root, element) == CY_FOREIGN_ROWS;
}

static Expr *
make_alternatives(Expr *element, Datum candidates)
{
	ArrayIterator next = array_create_iterator(DatumGetArrayTypeP(candidates), 0, NULL);
	List *tests = NIL;
	Datum candidate;
	bool is_null;

	while (array_iterate(next, &candidate, &is_null))
		tests = lappend(tests, cy_make_order_test(CY_EQ, copyObject(element),
												  cy_make_constant(cy_from_datum(candidate))));
	if (tests == NIL || list_length(tests) > LONGEST_LIST_AS_ALTERNATIVES ||
		!cy_is_repeatable(element))
		return NULL;
	return list_length(tests) == 1 ? linitial(tests) : make_orclause(tests);
}

Expr *
cy_rewrite_membership(PlannerInfo *root, Expr *original, Expr *element, Expr *list,
					  const CyDialect *dialect)
{
	CyValue constant;
	Datum candidates;
	Expr *test;

	if (!cy_constant_value(list, &constant) || constant.kind != CY_LIST ||
		cy_count(constant) > LONGEST_LIST_AS_ARRAY ||
		(candidates = cy_equal_candidates(constant, dialect)) == 0)
		return NULL;

	if (must_avoid_array(root, element))
		test = make_alternatives(element, candidates);
	else
		test = cy_make_any_equivalent(copyObject(element), cy_make_array_constant(candidates));

	/* Only a null or a container in the list can make the answer null. */
	if (test == NULL || (cy_depth(constant) == 1 && cy_equals_itself(constant)))
		return test;
	return cy_is_repeatable(element) ? cy_true_only_if(test, original) : NULL;
}

/*
 * search_conditions.c
 *		Searches for the two GIN classes.
 */
#include "postgres.h"

#include "access/htup_details.h"
#include "catalog/pg_attribute.h"
#include "catalog/pg_type.h"
#include "nodes/makefuncs.h"
#include "optimizer/optimizer.h"
#include "parser/parsetree.h"
#include "utils/array.h"
#include "utils/lsyscache.h"
#include "utils/syscache.h"

#include "pg/estimates/examine.h"
#include "pg/estimates/profile.h"
#include "pg/estimates/statistics.h"
#include "pg/implied/conditions.h"
#include "pg/index/search.h"
#include "semantics/access.h"
#include "pg/statistics/summary.h"
#include "value/builder.h"
#include "value/names.h"

/* Leaves room in a call of search() for the path. */
#define MOST_BOUNDS (FUNC_MAX_ARGS / 2 - 1)

typedef struct Searcher
{
	const CyTarget *target;
	Oid operator_id;
} Searcher;

static bool
is_bound(const CyFact *fact)
{
	return cy_is_inequality(fact->test) || fact->test == CY_TEST_STARTS_WITH;
}

static CySearchPart
part_for(int test)
{
	switch (test)
	{
		case CY_EQ:
			return CY_SEARCH_EQUALS;
		case CY_TEST_ALL:
			return CY_SEARCH_ALL;
		case CY_TEST_HAS_PROPERTIES:
			return CY_SEARCH_HAS;
		case CY_TEST_STARTS_WITH:
			return CY_SEARCH_PREFIX;
		default:
			return CY_SEARCH_BELOW + (test - CY_LT);
	}
}

/* Computes a call now if its arguments are known; they are simplified already. */
static Expr *
make_search_call(Oid schema, const char *name, int declared, List *args)
{
	Oid function = cy_find_function(schema, name, declared, (Oid[]){ANYOID, ANYOID});
	Expr *call = (Expr *) makeFuncExpr(function, get_func_rettype(function), args, InvalidOid,
									   InvalidOid, COERCE_EXPLICIT_CALL);
	ListCell *cell;

	foreach (cell, args)
	{
		if (!IsA(lfirst(cell), Const))
			return call;
	}
	return evaluate_expr(call, ((FuncExpr *) call)->funcresulttype, -1, InvalidOid);
}

/*
 * The steps from the indexed value to a place, as a list in which [] is some element.  What is
 * no list, as for too many steps, finds every row.
 */
static Expr *
make_path(const CyTarget *target, CyPlace place)
{
	List *steps = list_copy_tail(place.steps, list_length(target->place.steps));
	CyListBuilder path;
	ListCell *cell;
	CyValue step;

	foreach (cell, steps)
	{
		if (cy_is_element_step(lfirst(cell)) ||
			(cy_constant_value(lfirst(cell), &step) && step.kind != CY_STRING))
			lfirst(cell) = cy_make_constant(cy_empty_list());
	}
	cy_list_start(&path);
	foreach (cell, steps)
	{
		if (!cy_constant_value(lfirst(cell), &step))
			return list_length(steps) > FUNC_MAX_ARGS
					   ? cy_make_constant(cy_boolean(false))
					   : cy_make_variadic_function(cy_catalog().functions, "list", steps);
		cy_list_append(&path, step);
	}
	return cy_make_constant(cy_list_finish(&path));
}

static Expr *
make_search(const Searcher *searcher, Expr *search)
{
	return cy_make_comparison(searcher->operator_id, searcher->target->expr, search, InvalidOid);
}

static Expr *
search_for_any(const Searcher *searcher, const CyFact *fact)
{
	Expr *searches =
		make_search_call(cy_catalog().internal, "searches", 2,
						 list_make2(make_path(searcher->target, fact->place), fact->operand));

	if (IsA(searches, Const) && !((Const *) searches)->constisnull)
	{
		ArrayType *array = DatumGetArrayTypeP(((Const *) searches)->constvalue);

		if (ARR_DIMS(array)[0] == 1)
			return make_search(
				searcher, cy_make_constant(cy_from_datum(PointerGetDatum(ARR_DATA_PTR(array)))));
	}
	return cy_make_any(searcher->operator_id, searcher->target->expr, searches);
}

/* What the call of search() would give, without the executor; NULL if that takes one. */
static Expr *
known_search(Expr *path, List *facts)
{
	CySearch search = cy_empty_search();
	CyValue value;
	ListCell *cell;

	if (!cy_constant_value(path, &value))
		return NULL;
	cy_set_search_part(&search, CY_SEARCH_PATH, value);
	foreach (cell, facts)
	{
		const CyFact *fact = lfirst(cell);

		if (fact->operand == NULL || fact->test == CY_TEST_ALL ||
			!cy_constant_value(fact->operand, &value) || cy_is_null(value))
			return NULL;
		cy_set_search_part(&search, part_for(fact->test), value);
	}
	return cy_make_constant(cy_write_search(&search));
}

static Expr *
search_for_all(const Searcher *searcher, List *facts)
{
	Expr *path = make_path(searcher->target, ((CyFact *) linitial(facts))->place);
	Expr *known = known_search(path, facts);
	List *args = list_make1(path);
	ListCell *cell;

	if (known != NULL)
		return make_search(searcher, known);
	foreach (cell, facts)
	{
		const CyFact *fact = lfirst(cell);

		if (fact->operand == NULL)
			continue;
		args =
			lappend(args, cy_make_constant(cy_cstring(cy_search_part_name(part_for(fact->test)))));
		args = lappend(args, fact->operand);
	}
	return make_search(searcher, make_search_call(cy_catalog().internal, "search", 1, args));
}

/* The rows that a search finds only because their temporal or point may have such a component. */
static Selectivity
share_of_composites(const CyTarget *target, CyPlace place)
{
	int steps = list_length(place.steps);
	VariableStatData owners;
	CyProfile profile;
	Expr *owner;
	CyValue key;

	if (steps == 0 || !cy_constant_value(llast(place.steps), &key) || !cy_names_component(key) ||
		cy_is_name(key, "year") || (owner = cy_place_expr(place, steps - 1)) == NULL ||
		!cy_examine_expression(target->reader->root, (Node *) owner, &owners) ||
		!cy_has_statistics(&owners, cy_order_operator("#=#")))
		return 0;
	profile = cy_unpack_statistics(owners.statsTuple);
	return cy_is_null(profile.contents) ? 0 : cy_share_of_kinds(profile.contents, K_COMPOSITE);
}

/* The facts are on one place, and several only if they are bounds. */
static CyCondition *
make_condition(const Searcher *searcher, List *facts)
{
	const CyFact *first = linitial(facts);
	CyCondition *condition =
		cy_make_condition(searcher->target,
						  first->test == CY_TEST_IN ? search_for_any(searcher, first)
													: search_for_all(searcher, facts),
						  facts);
	Selectivity composites = share_of_composites(searcher->target, first->place);

	condition->reads_all_matches =
		is_bound(first) || first->test == CY_TEST_EXISTS || composites > condition->selectivity;
	condition->repeats_scan = IsA(condition->clause, ScalarArrayOpExpr);
	condition->selectivity = Max(condition->selectivity, composites);
	return condition;
}

static bool
is_declared_not_null(const CyTarget *target)
{
	const Var *column = (Var *) target->expr;

	if (!IsA(column, Var))
		return false;
#if PG_VERSION_NUM >= 170000
	return bms_is_member(column->varattno, target->reader->table->notnullattnums);
#else
	{
		Oid table = planner_rt_fetch(column->varno, target->reader->root)->relid;
		HeapTuple tuple = SearchSysCacheCopyAttNum(table, column->varattno);

		return HeapTupleIsValid(tuple) && ((Form_pg_attribute) GETSTRUCT(tuple))->attnotnull;
	}
#endif
}

/* No search finds a null, of which all() of an empty list is true. */
static bool
rules_out_null(const CyTarget *target, const CyFact *all, List *facts)
{
	ListCell *cell;

	if (IsA(all->operand, Const) && !cy_has_own_type(all->operand) &&
		!((Const *) all->operand)->constisnull)
		return ARR_NDIM(DatumGetArrayTypeP(((Const *) all->operand)->constvalue)) > 0;
	foreach (cell, facts)
	{
		const CyFact *other = lfirst(cell);

		if (other->test != CY_TEST_ALL && cy_lies_within(other->place, target->place))
			return true;
	}
	return is_declared_not_null(target);
}

/* The steps from the target down to the fact; -1 if no search can serve it. */
static int
depth_of(const CyTarget *target, const CyFact *fact, List *facts)
{
	int depth = list_length(fact->place.steps) - list_length(target->place.steps);

	if (!cy_lies_within(fact->place, target->place) ||
		(fact->test == CY_TEST_ALL && !rules_out_null(target, fact, facts)))
		return -1;
	return depth;
}

/* The fact, or what follows from it, in a form that cypher_property_ops has keys for; or NULL. */
static CyFact *
searchable(const CyTarget *target, CyFact *fact, int depth)
{
	CyFact *weaker;

	if (fact->test == CY_TEST_MATCHES && (weaker = cy_prefix_of_match(target, fact)) != NULL)
		return weaker;
	if (fact->test < CY_TEST_ENDS_WITH)
		return fact;
	if (depth == 0 || fact->test == CY_TEST_EXISTS)
		return depth == 0 ? NULL : fact;
	weaker = cy_make_fact(target->reader, CY_TEST_EXISTS, fact->place, NULL);
	weaker->security_level = fact->security_level;
	return weaker;
}

/* Puts a bound with the others on its place, and any other fact in a group of its own. */
static List *
add_to_groups(List *groups, CyFact *fact)
{
	ListCell *cell;

	foreach (cell, groups)
	{
		List *group = lfirst(cell);
		const CyFact *first = linitial(group);

		if (is_bound(fact) && is_bound(first) && cy_same_place(fact->place, first->place) &&
			list_length(group) < MOST_BOUNDS)
		{
			lfirst(cell) = lappend(group, fact);
			return groups;
		}
	}
	return lappend(groups, list_make1(fact));
}

/* False if the target's class isn't the one with this operator. */
static bool
start_searcher(Searcher *searcher, const CyTarget *target, const char *symbol)
{
	CyCatalog catalog = cy_catalog();

	*searcher = (Searcher){target, get_opfamily_member(target->family, catalog.cypher,
													   catalog.cypher, CY_SEARCH_STRATEGY)};
	return OidIsValid(searcher->operator_id) &&
		   searcher->operator_id ==
			   cy_find_operator(catalog.internal, symbol, catalog.cypher, catalog.cypher);
}

List *
cy_property_conditions(const CyTarget *target, List *facts)
{
	List *groups = NIL;
	List *conditions = NIL;
	Searcher searcher;
	ListCell *cell;

	if (!start_searcher(&searcher, target, "@?"))
		return NIL;
	foreach (cell, facts)
	{
		int depth = depth_of(target, lfirst(cell), facts);
		CyFact *fact = depth < 0 ? NULL : searchable(target, lfirst(cell), depth);

		if (fact != NULL)
			groups = add_to_groups(groups, fact);
	}
	foreach (cell, groups)
		conditions = lappend(conditions, make_condition(&searcher, lfirst(cell)));
	return conditions;
}

/* The default class has keys for a map's own entries and a list's own elements. */
List *
cy_entry_conditions(const CyTarget *target, List *facts)
{
	List *conditions = NIL;
	Searcher searcher;
	ListCell *cell;

	if (!start_searcher(&searcher, target, "@="))
		return NIL;
	foreach (cell, facts)
	{
		CyFact *fact = lfirst(cell);
		int depth = depth_of(target, fact, facts);
		bool is_equality =
			fact->test == CY_EQ || fact->test == CY_TEST_IN || fact->test == CY_TEST_ALL;

		if (!(depth == 1 && is_equality) && !(depth == 0 && fact->test == CY_TEST_HAS_PROPERTIES))
			continue;

		/* It takes @> and ? as they are. */
		if (fact->is_plain && (depth == 0 || cy_is_element_step(llast(fact->place.steps))))
			conditions = list_concat(conditions, cy_served_already(target, fact));
		else
			conditions = lappend(conditions, make_condition(&searcher, list_make1(fact)));
	}
	return conditions;
}

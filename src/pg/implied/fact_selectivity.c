/*
 * fact_selectivity.c
 *		How many rows a fact is true of: as many as its clause, or as a clause made up to say it.
 */
#include "postgres.h"

#include "miscadmin.h"
#include "nodes/makefuncs.h"
#include "nodes/nodeFuncs.h"
#include "optimizer/optimizer.h"
#include "utils/lsyscache.h"
#include "utils/selfuncs.h"

#include "pg/estimates/examine.h"
#include "pg/estimates/statistics.h"
#include "pg/implied/facts.h"
#include "pg/planner/constant_text.h"

static Expr *
as_array(Expr *values)
{
	CyValue list;
	Datum array;

	if (!cy_has_own_type(values))
		return exprType((Node *) values) == get_array_type(cy_catalog().cypher) ? values : NULL;
	if (!cy_constant_value(values, &list) || list.kind != CY_LIST ||
		(array = cy_equal_candidates(list, &cy_neo4j_dialect)) == (Datum) 0)
		return NULL;
	return cy_make_array_constant(array);
}

static Expr *
make_any(const char *symbol, Expr *left, Expr *values)
{
	CyCatalog catalog = cy_catalog();
	Expr *array = as_array(values);

	if (array == NULL)
		return NULL;
	return cy_make_any(cy_find_operator(catalog.home, symbol, catalog.cypher, catalog.cypher), left,
					   array);
}

static Expr *
make_element_clause(const CyFact *fact, Expr *list)
{
	if (fact->test == CY_EQ)
		return cy_make_operator(cy_catalog().home, "?", list, fact->operand);
	return fact->test == CY_TEST_IN ? make_any("?", list, fact->operand) : NULL;
}

static Expr *
make_text_clause(const char *symbol, Expr *value, Expr *operand)
{
	CyCatalog catalog = cy_catalog();

	return cy_make_operator(
		catalog.home, symbol, value,
		(Expr *) makeRelabelType(operand, catalog.operand, -1, InvalidOid, COERCE_IMPLICIT_CAST));
}

/* NULL if SQL can't say it. */
static Expr *
make_clause(const CyFact *fact)
{
	int steps = list_length(fact->place.steps);
	bool is_element = steps > 0 && cy_is_element_step(llast(fact->place.steps));
	Expr *value = cy_place_expr(fact->place, steps - is_element);
	NullTest *exists;

	if (value == NULL)
		return NULL;
	if (is_element && fact->test != CY_TEST_EXISTS)
		return make_element_clause(fact, value);
	if (fact->test <= CY_GE)
		return cy_make_operator(cy_catalog().home, cy_relation_symbol(fact->test), value,
								fact->operand);

	switch (fact->test)
	{
		case CY_TEST_IN:
			return cy_has_own_type(fact->operand)
					   ? cy_make_operator(cy_catalog().home, "<@", value, fact->operand)
					   : make_any("=", value, fact->operand);
		case CY_TEST_STARTS_WITH:
			return make_text_clause("^@", value, fact->operand);
		case CY_TEST_CONTAINS:
			return make_text_clause("@@", value, fact->operand);
		case CY_TEST_EXISTS:
			exists = makeNode(NullTest);
			exists->arg = value;
			exists->nulltesttype = IS_NOT_NULL;
			return (Expr *) exists;
		default:
			return NULL;
	}
}

static Selectivity
default_selectivity(const CyFact *fact)
{
	if (cy_is_inequality(fact->test) || fact->test == CY_TEST_EXISTS)
		return DEFAULT_INEQ_SEL;
	return fact->test == CY_TEST_IN ? CY_UNKNOWN_LIST_LENGTH * DEFAULT_EQ_SEL : DEFAULT_EQ_SEL;
}

static Selectivity
fact_selectivity(PlannerInfo *root, RelOptInfo *table, const CyFact *fact)
{
	Node *clause = fact->restriction ? (Node *) fact->restriction : (Node *) fact->clause;
	VariableStatData property;

	if (clause == NULL && (clause = (Node *) make_clause(fact)) == NULL)
		return default_selectivity(fact);

	/* The server, which estimates a null test, knows only the properties that stand in the query.
	 */
	if (IsA(clause, NullTest) && fact->test == CY_TEST_EXISTS &&
		cy_examine_expression(root, (Node *) ((NullTest *) clause)->arg, &property))
		return cy_present_fraction(&property);
	return clause_selectivity(root, clause, (int) table->relid, JOIN_INNER, NULL);
}

/* Where the estimator has paired the ends of a range itself, it gives 1 for one of them. */
Selectivity
cy_facts_selectivity(PlannerInfo *root, RelOptInfo *table, List *facts)
{
	Selectivity above = 1.0;
	Selectivity below = 1.0;
	ListCell *cell;

	foreach (cell, facts)
	{
		const CyFact *fact = lfirst(cell);
		Selectivity *side = fact->test == CY_LT || fact->test == CY_LE ? &below : &above;
		Selectivity own = fact_selectivity(root, table, fact);

		*side = Min(*side, own);
	}
	if (above + below > 1.0)
		return above + below - 1.0;
	return Min(Min(above, below), DEFAULT_RANGE_INEQ_SEL);
}

/* With the server's guess for a function where nothing is known. */
static Selectivity
tree_selectivity(PlannerInfo *root, RelOptInfo *table, const CyFact *fact)
{
	bool is_or = fact != NULL && fact->test == CY_TEST_OR;
	Selectivity product = 1.0;
	ListCell *cell;

	check_stack_depth();
	if (fact == NULL)
		return DEFAULT_INEQ_SEL;
	if (fact->parts == NIL)
		return fact_selectivity(root, table, fact);
	foreach (cell, fact->parts)
	{
		Selectivity part = tree_selectivity(root, table, lfirst(cell));

		product *= is_or ? 1.0 - part : part;
	}
	return is_or ? 1.0 - product : product;
}

/*
 * Estimates any(), all() and exists(), which stay with the evaluator.  Other text may have its
 * parts beside it as clauses, which would then count twice.
 */
CY_SQL_FUNCTION(cypher_quantifier_support)
{
	SupportRequestSelectivity *request = (SupportRequestSelectivity *) PG_GETARG_POINTER(0);
	CyReader reader = {.is_guarded = true};
	CyProgram *program;
	Relids tables;
	int table;

	if (!IsA(request, SupportRequestSelectivity) || request->is_join || !cy_planner_is_ready() ||
		(program = cy_try_compile(request->args)) == NULL ||
		(program->root->type != CY_EXPR_QUANTIFIER && program->root->type != CY_EXPR_EXISTS))
		PG_RETURN_POINTER(NULL);

	tables = pull_varnos(request->root, (Node *) request->args);
	table = request->varRelid;
	if ((table == 0 && !bms_get_singleton_member(tables, &table)) ||
		(reader.table = request->root->simple_rel_array[table]) == NULL)
		PG_RETURN_POINTER(NULL);

	reader.root = request->root;
	request->selectivity =
		tree_selectivity(reader.root, reader.table, cy_read_text(&reader, request->args, true));
	PG_RETURN_POINTER(request);
}

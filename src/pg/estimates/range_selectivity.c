/*
 * range_selectivity.c
 *		Row estimates for <, <=, >, >= and ^@.
 *
 * PostgreSQL pairs the two ends of a range only for its own estimators, and multiplies any others
 * as if they were independent.  So of the conditions that one AND puts on one expression, the
 * first estimates them all here, and the rest estimate 1.
 */
#include "postgres.h"

#include "miscadmin.h"
#include "nodes/nodeFuncs.h"
#include "optimizer/optimizer.h"
#include "optimizer/restrictinfo.h"
#include "utils/lsyscache.h"

#include "pg/estimates/operands.h"
#include "pg/estimates/statistics.h"
#include "pg/inline/guards.h"
#include "pg/planner/planner.h"
#include "pg/planner/property_path.h"
#include "semantics/bounds.h"

/* The conditions on one expression, so far. */
typedef struct Range
{
	CyInterval known;
	bool has_known;
	bool is_empty;
	bool has_low; /* known or not */
	bool has_high;
	bool has_unknown;
} Range;

static void
narrow_edge(CyEdge *edge, CyEdge by, int inwards)
{
	int order = cy_order(by.value, edge->value) * inwards;

	if (order > 0 || (order == 0 && !by.is_inclusive))
		*edge = by;
}

static CyEdge
end_of_kind(CyValue end, CyValue operand)
{
	return (CyEdge){end, cy_rank(end) == cy_rank(operand), true};
}

static CyInterval
interval_of(int action, CyValue operand)
{
	CyEdge edge = {operand, action != CY_LT && action != CY_GT, false};

	if (action == CY_ACTION_STARTS_WITH)
		return (CyInterval){edge, {cy_prefix_ceiling(operand), false, false}};
	if (action == CY_LT || action == CY_LE)
		return (CyInterval){end_of_kind(cy_kind_floor(cy_rank(operand)), operand), edge};
	return (CyInterval){edge, end_of_kind(cy_kind_ceiling(cy_rank(operand)), operand)};
}

static void
add_condition(Range *range, int action, Node *operand_node)
{
	CyValue operand;
	CyInterval interval;

	range->has_low |= action != CY_LT && action != CY_LE;
	range->has_high |= action != CY_GT && action != CY_GE;
	if (!cy_known_value(operand_node, &operand))
	{
		range->has_unknown = true;
		return;
	}
	if (!cy_is(operand, action == CY_ACTION_STARTS_WITH ? K_STRING : K_ANY & ~K_UNORDERED))
	{
		range->is_empty = true;
		return;
	}

	interval = interval_of(action, operand);
	if (!range->has_known)
		range->known = interval;
	narrow_edge(&range->known.low, interval.low, 1);
	narrow_edge(&range->known.high, interval.high, -1);
	range->has_known = true;
}

/* Adds the call to the range, if it is a range condition on this column. */
static bool
add_call(Range *range, PlannerInfo *root, Oid operator_id, List *args, Node *column)
{
	bool column_is_left;
	int action;

	if (list_length(args) != 2)
		return false;
	column_is_left = equal(cy_without_relabel(linitial(args)), cy_without_relabel((Expr *) column));
	if (!column_is_left &&
		!equal(cy_without_relabel(lsecond(args)), cy_without_relabel((Expr *) column)))
		return false;

	action = cy_operation_of(get_opcode(operator_id)).action;
	if (!cy_is_inequality(action) && !(action == CY_ACTION_STARTS_WITH && column_is_left))
		return false;
	add_condition(range, column_is_left ? action : (int) cy_relation_commuted(action),
				  estimate_expression_value(root, list_nth(args, column_is_left)));
	return true;
}

/* The conjunction that holds the call with exactly this list of arguments, or NIL. */
static List *
find_conjunction(List *clauses, bool is_conjunction, List *args)
{
	ListCell *cell;

	check_stack_depth();
	foreach (cell, clauses)
	{
		Node *clause = cy_bare_clause(lfirst(cell));
		Expr *guarded = cy_guarded_predicate((Expr *) clause);
		List *found;

		if (guarded != NULL)
			clause = (Node *) guarded;
		if (is_opclause(clause) && ((OpExpr *) clause)->args == args)
			return is_conjunction ? clauses : NIL;
		if (IsA(clause, BoolExpr) && (found = find_conjunction(((BoolExpr *) clause)->args,
															   is_andclause(clause), args)) != NIL)
			return found;
	}
	return NIL;
}

/* Gathers the conditions beside the call; false if one of them comes before it. */
static bool
gather_range(Range *range, PlannerInfo *root, VariableStatData *column, List *args,
			 Node *column_node)
{
	bool is_past_call = false;
	ListCell *cell;

	if (column->rel == NULL)
		return true;
	foreach (cell, find_conjunction(column->rel->baserestrictinfo, true, args))
	{
		OpExpr *call = (OpExpr *) cy_bare_clause(lfirst(cell));

		if (!is_opclause(call))
			continue;
		if (call->args == args)
			is_past_call = true;
		else if (add_call(range, root, call->opno, call->args, column_node) && !is_past_call)
			return false;
	}
	return true;
}

static double
range_fraction(const Range *range, VariableStatData *column)
{
	if (range->is_empty)
		return 0;
	if (range->has_unknown || !cy_has_statistics(column, cy_order_operator("#<#")))
		return cy_present_fraction(column) *
			   (range->has_low && range->has_high ? DEFAULT_RANGE_INEQ_SEL : DEFAULT_INEQ_SEL);
	return cy_interval_fraction(column, &range->known);
}

CY_SQL_FUNCTION(cypher_range_sel)
{
	PlannerInfo *root = (PlannerInfo *) PG_GETARG_POINTER(0);
	List *args = (List *) PG_GETARG_POINTER(2);
	double fraction = DEFAULT_INEQ_SEL;
	Range range = {0};
	VariableStatData column;
	bool column_is_left;
	Node *operand;
	Node *column_node;

	if (!cy_split_restriction(fcinfo, &column, &operand, &column_is_left))
		PG_RETURN_FLOAT8(fraction);

	column_node = list_nth(args, !column_is_left);
	if (cy_has_own_type((Expr *) column_node) &&
		add_call(&range, root, PG_GETARG_OID(1), args, column_node))
		fraction = gather_range(&range, root, &column, args, column_node)
					   ? range_fraction(&range, &column)
					   : 1.0;
	ReleaseVariableStats(column);
	CLAMP_PROBABILITY(fraction);
	PG_RETURN_FLOAT8(fraction);
}

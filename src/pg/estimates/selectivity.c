/*
 * selectivity.c
 *		Row estimates for = and <>, and for a value that is used as a condition.
 *
 * The statistics are gathered by equivalence, which differs from equality for few values.
 */
#include "postgres.h"

#include "catalog/pg_type.h"
#include "nodes/nodeFuncs.h"
#include "optimizer/optimizer.h"
#include "utils/builtins.h"

#include "pg/estimates/operands.h"
#include "pg/estimates/statistics.h"
#include "pg/planner/planner.h"

/* As the server assumes of a function that returns boolean. */
#define DEFAULT_FLAG_SEL (1.0 / 3)

static Datum
estimate_equality(FunctionCallInfo fcinfo, bool is_negated)
{
	double fraction = DEFAULT_EQ_SEL;
	VariableStatData column;
	bool column_is_left;
	Node *operand;
	CyValue value = cy_boolean(true);

	if (!cy_split_restriction(fcinfo, &column, &operand, &column_is_left))
		PG_RETURN_FLOAT8(is_negated ? 1 - fraction : fraction);

	if (cy_has_own_type((Expr *) column.var) && cy_known_value(operand, &value))
		fraction = cy_equal_fraction(&column, value);
	else
		fraction = var_eq_non_const(&column, InvalidOid, InvalidOid, operand, true, false);
	if (is_negated && !cy_is_null(value))
		fraction = cy_present_fraction(&column) - fraction;

	ReleaseVariableStats(column);
	CLAMP_PROBABILITY(fraction);
	PG_RETURN_FLOAT8(fraction);
}

/* A native operand is only left in "v = ANY (array)", and #=# can't read it. */
static Datum
estimate_join(PGFunction estimator, const char *symbol, FunctionCallInfo fcinfo, double fallback)
{
	List *args = (List *) PG_GETARG_POINTER(2);

	if (!cy_has_own_type(linitial(args)) || !cy_has_own_type(lsecond(args)))
		PG_RETURN_FLOAT8(fallback);
	fcinfo->args[1].value = ObjectIdGetDatum(cy_order_operator(symbol));
	return estimator(fcinfo);
}

CY_SQL_ALIAS(cypher_eq_sel, estimate_equality(fcinfo, false))
CY_SQL_ALIAS(cypher_ne_sel, estimate_equality(fcinfo, true))
CY_SQL_ALIAS(cypher_eq_joinsel, estimate_join(eqjoinsel, "#=#", fcinfo, DEFAULT_EQ_SEL))
CY_SQL_ALIAS(cypher_ne_joinsel, estimate_join(neqjoinsel, "#<>#", fcinfo, 1.0 - DEFAULT_EQ_SEL))
CY_SQL_ALIAS(cypher_always_sel, Float8GetDatum(1.0))

static double
flag_fraction(PlannerInfo *root, Node *flag, int table)
{
	double fraction = DEFAULT_FLAG_SEL;
	VariableStatData column;

	examine_variable(root, flag, table, &column);
	if (HeapTupleIsValid(column.statsTuple))
		fraction = cy_equal_fraction(&column, cy_boolean(true));
	ReleaseVariableStats(column);
	return fraction;
}

/*
 * The support function of the cast to boolean and of ->>.  The planner's first call of it loads
 * this library, whose hooks supply the statistics for such an expression.
 */
CY_SQL_FUNCTION(cypher_conversion_support)
{
	SupportRequestSelectivity *request = (SupportRequestSelectivity *) PG_GETARG_POINTER(0);
	Node *native;

	if (!IsA(request, SupportRequestSelectivity) || !cy_planner_is_ready())
		PG_RETURN_POINTER(NULL);

	/* cypher.eval of a predicate.  An estimator would compute a stable part ahead of its guard. */
	native = (Node *) cy_without_conversion(linitial(request->args));
	if (exprType(native) == BOOLOID && !contain_mutable_functions(native))
		request->selectivity = clause_selectivity(request->root, native, request->varRelid,
												  request->jointype, request->sjinfo);
	else if (request->is_join)
		PG_RETURN_POINTER(NULL);
	else
		request->selectivity =
			flag_fraction(request->root, linitial(request->args), request->varRelid);
	PG_RETURN_POINTER(request);
}

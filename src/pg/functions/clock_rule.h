/*
 * clock_rule.h
 *		Whether a call may read the clock, where it would do so only for some values.
 *
 * date(x) reads it if x is a bare time zone.  Cypher text in a query may, and an index must refuse
 * that value.  The two must still be equal trees, or the index would serve no query.  So the
 * planner marks the call that departs from its function's rule in a field that equal() skips.
 * That is sound: an index exists only while none of its rows has such a value.
 */
#ifndef CYPHER_CLOCK_RULE_H
#define CYPHER_CLOCK_RULE_H

#include "fmgr.h"
#include "nodes/primnodes.h"

/* The server prints an unknown function of this form as a plain call. */
#define CY_REVERSED_CLOCK_RULE COERCE_SQL_SYNTAX

static inline void
cy_reverse_clock_rule(Expr *call)
{
	castNode(FuncExpr, call)->funcformat = CY_REVERSED_CLOCK_RULE;
}

static inline bool
cy_has_reversed_clock_rule(const FmgrInfo *function)
{
	const FuncExpr *call = (const FuncExpr *) function->fn_expr;

	return call != NULL && IsA(call, FuncExpr) && call->funcformat == CY_REVERSED_CLOCK_RULE;
}

#endif /* CYPHER_CLOCK_RULE_H */

/*
 * distinct_from.h
 *		IS DISTINCT FROM, which calls = and must get equivalence from it.
 */
#ifndef CYPHER_DISTINCT_FROM_H
#define CYPHER_DISTINCT_FROM_H

#include "fmgr.h"
#include "nodes/nodes.h"

static inline bool
cy_is_called_for_distinct_from(FunctionCallInfo fcinfo)
{
	return fcinfo->flinfo && fcinfo->flinfo->fn_expr && IsA(fcinfo->flinfo->fn_expr, DistinctExpr);
}

extern void cy_install_distinct_from_hooks(void);

#endif /* CYPHER_DISTINCT_FROM_H */

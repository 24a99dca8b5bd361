/*
 * constructors.c
 *		Graph values from their parts.  Cypher has no such functions, as it gets them from MATCH.
 */
#include "postgres.h"

#include "functions/function.h"
#include "value/builder.h"
#include "value/graph.h"

static CyValue
given_or(const CyCall *call, int index, CyValue (*empty)(void))
{
	return index < call->nargs && !cy_is_null(call->args[index]) ? call->args[index] : empty();
}

CY_FUNCTION(cy_fn_node)
{
	return cy_node(call->args[0], given_or(call, 1, cy_empty_list),
				   given_or(call, 2, cy_empty_map));
}

CY_FUNCTION(cy_fn_relationship)
{
	const CyValue *args = call->args;

	return cy_relationship(args[0], args[1], args[2], args[3], given_or(call, 4, cy_empty_map));
}

CY_FUNCTION(cy_fn_path)
{
	bool is_list = call->nargs == 1 && call->args[0].kind == CY_LIST;

	return cy_path(is_list ? call->args[0] : cy_list_of(call->args, call->nargs));
}

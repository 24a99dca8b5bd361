/*
 * support.c
 *		The planner support functions of the operators and of Cypher's functions.
 */
#include "postgres.h"

#include "pg/planner/planner.h"

CY_SQL_FUNCTION(cypher_operator_support)
{
	Node *request = (Node *) PG_GETARG_POINTER(0);

	if (IsA(request, SupportRequestSimplify) && cy_planner_is_ready())
	{
		SupportRequestSimplify *simplify = (SupportRequestSimplify *) request;

		PG_RETURN_POINTER(cy_rewrite_operator(simplify->root, simplify->fcall));
	}
	if (IsA(request, SupportRequestIndexCondition) && cy_planner_is_ready())
		PG_RETURN_POINTER(cy_index_conditions((SupportRequestIndexCondition *) request));
	PG_RETURN_POINTER(NULL);
}

CY_SQL_FUNCTION(cypher_function_support)
{
	SupportRequestSimplify *request = (SupportRequestSimplify *) PG_GETARG_POINTER(0);

	if (IsA(request, SupportRequestSimplify) && cy_planner_is_ready())
		PG_RETURN_POINTER(cy_rewrite_arguments(request->root, request->fcall));
	PG_RETURN_POINTER(NULL);
}

CY_SQL_FUNCTION(cypher_always_support)
{
	Node *request = (Node *) PG_GETARG_POINTER(0);

	if (!IsA(request, SupportRequestSelectivity))
		PG_RETURN_POINTER(NULL);
	((SupportRequestSelectivity *) request)->selectivity = 1.0;
	PG_RETURN_POINTER(request);
}

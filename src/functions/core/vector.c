/*
 * vector.c
 *		vector(), and the distances and norms of vectors.
 */
#include "postgres.h"

#include "functions/function.h"
#include "syntax/literal.h"
#include "value/utf8.h"
#include "vector/distance.h"

/* The last argument is a keyword in Cypher text, and a string in SQL. */
pg_noreturn static void
refuse_keyword(const CyCall *call, const char *what, const char *choices)
{
	ereport(ERROR,
			(errcode(ERRCODE_INVALID_PARAMETER_VALUE),
			 errmsg("unknown %s \"%s\" for %s()", what,
					cy_string_for_message(call->args[call->nargs - 1]), call->function->name),
			 errhint("Use %s.", choices)));
}

static CyMetric
metric_argument(const CyCall *call, int metrics)
{
	int metric = cy_metric_named(call->args[call->nargs - 1], metrics);

	if (metric < 0)
		refuse_keyword(call, "metric", cy_describe_metrics(metrics));
	return metric;
}

CY_FUNCTION(cy_fn_vector)
{
	int type = cy_coordinate_type_named(call->args[2]);

	if (type < 0)
		refuse_keyword(call, "coordinate type", CY_COORDINATE_TYPE_CHOICES);
	return cy_construct_vector(call->args[0], call->args[1].integer, type);
}

CY_FUNCTION(cy_fn_vector_distance)
{
	CyMetric metric = metric_argument(call, CY_DISTANCE_METRICS);
	int dimension = cy_vector_dimension(call->args[0]);

	if (dimension != cy_vector_dimension(call->args[1]))
		ereport(ERROR, (errcode(ERRCODE_INVALID_PARAMETER_VALUE),
						errmsg("different vector dimensions %d and %d", dimension,
							   cy_vector_dimension(call->args[1]))));
	return cy_float(cy_distance(metric, call->args[0], call->args[1], dimension));
}

CY_FUNCTION(cy_fn_vector_norm)
{
	return cy_float(cy_norm(metric_argument(call, CY_NORM_METRICS), call->args[0]));
}

/*
 * vector.c
 *		The similarity of two lists of numbers, in single precision as Neo4j has it.
 */
#include "postgres.h"

#include <float.h>

#include "miscadmin.h"

#include "functions/function.h"
#include "value/container.h"
#include "value/errors.h"

pg_noreturn static void
refuse_vectors(const CyCall *call, const char *reason)
{
	ereport(ERROR, (errcode(ERRCODE_INVALID_PARAMETER_VALUE),
					errmsg("invalid vector for %s()", call->function->name),
					errdetail_internal("%s", reason)));
}

static uint32
dimensions(const CyCall *call)
{
	uint32 count = cy_count(call->args[0]);

	if (count == 0 || count != cy_count(call->args[1]))
		refuse_vectors(call, "The two lists must have the same size, and not be empty.");
	return count;
}

static double
coordinate(const CyCall *call, int argument, uint32 index)
{
	CyItems elements = cy_items(call->args[argument]);
	double x = cy_as_double(cy_expect(cy_element(&elements, index), K_NUMBER, "a coordinate"));

	CHECK_FOR_INTERRUPTS();
	if (isnan(x) || fabs(x) > FLT_MAX)
		refuse_vectors(call, "A coordinate must be finite in single precision.");
	return x;
}

static double
norm(const CyCall *call, int argument, uint32 count)
{
	double squares = 0;

	for (uint32 i = 0; i < count; i++)
	{
		double x = coordinate(call, argument, i);

		squares += x * x;
	}
	if (squares == 0)
		refuse_vectors(call, "A vector of zeros has no direction.");
	return sqrt(squares);
}

CY_FUNCTION(cy_fn_cosine_similarity)
{
	uint32 count = dimensions(call);
	double norm_a = norm(call, 0, count);
	double norm_b = norm(call, 1, count);
	float cosine = 0;

	for (uint32 i = 0; i < count; i++)
		cosine = fmaf((float) (coordinate(call, 0, i) / norm_a),
					  (float) (coordinate(call, 1, i) / norm_b), cosine);
	return cy_float(fminf(fmaxf((1 + cosine) / 2, 0), 1));
}

CY_FUNCTION(cy_fn_euclidean_similarity)
{
	uint32 count = dimensions(call);
	float squares = 0;

	for (uint32 i = 0; i < count; i++)
	{
		float difference = (float) coordinate(call, 0, i) - (float) coordinate(call, 1, i);

		squares = fmaf(difference, difference, squares);
	}
	return cy_float(1 / (1 + squares));
}

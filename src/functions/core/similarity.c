/*
 * similarity.c
 *		The similarity of two vectors or lists of numbers, in single precision as Neo4j has it.
 */
#include "postgres.h"

#include <float.h>

#include "miscadmin.h"

#include "functions/function.h"
#include "value/container.h"
#include "value/errors.h"
#include "vector/distance.h"
#include "vector/sums.h"

/* Below this, a sum of squares may have lost terms to underflow. */
#define LEAST_RELIABLE_SQUARES 1e-25F

pg_noreturn static void
refuse_vectors(const CyCall *call, const char *reason)
{
	ereport(ERROR, (errcode(ERRCODE_INVALID_PARAMETER_VALUE),
					errmsg("invalid vector for %s()", call->function->name),
					errdetail_internal("%s", reason)));
}

static uint32
size_of(CyValue value)
{
	return value.kind == CY_LIST ? cy_count(value) : (uint32) cy_vector_dimension(value);
}

static uint32
dimensions(const CyCall *call)
{
	uint32 count = size_of(call->args[0]);

	if (count == 0 || count != size_of(call->args[1]))
		refuse_vectors(call, "The two must have the same size, and not be empty.");
	return count;
}

/*
 * Two lists are always summed in order: indexes hold results of release 1.0, whose last bits must
 * stay.  That way also serves whatever the kernels overflow on, and finds what is wrong with it.
 */
static bool
suits_kernels(const CyCall *call, uint32 count)
{
	return count > CY_SHORT_SUM &&
		   (call->args[0].kind == CY_VECTOR || call->args[1].kind == CY_VECTOR);
}

static CyValue
element_at(CyValue value, uint32 index)
{
	CyItems elements;

	if (value.kind == CY_VECTOR)
		return cy_vector_coordinate(value, index);
	elements = cy_items(value);
	return cy_element(&elements, index);
}

static double
coordinate(const CyCall *call, int argument, uint32 index)
{
	CyValue element = element_at(call->args[argument], index);
	double x = cy_as_double(cy_expect(element, K_NUMBER, "a coordinate"));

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

static float
cosine_in_order(const CyCall *call, uint32 count)
{
	double norm_a = norm(call, 0, count);
	double norm_b = norm(call, 1, count);
	float cosine = 0;

	for (uint32 i = 0; i < count; i++)
		cosine = fmaf((float) (coordinate(call, 0, i) / norm_a),
					  (float) (coordinate(call, 1, i) / norm_b), cosine);
	return cosine;
}

/* Not finite where single precision doesn't reach. */
static float
cosine_by_kernels(const CyCall *call, uint32 count)
{
	CyProducts sums = cy_products(call->args[0], call->args[1], (int) count);

	if (!isfinite(sums.aa + sums.bb) || Min(sums.aa, sums.bb) < LEAST_RELIABLE_SQUARES)
		return NAN;
	return (float) (sums.ab / sqrt((double) sums.aa * sums.bb));
}

CY_FUNCTION(cy_fn_cosine_similarity)
{
	uint32 count = dimensions(call);
	float cosine = suits_kernels(call, count) ? cosine_by_kernels(call, count) : NAN;

	if (!isfinite(cosine))
		cosine = cosine_in_order(call, count);
	return cy_float(fminf(fmaxf((1 + cosine) / 2, 0), 1));
}

static float
squares_in_order(const CyCall *call, uint32 count)
{
	float squares = 0;

	for (uint32 i = 0; i < count; i++)
	{
		float difference = (float) coordinate(call, 0, i) - (float) coordinate(call, 1, i);

		squares = fmaf(difference, difference, squares);
	}
	return squares;
}

CY_FUNCTION(cy_fn_euclidean_similarity)
{
	uint32 count = dimensions(call);
	float squares = NAN;

	if (suits_kernels(call, count))
		squares = cy_distance(CY_EUCLIDEAN_SQUARED, call->args[0], call->args[1], (int) count);
	if (!isfinite(squares))
		squares = squares_in_order(call, count);
	return cy_float(1 / (1 + squares));
}

/*
 * distance.c
 *		The distances and norms of vectors.
 */
#include "postgres.h"

#include "value/names.h"
#include "vector/distance.h"
#include "vector/singles.h"
#include "vector/sums.h"

static const char *const metric_names[CY_DISTANCE_METRICS] = {
	[CY_EUCLIDEAN] = "EUCLIDEAN",
	[CY_MANHATTAN] = "MANHATTAN",
	[CY_EUCLIDEAN_SQUARED] = "EUCLIDEAN_SQUARED",
	[CY_COSINE] = "COSINE",
	[CY_DOT] = "DOT",
	[CY_HAMMING] = "HAMMING",
};

int
cy_metric_named(CyValue name, int metrics)
{
	return cy_name_index(name, metric_names, metrics);
}

const char *
cy_describe_metrics(int metrics)
{
	const char *text = metric_names[0];

	for (int i = 1; i < metrics; i++)
		text = psprintf("%s%s %s", text, i == metrics - 1 ? " or" : ",", metric_names[i]);
	return text;
}

static float
sum_of(CyTerm term, CyValue a, CyValue b, int dimension)
{
	CySingles singles[2];

	return cy_sum_terms(term, cy_singles(a, &singles[0]), cy_singles(b, &singles[1]), dimension);
}

CyProducts
cy_products(CyValue a, CyValue b, int dimension)
{
	CySingles singles[2];
	const char *x = cy_singles(a, &singles[0]);
	const char *y = cy_singles(b, &singles[1]);

	return (CyProducts){.ab = cy_sum_terms(CY_PRODUCT, x, y, dimension),
						.aa = cy_sum_terms(CY_PRODUCT, x, x, dimension),
						.bb = cy_sum_terms(CY_PRODUCT, y, y, dimension)};
}

/* Each step is rounded where Neo4j rounds it. */
static float
cosine_distance(CyProducts products)
{
	float squared_norms = products.aa * products.bb;

	return 1 - (float) (products.ab / sqrt((double) squared_norms));
}

float
cy_distance(CyMetric metric, CyValue a, CyValue b, int dimension)
{
	switch (metric)
	{
		case CY_EUCLIDEAN:
			return sqrtf(sum_of(CY_SQUARED_DIFFERENCE, a, b, dimension));
		case CY_EUCLIDEAN_SQUARED:
			return sum_of(CY_SQUARED_DIFFERENCE, a, b, dimension);
		case CY_MANHATTAN:
			return sum_of(CY_ABSOLUTE_DIFFERENCE, a, b, dimension);
		case CY_COSINE:
			return cosine_distance(cy_products(a, b, dimension));
		case CY_DOT:
			return -sum_of(CY_PRODUCT, a, b, dimension);
		default:
			return sum_of(CY_MISMATCH, a, b, dimension);
	}
}

float
cy_norm(CyMetric metric, CyValue vector)
{
	CySingles singles;
	const char *x = cy_singles(vector, &singles);
	int dimension = cy_vector_dimension(vector);

	if (metric == CY_MANHATTAN)
		return cy_sum_terms(CY_MAGNITUDE, x, x, dimension);
	return sqrtf(cy_sum_terms(CY_PRODUCT, x, x, dimension));
}

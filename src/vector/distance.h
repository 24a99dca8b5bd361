/*
 * distance.h
 *		The distances and norms of vectors, in single precision as Neo4j has them.
 */
#ifndef CYPHER_DISTANCE_H
#define CYPHER_DISTANCE_H

#include "value/vector.h"

typedef enum CyMetric
{
	CY_EUCLIDEAN,
	CY_MANHATTAN,
	CY_EUCLIDEAN_SQUARED,
	CY_COSINE,
	CY_DOT,
	CY_HAMMING
} CyMetric;

/* So many of the metrics, from the first, serve each function. */
#define CY_NORM_METRICS (CY_MANHATTAN + 1)
#define CY_DISTANCE_METRICS (CY_HAMMING + 1)

/* The metric that a string names, in any letter case, among so many; -1 if none. */
extern int cy_metric_named(CyValue name, int metrics);

/* "EUCLIDEAN or MANHATTAN" */
extern const char *cy_describe_metrics(int metrics);

/* The sums that a cosine is made of. */
typedef struct CyProducts
{
	float ab;
	float aa;
	float bb;
} CyProducts;

/* a and b have this dimension, and are what cy_singles takes. */
extern CyProducts cy_products(CyValue a, CyValue b, int dimension);
extern float cy_distance(CyMetric metric, CyValue a, CyValue b, int dimension);

extern float cy_norm(CyMetric metric, CyValue vector);

#endif /* CYPHER_DISTANCE_H */

/*
 * statistics.h
 *		The rules of the numeric aggregates.
 *
 * A summary starts zeroed.  Sums and moments hold no pointers, and two of them merge, so that
 * parallel workers can each take a share of the values.  No function here takes null.
 */
#ifndef CYPHER_STATISTICS_H
#define CYPHER_STATISTICS_H

#include "temporal/duration.h"
#include "value/value.h"

typedef struct CySum
{
	CyKinds kinds; /* K_NUMBER, K_DURATION, or 0 before the first value */
	CyValue number;
	CyDuration duration;
} CySum;

extern void cy_sum_add(CySum *sum, CyValue value);
extern void cy_sum_merge(CySum *sum, const CySum *other);
extern CyValue cy_sum_result(const CySum *sum);

/* Kept by Welford's method, which loses no precision to a mean that is far from zero. */
typedef struct CyMoments
{
	CyKinds kinds; /* as in CySum */
	int64 count;
	double mean;
	double squared_deviations;
	CyFractionalDuration mean_duration;
} CyMoments;

extern CyMoments cy_moments_of(CyValue value);
extern void cy_moments_merge(CyMoments *moments, const CyMoments *other);

/* These need at least one value, and the deviation needs numbers. */
extern CyValue cy_mean(const CyMoments *moments);
extern CyValue cy_standard_deviation(const CyMoments *moments, bool of_sample);

typedef struct CyObservation
{
	CyValue number;
	Size arrival; /* keeps 1 and 1.0 in the order that they came in */
} CyObservation;

/* The numbers that a percentile is taken of. */
typedef struct CySample
{
	CyObservation *observations;
	Size count;
	Size capacity;
	Size sorted_count;
	double fraction;
} CySample;

/* Allocates in the current memory context.  The first percentile given, from 0 to 1, holds. */
extern void cy_sample_add(CySample *sample, CyValue number, CyValue percentile);

/* The sample is not empty.  These sort it, and more numbers may still be added. */
extern CyValue cy_percentile_continuous(CySample *sample);
extern CyValue cy_percentile_discrete(CySample *sample);

#endif /* CYPHER_STATISTICS_H */

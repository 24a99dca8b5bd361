/*
 * profile.h
 *		A pg_statistic row, in a form that can be built and changed.
 */
#ifndef CYPHER_ESTIMATES_PROFILE_H
#define CYPHER_ESTIMATES_PROFILE_H

#include "access/htup.h"

#include "value/value.h"

typedef struct CyProfile
{
	Oid type;
	Oid collation;
	double null_share;
	int width;
	double distinct; /* a negative number is a share of the rows */
	Datum *common;
	float4 *common_shares;
	int common_count;
	Datum *bounds;
	int bound_count;
	CyValue contents; /* see statistics/summary.h; null if unknown */
} CyProfile;

/* The type and the collation are left for the caller. */
extern CyProfile cy_unpack_statistics(HeapTuple statistics);
extern HeapTuple cy_pack_statistics(const CyProfile *profile);

/* The share of the rows that are neither null nor hold a common value. */
extern double cy_histogram_share(const CyProfile *profile);

#endif /* CYPHER_ESTIMATES_PROFILE_H */

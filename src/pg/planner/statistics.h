/*
 * statistics.h
 *		Reading a column's statistics.
 */
#ifndef CYPHER_PLANNER_STATISTICS_H
#define CYPHER_PLANNER_STATISTICS_H

#include "utils/selfuncs.h"

#include "value/value.h"

typedef struct CyEdge
{
	CyValue value;
	bool is_inclusive;
	bool is_end_of_kind; /* the value only marks where a kind starts or stops */
} CyEdge;

/* A range of the total order. */
typedef struct CyInterval
{
	CyEdge low;
	CyEdge high;
} CyInterval;

/* Whether the column has statistics that this user may see through this operator. */
extern bool cy_has_statistics(VariableStatData *column, Oid operator_id);

/* The fraction of the rows that lie in an interval. */
extern double cy_interval_fraction(VariableStatData *column, const CyInterval *interval);

/* The fraction of the rows that pass a test, by the values that the statistics kept. */
extern double cy_sampled_fraction(VariableStatData *column,
								  bool (*test)(CyValue sample, const void *context),
								  const void *context);

#endif /* CYPHER_PLANNER_STATISTICS_H */

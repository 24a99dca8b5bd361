/*
 * statistics.h
 *		Reading a column's statistics.
 */
#ifndef CYPHER_ESTIMATES_STATISTICS_H
#define CYPHER_ESTIMATES_STATISTICS_H

#include "utils/selfuncs.h"

#include "value/value.h"

/* As PostgreSQL assumes of an array. */
#define CY_UNKNOWN_LIST_LENGTH 10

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

/*
 * As get_restriction_variable, on the arguments of a restriction estimator.  It also finds the
 * statistics of a property in a clause that the query doesn't hold.
 */
extern bool cy_split_restriction(FunctionCallInfo fcinfo, VariableStatData *column, Node **operand,
								 bool *column_is_left);

/* Whether the column has statistics that this user may see through this operator. */
extern bool cy_has_statistics(VariableStatData *column, Oid operator_id);

/* The fraction of the rows that are not null; 1 without statistics. */
extern double cy_present_fraction(const VariableStatData *column);

/* The fraction of the rows that equal a value. */
extern double cy_equal_fraction(VariableStatData *column, CyValue value);

/* The fraction of the rows that lie in an interval. */
extern double cy_interval_fraction(VariableStatData *column, const CyInterval *interval);

/* The fraction of the rows that pass a test, by the values that the statistics kept. */
extern double cy_sampled_fraction(VariableStatData *column,
								  bool (*test)(Datum sample, void *context), void *context);

#endif /* CYPHER_ESTIMATES_STATISTICS_H */

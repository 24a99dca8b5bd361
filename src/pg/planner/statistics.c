/*
 * statistics.c
 *		Reading a column's statistics.
 *
 * PostgreSQL interpolates within a histogram's bucket only for its own types, and without that a
 * range of less than one percent of the rows can't be estimated.
 */
#include "postgres.h"

#include "access/htup_details.h"
#include "catalog/pg_statistic.h"
#include "utils/lsyscache.h"

#include "pg/datum.h"
#include "pg/planner/statistics.h"
#include "semantics/order.h"
#include "temporal/temporal.h"
#include "value/container.h"
#include "value/graph.h"

#define BYTE_VALUES 256
#define STRING_DIGITS 10

typedef struct Statistics
{
	AttStatsSlot common;
	AttStatsSlot histogram;
	double histogram_share; /* of all rows */
	double value_share;		/* of all rows, for one value of the histogram's */
} Statistics;

bool
cy_has_statistics(VariableStatData *column, Oid operator_id)
{
	return HeapTupleIsValid(column->statsTuple) &&
		   statistic_proc_security_check(column, get_opcode(operator_id));
}

static void
read_statistics(VariableStatData *column, Statistics *statistics)
{
	bool is_default;
	double distinct = get_variable_numdistinct(column, &is_default);
	double share = 1.0 - ((Form_pg_statistic) GETSTRUCT(column->statsTuple))->stanullfrac;

	/* A slot that is missing comes back empty. */
	get_attstatsslot(&statistics->common, column->statsTuple, STATISTIC_KIND_MCV, InvalidOid,
					 ATTSTATSSLOT_VALUES | ATTSTATSSLOT_NUMBERS);
	get_attstatsslot(&statistics->histogram, column->statsTuple, STATISTIC_KIND_HISTOGRAM,
					 InvalidOid, ATTSTATSSLOT_VALUES);
	for (int i = 0; i < statistics->common.nvalues; i++)
		share -= statistics->common.numbers[i];
	statistics->histogram_share = Max(share, 0.0);
	statistics->value_share =
		statistics->histogram_share / Max(distinct - statistics->common.nvalues, 1.0);
}

static double
finish(Statistics *statistics, double fraction)
{
	free_attstatsslot(&statistics->common);
	free_attstatsslot(&statistics->histogram);
	CLAMP_PROBABILITY(fraction);
	return fraction;
}

static double
common_fraction(const Statistics *statistics, bool (*test)(CyValue sample, const void *context),
				const void *context)
{
	double fraction = 0;

	for (int i = 0; i < statistics->common.nvalues; i++)
	{
		if (test(cy_from_datum(statistics->common.values[i]), context))
			fraction += statistics->common.numbers[i];
	}
	return fraction;
}

/*
 * Where x lies between two strings, read as numbers whose digits are the bytes that the histogram
 * uses in that part: decimal or hexadecimal text would otherwise seem to have wide gaps.
 */
static double
string_position(const AttStatsSlot *histogram, CyValue low, CyValue x, CyValue high)
{
	const CyValue strings[] = {low, x, high};
	double numbers[lengthof(strings)] = {0};
	uint32 start = 0;
	double unit = 1;

	while (start < low.size && start < high.size && low.body[start] == high.body[start])
		start++;

	for (uint32 place = start; place < start + STRING_DIGITS; place++)
	{
		bool used[BYTE_VALUES] = {false};
		int rank[BYTE_VALUES];
		int base = 0;

		for (int i = 0; i < histogram->nvalues; i++)
		{
			CyValue bound = cy_from_datum(histogram->values[i]);

			if (bound.kind == CY_STRING && place < bound.size)
				used[(uint8) bound.body[place]] = true;
		}
		for (int byte = 0; byte < BYTE_VALUES; byte++)
		{
			rank[byte] = base;
			base += used[byte];
		}
		unit /= Max(base, 1);
		for (Size i = 0; i < lengthof(strings); i++)
			numbers[i] += place < strings[i].size ? unit * rank[(uint8) strings[i].body[place]] : 0;
	}
	return (numbers[1] - numbers[0]) / (numbers[2] - numbers[0]);
}

static double
magnitude(CyValue value)
{
	if (cy_is(value, K_NUMBER))
		return cy_as_double(value);
	if (cy_is(value, K_ENTITY))
		return (double) cy_entity_id(value);
	if (cy_is(value, K_INSTANT))
		return (double) cy_temporal_sort_prefix(value);
	if (cy_is(value, K_SEQUENCE) && cy_count(value) > 0 && cy_depth(value) == 1)
	{
		CyItems elements = cy_items(value);

		return magnitude(cy_element(&elements, 0));
	}
	return NAN;
}

/* Where x lies between two values of its kind, as a multiple of their distance; or NaN. */
static double
interpolate(const AttStatsSlot *histogram, int index, CyValue x)
{
	CyValue low;
	CyValue high;

	if (index < 0 || index + 1 >= histogram->nvalues)
		return NAN;
	low = cy_from_datum(histogram->values[index]);
	high = cy_from_datum(histogram->values[index + 1]);
	if (cy_rank(low) != cy_rank(x) || cy_rank(high) != cy_rank(x))
		return NAN;
	if (x.kind == CY_STRING)
		return string_position(histogram, low, x, high);
	return (magnitude(x) - magnitude(low)) / (magnitude(high) - magnitude(low));
}

/* Where x lies in a bucket, from 0 to 1. */
static double
bucket_position(const AttStatsSlot *histogram, int bucket, CyValue x)
{
	double position = interpolate(histogram, bucket, x);

	if (isfinite(position))
		return Min(Max(position, 0.0), 1.0);

	/* In a bucket where one kind gives way to the next, each is taken to fill half. */
	if (x.kind != CY_STRING && isfinite(position = interpolate(histogram, bucket - 1, x) - 1))
		return Min(Max(position, 0.0), 0.5);
	if (x.kind != CY_STRING && isfinite(position = interpolate(histogram, bucket + 1, x) + 1))
		return Min(Max(position, 0.5), 1.0);
	return 0.5 + 0.25 * ((cy_rank(cy_from_datum(histogram->values[bucket + 1])) == cy_rank(x)) -
						 (cy_rank(cy_from_datum(histogram->values[bucket])) == cy_rank(x)));
}

/* The part of the histogram below an edge. */
static double
histogram_position(const AttStatsSlot *histogram, const CyEdge *edge)
{
	int low = 0;
	int high = histogram->nvalues;

	while (low < high)
	{
		int middle = low + (high - low) / 2;

		if (cy_order(cy_from_datum(histogram->values[middle]), edge->value) < 0)
			low = middle + 1;
		else
			high = middle;
	}
	if (low == 0 || low == histogram->nvalues)
		return low == 0 ? 0.0 : 1.0;
	return (low - 1 +
			(edge->is_end_of_kind ? 0.5 : bucket_position(histogram, low - 1, edge->value))) /
		   (histogram->nvalues - 1);
}

static bool
lies_in(CyValue sample, const void *context)
{
	const CyInterval *interval = context;

	return cy_order(sample, interval->low.value) >= !interval->low.is_inclusive &&
		   cy_order(interval->high.value, sample) >= !interval->high.is_inclusive;
}

/* Interpolation puts an edge in the middle of its own value's rows. */
static double
values_at(const CyEdge *edge)
{
	return edge->is_end_of_kind ? 0 : edge->is_inclusive ? 0.5 : -0.5;
}

double
cy_interval_fraction(VariableStatData *column, const CyInterval *interval)
{
	Statistics statistics;
	double width = DEFAULT_INEQ_SEL;
	double rest;

	if (cy_order(interval->low.value, interval->high.value) > 0)
		return 0;

	read_statistics(column, &statistics);
	if (statistics.histogram.nvalues > 1)
		width = histogram_position(&statistics.histogram, &interval->high) -
				histogram_position(&statistics.histogram, &interval->low);
	rest = width * statistics.histogram_share +
		   (values_at(&interval->low) + values_at(&interval->high)) * statistics.value_share;
	return finish(&statistics, common_fraction(&statistics, lies_in, interval) +
								   Max(rest, statistics.value_share));
}

double
cy_sampled_fraction(VariableStatData *column, bool (*test)(CyValue sample, const void *context),
					const void *context)
{
	Statistics statistics;
	double passed = 0;

	read_statistics(column, &statistics);
	for (int i = 0; i < statistics.histogram.nvalues; i++)
		passed += test(cy_from_datum(statistics.histogram.values[i]), context);

	/* What no sample shows is rarer than one sample, by an unknown amount. */
	return finish(&statistics, common_fraction(&statistics, test, context) +
								   statistics.histogram_share * Max(passed, 0.05) /
									   Max(statistics.histogram.nvalues, 10));
}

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
#include "pg/estimates/examine.h"
#include "pg/estimates/profile.h"
#include "pg/estimates/statistics.h"
#include "pg/planner/planner.h"
#include "pg/statistics/summary.h"
#include "semantics/order.h"
#include "temporal/temporal.h"
#include "value/container.h"
#include "value/graph.h"

#define BYTE_VALUES 256
#define STRING_DIGITS 10

/* A last bucket that is this many times as wide as the one before is a tail. */
#define LONG_TAIL 3

/* What no sample shows counts as this much of one, as in the server's estimate for LIKE. */
#define UNSEEN_SAMPLE 0.01

bool
cy_split_restriction(FunctionCallInfo fcinfo, VariableStatData *column, Node **operand,
					 bool *column_is_left)
{
	PlannerInfo *root = (PlannerInfo *) PG_GETARG_POINTER(0);
	VariableStatData property;

	if (!get_restriction_variable(root, (List *) PG_GETARG_POINTER(2), PG_GETARG_INT32(3), column,
								  operand, column_is_left))
		return false;
	if (!HeapTupleIsValid(column->statsTuple) && !column->isunique && !IsA(column->var, Var) &&
		cy_examine_expression(root, column->var, &property))
		*column = property;
	return true;
}

bool
cy_has_statistics(VariableStatData *column, Oid operator_id)
{
	return HeapTupleIsValid(column->statsTuple) &&
		   statistic_proc_security_check(column, get_opcode(operator_id));
}

double
cy_present_fraction(const VariableStatData *column)
{
	if (!HeapTupleIsValid(column->statsTuple))
		return 1;
	return 1.0 - ((Form_pg_statistic) GETSTRUCT(column->statsTuple))->stanullfrac;
}

double
cy_equal_fraction(VariableStatData *column, CyValue value)
{
	CyValue contents = cy_read_contents(column->statsTuple);

	if (cy_is_null(value) || (!cy_is_null(contents) && cy_share_of_rank(contents, value) == 0))
		return 0;
	return var_eq_const(column, cy_order_operator("#=#"), InvalidOid, cy_to_datum(value), false,
						true, false);
}

static double
common_fraction(const CyProfile *profile, bool (*test)(Datum sample, void *context), void *context)
{
	double fraction = 0;

	for (int i = 0; i < profile->common_count; i++)
	{
		if (test(profile->common[i], context))
			fraction += profile->common_shares[i];
	}
	return fraction;
}

/*
 * Where x lies between two strings, read as numbers whose digits are the bytes that the histogram
 * uses in that part: decimal or hexadecimal text would otherwise seem to have wide gaps.
 */
static double
string_position(const CyProfile *profile, CyValue low, CyValue x, CyValue high)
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

		for (int i = 0; i < profile->bound_count; i++)
		{
			CyValue bound = cy_from_datum(profile->bounds[i]);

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
interpolate(const CyProfile *profile, int index, CyValue x)
{
	CyValue low;
	CyValue high;

	if (index < 0 || index + 1 >= profile->bound_count)
		return NAN;
	low = cy_from_datum(profile->bounds[index]);
	high = cy_from_datum(profile->bounds[index + 1]);
	if (cy_rank(low) != cy_rank(x) || cy_rank(high) != cy_rank(x))
		return NAN;
	if (x.kind == CY_STRING)
		return string_position(profile, low, x, high);
	return (magnitude(x) - magnitude(low)) / (magnitude(high) - magnitude(low));
}

/*
 * Sizes and counts have a long tail, so most of the last bucket's rows lie near its start.  They
 * are taken to thin out by the power law that halves them across the bucket before.  Else NaN.
 */
static double
tail_position(const CyProfile *profile, CyValue x)
{
	double bounds[3];
	double power;

	for (int i = 0; i < (int) lengthof(bounds); i++)
	{
		CyValue bound = cy_from_datum(profile->bounds[profile->bound_count - lengthof(bounds) + i]);

		if (!cy_is(bound, K_NUMBER) || (bounds[i] = cy_as_double(bound)) <= 0)
			return NAN;
	}
	if (bounds[2] - bounds[1] < LONG_TAIL * (bounds[1] - bounds[0]))
		return NAN;
	power = M_LN2 / log(bounds[1] / bounds[0]);
	return (1 - pow(bounds[1] / cy_as_double(x), power)) / (1 - pow(bounds[1] / bounds[2], power));
}

/* Where x lies in a bucket, from 0 to 1. */
static double
bucket_position(const CyProfile *profile, int bucket, CyValue x)
{
	bool is_last = bucket > 0 && bucket + 2 == profile->bound_count;
	double position = is_last && cy_is(x, K_NUMBER) ? tail_position(profile, x) : NAN;

	if (isfinite(position) || isfinite(position = interpolate(profile, bucket, x)))
		return Min(Max(position, 0.0), 1.0);

	/* In a bucket where one kind gives way to the next, each is taken to fill half. */
	if (x.kind != CY_STRING && isfinite(position = interpolate(profile, bucket - 1, x) - 1))
		return Min(Max(position, 0.0), 0.5);
	if (x.kind != CY_STRING && isfinite(position = interpolate(profile, bucket + 1, x) + 1))
		return Min(Max(position, 0.5), 1.0);
	return 0.5 + 0.25 * ((cy_rank(cy_from_datum(profile->bounds[bucket + 1])) == cy_rank(x)) -
						 (cy_rank(cy_from_datum(profile->bounds[bucket])) == cy_rank(x)));
}

/* The part of the histogram below an edge. */
static double
histogram_position(const CyProfile *profile, const CyEdge *edge)
{
	int low = 0;
	int high = profile->bound_count;

	while (low < high)
	{
		int middle = low + (high - low) / 2;

		if (cy_order(cy_from_datum(profile->bounds[middle]), edge->value) < 0)
			low = middle + 1;
		else
			high = middle;
	}
	if (low == 0 || low == profile->bound_count)
		return low == 0 ? 0.0 : 1.0;
	return (low - 1 +
			(edge->is_end_of_kind ? 0.5 : bucket_position(profile, low - 1, edge->value))) /
		   (profile->bound_count - 1);
}

static bool
lies_in(Datum datum, void *context)
{
	const CyInterval *interval = context;
	CyValue sample = cy_from_datum(datum);

	return cy_order(sample, interval->low.value) >= !interval->low.is_inclusive &&
		   cy_order(interval->high.value, sample) >= !interval->high.is_inclusive;
}

/* Interpolation puts an edge in the middle of its own value's rows. */
static double
values_at(const CyEdge *edge)
{
	return edge->is_end_of_kind ? 0 : edge->is_inclusive ? 0.5 : -0.5;
}

/* The share of the rows that have the interval's kind. */
static double
most_in(const CyProfile *profile, const CyInterval *interval)
{
	if (cy_is_null(profile->contents))
		return 1;
	return cy_share_of_rank(profile->contents,
							(interval->low.is_end_of_kind ? interval->high : interval->low).value);
}

/*
 * Words crowd into a tiny part of the strings between two bounds.  Where the bounds that lie in
 * the interval tell of more rows than interpolation does, they are believed.
 */
static double
width_of_words(const CyProfile *profile, const CyInterval *interval, double interpolated)
{
	double bounds = 0;

	for (int i = 0; i < profile->bound_count; i++)
		bounds += lies_in(profile->bounds[i], unconstify(CyInterval *, interval));
	if (interpolated * profile->bound_count < bounds - 0.5)
		return bounds / profile->bound_count;
	return Max(interpolated, UNSEEN_SAMPLE / profile->bound_count);
}

double
cy_interval_fraction(VariableStatData *column, const CyInterval *interval)
{
	CyProfile profile;
	double width = DEFAULT_INEQ_SEL;
	double one_value;
	double fraction;
	bool is_default;

	if (cy_order(interval->low.value, interval->high.value) > 0)
		return 0;

	profile = cy_unpack_statistics(column->statsTuple);
	if (profile.bound_count > 1)
		width = histogram_position(&profile, &interval->high) -
				histogram_position(&profile, &interval->low);
	one_value = 1 / Max(get_variable_numdistinct(column, &is_default) - profile.common_count, 1.0);
	width += (values_at(&interval->low) + values_at(&interval->high)) * one_value;
	if (interval->low.value.kind == CY_STRING && profile.bound_count > 1)
		width = width_of_words(&profile, interval, width);
	fraction = common_fraction(&profile, lies_in, unconstify(CyInterval *, interval)) +
			   Max(width, one_value) * cy_histogram_share(&profile);
	return Min(fraction, most_in(&profile, interval));
}

double
cy_sampled_fraction(VariableStatData *column, bool (*test)(Datum sample, void *context),
					void *context)
{
	CyProfile profile = cy_unpack_statistics(column->statsTuple);
	double fraction = common_fraction(&profile, test, context);
	double passed = 0;

	for (int i = 0; i < profile.bound_count; i++)
		passed += test(profile.bounds[i], context);

	fraction +=
		cy_histogram_share(&profile) * Max(passed, UNSEEN_SAMPLE) / Max(profile.bound_count, 10);
	return Min(fraction, 1);
}

/*
 * statistics.c
 *		The rules of the numeric aggregates.
 */
#include "postgres.h"

#include "common/int.h"
#include "miscadmin.h"

#include "semantics/order.h"
#include "semantics/statistics.h"
#include "value/errors.h"

#define FIRST_SAMPLE_CAPACITY 8

static CyKinds
summable_kinds(CyValue value, const char *what)
{
	return cy_is(cy_expect(value, K_NUMBER | K_DURATION, what), K_NUMBER) ? K_NUMBER : K_DURATION;
}

static void
check_unmixed(CyKinds a, CyKinds b, const char *aggregate)
{
	if (a != b)
		ereport(ERROR, (errcode(ERRCODE_DATATYPE_MISMATCH),
						errmsg("%s() cannot mix numbers and durations", aggregate)));
}

static CySum
sum_of(CyValue value)
{
	if (summable_kinds(value, "the input of sum()") == K_DURATION)
		return (CySum){.kinds = K_DURATION, .duration = cy_duration_unpack(value)};

	/* A sum starts from zero, and so is never -0.0. */
	return (CySum){.kinds = K_NUMBER,
				   .number = value.kind == CY_FLOAT ? cy_float(0 + value.real) : value};
}

/* Unlike +, this goes on in floats past the range of integers. */
static CyValue
add_numbers(CyValue a, CyValue b)
{
	int64 total;

	if (a.kind == CY_INTEGER && b.kind == CY_INTEGER &&
		!pg_add_s64_overflow(a.integer, b.integer, &total))
		return cy_integer(total);
	return cy_float(cy_as_double(a) + cy_as_double(b));
}

void
cy_sum_merge(CySum *sum, const CySum *other)
{
	if (sum->kinds == 0)
	{
		*sum = *other;
		return;
	}
	check_unmixed(sum->kinds, other->kinds, "sum");
	if (sum->kinds == K_NUMBER)
		sum->number = add_numbers(sum->number, other->number);
	else
		sum->duration = cy_duration_unpack(
			cy_duration_pack(cy_duration_add_multiple(sum->duration, other->duration, 1)));
}

void
cy_sum_add(CySum *sum, CyValue value)
{
	CySum single;

	if (sum->kinds == K_NUMBER && cy_is(value, K_NUMBER))
	{
		sum->number = add_numbers(sum->number, value);
		return;
	}
	single = sum_of(value);
	cy_sum_merge(sum, &single);
}

CyValue
cy_sum_result(const CySum *sum)
{
	if (sum->kinds == K_DURATION)
		return cy_duration_pack(sum->duration);
	return sum->kinds == K_NUMBER ? sum->number : cy_integer(0);
}

CyMoments
cy_moments_of(CyValue value)
{
	CyMoments moments = {.kinds = summable_kinds(value, "the input of avg()"), .count = 1};

	if (moments.kinds == K_DURATION)
		moments.mean_duration = cy_duration_as_fractional(cy_duration_unpack(value));
	else
		moments.mean = 0 + cy_as_double(value);
	return moments;
}

/* The mean of two means, of which the second stands for one in so many values. */
static double
merged_mean(double mean, double other, double one_in)
{
	double difference = other - mean;

	if (isfinite(difference))
		return mean + difference / one_in;
	return mean * (1 - 1 / one_in) + other / one_in;
}

void
cy_moments_merge(CyMoments *moments, const CyMoments *other)
{
	double one_in = (double) (moments->count + other->count) / (double) other->count;

	if (moments->count == 0)
	{
		*moments = *other;
		return;
	}
	check_unmixed(moments->kinds, other->kinds, "avg");
	moments->count += other->count;

	if (moments->kinds == K_NUMBER)
	{
		double difference = other->mean - moments->mean;

		moments->mean = merged_mean(moments->mean, other->mean, one_in);
		moments->squared_deviations +=
			other->squared_deviations +
			difference * (other->mean - moments->mean) * (double) other->count;
	}
	else
	{
		CyFractionalDuration *mean = &moments->mean_duration;

		mean->months = merged_mean(mean->months, other->mean_duration.months, one_in);
		mean->days = merged_mean(mean->days, other->mean_duration.days, one_in);
		mean->seconds = merged_mean(mean->seconds, other->mean_duration.seconds, one_in);
		mean->nanos = merged_mean(mean->nanos, other->mean_duration.nanos, one_in);
	}
}

CyValue
cy_mean(const CyMoments *moments)
{
	if (moments->kinds == K_DURATION)
		return cy_duration_pack(cy_duration_carry_down(moments->mean_duration));
	return cy_float(moments->mean);
}

CyValue
cy_standard_deviation(const CyMoments *moments, bool of_sample)
{
	if (moments->count < 2)
		return cy_float(0);
	return cy_float(sqrt(moments->squared_deviations / (double) (moments->count - of_sample)));
}

static double
checked_fraction(CyValue percentile)
{
	double fraction = cy_as_double(cy_expect(percentile, K_NUMBER, "a percentile"));

	if (isnan(fraction) || fraction < 0 || fraction > 1)
		ereport(ERROR, (errcode(ERRCODE_INVALID_PARAMETER_VALUE),
						errmsg("percentile %g is not between 0 and 1", fraction)));
	return fraction;
}

void
cy_sample_add(CySample *sample, CyValue number, CyValue percentile)
{
	cy_expect(number, K_NUMBER, "the input of a percentile");
	if (sample->count == 0)
	{
		sample->fraction = checked_fraction(percentile);
		sample->observations = palloc(FIRST_SAMPLE_CAPACITY * sizeof(CyObservation));
		sample->capacity = FIRST_SAMPLE_CAPACITY;
	}
	else if (sample->count == sample->capacity)
	{
		sample->observations =
			repalloc_huge(sample->observations, 2 * sample->capacity * sizeof(CyObservation));
		sample->capacity *= 2;
	}
	sample->observations[sample->count] = (CyObservation){number, sample->count};
	sample->count++;
}

static inline int
observation_order(const CyObservation *a, const CyObservation *b)
{
	int order = cy_order(a->number, b->number);

	return order != 0 ? order : CY_COMPARE(a->arrival, b->arrival);
}

#define ST_SORT sort_observations
#define ST_ELEMENT_TYPE CyObservation
#define ST_COMPARE(a, b) observation_order(a, b)
#define ST_CHECK_FOR_INTERRUPTS
#define ST_SCOPE static
#define ST_DEFINE
#include "lib/sort_template.h"

/* A window asks again after each few numbers, so only those are sorted, and then merged in. */
static void
sort_sample(CySample *sample)
{
	CyObservation *all = sample->observations;
	Size old_count = sample->sorted_count;
	Size new_count = sample->count - old_count;
	CyObservation *arrivals;

	sort_observations(all + old_count, new_count);
	if (old_count > 0 && new_count > 0)
	{
		arrivals = palloc_extended(new_count * sizeof(CyObservation), MCXT_ALLOC_HUGE);
		memcpy(arrivals, all + old_count, new_count * sizeof(CyObservation));
		while (new_count > 0)
		{
			CyObservation *last = &all[old_count + new_count - 1];

			if (old_count > 0 &&
				observation_order(&all[old_count - 1], &arrivals[new_count - 1]) > 0)
				*last = all[--old_count];
			else
				*last = arrivals[--new_count];
		}
		pfree(arrivals);
	}
	sample->sorted_count = sample->count;
}

CyValue
cy_percentile_continuous(CySample *sample)
{
	double position = sample->fraction * (double) (sample->count - 1);
	double below = floor(position);
	const CyObservation *neighbours = &sample->observations[(Size) below];

	sort_sample(sample);
	if (position == below)
		return neighbours[0].number;
	return cy_float(cy_as_double(neighbours[0].number) * (below + 1 - position) +
					cy_as_double(neighbours[1].number) * (position - below));
}

CyValue
cy_percentile_discrete(CySample *sample)
{
	Size rank = (Size) ceil(sample->fraction * (double) sample->count);

	sort_sample(sample);
	return sample->observations[Max(rank, 1) - 1].number;
}

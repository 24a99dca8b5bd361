/*
 * summarize.c
 *		The statistics of the values that were sampled under one path.
 *
 * They follow the rules by which the server summarizes a column.  Its own code for that sorts all
 * values without abbreviated keys, which for a map's properties takes several times as long as
 * for columns.  Here values are counted by hashing, and only distinct ones are sorted.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "pg/statistics/summary.h"
#include "semantics/order.h"
#include "value/builder.h"

/* For each unit of the statistics target, as for an array. */
#define KEPT_ELEMENTS 10

/* The bytes of one list of values in a summary. */
#define LARGEST_LIST (CY_MAX_SIZE / 8)

typedef struct Tally
{
	CyValue value;
	uint64 sort_key;
	int rows;
	int last_row;
} Tally;

/* The distinct values of a log. */
typedef struct Census
{
	Tally *tallies;
	int count;
	int common;		 /* so many at the front stand out, the commonest first */
	double sampled;	 /* occurrences, with those that were too wide to log */
	double in_table; /* the occurrences that they stand for */
	double distinct; /* in the table */
} Census;

static inline int
compare_tallies(const Tally *a, const Tally *b)
{
	return a->sort_key != b->sort_key ? CY_COMPARE(a->sort_key, b->sort_key)
									  : cy_order(a->value, b->value);
}

#define ST_SORT sort_tallies
#define ST_ELEMENT_TYPE Tally
#define ST_COMPARE(a, b) compare_tallies(a, b)
#define ST_CHECK_FOR_INTERRUPTS
#define ST_SCOPE static
#define ST_DEFINE
#include "lib/sort_template.h"

/* An index into the tallies, which are the table's private data. */
typedef struct TallyEntry
{
	int tally;
	uint32 hash;
	char status;
} TallyEntry;

#define VALUE_OF(table, index) (((Tally *) (table)->private_data)[index].value)

#define SH_PREFIX tallied
#define SH_ELEMENT_TYPE TallyEntry
#define SH_KEY_TYPE int
#define SH_KEY tally
#define SH_HASH_KEY(table, key) ((uint32) cy_hash(VALUE_OF(table, key), 0))
#define SH_EQUAL(table, a, b) (cy_order(VALUE_OF(table, a), VALUE_OF(table, b)) == 0)
#define SH_STORE_HASH
#define SH_GET_HASH(table, entry) ((entry)->hash)
#define SH_SCOPE static inline
#define SH_DECLARE
#define SH_DEFINE
#include "lib/simplehash.h"

/* In a log of lists a null ends each row, and a value counts once a row. */
static Census
count_values(const CyValueLog *log, bool is_of_lists)
{
	Census census = {.tallies = palloc_extended((log->count + 1) * sizeof(Tally), MCXT_ALLOC_HUGE)};
	tallied_hash *index = tallied_create(CurrentMemoryContext, log->count + 1, census.tallies);
	uint32 offset = 0;
	int row = 0;
	CyValue value;

	while (cy_read_log(log, &offset, &value))
	{
		Tally *tally;
		bool found;

		CHECK_FOR_INTERRUPTS();
		row += !is_of_lists || cy_is_null(value);
		if (cy_is_null(value))
			continue;
		census.tallies[census.count] = (Tally){.value = value, .last_row = -1};
		tally = &census.tallies[tallied_insert(index, census.count, &found)->tally];
		census.count += !found;
		census.sampled += tally->last_row != row;
		tally->rows += tally->last_row != row;
		tally->last_row = row;
	}
	tallied_destroy(index);
	return census;
}

static int
commonest_first(const void *a, const void *b)
{
	const Tally *left = a;
	const Tally *right = b;

	return left->rows != right->rows ? CY_COMPARE(right->rows, left->rows)
									 : CY_COMPARE(left->last_row, right->last_row);
}

/* Moves the values that were seen twice or more to the front, and returns their number. */
static int
gather_repeated(Census *census)
{
	int repeated = 0;

	for (int i = 0; i < census->count; i++)
	{
		Tally tally = census->tallies[i];

		if (tally.rows == 1)
			continue;
		census->tallies[i] = census->tallies[repeated];
		census->tallies[repeated++] = tally;
	}
	qsort(census->tallies, repeated, sizeof(Tally), commonest_first);
	return repeated;
}

/* Haas and Stokes's estimator Duj1. */
static double
estimate_distinct(const Census *census, double repeated, double single)
{
	double n = census->sampled;

	if (repeated == 0)
		return census->in_table;
	return rint(n * (repeated + single) / (n - single + single * n / census->in_table));
}

static double
rows_of_common(const Census *census)
{
	double rows = 0;

	for (int i = 0; i < census->common; i++)
		rows += census->tallies[i].rows;
	return rows;
}

/* A count within two standard deviations of the other values' mean may be the sample's luck. */
static void
drop_lucky_values(Census *census)
{
	double unsampled = 1 - census->sampled / census->in_table;
	double other_rows = census->sampled - rows_of_common(census);

	for (; unsampled > 0 && census->common > 0; census->common--)
	{
		double rows = census->tallies[census->common - 1].rows;
		double variance = rows * (1 - rows / census->sampled) * unsampled;

		other_rows += rows;
		if (rows >
			other_rows / Max(census->distinct - census->common + 1, 1) + 2 * sqrt(variance) + 0.5)
			break;
	}
}

/* Each sampled occurrence stands for scale of them.  Those that are too wide count as distinct. */
static void
draw_conclusions(Census *census, int too_wide, double scale, int most_common)
{
	int repeated = gather_repeated(census);
	int single = census->count - repeated + too_wide;
	uint64 size = 0;

	census->sampled += too_wide;
	census->in_table = census->sampled * scale;
	census->distinct = estimate_distinct(census, repeated, single);
	while (census->common < Min(repeated, most_common) && size < LARGEST_LIST)
		size += census->tallies[census->common++].value.size;
	if (census->common < repeated + single)
		drop_lucky_values(census);
}

static void
list_common(const Census *census, double share_of_one_row, CyValue *values, CyValue *shares)
{
	CyListBuilder value_list;
	CyListBuilder share_list;

	cy_list_start(&value_list);
	cy_list_start(&share_list);
	for (int i = 0; i < census->common; i++)
	{
		cy_list_append(&value_list, census->tallies[i].value);
		cy_list_append(&share_list, cy_float(census->tallies[i].rows * share_of_one_row));
	}
	*values = cy_list_finish(&value_list);
	*shares = cy_list_finish(&share_list);
}

/* Bounds that part the other values into buckets of equally many rows. */
static CyValue
make_histogram(Census *census, int most_buckets)
{
	Tally *others = census->tallies + census->common;
	int count = census->count - census->common;
	int buckets = Min(count - 1, most_buckets);
	CyListBuilder bounds;
	int64 rows = 0;
	int64 passed = 0;
	int next = 0;

	for (int i = 0; i < count; i++)
	{
		others[i].sort_key = cy_sort_key(others[i].value);
		rows += others[i].rows;
	}
	sort_tallies(others, count);

	cy_list_start(&bounds);
	for (int bound = 0; buckets > 0 && bound <= buckets; bound++)
	{
		while (passed <= (rows - 1) * bound / buckets)
			passed += others[next++].rows;
		cy_list_append(&bounds, others[next - 1].value);
	}
	return cy_list_finish(&bounds);
}

static CyValue
kind_shares(const CySample *sample, const CyPathSample *path)
{
	CyValue shares[lengthof(path->rows_of_kind)];

	for (Size kind = 0; kind < lengthof(shares); kind++)
		shares[kind] = path->rows_of_kind[kind] > 0
						   ? cy_float((double) path->rows_of_kind[kind] / sample->rows)
						   : cy_integer(0);
	return cy_list_of(shares, lengthof(shares));
}

/* A path's first row only got it noticed, so it is the further ones that tell how common it is. */
static double
other_path_share(const CySample *sample)
{
	if (sample->dropped_paths == 0)
		return 0;
	return (sample->dropped_rows / sample->dropped_paths - 1) / sample->rows;
}

CyValue
cy_summarize_contents(const CySample *sample, const CyPathSample *path)
{
	Census census = count_values(&path->elements, true);
	double share_of_one_row =
		(double) path->rows_of_kind[CY_LIST] / Max(path->logged_lists, 1) / sample->rows;
	CyValue fields[CY_CONTENTS_FIELDS];

	draw_conclusions(&census, 0, share_of_one_row * sample->table_rows,
					 KEPT_ELEMENTS * sample->target);
	fields[CY_KIND_SHARES] = kind_shares(sample, path);
	list_common(&census, share_of_one_row, &fields[CY_COMMON_ELEMENTS], &fields[CY_ELEMENT_SHARES]);
	fields[CY_OTHER_ELEMENT_SHARE] =
		cy_float((census.sampled - rows_of_common(&census)) * share_of_one_row /
				 Max(census.distinct - census.common, 1));
	fields[CY_MEAN_ELEMENT_SHARE] =
		cy_float(census.sampled * share_of_one_row / Max(census.distinct, 1));
	fields[CY_OTHER_PATH_SHARE] = cy_float(other_path_share(sample));
	return cy_list_of(fields, lengthof(fields));
}

static CyValue
keys_of(const CyPathSample *path)
{
	CyValue keys[CY_DEEPEST_SAMPLED_PATH];
	int first = lengthof(keys);

	for (; path->parent != NULL; path = path->parent)
		keys[--first] = path->key;
	return cy_list_of(keys + first, lengthof(keys) - first);
}

CyValue
cy_summarize_property(const CySample *sample, const CyPathSample *path)
{
	Census census = count_values(&path->values, false);
	CyValue fields[CY_PROPERTY_FIELDS];

	draw_conclusions(&census, path->rows - path->values.count, sample->table_rows / sample->rows,
					 sample->target);
	fields[CY_PROPERTY_KEYS] = keys_of(path);
	fields[CY_PROPERTY_SHARE] = cy_float((double) path->rows / sample->rows);
	fields[CY_PROPERTY_WIDTH] = cy_integer((int64) (path->total_width / path->rows) + 1);

	/* So many are likely to grow with the table. */
	fields[CY_PROPERTY_DISTINCT] =
		cy_float(census.distinct > 0.1 * sample->table_rows ? -census.distinct / sample->table_rows
															: census.distinct);
	list_common(&census, 1.0 / sample->rows, &fields[CY_COMMON_VALUES], &fields[CY_COMMON_SHARES]);
	fields[CY_HISTOGRAM] = make_histogram(&census, sample->target);
	fields[CY_PROPERTY_CONTENTS] = cy_summarize_contents(sample, path);
	return cy_list_of(fields, lengthof(fields));
}

/*
 * sample.c
 *		The rows of ANALYZE's sample, taken apart into the values under each path of keys.
 *
 * Each row is fetched once.  Rows are read in random order, so wherever a budget ends the work,
 * what was read is still a fair sample.  Rare paths are dropped as the table of them fills, after
 * Manku and Motwani's lossy counting, so rows that all have other keys take bounded memory.
 */
#include "postgres.h"

#include "common/hashfn.h"
#include "common/pg_prng.h"
#include "miscadmin.h"
#include "utils/memutils.h"

#include "pg/datum.h"
#include "pg/statistics/fetch.h"
#include "pg/statistics/sample.h"
#include "value/container.h"
#include "value/graph.h"

/* The budgets, for each unit of the statistics target. */
#define TRACKED_PATHS 100
#define KEPT_PATHS 10
#define LOGGED_ELEMENTS 3000 /* for each path */
#define LOGGED_BYTES ((uint64) 640 * 1024)
#define READ_BYTES ((uint64) 2560 * 1024)

/* All but the kept paths are budgeted as if the target lay between these. */
#define LEAST_BUDGET 10
#define MOST_BUDGET 600

/* A row is charged no more than this, so that a few huge ones don't end the sample. */
#define DEAREST_ROW ((Size) 64 * 1024)

/* A path that more than one in so many rows have is never dropped. */
#define SHORTEST_ROUND 10

typedef struct PathKey
{
	const CyPathSample *parent;
	CyValue key;
} PathKey;

typedef struct PathEntry
{
	PathKey key;
	CyPathSample *path;
	char status;
} PathEntry;

static inline uint32
hash_path_key(PathKey path)
{
	return hash_combine(murmurhash32((uint32) (uintptr_t) path.parent),
						hash_bytes((const unsigned char *) path.key.body, (int) path.key.size));
}

#define SH_PREFIX paths
#define SH_ELEMENT_TYPE PathEntry
#define SH_KEY_TYPE PathKey
#define SH_KEY key
#define SH_HASH_KEY(table, key) hash_path_key(key)
#define SH_EQUAL(table, a, b) ((a).parent == (b).parent && cy_same_body((a).key, (b).key))
#define SH_SCOPE static inline
#define SH_DECLARE
#define SH_DEFINE
#include "lib/simplehash.h"

typedef struct Sampler
{
	CySample *sample;
	paths_hash *index;
	int budget;
	int round;
	int round_start; /* in rows */
	uint64 logged_bytes;
	uint64 read_bytes;
} Sampler;

static void
log_value(Sampler *sampler, CyValueLog *log, CyValue value)
{
	uint32 size = cy_encoded_size(value);
	uint32 end = log->size + sizeof(uint16) + size;

	if (end > log->capacity)
	{
		log->capacity = end + end / 2;
		log->bytes = log->bytes ? repalloc(log->bytes, log->capacity) : palloc(log->capacity);
	}
	cy_store16(log->bytes + log->size, size);
	cy_encode(log->bytes + log->size + sizeof(uint16), value);
	sampler->logged_bytes += end - log->size;
	log->size = end;
	log->count++;
}

static void
discard_log(Sampler *sampler, CyValueLog *log)
{
	sampler->logged_bytes -= log->size;
	if (log->bytes != NULL)
		pfree(log->bytes);
}

static bool
has_room(const Sampler *sampler)
{
	return sampler->logged_bytes < LOGGED_BYTES * sampler->budget;
}

static bool
tracks_all_it_can(const Sampler *sampler)
{
	return list_length(sampler->sample->paths) >= TRACKED_PATHS * sampler->budget;
}

static void
log_elements(Sampler *sampler, CyPathSample *path, CyValue list)
{
	CyItems elements = cy_items(list);
	int most = LOGGED_ELEMENTS * sampler->budget;

	/* Long lists must leave room for the other values. */
	if (path->elements.count >= most ||
		(path->logged_lists > 0 && sampler->logged_bytes > LOGGED_BYTES * sampler->budget / 2))
		return;
	for (uint32 i = 0; i < Min(elements.count, (uint32) most) && has_room(sampler); i++)
	{
		CyValue element = cy_element(&elements, i);

		if (!cy_is_null(element) && element.size <= CY_WIDEST_SAMPLED_VALUE)
			log_value(sampler, &path->elements, element);
	}
	log_value(sampler, &path->elements, cy_null());
	path->logged_lists++;
}

/* NULL if the path is new and there is no room for it. */
static CyPathSample *
find_path(Sampler *sampler, CyPathSample *parent, CyValue key)
{
	PathEntry *entry = paths_lookup(sampler->index, (PathKey){parent, key});
	CyPathSample *path;
	bool found;

	if (entry != NULL)
		return entry->path;
	if (tracks_all_it_can(sampler))
	{
		sampler->sample->dropped_paths++;
		sampler->sample->dropped_rows++;
		return NULL;
	}

	path = palloc0(sizeof(CyPathSample) + key.size);
	path->parent = parent;
	path->key = cy_string(memcpy(path + 1, key.body, key.size), key.size);
	path->missed_rows = sampler->round;
	paths_insert(sampler->index, (PathKey){parent, path->key}, &found)->path = path;
	sampler->sample->paths = lappend(sampler->sample->paths, path);
	return path;
}

static void add_value(Sampler *sampler, CyPathSample *path, CyValue value, int depth);

static void
add_properties(Sampler *sampler, CyPathSample *parent, CyValue map, int depth)
{
	CyItems entries = cy_items(map);

	/* Most rows have the keys of the row before, which saves hashing them. */
	CyPathSample **likely = &parent->likely_child;

	for (uint32 i = 0; i < entries.count; i++)
	{
		CyValue key = cy_entry_key(&entries, i);
		CyValue value = cy_entry_value(&entries, i);

		if (cy_is_null(value) || key.size > CY_LONGEST_SAMPLED_KEY)
			continue;
		if (*likely == NULL || !cy_same_body((*likely)->key, key))
		{
			CHECK_FOR_INTERRUPTS();
			if ((*likely = find_path(sampler, parent, key)) == NULL)
				continue;
		}
		add_value(sampler, *likely, value, depth + 1);
		likely = &(*likely)->likely_next;
	}
}

static void
add_value(Sampler *sampler, CyPathSample *path, CyValue value, int depth)
{
	path->rows++;
	path->rows_of_kind[value.kind]++;
	path->total_width += cy_encoded_size(value);
	if (depth > 0 && value.size <= CY_WIDEST_SAMPLED_VALUE)
		log_value(sampler, &path->values, value);

	if (value.kind == CY_LIST)
		log_elements(sampler, path, value);
	else if (cy_is(value, K_KEYED) && depth < CY_DEEPEST_SAMPLED_PATH)
		add_properties(sampler, path, cy_properties(value), depth);
}

void
cy_count_as_dropped(CySample *sample, const CyPathSample *path)
{
	sample->dropped_paths++;
	sample->dropped_rows += path->rows;
}

/* No path outlives its parent, whose rows and missed rows add up to at least as many. */
static void
drop_rare_paths(Sampler *sampler)
{
	CySample *sample = sampler->sample;
	int kept = 0;

	sampler->round++;
	sampler->round_start = sample->rows;
	sample->column.likely_child = NULL;
	for (int i = 0; i < list_length(sample->paths); i++)
	{
		CyPathSample *path = list_nth(sample->paths, i);

		path->likely_child = path->likely_next = NULL;
		if (path->rows + path->missed_rows > sampler->round)
		{
			lfirst(list_nth_cell(sample->paths, kept++)) = path;
			continue;
		}
		cy_count_as_dropped(sample, path);
		paths_delete(sampler->index, (PathKey){path->parent, path->key});
		discard_log(sampler, &path->values);
		discard_log(sampler, &path->elements);
		pfree(path);
	}
	sample->paths = list_truncate(sample->paths, kept);
}

static void
add_row(Sampler *sampler, Datum datum)
{
	CyFetchedRow row = cy_fetch_sampled_row(datum);

	sampler->read_bytes += Min(row.cost, DEAREST_ROW);
	add_value(sampler, &sampler->sample->column, cy_from_detoasted(row.stored), 0);
	if (PointerGetDatum(row.stored) != datum)
		pfree(row.stored);

	if (tracks_all_it_can(sampler) &&
		sampler->sample->rows >= sampler->round_start + SHORTEST_ROUND)
		drop_rare_paths(sampler);
}

static int
depth_of(const CyPathSample *path)
{
	return path->parent ? 1 + depth_of(path->parent) : 0;
}

static int
commonest_first(const ListCell *a, const ListCell *b)
{
	const CyPathSample *left = lfirst(a);
	const CyPathSample *right = lfirst(b);

	if (left->rows != right->rows)
		return CY_COMPARE(right->rows, left->rows);
	if (depth_of(left) != depth_of(right))
		return CY_COMPARE(depth_of(left), depth_of(right));
	return cy_string_order(left->key, right->key);
}

/* Where not all fit, a path that one row has is no likelier than those that none has. */
static void
keep_commonest_paths(CySample *sample)
{
	int most = KEPT_PATHS * sample->target;
	bool all_fit = sample->dropped_paths == 0 && list_length(sample->paths) <= most;

	list_sort(sample->paths, commonest_first);
	while (!all_fit && sample->paths != NIL)
	{
		const CyPathSample *rarest = llast(sample->paths);

		if (list_length(sample->paths) <= most && rarest->rows > 1)
			break;
		cy_count_as_dropped(sample, rarest);
		sample->paths = list_delete_last(sample->paths);
	}
}

/* The seed is fixed, so that a table that is sampled whole always gets the same statistics. */
static int *
shuffled_rows(int count)
{
	int *rows = palloc0(count * sizeof(int));
	pg_prng_state random;

	pg_prng_seed(&random, 0);
	for (int i = 0; i < count; i++)
	{
		int other = (int) pg_prng_uint64_range(&random, 0, i);

		rows[i] = rows[other];
		rows[other] = i;
	}
	return rows;
}

CySample *
cy_take_sample(VacAttrStats *stats, AnalyzeAttrFetchFunc fetch, int sample_rows, double table_rows,
			   int target)
{
	CySample *sample = palloc0(sizeof(CySample));
	int *order = shuffled_rows(sample_rows);
	Sampler sampler = {.sample = sample,
					   .index = paths_create(CurrentMemoryContext, 64, NULL),
					   .budget = Min(Max(target, LEAST_BUDGET), MOST_BUDGET)};

	sample->table_rows = Max(table_rows, sample_rows);
	sample->target = target;
	while (sample->rows < sample_rows && has_room(&sampler) &&
		   sampler.read_bytes < READ_BYTES * sampler.budget)
	{
		bool is_null;
		Datum datum = fetch(stats, order[sample->rows++], &is_null);

		cy_analyze_delay_point();
		if (!is_null)
			add_row(&sampler, datum);
	}
	keep_commonest_paths(sample);
	return sample;
}

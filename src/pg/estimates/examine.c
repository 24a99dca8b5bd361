/*
 * examine.c
 *		The statistics of a property, and of what is computed from one.
 *
 * A column's summaries are compressed as one, so each row that is made from them is kept for the
 * session.  It is filed under the version of the column's own row, and so never goes stale.
 */
#include "postgres.h"

#include "access/htup_details.h"
#include "catalog/pg_statistic.h"
#include "nodes/nodeFuncs.h"
#include "utils/hsearch.h"
#include "utils/memutils.h"

#include "pg/catalog.h"
#include "pg/datum.h"
#include "pg/estimates/derive.h"
#include "pg/estimates/examine.h"
#include "pg/estimates/profile.h"
#include "pg/statistics/summary.h"

/* Past either of these, what was kept is forgotten. */
#define LARGEST_CACHE ((Size) 32 * 1024 * 1024)
#define MOST_FINDINGS_A_COLUMN 500

typedef struct Finding
{
	CyValue keys;
	Node *formula;		  /* NULL for the values under the keys themselves */
	HeapTuple statistics; /* or NULL */
	int depth;			  /* the number of keys that these are for; with 0, use the column's */
} Finding;

/* A row of pg_statistic, who wrote it, and where it lies.  As a hash key it has no padding. */
typedef struct Version
{
	Oid table;
	int16 column;
	int16 is_inherited;
	TransactionId writer;
	BlockNumber block;
	uint32 offset;
} Version;

typedef struct CachedColumn
{
	Version version;
	List *findings;
} CachedColumn;

static MemoryContext cache_memory;
static HTAB *cache;

/* NULL for a row that another hook has made up. */
static CachedColumn *
cached_column(HeapTuple statistics)
{
	Form_pg_statistic row = (Form_pg_statistic) GETSTRUCT(statistics);
	Version version = {row->starelid,
					   row->staattnum,
					   row->stainherit,
					   HeapTupleHeaderGetRawXmin(statistics->t_data),
					   ItemPointerGetBlockNumberNoCheck(&statistics->t_self),
					   ItemPointerGetOffsetNumberNoCheck(&statistics->t_self)};
	CachedColumn *column;
	bool found;

	if (!ItemPointerIsValid(&statistics->t_self))
		return NULL;
	if (cache_memory == NULL)
		cache_memory =
			AllocSetContextCreate(TopMemoryContext, "cypher statistics", ALLOCSET_DEFAULT_SIZES);
	if (cache == NULL || MemoryContextMemAllocated(cache_memory, true) > LARGEST_CACHE)
	{
		HASHCTL shape = {
			.keysize = sizeof(Version), .entrysize = sizeof(CachedColumn), .hcxt = cache_memory};

		cache = NULL;
		MemoryContextReset(cache_memory);
		cache = hash_create("cypher statistics", 16, &shape, HASH_ELEM | HASH_BLOBS | HASH_CONTEXT);
	}

	column = hash_search(cache, &version, HASH_ENTER, &found);
	if (!found || list_length(column->findings) >= MOST_FINDINGS_A_COLUMN)
		column->findings = NIL;
	return column;
}

static bool
recall(HeapTuple column_statistics, Finding *finding)
{
	CachedColumn *column = cached_column(column_statistics);

	for (int i = 0; column != NULL && i < list_length(column->findings); i++)
	{
		const Finding *known = list_nth(column->findings, i);

		if (cy_same_body(known->keys, finding->keys) && equal(known->formula, finding->formula))
		{
			finding->statistics = heap_copytuple(known->statistics);
			finding->depth = known->depth;
			return true;
		}
	}
	return false;
}

static void
remember(HeapTuple column_statistics, const Finding *finding)
{
	CachedColumn *column = cached_column(column_statistics);
	MemoryContext caller;
	Finding *copy;

	if (column == NULL)
		return;
	caller = MemoryContextSwitchTo(cache_memory);
	copy = palloc(sizeof(Finding));
	*copy = (Finding){cy_copy(finding->keys), copyObject(finding->formula),
					  heap_copytuple(finding->statistics), finding->depth};
	column->findings = lappend(column->findings, copy);
	MemoryContextSwitchTo(caller);
}

static Datum *
as_datums(CyValue list, int *count)
{
	CyItems elements = cy_items(list);
	Datum *datums = palloc(elements.count * sizeof(Datum));

	for (uint32 i = 0; i < elements.count; i++)
		datums[i] = cy_to_datum(cy_element(&elements, i));
	*count = (int) elements.count;
	return datums;
}

static HeapTuple
statistics_of_property(CyValue property)
{
	CyItems shares = cy_items(cy_field(property, CY_COMMON_SHARES));
	CyProfile profile = {.type = cy_catalog().cypher,
						 .null_share = 1 - cy_field(property, CY_PROPERTY_SHARE).real,
						 .width = (int) cy_field(property, CY_PROPERTY_WIDTH).integer,
						 .distinct = cy_field(property, CY_PROPERTY_DISTINCT).real,
						 .common_shares = palloc(shares.count * sizeof(float4)),
						 .contents = cy_field(property, CY_PROPERTY_CONTENTS)};

	profile.common = as_datums(cy_field(property, CY_COMMON_VALUES), &profile.common_count);
	profile.bounds = as_datums(cy_field(property, CY_HISTOGRAM), &profile.bound_count);
	for (uint32 i = 0; i < shares.count; i++)
		profile.common_shares[i] = (float4) cy_element(&shares, i).real;
	return cy_pack_statistics(&profile);
}

/* Nothing is known of its values, and so few are best taken to differ. */
static HeapTuple
statistics_of_rare_property(double share)
{
	return cy_pack_statistics(&(CyProfile){.type = cy_catalog().cypher,
										   .null_share = 1 - share,
										   .distinct = share > 0 ? -share : 1,
										   .contents = cy_null()});
}

static bool
is_prefix(CyValue prefix, const CyItems *keys)
{
	CyItems first = cy_items(prefix);
	bool matches = first.count <= keys->count;

	for (uint32 i = 0; matches && i < first.count; i++)
		matches = cy_same_body(cy_element(&first, i), cy_element(keys, i));
	return matches;
}

/* Whether ANALYZE would have listed a path that goes on with this key, had it been common. */
static bool
was_looked_for(CyValue parent_contents, const CyItems *keys, int depth)
{
	return !cy_is_null(parent_contents) && depth < CY_DEEPEST_SAMPLED_PATH &&
		   cy_element(keys, depth).size <= CY_LONGEST_SAMPLED_KEY &&
		   cy_share_of_kinds(parent_contents, K_COMPOSITE) <=
			   cy_share_of_kinds(parent_contents, K_KEYED);
}

/* Finds the longest part of the path that the column's summaries tell of. */
static void
search_summaries(HeapTuple column_statistics, Finding *finding)
{
	CyItems keys = cy_items(finding->keys);
	CyValue contents = cy_read_contents(column_statistics);
	CyValue nearest = cy_null();
	CyValue *properties;
	int count = cy_read_properties(column_statistics, &properties);

	for (int i = 0; i < count; i++)
	{
		CyValue listed = cy_field(properties[i], CY_PROPERTY_KEYS);

		if ((int) cy_count(listed) > finding->depth && is_prefix(listed, &keys))
		{
			nearest = properties[i];
			finding->depth = (int) cy_count(listed);
			contents = cy_field(nearest, CY_PROPERTY_CONTENTS);
		}
	}

	if (finding->depth < (int) keys.count && was_looked_for(contents, &keys, finding->depth))
	{
		finding->depth = (int) keys.count;
		finding->statistics = statistics_of_rare_property(Min(
			cy_field(contents, CY_OTHER_PATH_SHARE).real, cy_share_of_kinds(contents, K_KEYED)));
	}
	else if (finding->depth > 0)
		finding->statistics = statistics_of_property(nearest);
}

static MemoryContext
enter_scratch_memory(void)
{
	return MemoryContextSwitchTo(
		AllocSetContextCreate(CurrentMemoryContext, "cypher estimate", ALLOCSET_DEFAULT_SIZES));
}

static void
leave_scratch_memory(MemoryContext caller, Finding *finding)
{
	MemoryContext scratch = MemoryContextSwitchTo(caller);

	finding->statistics = heap_copytuple(finding->statistics);
	MemoryContextDelete(scratch);
}

static Finding
find_property(HeapTuple column_statistics, CyValue keys)
{
	Finding finding = {.keys = keys};

	if (cy_count(keys) > 0 && !recall(column_statistics, &finding))
	{
		MemoryContext caller = enter_scratch_memory();

		search_summaries(column_statistics, &finding);
		leave_scratch_memory(caller, &finding);
		remember(column_statistics, &finding);
	}
	return finding;
}

static HeapTuple
find_statistics(Node *expression, const CyLineage *lineage, const VariableStatData *column)
{
	Finding source = find_property(column->statsTuple, lineage->keys);
	Finding derived = {.keys = lineage->keys};
	MemoryContext caller;

	if (lineage->is_property && source.depth == (int) cy_count(lineage->keys))
		return source.statistics;

	derived.formula = cy_make_formula(expression);
	if (recall(column->statsTuple, &derived))
		return derived.statistics;
	caller = enter_scratch_memory();
	derived.statistics = cy_derive_statistics(
		derived.formula, lineage, source.depth > 0 ? source.statistics : column->statsTuple,
		source.depth, Max(column->rel->tuples, column->rel->rows));
	leave_scratch_memory(caller, &derived);

	/* The next query will ask about another place. */
	if (!lineage->is_distance)
		remember(column->statsTuple, &derived);
	return derived.statistics;
}

static void
keep_statistics(HeapTuple statistics)
{
}

bool
cy_examine_expression(PlannerInfo *root, Node *expression, VariableStatData *result)
{
	VariableStatData column;
	CyLineage lineage;

	*result = (VariableStatData){.freefunc = keep_statistics};
	if (!cy_trace_lineage(expression, &lineage))
		return false;

	/* The server decides whose statistics these are, and what this user may do with them. */
	examine_variable(root, (Node *) lineage.column, 0, &column);
	if (HeapTupleIsValid(column.statsTuple))
		result->statsTuple = find_statistics(expression, &lineage, &column);
	ReleaseVariableStats(column);

	result->var = expression;
	result->rel = column.rel;
	result->vartype = result->atttype = exprType(expression);
	result->atttypmod = -1;
	result->acl_ok = column.acl_ok;
	return HeapTupleIsValid(result->statsTuple);
}

/*
 * analyze.c
 *		The analyze function of cypher: the server's statistics, and those of the values' parts.
 */
#include "postgres.h"

#include "utils/datum.h"
#include "utils/memutils.h"

#include "pg/datum.h"
#include "pg/statistics/summary.h"

/* The rarer paths are left out of a slot of this many bytes, since the planner reads it whole. */
#define LARGEST_SLOT ((Size) 32 * 1024 * 1024)

/* The same for every column of the type.  The server keeps its own state in extra_data. */
static AnalyzeAttrComputeStatsFunc compute_standard_statistics;

static int
statistics_target(const VacAttrStats *stats)
{
#if PG_VERSION_NUM >= 170000
	return stats->attstattarget;
#else
	return stats->attr->attstattarget;
#endif
}

static Datum
keep(const VacAttrStats *stats, CyValue summary)
{
	MemoryContext caller = MemoryContextSwitchTo(stats->anl_context);
	Datum kept = cy_to_datum(summary);

	MemoryContextSwitchTo(caller);
	return kept;
}

static void
add_slot(VacAttrStats *stats, int16 kind, Datum *values, int count)
{
	int slot = 0;

	while (slot < STATISTIC_NUM_SLOTS && stats->stakind[slot] != 0)
		slot++;
	if (slot == STATISTIC_NUM_SLOTS || count == 0)
		return;
	stats->stakind[slot] = kind;
	stats->stavalues[slot] = values;
	stats->numvalues[slot] = count;
}

static void
add_summaries(VacAttrStats *stats, CySample *sample)
{
	MemoryContext scratch =
		AllocSetContextCreate(CurrentMemoryContext, "cypher path summary", ALLOCSET_DEFAULT_SIZES);
	MemoryContext caller = MemoryContextSwitchTo(scratch);
	Datum *summaries =
		MemoryContextAlloc(stats->anl_context, (list_length(sample->paths) + 1) * sizeof(Datum));
	Datum *properties = summaries + 1;
	Size size = 0;
	int count = 0;

	for (; count < list_length(sample->paths) && size < LARGEST_SLOT; count++)
	{
		cy_analyze_delay_point();
		properties[count] =
			keep(stats, cy_summarize_property(sample, list_nth(sample->paths, count)));
		size += datumGetSize(properties[count], false, -1);
		MemoryContextReset(scratch);
	}
	for (int i = count; i < list_length(sample->paths); i++)
		cy_count_as_dropped(sample, list_nth(sample->paths, i));
	summaries[0] = keep(stats, cy_summarize_contents(sample, &sample->column));
	MemoryContextSwitchTo(caller);

	add_slot(stats, CY_SLOT_CONTENTS, summaries, 1);
	add_slot(stats, CY_SLOT_PROPERTIES, properties, count);
}

static void
compute_statistics(VacAttrStats *stats, AnalyzeAttrFetchFunc fetch, int sample_rows,
				   double table_rows)
{
	MemoryContext work;
	MemoryContext caller;

	compute_standard_statistics(stats, fetch, sample_rows, table_rows);
	if (!stats->stats_valid)
		return;

	work = AllocSetContextCreate(CurrentMemoryContext, "cypher sample", ALLOCSET_DEFAULT_SIZES);
	caller = MemoryContextSwitchTo(work);
	add_summaries(stats,
				  cy_take_sample(stats, fetch, sample_rows, table_rows, statistics_target(stats)));
	MemoryContextSwitchTo(caller);
	MemoryContextDelete(work);
}

CY_SQL_FUNCTION(cypher_analyze)
{
	VacAttrStats *stats = (VacAttrStats *) PG_GETARG_POINTER(0);

	if (!std_typanalyze(stats))
		PG_RETURN_BOOL(false);
	compute_standard_statistics = stats->compute_stats;
	stats->compute_stats = compute_statistics;
	PG_RETURN_BOOL(true);
}

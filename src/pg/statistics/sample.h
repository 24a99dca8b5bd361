/*
 * sample.h
 *		The rows of ANALYZE's sample, taken apart into the values under each path of keys.
 */
#ifndef CYPHER_STATISTICS_SAMPLE_H
#define CYPHER_STATISTICS_SAMPLE_H

#include "commands/vacuum.h"

#include "value/value.h"

/* A larger value is only counted, as the server does in a column. */
#define CY_WIDEST_SAMPLED_VALUE 1024

/* A deeper path, or one with a longer key, is not looked at. */
#define CY_DEEPEST_SAMPLED_PATH 16
#define CY_LONGEST_SAMPLED_KEY 256

/* Stored values end to end, each after its 16-bit size. */
typedef struct CyValueLog
{
	char *bytes;
	uint32 size;
	uint32 capacity;
	int count;
} CyValueLog;

typedef struct CyPathSample
{
	struct CyPathSample *parent; /* NULL for the column itself */
	CyValue key;
	int rows; /* that have a value here */
	int rows_of_kind[CY_LAST_KIND + 1];
	uint64 total_width;
	CyValueLog values;	 /* empty for the column itself */
	CyValueLog elements; /* of the first lists; a null ends each */
	int logged_lists;

	/* For sample.c alone. */
	int missed_rows; /* an allowance for those before this was made */
	struct CyPathSample *likely_child;
	struct CyPathSample *likely_next;
} CyPathSample;

typedef struct CySample
{
	int rows; /* that were read, with the null ones */
	double table_rows;
	int target;
	CyPathSample column;
	List *paths; /* the commonest first, and a parent before its children */

	/* The paths that were seen and then dropped, and the rows that had them. */
	double dropped_paths;
	double dropped_rows;
} CySample;

extern CySample *cy_take_sample(VacAttrStats *stats, AnalyzeAttrFetchFunc fetch, int sample_rows,
								double table_rows, int target);
extern void cy_count_as_dropped(CySample *sample, const CyPathSample *path);

/* Reads the value at an offset and steps past it; false at the end. */
static inline bool
cy_read_log(const CyValueLog *log, uint32 *offset, CyValue *value)
{
	uint16 size;

	if (*offset == log->size)
		return false;
	size = cy_load16(log->bytes + *offset);
	*value = cy_decode(log->bytes + *offset + sizeof(size), size);
	*offset += sizeof(size) + size;
	return true;
}

static inline void
cy_analyze_delay_point(void)
{
#if PG_VERSION_NUM >= 180000
	vacuum_delay_point(true);
#else
	vacuum_delay_point();
#endif
}

#endif /* CYPHER_STATISTICS_SAMPLE_H */

/*
 * summary.h
 *		What ANALYZE adds to the pg_statistic row of a cypher column.
 *
 * Two slots follow the server's own.  Their values are lists with the fields below, so a superuser
 * can read them in pg_statistic.  Other fields would need other numbers for the slots.
 */
#ifndef CYPHER_STATISTICS_SUMMARY_H
#define CYPHER_STATISTICS_SUMMARY_H

#include "access/htup.h"

#include "pg/statistics/sample.h"
#include "value/container.h"

/* From the range that pg_statistic.h leaves for private use. */
#define CY_SLOT_CONTENTS 21871	 /* one value, with the fields of CyContentsField */
#define CY_SLOT_PROPERTIES 21872 /* a value for each path, with those of CyPropertyField */

/* Every share is of all rows. */
typedef enum CyContentsField
{
	CY_KIND_SHARES, /* a list, indexed by CyKind */
	CY_COMMON_ELEMENTS,
	CY_ELEMENT_SHARES,
	CY_OTHER_ELEMENT_SHARE, /* the share that holds any one element that is not listed */
	CY_MEAN_ELEMENT_SHARE,	/* the same for any one element at all */
	CY_OTHER_PATH_SHARE,	/* the share that has any one path that is not listed */
	CY_CONTENTS_FIELDS
} CyContentsField;

/* What pg_statistic would hold for a column of the path's values. */
typedef enum CyPropertyField
{
	CY_PROPERTY_KEYS,
	CY_PROPERTY_SHARE,
	CY_PROPERTY_WIDTH,
	CY_PROPERTY_DISTINCT, /* as in stadistinct, a negative number is a share */
	CY_COMMON_VALUES,
	CY_COMMON_SHARES,
	CY_HISTOGRAM,
	CY_PROPERTY_CONTENTS,
	CY_PROPERTY_FIELDS
} CyPropertyField;

static inline CyValue
cy_field(CyValue summary, int field)
{
	CyItems fields = cy_items(summary);

	return cy_element(&fields, field);
}

/* summarize.c */
extern CyValue cy_summarize_contents(const CySample *sample, const CyPathSample *path);
extern CyValue cy_summarize_property(const CySample *sample, const CyPathSample *path);

/* summary.c: these copy into the current memory context.  The contents are null if missing. */
extern CyValue cy_read_contents(HeapTuple statistics);
extern int cy_read_properties(HeapTuple statistics, CyValue **properties);

/* The share of the rows whose value has one of these kinds. */
extern double cy_share_of_kinds(CyValue contents, CyKinds kinds);

/* The share whose value has a kind that can equal this value or compare with it. */
extern double cy_share_of_rank(CyValue contents, CyValue value);

#endif /* CYPHER_STATISTICS_SUMMARY_H */

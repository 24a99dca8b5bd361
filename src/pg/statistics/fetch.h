/*
 * fetch.h
 *		Fetching a sampled row, without the long values that ANALYZE only counts.
 */
#ifndef CYPHER_STATISTICS_FETCH_H
#define CYPHER_STATISTICS_FETCH_H

#include "fmgr.h"

typedef struct CyFetchedRow
{
	/* The datum, or a copy.  There, a string or a vector too wide to sample may lack its body. */
	struct varlena *stored;

	/* The work that it took, as the bytes that could be read in that time. */
	Size cost;
} CyFetchedRow;

extern CyFetchedRow cy_fetch_sampled_row(Datum datum);

#endif /* CYPHER_STATISTICS_FETCH_H */

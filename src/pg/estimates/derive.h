/*
 * derive.h
 *		The statistics of an expression, from those of its input.
 */
#ifndef CYPHER_ESTIMATES_DERIVE_H
#define CYPHER_ESTIMATES_DERIVE_H

#include "access/htup.h"
#include "nodes/primnodes.h"

#include "pg/estimates/lineage.h"

/* The expression with a CaseTestExpr for its column, which makes it the same in any query. */
extern Node *cy_make_formula(Node *expression);

/*
 * The source has the statistics of the values under the first so many keys of the lineage.  NULL
 * if it kept none of them.
 */
extern HeapTuple cy_derive_statistics(Node *formula, const CyLineage *lineage, HeapTuple source,
									  int source_depth, double table_rows);

#endif /* CYPHER_ESTIMATES_DERIVE_H */

/*
 * grouping_sets.h
 *		The number of groups that properties make under ROLLUP, CUBE and GROUPING SETS.
 */
#ifndef CYPHER_ESTIMATES_GROUPING_SETS_H
#define CYPHER_ESTIMATES_GROUPING_SETS_H

#include "utils/selfuncs.h"

/* False unless the column is being asked about in place of properties that the query groups by. */
extern bool cy_examine_grouped_column(PlannerInfo *root, Node *column, VariableStatData *result);

#endif /* CYPHER_ESTIMATES_GROUPING_SETS_H */

/*
 * paths.h
 *		Index paths and pruning from the conditions that a query's clauses imply.
 */
#ifndef CYPHER_PATHS_H
#define CYPHER_PATHS_H

#include "nodes/pathnodes.h"

/* paths.c */
extern void cy_install_implied_paths(void);

/* long_lists.c */
extern void cy_hash_long_lists(RelOptInfo *table);

/* pruning.c */
extern void cy_install_pruning(void);
extern void cy_prune_when_run(PlannerInfo *root, RelOptInfo *table);

#endif /* CYPHER_PATHS_H */

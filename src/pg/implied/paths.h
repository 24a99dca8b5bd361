/*
 * paths.h
 *		Index paths and pruning from the conditions that a query's clauses imply.
 */
#ifndef CYPHER_PATHS_H
#define CYPHER_PATHS_H

#include "nodes/pathnodes.h"

/* paths.c */
extern void cy_install_implied_paths(void);

/* long_lists.c: turns each long OR of #=# into "#=# ANY", and returns whether there was one. */
extern bool cy_gather_alternatives(RelOptInfo *table);

/* Hashes each "= ANY" that may be long, which then implies nothing any more. */
extern void cy_hash_arrays(RelOptInfo *table);

/* pruning.c */
extern void cy_install_pruning(void);
extern void cy_prune_when_run(PlannerInfo *root, RelOptInfo *table);

#endif /* CYPHER_PATHS_H */

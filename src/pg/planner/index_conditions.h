/*
 * index_conditions.h
 *		The conditions under which a B-tree or a hash index finds every row that passes a test.
 */
#ifndef CYPHER_INDEX_CONDITIONS_H
#define CYPHER_INDEX_CONDITIONS_H

#include "pg/planner/planner.h"

/* "column <action> operand", with the column turned to the left. */
typedef struct CyIndexSearch
{
	PlannerInfo *root;
	const IndexOptInfo *index; /* NULL for a partition key */
	int index_column;
	const CyDialect *dialect;
	Expr *column;
	Expr *operand;
	bool requires_list; /* or else what is no list has no members */
	bool is_exact;		/* set if the conditions hold for no other rows */
} CyIndexSearch;

/* Before 17, an array on a later column breaks the scan's order unless the planner saw it. */
static inline bool
cy_takes_array(int index_column)
{
	return PG_VERSION_NUM >= 170000 || index_column == 0;
}

/* For =, the inequalities and ^@. */
extern List *cy_btree_conditions(CyIndexSearch *search, int action);

/* For =. */
extern List *cy_hash_conditions(const CyIndexSearch *search);

/* For either kind of index, with a list or an array for the operand; NULL if there is none. */
extern Expr *cy_membership_condition(const CyIndexSearch *search);

/* search_keys.c: all that equal, or are equivalent to, one of these values; 0 if too many. */
extern Datum cy_alike_candidates(Datum values, Oid type);

#endif /* CYPHER_INDEX_CONDITIONS_H */

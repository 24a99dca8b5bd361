/*
 * restrictions.h
 *		From a table's RestrictInfos to facts, and from conditions back to RestrictInfos.
 */
#ifndef CYPHER_RESTRICTIONS_H
#define CYPHER_RESTRICTIONS_H

#include "pg/implied/conditions.h"

/* Those of a table's restrictions and join clauses that may be about our types. */
extern List *cy_promising_restrictions(List *restrictions);

/* Whether the catalog has what conditions are made of: that of release 1.0 doesn't. */
extern bool cy_can_imply(void);

/* The facts of each. */
extern List *cy_read_restrictions(CyReader *reader, List *restrictions);

/*
 * If the condition reads other tables, it stands where the join clause does.  Then it, or those in
 * its OR, are added to the estimated ones if they have a selectivity.
 */
extern RestrictInfo *cy_make_restriction(const CyReader *reader, const CyCondition *condition,
										 const RestrictInfo *join_clause, List **estimated);

#endif /* CYPHER_RESTRICTIONS_H */

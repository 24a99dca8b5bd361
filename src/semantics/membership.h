/*
 * membership.h
 *		x IN list, and a pattern's property map.
 */
#ifndef CYPHER_MEMBERSHIP_H
#define CYPHER_MEMBERSHIP_H

#include "semantics/relations.h"
#include "value/aid.h"

extern CyTruth cy_in(CyValue x, CyValue list, const CyDialect *dialect);

/* A hash table over a list that is asked many times.  It borrows the list. */
typedef struct CyMemberSet CyMemberSet;

/* A shorter list is as quick to scan. */
#define CY_MEMBER_SET_THRESHOLD 6

extern CyMemberSet *cy_member_set(CyValue list);
extern CyTruth cy_in_set(CyValue x, const CyMemberSet *set, const CyDialect *dialect);

/* The set that the aid holds for this list, or NULL while it is better scanned or there is no aid.
 */
extern const CyMemberSet *cy_aided_members(CyValue list, CyAid *aid);

/* value @> map: value.k = map.k for each key of the map. */
extern CyTruth cy_has_properties(CyValue value, CyValue map, const CyDialect *dialect);

#endif /* CYPHER_MEMBERSHIP_H */

/*
 * open_match.h
 *		Finds among many lists and maps one that a null keeps from differing from a given value.
 */
#ifndef CYPHER_OPEN_MATCH_H
#define CYPHER_OPEN_MATCH_H

#include "semantics/relations.h"

typedef struct CyOpenMatcher CyOpenMatcher;

/*
 * For the containers among the elements of a list, which it borrows, or only for those that don't
 * equal themselves.  It grows in the current memory context as it is asked.
 */
extern CyOpenMatcher *cy_open_matcher(CyValue list, bool only_doubtful);

/* Whether x = element is other than false for one of them. */
extern bool cy_has_open_match(CyOpenMatcher *matcher, CyValue x, const CyDialect *dialect);

#endif /* CYPHER_OPEN_MATCH_H */

/*
 * list_cache.h
 *		A hash table for the list of "x <@ list", where that is a constant or a parameter.
 */
#ifndef CYPHER_LIST_CACHE_H
#define CYPHER_LIST_CACHE_H

#include "fmgr.h"

#include "semantics/membership.h"

/* The members of this argument, or NULL if it is better scanned.  This takes fn_extra. */
extern const CyMemberSet *cy_cached_members(FunctionCallInfo fcinfo, int index);

#endif /* CYPHER_LIST_CACHE_H */

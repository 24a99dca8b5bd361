/*
 * aid.h
 *		A place for an index on a value that is read again and again.
 *
 * Whoever knows how long the value stays the same keeps the aid.  Whoever reads the value builds
 * the index, once it has been asked often enough for that to pay.
 */
#ifndef CYPHER_AID_H
#define CYPHER_AID_H

#include "utils/memutils.h"

/* Building an index takes about as long as this many scans. */
#define CY_SCANS_BEFORE_INDEXING 4

typedef struct CyAid
{
	MemoryContext parent;  /* lasts as long as the value */
	MemoryContext context; /* of the index */
	int scans;
	void *index;
} CyAid;

/* Counts a read.  If the index is now due, returns the context to build it in. */
static inline MemoryContext
cy_aid_is_due(CyAid *aid)
{
	if (aid->index != NULL || aid->scans++ < CY_SCANS_BEFORE_INDEXING)
		return NULL;
	if (aid->context == NULL)
		aid->context =
			AllocSetContextCreate(aid->parent, "cypher index", ALLOCSET_START_SMALL_SIZES);
	return aid->context;
}

/* Readies the aid for another value. */
static inline void
cy_aid_clear(CyAid *aid)
{
	if (aid->context != NULL)
		MemoryContextDelete(aid->context);
	*aid = (CyAid){.parent = aid->parent};
}

#endif /* CYPHER_AID_H */

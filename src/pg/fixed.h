/*
 * fixed.h
 *		Which expressions keep one value for as long as a call site lives.
 */
#ifndef CYPHER_FIXED_H
#define CYPHER_FIXED_H

#include "fmgr.h"
#include "nodes/nodes.h"

/* In both, the context is the one that holds the call site, such as an fn_mcxt. */
extern bool cy_is_fixed(Node *expr, MemoryContext site);

/* Whether the site ends with one query, and so lives under one snapshot. */
extern bool cy_is_in_query(MemoryContext site);

/* Starts zeroed, and lives as long as its call site. */
typedef struct CyFixedResult
{
	bool is_seen;
	bool varies;
	bool is_known;
	NullableDatum result;
} CyFixedResult;

extern Datum cy_find_fixed_result(FunctionCallInfo fcinfo, CyFixedResult *fixed,
								  PGFunction compute);

/* Makes a call, or repeats its result: the server itself does that only for constants. */
static inline Datum
cy_call_unless_fixed(FunctionCallInfo fcinfo, CyFixedResult *fixed, PGFunction compute)
{
	return likely(fixed->varies) ? compute(fcinfo) : cy_find_fixed_result(fcinfo, fixed, compute);
}

extern void cy_install_query_hook(void);

#endif /* CYPHER_FIXED_H */

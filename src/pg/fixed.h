/*
 * fixed.h
 *		Which expressions keep one value for as long as a call site lives.
 */
#ifndef CYPHER_FIXED_H
#define CYPHER_FIXED_H

#include "nodes/nodes.h"

/* In both, the context is the one that holds the call site, such as an fn_mcxt. */
extern bool cy_is_fixed(Node *expr, MemoryContext site);

/* Whether the site ends with one query, and so lives under one snapshot. */
extern bool cy_is_in_query(MemoryContext site);

extern void cy_install_query_hook(void);

#endif /* CYPHER_FIXED_H */

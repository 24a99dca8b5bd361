/*
 * pathless.h
 *		The = in pg_catalog, which a restored dump has where the original had the ordinary one.
 */
#ifndef CYPHER_PATHLESS_H
#define CYPHER_PATHLESS_H

#include "nodes/primnodes.h"

/* Changes a DistinctExpr or a NullIfExpr in place to what a query would parse to. */
extern void cy_use_ordinary_equality(OpExpr *test);

extern void cy_install_pathless_hook(void);

#endif /* CYPHER_PATHLESS_H */

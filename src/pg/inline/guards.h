/*
 * guards.h
 *		Keeps the promise that an earlier part of a Cypher predicate guards a later one.
 */
#ifndef CYPHER_GUARDS_H
#define CYPHER_GUARDS_H

#include "pg/inline/translate.h"

/* Whether this node of a translation can raise an error of its own, for some values. */
extern bool cy_can_fail(Expr *node);

/* A predicate's translation, simplified, in a form that the server may evaluate in any order. */
extern Expr *cy_keep_guards(PlannerInfo *root, CyTranslation *translation, Expr *predicate);

/* What is inside the wrapper that keeps a predicate in its written order; NULL for other nodes. */
extern Expr *cy_guarded_predicate(Expr *clause);

#endif /* CYPHER_GUARDS_H */

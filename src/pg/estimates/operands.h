/*
 * operands.h
 *		The parts of a clause that an estimator is asked about.
 */
#ifndef CYPHER_ESTIMATES_OPERANDS_H
#define CYPHER_ESTIMATES_OPERANDS_H

#include "nodes/pathnodes.h"

#include "value/value.h"

static inline Node *
cy_bare_clause(Node *clause)
{
	return IsA(clause, RestrictInfo) ? (Node *) ((RestrictInfo *) clause)->clause : clause;
}

/* Whether the node is a constant, of any type, that converts to a value without an error. */
extern bool cy_known_value(const Node *node, CyValue *value);

#endif /* CYPHER_ESTIMATES_OPERANDS_H */

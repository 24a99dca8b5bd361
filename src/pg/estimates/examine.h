/*
 * examine.h
 *		The statistics of a property, and of what is computed from one.
 */
#ifndef CYPHER_ESTIMATES_EXAMINE_H
#define CYPHER_ESTIMATES_EXAMINE_H

#include "utils/selfuncs.h"

/*
 * As examine_variable, for an expression that reads one column; false if nothing is known.  The
 * row is in the current memory context, and needs no release.
 */
extern bool cy_examine_expression(PlannerInfo *root, Node *expression, VariableStatData *result);

#endif /* CYPHER_ESTIMATES_EXAMINE_H */

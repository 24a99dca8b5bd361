/*
 * absent_kinds.h
 *		Equality with a value of a kind that no sampled row has.
 */
#ifndef CYPHER_ESTIMATES_ABSENT_KINDS_H
#define CYPHER_ESTIMATES_ABSENT_KINDS_H

#include "utils/selfuncs.h"

/* Changes a property's statistics so that its table's filters of that sort keep no rows. */
extern void cy_rule_out_absent_kinds(VariableStatData *property);

#endif /* CYPHER_ESTIMATES_ABSENT_KINDS_H */

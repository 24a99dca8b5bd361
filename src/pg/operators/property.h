/*
 * property.h
 *		Reading v['a']['b'], where all the subscripts are constants.
 */
#ifndef CYPHER_PROPERTY_H
#define CYPHER_PROPERTY_H

#include "executor/execExpr.h"

/* Takes over the execution of a subscript, if it is of this form. */
extern bool cy_set_up_property(const SubscriptingRef *ref, SubscriptingRefState *state,
							   SubscriptExecSteps *steps);

#endif /* CYPHER_PROPERTY_H */

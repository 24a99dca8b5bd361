/*
 * support.h
 *		What the planner knows of the spatial functions and operators.
 */
#ifndef CYPHER_POINTS_SUPPORT_H
#define CYPHER_POINTS_SUPPORT_H

#include "nodes/primnodes.h"

/* An argument of a spatial function as an expression of type cypher; NULL if that fails. */
extern Expr *cy_point_argument(Expr *argument);

#endif /* CYPHER_POINTS_SUPPORT_H */

/*
 * lineage.h
 *		How an expression's value comes from that of one column.
 */
#ifndef CYPHER_ESTIMATES_LINEAGE_H
#define CYPHER_ESTIMATES_LINEAGE_H

#include "nodes/primnodes.h"

#include "value/value.h"

typedef struct CyLineage
{
	Var *column;
	CyValue keys;	  /* the list of those that are looked up first */
	bool is_property; /* nothing else is done */
	bool is_distance; /* what is done last */
} CyLineage;

/*
 * The one column that the expression reads, if its shape is that of a property or a conversion.
 * This reads no catalog for the sake of functions, so cy_trace_lineage may still refuse it.
 */
extern Var *cy_sole_column(const Node *expression);

/* A copy of such an expression, without the marks of what may make its column null. */
extern Node *cy_as_in_table(Node *expression);

/* False unless the expression is cheap and harmless to compute for values that no query reads. */
extern bool cy_trace_lineage(const Node *expression, CyLineage *lineage);

#endif /* CYPHER_ESTIMATES_LINEAGE_H */

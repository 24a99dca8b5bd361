/*
 * graph.h
 *		Nodes, relationships and paths.
 *
 * The body of a node:			id, properties (a stored map), labels (a stored list)
 * The body of a relationship:	id, start id, end id, properties, type (bare UTF-8)
 *
 * A path is laid out as the list of its alternating nodes and relationships.
 */
#ifndef CYPHER_GRAPH_H
#define CYPHER_GRAPH_H

#include "value/value.h"

static inline int64
cy_entity_id(CyValue entity)
{
	return (int64) cy_load64(entity.body);
}

static inline int64
cy_start_id(CyValue relationship)
{
	return (int64) cy_load64(relationship.body + sizeof(int64));
}

static inline int64
cy_end_id(CyValue relationship)
{
	return (int64) cy_load64(relationship.body + 2 * sizeof(int64));
}

/* The bytes that a node's or relationship's ids take. */
static inline uint32
cy_ids_size(CyKind kind)
{
	return (kind == CY_NODE ? 1 : 3) * sizeof(int64);
}

/* The map of a node or relationship; a map is its own. */
extern CyValue cy_properties(CyValue keyed);

/* A list of strings, sorted and distinct. */
extern CyValue cy_labels(CyValue node);
extern CyValue cy_relationship_type(CyValue relationship);

/* These check the kinds of their arguments, and leave out null properties as Cypher does. */
extern CyValue cy_node(CyValue id, CyValue labels, CyValue properties);
extern CyValue cy_relationship(CyValue id, CyValue type, CyValue start_id, CyValue end_id,
							   CyValue properties);
extern CyValue cy_with_properties(CyValue entity, CyValue properties);

/* Checks that each relationship of the list joins its two neighbours. */
extern CyValue cy_path(CyValue elements);

/* Whether a list or path runs node, relationship, ..., node, joined or not. */
extern bool cy_alternates(CyValue sequence);

/* The index of the first relationship that doesn't join its neighbours, or 0. */
extern uint32 cy_first_gap(CyValue alternating);

#endif /* CYPHER_GRAPH_H */

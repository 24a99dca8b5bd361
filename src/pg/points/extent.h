/*
 * extent.h
 *		The keys of the GiST classes: a box for each coordinate system that occurs below an entry.
 *
 * Their bytes are a compatibility promise: see docs/format.md.
 */
#ifndef CYPHER_POINTS_EXTENT_H
#define CYPHER_POINTS_EXTENT_H

#include "spatial/geometry.h"

#define CY_SYSTEMS 4

/* After the systems' bits: there are values that are no points. */
#define CY_HOLDS_OTHERS (1 << CY_SYSTEMS)

typedef struct CyExtent
{
	uint8 members; /* bit n for boxes[n], and CY_HOLDS_OTHERS */
	CyBox boxes[CY_SYSTEMS];
} CyExtent;

static inline bool
cy_has_system(const CyExtent *extent, int system)
{
	return (extent->members & (1 << system)) != 0;
}

extern Datum cy_key_of_value(CyValue value);
extern Datum cy_key_of_extent(const CyExtent *extent);
extern void cy_read_key(Datum key, CyExtent *extent);

/* NULL if it has no point of this system. */
extern const CyBox *cy_box_in(const CyExtent *extent, const CyCrs *crs);

extern void cy_widen_extent(CyExtent *extent, const CyExtent *by);

/* The length of one of a box's edges, in units that are alike on all its axes. */
extern double cy_edge_length(const CyBox *box, int axis);

#endif /* CYPHER_POINTS_EXTENT_H */

/*
 * typed_json.h
 *		The names in the typed JSON of Neo4j's Query API, where a value is {"$type", "_value"}.
 */
#ifndef CYPHER_TYPED_JSON_H
#define CYPHER_TYPED_JSON_H

#include "value/value.h"

#define CY_TYPE_KEY "$type"
#define CY_VALUE_KEY "_value"
#define CY_ID_KEY "_element_id"
#define CY_START_KEY "_start_node_element_id"
#define CY_END_KEY "_end_node_element_id"
#define CY_LABELS_KEY "_labels"
#define CY_RELATIONSHIP_TYPE_KEY "_type"
#define CY_PROPERTIES_KEY "_properties"
#define CY_COORDINATES_KEY "coordinates"
#define CY_COORDINATE_TYPE_KEY "coordinatesType"

/* The type of a datetime that has no zone name. */
#define CY_OFFSET_DATETIME "OffsetDateTime"

extern const char *const cy_json_type_names[CY_LAST_KIND + 1];

#endif /* CYPHER_TYPED_JSON_H */

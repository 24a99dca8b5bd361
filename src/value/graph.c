/*
 * graph.c
 *		Building and reading nodes, relationships and paths.
 */
#include "postgres.h"

#include "value/builder.h"
#include "value/errors.h"
#include "value/graph.h"

CyValue
cy_properties(CyValue keyed)
{
	uint32 ids_size = cy_ids_size(keyed.kind);
	CyValue map;

	if (keyed.kind == CY_MAP)
		return keyed;
	map = cy_decode(keyed.body + ids_size, keyed.size - ids_size);
	map.size = cy_container_size(map);
	return map;
}

/* The bytes after the properties: the labels or the type. */
static CyValue
trailer(CyValue entity)
{
	CyValue map = cy_properties(entity);
	const char *start = map.body + map.size;

	return cy_string(start, entity.body + entity.size - start);
}

CyValue
cy_labels(CyValue node)
{
	CyValue bytes = trailer(node);

	return cy_decode(bytes.body, bytes.size);
}

CyValue
cy_relationship_type(CyValue relationship)
{
	return trailer(relationship);
}

static CyValue
without_nulls(CyValue map)
{
	CyItems entries = cy_items(map);
	CyMapBuilder result;

	if (!cy_has_null_value(map))
		return map;

	cy_map_start(&result);
	cy_map_put_present(&result, &entries);
	return cy_map_finish(&result);
}

static CyValue
label_set(CyValue labels)
{
	CyItems given = cy_items(labels);
	CyMapBuilder set;

	cy_map_start(&set);
	for (uint32 i = 0; i < given.count; i++)
		cy_map_put(&set, cy_expect(cy_element(&given, i), K_STRING, "a node's label"), cy_null());
	return cy_list_of_keys(cy_map_finish(&set));
}

/* name is the list of labels, or the type. */
static CyValue
assemble(CyKind kind, const char *ids, CyValue properties, CyValue name)
{
	CyValue map = without_nulls(properties);
	Size size = (Size) cy_ids_size(kind) + cy_encoded_size(map) + name.size + (kind == CY_NODE);
	char *body;
	char *next;

	cy_check_size(size);
	body = memcpy(palloc(size), ids, cy_ids_size(kind));
	next = cy_encode(body + cy_ids_size(kind), map);
	if (kind == CY_NODE)
		cy_encode(next, name);
	else
		memcpy(next, name.body, name.size);
	return cy_with_body(kind, body, size);
}

CyValue
cy_node(CyValue id, CyValue labels, CyValue properties)
{
	char ids[sizeof(int64)];

	cy_store64(ids, cy_expect(id, K_INTEGER, "a node's id").integer);
	cy_expect(labels, K_LIST, "a node's labels");
	cy_expect(properties, K_MAP, "a node's properties");
	return assemble(CY_NODE, ids, properties, label_set(labels));
}

CyValue
cy_relationship(CyValue id, CyValue type, CyValue start_id, CyValue end_id, CyValue properties)
{
	char ids[3][sizeof(int64)];

	cy_store64(ids[0], cy_expect(id, K_INTEGER, "a relationship's id").integer);
	cy_store64(ids[1], cy_expect(start_id, K_INTEGER, "a relationship's start id").integer);
	cy_store64(ids[2], cy_expect(end_id, K_INTEGER, "a relationship's end id").integer);
	cy_expect(type, K_STRING, "a relationship's type");
	cy_expect(properties, K_MAP, "a relationship's properties");
	return assemble(CY_RELATIONSHIP, (const char *) ids, properties, type);
}

CyValue
cy_with_properties(CyValue entity, CyValue properties)
{
	return assemble(entity.kind, entity.body, properties,
					entity.kind == CY_NODE ? cy_labels(entity) : cy_relationship_type(entity));
}

bool
cy_alternates(CyValue sequence)
{
	CyItems elements = cy_items(sequence);

	for (uint32 i = 0; i < elements.count; i++)
	{
		if (cy_element(&elements, i).kind != (i % 2 == 0 ? CY_NODE : CY_RELATIONSHIP))
			return false;
	}
	return elements.count % 2 == 1;
}

uint32
cy_first_gap(CyValue alternating)
{
	CyItems items = cy_items(alternating);

	for (uint32 i = 1; i < items.count; i += 2)
	{
		int64 start = cy_start_id(cy_element(&items, i));
		int64 end = cy_end_id(cy_element(&items, i));
		int64 before = cy_entity_id(cy_element(&items, i - 1));
		int64 after = cy_entity_id(cy_element(&items, i + 1));

		if (!(start == before && end == after) && !(start == after && end == before))
			return i;
	}
	return 0;
}

CyValue
cy_path(CyValue elements)
{
	if (!cy_alternates(cy_expect(elements, K_LIST, "a path's elements")))
		ereport(ERROR,
				(errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				 errmsg("a path must alternate nodes and relationships, from a node to a node")));
	if (cy_first_gap(elements) != 0)
		ereport(
			ERROR,
			(errcode(ERRCODE_INVALID_PARAMETER_VALUE),
			 errmsg("the relationship at index %u of the path does not join the nodes beside it",
					cy_first_gap(elements))));
	elements.kind = CY_PATH;
	return elements;
}

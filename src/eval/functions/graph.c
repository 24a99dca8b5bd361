/*
 * graph.c
 *		The functions on nodes, relationships and paths.
 */
#include "postgres.h"

#include "eval/function.h"
#include "value/builder.h"
#include "value/graph.h"

CyValue
cy_fn_id(const CyCall *call)
{
	return cy_integer(cy_entity_id(call->args[0]));
}

CyValue
cy_fn_labels(const CyCall *call)
{
	return cy_labels(call->args[0]);
}

CyValue
cy_fn_type(const CyCall *call)
{
	return cy_relationship_type(call->args[0]);
}

CyValue
cy_fn_properties(const CyCall *call)
{
	return cy_properties(call->args[0]);
}

CyValue
cy_fn_keys(const CyCall *call)
{
	return cy_list_of_keys(cy_properties(call->args[0]));
}

/* The variant is the kind of the members wanted. */
CyValue
cy_fn_path_members(const CyCall *call)
{
	CyItems elements = cy_items(call->args[0]);
	CyListBuilder members;

	cy_list_start(&members);
	for (uint32 i = call->function->variant == CY_NODE ? 0 : 1; i < elements.count; i += 2)
		cy_list_append(&members, cy_element(&elements, i));
	return cy_list_finish(&members);
}

CyValue
cy_fn_path_length(const CyCall *call)
{
	return cy_integer(cy_count(call->args[0]) / 2);
}

/*
 * graph.c
 *		The functions on nodes, relationships and paths.
 */
#include "postgres.h"

#include "functions/function.h"
#include "value/builder.h"
#include "value/graph.h"

CY_FUNCTION(cy_fn_id)
{
	return cy_integer(cy_entity_id(call->args[0]));
}

CY_FUNCTION(cy_fn_labels)
{
	return cy_labels(call->args[0]);
}

CY_FUNCTION(cy_fn_type)
{
	return cy_relationship_type(call->args[0]);
}

CY_FUNCTION(cy_fn_properties)
{
	return cy_properties(call->args[0]);
}

CY_FUNCTION(cy_fn_keys)
{
	return cy_list_of_keys(cy_properties(call->args[0]));
}

/* The variant is the kind of the members wanted. */
CY_FUNCTION(cy_fn_path_members)
{
	CyItems elements = cy_items(call->args[0]);
	CyListBuilder members;

	cy_list_start(&members);
	for (uint32 i = call->function->variant == CY_NODE ? 0 : 1; i < elements.count; i += 2)
		cy_list_append(&members, cy_element(&elements, i));
	return cy_list_finish(&members);
}

CY_FUNCTION(cy_fn_path_length)
{
	return cy_integer(cy_count(call->args[0]) / 2);
}

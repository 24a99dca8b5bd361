/*
 * java_text.c
 *		A value as Java prints it, which APOC hashes, formats and uses as a map's key.
 */
#include "postgres.h"

#include "functions/apoc/support.h"
#include "semantics/strings.h"
#include "temporal/temporal.h"
#include "value/graph.h"
#include "value/text_builder.h"

static void
append_container(StringInfo out, CyValue container, const char *null_text)
{
	CyItems items = cy_items(container);

	check_stack_depth();
	appendStringInfoChar(out, container.kind == CY_MAP ? '{' : '[');
	for (uint32 i = 0; i < items.count; i++)
	{
		cy_text_append(out, cy_cstring(i > 0 ? ", " : ""));
		if (container.kind == CY_MAP)
		{
			cy_text_append(out, cy_entry_key(&items, i));
			appendStringInfoChar(out, '=');
		}
		cy_append_text_with_nulls(out, cy_element(&items, i), null_text);
	}
	appendStringInfoChar(out, container.kind == CY_MAP ? '}' : ']');
}

/* Appends -[TYPE,id]->(id), as seen from one end, and returns the other. */
static int64
append_hop(StringInfo out, CyValue relationship, int64 from)
{
	bool is_forward = cy_start_id(relationship) == from;
	int64 to = is_forward ? cy_end_id(relationship) : cy_start_id(relationship);

	appendStringInfoString(out, is_forward ? "-[" : "<-[");
	cy_text_append(out, cy_relationship_type(relationship));
	appendStringInfo(out, ",%lld]%s(%lld)", (long long) cy_entity_id(relationship),
					 is_forward ? "->" : "-", (long long) to);
	return to;
}

static void
append_path(StringInfo out, CyValue path)
{
	CyItems elements = cy_items(path);
	int64 node = cy_entity_id(cy_element(&elements, 0));

	appendStringInfo(out, "(%lld)", (long long) node);
	for (uint32 i = 1; i < elements.count; i += 2)
		node = append_hop(out, cy_element(&elements, i), node);
}

void
cy_append_text_with_nulls(StringInfo out, CyValue value, const char *null_text)
{
	if (cy_is(value, K_LIST | K_MAP))
		append_container(out, value, null_text);
	else if (value.kind == CY_PATH)
		append_path(out, value);
	else if (value.kind == CY_NODE)
		appendStringInfo(out, "Node[%lld]", (long long) cy_entity_id(value));
	else if (value.kind == CY_RELATIONSHIP)
	{
		appendStringInfo(out, "(%lld)", (long long) cy_start_id(value));
		append_hop(out, value, cy_start_id(value));
	}
	else if (cy_is(value, K_INSTANT | K_DURATION))
		cy_temporal_append_output(out, value);
	else
	{
		CyValue text = cy_is_null(value) ? cy_cstring(null_text) : cy_scalar_to_string(value);

		cy_text_append(out, text);
		if (!cy_is(value, K_STRING | K_BOOLEAN | K_NULL))
			pfree(unconstify(char *, text.body));
	}
}

CyValue
cy_java_text(CyValue value)
{
	StringInfoData text;
	CyValue result;

	if (value.kind == CY_STRING)
		return value;

	/* There may be one for each element of a list, so keep no spare room. */
	initStringInfo(&text);
	cy_append_java_text(&text, value);
	result = cy_copy(cy_text_finish(&text));
	pfree(text.data);
	return result;
}

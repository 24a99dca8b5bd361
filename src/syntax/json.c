/*
 * json.c
 *		A value as JSON.
 */
#include "postgres.h"

#include "semantics/strings.h"
#include "spatial/point.h"
#include "syntax/printer.h"
#include "value/float_text.h"
#include "value/graph.h"
#include "value/vector.h"

static void
print_member(StringInfo out, const char *name, CyValue value)
{
	appendStringInfo(out, ", \"%s\": ", name);
	cy_print_json(out, value);
}

static void
print_entity(StringInfo out, CyValue entity)
{
	appendStringInfo(out, "{\"id\": %lld", (long long) cy_entity_id(entity));
	if (entity.kind == CY_NODE)
		print_member(out, "labels", cy_labels(entity));
	else
	{
		print_member(out, "type", cy_relationship_type(entity));
		print_member(out, "start", cy_integer(cy_start_id(entity)));
		print_member(out, "end", cy_integer(cy_end_id(entity)));
	}
	print_member(out, "properties", cy_properties(entity));
	appendStringInfoChar(out, '}');
}

static void
print_point(StringInfo out, CyValue point)
{
	appendStringInfo(out, "{\"srid\": %d", cy_point_srid(point));
	for (int axis = 0; axis < cy_point_dimensions(point); axis++)
		print_member(out, (char[]){(char) ('x' + axis), '\0'},
					 cy_float(cy_point_coordinate(point, axis)));
	appendStringInfoChar(out, '}');
}

static void
print_vector(StringInfo out, CyValue vector)
{
	for (int i = 0; i < cy_vector_dimension(vector); i++)
	{
		appendStringInfoString(out, i == 0 ? "[" : ", ");
		cy_print_json(out, cy_vector_printed_coordinate(vector, i));
	}
	appendStringInfoChar(out, ']');
}

void
cy_print_json(StringInfo out, CyValue value)
{
	if (cy_is(value, K_CONTAINER))
		cy_print_container(out, value, cy_print_string, cy_print_json);
	else if (cy_is(value, K_ENTITY))
		print_entity(out, value);
	else if (value.kind == CY_POINT)
		print_point(out, value);
	else if (value.kind == CY_VECTOR)
		print_vector(out, value);
	else if (value.kind == CY_FLOAT && isfinite(value.real))
		cy_append_plain_float(out, value.real);
	else if (cy_is(value, K_FLOAT | K_INSTANT | K_DURATION | K_UUID))
	{
		CyValue text = cy_scalar_to_string(value);

		cy_print_string(out, text);
		pfree(unconstify(char *, text.body));
	}
	else
		cy_print(out, value);
}

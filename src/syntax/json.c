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

int
cy_json_members(CyValue value, CyJsonMember *members)
{
	static const char *const axes[] = {"x", "y", "z"};
	int count = 0;

	if (value.kind == CY_POINT)
	{
		members[count++] = (CyJsonMember){"srid", cy_integer(cy_point_srid(value))};
		for (int axis = 0; axis < Min(cy_point_dimensions(value), (int) lengthof(axes)); axis++)
			members[count++] =
				(CyJsonMember){axes[axis], cy_float(cy_point_coordinate(value, axis))};
		return count;
	}

	members[count++] = (CyJsonMember){"id", cy_integer(cy_entity_id(value))};
	if (value.kind == CY_NODE)
		members[count++] = (CyJsonMember){"labels", cy_labels(value)};
	else
	{
		members[count++] = (CyJsonMember){"type", cy_relationship_type(value)};
		members[count++] = (CyJsonMember){"start", cy_integer(cy_start_id(value))};
		members[count++] = (CyJsonMember){"end", cy_integer(cy_end_id(value))};
	}
	members[count++] = (CyJsonMember){"properties", cy_properties(value)};
	return count;
}

static void
print_members(StringInfo out, CyValue value)
{
	CyJsonMember members[CY_MOST_JSON_MEMBERS];
	int count = cy_json_members(value, members);

	for (int i = 0; i < count; i++)
	{
		appendStringInfo(out, "%s\"%s\": ", i == 0 ? "{" : ", ", members[i].name);
		cy_print_json(out, members[i].value);
	}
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
	else if (cy_is(value, K_ENTITY | K_POINT))
		print_members(out, value);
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

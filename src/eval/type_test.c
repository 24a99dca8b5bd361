/*
 * type_test.c
 *		value IS :: type
 */
#include "postgres.h"

#include "miscadmin.h"

#include "eval/program.h"
#include "value/container.h"
#include "value/vector.h"

/* What a graph can store: a scalar, or a list of scalars of one kind but vectors. */
static bool
is_property_value(CyValue value)
{
	CyItems elements;

	if (value.kind != CY_LIST)
		return cy_is(value, K_SCALAR);

	elements = cy_items(value);
	for (uint32 i = 0; i < elements.count; i++)
	{
		CyValue element = cy_element(&elements, i);

		if (!cy_is(element, K_SCALAR & ~K_VECTOR) ||
			cy_rank(element) != cy_rank(cy_element(&elements, 0)))
			return false;
	}
	return true;
}

static bool
is_list_of(CyValue list, const CyType *element_type)
{
	CyItems elements = cy_items(list);

	check_stack_depth();
	for (uint32 i = 0; i < elements.count; i++)
	{
		CHECK_FOR_INTERRUPTS();
		if (!cy_is_typed(cy_element(&elements, i), element_type))
			return false;
	}
	return true;
}

static bool
is_vector_of(CyValue vector, const CyVectorType *type)
{
	return (type->coordinate_type == CY_ANY_COORDINATE_TYPE ||
			type->coordinate_type == (int) cy_vector_type(vector)) &&
		   (type->dimension == CY_ANY_DIMENSION || type->dimension == cy_vector_dimension(vector));
}

bool
cy_is_typed(CyValue value, const CyType *type)
{
	if (cy_is(value, type->kinds) || (type->property_value && is_property_value(value)))
		return true;
	for (int i = 0; value.kind == CY_VECTOR && i < list_length(type->vectors); i++)
	{
		if (is_vector_of(value, list_nth(type->vectors, i)))
			return true;
	}
	for (int i = 0; value.kind == CY_LIST && i < list_length(type->lists_of); i++)
	{
		if (is_list_of(value, list_nth(type->lists_of, i)))
			return true;
	}
	return false;
}

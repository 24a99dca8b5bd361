/*
 * singles.c
 *		Coordinates in single precision, as the sums take them.
 */
#include "postgres.h"

#include "value/container.h"
#include "vector/singles.h"

/* The size of a stored float. */
#define STRIDE (1 + sizeof(double))

static inline float
single_of(CyValue number)
{
	if (number.kind == CY_INTEGER)
		return (float) number.integer;
	return number.kind == CY_FLOAT ? (float) number.real : NAN;
}

static inline bool
is_stored_float(const char *stored)
{
	return (uint8) *stored == CY_TAG(CY_FLOAT, 0);
}

static void
convert_list(CyValue list, float *to)
{
	CyItems elements = cy_items(list);
	const char *next = elements.data;
	Size i = 0;

	/* An embedding is all floats, which lie at a fixed stride and need no offsets. */
	for (; i + 2 <= elements.count && is_stored_float(next) && is_stored_float(next + STRIDE);
		 i += 2, next += 2 * STRIDE)
	{
		double first = cy_load_double(next + 1);
		double second = cy_load_double(next + STRIDE + 1);

		to[i] = (float) first;
		to[i + 1] = (float) second;
	}
	for (; i < elements.count; i++)
		to[i] = single_of(cy_element(&elements, i));
}

/* With a constant type, the loop has no branch. */
static pg_attribute_always_inline void
convert_as(CyCoordinateType type, CyValue vector, float *to)
{
	int dimension = cy_vector_dimension(vector);

	for (int i = 0; i < dimension; i++)
		to[i] = single_of(cy_load_coordinate(cy_vector_data(vector), type, i));
}

const char *
cy_singles(CyValue coordinates, CySingles *singles)
{
	if (coordinates.kind == CY_LIST)
	{
		convert_list(coordinates, singles->room);
		return (const char *) singles->room;
	}

	switch (cy_vector_type(coordinates))
	{
#ifndef WORDS_BIGENDIAN
		case CY_FLOAT32:
			return cy_vector_data(coordinates);
#endif
		case CY_FLOAT64:
			convert_as(CY_FLOAT64, coordinates, singles->room);
			break;
		case CY_INTEGER8:
			convert_as(CY_INTEGER8, coordinates, singles->room);
			break;
		default:
			convert_as(cy_vector_type(coordinates), coordinates, singles->room);
	}
	return (const char *) singles->room;
}

/*
 * singles.c
 *		Coordinates in single precision, as the sums take them.
 */
#include "postgres.h"

#include "value/container.h"
#include "vector/singles.h"

#define STORED_FLOAT_SIZE (1 + sizeof(double))

static inline float
single_of(CyValue number)
{
	if (number.kind == CY_INTEGER)
		return (float) number.integer;
	return number.kind == CY_FLOAT ? (float) number.real : NAN;
}

static void
convert_list(CyValue list, float *to)
{
	CyItems elements = cy_items(list);
	const char *next = elements.data;
	uint32 i = 0;

	/* An embedding is all floats, which lie at a fixed stride and need no offsets. */
	for (; i < elements.count && (uint8) *next == CY_TAG(CY_FLOAT, 0); next += STORED_FLOAT_SIZE)
		to[i++] = (float) cy_load_double(next + 1);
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

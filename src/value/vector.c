/*
 * vector.c
 *		Making, checking and printing vectors.
 */
#include "postgres.h"

#include "value/builder.h"
#include "value/errors.h"
#include "value/float_text.h"
#include "value/vector.h"

static const struct
{
	const char *name;
	Size width;
} coordinate_types[CY_COORDINATE_TYPES] = {
	[CY_INTEGER8] = {"INTEGER8", 1},   [CY_INTEGER16] = {"INTEGER16", 2},
	[CY_INTEGER32] = {"INTEGER32", 4}, [CY_INTEGER64] = {"INTEGER64", 8},
	[CY_FLOAT32] = {"FLOAT32", 4},	   [CY_FLOAT64] = {"FLOAT64", 8},
};

const char *
cy_coordinate_type_name(CyCoordinateType type)
{
	return coordinate_types[type].name;
}

static Size
body_size(CyCoordinateType type, int dimension)
{
	return CY_VECTOR_HEADER_SIZE + dimension * coordinate_types[type].width;
}

/* A float loses its fraction. */
static bool
store_integer(char *to, CyValue number, Size width)
{
	char bytes[sizeof(int64)];
	int64 x;

	if (number.kind == CY_FLOAT && (number.real < -0x1p63 || number.real >= 0x1p63))
		return false;
	x = number.kind == CY_FLOAT ? (int64) number.real : number.integer;
	cy_store64(bytes, x);
	memcpy(to, bytes, width);
	return (Size) 1 << cy_integer_format(x) <= width;
}

static bool
store_single(char *to, CyValue number)
{
	float x = number.kind == CY_FLOAT ? cy_nearest_single(number.real) : (float) number.integer;
	uint32 bits;

	memcpy(&bits, &x, sizeof(bits));
	cy_store32(to, bits);
	return isfinite(x);
}

/* False if the finite number is out of the type's range. */
static bool
store_coordinate(char *to, CyValue number, CyCoordinateType type)
{
	if (type == CY_FLOAT32)
		return store_single(to, number);
	if (type != CY_FLOAT64)
		return store_integer(to, number, coordinate_types[type].width);
	cy_store_double(to, cy_as_double(number));
	return true;
}

static void
check_dimension(int64 dimension, uint32 count)
{
	if (dimension < 1 || dimension > CY_MAX_DIMENSION)
		ereport(ERROR, (errcode(ERRCODE_INVALID_PARAMETER_VALUE),
						errmsg("the dimension of a vector must be from 1 to %d, not %lld",
							   CY_MAX_DIMENSION, (long long) dimension)));
	if (dimension != count)
		ereport(ERROR, (errcode(ERRCODE_INVALID_PARAMETER_VALUE),
						errmsg("a vector of dimension %d cannot be made from a list of size %u",
							   (int) dimension, count)));
}

CyValue
cy_vector(CyValue list, int64 dimension, CyCoordinateType type)
{
	CyItems numbers = cy_items(cy_expect(list, K_LIST, "the coordinates of a vector"));
	char *body;

	check_dimension(dimension, numbers.count);
	body = palloc(body_size(type, (int) dimension));
	body[0] = (char) type;
	cy_store16(body + 1, dimension);
	for (int i = 0; i < dimension; i++)
	{
		CyValue number = cy_element(&numbers, i);

		if (!cy_is(number, K_NUMBER))
			cy_expect(number, K_NUMBER, psprintf("the coordinate at index %d", i));
		if (!isfinite(cy_as_double(number)))
			ereport(ERROR, (errcode(ERRCODE_INVALID_PARAMETER_VALUE),
							errmsg("the coordinate at index %d must be finite", i)));
		if (!store_coordinate(body + body_size(type, i), number, type))
			ereport(ERROR, (errcode(ERRCODE_NUMERIC_VALUE_OUT_OF_RANGE),
							errmsg("the coordinate at index %d is out of range for %s", i,
								   cy_coordinate_type_name(type))));
	}
	return cy_with_body(CY_VECTOR, body, body_size(type, (int) dimension));
}

CyValue
cy_vector_to_list(CyValue vector)
{
	CyListBuilder list;

	cy_list_start(&list);
	for (int i = 0; i < cy_vector_dimension(vector); i++)
		cy_list_append(&list, cy_vector_coordinate(vector, i));
	return cy_list_finish(&list);
}

CyValue
cy_first_vector(void)
{
	return cy_vector(cy_list_of((CyValue[]){cy_integer(PG_INT8_MIN)}, 1), 1, CY_INTEGER8);
}

bool
cy_vector_is_valid(CyValue vector)
{
	int dimension;

	if (vector.size <= CY_VECTOR_HEADER_SIZE || cy_vector_type(vector) >= CY_COORDINATE_TYPES)
		return false;
	dimension = cy_vector_dimension(vector);
	if (dimension > CY_MAX_DIMENSION || vector.size != body_size(cy_vector_type(vector), dimension))
		return false;
	for (int i = 0; i < dimension; i++)
	{
		if (!isfinite(cy_as_double(cy_vector_coordinate(vector, i))))
			return false;
	}
	return true;
}

CyValue
cy_vector_printed_coordinate(CyValue vector, int index)
{
	CyValue x = cy_vector_coordinate(vector, index);

	return cy_vector_type(vector) == CY_FLOAT32 ? cy_float(cy_single_as_printed((float) x.real))
												: x;
}

void
cy_vector_append(StringInfo out, CyValue vector)
{
	appendStringInfoString(out, "vector([");
	for (int i = 0; i < cy_vector_dimension(vector); i++)
	{
		CyValue x = cy_vector_coordinate(vector, i);

		if (i > 0)
			appendStringInfoString(out, ", ");
		if (x.kind == CY_INTEGER)
			appendStringInfo(out, "%lld", (long long) x.integer);
		else if (cy_vector_type(vector) == CY_FLOAT32)
			cy_append_single(out, (float) x.real);
		else
			cy_append_float(out, x.real);
	}
	appendStringInfo(out, "], %d, %s)", cy_vector_dimension(vector),
					 cy_coordinate_type_name(cy_vector_type(vector)));
}

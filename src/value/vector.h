/*
 * vector.h
 *		Vectors.  The body is the coordinates' type, a 16-bit dimension, and the packed coordinates,
 *		which are finite.
 */
#ifndef CYPHER_VECTOR_H
#define CYPHER_VECTOR_H

#include "lib/stringinfo.h"

#include "value/value.h"

#define CY_MAX_DIMENSION 4096
#define CY_VECTOR_HEADER_SIZE 3

/* These numbers are stored, and vectors sort by them. */
typedef enum CyCoordinateType
{
	CY_INTEGER8,
	CY_INTEGER16,
	CY_INTEGER32,
	CY_INTEGER64,
	CY_FLOAT32,
	CY_FLOAT64
} CyCoordinateType;

#define CY_COORDINATE_TYPES (CY_FLOAT64 + 1)

static inline CyCoordinateType
cy_vector_type(CyValue vector)
{
	return (uint8) vector.body[0];
}

static inline int
cy_vector_dimension(CyValue vector)
{
	return cy_load16(vector.body + 1);
}

/* Little-endian, and not aligned. */
static inline const char *
cy_vector_data(CyValue vector)
{
	return vector.body + CY_VECTOR_HEADER_SIZE;
}

static inline float
cy_load_single(const char *from)
{
	uint32 bits = cy_load32(from);
	float x;

	memcpy(&x, &bits, sizeof(x));
	return x;
}

static pg_attribute_always_inline CyValue
cy_load_coordinate(const char *data, CyCoordinateType type, Size index)
{
	switch (type)
	{
		case CY_INTEGER8:
			return cy_integer((int8) data[index]);
		case CY_INTEGER16:
			return cy_integer((int16) cy_load16(data + index * sizeof(int16)));
		case CY_INTEGER32:
			return cy_integer((int32) cy_load32(data + index * sizeof(int32)));
		case CY_INTEGER64:
			return cy_integer((int64) cy_load64(data + index * sizeof(int64)));
		case CY_FLOAT32:
			return cy_float(cy_load_single(data + index * sizeof(float)));
		default:
			return cy_float(cy_load_double(data + index * sizeof(double)));
	}
}

/* An integer or a float. */
static inline CyValue
cy_vector_coordinate(CyValue vector, Size index)
{
	return cy_load_coordinate(cy_vector_data(vector), cy_vector_type(vector), index);
}

/* "INTEGER8", "FLOAT32", ... */
extern const char *cy_coordinate_type_name(CyCoordinateType type);

/* vector(list, dimension, type), with all its checks. */
extern CyValue cy_vector(CyValue list, int64 dimension, CyCoordinateType type);

/* The coordinates, as a list. */
extern CyValue cy_vector_to_list(CyValue vector);

/* The vector that sorts first. */
extern CyValue cy_first_vector(void);

/* Whether untrusted bytes are the body of a vector that could be stored. */
extern bool cy_vector_is_valid(CyValue vector);

/* A coordinate as it prints: a FLOAT32 is the float that has its shortest digits. */
extern CyValue cy_vector_printed_coordinate(CyValue vector, int index);

/* Appends vector([0.1, 2.0], 2, FLOAT32). */
extern void cy_vector_append(StringInfo out, CyValue vector);

#endif /* CYPHER_VECTOR_H */

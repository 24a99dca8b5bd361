/*
 * value.h
 *		A Cypher value in memory, and its stored bytes.
 *
 * A stored value is a tag byte, (kind << 3 | format), and a body whose length the enclosing
 * varlena or container gives.  Numbers are little-endian and nothing is aligned.  The bytes are a
 * compatibility promise: see docs/format.md.
 */
#ifndef CYPHER_VALUE_H
#define CYPHER_VALUE_H

#include <math.h>

#include "port/pg_bswap.h"

#include "value/compat.h"

/* These numbers are stored and hashed.  For the order of kinds, see semantics/order.h. */
typedef enum CyKind
{
	CY_MAP = 1,
	CY_NODE,
	CY_RELATIONSHIP,
	CY_LIST,
	CY_PATH,
	CY_POINT,
	CY_DATETIME,
	CY_LOCALDATETIME,
	CY_DATE,
	CY_TIME,
	CY_LOCALTIME,
	CY_DURATION,
	CY_STRING,
	CY_BOOLEAN,
	CY_INTEGER,
	CY_FLOAT,
	CY_NULL,
	CY_VECTOR,
	CY_UUID
} CyKind;

#define CY_LAST_KIND CY_UUID

/* A set of kinds. */
typedef uint32 CyKinds;

#define CY_KIND_BIT(kind) ((CyKinds) 1 << (kind))
#define K_MAP CY_KIND_BIT(CY_MAP)
#define K_NODE CY_KIND_BIT(CY_NODE)
#define K_RELATIONSHIP CY_KIND_BIT(CY_RELATIONSHIP)
#define K_LIST CY_KIND_BIT(CY_LIST)
#define K_PATH CY_KIND_BIT(CY_PATH)
#define K_POINT CY_KIND_BIT(CY_POINT)
#define K_DATETIME CY_KIND_BIT(CY_DATETIME)
#define K_LOCALDATETIME CY_KIND_BIT(CY_LOCALDATETIME)
#define K_DATE CY_KIND_BIT(CY_DATE)
#define K_TIME CY_KIND_BIT(CY_TIME)
#define K_LOCALTIME CY_KIND_BIT(CY_LOCALTIME)
#define K_DURATION CY_KIND_BIT(CY_DURATION)
#define K_STRING CY_KIND_BIT(CY_STRING)
#define K_BOOLEAN CY_KIND_BIT(CY_BOOLEAN)
#define K_INTEGER CY_KIND_BIT(CY_INTEGER)
#define K_FLOAT CY_KIND_BIT(CY_FLOAT)
#define K_NULL CY_KIND_BIT(CY_NULL)
#define K_VECTOR CY_KIND_BIT(CY_VECTOR)
#define K_UUID CY_KIND_BIT(CY_UUID)
#define K_NUMBER (K_INTEGER | K_FLOAT)
#define K_INSTANT (K_DATETIME | K_LOCALDATETIME | K_DATE | K_TIME | K_LOCALTIME)
#define K_ENTITY (K_NODE | K_RELATIONSHIP)
#define K_KEYED (K_MAP | K_ENTITY)
#define K_SEQUENCE (K_LIST | K_PATH)
#define K_CONTAINER (K_MAP | K_SEQUENCE)
#define K_COMPOSITE (K_INSTANT | K_DURATION | K_POINT)
#define K_SCALAR (K_COMPOSITE | K_STRING | K_BOOLEAN | K_NUMBER | K_VECTOR | K_UUID)
#define K_ANY (K_KEYED | K_SEQUENCE | K_SCALAR)

/*
 * The text of a value is at most seven times its bytes, COPY's escapes included, so at this size
 * every stored value still fits in a dump's line.
 */
#define CY_MAX_SIZE ((Size) 128 * 1024 * 1024)
#define CY_MAX_DEPTH 1000

#define CY_FORMAT_BITS 3
#define CY_TAG(kind, format) ((uint8) ((kind) << CY_FORMAT_BITS | (format)))

/*
 * Passed by value, in two registers.  Booleans and numbers are held inline; every other kind
 * borrows its body from a datum, a container or the current memory context.
 */
typedef struct CyValue
{
	union
	{
		const char *body;
		int64 integer;
		double real;
		bool boolean;
	};
	uint32 size; /* of the body; 0 for inline kinds */
	uint16 kind;
	uint16 format;
} CyValue;

typedef enum CyTruth
{
	CY_FALSE,
	CY_TRUE,
	CY_UNKNOWN
} CyTruth;

/* -1, 0 or 1. */
#define CY_COMPARE(a, b) (((a) > (b)) - ((a) < (b)))

#ifdef WORDS_BIGENDIAN
#define CY_LITTLE_ENDIAN(bits, x) pg_bswap##bits(x)
#else
#define CY_LITTLE_ENDIAN(bits, x) (x)
#endif

/* cy_load16, cy_store16 and so on: unaligned little-endian access. */
#define CY_DEFINE_ACCESS(bits)                                                                     \
	static inline uint##bits cy_load##bits(const char *from)                                       \
	{                                                                                              \
		uint##bits x;                                                                              \
		memcpy(&x, from, sizeof(x));                                                               \
		return CY_LITTLE_ENDIAN(bits, x);                                                          \
	}                                                                                              \
	static inline void cy_store##bits(char *to, uint##bits x)                                      \
	{                                                                                              \
		x = CY_LITTLE_ENDIAN(bits, x);                                                             \
		memcpy(to, &x, sizeof(x));                                                                 \
	}
CY_DEFINE_ACCESS(16)
CY_DEFINE_ACCESS(32)
CY_DEFINE_ACCESS(64)

/* The one NaN that is stored. */
#define CY_NAN_BITS UINT64CONST(0x7FF8000000000000)

static inline uint64
cy_double_bits(double x)
{
	uint64 bits;

	memcpy(&bits, &x, sizeof(bits));
	return isnan(x) ? CY_NAN_BITS : bits;
}

static inline double
cy_load_double(const char *from)
{
	uint64 bits = cy_load64(from);
	double x;

	memcpy(&x, &bits, sizeof(x));
	return x;
}

static inline void
cy_store_double(char *to, double x)
{
	cy_store64(to, cy_double_bits(x));
}

static inline bool
cy_is(CyValue value, CyKinds kinds)
{
	return (CY_KIND_BIT(value.kind) & kinds) != 0;
}

static inline bool
cy_is_null(CyValue value)
{
	return value.kind == CY_NULL;
}

static inline bool
cy_is_nan(CyValue value)
{
	return value.kind == CY_FLOAT && isnan(value.real);
}

static inline bool
cy_has_body(CyValue value)
{
	return !cy_is(value, K_BOOLEAN | K_NUMBER | K_NULL);
}

static inline CyValue
cy_null(void)
{
	return (CyValue){.kind = CY_NULL};
}

static inline CyValue
cy_boolean(bool x)
{
	CyValue value = {.kind = CY_BOOLEAN};

	value.boolean = x;
	return value;
}

static inline CyValue
cy_integer(int64 x)
{
	return (CyValue){.integer = x, .kind = CY_INTEGER};
}

static inline CyValue
cy_float(double x)
{
	return (CyValue){.real = x, .kind = CY_FLOAT};
}

static inline CyValue
cy_from_truth(CyTruth truth)
{
	return truth == CY_UNKNOWN ? cy_null() : cy_boolean(truth == CY_TRUE);
}

/* An integer or a float as a double. */
static inline double
cy_as_double(CyValue number)
{
	return number.kind == CY_INTEGER ? (double) number.integer : number.real;
}

pg_noreturn extern void cy_error_too_large(void);

/* Call before allocating a body of this size. */
static inline void
cy_check_size(uint64 size)
{
	if (unlikely(size > CY_MAX_SIZE))
		cy_error_too_large();
}

/* Borrows the body of a scalar. */
static inline CyValue
cy_with_body(CyKind kind, const char *body, Size size)
{
	cy_check_size(size);
	return (CyValue){.body = body, .size = (uint32) size, .kind = kind};
}

/* A string that is only read, such as the text of a value, and so is free of the size limit. */
static inline CyValue
cy_source_text(const char *utf8, Size size)
{
	return (CyValue){.body = utf8, .size = (uint32) size, .kind = CY_STRING};
}

/* Borrows valid UTF-8, which may hold U+0000 and is not terminated. */
static inline CyValue
cy_string(const char *utf8, Size size)
{
	return cy_with_body(CY_STRING, utf8, size);
}

static inline CyValue
cy_cstring(const char *utf8)
{
	return cy_string(utf8, strlen(utf8));
}

/* Byte order, which in UTF-8 is code point order. */
static inline int
cy_string_order(CyValue a, CyValue b)
{
	int order = memcmp(a.body, b.body, Min(a.size, b.size));

	return order != 0 ? CY_COMPARE(order, 0) : CY_COMPARE(a.size, b.size);
}

static inline bool
cy_same_body(CyValue a, CyValue b)
{
	return a.size == b.size && memcmp(a.body, b.body, a.size) == 0;
}

static inline int64
cy_decode_integer(const char *stored)
{
	uint8 tag = (uint8) stored[0];

	if (tag == CY_TAG(CY_INTEGER, 2))
		return (int32) cy_load32(stored + 1);
	if (tag == CY_TAG(CY_INTEGER, 1))
		return (int16) cy_load16(stored + 1);
	return tag == CY_TAG(CY_INTEGER, 0) ? (int8) stored[1] : (int64) cy_load64(stored + 1);
}

static pg_attribute_always_inline CyValue
cy_decode_body(const char *stored, uint32 size)
{
	uint8 tag = (uint8) stored[0];

	return (CyValue){.body = stored + 1,
					 .size = size - 1,
					 .kind = tag >> CY_FORMAT_BITS,
					 .format = tag & ((1 << CY_FORMAT_BITS) - 1)};
}

/* Reads a stored value in place; size counts the tag. */
static pg_attribute_always_inline CyValue
cy_decode(const char *stored, uint32 size)
{
	uint8 tag = (uint8) stored[0];

	if (tag < CY_TAG(CY_BOOLEAN, 0))
		return cy_decode_body(stored, size);
	if (tag <= CY_TAG(CY_INTEGER, 3) && tag >= CY_TAG(CY_INTEGER, 0))
		return cy_integer(cy_decode_integer(stored));
	if (tag == CY_TAG(CY_FLOAT, 0))
		return cy_float(cy_load_double(stored + 1));
	if (unlikely(tag >= CY_TAG(CY_VECTOR, 0)))
		return cy_decode_body(stored, size);
	return tag == CY_TAG(CY_NULL, 0) ? cy_null() : cy_boolean(tag == CY_TAG(CY_BOOLEAN, 1));
}

/* An integer takes the fewest of 1, 2, 4 and 8 bytes; its format is the logarithm. */
static inline int
cy_integer_format(int64 x)
{
	return (x != (int8) x) + (x != (int16) x) + (x != (int32) x);
}

/* The stored size, with the tag. */
static inline uint32
cy_encoded_size(CyValue value)
{
	if (value.kind == CY_INTEGER)
		return 1 + (1 << cy_integer_format(value.integer));
	return 1 + (value.kind == CY_FLOAT ? (uint32) sizeof(double) : value.size);
}

/* Writes cy_encoded_size(value) bytes and returns their end. */
extern char *cy_encode(char *to, CyValue value);

/* The same value with its body copied into the current memory context. */
extern CyValue cy_copy(CyValue value);

#endif /* CYPHER_VALUE_H */

/*
 * datum.h
 *		Values as datums of cypher and its narrow types.  Cypher's null is SQL's NULL.
 */
#ifndef CYPHER_DATUM_H
#define CYPHER_DATUM_H

#include "fmgr.h"

#include "value/value.h"

/* The first byte of the binary form; the stored bytes follow. */
#define CY_WIRE_VERSION 1

/* Defines an fmgr entry point. */
#define CY_SQL_FUNCTION(name)                                                                      \
	PG_FUNCTION_INFO_V1(name);                                                                     \
	Datum name(PG_FUNCTION_ARGS)

/* Defines an fmgr entry point that is one expression. */
#define CY_SQL_ALIAS(name, result)                                                                 \
	CY_SQL_FUNCTION(name)                                                                          \
	{                                                                                              \
		return result;                                                                             \
	}

/* As PG_DETOAST_DATUM_PACKED, without a call for an inline value. */
static inline struct varlena *
cy_detoast(Datum datum)
{
	struct varlena *stored = (struct varlena *) DatumGetPointer(datum);

	if (unlikely(VARATT_IS_EXTERNAL(stored) || VARATT_IS_COMPRESSED(stored)))
		return pg_detoast_datum_packed(stored);
	return stored;
}

static pg_attribute_always_inline CyValue
cy_from_detoasted(const struct varlena *stored)
{
	if (likely(VARATT_IS_1B(stored)))
		return cy_decode(VARDATA_1B(stored), VARSIZE_1B(stored) - VARHDRSZ_SHORT);
	return cy_decode(VARDATA_4B(stored), VARSIZE_4B(stored) - VARHDRSZ);
}

/* The result borrows from the datum, or from a detoasted copy in the current memory context. */
static pg_attribute_always_inline CyValue
cy_from_datum(Datum datum)
{
	return cy_from_detoasted(cy_detoast(datum));
}

static pg_attribute_always_inline CyValue
cy_arg(FunctionCallInfo fcinfo, int index)
{
	return PG_ARGISNULL(index) ? cy_null() : cy_from_datum(PG_GETARG_DATUM(index));
}

/* The value is not null. */
static inline Datum
cy_to_datum(CyValue value)
{
	Size size = VARHDRSZ + cy_encoded_size(value);
	struct varlena *stored;

	cy_check_size(value.size);
	stored = palloc(size);
	SET_VARSIZE(stored, size);
	cy_encode(VARDATA(stored), value);
	return PointerGetDatum(stored);
}

static inline Datum
cy_return(FunctionCallInfo fcinfo, CyValue value)
{
	if (cy_is_null(value))
		PG_RETURN_NULL();
	return cy_to_datum(value);
}

static inline Datum
cy_return_truth(FunctionCallInfo fcinfo, CyTruth truth)
{
	if (truth == CY_UNKNOWN)
		PG_RETURN_NULL();
	PG_RETURN_BOOL(truth == CY_TRUE);
}

/* A datum of type text as a string, and back. */
extern CyValue cy_from_text(Datum datum);
extern Datum cy_to_text(CyValue string);

/*
 * The body of a type's input function.  The reader gets the text as a string.  Where the server
 * asks for soft errors, bad input is reported as one.
 */
extern Datum cy_input(FunctionCallInfo fcinfo, CyValue (*reader)(CyValue source));

/* The body of a type's receive function, for a type that holds these kinds. */
extern Datum cy_receive(FunctionCallInfo fcinfo, CyKinds kinds);

/*
 * In a PG_CATCH around code that holds nothing but memory, and so needs no subtransaction: takes
 * an error that a value caused, in this context, and throws any other again.
 */
extern ErrorData *cy_catch_bad_value(MemoryContext context);

#endif /* CYPHER_DATUM_H */

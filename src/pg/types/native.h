/*
 * native.h
 *		Values from the datums of other SQL types.
 */
#ifndef CYPHER_NATIVE_H
#define CYPHER_NATIVE_H

#include "pg/datum.h"
#include "pg/fixed.h"
#include "value/aid.h"

/* How to convert one type. */
typedef struct CyNativeType
{
	Oid type;						 /* with domains resolved */
	CyValue (*convert)(Datum datum); /* NULL for a type that converts as its text */
} CyNativeType;

/* Raises 42804 for a type with no Cypher equivalent.  An untyped literal is a string. */
extern CyNativeType cy_native_type(Oid type);
extern CyValue cy_from_native(const CyNativeType *type, Datum datum, bool is_null);

/* native_row.c */
extern CyValue cy_from_row(Datum datum);

/* What a call site knows about one argument. */
typedef struct CyArgument
{
	CyNativeType type;
	bool is_seen;
	bool is_examined; /* at its second call, since many sites have only one */
	bool is_fixed;	  /* its expression has one value for as long as the site lives */
	bool is_parsed;	  /* see cy_native_arg_for */

	/* While it is steady. */
	CyValue value;
	uint64 version; /* from 1; another for each value */
	CyAid aid;

	/* For telling whether it repeats. */
	bool is_varlena;
	bool is_in_query;
	MemoryContext context;
	struct varlena *last_datum;
	int repeats;
	uint32 changes;
} CyArgument;

/* The arguments of one call site, kept in its fn_extra. */
typedef struct CySignature
{
	void *extra; /* for the function's own use */
	CyFixedResult result;
	CyArgument arguments[FLEXIBLE_ARRAY_MEMBER];
} CySignature;

extern CySignature *cy_make_signature(FunctionCallInfo fcinfo);

static inline CySignature *
cy_signature(FunctionCallInfo fcinfo)
{
	return likely(fcinfo->flinfo->fn_extra != NULL) ? fcinfo->flinfo->fn_extra
													: cy_make_signature(fcinfo);
}

/* steady_args.c */
extern void cy_examine_argument(FunctionCallInfo fcinfo, int index);
extern bool cy_is_repeated_argument(FunctionCallInfo fcinfo, int index);

static inline CyArgument *
cy_argument(FunctionCallInfo fcinfo, int index)
{
	CyArgument *argument = &cy_signature(fcinfo)->arguments[index];

	if (unlikely(!argument->is_examined))
		cy_examine_argument(fcinfo, index);
	return argument;
}

/* The argument if it is fixed, or is large and has the value of the last few calls; else NULL. */
static inline CyArgument *
cy_steady_argument(FunctionCallInfo fcinfo, int index)
{
	CyArgument *argument = cy_argument(fcinfo, index);

	return argument->is_fixed || (argument->is_varlena && cy_is_repeated_argument(fcinfo, index))
			   ? argument
			   : NULL;
}

/* An argument of any type.  This takes fn_extra. */
static inline CyValue
cy_native_arg(FunctionCallInfo fcinfo, int index)
{
	const CyArgument *argument = cy_argument(fcinfo, index);

	if (argument->is_fixed)
		return argument->value;
	if (likely(argument->type.convert != NULL && !PG_ARGISNULL(index)))
		return argument->type.convert(PG_GETARG_DATUM(index));
	return cy_from_native(&argument->type, PG_GETARG_DATUM(index), PG_ARGISNULL(index));
}

/* As cy_native_arg, but an untyped literal is cypher input unless a string is among these kinds. */
extern CyValue cy_native_arg_for(FunctionCallInfo fcinfo, int index, CyKinds accepted);

/* Replaces the last of count values, if the call passed it as VARIADIC, by its elements. */
extern CyValue *cy_spread_variadic(FunctionCallInfo fcinfo, CyValue *args, int *count);

#endif /* CYPHER_NATIVE_H */

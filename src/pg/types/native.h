/*
 * native.h
 *		Values from the datums of other SQL types.
 */
#ifndef CYPHER_NATIVE_H
#define CYPHER_NATIVE_H

#include "pg/datum.h"

/* How to convert one type. */
typedef struct CyNativeType
{
	Oid type;						 /* with domains resolved */
	CyValue (*convert)(Datum datum); /* NULL for a type that converts as its text */
} CyNativeType;

/* Raises 42804 for a type with no Cypher equivalent.  An untyped literal is a string. */
extern CyNativeType cy_native_type(Oid type);
extern CyValue cy_from_native(const CyNativeType *type, Datum datum, bool is_null);

/* The argument types of one call site, kept in its fn_extra. */
typedef struct CySignature
{
	void *extra;		/* for the function's own use */
	CyValue *constants; /* NULL, or for each argument its value as a constant, or else null */
	CyNativeType types[FLEXIBLE_ARRAY_MEMBER];
} CySignature;

extern CySignature *cy_signature(FunctionCallInfo fcinfo);

/* An argument of any type.  This takes fn_extra. */
extern CyValue cy_native_arg(FunctionCallInfo fcinfo, int index);

/* As cy_native_arg, but an untyped literal is cypher input unless a string is among these kinds. */
extern CyValue cy_native_arg_for(FunctionCallInfo fcinfo, int index, CyKinds accepted);

/* Replaces the last of count values, if the call passed it as VARIADIC, by its elements. */
extern CyValue *cy_spread_variadic(FunctionCallInfo fcinfo, CyValue *args, int *count);

#endif /* CYPHER_NATIVE_H */

/*
 * native_args.c
 *		The arguments of functions that take any type.
 */
#include "postgres.h"

#include "catalog/pg_type.h"
#include "nodes/primnodes.h"
#include "utils/lsyscache.h"

#include "pg/types/native.h"
#include "syntax/literal.h"
#include "value/container.h"

static Oid
argument_type(FmgrInfo *function, int index)
{
	Oid type = get_fn_expr_argtype(function, index);
	Oid *declared;
	int count;

	/* The planner calls an operator's function without an expression. */
	if (!OidIsValid(type))
	{
		get_func_signature(function->fn_oid, &declared, &count);
		type = declared[Min(index, count - 1)];
	}
	return type;
}

CySignature *
cy_signature(FunctionCallInfo fcinfo)
{
	FmgrInfo *function = fcinfo->flinfo;
	CySignature *signature = function->fn_extra;

	if (likely(signature != NULL))
		return signature;

	signature = MemoryContextAllocZero(function->fn_mcxt, offsetof(CySignature, types) +
															  PG_NARGS() * sizeof(CyNativeType));
	for (int i = 0; i < PG_NARGS(); i++)
	{
		Oid type = argument_type(function, i);

		/* An aggregate's state is no value. */
		if (type != INTERNALOID)
			signature->types[i] = cy_native_type(type);
	}
	function->fn_extra = signature;
	return signature;
}

CyValue
cy_native_arg(FunctionCallInfo fcinfo, int index)
{
	return cy_from_native(&cy_signature(fcinfo)->types[index], PG_GETARG_DATUM(index),
						  PG_ARGISNULL(index));
}

static bool
is_constant_argument(FunctionCallInfo fcinfo, int index)
{
	const Node *call = fcinfo->flinfo->fn_expr;
	const Const *argument;

	if (call == NULL || !IsA(call, FuncExpr) ||
		index >= list_length(((const FuncExpr *) call)->args))
		return false;
	argument = list_nth(((const FuncExpr *) call)->args, index);
	return IsA(argument, Const) && argument->constvalue == PG_GETARG_DATUM(index);
}

static pg_noinline void
keep_constant(FunctionCallInfo fcinfo, int index, CyValue value)
{
	CySignature *signature = cy_signature(fcinfo);
	MemoryContext caller = MemoryContextSwitchTo(fcinfo->flinfo->fn_mcxt);

	if (signature->constants == NULL)
	{
		CyValue *constants = palloc(PG_NARGS() * sizeof(CyValue));

		for (int i = 0; i < PG_NARGS(); i++)
			constants[i] = cy_null();
		signature->constants = constants;
	}
	signature->constants[index] = cy_copy(value);
	MemoryContextSwitchTo(caller);
}

/* A constant is converted once: reading the text of a vector takes far longer than a distance. */
CyValue
cy_native_arg_for(FunctionCallInfo fcinfo, int index, CyKinds accepted)
{
	const CySignature *signature = cy_signature(fcinfo);
	CyValue value;

	if (signature->constants != NULL && !cy_is_null(signature->constants[index]))
		return signature->constants[index];

	value = cy_native_arg(fcinfo, index);
	if (signature->types[index].type == UNKNOWNOID && !(accepted & K_STRING) && !cy_is_null(value))
		value = cy_parse_literal(value);
	if (cy_has_body(value) && is_constant_argument(fcinfo, index))
		keep_constant(fcinfo, index, value);
	return value;
}

CyValue *
cy_spread_variadic(FunctionCallInfo fcinfo, CyValue *args, int *count)
{
	int fixed = *count - 1;
	CyItems elements;
	CyValue *spread;

	if (!get_fn_expr_variadic(fcinfo->flinfo) || args[fixed].kind != CY_LIST)
		return args;

	elements = cy_items(args[fixed]);
	*count = fixed + (int) elements.count;
	spread = memcpy(palloc(*count * sizeof(CyValue)), args, fixed * sizeof(CyValue));
	for (uint32 i = 0; i < elements.count; i++)
		spread[fixed + i] = cy_element(&elements, i);
	return spread;
}

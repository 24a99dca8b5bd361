/*
 * native_args.c
 *		The arguments of functions that take any type.
 */
#include "postgres.h"

#include "catalog/pg_type.h"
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
cy_make_signature(FunctionCallInfo fcinfo)
{
	FmgrInfo *function = fcinfo->flinfo;
	CySignature *signature = MemoryContextAllocZero(
		function->fn_mcxt, offsetof(CySignature, arguments) + PG_NARGS() * sizeof(CyArgument));

	for (int i = 0; i < PG_NARGS(); i++)
	{
		Oid type = argument_type(function, i);

		/* An aggregate's state is no value. */
		if (type != INTERNALOID)
			signature->arguments[i].type = cy_native_type(type);
	}
	function->fn_extra = signature;
	return signature;
}

/* A constant is parsed once: reading the text of a vector takes far longer than a distance. */
CyValue
cy_native_arg_for(FunctionCallInfo fcinfo, int index, CyKinds accepted)
{
	CyValue value = cy_native_arg(fcinfo, index);
	CyArgument *argument = &cy_signature(fcinfo)->arguments[index];

	if (argument->type.type != UNKNOWNOID || (accepted & K_STRING) || argument->is_parsed ||
		cy_is_null(value))
		return value;

	value = cy_parse_literal(value);
	if (argument->is_fixed)
	{
		MemoryContext caller = MemoryContextSwitchTo(fcinfo->flinfo->fn_mcxt);

		argument->value = cy_copy(value);
		argument->is_parsed = true;
		MemoryContextSwitchTo(caller);
	}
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

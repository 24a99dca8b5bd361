/*
 * scalar.c
 *		The functions that take values of many kinds.
 */
#include "postgres.h"

#include "utils/fmgrprotos.h"

#include "eval/function.h"
#include "value/container.h"
#include "value/utf8.h"

CyValue
cy_fn_size(const CyCall *call)
{
	CyValue value = call->args[0];

	return cy_integer(value.kind == CY_STRING ? cy_utf8_length(value) : cy_count(value));
}

CyValue
cy_fn_is_empty(const CyCall *call)
{
	CyValue value = call->args[0];

	return cy_boolean((value.kind == CY_STRING ? value.size : cy_count(value)) == 0);
}

CyValue
cy_fn_coalesce(const CyCall *call)
{
	for (int i = 0; i < call->nargs; i++)
		if (!cy_is_null(call->args[i]))
			return call->args[i];
	return cy_null();
}

CyValue
cy_fn_null_if(const CyCall *call)
{
	if (cy_equals(call->args[0], call->args[1], call->dialect) == CY_TRUE)
		return cy_null();
	return call->args[0];
}

CyValue
cy_fn_random_uuid(const CyCall *call)
{
	/* It takes no argument, but there is no DirectFunctionCall0. */
	Datum uuid = DirectFunctionCall1(gen_random_uuid, (Datum) 0);

	return cy_cstring(DatumGetCString(DirectFunctionCall1(uuid_out, uuid)));
}

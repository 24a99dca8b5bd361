/*
 * scalar.c
 *		The functions that take values of many kinds.
 */
#include "postgres.h"

#include "utils/fmgrprotos.h"

#include "functions/function.h"
#include "semantics/access.h"
#include "value/characters.h"
#include "value/container.h"
#include "value/vector.h"

CY_FUNCTION(cy_fn_size)
{
	CyValue value = call->args[0];

	if (value.kind == CY_VECTOR)
		return cy_integer(cy_vector_dimension(value));
	return cy_integer(value.kind == CY_STRING ? cy_character_count(value, call->aid)
											  : cy_count(value));
}

CY_FUNCTION(cy_fn_is_empty)
{
	CyValue value = call->args[0];

	return cy_boolean((value.kind == CY_STRING ? value.size : cy_count(value)) == 0);
}

CY_FUNCTION(cy_fn_property_exists)
{
	return cy_boolean(!cy_is_null(cy_subscript(call->args[0], call->args[1])));
}

CY_FUNCTION(cy_fn_coalesce)
{
	for (int i = 0; i < call->nargs; i++)
		if (!cy_is_null(call->args[i]))
			return call->args[i];
	return cy_null();
}

CY_FUNCTION(cy_fn_null_if)
{
	if (cy_equals(call->args[0], call->args[1], call->dialect) == CY_TRUE)
		return cy_null();
	return call->args[0];
}

CY_FUNCTION(cy_fn_random_uuid)
{
	/* It takes no argument, but there is no DirectFunctionCall0. */
	Datum uuid = DirectFunctionCall1(gen_random_uuid, (Datum) 0);

	return cy_cstring(DatumGetCString(DirectFunctionCall1(uuid_out, uuid)));
}

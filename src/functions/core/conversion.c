/*
 * conversion.c
 *		toInteger() and the like.  The variant of each row is the kind that it converts to.
 */
#include "postgres.h"

#include "utils/memutils.h"

#include "functions/function.h"
#include "functions/core/number_text.h"
#include "functions/core/trim.h"
#include "semantics/strings.h"
#include "value/builder.h"
#include "value/errors.h"
#include "value/names.h"
#include "value/vector.h"

static CyValue
to_boolean(CyValue value)
{
	if (value.kind == CY_INTEGER)
		return cy_boolean(value.integer != 0);
	if (value.kind != CY_STRING)
		return cy_null();
	value = cy_trim_where(value, cy_is_blank);
	if (cy_is_name(value, "true"))
		return cy_boolean(true);
	return cy_is_name(value, "false") ? cy_boolean(false) : cy_null();
}

static CyValue
to_integer(CyValue value, bool *too_large)
{
	switch (value.kind)
	{
		case CY_BOOLEAN:
			return cy_integer(value.boolean);
		case CY_FLOAT:
			return cy_integer(cy_truncate_float(value.real));
		case CY_STRING:
			return cy_integer_from_text(value, too_large);
		default:
			return cy_null();
	}
}

static CyValue
to_float(CyValue value)
{
	if (value.kind == CY_INTEGER)
		return cy_float(cy_as_double(value));
	return value.kind == CY_STRING ? cy_float_from_text(value) : cy_null();
}

/* Gives null for a value that has no conversion. */
static CyValue
convert(CyValue value, CyKind kind, bool *too_large)
{
	if (value.kind == kind)
		return value;
	switch (kind)
	{
		case CY_BOOLEAN:
			return to_boolean(value);
		case CY_INTEGER:
			return to_integer(value, too_large);
		case CY_FLOAT:
			return to_float(value);
		default:
			return cy_is(value, K_SCALAR) ? cy_scalar_to_string(value) : cy_null();
	}
}

CY_FUNCTION(cy_fn_convert)
{
	bool too_large = false;
	CyValue result = convert(call->args[0], call->function->variant, &too_large);

	if (too_large)
		cy_error_integer_range();
	return result;
}

CY_FUNCTION(cy_fn_convert_or_null)
{
	bool too_large;

	return convert(call->args[0], call->function->variant, &too_large);
}

CY_FUNCTION(cy_fn_convert_list)
{
	MemoryContext caller = CurrentMemoryContext;
	MemoryContext scratch =
		AllocSetContextCreate(caller, "cypher conversion", ALLOCSET_DEFAULT_SIZES);
	CyValue input = call->args[0];
	CyItems elements = cy_items(input.kind == CY_VECTOR ? cy_vector_to_list(input) : input);
	CyListBuilder result;
	bool too_large;

	/* The text of each element takes far more memory while it is made than it does in the list. */
	cy_list_start(&result);
	MemoryContextSwitchTo(scratch);
	for (uint32 i = 0; i < elements.count; i++)
	{
		cy_list_append(&result,
					   convert(cy_element(&elements, i), call->function->variant, &too_large));
		MemoryContextReset(scratch);
	}
	MemoryContextSwitchTo(caller);
	MemoryContextDelete(scratch);
	return cy_list_finish(&result);
}

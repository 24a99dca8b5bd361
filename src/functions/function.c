/*
 * function.c
 *		Finding and calling the functions of the table.
 */
#include "postgres.h"

#include "utils/memutils.h"

#include "functions/function.h"
#include "syntax/literal.h"
#include "value/errors.h"

#include "function_table.inc"

static bool
is_named(const CyFunction *function, const char *name, char dot)
{
	const char *own = function->name;

	while (*own != '\0' && pg_ascii_tolower(*name) == (*own == '.' ? dot : pg_ascii_tolower(*own)))
	{
		own++;
		name++;
	}
	return *own == '\0' && *name == '\0';
}

const CyFunction *
cy_function_named(const char *name, char dot)
{
	for (Size i = 0; i < lengthof(functions); i++)
	{
		if (is_named(&functions[i], name, dot))
			return &functions[i];
	}
	return NULL;
}

const CyFunction *
cy_functions(int *count)
{
	*count = lengthof(functions);
	return functions;
}

CyKinds
cy_function_parameter(const CyFunction *function, int index)
{
	if (function->flags & CY_VARIADIC)
	{
		index = Min(index, CY_MAX_PARAMETERS - 1);
		while (function->parameters[index] == 0)
			index--;
	}
	return index < CY_MAX_PARAMETERS ? function->parameters[index] : 0;
}

void
cy_function_check_argument(const CyFunction *function, int index, CyKinds kinds)
{
	CyKinds wanted = cy_function_parameter(function, index);

	if ((kinds & (wanted | K_NULL)) == 0 && wanted != K_ANY_LITERAL)
		cy_error_kind(psprintf("argument %d of %s", index + 1, function->name), wanted, kinds);
}

/* Read once for each backend. */
static CyValue
default_argument(const CyFunction *function, int index)
{
	static CyValue *known[lengthof(functions)][CY_MAX_PARAMETERS];
	CyValue **slot = &known[function - functions][index];

	if (*slot == NULL)
	{
		const char *text = function->defaults[index];
		MemoryContext caller = MemoryContextSwitchTo(TopMemoryContext);
		CyValue *value = palloc(sizeof(CyValue));

		*value = cy_parse_literal(cy_cstring(text));
		MemoryContextSwitchTo(caller);
		*slot = value;
	}
	return **slot;
}

static bool
has_default(const CyFunction *function, int index)
{
	return index < CY_MAX_PARAMETERS && function->defaults[index] != NULL;
}

static CyValue
call_with_defaults(CyCall call)
{
	CyValue args[CY_MAX_PARAMETERS];

	for (int i = 0; i < call.nargs; i++)
		args[i] = call.args[i];
	for (; has_default(call.function, call.nargs); call.nargs++)
		args[call.nargs] = default_argument(call.function, call.nargs);
	call.args = args;
	return call.function->implementation(&call);
}

CyValue
cy_function_call(const CyCall *call)
{
	for (int i = 0; i < call->nargs; i++)
	{
		if (cy_is_null(call->args[i]) && !(cy_function_parameter(call->function, i) & K_NULL))
			return cy_null();
	}
	for (int i = 0; i < call->nargs; i++)
		cy_function_check_argument(call->function, i, CY_KIND_BIT(call->args[i].kind));
	if (has_default(call->function, call->nargs))
		return call_with_defaults(*call);
	return call->function->implementation(call);
}

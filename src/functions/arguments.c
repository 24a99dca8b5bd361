/*
 * arguments.c
 *		Checks on the values of arguments.
 */
#include "postgres.h"

#include "functions/arguments.h"
#include "value/utf8.h"

uint32
cy_bounded_argument(const CyCall *call, const char *name, int64 value, int64 highest)
{
	if (value < 0 || value > highest)
		ereport(ERROR, (errcode(ERRCODE_INVALID_PARAMETER_VALUE),
						errmsg("%s of %s() is out of range", name, call->function->name),
						highest < 0 ? errdetail("The list is empty.")
									: errdetail("It is %lld, and must be from 0 to %lld.",
												(long long) value, (long long) highest)));
	return (uint32) value;
}

int
cy_keyword_argument(const CyCall *call, int index, const char *name, const char *const *keywords)
{
	StringInfoData choices;

	for (int i = 0; keywords[i] != NULL; i++)
		if (cy_same_body(call->args[index], cy_cstring(keywords[i])))
			return i;

	initStringInfo(&choices);
	for (int i = 0; keywords[i] != NULL; i++)
		appendStringInfo(&choices, "%s%s", i > 0 ? ", " : "", keywords[i]);
	ereport(ERROR, (errcode(ERRCODE_INVALID_PARAMETER_VALUE),
					errmsg("unknown %s \"%s\" for %s()", name,
						   cy_string_for_message(call->args[index]), call->function->name),
					errhint("Use one of %s.", choices.data)));
}

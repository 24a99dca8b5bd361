/*
 * readers.c
 *		The functions with which inlined Cypher text reads where a subscript would not do.
 */
#include "postgres.h"

#include "pg/datum.h"
#include "pg/wide.h"
#include "semantics/access.h"
#include "value/container.h"
#include "value/errors.h"
#include "value/utf8.h"

static CyItems
variables_of(FunctionCallInfo fcinfo)
{
	return cy_items(
		cy_expect(cy_shared_value(PG_GETARG_DATUM(0)), K_MAP, "the variables of an expression"));
}

static int
find_variable(const CyItems *variables, CyValue name)
{
	int index = cy_map_find(variables, cy_expect(name, K_STRING, "the name of a variable"));

	if (index < 0)
		ereport(ERROR, (errcode(ERRCODE_UNDEFINED_COLUMN),
						errmsg("unknown Cypher variable \"%s\"", cy_string_for_message(name)),
						errhint("Pass it in the map of variables.")));
	return index;
}

CY_SQL_FUNCTION(cypher_subscript_required)
{
	CyItems variables = variables_of(fcinfo);

	return cy_return(fcinfo,
					 cy_entry_value(&variables, find_variable(&variables, cy_arg(fcinfo, 1))));
}

CY_SQL_FUNCTION(cypher_has_variables)
{
	CyItems variables = variables_of(fcinfo);
	CyItems names = cy_items(cy_expect(cy_arg(fcinfo, 1), K_LIST, "the names of variables"));

	for (uint32 i = 0; i < names.count; i++)
		find_variable(&variables, cy_element(&names, i));
	PG_RETURN_BOOL(true);
}

static pg_noinline Datum
component_or_null(FunctionCallInfo fcinfo, CyValue value, CyValue key)
{
	MemoryContext context = CurrentMemoryContext;
	volatile Datum result = (Datum) 0;

	PG_TRY();
	{
		result = cy_return(fcinfo, cy_subscript(value, key));
	}
	PG_CATCH();
	{
		cy_catch_bad_value(context);
		fcinfo->isnull = true;
	}
	PG_END_TRY();
	return result;
}

CY_SQL_FUNCTION(cypher_subscript_or_null)
{
	CyValue value = cy_shared_value(PG_GETARG_DATUM(0));
	CyValue key = cy_expect(cy_arg(fcinfo, 1), K_STRING, "a map's key");

	if (cy_is(value, K_KEYED))
		return cy_return(fcinfo, cy_subscript(value, key));
	if (cy_names_component(key))
		return component_or_null(fcinfo, value, key);
	PG_RETURN_NULL();
}

/*
 * functions.c
 *		The schema cypher: the function table, and what SQL needs beside it.
 */
#include "postgres.h"

#include "funcapi.h"
#include "utils/lsyscache.h"

#include "functions/function.h"
#include "pg/functions/clock_rule.h"
#include "pg/functions/variables.h"
#include "pg/types/native.h"
#include "semantics/access.h"
#include "semantics/logic.h"
#include "value/builder.h"

static Datum
call_function(FunctionCallInfo fcinfo)
{
	CySignature *signature = cy_signature(fcinfo);
	CyValue args[FUNC_MAX_ARGS];
	CyCall call = {.nargs = PG_NARGS(), .dialect = &cy_default_dialect};
	CyArgument *steady = NULL;
	CyValue result;

	if (signature->extra == NULL)
	{
		const char *name = get_func_name(fcinfo->flinfo->fn_oid);

		signature->extra = unconstify(CyFunction *, cy_function_named(name, '_'));
		if (signature->extra == NULL)
			ereport(ERROR, (errcode(ERRCODE_UNDEFINED_FUNCTION),
							errmsg("unknown Cypher function \"%s\"", name)));
	}
	call.function = signature->extra;
	call.may_read_clock = call.nargs == 0 || !(call.function->flags & CY_MAY_READ_CLOCK) ||
						  cy_has_reversed_clock_rule(fcinfo->flinfo);

	if (call.nargs > 0 && (steady = cy_steady_argument(fcinfo, 0)) != NULL)
		call.aid = &steady->aid;
	for (int i = 0; i < call.nargs; i++)
		args[i] = i == 0 && steady != NULL && !steady->is_fixed
					  ? steady->value
					  : cy_native_arg_for(fcinfo, i, cy_function_parameter(call.function, i));
	call.args = cy_spread_variadic(fcinfo, args, &call.nargs);
	if (call.nargs < call.function->required)
		ereport(ERROR, (errcode(ERRCODE_INVALID_PARAMETER_VALUE),
						errmsg("%s has too few arguments", call.function->name)));

	result = cy_function_call(&call);
	if (call.function->result == K_BOOLEAN)
		return cy_return_truth(fcinfo, cy_to_truth(result, call.function->name));
	return cy_return(fcinfo, result);
}

/* Every function of the table has this entry point, and finds its row by its SQL name. */
CY_SQL_FUNCTION(cypher_call)
{
	return cy_call_unless_fixed(fcinfo, &cy_signature(fcinfo)->result, call_function);
}

/* args has room for the call's arguments. */
static CyValue *
all_arguments(FunctionCallInfo fcinfo, CyValue *args, int *count)
{
	*count = PG_NARGS();
	for (int i = 0; i < PG_NARGS(); i++)
		args[i] = cy_native_arg(fcinfo, i);
	return cy_spread_variadic(fcinfo, args, count);
}

static bool
has_null_variadic_array(FunctionCallInfo fcinfo)
{
	return get_fn_expr_variadic(fcinfo->flinfo) && PG_ARGISNULL(0);
}

CY_SQL_FUNCTION(cypher_list)
{
	CyValue given[FUNC_MAX_ARGS];
	int count;
	CyValue *args = all_arguments(fcinfo, given, &count);

	if (has_null_variadic_array(fcinfo))
		PG_RETURN_NULL();
	return cy_to_datum(cy_list_of(args, count));
}

static pg_noinline Datum
build_map(FunctionCallInfo fcinfo)
{
	CyValue given[FUNC_MAX_ARGS];
	int count;
	CyValue *args = all_arguments(fcinfo, given, &count);
	CyMapBuilder map;

	if (has_null_variadic_array(fcinfo))
		PG_RETURN_NULL();
	if (count % 2 != 0)
		ereport(ERROR, (errcode(ERRCODE_INVALID_PARAMETER_VALUE),
						errmsg("cypher.map needs an even number of arguments"),
						errhint("Keys and values alternate.")));

	cy_map_start(&map);
	for (int i = 0; i < count; i += 2)
		cy_map_put(&map, cy_expect(args[i], K_STRING, "a map's key"), args[i + 1]);
	return cy_to_datum(cy_map_finish(&map));
}

CY_SQL_FUNCTION(cypher_map)
{
	Datum deferred = cy_deferred_map(fcinfo);

	return deferred != (Datum) 0 ? deferred : build_map(fcinfo);
}

CY_SQL_FUNCTION(cypher_merge)
{
	CyValue target = cy_native_arg_for(fcinfo, 0, K_KEYED);

	return cy_return(fcinfo, cy_merge(target, cy_native_arg_for(fcinfo, 1, K_KEYED)));
}

CY_SQL_FUNCTION(cypher_xor)
{
	CyTruth a = cy_to_truth(cy_native_arg_for(fcinfo, 0, K_BOOLEAN), "an operand of XOR");
	CyTruth b = cy_to_truth(cy_native_arg_for(fcinfo, 1, K_BOOLEAN), "an operand of XOR");

	return cy_return_truth(fcinfo, cy_xor(a, b));
}

CY_SQL_FUNCTION(cypher_unwind)
{
	FuncCallContext *rows;
	CyValue value;
	Datum datum;

	if (SRF_IS_FIRSTCALL())
	{
		MemoryContext caller;
		CyValue *list;

		rows = SRF_FIRSTCALL_INIT();
		caller = MemoryContextSwitchTo(rows->multi_call_memory_ctx);
		list = palloc(sizeof(CyValue));
		*list = cy_arg(fcinfo, 0);
		rows->max_calls = list->kind == CY_LIST ? cy_count(*list) : 1;
		rows->user_fctx = list;
		MemoryContextSwitchTo(caller);
	}

	rows = SRF_PERCALL_SETUP();
	if (rows->call_cntr == rows->max_calls)
		SRF_RETURN_DONE(rows);

	value = *(CyValue *) rows->user_fctx;
	if (value.kind == CY_LIST)
	{
		CyItems elements = cy_items(value);

		value = cy_element(&elements, rows->call_cntr);
	}
	datum = cy_return(fcinfo, value);
	SRF_RETURN_NEXT(rows, datum);
}

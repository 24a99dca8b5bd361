/*
 * operators.c
 *		The arithmetic, string and subscript operators.
 */
#include "postgres.h"

#include "utils/lsyscache.h"

#include "pg/catalog.h"
#include "pg/operators/distinct_from.h"
#include "pg/types/as_text.h"
#include "pg/types/native.h"
#include "pg/wide.h"
#include "semantics/access.h"
#include "semantics/arithmetic.h"
#include "semantics/strings.h"

static inline Datum
compute(FunctionCallInfo fcinfo, CyValue (*rule)(CyValue a, CyValue b))
{
	return cy_return(fcinfo, rule(cy_arg(fcinfo, 0), cy_arg(fcinfo, 1)));
}

static Datum
add(FunctionCallInfo fcinfo)
{
	return compute(fcinfo, cy_add);
}

/* x <@ $1 + $2 would join the lists for each row. */
CY_SQL_FUNCTION(cypher_add)
{
	FmgrInfo *function = fcinfo->flinfo;

	if (unlikely(function->fn_extra == NULL))
		function->fn_extra = MemoryContextAllocZero(function->fn_mcxt, sizeof(CyFixedResult));
	return cy_call_unless_fixed(fcinfo, function->fn_extra, add);
}

CY_SQL_ALIAS(cypher_subtract, compute(fcinfo, cy_subtract))
CY_SQL_ALIAS(cypher_multiply, compute(fcinfo, cy_multiply))
CY_SQL_ALIAS(cypher_divide, compute(fcinfo, cy_divide))
CY_SQL_ALIAS(cypher_modulo, compute(fcinfo, cy_modulo))
CY_SQL_ALIAS(cypher_power, compute(fcinfo, cy_power))
CY_SQL_ALIAS(cypher_negate, cy_return(fcinfo, cy_negate(cy_arg(fcinfo, 0))))

static inline Datum
test_strings(FunctionCallInfo fcinfo, CyTruth (*rule)(CyValue a, CyValue b))
{
	return cy_return_truth(fcinfo, rule(cy_native_arg(fcinfo, 0), cy_native_arg(fcinfo, 1)));
}

CY_SQL_ALIAS(cypher_starts_with, test_strings(fcinfo, cy_starts_with))
CY_SQL_ALIAS(cypher_ends_with, test_strings(fcinfo, cy_ends_with))
CY_SQL_ALIAS(cypher_contains, test_strings(fcinfo, cy_contains))
CY_SQL_ALIAS(cypher_matches, test_strings(fcinfo, cy_matches))

static Datum
return_as_text(FunctionCallInfo fcinfo, CyValue value)
{
	if (cy_is_null(value))
		PG_RETURN_NULL();
	return cy_as_text(value);
}

static inline CyValue
subscript(FunctionCallInfo fcinfo)
{
	CyValue key = cy_native_arg(fcinfo, 1);

	if (cy_is_toasted(PG_GETARG_DATUM(0)))
		return cy_wide_part(PG_GETARG_DATUM(0), &key, 1);
	return cy_subscript(cy_arg(fcinfo, 0), key);
}

CY_SQL_ALIAS(cypher_subscript, cy_return(fcinfo, subscript(fcinfo)))
CY_SQL_ALIAS(cypher_subscript_as_text, return_as_text(fcinfo, subscript(fcinfo)))
CY_SQL_ALIAS(cypher_as_text, return_as_text(fcinfo, cy_native_arg(fcinfo, 0)))

/*
 * An operator with a native operand calls the function of the same name for two cyphers.  The
 * planner mostly replaces it by that operator, but not in "v = ANY (array)" or IS DISTINCT FROM.
 */
CY_SQL_FUNCTION(cypher_native_operator)
{
	LOCAL_FCINFO(call, 2);
	CySignature *signature = cy_signature(fcinfo);
	Datum result;

	if (cy_is_called_for_distinct_from(fcinfo))
		PG_RETURN_BOOL(cy_order(cy_native_arg(fcinfo, 0), cy_native_arg(fcinfo, 1)) == 0);

	if (signature->extra == NULL)
	{
		CyCatalog catalog = cy_catalog();
		FmgrInfo *twin = MemoryContextAlloc(fcinfo->flinfo->fn_mcxt, sizeof(FmgrInfo));

		fmgr_info_cxt(cy_find_function(catalog.internal, get_func_name(fcinfo->flinfo->fn_oid), 2,
									   (Oid[]){catalog.cypher, catalog.cypher}),
					  twin, fcinfo->flinfo->fn_mcxt);
		signature->extra = twin;
	}

	InitFunctionCallInfoData(*call, signature->extra, 2, InvalidOid, NULL, NULL);
	for (int i = 0; i < 2; i++)
	{
		call->args[i].isnull = PG_ARGISNULL(i);
		call->args[i].value = PG_ARGISNULL(i) ? (Datum) 0 : cy_to_datum(cy_native_arg(fcinfo, i));
	}
	result = FunctionCallInvoke(call);
	fcinfo->isnull = call->isnull;
	return result;
}

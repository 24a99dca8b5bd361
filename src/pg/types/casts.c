/*
 * casts.c
 *		Casts from any type, and to boolean, the number types and bytea.
 */
#include "postgres.h"

#include "utils/builtins.h"

#include "pg/types/native.h"
#include "value/bytes.h"
#include "value/container.h"
#include "value/errors.h"
#include "value/float_text.h"

CY_SQL_FUNCTION(cypher_from_native)
{
	return cy_return(fcinfo, cy_native_arg(fcinfo, 0));
}

static CyValue
cast_argument(FunctionCallInfo fcinfo, CyKinds kinds, const char *target)
{
	CyValue value = cy_arg(fcinfo, 0);

	if (!cy_is(value, kinds))
		ereport(ERROR,
				(errcode(ERRCODE_DATATYPE_MISMATCH),
				 errmsg("cannot cast a Cypher %s to type %s", cy_kind_name(value.kind), target)));
	return value;
}

/* PostgreSQL's own casts do the rounding and check the range. */
static Datum
cast_number(FunctionCallInfo fcinfo, const char *target, PGFunction from_int8,
			PGFunction from_float8)
{
	CyValue number = cast_argument(fcinfo, K_NUMBER, target);
	PGFunction cast = number.kind == CY_INTEGER ? from_int8 : from_float8;
	Datum datum =
		number.kind == CY_INTEGER ? Int64GetDatum(number.integer) : Float8GetDatum(number.real);

	return cast ? DirectFunctionCall1(cast, datum) : datum;
}

CY_SQL_FUNCTION(cypher_to_bool)
{
	PG_RETURN_BOOL(cast_argument(fcinfo, K_BOOLEAN, "boolean").boolean);
}

CY_SQL_FUNCTION(cypher_to_int2)
{
	return cast_number(fcinfo, "smallint", int82, dtoi2);
}

CY_SQL_FUNCTION(cypher_to_int4)
{
	return cast_number(fcinfo, "integer", int84, dtoi4);
}

CY_SQL_FUNCTION(cypher_to_int8)
{
	return cast_number(fcinfo, "bigint", NULL, dtoi8);
}

CY_SQL_FUNCTION(cypher_to_float4)
{
	return cast_number(fcinfo, "real", i8tof, dtof);
}

CY_SQL_FUNCTION(cypher_to_float8)
{
	return cast_number(fcinfo, "double precision", i8tod, NULL);
}

/* float8_numeric would keep only 15 digits, and drop the fraction digit that marks a float. */
static Datum
exact_float8_numeric(PG_FUNCTION_ARGS)
{
	StringInfoData text;

	initStringInfo(&text);
	cy_append_plain_float(&text, PG_GETARG_FLOAT8(0));
	return DirectFunctionCall3(numeric_in, CStringGetDatum(text.data), ObjectIdGetDatum(InvalidOid),
							   Int32GetDatum(-1));
}

CY_SQL_FUNCTION(cypher_to_numeric)
{
	return cast_number(fcinfo, "numeric", int8_numeric, exact_float8_numeric);
}

CY_SQL_FUNCTION(cypher_to_bytea)
{
	CyValue list = cast_argument(fcinfo, K_LIST, "bytea");
	bytea *bytes = palloc(VARHDRSZ + cy_count(list));

	SET_VARSIZE(bytes, VARHDRSZ + cy_count(list));
	cy_list_to_bytes(list, VARDATA(bytes));
	PG_RETURN_BYTEA_P(bytes);
}

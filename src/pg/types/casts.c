/*
 * casts.c
 *		Casts from any type, and to boolean, the number types, uuid and bytea.
 */
#include "postgres.h"

#include "utils/builtins.h"
#include "utils/uuid.h"

#include "pg/types/casts.h"
#include "pg/types/native.h"
#include "value/bytes.h"
#include "value/container.h"
#include "value/errors.h"
#include "value/float_text.h"

static Datum
from_native(FunctionCallInfo fcinfo)
{
	return cy_return(fcinfo, cy_native_arg(fcinfo, 0));
}

CY_SQL_FUNCTION(cypher_from_native)
{
	return cy_call_unless_fixed(fcinfo, &cy_signature(fcinfo)->result, from_native);
}

CyValue
cy_expect_castable(CyValue value, CyKinds kinds, const char *target)
{
	if (!cy_is(value, kinds))
		ereport(ERROR,
				(errcode(ERRCODE_DATATYPE_MISMATCH),
				 errmsg("cannot cast a Cypher %s to type %s", cy_kind_name(value.kind), target)));
	return value;
}

/* PostgreSQL's own casts do the rounding and check the range. */
static Datum
cast_number(CyValue value, const char *target, PGFunction from_int8, PGFunction from_float8)
{
	CyValue number = cy_expect_castable(value, K_NUMBER, target);
	PGFunction cast = number.kind == CY_INTEGER ? from_int8 : from_float8;
	Datum datum =
		number.kind == CY_INTEGER ? Int64GetDatum(number.integer) : Float8GetDatum(number.real);

	return cast ? DirectFunctionCall1(cast, datum) : datum;
}

Datum
cy_to_bool(CyValue value)
{
	return BoolGetDatum(cy_expect_castable(value, K_BOOLEAN, "boolean").boolean);
}

Datum
cy_to_int8(CyValue value)
{
	return cast_number(value, "bigint", NULL, dtoi8);
}

Datum
cy_to_float4(CyValue value)
{
	return cast_number(value, "real", i8tof, dtof);
}

Datum
cy_to_float8(CyValue value)
{
	return cast_number(value, "double precision", i8tod, NULL);
}

CY_SQL_ALIAS(cypher_to_bool, cy_to_bool(cy_arg(fcinfo, 0)))
CY_SQL_ALIAS(cypher_to_int2, cast_number(cy_arg(fcinfo, 0), "smallint", int82, dtoi2))
CY_SQL_ALIAS(cypher_to_int4, cast_number(cy_arg(fcinfo, 0), "integer", int84, dtoi4))
CY_SQL_ALIAS(cypher_to_int8, cy_to_int8(cy_arg(fcinfo, 0)))
CY_SQL_ALIAS(cypher_to_float4, cy_to_float4(cy_arg(fcinfo, 0)))
CY_SQL_ALIAS(cypher_to_float8, cy_to_float8(cy_arg(fcinfo, 0)))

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
	return cast_number(cy_arg(fcinfo, 0), "numeric", int8_numeric, exact_float8_numeric);
}

CY_SQL_FUNCTION(cypher_to_bytea)
{
	CyValue list = cy_expect_castable(cy_arg(fcinfo, 0), K_LIST, "bytea");
	bytea *bytes = palloc(VARHDRSZ + cy_count(list));

	SET_VARSIZE(bytes, VARHDRSZ + cy_count(list));
	cy_list_to_bytes(list, VARDATA(bytes));
	PG_RETURN_BYTEA_P(bytes);
}

/* A string is read as uuid's own input reads it. */
CY_SQL_FUNCTION(cypher_to_uuid)
{
	CyValue value = cy_expect_castable(cy_arg(fcinfo, 0), K_UUID | K_STRING, "uuid");

	if (value.kind == CY_STRING)
		return DirectFunctionCall1(uuid_in,
								   CStringGetDatum(TextDatumGetCString(cy_to_text(value))));
	PG_RETURN_UUID_P(memcpy(palloc(sizeof(pg_uuid_t)), value.body, sizeof(pg_uuid_t)));
}

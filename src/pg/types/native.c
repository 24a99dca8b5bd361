/*
 * native.c
 *		Values from the datums of other SQL types.
 */
#include "postgres.h"

#include "access/transam.h"
#include "catalog/pg_proc.h"
#include "catalog/pg_type.h"
#include "miscadmin.h"
#include "parser/parse_coerce.h"
#include "utils/array.h"
#include "utils/builtins.h"
#include "utils/lsyscache.h"

#include "pg/catalog.h"
#include "pg/types/native.h"
#include "pg/types/native_temporal.h"
#include "pg/wide.h"
#include "syntax/literal.h"
#include "value/builder.h"
#include "value/bytes.h"
#include "value/utf8.h"

static CyValue
from_own_type(Datum datum)
{
	return cy_shared_value(datum);
}

static CyValue
from_bool(Datum datum)
{
	return cy_boolean(DatumGetBool(datum));
}

static CyValue
from_int2(Datum datum)
{
	return cy_integer(DatumGetInt16(datum));
}

static CyValue
from_int4(Datum datum)
{
	return cy_integer(DatumGetInt32(datum));
}

static CyValue
from_int8(Datum datum)
{
	return cy_integer(DatumGetInt64(datum));
}

static CyValue
from_oid(Datum datum)
{
	return cy_integer(DatumGetObjectId(datum));
}

static CyValue
from_float4(Datum datum)
{
	return cy_float(DatumGetFloat4(datum));
}

static CyValue
from_float8(Datum datum)
{
	return cy_float(DatumGetFloat8(datum));
}

static CyValue
from_cstring(Datum datum)
{
	return cy_string_from_server(DatumGetCString(datum), strlen(DatumGetCString(datum)));
}

/* Without the padding, as in its cast to text. */
static CyValue
from_bpchar(Datum datum)
{
	return cy_from_text(DirectFunctionCall1(rtrim1, datum));
}

/* A string, as most graphs hold them. */
static CyValue
from_uuid(Datum datum)
{
	return cy_cstring(DatumGetCString(DirectFunctionCall1(uuid_out, datum)));
}

static CyValue
from_bytea(Datum datum)
{
	bytea *bytes = DatumGetByteaPP(datum);

	return cy_list_of_bytes(VARDATA_ANY(bytes), VARSIZE_ANY_EXHDR(bytes));
}

/* Numbers in numeric and JSON follow the rules of type input, so they go by way of their text. */
static CyValue
from_numeric(Datum datum)
{
	return cy_parse_literal(from_cstring(DirectFunctionCall1(numeric_out, datum)));
}

static CyValue
from_json(Datum datum)
{
	return cy_parse_literal(cy_from_text(datum));
}

static CyValue
from_jsonb(Datum datum)
{
	return cy_parse_literal(from_cstring(DirectFunctionCall1(jsonb_out, datum)));
}

/* The elements of one dimension and those below it. */
static CyValue
from_dimension(ArrayIterator elements, const CyNativeType *type, const int *lengths, int dimensions)
{
	CyListBuilder list;
	Datum datum;
	bool is_null;

	cy_list_start(&list);
	for (int i = 0; dimensions > 0 && i < lengths[0]; i++)
	{
		if (dimensions > 1)
			cy_list_append(&list, from_dimension(elements, type, lengths + 1, dimensions - 1));
		else if (array_iterate(elements, &datum, &is_null))
			cy_list_append(&list, cy_from_native(type, datum, is_null));
	}
	return cy_list_finish(&list);
}

static CyValue
from_array(Datum datum)
{
	ArrayType *array = DatumGetArrayTypeP(datum);
	CyNativeType element_type = cy_native_type(ARR_ELEMTYPE(array));

	check_stack_depth();
	return from_dimension(array_create_iterator(array, 0, NULL), &element_type, ARR_DIMS(array),
						  ARR_NDIM(array));
}

static const CyNativeType built_in_types[] = {
	{INT4OID, from_int4},
	{TEXTOID, cy_from_text},
	{INT8OID, from_int8},
	{UNKNOWNOID, from_cstring},
	{BOOLOID, from_bool},
	{INT2OID, from_int2},
	{OIDOID, from_oid},
	{FLOAT4OID, from_float4},
	{FLOAT8OID, from_float8},
	{NUMERICOID, from_numeric},
	{VARCHAROID, cy_from_text},
	{BPCHAROID, from_bpchar},
	{NAMEOID, from_cstring},
	{UUIDOID, from_uuid},
	{BYTEAOID, from_bytea},
	{JSONOID, from_json},
	{JSONBOID, from_jsonb},
	{DATEOID, cy_from_date},
	{TIMEOID, cy_from_time},
	{TIMETZOID, cy_from_timetz},
	{TIMESTAMPOID, cy_from_timestamp},
	{TIMESTAMPTZOID, cy_from_timestamptz},
	{INTERVALOID, cy_from_interval},
	{POINTOID, cy_from_point},
};

/* Whether a type prints the same under all settings, as an IMMUTABLE conversion needs. */
static bool
has_fixed_text(Oid type)
{
	Oid output;
	bool is_varlena;

	/* These output functions are marked immutable, but read extra_float_digits. */
	if (TypeCategory(type) == TYPCATEGORY_GEOMETRIC)
		return false;
	getTypeOutputInfo(type, &output, &is_varlena);
	return type_is_enum(type) || func_volatile(output) == PROVOLATILE_IMMUTABLE;
}

CyNativeType
cy_native_type(Oid type)
{
	/* No domain is built in with a fixed OID, and the planner asks this often. */
	Oid base = type < FirstGenbkiObjectId || cy_is_own_type(type) ? type : getBaseType(type);

	for (Size i = 0; i < lengthof(built_in_types); i++)
	{
		if (built_in_types[i].type == base)
			return built_in_types[i];
	}
	if (cy_is_own_type(base))
		return (CyNativeType){base, from_own_type};
	if (type_is_array(base))
		return (CyNativeType){base, from_array};
	if (type_is_rowtype(base))
		return (CyNativeType){base, cy_from_row};

	if (!has_fixed_text(base))
		ereport(ERROR, (errcode(ERRCODE_DATATYPE_MISMATCH),
						errmsg("type %s has no Cypher equivalent", format_type_be(type)),
						errhint("Cast the value to text.")));
	return (CyNativeType){base, NULL};
}

CyValue
cy_from_native(const CyNativeType *type, Datum datum, bool is_null)
{
	Oid output;
	bool is_varlena;

	if (is_null)
		return cy_null();
	if (type->convert)
		return type->convert(datum);
	getTypeOutputInfo(type->type, &output, &is_varlena);
	return from_cstring(CStringGetDatum(OidOutputFunctionCall(output, datum)));
}

/*
 * datum.c
 *		What the input and receive functions of all four types share, and text.
 */
#include "postgres.h"

#include "libpq/pqformat.h"
#include "utils/builtins.h"
#if PG_VERSION_NUM >= 160000
#include "nodes/miscnodes.h"
#endif

#include "pg/datum.h"
#include "semantics/validate.h"
#include "value/errors.h"
#include "value/utf8.h"

CyValue
cy_from_text(Datum datum)
{
	struct varlena *string = cy_detoast(datum);

	return cy_string_from_server(VARDATA_ANY(string), VARSIZE_ANY_EXHDR(string));
}

Datum
cy_to_text(CyValue string)
{
	int size;
	const char *bytes = cy_string_to_server(string, &size);

	return PointerGetDatum(cstring_to_text_with_len(bytes, size));
}

static Datum
read_input(const char *input, CyValue (*reader)(CyValue source))
{
	CyValue value = reader(cy_string_from_server(input, strlen(input)));

	if (cy_is_null(value))
		ereport(ERROR,
				(errcode(ERRCODE_INVALID_TEXT_REPRESENTATION),
				 errmsg("invalid input syntax for type cypher: null is not a value"),
				 errdetail("Cypher's null is SQL's NULL."),
				 errhint("Write NULL without quotes, or load with COPY ... (NULL 'null').")));
	return cy_to_datum(value);
}

ErrorData *
cy_catch_bad_value(MemoryContext context)
{
	int category = ERRCODE_TO_CATEGORY(geterrcode());
	ErrorData *error;

	if (category != ERRCODE_DATA_EXCEPTION && category != ERRCODE_PROGRAM_LIMIT_EXCEEDED &&
		category != ERRCODE_SYNTAX_ERROR_OR_ACCESS_RULE_VIOLATION)
		PG_RE_THROW();
	MemoryContextSwitchTo(context);
	error = CopyErrorData();
	FlushErrorState();
	return error;
}

#if PG_VERSION_NUM >= 160000
static pg_noinline Datum
read_input_softly(FunctionCallInfo fcinfo, CyValue (*reader)(CyValue source))
{
	MemoryContext context = CurrentMemoryContext;
	volatile Datum result = (Datum) 0;

	PG_TRY();
	{
		result = read_input(PG_GETARG_CSTRING(0), reader);
	}
	PG_CATCH();
	{
		ErrorData *error = cy_catch_bad_value(context);

		errsave(fcinfo->context, (errcode(error->sqlerrcode), errmsg_internal("%s", error->message),
								  error->detail ? errdetail_internal("%s", error->detail) : 0,
								  error->hint ? errhint("%s", error->hint) : 0));
	}
	PG_END_TRY();
	return result;
}
#endif

Datum
cy_input(FunctionCallInfo fcinfo, CyValue (*reader)(CyValue source))
{
#if PG_VERSION_NUM >= 160000
	if (fcinfo->context && IsA(fcinfo->context, ErrorSaveContext))
		return read_input_softly(fcinfo, reader);
#endif
	return read_input(PG_GETARG_CSTRING(0), reader);
}

Datum
cy_receive(FunctionCallInfo fcinfo, CyKinds kinds)
{
	StringInfo message = (StringInfo) PG_GETARG_POINTER(0);
	int version = pq_getmsgbyte(message);
	int size = message->len - message->cursor;
	const char *stored = pq_getmsgbytes(message, size);
	CyValue value;

	if (version != CY_WIRE_VERSION)
		ereport(ERROR, (errcode(ERRCODE_INVALID_BINARY_REPRESENTATION),
						errmsg("unsupported cypher binary format version %d", version)));
	if (!cy_is_valid_encoding(stored, size))
		ereport(ERROR, (errcode(ERRCODE_INVALID_BINARY_REPRESENTATION),
						errmsg("malformed cypher value in binary input")));

	value = cy_decode(stored, size);
	if (!cy_is(value, kinds))
		ereport(ERROR, (errcode(ERRCODE_INVALID_BINARY_REPRESENTATION),
						errmsg("binary input must be %s, not %s", cy_describe_kinds(kinds),
							   cy_describe_kinds(CY_KIND_BIT(value.kind)))));
	return cy_to_datum(value);
}

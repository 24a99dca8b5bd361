/*
 * io.c
 *		The text, binary and JSON forms of the type cypher.
 */
#include "postgres.h"

#include "libpq/pqformat.h"
#include "utils/builtins.h"

#include "pg/datum.h"
#include "syntax/literal.h"
#include "syntax/printer.h"

static StringInfoData
print_argument(FunctionCallInfo fcinfo, CyPrinter print)
{
	StringInfoData text;

	initStringInfo(&text);
	print(&text, cy_arg(fcinfo, 0));
	return text;
}

CY_SQL_FUNCTION(cypher_in)
{
	return cy_input(fcinfo, cy_parse_literal);
}

CY_SQL_FUNCTION(cypher_out)
{
	PG_RETURN_CSTRING(print_argument(fcinfo, cy_print).data);
}

CY_SQL_FUNCTION(cypher_recv)
{
	return cy_receive(fcinfo, K_ANY);
}

CY_SQL_FUNCTION(cypher_send)
{
	struct varlena *stored = cy_detoast(PG_GETARG_DATUM(0));
	StringInfoData message;

	pq_begintypsend(&message);
	pq_sendbyte(&message, CY_WIRE_VERSION);
	pq_sendbytes(&message, VARDATA_ANY(stored), VARSIZE_ANY_EXHDR(stored));
	PG_RETURN_BYTEA_P(pq_endtypsend(&message));
}

/* The cast from text, which unlike type input can give NULL. */
CY_SQL_FUNCTION(cypher_parse)
{
	return cy_return(fcinfo, cy_parse_literal(cy_from_text(PG_GETARG_DATUM(0))));
}

CY_SQL_FUNCTION(cypher_to_json)
{
	StringInfoData json = print_argument(fcinfo, cy_print_json);

	PG_RETURN_TEXT_P(cstring_to_text_with_len(json.data, json.len));
}

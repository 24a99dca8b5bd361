/*
 * number.c
 *		apoc.number.
 */
#include "postgres.h"

#include "functions/apoc_patterns/decimal_format.h"
#include "functions/function.h"

static const CyDecimalFormat *
format_argument(const CyCall *call)
{
	CyValue none = cy_cstring("");

	return cy_decimal_format(cy_is_null(call->args[1]) ? none : call->args[1],
							 cy_is_null(call->args[2]) ? none : call->args[2]);
}

CY_FUNCTION(cy_fn_apoc_number_format)
{
	const CyDecimalFormat *format = cy_is(call->args[0], K_NUMBER) ? format_argument(call) : NULL;

	return format == NULL ? cy_null() : cy_decimal_print(format, call->args[0]);
}

/* The variant is the kind to return.  A float too large for an integer gives the nearest. */
CY_FUNCTION(cy_fn_apoc_number_parse)
{
	const CyDecimalFormat *format = format_argument(call);
	CyValue number = format == NULL ? cy_null() : cy_decimal_read(format, call->args[0]);

	if (cy_is_null(number) || number.kind == call->function->variant)
		return number;
	if (number.kind == CY_INTEGER)
		return cy_float(cy_as_double(number));
	if (!FLOAT8_FITS_IN_INT64(number.real))
		return cy_integer(isnan(number.real) ? 0 : number.real < 0 ? PG_INT64_MIN : PG_INT64_MAX);
	return cy_integer((int64) number.real);
}

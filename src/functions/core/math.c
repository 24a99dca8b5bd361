/*
 * math.c
 *		The mathematical functions.  Outside its domain each gives NaN or an infinity, not an error.
 */
#include "postgres.h"

#include "common/pg_prng.h"

#include "functions/function.h"
#include "value/errors.h"

/* Defines cy_fn_<name> by a formula in x. */
#define FLOAT_FUNCTION(name, formula)                                                              \
	CY_FUNCTION(cy_fn_##name)                                                                      \
	{                                                                                              \
		double x = cy_as_double(call->args[0]);                                                    \
                                                                                                   \
		return cy_float(formula);                                                                  \
	}

/* Past this the hyperbolic tangent is 1 to the last bit, and further on sinh and cosh overflow. */
#define TANH_SATURATES 20

/* clang-format off */
FLOAT_FUNCTION(ceil, ceil(x))
FLOAT_FUNCTION(floor, floor(x))
FLOAT_FUNCTION(sqrt, sqrt(x))
FLOAT_FUNCTION(exp, exp(x))
FLOAT_FUNCTION(log, log(x))
FLOAT_FUNCTION(log10, log10(x))
FLOAT_FUNCTION(sin, sin(x))
FLOAT_FUNCTION(cos, cos(x))
FLOAT_FUNCTION(tan, tan(x))
FLOAT_FUNCTION(cot, 1 / tan(x))
FLOAT_FUNCTION(haversin, (1 - cos(x)) / 2)
FLOAT_FUNCTION(asin, asin(x))
FLOAT_FUNCTION(acos, acos(x))
FLOAT_FUNCTION(atan, atan(x))
FLOAT_FUNCTION(atan2, atan2(x, cy_as_double(call->args[1])))
FLOAT_FUNCTION(sinh, sinh(x))
FLOAT_FUNCTION(cosh, cosh(x))
FLOAT_FUNCTION(tanh, tanh(x))
FLOAT_FUNCTION(coth, x == 0 ? NAN : fabs(x) > TANH_SATURATES ? copysign(1, x) : cosh(x) / sinh(x))
FLOAT_FUNCTION(degrees, x * (180 / M_PI))
FLOAT_FUNCTION(radians, x * (M_PI / 180))
/* clang-format on */

CY_FUNCTION(cy_fn_abs)
{
	CyValue number = call->args[0];

	if (number.kind == CY_FLOAT)
		return cy_float(fabs(number.real));
	if (number.integer == PG_INT64_MIN)
		cy_error_integer_range();
	return cy_integer(number.integer < 0 ? -number.integer : number.integer);
}

CY_FUNCTION(cy_fn_sign)
{
	double x = cy_as_double(call->args[0]);

	return cy_integer(CY_COMPARE(x, 0));
}

CY_FUNCTION(cy_fn_is_nan)
{
	return cy_boolean(cy_is_nan(call->args[0]));
}

CY_FUNCTION(cy_fn_e)
{
	return cy_float(M_E);
}

CY_FUNCTION(cy_fn_pi)
{
	return cy_float(M_PI);
}

CY_FUNCTION(cy_fn_rand)
{
	return cy_float(pg_prng_double(&pg_global_prng_state));
}

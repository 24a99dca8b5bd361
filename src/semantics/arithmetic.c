/*
 * arithmetic.c
 *		+ - * / % ^ and ||.
 */
#include "postgres.h"

#include "common/int.h"

#include "semantics/arithmetic.h"
#include "semantics/strings.h"
#include "temporal/temporal.h"
#include "value/builder.h"
#include "value/errors.h"

static inline bool
both(CyValue a, CyValue b, CyKinds kinds)
{
	return cy_is(a, kinds) && cy_is(b, kinds);
}

/* The answer for operands that no rule takes. */
static CyValue
null_or_error(const char *symbol, CyValue a, CyValue b)
{
	if (!cy_is_null(a) && !cy_is_null(b))
		cy_error_operands(symbol, a.kind, b.kind);
	return cy_null();
}

static inline CyValue
checked(bool (*overflows)(int64 a, int64 b, int64 *result), CyValue a, CyValue b)
{
	int64 result;

	if (overflows(a.integer, b.integer, &result))
		cy_error_integer_range();
	return cy_integer(result);
}

static CyValue
join_strings(CyValue a, CyValue b)
{
	Size size = (Size) a.size + b.size;
	char *body;

	cy_check_size(size);
	body = palloc(size);
	memcpy(body, a.body, a.size);
	memcpy(body + a.size, b.body, b.size);
	return cy_string(body, size);
}

void
cy_add_to_list(CyListBuilder *list, CyValue operand)
{
	if (operand.kind == CY_LIST)
		cy_list_append_range(list, operand, 0, cy_count(operand));
	else
		cy_list_append(list, operand);
}

static CyValue
join_lists(CyValue a, CyValue b)
{
	CyListBuilder result;

	cy_list_start(&result);
	cy_add_to_list(&result, a);
	cy_add_to_list(&result, b);
	return cy_list_finish(&result);
}

CyValue
cy_add(CyValue a, CyValue b)
{
	if (both(a, b, K_INTEGER))
		return checked(pg_add_s64_overflow, a, b);
	if (both(a, b, K_NUMBER))
		return cy_float(cy_as_double(a) + cy_as_double(b));
	if ((a.kind == CY_LIST || b.kind == CY_LIST) && both(a, b, K_ANY))
		return join_lists(a, b);
	if ((a.kind == CY_STRING || b.kind == CY_STRING) && both(a, b, K_SCALAR))
		return join_strings(cy_scalar_to_string(a), cy_scalar_to_string(b));
	if (cy_is(a, K_INSTANT | K_DURATION) && b.kind == CY_DURATION)
		return cy_temporal_add(a, b);
	if (a.kind == CY_DURATION && cy_is(b, K_INSTANT))
		return cy_temporal_add(b, a);
	return null_or_error("+", a, b);
}

CyValue
cy_subtract(CyValue a, CyValue b)
{
	if (both(a, b, K_INTEGER))
		return checked(pg_sub_s64_overflow, a, b);
	if (both(a, b, K_NUMBER))
		return cy_float(cy_as_double(a) - cy_as_double(b));
	if (cy_is(a, K_INSTANT | K_DURATION) && b.kind == CY_DURATION)
		return cy_temporal_subtract(a, b);
	if (both(a, b, K_INSTANT))
		ereport(ERROR, (errcode(ERRCODE_DATATYPE_MISMATCH),
						errmsg("operator - does not take a %s and a %s", cy_kind_name(a.kind),
							   cy_kind_name(b.kind)),
						errhint("Use duration.between, which in SQL is cypher.duration_between.")));
	return null_or_error("-", a, b);
}

CyValue
cy_multiply(CyValue a, CyValue b)
{
	if (both(a, b, K_INTEGER))
		return checked(pg_mul_s64_overflow, a, b);
	if (both(a, b, K_NUMBER))
		return cy_float(cy_as_double(a) * cy_as_double(b));
	if (a.kind == CY_DURATION && cy_is(b, K_NUMBER))
		return cy_duration_multiply(a, b);
	if (cy_is(a, K_NUMBER) && b.kind == CY_DURATION)
		return cy_duration_multiply(b, a);
	return null_or_error("*", a, b);
}

CyValue
cy_divide(CyValue a, CyValue b)
{
	if (both(a, b, K_INTEGER))
	{
		if (b.integer == 0)
			cy_error_division_by_zero();
		return b.integer == -1 ? cy_negate(a) : cy_integer(a.integer / b.integer);
	}
	if (both(a, b, K_NUMBER))
		return cy_float(cy_as_double(a) / cy_as_double(b));
	if (a.kind == CY_DURATION && cy_is(b, K_NUMBER))
		return cy_duration_divide(a, b);
	return null_or_error("/", a, b);
}

CyValue
cy_modulo(CyValue a, CyValue b)
{
	if (both(a, b, K_INTEGER))
	{
		if (b.integer == 0)
			cy_error_division_by_zero();
		/* The smallest integer % -1 traps on x86. */
		return cy_integer(b.integer == -1 ? 0 : a.integer % b.integer);
	}
	if (both(a, b, K_NUMBER))
		return cy_float(fmod(cy_as_double(a), cy_as_double(b)));
	return null_or_error("%", a, b);
}

CyValue
cy_power(CyValue a, CyValue b)
{
	if (!both(a, b, K_NUMBER))
		return null_or_error("^", a, b);

	/* C gives 1 for these, and Java NaN. */
	if (fabs(cy_as_double(a)) == 1 && !isfinite(cy_as_double(b)))
		return cy_float(NAN);
	return cy_float(pow(cy_as_double(a), cy_as_double(b)));
}

CyValue
cy_concatenate(CyValue a, CyValue b)
{
	if (both(a, b, K_STRING) || both(a, b, K_LIST))
		return cy_add(a, b);
	return null_or_error("||", a, b);
}

CyValue
cy_negate(CyValue a)
{
	cy_expect(a, K_NUMBER | K_NULL, "the operand of unary -");
	/* As in Neo4j, so 0.0 keeps its sign. */
	return cy_subtract(cy_integer(0), a);
}

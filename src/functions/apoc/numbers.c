/*
 * numbers.c
 *		apoc.math, apoc.bitwise, and apoc.coll's sums.
 */
#include "postgres.h"

#include "common/int.h"
#include "miscadmin.h"

#include "functions/apoc/numbers.h"
#include "functions/apoc/support.h"
#include "functions/core/number_text.h"
#include "value/errors.h"
#include "value/names.h"
#include "value/utf8.h"

typedef enum BitOperator
{
	BIT_AND,
	BIT_OR,
	BIT_XOR,
	BIT_NOT,
	BIT_LEFT,
	BIT_RIGHT,
	BIT_RIGHT_UNSIGNED,
	BIT_OPERATORS
} BitOperator;

/* Each operator's symbol, and then each one's name. */
static const char *const bit_operators[2 * BIT_OPERATORS] = {
	"&",   "|",	 "^",	"~",   "<<",		 ">>",			">>>",
	"and", "or", "xor", "not", "left shift", "right shift", "right shift unsigned"};

/* Takes the call's list, and tells whether it has numbers and no null. */
static bool
take_numbers(const CyCall *call, CyItems *numbers)
{
	*numbers = cy_elements_of_kinds(call, call->args[0], K_NUMBER);
	return numbers->count > 0 && !cy_has_null_value(call->args[0]);
}

/* The sum of the distances from a centre, or of their squares. */
static double
sum_around(const CyItems *numbers, double centre, bool squared)
{
	double sum = 0;

	for (uint32 i = 0; i < numbers->count; i++)
	{
		double distance = cy_as_double(cy_element(numbers, i)) - centre;

		CHECK_FOR_INTERRUPTS();
		sum += squared ? distance * distance : distance;
	}
	return sum;
}

static CyValue
integer_if_whole(double x)
{
	int64 whole = cy_truncate_float(x);

	return (double) whole == x ? cy_integer(whole) : cy_float(x);
}

/* The variant is whether to divide by the count. */
CY_FUNCTION(cy_apoc_sum)
{
	CyItems numbers;

	if (!take_numbers(call, &numbers))
		return cy_null();
	return cy_float(sum_around(&numbers, 0, false) / (call->function->variant ? numbers.count : 1));
}

CY_FUNCTION(cy_apoc_sum_longs)
{
	CyItems numbers;
	int64 sum = 0;

	if (!take_numbers(call, &numbers) && numbers.count > 0)
		return cy_null();
	for (uint32 i = 0; i < numbers.count; i++)
	{
		CyValue number = cy_element(&numbers, i);
		int64 term = number.kind == CY_FLOAT ? cy_truncate_float(number.real) : number.integer;

		CHECK_FOR_INTERRUPTS();
		if (pg_add_s64_overflow(sum, term, &sum))
			cy_error_integer_range();
	}
	return cy_integer(sum);
}

CY_FUNCTION(cy_apoc_running_total)
{
	CyItems numbers;
	CyListBuilder result;
	double total = 0;

	if (!take_numbers(call, &numbers))
		return cy_null();
	cy_list_start(&result);
	for (uint32 i = 0; i < numbers.count; i++)
		cy_list_append(&result, integer_if_whole(total += cy_as_double(cy_element(&numbers, i))));
	return cy_list_finish(&result);
}

/*
 * By the corrected two-pass method, not by the aggregate's running one: the last bit decides
 * whether the answer is an integer.
 */
CY_FUNCTION(cy_apoc_stdev)
{
	CyItems numbers;
	double count;
	double mean;
	double drift;

	if (!take_numbers(call, &numbers))
		return cy_null();
	if (numbers.count == 1)
		return cy_integer(0);
	count = numbers.count;
	mean = sum_around(&numbers, 0, false) / count;
	mean += sum_around(&numbers, mean, false) / count;
	drift = sum_around(&numbers, mean, false);
	return integer_if_whole(sqrt((sum_around(&numbers, mean, true) - drift * drift / count) /
								 (count - call->args[1].boolean)));
}

/* From exp() as in APOC, so that tanh(1000) is NaN there and here. */
CY_FUNCTION(cy_apoc_curve)
{
	double x = cy_as_double(call->args[0]);
	double up = exp(x);
	double down = exp(-x);
	double sigmoid = 1 / (1 + down);
	double sine = (up - down) / 2;
	double cosine = (up + down) / 2;
	bool is_pole = x == 0 && !signbit(x);

	switch ((CyCurve) call->function->variant)
	{
		case CY_SIGMOID:
			return cy_float(sigmoid);
		case CY_SIGMOID_PRIME:
			return cy_float(sigmoid * (1 - sigmoid));
		case CY_SINH:
			return cy_float(sine);
		case CY_COSH:
			return cy_float(cosine);
		case CY_TANH:
			return cy_float(sine / cosine);
		case CY_COTH:
			return is_pole ? cy_null() : cy_float(cosine / sine);
		case CY_SECH:
			return cy_float(1 / cosine);
		case CY_CSCH:
			return is_pole ? cy_null() : cy_float(1 / sine);
	}
	pg_unreachable();
}

/* The variant is the width in bits, negated for the least integer. */
CY_FUNCTION(cy_apoc_integer_limit)
{
	int64 greatest = PG_INT64_MAX >> (64 - abs(call->function->variant));

	return cy_integer(call->function->variant > 0 ? greatest : -greatest - 1);
}

/* The variant is 1 for the greatest float, and 0 for the least above zero. */
CY_FUNCTION(cy_apoc_float_limit)
{
	return cy_float(call->function->variant ? nextafter(INFINITY, 0) : nextafter(0, 1));
}

/* As in Java, a shift takes its distance modulo 64. */
CY_FUNCTION(cy_apoc_bitwise)
{
	int spelling = cy_name_index(call->args[1], bit_operators, lengthof(bit_operators));
	int64 a = call->args[0].integer;
	int64 b = call->args[2].integer;

	if (call->args[1].size == 0 || (cy_is_null(call->args[2]) && spelling != BIT_NOT))
		return cy_null();
	if (spelling < 0)
		cy_refuse_argument(call, psprintf("operator \"%s\"", cy_string_for_message(call->args[1])),
						   "The operators are &, |, ^, ~, <<, >> and >>>.");

	switch (spelling % BIT_OPERATORS)
	{
		case BIT_AND:
			return cy_integer(a & b);
		case BIT_OR:
			return cy_integer(a | b);
		case BIT_XOR:
			return cy_integer(a ^ b);
		case BIT_NOT:
			return cy_integer(~a);
		case BIT_LEFT:
			return cy_integer((int64) ((uint64) a << (b & 63)));
		case BIT_RIGHT:
			return cy_integer(a >> (b & 63));
		default:
			return cy_integer((int64) ((uint64) a >> (b & 63)));
	}
}

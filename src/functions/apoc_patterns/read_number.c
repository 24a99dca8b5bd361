/*
 * read_number.c
 *		Reading a number by a DecimalFormat pattern.
 */
#include "postgres.h"

#include <unicode/uchar.h>

#include "common/int.h"
#include "miscadmin.h"

#include "functions/apoc_patterns/decimal_format.h"
#include "patterns/text.h"
#include "value/utf8.h"

/* Past this, any number that a string can hold is zero or infinite. */
#define MAX_EXPONENT 999999999

/* Takes a digit of any script, or returns -1. */
static int
take_digit(CyCursor *cursor)
{
	const char *next = cursor->next;
	int digit = next < cursor->end ? u_charDigitValue((UChar32) cy_utf8_next(&next)) : -1;

	CHECK_FOR_INTERRUPTS();
	if (digit >= 0)
		cursor->next = next;
	return digit;
}

static int64
read_exponent(CyCursor *cursor, const CyDecimalFormat *format)
{
	CyCursor ahead = *cursor;
	int64 exponent = 0;
	bool is_negative;
	int digit;

	if (!cy_cursor_accept_text(&ahead, format->exponent))
		return 0;
	is_negative = cy_cursor_accept_text(&ahead, format->minus);
	while ((digit = take_digit(&ahead)) >= 0)
	{
		exponent = Min(exponent * 10 + digit, MAX_EXPONENT);
		*cursor = ahead;
	}
	return is_negative ? -exponent : exponent;
}

/*
 * Reads digits, and the power of ten to multiply them by.  Unlike ICU, Java takes separators
 * anywhere before the point, and no blanks or plus signs.
 */
static bool
read_digits(CyCursor *cursor, const CyDecimalFormat *format, StringInfo digits, int64 *exponent)
{
	CyCursor ahead = *cursor;
	bool has_point = false;

	*exponent = 0;
	for (;;)
	{
		int digit = take_digit(&ahead);

		if (digit >= 0)
		{
			appendStringInfoCharMacro(digits, (char) ('0' + digit));
			*exponent -= has_point;
			*cursor = ahead;
		}
		else if (!has_point && cy_cursor_accept_text(&ahead, format->point))
		{
			has_point = true;
			*cursor = ahead;
		}
		else if (has_point || !format->has_grouping ||
				 !cy_cursor_accept_text(&ahead, format->group_separator))
			break;
	}
	*exponent += read_exponent(cursor, format);
	return digits->len > 0;
}

/* An integer if the digits are one that fits, else a float. */
static CyValue
number_of(const StringInfoData *digits, int64 exponent, bool is_negative)
{
	int64 integer = 0;
	bool fits = exponent <= 20;

	for (int i = 0; fits && i < digits->len + Max(exponent, 0); i++)
	{
		int digit = i < digits->len ? digits->data[i] - '0' : 0;

		if (i >= digits->len + exponent)
			fits = digit == 0;
		else
			fits = !pg_mul_s64_overflow(integer, 10, &integer) &&
				   !pg_add_s64_overflow(integer, is_negative ? -digit : digit, &integer);
	}
	if (fits && !(is_negative && integer == 0))
		return cy_integer(integer);
	return cy_float(strtod(
		psprintf("%s%sE" INT64_FORMAT, is_negative ? "-" : "", digits->data, exponent), NULL));
}

/* Of two affixes that are both there, the longer counts.  Clears the flag of the other. */
static void
read_affix(CyCursor *cursor, CyValue positive, CyValue negative, bool *may_be)
{
	CyCursor after[2] = {*cursor, *cursor};

	may_be[0] = may_be[0] && cy_cursor_accept_text(&after[0], positive);
	may_be[1] = may_be[1] && cy_cursor_accept_text(&after[1], negative);
	if (may_be[0] && may_be[1] && positive.size != negative.size)
		may_be[positive.size > negative.size] = false;
	*cursor = after[may_be[1]];
}

CyValue
cy_decimal_read(const CyDecimalFormat *format, CyValue text)
{
	CyCursor cursor = cy_cursor(text);
	bool may_be[2] = {true, true}; /* positive, negative */
	int64 multiplier = cy_decimal_multiplier(format);
	StringInfoData digits;
	int64 exponent = 0;
	bool is_infinite;
	CyValue number;

	if (cy_cursor_accept_text(&cursor, format->nan))
		return cy_float(NAN);

	initStringInfo(&digits);
	read_affix(&cursor, format->positive.prefix, format->negative.prefix, may_be);
	is_infinite = cy_cursor_accept_text(&cursor, format->infinity);
	if (!is_infinite && !read_digits(&cursor, format, &digits, &exponent))
		return cy_null();
	read_affix(&cursor, format->positive.suffix, format->negative.suffix, may_be);
	if (may_be[0] == may_be[1])
		return cy_null();
	if (is_infinite)
		return cy_float(may_be[1] ? -INFINITY : INFINITY);

	number = number_of(&digits, exponent, may_be[1]);
	if (number.kind == CY_INTEGER && number.integer % multiplier == 0)
		return cy_integer(number.integer / multiplier);
	return cy_float(cy_as_double(number) / (double) multiplier);
}

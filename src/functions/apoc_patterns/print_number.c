/*
 * print_number.c
 *		Writing a number by a DecimalFormat pattern.
 */
#include "postgres.h"

#include "utils/builtins.h"

#include "functions/apoc_patterns/decimal_format.h"
#include "patterns/icu.h"
#include "temporal/calendar.h"
#include "value/float_text.h"
#include "value/text_builder.h"
#include "value/utf8.h"

/* For the largest float with a separator after each digit, and the longest fraction. */
#define MAX_TEXT_LENGTH 4096

/* Enough to tell whether a float is its shortest digits exactly. */
#define MANY_DIGITS 60

/* A float's shortest digits can be a tie where the float itself, which Java rounds, is none. */
static UNumberFormatRoundingMode
rounding_of(double size, CyDecimal shortest)
{
	char exact[MANY_DIGITS + 16];

	snprintf(exact, sizeof(exact), "%.*e", MANY_DIGITS, size);
	exact[1] = exact[0];
	if (exact[shortest.count] != '5')
		return UNUM_ROUND_HALFDOWN;
	return exact[shortest.count + 1 + strspn(exact + shortest.count + 1, "0")] == 'e'
			   ? UNUM_ROUND_HALFEVEN
			   : UNUM_ROUND_HALFUP;
}

static void
drop_trailing_zeros(CyDecimal *decimal)
{
	while (decimal->count > 0 && decimal->digits[decimal->count - 1] == '0')
		decimal->count--;
}

/* The digits of a finite number's size, of which zero has none. */
static CyDecimal
decimal_of(CyValue number, int scale)
{
	CyDecimal decimal = {0};

	if (number.kind == CY_FLOAT)
		return number.real == 0 ? decimal : cy_shortest_decimal(number.real);

	decimal.count = pg_ulltoa_n(
		number.integer < 0 ? -(uint64) number.integer : (uint64) number.integer, decimal.digits);
	decimal.exponent = decimal.count - 1 + scale;
	drop_trailing_zeros(&decimal);
	return decimal;
}

static void
append_plain(StringInfo out, const CyDecimalFormat *format, CyDecimal decimal,
			 UNumberFormatRoundingMode rounding)
{
	int fraction_digits = decimal.count - decimal.exponent - 1;
	char *source = psprintf("0%.*sE%d", decimal.count, decimal.digits, -fraction_digits);
	UErrorCode status = U_ZERO_ERROR;
	UChar text[MAX_TEXT_LENGTH];
	int32 length;

	/* Only a tie needs the mode, and setting it makes ICU build its formatter again. */
	if (fraction_digits == unum_getAttribute(format->digits, UNUM_MAX_FRACTION_DIGITS) + 1 &&
		decimal.digits[decimal.count - 1] == '5' &&
		unum_getAttribute(format->digits, UNUM_ROUNDING_MODE) != (int32) rounding)
		unum_setAttribute(format->digits, UNUM_ROUNDING_MODE, rounding);
	length = unum_formatDecimal(format->digits, source, -1, text, lengthof(text), NULL, &status);
	cy_check_icu(status);
	cy_append_from_icu(out, text, length);
}

static CyDecimal
round_to(CyDecimal decimal, int count, UNumberFormatRoundingMode rounding)
{
	bool goes_up;

	if (decimal.count <= count)
		return decimal;
	if (decimal.digits[count] != '5' || decimal.count > count + 1)
		goes_up = decimal.digits[count] >= '5';
	else
		goes_up = rounding == UNUM_ROUND_HALFUP ||
				  (rounding == UNUM_ROUND_HALFEVEN && (decimal.digits[count - 1] - '0') % 2 == 1);

	decimal.count = count;
	while (goes_up && decimal.count > 0 && decimal.digits[decimal.count - 1] == '9')
		decimal.count--;
	if (decimal.count == 0)
		return (CyDecimal){"1", 1, decimal.exponent + 1};
	if (goes_up)
		decimal.digits[decimal.count - 1]++;
	drop_trailing_zeros(&decimal);
	return decimal;
}

static void
append_digit(StringInfo out, const CyDecimalFormat *format, char digit)
{
	cy_utf8_append(out, utf8_to_unicode((const unsigned char *) format->zero.body) + (digit - '0'));
}

/* If the whole part has optional digits, the exponent is a multiple of its width, as in ##0E0. */
static void
append_scientific(StringInfo out, const CyDecimalFormat *format, CyDecimal decimal,
				  UNumberFormatRoundingMode rounding)
{
	const CyScientificForm *form = &format->scientific;
	int whole = form->fewest_whole;
	int exponent;
	int total;

	decimal = round_to(decimal, form->most_whole + form->most_fraction, rounding);
	if (form->most_whole > Max(form->fewest_whole, 1))
		whole = decimal.count == 0 ? 1 : 1 + (int) cy_floor_mod(decimal.exponent, form->most_whole);
	exponent = decimal.count == 0 ? 0 : decimal.exponent + 1 - whole;
	total = Max(Max(decimal.count, whole), form->fewest_whole + form->fewest_fraction);

	for (int i = 0; i < total; i++)
	{
		if (i == whole)
			cy_text_append(out, format->point);
		append_digit(out, format, (char) (i < decimal.count ? decimal.digits[i] : '0'));
	}
	if (form->ends_in_point && total == whole)
		cy_text_append(out, format->point);
	cy_text_append(out, format->exponent);
	if (exponent < 0)
		cy_text_append(out, format->minus);
	for (const char *digit = psprintf("%0*d", form->exponent_digits, abs(exponent)); *digit;
		 digit++)
		append_digit(out, format, *digit);
}

static void
append_digits(StringInfo out, const CyDecimalFormat *format, CyValue number)
{
	CyDecimal decimal = decimal_of(number, format->scale);
	UNumberFormatRoundingMode rounding = UNUM_ROUND_HALFEVEN;

	if (number.kind == CY_FLOAT && decimal.count > 0 && decimal.digits[decimal.count - 1] == '5')
		rounding = rounding_of(fabs(number.real), decimal);
	if (format->scientific.exponent_digits > 0)
		append_scientific(out, format, decimal, rounding);
	else
		append_plain(out, format, decimal, rounding);
}

CyValue
cy_decimal_print(const CyDecimalFormat *format, CyValue number)
{
	const CyAffixes *affixes;
	StringInfoData out;

	if (cy_is_nan(number))
		return cy_copy(format->nan);
	if (number.kind == CY_FLOAT)
		number.real *= cy_decimal_multiplier(format);
	affixes = signbit(cy_as_double(number)) ? &format->negative : &format->positive;

	initStringInfo(&out);
	cy_text_append(&out, affixes->prefix);
	if (isinf(cy_as_double(number)))
		cy_text_append(&out, format->infinity);
	else
		append_digits(&out, format, number);
	cy_text_append(&out, affixes->suffix);
	return cy_text_finish(&out);
}

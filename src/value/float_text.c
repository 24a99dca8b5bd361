/*
 * float_text.c
 *		A float's text, as Java prints it.
 */
#include "postgres.h"

#include <float.h>
#include <math.h>

#include "common/shortest_dec.h"

#include "value/float_text.h"

/* Plain notation holds from 10^-3 up to 10^7. */
#define LOWEST_PLAIN_EXPONENT (-3)
#define HIGHEST_PLAIN_EXPONENT 6

/* Takes the significant digits of an unsigned decimal, plain or with an exponent. */
static CyDecimal
read_decimal(const char *text)
{
	CyDecimal decimal = {.exponent = (int) strcspn(text, ".e") - 1};

	for (; *text != '\0' && *text != 'e'; text++)
	{
		if (*text == '0' && decimal.count == 0)
			decimal.exponent--;
		else if (*text != '.')
			decimal.digits[decimal.count++] = *text;
	}
	if (*text == 'e')
		decimal.exponent += (int) strtol(text + 1, NULL, 10);
	while (decimal.count > 1 && decimal.digits[decimal.count - 1] == '0')
		decimal.digits[--decimal.count] = '\0';
	return decimal;
}

static CyDecimal
shortest_decimal(double x, bool is_single)
{
	char text[DOUBLE_SHORTEST_DECIMAL_LEN + 8];
	CyDecimal decimal;

	x = fabs(x);
	if (is_single)
		float_to_shortest_decimal_buf((float) x, text);
	else
		double_to_shortest_decimal_buf(x, text);
	decimal = read_decimal(text);

	/* Java prints two digits at least, and the closest two: 4.9E-324, not 5.0E-324. */
	if (decimal.count == 1 && x < (is_single ? FLT_MIN : DBL_MIN))
	{
		snprintf(text, sizeof(text), "%.1e", x);
		return read_decimal(text);
	}

	/*
	 * The server avoids a decimal halfway between two floats, such as 1e23, though it reads back.
	 * Only floats too large for every integer to be one have such a decimal that is shorter.
	 */
	while (x >= (is_single ? 0x1p24 : 0x1p53) && decimal.count > 1)
	{
		snprintf(text, sizeof(text), "%.*e", decimal.count - 2, x);
		if ((is_single ? strtof(text, NULL) : strtod(text, NULL)) != x)
			break;
		decimal = read_decimal(text);
	}
	return decimal;
}

CyDecimal
cy_shortest_decimal(double x)
{
	return shortest_decimal(x, false);
}

/* Appends the digits, with the point after the first "whole" of them. */
static void
append_digits(StringInfo out, const CyDecimal *decimal, int whole)
{
	for (int i = Min(whole - 1, 0); i < Max(decimal->count, whole + 1); i++)
	{
		if (i == whole)
			appendStringInfoChar(out, '.');
		appendStringInfoCharMacro(out, i >= 0 && i < decimal->count ? decimal->digits[i] : '0');
	}
}

static void
append_float(StringInfo out, double x, bool is_single, bool always_plain)
{
	CyDecimal decimal;

	if (signbit(x) && !isnan(x))
		appendStringInfoChar(out, '-');
	if (!isfinite(x) || x == 0)
	{
		appendStringInfoString(out, isnan(x) ? "NaN" : x == 0 ? "0.0" : "Infinity");
		return;
	}

	decimal = shortest_decimal(x, is_single);
	if (always_plain ||
		(decimal.exponent >= LOWEST_PLAIN_EXPONENT && decimal.exponent <= HIGHEST_PLAIN_EXPONENT))
		append_digits(out, &decimal, decimal.exponent + 1);
	else
	{
		append_digits(out, &decimal, 1);
		appendStringInfo(out, "E%d", decimal.exponent);
	}
}

void
cy_append_float(StringInfo out, double x)
{
	append_float(out, x, false, false);
}

void
cy_append_plain_float(StringInfo out, double x)
{
	append_float(out, x, false, true);
}

void
cy_append_single(StringInfo out, float x)
{
	append_float(out, x, true, false);
}

double
cy_single_as_printed(float x)
{
	char text[DOUBLE_SHORTEST_DECIMAL_LEN + 8];
	CyDecimal decimal;

	if (x == 0 || !isfinite(x))
		return x;
	decimal = shortest_decimal(x, true);
	snprintf(text, sizeof(text), "0.%se%d", decimal.digits, decimal.exponent + 1);
	return copysign(strtod(text, NULL), x);
}

float
cy_nearest_single(double x)
{
	/*
	 * Text is read as a double first.  The shortest digits of one single lie so near the middle
	 * between it and the next that the double is that middle, and would round the wrong way.
	 */
	if (fabs(x) == 7.038531e-26)
		return copysignf(7.038531e-26F, (float) x);
	return (float) x;
}

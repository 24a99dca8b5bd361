/*
 * number_text.c
 *		The strings that toInteger() and toFloat() read as numbers.
 */
#include "postgres.h"

#include <unicode/uchar.h>

#include "functions/core/number_text.h"
#include "functions/core/trim.h"
#include "syntax/number.h"
#include "value/text_builder.h"
#include "value/utf8.h"

/* An exponent this large outweighs the digits of any string. */
#define HUGE_EXPONENT 1000000000

typedef struct Reader
{
	const char *next;
	const char *end;
	bool takes_any_script; /* digits other than ASCII's */
	bool takes_underscores;
} Reader;

/* Digits with an optional point and exponent. */
typedef struct Numeral
{
	Reader digits; /* at the first */
	int64 whole_count;
	int64 fraction_count;
	int64 exponent;
	bool has_point;
	bool has_exponent;
} Numeral;

static Reader
reader_of(CyValue string)
{
	return (Reader){.next = string.body, .end = string.body + string.size};
}

/* Takes one of these characters. */
static bool
accept_any(Reader *reader, const char *characters)
{
	if (reader->next == reader->end || *reader->next == '\0' || !strchr(characters, *reader->next))
		return false;
	reader->next++;
	return true;
}

static bool
accept_word(Reader *reader, const char *word)
{
	Size length = strlen(word);

	if ((Size) (reader->end - reader->next) < length || memcmp(reader->next, word, length) != 0)
		return false;
	reader->next += length;
	return true;
}

/* Takes an optional sign, and returns whether it is a minus. */
static bool
accept_sign(Reader *reader)
{
	return accept_any(reader, "+-") && reader->next[-1] == '-';
}

/* Takes a digit and returns its value, or returns -1.  An underscore may come before it. */
static int
accept_digit(Reader *reader, int base, bool is_first)
{
	Reader ahead = *reader;
	pg_wchar code;
	int digit;

	CHECK_FOR_INTERRUPTS();
	if (reader->takes_underscores && !is_first)
		accept_any(&ahead, "_");
	if (ahead.next == ahead.end)
		return -1;

	/* Java reads digits a UTF-16 unit at a time. */
	code = cy_utf8_next(&ahead.next);
	digit = code <= (reader->takes_any_script ? 0xFFFF : 0x7F)
				? u_digit((UChar32) code, (int8) base)
				: -1;
	if (digit >= 0)
		*reader = ahead;
	return digit;
}

static int64
count_digits(Reader *reader, int base)
{
	int64 count = 0;

	while (accept_digit(reader, base, count == 0) >= 0)
		count++;
	return count;
}

static bool
read_numeral(Reader *reader, int base, Numeral *numeral)
{
	*numeral = (Numeral){.digits = *reader};
	numeral->whole_count = count_digits(reader, base);
	numeral->has_point = accept_any(reader, ".");
	if (numeral->has_point)
		numeral->fraction_count = count_digits(reader, base);

	numeral->has_exponent = accept_any(reader, base == 10 ? "eE" : "pP");
	if (numeral->has_exponent)
	{
		bool negative = accept_sign(reader);
		int digit = accept_digit(reader, 10, true);

		if (digit < 0)
			return false;
		for (; digit >= 0; digit = accept_digit(reader, 10, false))
			numeral->exponent = Min(numeral->exponent * 10 + digit, HUGE_EXPONENT);
		if (negative)
			numeral->exponent = -numeral->exponent;
	}
	return numeral->whole_count + numeral->fraction_count > 0;
}

/* The whole part of a numeral, or null if the numeral lies outside the range of integers. */
static CyValue
whole_part(const Numeral *numeral, int base, bool negative)
{
	uint64 highest = (uint64) PG_INT64_MAX + negative;
	int64 count = numeral->whole_count + numeral->fraction_count;
	int64 whole_count = numeral->whole_count + numeral->exponent;
	Reader digits = numeral->digits;
	uint64 magnitude = 0;

	for (int64 i = 0; i < count || (i < whole_count && magnitude > 0); i++)
	{
		int digit = 0;

		if (i < count)
		{
			accept_any(&digits, ".");
			digit = accept_digit(&digits, base, false);
		}
		if (i < whole_count ? magnitude > (highest - digit) / base
							: magnitude == highest && digit > 0)
			return cy_null();
		if (i < whole_count)
			magnitude = magnitude * base + digit;
	}
	return cy_integer((int64) (negative ? -magnitude : magnitude));
}

/* The float nearest to a numeral with underscores, or null if a digit is not ASCII. */
static CyValue
nearest_float(const char *start, const char *end, bool negative)
{
	char *text = cy_without_underscores(start, end);
	char *rest;
	double x = strtod(text, &rest);
	bool is_read = *rest == '\0';

	pfree(text);
	return is_read ? cy_float(negative ? -x : x) : cy_null();
}

static bool
is_any_blank(pg_wchar code)
{
	return cy_is_space_or_control(code) || u_isJavaSpaceChar((UChar32) code);
}

/* After 0x or 0o */
static CyValue
read_radix_literal(Reader reader, int base, bool negative)
{
	Numeral numeral = {.digits = reader};

	while (accept_digit(&reader, base, false) >= 0)
		numeral.whole_count++;
	if (numeral.whole_count == 0 || reader.next != reader.end)
		return cy_null();
	return whole_part(&numeral, base, negative);
}

/* The value of a Cypher literal between blanks, such as -0x1F or 1_000.5, or null. */
static CyValue
read_literal(CyValue string)
{
	Reader reader = reader_of(cy_trim_where(string, is_any_blank));
	bool negative = accept_any(&reader, "-");
	Numeral numeral;

	reader =
		reader_of(cy_trim_where(cy_string(reader.next, reader.end - reader.next), is_any_blank));
	reader.takes_underscores = true;
	reader.takes_any_script = reader.next < reader.end && !IS_HIGHBIT_SET(*reader.next);
	if (accept_word(&reader, "0x"))
		return read_radix_literal(reader, 16, negative);
	if (accept_word(&reader, "0o"))
		return read_radix_literal(reader, 8, negative);

	if (!read_numeral(&reader, 10, &numeral) || reader.next != reader.end ||
		(numeral.has_point && numeral.fraction_count == 0))
		return cy_null();
	if (numeral.has_point || numeral.has_exponent)
	{
		CyValue number = nearest_float(numeral.digits.next, reader.end, negative);

		return number.kind == CY_FLOAT && isinf(number.real) ? cy_null() : number;
	}
	if (numeral.whole_count > 1 && *numeral.digits.next == '0')
		return cy_null();
	return whole_part(&numeral, 10, negative);
}

/* Java's notation is BigDecimal's, which is exact. */
CyValue
cy_integer_from_text(CyValue string, bool *too_large)
{
	Reader reader = reader_of(cy_trim_where(string, cy_is_space_or_control));
	bool negative = accept_sign(&reader);
	Numeral numeral;
	CyValue number;

	reader.takes_any_script = true;
	if (read_numeral(&reader, 10, &numeral) && reader.next == reader.end)
	{
		number = whole_part(&numeral, 10, negative);
		*too_large = cy_is_null(number);
		return number;
	}
	number = read_literal(string);
	return number.kind == CY_FLOAT ? cy_integer(cy_truncate_float(number.real)) : number;
}

/* Java's notation is that of its own literals, which has 0x1p3 and 1.5f, or NaN or Infinity. */
CyValue
cy_float_from_text(CyValue string)
{
	Reader reader = reader_of(cy_trim_where(string, cy_is_space_or_control));
	bool negative = accept_sign(&reader);
	CyValue magnitude = cy_string(reader.next, reader.end - reader.next);
	bool is_hexadecimal = accept_word(&reader, "0x") || accept_word(&reader, "0X");
	Numeral numeral;
	CyValue number;

	if (cy_same_body(magnitude, cy_cstring("NaN")))
		return cy_float(NAN);
	if (cy_same_body(magnitude, cy_cstring("Infinity")))
		return cy_float(negative ? -INFINITY : INFINITY);

	if (read_numeral(&reader, is_hexadecimal ? 16 : 10, &numeral) &&
		(numeral.has_exponent || !is_hexadecimal))
	{
		const char *numeral_end = reader.next;

		accept_any(&reader, "dDfF");
		if (reader.next == reader.end)
			return nearest_float(magnitude.body, numeral_end, negative);
	}
	number = read_literal(string);
	return cy_is_null(number) ? number : cy_float(cy_as_double(number));
}

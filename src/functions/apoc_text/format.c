/*
 * format.c
 *		Java's String.format, for apoc.text.format.
 *
 * printf can't stand in for it: Java rounds the digits that a float prints as, and rounds a tie
 * up, so that %.2f of 1.005 is 1.01.
 */
#include "postgres.h"

#include <unicode/unum.h>

#include "functions/apoc_text/text.h"
#include "functions/core/icu.h"
#include "syntax/lexer.h"
#include "value/characters.h"
#include "value/errors.h"
#include "value/float_text.h"

#define ABSENT (-1)
#define DEFAULT_PRECISION 6

/* A flag's bit is its place here. */
static const char flag_characters[] = "-#+ 0,(<";

typedef enum Flag
{
	LEFT_JUSTIFY = 1 << 0,
	ALTERNATE = 1 << 1,
	PLUS = 1 << 2,
	LEADING_SPACE = 1 << 3,
	ZERO_PAD = 1 << 4,
	GROUP = 1 << 5,
	PARENTHESES = 1 << 6,
	PREVIOUS = 1 << 7
} Flag;

#define ANY_VALUE_FLAGS (LEFT_JUSTIFY | PREVIOUS)
#define SIGNED_FLAGS (ANY_VALUE_FLAGS | PLUS | LEADING_SPACE | ZERO_PAD | PARENTHESES)

typedef struct Conversion
{
	const char *letters; /* a capital gives upper case */
	CyKinds kinds;		 /* 0 if it takes no argument */
	int flags;
	bool takes_precision;
} Conversion;

static const Conversion conversions[] = {
	{"sSbB", K_ANY, ANY_VALUE_FLAGS, true},
	{"d", K_INTEGER, SIGNED_FLAGS | GROUP, false},
	{"oxX", K_INTEGER, ANY_VALUE_FLAGS | ALTERNATE | ZERO_PAD, false},
	{"eE", K_FLOAT, SIGNED_FLAGS | ALTERNATE, true},
	{"f", K_FLOAT, SIGNED_FLAGS | ALTERNATE | GROUP, true},
	{"gG", K_FLOAT, SIGNED_FLAGS | GROUP, true},
	{"%", 0, LEFT_JUSTIFY, false},
	{"n", 0, 0, false},
};

/* %[position$][flags][width][.precision]letter */
typedef struct Specifier
{
	int position;
	int flags;
	int width;
	int precision;
	char letter;
	const Conversion *conversion;
} Specifier;

typedef struct Formatter
{
	const CyCall *call;
	const char *next;
	const char *end;
	CyValue language;
	pg_wchar decimal_separator;
	pg_wchar group_separator;
	StringInfoData field; /* the text of one specifier */
} Formatter;

pg_noreturn static void
refuse_format(const Formatter *formatter, const char *detail)
{
	cy_refuse_argument(formatter->call, "format", detail);
}

static pg_wchar
number_symbol(const UNumberFormat *format, UNumberFormatSymbol symbol, UErrorCode *status)
{
	UChar units[8] = {0};

	unum_getSymbol(format, symbol, units, lengthof(units), status);
	return units[0];
}

/* Java takes the whole argument as a language, so it knows no "de-CH", and writes as in English. */
static void
look_up_separators(Formatter *formatter)
{
	CyValue language = formatter->language;
	UErrorCode status = U_ZERO_ERROR;
	UNumberFormat *format;
	pg_wchar zero = '0';
	char name[4] = {0};

	if (language.size < 2 || language.size >= sizeof(name))
		return;
	for (uint32 i = 0; i < language.size; i++)
		name[i] = (char) pg_ascii_tolower(language.body[i]);
	if (strspn(name, "abcdefghijklmnopqrstuvwxyz") < language.size || strcmp(name, "en") == 0)
		return;

	/* For a language that it lacks, ICU would take the server's. */
	format = unum_open(UNUM_DECIMAL, NULL, 0, name, NULL, &status);
	if (U_SUCCESS(status) &&
		strcmp(unum_getLocaleByType(format, ULOC_VALID_LOCALE, &status), name) == 0)
	{
		formatter->decimal_separator =
			number_symbol(format, UNUM_DECIMAL_SEPARATOR_SYMBOL, &status);
		formatter->group_separator = number_symbol(format, UNUM_GROUPING_SEPARATOR_SYMBOL, &status);
		zero = number_symbol(format, UNUM_ZERO_DIGIT_SYMBOL, &status);
	}
	unum_close(format);
	cy_check_icu(status);
	if (zero != '0')
		cy_refuse_argument(formatter->call, "language",
						   "Digits of other scripts are not supported.");
}

/* Takes one of these characters, and returns its index; else ABSENT. */
static int
accept_one_of(Formatter *formatter, const char *characters)
{
	const char *found = formatter->next < formatter->end && *formatter->next != '\0'
							? strchr(characters, *formatter->next)
							: NULL;

	if (found == NULL)
		return ABSENT;
	formatter->next++;
	return (int) (found - characters);
}

static int
accept_number(Formatter *formatter)
{
	int number = ABSENT;

	while (formatter->next < formatter->end && cy_is_digit(*formatter->next))
	{
		number = Max(number, 0) * 10 + (*formatter->next++ - '0');
		cy_check_size(number);
	}
	return number;
}

static bool
has_both(int flags, int both)
{
	return (flags & both) == both;
}

static void
check_specifier(const Formatter *formatter, const Specifier *specifier)
{
	int flags = specifier->flags;

	if (specifier->conversion == NULL)
		refuse_format(formatter, "The conversions that are supported are s, b, d, o, x, e, f, g, n "
								 "and %, and the capitals S, B, X, E and G.");
	if ((flags & ~specifier->conversion->flags) != 0 || has_both(flags, PLUS | LEADING_SPACE) ||
		has_both(flags, LEFT_JUSTIFY | ZERO_PAD))
		refuse_format(formatter, psprintf("%%%c cannot take these flags.", specifier->letter));
	if ((flags & (LEFT_JUSTIFY | ZERO_PAD)) && specifier->width == ABSENT)
		refuse_format(formatter, "The flags - and 0 need a width.");
	if (specifier->precision != ABSENT && !specifier->conversion->takes_precision)
		refuse_format(formatter, psprintf("%%%c takes no precision.", specifier->letter));
	if (specifier->width != ABSENT && specifier->letter == 'n')
		refuse_format(formatter, "%n takes no width.");
}

/* After the "%". */
static Specifier
read_specifier(Formatter *formatter)
{
	const char *start = formatter->next;
	Specifier specifier = {.position = accept_number(formatter), .precision = ABSENT};
	int flag;

	if (specifier.position <= 0 || accept_one_of(formatter, "$") == ABSENT)
	{
		specifier.position = ABSENT;
		formatter->next = start;
	}
	while ((flag = accept_one_of(formatter, flag_characters)) != ABSENT)
	{
		if (specifier.flags & (1 << flag))
			refuse_format(formatter, "A flag is given twice.");
		specifier.flags |= 1 << flag;
	}
	specifier.width = accept_number(formatter);
	if (accept_one_of(formatter, ".") != ABSENT &&
		(specifier.precision = accept_number(formatter)) == ABSENT)
		refuse_format(formatter, "A precision must follow the point.");

	for (Size i = 0; i < lengthof(conversions) && specifier.conversion == NULL; i++)
		if (accept_one_of(formatter, conversions[i].letters) != ABSENT)
			specifier.conversion = &conversions[i];
	specifier.letter = formatter->next[-1];
	check_specifier(formatter, &specifier);
	return specifier;
}

/* Keeps so many significant digits, rounding a half up. */
static void
round_decimal(CyDecimal *decimal, int kept)
{
	bool goes_up;

	if (kept >= decimal->count)
		return;
	goes_up = kept >= 0 && decimal->digits[kept] >= '5';
	decimal->count = Max(kept, 0);
	if (!goes_up)
		return;
	while (decimal->count > 0 && decimal->digits[decimal->count - 1] == '9')
		decimal->count--;
	if (decimal->count > 0)
		decimal->digits[decimal->count - 1]++;
	else
		*decimal = (CyDecimal){.digits = "1", .count = 1, .exponent = decimal->exponent + 1};
}

static void
append_fixed(Formatter *formatter, int flags, const CyDecimal *decimal, int places)
{
	for (int power = Max(decimal->exponent, 0); power >= -places; power--)
	{
		int index = decimal->exponent - power;

		CHECK_FOR_INTERRUPTS();
		appendStringInfoChar(
			&formatter->field,
			(char) (index >= 0 && index < decimal->count ? decimal->digits[index] : '0'));
		if (power == 0 && (places > 0 || (flags & ALTERNATE)))
			cy_utf8_append(&formatter->field, formatter->decimal_separator);
		else if (power > 0 && power % 3 == 0 && (flags & GROUP))
			cy_utf8_append(&formatter->field, formatter->group_separator);
	}
}

static void
append_float_magnitude(Formatter *formatter, const Specifier *specifier, double x)
{
	CyDecimal decimal = x == 0 ? (CyDecimal){0} : cy_shortest_decimal(x);
	int places = specifier->precision == ABSENT ? DEFAULT_PRECISION : specifier->precision;
	char style = (char) pg_ascii_tolower(specifier->letter);
	int exponent;

	if (style == 'g')
		places = Max(places, 1) - 1;
	round_decimal(&decimal, 1 + places + (style == 'f' ? decimal.exponent : 0));
	exponent = decimal.exponent;

	if (style == 'f')
		append_fixed(formatter, specifier->flags, &decimal, places);
	else if (style == 'g' && exponent >= -4 && exponent <= places)
		append_fixed(formatter, specifier->flags, &decimal, places - exponent);
	else
	{
		decimal.exponent = 0;
		append_fixed(formatter, specifier->flags, &decimal, places);
		appendStringInfo(&formatter->field, "e%c%02d", exponent < 0 ? '-' : '+', abs(exponent));
	}
}

static void
append_integer_magnitude(Formatter *formatter, const Specifier *specifier, int64 x)
{
	CyDecimal decimal;

	if (specifier->letter != 'd')
	{
		appendStringInfo(&formatter->field, specifier->letter == 'o' ? "%llo" : "%llx",
						 (unsigned long long) x);
		return;
	}
	decimal.count = snprintf(decimal.digits, sizeof(decimal.digits), "%llu",
							 x < 0 ? -(unsigned long long) x : (unsigned long long) x);
	decimal.exponent = decimal.count - 1;
	append_fixed(formatter, specifier->flags, &decimal, 0);
}

/* What comes before the digits, and before any zeros that pad them. */
static const char *
number_prefix(const Specifier *specifier, CyValue number)
{
	if (specifier->letter == 'o' || pg_ascii_tolower(specifier->letter) == 'x')
		return !(specifier->flags & ALTERNATE) ? "" : (specifier->letter == 'o' ? "0" : "0x");
	if (cy_is_nan(number))
		return "";
	if (signbit(cy_as_double(number)))
		return specifier->flags & PARENTHESES ? "(" : "-";
	return specifier->flags & PLUS ? "+" : (specifier->flags & LEADING_SPACE ? " " : "");
}

/* Fills the field up to a width, at a byte offset. */
static void
pad_field(StringInfo field, int width, int offset, char filler)
{
	int missing = width - (int) cy_utf8_length(cy_text_finish(field));

	if (missing <= 0)
		return;
	enlargeStringInfo(field, missing);
	memmove(field->data + offset + missing, field->data + offset, field->len - offset);
	memset(field->data + offset, filler, missing);
	field->len += missing;
}

static void
format_number(Formatter *formatter, const Specifier *specifier, CyValue number)
{
	const char *prefix = number_prefix(specifier, number);
	double magnitude = fabs(cy_as_double(number));

	appendStringInfoString(&formatter->field, prefix);
	if (number.kind == CY_INTEGER)
		append_integer_magnitude(formatter, specifier, number.integer);
	else if (isfinite(magnitude))
		append_float_magnitude(formatter, specifier, magnitude);
	else
		cy_append_float(&formatter->field, magnitude);
	if (*prefix == '(')
		appendStringInfoChar(&formatter->field, ')');
	if ((specifier->flags & ZERO_PAD) && isfinite(magnitude))
		pad_field(&formatter->field, specifier->width, (int) strlen(prefix), '0');
}

static void
format_argument(Formatter *formatter, const Specifier *specifier, CyValue value)
{
	StringInfo field = &formatter->field;

	if (pg_ascii_tolower(specifier->letter) == 'b' && value.kind != CY_BOOLEAN)
		value = cy_boolean(!cy_is_null(value));
	if (!cy_is(value, specifier->conversion->kinds | K_NULL))
		cy_error_kind(psprintf("the argument of %%%c", specifier->letter),
					  specifier->conversion->kinds, CY_KIND_BIT(value.kind));

	if (specifier->conversion->kinds != K_ANY && !cy_is_null(value))
		format_number(formatter, specifier, value);
	else
	{
		cy_append_java_text(field, value);
		if (specifier->precision != ABSENT)
			field->len = (int) cy_skip_characters(cy_text_finish(field), 0, specifier->precision);
	}

	if (specifier->letter != (char) pg_ascii_tolower(specifier->letter))
	{
		CyValue upper =
			cy_upper_case_in(formatter->call, cy_text_finish(field), formatter->language);

		resetStringInfo(field);
		cy_text_append(field, upper);
		pfree(unconstify(char *, upper.body));
	}
}

CyValue
cy_java_format(const CyCall *call, CyValue pattern, CyValue list, CyValue language)
{
	Formatter formatter = {call, pattern.body, pattern.body + pattern.size, language, '.', ','};
	CyItems arguments = cy_items(list);
	int unnumbered = 0;
	int position = ABSENT;
	StringInfoData text;
	const char *percent;

	look_up_separators(&formatter);
	initStringInfo(&formatter.field);
	initStringInfo(&text);
	while ((percent = memchr(formatter.next, '%', formatter.end - formatter.next)) != NULL)
	{
		Specifier specifier;

		cy_text_append(&text, cy_string(formatter.next, percent - formatter.next));
		formatter.next = percent + 1;
		specifier = read_specifier(&formatter);

		resetStringInfo(&formatter.field);
		if (specifier.conversion->kinds == 0)
			appendStringInfoChar(&formatter.field, specifier.letter == 'n' ? '\n' : '%');
		else
		{
			if (!(specifier.flags & PREVIOUS))
				position = specifier.position == ABSENT ? ++unnumbered : specifier.position;
			if (position == ABSENT || position > (int64) arguments.count)
				refuse_format(&formatter, "It asks for a value that the list lacks.");
			format_argument(&formatter, &specifier, cy_element(&arguments, position - 1));
		}
		pad_field(&formatter.field, specifier.width,
				  specifier.flags & LEFT_JUSTIFY ? formatter.field.len : 0, ' ');
		cy_text_append(&text, cy_text_finish(&formatter.field));
	}
	cy_text_append(&text, cy_string(formatter.next, formatter.end - formatter.next));
	return cy_text_finish(&text);
}

CY_FUNCTION(cy_apoc_format)
{
	if (cy_is_null(call->args[1]))
		return call->args[0];
	return cy_java_format(call, call->args[0], call->args[1], call->args[2]);
}

/*
 * number.c
 *		Number literals.
 */
#include "postgres.h"

#include <float.h>

#include "common/int.h"

#include "syntax/number.h"
#include "value/float_text.h"
#include "value/utf8.h"

/* Up to these, a significand and a power of ten are exact doubles, so one division rounds right. */
#define EXACT_SIGNIFICAND (UINT64CONST(1) << 53)
#define EXACT_POWER 22

typedef struct Digits
{
	const char *next;
	const char *end;
	uint64 value;
	bool overflowed;
} Digits;

const char *
cy_scan_number(const char *start, const char *end)
{
	bool is_hexadecimal = end - start > 1 && start[1] == 'x';
	const char *next = start;

	for (; next < end; next++)
	{
		bool digit_follows;

		if (cy_is_name_byte(*next))
			continue;
		digit_follows = next + 1 < end && cy_is_digit(next[1]);
		if (!digit_follows || is_hexadecimal ||
			!(*next == '.' || ((*next == '+' || *next == '-') && (next[-1] | 0x20) == 'e')))
			break;
	}
	return next;
}

/* Takes digits, each after one optional underscore, and returns their count. */
static inline int
take_digits(Digits *digits, int base)
{
	int count = 0;

	for (; digits->next < digits->end; count++)
	{
		const char *place = digits->next + (*digits->next == '_');
		int digit = place < digits->end ? cy_digit_value(*place) : base;

		if (digit >= base)
			break;
		digits->overflowed |= pg_mul_u64_overflow(digits->value, base, &digits->value) ||
							  pg_add_u64_overflow(digits->value, digit, &digits->value);
		digits->next = place + 1;
	}
	return count;
}

static inline bool
take(Digits *digits, char one, char other)
{
	if (digits->next == digits->end || (*digits->next != one && *digits->next != other))
		return false;
	digits->next++;
	return true;
}

static char *
token_for_message(const CyLexer *lexer)
{
	return cy_string_for_message(
		cy_string(lexer->token_start, lexer->token_end - lexer->token_start));
}

pg_noreturn static void
error_malformed(const CyLexer *lexer, const char *hint)
{
	cy_syntax_error(lexer, lexer->token_start,
					psprintf("\"%s\" is not a number.", token_for_message(lexer)), hint);
}

pg_noreturn static void
error_range(const CyLexer *lexer, const char *kind)
{
	ereport(ERROR,
			(errcode(ERRCODE_NUMERIC_VALUE_OUT_OF_RANGE),
			 errmsg("number %s at position %d is out of range for a Cypher %s",
					token_for_message(lexer), cy_lexer_position(lexer, lexer->token_start), kind),
			 cy_errposition(lexer, lexer->token_start)));
}

char *
cy_without_underscores(const char *start, const char *end)
{
	char *text = palloc(end - start + 1);
	char *to = text;

	for (const char *from = start; from < end; from++)
	{
		if (*from != '_')
			*to++ = *from;
	}
	*to = '\0';
	return text;
}

static double
read_double(const CyLexer *lexer)
{
	char *text = cy_without_underscores(lexer->token_start, lexer->token_end);
	double x = strtod(text, NULL);

	pfree(text);
	if (isinf(x))
		error_range(lexer, "float");
	return x;
}

/* jsonb and JavaScript write the float 1e20 with all its zeros and no point. */
static double
read_oversized_integer(const CyLexer *lexer)
{
	double x = read_double(lexer);
	CyDecimal shortest = cy_shortest_decimal(x);
	char *text = cy_without_underscores(lexer->token_start, lexer->token_end);

	if ((int) strlen(text) != shortest.exponent + 1 ||
		strncmp(text, shortest.digits, shortest.count) != 0 ||
		text[shortest.count + strspn(text + shortest.count, "0")] != '\0')
		error_range(lexer, "integer");
	pfree(text);
	return x;
}

/* Goes on after the digits before the point. */
static double
read_float(const CyLexer *lexer, Digits *digits)
{
	static const double powers[EXACT_POWER + 1] = {1e0,	 1e1,  1e2,	 1e3,  1e4,	 1e5,  1e6,	 1e7,
												   1e8,	 1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
												   1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};
	int scale = take(digits, '.', '.') ? take_digits(digits, 10) : 0;

	if (digits->next == digits->end && FLT_EVAL_METHOD == 0 && !digits->overflowed &&
		digits->value <= EXACT_SIGNIFICAND && scale <= EXACT_POWER)
		return (double) digits->value / powers[scale];

	if (take(digits, 'e', 'E'))
	{
		take(digits, '+', '-');
		if (take_digits(digits, 10) == 0)
			error_malformed(lexer, NULL);
	}
	if (digits->next != digits->end)
		error_malformed(lexer, NULL);
	return read_double(lexer);
}

CyValue
cy_read_number(const CyLexer *lexer, bool negative)
{
	const char *start = lexer->token_start;
	Digits digits = {.next = start, .end = lexer->token_end};
	bool has_prefix = digits.end - start > 1 && start[0] == '0';
	int base = !has_prefix ? 10 : start[1] == 'x' ? 16 : start[1] == 'o' ? 8 : 10;
	double sign = negative ? -1 : 1;

	if (base == 10)
	{
		take_digits(&digits, 10);
		if (digits.next != digits.end)
			return cy_float(sign * read_float(lexer, &digits));
		if (has_prefix)
			error_malformed(lexer, "Leave out the leading zero, or write 0o for octal.");
	}
	else
	{
		digits.next += 2;
		if (take_digits(&digits, base) == 0 || digits.next != digits.end)
			error_malformed(lexer, NULL);
	}

	if (!digits.overflowed && digits.value <= (uint64) PG_INT64_MAX + negative)
		return cy_integer((int64) (negative ? 0 - digits.value : digits.value));
	if (lexer->is_expression || base != 10)
		error_range(lexer, "integer");
	return cy_float(sign * read_oversized_integer(lexer));
}

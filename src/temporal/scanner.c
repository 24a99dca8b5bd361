/*
 * scanner.c
 *		Numbers and errors in the text of an instant or a duration.
 */
#include "postgres.h"

#include "common/int.h"

#include "temporal/duration.h"
#include "temporal/scanner.h"
#include "value/utf8.h"

#define FRACTION_DIGITS 9

void
cy_scan_fail_because(const CyScanner *scanner, const char *cause)
{
	ereport(ERROR, (errcode(ERRCODE_INVALID_TEXT_REPRESENTATION),
					errmsg("invalid input syntax for %s: \"%s\"", scanner->what,
						   cy_string_for_message(scanner->source)),
					errdetail("%s", cause), errhint("%s", scanner->hint)));
}

void
cy_scan_fail(const CyScanner *scanner)
{
	CyValue read = cy_string(scanner->source.body, scanner->next - scanner->source.body);

	cy_scan_fail_because(scanner, psprintf(cy_scan_is_done(scanner)
											   ? "The text ends too early, at character %u."
											   : "The text is not understood at character %u.",
										   cy_utf8_length(read) + 1));
}

void
cy_scan_expect(CyScanner *scanner, char c)
{
	if (!cy_scan_accept(scanner, c))
		cy_scan_fail(scanner);
}

void
cy_scan_expect_end(const CyScanner *scanner)
{
	if (!cy_scan_is_done(scanner))
		cy_scan_fail(scanner);
}

int
cy_scan_digits(CyScanner *scanner, int min, int max)
{
	int count = cy_scan_count_digits(scanner);
	int value = 0;

	if (count < min)
		cy_scan_fail(scanner);
	for (int i = 0; i < Min(count, max); i++)
		value = value * 10 + (*scanner->next++ - '0');
	return value;
}

int64
cy_scan_count(CyScanner *scanner, int sign)
{
	int digits = cy_scan_count_digits(scanner);
	int64 count = 0;

	if (digits == 0)
		cy_scan_fail(scanner);
	while (digits-- > 0)
	{
		if (pg_mul_s64_overflow(count, 10, &count) ||
			pg_add_s64_overflow(count, (int64) sign * (*scanner->next++ - '0'), &count))
			cy_error_duration_range();
	}
	return count;
}

int
cy_scan_sign(CyScanner *scanner)
{
	if (cy_scan_accept(scanner, '-'))
		return -1;
	cy_scan_accept(scanner, '+');
	return 1;
}

bool
cy_scan_at_fraction(const CyScanner *scanner)
{
	char mark = cy_scan_peek(scanner, 0);
	char digit = cy_scan_peek(scanner, 1);

	return (mark == '.' || mark == ',') && digit >= '0' && digit <= '9';
}

int32
cy_scan_fraction(CyScanner *scanner)
{
	const char *start;
	int32 billionths;

	if (!cy_scan_at_fraction(scanner))
		return 0;
	start = ++scanner->next;
	billionths = cy_scan_digits(scanner, 1, FRACTION_DIGITS);
	if (cy_scan_count_digits(scanner) > 0)
		cy_scan_fail_because(scanner, "A fraction can have at most nine digits.");
	for (int64 digits = scanner->next - start; digits < FRACTION_DIGITS; digits++)
		billionths *= 10;
	return billionths;
}

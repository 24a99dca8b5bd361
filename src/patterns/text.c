/*
 * text.c
 *		What the languages of patterns share: letters and quotes, a cursor over text, errors.
 */
#include "postgres.h"

#include "common/int.h"
#include "utils/builtins.h"

#include "patterns/text.h"
#include "value/text_builder.h"
#include "value/utf8.h"

/* Far past any use, and it bounds what a compiled pattern takes. */
#define MAX_PATTERN_SIZE (16 * 1024)

bool
cy_cursor_accept_text(CyCursor *cursor, CyValue text)
{
	if (cursor->end - cursor->next < text.size || memcmp(cursor->next, text.body, text.size) != 0)
		return false;
	cursor->next += text.size;
	return true;
}

bool
cy_cursor_accept_any_case(CyCursor *cursor, CyValue text)
{
	if (cursor->end - cursor->next < text.size)
		return false;
	for (uint32 i = 0; i < text.size; i++)
		if (pg_ascii_tolower(cursor->next[i]) != pg_ascii_tolower(text.body[i]))
			return false;
	cursor->next += text.size;
	return true;
}

int
cy_cursor_count_digits(const CyCursor *cursor, int64 limit)
{
	int count = 0;

	limit = Min(limit, cursor->end - cursor->next);
	while (count < limit && cursor->next[count] >= '0' && cursor->next[count] <= '9')
		count++;
	return count;
}

bool
cy_cursor_take_digits(CyCursor *cursor, int count, int64 *number)
{
	if (cy_cursor_count_digits(cursor, count) < count)
		return false;
	*number = 0;
	for (int i = 0; i < count; i++)
		if (pg_mul_s64_overflow(*number, 10, number) ||
			pg_add_s64_overflow(*number, cursor->next[i] - '0', number))
			return false;
	cursor->next += count;
	return true;
}

/* After the opening quote.  Within a quotation, a doubled quote stands for one. */
static CyValue
read_quotation(CyValue pattern, CyCursor *cursor)
{
	char *text = palloc(cursor->end - cursor->next);
	Size size = 0;

	while (!cy_cursor_accept(cursor, '\'') || cy_cursor_is_at(cursor, '\''))
	{
		if (cursor->next == cursor->end)
			cy_error_pattern(pattern, "A quote is not closed.");
		text[size++] = *cursor->next++;
	}
	return size == 0 ? cy_cstring("'") : cy_string(repalloc(text, size), size);
}

bool
cy_pattern_next_token(CyValue pattern, CyCursor *cursor, CyPatternToken *token)
{
	const char *start = cursor->next;

	if (pattern.size > MAX_PATTERN_SIZE)
		ereport(ERROR, (errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED), errmsg("pattern is too long"),
						errdetail("A pattern can take at most %d kB.", MAX_PATTERN_SIZE / 1024)));
	if (start == cursor->end)
		return false;

	*token = (CyPatternToken){.symbol = *start};
	if (cy_cursor_accept(cursor, '\''))
	{
		token->text = read_quotation(pattern, cursor);
		return true;
	}
	if (pg_ascii_tolower(*start) != pg_ascii_toupper(*start))
		while (cy_cursor_accept(cursor, *start))
			token->count++;
	else
		cursor->next += cy_utf8_width(*start);
	token->text = cy_string(start, cursor->next - start);
	return true;
}

void
cy_append_padded(StringInfo out, uint64 number, int width)
{
	char digits[MAXINT8LEN];
	int count = pg_ulltoa_n(number, digits);

	for (int i = count; i < width; i++)
		appendStringInfoCharMacro(out, '0');
	appendBinaryStringInfo(out, digits, count);
}

void
cy_append_fraction(StringInfo out, int64 nanos, int digits)
{
	for (int i = digits; i < CY_FRACTION_DIGITS; i++)
		nanos /= 10;
	cy_append_padded(out, nanos, digits);
}

int64
cy_nanos_of_fraction(int64 number, int digits)
{
	for (int i = digits; i < CY_FRACTION_DIGITS; i++)
		number *= 10;
	return number;
}

void
cy_error_pattern(CyValue pattern, const char *problem)
{
	ereport(ERROR, (errcode(ERRCODE_INVALID_PARAMETER_VALUE),
					errmsg("invalid pattern \"%s\"", cy_string_for_message(pattern)),
					errdetail_internal("%s", problem)));
}

void
cy_error_pattern_letters(CyValue pattern, CyPatternToken token)
{
	cy_error_pattern(pattern, psprintf("\"%s\" has no meaning. Put plain text in single quotes.",
									   cy_string_for_message(token.text)));
}

void
cy_error_unreadable(CyValue text, CyValue pattern, const char *problem)
{
	ereport(ERROR, (errcode(ERRCODE_INVALID_DATETIME_FORMAT),
					errmsg("cannot read \"%s\" by the pattern \"%s\"", cy_string_for_message(text),
						   cy_string_for_message(pattern)),
					errdetail_internal("%s", problem)));
}

void
cy_error_mismatch(CyValue text, CyValue pattern, const char *place)
{
	cy_error_unreadable(text, pattern,
						psprintf("They part at character %u of the text.",
								 cy_utf8_length(cy_string_part(text, 0, place - text.body)) + 1));
}

/*
 * decimal_format.c
 *		Java's DecimalFormat, on ICU's.
 *
 * ICU gets only the pattern of the digits.  Around them it gives a meaning to characters that are
 * plain text in Java, such as 5, + and *, so the prefixes and suffixes are worked out here.
 */
#include "postgres.h"

#include <unicode/uloc.h>

#include "functions/apoc_patterns/decimal_format.h"
#include "patterns/icu.h"
#include "patterns/text.h"
#include "value/text_builder.h"
#include "value/text_cache.h"

#define DEFAULT_PATTERN "#,##0.###"
#define MAX_SYMBOL_LENGTH 32

/* Java and ICU both stop somewhat above this. */
#define MAX_DIGITS 300

#define PER_MILLE "\xE2\x80\xB0"
#define CURRENCY "\xC2\xA4"

typedef struct Parser
{
	CyValue pattern;
	CyCursor cursor;
	CyDecimalFormat *format;
} Parser;

static CyValue
symbol_of(const CyDecimalFormat *format, UNumberFormatSymbol which)
{
	UErrorCode status = U_ZERO_ERROR;
	UChar text[MAX_SYMBOL_LENGTH];
	int32 length = unum_getSymbol(format->digits, which, text, lengthof(text), &status);
	StringInfoData symbol;

	cy_check_icu(status);
	initStringInfo(&symbol);
	cy_append_from_icu(&symbol, text, length);
	return cy_string(repalloc(symbol.data, symbol.len + 1), symbol.len);
}

static bool
is_at_any(const CyCursor *cursor, const char *characters)
{
	return cursor->next < cursor->end && *cursor->next != '\0' &&
		   strchr(characters, *cursor->next) != NULL;
}

static CyValue
expand_token(Parser *parser, CyPatternToken token, int *scale)
{
	bool is_percent = token.symbol == '%';

	if (token.symbol == '\'')
		return token.text;
	if (token.symbol == '-')
		return parser->format->minus;

	/* A language alone has no currency. */
	if (cy_same_body(token.text, cy_cstring(CURRENCY)) &&
		cy_cursor_accept_text(&parser->cursor, token.text))
		return cy_cstring("XXX");
	if (!is_percent && !cy_same_body(token.text, cy_cstring(PER_MILLE)))
		return token.text;

	if (*scale != 0)
		cy_error_pattern(parser->pattern, "It has two percent or per mille signs.");
	*scale = is_percent ? 2 : 3;
	return symbol_of(parser->format, is_percent ? UNUM_PERCENT_SYMBOL : UNUM_PERMILL_SYMBOL);
}

static CyValue
parse_affix(Parser *parser, int *scale)
{
	StringInfoData affix;
	CyPatternToken token;

	initStringInfo(&affix);
	while (!is_at_any(&parser->cursor, "#0,.;") &&
		   cy_pattern_next_token(parser->pattern, &parser->cursor, &token))
		cy_text_append(&affix, expand_token(parser, token, scale));
	return cy_text_finish(&affix);
}

/* A prefix, digits and a suffix.  Returns the digits. */
static CyValue
parse_subpattern(Parser *parser, CyAffixes *affixes, int *scale)
{
	CyCursor *cursor = &parser->cursor;
	const char *start;
	CyValue digits;

	affixes->prefix = parse_affix(parser, scale);
	start = cursor->next;
	while (is_at_any(cursor, "#0,."))
		cursor->next++;
	if (cursor->next > start && cy_cursor_accept(cursor, 'E'))
	{
		if (!cy_cursor_is_at(cursor, '0'))
			cy_error_pattern(parser->pattern, "\"E\" is not followed by \"0\".");
		while (cy_cursor_accept(cursor, '0'))
			;
	}
	digits = cy_string(start, cursor->next - start);
	affixes->suffix = parse_affix(parser, scale);
	if (is_at_any(cursor, "#0,."))
		cy_error_pattern(parser->pattern, "It has digits in two places. Put plain text in quotes.");
	return digits;
}

/* ICU would take what is out of order for a suffix. */
static bool
is_in_order(const char *digits)
{
	digits += strspn(digits, "#,");
	digits += strspn(digits, "0,");
	if (*digits == '.')
	{
		digits += 1 + strspn(digits + 1, "0");
		digits += strspn(digits, "#");
	}
	return *digits == '\0' || *digits == 'E';
}

/* With a point and no "0", the digit next to the point counts as one. */
static CyScientificForm
scientific_form(const char *digits)
{
	int optional = (int) strspn(digits, "#");
	CyScientificForm form = {.fewest_whole = (int) strspn(digits + optional, "0")};

	form.most_whole = optional + form.fewest_whole;
	digits += form.most_whole;
	if (*digits == '.')
	{
		form.fewest_fraction = (int) strspn(++digits, "0");
		form.most_fraction = (int) strspn(digits, "0#");
		form.ends_in_point = form.most_fraction == 0;
		if (form.fewest_whole + form.fewest_fraction == 0)
			*(form.most_whole > 0 ? &form.fewest_whole : &form.fewest_fraction) = 1;
	}
	form.exponent_digits = (int) strlen(strchr(digits, 'E') + 1);
	return form;
}

/* In Java only the last separator counts, and none in scientific notation. */
static void
apply_digits(Parser *parser, CyValue digits)
{
	UErrorCode status = U_ZERO_ERROR;
	bool has_exponent = memchr(digits.body, 'E', digits.size) != NULL;
	const char *point = memchr(digits.body, '.', digits.size);
	StringInfoData kept;

	if (digits.size > MAX_DIGITS)
		cy_error_pattern(parser->pattern, psprintf("It has more than %d digits.", MAX_DIGITS));
	initStringInfo(&kept);
	for (uint32 i = 0; i < digits.size; i++)
	{
		bool is_separator = digits.body[i] == ',' && (point == NULL || digits.body + i < point);

		parser->format->has_grouping |= is_separator;
		if (!is_separator ||
			(!has_exponent && memchr(digits.body + i + 1, ',', digits.size - i - 1) == NULL))
			appendStringInfoChar(&kept, digits.body[i]);
	}
	if (kept.len == 0)
		appendStringInfoChar(&kept, '#');

	if (!has_exponent)
		unum_applyPattern(parser->format->digits, false, cy_to_icu(cy_text_finish(&kept)), -1, NULL,
						  &status);
	else if (strcspn(kept.data, "#0") < strcspn(kept.data, "E"))
		parser->format->scientific = scientific_form(kept.data);
	else
		cy_error_pattern(parser->pattern, "It has no digits before \"E\".");
	if (U_FAILURE(status) || !is_in_order(kept.data))
		cy_error_pattern(parser->pattern, "Its digits are not in the order of #,##0.0#.");
}

static void
parse_pattern(Parser *parser)
{
	CyDecimalFormat *format = parser->format;
	CyValue digits = parse_subpattern(parser, &format->positive, &format->scale);
	int unused_scale = 0;

	apply_digits(parser, digits);
	format->negative = format->positive;
	if (cy_cursor_accept(&parser->cursor, ';'))
	{
		if (digits.size == 0)
			cy_error_pattern(parser->pattern, "It has no digits before \";\".");
		if (parser->cursor.next < parser->cursor.end)
			parse_subpattern(parser, &format->negative, &unused_scale);
		if (parser->cursor.next < parser->cursor.end)
			cy_error_pattern(parser->pattern, "It has more than two parts.");
	}

	if (cy_same_body(format->negative.prefix, format->positive.prefix) &&
		cy_same_body(format->negative.suffix, format->positive.suffix))
	{
		StringInfoData prefix;

		initStringInfo(&prefix);
		cy_text_append(&prefix, format->minus);
		cy_text_append(&prefix, format->positive.prefix);
		format->negative.prefix = cy_text_finish(&prefix);
	}
}

static void
close_format(void *format)
{
	unum_close(((CyDecimalFormat *) format)->digits);
}

/* The language is an index into ICU's locales. */
static void *
compile(CyValue pattern, int language)
{
	CyDecimalFormat *format = palloc0(sizeof(CyDecimalFormat));
	Parser parser = {pattern, cy_cursor(pattern), format};
	UErrorCode status = U_ZERO_ERROR;

	format->cleanup = (MemoryContextCallback){.func = close_format, .arg = format};
	MemoryContextRegisterResetCallback(CurrentMemoryContext, &format->cleanup);
	format->digits = unum_open(UNUM_PATTERN_DECIMAL, cy_to_icu(cy_cstring("#")), -1,
							   language < 0 ? "en" : uloc_getAvailable(language), NULL, &status);
	cy_check_icu(status);

	format->zero = symbol_of(format, UNUM_ZERO_DIGIT_SYMBOL);
	format->point = symbol_of(format, UNUM_DECIMAL_SEPARATOR_SYMBOL);
	format->group_separator = symbol_of(format, UNUM_GROUPING_SEPARATOR_SYMBOL);
	format->exponent = symbol_of(format, UNUM_EXPONENTIAL_SYMBOL);
	format->minus = symbol_of(format, UNUM_MINUS_SIGN_SYMBOL);
	format->infinity = symbol_of(format, UNUM_INFINITY_SYMBOL);
	format->nan = symbol_of(format, UNUM_NAN_SYMBOL);
	parse_pattern(&parser);
	return format;
}

const CyDecimalFormat *
cy_decimal_format(CyValue pattern, CyValue language)
{
	static CyTextCache cache = {.compile = compile};
	int index = -1;

	/* APOC takes a language with no country. */
	if (language.size > 0)
	{
		index = memchr(language.body, '_', language.size) ? -1 : uloc_countAvailable() - 1;
		while (index >= 0 && !cy_same_body(language, cy_cstring(uloc_getAvailable(index))))
			index--;
		if (index < 0)
			return NULL;
	}
	return cy_text_cache_get(&cache, pattern.size > 0 ? pattern : cy_cstring(DEFAULT_PATTERN),
							 index);
}

/*
 * simple_letters.c
 *		The letters of Java's SimpleDateFormat, and ICU's formatter for them.
 */
#include "postgres.h"

#include "functions/apoc_patterns/simple_letters.h"
#include "patterns/icu.h"
#include "patterns/zone_text.h"

static const UChar gmt[] = {'G', 'M', 'T', 0};

bool
cy_simple_next_token(CyValue pattern, CyCursor *cursor, CyPatternToken *token)
{
	if (!cy_pattern_next_token(pattern, cursor, token))
		return false;
	if (token->count > 0 &&
		(strchr("GyYMLwWDdFEuaHkKhmsSzZX", token->symbol) == NULL ||
		 token->count > (token->symbol == 'X' ? CY_OFFSET_COLON : CY_MAX_LETTERS)))
		cy_error_pattern_letters(pattern, *token);
	return true;
}

bool
cy_simple_is_name(CyPatternToken token)
{
	return strchr("GEa", token.symbol) != NULL || (strchr("ML", token.symbol) && token.count > 2);
}

UCalendar *
cy_simple_calendar(void)
{
	static UCalendar *calendar = NULL;
	UErrorCode status = U_ZERO_ERROR;

	if (calendar == NULL)
		calendar = ucal_open(gmt, -1, "en_US", UCAL_GREGORIAN, &status);
	cy_check_icu(status);
	return calendar;
}

const UDateFormat *
cy_simple_format(CyPatternToken token)
{
	static UDateFormat *format = NULL;
	UChar letters[CY_MAX_LETTERS];
	int count = token.count;

	if (format == NULL)
	{
		UErrorCode status = U_ZERO_ERROR;

		format = udat_open(UDAT_PATTERN, UDAT_PATTERN, "en_US", gmt, -1, gmt, 1, &status);
		cy_check_icu(status);
		udat_setBooleanAttribute(format, UDAT_PARSE_ALLOW_NUMERIC, false, &status);
		udat_setBooleanAttribute(format, UDAT_PARSE_ALLOW_WHITESPACE, false, &status);
	}

	/* Java has no narrow names, and one length for eras and for AM and PM. */
	if (cy_simple_is_name(token))
		count = strchr("Ga", token.symbol) != NULL ? 1 : Min(count, CY_FULL_NAME);
	for (int i = 0; i < count; i++)
		letters[i] = (UChar) token.symbol;
	udat_applyPattern(format, false, letters, count);
	return format;
}

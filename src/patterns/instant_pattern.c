/*
 * instant_pattern.c
 *		The letters of Java's DateTimeFormatter, and the items that they stand for.
 */
#include "postgres.h"

#include "patterns/instant_pattern.h"
#include "value/text_cache.h"

#define MAX_DIGITS 19
#define NARROW_NAME 5

/* A row gives an item for a run of "from" to "to" of any of its letters. */
typedef struct Meaning
{
	const char *letters;
	int from;
	int to;
	CyPatternItem item; /* a number has at least as many digits as letters, unless this says */
} Meaning;

#define NUMBER(which, digits, rule)                                                                \
	{                                                                                              \
		.kind = CY_ITEM_NUMBER, .part = (which), .most = (digits), .sign = (rule)                  \
	}
#define NAME(which)                                                                                \
	{                                                                                              \
		.kind = CY_ITEM_NAME, .part = (which)                                                      \
	}
#define OFFSET(shape, none)                                                                        \
	{                                                                                              \
		.kind = CY_ITEM_OFFSET, .part = CY_PART_OFFSET, .form = (shape), .zero = (none)            \
	}

/* clang-format off */
#define ONE_OR_TWO(letters, part) \
	{letters, 1, 1, NUMBER(part, MAX_DIGITS, CY_MINUS_SIGN)}, \
	{letters, 2, 2, NUMBER(part, 2, CY_NO_SIGN)}
#define YEAR(letters, which) \
	{letters, 2, 2, {.kind = CY_ITEM_TWO_DIGIT_YEAR, .part = (which), .most = 2}}, \
	{letters, 1, 3, NUMBER(which, MAX_DIGITS, CY_MINUS_SIGN)}, \
	{letters, 4, MAX_DIGITS, NUMBER(which, MAX_DIGITS, CY_SIGN_IF_WIDER)}
/* clang-format on */

/* The first row that fits counts. */
static const Meaning meanings[] = {
	{"G", 1, NARROW_NAME, NAME(CY_PART_ERA)},
	YEAR("u", CY_PART_YEAR),
	YEAR("y", CY_PART_YEAR_OF_ERA),
	YEAR("Y", CY_PART_WEEK_YEAR),
	ONE_OR_TWO("Qq", CY_PART_QUARTER),
	{"Qq", 3, NARROW_NAME, NAME(CY_PART_QUARTER)},
	ONE_OR_TWO("ML", CY_PART_MONTH),
	{"ML", 3, NARROW_NAME, NAME(CY_PART_MONTH)},
	{"w", 1, 2, NUMBER(CY_PART_WEEK, 2, CY_NO_SIGN)},
	{"W", 1, 1, NUMBER(CY_PART_WEEK_OF_MONTH, 1, CY_NO_SIGN)},
	ONE_OR_TWO("d", CY_PART_DAY_OF_MONTH),
	{"D", 1, 1, NUMBER(CY_PART_DAY_OF_YEAR, MAX_DIGITS, CY_MINUS_SIGN)},
	{"D", 2, 3, NUMBER(CY_PART_DAY_OF_YEAR, 3, CY_NO_SIGN)},
	{"F", 1, 1, NUMBER(CY_PART_WEEKDAY_IN_MONTH, MAX_DIGITS, CY_MINUS_SIGN)},
	{"g", 1, MAX_DIGITS, NUMBER(CY_PART_MODIFIED_JULIAN_DAY, MAX_DIGITS, CY_MINUS_SIGN)},
	{"E", 1, NARROW_NAME, NAME(CY_PART_DAY_OF_WEEK)},
	{"ec", 1, 1, NUMBER(CY_PART_DAY_FROM_SUNDAY, 1, CY_NO_SIGN)},
	{"e", 2, 2, NUMBER(CY_PART_DAY_FROM_SUNDAY, 2, CY_NO_SIGN)},
	{"ec", 3, NARROW_NAME, NAME(CY_PART_DAY_OF_WEEK)},
	{"a", 1, 1, NAME(CY_PART_HALF_DAY)},
	{"B", 1, 1, NAME(CY_PART_DAY_PERIOD)},
	{"B", 4, NARROW_NAME, NAME(CY_PART_DAY_PERIOD)},
	ONE_OR_TWO("H", CY_PART_HOUR),
	ONE_OR_TWO("k", CY_PART_HOUR_FROM_1),
	ONE_OR_TWO("K", CY_PART_HOUR_OF_HALF),
	ONE_OR_TWO("h", CY_PART_HOUR_OF_HALF_FROM_1),
	ONE_OR_TWO("m", CY_PART_MINUTE),
	ONE_OR_TWO("s", CY_PART_SECOND),
	{"S", 1, CY_FRACTION_DIGITS, {.kind = CY_ITEM_FRACTION, .part = CY_PART_NANO}},
	{"n", 1, MAX_DIGITS, NUMBER(CY_PART_NANO, MAX_DIGITS, CY_NO_SIGN)},
	{"A", 1, MAX_DIGITS, NUMBER(CY_PART_MILLI_OF_DAY, MAX_DIGITS, CY_NO_SIGN)},
	{"N", 1, MAX_DIGITS, NUMBER(CY_PART_NANO_OF_DAY, MAX_DIGITS, CY_NO_SIGN)},
	{"V", 2, 2, {.kind = CY_ITEM_ZONE_ID}},
	{"z", 1, 4, {.kind = CY_ITEM_ZONE_NAME}},
	{"v", 1, 1, {.kind = CY_ITEM_GENERIC_ZONE_NAME}},
	{"v", 4, 4, {.kind = CY_ITEM_GENERIC_ZONE_NAME}},
	{"X", 1, 5, OFFSET(0, "Z")}, /* the count of letters is the form */
	{"x", 1, 5, OFFSET(0, NULL)},
	{"Z", 1, 3, OFFSET(CY_OFFSET_BASIC, NULL)},
	{"Z", 5, 5, OFFSET(CY_OFFSET_COLON_SECONDS, "Z")},
	{"O", 1, 1, OFFSET(CY_OFFSET_SHORT, "")}, /* these two follow GMT */
	{"OZ", 4, 4, OFFSET(CY_OFFSET_COLON_SECONDS, "")},
	{NULL},
};

/* What Java's own formats need beside those.  The digits of f come in groups of its count. */
static const Meaning own_meanings[] = {
	{"f", 1, 3, {.kind = CY_ITEM_FRACTION, .part = CY_PART_NANO, .most = CY_FRACTION_DIGITS}},
	{"I", 4, 4, NUMBER(CY_PART_ISO_WEEK_YEAR, MAX_DIGITS, CY_SIGN_IF_WIDER)},
	{"i", 2, 2, NUMBER(CY_PART_ISO_WEEK, 2, CY_NO_SIGN)},
	{"j", 1, 1, NUMBER(CY_PART_DAY_OF_WEEK, 1, CY_NO_SIGN)},
	{"J", 1, 1, OFFSET(CY_OFFSET_LOOSE, "Z")},
	{"R", 1, 1, OFFSET(CY_OFFSET_BASIC, "GMT")},
	{"r", 1, 1, {.kind = CY_ITEM_REGION_ID}},
	{NULL},
};

static const Meaning *
find_meaning(const Meaning *row, CyPatternToken token)
{
	for (; row->letters != NULL; row++)
		if (strchr(row->letters, token.symbol) && token.count >= row->from &&
			token.count <= row->to)
			return row;
	return NULL;
}

static CyPatternItem
item_of_letters(const CyInstantPattern *pattern, CyPatternToken token)
{
	const Meaning *meaning = find_meaning(meanings, token);
	CyPatternItem item;

	if (meaning == NULL && pattern->style != CY_PLAIN_PATTERN)
		meaning = find_meaning(own_meanings, token);
	if (meaning == NULL)
		cy_error_pattern_letters(pattern->source, token);

	item = meaning->item;
	item.letters = item.fewest = token.count;
	if (item.most == 0)
		item.most = token.count;
	if (item.form == 0)
		item.form = token.count;
	item.text = cy_cstring(item.zero != NULL && item.zero[0] == '\0' ? "GMT" : "");
	return item;
}

static bool
is_digits(const CyPatternItem *item)
{
	return item->padded_width == 0 &&
		   (item->kind == CY_ITEM_NUMBER || item->kind == CY_ITEM_TWO_DIGIT_YEAR ||
			(item->kind == CY_ITEM_FRACTION && item->fewest == item->most));
}

/* In yyyyMMdd the year leaves four digits.  Returns the number that leads the run now, or NULL. */
static CyPatternItem *
reserve_digits(CyPatternItem *leader, CyPatternItem *item)
{
	if (!is_digits(item))
		return NULL;
	if (leader != NULL && item->fewest == item->most && item->sign == CY_NO_SIGN)
	{
		leader->reserved += item->most;
		return leader;
	}
	if (leader != NULL)
		leader->reserved = 0;
	return item;
}

/* While a section is open, its "end" is the section around it, or -1.  Returns that. */
static int
close_section(CyInstantPattern *pattern, int section)
{
	int outer = pattern->items[section].end;

	pattern->items[section].end = pattern->count;
	return outer;
}

static void *
compile(CyValue source, int style)
{
	CyInstantPattern *pattern = palloc(sizeof(CyInstantPattern));
	CyCursor cursor = cy_cursor(source);
	CyPatternItem *leader = NULL;
	CyPatternToken token;
	int section = -1;

	*pattern = (CyInstantPattern){.source = source, .style = style};
	while (cy_pattern_next_token(source, &cursor, &token))
	{
		CyPatternItem item = {.kind = CY_ITEM_LITERAL, .text = token.text};
		int padded_width = token.symbol == 'p' ? token.count : 0;

		/* By now the size of the source has been checked. */
		if (pattern->items == NULL)
			pattern->items = palloc(source.size * sizeof(CyPatternItem));

		if (padded_width > 0 && (!cy_pattern_next_token(source, &cursor, &token) || !token.count))
			cy_error_pattern(source, "\"p\" is not followed by a letter to pad.");
		if (token.symbol == ']' && section >= 0)
		{
			section = close_section(pattern, section);
			leader = NULL;
			continue;
		}

		if (token.count > 0)
			item = item_of_letters(pattern, token);
		else if (token.symbol == '[')
		{
			item = (CyPatternItem){.kind = CY_ITEM_OPTIONAL, .end = section};
			section = pattern->count;
		}
		else if (token.symbol != '\0' && strchr("]{}#", token.symbol) != NULL)
			cy_error_pattern_letters(source, token);

		item.padded_width = padded_width;
		pattern->items[pattern->count] = item;
		leader = reserve_digits(leader, &pattern->items[pattern->count++]);
	}
	while (section >= 0)
		section = close_section(pattern, section);
	return pattern;
}

const CyInstantPattern *
cy_instant_pattern(CyValue source, CyPatternStyle style)
{
	static CyTextCache cache = {.compile = compile};

	return cy_text_cache_get(&cache, source, style);
}

/*
 * instant_pattern.h
 *		Patterns of instants, in the letters of Java's DateTimeFormatter.
 */
#ifndef CYPHER_PATTERNS_INSTANT_PATTERN_H
#define CYPHER_PATTERNS_INSTANT_PATTERN_H

#include "patterns/parts.h"
#include "patterns/zone_text.h"

typedef enum CyItemKind
{
	CY_ITEM_LITERAL,
	CY_ITEM_NUMBER,
	CY_ITEM_TWO_DIGIT_YEAR, /* from 2000 to 2099 */
	CY_ITEM_FRACTION,		/* if its width varies, with a point before any digits */
	CY_ITEM_NAME,
	CY_ITEM_OFFSET,
	CY_ITEM_ZONE_ID,
	CY_ITEM_REGION_ID, /* likewise, but a bare offset has none */
	CY_ITEM_ZONE_NAME,
	CY_ITEM_GENERIC_ZONE_NAME,
	CY_ITEM_OPTIONAL /* a section, which holds the items up to "end" */
} CyItemKind;

typedef enum CySignRule
{
	CY_NO_SIGN,
	CY_MINUS_SIGN,
	CY_SIGN_IF_WIDER /* a minus, or a plus before more digits than the fewest */
} CySignRule;

typedef struct CyPatternItem
{
	CyItemKind kind;
	CyPart part;
	int letters;
	int fewest; /* digits */
	int most;
	int reserved; /* the digits that a number leaves to those of fixed width straight after it */
	int padded_width;
	int end;
	CySignRule sign;
	CyOffsetForm form;
	const char *zero; /* the text of no offset, or NULL for digits */
	CyValue text;	  /* a literal, or what comes before an offset */
} CyPatternItem;

typedef enum CyPatternStyle
{
	CY_PLAIN_PATTERN,

	/* Java's own formats, which are read in any case, and have a few letters of their own. */
	CY_ISO_PATTERN,		/* a day past the end of the month, or 24:00, is an error */
	CY_RFC_PATTERN,		/* those are taken, as in a plain pattern */
	CY_INSTANT_PATTERN, /* written in UTC; 24:00 and a leap second are taken */
} CyPatternStyle;

typedef struct CyInstantPattern
{
	CyValue source;
	CyPatternStyle style;
	int count;
	CyPatternItem *items;
} CyInstantPattern;

/* Raises 22023 for what Java refuses.  The result is cached: see value/text_cache.h. */
extern const CyInstantPattern *cy_instant_pattern(CyValue source, CyPatternStyle style);

/* Raises 22023 if a part is missing that isn't optional. */
extern CyValue cy_print_parts(const CyInstantPattern *pattern, const CyParts *parts);

/* Reads the whole text, and joins what parts it can into a date and a time of day. */
extern CyParts cy_read_parts(const CyInstantPattern *pattern, CyValue text);

/* date(text, pattern) and so on. */
extern CyValue cy_read_instant(const CyInstantPattern *pattern, CyValue text, CyKind kind);

#endif /* CYPHER_PATTERNS_INSTANT_PATTERN_H */

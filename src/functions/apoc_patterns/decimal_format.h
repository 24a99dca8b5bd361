/*
 * decimal_format.h
 *		Java's DecimalFormat, on ICU's.
 */
#ifndef CYPHER_PATTERNS_DECIMAL_FORMAT_H
#define CYPHER_PATTERNS_DECIMAL_FORMAT_H

#include <unicode/unum.h>

#include "value/value.h"

typedef struct CyAffixes
{
	CyValue prefix;
	CyValue suffix;
} CyAffixes;

/* The counts of digits in a pattern with an exponent, which ICU takes to mean other things. */
typedef struct CyScientificForm
{
	int fewest_whole;
	int most_whole;
	int fewest_fraction;
	int most_fraction;
	int exponent_digits; /* 0 in a pattern with none */
	bool ends_in_point;
} CyScientificForm;

typedef struct CyDecimalFormat
{
	UNumberFormat *digits; /* writes what comes between the affixes, unless that has an exponent */
	MemoryContextCallback cleanup;
	CyAffixes positive;
	CyAffixes negative;
	int scale; /* the power of ten that % or ‰ stands for */
	bool has_grouping;
	CyScientificForm scientific;

	/* The language's symbols. */
	CyValue zero;
	CyValue point;
	CyValue group_separator;
	CyValue exponent;
	CyValue minus;
	CyValue infinity;
	CyValue nan;
} CyDecimalFormat;

/*
 * NULL for an unknown language; English for an empty one.  Raises 22023 for a bad pattern.  The
 * result is cached: see value/text_cache.h.
 */
extern const CyDecimalFormat *cy_decimal_format(CyValue pattern, CyValue language);

static inline int
cy_decimal_multiplier(const CyDecimalFormat *format)
{
	return format->scale == 0 ? 1 : format->scale == 2 ? 100 : 1000;
}

extern CyValue cy_decimal_print(const CyDecimalFormat *format, CyValue number);

/* The number that the text starts with, an integer if it is one that fits; or null. */
extern CyValue cy_decimal_read(const CyDecimalFormat *format, CyValue text);

#endif /* CYPHER_PATTERNS_DECIMAL_FORMAT_H */

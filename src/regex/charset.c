/*
 * charset.c
 *		Sets of code points.
 */
#include "postgres.h"

#include <unicode/uchar.h>
#include <unicode/uset.h>

#include "miscadmin.h"
#include "utils/memutils.h"

#include "regex/charset.h"

/* A character that has another case. */
typedef struct CasedCharacter
{
	pg_wchar code;
	pg_wchar upper;
	pg_wchar folded;
} CasedCharacter;

#define ST_SORT sort_ranges
#define ST_ELEMENT_TYPE CyCharRange
#define ST_COMPARE(a, b) ((int) (a)->first - (int) (b)->first)
#define ST_CHECK_FOR_INTERRUPTS
#define ST_SCOPE static
#define ST_DEFINE
#include "lib/sort_template.h"

/* Makes a set of ranges that come in any order and may overlap. */
static CyCharSet
merge_ranges(CyCharRange *ranges, int count)
{
	int kept = 0;

	sort_ranges(ranges, count);
	for (int i = 0; i < count; i++)
	{
		if (kept > 0 && ranges[i].first <= ranges[kept - 1].last + 1)
			ranges[kept - 1].last = Max(ranges[kept - 1].last, ranges[i].last);
		else
			ranges[kept++] = ranges[i];
	}
	return (CyCharSet){repalloc(ranges, kept * sizeof(CyCharRange)), kept};
}

CyCharSet
cy_charset_range(pg_wchar first, pg_wchar last)
{
	CyCharRange *range = palloc(sizeof(CyCharRange));

	*range = (CyCharRange){first, last};
	return (CyCharSet){range, 1};
}

CyCharSet
cy_charset_from_icu(const char *notation)
{
	int length = (int) strlen(notation);
	UChar *wide = palloc(length * sizeof(UChar));
	UErrorCode status = U_ZERO_ERROR;
	CyCharRange *ranges;
	USet *set;
	int count;

	for (int i = 0; i < length; i++)
		wide[i] = (UChar) notation[i];
	set = uset_openPattern(wide, length, &status);
	if (U_FAILURE(status))
		elog(ERROR, "ICU could not make the set %s: %s", notation, u_errorName(status));

	/* No error may be raised until the set is closed. */
	count = uset_getItemCount(set);
	ranges = palloc_extended(count * sizeof(CyCharRange), MCXT_ALLOC_NO_OOM);
	for (int i = 0; ranges != NULL && i < count; i++)
	{
		UChar32 first;
		UChar32 last;

		uset_getItem(set, i, &first, &last, NULL, 0, &status);
		ranges[i] = (CyCharRange){first, last};
	}
	uset_close(set);

	if (ranges == NULL)
		ereport(ERROR, (errcode(ERRCODE_OUT_OF_MEMORY), errmsg("out of memory")));
	pfree(wide);
	return (CyCharSet){ranges, count};
}

CyCharSet
cy_charset_union(const CyCharSet *sets, int count)
{
	CyCharRange *ranges;
	int total = 0;

	if (count == 1)
		return sets[0];
	for (int i = 0; i < count; i++)
		total += sets[i].count;
	ranges = palloc(total * sizeof(CyCharRange));
	total = 0;
	for (int i = 0; i < count; i++)
		for (int j = 0; j < sets[i].count; j++)
			ranges[total++] = sets[i].ranges[j];
	return merge_ranges(ranges, total);
}

CyCharSet
cy_charset_complement(CyCharSet set)
{
	CyCharRange *gaps = palloc((set.count + 1) * sizeof(CyCharRange));
	pg_wchar next = 0;
	int count = 0;

	for (int i = 0; i < set.count; i++)
	{
		if (set.ranges[i].first > next)
			gaps[count++] = (CyCharRange){next, set.ranges[i].first - 1};
		next = set.ranges[i].last + 1;
	}
	if (next <= CY_LAST_CODE_POINT)
		gaps[count++] = (CyCharRange){next, CY_LAST_CODE_POINT};
	return (CyCharSet){gaps, count};
}

CyCharSet
cy_charset_intersection(CyCharSet a, CyCharSet b)
{
	CyCharRange *shared = palloc((a.count + b.count) * sizeof(CyCharRange));
	int count = 0;

	for (int i = 0, j = 0; i < a.count && j < b.count;)
	{
		CyCharRange overlap = {Max(a.ranges[i].first, b.ranges[j].first),
							   Min(a.ranges[i].last, b.ranges[j].last)};

		if (overlap.first <= overlap.last)
			shared[count++] = overlap;
		if (a.ranges[i].last < b.ranges[j].last)
			i++;
		else
			j++;
	}
	return (CyCharSet){shared, count};
}

CyCharSet
cy_charset_difference(CyCharSet a, CyCharSet b)
{
	CyCharSet outside = cy_charset_complement(b);
	CyCharSet result = cy_charset_intersection(a, outside);

	pfree(unconstify(CyCharRange *, outside.ranges));
	return result;
}

bool
cy_charset_contains(CyCharSet set, pg_wchar code)
{
	int low = 0;
	int high = set.count;

	while (low < high)
	{
		int middle = low + (high - low) / 2;

		if (set.ranges[middle].last < code)
			low = middle + 1;
		else
			high = middle;
	}
	return low < set.count && set.ranges[low].first <= code;
}

pg_wchar
cy_fold_case(pg_wchar code, CyCaseRule rule)
{
	if (rule == CY_CASE_UNICODE)
		return u_tolower(u_toupper((UChar32) code));
	return rule == CY_CASE_ASCII && code >= 'A' && code <= 'Z' ? code + ('a' - 'A') : code;
}

/* Every character that has another case, ascending and ended by a zero code. */
static const CasedCharacter *
cased_characters(void)
{
	static CasedCharacter *table = NULL;
	CyCharSet cased;
	int count = 0;

	if (table != NULL)
		return table;

	cased = cy_charset_from_icu("[\\p{Changes_When_Casemapped}]");
	for (int i = 0; i < cased.count; i++)
		count += (int) (cased.ranges[i].last - cased.ranges[i].first + 1);
	table = MemoryContextAllocZero(TopMemoryContext, (count + 1) * sizeof(CasedCharacter));
	count = 0;
	for (int i = 0; i < cased.count; i++)
		for (pg_wchar code = cased.ranges[i].first; code <= cased.ranges[i].last; code++)
			table[count++] = (CasedCharacter){code, u_toupper((UChar32) code),
											  cy_fold_case(code, CY_CASE_UNICODE)};
	return table;
}

CyCharSet
cy_charset_cased_character(pg_wchar code, CyCaseRule rule)
{
	pg_wchar folded = cy_fold_case(code, rule);

	/* Java takes ß for a letter with one case, since it has no simple upper case. */
	if (rule == CY_CASE_UNICODE && (pg_wchar) u_toupper((UChar32) code) == folded)
		return cy_charset_range(code, code);
	return cy_charset_cased_range(folded, folded, rule);
}

CyCharSet
cy_charset_cased_range(pg_wchar first, pg_wchar last, CyCaseRule rule)
{
	pg_wchar highest = rule == CY_CASE_ASCII ? 'z' : CY_LAST_CODE_POINT;
	CyCharRange *ranges;
	int capacity = 4;
	int count = 0;

	if (rule == CY_CASE_EXACT)
		return cy_charset_range(first, last);

	ranges = palloc(capacity * sizeof(CyCharRange));
	ranges[count++] = (CyCharRange){first, last};
	for (const CasedCharacter *c = cased_characters(); c->code != 0 && c->code <= highest; c++)
	{
		if ((c->upper < first || c->upper > last) && (c->folded < first || c->folded > last))
			continue;
		if (count == capacity)
		{
			capacity *= 2;
			ranges = repalloc(ranges, capacity * sizeof(CyCharRange));
		}
		ranges[count++] = (CyCharRange){c->code, c->code};
	}
	return merge_ranges(ranges, count);
}

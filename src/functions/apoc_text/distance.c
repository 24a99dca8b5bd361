/*
 * distance.c
 *		apoc.text's measures of how far apart two strings are.
 *
 * The server's Levenshtein distance can't be cancelled, so it takes no more than 255 characters.
 */
#include "postgres.h"

#include "functions/apoc_text/text.h"

/* Winkler's bonus for each character of a common start, if the strings are near already. */
#define WINKLER_BONUS 0.1
#define WINKLER_PREFIX 4
#define WINKLER_THRESHOLD 0.7

typedef struct Characters
{
	pg_wchar *codes;
	uint32 count;
} Characters;

/* The call's two strings. */
typedef struct Strings
{
	Characters shorter;
	Characters longer;
} Strings;

#define ST_SORT sort_bigrams
#define ST_ELEMENT_TYPE uint64
#define ST_COMPARE(a, b) CY_COMPARE(*(a), *(b))
#define ST_CHECK_FOR_INTERRUPTS
#define ST_SCOPE static
#define ST_DEFINE
#include "lib/sort_template.h"

static Characters
characters_of(CyValue string)
{
	Characters characters = {palloc(string.size * sizeof(pg_wchar))};
	pg_wchar code;

	CY_EACH_CHARACTER(code, string)
	{
		characters.codes[characters.count++] = code;
	}
	return characters;
}

static Strings
strings_of(const CyCall *call)
{
	Characters a = characters_of(call->args[0]);
	Characters b = characters_of(call->args[1]);

	return a.count > b.count ? (Strings){b, a} : (Strings){a, b};
}

static uint32
common_start(Strings strings)
{
	uint32 count = 0;

	while (count < strings.shorter.count &&
		   strings.shorter.codes[count] == strings.longer.codes[count])
		count++;
	return count;
}

/*
 * Exact up to a limit, and past it some greater number.  Only the cells within the limit of the
 * diagonal can lie on such a path, so a small limit takes linear time.
 */
static uint32
edit_distance(Strings strings, uint32 limit)
{
	uint32 width = strings.shorter.count;
	uint32 *row;

	if (strings.longer.count - width > limit)
		return limit + 1;
	row = palloc((width + 1) * sizeof(uint32));
	for (uint32 j = 0; j <= width; j++)
		row[j] = j;

	for (uint32 i = 1; i <= strings.longer.count; i++)
	{
		uint32 first = i > limit ? i - limit : 1;
		uint32 last = Min(i + limit, width);
		uint32 diagonal = row[first - 1];

		CHECK_FOR_INTERRUPTS();
		row[first - 1] = i;
		for (uint32 j = first; j <= last; j++)
		{
			uint32 replaced =
				diagonal + (strings.longer.codes[i - 1] != strings.shorter.codes[j - 1]);
			uint32 skipped = Min(row[j], row[j - 1]) + 1;

			diagonal = row[j];
			row[j] = Min(replaced, skipped);
		}
	}
	return row[width];
}

/* Widens the limit until it holds, so the time is the length times the distance. */
static uint32
levenshtein(Strings strings)
{
	uint32 limit = 16;
	uint32 distance;

	while ((distance = edit_distance(strings, limit)) > limit)
		limit *= 4;
	return distance;
}

CY_FUNCTION(cy_apoc_levenshtein)
{
	return cy_integer(levenshtein(strings_of(call)));
}

CY_FUNCTION(cy_apoc_levenshtein_similarity)
{
	Strings strings = strings_of(call);
	double length = strings.longer.count;

	return cy_float(length == 0 ? 1 : (length - levenshtein(strings)) / length);
}

CY_FUNCTION(cy_apoc_fuzzy_match)
{
	uint32 length = cy_utf8_length(call->args[0]);
	uint32 allowed = (length >= 3) + (length >= 5);

	if (allowed == 0)
		return cy_boolean(cy_same_body(call->args[0], call->args[1]));
	return cy_boolean(edit_distance(strings_of(call), allowed) <= allowed);
}

CY_FUNCTION(cy_apoc_hamming)
{
	Strings strings = strings_of(call);
	int64 distance = 0;

	if (strings.shorter.count != strings.longer.count)
		cy_refuse_argument(call, "strings", "They must have the same length.");
	for (uint32 i = 0; i < strings.shorter.count; i++)
		distance += strings.shorter.codes[i] != strings.longer.codes[i];
	return cy_integer(distance);
}

static double
jaro_similarity(Strings strings)
{
	Characters shorter = strings.shorter;
	Characters longer = strings.longer;
	uint32 reach = Max(longer.count / 2, 1) - 1;
	bool *is_taken = palloc0(longer.count * sizeof(bool));
	pg_wchar *matched = palloc(shorter.count * sizeof(pg_wchar));
	uint32 matches = 0;
	double misplaced = 0;

	for (uint32 i = 0; i < shorter.count; i++)
	{
		uint32 end = Min(i + reach + 1, longer.count);
		uint32 j = i > reach ? i - reach : 0;

		CHECK_FOR_INTERRUPTS();
		while (j < end && (is_taken[j] || longer.codes[j] != shorter.codes[i]))
			j++;
		if (j < end)
		{
			is_taken[j] = true;
			matched[matches++] = shorter.codes[i];
		}
	}
	if (matches == 0)
		return 0;

	for (uint32 j = 0, seen = 0; seen < matches; j++)
		if (is_taken[j])
			misplaced += longer.codes[j] != matched[seen++];
	return ((double) matches / shorter.count + (double) matches / longer.count +
			(matches - misplaced / 2) / matches) /
		   3;
}

CY_FUNCTION(cy_apoc_jaro_winkler)
{
	Strings strings = strings_of(call);
	uint32 prefix = common_start(strings);
	double similarity = prefix == strings.longer.count ? 1 : jaro_similarity(strings);

	if (similarity >= WINKLER_THRESHOLD)
		similarity += WINKLER_BONUS * Min(prefix, WINKLER_PREFIX) * (1 - similarity);
	return cy_float(1 - similarity);
}

/* The words of a string in upper case, with one space between. */
static CyValue
upper_case_words(const CyCall *call, CyValue string)
{
	StringInfoData text;
	pg_wchar previous = ' ';
	pg_wchar code;

	string = cy_upper_case_in(call, cy_java_trim(string), call->args[2]);
	initStringInfo(&text);
	CY_EACH_CHARACTER(code, string)
	{
		code = cy_is_ascii_space(code) ? ' ' : code;
		if (code != ' ' || previous != ' ')
			cy_utf8_append(&text, code);
		previous = code;
	}
	return cy_text_finish(&text);
}

/* The pairs of neighbours within the words. */
static uint64 *
sorted_bigrams(CyValue words, uint32 *count)
{
	uint64 *bigrams = palloc_extended(words.size * sizeof(uint64), MCXT_ALLOC_HUGE);
	pg_wchar previous = ' ';
	pg_wchar code;

	*count = 0;
	CY_EACH_CHARACTER(code, words)
	{
		if (previous != ' ' && code != ' ')
			bigrams[(*count)++] = (uint64) previous << 32 | code;
		previous = code;
	}
	sort_bigrams(bigrams, *count);
	return bigrams;
}

CY_FUNCTION(cy_apoc_sorensen_dice)
{
	CyValue left = upper_case_words(call, call->args[0]);
	CyValue right = upper_case_words(call, call->args[1]);
	uint32 a_count;
	uint32 b_count;
	uint64 *a = sorted_bigrams(left, &a_count);
	uint64 *b = sorted_bigrams(right, &b_count);
	double shared = 0;

	for (uint32 i = 0, j = 0; i < a_count && j < b_count;)
	{
		int order = CY_COMPARE(a[i], b[j]);

		shared += order == 0;
		i += order <= 0;
		j += order >= 0;
	}
	pfree(a);
	pfree(b);
	return cy_float(cy_same_body(left, right) ? 1 : 2 * shared / (a_count + b_count));
}

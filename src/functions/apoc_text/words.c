/*
 * words.c
 *		apoc.text's functions on letter case and on the words of a string.
 */
#include "postgres.h"

#include <unicode/uchar.h>

#include "functions/apoc_text/text.h"
#include "value/names.h"

#define SOUNDEX_SIZE 4

static bool
is_ascii_digit(pg_wchar code)
{
	return code >= '0' && code <= '9';
}

static bool
is_ascii_capital(pg_wchar code)
{
	return code >= 'A' && code <= 'Z';
}

static bool
is_ascii_letter(pg_wchar code)
{
	return is_ascii_capital(code & ~0x20U);
}

static bool
has_category(pg_wchar code, uint32 mask)
{
	return (U_GET_GC_MASK((UChar32) code) & mask) != 0;
}

static CyValue
lower_case(const CyCall *call, CyValue string)
{
	return CY_DELEGATE(cy_fn_to_lower, call, string);
}

CyValue
cy_upper_case_in(const CyCall *call, CyValue string, CyValue language)
{
	CyValue dotted = string;
	CyValue upper;

	if (cy_is_name(language, "tr") || cy_is_name(language, "az"))
		dotted = CY_DELEGATE(cy_fn_replace, call, string, cy_cstring("i"), cy_cstring("İ"));
	upper = CY_DELEGATE(cy_fn_to_upper, call, dotted);
	if (dotted.body != string.body)
		pfree(unconstify(char *, dotted.body));
	return upper;
}

static CyValue
with_first_changed(const CyCall *call, CyValue string, bool to_upper)
{
	StringInfoData text;
	CyValue first;

	if (string.size == 0)
		return string;
	first = cy_string_part(string, 0, cy_utf8_width(*string.body));
	initStringInfo(&text);
	if (to_upper)
		cy_text_append(&text, CY_DELEGATE(cy_fn_to_upper, call, first));
	else
		cy_utf8_append(&text, u_tolower((UChar32) utf8_to_unicode((const uint8 *) first.body)));
	cy_text_append(&text, cy_string_part(string, first.size, string.size));
	return cy_text_finish(&text);
}

/* In this and the next two, the variant is whether first letters become capitals. */
CY_FUNCTION(cy_apoc_capitalize)
{
	return with_first_changed(call, call->args[0], call->function->variant);
}

/* Changes the character after each space, and the first. */
static void
append_with_initials(StringInfo text, CyValue string, bool to_upper, bool keeps_spaces)
{
	pg_wchar previous = ' ';
	pg_wchar code;

	CY_EACH_CHARACTER(code, string)
	{
		if (previous == ' ' && code != ' ')
			cy_utf8_append(text, (to_upper ? u_totitle : u_tolower)((UChar32) code));
		else if (code != ' ' || keeps_spaces)
			cy_utf8_append(text, code);
		previous = code;
	}
}

CY_FUNCTION(cy_apoc_capitalize_all)
{
	StringInfoData text;

	initStringInfo(&text);
	append_with_initials(&text, call->args[0], call->function->variant, true);
	return cy_java_trim(cy_text_finish(&text));
}

CY_FUNCTION(cy_apoc_camel_case)
{
	StringInfoData words;
	StringInfoData text;
	pg_wchar code;

	initStringInfo(&words);
	CY_EACH_CHARACTER(code, call->args[0])
	{
		cy_utf8_append(&words,
					   is_ascii_digit(code) || has_category(code, U_GC_L_MASK) ? code : ' ');
	}
	initStringInfo(&text);
	append_with_initials(&text, lower_case(call, cy_text_finish(&words)), true, false);
	return with_first_changed(call, cy_text_finish(&text), call->function->variant);
}

CY_FUNCTION(cy_apoc_swap_case)
{
	StringInfoData text;
	pg_wchar code;

	initStringInfo(&text);
	CY_EACH_CHARACTER(code, call->args[0])
	{
		UChar32 character = (UChar32) code;

		cy_utf8_append(&text,
					   u_isULowercase(character) ? u_toupper(character) : u_tolower(character));
	}
	return cy_text_finish(&text);
}

/* As in FOO_BAR2. */
static bool
is_constant_name(CyValue string)
{
	pg_wchar code;

	CY_EACH_CHARACTER(code, string)
	{
		if (code != '_' && !is_ascii_digit(code) && !has_category(code, U_GC_LU_MASK))
			return false;
	}
	return true;
}

/* Despite its name, APOC joins with "-".  A word starts at all but a small letter or a digit. */
CY_FUNCTION(cy_apoc_snake_case)
{
	CyValue string = call->args[0];
	bool has_word = false;
	bool starts_word = false;
	StringInfoData text;
	pg_wchar code;

	if (is_constant_name(string))
		string = CY_DELEGATE(cy_fn_replace, call, lower_case(call, string), cy_cstring("_"),
							 cy_cstring(" "));
	initStringInfo(&text);
	CY_EACH_CHARACTER(code, string)
	{
		starts_word |= !is_ascii_digit(code) && !has_category(code, U_GC_LL_MASK);
		if (code <= ' ')
			continue;
		if (starts_word && has_word && code != '-')
			appendStringInfoChar(&text, '-');
		cy_utf8_append(&text, code);
		has_word |= code != '-';
		starts_word = false;
	}
	return lower_case(call, cy_text_finish(&text));
}

/* A word starts at all but a small ASCII letter or a digit, and keeps only what is ASCII after. */
CY_FUNCTION(cy_apoc_constant_case)
{
	bool starts_word = false;
	StringInfoData text;
	CyValue upper;
	pg_wchar code;

	initStringInfo(&text);
	CY_EACH_CHARACTER(code, call->args[0])
	{
		if (is_ascii_capital(code) || code > 0x7F)
			appendStringInfoChar(&text, ' ');
		cy_utf8_append(&text, code);
	}
	upper = CY_DELEGATE(cy_fn_to_upper, call, cy_text_finish(&text));

	resetStringInfo(&text);
	CY_EACH_CHARACTER(code, upper)
	{
		bool is_kept = is_ascii_capital(code) || is_ascii_digit(code);

		if (is_kept && starts_word && text.len > 0)
			appendStringInfoChar(&text, '_');
		if (is_kept)
			appendStringInfoChar(&text, (char) code);
		starts_word = !is_kept;
	}
	return cy_text_finish(&text);
}

CY_FUNCTION(cy_apoc_slug)
{
	return CY_DELEGATE(cy_fn_regex_replace, call, cy_java_trim(call->args[0]),
					   cy_cstring("[^\\p{L}0-9_]++"), call->args[1]);
}

static CyValue
cleaned(const CyCall *call, CyValue string)
{
	static const char *const german[][2] = {{"ä", "ae"}, {"ö", "oe"}, {"ü", "ue"}, {"Ä", "Ae"},
											{"Ö", "Oe"}, {"Ü", "Ue"}, {"ß", "ss"}};
	StringInfoData text;
	pg_wchar code;

	for (Size i = 0; i < lengthof(german); i++)
		string = CY_DELEGATE(cy_fn_replace, call, string, cy_cstring(german[i][0]),
							 cy_cstring(german[i][1]));
	string = CY_DELEGATE(cy_fn_normalize, call, string, cy_cstring("NFD"));

	initStringInfo(&text);
	CY_EACH_CHARACTER(code, string)
	{
		if (has_category(code, U_GC_L_MASK | U_GC_N_MASK))
			cy_utf8_append(&text, code);
	}
	return lower_case(call, cy_text_finish(&text));
}

CY_FUNCTION(cy_apoc_clean_text)
{
	return cleaned(call, call->args[0]);
}

CY_FUNCTION(cy_apoc_compare_cleaned)
{
	return cy_boolean(!cy_is_null(call->args[0]) && !cy_is_null(call->args[1]) &&
					  cy_same_body(cleaned(call, call->args[0]), cleaned(call, call->args[1])));
}

/* Takes the next letter of a word whose code so far starts at an offset. */
static void
add_soundex_letter(StringInfo text, int start, char capital, char *last_digit)
{
	/* A vowel, 0, parts two equal digits.  H and W do not. */
	char digit = "0123012-02245501262301-202"[capital - 'A'];

	if (text->len == start)
		appendStringInfoChar(text, capital);
	else if (digit == '-')
		return;
	else if (digit != '0' && digit != *last_digit && text->len < start + SOUNDEX_SIZE)
		appendStringInfoChar(text, digit);
	*last_digit = digit;
}

static void
pad_soundex(StringInfo text)
{
	while (text->len % SOUNDEX_SIZE != 0)
		appendStringInfoChar(text, '0');
}

/* The American Soundex code of each run of ASCII letters, digits and "_". */
CY_FUNCTION(cy_apoc_phonetic)
{
	char last_digit = '0';
	StringInfoData text;
	int start = 0;
	pg_wchar code;

	initStringInfo(&text);
	CY_EACH_CHARACTER(code, call->args[0])
	{
		if (is_ascii_letter(code))
			add_soundex_letter(&text, start, (char) pg_ascii_toupper(code), &last_digit);
		else if (!is_ascii_digit(code) && code != '_')
		{
			pad_soundex(&text);
			start = text.len;
		}
	}
	pad_soundex(&text);
	return cy_text_finish(&text);
}

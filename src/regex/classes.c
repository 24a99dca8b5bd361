/*
 * classes.c
 *		The parts of Java's syntax that stand for one character.
 */
#include "postgres.h"

#include "regex/classes.h"
#include "regex/properties.h"
#include "value/utf8.h"

static CyCharSet parse_intersection(CyRegexScanner *scanner);

/* After \p: a letter, or a name in braces. */
static CyCharSet
parse_property(CyRegexScanner *scanner)
{
	CySymbol symbol = cy_regex_take(scanner);
	char letter[2] = {(char) (symbol > ' ' && symbol <= '~' ? symbol : 0)};
	const char *name = letter;
	CyCharSet set;

	if (symbol == '{')
	{
		cy_regex_peek(scanner);
		name = cy_regex_take_name(scanner, '}');
	}
	if (!cy_regex_property(name, scanner->flags & CY_FLAG_UNICODE_CLASSES,
						   scanner->flags & CY_FLAG_CASELESS, &set))
		cy_regex_error(scanner, psprintf("unknown character property \"%s\"",
										 cy_string_for_message(cy_cstring(name))));
	return set;
}

bool
cy_regex_parse_class_escape(CyRegexScanner *scanner, CyCharSet *set)
{
	CySymbol symbol = cy_regex_adjacent(scanner, 0);
	pg_wchar letter = cy_fold_case(symbol, CY_CASE_ASCII);

	if (letter < 'a' || letter > 'z' || strchr("dhpsvw", (int) letter) == NULL)
		return false;
	scanner->next++;
	if (letter == 'p')
		*set = parse_property(scanner);
	else
		*set = cy_regex_shorthand((char) letter, scanner->flags & CY_FLAG_UNICODE_CLASSES);
	if (symbol != letter)
		*set = cy_charset_complement(*set);
	return true;
}

/* Reads at least "fewest" digits, and then more while they keep the value within "highest". */
static pg_wchar
parse_digits(CyRegexScanner *scanner, int base, int fewest, int most, pg_wchar highest)
{
	pg_wchar code = 0;

	for (int count = 0; count < most && code * base <= highest; count++)
	{
		int digit = cy_regex_accept_digit(scanner, base);

		if (digit < 0 && count < fewest)
			cy_regex_error(scanner, "escape lacks a digit");
		if (digit < 0)
			break;
		code = code * base + digit;
	}
	return code;
}

/* After \x */
static pg_wchar
parse_hexadecimal(CyRegexScanner *scanner)
{
	pg_wchar code;

	if (!cy_regex_accept(scanner, '{'))
		return parse_digits(scanner, 16, 2, 2, 0xFF);
	code = parse_digits(scanner, 16, 1, PG_INT32_MAX, CY_LAST_CODE_POINT);
	if (!cy_regex_accept(scanner, '}'))
		cy_regex_error(scanner, "\\x{ is not followed by a code point and \"}\"");
	return code;
}

/* After \u: a UTF-16 unit, or a surrogate pair in two escapes. */
static pg_wchar
parse_utf16(CyRegexScanner *scanner)
{
	pg_wchar first = parse_digits(scanner, 16, 4, 4, 0xFFFF);
	int after_first = scanner->next;

	if (is_utf16_surrogate_first(first) && cy_regex_accept(scanner, '\\') &&
		cy_regex_accept(scanner, 'u'))
	{
		pg_wchar second = parse_digits(scanner, 16, 4, 4, 0xFFFF);

		if (is_utf16_surrogate_second(second))
			return surrogate_pair_to_codepoint(first, second);
	}
	scanner->next = after_first;
	return first;
}

/* After \c */
static pg_wchar
parse_control(CyRegexScanner *scanner)
{
	CySymbol symbol = cy_regex_take(scanner);

	if (symbol > CY_LAST_CODE_POINT)
		cy_regex_error(scanner, "\\c is not followed by a character");
	return symbol ^ 0x40;
}

/* After \N */
static pg_wchar
parse_character_name(CyRegexScanner *scanner)
{
	pg_wchar code;

	if (!cy_regex_accept(scanner, '{'))
		cy_regex_error(scanner, "\\N is not followed by a name in braces");
	if (!cy_regex_named_character(cy_regex_take_name(scanner, '}'), &code))
		cy_regex_error(scanner, "unknown character name");
	return code;
}

pg_wchar
cy_regex_parse_character_escape(CyRegexScanner *scanner)
{
	CySymbol symbol = cy_regex_adjacent(scanner, 0);

	if (symbol == CY_PATTERN_END)
		cy_regex_error(scanner, "pattern ends in a backslash");
	scanner->next++;
	switch (symbol)
	{
		case '0':
			return parse_digits(scanner, 8, 1, 3, 0xFF);
		case 'a':
			return '\a';
		case 'c':
			return parse_control(scanner);
		case 'e':
			return '\033';
		case 'f':
			return '\f';
		case 'n':
			return '\n';
		case 'N':
			return parse_character_name(scanner);
		case 'r':
			return '\r';
		case 't':
			return '\t';
		case 'u':
			return parse_utf16(scanner);
		case 'v': /* a class, but for the ends of a range */
			return '\v';
		case 'x':
			return parse_hexadecimal(scanner);
	}
	if (symbol < 0x80 && isalnum((int) symbol))
		cy_regex_error(scanner, psprintf("escape \\%c has no meaning here", (char) symbol));
	return symbol & ~CY_QUOTED;
}

/* The character that starts with this symbol, which is taken. */
static pg_wchar
parse_character(CyRegexScanner *scanner, CySymbol symbol)
{
	if (symbol == CY_PATTERN_END)
		cy_regex_error(scanner, "character class is not closed");
	return symbol == '\\' ? cy_regex_parse_character_escape(scanner) : symbol & ~CY_QUOTED;
}

/* A nested class, a class escape, a range or a character. */
static CyCharSet
parse_member(CyRegexScanner *scanner)
{
	CySymbol symbol = cy_regex_take(scanner);
	CySymbol following = cy_regex_adjacent(scanner, 0);
	CyCharSet set;
	pg_wchar first;
	pg_wchar last;

	if (symbol == '[')
		return cy_regex_parse_class(scanner);
	if (symbol == '\\' && (following != 'v' || cy_regex_adjacent(scanner, 1) != '-') &&
		cy_regex_parse_class_escape(scanner, &set))
		return set;

	/* Java loses an "&" that a skipped blank follows. */
	if (symbol == '&' && following != cy_regex_peek(scanner))
		cy_regex_error(scanner, "under the flag x, \"&\" before a blank needs a backslash");

	first = parse_character(scanner, symbol);
	if (cy_regex_peek(scanner) != '-' || cy_regex_adjacent(scanner, 1) == '[' ||
		cy_regex_adjacent(scanner, 1) == ']')
		return cy_charset_cased_character(first, cy_regex_case_rule(scanner));

	cy_regex_take(scanner);
	last = parse_character(scanner, cy_regex_take(scanner));
	if (last < first)
		cy_regex_error(scanner, "character range is out of order");
	return cy_charset_cased_range(first, last, cy_regex_case_rule(scanner));
}

static bool
at_intersection(CyRegexScanner *scanner)
{
	int start = scanner->next;
	bool found = cy_regex_take(scanner) == '&' && cy_regex_peek(scanner) == '&';

	scanner->next = start;
	return found;
}

/*
 * The members up to "&&" or "]".  In a right operand of "&&" that starts with nested classes, Java
 * takes all that follows them, further "&&" included, as one more member.
 */
static CyCharSet
parse_union(CyRegexScanner *scanner, bool is_right_operand)
{
	int capacity = 8;
	int count = 0;
	CyCharSet *members = palloc(capacity * sizeof(CyCharSet));

	do
	{
		CySymbol symbol = cy_regex_peek(scanner);

		if (is_right_operand && (symbol == '&' || symbol == ']'))
			cy_regex_error(scanner, "\"&&\" lacks a clear right operand");
		if (count == capacity)
		{
			capacity *= 2;
			members = repalloc(members, capacity * sizeof(CyCharSet));
		}
		members[count++] =
			is_right_operand && symbol != '[' ? parse_intersection(scanner) : parse_member(scanner);
	} while (cy_regex_peek(scanner) != ']' && !at_intersection(scanner));

	return cy_charset_union(members, count);
}

/* Reads up to "]", which is a member if it comes first. */
static CyCharSet
parse_intersection(CyRegexScanner *scanner)
{
	CyCharSet set;

	cy_regex_descend(scanner);
	set = at_intersection(scanner) ? cy_charset_range(0, CY_LAST_CODE_POINT)
								   : parse_union(scanner, false);
	while (at_intersection(scanner))
	{
		cy_regex_take(scanner);
		cy_regex_take(scanner);
		set = cy_charset_intersection(set, parse_union(scanner, true));
	}
	scanner->depth--;
	return set;
}

CyCharSet
cy_regex_parse_class(CyRegexScanner *scanner)
{
	bool negated = cy_regex_adjacent(scanner, 0) == '^' && cy_regex_accept(scanner, '^');
	CyCharSet set = parse_intersection(scanner);

	cy_regex_take(scanner);
	return negated ? cy_charset_complement(set) : set;
}

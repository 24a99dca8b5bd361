/*
 * scanner.c
 *		The characters of a Java pattern.
 */
#include "postgres.h"

#include "miscadmin.h"
#include "utils/memutils.h"

#include "regex/scanner.h"
#include "value/utf8.h"

/* These bound a translation.  PCRE2's own limit on the compiled pattern usually comes first. */
#define MAX_PATTERN_SIZE (128 * 1024)
#define MAX_TRANSLATION_MEMORY ((Size) 64 * 1024 * 1024)

void
cy_regex_scan(CyRegexScanner *scanner, CyValue pattern)
{
	const char *cursor = pattern.body;
	const char *end = cursor + pattern.size;
	bool quoting = false;
	bool escaped = false;
	int position = 0;
	int count = 0;

	if (pattern.size > MAX_PATTERN_SIZE)
		cy_regex_error_too_large();
	*scanner = (CyRegexScanner){.pattern = pattern,
								.symbols = palloc((pattern.size + 2) * sizeof(CySymbol)),
								.positions = palloc((pattern.size + 1) * sizeof(int))};

	while (cursor < end)
	{
		pg_wchar code = cy_utf8_next(&cursor);

		position++;
		if (code == '\\' && !escaped && cursor < end && *cursor == (quoting ? 'E' : 'Q'))
		{
			quoting = !quoting;
			cursor++;
			position++;
			continue;
		}
		escaped = code == '\\' && !escaped && !quoting;
		scanner->positions[count] = position;
		scanner->symbols[count++] = quoting ? code | CY_QUOTED : code;
	}
	scanner->positions[count] = position;
	scanner->symbols[count] = scanner->symbols[count + 1] = CY_PATTERN_END;
}

static bool
ends_comment(const CyRegexScanner *scanner, CySymbol symbol)
{
	pg_wchar code = symbol & ~CY_QUOTED;

	if (code == CY_PATTERN_END || code == '\0' || code == '\n')
		return true;
	return (scanner->flags & CY_FLAG_UNIX_LINES) == 0 &&
		   (code == '\r' || code == 0x85 || code == 0x2028 || code == 0x2029);
}

CySymbol
cy_regex_peek(CyRegexScanner *scanner)
{
	while (scanner->flags & CY_FLAG_COMMENTS)
	{
		CySymbol symbol = cy_regex_adjacent(scanner, 0);

		if (symbol == ' ' || (symbol >= '\t' && symbol <= '\r'))
			scanner->next++;
		else if (symbol == '#')
		{
			while (!ends_comment(scanner, cy_regex_adjacent(scanner, 0)))
				scanner->next++;
			/* A line's end is blank even in a quotation that began in the comment. */
			scanner->symbols[scanner->next] &= ~CY_QUOTED;
		}
		else
			break;
	}
	return cy_regex_adjacent(scanner, 0);
}

CySymbol
cy_regex_take(CyRegexScanner *scanner)
{
	CySymbol symbol = cy_regex_peek(scanner);

	cy_regex_check_progress();
	if (symbol != CY_PATTERN_END)
		scanner->next++;
	return symbol;
}

bool
cy_regex_accept(CyRegexScanner *scanner, CySymbol symbol)
{
	if (cy_regex_peek(scanner) != symbol)
		return false;
	cy_regex_take(scanner);
	return true;
}

int
cy_regex_accept_digit(CyRegexScanner *scanner, int base)
{
	CySymbol symbol = cy_regex_peek(scanner);
	pg_wchar letter = cy_fold_case(symbol, CY_CASE_ASCII);
	int digit = base;

	if (symbol >= '0' && symbol <= '9')
		digit = (int) symbol - '0';
	else if (letter >= 'a' && letter <= 'f')
		digit = (int) letter - 'a' + 10;
	if (digit >= base)
		return -1;
	scanner->next++;
	return digit;
}

char *
cy_regex_take_name(CyRegexScanner *scanner, CySymbol closing)
{
	int length = 0;
	char *name;

	for (CySymbol symbol; (symbol = scanner->symbols[scanner->next + length]) != closing; length++)
	{
		if (symbol == CY_PATTERN_END)
			cy_regex_error(scanner, psprintf("name is not closed by \"%c\"", (char) closing));
		if (symbol < ' ' || symbol > '~')
			cy_regex_error(scanner, "invalid character in a name");
	}

	name = palloc0(length + 1);
	for (int i = 0; i < length; i++)
		name[i] = (char) scanner->symbols[scanner->next + i];
	scanner->next += length + 1;
	return name;
}

void
cy_regex_descend(CyRegexScanner *scanner)
{
	check_stack_depth();
	if (++scanner->depth > CY_REGEX_MAX_DEPTH)
		ereport(ERROR, (errcode(ERRCODE_STATEMENT_TOO_COMPLEX),
						errmsg("regular expression is nested too deeply"),
						errdetail("Groups and classes can nest at most %d levels deep.",
								  CY_REGEX_MAX_DEPTH)));
}

void
cy_regex_error(const CyRegexScanner *scanner, const char *problem)
{
	ereport(ERROR,
			(errcode(ERRCODE_INVALID_REGULAR_EXPRESSION),
			 errmsg("invalid regular expression: %s", problem),
			 errdetail("At character %d of \"%s\".", scanner->positions[Max(scanner->next - 1, 0)],
					   cy_string_for_message(scanner->pattern))));
}

void
cy_regex_check_progress(void)
{
	CHECK_FOR_INTERRUPTS();
	if (MemoryContextMemAllocated(CurrentMemoryContext, false) > MAX_TRANSLATION_MEMORY)
		cy_regex_error_too_large();
}

void
cy_regex_error_too_large(void)
{
	ereport(ERROR,
			(errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED), errmsg("regular expression is too large")));
}

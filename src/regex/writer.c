/*
 * writer.c
 *		A pattern's tree in PCRE2's syntax.
 *
 * No text of the user's reaches PCRE2, and no flag: characters are written as numbers and classes
 * as their members.  So nothing depends on how PCRE2 was built, and its own extensions to the
 * syntax are out of a pattern's reach.  Only what PCRE2 matches exactly as the steps do is written.
 */
#include "postgres.h"

#include "lib/stringinfo.h"
#include "miscadmin.h"

#include "regex/steps.h"
#include "regex/writer.h"

/*
 * PCRE2 has a bitmap for Latin-1, but tries other ranges one by one, and \p{L} has hundreds.  Its
 * names for them are no help, since its release of Unicode need not be ICU's.
 */
#define MANY_RANGES 24
#define LAST_LATIN1 0xFF

/* Its compiled patterns are far smaller. */
#define MAX_TEXT_SIZE (1024 * 1024)

#define LINE_END "[\\n\\r\\x{85}\\x{2028}\\x{2029}]"
#define NOT_WITHIN_CRLF "(?!(?<=\\r)\\n)"

typedef struct Writer
{
	StringInfoData text;
	pg_wchar highest;
	bool has_atomic_groups;
	bool has_failed;
} Writer;

static void write_node(Writer *writer, const CyRegexNode *node);

static void
write_text(Writer *writer, const char *text)
{
	appendStringInfoString(&writer->text, text);
}

static void
write_set(Writer *writer, CyCharSet set)
{
	/* No subject has a surrogate, and PCRE2 refuses to hear of one. */
	static const CyCharRange scalar_ranges[] = {{0, 0xD7FF}, {0xE000, CY_LAST_CODE_POINT}};
	const CyCharSet scalars = {scalar_ranges, lengthof(scalar_ranges)};
	bool negated;

	if (set.count > MANY_RANGES)
	{
		set = cy_charset_intersection(set, cy_charset_range(0, LAST_LATIN1));
		writer->highest = Min(writer->highest, LAST_LATIN1);
	}
	set = cy_charset_intersection(set, scalars);
	if (set.count == 1 && set.ranges[0].first == set.ranges[0].last)
	{
		appendStringInfo(&writer->text, "\\x{%x}", set.ranges[0].first);
		return;
	}

	/* A set that holds the last code point is best told by what it lacks. */
	negated = set.count == 0 || cy_charset_contains(set, CY_LAST_CODE_POINT);
	if (negated)
		set = cy_charset_difference(scalars, set);
	if (set.count == 0)
	{
		write_text(writer, ".");
		return;
	}

	write_text(writer, negated ? "[^" : "[");
	for (int i = 0; i < set.count; i++)
	{
		appendStringInfo(&writer->text, "\\x{%x}", set.ranges[i].first);
		if (set.ranges[i].last > set.ranges[i].first)
			appendStringInfo(&writer->text, "-\\x{%x}", set.ranges[i].last);
	}
	write_text(writer, "]");
}

/* Writes a node's alternatives, for a caller that puts parentheses around them. */
static void
write_branches(Writer *writer, const CyRegexNode *node)
{
	if (node->kind != CY_RE_ALTERNATION)
	{
		write_node(writer, node);
		return;
	}
	for (int i = 0; i < list_length(node->children); i++)
	{
		write_text(writer, i > 0 ? "|" : "");
		write_node(writer, list_nth(node->children, i));
	}
}

static void
write_group(Writer *writer, const char *opening, const CyRegexNode *body)
{
	write_text(writer, opening);
	write_branches(writer, body);
	write_text(writer, ")");
}

static void
write_repeat(Writer *writer, const CyRegexNode *node)
{
	CyCharSet set;

	/* PCRE2 has other rules than Java for a turn that matches nothing. */
	if (node->body->shortest == 0 && node->most > 1)
		writer->has_failed = true;
	else if (cy_regex_reduces_to_set(node->body, false, &set))
		write_set(writer, set);
	else
		write_group(writer, "(?:", node->body);

	appendStringInfo(&writer->text, "{%d,", node->fewest);
	if (node->most != CY_UNBOUNDED)
		appendStringInfo(&writer->text, "%d", node->most);
	write_text(writer, "}");
	if (node->mode != '\0')
		appendStringInfoChar(&writer->text, node->mode);
}

static const char *const anchors[] = {
	[CY_AT_START] = "\\A",
	[CY_AT_END] = "\\z",
	[CY_AT_LINE_START] = "(?!\\z)(?<=\\A|" LINE_END ")" NOT_WITHIN_CRLF,
	[CY_AT_LINE_START_UNIX] = "(?!\\z)(?<![^\\n])",
	[CY_AT_LINE_END] = "(?=\\z|" NOT_WITHIN_CRLF LINE_END ")",
	[CY_AT_LINE_END_UNIX] = "(?![^\\n])",
	[CY_AT_LAST_LINE_END] = "(?=\\z|\\r\\n\\z|" NOT_WITHIN_CRLF LINE_END "\\z)",
	[CY_AT_LAST_LINE_END_UNIX] = "(?=\\z|\\n\\z)",
};

static void
write_node(Writer *writer, const CyRegexNode *node)
{
	check_stack_depth();
	CHECK_FOR_INTERRUPTS();
	if (writer->has_failed || writer->text.len > MAX_TEXT_SIZE)
	{
		writer->has_failed = true;
		return;
	}

	switch (node->kind)
	{
		case CY_RE_SET:
			write_set(writer, node->set);
			break;
		case CY_RE_SEQUENCE:
			for (int i = 0; i < list_length(node->children); i++)
				write_node(writer, list_nth(node->children, i));
			break;
		case CY_RE_ALTERNATION:
			write_group(writer, "(?:", node);
			break;
		case CY_RE_REPEAT:
			write_repeat(writer, node);
			break;
		case CY_RE_CAPTURE:
			write_group(writer, "(?:", node->body);
			break;
		case CY_RE_ATOMIC:
			write_group(writer, "(?>", node->body);
			writer->has_atomic_groups = true;
			break;
		case CY_RE_LOOKAHEAD:
			write_group(writer, node->negated ? "(?!" : "(?=", node->body);
			break;
		case CY_RE_LOOKBEHIND:
			/* PCRE2 looks behind by a fixed length only. */
			if (!node->body->is_rigid || node->body->shortest != node->body->longest)
				writer->has_failed = true;
			write_group(writer, node->negated ? "(?<!" : "(?<=", node->body);
			break;
		case CY_RE_ANCHOR:
			write_text(writer, anchors[node->anchor]);
			break;
		case CY_RE_WORD_BOUNDARY:
			/* Its words are ASCII.  So are Java's without the flag U, where there's no accent. */
			writer->highest = Min(writer->highest, node->unicode ? 0x7F : 0x2FF);
			write_text(writer, node->negated ? "\\B" : "\\b");
			break;
		case CY_RE_LINE_BREAK:
			write_text(writer, "(?:\\r\\n|\\v)");
			break;
		default:
			writer->has_failed = true;
	}
}

CyPcrePattern
cy_regex_write(const CyRegexTree *tree)
{
	Writer writer = {.highest = CY_LAST_CODE_POINT};

	initStringInfo(&writer.text);
	write_node(&writer, tree->root);
	write_text(&writer, "\\z");
	return (CyPcrePattern){writer.has_failed ? NULL : writer.text.data, writer.highest,
						   writer.has_atomic_groups};
}

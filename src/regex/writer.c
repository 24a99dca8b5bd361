/*
 * writer.c
 *		A pattern's tree in PCRE2's syntax.
 *
 * No text of the user's reaches PCRE2, and no flag: characters are written as numbers and classes
 * as their members.  So nothing depends on how PCRE2 was built, and its own extensions to the
 * syntax are out of a pattern's reach.
 */
#include "postgres.h"

#include "lib/stringinfo.h"
#include "miscadmin.h"
#include "utils/memutils.h"

#include "regex/callouts.h"
#include "regex/writer.h"

/* A class with more ranges than this is worth shortening. */
#define MANY_RANGES 24

/* It lies in a plane with no characters. */
#define UNASSIGNED_CODE_POINT 0x80000

#define LINE_END "[\\n\\r\\x{85}\\x{2028}\\x{2029}]"
#define NOT_WITHIN_CRLF "(?!(?<=\\r)\\n)"

typedef struct Writer
{
	StringInfoData text;
	int group_count;
	int lookbehind_depth;
	bool captures;
	bool metered;
	bool has_tests;
	bool has_atomic_groups;
} Writer;

static void write_node(Writer *writer, const CyRegexNode *node);

static void
write_text(Writer *writer, const char *text)
{
	appendStringInfoString(&writer->text, text);
}

static void
write_test(Writer *writer, CyCallout test, int number)
{
	appendStringInfo(&writer->text, "(?C\"%c%d\")", (char) test, number);
	writer->has_tests = true;
}

static void
write_meter(Writer *writer)
{
	if (writer->metered)
		write_text(writer, "(?C)");
}

/*
 * Writes each general category that is wholly in the set by its name, and returns the rest.  PCRE2
 * finds a category in a table, but tries ranges one by one, and \p{L} has hundreds.
 */
static CyCharSet
write_categories(Writer *writer, CyCharSet set)
{
	static const char *const names[] = {"L",  "M",	"N",  "P",	"S",  "Ll", "Lm", "Lo",
										"Lu", "Mc", "Mn", "Nd", "No", "Po", "Sm", "So"};
	static CyCharSet categories[lengthof(names)];

	for (Size i = 0; i < lengthof(names); i++)
	{
		CyCharSet missing;

		if (categories[i].count == 0)
		{
			const char *notation = psprintf("[\\p{%s}]", names[i]);
			MemoryContext caller = MemoryContextSwitchTo(TopMemoryContext);

			categories[i] = cy_charset_from_icu(notation);
			MemoryContextSwitchTo(caller);
		}
		missing = cy_charset_difference(categories[i], set);
		if (missing.count == 0)
		{
			appendStringInfo(&writer->text, "\\p{%s}", names[i]);
			set = cy_charset_difference(set, categories[i]);
		}
		pfree(unconstify(CyCharRange *, missing.ranges));
	}
	return set;
}

static void
write_set(Writer *writer, CyCharSet set)
{
	/* No subject has a surrogate, and PCRE2 refuses to hear of one. */
	static const CyCharRange scalar_ranges[] = {{0, 0xD7FF}, {0xE000, CY_LAST_CODE_POINT}};
	const CyCharSet scalars = {scalar_ranges, lengthof(scalar_ranges)};
	bool negated;

	set = cy_charset_intersection(set, scalars);
	if (set.count == 1 && set.ranges[0].first == set.ranges[0].last)
	{
		appendStringInfo(&writer->text, "\\x{%x}", set.ranges[0].first);
		return;
	}

	/* A set that holds the unassigned code points is best told by what it lacks. */
	negated = set.count == 0 || cy_charset_contains(set, UNASSIGNED_CODE_POINT);
	if (negated)
		set = cy_charset_difference(scalars, set);
	if (set.count == 0)
	{
		write_text(writer, ".");
		return;
	}

	write_text(writer, negated ? "[^" : "[");
	if (set.count > MANY_RANGES)
		set = write_categories(writer, set);
	for (int i = 0; i < set.count; i++)
	{
		appendStringInfo(&writer->text, "\\x{%x}", set.ranges[i].first);
		if (set.ranges[i].last > set.ranges[i].first)
			appendStringInfo(&writer->text, "-\\x{%x}", set.ranges[i].last);
	}
	write_text(writer, "]");
}

/*
 * Whether a node does no more than match one character of a set, as (a|b) does.  A repeat of a set
 * runs in constant space, while a repeat of a group takes stack at each turn.
 */
static bool
reduces_to_set(const Writer *writer, const CyRegexNode *node, CyCharSet *set)
{
	int count = list_length(node->children);
	CyCharSet *members;

	cy_regex_check_progress();
	if (node->shortest != 1 || node->longest != 1)
		return false;
	if (node->kind == CY_RE_SET)
	{
		*set = node->set;
		return true;
	}
	if (node->kind == CY_RE_ATOMIC)
		return reduces_to_set(writer, node->body, set);
	if (node->kind == CY_RE_CAPTURE)
		return !writer->captures && reduces_to_set(writer, node->body, set);
	if (node->kind != CY_RE_ALTERNATION && count != 1)
		return false;

	members = palloc(count * sizeof(CyCharSet));
	for (int i = 0; i < count; i++)
		if (!reduces_to_set(writer, list_nth(node->children, i), &members[i]))
			return false;
	*set = cy_charset_union(members, count);
	return true;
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
	write_meter(writer);
}

static void
write_repeat(Writer *writer, const CyRegexNode *node)
{
	CyCharSet set;

	if (reduces_to_set(writer, node->body, &set))
		write_set(writer, set);
	else
	{
		write_text(writer, "(?:");
		write_node(writer, node->body);
		if (node->body->kind != CY_RE_ALTERNATION && node->body->kind != CY_RE_CAPTURE &&
			node->body->kind != CY_RE_ATOMIC)
			write_meter(writer);
		write_text(writer, ")");
	}

	appendStringInfo(&writer->text, "{%d,", node->fewest);
	if (node->most != CY_UNBOUNDED)
		appendStringInfo(&writer->text, "%d", node->most);
	write_text(writer, "}");
	if (node->mode != '\0')
		appendStringInfoChar(&writer->text, node->mode);
	write_meter(writer);
}

/*
 * PCRE2 looks behind by a fixed length only.  So for each length that the body can have, shortest
 * first as in Java, step back by it and look ahead for a match that ends where we stand.
 */
static void
write_lookbehind(Writer *writer, const CyRegexNode *node)
{
	const CyRegexNode *body = node->body;
	int mark;

	if (body->is_rigid && body->shortest == body->longest)
	{
		write_group(writer, node->negated ? "(?<!" : "(?<=", body);
		return;
	}

	mark = ++writer->lookbehind_depth;
	write_test(writer, CY_CALLOUT_MARK, mark);
	write_text(writer, node->negated ? "(?!(?|" : "(?=(?|");
	for (int length = body->shortest; length <= body->longest; length++)
	{
		write_text(writer, length > body->shortest ? "|(?<=(?=" : "(?<=(?=");
		write_node(writer, body);
		write_test(writer, CY_CALLOUT_AT_MARK, mark);
		appendStringInfo(&writer->text, ").{%d})", length);
	}
	write_text(writer, "))");
	writer->lookbehind_depth--;
}

/* Consumes the text that a test finds. */
static void
write_advance(Writer *writer, CyCallout test, int number)
{
	write_test(writer, test, number);
	write_text(writer, "(?>.*?");
	write_test(writer, CY_CALLOUT_AT_MARK, 0);
	write_text(writer, ")");
}

static void
write_back_reference(Writer *writer, const CyRegexNode *node)
{
	if (node->group > writer->group_count)
		write_text(writer, "(?!)");
	else if (node->case_rule == CY_CASE_ASCII)
		write_advance(writer, CY_CALLOUT_GROUP_IN_ASCII_CASE, node->group);
	else if (node->case_rule == CY_CASE_UNICODE)
		write_advance(writer, CY_CALLOUT_GROUP_IN_UNICODE_CASE, node->group);
	else
	{
		appendStringInfo(&writer->text, "\\g{%d}", node->group);
		write_meter(writer);
	}
}

static void
write_word_boundary(Writer *writer, const CyRegexNode *node)
{
	CyCallout test = node->negated ? CY_CALLOUT_NOT_WORD_BOUNDARY : CY_CALLOUT_WORD_BOUNDARY;

	if (node->unicode)
	{
		write_test(writer, test, 1);
		return;
	}

	/* PCRE2's own is faster, and the same unless an accent, from U+0300 up, is adjacent. */
	write_text(writer, "(?(?=[^\\x{0}-\\x{2ff}]|(?<=[^\\x{0}-\\x{2ff}]))");
	write_test(writer, test, 0);
	write_text(writer, node->negated ? "|\\B)" : "|\\b)");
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
	cy_regex_check_progress();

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
			write_group(writer, writer->captures ? "(" : "(?:", node->body);
			break;
		case CY_RE_ATOMIC:
			write_group(writer, "(?>", node->body);
			writer->has_atomic_groups = true;
			break;
		case CY_RE_LOOKAHEAD:
			write_group(writer, node->negated ? "(?!" : "(?=", node->body);
			break;
		case CY_RE_LOOKBEHIND:
			write_lookbehind(writer, node);
			break;
		case CY_RE_BACK_REFERENCE:
			write_back_reference(writer, node);
			break;
		case CY_RE_ANCHOR:
			write_text(writer, anchors[node->anchor]);
			break;
		case CY_RE_PREVIOUS_END:
			write_test(writer, CY_CALLOUT_AT_PREVIOUS_END, 0);
			break;
		case CY_RE_WORD_BOUNDARY:
			write_word_boundary(writer, node);
			break;
		case CY_RE_LINE_BREAK:
			write_text(writer, "(?:\\r\\n|\\v)");
			write_meter(writer);
			break;
		case CY_RE_GRAPHEME:
			write_advance(writer, CY_CALLOUT_GRAPHEME, 0);
			break;
		case CY_RE_GRAPHEME_BOUNDARY:
			write_test(writer, CY_CALLOUT_GRAPHEME_BOUNDARY, 0);
			break;
	}
}

char *
cy_regex_write(const CyRegexTree *tree, CyRegexMode mode, uint32 *options)
{
	Writer writer = {.group_count = list_length(tree->group_names),
					 .captures = tree->has_back_references || mode == CY_REGEX_SEARCH,
					 .metered = mode != CY_REGEX_WHOLE};

	initStringInfo(&writer.text);
	write_meter(&writer);
	write_node(&writer, tree->root);

	*options = PCRE2_UTF | PCRE2_DOTALL;
	if (mode != CY_REGEX_SEARCH)
	{
		write_text(&writer, "\\z");
		*options |= PCRE2_ANCHORED;
	}

	/*
	 * PCRE2 makes repeats possessive where it sees no harm.  It assumes that callouts never fail,
	 * and release 10.42 misjudges what follows an atomic group that is optional: .*(?:\z)?+b.
	 */
	if (writer.has_tests || writer.has_atomic_groups)
		*options |= PCRE2_NO_AUTO_POSSESS;
	return writer.text.data;
}

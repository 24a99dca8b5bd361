/*
 * outline.c
 *		The characters that every match of a pattern has.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "regex/outline.h"
#include "regex/parser.h"

/* Past this length, the rest is any text. */
#define LONGEST_OUTLINE 256

static List *add_node(List *outline, CyRegexNode *node);

static List *
add_any_text(List *outline)
{
	return outline != NIL && llast(outline) == NULL ? outline : lappend(outline, NULL);
}

static List *
add_repeat(List *outline, const CyRegexNode *repeat)
{
	int length = -1;

	for (int i = 0; i < repeat->fewest && list_length(outline) > length; i++)
	{
		length = list_length(outline);
		outline = add_node(outline, repeat->body);
	}
	return repeat->most > repeat->fewest ? add_any_text(outline) : outline;
}

static List *
add_node(List *outline, CyRegexNode *node)
{
	check_stack_depth();
	CHECK_FOR_INTERRUPTS();
	if (list_length(outline) >= LONGEST_OUTLINE)
		return add_any_text(outline);

	switch (node->kind)
	{
		case CY_RE_SET:
			return lappend(outline, &node->set);
		case CY_RE_SEQUENCE:
			for (int i = 0; i < list_length(node->children); i++)
				outline = add_node(outline, list_nth(node->children, i));
			return outline;
		case CY_RE_REPEAT:
			return add_repeat(outline, node);
		case CY_RE_CAPTURE:
		case CY_RE_ATOMIC:
			return add_node(outline, node->body);
		case CY_RE_LOOKAHEAD:
		case CY_RE_LOOKBEHIND:
		case CY_RE_ANCHOR:
		case CY_RE_WORD_BOUNDARY:
			return outline;
		default:
			return add_any_text(outline);
	}
}

List *
cy_regex_outline(CyValue pattern)
{
	return add_node(NIL, cy_regex_parse(pattern).root);
}

/*
 * parser.c
 *		The structure of a Java pattern: alternatives, groups, repeats and anchors.
 */
#include "postgres.h"

#include "lib/stringinfo.h"

#include "regex/classes.h"
#include "regex/parser.h"

typedef struct Parser
{
	CyRegexScanner scanner;
	CyRegexTree tree;
} Parser;

static CyRegexNode *parse_alternation(Parser *parser);

static CyRegexNode *
make_node(CyRegexKind kind, int shortest, int longest)
{
	CyRegexNode *node = palloc(sizeof(CyRegexNode));

	*node = (CyRegexNode){.kind = kind, .shortest = shortest, .longest = longest, .is_rigid = true};
	return node;
}

static int
capped_length(int64 length)
{
	return (int) Min(length, CY_UNBOUNDED);
}

static CyRegexNode *
make_set(CyCharSet set)
{
	CyRegexNode *node = make_node(CY_RE_SET, 1, 1);

	node->set = set;
	return node;
}

static CyRegexNode *
make_wrapper(CyRegexKind kind, CyRegexNode *body)
{
	CyRegexNode *node = make_node(kind, body->shortest, body->longest);

	node->body = body;
	node->is_rigid = body->is_rigid;
	return node;
}

static CyRegexNode *
make_anchor(CyAnchor anchor)
{
	CyRegexNode *node = make_node(CY_RE_ANCHOR, 0, 0);

	node->anchor = anchor;
	return node;
}

static CyRegexNode *
make_line_anchor(const CyRegexScanner *scanner, CyAnchor anchor)
{
	return make_anchor((scanner->flags & CY_FLAG_UNIX_LINES) ? anchor + 1 : anchor);
}

static CyRegexNode *
make_dot(const CyRegexScanner *scanner)
{
	static const CyCharRange line_ends[] = {
		{'\n', '\n'}, {'\r', '\r'}, {0x85, 0x85}, {0x2028, 0x2029}};
	CyCharSet excluded = {line_ends, lengthof(line_ends)};

	if (scanner->flags & CY_FLAG_DOT_ALL)
		excluded.count = 0;
	else if (scanner->flags & CY_FLAG_UNIX_LINES)
		excluded.count = 1;
	return make_set(cy_charset_complement(excluded));
}

static CyRegexNode *
make_literal(const CyRegexScanner *scanner, pg_wchar code)
{
	CyCaseRule rule = cy_regex_case_rule(scanner);
	CyRegexNode *node = make_set(cy_charset_cased_character(code, rule));

	node->is_literal = true;
	node->case_rule = rule;
	node->folded = cy_fold_case(code, rule);
	return node;
}

/* Next to another literal, a character matches all that fold as it does: ß then matches ẞ. */
static void
join_run_of_literals(CyRegexNode *literal)
{
	if (literal->case_rule == CY_CASE_UNICODE && literal->set.count == 1)
		literal->set = cy_charset_cased_range(literal->folded, literal->folded, CY_CASE_UNICODE);
}

static CyRegexNode *
make_back_reference(Parser *parser, int group)
{
	CyRegexNode *node = make_node(CY_RE_BACK_REFERENCE, 0, CY_UNBOUNDED);

	node->group = group;
	node->case_rule = cy_regex_case_rule(&parser->scanner);
	parser->tree.has_back_references = true;
	return node;
}

int
cy_regex_group_named(const List *group_names, CyValue name)
{
	for (int i = 0; i < list_length(group_names); i++)
		if (list_nth(group_names, i) != NULL &&
			cy_same_body(cy_cstring(list_nth(group_names, i)), name))
			return i + 1;
	return 0;
}

/* After "<": reads a name and ">". */
static char *
parse_group_name(CyRegexScanner *scanner)
{
	StringInfoData name = {.data = palloc0(16), .maxlen = 16};
	CySymbol symbol;

	while ((symbol = cy_regex_take(scanner)) < 0x80 &&
		   (name.len == 0 ? isalpha((int) symbol) : isalnum((int) symbol)))
		appendStringInfoChar(&name, (char) symbol);
	if (symbol != '>' || name.len == 0)
		cy_regex_error(scanner, "a group's name is an ASCII letter, then letters and digits");
	return name.data;
}

/* After \k */
static CyRegexNode *
parse_named_reference(Parser *parser)
{
	int group;

	if (!cy_regex_accept(&parser->scanner, '<'))
		cy_regex_error(&parser->scanner, "\\k is not followed by <name>");
	group = cy_regex_group_named(parser->tree.group_names,
								 cy_cstring(parse_group_name(&parser->scanner)));
	if (group == 0)
		cy_regex_error(&parser->scanner, "no earlier group has this name");
	return make_back_reference(parser, group);
}

/* Further digits belong to the number only while a group so far has that number. */
static CyRegexNode *
parse_numbered_reference(Parser *parser, int group)
{
	int digit;

	while ((digit = cy_regex_accept_digit(&parser->scanner, 10)) >= 0)
	{
		if (group * 10 + digit > list_length(parser->tree.group_names))
		{
			parser->scanner.next--;
			break;
		}
		group = group * 10 + digit;
	}
	return make_back_reference(parser, group);
}

/* After \b or \B */
static CyRegexNode *
parse_boundary(CyRegexScanner *scanner, bool negated)
{
	CyRegexNode *node;

	if (!negated && cy_regex_peek(scanner) == '{' && cy_regex_adjacent(scanner, 1) == 'g')
	{
		scanner->next += 2;
		if (!cy_regex_accept(scanner, '}'))
			cy_regex_error(scanner, "\\b{g is not closed by \"}\"");
		return make_node(CY_RE_GRAPHEME_BOUNDARY, 0, 0);
	}
	node = make_node(CY_RE_WORD_BOUNDARY, 0, 0);
	node->negated = negated;
	node->unicode = (scanner->flags & CY_FLAG_UNICODE_CLASSES) != 0;
	return node;
}

/* After a backslash */
static CyRegexNode *
parse_escape(Parser *parser)
{
	CyRegexScanner *scanner = &parser->scanner;
	CySymbol symbol = cy_regex_adjacent(scanner, 0);
	CyRegexNode *node;
	CyCharSet set;

	if (cy_regex_parse_class_escape(scanner, &set))
		return make_set(set);

	scanner->next++;
	if (symbol >= '1' && symbol <= '9')
		return parse_numbered_reference(parser, (int) symbol - '0');
	switch (symbol)
	{
		case 'A':
			return make_anchor(CY_AT_START);
		case 'b':
		case 'B':
			return parse_boundary(scanner, symbol == 'B');
		case 'G':
			return make_node(CY_RE_PREVIOUS_END, 0, 0);
		case 'k':
			return parse_named_reference(parser);
		case 'R':
			return make_node(CY_RE_LINE_BREAK, 1, 2);
		case 'X':
			node = make_node(CY_RE_GRAPHEME, 1, CY_UNBOUNDED);
			node->is_rigid = false;
			return node;
		case 'z':
			return make_anchor(CY_AT_END);
		case 'Z':
			return make_line_anchor(scanner, CY_AT_LAST_LINE_END);
		default:
			scanner->next--;
			return make_literal(scanner, cy_regex_parse_character_escape(scanner));
	}
}

static int
flag_of_letter(CySymbol letter)
{
	switch (letter)
	{
		case 'd':
			return CY_FLAG_UNIX_LINES;
		case 'i':
			return CY_FLAG_CASELESS;
		case 'm':
			return CY_FLAG_MULTILINE;
		case 's':
			return CY_FLAG_DOT_ALL;
		case 'u':
			return CY_FLAG_UNICODE_CASE;
		case 'U':
			return CY_FLAG_UNICODE_CASE | CY_FLAG_UNICODE_CLASSES;
		case 'x':
			return CY_FLAG_COMMENTS;
		default:
			return 0;
	}
}

/* After "(?": applies flags such as i-s, and returns the ":" or ")" after them. */
static CySymbol
parse_flags(CyRegexScanner *scanner)
{
	bool clearing = false;

	for (;;)
	{
		CySymbol symbol = cy_regex_take(scanner);
		int flag = flag_of_letter(symbol);

		if (symbol == ':' || symbol == ')')
			return symbol;
		if (symbol == '-' && !clearing)
			clearing = true;
		else if (flag != 0)
			scanner->flags = clearing ? scanner->flags & ~flag : scanner->flags | flag;
		else if (symbol != 'c')
			cy_regex_error(scanner, "unknown flag or kind of group");
		else if (!clearing)
			cy_regex_error(scanner, "the flag c, canonical equivalence, is not supported");
	}
}

/* Reads up to and including ")". */
static CyRegexNode *
parse_group_body(Parser *parser)
{
	CyRegexNode *body;

	cy_regex_descend(&parser->scanner);
	body = parse_alternation(parser);
	if (!cy_regex_accept(&parser->scanner, ')'))
		cy_regex_error(&parser->scanner, "group is not closed");
	parser->scanner.depth--;
	return body;
}

static CyRegexNode *
parse_capture(Parser *parser, char *name)
{
	int group = list_length(parser->tree.group_names) + 1;
	CyRegexNode *node;

	if (name != NULL && cy_regex_group_named(parser->tree.group_names, cy_cstring(name)) != 0)
		cy_regex_error(&parser->scanner, "two groups have the same name");
	parser->tree.group_names = lappend(parser->tree.group_names, name);
	node = make_wrapper(CY_RE_CAPTURE, parse_group_body(parser));
	node->group = group;
	return node;
}

/* At "=" or "!" */
static CyRegexNode *
parse_lookaround(Parser *parser, CyRegexKind kind)
{
	CyRegexNode *node = make_node(kind, 0, 0);

	node->negated = cy_regex_take(&parser->scanner) == '!';
	node->body = parse_group_body(parser);
	if (kind == CY_RE_LOOKBEHIND && node->body->longest == CY_UNBOUNDED)
		cy_regex_error(&parser->scanner, "lookbehind has no obvious maximum length");
	return node;
}

/* After "(".  Returns NULL for bare flags, which then hold to the end of the enclosing group. */
static CyRegexNode *
parse_group(Parser *parser)
{
	CyRegexScanner *scanner = &parser->scanner;
	int outer_flags = scanner->flags;
	bool is_special = cy_regex_accept(scanner, '?');
	CySymbol symbol = cy_regex_adjacent(scanner, 0);
	CyRegexNode *node;

	if (!is_special)
		node = parse_capture(parser, NULL);
	else if (symbol == '=' || symbol == '!')
		node = parse_lookaround(parser, CY_RE_LOOKAHEAD);
	else if (symbol == '>' && cy_regex_accept(scanner, '>'))
		node = make_wrapper(CY_RE_ATOMIC, parse_group_body(parser));
	else if (symbol == '<' && cy_regex_accept(scanner, '<'))
	{
		if (cy_regex_peek(scanner) == '=' || cy_regex_peek(scanner) == '!')
			node = parse_lookaround(parser, CY_RE_LOOKBEHIND);
		else
			node = parse_capture(parser, parse_group_name(scanner));
	}
	else if (parse_flags(scanner) == ':')
		node = parse_group_body(parser);
	else
		return NULL;

	scanner->flags = outer_flags;
	return node;
}

static CyRegexNode *
parse_atom(Parser *parser)
{
	CyRegexScanner *scanner = &parser->scanner;
	bool multiline = (scanner->flags & CY_FLAG_MULTILINE) != 0;
	CySymbol symbol;

	/* Java lets a count repeat nothing, so a{2}{3} is a{2}. */
	if (cy_regex_peek(scanner) == '{')
		return make_node(CY_RE_SEQUENCE, 0, 0);

	switch (symbol = cy_regex_take(scanner))
	{
		case '(':
			return parse_group(parser);
		case '[':
			return make_set(cy_regex_parse_class(scanner));
		case '\\':
			return parse_escape(parser);
		case '.':
			return make_dot(scanner);
		case '^':
			return multiline ? make_line_anchor(scanner, CY_AT_LINE_START)
							 : make_anchor(CY_AT_START);
		case '$':
			return make_line_anchor(scanner, multiline ? CY_AT_LINE_END : CY_AT_LAST_LINE_END);
		case '*':
		case '+':
		case '?':
			cy_regex_error(scanner, psprintf("\"%c\" has nothing to repeat", (char) symbol));
		default:
			return make_literal(scanner, symbol & ~CY_QUOTED);
	}
}

static int
parse_count(CyRegexScanner *scanner)
{
	int64 count = 0;
	int digit;

	while ((digit = cy_regex_accept_digit(scanner, 10)) >= 0)
		if ((count = count * 10 + digit) > PG_INT32_MAX)
			cy_regex_error(scanner, "repeat count is out of range");
	return (int) count;
}

/* Reads *, +, ? or {n,m}, if one is next. */
static bool
parse_quantifier(CyRegexScanner *scanner, int *fewest, int *most)
{
	CySymbol symbol = cy_regex_peek(scanner);

	if (symbol != '*' && symbol != '+' && symbol != '?' && symbol != '{')
		return false;
	cy_regex_take(scanner);
	*fewest = symbol == '+' ? 1 : 0;
	*most = symbol == '?' ? 1 : CY_UNBOUNDED;
	if (symbol != '{')
		return true;

	if (cy_regex_adjacent(scanner, 0) < '0' || cy_regex_adjacent(scanner, 0) > '9')
		cy_regex_error(scanner, "\"{\" is not followed by a repeat count");
	*fewest = parse_count(scanner);
	if (!cy_regex_accept(scanner, ','))
		*most = *fewest;
	else if (cy_regex_peek(scanner) != '}')
		*most = parse_count(scanner);
	if (!cy_regex_accept(scanner, '}'))
		cy_regex_error(scanner, "repeat count is not closed by \"}\"");
	if (*most < *fewest)
		cy_regex_error(scanner, "repeat counts are out of order");
	return true;
}

/* An atom and its quantifier; NULL for bare flags. */
static CyRegexNode *
parse_term(Parser *parser)
{
	CyRegexScanner *scanner = &parser->scanner;
	bool is_group = cy_regex_peek(scanner) == '(';
	CyRegexNode *atom = parse_atom(parser);
	CyRegexNode *node;
	bool is_optional;
	char mode = '\0';
	int fewest;
	int most;

	if (atom == NULL || !parse_quantifier(scanner, &fewest, &most))
		return atom;
	is_optional = fewest == 0 && most == 1;
	if (cy_regex_peek(scanner) == '?' || cy_regex_peek(scanner) == '+')
		mode = (char) cy_regex_take(scanner);

	/*
	 * Java doesn't backtrack into the turns of a possessive repeat, or of a rigid one: neither
	 * (a+){2}+ matches aa, nor \R{2} \r\n.
	 */
	if (mode == '+' ||
		(atom->is_rigid && atom->shortest != atom->longest && !(is_group && is_optional)))
		atom = make_wrapper(CY_RE_ATOMIC, atom);

	node = make_wrapper(CY_RE_REPEAT, atom);
	node->fewest = fewest;
	node->most = most;
	node->mode = mode;
	node->is_rigid = atom->is_rigid && fewest == most;
	node->shortest = capped_length((int64) atom->shortest * fewest);
	node->longest = capped_length((int64) atom->longest * most);

	/* Nor does it see a maximum length in the other repeats, which a lookbehind needs. */
	if (atom->longest == CY_UNBOUNDED ||
		(!atom->is_rigid && !is_optional && atom->kind != CY_RE_ATOMIC))
		node->longest = CY_UNBOUNDED;
	return node;
}

static CyRegexNode *
parse_sequence(Parser *parser)
{
	CyRegexNode *node = make_node(CY_RE_SEQUENCE, 0, 0);
	CyRegexNode *previous = NULL;
	CySymbol symbol;

	while ((symbol = cy_regex_peek(&parser->scanner)) != CY_PATTERN_END && symbol != '|' &&
		   symbol != ')')
	{
		CyRegexNode *term = parse_term(parser);

		if (term != NULL && term->is_literal && previous != NULL && previous->is_literal)
		{
			join_run_of_literals(previous);
			join_run_of_literals(term);
		}
		previous = term;
		if (term == NULL)
			continue;
		node->children = lappend(node->children, term);
		node->shortest = capped_length((int64) node->shortest + term->shortest);
		node->longest = capped_length((int64) node->longest + term->longest);
		node->is_rigid &= term->is_rigid;
	}
	return node;
}

static CyRegexNode *
parse_alternation(Parser *parser)
{
	CyRegexNode *node = make_node(CY_RE_ALTERNATION, CY_UNBOUNDED, 0);

	do
	{
		CyRegexNode *branch = parse_sequence(parser);

		node->children = lappend(node->children, branch);
		node->shortest = Min(node->shortest, branch->shortest);
		node->longest = Max(node->longest, branch->longest);
	} while (cy_regex_accept(&parser->scanner, '|'));

	node->is_rigid = false;
	return list_length(node->children) == 1 ? linitial(node->children) : node;
}

CyRegexTree
cy_regex_parse(CyValue pattern)
{
	Parser parser = {0};

	cy_regex_scan(&parser.scanner, pattern);
	parser.tree.root = parse_alternation(&parser);
	if (cy_regex_accept(&parser.scanner, ')'))
		cy_regex_error(&parser.scanner, "\")\" closes no group");
	return parser.tree;
}

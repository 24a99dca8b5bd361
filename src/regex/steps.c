/*
 * steps.c
 *		A pattern's tree as the steps that the matcher takes.
 */
#include "postgres.h"

#include "common/hashfn.h"
#include "miscadmin.h"

#include "regex/scanner.h"
#include "regex/steps.h"

/* Each may take a bit for every byte of the subject. */
#define MAX_BITMAPS 32

/* How many steps to read for the bytes that can come next. */
#define MAX_FORESIGHT 64

/* Sets are shared by their hash, since a long pattern under (?i) has one for each letter. */
#define SHARED_SETS 509

typedef struct Compiler
{
	CySteps out;
	int capacity;
	MemoryContext context;
	int group_count;
	bool captures;
	const CyStepSet *sets[SHARED_SETS];

	/* Whether the steps from here on succeed or fail by the place in the subject alone. */
	bool depends_on_place_alone;

	/* Whether they run to the end of the pattern, and not of an atomic group or a lookaround. */
	bool is_outermost;
} Compiler;

static void compile_node(Compiler *compiler, const CyRegexNode *node);

bool
cy_regex_reduces_to_set(const CyRegexNode *node, bool captures, CyCharSet *set)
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
	if (node->kind == CY_RE_ATOMIC || (node->kind == CY_RE_CAPTURE && !captures))
		return cy_regex_reduces_to_set(node->body, captures, set);
	if (node->kind != CY_RE_ALTERNATION && count != 1)
		return false;

	members = palloc(count * sizeof(CyCharSet));
	for (int i = 0; i < count; i++)
		if (!cy_regex_reduces_to_set(list_nth(node->children, i), captures, &members[i]))
			return false;
	*set = cy_charset_union(members, count);
	return true;
}

static int
add_step(Compiler *compiler, CyStep step)
{
	if (compiler->out.count == compiler->capacity)
	{
		compiler->capacity *= 2;
		compiler->out.steps = repalloc(compiler->out.steps, compiler->capacity * sizeof(CyStep));
	}
	compiler->out.steps[compiler->out.count] = step;
	return compiler->out.count++;
}

/* Makes the step that is added next the target of an earlier one. */
static void
set_target(Compiler *compiler, int step)
{
	compiler->out.steps[step].target = compiler->out.count;
}

static int
add_slots(Compiler *compiler, int count)
{
	compiler->out.slot_count += count;
	return compiler->out.slot_count - count;
}

static const CyStepSet *
make_step_set(const Compiler *compiler, CyCharSet members)
{
	Size size = members.count * sizeof(CyCharRange);
	CyStepSet *set = MemoryContextAllocZero(compiler->context, sizeof(CyStepSet) + size);

	set->members = (CyCharSet){memcpy(set + 1, members.ranges, size), members.count};
	for (int i = 0; i < members.count; i++)
	{
		unsigned char first[MAX_MULTIBYTE_CHAR_LEN];
		unsigned char last[MAX_MULTIBYTE_CHAR_LEN];

		unicode_to_utf8(members.ranges[i].first, first);
		unicode_to_utf8(members.ranges[i].last, last);
		for (int byte = first[0]; byte <= last[0]; byte++)
		{
			bool is_cut = IS_HIGHBIT_SET(byte) && (byte == first[0] || byte == last[0]);

			if (!cy_utf8_is_continuation((char) byte))
				set->shares[byte] = is_cut ? CY_SOME_OF_THEM : CY_ALL_OF_THEM;
		}
	}
	return set;
}

static const CyStepSet *
share_step_set(Compiler *compiler, CyCharSet members)
{
	Size size = members.count * sizeof(CyCharRange);
	const CyStepSet **set =
		&compiler->sets[hash_bytes((const uint8 *) members.ranges, (int) size) % SHARED_SETS];

	if (*set == NULL || (*set)->members.count != members.count ||
		memcmp((*set)->members.ranges, members.ranges, size) != 0)
		*set = make_step_set(compiler, members);
	return *set;
}

static bool
is_one_character(const CyRegexNode *node)
{
	return node->kind == CY_RE_SET && node->set.count == 1 &&
		   node->set.ranges[0].first == node->set.ranges[0].last;
}

static void
compile_sequence(Compiler *compiler, const List *nodes)
{
	for (int i = 0; i < list_length(nodes);)
	{
		StringInfoData text;
		MemoryContext caller;

		if (!is_one_character(list_nth(nodes, i)))
		{
			compile_node(compiler, list_nth(nodes, i++));
			continue;
		}

		/* A lone surrogate gets three bytes that no subject has. */
		initStringInfo(&text);
		for (; i < list_length(nodes) && is_one_character(list_nth(nodes, i)); i++)
			cy_utf8_append(&text, ((CyRegexNode *) list_nth(nodes, i))->set.ranges[0].first);
		caller = MemoryContextSwitchTo(compiler->context);
		add_step(compiler,
				 (CyStep){.kind = CY_STEP_TEXT, .text = cy_copy(cy_string(text.data, text.len))});
		MemoryContextSwitchTo(caller);
		pfree(text.data);
	}
}

static void
compile_alternation(Compiler *compiler, const List *branches)
{
	List *jumps = NIL;
	ListCell *jump;

	for (int i = 0; i < list_length(branches) - 1; i++)
	{
		int branch = add_step(compiler, (CyStep){.kind = CY_STEP_BRANCH});

		compile_node(compiler, list_nth(branches, i));
		jumps = lappend_int(jumps, add_step(compiler, (CyStep){.kind = CY_STEP_JUMP}));
		set_target(compiler, branch);
	}
	compile_node(compiler, llast(branches));
	foreach (jump, jumps)
		set_target(compiler, lfirst_int(jump));
}

static void
compile_run(Compiler *compiler, CyCharSet members, int fewest, int most, char mode)
{
	CyStep step = {.kind = CY_STEP_RUN,
				   .fewest = fewest,
				   .most = most == CY_UNBOUNDED ? most : most - fewest,
				   .memo = CY_NO_MEMO,
				   .set = share_step_set(compiler, members)};

	if (fewest > 0)
		add_step(compiler, step);
	if (step.most == 0)
		return;

	step.kind = mode == '+' ? CY_STEP_GRAB : mode == '?' ? CY_STEP_LAZY : CY_STEP_GREEDY;
	if (most == CY_UNBOUNDED && compiler->depends_on_place_alone && compiler->is_outermost)
		step.memo = compiler->out.span_count++;
	add_step(compiler, step);
}

/* \R is \r\n, or else any one of these. */
static void
compile_line_break(Compiler *compiler)
{
	static const CyCharRange breaks[] = {{'\n', '\r'}, {0x85, 0x85}, {0x2028, 0x2029}};
	int branch = add_step(compiler, (CyStep){.kind = CY_STEP_BRANCH});
	int jump;

	add_step(compiler, (CyStep){.kind = CY_STEP_TEXT, .text = cy_cstring("\r\n")});
	jump = add_step(compiler, (CyStep){.kind = CY_STEP_JUMP});
	set_target(compiler, branch);
	compile_run(compiler, (CyCharSet){breaks, lengthof(breaks)}, 1, 1, '\0');
	set_target(compiler, jump);
}

static void
compile_optional(Compiler *compiler, const CyRegexNode *node)
{
	int skip = add_step(compiler, (CyStep){.kind = CY_STEP_BRANCH});

	if (node->mode == '?')
	{
		int branch = skip;

		skip = add_step(compiler, (CyStep){.kind = CY_STEP_JUMP});
		set_target(compiler, branch);
	}
	compile_node(compiler, node->body);
	set_target(compiler, skip);
}

static void
compile_loop(Compiler *compiler, const CyRegexNode *node)
{
	bool depended_on_place_alone = compiler->depends_on_place_alone;
	int slot = add_slots(compiler, 2);
	CyStep step = {.kind = CY_STEP_LOOP,
				   .fewest = node->fewest,
				   .most = node->most,
				   .slot = slot,
				   .memo = CY_NO_MEMO,
				   .is_lazy = node->mode == '?',
				   .is_rigid = node->body->is_rigid && node->mode != '+'};
	int loop;

	if (node->most == CY_UNBOUNDED && node->mode == '\0' && depended_on_place_alone &&
		compiler->out.bitmap_count < MAX_BITMAPS)
		step.memo = compiler->out.bitmap_count++;

	add_step(compiler, (CyStep){.kind = CY_STEP_ENTER, .slot = slot});
	loop = add_step(compiler, step);
	add_step(compiler, (CyStep){.kind = CY_STEP_TURN, .slot = slot});
	compiler->depends_on_place_alone = false;
	compile_node(compiler, node->body);
	compiler->depends_on_place_alone = depended_on_place_alone;
	add_step(compiler, (CyStep){.kind = CY_STEP_JUMP, .target = loop});
	set_target(compiler, loop);
}

/* Adds a step that has a body of its own, which "compile" makes of a node. */
static void
compile_nested(Compiler *compiler, CyStep step, void (*compile)(Compiler *, const CyRegexNode *),
			   const CyRegexNode *node)
{
	bool depended_on_place_alone = compiler->depends_on_place_alone;
	bool was_outermost = compiler->is_outermost;
	int opening = add_step(compiler, step);

	compiler->is_outermost = false;
	if (step.kind == CY_STEP_BEHIND)
		compiler->depends_on_place_alone = false;
	compile(compiler, node);
	compiler->is_outermost = was_outermost;
	compiler->depends_on_place_alone = depended_on_place_alone;
	add_step(compiler, (CyStep){.kind = CY_STEP_ACCEPT});
	set_target(compiler, opening);
}

static void
compile_repeat(Compiler *compiler, const CyRegexNode *node)
{
	void (*compile)(Compiler *, const CyRegexNode *) =
		node->fewest == 0 && node->most == 1 ? compile_optional : compile_loop;
	CyCharSet set;

	if (cy_regex_reduces_to_set(node->body, compiler->captures, &set))
		compile_run(compiler, set, node->fewest, node->most, node->mode);
	else if (node->mode == '+')
		compile_nested(compiler, (CyStep){.kind = CY_STEP_ATOMIC}, compile, node);
	else
		compile(compiler, node);
}

static void
compile_capture(Compiler *compiler, const CyRegexNode *node)
{
	int note = add_slots(compiler, 2);

	add_step(compiler, (CyStep){.kind = CY_STEP_OPEN, .slot = note});
	compile_node(compiler, node->body);
	add_step(compiler, (CyStep){.kind = CY_STEP_CLOSE, .slot = 2 * node->group, .note = note});
}

static void
compile_node(Compiler *compiler, const CyRegexNode *node)
{
	CyStep step = {.anchor = node->anchor,
				   .case_rule = node->case_rule,
				   .negated = node->negated,
				   .unicode = node->unicode};

	check_stack_depth();
	cy_regex_check_progress();
	switch (node->kind)
	{
		case CY_RE_SET:
			compile_run(compiler, node->set, 1, 1, '\0');
			return;
		case CY_RE_SEQUENCE:
			compile_sequence(compiler, node->children);
			return;
		case CY_RE_ALTERNATION:
			compile_alternation(compiler, node->children);
			return;
		case CY_RE_REPEAT:
			compile_repeat(compiler, node);
			return;
		case CY_RE_CAPTURE:
			if (compiler->captures)
				compile_capture(compiler, node);
			else
				compile_node(compiler, node->body);
			return;
		case CY_RE_ATOMIC:
		case CY_RE_LOOKAHEAD:
		case CY_RE_LOOKBEHIND:
			step.kind = node->kind == CY_RE_ATOMIC		? CY_STEP_ATOMIC
						: node->kind == CY_RE_LOOKAHEAD ? CY_STEP_AHEAD
														: CY_STEP_BEHIND;
			step.fewest = node->body->shortest;
			step.most = node->body->longest;
			compile_nested(compiler, step, compile_node, node->body);
			return;
		case CY_RE_LINE_BREAK:
			compile_line_break(compiler);
			return;
		case CY_RE_BACK_REFERENCE:
			/* Group 0 is unset until the match ends, as a group that doesn't exist always is. */
			step.kind = CY_STEP_AGAIN;
			step.slot = node->group > compiler->group_count ? 0 : 2 * node->group;
			break;
		case CY_RE_ANCHOR:
			step.kind = CY_STEP_ANCHOR;
			break;
		case CY_RE_PREVIOUS_END:
			step.kind = CY_STEP_PREVIOUS_END;
			break;
		case CY_RE_WORD_BOUNDARY:
			step.kind = CY_STEP_WORD_BOUNDARY;
			break;
		case CY_RE_GRAPHEME:
			step.kind = CY_STEP_GRAPHEME;
			break;
		case CY_RE_GRAPHEME_BOUNDARY:
			step.kind = CY_STEP_GRAPHEME_BOUNDARY;
			break;
	}
	add_step(compiler, step);
}

/* Marks the bytes that the steps from this one can start with; false if they may need none. */
static bool
mark_first_bytes(const CyStep *steps, int index, bool *bytes, int *foresight)
{
	while ((*foresight)-- > 0)
	{
		const CyStep *step = &steps[index++];

		for (int byte = 0; step->set != NULL && byte < 256; byte++)
			bytes[byte] |= step->set->shares[byte] != CY_NONE_OF_THEM;
		switch (step->kind)
		{
			case CY_STEP_TEXT:
				bytes[(uint8) step->text.body[0]] = true;
				return true;
			case CY_STEP_RUN:
				return true;
			case CY_STEP_BRANCH:
			case CY_STEP_LOOP:
				if (!mark_first_bytes(steps, step->target, bytes, foresight))
					return false;
				break;
			case CY_STEP_JUMP:
			case CY_STEP_AHEAD:
			case CY_STEP_BEHIND:
				index = step->target;
				break;
			case CY_STEP_ACCEPT:
			case CY_STEP_AGAIN:
			case CY_STEP_GRAPHEME:
				return false;
			default:
				break;
		}
	}
	return false;
}

static const bool *
first_bytes(const Compiler *compiler, int index)
{
	bool bytes[256] = {0};
	int foresight = MAX_FORESIGHT;

	CHECK_FOR_INTERRUPTS();
	if (!mark_first_bytes(compiler->out.steps, index, bytes, &foresight))
		return NULL;
	return memcpy(MemoryContextAlloc(compiler->context, sizeof(bytes)), bytes, sizeof(bytes));
}

CySteps
cy_regex_steps(const CyRegexTree *tree, bool captures, MemoryContext context)
{
	Compiler compiler = {.capacity = 8,
						 .context = context,
						 .group_count = list_length(tree->group_names),
						 .captures = captures || tree->has_back_references,
						 .depends_on_place_alone = !tree->has_back_references,
						 .is_outermost = true};

	compiler.out.steps = MemoryContextAlloc(context, compiler.capacity * sizeof(CyStep));
	add_slots(&compiler, 2 * (compiler.group_count + 1));
	compile_node(&compiler, tree->root);
	add_step(&compiler, (CyStep){.kind = CY_STEP_ACCEPT});

	for (int i = 0; i < compiler.out.count; i++)
	{
		CyStep *step = &compiler.out.steps[i];

		if (step->kind == CY_STEP_GREEDY || step->kind == CY_STEP_LAZY ||
			step->kind == CY_STEP_BRANCH || step->kind == CY_STEP_LOOP ||
			step->kind == CY_STEP_BEHIND)
			step->next_bytes = first_bytes(&compiler, i + 1);
	}
	compiler.out.first_bytes = first_bytes(&compiler, 0);
	compiler.out.shortest = tree->root->shortest;
	return compiler.out;
}

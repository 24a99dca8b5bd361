/*
 * matcher.c
 *		Running compiled patterns.
 *
 * Callouts are the only way to interrupt PCRE2, and they slow it severalfold.  So a match first
 * runs without them, under a limit on backtracking that is low enough to keep it short.  The few
 * that reach the limit start again with the metered program.
 */
#include "postgres.h"

#include "utils/memutils.h"

#include "regex/matcher.h"
#include "regex/regex.h"
#include "value/utf8.h"

/* Stacks are address space, of which only the part in use takes memory. */
#define FIRST_STACK_SIZE ((Size) 32 * 1024)
#define SMALL_STACK_SIZE ((Size) 512 * 1024)
#define LARGE_STACK_SIZE ((Size) 512 * 1024 * 1024)

/*
 * Each step that PCRE2 counts may pass over the whole subject, so an unmetered match gets this many
 * divided by the subject's size, to which the cost of a step itself is added.
 */
#define UNMETERED_WORK (8 * 1024 * 1024)
#define STEP_WORK 256

/* What all unmetered matches of a backend use. */
static pcre2_jit_stack *small_stack = NULL;
static pcre2_match_context *shared_settings = NULL;
static pcre2_match_data *shared_groups = NULL;
static CyCalloutState shared_callouts;

static pg_noinline void
prepare_shared_state(void)
{
	pcre2_general_context *allocator = cy_regex_allocator(TopMemoryContext);

	/* Without a JIT compiler this is NULL, and is never needed. */
	if (small_stack == NULL)
		small_stack = pcre2_jit_stack_create(FIRST_STACK_SIZE, SMALL_STACK_SIZE, allocator);
	shared_settings = cy_regex_allocated(pcre2_match_context_create(allocator));
	pcre2_jit_stack_assign(shared_settings, NULL, small_stack);
	pcre2_set_callout(shared_settings, cy_regex_callout, &shared_callouts);
	shared_groups = cy_regex_allocated(pcre2_match_data_create(1, allocator));
}

static void
free_large_stack(void *matcher)
{
	pcre2_jit_stack_free(((CyMatcher *) matcher)->large_stack);
}

CyMatcher *
cy_matcher_start(const CyRegexProgram *program, CyValue subject)
{
	MemoryContext context =
		AllocSetContextCreate(CurrentMemoryContext, "cypher regex match", ALLOCSET_DEFAULT_SIZES);
	pcre2_general_context *allocator = cy_regex_allocator(context);
	CyMatcher *matcher = MemoryContextAllocZero(context, sizeof(CyMatcher));

	if (shared_groups == NULL)
		prepare_shared_state();

	matcher->program = program;
	matcher->subject = subject;
	matcher->context = context;
	matcher->cleanup = (MemoryContextCallback){.func = free_large_stack, .arg = matcher};
	MemoryContextRegisterResetCallback(context, &matcher->cleanup);
	cy_regex_start_callouts(&matcher->callouts, subject);

	matcher->groups =
		cy_regex_allocated(pcre2_match_data_create_from_pattern(program->code, allocator));
	matcher->settings = cy_regex_allocated(pcre2_match_context_create(allocator));
	pcre2_jit_stack_assign(matcher->settings, NULL, small_stack);
	pcre2_set_callout(matcher->settings, cy_regex_callout, &matcher->callouts);
	pcre2_set_match_limit(matcher->settings, PG_UINT32_MAX);
	pcre2_set_depth_limit(matcher->settings, PG_UINT32_MAX);
	pcre2_set_heap_limit(matcher->settings, LARGE_STACK_SIZE / 1024);
	return matcher;
}

pg_noreturn static void
report_match_error(const CyMatcher *matcher, int error)
{
	if (error == PCRE2_ERROR_NOMEMORY)
		cy_regex_allocated(NULL);
	if (error != PCRE2_ERROR_MATCHLIMIT && error != PCRE2_ERROR_JIT_STACKLIMIT &&
		error != PCRE2_ERROR_HEAPLIMIT)
		elog(ERROR, "PCRE2 failed with error %d", error);

	ereport(ERROR,
			(errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED),
			 error == PCRE2_ERROR_MATCHLIMIT ? errmsg("regular expression backtracks too much")
											 : errmsg("regular expression needs too much memory"),
			 errdetail("The pattern is \"%s\".", cy_string_for_message(matcher->program->pattern)),
			 errhint("A possessive repeat, such as a++ or (ab)*+, does not backtrack.")));
}

static bool
search(CyMatcher *matcher)
{
	for (;;)
	{
		int outcome = pcre2_match(matcher->program->code, (PCRE2_SPTR) matcher->subject.body,
								  matcher->subject.size, matcher->from, PCRE2_NO_UTF_CHECK,
								  matcher->groups, matcher->settings);

		if (outcome >= PCRE2_ERROR_NOMATCH)
			return outcome >= 0;
		if (outcome != PCRE2_ERROR_JIT_STACKLIMIT || matcher->large_stack != NULL)
			report_match_error(matcher, outcome);

		matcher->large_stack = cy_regex_allocated(pcre2_jit_stack_create(
			SMALL_STACK_SIZE, LARGE_STACK_SIZE, cy_regex_allocator(matcher->context)));
		pcre2_jit_stack_assign(matcher->settings, NULL, matcher->large_stack);
	}
}

bool
cy_matcher_next(CyMatcher *matcher)
{
	const PCRE2_SIZE *span = pcre2_get_ovector_pointer(matcher->groups);

	if (matcher->from > matcher->subject.size || !search(matcher))
		return false;

	/* After an empty match Java moves on by a character, while \G stays behind. */
	matcher->from = matcher->callouts.previous_end = (uint32) span[1];
	if (span[0] == span[1])
		matcher->from +=
			span[1] < matcher->subject.size ? cy_utf8_width(matcher->subject.body[span[1]]) : 1;
	return true;
}

CyValue
cy_matcher_group(const CyMatcher *matcher, int group)
{
	const PCRE2_SIZE *span = pcre2_get_ovector_pointer(matcher->groups) + 2 * (Size) group;

	if (span[0] == PCRE2_UNSET)
		return cy_null();
	return cy_string(matcher->subject.body + span[0], span[1] - span[0]);
}

void
cy_matcher_finish(CyMatcher *matcher)
{
	MemoryContextDelete(matcher->context);
}

static pg_noinline bool
matches_metered(CyValue subject, CyValue pattern)
{
	CyMatcher *matcher =
		cy_matcher_start(cy_regex_program(pattern, CY_REGEX_WHOLE_METERED), subject);
	bool matches = search(matcher);

	cy_matcher_finish(matcher);
	return matches;
}

bool
cy_regex_matches(CyValue subject, CyValue pattern)
{
	const CyRegexProgram *program = cy_regex_program(pattern, CY_REGEX_WHOLE);

	if (likely(program->is_native && subject.size < UNMETERED_WORK - STEP_WORK))
	{
		int outcome;

		if (unlikely(shared_groups == NULL))
			prepare_shared_state();
		cy_regex_start_callouts(&shared_callouts, subject);
		pcre2_set_match_limit(shared_settings, UNMETERED_WORK / (subject.size + STEP_WORK));
		outcome = pcre2_jit_match(program->code, (PCRE2_SPTR) subject.body, subject.size, 0, 0,
								  shared_groups, shared_settings);
		if (likely(outcome >= PCRE2_ERROR_NOMATCH))
			return outcome >= 0;
	}
	return matches_metered(subject, pattern);
}

/*
 * matcher.c
 *		Matching a whole subject, and searching one.
 */
#include "postgres.h"

#include "regex/backtrack.h"
#include "regex/regex.h"

/*
 * The work that a match may do, where passing over a character counts 1.  A pattern that takes
 * linear time never runs out.  One that takes polynomial time gets a few seconds, and so do all on
 * a long subject; on a short one, only an exponential pattern could use them.
 */
#define BASE_WORK 8e8
#define WORK_PER_BYTE 500.0
#define MAX_POLYNOMIAL_WORK 4e9

static int64
allowed_work(double size)
{
	return (int64) (BASE_WORK + WORK_PER_BYTE * size +
					Min(size * size * size * size, MAX_POLYNOMIAL_WORK));
}

CyMatcher *
cy_matcher_start(const CyRegexProgram *program, CyValue subject)
{
	const CySteps *steps = &program->steps;
	CyMatcher *matcher =
		palloc0(sizeof(CyMatcher) + steps->bitmap_count * sizeof(uint8 *) +
				steps->span_count * sizeof(CySpan) + steps->slot_count * sizeof(uint32));

	matcher->program = program;
	matcher->subject = subject;
	matcher->work_left = allowed_work(subject.size);
	matcher->bitmaps = (uint8 **) (matcher + 1);
	matcher->spans = (CySpan *) (matcher->bitmaps + steps->bitmap_count);
	matcher->slots = (uint32 *) (matcher->spans + steps->span_count);
	matcher->trail = matcher->short_trail;
	matcher->trail_end = matcher->trail + lengthof(matcher->short_trail);
	return matcher;
}

static void
drop_bitmaps(CyMatcher *matcher)
{
	for (int i = 0; i < matcher->program->steps.bitmap_count; i++)
	{
		if (matcher->bitmaps[i] != NULL)
			pfree(matcher->bitmaps[i]);
		matcher->bitmaps[i] = NULL;
	}
	matcher->bitmaps_are_stale = false;
}

/* Forgets the last match: its spans hold the places that it succeeded from. */
static void
prepare_match(CyMatcher *matcher)
{
	const CySteps *steps = &matcher->program->steps;

	matcher->work_left -= steps->span_count + steps->slot_count;
	for (int i = 0; i < steps->span_count; i++)
		matcher->spans[i] = (CySpan){CY_NOWHERE, CY_NOWHERE};
	for (int i = 0; i < steps->slot_count; i++)
		matcher->slots[i] = CY_NOWHERE;
	if (matcher->bitmaps_are_stale)
		drop_bitmaps(matcher);
	matcher->trail_top = matcher->trail;
}

bool
cy_matcher_next(CyMatcher *matcher)
{
	const CySteps *steps = &matcher->program->steps;
	CyValue subject = matcher->subject;
	int64 last_start = (int64) subject.size - steps->shortest;

	prepare_match(matcher);
	for (uint32 start = matcher->from; start <= last_start; start++)
	{
		uint32 end;

		if (!cy_regex_may_start_at(matcher, steps->first_bytes, start) ||
			(start < subject.size && cy_utf8_is_continuation(subject.body[start])))
			continue;
		end = cy_regex_attempt(matcher, steps->steps, start, CY_NOWHERE);
		if (end == CY_NOWHERE)
			continue;

		/* After an empty match Java moves on by a character, while \G stays behind. */
		matcher->slots[0] = start;
		matcher->slots[1] = matcher->previous_end = end;
		matcher->from = end + (end == start);
		return true;
	}
	matcher->from = subject.size + 1;
	return false;
}

CyValue
cy_matcher_group(const CyMatcher *matcher, int group)
{
	const uint32 *span = matcher->slots + 2 * (Size) group;

	if (span[0] == CY_NOWHERE)
		return cy_null();
	return cy_string(matcher->subject.body + span[0], span[1] - span[0]);
}

void
cy_matcher_finish(CyMatcher *matcher)
{
	drop_bitmaps(matcher);
	if (matcher->trail != matcher->short_trail)
		pfree(matcher->trail);
	pfree(matcher);
}

pg_noinline bool
cy_regex_matches_by_steps(const CyRegexProgram *program, CyValue subject)
{
	CyMatcher *matcher = cy_matcher_start(program, subject);
	bool matches;

	prepare_match(matcher);
	matches = subject.size >= (uint32) program->steps.shortest &&
			  cy_regex_attempt(matcher, program->steps.steps, 0, subject.size) != CY_NOWHERE;
	cy_matcher_finish(matcher);
	return matches;
}

bool
cy_regex_matches(CyValue subject, CyValue pattern)
{
	const CyRegexProgram *program = cy_regex_program(pattern, CY_REGEX_WHOLE);
	CyTruth answer = cy_machine_code_matches(program->machine_code, subject);

	return likely(answer != CY_UNKNOWN) ? answer == CY_TRUE
										: cy_regex_matches_by_steps(program, subject);
}

/*
 * backtrack.c
 *		One attempt at a match, from one place in the subject.
 *
 * Choices are tried in Java's order.  Where what follows a repeat depends on the place alone, the
 * repeat remembers where it has failed and doesn't try there again.  That makes .*a.*b linear, and
 * (\w+ ?)+ quadratic at worst.
 */
#include "postgres.h"

#include "miscadmin.h"
#include "utils/memutils.h"

#include "regex/backtrack.h"
#include "regex/places.h"

#define MAX_TRAIL_SIZE ((Size) 512 * 1024 * 1024)

/* Passing over a character counts 1.  The rest are in proportion to the time that Java takes. */
#define STEP_WORK 4
#define CHOICE_TURN_WORK 24 /* a turn of a loop that isn't rigid */
#define GRAPHEME_WORK 40

pg_noreturn static void
refuse(const CyMatcher *matcher, bool for_work)
{
	ereport(ERROR,
			(errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED),
			 for_work ? errmsg("regular expression backtracks too much")
					  : errmsg("regular expression needs too much memory"),
			 errdetail("The pattern is \"%s\".", cy_string_for_message(matcher->program->pattern)),
			 errhint("A possessive repeat, such as a++ or (ab)*+, does not backtrack.")));
}

static inline void
count_step(CyMatcher *matcher)
{
	CHECK_FOR_INTERRUPTS();
	if (unlikely((matcher->work_left -= STEP_WORK) < 0))
		refuse(matcher, true);
}

static pg_noinline void
grow_trail(CyMatcher *matcher)
{
	Size count = matcher->trail_top - matcher->trail;
	Size capacity = Min(2 * count, MAX_TRAIL_SIZE / sizeof(CyTrailEntry));
	Size size = capacity * sizeof(CyTrailEntry);

	if (capacity == count)
		refuse(matcher, false);
	if (matcher->trail == matcher->short_trail)
		matcher->trail = memcpy(MemoryContextAlloc(GetMemoryChunkContext(matcher), size),
								matcher->short_trail, sizeof(matcher->short_trail));
	else
		matcher->trail = repalloc(matcher->trail, size);
	matcher->trail_top = matcher->trail + count;
	matcher->trail_end = matcher->trail + capacity;
}

static inline void
push(CyMatcher *matcher, const CyStep *step, uint32 first, uint32 second)
{
	if (unlikely(matcher->trail_top == matcher->trail_end))
		grow_trail(matcher);
	*matcher->trail_top++ =
		(CyTrailEntry){(uint32) (step - matcher->program->steps.steps), first, second};
}

/* Sets a step's two slots, until the match backtracks over it. */
static inline void
set_slots(CyMatcher *matcher, const CyStep *step, uint32 first, uint32 second)
{
	uint32 *slots = &matcher->slots[step->slot];

	push(matcher, step, slots[0], slots[1]);
	slots[0] = first;
	slots[1] = second;
}

static inline void
restore_slots(CyMatcher *matcher, const CyStep *step, CyTrailEntry entry)
{
	matcher->slots[step->slot] = entry.first;
	matcher->slots[step->slot + 1] = entry.second;
}

static inline uint32
step_back(const CyMatcher *matcher, uint32 at)
{
	while (cy_utf8_is_continuation(matcher->subject.body[--at]))
		;
	return at;
}

/* The bytes of the character here if it is in the set, else 0.  This is not the end. */
static inline int
member_size(const CyStepSet *set, const char *here)
{
	CyShare share = set->shares[(uint8) *here];

	if (share == CY_NONE_OF_THEM)
		return 0;
	if (likely(!IS_HIGHBIT_SET(*here)))
		return 1;
	if (share == CY_SOME_OF_THEM &&
		!cy_charset_contains(set->members, utf8_to_unicode((const unsigned char *) here)))
		return 0;
	return cy_utf8_width(*here);
}

/* Passes over characters of the set, up to a limit, and counts *wanted down. */
static inline uint32
pass_members(CyMatcher *matcher, const CyStepSet *set, uint32 from, uint32 limit, int *wanted)
{
	uint32 at = from;
	int left = *wanted;
	int size;

	for (; left > 0 && at < limit && (size = member_size(set, matcher->subject.body + at)); left--)
		at += size;
	matcher->work_left -= *wanted - left;
	*wanted = left;
	return at;
}

/* Ends a greedy run at the last place from "lowest" to "at" where the next steps may match. */
static inline uint32
end_greedy_run(CyMatcher *matcher, const CyStep *step, uint32 lowest, uint32 at)
{
	uint32 highest = at;

	/* Only the first byte of a character can be among the next bytes. */
	while (at > lowest && !cy_regex_may_start_at(matcher, step->next_bytes, at))
		at--;
	matcher->work_left -= (highest - at) / 2;
	if (at > lowest)
		push(matcher, step, lowest, at);
	return at;
}

/* Ends a lazy run at the first such place, within "left" more characters. */
static inline uint32
end_lazy_run(CyMatcher *matcher, const CyStep *step, uint32 from, uint32 left)
{
	uint32 at = from;
	int size;

	for (;; at += size, left--)
	{
		size = left > 0 && at < matcher->subject.size
				   ? member_size(step->set, matcher->subject.body + at)
				   : 0;
		if (size == 0 || cy_regex_may_start_at(matcher, step->next_bytes, at))
			break;
	}
	matcher->work_left -= at - from;
	if (step->memo != CY_NO_MEMO)
		matcher->spans[step->memo].last = at;
	if (size > 0)
		push(matcher, step, at + size, left - 1);
	return at;
}

/*
 * A run with a span is in no loop, so the match can only come to it again once all that it tried
 * has failed.  From a place within the span, it would try a part of the same.
 */
static inline uint32
start_run(CyMatcher *matcher, const CyStep *step, uint32 at)
{
	CySpan tried = {CY_NOWHERE, CY_NOWHERE};
	int wanted = step->most;
	uint32 end;

	if (step->memo != CY_NO_MEMO)
	{
		tried = matcher->spans[step->memo];
		if (at >= tried.first && at <= tried.last)
			return CY_NOWHERE;
		matcher->spans[step->memo].first = at;
	}
	if (step->kind == CY_STEP_LAZY)
		return end_lazy_run(matcher, step, at, wanted);

	end = pass_members(matcher, step->set, at,
					   Min(matcher->subject.size, at < tried.first ? tried.first : CY_NOWHERE),
					   &wanted);
	if (step->memo != CY_NO_MEMO)
		matcher->spans[step->memo].last = end == tried.first ? tried.last : end;
	if (step->kind == CY_STEP_GREEDY)
		return end_greedy_run(matcher, step, at, end);
	return end == tried.first ? CY_NOWHERE : end;
}

static inline bool
has_turn_failed(const CyMatcher *matcher, const CyStep *loop, uint32 at)
{
	const uint8 *bitmap = loop->memo == CY_NO_MEMO ? NULL : matcher->bitmaps[loop->memo];

	return bitmap != NULL && (bitmap[at / BITS_PER_BYTE] & (1 << at % BITS_PER_BYTE)) != 0;
}

static inline void
note_failed_turn(CyMatcher *matcher, const CyStep *loop, uint32 at)
{
	uint8 **bitmap = &matcher->bitmaps[loop->memo];

	if (*bitmap == NULL)
	{
		Size size = matcher->subject.size / BITS_PER_BYTE + 1;

		*bitmap = MemoryContextAllocZero(GetMemoryChunkContext(matcher), size);
		matcher->work_left -= (int64) (size / sizeof(uint64));
	}
	(*bitmap)[at / BITS_PER_BYTE] |= 1 << at % BITS_PER_BYTE;
}

/* The step to take after a LOOP, or NULL to fail. */
static inline const CyStep *
choose_turn(CyMatcher *matcher, const CyStep *loop, uint32 at)
{
	const CyStep *exit = &matcher->program->steps.steps[loop->target];
	int count = (int) matcher->slots[loop->slot];

	if (!loop->is_rigid)
		matcher->work_left -= CHOICE_TURN_WORK;

	/* As in Java, a turn that matched nothing is the last, and a rigid loop takes it back. */
	if (at == matcher->slots[loop->slot + 1])
		return loop->is_rigid && count > loop->fewest ? NULL : exit;
	if (count < loop->fewest)
		return loop + 1;
	if (count >= loop->most || !cy_regex_may_start_at(matcher, loop->next_bytes, at) ||
		has_turn_failed(matcher, loop, at))
		return exit;
	push(matcher, loop, at, 0);
	return loop->is_lazy ? exit : loop + 1;
}

/* Drops the choices made since the trail had this length.  Captures stay, or are undone. */
static void
cut_trail(CyMatcher *matcher, Size length, bool keeps_captures)
{
	const CyStep *steps = matcher->program->steps.steps;
	CyTrailEntry *kept = matcher->trail + length;

	matcher->work_left -= matcher->trail_top - kept;
	for (const CyTrailEntry *entry = kept; entry < matcher->trail_top; entry++)
		if (steps[entry->step].kind == CY_STEP_CLOSE)
			*kept++ = *entry;
	while (!keeps_captures && kept > matcher->trail + length)
	{
		kept--;
		restore_slots(matcher, &steps[kept->step], *kept);
	}
	matcher->trail_top = kept;
}

/* Tries each length that the body can have, shortest first as in Java. */
static uint32
attempt_behind(CyMatcher *matcher, const CyStep *step, uint32 at)
{
	uint32 from = at;

	for (int length = 0;; length++)
	{
		matcher->work_left--;
		if (length >= step->fewest && cy_regex_may_start_at(matcher, step->next_bytes, from) &&
			cy_regex_attempt(matcher, step + 1, from, at) != CY_NOWHERE)
			return at;
		if (from == 0 || length == step->most)
			return CY_NOWHERE;
		from = step_back(matcher, from);
	}
}

/* An atomic group or a lookaround, whose body matches in one way at most. */
static uint32
pass_nested(CyMatcher *matcher, const CyStep *step, uint32 at)
{
	Size length = matcher->trail_top - matcher->trail;
	uint32 end;

	check_stack_depth();
	end = step->kind == CY_STEP_BEHIND ? attempt_behind(matcher, step, at)
									   : cy_regex_attempt(matcher, step + 1, at, CY_NOWHERE);
	if (end != CY_NOWHERE)
		cut_trail(matcher, length, !step->negated);
	if (step->kind == CY_STEP_ATOMIC)
		return end;
	return (end != CY_NOWHERE) != step->negated ? at : CY_NOWHERE;
}

static inline uint32
pass_text(CyMatcher *matcher, const char *text, uint32 size, uint32 at)
{
	const char *here = matcher->subject.body + at;
	uint32 same = 0;

	if (size > matcher->subject.size - at)
		return CY_NOWHERE;
	while (same < size && here[same] == text[same])
		same++;
	matcher->work_left -= same;
	return same == size ? at + size : CY_NOWHERE;
}

static uint32
pass_group_again(CyMatcher *matcher, const CyStep *step, uint32 at)
{
	const uint32 *span = &matcher->slots[step->slot];
	const char *subject = matcher->subject.body;
	const char *here = subject + at;

	if (span[0] == CY_NOWHERE)
		return CY_NOWHERE;
	if (step->case_rule == CY_CASE_EXACT)
		return pass_text(matcher, subject + span[0], span[1] - span[0], at);

	for (const char *captured = subject + span[0]; captured < subject + span[1];)
	{
		count_step(matcher);
		if (here == subject + matcher->subject.size ||
			cy_fold_case(cy_utf8_next(&captured), step->case_rule) !=
				cy_fold_case(cy_utf8_next(&here), step->case_rule))
			return CY_NOWHERE;
	}
	return (uint32) (here - subject);
}

/* The steps that ask about their place. */
static uint32
pass_place(CyMatcher *matcher, const CyStep *step, uint32 at)
{
	const char *subject = matcher->subject.body;
	CyPlace place = {subject, subject + at, subject + matcher->subject.size};
	int64 marks_read = 0;
	uint32 size = 0;
	bool holds;

	switch (step->kind)
	{
		case CY_STEP_ANCHOR:
			holds = cy_place_is_anchor(place, step->anchor);
			break;
		case CY_STEP_PREVIOUS_END:
			holds = at == matcher->previous_end;
			matcher->bitmaps_are_stale = true;
			break;
		case CY_STEP_WORD_BOUNDARY:
			holds = cy_place_is_word_boundary(place, step->unicode, &marks_read) != step->negated;
			matcher->work_left -= marks_read * STEP_WORK;
			break;
		case CY_STEP_GRAPHEME_BOUNDARY:
			holds = cy_place_is_grapheme_boundary(place, !matcher->knows_graphemes);
			matcher->knows_graphemes = true;
			matcher->work_left -= GRAPHEME_WORK;
			break;
		default:
			holds = place.here < place.end;
			size = holds ? cy_place_grapheme_size(place) : 0;
			matcher->work_left -= GRAPHEME_WORK + (int64) size * STEP_WORK;
	}
	return holds ? at + size : CY_NOWHERE;
}

/* Takes up the latest choice since the trail had this length: sets *at and returns the step. */
static inline const CyStep *
backtrack(CyMatcher *matcher, Size length, uint32 *at)
{
	const CyStep *steps = matcher->program->steps.steps;

	while (matcher->trail_top > matcher->trail + length)
	{
		CyTrailEntry entry = *--matcher->trail_top;
		const CyStep *step = &steps[entry.step];

		*at = entry.first;
		switch (step->kind)
		{
			case CY_STEP_GREEDY:
				*at = end_greedy_run(matcher, step, entry.first, step_back(matcher, entry.second));
				return step + 1;
			case CY_STEP_LAZY:
				*at = end_lazy_run(matcher, step, entry.first, entry.second);
				return step + 1;
			case CY_STEP_LOOP:
				if (step->memo != CY_NO_MEMO)
					note_failed_turn(matcher, step, entry.first);
				return step->is_lazy ? step + 1 : &steps[step->target];
			case CY_STEP_BRANCH:
				return &steps[step->target];
			default:
				restore_slots(matcher, step, entry);
		}
	}
	return NULL;
}

uint32
cy_regex_attempt(CyMatcher *matcher, const CyStep *step, uint32 at, uint32 goal)
{
	const CyStep *steps = matcher->program->steps.steps;
	Size length = matcher->trail_top - matcher->trail;

	while (step != NULL)
	{
		const CyStep *next = step + 1;
		int wanted;

		count_step(matcher);
		switch (step->kind)
		{
			case CY_STEP_TEXT:
				at = pass_text(matcher, step->text.body, step->text.size, at);
				break;
			case CY_STEP_RUN:
				wanted = step->fewest;
				at = pass_members(matcher, step->set, at, matcher->subject.size, &wanted);
				at = wanted == 0 ? at : CY_NOWHERE;
				break;
			case CY_STEP_GREEDY:
			case CY_STEP_LAZY:
			case CY_STEP_GRAB:
				at = start_run(matcher, step, at);
				break;
			case CY_STEP_BRANCH:
				if (cy_regex_may_start_at(matcher, step->next_bytes, at))
					push(matcher, step, at, 0);
				else
					next = &steps[step->target];
				break;
			case CY_STEP_JUMP:
				next = &steps[step->target];
				break;
			case CY_STEP_OPEN:
			case CY_STEP_ENTER:
				set_slots(matcher, step, step->kind == CY_STEP_OPEN ? at : 0, CY_NOWHERE);
				break;
			case CY_STEP_CLOSE:
				set_slots(matcher, step, matcher->slots[step->note], at);
				break;
			case CY_STEP_LOOP:
				next = choose_turn(matcher, step, at);
				break;
			case CY_STEP_TURN:
				set_slots(matcher, step, matcher->slots[step->slot] + 1, at);
				break;
			case CY_STEP_ATOMIC:
			case CY_STEP_AHEAD:
			case CY_STEP_BEHIND:
				at = pass_nested(matcher, step, at);
				next = &steps[step->target];
				break;
			case CY_STEP_ACCEPT:
				if (goal == CY_NOWHERE || at == goal)
					return at;
				next = NULL;
				break;
			case CY_STEP_AGAIN:
				at = pass_group_again(matcher, step, at);
				break;
			default:
				at = pass_place(matcher, step, at);
		}
		step = next == NULL || at == CY_NOWHERE ? backtrack(matcher, length, &at) : next;
	}
	return CY_NOWHERE;
}

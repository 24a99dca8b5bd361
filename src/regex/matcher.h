/*
 * matcher.h
 *		Searching a subject.  A search can be cancelled, and its work and memory are bounded.
 */
#ifndef CYPHER_REGEX_MATCHER_H
#define CYPHER_REGEX_MATCHER_H

#include "regex/program.h"

/* What to do on backtracking to a step: take its next choice, or restore the slots that it set. */
typedef struct CyTrailEntry
{
	uint32 step;
	uint32 first;
	uint32 second;
} CyTrailEntry;

/* The places, both ends included, from which a run of characters has been tried. */
typedef struct CySpan
{
	uint32 first;
	uint32 last;
} CySpan;

/* It lies in the current memory context, and points into itself. */
typedef struct CyMatcher
{
	const CyRegexProgram *program;
	CyValue subject;
	uint32 from;		 /* the byte offset where the next search starts */
	uint32 previous_end; /* of the last match */
	int64 work_left;
	bool knows_graphemes;
	bool bitmaps_are_stale; /* they rest on where \G was */
	CySpan *spans;
	uint8 **bitmaps; /* the places where a loop's turn has failed; NULL until one has */
	uint32 *slots;
	CyTrailEntry *trail;
	CyTrailEntry *trail_top;
	CyTrailEntry *trail_end;
	CyTrailEntry short_trail[32];
} CyMatcher;

extern CyMatcher *cy_matcher_start(const CyRegexProgram *program, CyValue subject);

/* Whether the pattern matches the whole subject, without the help of machine code. */
extern bool cy_regex_matches_by_steps(const CyRegexProgram *program, CyValue subject);

/* Finds the next match, if there is one.  All calls share one allowance of work. */
extern bool cy_matcher_next(CyMatcher *matcher);

/* What a group of the last match captured, or null.  Group 0 is the whole match. */
extern CyValue cy_matcher_group(const CyMatcher *matcher, int group);

extern void cy_matcher_finish(CyMatcher *matcher);

#endif /* CYPHER_REGEX_MATCHER_H */

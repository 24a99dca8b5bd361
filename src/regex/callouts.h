/*
 * callouts.h
 *		What a translated pattern calls back for while it runs.
 *
 * PCRE2 can't be interrupted, and lacks a few of Java's constructs.  Callouts supply both.  A bare
 * (?C) only meters the work.  (?C"xN") also runs the test with the letter x on the number N, and
 * the match backtracks if that fails.
 */
#ifndef CYPHER_REGEX_CALLOUTS_H
#define CYPHER_REGEX_CALLOUTS_H

#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>

#include "regex/scanner.h"

typedef enum CyCallout
{
	CY_CALLOUT_WORD_BOUNDARY = 'b',		/* N is 1 under the flag U */
	CY_CALLOUT_NOT_WORD_BOUNDARY = 'B', /* likewise */
	CY_CALLOUT_GRAPHEME_BOUNDARY = 'g',
	CY_CALLOUT_AT_PREVIOUS_END = 'G',
	CY_CALLOUT_MARK = 'm',	  /* puts mark N here */
	CY_CALLOUT_AT_MARK = '=', /* whether mark N is here */

	/* These look at the text ahead, and put mark 0 at the end of what they find. */
	CY_CALLOUT_GRAPHEME = 'x',
	CY_CALLOUT_GROUP_IN_ASCII_CASE = 'i', /* the text of group N again */
	CY_CALLOUT_GROUP_IN_UNICODE_CASE = 'u'
} CyCallout;

/* The data that cy_regex_callout takes. */
typedef struct CyCalloutState
{
	int64 work_left;
	Size position;		 /* at the last callout */
	uint32 previous_end; /* of the last match of a search */
	bool knows_graphemes;
	uint32 marks[CY_REGEX_MAX_DEPTH + 1];
} CyCalloutState;

/*
 * The work that a match may do.  It grows with the subject, so that a pattern that takes linear
 * time never runs out.  Passing over a byte counts 1.
 */
#define CY_REGEX_BASE_WORK 200000000
#define CY_REGEX_WORK_PER_BYTE 500

static inline void
cy_regex_start_callouts(CyCalloutState *state, CyValue subject)
{
	state->work_left = CY_REGEX_BASE_WORK + (int64) subject.size * CY_REGEX_WORK_PER_BYTE;
	state->position = 0;
	state->previous_end = 0;
	state->knows_graphemes = false;
}

/*
 * Abandons the match with PCRE2_ERROR_MATCHLIMIT when the work runs out.  Serves interrupts, so an
 * error can unwind through PCRE2: all that the match holds must belong to a memory context.
 */
extern int cy_regex_callout(pcre2_callout_block *block, void *data);

#endif /* CYPHER_REGEX_CALLOUTS_H */

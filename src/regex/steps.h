/*
 * steps.h
 *		A pattern's tree as the steps that the matcher takes.
 *
 * Their number is linear in the pattern: a repeat keeps a count, and is never written out.
 */
#ifndef CYPHER_REGEX_STEPS_H
#define CYPHER_REGEX_STEPS_H

#include "regex/parser.h"

typedef enum CyStepKind
{
	CY_STEP_TEXT,	  /* these very bytes */
	CY_STEP_RUN,	  /* exactly "fewest" characters of a set */
	CY_STEP_GREEDY,	  /* up to "most" characters of a set, as many as possible first */
	CY_STEP_LAZY,	  /* likewise, as few as possible first */
	CY_STEP_GRAB,	  /* likewise, as many as possible and no fewer */
	CY_STEP_BRANCH,	  /* goes on, or failing that goes to the target */
	CY_STEP_JUMP,	  /* goes to the target */
	CY_STEP_OPEN,	  /* notes in its slot where a group starts */
	CY_STEP_CLOSE,	  /* sets the group, from that note */
	CY_STEP_ENTER,	  /* starts a loop, whose slots are the count and where the last turn started */
	CY_STEP_LOOP,	  /* chooses between a turn, which is the next step, and the target */
	CY_STEP_TURN,	  /* counts a turn; the body follows, and jumps back to the LOOP */
	CY_STEP_ATOMIC,	  /* these three match the steps up to an ACCEPT, then go to the target */
	CY_STEP_AHEAD,	  /* lookahead */
	CY_STEP_BEHIND,	  /* lookbehind, by "fewest" to "most" characters */
	CY_STEP_ACCEPT,	  /* ends the pattern, or the body of one of those */
	CY_STEP_AGAIN,	  /* back reference */
	CY_STEP_GRAPHEME, /* \X */
	CY_STEP_ANCHOR,
	CY_STEP_PREVIOUS_END,
	CY_STEP_WORD_BOUNDARY,
	CY_STEP_GRAPHEME_BOUNDARY
} CyStepKind;

/* Which of the characters that start with a byte are in a set. */
typedef enum CyShare
{
	CY_NONE_OF_THEM,
	CY_SOME_OF_THEM,
	CY_ALL_OF_THEM
} CyShare;

typedef struct CyStepSet
{
	uint8 shares[256];
	CyCharSet members;
} CyStepSet;

#define CY_NO_MEMO (-1)

typedef struct CyStep
{
	CyStepKind kind;
	int target;
	int fewest;
	int most;
	int slot; /* the first of its two; group N has the slots 2N and 2N + 1 */
	int note; /* close: the slot of its OPEN */

	/* Where a repeat remembers its failures: a greedy or lazy run's span, or a loop's bitmap. */
	int memo;

	CyValue text;
	const CyStepSet *set;

	/* In a step that has a choice: the bytes that the next can start with, or NULL for any. */
	const bool *next_bytes;

	CyAnchor anchor;
	CyCaseRule case_rule;
	bool negated;
	bool unicode;
	bool is_lazy;  /* loop */
	bool is_rigid; /* loop: its body has one way to match */
} CyStep;

typedef struct CySteps
{
	CyStep *steps;
	int count;
	int slot_count;
	int span_count;
	int bitmap_count;
	int shortest;			 /* no match has fewer bytes */
	const bool *first_bytes; /* that a match can start with, or NULL for any */
} CySteps;

/* Allocates the result in this context, and its working data in the current one. */
extern CySteps cy_regex_steps(const CyRegexTree *tree, bool captures, MemoryContext context);

/*
 * Whether a node does no more than match one character of a set, as (a|b) does.  A repeat of a set
 * runs in constant space, while a repeat of a group takes stack at each turn.
 */
extern bool cy_regex_reduces_to_set(const CyRegexNode *node, bool captures, CyCharSet *set);

#endif /* CYPHER_REGEX_STEPS_H */

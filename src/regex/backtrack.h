/*
 * backtrack.h
 *		One attempt at a match, from one place in the subject.
 */
#ifndef CYPHER_REGEX_BACKTRACK_H
#define CYPHER_REGEX_BACKTRACK_H

#include "regex/matcher.h"

/* A place that no subject has: an unset slot, a failure, or an end that may be anywhere. */
#define CY_NOWHERE PG_UINT32_MAX

/*
 * Takes the steps from this one to their ACCEPT, which must come at the goal if there is one, and
 * returns the place reached.  A failure leaves the slots and the trail as they were.
 */
extern uint32 cy_regex_attempt(CyMatcher *matcher, const CyStep *step, uint32 at, uint32 goal);

static inline bool
cy_regex_may_start_at(const CyMatcher *matcher, const bool *first_bytes, uint32 at)
{
	return first_bytes == NULL ||
		   (at < matcher->subject.size && first_bytes[(uint8) matcher->subject.body[at]]);
}

#endif /* CYPHER_REGEX_BACKTRACK_H */

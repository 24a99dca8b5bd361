/*
 * matcher.h
 *		Running a metered program: it can be cancelled, and its work and memory are bounded.
 */
#ifndef CYPHER_REGEX_MATCHER_H
#define CYPHER_REGEX_MATCHER_H

#include "regex/program.h"

typedef struct CyMatcher
{
	const CyRegexProgram *program;
	CyValue subject;
	uint32 from; /* the byte offset where the next search starts */
	pcre2_match_data *groups;
	pcre2_match_context *settings;
	pcre2_jit_stack *large_stack; /* or NULL while the backend's small one is enough */
	MemoryContext context;		  /* owns all of this */
	MemoryContextCallback cleanup;
	CyCalloutState callouts;
} CyMatcher;

extern CyMatcher *cy_matcher_start(const CyRegexProgram *program, CyValue subject);

/* Finds the next match, if there is one.  All calls share one allowance of work. */
extern bool cy_matcher_next(CyMatcher *matcher);

/* What a group of the last match captured, or null.  Group 0 is the whole match. */
extern CyValue cy_matcher_group(const CyMatcher *matcher, int group);

extern void cy_matcher_finish(CyMatcher *matcher);

#endif /* CYPHER_REGEX_MATCHER_H */

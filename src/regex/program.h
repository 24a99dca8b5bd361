/*
 * program.h
 *		Compiled patterns, and the backend's cache of them.
 */
#ifndef CYPHER_REGEX_PROGRAM_H
#define CYPHER_REGEX_PROGRAM_H

#include "regex/callouts.h"
#include "regex/writer.h"

typedef struct CyRegexProgram
{
	CyValue pattern;
	CyRegexMode mode;
	pcre2_code *code;
	bool is_native; /* the JIT compiler took it */
	List *group_names;
	MemoryContext context; /* owns all of this */
	MemoryContextCallback cleanup;
} CyRegexProgram;

/* The result is valid until the next call. */
extern const CyRegexProgram *cy_regex_program(CyValue pattern, CyRegexMode mode);

/* Makes PCRE2 allocate in a memory context. */
extern pcre2_general_context *cy_regex_allocator(MemoryContext context);

/* Passes on what PCRE2 has allocated, or raises an error if that is NULL. */
extern void *cy_regex_allocated(void *object);

#endif /* CYPHER_REGEX_PROGRAM_H */

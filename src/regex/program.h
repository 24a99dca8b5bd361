/*
 * program.h
 *		Compiled patterns, and the backend's cache of them.
 */
#ifndef CYPHER_REGEX_PROGRAM_H
#define CYPHER_REGEX_PROGRAM_H

#include "regex/machine_code.h"
#include "regex/steps.h"

typedef enum CyRegexMode
{
	CY_REGEX_WHOLE, /* matches the whole subject */
	CY_REGEX_SEARCH /* finds a part, and captures every group */
} CyRegexMode;

typedef struct CyRegexProgram
{
	CyValue pattern;
	CySteps steps;
	const CyMachineCode *machine_code; /* or NULL */
	List *group_names;
} CyRegexProgram;

/* The result is valid until the next call. */
extern const CyRegexProgram *cy_regex_program(CyValue pattern, CyRegexMode mode);

#endif /* CYPHER_REGEX_PROGRAM_H */

/*
 * machine_code.h
 *		The short way to match a whole subject: machine code from PCRE2's JIT compiler.
 *
 * It can't be interrupted, lacks some of Java's constructs, and writes out counted groups up to a
 * small limit.  So it only answers what it can, within little work, and the steps answer the rest.
 */
#ifndef CYPHER_REGEX_MACHINE_CODE_H
#define CYPHER_REGEX_MACHINE_CODE_H

#include "regex/parser.h"

typedef struct CyMachineCode CyMachineCode;

/* The result lasts as long as the context.  NULL if PCRE2 can't take the pattern. */
extern const CyMachineCode *cy_machine_code_compile(const CyRegexTree *tree, MemoryContext context);

/* CY_UNKNOWN if the code is NULL, or gives up. */
extern CyTruth cy_machine_code_matches(const CyMachineCode *code, CyValue subject);

#endif /* CYPHER_REGEX_MACHINE_CODE_H */

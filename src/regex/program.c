/*
 * program.c
 *		Compiled patterns, and the backend's cache of them.
 */
#include "postgres.h"

#include "utils/memutils.h"

#include "regex/program.h"
#include "value/text_cache.h"

static void *
compile(CyValue pattern, int mode)
{
	MemoryContext context = CurrentMemoryContext;
	MemoryContext scratch =
		AllocSetContextCreate(context, "cypher pattern translation", ALLOCSET_DEFAULT_SIZES);
	CyRegexProgram *program = palloc0(sizeof(CyRegexProgram));
	CyRegexTree tree;
	ListCell *name;

	MemoryContextSwitchTo(scratch);
	tree = cy_regex_parse(pattern);
	program->pattern = pattern;
	program->steps = cy_regex_steps(&tree, mode == CY_REGEX_SEARCH, context);
	if (mode == CY_REGEX_WHOLE)
		program->machine_code = cy_machine_code_compile(&tree, context);

	MemoryContextSwitchTo(context);
	foreach (name, tree.group_names)
		program->group_names =
			lappend(program->group_names, lfirst(name) ? pstrdup(lfirst(name)) : NULL);
	MemoryContextDelete(scratch);
	return program;
}

const CyRegexProgram *
cy_regex_program(CyValue pattern, CyRegexMode mode)
{
	static CyTextCache cache = {.compile = compile};

	return cy_text_cache_get(&cache, pattern, mode);
}

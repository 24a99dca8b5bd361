/*
 * program.c
 *		Compiled patterns, and the backend's cache of them.
 */
#include "postgres.h"

#include "utils/memutils.h"

#include "regex/program.h"

#define CACHE_CAPACITY 64

/* The writer puts at most this many parentheses around one of the pattern's. */
#define PARENTHESES_PER_GROUP 6

/* The most recently used first. */
static CyRegexProgram *cache[CACHE_CAPACITY];
static int cache_count = 0;

static void *
allocate(PCRE2_SIZE size, void *context)
{
	if (!AllocHugeSizeIsValid(size))
		return NULL;
	return MemoryContextAllocExtended(context, size, MCXT_ALLOC_HUGE | MCXT_ALLOC_NO_OOM);
}

static void
release(void *chunk, void *context)
{
	if (chunk != NULL)
		pfree(chunk);
}

void *
cy_regex_allocated(void *object)
{
	if (object == NULL)
		ereport(ERROR, (errcode(ERRCODE_OUT_OF_MEMORY), errmsg("out of memory"),
						errdetail("Failed on a request for a regular expression.")));
	return object;
}

pcre2_general_context *
cy_regex_allocator(MemoryContext context)
{
	return cy_regex_allocated(pcre2_general_context_create(allocate, release, context));
}

/* Machine code lies outside the memory context. */
static void
free_code(void *code)
{
	pcre2_code_free(code);
}

pg_noreturn static void
report_compile_error(int error)
{
	PCRE2_UCHAR message[256];

	if (error == PCRE2_ERROR_HEAP_FAILED)
		cy_regex_allocated(NULL);
	if (error == PCRE2_ERROR_PATTERN_TOO_LARGE || error == PCRE2_ERROR_PATTERN_TOO_COMPLICATED ||
		error == PCRE2_ERROR_QUANTIFIER_TOO_BIG || error == PCRE2_ERROR_LOOKBEHIND_TOO_LONG ||
		error == PCRE2_ERROR_LOOKBEHIND_TOO_COMPLICATED)
		cy_regex_error_too_large();

	pcre2_get_error_message(error, message, sizeof(message));
	ereport(ERROR, (errcode(ERRCODE_INVALID_REGULAR_EXPRESSION),
					errmsg("regular expression is not supported: %s", (char *) message)));
}

static pcre2_code *
compile_text(const char *text, uint32 options, MemoryContext context)
{
	pcre2_compile_context *settings =
		cy_regex_allocated(pcre2_compile_context_create(cy_regex_allocator(context)));
	PCRE2_SIZE error_offset;
	pcre2_code *code;
	int error;

	pcre2_set_newline(settings, PCRE2_NEWLINE_LF);
	pcre2_set_parens_nest_limit(settings, (CY_REGEX_MAX_DEPTH + 1) * PARENTHESES_PER_GROUP);
	code = pcre2_compile((PCRE2_SPTR) text, PCRE2_ZERO_TERMINATED, options, &error, &error_offset,
						 settings);
	if (code == NULL)
		report_compile_error(error);
	return code;
}

/* The program's context is a child of the current one, so that an error frees it. */
static CyRegexProgram *
compile(CyValue pattern, CyRegexMode mode)
{
	MemoryContext caller = CurrentMemoryContext;
	MemoryContext context = AllocSetContextCreate(caller, "cypher regex", ALLOCSET_SMALL_SIZES);
	MemoryContext scratch =
		AllocSetContextCreate(context, "cypher regex translation", ALLOCSET_DEFAULT_SIZES);
	CyRegexProgram *program;
	CyRegexTree tree;
	uint32 options;
	const char *text;
	ListCell *name;

	MemoryContextSwitchTo(scratch);
	tree = cy_regex_parse(pattern);
	text = cy_regex_write(&tree, mode, &options);

	MemoryContextSwitchTo(context);
	program = palloc(sizeof(CyRegexProgram));
	*program = (CyRegexProgram){.pattern = cy_copy(pattern), .mode = mode, .context = context};
	foreach (name, tree.group_names)
		program->group_names =
			lappend(program->group_names, lfirst(name) ? pstrdup(lfirst(name)) : NULL);
	MemoryContextSwitchTo(caller);

	program->code = compile_text(text, options, context);
	program->cleanup = (MemoryContextCallback){.func = free_code, .arg = program->code};
	MemoryContextRegisterResetCallback(context, &program->cleanup);
	program->is_native = pcre2_jit_compile(program->code, PCRE2_JIT_COMPLETE) == 0;

	MemoryContextDelete(scratch);
	return program;
}

static inline bool
is_program_for(const CyRegexProgram *program, CyValue pattern, CyRegexMode mode)
{
	return program->mode == mode && cy_same_body(program->pattern, pattern);
}

static pg_noinline const CyRegexProgram *
bring_to_front(CyValue pattern, CyRegexMode mode)
{
	CyRegexProgram *program;
	int index = 0;

	while (index < cache_count && !is_program_for(cache[index], pattern, mode))
		index++;

	if (index < cache_count)
		program = cache[index];
	else
	{
		program = compile(pattern, mode);
		MemoryContextSetParent(program->context, TopMemoryContext);
		if (cache_count == CACHE_CAPACITY)
			MemoryContextDelete(cache[--index]->context);
		else
			cache_count++;
	}
	memmove(&cache[1], &cache[0], index * sizeof(CyRegexProgram *));
	return cache[0] = program;
}

const CyRegexProgram *
cy_regex_program(CyValue pattern, CyRegexMode mode)
{
	if (likely(cache_count > 0 && is_program_for(cache[0], pattern, mode)))
		return cache[0];
	return bring_to_front(pattern, mode);
}

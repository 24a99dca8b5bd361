/*
 * machine_code.c
 *		The short way to match a whole subject: machine code from PCRE2's JIT compiler.
 */
#include "postgres.h"

#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>

#include "regex/machine_code.h"
#include "regex/writer.h"

/* The stack is address space, of which only the part in use takes memory. */
#define FIRST_STACK_SIZE ((Size) 32 * 1024)
#define STACK_SIZE ((Size) 512 * 1024)

/*
 * Each step that PCRE2 counts may pass over the whole subject, so a match gets this many divided by
 * the subject's size, to which the cost of a step itself is added.
 */
#define ALLOWED_WORK (8 * 1024 * 1024)
#define STEP_WORK 256

struct CyMachineCode
{
	pcre2_code *code;
	uint8 highest_byte; /* of the subjects that it is right for, or 0 for all */
	MemoryContextCallback cleanup;
};

/* What all matches of a backend use. */
static pcre2_jit_stack *stack = NULL;
static pcre2_match_context *settings = NULL;
static pcre2_match_data *groups = NULL;

/* False for want of memory, or of a JIT compiler. */
static bool
prepare_to_match(void)
{
	if (stack == NULL)
		stack = pcre2_jit_stack_create(FIRST_STACK_SIZE, STACK_SIZE, NULL);
	if (settings == NULL)
		settings = pcre2_match_context_create(NULL);
	if (groups == NULL)
		groups = pcre2_match_data_create(1, NULL);
	if (stack == NULL || settings == NULL || groups == NULL)
		return false;
	pcre2_jit_stack_assign(settings, NULL, stack);
	return true;
}

static void
free_code(void *machine_code)
{
	pcre2_code_free(((CyMachineCode *) machine_code)->code);
}

const CyMachineCode *
cy_machine_code_compile(const CyRegexTree *tree, MemoryContext context)
{
	CyPcrePattern pattern = cy_regex_write(tree);
	uint32 options = PCRE2_UTF | PCRE2_DOTALL | PCRE2_ANCHORED;
	unsigned char highest[MAX_MULTIBYTE_CHAR_LEN];
	CyMachineCode *result;
	PCRE2_SIZE error_offset;
	int error;

	if (pattern.text == NULL || !prepare_to_match())
		return NULL;

	/*
	 * PCRE2 makes repeats possessive where it sees no harm, and release 10.42 misjudges what
	 * follows an atomic group that is optional: .*(?:\z)?+b.
	 */
	if (pattern.has_atomic_groups)
		options |= PCRE2_NO_AUTO_POSSESS;

	result = MemoryContextAllocZero(context, sizeof(CyMachineCode));
	if (pattern.highest < CY_LAST_CODE_POINT)
		result->highest_byte = unicode_to_utf8(pattern.highest, highest)[0];
	result->cleanup = (MemoryContextCallback){.func = free_code, .arg = result};
	MemoryContextRegisterResetCallback(context, &result->cleanup);
	result->code = pcre2_compile((PCRE2_SPTR) pattern.text, PCRE2_ZERO_TERMINATED, options, &error,
								 &error_offset, NULL);
	if (result->code == NULL || pcre2_jit_compile(result->code, PCRE2_JIT_COMPLETE) != 0)
		return NULL;
	return result;
}

static uint8
highest_byte_of(CyValue string)
{
	uint8 highest = 0;

	for (uint32 i = 0; i < string.size; i++)
		highest = Max(highest, (uint8) string.body[i]);
	return highest;
}

CyTruth
cy_machine_code_matches(const CyMachineCode *code, CyValue subject)
{
	int outcome;

	if (code == NULL || subject.size >= ALLOWED_WORK - STEP_WORK ||
		(code->highest_byte != 0 && highest_byte_of(subject) > code->highest_byte))
		return CY_UNKNOWN;

	pcre2_set_match_limit(settings, ALLOWED_WORK / (subject.size + STEP_WORK));
	outcome = pcre2_jit_match(code->code, (PCRE2_SPTR) subject.body, subject.size, 0, 0, groups,
							  settings);
	if (unlikely(outcome < PCRE2_ERROR_NOMATCH))
		return CY_UNKNOWN;
	return outcome >= 0 ? CY_TRUE : CY_FALSE;
}

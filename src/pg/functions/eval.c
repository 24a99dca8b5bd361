/*
 * eval.c
 *		cypher.eval and cypher.test.
 */
#include "postgres.h"

#include "access/xact.h"
#include "nodes/primnodes.h"
#include "utils/builtins.h"
#include "utils/memutils.h"

#include "eval/program.h"
#include "pg/datum.h"
#include "pg/fixed.h"
#include "pg/functions/clock_rule.h"
#include "pg/functions/variables.h"
#include "semantics/logic.h"

#define EXPRESSION_ARG 0
#define VARIABLES_ARG 1
#define DIALECT_ARG 2

/* The program that a call site last ran, and what it was made from. */
typedef struct ProgramCache
{
	MemoryContext context;
	bool has_constant_text; /* both the expression and the dialect */
	CyProgram *program;
	CyProgram *lasting_program; /* the same, if it will serve all later calls */
	CyValue source;
	CyValue dialect_name;

	/* PL/pgSQL keeps a call site across statements, and the program may have cached the time. */
	TimestampTz statement_start;
} ProgramCache;

static ProgramCache *
make_cache(FmgrInfo *function)
{
	ProgramCache *cache = MemoryContextAllocZero(function->fn_mcxt, sizeof(ProgramCache));
	FuncExpr *call = (FuncExpr *) function->fn_expr;

	cache->context =
		AllocSetContextCreate(function->fn_mcxt, "cypher expression", ALLOCSET_START_SMALL_SIZES);
	cache->has_constant_text =
		call && IsA(call, FuncExpr) &&
		cy_is_fixed(list_nth(call->args, EXPRESSION_ARG), function->fn_mcxt) &&
		cy_is_fixed(list_nth(call->args, DIALECT_ARG), function->fn_mcxt);
	return cache;
}

static bool
is_current(const ProgramCache *cache, FunctionCallInfo fcinfo)
{
	if (cache->program == NULL || (cache->program->root->reads_clock &&
								   cache->statement_start != GetCurrentStatementStartTimestamp()))
		return false;
	return cache->has_constant_text ||
		   (cy_same_body(cache->source, cy_from_text(PG_GETARG_DATUM(EXPRESSION_ARG))) &&
			cy_same_body(cache->dialect_name, cy_from_text(PG_GETARG_DATUM(DIALECT_ARG))));
}

static void
compile(ProgramCache *cache, FunctionCallInfo fcinfo)
{
	const CyDialect *dialect = cy_dialect_named(text_to_cstring(PG_GETARG_TEXT_PP(DIALECT_ARG)));
	MemoryContext caller;

	cache->program = NULL;
	MemoryContextReset(cache->context);
	caller = MemoryContextSwitchTo(cache->context);
	cache->source = cy_copy(cy_from_text(PG_GETARG_DATUM(EXPRESSION_ARG)));
	cache->dialect_name = cy_copy(cy_from_text(PG_GETARG_DATUM(DIALECT_ARG)));
	cache->statement_start = GetCurrentStatementStartTimestamp();
	cache->program = cy_compile(cache->source, dialect);
	cache->program->may_read_clock = !cy_has_reversed_clock_rule(fcinfo->flinfo);
	MemoryContextSwitchTo(caller);
}

static pg_noinline CyProgram *
current_program(FunctionCallInfo fcinfo)
{
	ProgramCache *cache = fcinfo->flinfo->fn_extra;

	if (cache == NULL)
		cache = fcinfo->flinfo->fn_extra = make_cache(fcinfo->flinfo);
	if (!is_current(cache, fcinfo))
		compile(cache, fcinfo);
	if (cache->has_constant_text && !cache->program->root->reads_clock)
		cache->lasting_program = cache->program;
	return cache->program;
}

static inline CyValue
evaluate(FunctionCallInfo fcinfo)
{
	const ProgramCache *cache = fcinfo->flinfo->fn_extra;

	return cy_run_with(cache && cache->lasting_program ? cache->lasting_program
													   : current_program(fcinfo),
					   PG_GETARG_DATUM(VARIABLES_ARG));
}

CY_SQL_ALIAS(cypher_eval, cy_return(fcinfo, evaluate(fcinfo)))
CY_SQL_ALIAS(cypher_test,
			 cy_return_truth(fcinfo, cy_to_truth(evaluate(fcinfo), "the result of a predicate")))

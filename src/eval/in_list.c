/*
 * in_list.c
 *		x IN list, by a hash table where the same list keeps coming.
 *
 * Without one, the intersection [x IN a WHERE x IN b] would be quadratic.
 */
#include "postgres.h"

#include "eval/program.h"
#include "semantics/membership.h"
#include "value/container.h"

/* Building a table takes about as long as this many scans. */
#define SCANS_BEFORE_HASHING 4

/* The list that an IN last had. */
typedef struct CyListMemo
{
	const char *body;
	uint64 run_number; /* of the run that the list belongs to; 0 for a constant */
	int scans;
	CyMemberSet *members;
} CyListMemo;

/* The bytes of the variables stay put throughout a run, so there an address identifies a list. */
static bool
lies_in_variables(const CyProgram *program, CyValue list)
{
	return (uintptr_t) list.body - (uintptr_t) program->variables.body < program->variables.size;
}

static const CyMemberSet *
members_of(CyProgram *program, CyExpr *expr, CyValue list)
{
	const CyExpr *operand = cy_operand(expr, 1);
	bool is_constant = operand->type == CY_EXPR_LITERAL && operand->value.body == list.body;
	uint64 run_number = is_constant ? 0 : program->run_number;
	CyListMemo *memo;

	if (!is_constant && !lies_in_variables(program, list))
		return NULL;
	if (expr->list_memo == NULL)
		expr->list_memo = MemoryContextAllocZero(program->context, sizeof(CyListMemo));
	memo = expr->list_memo;

	if (memo->body != list.body || memo->run_number != run_number)
	{
		/* The table of an earlier run went with that run's memory. */
		if (memo->members != NULL && memo->run_number == run_number)
			pfree(memo->members);
		*memo = (CyListMemo){.body = list.body, .run_number = run_number};
	}
	if (memo->members == NULL && memo->scans++ >= SCANS_BEFORE_HASHING)
	{
		MemoryContext caller =
			MemoryContextSwitchTo(is_constant ? program->context : program->run_context);

		memo->members = cy_member_set(list);
		MemoryContextSwitchTo(caller);
	}
	return memo->members;
}

CyTruth
cy_evaluate_in(CyProgram *program, CyExpr *expr, CyValue x, CyValue list)
{
	const CyMemberSet *members = list.kind == CY_LIST && cy_count(list) >= CY_MEMBER_SET_THRESHOLD
									 ? members_of(program, expr, list)
									 : NULL;

	return members ? cy_in_set(x, members, program->dialect) : cy_in(x, list, program->dialect);
}

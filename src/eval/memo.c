/*
 * memo.c
 *		What a part of a program remembers for as long as a scope stays the same.
 *
 * In [k IN keys(a) WHERE k IN keys(b)], that is the value of keys(b), and a hash table of it for
 * IN.  Both are made when they are first needed, so a part that is never reached can't fail, and
 * both live in the scope's memory, so nothing here frees them when the scope moves on.
 */
#include "postgres.h"

#include "eval/program.h"
#include "value/container.h"

#define NO_LEVEL (-1)

typedef struct CyMemo
{
	/* Of an invariant. */
	CyValue value;
	uint64 epoch;

	/* Of an operand. */
	CyValue aided;
	int aid_level;
	uint64 aid_epoch;
	CyAid aid;
} CyMemo;

static CyMemo *
memo_of(const CyProgram *program, CyExpr *expr)
{
	if (expr->memo == NULL)
		expr->memo = MemoryContextAllocZero(program->context, sizeof(CyMemo));
	return expr->memo;
}

static bool
is_remembered(const CyProgram *program, const CyExpr *expr)
{
	return expr->memo != NULL && expr->memo->epoch == program->scopes[expr->level].epoch;
}

CyValue
cy_evaluate_invariant(CyProgram *program, CyExpr *expr)
{
	const CyScope *scope = &program->scopes[expr->level];
	MemoryContext caller;
	CyMemo *memo;

	if (is_remembered(program, expr))
		return expr->memo->value;
	if (program->is_short_of_memory)
		return cy_evaluate_afresh(program, expr);

	memo = memo_of(program, expr);
	caller = MemoryContextSwitchTo(scope->context);
	memo->value = cy_evaluate_afresh(program, expr);
	memo->epoch = scope->epoch;
	MemoryContextSwitchTo(caller);
	return memo->value;
}

/*
 * The level of a scope during which the bytes of this value of an expression stay put, so that
 * their address identifies it.
 */
static int
lasting_level(const CyProgram *program, const CyExpr *expr)
{
	for (;; expr = cy_operand(expr, 0))
	{
		if (expr->type <= CY_EXPR_PARAMETER || is_remembered(program, expr))
			return expr->level;

		/* A part lies within its container, unless that is an accumulator. */
		if (expr->type != CY_EXPR_SUBSCRIPT || expr->reads_accumulator)
			return NO_LEVEL;
	}
}

CyAid *
cy_operand_aid(CyProgram *program, CyExpr *expr, int index, CyValue value)
{
	int level = lasting_level(program, cy_operand(expr, index));
	CyMemo *memo;
	bool is_alive;

	if (level == NO_LEVEL)
		return NULL;
	memo = memo_of(program, expr);
	is_alive = memo->aid_epoch == program->scopes[memo->aid_level].epoch;
	if (is_alive && memo->aided.body == value.body && memo->aided.size == value.size)
		return &memo->aid;

	if (is_alive)
		cy_aid_clear(&memo->aid);
	memo->aided = value;
	memo->aid_level = level;
	memo->aid_epoch = program->scopes[level].epoch;
	memo->aid = (CyAid){.parent = program->scopes[level].context};
	return &memo->aid;
}

const CyMemberSet *
cy_operand_members(CyProgram *program, CyExpr *expr, int index, CyValue list)
{
	if (list.kind != CY_LIST || cy_count(list) < CY_MEMBER_SET_THRESHOLD)
		return NULL;
	return cy_aided_members(list, cy_operand_aid(program, expr, index, list));
}

/*
 * program.h
 *		An expression, parsed and resolved once and then run for each row.
 */
#ifndef CYPHER_PROGRAM_H
#define CYPHER_PROGRAM_H

#include "semantics/membership.h"
#include "syntax/expression.h"

/* Scopes nest, and are numbered from the outermost.  Each bound name has one. */
#define CY_CONSTANT_LEVEL 0
#define CY_RUN_LEVEL 1
#define CY_SLOT_LEVEL(slot) ((slot) + 2)

typedef struct CyScope
{
	uint64 epoch;		   /* changes whenever the scope's variables do */
	MemoryContext context; /* lasts at least as long as the epoch */
	union
	{
		CyValue value;
		struct CyAccumulator *accumulator;
	};
} CyScope;

typedef struct CyProgram
{
	MemoryContext context;
	CyLexer lexer; /* for the positions in errors */
	CyExpr *root;
	const CyDialect *dialect;
	bool may_read_clock;

	/* The first use of each variable that the caller must pass; its slot is its index here. */
	List *parameters;

	/* Null, or a map with true for each that has one value in all runs, and so is a constant. */
	CyValue fixed_names;
	struct CyBinding *binding; /* the caller's own */

	/* The values of one run. */
	CyValue *parameter_values;
	CyScope *scopes;
	uint64 last_epoch;

	Size cached_size;	 /* of the constants that runs have left in the tree */
	Size unchecked_size; /* of the results since memory was last measured */
	Size memory_baseline;
	bool is_short_of_memory;
} CyProgram;

/* Builds the program in the current memory context.  It borrows the source, which is a string. */
extern CyProgram *cy_compile(CyValue source, const CyDialect *dialect);

/*
 * The same program for runs in which the variables that this map names keep their values, at the
 * same addresses.
 */
extern CyProgram *cy_specialize(const CyProgram *program, CyValue fixed_names);

/* variables is a map.  The result may borrow from it and from the program. */
extern CyValue cy_run(CyProgram *program, CyValue variables);

/* The same, for a caller that has set all of parameter_values. */
extern CyValue cy_run_prepared(CyProgram *program);

pg_noreturn extern void cy_error_unknown_variable(const CyProgram *program, const CyExpr *name);

/* The value of a part of the program whose variables are set, or that has none. */
extern CyValue cy_evaluate(CyProgram *program, CyExpr *expr);

/* Starts a new epoch of a scope, in the current memory context. */
static inline CyScope *
cy_enter_scope(CyProgram *program, int level)
{
	CyScope *scope = &program->scopes[level];

	scope->epoch = ++program->last_epoch;
	scope->context = CurrentMemoryContext;
	return scope;
}

static inline void
cy_bind(CyProgram *program, const CyExpr *binder, CyValue value)
{
	cy_enter_scope(program, CY_SLOT_LEVEL(binder->slot))->value = value;
}

/* evaluate.c: a part's value, whatever is remembered of it */
extern CyValue cy_evaluate_afresh(CyProgram *program, CyExpr *expr);

/* The result of a CASE that its conditions choose. */
extern CyExpr *cy_chosen_result(CyProgram *program, const CyExpr *choice);

/* memo.c */
extern CyValue cy_evaluate_invariant(CyProgram *program, CyExpr *expr);

/* The aid that an expression keeps for this value of an operand, or NULL if that won't last. */
extern CyAid *cy_operand_aid(CyProgram *program, CyExpr *expr, int index, CyValue value);

/* The members of this value of an operand, or NULL if it is better scanned. */
extern const CyMemberSet *cy_operand_members(CyProgram *program, CyExpr *expr, int index,
											 CyValue list);

/* loops.c */
extern CyValue cy_evaluate_comprehension(CyProgram *program, const CyExpr *loop);
extern CyValue cy_evaluate_quantifier(CyProgram *program, CyExpr *loop);
extern CyValue cy_evaluate_arithmetic(CyProgram *program, const CyExpr *chain);

/* reduce.c */
extern void cy_plan_reduce(CyExpr *reduce);
extern CyValue cy_evaluate_reduce(CyProgram *program, const CyExpr *reduce);

/* Evaluates an expression that reads an accumulator, if it can do so without assembling that. */
extern bool cy_peek_at_accumulator(CyProgram *program, const CyExpr *expr, CyValue *result);

/* interpolation.c */
extern CyValue cy_evaluate_interpolation(CyProgram *program, const CyExpr *string);

/* label_test.c */
extern CyValue cy_evaluate_label_test(CyProgram *program, const CyExpr *test);

/* type_test.c */
extern bool cy_is_typed(CyValue value, const CyType *type);

#endif /* CYPHER_PROGRAM_H */

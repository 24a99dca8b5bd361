/*
 * program.h
 *		An expression, parsed and resolved once and then run for each row.
 */
#ifndef CYPHER_PROGRAM_H
#define CYPHER_PROGRAM_H

#include "semantics/relations.h"
#include "syntax/expression.h"

typedef struct CyProgram
{
	MemoryContext context;
	CyLexer lexer; /* for the positions in errors */
	CyExpr *root;
	const CyDialect *dialect;
	bool may_read_clock;

	/* The first use of each variable that the caller must pass; its slot is its index here. */
	List *parameters;

	/* The values of one run. */
	uint64 run_number;
	CyValue variables;
	CyValue *parameter_values;
	CyValue *loop_values;

	Size cached_size;	 /* of the constants that runs have left in the tree */
	Size unchecked_size; /* of the results since memory was last measured */
	MemoryContext run_context;
	Size memory_baseline;
} CyProgram;

/* Builds the program in the current memory context.  It borrows the source, which is a string. */
extern CyProgram *cy_compile(CyValue source, const CyDialect *dialect);

/* variables is a map.  The result may borrow from it and from the program. */
extern CyValue cy_run(CyProgram *program, CyValue variables);

/* The value of a part of the program whose variables are set, or that has none. */
extern CyValue cy_evaluate(CyProgram *program, CyExpr *expr);

/* loops.c */
extern CyValue cy_evaluate_comprehension(CyProgram *program, const CyExpr *loop);
extern CyValue cy_evaluate_quantifier(CyProgram *program, const CyExpr *loop);
extern CyValue cy_evaluate_reduce(CyProgram *program, const CyExpr *reduce);
extern CyValue cy_evaluate_arithmetic(CyProgram *program, const CyExpr *chain);

/* in_list.c */
extern CyTruth cy_evaluate_in(CyProgram *program, CyExpr *expr, CyValue x, CyValue list);

/* type_test.c */
extern bool cy_is_typed(CyValue value, const CyType *type);

#endif /* CYPHER_PROGRAM_H */

/*
 * translate.h
 *		A Cypher expression as the SQL operators that it stands for.
 */
#ifndef CYPHER_TRANSLATE_H
#define CYPHER_TRANSLATE_H

#include "nodes/primnodes.h"

#include "eval/program.h"

typedef struct CyTranslation
{
	CyProgram *program;
	Expr **parameters; /* by slot, of type cypher */

	/* Set once an operation is met that some ordinary values make fail. */
	bool can_fail;
} CyTranslation;

/* A boolean expression, or NULL if a part has no SQL operator. */
extern Expr *cy_translate_predicate(CyTranslation *translation, CyExpr *expr);

/* The same, in a node that keeps PostgreSQL from reordering the conjuncts inside. */
extern Expr *cy_in_written_order(Expr *predicate);

#endif /* CYPHER_TRANSLATE_H */

/*
 * translate.h
 *		A Cypher expression as the SQL operators that it stands for.
 */
#ifndef CYPHER_TRANSLATE_H
#define CYPHER_TRANSLATE_H

#include "eval/program.h"
#include "pg/planner/planner.h"

typedef struct CyTranslation
{
	CyProgram *program;
	CySource source;
	Expr **parameters; /* by slot, of type cypher */
	Expr *column;	   /* the map that they are read from, unless it is a call of cypher.map */
} CyTranslation;

/*
 * Whether a variable may become a constant later: in a subquery, or on a shard, which plans with
 * the values of parameters.  An operation on it would then be computed ahead of its guard.
 */
static inline bool
cy_may_get_constants(const CyTranslation *translation)
{
	return translation->source == CY_FOREIGN_ROWS || translation->source == CY_UNSETTLED_ROWS;
}

/*
 * These give an expression of type cypher and a boolean one.  NULL if the part can't stand on its
 * own, as a constant that fails can't: the server would compute it even if it is never reached.
 */
extern Expr *cy_translate_value(CyTranslation *translation, CyExpr *expr);
extern Expr *cy_translate_predicate(CyTranslation *translation, CyExpr *expr);

/* constants.c */

/* Whether it reads no variable but those that the call passes as constants. */
extern bool cy_is_known(const CyTranslation *translation, const CyExpr *expr);

/* Computes such a part now, unless it fails or reads the clock. */
extern bool cy_try_evaluate(CyProgram *program, CyExpr *expr, CyValue *value);

/* Whether it reads the clock whatever its variables are. */
extern bool cy_needs_clock(CyProgram *program, CyExpr *expr);

/* Whether this is a fragment with no variables, such as date(), that succeeds at present. */
extern bool cy_is_sound_constant(const FuncExpr *call);

/* Whether the server may simplify all the operands of this call to constants, and so make it. */
extern bool cy_may_be_folded(Expr *call);

/* fragment.c */

/* A call of the evaluator for one part, or NULL if that has no text of its own. */
extern Expr *cy_make_fragment(CyTranslation *translation, CyExpr *expr, bool is_predicate);

/* A call with these three arguments that is immutable, or NULL if the part must stay stable. */
extern Expr *cy_make_immutable_call(CyTranslation *translation, CyExpr *expr, List *args,
									bool is_predicate);

#endif /* CYPHER_TRANSLATE_H */

/*
 * text_values.h
 *		What the values in Cypher text stand for: places in the row, or operands.
 */
#ifndef CYPHER_TEXT_VALUES_H
#define CYPHER_TEXT_VALUES_H

#include "eval/program.h"
#include "pg/implied/facts.h"

/* What an expression stands for. */
typedef struct CyMeaning
{
	enum
	{
		CY_IS_UNKNOWN,
		CY_IS_PLACE,
		CY_IS_OPERAND,
		CY_IS_SOME_VALUE /* the operand, which is a list */
	} is;
	CyPlace place;
	Expr *operand;
} CyMeaning;

typedef struct CyText
{
	CyReader *reader;
	List *args; /* of the call */
	CyProgram *program;
	CyMeaning *parameters; /* by slot */
	List *loops;		   /* the CyMeaning of each enclosing loop's variable, by slot */
	int tests;
} CyText;

/* For a call of cypher.test with these arguments; false if nothing can be told of its text. */
extern bool cy_start_text(CyText *text, CyReader *reader, List *args);

extern CyMeaning cy_meaning_of(const CyText *text, const CyExpr *expr);

/* Of the subject and the key that the expression has for its operands: a place, or unknown. */
extern CyMeaning cy_meaning_of_property(const CyText *text, const CyExpr *expr);

#endif /* CYPHER_TEXT_VALUES_H */

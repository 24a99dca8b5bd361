/*
 * expression.h
 *		The tree of a Cypher expression.
 */
#ifndef CYPHER_EXPRESSION_H
#define CYPHER_EXPRESSION_H

#include "nodes/pg_list.h"

#include "syntax/lexer.h"

#define CY_MAX_EXPRESSION_SIZE (16 * 1024 * 1024)

/*
 * Runs of one operator are one node, so a long sum is wide, not deep.  A simple CASE and a label
 * expression bind their subject with CY_EXPR_LET and then use the ordinary operators.
 */
typedef enum CyExprType
{
	CY_EXPR_LITERAL,	   /* value */
	CY_EXPR_VARIABLE,	   /* value is the name; once resolved, only a loop's own variables */
	CY_EXPR_PARAMETER,	   /* value is the name */
	CY_EXPR_LIST,		   /* elements */
	CY_EXPR_INTERPOLATION, /* the texts and expressions of s"..." */
	CY_EXPR_MAP,		   /* key, value, ... */
	CY_EXPR_PROJECTION,	   /* subject, key, value, ...; option says whether it has .* */
	CY_EXPR_SUBSCRIPT,	   /* subject, key */
	CY_EXPR_SLICE,		   /* subject, from, to */
	CY_EXPR_EXISTS,		   /* subject, key */
	CY_EXPR_MINUS,
	CY_EXPR_PLUS,
	CY_EXPR_NOT,
	CY_EXPR_AND,
	CY_EXPR_OR,
	CY_EXPR_XOR,
	CY_EXPR_ARITHMETIC, /* operands, with a token between each two in operators */
	CY_EXPR_COMPARISON, /* operands, with a CyRelation between each two in operators */
	CY_EXPR_IN,
	CY_EXPR_STARTS_WITH,
	CY_EXPR_ENDS_WITH,
	CY_EXPR_CONTAINS,
	CY_EXPR_MATCHES,
	CY_EXPR_IS_NULL,
	CY_EXPR_IS_TYPED,			/* subject; tested_type */
	CY_EXPR_HAS_LABEL,			/* subject; value is the label, or null for any */
	CY_EXPR_HAS_DYNAMIC_LABELS, /* subject, labels; option is CY_ALL or CY_ANY */
	CY_EXPR_CALL,				/* arguments; value is the name */
	CY_EXPR_COALESCE,
	CY_EXPR_CASE, /* condition, result, ..., else */

	/* These bind the name in value, for all their arguments but the first. */
	CY_EXPR_LET,		   /* subject, body */
	CY_EXPR_COMPREHENSION, /* list, condition, result */
	CY_EXPR_QUANTIFIER,	   /* list, condition; option is a CyQuantifier */
	CY_EXPR_REDUCE,		   /* initial value, step; option counts the uses of the accumulator */
	CY_EXPR_REDUCE_STEP /* list, body, and allReduce's predicate; the list can't see the accumulator
						 */
} CyExprType;

typedef enum CyQuantifier
{
	CY_ALL,
	CY_ANY,
	CY_NONE,
	CY_SINGLE
} CyQuantifier;

#define CY_ANY_COORDINATE_TYPE (-1)
#define CY_ANY_DIMENSION 0

/* VECTOR<type>(dimension) */
typedef struct CyVectorType
{
	int coordinate_type;
	int dimension;
} CyVectorType;

/* The type of an IS :: test: a union of all that is set. */
typedef struct CyType
{
	CyKinds kinds;
	bool property_value;
	List *lists_of; /* CyType */
	List *vectors;	/* CyVectorType; a bare VECTOR is among the kinds */
} CyType;

typedef struct CyExpr
{
	CyExprType type;
	int option;
	const char *start; /* its text; empty for a node that the parser made up */
	const char *end;
	List *args;
	CyValue value;
	union
	{
		List *operators;
		CyType *tested_type;
		const struct CyFunction *function; /* set by the resolver */
	};

	/* Set by the resolver. */
	int slot;
	bool is_constant; /* within a statement */
	bool reads_clock;
	bool is_worth_caching;
	int level;				  /* of the innermost scope that it depends on */
	bool is_invariant;		  /* it is reached more often than that scope changes */
	bool reads_accumulator;	  /* it is a reduce's accumulator, or has one as an operand */
	bool carries_accumulator; /* the result of a reduce's step may be built on it */
	uint8 unchecked_depth;	  /* of the nodes from here down that run with no check of the stack */

	struct CyMemo *memo; /* set by the evaluator */
} CyExpr;

static inline CyExpr *
cy_operand(const CyExpr *expr, int index)
{
	return list_nth(expr->args, index);
}

/* Parses all of the lexer's source.  The tree borrows from it. */
extern CyExpr *cy_parse_expression(CyLexer *lexer);

/* Refuses a part of Cypher that needs a graph or rows. */
pg_noreturn extern void cy_error_unsupported(const CyLexer *lexer, const char *place,
											 const char *what, const char *hint);

#endif /* CYPHER_EXPRESSION_H */

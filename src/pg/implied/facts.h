/*
 * facts.h
 *		What a clause says about the rows of one table, however it is spelled.
 *
 * A fact is true of every row for which its clause is true.  It may be true of more.
 */
#ifndef CYPHER_FACTS_H
#define CYPHER_FACTS_H

#include "pg/planner/planner.h"

/* A test against a known list or array is read once for each of up to so many elements. */
#define CY_MOST_UNROLLED 16

/*
 * A value inside a row.  A step is a subscript of type cypher, or an Integer node for some element
 * of a list.  Facts with the same Integer speak of the same element.
 */
typedef struct CyPlace
{
	Expr *subject;
	List *steps;
} CyPlace;

/* The first six are those of CyRelation, less <>.  Equality here takes in equivalence. */
typedef enum CyTest
{
	CY_TEST_IN = CY_GE + 1, /* the operand is a list or an array */
	CY_TEST_ALL,			/* each value of the operand is an element; true if there are none */
	CY_TEST_HAS_PROPERTIES,
	CY_TEST_STARTS_WITH,
	CY_TEST_ENDS_WITH,
	CY_TEST_CONTAINS,
	CY_TEST_MATCHES,
	CY_TEST_EXISTS,	   /* no operand */
	CY_TEST_IN_REGION, /* the operand is as spatial/region.h has it */
	CY_TEST_CLAUSE,	   /* no place either: nothing is known but that the clause is true */
	CY_TEST_AND,
	CY_TEST_OR
} CyTest;

typedef struct CyFact
{
	int test; /* a CyRelation or a CyTest */
	CyPlace place;
	Expr *operand; /* doesn't read the row, and may be evaluated before the scan */
	List *parts;   /* of AND and OR */

	/* The SQL that says just this, if there is any that needs no guard, and its RestrictInfo. */
	Expr *clause;
	RestrictInfo *restriction;

	/* Whether the server can match the clause to an index on its operand by itself. */
	bool is_plain;
	Index security_level;
} CyFact;

typedef struct CyReader
{
	PlannerInfo *root;
	RelOptInfo *table;
	bool is_guarded; /* an earlier test may keep the clause at hand from failing */
	bool is_plain;
	Index security_level;
	int elements; /* numbers them */
} CyReader;

static inline bool
cy_is_element_step(const Node *step)
{
	return IsA(step, Integer);
}

/* facts.c */
extern bool cy_reads_row(const CyReader *reader, Expr *expr);

/* The expression as a fact's operand, or NULL if it can't be one.  Arrays stay arrays. */
extern Expr *cy_operand_of(const CyReader *reader, Expr *expr);

extern CyPlace cy_place_of(const CyReader *reader, Expr *expr);
extern CyPlace cy_place_below(CyPlace place, void *step);
extern CyPlace cy_some_element(CyReader *reader, CyPlace list);
extern bool cy_same_place(CyPlace a, CyPlace b);

/* Whether the inner place is the outer one, or lies in it. */
extern bool cy_lies_within(CyPlace inner, CyPlace outer);

/* The expression for the first so many steps; NULL if one of them is some element. */
extern Expr *cy_place_expr(CyPlace place, int steps);

extern CyFact *cy_make_fact(const CyReader *reader, int test, CyPlace place, Expr *operand);

/* These take NULL for a part of which nothing is known, and give it likewise. */
extern CyFact *cy_all_facts(const CyReader *reader, List *parts);
extern CyFact *cy_any_fact(const CyReader *reader, List *parts);

/* "left operator right" and "left operator ANY (array)" */
extern Expr *cy_make_comparison(Oid operator_id, Expr *left, Expr *right, Oid collation);
extern Expr *cy_make_any(Oid operator_id, Expr *left, Expr *array);

/* fact_selectivity.c: the share of the table's rows of which these facts on one place are true. */
extern Selectivity cy_facts_selectivity(PlannerInfo *root, RelOptInfo *table, List *facts);

/* sql_facts.c */
extern CyFact *cy_read_restriction(CyReader *reader, RestrictInfo *restriction);

/* points.c */
extern CyFact *cy_make_region_fact(const CyReader *reader, CyPlace point, Expr *first,
								   Expr *second);
extern CyFact *cy_read_spatial_test(const CyReader *reader, Expr *clause);

/* text_facts.c: what follows if a call of cypher.test with these arguments gives this answer. */
extern CyFact *cy_read_text(CyReader *reader, List *args, bool answer);

/* or_null.c: the same value, but null where it would fail.  NULL if there is no such expression. */
extern Expr *cy_or_null(Expr *expr);

/* Likewise for a call of one of our functions, with arguments that are taken as they are. */
extern Expr *cy_make_or_null(Oid function, Oid type, List *args);

#endif /* CYPHER_FACTS_H */

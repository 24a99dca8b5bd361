/*
 * conditions.h
 *		The conditions that facts imply, in the form that an index takes.
 *
 * The query's own clause stays as the filter, so a condition only has to lose no row and to add no
 * error.
 */
#ifndef CYPHER_CONDITIONS_H
#define CYPHER_CONDITIONS_H

#include "pg/implied/facts.h"

/* A column of an index, or of a partition key. */
typedef struct CyTarget
{
	const CyReader *reader;
	IndexOptInfo *index; /* NULL for a partition key */
	int column;
	Oid method;
	Oid family;
	Oid collation;
	Expr *expr;
	CyPlace place;
} CyTarget;

typedef struct CyCondition
{
	/* With the target's expression on its left; NULL if the query's own clause will do. */
	Expr *clause;
	const CyTarget *target; /* NULL for an OR */
	List *facts;			/* that it follows from */
	List *parts;			/* the conditions in an OR */
	Index security_level;

	/* Negative to leave it to the operator's estimator. */
	Selectivity selectivity;

	/* Whether the index reads all that it matches, however few rows the others leave. */
	bool reads_all_matches;

	/* Whether it is an array of searches, for each of which the whole scan is run. */
	bool repeats_scan;
} CyCondition;

/* The conditions for one target, given facts that are all true.  None is an AND or an OR. */
typedef List *(*CyRule)(const CyTarget *target, List *facts);

/* conditions.c */
extern List *cy_implied_conditions(List *targets, const CyFact *fact);

/* A condition that follows from these facts, and has their selectivity. */
extern CyCondition *cy_make_condition(const CyTarget *target, Expr *clause, List *facts);

/* The same for clauses that their operators estimate well. */
extern List *cy_make_conditions(const CyTarget *target, List *clauses, CyFact *fact);

/* Says that the server finds the index for this fact by itself. */
extern List *cy_served_already(const CyTarget *target, CyFact *fact);

/* A function of ours, computed now if its arguments are known. */
extern Expr *cy_make_key(const CyTarget *target, const char *function, List *args);

/* The prefix that follows from =~; NULL if there is none. */
extern CyFact *cy_prefix_of_match(const CyTarget *target, const CyFact *match);

/* The rules. */
extern List *cy_order_conditions(const CyTarget *target, List *facts);
extern List *cy_native_conditions(const CyTarget *target, List *facts);
extern List *cy_region_conditions(const CyTarget *target, List *facts);
extern List *cy_entry_conditions(const CyTarget *target, List *facts);
extern List *cy_property_conditions(const CyTarget *target, List *facts);
extern List *cy_trigram_conditions(const CyTarget *target, List *facts);

#endif /* CYPHER_CONDITIONS_H */

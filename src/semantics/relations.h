/*
 * relations.h
 *		Equality and comparability: the two three-valued relations, in each dialect.
 */
#ifndef CYPHER_RELATIONS_H
#define CYPHER_RELATIONS_H

#include "semantics/order.h"

/* The kinds in which no value is less than another, in any dialect. */
#define K_UNORDERED (K_DURATION | K_VECTOR | K_UUID)

/* The rules on which the manuals and today's server disagree. */
typedef struct CyDialect
{
	const char *name;
	bool raises_on_incomparable; /* different kinds, and < on containers and graph values */
	bool nan_is_largest;
	bool ties_unordered_kinds; /* equal points and K_UNORDERED values tie; no others compare */
	bool path_equals_list;
} CyDialect;

extern const CyDialect cy_default_dialect;
extern const CyDialect cy_strict_dialect;
extern const CyDialect cy_neo4j_dialect;

/* Raises 22023 for an unknown name. */
extern const CyDialect *cy_dialect_named(const char *name);

typedef enum CyRelation
{
	CY_EQ,
	CY_NE,
	CY_LT,
	CY_LE,
	CY_GT,
	CY_GE
} CyRelation;

extern const char *cy_relation_symbol(CyRelation relation);

/* The relation with its operands swapped. */
extern CyRelation cy_relation_commuted(CyRelation relation);

static inline bool
cy_order_satisfies(int order, CyRelation relation)
{
	switch (relation)
	{
		case CY_EQ:
			return order == 0;
		case CY_NE:
			return order != 0;
		case CY_LT:
			return order < 0;
		case CY_LE:
			return order <= 0;
		case CY_GT:
			return order > 0;
		default:
			return order >= 0;
	}
}

extern CyTruth cy_relate_general(CyValue a, CyRelation relation, CyValue b,
								 const CyDialect *dialect);

/* a = b, a < b and so on, as an operator. */
static pg_attribute_always_inline CyTruth
cy_relate(CyValue a, CyRelation relation, CyValue b, const CyDialect *dialect)
{
	if (a.kind == b.kind && cy_is(a, K_INTEGER | K_STRING))
		return cy_order_satisfies(cy_order(a, b), relation) ? CY_TRUE : CY_FALSE;
	return cy_relate_general(a, relation, b, dialect);
}

/* Equality as it applies to elements and in IN: it never raises an error. */
extern CyTruth cy_equals(CyValue a, CyValue b, const CyDialect *dialect);

/* Whether value = value is true: there is no null or NaN in it. */
extern bool cy_equals_itself(CyValue value);

#endif /* CYPHER_RELATIONS_H */

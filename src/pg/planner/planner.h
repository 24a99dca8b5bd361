/*
 * planner.h
 *		What the files of the planner support share.  docs/architecture.md has the design.
 */
#ifndef CYPHER_PLANNER_H
#define CYPHER_PLANNER_H

#include "nodes/pathnodes.h"
#include "nodes/supportnodes.h"

#include "pg/catalog.h"
#include "pg/datum.h"

/* The first six are those of CyRelation. */
typedef enum CyAction
{
	CY_ACTION_IN_LIST = CY_GE + 1,
	CY_ACTION_HAS_ELEMENT,
	CY_ACTION_HAS_PROPERTIES,
	CY_ACTION_STARTS_WITH,
	CY_ACTION_ALIKE,
	CY_ACTION_ARITHMETIC,
	CY_ACTION_SUBSCRIPT,
	CY_ACTION_OTHER,
	CY_ACTION_NONE
} CyAction;

/* What one of our operators does. */
typedef struct CyOperation
{
	int action; /* a CyRelation or a CyAction */
	const char *symbol;
	const CyDialect *dialect;
} CyOperation;

static inline bool
cy_is_inequality(int action)
{
	return action >= CY_LT && action <= CY_GE;
}

/* Of several, an expression has the last. */
typedef enum CySource
{
	CY_NO_ROWS,
	CY_LOCAL_ROWS,
	CY_FOREIGN_ROWS,	 /* it may be printed for a shard */
	CY_UNSETTLED_ROWS,	 /* a subquery's, so it may be simplified again with other operands */
	CY_STORED_EXPRESSION /* it is in no query, but in an index, a generated column or the like */
} CySource;

/* sources.c */
extern CySource cy_source_of(PlannerInfo *root, Expr *expr);
extern bool cy_has_foreign_part(const RangeTblEntry *table);

/* grouping.c */

/* Whether the server must find the grouping expressions again in the select list and HAVING. */
extern bool cy_groups_must_match(PlannerInfo *root);

/* Whether the call may be in those clauses, of such a query.  Its operands must then stay whole. */
extern bool cy_is_computed_from_groups(PlannerInfo *root, const FuncExpr *call);
extern bool cy_groups_by_condition(PlannerInfo *root);

/* Whether the columns that an expression reads are themselves grouped. */
extern bool cy_groups_by_whole_column(PlannerInfo *root, Expr *part);

/* nodes.c */
extern CyOperation cy_operation_of(Oid function);

/* Whether all that the planner support puts into plans exists yet. */
extern bool cy_planner_is_ready(void);

/* Whether its type is one of ours, or a domain over one. */
extern bool cy_has_own_type(const Expr *node);

/* Whether the node is a constant of one of our types; NULL is a value too. */
extern bool cy_constant_value(const Expr *node, CyValue *value);
extern Expr *cy_make_constant(CyValue value);
extern Expr *cy_make_text(Datum text);

/* A boolean constant, or NULL for a value that is neither a boolean nor null. */
extern Expr *cy_make_truth_constant(CyValue value);
extern Expr *cy_make_array_constant(Datum array);

/* An expression of any type that has a Cypher equivalent, as one of type cypher. */
extern Expr *cy_as_cypher(Expr *operand);
extern Oid cy_to_cypher_function(Oid type);

/* Whether evaluating it twice, or not at all, is safe and cheap enough. */
extern bool cy_is_repeatable(const Expr *operand);

/* The same with any subquery allowed, and AND and OR in an operand of up to this many nodes. */
extern bool cy_is_repeatable_at_cost(const Expr *operand, int most_nodes);

/* With its outermost cast made explicit, so that a shard resolves the same operator for it. */
extern Expr *cy_with_visible_type(Expr *operand);

/* The operator or function for exactly the types of these operands, with no collation. */
extern Expr *cy_make_operator(Oid schema, const char *symbol, Expr *left, Expr *right);
extern Expr *cy_make_function(Oid schema, const char *name, List *args);
extern Expr *cy_make_variadic_function(Oid schema, const char *name, List *args);

/* The same, but NULL if the catalog is that of a release without it. */
extern Expr *cy_try_operator(Oid schema, const char *symbol, Expr *left, Expr *right);
extern Expr *cy_try_function(Oid schema, const char *name, List *args);

extern Expr *cy_make_null_test(Expr *operand);
extern Expr *cy_make_coalesce(List *args);

/* One of the #...# operators. */
extern Oid cy_order_operator(const char *symbol);
extern Expr *cy_make_order_test(CyRelation relation, Expr *left, Expr *right);
extern Expr *cy_make_any_equivalent(Expr *left, Expr *array);

/* rewrite.c: NULL to leave the call as it is. */
extern Expr *cy_rewrite_operator(PlannerInfo *root, const FuncExpr *call);

/* Whether this is to_cypher, or a cast other than that from text, which parses. */
extern bool cy_converts_native_value(const Expr *operand);

/* rewrite_arguments.c: NULL to leave the call as it is. */
extern Expr *cy_rewrite_arguments(PlannerInfo *root, const FuncExpr *call);

/* The reverse of cy_as_cypher, for a function that takes any type. */
extern Expr *cy_without_conversion(Expr *operand);

/* rewrite_membership.c */
extern Expr *cy_rewrite_membership(PlannerInfo *root, Expr *original, Expr *element, Expr *list,
								   const CyDialect *dialect);

/* The original, given a two-valued test that is true exactly where it is. */
extern Expr *cy_true_only_if(Expr *test, Expr *original);

/* index_conditions.c */
extern List *cy_index_conditions(SupportRequestIndexCondition *request);

/* search_keys.c: a cypher[], or 0 if an element has too many forms. */
extern Datum cy_equal_candidates(CyValue list, const CyDialect *dialect);

#endif /* CYPHER_PLANNER_H */

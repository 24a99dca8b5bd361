/*
 * rewrite.c
 *		Rewrites three-valued operators into ones that the planner can hash, prune and index.
 *
 * A rewrite must give the same answer anywhere in a query, null included.  Where a two-valued
 * test tells exactly when an operator is true, the operator becomes
 *
 *		test OR (operator AND NULL)
 *
 * which is the same in three-valued logic.  In WHERE and ON, where null is as good as false,
 * PostgreSQL drops the second half and is left with the test alone.
 */
#include "postgres.h"

#include "catalog/pg_type.h"
#include "nodes/makefuncs.h"
#include "nodes/nodeFuncs.h"
#include "optimizer/optimizer.h"
#include "utils/lsyscache.h"

#include "pg/planner/planner.h"
#include "pg/planner/property_path.h"
#include "semantics/bounds.h"

/* Only so that an operand of equalities within equalities can't exhaust the memory. */
#define MOST_FULL_JOIN_NODES 20000

/* What an operand's SQL type tells about its values. */
typedef enum Purity
{
	ANY_VALUE,
	ANY_SCALAR,
	SCALAR_BUT_NAN
} Purity;

Expr *
cy_true_only_if(Expr *test, Expr *original)
{
	List *alternatives = is_orclause(test) ? ((BoolExpr *) test)->args : list_make1(test);

	return make_orclause(
		lappend(alternatives, make_andclause(list_make2(original, makeBoolConst(false, true)))));
}

bool
cy_converts_native_value(const Expr *operand)
{
	CyCatalog catalog = cy_catalog();
	const FuncExpr *call = (const FuncExpr *) operand;
	Oid type;

	if (!IsA(operand, FuncExpr) || list_length(call->args) != 1)
		return false;
	type = exprType(linitial(call->args));
	return call->funcid == cy_to_cypher_function(type) ||
		   (type != TEXTOID &&
			call->funcid == cy_find_function(catalog.internal, "to_cypher", 1, &type));
}

static Purity
purity_of(const Expr *operand)
{
	Oid type;

	if (IsA(operand, RelabelType))
		return purity_of(((const RelabelType *) operand)->arg);

	if (cy_converts_native_value(operand))
		operand = linitial(((const FuncExpr *) operand)->args);

	type = exprType((const Node *) operand);
	if (type == FLOAT8OID || type == NUMERICOID)
		return ANY_SCALAR;
	if (cy_is_narrow_type(type) || type == BOOLOID || type == INT2OID || type == INT4OID ||
		type == INT8OID || type == TEXTOID || type == DATEOID || type == TIMEOID ||
		type == TIMETZOID || type == TIMESTAMPOID || type == TIMESTAMPTZOID || type == INTERVALOID)
		return SCALAR_BUT_NAN;
	return ANY_VALUE;
}

/* Outer references count: EXISTS can still become a hashed subplan. */
static bool
reads_a_row(Expr *operand)
{
	return contain_vars_of_level((Node *) operand, 0) || contain_vars_of_level((Node *) operand, 1);
}

static bool
could_join(PlannerInfo *root, Expr *a, Expr *b)
{
	return root != NULL && reads_a_row(a) && reads_a_row(b) &&
		   !bms_equal(pull_varnos(root, (Node *) a), pull_varnos(root, (Node *) b));
}

static bool
has_full_join(const PlannerInfo *root)
{
	ListCell *cell;

	foreach (cell, root->parse->rtable)
	{
		if (lfirst_node(RangeTblEntry, cell)->jointype == JOIN_FULL)
			return true;
	}
	return false;
}

/* The server refuses a full join that it can neither hash nor merge, so there no cost is too high.
 */
static bool
may_repeat_operands(PlannerInfo *root, Expr *a, Expr *b)
{
	return (cy_is_repeatable(a) && cy_is_repeatable(b)) ||
		   (could_join(root, a, b) && has_full_join(root) &&
			cy_is_repeatable_at_cost(a, MOST_FULL_JOIN_NODES) &&
			cy_is_repeatable_at_cost(b, MOST_FULL_JOIN_NODES));
}

static Expr *
rewrite_equality_with_constant(OpExpr *equality, Expr *other, CyValue constant,
							   const CyDialect *dialect)
{
	Expr *equivalence =
		cy_make_order_test(CY_EQ, linitial(equality->args), lsecond(equality->args));

	if (!cy_equals_itself(constant))
		return NULL;
	if (!cy_is(constant, K_CONTAINER))
		return equivalence;
	if (!cy_is_repeatable(other) ||
		(dialect->path_equals_list && cy_count_path_shapes(constant) > 0))
		return NULL;
	return cy_true_only_if(copyObject(equivalence), (Expr *) equality);
}

static Expr *
rewrite_equality(PlannerInfo *root, OpExpr *equality, const CyDialect *dialect)
{
	CyCatalog catalog = cy_catalog();
	Expr *a = copyObject(linitial(equality->args));
	Expr *b = copyObject(lsecond(equality->args));
	Purity purity = Max(purity_of(a), purity_of(b));
	Expr *test;
	CyValue constant;

	if (cy_constant_value(b, &constant))
		return rewrite_equality_with_constant(equality, a, constant, dialect);
	if (cy_constant_value(a, &constant))
		return rewrite_equality_with_constant(equality, b, constant, dialect);
	if (purity == SCALAR_BUT_NAN)
		return cy_make_order_test(CY_EQ, a, b);
	if (!may_repeat_operands(root, a, b))
		return NULL;

	if (purity == ANY_SCALAR || !dialect->path_equals_list)
		test = cy_make_order_test(CY_EQ, a, b);
	else if (could_join(root, a, b))
		test = cy_make_operator(catalog.home, "#~#", a, b);
	else
		return NULL;

	/* Either operand will do for this, and one that reads no row is tested only once. */
	test = make_andclause(
		list_make2(test, cy_make_function(catalog.internal, "equals_itself",
										  list_make1(copyObject(reads_a_row(a) ? b : a)))));
	return cy_true_only_if(test, (Expr *) equality);
}

/*
 * A text operand gives the call a collation.  Nothing here uses one, and postgres_fdw would keep
 * the call from the remote server for it.
 */
static Expr *
without_collation(const FuncExpr *call, const char *symbol)
{
	if (!OidIsValid(call->inputcollid))
		return NULL;
	if (list_length(call->args) == 1)
		return cy_as_cypher(linitial(call->args));
	return cy_make_operator(cy_catalog().home, symbol, linitial(call->args), lsecond(call->args));
}

/* The same call with no collation and no hidden cast, as a shard needs it. */
static Expr *
with_whole_operands(PlannerInfo *root, const FuncExpr *call, CyOperation operation)
{
	Oid cypher = cy_catalog().cypher;
	Expr *a = linitial(call->args);
	Expr *b = lsecond(call->args);
	Expr *same = NULL;

	/* A constant is converted as it is in an index's expression. */
	if (operation.action != CY_ACTION_SUBSCRIPT && IsA(b, Const) && exprType((Node *) a) == cypher)
		b = cy_as_cypher(b);
	else if (IsA(a, Const) && exprType((Node *) b) == cypher)
		a = cy_as_cypher(a);

	/* Under NOT an operator would turn into its negator, which is no grouping expression. */
	if (call->funcresulttype != BOOLOID || !cy_groups_by_condition(root))
		same = cy_try_operator(cy_dialect_schema(operation.dialect), operation.symbol, a, b);
	return same ? same
				: cy_make_function(cy_catalog().internal, get_func_name(call->funcid),
								   list_make2(a, b));
}

static Expr *
rewrite_subscript(PlannerInfo *root, const FuncExpr *call, CyOperation operation)
{
	Expr *subscript;

	/* Brackets don't evaluate their key for a null container, which a volatile key would show. */
	if (contain_volatile_functions(lsecond(call->args)))
		return NULL;

	subscript = cy_make_subscript(linitial(call->args), lsecond(call->args));
	if (!cy_is_computed_from_groups(root, call))
		cy_merge_subscripts((SubscriptingRef *) subscript);

	/* With v and v -> 'k' both grouped, v['k'] is computed from v, and is not null with the other.
	 */
	else if (cy_groups_by_whole_column(root, linitial(call->args)))
		return with_whole_operands(root, call, operation);
	return subscript;
}

Expr *
cy_rewrite_operator(PlannerInfo *root, const FuncExpr *call)
{
	CyOperation operation = cy_operation_of(call->funcid);
	Oid cypher = cy_catalog().cypher;
	Expr *a;
	Expr *b;
	Expr *plain;
	Expr *rewritten = NULL;

	if (operation.action == CY_ACTION_SUBSCRIPT)
		return rewrite_subscript(root, call, operation);
	if (operation.action > CY_ACTION_HAS_PROPERTIES && operation.action != CY_ACTION_ARITHMETIC)
		return without_collation(call, operation.symbol);
	if (cy_is_computed_from_groups(root, call))
		return with_whole_operands(root, call, operation);

	/* Arithmetic that keeps a narrow type has no twin for two cyphers. */
	if (operation.action == CY_ACTION_ARITHMETIC && call->funcresulttype != cypher)
		return NULL;

	/* From here on, the planner sees no native operand and no narrow type. */
	a = cy_as_cypher(linitial(call->args));
	b = cy_as_cypher(lsecond(call->args));
	plain = cy_make_operator(cy_dialect_schema(operation.dialect), operation.symbol, a, b);

	if (operation.action == CY_EQ && !operation.dialect->raises_on_incomparable)
		rewritten = rewrite_equality(root, (OpExpr *) plain, operation.dialect);
	else if (operation.action == CY_ACTION_IN_LIST)
		rewritten = cy_rewrite_membership(root, plain, a, b, operation.dialect);
	else if (operation.action == CY_ACTION_HAS_ELEMENT)
		rewritten = cy_rewrite_membership(root, plain, b, a, operation.dialect);
	return rewritten ? rewritten : plain;
}

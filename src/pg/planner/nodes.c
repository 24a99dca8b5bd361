/*
 * nodes.c
 *		Recognizing and building the expression nodes of our operators.
 */
#include "postgres.h"

#include "access/htup_details.h"
#include "catalog/pg_collation.h"
#include "catalog/pg_proc.h"
#include "catalog/pg_type.h"
#include "miscadmin.h"
#include "nodes/makefuncs.h"
#include "nodes/nodeFuncs.h"
#include "optimizer/clauses.h"
#include "optimizer/optimizer.h"
#include "utils/lsyscache.h"
#include "utils/syscache.h"

#include "pg/types/native.h"
#include "pg/planner/planner.h"

/* An operand with AND or OR may hold an earlier rewrite, so repeating it could double the tree. */
#define MOST_REPEATED_NODES 200

#define KNOWN_OPERATIONS 32

typedef struct KnownOperation
{
	uint64 version; /* of the catalog */
	Oid function;
	CyOperation operation;
} KnownOperation;

/* The functions as sql/operators.table names them. */
static const struct
{
	const char *function;
	const char *symbol;
	int action;
} operations[] = {
	{"eq", "=", CY_EQ},
	{"ne", "<>", CY_NE},
	{"lt", "<", CY_LT},
	{"le", "<=", CY_LE},
	{"gt", ">", CY_GT},
	{"ge", ">=", CY_GE},
	{"in_list", "<@", CY_ACTION_IN_LIST},
	{"has_element", "?", CY_ACTION_HAS_ELEMENT},
	{"has_properties", "@>", CY_ACTION_HAS_PROPERTIES},
	{"starts_with", "^@", CY_ACTION_STARTS_WITH},
	{"ends_with", "@^", CY_ACTION_OTHER},
	{"contains", "@@", CY_ACTION_OTHER},
	{"matches", "=~", CY_ACTION_OTHER},
	{"subscript", "->", CY_ACTION_SUBSCRIPT},
	{"alike", "#~#", CY_ACTION_ALIKE},
	{"add", "+", CY_ACTION_ARITHMETIC},
	{"subtract", "-", CY_ACTION_ARITHMETIC},
	{"multiply", "*", CY_ACTION_ARITHMETIC},
	{"divide", "/", CY_ACTION_ARITHMETIC},
	{"modulo", "%", CY_ACTION_ARITHMETIC},
	{"power", "^", CY_ACTION_ARITHMETIC},
};

static const char *
take_dialect(const char *name, const CyDialect *dialect, CyOperation *operation)
{
	Size length = strlen(dialect->name);

	if (strncmp(name, dialect->name, length) != 0 || name[length] != '_')
		return name;
	operation->dialect = dialect;
	return name + length + 1;
}

static CyOperation
operation_named(const char *name)
{
	CyOperation operation = {CY_ACTION_NONE, NULL, &cy_default_dialect};

	name = take_dialect(name, &cy_strict_dialect, &operation);
	name = take_dialect(name, &cy_neo4j_dialect, &operation);
	for (Size i = 0; operation.symbol == NULL && i < lengthof(operations); i++)
	{
		if (*name == *operations[i].function && strcmp(name, operations[i].function) == 0)
		{
			operation.action = operations[i].action;
			operation.symbol = operations[i].symbol;
		}
	}
	return operation;
}

static CyOperation
look_up_operation(Oid function)
{
	Oid internal = cy_catalog().internal;
	HeapTuple row = SearchSysCache1(PROCOID, ObjectIdGetDatum(function));
	CyOperation operation = {CY_ACTION_NONE, NULL, &cy_default_dialect};

	if (!HeapTupleIsValid(row))
		return operation;
	if (((Form_pg_proc) GETSTRUCT(row))->pronamespace == internal)
		operation = operation_named(NameStr(((Form_pg_proc) GETSTRUCT(row))->proname));
	ReleaseSysCache(row);
	return operation;
}

CyOperation
cy_operation_of(Oid function)
{
	static KnownOperation known_operations[KNOWN_OPERATIONS];
	KnownOperation *known = &known_operations[function % KNOWN_OPERATIONS];
	uint64 version = cy_catalog_version();

	if (known->function != function || known->version != version)
	{
		CyOperation operation = look_up_operation(function);

		*known = (KnownOperation){version, function, operation};
	}
	return known->operation;
}

bool
cy_planner_is_ready(void)
{
	return !IsBinaryUpgrade && OidIsValid(cy_catalog().cypher);
}

bool
cy_has_own_type(const Expr *node)
{
	return cy_holds_values(exprType((const Node *) node));
}

bool
cy_constant_value(const Expr *node, CyValue *value)
{
	const Const *constant = (const Const *) node;

	if (!IsA(node, Const) || !cy_has_own_type(node))
		return false;
	*value = constant->constisnull ? cy_null() : cy_from_datum(constant->constvalue);
	return true;
}

Expr *
cy_make_constant(CyValue value)
{
	bool is_null = cy_is_null(value);

	return (Expr *) makeConst(cy_catalog().cypher, -1, InvalidOid, -1,
							  is_null ? (Datum) 0 : cy_to_datum(value), is_null, false);
}

Expr *
cy_make_text(Datum text)
{
	return (Expr *) makeConst(TEXTOID, -1, DEFAULT_COLLATION_OID, -1, text, false, false);
}

Expr *
cy_make_truth_constant(CyValue value)
{
	if (!cy_is(value, K_BOOLEAN | K_NULL))
		return NULL;
	return (Expr *) makeBoolConst(value.kind == CY_BOOLEAN && value.boolean, cy_is_null(value));
}

Expr *
cy_make_array_constant(Datum array)
{
	return (Expr *) makeConst(get_array_type(cy_catalog().cypher), -1, InvalidOid, -1, array, false,
							  false);
}

Expr *
cy_with_visible_type(Expr *operand)
{
	if (IsA(operand, RelabelType) &&
		((RelabelType *) operand)->relabelformat == COERCE_IMPLICIT_CAST)
	{
		RelabelType *cast = makeNode(RelabelType);

		*cast = *(RelabelType *) operand;
		cast->relabelformat = COERCE_EXPLICIT_CAST;
		return (Expr *) cast;
	}
	if (IsA(operand, FuncExpr) && ((FuncExpr *) operand)->funcformat == COERCE_IMPLICIT_CAST)
	{
		FuncExpr *cast = makeNode(FuncExpr);

		*cast = *(FuncExpr *) operand;
		cast->funcformat = COERCE_EXPLICIT_CAST;
		return (Expr *) cast;
	}
	return operand;
}

static Expr *
make_call(Oid function, List *args)
{
	List *visible = NIL;
	ListCell *cell;

	if (!OidIsValid(function))
		return NULL;
	foreach (cell, args)
		visible = lappend(visible, cy_with_visible_type(lfirst(cell)));
	return (Expr *) makeFuncExpr(function, get_func_rettype(function), visible, InvalidOid,
								 InvalidOid, COERCE_EXPLICIT_CALL);
}

static Expr *
required(Expr *call, const char *name)
{
	if (call == NULL)
		elog(ERROR, "%s of cypher_ops is missing", name);
	return call;
}

Expr *
cy_try_function(Oid schema, const char *name, List *args)
{
	Oid types[FUNC_MAX_ARGS] = {0};
	int count = list_length(args);
	Oid function;

	for (int i = 0; i < count; i++)
		types[i] = exprType(list_nth(args, i));
	function = cy_find_function(schema, name, count, types);
	if (!OidIsValid(function))
	{
		for (int i = 0; i < count; i++)
			types[i] = ANYOID;
		function = cy_find_function(schema, name, count, types);
	}
	return make_call(function, args);
}

Expr *
cy_make_function(Oid schema, const char *name, List *args)
{
	return required(cy_try_function(schema, name, args), name);
}

Expr *
cy_make_variadic_function(Oid schema, const char *name, List *args)
{
	return required(make_call(cy_find_function(schema, name, 1, (Oid[]){ANYOID}), args), name);
}

Expr *
cy_make_null_test(Expr *operand)
{
	NullTest *test = makeNode(NullTest);

	test->arg = operand;
	test->nulltesttype = IS_NULL;
	test->location = -1;
	return (Expr *) test;
}

Expr *
cy_make_coalesce(List *args)
{
	CoalesceExpr *coalesce = makeNode(CoalesceExpr);

	coalesce->coalescetype = exprType(linitial(args));
	coalesce->args = args;
	coalesce->location = -1;
	return (Expr *) coalesce;
}

Oid
cy_to_cypher_function(Oid type)
{
	type = type == TEXTOID ? TEXTOID : ANYELEMENTOID;
	return cy_find_function(cy_catalog().home, "to_cypher", 1, &type);
}

Expr *
cy_as_cypher(Expr *operand)
{
	CyCatalog catalog = cy_catalog();
	Oid type = exprType((Node *) operand);

	if (cy_has_own_type(operand))
		return (Expr *) applyRelabelType((Node *) operand, catalog.cypher, -1, InvalidOid,
										 COERCE_EXPLICIT_CAST, -1, false);
	if (IsA(operand, Const))
	{
		CyNativeType native = cy_native_type(type);

		return cy_make_constant(cy_from_native(&native, ((Const *) operand)->constvalue,
											   ((Const *) operand)->constisnull));
	}
	return required(make_call(cy_to_cypher_function(type), list_make1(operand)), "to_cypher");
}

typedef struct Extent
{
	int nodes;
	bool has_logic;
	bool has_subquery;
} Extent;

static bool
measure(Node *node, void *context)
{
	Extent *extent = context;

	if (node == NULL)
		return false;
	extent->nodes++;
	extent->has_logic |= IsA(node, BoolExpr);
	extent->has_subquery |=
		IsA(node, SubLink) || IsA(node, SubPlan) || IsA(node, AlternativeSubPlan);
	return expression_tree_walker(node, measure, context);
}

static bool
is_repeatable(const Expr *operand, int most_nodes, bool allows_subquery)
{
	Node *node = (Node *) unconstify(Expr *, operand);
	Extent extent = {0};

	measure(node, &extent);
	return (!extent.has_logic || extent.nodes <= most_nodes) &&
		   (!extent.has_subquery || allows_subquery) && !contain_volatile_functions(node) &&
		   !expression_returns_set(node);
}

bool
cy_is_repeatable(const Expr *operand)
{
	return is_repeatable(operand, MOST_REPEATED_NODES, false);
}

bool
cy_is_repeatable_at_cost(const Expr *operand, int most_nodes)
{
	return is_repeatable(operand, most_nodes, true);
}

Oid
cy_order_operator(const char *symbol)
{
	CyCatalog catalog = cy_catalog();

	return cy_find_operator(catalog.home, symbol, catalog.cypher, catalog.cypher);
}

/* A prefix operator has no left operand. */
Expr *
cy_try_operator(Oid schema, const char *symbol, Expr *left, Expr *right)
{
	CyMember found =
		cy_operator_member(schema, symbol, exprType((Node *) left), exprType((Node *) right));
	OpExpr *call;

	if (!OidIsValid(found.id))
		return NULL;
	right = cy_with_visible_type(right);
	call = (OpExpr *) make_opclause(found.id, found.result_type, false,
									left ? cy_with_visible_type(left) : right, left ? right : NULL,
									InvalidOid, InvalidOid);
	call->opfuncid = found.function;
	return (Expr *) call;
}

Expr *
cy_make_operator(Oid schema, const char *symbol, Expr *left, Expr *right)
{
	return required(cy_try_operator(schema, symbol, left, right), symbol);
}

/* The family has an operator for each pair of our types, and only the column's own gives its order.
 */
static Expr *
with_narrow_type(Expr *operand)
{
	Expr *source = IsA(operand, RelabelType) ? ((RelabelType *) operand)->arg : operand;

	return cy_is_narrow_type(exprType((Node *) source)) ? source : operand;
}

Expr *
cy_make_order_test(CyRelation relation, Expr *left, Expr *right)
{
	return cy_make_operator(cy_catalog().home, psprintf("#%s#", cy_relation_symbol(relation)),
							with_narrow_type(left), with_narrow_type(right));
}

Expr *
cy_make_any_equivalent(Expr *left, Expr *array)
{
	ScalarArrayOpExpr *test = makeNode(ScalarArrayOpExpr);

	test->opno = cy_order_operator("#=#");
	test->opfuncid = get_opcode(test->opno);
	test->useOr = true;
	test->args = list_make2(left, array);
	test->location = -1;
	return (Expr *) test;
}

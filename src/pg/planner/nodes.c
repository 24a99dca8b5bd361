/*
 * nodes.c
 *		Recognizing and building the expression nodes of our operators.
 */
#include "postgres.h"

#include "catalog/pg_collation.h"
#include "catalog/pg_type.h"
#include "miscadmin.h"
#include "nodes/makefuncs.h"
#include "nodes/nodeFuncs.h"
#include "optimizer/clauses.h"
#include "optimizer/optimizer.h"
#include "utils/lsyscache.h"

#include "pg/types/native.h"
#include "pg/planner/planner.h"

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

CyOperation
cy_operation_of(Oid function)
{
	CyOperation operation = {CY_ACTION_NONE, NULL, &cy_default_dialect};
	const char *name;

	if (get_func_namespace(function) != cy_catalog().internal)
		return operation;
	name = take_dialect(get_func_name(function), &cy_strict_dialect, &operation);
	name = take_dialect(name, &cy_neo4j_dialect, &operation);
	for (Size i = 0; i < lengthof(operations); i++)
	{
		if (strcmp(name, operations[i].function) == 0)
		{
			operation.action = operations[i].action;
			operation.symbol = operations[i].symbol;
		}
	}
	return operation;
}

bool
cy_planner_is_ready(void)
{
	return !IsBinaryUpgrade && OidIsValid(cy_catalog().cypher);
}

bool
cy_has_own_type(const Expr *node)
{
	return cy_is_own_type(getBaseType(exprType((const Node *) node)));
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
cy_make_array_constant(Datum array)
{
	return (Expr *) makeConst(get_array_type(cy_catalog().cypher), -1, InvalidOid, -1, array, false,
							  false);
}

static Expr *
make_call(Oid function, const char *name, List *args)
{
	if (!OidIsValid(function))
		elog(ERROR, "function %s of cypher_ops is missing", name);
	return (Expr *) makeFuncExpr(function, get_func_rettype(function), args, InvalidOid, InvalidOid,
								 COERCE_EXPLICIT_CALL);
}

Expr *
cy_make_function(Oid schema, const char *name, List *args)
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
	return make_call(function, name, args);
}

Expr *
cy_make_variadic_function(Oid schema, const char *name, List *args)
{
	return make_call(cy_find_function(schema, name, 1, (Oid[]){ANYOID}), name, args);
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
										 COERCE_IMPLICIT_CAST, -1, false);
	if (IsA(operand, Const))
	{
		CyNativeType native = cy_native_type(type);

		return cy_make_constant(cy_from_native(&native, ((Const *) operand)->constvalue,
											   ((Const *) operand)->constisnull));
	}
	return make_call(cy_to_cypher_function(type), "to_cypher", list_make1(operand));
}

/* A BoolExpr may be an earlier rewrite, and repeating those would grow the tree exponentially. */
static bool
has_costly_node(Node *node, void *context)
{
	if (node == NULL)
		return false;
	return IsA(node, BoolExpr) || IsA(node, SubLink) || IsA(node, SubPlan) ||
		   IsA(node, AlternativeSubPlan) || expression_tree_walker(node, has_costly_node, context);
}

bool
cy_is_repeatable(const Expr *operand)
{
	Node *node = (Node *) unconstify(Expr *, operand);

	return !has_costly_node(node, NULL) && !contain_volatile_functions(node) &&
		   !expression_returns_set(node);
}

static Oid
require_operator(Oid schema, const char *symbol, Oid left, Oid right)
{
	Oid found = cy_find_operator(schema, symbol, left, right);

	if (!OidIsValid(found))
		elog(ERROR, "operator %s of cypher_ops is missing", symbol);
	return found;
}

Oid
cy_order_operator(const char *symbol)
{
	CyCatalog catalog = cy_catalog();

	return cy_find_operator(catalog.home, symbol, catalog.cypher, catalog.cypher);
}

Expr *
cy_make_operator(Oid schema, const char *symbol, Expr *left, Expr *right)
{
	Oid id = require_operator(schema, symbol, exprType((Node *) left), exprType((Node *) right));
	OpExpr *call = (OpExpr *) make_opclause(id, get_op_rettype(id), false, left, right, InvalidOid,
											InvalidOid);

	set_opfuncid(call);
	return (Expr *) call;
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
	CyCatalog catalog = cy_catalog();
	ScalarArrayOpExpr *test = makeNode(ScalarArrayOpExpr);

	test->opno = require_operator(catalog.home, "#=#", catalog.cypher, catalog.cypher);
	test->opfuncid = get_opcode(test->opno);
	test->useOr = true;
	test->args = list_make2(left, array);
	test->location = -1;
	return (Expr *) test;
}

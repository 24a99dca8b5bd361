/*
 * lineage.c
 *		How an expression's value comes from that of one column.
 */
#include "postgres.h"

#include "access/htup_details.h"
#include "catalog/pg_language.h"
#include "catalog/pg_proc.h"
#include "catalog/pg_type.h"
#include "miscadmin.h"
#include "nodes/nodeFuncs.h"
#include "utils/builtins.h"
#include "utils/lsyscache.h"
#include "utils/syscache.h"

#include "pg/estimates/lineage.h"
#include "pg/estimates/operands.h"
#include "pg/planner/planner.h"
#include "value/builder.h"

/* The server's types whose conversions run no code of a user's, and hold nothing but memory. */
static bool
is_plain_type(Oid type)
{
	static const Oid types[] = {BOOLOID,   INT2OID,	   INT4OID,		 INT8OID,		 FLOAT4OID,
								FLOAT8OID, NUMERICOID, TEXTOID,		 VARCHAROID,	 DATEOID,
								TIMEOID,   UUIDOID,	   TIMESTAMPOID, TIMESTAMPTZOID, INTERVALOID};

	for (Size i = 0; i < lengthof(types); i++)
	{
		if (type == types[i])
			return true;
	}
	return false;
}

/* Of a function's call or an operator's. */
static List *
arguments_of(const Node *call)
{
	return IsA(call, FuncExpr) ? ((const FuncExpr *) call)->args : ((const OpExpr *) call)->args;
}

static bool
is_constant(const Node *node)
{
	return node == NULL || IsA(node, Const);
}

static int
count_variables(const List *nodes, const Node **variable)
{
	int count = 0;

	for (int i = 0; i < list_length(nodes); i++)
	{
		if (!is_constant(list_nth(nodes, i)))
		{
			*variable = list_nth(nodes, i);
			count++;
		}
	}
	return count;
}

/* The one operand that is no constant, or NULL. */
static const Node *
input_of(const Node *node)
{
	const Node *input = NULL;

	if (IsA(node, RelabelType))
		return (Node *) ((const RelabelType *) node)->arg;
	if (IsA(node, CoerceViaIO))
		return (Node *) ((const CoerceViaIO *) node)->arg;
	if (IsA(node, SubscriptingRef))
	{
		const SubscriptingRef *ref = (const SubscriptingRef *) node;

		return ref->refassgnexpr == NULL && ref->reflowerindexpr == NIL &&
					   count_variables(ref->refupperindexpr, &input) == 0
				   ? (Node *) ref->refexpr
				   : NULL;
	}
	if (IsA(node, FuncExpr) || (IsA(node, OpExpr) && exprType(node) != BOOLOID))
		return count_variables(arguments_of(node), &input) == 1 ? input : NULL;
	return NULL;
}

Var *
cy_sole_column(const Node *expression)
{
	bool meets_value = false;

	for (const Node *node = expression; node != NULL; node = input_of(node))
	{
		if (!IsA(node, Var))
			meets_value |= IsA(node, FuncExpr) && cy_holds_values(exprType(node));
		else if (((const Var *) node)->varlevelsup == 0 &&
				 (meets_value || cy_holds_values(exprType(node))))
			return unconstify(Var *, (const Var *) node);
	}
	return NULL;
}

Node *
cy_as_in_table(Node *expression)
{
	expression = copyObject(expression);
#if PG_VERSION_NUM >= 160000
	cy_sole_column(expression)->varnullingrels = NULL;
#endif
	return expression;
}

typedef struct Tracer
{
	CyLineage *lineage;
	CyListBuilder keys;
} Tracer;

static void
follow_subscript(Tracer *tracer, Node *subscript)
{
	CyValue key;

	tracer->lineage->is_property &= cy_known_value(subscript, &key) && key.kind == CY_STRING;
	if (tracer->lineage->is_property)
		cy_list_append(&tracer->keys, key);
}

/* NULL unless the function is ours.  Only a superuser can add one in C to our schemas. */
static const char *
own_function_name(Oid function)
{
	HeapTuple row = SearchSysCache1(PROCOID, ObjectIdGetDatum(function));
	CyCatalog catalog = cy_catalog();
	Form_pg_proc form;
	const char *name = NULL;

	if (!HeapTupleIsValid(row))
		return NULL;
	form = (Form_pg_proc) GETSTRUCT(row);
	if (form->prolang == ClanguageId && !form->proretset &&
		form->provolatile != PROVOLATILE_VOLATILE &&
		(form->pronamespace == catalog.functions || form->pronamespace == catalog.internal ||
		 (form->pronamespace == catalog.home && namestrcmp(&form->proname, "to_cypher") == 0)))
		name = pstrdup(NameStr(form->proname));
	ReleaseSysCache(row);
	return name;
}

/* ->, ->>, and what inlined Cypher text reads a variable or a guarded property with. */
static bool
reads_by_key(const char *function)
{
	return strncmp(function, "subscript", strlen("subscript")) == 0;
}

/* Our casts, subscripts, distances and functions of one argument take time in step with its size.
 */
static bool
follow_call(Tracer *tracer, const Node *call)
{
	Oid function = IsA(call, FuncExpr) ? ((const FuncExpr *) call)->funcid
									   : get_opcode(((const OpExpr *) call)->opno);
	List *args = arguments_of(call);
	const char *name = own_function_name(function);

	if (name == NULL)
		return false;
	if (reads_by_key(name) && list_length(args) == 2)
	{
		follow_subscript(tracer, lsecond(args));
		tracer->lineage->is_property &= exprType(call) != TEXTOID;
		return true;
	}
	tracer->lineage->is_property = false;
	tracer->lineage->is_distance =
		strcmp(name, "point_distance") == 0 || strcmp(name, "distance") == 0;
	return list_length(args) == 1 || tracer->lineage->is_distance;
}

static bool
follow(Tracer *tracer, const Node *node)
{
	check_stack_depth();
	if (!cy_holds_values(exprType(node)) && !is_plain_type(exprType(node)))
		return false;
	if (IsA(node, Var))
		return true;
	if (!follow(tracer, input_of(node)))
		return false;
	if (IsA(node, RelabelType))
		return true;

	tracer->lineage->is_distance = false;
	if (IsA(node, CoerceViaIO))
		tracer->lineage->is_property = false;
	else if (IsA(node, SubscriptingRef))
	{
		ListCell *cell;

		foreach (cell, ((const SubscriptingRef *) node)->refupperindexpr)
			follow_subscript(tracer, lfirst(cell));
	}
	else
		return follow_call(tracer, node);
	return true;
}

bool
cy_trace_lineage(const Node *expression, CyLineage *lineage)
{
	Tracer tracer = {.lineage = lineage};

	*lineage = (CyLineage){.column = cy_sole_column(expression), .is_property = true};
	if (lineage->column == NULL)
		return false;
	cy_list_start(&tracer.keys);
	if (!follow(&tracer, expression))
		return false;
	lineage->keys = cy_list_finish(&tracer.keys);
	return true;
}

/*
 * property_path.c
 *		The one form that the planner gives a property, however the query spells it.
 */
#include "postgres.h"

#include "access/transam.h"
#include "catalog/pg_type.h"
#include "nodes/makefuncs.h"
#include "nodes/nodeFuncs.h"
#include "utils/fmgroids.h"

#include "pg/planner/planner.h"
#include "pg/planner/property_path.h"
#include "value/utf8.h"

Expr *
cy_without_relabel(Expr *expr)
{
	while (IsA(expr, RelabelType))
		expr = ((RelabelType *) expr)->arg;
	return expr;
}

bool
cy_is_subscript(const Node *node)
{
	const SubscriptingRef *ref = (const SubscriptingRef *) node;

	return node != NULL && IsA(node, SubscriptingRef) && ref->reflowerindexpr == NIL &&
		   ref->refassgnexpr == NULL && cy_is_own_type(ref->refcontainertype);
}

static bool
fits_text(CyValue string)
{
	const char *end = string.body + string.size;
	StringInfoData converted;

	initStringInfo(&converted);
	for (const char *next = string.body; next < end;)
	{
		if (!cy_append_server_character(&converted, cy_utf8_next(&next)))
			return false;
	}
	return true;
}

Expr *
cy_as_text_constant(Expr *operand)
{
	CyValue value;

	if (cy_constant_value(operand, &value) && value.kind == CY_STRING && fits_text(value))
		return cy_make_text(cy_to_text(value));
	return operand;
}

/* The key as the parser would have it between brackets. */
static Expr *
as_subscript(Expr *key)
{
	CyValue value;

	if (IsA(key, Const) && exprType((Node *) key) == TEXTOID && !((Const *) key)->constisnull)
		return cy_make_text(((Const *) key)->constvalue);
	if (IsA(key, Const))
	{
		key = cy_as_cypher(key);
		if (cy_constant_value(key, &value) && value.kind == CY_INTEGER &&
			value.integer == (int32) value.integer)
			return (Expr *) makeConst(INT4OID, -1, InvalidOid, sizeof(int32),
									  Int32GetDatum((int32) value.integer), false, true);
		return cy_as_text_constant(key);
	}
	if (exprType((Node *) key) == INT2OID)
		return (Expr *) makeFuncExpr(F_INT4_INT2, INT4OID, list_make1(key), InvalidOid, InvalidOid,
									 COERCE_EXPLICIT_CAST);
	return cy_has_own_type(key) ? cy_as_cypher(key) : key;
}

Expr *
cy_make_subscript(Expr *container, Expr *key)
{
	SubscriptingRef *ref = makeNode(SubscriptingRef);

	ref->refcontainertype = ref->refrestype = cy_catalog().cypher;
	ref->reftypmod = -1;
	ref->refexpr = cy_as_cypher(container);
	ref->refupperindexpr = list_make1(as_subscript(key));
	return (Expr *) ref;
}

bool
cy_has_harmless_keys(const SubscriptingRef *ref)
{
	ListCell *cell;

	foreach (cell, ref->refupperindexpr)
	{
		Node *key = strip_implicit_coercions(lfirst(cell));

		if (!IsA(key, Const) && !IsA(key, Var) && !IsA(key, Param))
			return false;
	}
	return true;
}

void
cy_merge_subscripts(SubscriptingRef *outer)
{
	while (cy_is_subscript((Node *) outer->refexpr))
	{
		SubscriptingRef *inner = (SubscriptingRef *) outer->refexpr;

		outer->refupperindexpr = list_concat_copy(inner->refupperindexpr, outer->refupperindexpr);
		outer->refcontainertype = inner->refcontainertype;
		outer->refexpr = inner->refexpr;
		if (!cy_has_harmless_keys(inner))
			break;
	}
}

static const char *const reader_names[] = {
	[CY_READ_VARIABLE] = "subscript_required", [CY_READ_OR_NULL] = "subscript_or_null"};

Oid
cy_reader_function(CyReaderKind kind)
{
	CyCatalog catalog = cy_catalog();

	return cy_find_function(catalog.internal, reader_names[kind], 2,
							(Oid[]){catalog.cypher, catalog.cypher});
}

Expr *
cy_make_reader(CyReaderKind kind, Expr *container, CyValue key)
{
	return cy_make_function(cy_catalog().internal, reader_names[kind],
							list_make2(cy_as_cypher(container), cy_make_constant(key)));
}

static bool
is_reader(const Expr *node)
{
	const FuncExpr *call = (const FuncExpr *) node;

	return IsA(node, FuncExpr) && call->funcid >= FirstUnpinnedObjectId &&
		   list_length(call->args) == 2 &&
		   (call->funcid == cy_reader_function(CY_READ_VARIABLE) ||
			call->funcid == cy_reader_function(CY_READ_OR_NULL));
}

static Expr *
as_subscript_if_reader(Expr *node)
{
	List *args = is_reader(node) ? ((FuncExpr *) node)->args : NIL;

	return args ? cy_make_subscript(linitial(args), lsecond(args)) : node;
}

static Node *
spell_plainly(Node *node, void *context)
{
	if (node == NULL)
		return NULL;
	return expression_tree_mutator((Node *) as_subscript_if_reader((Expr *) node), spell_plainly,
								   context);
}

Node *
cy_plain_spelling(Node *node)
{
	return spell_plainly(node, NULL);
}

static bool
is_string_key(Expr *key, CyValue *value)
{
	return IsA(key, Const) && cy_constant_value(cy_as_cypher(key), value) &&
		   value->kind == CY_STRING;
}

CyPropertyPath
cy_property_path(Expr *expr)
{
	CyPropertyPath path = {.base = cy_without_relabel(expr)};
	SubscriptingRef *ref;
	CyValue *keys;
	int rest;

	if (!cy_is_subscript((Node *) (expr = as_subscript_if_reader(path.base))))
		return path;
	ref = makeNode(SubscriptingRef);
	*ref = *(SubscriptingRef *) expr;
	while (cy_is_subscript((Node *) (ref->refexpr = as_subscript_if_reader(ref->refexpr))))
		cy_merge_subscripts(ref);

	rest = list_length(ref->refupperindexpr);
	keys = palloc(rest * sizeof(CyValue));
	while (rest > 0 && is_string_key(list_nth(ref->refupperindexpr, rest - 1), &keys[rest - 1]))
		rest--;

	path.keys = keys + rest;
	path.depth = list_length(ref->refupperindexpr) - rest;
	ref->refupperindexpr = list_truncate(list_copy(ref->refupperindexpr), rest);
	path.base = rest > 0 ? (Expr *) ref : cy_without_relabel(ref->refexpr);
	return path;
}

Expr *
cy_make_property_path(const CyPropertyPath *path)
{
	Expr *result = path->base;

	for (int i = 0; i < path->depth; i++)
		result = cy_make_subscript(result, cy_make_constant(path->keys[i]));
	if (path->depth > 0)
		cy_merge_subscripts((SubscriptingRef *) result);
	return result;
}

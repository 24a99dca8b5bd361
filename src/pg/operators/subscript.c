/*
 * subscript.c
 *		v['key'], v[0], v[1:3], and assignment to the first two.
 */
#include "postgres.h"

#include "executor/execExpr.h"
#include "miscadmin.h"
#include "nodes/makefuncs.h"
#include "nodes/nodeFuncs.h"
#include "nodes/subscripting.h"
#include "parser/parse_coerce.h"
#include "parser/parse_expr.h"
#include "utils/builtins.h"

#include "pg/catalog.h"
#include "pg/operators/property.h"
#include "pg/types/native.h"
#include "pg/wide.h"
#include "semantics/access.h"

/* An untyped subscript takes the first of the types: text for a key, an integer for a bound. */
static Node *
transform_subscript(ParseState *parse, Node *subscript, bool is_bound)
{
	Oid targets[] = {TEXTOID, INT4OID, INT8OID, cy_catalog().cypher};
	Node *expr;
	Oid type;

	if (subscript == NULL)
		return NULL;
	expr = transformExpr(parse, subscript, parse->p_expr_kind);
	type = exprType(expr);
	for (Size i = is_bound; i < lengthof(targets); i++)
	{
		if (can_coerce_type(1, &type, &targets[i], COERCION_IMPLICIT))
			return coerce_type(parse, expr, type, targets[i], -1, COERCION_IMPLICIT,
							   COERCE_IMPLICIT_CAST, -1);
	}
	ereport(ERROR,
			(errcode(ERRCODE_DATATYPE_MISMATCH),
			 errmsg("subscript type %s is not supported", format_type_be(type)),
			 errhint("A cypher subscript must be an integer, cypher or, outside a slice, text."),
			 parser_errposition(parse, exprLocation(expr))));
}

/* A narrow type is subscripted as a cypher, so that d['year'] is the same tree as d -> 'year'. */
static void
widen(SubscriptingRef *ref, bool is_assignment)
{
	if (is_assignment)
		ereport(ERROR, (errcode(ERRCODE_DATATYPE_MISMATCH),
						errmsg("cannot assign to a component of type %s",
							   format_type_be(ref->refcontainertype))));
	ref->refcontainertype = cy_catalog().cypher;
	ref->refexpr = (Expr *) makeRelabelType(ref->refexpr, ref->refcontainertype, -1, InvalidOid,
											COERCE_IMPLICIT_CAST);
}

static void
transform(SubscriptingRef *ref, List *indirection, ParseState *parse, bool has_slice,
		  bool is_assignment)
{
	ListCell *cell;

	check_stack_depth();
	if (cy_is_narrow_type(ref->refcontainertype))
		widen(ref, is_assignment);
	if (has_slice && is_assignment)
		ereport(ERROR, (errcode(ERRCODE_FEATURE_NOT_SUPPORTED),
						errmsg("cannot assign to a slice of a cypher value")));

	/* PostgreSQL would read every subscript beside a slice as a slice, so each gets its own node.
	 */
	if (has_slice && list_length(indirection) > 1)
	{
		ref->refexpr = (Expr *) transformContainerSubscripts(
			parse, (Node *) ref->refexpr, ref->refcontainertype, -1,
			list_delete_last(list_copy(indirection)), false);
		indirection = list_make1(llast(indirection));
	}

	foreach (cell, indirection)
	{
		A_Indices *indices = lfirst_node(A_Indices, cell);

		if (indices->is_slice)
			ref->reflowerindexpr = list_make1(transform_subscript(parse, indices->lidx, true));
		ref->refupperindexpr = lappend(
			ref->refupperindexpr, transform_subscript(parse, indices->uidx, indices->is_slice));
	}
	ref->refrestype = ref->refcontainertype;
	ref->reftypmod = -1;
}

typedef struct Workspace
{
	const SubscriptingRef *ref;
	bool is_examined;
	CyValue fixed_container; /* null unless it is toasted, and the same for each row */
	CyNativeType types[FLEXIBLE_ARRAY_MEMBER]; /* of each upper subscript, then of a lower bound */
} Workspace;

static CyValue
upper_subscript(const SubscriptingRefState *state, int index)
{
	const CyNativeType *types = ((Workspace *) state->workspace)->types;

	if (!state->upperprovided[index])
		return CY_SLICE_END;
	return cy_from_native(&types[index], state->upperindex[index], state->upperindexnull[index]);
}

static CyValue
lower_bound(const SubscriptingRefState *state)
{
	const CyNativeType *types = ((Workspace *) state->workspace)->types;

	if (!state->lowerprovided[0])
		return CY_SLICE_START;
	return cy_from_native(&types[state->numupper], state->lowerindex[0], state->lowerindexnull[0]);
}

static CyValue
load(Datum datum, bool is_null)
{
	return is_null ? cy_null() : cy_shared_value(datum);
}

static void
store(CyValue value, Datum *datum, bool *is_null)
{
	*is_null = cy_is_null(value);
	*datum = *is_null ? (Datum) 0 : cy_to_datum(value);
}

/* A look-up table from a subquery is fetched once, not for each key. */
static CyValue
part_of_toasted(Workspace *workspace, Datum container, CyValue key)
{
	if (!workspace->is_examined)
	{
		MemoryContext site = GetMemoryChunkContext(workspace);

		if (cy_is_fixed((Node *) workspace->ref->refexpr, site))
		{
			MemoryContext caller = MemoryContextSwitchTo(site);

			workspace->fixed_container = cy_from_datum(container);
			MemoryContextSwitchTo(caller);
		}
		workspace->is_examined = true;
	}
	if (cy_is_null(workspace->fixed_container))
		return cy_wide_part(container, &key, 1);
	return cy_subscript(workspace->fixed_container, key);
}

static CyValue
selected_part(const ExprEvalStep *step)
{
	const SubscriptingRefState *state = step->d.sbsref.state;
	CyValue key;
	CyValue value;

	if (state->numlower > 0)
		return cy_slice(load(*step->resvalue, *step->resnull), lower_bound(state),
						upper_subscript(state, 0));

	key = upper_subscript(state, 0);
	if (!*step->resnull && cy_is_toasted(*step->resvalue))
		value = part_of_toasted(state->workspace, *step->resvalue, key);
	else
		value = cy_subscript(load(*step->resvalue, *step->resnull), key);
	for (int i = 1; i < state->numupper; i++)
		value = cy_subscript(value, upper_subscript(state, i));
	return value;
}

static void
fetch(ExprState *expr, ExprEvalStep *step, ExprContext *context)
{
	store(selected_part(step), step->resvalue, step->resnull);
}

static void
fetch_old(ExprState *expr, ExprEvalStep *step, ExprContext *context)
{
	store(selected_part(step), &step->d.sbsref.state->prevvalue, &step->d.sbsref.state->prevnull);
}

static CyValue
assign_from(const SubscriptingRefState *state, int level, CyValue target)
{
	CyValue key;
	CyValue part;

	if (level == state->numupper)
		return load(state->replacevalue, state->replacenull);

	check_stack_depth();
	key = upper_subscript(state, level);
	if (cy_is_null(key))
		ereport(ERROR, (errcode(ERRCODE_NULL_VALUE_NOT_ALLOWED),
						errmsg("cypher subscript in assignment must not be null")));
	part = level + 1 < state->numupper ? cy_subscript(target, key) : cy_null();
	return cy_assign(target, key, assign_from(state, level + 1, part));
}

static void
assign(ExprState *expr, ExprEvalStep *step, ExprContext *context)
{
	store(assign_from(step->d.sbsref.state, 0, load(*step->resvalue, *step->resnull)),
		  step->resvalue, step->resnull);
}

static void
set_up_execution(const SubscriptingRef *ref, SubscriptingRefState *state, SubscriptExecSteps *steps)
{
	List *subscripts = list_concat_copy(ref->refupperindexpr, ref->reflowerindexpr);
	Workspace *workspace;

	if (cy_set_up_property(ref, state, steps))
		return;

	workspace =
		palloc0(offsetof(Workspace, types) + list_length(subscripts) * sizeof(CyNativeType));
	workspace->ref = ref;
	workspace->fixed_container = cy_null();
	for (int i = 0; i < list_length(subscripts); i++)
	{
		if (list_nth(subscripts, i) != NULL)
			workspace->types[i] = cy_native_type(exprType(list_nth(subscripts, i)));
	}
	state->workspace = workspace;
	*steps =
		(SubscriptExecSteps){.sbs_fetch = fetch, .sbs_assign = assign, .sbs_fetch_old = fetch_old};
}

CY_SQL_FUNCTION(cypher_subscript_handler)
{
	static const SubscriptRoutines routines = {
		.transform = transform, .exec_setup = set_up_execution, .fetch_strict = true};

	PG_RETURN_POINTER(&routines);
}

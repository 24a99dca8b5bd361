/*
 * fixed.c
 *		Which expressions keep one value for as long as a call site lives.
 *
 * A constant does.  So does a query's parameter, though not a variable in one of PL/pgSQL's simple
 * expressions, and so does the result of a subquery that depends on no row.  A function sees each
 *of these only as a Param, so a hook notes the running queries, whose plans tell them apart.  It
 * changes nothing, and a query that it missed merely has no fixed parameters.
 */
#include "postgres.h"

#include "access/parallel.h"
#include "executor/executor.h"
#include "lib/ilist.h"
#include "nodes/nodeFuncs.h"
#include "optimizer/optimizer.h"
#include "utils/datum.h"
#include "utils/lsyscache.h"

#include "pg/fixed.h"

typedef struct RunningQuery
{
	dlist_node link;
	MemoryContextCallback on_end;
	EState *state;
	PlanState *plan;

	bool is_examined;
	Bitmapset *fixed_params; /* of the kind PARAM_EXEC */
} RunningQuery;

static ExecutorStart_hook_type next_hook;
static dlist_head running_queries = DLIST_STATIC_INIT(running_queries);

static void
forget_query(void *query)
{
	dlist_delete(&((RunningQuery *) query)->link);
}

static void
start_executor(QueryDesc *description, int flags)
{
	MemoryContext context;
	RunningQuery *query;

	(next_hook ? next_hook : standard_ExecutorStart)(description, flags);
	if (description->estate == NULL)
		return;

	context = description->estate->es_query_cxt;
	query = MemoryContextAlloc(context, sizeof(RunningQuery));
	*query = (RunningQuery){.on_end = {.func = forget_query, .arg = query},
							.state = description->estate,
							.plan = description->planstate};
	dlist_push_head(&running_queries, &query->link);
	MemoryContextRegisterResetCallback(context, &query->on_end);
}

void
cy_install_query_hook(void)
{
	next_hook = ExecutorStart_hook;
	ExecutorStart_hook = start_executor;
}

static RunningQuery *
query_of(MemoryContext site)
{
	dlist_iter next;

	dlist_foreach (next, &running_queries)
	{
		RunningQuery *query = dlist_container(RunningQuery, link, next.cur);

		if (query->state->es_query_cxt == site)
			return query;
	}
	return NULL;
}

bool
cy_is_in_query(MemoryContext site)
{
	return query_of(site) != NULL;
}

/* An initplan runs again only when a parameter that it reads changes. */
static bool
note_initplans(PlanState *node, void *context)
{
	RunningQuery *query = context;
	ListCell *cell;

	foreach (cell, node->initPlan)
	{
		SubPlanState *initplan = lfirst(cell);
		ListCell *param;

		if (!bms_is_subset(initplan->planstate->plan->extParam, query->fixed_params))
			continue;
		foreach (param, initplan->subplan->setParam)
			query->fixed_params = bms_add_member(query->fixed_params, lfirst_int(param));
	}
	return planstate_tree_walker(node, note_initplans, query);
}

static bool
is_fixed_param(const Param *param, MemoryContext site)
{
	RunningQuery *query = query_of(site);

	if (query == NULL || param->paramkind != PARAM_EXEC)
		return query != NULL && param->paramkind == PARAM_EXTERN;
	if (!query->is_examined)
	{
		MemoryContext caller = MemoryContextSwitchTo(site);

		/* A parallel worker gets the results of its leader's initplans before it starts. */
		if (IsParallelWorker())
			query->fixed_params = bms_copy(query->plan->plan->extParam);
		note_initplans(query->plan, query);
		query->is_examined = true;
		MemoryContextSwitchTo(caller);
	}
	return param->paramid >= 0 && bms_is_member(param->paramid, query->fixed_params);
}

static bool
varies(Node *node, void *site)
{
	if (node == NULL || IsA(node, Const))
		return false;
	switch (nodeTag(node))
	{
		case T_Param:
			return !is_fixed_param((Param *) node, site);
		case T_List:
		case T_FuncExpr:
		case T_OpExpr:
		case T_RelabelType:
		case T_CoerceViaIO:
		case T_CoalesceExpr:
		case T_ArrayExpr:
		case T_SubscriptingRef:
			return expression_tree_walker(node, varies, site);
		default:
			return true;
	}
}

bool
cy_is_fixed(Node *expr, MemoryContext site)
{
	return !varies(expr, site) && !expression_returns_set(expr) && !contain_mutable_functions(expr);
}

Datum
cy_find_fixed_result(FunctionCallInfo fcinfo, CyFixedResult *fixed, PGFunction compute)
{
	FmgrInfo *function = fcinfo->flinfo;
	MemoryContext caller;
	Datum result;
	int16 length;
	bool by_value;

	if (fixed->is_known)
	{
		fcinfo->isnull = fixed->result.isnull;
		return fixed->result.value;
	}

	/* Many sites have only one call, so the second decides. */
	if (fixed->is_seen)
		fixed->varies =
			function->fn_expr == NULL || !cy_is_fixed(function->fn_expr, function->fn_mcxt);
	result = compute(fcinfo);
	if (fixed->varies || !fixed->is_seen)
	{
		fixed->is_seen = true;
		return result;
	}

	get_typlenbyval(exprType(function->fn_expr), &length, &by_value);
	caller = MemoryContextSwitchTo(function->fn_mcxt);
	fixed->result.value = fcinfo->isnull ? (Datum) 0 : datumCopy(result, by_value, length);
	fixed->result.isnull = fcinfo->isnull;
	fixed->is_known = true;
	MemoryContextSwitchTo(caller);
	return result;
}

/*
 * distinct_from.c
 *		Keeps IS DISTINCT FROM an equivalence when the planner folds it.
 *
 * At run time = sees that it stands in a DistinctExpr.  To fold two constants, the planner calls
 * it with no such sign.  So a DistinctExpr that might be folded gets the function of #=# before
 * planning starts.  One that can't be is left alone, and so still matches an index's predicate.
 */
#include "postgres.h"

#include "access/htup_details.h"
#include "access/transam.h"
#include "catalog/pg_language.h"
#include "catalog/pg_proc.h"
#include "miscadmin.h"
#include "nodes/nodeFuncs.h"
#include "optimizer/planner.h"
#include "parser/parsetree.h"
#include "parser/scansup.h"
#include "utils/builtins.h"
#include "utils/lsyscache.h"
#include "utils/syscache.h"

#include "pg/operators/distinct_from.h"
#include "pg/operators/pathless.h"
#include "pg/planner/planner.h"

static planner_hook_type next_planner_hook;
static needs_fmgr_hook_type next_needs_fmgr_hook;

static bool reads_column(Node *node, List *queries);

/* "queries" runs outwards from the one that holds the variable. */
static bool
variable_reads_column(const Var *variable, List *queries)
{
	RangeTblEntry *source;
	TargetEntry *output;

	queries = list_copy_tail(queries, (int) variable->varlevelsup);
	source = rt_fetch(variable->varno, linitial_node(Query, queries)->rtable);
	if (source->rtekind != RTE_SUBQUERY || source->subquery->setOperations != NULL)
		return source->rtekind == RTE_RELATION;

	output = get_tle_by_resno(source->subquery->targetList, variable->varattno);
	return output && reads_column((Node *) output->expr, lcons(source->subquery, queries));
}

static bool
strict_call_reads_column(Oid function, List *args, List *queries)
{
	ListCell *cell;

	if (!func_strict(function))
		return false;
	foreach (cell, args)
	{
		if (reads_column(lfirst(cell), queries))
			return true;
	}
	return false;
}

/* True only if the expression can become no constant other than NULL. */
static bool
reads_column(Node *node, List *queries)
{
	check_stack_depth();
	switch (nodeTag(node))
	{
		case T_Var:
			return variable_reads_column((Var *) node, queries);
		case T_RelabelType:
			return reads_column((Node *) ((RelabelType *) node)->arg, queries);
		case T_CoerceToDomain:
			return reads_column((Node *) ((CoerceToDomain *) node)->arg, queries);
		case T_SubscriptingRef:
			return reads_column((Node *) ((SubscriptingRef *) node)->refexpr, queries);
		case T_OpExpr:
			return strict_call_reads_column(get_opcode(((OpExpr *) node)->opno),
											((OpExpr *) node)->args, queries);
		case T_FuncExpr:
			return strict_call_reads_column(((FuncExpr *) node)->funcid, ((FuncExpr *) node)->args,
											queries);
		default:
			return false;
	}
}

static void
secure_test(DistinctExpr *test, List *queries)
{
	ListCell *cell;

	if (test->opno < FirstUnpinnedObjectId || !cy_planner_is_ready() ||
		cy_operation_of(get_opcode(test->opno)).action != CY_EQ)
		return;
	if (reads_column(linitial(test->args), queries) || reads_column(lsecond(test->args), queries))
		return;

	foreach (cell, test->args)
	{
		if (!cy_has_own_type(lfirst(cell)))
			lfirst(cell) = cy_as_cypher(lfirst(cell));
	}
	test->opfuncid = get_opcode(cy_order_operator("#=#"));
}

static bool
secure_tests(Node *node, List **queries)
{
	if (node == NULL)
		return false;

	/* The unique index is inferred from the catalog's own expressions. */
	if (IsA(node, OnConflictExpr))
		return secure_tests((Node *) ((OnConflictExpr *) node)->onConflictSet, queries) ||
			   secure_tests(((OnConflictExpr *) node)->onConflictWhere, queries);
	if (IsA(node, Query))
	{
		*queries = lcons(node, *queries);
		query_tree_walker((Query *) node, secure_tests, queries, 0);
		*queries = list_delete_first(*queries);
		return false;
	}

	/* A restored view must match the indexes too.  The type of a NULLIF can't change here. */
	if (IsA(node, DistinctExpr) ||
		(IsA(node, NullIfExpr) && ((OpExpr *) node)->opno >= FirstUnpinnedObjectId &&
		 exprType(node) != cy_catalog().operand))
		cy_use_ordinary_equality((OpExpr *) node);
	if (IsA(node, DistinctExpr))
		secure_test((DistinctExpr *) node, *queries);
	return expression_tree_walker(node, secure_tests, queries);
}

static PlannedStmt *
plan_query(Query *query, const char *source, int options, ParamListInfo parameters)
{
	List *queries = NIL;

	secure_tests((Node *) query, &queries);
	return (next_planner_hook ? next_planner_hook : standard_planner)(query, source, options,
																	  parameters);
}

/* In SQL text, or in the printed tree of a BEGIN ATOMIC body. */
static bool
mentions_distinct_from(HeapTuple function, AttrNumber body_column)
{
	static const char word[] = "distinct";
	bool is_null;
	Datum body = SysCacheGetAttr(PROCOID, function, body_column, &is_null);

	for (const char *next = is_null ? "" : TextDatumGetCString(body); *next; next++)
	{
		if (pg_strncasecmp(next, word, strlen(word)) == 0)
		{
			const char *rest = next + strlen(word);

			while (scanner_isspace(*rest))
				rest++;
			if (pg_strncasecmp(rest, "from", 4) == 0 || strncmp(rest, "EXPR", 4) == 0)
				return true;
		}
	}
	return false;
}

static bool
takes_own_type(Form_pg_proc function)
{
	for (int i = 0; i < function->pronargs; i++)
	{
		if (cy_holds_values(function->proargtypes.values[i]))
			return true;
	}
	return false;
}

/* An inlined body is folded unseen by plan_query, and the server inlines no hooked function. */
static bool
must_not_be_inlined(Oid function)
{
	HeapTuple tuple;
	Form_pg_proc form;
	bool result;

	if (next_needs_fmgr_hook && next_needs_fmgr_hook(function))
		return true;
	if (function < FirstUnpinnedObjectId)
		return false;
	tuple = SearchSysCache1(PROCOID, ObjectIdGetDatum(function));
	if (!HeapTupleIsValid(tuple))
		return false;

	form = (Form_pg_proc) GETSTRUCT(tuple);
	result = form->prolang == SQLlanguageId && takes_own_type(form) &&
			 (mentions_distinct_from(tuple, Anum_pg_proc_prosrc) ||
			  mentions_distinct_from(tuple, Anum_pg_proc_prosqlbody));
	ReleaseSysCache(tuple);
	return result;
}

void
cy_install_distinct_from_hooks(void)
{
	next_planner_hook = planner_hook;
	planner_hook = plan_query;
	next_needs_fmgr_hook = needs_fmgr_hook;
	needs_fmgr_hook = must_not_be_inlined;
}

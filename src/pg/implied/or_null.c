/*
 * or_null.c
 *		Operands that are computed ahead of the guards that they have in the query.
 *
 * In "d <> 0 AND n.k = 14 / d", an index needs 14 / d before any row is tested.  Where that fails,
 * the test on n.k is not true of any row, so any key will do, and null finds the fewest.
 */
#include "postgres.h"

#include "access/transam.h"
#include "catalog/dependency.h"
#include "catalog/pg_proc.h"
#include "catalog/pg_type.h"
#include "miscadmin.h"
#include "nodes/makefuncs.h"
#include "nodes/nodeFuncs.h"
#include "utils/lsyscache.h"

#include "pg/functions/clock_rule.h"
#include "pg/implied/facts.h"
#include "pg/planner/property_path.h"

/* or_null(NULL, function, its arguments).  The first keeps SQL from calling it. */
#define OWN_ARGUMENTS 2

static FmgrInfo *
called_function(FunctionCallInfo fcinfo)
{
	FmgrInfo *own = fcinfo->flinfo;
	const FuncExpr *call = castNode(FuncExpr, own->fn_expr);
	MemoryContext caller;
	FmgrInfo *function;

	if (own->fn_extra != NULL)
		return own->fn_extra;
	caller = MemoryContextSwitchTo(own->fn_mcxt);
	function = palloc(sizeof(FmgrInfo));
	fmgr_info(PG_GETARG_OID(1), function);
	function->fn_expr = (Node *) makeFuncExpr(function->fn_oid, call->funcresulttype,
											  list_copy_tail(call->args, OWN_ARGUMENTS), InvalidOid,
											  InvalidOid, call->funcformat);
	MemoryContextSwitchTo(caller);
	return own->fn_extra = function;
}

CY_SQL_FUNCTION(cypher_or_null)
{
	LOCAL_FCINFO(call, FUNC_MAX_ARGS);
	MemoryContext context = CurrentMemoryContext;
	FmgrInfo *function = called_function(fcinfo);
	volatile Datum result = (Datum) 0;

	InitFunctionCallInfoData(*call, function, (short) (PG_NARGS() - OWN_ARGUMENTS), InvalidOid,
							 NULL, NULL);
	for (int i = 0; i < call->nargs; i++)
	{
		call->args[i] = fcinfo->args[OWN_ARGUMENTS + i];
		if (call->args[i].isnull && function->fn_strict)
			PG_RETURN_NULL();
	}

	PG_TRY();
	{
		result = FunctionCallInvoke(call);
		fcinfo->isnull = call->isnull;
	}
	PG_CATCH();
	{
		cy_catch_bad_value(context);
		fcinfo->isnull = true;
	}
	PG_END_TRY();
	return result;
}

Expr *
cy_make_or_null(Oid function, Oid type, List *args)
{
	Oid or_null = cy_find_function(cy_catalog().internal, "or_null", 3,
								   (Oid[]){INTERNALOID, REGPROCOID, ANYOID});
	List *own = list_make2(makeNullConst(INTERNALOID, -1, InvalidOid),
						   makeConst(REGPROCOID, -1, InvalidOid, sizeof(Oid),
									 ObjectIdGetDatum(function), false, true));

	if (list_length(args) > FUNC_MAX_ARGS - OWN_ARGUMENTS || list_member_ptr(args, NULL))
		return NULL;
	return (Expr *) makeFuncExpr(or_null, type, list_concat(own, args), InvalidOid, InvalidOid,
								 COERCE_EXPLICIT_CALL);
}

static List *
each_or_null(List *args)
{
	List *results = NIL;
	ListCell *cell;

	foreach (cell, args)
		results = lappend(results, cy_or_null(lfirst(cell)));
	return results;
}

/*
 * Cypher text calls only our own functions, which hold nothing but memory when they fail.  A call
 * of another is one of its variables, and no guard in the text protects those.
 */
static Expr *
call_or_null(Expr *call, Oid function, List *args)
{
	Expr *lenient;

	if (function < FirstUnpinnedObjectId ||
		(IsA(call, FuncExpr) && ((FuncExpr *) call)->funcvariadic) ||
		getExtensionOfObject(ProcedureRelationId, function) !=
			getExtensionOfObject(TypeRelationId, cy_catalog().cypher))
		return call;
	/* To make a user's type, populate_record runs its code, which only a subtransaction undoes. */
	if (IsPolymorphicType(get_func_rettype(function)))
		return NULL;

	lenient = cy_make_or_null(function, exprType((Node *) call), each_or_null(args));
	if (lenient && IsA(call, FuncExpr) && ((FuncExpr *) call)->funcformat == CY_REVERSED_CLOCK_RULE)
		cy_reverse_clock_rule(lenient);
	return lenient;
}

static Expr *
subscript_or_null(const SubscriptingRef *access)
{
	CyCatalog catalog = cy_catalog();
	Oid subscript = cy_find_function(catalog.internal, "subscript", 2,
									 (Oid[]){catalog.cypher, catalog.operand});
	Expr *value = cy_or_null(access->refexpr);
	ListCell *cell;

	foreach (cell, access->refupperindexpr)
		value =
			cy_make_or_null(subscript, catalog.cypher, list_make2(value, cy_or_null(lfirst(cell))));
	return value;
}

Expr *
cy_or_null(Expr *expr)
{
	const FuncExpr *call = (FuncExpr *) expr;
	const OpExpr *operation = (OpExpr *) expr;
	RelabelType *relabel;
	CoalesceExpr *coalesce;

	check_stack_depth();
	switch (nodeTag(expr))
	{
		case T_Const:
		case T_Param:
		case T_Var:
		case T_PlaceHolderVar:
		case T_SQLValueFunction:
		case T_CoerceViaIO:
		case T_ArrayExpr:
		case T_ArrayCoerceExpr:
			return expr;
		case T_FuncExpr:
			return call_or_null(expr, call->funcid, call->args);
		case T_OpExpr:
			return call_or_null(expr, get_opcode(operation->opno), operation->args);
		case T_RelabelType:
			relabel = copyObject((RelabelType *) expr);
			return (relabel->arg = cy_or_null(relabel->arg)) ? (Expr *) relabel : NULL;
		case T_CoalesceExpr:
			coalesce = copyObject((CoalesceExpr *) expr);
			coalesce->args = each_or_null(coalesce->args);
			return list_member_ptr(coalesce->args, NULL) ? NULL : (Expr *) coalesce;
		default:
			return cy_is_subscript((Node *) expr) ? subscript_or_null((SubscriptingRef *) expr)
												  : NULL;
	}
}

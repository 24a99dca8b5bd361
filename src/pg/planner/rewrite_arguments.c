/*
 * rewrite_arguments.c
 *		One spelling for the arguments of Cypher's functions.
 *
 * They take any type, so split(v, ','), split(v, ','::text) and the same in Cypher text would be
 * three expressions, and miss each other's indexes.
 */
#include "postgres.h"

#include "access/transam.h"
#include "catalog/pg_type.h"
#include "nodes/nodeFuncs.h"
#include "utils/lsyscache.h"

#include "functions/function.h"
#include "pg/planner/planner.h"
#include "pg/types/native.h"
#include "syntax/literal.h"

Expr *
cy_without_conversion(Expr *operand)
{
	if (IsA(operand, RelabelType) && cy_has_own_type(operand))
		return cy_without_conversion(((RelabelType *) operand)->arg);
	return cy_converts_native_value(operand) ? linitial(((FuncExpr *) operand)->args) : operand;
}

/* A constant that can't be converted stays: that error is for the row that gets to the call. */
static Expr *
convert_constant(const FuncExpr *call, int index)
{
	Const *constant = list_nth_node(Const, call->args, index);
	MemoryContext context = CurrentMemoryContext;
	const CyFunction *function = NULL;
	Expr *volatile converted = (Expr *) constant;

	if (constant->consttype == cy_catalog().cypher)
		return converted;
	if (constant->consttype == UNKNOWNOID)
		function = cy_function_named(get_func_name(call->funcid), '_');
	else if (constant->consttype >= FirstUnpinnedObjectId || type_is_rowtype(constant->consttype))
		return cy_has_own_type(converted) ? cy_as_cypher(converted) : converted;

	PG_TRY();
	{
		CyNativeType type = cy_native_type(constant->consttype);
		CyValue value = cy_from_native(&type, constant->constvalue, constant->constisnull);

		if (function && !cy_is_null(value) && !(cy_function_parameter(function, index) & K_STRING))
			value = cy_parse_literal(value);
		converted = cy_make_constant(value);
	}
	PG_CATCH();
	{
		cy_catch_bad_value(context);
	}
	PG_END_TRY();
	return converted;
}

Expr *
cy_rewrite_arguments(PlannerInfo *root, const FuncExpr *call)
{
	bool keeps_operands = cy_is_computed_from_groups(root, call);
	FuncExpr *result = makeNode(FuncExpr);

	*result = *call;
	result->inputcollid = InvalidOid;
	result->args = list_copy(call->args);
	for (int i = 0; !call->funcvariadic && i < list_length(call->args); i++)
	{
		Expr *argument = list_nth(call->args, i);

		if (IsA(argument, Const))
			argument = convert_constant(call, i);
		else if (!keeps_operands)
			argument = cy_without_conversion(argument);
		lfirst(list_nth_cell(result->args, i)) = cy_with_visible_type(argument);
	}
	return equal(result, call) ? NULL : (Expr *) result;
}

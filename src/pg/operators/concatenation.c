/*
 * concatenation.c
 *		||, which is Cypher's between two values, and PostgreSQL's beside text.
 *
 * An untyped literal is text too.  It resolves to a type of its own only so that
 * '[1]'::cypher || '[2]', which was surely meant as a list, can be refused.
 */
#include "postgres.h"

#include "catalog/namespace.h"
#include "catalog/pg_collation.h"
#include "catalog/pg_type.h"
#include "nodes/makefuncs.h"
#include "nodes/nodeFuncs.h"
#include "nodes/supportnodes.h"
#include "parser/parse_coerce.h"
#include "utils/builtins.h"

#include "pg/datum.h"
#include "semantics/arithmetic.h"
#include "syntax/literal.h"
#include "syntax/printer.h"
#include "value/errors.h"

CY_SQL_ALIAS(cypher_concatenate,
			 cy_return(fcinfo, cy_concatenate(cy_arg(fcinfo, 0), cy_arg(fcinfo, 1))))

static bool
starts_with_bracket(Datum literal)
{
	const char *start = TextDatumGetCString(literal);

	start += strspn(start, " \t\n\r\f");
	return *start == '[' || *start == '{';
}

static bool
reads_as_container(Datum literal)
{
	MemoryContext context = CurrentMemoryContext;
	volatile bool parses = true;

	if (!starts_with_bracket(literal))
		return false;
	PG_TRY();
	{
		cy_parse_literal(cy_from_text(literal));
	}
	PG_CATCH();
	{
		cy_catch_bad_value(context);
		parses = false;
	}
	PG_END_TRY();
	return parses;
}

static Datum
join_with_literal(FunctionCallInfo fcinfo, int value_index)
{
	CyValue value = cy_arg(fcinfo, value_index);
	Datum parts[] = {PG_GETARG_DATUM(0), PG_GETARG_DATUM(1)};
	StringInfoData printed;

	if (cy_is(value, K_LIST | K_MAP) && reads_as_container(parts[1 - value_index]))
		ereport(ERROR, (errcode(ERRCODE_DATATYPE_MISMATCH),
						errmsg("operator || would join a %s and a literal list or map as text",
							   cy_kind_name(value.kind)),
						value.kind == CY_LIST
							? errhint("To join two lists, cast the literal: '[...]'::cypher. "
									  "To join their text, cast it to text.")
							: errhint("To set a map's entries, use cypher.merge. "
									  "To join their text, cast the literal to text.")));

	initStringInfo(&printed);
	cy_print(&printed, value);
	parts[value_index] = PointerGetDatum(cstring_to_text_with_len(printed.data, printed.len));
	return DirectFunctionCall2(textcat, parts[0], parts[1]);
}

CY_SQL_ALIAS(cypher_append_literal, join_with_literal(fcinfo, 0))
CY_SQL_ALIAS(cypher_prepend_literal, join_with_literal(fcinfo, 1))

static bool
is_literal_operand(const Node *operand)
{
	return TypeCategory(exprType(operand)) == TYPCATEGORY_STRING;
}

static Expr *
as_text(Node *operand)
{
	CoerceViaIO *printed;

	if (is_literal_operand(operand))
		return (Expr *) applyRelabelType(operand, TEXTOID, -1, exprCollation(operand),
										 COERCE_IMPLICIT_CAST, -1, false);
	printed = makeNode(CoerceViaIO);
	printed->arg = (Expr *) operand;
	printed->resulttype = TEXTOID;
	printed->resultcollid = DEFAULT_COLLATION_OID;
	printed->coerceformat = COERCE_EXPLICIT_CAST;
	printed->location = -1;
	return (Expr *) printed;
}

/* Beside a literal that is never refused, this is v::text || 'literal', and finds its index. */
CY_SQL_FUNCTION(cypher_literal_support)
{
	Node *request = (Node *) PG_GETARG_POINTER(0);
	FuncExpr *call;
	Const *literal;
	Expr *plain;

	if (!IsA(request, SupportRequestSimplify))
		PG_RETURN_POINTER(NULL);
	call = ((SupportRequestSimplify *) request)->fcall;
	literal = is_literal_operand(linitial(call->args)) ? linitial(call->args) : lsecond(call->args);
	if (!IsA(literal, Const) || literal->constisnull || reads_as_container(literal->constvalue))
		PG_RETURN_POINTER(NULL);

	plain = make_opclause(
		OpernameGetOprid(list_make2(makeString("pg_catalog"), makeString("||")), TEXTOID, TEXTOID),
		TEXTOID, false, as_text(linitial(call->args)), as_text(lsecond(call->args)),
		call->funccollid, call->inputcollid);
	set_opfuncid((OpExpr *) plain);
	PG_RETURN_POINTER(plain);
}

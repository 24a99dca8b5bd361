/*
 * native_conditions.c
 *		"v = native_column" and "v < native_column" as conditions for that column's own index, and
 *		the keys for them.
 */
#include "postgres.h"

#include "access/stratnum.h"
#include "catalog/pg_am.h"
#include "catalog/pg_type.h"
#include "nodes/makefuncs.h"
#include "nodes/nodeFuncs.h"
#include "optimizer/optimizer.h"
#include "parser/parse_coerce.h"
#include "parser/parse_type.h"
#include "utils/lsyscache.h"
#include "utils/syscache.h"

#include "pg/implied/conditions.h"
#include "pg/index/elements.h"

/* A numeric of up to so many digits is the shortest form of the float that it converts to. */
#define FLOAT_DIGITS 15

/* The types whose values that convert to one Cypher value are all equal to its cast. */
static const struct
{
	Oid type;
	CyKinds kinds;
} native_types[] = {
	{INT8OID, K_NUMBER},	   {INT4OID, K_NUMBER},			 {INT2OID, K_NUMBER},
	{FLOAT8OID, K_NUMBER},	   {FLOAT4OID, K_NUMBER},		 {NUMERICOID, K_NUMBER},
	{TEXTOID, K_STRING},	   {UUIDOID, K_STRING},			 {BOOLOID, K_BOOLEAN},
	{DATEOID, K_DATE},		   {TIMEOID, K_LOCALTIME},		 {TIMESTAMPOID, K_LOCALDATETIME},
	{TIMETZOID, K_TIME},	   {TIMESTAMPTZOID, K_DATETIME}, {BYTEAOID, K_LIST},
	{INTERVALOID, K_DURATION},
};

/* The types whose cast keeps Cypher's order, though it may round. */
typedef struct OrderedType
{
	Oid type;
	const char *least;
	const char *greatest;
} OrderedType;

static const OrderedType ordered_types[] = {
	{INT8OID, "-9223372036854775808", "9223372036854775807"},
	{INT4OID, "-2147483648", "2147483647"},
	{INT2OID, "-32768", "32767"},
	{FLOAT8OID, "-infinity", "infinity"},
	{NUMERICOID, "-infinity", "infinity"},
	{DATEOID, "-infinity", "infinity"},
	{TIMESTAMPOID, "-infinity", "infinity"},
	{TIMESTAMPTZOID, "-infinity", "infinity"},
};

/* How a call site makes its type. */
typedef struct Cast
{
	Oid type;
	CyKinds kinds;
	FmgrInfo function; /* not for text, whose cast would keep the quotes */
} Cast;

static CyKinds
kinds_of(Oid type)
{
	for (Size i = 0; i < lengthof(native_types); i++)
	{
		if (native_types[i].type == type)
			return native_types[i].kinds;
	}
	return 0;
}

static Cast *
cast_to(FmgrInfo *caller, Oid type)
{
	Cast *cast = caller->fn_extra;
	Oid function;

	if (cast != NULL)
		return cast;
	cast = MemoryContextAllocZero(caller->fn_mcxt, sizeof(Cast));
	cast->type = type;
	cast->kinds = kinds_of(type);
	if (type != TEXTOID && cast->kinds != 0 &&
		find_coercion_pathway(type, cy_catalog().cypher, COERCION_EXPLICIT, &function) ==
			COERCION_PATH_FUNC)
		fmgr_info_cxt(function, &cast->function, caller->fn_mcxt);
	else if (type != TEXTOID)
		ereport(ERROR, (errcode(ERRCODE_DATATYPE_MISMATCH),
						errmsg("an index on this type cannot be searched for a cypher value")));
	return caller->fn_extra = cast;
}

/* False if the type has no such value.  A cast may round: the query's own clause sees to that. */
static bool
try_cast(Cast *cast, CyValue value, Datum *result)
{
	MemoryContext context = CurrentMemoryContext;
	volatile bool succeeded = false;

	if (!cy_is(value, cast->kinds))
		return false;
	PG_TRY();
	{
		*result = cast->type == TEXTOID ? cy_to_text(value)
										: FunctionCall1(&cast->function, cy_to_datum(value));
		succeeded = true;
	}
	PG_CATCH();
	{
		cy_catch_bad_value(context);
	}
	PG_END_TRY();
	return succeeded;
}

static Datum
return_cast(FunctionCallInfo fcinfo, Oid type, CyValue value)
{
	Datum result = (Datum) 0;

	fcinfo->isnull = !try_cast(cast_to(fcinfo->flinfo, type), value, &result);
	return result;
}

/* as_native(value, NULL::type) */
CY_SQL_ALIAS(cypher_as_native,
			 return_cast(fcinfo, get_fn_expr_argtype(fcinfo->flinfo, 1), cy_arg(fcinfo, 0)))

/* as_natives(list or array, NULL::type) */
CY_SQL_FUNCTION(cypher_as_natives)
{
	Cast *cast = cast_to(fcinfo->flinfo, get_fn_expr_argtype(fcinfo->flinfo, 1));
	ArrayBuildState *natives = initArrayResult(cast->type, CurrentMemoryContext, false);
	CyElements values;
	CyValue value;
	Datum native;

	if (PG_ARGISNULL(0))
		PG_RETURN_NULL();
	cy_start_elements(&values, fcinfo, 0);
	while (cy_next_element(&values, &value))
	{
		if (try_cast(cast, value, &native))
			accumArrayResult(natives, native, false, cast->type, CurrentMemoryContext);
	}
	return makeArrayResult(natives, CurrentMemoryContext);
}

/* numeric_bound(value, is upper): all that rounds to a float lies between its neighbours. */
CY_SQL_FUNCTION(cypher_numeric_bound)
{
	CyValue value = cy_arg(fcinfo, 0);

	if (cy_is(value, K_NUMBER))
		value = cy_float(nextafter(cy_as_double(value), PG_GETARG_BOOL(1) ? INFINITY : -INFINITY));
	return return_cast(fcinfo, NUMERICOID, value);
}

static Oid
plain_type(const Expr *expr)
{
	Oid type = getBaseType(exprType((const Node *) expr));

	return type == VARCHAROID ? TEXTOID : type;
}

/* Whether the fact is about the target's value, converted. */
static bool
is_about(const CyTarget *target, const CyFact *fact)
{
	Expr *native;

	if (fact->place.steps != NIL || fact->place.subject == NULL ||
		!cy_converts_native_value(fact->place.subject))
		return false;
	native = linitial(((FuncExpr *) fact->place.subject)->args);
	return cy_same_place(cy_place_of(target->reader, native), target->place) &&
		   plain_type(native) == plain_type(target->expr) && kinds_of(plain_type(native)) != 0;
}

/* Whether numerics that differ only far behind the point could be one float. */
static bool
has_long_fractions(const CyTarget *target)
{
	int32 modifier = exprTypmod((Node *) target->expr) - VARHDRSZ;
	int precision = modifier >> 16;
	int scale = modifier & 0xFFFF;

	return plain_type(target->expr) == NUMERICOID &&
		   (modifier < 0 || (precision > FLOAT_DIGITS && scale != 0) || scale > precision);
}

static Expr *
make_native_key(const CyTarget *target, bool is_array, Expr *operand)
{
	CyCatalog catalog = cy_catalog();
	Oid type = plain_type(target->expr);
	Oid function = cy_find_function(catalog.internal, is_array ? "as_natives" : "as_native", 2,
									(Oid[]){is_array ? ANYOID : catalog.cypher, ANYELEMENTOID});

	return (Expr *) eval_const_expressions(
		target->reader->root,
		(Node *) makeFuncExpr(function, is_array ? get_array_type(type) : type,
							  list_make2(operand, makeNullConst(type, -1, InvalidOid)),
							  target->collation, InvalidOid, COERCE_EXPLICIT_CALL));
}

/* NULL if the class lacks the operator. */
static Expr *
make_comparison(const CyTarget *target, int16 strategy, Expr *key)
{
	Oid type = plain_type(target->expr);
	Oid operator_id = get_opfamily_member(target->family, type, type, strategy);
	Expr *column = (Expr *) applyRelabelType((Node *) target->expr, type, -1, target->collation,
											 COERCE_IMPLICIT_CAST, -1, false);
	ScalarArrayOpExpr *any;

	if (!OidIsValid(operator_id))
		return NULL;
	if (exprType((Node *) key) == type)
		return cy_make_comparison(operator_id, column, key, target->collation);
	any = (ScalarArrayOpExpr *) cy_make_any(operator_id, column, key);
	any->inputcollid = target->collation;
	return (Expr *) any;
}

static Expr *
make_numeric_bound(const CyTarget *target, Expr *operand, bool upper)
{
	return cy_make_key(target, "numeric_bound", list_make2(operand, makeBoolConst(upper, false)));
}

static Expr *
make_bound(const CyTarget *target, bool upper, Expr *key)
{
	return make_comparison(target, upper ? BTLessEqualStrategyNumber : BTGreaterEqualStrategyNumber,
						   key);
}

static List *
numeric_range(const CyTarget *target, CyFact *fact)
{
	List *conditions = NIL;

	for (int upper = 0; upper <= 1 && target->method == BTREE_AM_OID && fact->test == CY_EQ;
		 upper++)
	{
		Expr *clause = make_bound(target, upper, make_numeric_bound(target, fact->operand, upper));

		if (clause == NULL)
			return NIL;
		conditions = lappend(conditions, cy_make_condition(target, clause, list_make1(fact)));
		if (upper)
			((CyCondition *) llast(conditions))->selectivity = 1.0;
	}
	return conditions;
}

static List *
equality(const CyTarget *target, CyFact *fact)
{
	Expr *clause = make_comparison(
		target, target->method == HASH_AM_OID ? HTEqualStrategyNumber : BTEqualStrategyNumber,
		make_native_key(target, fact->test == CY_TEST_IN, fact->operand));

	/* The server has statistics of the column, and none of its conversion. */
	return clause ? cy_make_conditions(target, list_make1(clause), fact) : NIL;
}

/* The bound takes in its own value, to allow for rounding, and is the widest if the cast fails. */
static List *
inequality(const CyTarget *target, CyFact *fact, const OrderedType *ordered)
{
	bool upper = fact->test == CY_LT || fact->test == CY_LE;
	Type type = typeidType(ordered->type);
	Datum widest = stringTypeDatum(type, pstrdup(upper ? ordered->greatest : ordered->least), -1);
	CoalesceExpr *key = makeNode(CoalesceExpr);
	Expr *clause;

	key->coalescetype = ordered->type;
	key->location = -1;
	key->args = list_make2(
		ordered->type == NUMERICOID ? make_numeric_bound(target, fact->operand, upper)
									: make_native_key(target, false, fact->operand),
		makeConst(ordered->type, -1, InvalidOid, typeLen(type), widest, false, typeByVal(type)));
	ReleaseSysCache(type);
	clause = make_bound(target, upper,
						(Expr *) eval_const_expressions(target->reader->root, (Node *) key));
	return clause ? cy_make_conditions(target, list_make1(clause), fact) : NIL;
}

static List *
conditions_for(const CyTarget *target, CyFact *fact)
{
	if (fact->test == CY_EQ || fact->test == CY_TEST_IN)
		return has_long_fractions(target) ? numeric_range(target, fact) : equality(target, fact);
	if (!cy_is_inequality(fact->test) || target->method != BTREE_AM_OID)
		return NIL;
	for (Size i = 0; i < lengthof(ordered_types); i++)
	{
		if (ordered_types[i].type == plain_type(target->expr))
			return inequality(target, fact, &ordered_types[i]);
	}
	return NIL;
}

List *
cy_native_conditions(const CyTarget *target, List *facts)
{
	List *conditions = NIL;
	ListCell *cell;

	foreach (cell, facts)
	{
		if (is_about(target, lfirst(cell)))
			conditions = list_concat(conditions, conditions_for(target, lfirst(cell)));
	}
	return conditions;
}

/*
 * sql_facts.c
 *		The facts in a SQL clause, as it stands after simplification.
 */
#include "postgres.h"

#include "access/transam.h"
#include "catalog/pg_type.h"
#include "miscadmin.h"
#include "nodes/nodeFuncs.h"
#include "optimizer/restrictinfo.h"
#include "utils/lsyscache.h"

#include "pg/implied/facts.h"
#include "pg/index/elements.h"
#include "pg/inline/guards.h"
#include "pg/planner/property_path.h"

/* What an operator says of its left operand, and of its right one. */
#define SAYS_NOTHING (-1)
#define HAS_ELEMENT (-2)

typedef struct Meaning
{
	int of_left;
	int of_right;
} Meaning;

static CyFact *read_clause(CyReader *reader, Expr *clause);
static CyFact *read_wrapped(CyReader *reader, Expr *clause);

/* The name of one of our internal functions, or else "". */
static const char *
internal_name(Oid function)
{
	if (function < FirstUnpinnedObjectId || get_func_namespace(function) != cy_catalog().internal)
		return "";
	return get_func_name(function);
}

static Meaning
meaning_of(Oid operator_id)
{
	Oid function = operator_id < FirstUnpinnedObjectId ? InvalidOid : get_opcode(operator_id);
	const char *name = internal_name(function);
	CyOperation operation;

	if (strcmp(name, "order_eq") == 0 || strcmp(name, "alike") == 0)
		return (Meaning){CY_EQ, CY_EQ};
	if (strcmp(name, "ends_with") == 0)
		return (Meaning){CY_TEST_ENDS_WITH, SAYS_NOTHING};
	if (strcmp(name, "contains") == 0)
		return (Meaning){CY_TEST_CONTAINS, SAYS_NOTHING};
	if (strcmp(name, "matches") == 0)
		return (Meaning){CY_TEST_MATCHES, SAYS_NOTHING};
	if (*name == '\0')
		return (Meaning){SAYS_NOTHING, SAYS_NOTHING};

	/* The strict dialect must see every row, to raise its error for one of another kind. */
	operation = cy_operation_of(function);
	if (operation.action <= CY_GE && !operation.dialect->raises_on_incomparable)
		return (Meaning){operation.action, (int) cy_relation_commuted(operation.action)};
	switch (operation.action)
	{
		case CY_ACTION_IN_LIST:
			return (Meaning){CY_TEST_IN, HAS_ELEMENT};
		case CY_ACTION_HAS_ELEMENT:
			return (Meaning){HAS_ELEMENT, CY_TEST_IN};
		case CY_ACTION_HAS_PROPERTIES:
			return (Meaning){CY_TEST_HAS_PROPERTIES, SAYS_NOTHING};
		case CY_ACTION_STARTS_WITH:
			return (Meaning){CY_TEST_STARTS_WITH, SAYS_NOTHING};
		default:
			return (Meaning){SAYS_NOTHING, SAYS_NOTHING};
	}
}

static CyFact *
stated_by(const CyReader *reader, CyFact *fact, Expr *clause)
{
	if (fact != NULL && !reader->is_guarded)
		fact->clause = clause;
	return fact;
}

/* In an arm of a UNION ALL a subscript may still be nested, and then matches no index. */
static bool
can_be_matched(const CyReader *reader, const Node *value)
{
	return reader->is_plain &&
		   !(cy_is_subscript(value) &&
			 cy_is_subscript((Node *) ((const SubscriptingRef *) value)->refexpr));
}

static CyFact *
read_operator(CyReader *reader, OpExpr *call)
{
	Meaning meaning = meaning_of(call->opno);
	bool row_is_left;
	CyPlace place;
	Expr *operand;
	CyFact *fact;
	int test;

	if (meaning.of_left == SAYS_NOTHING)
		return NULL;
	row_is_left = cy_reads_row(reader, linitial(call->args));
	test = row_is_left ? meaning.of_left : meaning.of_right;
	if (test == SAYS_NOTHING || (!row_is_left && !cy_reads_row(reader, lsecond(call->args))) ||
		(operand = cy_operand_of(reader, list_nth(call->args, row_is_left))) == NULL)
		return NULL;

	place = cy_place_of(reader, cy_as_cypher(list_nth(call->args, !row_is_left)));
	if (test == CY_NE)
		return cy_make_fact(reader, CY_TEST_EXISTS, place, NULL);
	if (test == HAS_ELEMENT)
		fact = cy_make_fact(reader, CY_EQ, cy_some_element(reader, place), operand);
	else
		fact = cy_make_fact(reader, test, place, operand);
	fact->is_plain = can_be_matched(reader, list_nth(call->args, !row_is_left));
	return stated_by(reader, fact, (Expr *) call);
}

/* The elements of a constant array or an ARRAY[], as far as they are few; or else NIL. */
static List *
few_elements(Expr *array)
{
	List *constants = NIL;
	CyElements elements;
	CyValue element;

	if (IsA(array, ArrayExpr) && !((ArrayExpr *) array)->multidims)
		return list_length(((ArrayExpr *) array)->elements) <= CY_MOST_UNROLLED
				   ? ((ArrayExpr *) array)->elements
				   : NIL;
	if (!IsA(array, Const) || ((Const *) array)->constisnull ||
		!cy_start_elements_of(&elements, ((Const *) array)->constvalue,
							  ((Const *) array)->consttype) ||
		elements.count > CY_MOST_UNROLLED)
		return NIL;
	while (cy_next_element(&elements, &element))
		constants = lappend(constants, cy_make_constant(element));
	return constants;
}

/* No search takes an array of prefixes or bounds, so each element gives a fact of its own. */
static CyFact *
read_each_element(const CyReader *reader, const ScalarArrayOpExpr *call, int test)
{
	CyPlace place = cy_place_of(reader, cy_as_cypher(linitial(call->args)));
	List *facts = NIL;
	ListCell *cell;

	foreach (cell, few_elements(lsecond(call->args)))
	{
		Expr *operand = cy_operand_of(reader, cy_as_cypher(lfirst(cell)));

		facts = lappend(facts, operand ? cy_make_fact(reader, test, place, operand) : NULL);
	}
	return call->useOr ? cy_any_fact(reader, facts) : cy_all_facts(reader, facts);
}

static CyFact *
read_array_operator(CyReader *reader, ScalarArrayOpExpr *call)
{
	int test = meaning_of(call->opno).of_left;
	CyPlace place;
	Expr *values;
	CyFact *fact;

	if (test == SAYS_NOTHING || test == CY_NE || !cy_reads_row(reader, linitial(call->args)))
		return NULL;
	if (test != HAS_ELEMENT && !(test == CY_EQ && call->useOr))
		return read_each_element(reader, call, test);
	if ((values = cy_operand_of(reader, lsecond(call->args))) == NULL)
		return NULL;

	place = cy_place_of(reader, cy_as_cypher(linitial(call->args)));
	if (test == HAS_ELEMENT)
		place = cy_some_element(reader, place);
	fact = cy_make_fact(reader, call->useOr ? CY_TEST_IN : CY_TEST_ALL, place, values);
	fact->is_plain = can_be_matched(reader, linitial(call->args)) && call->useOr &&
					 call->opno == cy_order_operator(test == HAS_ELEMENT ? "?" : "#=#");
	return stated_by(reader, fact, (Expr *) call);
}

static bool
is_text_call(const Expr *node, const char *name)
{
	Oid function = IsA(node, FuncExpr) ? ((const FuncExpr *) node)->funcid : InvalidOid;
	Oid schema = function < FirstUnpinnedObjectId ? InvalidOid : get_func_namespace(function);

	return OidIsValid(schema) && list_length(((const FuncExpr *) node)->args) == 3 &&
		   (schema == cy_catalog().functions || schema == cy_catalog().internal) &&
		   strcmp(get_func_name(function), name) == 0;
}

static CyFact *
read_property_exists(const CyReader *reader, const FuncExpr *call)
{
	Expr *owner = linitial(call->args);
	Expr *key = cy_operand_of(reader, lsecond(call->args));

	if (key == NULL || !cy_has_own_type(key) || !cy_has_own_type(owner) ||
		!cy_reads_row(reader, owner))
		return NULL;
	return cy_make_fact(reader, CY_TEST_EXISTS, cy_place_below(cy_place_of(reader, owner), key),
						NULL);
}

/* A value cast to boolean.  cypher.eval of a predicate is the predicate, converted. */
static CyFact *
read_flag(CyReader *reader, FuncExpr *cast, bool answer)
{
	Expr *value = linitial(cast->args);
	Expr *native = cy_without_conversion(value);
	CyFact *fact;

	if (is_text_call(value, "eval"))
		return cy_read_text(reader, ((FuncExpr *) value)->args, answer);
	if (answer && exprType((Node *) native) == BOOLOID &&
		(fact = read_wrapped(reader, native)) != NULL)
		return fact;
	if (!cy_reads_row(reader, value))
		return NULL;
	return stated_by(reader,
					 cy_make_fact(reader, CY_EQ, cy_place_of(reader, value),
								  cy_make_constant(cy_boolean(answer))),
					 answer ? (Expr *) cast : NULL);
}

static CyFact *
read_call(CyReader *reader, Expr *clause, bool answer)
{
	FuncExpr *call = (FuncExpr *) clause;

	if (!IsA(clause, FuncExpr) || call->funcid < FirstUnpinnedObjectId)
		return NULL;
	if (is_text_call(clause, "test"))
		return cy_read_text(reader, call->args, answer);
	if (strcmp(internal_name(call->funcid), "to_bool") == 0)
		return read_flag(reader, call, answer);
	if (answer && call->funcid == cy_find_function(cy_catalog().functions, "property_exists", 2,
												   (Oid[]){ANYOID, ANYOID}))
		return read_property_exists(reader, call);
	return NULL;
}

/* As the second half of a rewrite, "test OR (operator AND NULL)", is inside a guard. */
static bool
is_never_true(Expr *clause)
{
	const Const *last = is_andclause(clause) ? llast(((BoolExpr *) clause)->args) : NULL;

	return last != NULL && IsA(last, Const) && last->constisnull;
}

static CyFact *
read_logic(CyReader *reader, BoolExpr *logic)
{
	List *parts = NIL;
	ListCell *cell;

	if (logic->boolop == NOT_EXPR)
		return read_call(reader, linitial(logic->args), false);
	foreach (cell, logic->args)
	{
		if (!is_never_true(lfirst(cell)))
			parts = lappend(parts, read_clause(reader, lfirst(cell)));
	}
	if (logic->boolop == AND_EXPR)
		return cy_all_facts(reader, parts);
	return stated_by(reader, cy_any_fact(reader, parts), (Expr *) logic);
}

/* The server matches nothing inside such a wrapper, and there the order of the tests counts. */
static CyFact *
read_wrapped(CyReader *reader, Expr *clause)
{
	CyReader outside = *reader;
	CyFact *fact;

	reader->is_guarded = true;
	reader->is_plain = false;
	fact = read_clause(reader, clause);
	reader->is_guarded = outside.is_guarded;
	reader->is_plain = outside.is_plain;
	return fact;
}

static CyFact *
read_known_form(CyReader *reader, Expr *clause)
{
	BooleanTest *truth = (BooleanTest *) clause;
	NullTest *nullness = (NullTest *) clause;
	Expr *guarded = cy_guarded_predicate(clause);

	if (guarded != NULL)
		return read_wrapped(reader, guarded);
	switch (nodeTag(clause))
	{
		case T_OpExpr:
			return read_operator(reader, (OpExpr *) clause);
		case T_ScalarArrayOpExpr:
			return read_array_operator(reader, (ScalarArrayOpExpr *) clause);
		case T_FuncExpr:
			return read_call(reader, clause, true);
		case T_BoolExpr:
			return read_logic(reader, (BoolExpr *) clause);
		case T_BooleanTest:
			if (truth->booltesttype == IS_TRUE)
				return read_wrapped(reader, truth->arg);
			return truth->booltesttype == IS_FALSE ? read_call(reader, truth->arg, false) : NULL;
		case T_NullTest:
			if (nullness->nulltesttype != IS_NOT_NULL || !cy_has_own_type(nullness->arg) ||
				!cy_reads_row(reader, nullness->arg))
				return NULL;
			return stated_by(
				reader,
				cy_make_fact(reader, CY_TEST_EXISTS, cy_place_of(reader, nullness->arg), NULL),
				clause);
		default:
			return NULL;
	}
}

static CyFact *
read_clause(CyReader *reader, Expr *clause)
{
	CyFact *fact;

	check_stack_depth();
	CHECK_FOR_INTERRUPTS();
	if ((fact = stated_by(reader, cy_read_spatial_test(reader, clause), clause)) == NULL)
		fact = read_known_form(reader, clause);
	if (fact != NULL || reader->is_guarded)
		return fact;
	return stated_by(reader, cy_make_fact(reader, CY_TEST_CLAUSE, (CyPlace){0}, NULL), clause);
}

/* Whether the value is the clause's answer, as cypher.eval of the clause's text simplifies to. */
static bool
is_answer_to(const Expr *value, const Expr *clause)
{
	if (cy_converts_native_value(value))
		return equal(linitial(((const FuncExpr *) value)->args), clause) ||
			   (IsA(clause, FuncExpr) &&
				strcmp(internal_name(((const FuncExpr *) clause)->funcid), "to_bool") == 0 &&
				equal(linitial(((const FuncExpr *) clause)->args), value));
	return is_text_call(value, "eval") && is_text_call(clause, "test") &&
		   equal(((const FuncExpr *) value)->args, ((const FuncExpr *) clause)->args);
}

/* That the clause's answer is true, if an index holds that answer. */
static CyFact *
read_indexed_answer(const CyReader *reader, const Expr *clause)
{
	ListCell *index;
	ListCell *key;

	foreach (index, reader->table->indexlist)
	{
		foreach (key, ((IndexOptInfo *) lfirst(index))->indexprs)
		{
			if (is_answer_to(lfirst(key), clause))
				return cy_make_fact(reader, CY_EQ, cy_place_of(reader, lfirst(key)),
									cy_make_constant(cy_boolean(true)));
		}
	}
	return NULL;
}

CyFact *
cy_read_restriction(CyReader *reader, RestrictInfo *restriction)
{
	bool may_be_plain = reader->is_plain;
	CyFact *answer;
	CyFact *fact;

	reader->is_plain &= restriction_is_securely_promotable(restriction, reader->table);
	reader->security_level = restriction->security_level;
	fact = read_clause(reader, restriction->clause);
	if (fact->clause == restriction->clause)
		fact->restriction = restriction;
	reader->is_plain = may_be_plain;
	answer = read_indexed_answer(reader, restriction->clause);
	return answer ? cy_all_facts(reader, list_make2(fact, answer)) : fact;
}

/*
 * text_facts.c
 *		The facts in Cypher text that stays with the evaluator, as any() and all() do.
 */
#include "postgres.h"

#include "miscadmin.h"
#include "optimizer/optimizer.h"

#include "functions/function.h"
#include "pg/implied/text_values.h"
#include "value/builder.h"

/* Loops in loops multiply, so reading stops after this many tests. */
#define MOST_TESTS 2000

static CyFact *read_predicate(CyText *text, const CyExpr *expr, bool answer);

static CyFact *
make_test(CyText *text, CyMeaning subject, int test, CyMeaning operand)
{
	if (subject.is != CY_IS_PLACE)
		return NULL;
	if (test == CY_NE || test == CY_TEST_EXISTS)
		return cy_make_fact(text->reader, CY_TEST_EXISTS, subject.place, NULL);
	if (operand.is == CY_IS_SOME_VALUE && test == CY_EQ)
		return cy_make_fact(text->reader, CY_TEST_IN, subject.place, operand.operand);
	return operand.is == CY_IS_OPERAND
			   ? cy_make_fact(text->reader, test, subject.place, operand.operand)
			   : NULL;
}

static CyFact *
make_equality(CyText *text, CyMeaning subject, CyValue value)
{
	return make_test(text, subject, CY_EQ,
					 (CyMeaning){CY_IS_OPERAND, .operand = cy_make_constant(value)});
}

static bool
is_call_of(const CyExpr *expr, const char *name)
{
	return expr->type == CY_EXPR_CALL && strcmp(expr->function->name, name) == 0;
}

static CyFact *
make_region_test(CyText *text, CyMeaning point, CyMeaning first, CyMeaning second)
{
	if (point.is != CY_IS_PLACE || first.is != CY_IS_OPERAND || second.is != CY_IS_OPERAND)
		return NULL;
	return cy_make_region_fact(text->reader, point.place, first.operand, second.operand);
}

static CyFact *
read_box_test(CyText *text, const CyExpr *call)
{
	return make_region_test(text, cy_meaning_of(text, cy_operand(call, 0)),
							cy_meaning_of(text, cy_operand(call, 1)),
							cy_meaning_of(text, cy_operand(call, 2)));
}

/* What follows if the expression is at most the radius. */
static CyFact *
read_nearness(CyText *text, const CyExpr *distance, CyMeaning radius)
{
	CyMeaning from;
	CyMeaning to;

	if (!is_call_of(distance, "point.distance"))
		return NULL;
	from = cy_meaning_of(text, cy_operand(distance, 0));
	to = cy_meaning_of(text, cy_operand(distance, 1));
	return from.is == CY_IS_PLACE ? make_region_test(text, from, to, radius)
								  : make_region_test(text, to, from, radius);
}

static CyFact *
read_comparison(CyText *text, const CyExpr *chain, bool answer)
{
	List *facts = NIL;
	CyMeaning left;

	/* The strict dialect must see every row, to raise its error for one of another kind. */
	if (text->program->dialect->raises_on_incomparable ||
		(!answer && (list_length(chain->args) > 2 || linitial_int(chain->operators) != CY_NE)))
		return NULL;

	left = cy_meaning_of(text, cy_operand(chain, 0));
	for (int i = 1; i < list_length(chain->args) && text->tests++ < MOST_TESTS; i++)
	{
		CyRelation relation = answer ? list_nth_int(chain->operators, i - 1) : CY_EQ;
		CyMeaning right = cy_meaning_of(text, cy_operand(chain, i));

		facts = lappend(facts, left.is == CY_IS_PLACE
								   ? make_test(text, left, relation, right)
								   : make_test(text, right, cy_relation_commuted(relation), left));
		if (relation == CY_LT || relation == CY_LE)
			facts = lappend(facts, read_nearness(text, cy_operand(chain, i - 1), right));
		else if (relation == CY_GT || relation == CY_GE)
			facts = lappend(facts, read_nearness(text, cy_operand(chain, i), left));
		left = right;
	}
	return cy_all_facts(text->reader, facts);
}

static CyMeaning
some_element(CyText *text, CyMeaning list)
{
	return (CyMeaning){CY_IS_PLACE, cy_some_element(text->reader, list.place)};
}

static CyFact *
read_binary(CyText *text, const CyExpr *expr, CyTest test)
{
	CyMeaning left = cy_meaning_of(text, cy_operand(expr, 0));
	CyMeaning right = cy_meaning_of(text, cy_operand(expr, 1));

	if (test == CY_TEST_IN && right.is == CY_IS_PLACE)
		return make_test(text, some_element(text, right), CY_EQ, left);
	return make_test(text, left, test, right);
}

static CyFact *
read_body(CyText *text, const CyExpr *loop, CyMeaning variable)
{
	CyFact *fact;

	Assert(loop->slot == list_length(text->loops));
	text->loops = lappend(text->loops, &variable);
	fact = read_predicate(text, cy_operand(loop, 1), true);
	text->loops = list_delete_last(text->loops);
	return fact;
}

/* The body's facts for the first values of a constant or of [a, b], and how many there are. */
static List *
unroll(CyText *text, const CyExpr *loop, CyMeaning list, uint32 *count)
{
	const CyExpr *written = cy_operand(loop, 0);
	List *facts = NIL;
	CyValue constant;

	*count = 0;
	if (cy_constant_value(list.operand, &constant) && constant.kind == CY_LIST)
	{
		CyItems values = cy_items(constant);

		*count = values.count;
		for (uint32 i = 0; i < Min(*count, CY_MOST_UNROLLED); i++)
			facts = lappend(
				facts, read_body(text, loop,
								 (CyMeaning){CY_IS_OPERAND,
											 .operand = cy_make_constant(cy_element(&values, i))}));
	}
	else if (written->type == CY_EXPR_LIST)
	{
		*count = list_length(written->args);
		for (uint32 i = 0; i < Min(*count, CY_MOST_UNROLLED); i++)
			facts = lappend(
				facts, read_body(text, loop, cy_meaning_of(text, cy_operand(written, (int) i))));
	}
	return facts;
}

static CyFact *
read_any(CyText *text, const CyExpr *loop, CyMeaning list)
{
	CyFact *fact;
	List *facts;
	uint32 count;

	if (list.is == CY_IS_PLACE)
		return read_body(text, loop, some_element(text, list));
	if ((fact = read_body(text, loop, (CyMeaning){CY_IS_SOME_VALUE, .operand = list.operand})) !=
		NULL)
		return fact;
	facts = unroll(text, loop, list, &count);
	return count <= CY_MOST_UNROLLED ? cy_any_fact(text->reader, facts) : NULL;
}

/* It is true of an empty list, whatever the body. */
static CyFact *
read_all(CyText *text, const CyExpr *loop, CyMeaning list)
{
	const CyExpr *body = cy_operand(loop, 1);
	CyFact *fact;
	List *facts;
	uint32 count;

	if (list.is == CY_IS_PLACE)
		return cy_any_fact(text->reader, list_make2(make_equality(text, list, cy_empty_list()),
													read_any(text, loop, list)));
	if ((facts = unroll(text, loop, list, &count)) != NIL)
		return cy_all_facts(text->reader, facts);

	if (body->type != CY_EXPR_IN || cy_operand(body, 0)->type != CY_EXPR_VARIABLE ||
		cy_operand(body, 0)->slot != loop->slot ||
		(fact = read_body(text, loop, (CyMeaning){CY_IS_SOME_VALUE, .operand = list.operand})) ==
			NULL)
		return NULL;
	fact->test = CY_TEST_ALL;
	return fact;
}

static CyFact *
read_quantifier(CyText *text, const CyExpr *loop, bool answer)
{
	CyMeaning list = cy_meaning_of(text, cy_operand(loop, 0));

	if ((list.is != CY_IS_PLACE && list.is != CY_IS_OPERAND) || answer == (loop->option == CY_NONE))
		return NULL;
	return loop->option == CY_ALL ? read_all(text, loop, list) : read_any(text, loop, list);
}

static CyFact *
read_logic(CyText *text, const CyExpr *expr, bool answer)
{
	List *facts = NIL;

	for (int i = 0; i < list_length(expr->args); i++)
		facts = lappend(facts, read_predicate(text, cy_operand(expr, i), answer));
	return (expr->type == CY_EXPR_AND) == answer ? cy_all_facts(text->reader, facts)
												 : cy_any_fact(text->reader, facts);
}

/*
 * n:A is 'A' IN labels(n) for a node.  A relationship passes the test by its type, but labels()
 * refuses one, so no row of an index on that holds any.
 */
static CyFact *
read_label_test(CyText *text, const CyExpr *test)
{
	CyMeaning node = cy_meaning_of(text, cy_operand(test, 0));
	CyMeaning labels = {CY_IS_PLACE};
	Expr *call;

	if (cy_is_null(test->value) || node.is != CY_IS_PLACE ||
		(call = cy_place_expr(node.place, list_length(node.place.steps))) == NULL ||
		(call = cy_try_function(cy_catalog().functions, "labels", list_make1(call))) == NULL)
		return NULL;
	call = (Expr *) eval_const_expressions(text->reader->root, (Node *) call);
	labels.place = cy_place_of(text->reader, call);
	return make_equality(text, some_element(text, labels), test->value);
}

/* The tests that say something only if they are true. */
static CyFact *
read_true_test(CyText *text, const CyExpr *expr)
{
	switch (expr->type)
	{
		case CY_EXPR_IN:
			return read_binary(text, expr, CY_TEST_IN);
		case CY_EXPR_STARTS_WITH:
			return read_binary(text, expr, CY_TEST_STARTS_WITH);
		case CY_EXPR_ENDS_WITH:
			return read_binary(text, expr, CY_TEST_ENDS_WITH);
		case CY_EXPR_CONTAINS:
			return read_binary(text, expr, CY_TEST_CONTAINS);
		case CY_EXPR_MATCHES:
			return read_binary(text, expr, CY_TEST_MATCHES);
		case CY_EXPR_CALL:
			return is_call_of(expr, "point.withinBBox") ? read_box_test(text, expr) : NULL;
		case CY_EXPR_LET:
			return read_body(text, expr, cy_meaning_of(text, cy_operand(expr, 0)));
		case CY_EXPR_HAS_LABEL:
			return read_label_test(text, expr);
		case CY_EXPR_EXISTS:
			return make_test(text, cy_meaning_of_property(text, expr), CY_TEST_EXISTS,
							 (CyMeaning){CY_IS_UNKNOWN});
		default:
			return NULL;
	}
}

static CyFact *
read_predicate(CyText *text, const CyExpr *expr, bool answer)
{
	check_stack_depth();
	CHECK_FOR_INTERRUPTS();
	if (expr->is_constant || text->tests++ >= MOST_TESTS)
		return NULL;

	switch (expr->type)
	{
		case CY_EXPR_NOT:
			return read_predicate(text, cy_operand(expr, 0), !answer);
		case CY_EXPR_AND:
		case CY_EXPR_OR:
			return read_logic(text, expr, answer);
		case CY_EXPR_COMPARISON:
			return read_comparison(text, expr, answer);
		case CY_EXPR_QUANTIFIER:
			return read_quantifier(text, expr, answer);
		case CY_EXPR_IS_NULL:
			return answer ? NULL
						  : make_test(text, cy_meaning_of(text, cy_operand(expr, 0)),
									  CY_TEST_EXISTS, (CyMeaning){CY_IS_UNKNOWN});
		case CY_EXPR_PARAMETER:
		case CY_EXPR_VARIABLE:
		case CY_EXPR_SUBSCRIPT:
			return make_equality(text, cy_meaning_of(text, expr), cy_boolean(answer));
		default:
			return answer ? read_true_test(text, expr) : NULL;
	}
}

CyFact *
cy_read_text(CyReader *reader, List *args, bool answer)
{
	CyText text;

	return cy_start_text(&text, reader, args) ? read_predicate(&text, text.program->root, answer)
											  : NULL;
}

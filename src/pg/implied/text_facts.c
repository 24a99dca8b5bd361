/*
 * text_facts.c
 *		The facts in Cypher text that stays with the evaluator, as any() and all() do.
 *
 * Any part of the text may be guarded by an earlier one.  So an operand that must be computed is
 * null where it fails: its test would not have been true there either.
 */
#include "postgres.h"

#include "catalog/pg_type.h"
#include "miscadmin.h"
#include "nodes/makefuncs.h"
#include "optimizer/optimizer.h"
#include "utils/builtins.h"

#include "functions/function.h"
#include "pg/implied/facts.h"
#include "pg/planner/constant_text.h"
#include "pg/planner/property_path.h"
#include "value/builder.h"

/* A loop over a list that is known is read once for each of up to so many values. */
#define MOST_UNROLLED 16

/* Loops in loops multiply, so reading stops after this many tests. */
#define MOST_TESTS 2000

/* What an expression stands for. */
typedef struct Term
{
	enum
	{
		UNKNOWN,
		PLACE,
		OPERAND,
		SOME_VALUE_OF /* the operand, which is a list */
	} is;
	CyPlace place;
	Expr *operand;
} Term;

typedef struct Text
{
	CyReader *reader;
	List *args; /* of the call */
	CyProgram *program;
	Term *parameters; /* by slot */
	List *loops;	  /* the Term of each enclosing loop's variable, by slot */
	int tests;
} Text;

static CyFact *read_predicate(Text *text, const CyExpr *expr, bool answer);

static Oid
eval_function(void)
{
	CyCatalog catalog = cy_catalog();

	return cy_find_function(catalog.functions, "eval", 3,
							(Oid[]){TEXTOID, catalog.cypher, TEXTOID});
}

static Expr *
source_of(const CyExpr *expr)
{
	return cy_make_text(cy_to_text(cy_string(expr->start, expr->end - expr->start)));
}

static Expr *
make_eval_or_null(const Text *text, const CyExpr *expr, List *map_args)
{
	CyCatalog catalog = cy_catalog();
	Expr *variables = map_args == NIL
						  ? cy_make_constant(cy_empty_map())
						  : cy_make_variadic_function(catalog.functions, "map", map_args);

	return cy_make_or_null(eval_function(), catalog.cypher,
						   list_make3(source_of(expr), variables, lthird(text->args)));
}

/* NULL for a variable that is bound inside the expression at hand. */
static const Term *
named_term(const Text *text, const CyExpr *name)
{
	if (name->type == CY_EXPR_PARAMETER)
		return &text->parameters[name->slot];
	return name->slot < list_length(text->loops) ? list_nth(text->loops, name->slot) : NULL;
}

/* Gathers the names that an expression needs and their values; false if one is no operand. */
static bool
gather_variables(const Text *text, const CyExpr *expr, List **map_args)
{
	const Term *term;
	Expr *name;

	check_stack_depth();
	for (int i = 0; i < list_length(expr->args); i++)
	{
		if (!gather_variables(text, cy_operand(expr, i), map_args))
			return false;
	}
	if ((expr->type != CY_EXPR_PARAMETER && expr->type != CY_EXPR_VARIABLE) ||
		(term = named_term(text, expr)) == NULL)
		return true;
	if (term->is != OPERAND)
		return false;

	/* One name can be both $x and a loop's x. */
	name = cy_make_constant(expr->value);
	for (int i = 0; i < list_length(*map_args); i += 2)
	{
		if (equal(list_nth(*map_args, i), name))
			return list_nth(*map_args, i + 1) == term->operand;
	}
	*map_args = lappend(lappend(*map_args, name), term->operand);
	return list_length(*map_args) <= FUNC_MAX_ARGS;
}

static Term
computed_operand(const Text *text, const CyExpr *expr)
{
	List *map_args = NIL;
	bool is_known = !expr->reads_clock;
	Expr *call;

	if (expr->start == expr->end || !gather_variables(text, expr, &map_args))
		return (Term){UNKNOWN};
	for (int i = 0; i < list_length(map_args); i++)
		is_known &= IsA(list_nth(map_args, i), Const);
	call = make_eval_or_null(text, expr, map_args);
	return (Term){OPERAND, .operand = is_known
										  ? evaluate_expr(call, cy_catalog().cypher, -1, InvalidOid)
										  : call};
}

static bool
reads_loop_variable(const Text *text, const CyExpr *expr)
{
	bool reads = expr->type == CY_EXPR_VARIABLE && named_term(text, expr) != NULL;

	check_stack_depth();
	for (int i = 0; !reads && i < list_length(expr->args); i++)
		reads = reads_loop_variable(text, cy_operand(expr, i));
	return reads;
}

/* A value such as labels(n), in the form that an index on it has. */
static Term
computed_place(const Text *text, const CyExpr *expr)
{
	Expr *value;

	if (expr->start == expr->end || reads_loop_variable(text, expr))
		return (Term){UNKNOWN};
	value =
		(Expr *) makeFuncExpr(eval_function(), cy_catalog().cypher,
							  list_make3(source_of(expr), lsecond(text->args), lthird(text->args)),
							  InvalidOid, InvalidOid, COERCE_EXPLICIT_CALL);
	value = (Expr *) eval_const_expressions(text->reader->root, (Node *) value);
	if (!cy_reads_row(text->reader, value))
		return (Term){UNKNOWN};
	return (Term){PLACE, cy_place_of(text->reader, value)};
}

static Term read_term(const Text *text, const CyExpr *expr);

/* Of the subject and the key that the expression has. */
static Term
read_property(const Text *text, const CyExpr *expr)
{
	const CyExpr *subject = cy_operand(expr, 0);
	List *map_args = NIL;
	Term owner;
	Term key;

	if (gather_variables(text, subject, &map_args) ||
		(owner = read_term(text, subject)).is != PLACE ||
		(key = read_term(text, cy_operand(expr, 1))).is != OPERAND)
		return (Term){UNKNOWN};
	return (Term){PLACE, cy_place_below(owner.place, key.operand)};
}

static Term
read_term(const Text *text, const CyExpr *expr)
{
	Term term;

	check_stack_depth();
	if (expr->type == CY_EXPR_PARAMETER || expr->type == CY_EXPR_VARIABLE)
		return *named_term(text, expr);
	if (expr->type == CY_EXPR_LITERAL)
		return (Term){OPERAND, .operand = cy_make_constant(expr->value)};
	if (expr->type == CY_EXPR_SUBSCRIPT && (term = read_property(text, expr)).is == PLACE)
		return term;
	term = computed_operand(text, expr);
	return term.is == OPERAND ? term : computed_place(text, expr);
}

static CyFact *
make_test(Text *text, Term subject, int test, Term operand)
{
	if (subject.is != PLACE)
		return NULL;
	if (test == CY_NE || test == CY_TEST_EXISTS)
		return cy_make_fact(text->reader, CY_TEST_EXISTS, subject.place, NULL);
	if (operand.is == SOME_VALUE_OF && test == CY_EQ)
		return cy_make_fact(text->reader, CY_TEST_IN, subject.place, operand.operand);
	return operand.is == OPERAND ? cy_make_fact(text->reader, test, subject.place, operand.operand)
								 : NULL;
}

static CyFact *
make_equality(Text *text, Term subject, CyValue value)
{
	return make_test(text, subject, CY_EQ, (Term){OPERAND, .operand = cy_make_constant(value)});
}

static bool
is_call_of(const CyExpr *expr, const char *name)
{
	return expr->type == CY_EXPR_CALL && strcmp(expr->function->name, name) == 0;
}

static CyFact *
make_region_test(Text *text, Term point, Term first, Term second)
{
	if (point.is != PLACE || first.is != OPERAND || second.is != OPERAND)
		return NULL;
	return cy_make_region_fact(text->reader, point.place, first.operand, second.operand);
}

static CyFact *
read_box_test(Text *text, const CyExpr *call)
{
	return make_region_test(text, read_term(text, cy_operand(call, 0)),
							read_term(text, cy_operand(call, 1)),
							read_term(text, cy_operand(call, 2)));
}

/* What follows if the expression is at most the radius. */
static CyFact *
read_nearness(Text *text, const CyExpr *distance, Term radius)
{
	Term from;
	Term to;

	if (!is_call_of(distance, "point.distance"))
		return NULL;
	from = read_term(text, cy_operand(distance, 0));
	to = read_term(text, cy_operand(distance, 1));
	return from.is == PLACE ? make_region_test(text, from, to, radius)
							: make_region_test(text, to, from, radius);
}

static CyFact *
read_comparison(Text *text, const CyExpr *chain, bool answer)
{
	List *facts = NIL;
	Term left;

	/* The strict dialect must see every row, to raise its error for one of another kind. */
	if (text->program->dialect->raises_on_incomparable ||
		(!answer && (list_length(chain->args) > 2 || linitial_int(chain->operators) != CY_NE)))
		return NULL;

	left = read_term(text, cy_operand(chain, 0));
	for (int i = 1; i < list_length(chain->args) && text->tests++ < MOST_TESTS; i++)
	{
		CyRelation relation = answer ? list_nth_int(chain->operators, i - 1) : CY_EQ;
		Term right = read_term(text, cy_operand(chain, i));

		facts = lappend(facts, left.is == PLACE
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

static Term
some_element(Text *text, Term list)
{
	return (Term){PLACE, cy_some_element(text->reader, list.place)};
}

static CyFact *
read_binary(Text *text, const CyExpr *expr, CyTest test)
{
	Term left = read_term(text, cy_operand(expr, 0));
	Term right = read_term(text, cy_operand(expr, 1));

	if (test == CY_TEST_IN && right.is == PLACE)
		return make_test(text, some_element(text, right), CY_EQ, left);
	return make_test(text, left, test, right);
}

static CyFact *
read_body(Text *text, const CyExpr *loop, Term variable)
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
unroll(Text *text, const CyExpr *loop, Term list, uint32 *count)
{
	const CyExpr *written = cy_operand(loop, 0);
	List *facts = NIL;
	CyValue constant;

	*count = 0;
	if (cy_constant_value(list.operand, &constant) && constant.kind == CY_LIST)
	{
		CyItems values = cy_items(constant);

		*count = values.count;
		for (uint32 i = 0; i < Min(*count, MOST_UNROLLED); i++)
			facts = lappend(
				facts,
				read_body(text, loop,
						  (Term){OPERAND, .operand = cy_make_constant(cy_element(&values, i))}));
	}
	else if (written->type == CY_EXPR_LIST)
	{
		*count = list_length(written->args);
		for (uint32 i = 0; i < Min(*count, MOST_UNROLLED); i++)
			facts = lappend(facts,
							read_body(text, loop, read_term(text, cy_operand(written, (int) i))));
	}
	return facts;
}

static CyFact *
read_any(Text *text, const CyExpr *loop, Term list)
{
	CyFact *fact;
	List *facts;
	uint32 count;

	if (list.is == PLACE)
		return read_body(text, loop, some_element(text, list));
	if ((fact = read_body(text, loop, (Term){SOME_VALUE_OF, .operand = list.operand})) != NULL)
		return fact;
	facts = unroll(text, loop, list, &count);
	return count <= MOST_UNROLLED ? cy_any_fact(text->reader, facts) : NULL;
}

/* It is true of an empty list, whatever the body. */
static CyFact *
read_all(Text *text, const CyExpr *loop, Term list)
{
	const CyExpr *body = cy_operand(loop, 1);
	CyFact *fact;
	List *facts;
	uint32 count;

	if (list.is == PLACE)
		return cy_any_fact(text->reader, list_make2(make_equality(text, list, cy_empty_list()),
													read_any(text, loop, list)));
	if ((facts = unroll(text, loop, list, &count)) != NIL)
		return cy_all_facts(text->reader, facts);

	if (body->type != CY_EXPR_IN || cy_operand(body, 0)->type != CY_EXPR_VARIABLE ||
		cy_operand(body, 0)->slot != loop->slot ||
		(fact = read_body(text, loop, (Term){SOME_VALUE_OF, .operand = list.operand})) == NULL)
		return NULL;
	fact->test = CY_TEST_ALL;
	return fact;
}

static CyFact *
read_quantifier(Text *text, const CyExpr *loop, bool answer)
{
	Term list = read_term(text, cy_operand(loop, 0));

	if ((list.is != PLACE && list.is != OPERAND) || answer == (loop->option == CY_NONE))
		return NULL;
	return loop->option == CY_ALL ? read_all(text, loop, list) : read_any(text, loop, list);
}

static CyFact *
read_logic(Text *text, const CyExpr *expr, bool answer)
{
	List *facts = NIL;

	for (int i = 0; i < list_length(expr->args); i++)
		facts = lappend(facts, read_predicate(text, cy_operand(expr, i), answer));
	return (expr->type == CY_EXPR_AND) == answer ? cy_all_facts(text->reader, facts)
												 : cy_any_fact(text->reader, facts);
}

/* The tests that say something only if they are true. */
static CyFact *
read_true_test(Text *text, const CyExpr *expr)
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
		case CY_EXPR_EXISTS:
			return make_test(text, read_property(text, expr), CY_TEST_EXISTS, (Term){UNKNOWN});
		default:
			return NULL;
	}
}

static CyFact *
read_predicate(Text *text, const CyExpr *expr, bool answer)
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
						  : make_test(text, read_term(text, cy_operand(expr, 0)), CY_TEST_EXISTS,
									  (Term){UNKNOWN});
		case CY_EXPR_PARAMETER:
		case CY_EXPR_VARIABLE:
		case CY_EXPR_SUBSCRIPT:
			return make_equality(text, read_term(text, expr), cy_boolean(answer));
		default:
			return answer ? read_true_test(text, expr) : NULL;
	}
}

static Term
term_of_variable(const CyReader *reader, Expr *value)
{
	Expr *operand;

	if (value == NULL)
		return (Term){UNKNOWN};
	if (cy_reads_row(reader, value))
		return (Term){PLACE, cy_place_of(reader, value)};
	operand = cy_operand_of(reader, value);
	return (Term){operand ? OPERAND : UNKNOWN, .operand = operand};
}

CyFact *
cy_read_text(CyReader *reader, List *args, bool answer)
{
	Expr *variables = lsecond(args);
	Text text = {.reader = reader, .args = args};
	List *map_args;
	ListCell *cell;

	if (!cy_reads_row(reader, variables) || (text.program = cy_try_compile(args)) == NULL)
		return NULL;

	map_args = cy_map_arguments(variables);
	text.parameters = palloc(list_length(text.program->parameters) * sizeof(Term));
	foreach (cell, text.program->parameters)
	{
		CyValue name = ((CyExpr *) lfirst(cell))->value;

		text.parameters[foreach_current_index(cell)] = term_of_variable(
			reader, map_args != NIL ? cy_map_argument(map_args, name)
									: cy_make_subscript(variables, cy_make_constant(name)));
	}
	return read_predicate(&text, text.program->root, answer);
}

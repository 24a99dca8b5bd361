/*
 * evaluate.c
 *		Runs a program, by walking its tree.
 */
#include "postgres.h"

#include "miscadmin.h"
#include "utils/memutils.h"

#include "functions/function.h"
#include "eval/accumulator.h"
#include "eval/program.h"
#include "semantics/access.h"
#include "semantics/arithmetic.h"
#include "semantics/logic.h"
#include "semantics/membership.h"
#include "semantics/strings.h"
#include "value/characters.h"
#include "value/graph.h"
#include "value/utf8.h"

#define MOST_CACHED_SIZE ((Size) 64 * 1024 * 1024)
#define MOST_RUN_MEMORY ((Size) 1024 * 1024 * 1024)
#define MEMORY_CHECK_INTERVAL ((Size) 16 * 1024 * 1024)

static CyValue evaluate_branch(CyProgram *program, CyExpr *expr);

static pg_attribute_always_inline bool
is_leaf(const CyExpr *expr)
{
	return expr->type == CY_EXPR_LITERAL || expr->type == CY_EXPR_PARAMETER ||
		   (expr->type == CY_EXPR_VARIABLE && !expr->reads_accumulator);
}

static pg_attribute_always_inline const CyValue *
leaf_value(const CyProgram *program, const CyExpr *leaf)
{
	if (leaf->type == CY_EXPR_LITERAL)
		return &leaf->value;
	if (leaf->type == CY_EXPR_PARAMETER)
		return &program->parameter_values[leaf->slot];
	return &program->scopes[CY_SLOT_LEVEL(leaf->slot)].value;
}

/* Half of a tree's nodes are leaves, and these cost no call. */
static pg_attribute_always_inline CyValue
evaluate(CyProgram *program, CyExpr *expr)
{
	return is_leaf(expr) ? *leaf_value(program, expr) : evaluate_branch(program, expr);
}

/* The same by address, which spares taking a value apart into registers and joining it again. */
static pg_attribute_always_inline const CyValue *
locate_operand(CyProgram *program, const CyExpr *expr, int index, CyValue *room)
{
	CyExpr *argument = cy_operand(expr, index);

	if (is_leaf(argument))
		return leaf_value(program, argument);
	*room = evaluate_branch(program, argument);
	return room;
}

static pg_attribute_always_inline CyValue
operand(CyProgram *program, const CyExpr *expr, int index)
{
	return evaluate(program, cy_operand(expr, index));
}

static pg_noinline CyValue
evaluate_list(CyProgram *program, const CyExpr *expr)
{
	CyListBuilder list;

	cy_list_start(&list);
	for (int i = 0; i < list_length(expr->args); i++)
		cy_list_append(&list, operand(program, expr, i));
	return cy_list_finish(&list);
}

/* A map, or a projection. */
static pg_noinline CyValue
evaluate_map(CyProgram *program, const CyExpr *expr)
{
	int first_key = expr->type == CY_EXPR_PROJECTION;
	CyMapBuilder map;

	cy_map_start(&map);
	if (expr->type == CY_EXPR_PROJECTION)
	{
		CyValue subject = operand(program, expr, 0);

		if (cy_is_null(subject))
			return subject;
		if (expr->option)
			cy_map_put_all(&map, cy_properties(cy_expect(subject, K_KEYED, "the subject of .*")));
	}
	for (int i = first_key; i < list_length(expr->args); i += 2)
		cy_map_put(&map, cy_operand(expr, i)->value, operand(program, expr, i + 1));
	return cy_map_finish(&map);
}

static pg_noinline CyValue
evaluate_slice(CyProgram *program, const CyExpr *expr)
{
	CyValue list = operand(program, expr, 0);
	CyValue from = operand(program, expr, 1);

	return cy_slice(list, from, operand(program, expr, 2));
}

static pg_noinline CyValue
evaluate_logic(CyProgram *program, const CyExpr *expr)
{
	CyTruth result = cy_truth(expr->type == CY_EXPR_AND);

	for (int i = 0; i < list_length(expr->args); i++)
	{
		CyValue next = operand(program, expr, i);

		if (expr->type == CY_EXPR_XOR)
			result = cy_xor(result, cy_to_truth(next, "an operand of XOR"));
		else if (expr->type == CY_EXPR_AND)
			result = cy_and(result, cy_to_truth(next, "an operand of AND"));
		else
			result = cy_or(result, cy_to_truth(next, "an operand of OR"));

		if (expr->type != CY_EXPR_XOR && result == cy_truth(expr->type == CY_EXPR_OR))
			break;
	}
	return cy_from_truth(result);
}

static pg_noinline CyTruth
relate(const CyValue *a, CyRelation relation, const CyValue *b, const CyDialect *dialect)
{
	return cy_relate(*a, relation, *b, dialect);
}

static pg_noinline CyValue
evaluate_comparison(CyProgram *program, const CyExpr *chain)
{
	CyValue rooms[2];
	const CyValue *left = locate_operand(program, chain, 0, &rooms[0]);
	CyTruth result = CY_TRUE;

	for (int i = 1; result != CY_FALSE && i < chain->args->length; i++)
	{
		const CyValue *right = locate_operand(program, chain, i, &rooms[i & 1]);
		CyRelation relation = list_nth_int(chain->operators, i - 1);

		if (left->kind != CY_INTEGER || right->kind != CY_INTEGER)
			result = cy_and(result, relate(left, relation, right, program->dialect));
		else if (!cy_order_satisfies(CY_COMPARE(left->integer, right->integer), relation))
			return cy_boolean(false);
		left = right;
	}
	return cy_from_truth(result);
}

static CyTruth
evaluate_in(CyProgram *program, CyExpr *expr, CyValue x, CyValue list)
{
	const CyMemberSet *members = cy_operand_members(program, expr, 1, list);

	return members ? cy_in_set(x, members, program->dialect) : cy_in(x, list, program->dialect);
}

static pg_noinline CyValue
evaluate_unary(CyProgram *program, const CyExpr *expr)
{
	CyValue a = operand(program, expr, 0);

	switch (expr->type)
	{
		case CY_EXPR_MINUS:
			return cy_negate(a);
		case CY_EXPR_PLUS:
			return cy_expect(a, K_NUMBER | K_NULL, "the operand of unary +");
		case CY_EXPR_NOT:
			return cy_from_truth(cy_not(cy_to_truth(a, "the operand of NOT")));
		case CY_EXPR_IS_NULL:
			return cy_boolean(cy_is_null(a));
		default:
			return cy_boolean(cy_is_typed(a, expr->tested_type));
	}
}

/*
 * Reads an entry of a map with offsets of this width, if its key is where the node last found it.
 * That place is the option of a subscript, as of a parameter.
 */
static pg_attribute_always_inline bool
read_in_last_place(const CyExpr *expr, CyValue map, int width_log, const CyValue *key,
				   CyValue *value)
{
	CyItems entries = cy_items((CyValue){
		.body = map.body, .kind = CY_MAP, .format = (map.format & CY_NESTED) | width_log});
	CyValue stored;

	if ((uint32) expr->option >= entries.count)
		return false;
	stored = cy_entry_key(&entries, expr->option);
	if (stored.size != key->size)
		return false;
	for (uint32 i = 0; i < stored.size; i++)
	{
		if (stored.body[i] != key->body[i])
			return false;
	}
	*value = cy_element(&entries, expr->option);
	return true;
}

/* False too for a huge map or a long key, which the general search compares faster. */
static pg_attribute_always_inline bool
read_again(const CyExpr *expr, CyValue map, const CyValue *key, CyValue *value)
{
	if ((map.format & CY_WIDTH_MASK) == 0)
		return read_in_last_place(expr, map, 0, key, value);
	return (map.format & CY_WIDTH_MASK) == 1 && key->size <= NAMEDATALEN &&
		   read_in_last_place(expr, map, 1, key, value);
}

static pg_noinline CyValue
evaluate_any_subscript(CyProgram *program, CyExpr *expr)
{
	CyValue value = operand(program, expr, 0);
	CyValue key = operand(program, expr, 1);
	CyItems entries;
	int index;

	if (value.kind != CY_MAP || key.kind != CY_STRING)
		return cy_subscript(value, key);
	entries = cy_items(value);
	index = cy_map_find_again(&entries, key, &expr->option);
	return index < 0 ? cy_null() : cy_entry_value(&entries, index);
}

/* The commonest case, n.key, makes no call but in its tail. */
static pg_noinline CyValue
evaluate_subscript(CyProgram *program, CyExpr *expr)
{
	const CyValue *map;
	const CyValue *key;
	CyValue value;

	if (!is_leaf(cy_operand(expr, 0)) || !is_leaf(cy_operand(expr, 1)))
		return evaluate_any_subscript(program, expr);
	map = leaf_value(program, cy_operand(expr, 0));
	key = leaf_value(program, cy_operand(expr, 1));
	if (map->kind == CY_MAP && key->kind == CY_STRING && read_again(expr, *map, key, &value))
		return value;
	return evaluate_any_subscript(program, expr);
}

static pg_noinline CyValue
evaluate_binary(CyProgram *program, CyExpr *expr)
{
	CyValue a = operand(program, expr, 0);
	CyValue b = operand(program, expr, 1);

	switch (expr->type)
	{
		case CY_EXPR_EXISTS:
			return cy_is_null(a) ? a : cy_boolean(!cy_is_null(cy_subscript(a, b)));
		case CY_EXPR_IN:
			return cy_from_truth(evaluate_in(program, expr, a, b));
		case CY_EXPR_STARTS_WITH:
			return cy_from_truth(cy_starts_with(a, b));
		case CY_EXPR_ENDS_WITH:
			return cy_from_truth(cy_ends_with(a, b));
		case CY_EXPR_CONTAINS:
			return cy_from_truth(cy_contains(a, b));
		default:
			return cy_from_truth(cy_matches(a, b));
	}
}

static pg_noinline CyValue
evaluate_call(CyProgram *program, CyExpr *expr)
{
	int count = list_length(expr->args);
	CyValue few[CY_MAX_PARAMETERS];
	CyValue *args = count <= CY_MAX_PARAMETERS ? few : palloc(count * sizeof(CyValue));
	CyCall call = {expr->function, args, count, program->dialect, program->may_read_clock};

	for (int i = 0; i < count; i++)
		args[i] = operand(program, expr, i);
	if (count > 0 && args[0].size >= CY_AIDED_STRING_SIZE)
		call.aid = cy_operand_aid(program, expr, 0, args[0]);
	return cy_function_call(&call);
}

static pg_noinline CyValue
evaluate_coalesce(CyProgram *program, const CyExpr *expr)
{
	CyValue value = cy_null();

	for (int i = 0; cy_is_null(value) && i < list_length(expr->args); i++)
		value = operand(program, expr, i);
	return value;
}

CyExpr *
cy_chosen_result(CyProgram *program, const CyExpr *choice)
{
	int otherwise = list_length(choice->args) - 1;

	for (int i = 0; i < otherwise; i += 2)
	{
		if (cy_to_truth(operand(program, choice, i), "a condition of CASE") == CY_TRUE)
			return cy_operand(choice, i + 1);
	}
	return cy_operand(choice, otherwise);
}

static pg_noinline CyValue
evaluate_let(CyProgram *program, const CyExpr *expr)
{
	cy_bind(program, expr, operand(program, expr, 0));
	return operand(program, expr, 1);
}

/* The cases are not inlined, or each node would pay for the stack frame of the largest. */
CyValue
cy_evaluate_afresh(CyProgram *program, CyExpr *expr)
{
	switch (expr->type)
	{
		case CY_EXPR_VARIABLE:
			return cy_accumulator_value(program->scopes[CY_SLOT_LEVEL(expr->slot)].accumulator);
		case CY_EXPR_LIST:
			return evaluate_list(program, expr);
		case CY_EXPR_MAP:
		case CY_EXPR_PROJECTION:
			return evaluate_map(program, expr);
		case CY_EXPR_SLICE:
			return evaluate_slice(program, expr);
		case CY_EXPR_SUBSCRIPT:
			return evaluate_subscript(program, expr);
		case CY_EXPR_MINUS:
		case CY_EXPR_PLUS:
		case CY_EXPR_NOT:
		case CY_EXPR_IS_NULL:
		case CY_EXPR_IS_TYPED:
			return evaluate_unary(program, expr);
		case CY_EXPR_AND:
		case CY_EXPR_OR:
		case CY_EXPR_XOR:
			return evaluate_logic(program, expr);
		case CY_EXPR_ARITHMETIC:
			return cy_evaluate_arithmetic(program, expr);
		case CY_EXPR_COMPARISON:
			return evaluate_comparison(program, expr);
		case CY_EXPR_HAS_LABEL:
		case CY_EXPR_HAS_DYNAMIC_LABELS:
			return cy_evaluate_label_test(program, expr);
		case CY_EXPR_INTERPOLATION:
			return cy_evaluate_interpolation(program, expr);
		case CY_EXPR_CALL:
			return evaluate_call(program, expr);
		case CY_EXPR_COALESCE:
			return evaluate_coalesce(program, expr);
		case CY_EXPR_CASE:
			return cy_evaluate(program, cy_chosen_result(program, expr));
		case CY_EXPR_LET:
			return evaluate_let(program, expr);
		case CY_EXPR_COMPREHENSION:
			return cy_evaluate_comprehension(program, expr);
		case CY_EXPR_QUANTIFIER:
			return cy_evaluate_quantifier(program, expr);
		case CY_EXPR_REDUCE:
			return cy_evaluate_reduce(program, expr);
		default:
			return evaluate_binary(program, expr);
	}
}

/* A constant becomes a literal when it is first needed, so one that is never reached can't fail. */
static CyValue
evaluate_constant(CyProgram *program, CyExpr *expr)
{
	CyValue value = cy_evaluate_afresh(program, expr);
	MemoryContext caller;

	/* One that is too large to keep for good is kept for each run. */
	if (program->cached_size + value.size > MOST_CACHED_SIZE)
	{
		expr->is_worth_caching = false;
		expr->is_invariant = true;
		expr->level = CY_RUN_LEVEL;
		return value;
	}
	caller = MemoryContextSwitchTo(program->context);
	expr->value = cy_copy(value);
	expr->type = CY_EXPR_LITERAL;
	program->cached_size += value.size;
	MemoryContextSwitchTo(caller);
	return expr->value;
}

static pg_noinline CyValue
evaluate_by_shortcut(CyProgram *program, CyExpr *expr)
{
	CyValue result;

	if (expr->is_worth_caching)
		return evaluate_constant(program, expr);
	if (expr->reads_accumulator && cy_peek_at_accumulator(program, expr, &result))
		return result;
	if (expr->is_invariant && expr->type != CY_EXPR_VARIABLE)
		return cy_evaluate_invariant(program, expr);
	return cy_evaluate_afresh(program, expr);
}

/* Loops free each step's values, but a wide expression keeps those of all its parts. */
static pg_noinline void
check_memory(CyProgram *program)
{
	Size allocated = MemoryContextMemAllocated(program->scopes[CY_RUN_LEVEL].context, true);

	program->unchecked_size = 0;
	program->memory_baseline = Min(program->memory_baseline, allocated);
	program->is_short_of_memory = allocated - program->memory_baseline > MOST_RUN_MEMORY / 4;
	if (allocated - program->memory_baseline > MOST_RUN_MEMORY)
		ereport(ERROR, (errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED),
						errmsg("Cypher expression needs too much memory"),
						errdetail("Its intermediate values can take at most %zu MB.",
								  MOST_RUN_MEMORY >> 20)));
}

static inline bool
has_shortcut(const CyExpr *expr)
{
	return expr->is_worth_caching || expr->is_invariant || expr->reads_accumulator;
}

static pg_noinline CyValue
evaluate_with_checks(CyProgram *program, CyExpr *expr)
{
	CyValue result;

	check_stack_depth();
	CHECK_FOR_INTERRUPTS();
	if (unlikely(has_shortcut(expr)))
		result = evaluate_by_shortcut(program, expr);
	else
		result = cy_evaluate_afresh(program, expr);
	program->unchecked_size += result.size;
	if (unlikely(program->unchecked_size > MEMORY_CHECK_INTERVAL))
		check_memory(program);
	return result;
}

static CyValue
evaluate_branch(CyProgram *program, CyExpr *expr)
{
	if (expr->unchecked_depth == 0 ||
		unlikely(has_shortcut(expr) || INTERRUPTS_PENDING_CONDITION()))
		return evaluate_with_checks(program, expr);
	if (expr->type == CY_EXPR_SUBSCRIPT)
		return evaluate_subscript(program, expr);
	if (expr->type == CY_EXPR_COMPARISON)
		return evaluate_comparison(program, expr);
	return cy_evaluate_afresh(program, expr);
}

CyValue
cy_evaluate(CyProgram *program, CyExpr *expr)
{
	return evaluate(program, expr);
}

void
cy_error_unknown_variable(const CyProgram *program, const CyExpr *name)
{
	ereport(ERROR, (errcode(ERRCODE_UNDEFINED_COLUMN),
					errmsg("unknown Cypher variable \"%s\" at position %d",
						   cy_string_for_message(name->value),
						   cy_lexer_position(&program->lexer, name->start)),
					errhint("Pass it in the map of variables."),
					cy_errposition(&program->lexer, name->start)));
}

CyValue
cy_run_prepared(CyProgram *program)
{
	cy_enter_scope(program, CY_RUN_LEVEL);
	program->memory_baseline = SIZE_MAX;
	program->is_short_of_memory = false;
	program->unchecked_size = 0;
	return evaluate(program, program->root);
}

static pg_noinline CyValue
run_after_search(CyProgram *program, CyValue variables)
{
	CyItems entries = cy_items(cy_expect(variables, K_MAP, "the variables of an expression"));

	for (int slot = 0; slot < list_length(program->parameters); slot++)
	{
		CyExpr *name = list_nth(program->parameters, slot);
		int index = cy_map_find_again(&entries, name->value, &name->option);

		if (index < 0)
			cy_error_unknown_variable(program, name);
		program->parameter_values[slot] = cy_entry_value(&entries, index);
	}
	return cy_run_prepared(program);
}

CyValue
cy_run(CyProgram *program, CyValue variables)
{
	int count = list_length(program->parameters);

	if (unlikely(variables.kind != CY_MAP))
		return run_after_search(program, variables);
	for (int slot = 0; slot < count; slot++)
	{
		const CyExpr *name = list_nth(program->parameters, slot);

		if (!read_again(name, variables, &name->value, &program->parameter_values[slot]))
			return run_after_search(program, variables);
	}
	return cy_run_prepared(program);
}

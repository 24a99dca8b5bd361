/*
 * compile.c
 *		Resolves an expression's names, and finds what each part depends on.
 */
#include "postgres.h"

#include "miscadmin.h"
#include "port/pg_bitutils.h"

#include "functions/function.h"
#include "eval/program.h"
#include "value/builder.h"
#include "value/errors.h"
#include "value/utf8.h"

/* The scopes that an expression depends on, a bit for each level.  The last stands for the rest. */
typedef uint64 Levels;

#define LAST_LEVEL 63
#define LEVEL_BIT(level) ((Levels) 1 << Min(level, LAST_LEVEL))

/* The stack is checked once in so many nested nodes at least. */
#define MOST_UNCHECKED_DEPTH 4

typedef struct Resolver
{
	CyProgram *program;
	List *binders; /* the enclosing nodes that bind a name, by slot; NULL for one out of sight */
	int most_binders;
	List *parameter_uses;
} Resolver;

static Levels resolve(Resolver *resolver, CyExpr *expr);

static Levels
resolve_name(Resolver *resolver, CyExpr *name)
{
	CyValue fixed_names = resolver->program->fixed_names;

	for (int slot = list_length(resolver->binders) - 1; name->type == CY_EXPR_VARIABLE && slot >= 0;
		 slot--)
	{
		CyExpr *binder = list_nth(resolver->binders, slot);

		if (binder && cy_same_body(binder->value, name->value))
		{
			/* A reduce counts the uses of its accumulator. */
			name->reads_accumulator = binder->type == CY_EXPR_REDUCE;
			binder->option += name->reads_accumulator;
			name->slot = slot;
			return LEVEL_BIT(CY_SLOT_LEVEL(slot));
		}
	}
	name->type = CY_EXPR_PARAMETER;
	resolver->parameter_uses = lappend(resolver->parameter_uses, name);
	if (!cy_is_null(fixed_names) && !cy_is_null(cy_map_get(fixed_names, name->value)))
		return 0;
	return LEVEL_BIT(CY_RUN_LEVEL);
}

/* The kinds that an expression can have, as far as its outermost node tells. */
static CyKinds
evident_kinds(const CyExpr *expr)
{
	switch (expr->type)
	{
		case CY_EXPR_LITERAL:
			return CY_KIND_BIT(expr->value.kind);
		case CY_EXPR_LIST:
		case CY_EXPR_COMPREHENSION:
			return K_LIST;
		case CY_EXPR_MAP:
			return K_MAP;
		default:
			return K_ANY;
	}
}

/* As in Cypher, "false AND 1" is an error, though it never gets to the 1. */
static void
check_logic(const CyExpr *expr)
{
	for (int i = 0; i < list_length(expr->args); i++)
	{
		CyKinds kinds = evident_kinds(cy_operand(expr, i));

		if ((kinds & (K_BOOLEAN | K_NULL)) == 0)
			cy_error_kind(expr->type == CY_EXPR_AND ? "an operand of AND" : "an operand of OR",
						  K_BOOLEAN, kinds);
	}
}

pg_noreturn static void
refuse_unknown_function(const CyLexer *lexer, const CyExpr *call)
{
	const char *name = call->value.body;
	const char *nearest = cy_nearest_function_name(name);
	bool is_apoc = pg_strncasecmp(name, "apoc.", strlen("apoc.")) == 0;

	ereport(ERROR,
			(errcode(ERRCODE_UNDEFINED_FUNCTION),
			 errmsg(is_apoc ? "unknown or unsupported APOC function \"%s\" at position %d"
							: "unknown Cypher function \"%s\" at position %d",
					name, cy_lexer_position(lexer, call->start)),
			 is_apoc ? errdetail("cypher_ops has only some of APOC's functions on values, and none "
								 "of its procedures. \\df cypher.apoc_* lists them in psql.")
					 : 0,
			 nearest ? errhint("Perhaps you meant \"%s\".", nearest) : 0,
			 cy_errposition(lexer, call->start)));
}

static void
resolve_call(const CyLexer *lexer, CyExpr *call)
{
	const char *name = call->value.body;
	const CyFunction *function = cy_function_named(name, '.');
	int count = list_length(call->args);

	if (!function)
		refuse_unknown_function(lexer, call);
	if (count < function->required ||
		(count > 0 && cy_function_parameter(function, count - 1) == 0))
		cy_syntax_error(lexer, call->start,
						psprintf("%s has too %s arguments.", function->name,
								 count < function->required ? "few" : "many"),
						NULL);
	if ((function->flags & CY_VOLATILE) || ((function->flags & CY_VOLATILE_IF_BARE) && count == 0))
		ereport(
			ERROR,
			(errcode(ERRCODE_INVALID_PARAMETER_VALUE),
			 errmsg("%s() is not supported in a Cypher expression", function->name),
			 errdetail("An expression must give one answer throughout a statement."),
			 errhint("Call it in SQL, in the schema cypher, and pass its result as a variable."),
			 cy_errposition(lexer, call->start)));

	for (int i = 0; i < count; i++)
		cy_function_check_argument(function, i, evident_kinds(cy_operand(call, i)));
	call->function = function;
	call->reads_clock = (function->flags & (CY_READS_CLOCK | CY_MAY_READ_CLOCK)) != 0;
}

/* Resolves the list of a reduce, where the accumulator is not in scope yet. */
static Levels
resolve_without_accumulator(Resolver *resolver, CyExpr *list)
{
	CyExpr *reduce = llast(resolver->binders);
	Levels dependence;

	llast(resolver->binders) = NULL;
	dependence = resolve(resolver, list);
	llast(resolver->binders) = reduce;
	return dependence;
}

static Levels
resolve_arguments(Resolver *resolver, CyExpr *expr)
{
	int outer_binders = list_length(resolver->binders);
	Levels dependence = 0;

	for (int i = 0; i < list_length(expr->args); i++)
	{
		CyExpr *argument = cy_operand(expr, i);

		dependence |= i == 0 && expr->type == CY_EXPR_REDUCE_STEP
						  ? resolve_without_accumulator(resolver, argument)
						  : resolve(resolver, argument);
		expr->reads_clock |= argument->reads_clock;
		expr->reads_accumulator |=
			argument->type == CY_EXPR_VARIABLE && argument->reads_accumulator;
		if (i == 0 && expr->type >= CY_EXPR_LET)
		{
			expr->slot = outer_binders;
			resolver->binders = lappend(resolver->binders, expr);
			resolver->most_binders = Max(resolver->most_binders, outer_binders + 1);
		}
	}
	resolver->binders = list_truncate(resolver->binders, outer_binders);
	if (CY_SLOT_LEVEL(outer_binders) > LAST_LEVEL)
		return dependence;
	return dependence & (LEVEL_BIT(CY_SLOT_LEVEL(outer_binders)) - 1);
}

/* An operand is remembered if it changes less often than it is reached. */
static void
mark_remembered_arguments(CyExpr *expr)
{
	for (int i = 0; i < list_length(expr->args); i++)
	{
		CyExpr *argument = cy_operand(expr, i);
		bool is_repeated = i > 0 && expr->type >= CY_EXPR_COMPREHENSION;

		if (argument->level < (is_repeated ? CY_SLOT_LEVEL(expr->slot) : expr->level))
		{
			argument->is_worth_caching = argument->is_constant;
			argument->is_invariant = !argument->is_constant;
		}
	}
}

/* A node that makes no new value needs no check of memory, and seldom one of the stack. */
static int
unchecked_depth(const CyExpr *expr)
{
	int below = 0;

	switch (expr->type)
	{
		case CY_EXPR_SUBSCRIPT:
		case CY_EXPR_NOT:
		case CY_EXPR_AND:
		case CY_EXPR_OR:
		case CY_EXPR_COMPARISON:
		case CY_EXPR_STARTS_WITH:
		case CY_EXPR_ENDS_WITH:
		case CY_EXPR_IS_NULL:
			for (int i = 0; i < list_length(expr->args); i++)
				below = Max(below, cy_operand(expr, i)->unchecked_depth);
			return below < MOST_UNCHECKED_DEPTH ? below + 1 : 0;
		default:
			return 0;
	}
}

static Levels
resolve(Resolver *resolver, CyExpr *expr)
{
	bool is_name = expr->type == CY_EXPR_VARIABLE || expr->type == CY_EXPR_PARAMETER;
	Levels dependence;

	check_stack_depth();
	CHECK_FOR_INTERRUPTS();
	if (expr->type == CY_EXPR_CALL)
		resolve_call(&resolver->program->lexer, expr);
	if (expr->type == CY_EXPR_AND || expr->type == CY_EXPR_OR)
		check_logic(expr);

	dependence = is_name ? resolve_name(resolver, expr) : resolve_arguments(resolver, expr);
	expr->is_constant = dependence == 0;
	expr->level = pg_leftmost_one_pos64(dependence | LEVEL_BIT(CY_CONSTANT_LEVEL));
	if (expr->level == LAST_LEVEL)
		expr->level = CY_SLOT_LEVEL(list_length(resolver->binders) - 1);
	expr->unchecked_depth = (uint8) unchecked_depth(expr);
	mark_remembered_arguments(expr);
	if (expr->type == CY_EXPR_REDUCE)
		cy_plan_reduce(expr);
	return dependence;
}

/* Gives all the uses of one name one slot. */
static List *
assign_parameter_slots(List *uses)
{
	List *first_uses = NIL;
	CyMapBuilder builder;
	CyItems names;
	CyExpr **first_use_of;
	ListCell *cell;

	cy_map_start(&builder);
	foreach (cell, uses)
		cy_map_put(&builder, ((CyExpr *) lfirst(cell))->value, cy_null());
	names = cy_items(cy_map_finish(&builder));
	first_use_of = palloc0(names.count * sizeof(CyExpr *));

	foreach (cell, uses)
	{
		CyExpr *use = lfirst(cell);
		CyExpr **first = &first_use_of[cy_map_find(&names, use->value)];

		if (*first == NULL)
		{
			*first = use;
			use->slot = list_length(first_uses);
			first_uses = lappend(first_uses, use);
		}
		use->slot = (*first)->slot;
	}
	return first_uses;
}

static CyProgram *
compile(CyValue source, const CyDialect *dialect, CyValue fixed_names)
{
	CyProgram *program = palloc(sizeof(CyProgram));
	Resolver resolver = {.program = program};

	*program = (CyProgram){.context = CurrentMemoryContext,
						   .dialect = dialect,
						   .may_read_clock = true,
						   .fixed_names = fixed_names};
	cy_lexer_start(&program->lexer, source, true);
	program->root = cy_parse_expression(&program->lexer);
	resolve(&resolver, program->root);
	program->root->is_worth_caching = program->root->is_constant;

	program->parameters = assign_parameter_slots(resolver.parameter_uses);
	program->parameter_values = palloc(list_length(program->parameters) * sizeof(CyValue));
	program->scopes = palloc0(CY_SLOT_LEVEL(resolver.most_binders) * sizeof(CyScope));
	cy_enter_scope(program, CY_CONSTANT_LEVEL);
	cy_enter_scope(program, CY_RUN_LEVEL);
	return program;
}

CyProgram *
cy_compile(CyValue source, const CyDialect *dialect)
{
	return compile(source, dialect, cy_null());
}

CyProgram *
cy_specialize(const CyProgram *program, CyValue fixed_names)
{
	const CyLexer *lexer = &program->lexer;
	CyProgram *special = compile(cy_source_text(lexer->source, lexer->end - lexer->source),
								 program->dialect, fixed_names);

	special->may_read_clock = program->may_read_clock;
	return special;
}

/*
 * steady_args.c
 *		Arguments that have the value of the last call, and so are converted and indexed once.
 *
 * The expression shows that some always do.  Any other large one, such as a column of a join's
 * outer row, is compared with a copy of the last.  That takes linear time, but at the speed of
 *memcmp.
 */
#include "postgres.h"

#include "nodes/primnodes.h"
#include "utils/lsyscache.h"

#include "pg/fixed.h"
#include "pg/types/native.h"
#include "pg/wide.h"

/* A smaller value is as quick to convert and scan. */
#define SMALLEST_COMPARED_SIZE 256

/* While an argument keeps changing, only one in so many of its values is copied. */
#define CHANGES_PER_COPY 16

/* A value counts as steady once it has come this many times more. */
#define REPEATS_BEFORE_STEADY 2

/* Other nodes, such as that of "= ANY", pass other values than those of their operands. */
static Node *
argument_expression(FunctionCallInfo fcinfo, int index)
{
	Node *call = fcinfo->flinfo->fn_expr;
	List *args = NIL;

	if (call != NULL && IsA(call, FuncExpr))
		args = ((FuncExpr *) call)->args;
	else if (call != NULL && IsA(call, OpExpr))
		args = ((OpExpr *) call)->args;
	return list_length(args) == PG_NARGS() ? list_nth(args, index) : NULL;
}

void
cy_examine_argument(FunctionCallInfo fcinfo, int index)
{
	CyArgument *argument = &cy_signature(fcinfo)->arguments[index];
	Node *expr = argument_expression(fcinfo, index);
	MemoryContext site = fcinfo->flinfo->fn_mcxt;

	if (!argument->is_seen)
	{
		argument->is_seen = true;
		return;
	}
	argument->is_varlena = get_typlen(argument->type.type) == -1;
	argument->is_in_query = cy_is_in_query(site);
	argument->aid.parent = site;
	if (expr != NULL && cy_is_fixed(expr, site))
	{
		CyValue value =
			cy_from_native(&argument->type, PG_GETARG_DATUM(index), PG_ARGISNULL(index));
		MemoryContext caller = MemoryContextSwitchTo(site);

		argument->value = cy_copy(value);
		argument->version = 1;
		argument->aid.scans = CY_SCANS_BEFORE_INDEXING;
		argument->is_fixed = true;
		MemoryContextSwitchTo(caller);
	}
	argument->is_examined = true;
}

static void
note_change(CyArgument *argument, const struct varlena *datum, MemoryContext site)
{
	if (argument->last_datum != NULL)
	{
		argument->last_datum = NULL;
		cy_aid_clear(&argument->aid);
		MemoryContextReset(argument->context);
	}
	argument->repeats = 0;
	if (argument->changes++ % CHANGES_PER_COPY != 0)
		return;
	if (argument->context == NULL)
		argument->context = AllocSetContextCreate(site, "cypher argument", ALLOCSET_SMALL_SIZES);
	argument->last_datum = memcpy(MemoryContextAlloc(argument->context, VARSIZE_ANY(datum)), datum,
								  VARSIZE_ANY(datum));
}

static bool
is_repeated(CyArgument *argument, struct varlena *datum, MemoryContext site)
{
	/* Only a query's snapshot keeps a TOAST id from being used again. */
	if (VARATT_IS_EXTERNAL(datum) && !(VARATT_IS_EXTERNAL_ONDISK(datum) && argument->is_in_query))
	{
		if (argument->last_datum == NULL && argument->changes % CHANGES_PER_COPY != 0)
		{
			argument->changes++;
			return false;
		}
		datum = pg_detoast_datum_packed(datum);
	}
	if (argument->last_datum == NULL || VARSIZE_ANY(datum) != VARSIZE_ANY(argument->last_datum) ||
		memcmp(datum, argument->last_datum, VARSIZE_ANY(datum)) != 0)
	{
		note_change(argument, datum, site);
		return false;
	}

	argument->changes = 0;
	if (argument->repeats + 1 == REPEATS_BEFORE_STEADY)
	{
		MemoryContext caller = MemoryContextSwitchTo(argument->context);

		argument->value =
			cy_from_native(&argument->type, PointerGetDatum(argument->last_datum), false);
		argument->version++;
		MemoryContextSwitchTo(caller);
	}
	argument->repeats = Min(argument->repeats + 1, REPEATS_BEFORE_STEADY);
	return argument->repeats == REPEATS_BEFORE_STEADY;
}

bool
cy_is_repeated_argument(FunctionCallInfo fcinfo, int index)
{
	struct varlena *datum = (struct varlena *) PG_GETARG_POINTER(index);

	return !PG_ARGISNULL(index) &&
		   (cy_is_toasted(PointerGetDatum(datum)) ||
			VARSIZE_ANY(datum) >= SMALLEST_COMPARED_SIZE) &&
		   is_repeated(&cy_signature(fcinfo)->arguments[index], datum, fcinfo->flinfo->fn_mcxt);
}

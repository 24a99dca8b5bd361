/*
 * string_selectivity.c
 *		Row estimates for @^, @@ and =~, which try the operator on the values that ANALYZE kept.
 *
 * The query may never read those, so one that fails, or that takes long, must not stop it.
 */
#include "postgres.h"

#include <time.h>

#include "utils/lsyscache.h"

#include "pg/datum.h"
#include "pg/estimates/statistics.h"

/* Processor time, of which any ordinary pattern needs a small part. */
#define LONGEST_TRIAL (CLOCKS_PER_SEC / 10)

typedef struct Trial
{
	FmgrInfo function;
	FunctionCallInfo call;
	int sample_position;
	clock_t start;
	bool has_given_up;
} Trial;

static bool
sample_passes(Datum sample, void *context)
{
	Trial *trial = context;
	MemoryContext memory = CurrentMemoryContext;
	volatile bool passes = false;

	trial->has_given_up |= clock() - trial->start > LONGEST_TRIAL;
	if (trial->has_given_up)
		return false;

	PG_TRY();
	{
		trial->call->args[trial->sample_position] = (NullableDatum){.value = sample};
		trial->call->isnull = false;
		passes = DatumGetBool(FunctionCallInvoke(trial->call)) && !trial->call->isnull;
	}
	PG_CATCH();
	{
		cy_catch_bad_value(memory);
		trial->has_given_up = true;
	}
	PG_END_TRY();
	return passes;
}

static double
try_on_samples(VariableStatData *column, Oid operator_id, Datum operand, bool column_is_left)
{
	LOCAL_FCINFO(call, 2);
	Trial trial = {.call = call, .sample_position = !column_is_left, .start = clock()};
	double fraction;

	fmgr_info(get_opcode(operator_id), &trial.function);
	InitFunctionCallInfoData(*call, &trial.function, 2, InvalidOid, NULL, NULL);
	call->args[column_is_left] = (NullableDatum){.value = operand};
	fraction = cy_sampled_fraction(column, sample_passes, &trial);
	return trial.has_given_up ? DEFAULT_MATCHING_SEL * cy_present_fraction(column) : fraction;
}

CY_SQL_FUNCTION(cypher_string_sel)
{
	Oid operator_id = PG_GETARG_OID(1);
	VariableStatData column;
	bool column_is_left;
	Node *operand;
	double fraction;

	if (!cy_split_restriction(fcinfo, &column, &operand, &column_is_left))
		PG_RETURN_FLOAT8(DEFAULT_MATCHING_SEL);

	if (IsA(operand, Const) && ((Const *) operand)->constisnull)
		fraction = 0;
	else if (IsA(operand, Const) && cy_has_statistics(&column, operator_id))
		fraction =
			try_on_samples(&column, operator_id, ((Const *) operand)->constvalue, column_is_left);
	else
		fraction = DEFAULT_MATCHING_SEL * cy_present_fraction(&column);
	ReleaseVariableStats(column);
	PG_RETURN_FLOAT8(fraction);
}

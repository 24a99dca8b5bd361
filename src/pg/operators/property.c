/*
 * property.c
 *		Reading v['a']['b'], where all the subscripts are constants.
 *
 * This is what a query on maps does for each row.  Each key is first tried where the last row had
 * it, the stored bytes are passed on without being decoded, and where the result goes straight to a
 * comparison or an aggregate, nothing is allocated.
 */
#include "postgres.h"

#include "catalog/pg_type.h"
#include "executor/nodeAgg.h"
#include "nodes/nodeFuncs.h"
#include "utils/lsyscache.h"

#include "pg/fixed.h"
#include "pg/operators/property.h"
#include "pg/types/native.h"
#include "pg/wide.h"
#include "semantics/access.h"
#include "value/container.h"
#include "value/graph.h"

/* How many steps ahead to look for the function that takes the result. */
#define LOOKAHEAD 32

typedef enum Use
{
	UNKNOWN_USE,
	PASSING_USE, /* the result is dropped before the step runs again */
	LASTING_USE,
	FIXED_USE /* the result is the same each time */
} Use;

typedef struct Property
{
	Use use;
	int count;
	CyValue *keys;
	int *last_indexes;
	const SubscriptingRef *ref;
	NullableDatum fixed_result;
	char buffer[VARATT_SHORT_MAX];
} Property;

/* The call that a step makes, if that keeps no pointer to its arguments. */
static FunctionCallInfo
passing_call(ExprState *expr, ExprEvalStep *step)
{
	ExprEvalOp op = ExecEvalStepOp(expr, step);

	if (op == EEOP_SCALARARRAYOP)
		return step->d.scalararrayop.fcinfo_data;
	if (op == EEOP_HASHED_SCALARARRAYOP)
		return step->d.hashedscalararrayop.fcinfo_data;

	/* An aggregate's state outlasts the row, so it holds only copies. */
	if (op >= EEOP_AGG_PLAIN_TRANS_INIT_STRICT_BYVAL && op <= EEOP_AGG_PLAIN_TRANS_BYREF)
		return step->d.agg_trans.pertrans->transfn_fcinfo;
	if (op >= EEOP_FUNCEXPR && op <= EEOP_FUNCEXPR_STRICT_FUSAGE)
	{
		Oid result = exprType(step->d.func.finfo->fn_expr);

		if (result != INTERNALOID && get_typbyval(result))
			return step->d.func.fcinfo_data;
	}
	return NULL;
}

static bool
is_passed_on(ExprState *expr, ExprEvalStep *step)
{
	ExprEvalStep *end = expr->steps + expr->steps_len;

	for (ExprEvalStep *later = step + 1; later < end && later - step < LOOKAHEAD; later++)
	{
		FunctionCallInfo call = passing_call(expr, later);

		for (int i = 0; call != NULL && i < call->nargs; i++)
		{
			if (step->resvalue == &call->args[i].value)
				return true;
		}
	}
	return false;
}

static CyValue
read_property(const Property *property, Datum datum)
{
	CyValue value;

	if (cy_is_toasted(datum))
		return cy_wide_part(datum, property->keys, property->count);
	value = cy_from_datum(datum);
	for (int i = 0; i < property->count; i++)
		value = cy_subscript(value, property->keys[i]);
	return value;
}

/* The other steps exist only by the time that this one first runs. */
static void
find_use(Property *property, ExprState *expr, ExprEvalStep *step)
{
	MemoryContext site = GetMemoryChunkContext(property);
	MemoryContext caller;
	CyValue value;

	if (!cy_is_fixed((Node *) property->ref->refexpr, site))
	{
		property->use = is_passed_on(expr, step) ? PASSING_USE : LASTING_USE;
		return;
	}
	value = read_property(property, *step->resvalue);
	caller = MemoryContextSwitchTo(site);
	property->fixed_result.isnull = cy_is_null(value);
	property->fixed_result.value = cy_is_null(value) ? (Datum) 0 : cy_to_datum(value);
	property->use = FIXED_USE;
	MemoryContextSwitchTo(caller);
}

static pg_noinline void
fetch_in_general(Property *property, ExprState *expr, ExprEvalStep *step)
{
	CyValue value;

	if (property->use == UNKNOWN_USE)
		find_use(property, expr, step);
	if (property->use == FIXED_USE)
	{
		*step->resvalue = property->fixed_result.value;
		*step->resnull = property->fixed_result.isnull;
		return;
	}
	value = read_property(property, *step->resvalue);
	*step->resnull = cy_is_null(value);
	*step->resvalue = cy_is_null(value) ? (Datum) 0 : cy_to_datum(value);
}

/* Moves to the stored value under a key of a stored map.  A missing one gets size 0. */
static pg_attribute_always_inline void
enter_map(const char **stored, uint32 *size, uint8 tag, CyValue key, int *last_index)
{
	CyItems entries = cy_items((CyValue){
		.body = *stored + 1, .kind = CY_MAP, .format = tag & (CY_NESTED | CY_WIDTH_MASK)});
	int index = cy_map_find_again(&entries, key, last_index);
	uint32 start;

	*size = 0;
	if (index < 0)
		return;
	start = cy_load_offset(entries.ends, entries.count + index - 1, entries.width_log);
	*size = cy_load_offset(entries.ends, entries.count + index, entries.width_log) - start;
	*stored = entries.data + start;
}

/* False unless all that the keys lead through are maps, nodes or relationships. */
static pg_attribute_always_inline bool
find_stored(Property *property, const char **stored, uint32 *size)
{
	for (int i = 0; i < property->count && *size != 0; i++)
	{
		uint8 tag = (uint8) * *stored;

		if (unlikely(tag >> CY_FORMAT_BITS != CY_MAP))
		{
			if (!(CY_KIND_BIT(tag >> CY_FORMAT_BITS) & K_ENTITY))
				return false;
			*stored += 1 + cy_ids_size(tag >> CY_FORMAT_BITS);
			tag = (uint8) * *stored;
		}
		if (unlikely(property->keys[i].kind != CY_STRING))
			return false;

		/* The same call for each width of the offsets, so that each is compiled for its own. */
		if ((tag & CY_WIDTH_MASK) == 0)
			enter_map(stored, size, tag & CY_NESTED, property->keys[i], &property->last_indexes[i]);
		else
			enter_map(stored, size, tag, property->keys[i], &property->last_indexes[i]);
	}
	return true;
}

static void
fetch(ExprState *expr, ExprEvalStep *step, ExprContext *context)
{
	Property *property = step->d.sbsref.state->workspace;
	const char *datum = DatumGetPointer(*step->resvalue);
	const char *stored = VARDATA_ANY(datum);
	uint32 size = 1;
	char *result;

	if (unlikely((property->use != PASSING_USE && property->use != LASTING_USE) ||
				 cy_is_toasted(*step->resvalue) || !find_stored(property, &stored, &size)))
	{
		fetch_in_general(property, expr, step);
		return;
	}
	if (size == 0 || (uint8) *stored == CY_TAG(CY_NULL, 0))
	{
		*step->resvalue = (Datum) 0;
		*step->resnull = true;
		return;
	}

	if (size + VARHDRSZ_SHORT > VARATT_SHORT_MAX)
	{
		result = palloc(size + VARHDRSZ);
		SET_VARSIZE(result, size + VARHDRSZ);
	}
	else
	{
		result = property->use == PASSING_USE ? property->buffer : palloc(size + VARHDRSZ_SHORT);
		SET_VARSIZE_SHORT(result, size + VARHDRSZ_SHORT);
	}
	*step->resvalue = PointerGetDatum(result);
	memcpy(VARDATA_ANY(result), stored, size);
}

bool
cy_set_up_property(const SubscriptingRef *ref, SubscriptingRefState *state,
				   SubscriptExecSteps *steps)
{
	int count = list_length(ref->refupperindexpr);
	Property *property;

	if (ref->reflowerindexpr != NIL || ref->refassgnexpr != NULL)
		return false;
	for (int i = 0; i < count; i++)
	{
		if (!IsA(list_nth(ref->refupperindexpr, i), Const))
			return false;
	}

	property = palloc(sizeof(Property));
	*property = (Property){.count = count,
						   .keys = palloc(count * sizeof(CyValue)),
						   .last_indexes = palloc0(count * sizeof(int)),
						   .ref = ref};
	for (int i = 0; i < count; i++)
	{
		const Const *key = list_nth(ref->refupperindexpr, i);
		CyNativeType type = cy_native_type(key->consttype);

		property->keys[i] = cy_from_native(&type, key->constvalue, key->constisnull);
	}
	state->workspace = property;
	*steps = (SubscriptExecSteps){.sbs_fetch = fetch};
	return true;
}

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
#include "pg/plain_datum.h"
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

/* A value's tag and body. */
typedef struct Stored
{
	const char *bytes;
	uint32 size;
} Stored;

typedef struct Property
{
	Use use;
	int count;
	CyValue *keys;
	int *last_indexes;
	uint32 first_index; /* last_indexes[0], but past any map until a key has been found */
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

static pg_attribute_always_inline CyItems
entries_of(const char *stored_map, int format)
{
	return cy_items((CyValue){.body = stored_map + 1, .kind = CY_MAP, .format = format});
}

static pg_attribute_always_inline Stored
stored_value(const CyItems *entries, int index)
{
	uint32 start = cy_load_offset(entries->ends, entries->count + index - 1, entries->width_log);
	uint32 end = cy_load_offset(entries->ends, entries->count + index, entries->width_log);

	return (Stored){entries->data + start, end - start};
}

static pg_noinline void
return_copy(ExprEvalStep *step, Stored value)
{
	char *result = palloc(VARHDRSZ + value.size);

	*step->resvalue = PointerGetDatum(result);
	if (VARHDRSZ_SHORT + value.size <= VARATT_SHORT_MAX)
		SET_VARSIZE_SHORT(result, VARHDRSZ_SHORT + value.size);
	else
		SET_VARSIZE(result, VARHDRSZ + value.size);
	memcpy(VARDATA_ANY(result), value.bytes, value.size);
}

static pg_attribute_always_inline void
return_stored(Property *property, ExprEvalStep *step, Stored value)
{
	if (unlikely((uint8) value.bytes[0] == CY_TAG(CY_NULL, 0)))
		*step->resnull = true;
	else if (property->use != PASSING_USE || VARHDRSZ_SHORT + value.size > VARATT_SHORT_MAX)
		return_copy(step, value);
	else
	{
		*step->resvalue = PointerGetDatum(property->buffer);
		SET_VARSIZE_SHORT(property->buffer, VARHDRSZ_SHORT + value.size);
		memcpy(VARDATA_1B(property->buffer), value.bytes, value.size);
	}
}

/* A node's or relationship's map follows its ids. */
static inline const char *
skip_ids(const char *stored)
{
	CyKind kind = (uint8) stored[0] >> CY_FORMAT_BITS;

	return kind == CY_NODE || kind == CY_RELATIONSHIP ? stored + 1 + cy_ids_size(kind) : stored;
}

static pg_noinline void
fetch_path(ExprState *expr, ExprEvalStep *step, ExprContext *context)
{
	Property *property = step->d.sbsref.state->workspace;
	Stored value = {cy_plain_bytes(*step->resvalue)};

	Assert(property->count > 0);
	for (int i = 0; i < property->count; i++)
	{
		const char *map = value.bytes != NULL ? skip_ids(value.bytes) : NULL;
		CyItems entries;
		int index;

		if (!cy_is_plain(map, CY_MAP) || property->keys[i].kind != CY_STRING ||
			(property->use != PASSING_USE && property->use != LASTING_USE))
		{
			fetch_in_general(property, expr, step);
			return;
		}
		entries = entries_of(map, map[0] & (CY_NESTED | CY_WIDTH_MASK));
		index = cy_map_find_again(&entries, property->keys[i], &property->last_indexes[i]);
		if (index < 0)
		{
			*step->resnull = true;
			return;
		}
		value = stored_value(&entries, index);
		property->first_index = property->last_indexes[0];
	}
	return_stored(property, step, value);
}

/* The value of a map with offsets of this width, if the key is where it last was; else size 0. */
static pg_attribute_always_inline Stored
value_in_last_place(const Property *property, const char *map, int width_log)
{
	CyItems entries = entries_of(map, (map[0] & CY_NESTED) | width_log);
	CyValue key;

	if (property->first_index >= entries.count)
		return (Stored){0};
	key = cy_entry_key(&entries, property->first_index);
	if (key.size != property->keys[0].size)
		return (Stored){0};
	for (uint32 i = 0; i < key.size; i++)
	{
		if (key.body[i] != property->keys[0].body[i])
			return (Stored){0};
	}
	return stored_value(&entries, (int) property->first_index);
}

/* The commonest case of one key.  It makes no call but in its tail, and so saves no registers. */
static void
fetch_one(ExprState *expr, ExprEvalStep *step, ExprContext *context)
{
	Property *property = step->d.sbsref.state->workspace;
	const char *map = cy_plain_bytes(*step->resvalue);
	Stored value = {0};

	if (likely(map != NULL))
	{
		if (unlikely(!cy_is_plain(map, CY_MAP)))
			map = skip_ids(map);
		if (((uint8) map[0] & ~CY_NESTED) == CY_TAG(CY_MAP, 0))
			value = value_in_last_place(property, map, 0);
		else if (((uint8) map[0] & ~CY_NESTED) == CY_TAG(CY_MAP, 1))
			value = value_in_last_place(property, map, 1);
	}
	if (likely(value.size > 0))
		return_stored(property, step, value);
	else
		fetch_path(expr, step, context);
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
						   .first_index = PG_UINT32_MAX,
						   .ref = ref};
	for (int i = 0; i < count; i++)
	{
		const Const *key = list_nth(ref->refupperindexpr, i);
		CyNativeType type = cy_native_type(key->consttype);

		property->keys[i] = cy_from_native(&type, key->constvalue, key->constisnull);
	}
	state->workspace = property;
	*steps = (SubscriptExecSteps){.sbs_fetch = count == 1 ? fetch_one : fetch_path};
	return true;
}

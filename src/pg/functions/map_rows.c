/*
 * map_rows.c
 *		A map as rows, and rows as a map: cypher.each and cypher.map_agg.
 */
#include "postgres.h"

#include "access/htup_details.h"
#include "funcapi.h"

#include "pg/functions/aggregate_state.h"
#include "pg/types/native.h"
#include "value/builder.h"
#include "value/errors.h"
#include "value/graph.h"

#define FIRST_COMPACTION_SIZE (64 * 1024)

static void
start_entries(FunctionCallInfo fcinfo)
{
	FuncCallContext *rows = SRF_FIRSTCALL_INIT();
	MemoryContext caller = MemoryContextSwitchTo(rows->multi_call_memory_ctx);
	CyItems *entries = palloc(sizeof(CyItems));

	*entries = cy_items(
		cy_properties(cy_expect(cy_arg(fcinfo, 0), K_KEYED, "the argument of cypher.each")));
	if (get_call_result_type(fcinfo, NULL, &rows->tuple_desc) != TYPEFUNC_COMPOSITE)
		elog(ERROR, "return type must be a row type");
	BlessTupleDesc(rows->tuple_desc);
	rows->max_calls = entries->count;
	rows->user_fctx = entries;
	MemoryContextSwitchTo(caller);
}

CY_SQL_FUNCTION(cypher_each)
{
	FuncCallContext *rows;
	CyValue value;
	Datum columns[2];
	bool nulls[2] = {false};

	if (SRF_IS_FIRSTCALL())
		start_entries(fcinfo);
	rows = SRF_PERCALL_SETUP();
	if (rows->call_cntr == rows->max_calls)
		SRF_RETURN_DONE(rows);

	value = cy_entry_value(rows->user_fctx, rows->call_cntr);
	nulls[1] = cy_is_null(value);
	columns[0] = cy_to_text(cy_entry_key(rows->user_fctx, rows->call_cntr));
	columns[1] = nulls[1] ? (Datum) 0 : cy_to_datum(value);
	SRF_RETURN_NEXT(rows, HeapTupleGetDatum(heap_form_tuple(rows->tuple_desc, columns, nulls)));
}

typedef struct Pairs
{
	CyListBuilder items; /* keys and values in turn */
	int compaction_size;
} Pairs;

static CyValue
map_of_pairs(const Pairs *pairs)
{
	CyItems items = cy_items(cy_list_snapshot(&pairs->items));
	CyMapBuilder map;

	cy_map_start(&map);
	for (uint32 i = 0; i < items.count; i += 2)
		cy_map_put(&map, cy_element(&items, i), cy_element(&items, i + 1));
	return cy_map_finish(&map);
}

static void
start_pairs(Pairs *pairs, MemoryContext context)
{
	MemoryContext caller = MemoryContextSwitchTo(context);

	cy_list_start(&pairs->items);
	pairs->compaction_size = FIRST_COMPACTION_SIZE;
	MemoryContextSwitchTo(caller);
}

/* Many rows with few keys must not fill the memory, nor reach the size limit. */
static void
drop_replaced_pairs(Pairs *pairs, MemoryContext context)
{
	CyItems entries = cy_items(map_of_pairs(pairs));

	pfree(unconstify(char *, cy_list_finish(&pairs->items).body));
	start_pairs(pairs, context);
	for (uint32 i = 0; i < entries.count; i++)
	{
		cy_list_append(&pairs->items, cy_entry_key(&entries, i));
		cy_list_append(&pairs->items, cy_entry_value(&entries, i));
	}
	pairs->compaction_size += 2 * pairs->items.data.len;
}

CY_SQL_FUNCTION(cypher_map_agg_step)
{
	Pairs *pairs = PG_ARGISNULL(0) ? NULL : (Pairs *) PG_GETARG_POINTER(0);
	CyValue key = cy_expect(cy_native_arg(fcinfo, 1), K_STRING | K_NULL, "a map's key");
	MemoryContext context = cy_aggregate_context(fcinfo);

	if (!cy_is_null(key))
	{
		if (pairs == NULL)
		{
			pairs = MemoryContextAlloc(context, sizeof(Pairs));
			start_pairs(pairs, context);
		}
		else if (pairs->items.data.len > pairs->compaction_size)
			drop_replaced_pairs(pairs, context);
		cy_list_append(&pairs->items, key);
		cy_list_append(&pairs->items, cy_native_arg(fcinfo, 2));
	}
	fcinfo->isnull = pairs == NULL;
	PG_RETURN_POINTER(pairs);
}

CY_SQL_FUNCTION(cypher_map_agg_final)
{
	return cy_to_datum(map_of_pairs((Pairs *) PG_GETARG_POINTER(0)));
}

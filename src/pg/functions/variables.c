/*
 * variables.c
 *		The variables of cypher.eval and cypher.test, straight from cypher.map.
 *
 * Building cypher.map('x', i, 'l', $1) would copy the list for each row, and hide that it is the
 * same list.  So from its second call on, cypher.map returns a read-only expanded datum that only
 * points at its arguments.  The evaluator reads them there, and takes those that don't change as
 * constants.  Any other reader has the server flatten it, and then that call site stops deferring.
 */
#include "postgres.h"

#include "utils/expandeddatum.h"

#include "pg/functions/variables.h"
#include "pg/types/native.h"
#include "pg/wide.h"
#include "value/builder.h"

/* A call of cypher.map.  Its entry i has the arguments 2i and 2i + 1. */
typedef struct MapSite
{
	CySignature *signature;
	int count;
	bool defers;

	/* Stands for the site and its steady values.  No other site has had it. */
	uint64 serial;
	uint64 versions[FLEXIBLE_ARRAY_MEMBER]; /* of each entry's steady value, or 0 */
} MapSite;

typedef struct DeferredEntry
{
	NullableDatum argument;
	CyValue value; /* a steady one is valid only while the site's serial stays */
	bool is_steady;
} DeferredEntry;

typedef struct DeferredMap
{
	ExpandedObjectHeader header;
	MapSite *site;
	uint64 serial;
	CyValue built;
	DeferredEntry entries[FLEXIBLE_ARRAY_MEMBER];
} DeferredMap;

/* How a program takes its variables from one site. */
typedef struct CyBinding
{
	MemoryContext context;
	uint64 serial;
	CyProgram *program;
	int *entries; /* for each slot */
} CyBinding;

static uint64 last_serial;

static CyValue
key_of(const MapSite *site, int entry)
{
	return site->signature->arguments[2 * (Size) entry].value;
}

static CyValue
build(DeferredMap *map)
{
	MapSite *site = map->site;
	MemoryContext caller;
	CyMapBuilder builder;

	if (!cy_is_null(map->built))
		return map->built;
	site->defers = false;

	caller = MemoryContextSwitchTo(map->header.eoh_context);
	cy_map_start(&builder);
	for (int i = 0; i < site->count; i++)
	{
		const DeferredEntry *entry = &map->entries[i];

		cy_map_put(&builder, key_of(site, i),
				   entry->is_steady && map->serial != site->serial
					   ? cy_from_native(&site->signature->arguments[2 * i + 1].type,
										entry->argument.value, entry->argument.isnull)
					   : entry->value);
	}
	map->built = cy_map_finish(&builder);
	MemoryContextSwitchTo(caller);
	return map->built;
}

static Size
get_flat_size(ExpandedObjectHeader *header)
{
	return VARHDRSZ + cy_encoded_size(build((DeferredMap *) header));
}

static void
flatten_into(ExpandedObjectHeader *header, void *result, Size size)
{
	SET_VARSIZE(result, size);
	cy_encode(VARDATA(result), build((DeferredMap *) header));
}

static const ExpandedObjectMethods deferred_map_methods = {get_flat_size, flatten_into};

static pg_noinline MapSite *
make_site(FunctionCallInfo fcinfo)
{
	int count = PG_NARGS() / 2;
	MapSite *site = MemoryContextAllocZero(fcinfo->flinfo->fn_mcxt,
										   offsetof(MapSite, versions) + count * sizeof(uint64));

	site->signature = cy_signature(fcinfo);
	site->count = count;
	site->serial = ++last_serial;
	site->defers = count > 0 && PG_NARGS() % 2 == 0 && !get_fn_expr_variadic(fcinfo->flinfo);
	for (int i = 0; site->defers && i < PG_NARGS(); i += 2)
	{
		const CyArgument *key = cy_steady_argument(fcinfo, i);

		site->defers = key != NULL && key->is_fixed && key->value.kind == CY_STRING;
	}
	return site;
}

Datum
cy_deferred_map(FunctionCallInfo fcinfo)
{
	CySignature *signature = fcinfo->flinfo->fn_extra;
	MapSite *site;
	DeferredMap *map;

	if (signature == NULL)
		return (Datum) 0;
	if (unlikely(signature->extra == NULL))
		signature->extra = make_site(fcinfo);
	site = signature->extra;
	if (!site->defers)
		return (Datum) 0;

	map = palloc(offsetof(DeferredMap, entries) + site->count * sizeof(DeferredEntry));
	for (int i = 0; i < site->count; i++)
	{
		const CyArgument *steady = cy_steady_argument(fcinfo, 2 * i + 1);
		uint64 version = steady != NULL ? steady->version : 0;

		if (unlikely(version != site->versions[i]))
		{
			site->versions[i] = version;
			site->serial = ++last_serial;
		}
		map->entries[i] = (DeferredEntry){
			.argument = fcinfo->args[2 * i + 1],
			.value = steady != NULL ? steady->value : cy_native_arg(fcinfo, 2 * i + 1),
			.is_steady = steady != NULL};
	}
	map->site = site;
	map->serial = site->serial;
	map->built = cy_null();
	EOH_init_header(&map->header, &deferred_map_methods, CurrentMemoryContext);
	return EOHPGetRODatum(&map->header);
}

/* NULL for any other datum, and for one whose site has moved on. */
static const DeferredMap *
as_deferred_map(Datum datum)
{
	const DeferredMap *map;

	if (!VARATT_IS_EXTERNAL_EXPANDED(DatumGetPointer(datum)))
		return NULL;
	map = (DeferredMap *) DatumGetEOHP(datum);
	return map->header.eoh_methods == &deferred_map_methods && map->serial == map->site->serial
			   ? map
			   : NULL;
}

/* Of two entries with one key, the later counts. */
static int
entry_for(const CyProgram *program, const MapSite *site, const CyExpr *name)
{
	for (int i = site->count - 1; i >= 0; i--)
	{
		if (cy_same_body(key_of(site, i), name->value))
			return i;
	}
	cy_error_unknown_variable(program, name);
}

static pg_noinline void
bind(CyProgram *program, const DeferredMap *map)
{
	CyBinding *binding = program->binding;
	CyMapBuilder steady;
	MemoryContext caller;

	if (binding == NULL)
	{
		binding = MemoryContextAllocZero(program->context, sizeof(CyBinding));
		binding->context =
			AllocSetContextCreate(program->context, "cypher variables", ALLOCSET_START_SMALL_SIZES);
		program->binding = binding;
	}
	binding->serial = 0;
	MemoryContextReset(binding->context);
	caller = MemoryContextSwitchTo(binding->context);

	binding->entries = palloc(list_length(program->parameters) * sizeof(int));
	cy_map_start(&steady);
	for (int slot = 0; slot < list_length(program->parameters); slot++)
	{
		const CyExpr *name = list_nth(program->parameters, slot);

		binding->entries[slot] = entry_for(program, map->site, name);
		if (map->entries[binding->entries[slot]].is_steady)
			cy_map_put(&steady, name->value, cy_boolean(true));
	}
	binding->program = steady.count > 0 ? cy_specialize(program, cy_map_finish(&steady)) : program;
	binding->serial = map->serial;
	MemoryContextSwitchTo(caller);
}

CyValue
cy_run_with(CyProgram *program, Datum variables)
{
	const DeferredMap *map = as_deferred_map(variables);
	const CyBinding *binding;

	if (map == NULL)
		return cy_run(program, cy_shared_value(variables));
	if (unlikely(program->binding == NULL || program->binding->serial != map->serial))
		bind(program, map);

	binding = program->binding;
	for (int slot = 0; slot < list_length(program->parameters); slot++)
		binding->program->parameter_values[slot] = map->entries[binding->entries[slot]].value;
	return cy_run_prepared(binding->program);
}

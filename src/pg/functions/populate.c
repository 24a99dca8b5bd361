/*
 * populate.c
 *		cypher.populate_record: a row from a map, by the rules of jsonb_populate_record.
 *
 * A value that has an exact SQL form takes it.  Any other goes to the column's input function as
 * its text.
 */
#include "postgres.h"

#include "access/htup_details.h"
#include "catalog/pg_type.h"
#include "funcapi.h"
#include "miscadmin.h"
#include "parser/parse_coerce.h"
#include "utils/array.h"
#include "utils/builtins.h"
#include "utils/lsyscache.h"
#include "utils/typcache.h"

#include "pg/catalog.h"
#include "pg/datum.h"
#include "pg/types/as_text.h"
#include "value/container.h"
#include "value/errors.h"
#include "value/graph.h"
#include "value/utf8.h"
#include "value/vector.h"

/* What is known of the type of a column, of an array's elements, or of the row itself. */
typedef struct Target
{
	MemoryContext context;
	Oid declared;
	int32 declared_typmod;
	Oid type; /* with domains resolved */
	int32 typmod;
	void *domain_state;
	CyKinds exact_kinds;
	FmgrInfo exact_cast;  /* unset for our own types */
	FmgrInfo typmod_cast; /* unset if the exact form needs none */
	FmgrInfo input;
	Oid input_parameter;
	Oid element_type;
	bool is_row;
	struct Target *parts; /* the element, or the columns */
	int part_count;
} Target;

/* The elements of an array, as they are gathered from nested lists. */
typedef struct Elements
{
	Target *target;
	ArrayBuildState *values;
	int dimensions;
	int lengths[MAXDIM];
} Elements;

static Datum convert(Target *target, CyValue value, Datum base, bool *is_null);

static CyKinds
exact_kinds_of(Oid type)
{
	CyCatalog catalog = cy_catalog();
	const struct
	{
		Oid type;
		CyKinds kinds;
	} forms[] = {{catalog.cypher, K_ANY},
				 {catalog.temporal, K_INSTANT},
				 {catalog.duration, K_DURATION},
				 {catalog.point, K_POINT},
				 {JSONOID, K_ANY},
				 {JSONBOID, K_ANY},
				 {DATEOID, K_DATE},
				 {TIMEOID, K_LOCALTIME},
				 {TIMETZOID, K_TIME},
				 {TIMESTAMPOID, K_LOCALDATETIME},
				 {TIMESTAMPTZOID, K_DATETIME},
				 {INTERVALOID, K_DURATION},
				 {POINTOID, K_POINT},
				 {BYTEAOID, K_LIST}};

	for (Size i = 0; i < lengthof(forms); i++)
	{
		if (forms[i].type == type)
			return forms[i].kinds;
	}
	return 0;
}

/* A row type can change between two calls, so each use asks for its type again. */
static Target *
aim(Target *target, Oid type, int32 typmod, MemoryContext context)
{
	Target found = {
		.context = context, .declared = type, .declared_typmod = typmod, .typmod = typmod};
	Oid function;

	if (target->declared == type && target->declared_typmod == typmod)
		return target;

	found.type = getBaseTypeAndTypmod(type, &found.typmod);
	found.element_type = get_element_type(found.type);
	found.is_row = type_is_rowtype(found.type);
	getTypeInputInfo(found.type, &function, &found.input_parameter);
	fmgr_info_cxt(function, &found.input, context);

	found.exact_kinds = exact_kinds_of(found.type);
	if (found.exact_kinds != 0 && !cy_is_own_type(found.type))
	{
		find_coercion_pathway(found.type, cy_catalog().cypher, COERCION_ASSIGNMENT, &function);
		fmgr_info_cxt(function, &found.exact_cast, context);
		if (found.typmod >= 0 &&
			find_typmod_coercion_function(found.type, &function) == COERCION_PATH_FUNC)
			fmgr_info_cxt(function, &found.typmod_cast, context);
	}
	*target = found;
	return target;
}

static Target *
parts_of(Target *target, int count)
{
	if (target->part_count < count)
	{
		target->parts = MemoryContextAllocZero(target->context, count * sizeof(Target));
		target->part_count = count;
	}
	return target->parts;
}

static void
name_column(void *column)
{
	errcontext("while filling column \"%s\"", NameStr(((Form_pg_attribute) column)->attname));
}

static void
fill_column(Target *target, Form_pg_attribute column, const CyItems *entries, Datum *datum,
			bool *is_null)
{
	const char *name = NameStr(column->attname);
	int entry = cy_map_find(entries, cy_string_from_server(name, strlen(name)));
	ErrorContextCallback callback = {error_context_stack, name_column, column};

	/* A null that comes from no entry must satisfy a domain too. */
	if (entry < 0 && !*is_null)
		return;
	error_context_stack = &callback;
	*datum = convert(target, entry < 0 ? cy_null() : cy_entry_value(entries, entry),
					 *is_null ? (Datum) 0 : *datum, is_null);
	error_context_stack = callback.previous;
}

/* The base row, which may be 0, supplies the columns that the map lacks. */
static Datum
to_row(Target *target, CyValue map, Datum base)
{
	TupleDesc columns = lookup_rowtype_tupdesc(target->type, target->typmod);
	Target *parts = parts_of(target, columns->natts);
	CyItems entries = cy_items(cy_properties(map));
	Datum *values = palloc0(columns->natts * sizeof(Datum));
	bool *nulls = memset(palloc(columns->natts), true, columns->natts);
	HeapTuple row;

	if (base != (Datum) 0)
	{
		HeapTupleHeader header = DatumGetHeapTupleHeader(base);

		heap_deform_tuple(
			&(HeapTupleData){.t_len = HeapTupleHeaderGetDatumLength(header), .t_data = header},
			columns, values, nulls);
	}
	for (int i = 0; i < columns->natts; i++)
	{
		Form_pg_attribute column = TupleDescAttr(columns, i);

		if (!column->attisdropped)
			fill_column(aim(&parts[i], column->atttypid, column->atttypmod, target->context),
						column, &entries, &values[i], &nulls[i]);
	}
	row = heap_form_tuple(columns, values, nulls);
	ReleaseTupleDesc(columns);
	return HeapTupleGetDatum(row);
}

/* The first elements give the shape.  A list is an element itself where the type can hold one. */
static void
measure(Elements *elements, CyValue list)
{
	bool holds_lists = (elements->target->exact_kinds & K_LIST) || elements->target->element_type;

	do
	{
		CyItems items = cy_items(list);

		if (elements->dimensions == MAXDIM)
			ereport(ERROR, (errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED),
							errmsg("number of array dimensions exceeds the maximum allowed (%d)",
								   MAXDIM)));
		elements->lengths[elements->dimensions++] = (int) items.count;
		list = items.count > 0 ? cy_element(&items, 0) : cy_null();
	} while (list.kind == CY_LIST && !holds_lists);
}

static void
gather(Elements *elements, CyValue value, int dimension)
{
	CyItems items;
	Datum datum;
	bool is_null;

	if (dimension == elements->dimensions)
	{
		datum = convert(elements->target, value, (Datum) 0, &is_null);
		accumArrayResult(elements->values, datum, is_null, elements->target->declared,
						 CurrentMemoryContext);
		return;
	}
	if (value.kind != CY_LIST || cy_count(value) != (uint32) elements->lengths[dimension])
		ereport(ERROR,
				(errcode(ERRCODE_INVALID_TEXT_REPRESENTATION),
				 errmsg("the lists that make up a multidimensional array must have one length")));
	items = cy_items(value);
	for (uint32 i = 0; i < items.count; i++)
		gather(elements, cy_element(&items, i), dimension + 1);
}

static Datum
to_array(Target *target, CyValue list)
{
	int lower_bounds[MAXDIM] = {1, 1, 1, 1, 1, 1};
	Elements elements = {
		aim(parts_of(target, 1), target->element_type, target->typmod, target->context),
		initArrayResult(target->element_type, CurrentMemoryContext, false)};

	measure(&elements, list);
	gather(&elements, list, 0);
	return makeMdArrayResult(elements.values, elements.dimensions, elements.lengths, lower_bounds,
							 CurrentMemoryContext, false);
}

static Datum
to_exact_form(Target *target, CyValue value)
{
	Datum datum = cy_to_datum(value);

	if (OidIsValid(target->exact_cast.fn_oid))
		datum = FunctionCall1(&target->exact_cast, datum);
	if (OidIsValid(target->typmod_cast.fn_oid))
		datum = FunctionCall2(&target->typmod_cast, datum, Int32GetDatum(target->typmod));
	return datum;
}

static Datum
to_base_type(Target *target, CyValue value, Datum base)
{
	if (cy_is(value, target->exact_kinds))
		return to_exact_form(target, value);
	if (target->is_row && cy_is(value, K_KEYED))
		return to_row(target, value, base);
	if (OidIsValid(target->element_type) && cy_is(value, K_LIST | K_VECTOR))
		return to_array(target, value.kind == CY_VECTOR ? cy_vector_to_list(value) : value);
	return InputFunctionCall(&target->input, TextDatumGetCString(cy_as_text(value)),
							 target->input_parameter, target->typmod);
}

static Datum
convert(Target *target, CyValue value, Datum base, bool *is_null)
{
	Datum datum;

	check_stack_depth();
	CHECK_FOR_INTERRUPTS();
	*is_null = cy_is_null(value);
	datum = *is_null ? (Datum) 0 : to_base_type(target, value, base);
	if (target->declared != target->type)
		domain_check(datum, *is_null, target->declared, &target->domain_state, target->context);
	return datum;
}

/* An anonymous row takes its columns from the base, or else from the query's column list. */
static int32
anonymous_row_typmod(FunctionCallInfo fcinfo)
{
	TupleDesc columns;

	if (!PG_ARGISNULL(0))
		return HeapTupleHeaderGetTypMod(PG_GETARG_HEAPTUPLEHEADER(0));
	if (get_call_result_type(fcinfo, NULL, &columns) != TYPEFUNC_COMPOSITE)
		ereport(ERROR, (errcode(ERRCODE_FEATURE_NOT_SUPPORTED),
						errmsg("could not determine row type for result of cypher.populate_record"),
						errhint("Give a base that is not null, or call the function in FROM with "
								"a column definition list.")));
	return BlessTupleDesc(CreateTupleDescCopy(columns))->tdtypmod;
}

CY_SQL_FUNCTION(cypher_populate_record)
{
	FmgrInfo *function = fcinfo->flinfo;
	Oid type = get_fn_expr_argtype(function, 0);
	int32 typmod = -1;
	Datum base = PG_ARGISNULL(0) ? (Datum) 0 : PG_GETARG_DATUM(0);
	CyValue map = cy_expect(cy_arg(fcinfo, 1), K_KEYED | K_NULL, "the map of populate_record");
	Target *target;

	if (type == RECORDOID && !PG_ARGISNULL(0))
		type = HeapTupleHeaderGetTypeId(PG_GETARG_HEAPTUPLEHEADER(0));
	if (type == RECORDOID)
		typmod = anonymous_row_typmod(fcinfo);
	if (function->fn_extra == NULL)
		function->fn_extra = MemoryContextAllocZero(function->fn_mcxt, sizeof(Target));
	target = aim(function->fn_extra, type, typmod, function->fn_mcxt);
	if (!target->is_row)
		ereport(ERROR, (errcode(ERRCODE_DATATYPE_MISMATCH),
						errmsg("first argument of cypher.populate_record must be a row type")));

	if (!cy_is_null(map))
		return convert(target, map, base, &fcinfo->isnull);
	fcinfo->isnull = PG_ARGISNULL(0);
	return base;
}

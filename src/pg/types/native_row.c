/*
 * native_row.c
 *		A row as a map.
 */
#include "postgres.h"

#include "access/htup_details.h"
#include "miscadmin.h"
#include "utils/hsearch.h"
#include "utils/memutils.h"
#include "utils/typcache.h"

#include "pg/types/native.h"
#include "value/builder.h"
#include "value/utf8.h"

typedef struct Column
{
	CyValue name;
	int number;
	CyNativeType type;
} Column;

typedef struct RowTypeKey
{
	Oid type;
	int32 typmod;
} RowTypeKey;

/* A row type's columns in the order of a map's keys, so that no row needs a look-up or a sort. */
typedef struct RowType
{
	RowTypeKey key;
	uint64 identifier; /* the type cache's, which changes with the columns */
	MemoryContext context;
	TupleDesc description; /* a copy, since an error that is caught would leave a pin behind */
	int count;
	Column *columns;
} RowType;

/* A record can have two columns of one name, of which the later counts. */
static int
column_order(const void *left, const void *right)
{
	const Column *a = left;
	const Column *b = right;
	int order = cy_string_order(a->name, b->name);

	return order != 0 ? order : CY_COMPARE(a->number, b->number);
}

static void
describe(RowType *row)
{
	TupleDesc description;
	MemoryContext caller;

	if (row->context == NULL)
		row->context =
			AllocSetContextCreate(TopMemoryContext, "cypher row type", ALLOCSET_SMALL_SIZES);
	MemoryContextReset(row->context);
	caller = MemoryContextSwitchTo(row->context);
	description = row->description = lookup_rowtype_tupdesc_copy(row->key.type, row->key.typmod);
	row->columns = palloc(description->natts * sizeof(Column));
	MemoryContextSwitchTo(caller);
	row->count = 0;
	for (int i = 0; i < description->natts; i++)
	{
		Form_pg_attribute attribute = TupleDescAttr(description, i);
		const char *name = NameStr(attribute->attname);
		Column column = {.number = i};

		if (attribute->attisdropped)
			continue;
		column.type = cy_native_type(attribute->atttypid);
		column.name = cy_string_from_server(name, strlen(name));
		caller = MemoryContextSwitchTo(row->context);
		column.name = cy_copy(column.name);
		MemoryContextSwitchTo(caller);
		row->columns[row->count++] = column;
	}
	qsort(row->columns, row->count, sizeof(Column), column_order);
}

static const RowType *
row_type(RowTypeKey key)
{
	static HTAB *row_types;
	uint64 identifier = assign_record_type_identifier(key.type, key.typmod);
	RowType *row;
	bool found;

	if (row_types == NULL)
		row_types = hash_create("cypher row types", 16,
								&(HASHCTL){.keysize = sizeof(key), .entrysize = sizeof(RowType)},
								HASH_ELEM | HASH_BLOBS);
	row = hash_search(row_types, &key, HASH_ENTER, &found);
	if (!found)
		*row = (RowType){.key = key};
	if (row->identifier != identifier)
	{
		row->identifier = INVALID_TUPLEDESC_IDENTIFIER;
		describe(row);
		row->identifier = identifier;
	}
	return row;
}

CyValue
cy_from_row(Datum datum)
{
	HeapTupleHeader header = DatumGetHeapTupleHeader(datum);
	HeapTupleData tuple = {.t_len = HeapTupleHeaderGetDatumLength(header), .t_data = header};
	RowTypeKey key = {HeapTupleHeaderGetTypeId(header), HeapTupleHeaderGetTypMod(header)};
	const RowType *row = row_type(key);
	Datum *values = palloc(row->description->natts * sizeof(Datum));
	bool *nulls = palloc(row->description->natts * sizeof(bool));
	CyMapBuilder map;

	check_stack_depth();
	heap_deform_tuple(&tuple, row->description, values, nulls);
	cy_map_start(&map);
	for (const Column *column = row->columns; column < row->columns + row->count; column++)
		cy_map_put(&map, column->name,
				   cy_from_native(&column->type, values[column->number], nulls[column->number]));
	return cy_map_finish(&map);
}

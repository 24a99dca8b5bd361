/*
 * indexed_forms.c
 *		Asking a B-tree which forms of a value it holds.
 */
#include "postgres.h"

#include "access/genam.h"
#include "access/itup.h"
#include "access/relscan.h"
#include "access/table.h"
#include "access/tableam.h"
#include "catalog/pg_am.h"
#include "miscadmin.h"
#include "utils/lsyscache.h"
#include "utils/memutils.h"
#include "utils/rel.h"
#include "utils/snapmgr.h"

#include "pg/catalog.h"
#include "pg/datum.h"
#include "pg/index/indexed_forms.h"
#include "semantics/bounds.h"
#include "semantics/order.h"

bool
cy_is_hash_index(Oid index)
{
	Relation relation = index_open(index, AccessShareLock);
	bool is_hash = relation->rd_rel->relam == HASH_AM_OID;

	index_close(relation, NoLock);
	return is_hash;
}

/* A scan of the containers, which all sort before the vectors. */
static IndexScanDesc
scan_containers(Relation table, Relation index, AttrNumber column)
{
	Oid cypher = cy_catalog().cypher;
	Oid less = get_opfamily_member(index->rd_opfamily[column - 1], index->rd_opcintype[column - 1],
								   cypher, BTLessStrategyNumber);
	IndexScanDesc scan;
	ScanKeyData key;

#if PG_VERSION_NUM >= 180000
	scan = index_beginscan(table, index, GetActiveSnapshot(), NULL, 1, 0);
#else
	scan = index_beginscan(table, index, GetActiveSnapshot(), 1, 0);
#endif
	scan->xs_want_itup = true;
	ScanKeyEntryInitialize(&key, 0, column, BTLessStrategyNumber, cypher, InvalidOid,
						   get_opcode(less), cy_to_datum(cy_kind_floor(CY_VECTOR)));
	index_rescan(scan, &key, 1, NULL, 0);
	return scan;
}

static bool
is_alike_to_any(CyValue key, List *values)
{
	ListCell *cell;

	foreach (cell, values)
	{
		CHECK_FOR_INTERRUPTS();
		if (cy_alike(key, cy_from_detoasted(lfirst(cell))))
			return true;
	}
	return false;
}

/* Only visible rows count, so that all the workers of a parallel scan get the same keys. */
List *
cy_indexed_forms(Oid index_id, AttrNumber column, List *values)
{
	Relation index = index_open(index_id, AccessShareLock);
	Relation table = table_open(index->rd_index->indrelid, AccessShareLock);
	TupleTableSlot *row = table_slot_create(table, NULL);
	IndexScanDesc scan = scan_containers(table, index, column);
	List *forms = NIL;

	while (index_getnext_tid(scan, ForwardScanDirection) != NULL)
	{
		bool is_null;
		Datum stored = index_getattr(scan->xs_itup, column, scan->xs_itupdesc, &is_null);
		struct varlena *detoasted;
		CyValue key;

		if (is_null)
			continue;
		detoasted = cy_detoast(stored);
		key = cy_from_detoasted(detoasted);
		if ((forms == NIL || cy_order(key, cy_from_detoasted(llast(forms))) != 0) &&
			is_alike_to_any(key, values) && index_fetch_heap(scan, row))
			forms = lappend(forms, DatumGetPointer(cy_to_datum(key)));
		if (PointerGetDatum(detoasted) != stored)
			pfree(detoasted);
	}

	index_endscan(scan);
	ExecDropSingleTupleTableSlot(row);
	table_close(table, NoLock);
	index_close(index, NoLock);
	return forms;
}

/*
 * summary.c
 *		Reading what ANALYZE adds to the pg_statistic row of a cypher column.
 */
#include "postgres.h"

#include "utils/lsyscache.h"

#include "pg/datum.h"
#include "pg/statistics/summary.h"

static int
read_slot(HeapTuple statistics, int kind, CyValue **values)
{
	AttStatsSlot slot;

	get_attstatsslot(&slot, statistics, kind, InvalidOid, ATTSTATSSLOT_VALUES);
	*values = palloc(slot.nvalues * sizeof(CyValue));
	for (int i = 0; i < slot.nvalues; i++)
		(*values)[i] = cy_from_datum(slot.values[i]);
	return slot.nvalues;
}

CyValue
cy_read_contents(HeapTuple statistics)
{
	CyValue *values;

	if (!HeapTupleIsValid(statistics) || read_slot(statistics, CY_SLOT_CONTENTS, &values) == 0)
		return cy_null();
	return values[0];
}

int
cy_read_properties(HeapTuple statistics, CyValue **properties)
{
	return read_slot(statistics, CY_SLOT_PROPERTIES, properties);
}

double
cy_share_of_kinds(CyValue contents, CyKinds kinds)
{
	CyItems shares = cy_items(cy_field(contents, CY_KIND_SHARES));
	double share = 0;

	for (uint32 kind = 0; kind < shares.count; kind++)
	{
		if (CY_KIND_BIT(kind) & kinds)
			share += cy_as_double(cy_element(&shares, kind));
	}
	return share;
}

double
cy_share_of_rank(CyValue contents, CyValue value)
{
	if (cy_is(value, K_NUMBER))
		return cy_share_of_kinds(contents, K_NUMBER);
	return cy_share_of_kinds(contents,
							 cy_is(value, K_SEQUENCE) ? K_SEQUENCE : CY_KIND_BIT(value.kind));
}

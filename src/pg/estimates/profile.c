/*
 * profile.c
 *		Taking pg_statistic rows apart, and making them up.
 */
#include "postgres.h"

#include "access/htup_details.h"
#include "access/table.h"
#include "catalog/pg_statistic.h"
#include "catalog/pg_type.h"
#include "utils/array.h"
#include "utils/lsyscache.h"
#include "utils/rel.h"
#include "utils/typcache.h"

#include "pg/catalog.h"
#include "pg/datum.h"
#include "pg/estimates/profile.h"
#include "pg/statistics/summary.h"

typedef struct Row
{
	Datum values[Natts_pg_statistic];
	bool nulls[Natts_pg_statistic];
	int slots;
} Row;

CyProfile
cy_unpack_statistics(HeapTuple statistics)
{
	Form_pg_statistic fixed = (Form_pg_statistic) GETSTRUCT(statistics);
	AttStatsSlot common;
	AttStatsSlot histogram;

	/* A slot that is missing comes back empty. */
	get_attstatsslot(&common, statistics, STATISTIC_KIND_MCV, InvalidOid,
					 ATTSTATSSLOT_VALUES | ATTSTATSSLOT_NUMBERS);
	get_attstatsslot(&histogram, statistics, STATISTIC_KIND_HISTOGRAM, InvalidOid,
					 ATTSTATSSLOT_VALUES);
	return (CyProfile){.null_share = fixed->stanullfrac,
					   .width = fixed->stawidth,
					   .distinct = fixed->stadistinct,
					   .common = common.values,
					   .common_shares = common.numbers,
					   .common_count = Min(common.nvalues, common.nnumbers),
					   .bounds = histogram.values,
					   .bound_count = histogram.nvalues,
					   .contents = cy_read_contents(statistics)};
}

double
cy_histogram_share(const CyProfile *profile)
{
	double share = 1.0 - profile->null_share;

	for (int i = 0; i < profile->common_count; i++)
		share -= profile->common_shares[i];
	return Max(share, 0.0);
}

static void
set(Row *row, int column, Datum value)
{
	row->values[column - 1] = value;
	row->nulls[column - 1] = false;
}

static Datum
make_array(Datum *values, int count, Oid type)
{
	TypeCacheEntry *element = lookup_type_cache(type, 0);

	return PointerGetDatum(construct_array(values, count, type, element->typlen, element->typbyval,
										   element->typalign));
}

static void
add_slot(Row *row, int16 kind, Oid operator_id, Oid collation, Datum values)
{
	set(row, Anum_pg_statistic_stakind1 + row->slots, Int16GetDatum(kind));
	set(row, Anum_pg_statistic_staop1 + row->slots, ObjectIdGetDatum(operator_id));
	set(row, Anum_pg_statistic_stacoll1 + row->slots, ObjectIdGetDatum(collation));
	set(row, Anum_pg_statistic_stavalues1 + row->slots, values);
	row->slots++;
}

static void
add_slots(Row *row, const CyProfile *profile)
{
	TypeCacheEntry *type = lookup_type_cache(profile->type, TYPECACHE_EQ_OPR | TYPECACHE_LT_OPR);

	if (profile->common_count > 0)
	{
		Datum *shares = palloc(profile->common_count * sizeof(Datum));

		for (int i = 0; i < profile->common_count; i++)
			shares[i] = Float4GetDatum(profile->common_shares[i]);
		set(row, Anum_pg_statistic_stanumbers1 + row->slots,
			make_array(shares, profile->common_count, FLOAT4OID));
		add_slot(row, STATISTIC_KIND_MCV, type->eq_opr, profile->collation,
				 make_array(profile->common, profile->common_count, profile->type));
	}
	if (profile->bound_count > 1)
		add_slot(row, STATISTIC_KIND_HISTOGRAM, type->lt_opr, profile->collation,
				 make_array(profile->bounds, profile->bound_count, profile->type));
	if (!cy_is_null(profile->contents))
		add_slot(row, CY_SLOT_CONTENTS, InvalidOid, InvalidOid,
				 make_array((Datum[]){cy_to_datum(profile->contents)}, 1, cy_catalog().cypher));
}

HeapTuple
cy_pack_statistics(const CyProfile *profile)
{
	Relation catalog;
	HeapTuple statistics;
	Row row = {0};

	for (int column = Anum_pg_statistic_stanumbers1; column <= Natts_pg_statistic; column++)
		row.nulls[column - 1] = true;
	set(&row, Anum_pg_statistic_stanullfrac, Float4GetDatum((float4) profile->null_share));
	set(&row, Anum_pg_statistic_stawidth, Int32GetDatum(profile->width));
	set(&row, Anum_pg_statistic_stadistinct, Float4GetDatum((float4) profile->distinct));
	add_slots(&row, profile);

	catalog = table_open(StatisticRelationId, AccessShareLock);
	statistics = heap_form_tuple(RelationGetDescr(catalog), row.values, row.nulls);
	table_close(catalog, AccessShareLock);
	return statistics;
}

/*
 * property_stats.c
 *		cypher.property_stats(table, column): what ANALYZE found.
 */
#include "postgres.h"

#include "access/relation.h"
#include "catalog/objectaddress.h"
#include "catalog/pg_inherits.h"
#include "catalog/pg_type.h"
#include "funcapi.h"
#include "miscadmin.h"
#include "utils/acl.h"
#include "utils/array.h"
#include "utils/builtins.h"
#include "utils/lsyscache.h"
#include "utils/rel.h"
#include "utils/rls.h"
#include "utils/syscache.h"

#include "pg/catalog.h"
#include "pg/datum.h"
#include "pg/statistics/summary.h"
#include "value/errors.h"
#include "value/utf8.h"

/* By the rules of pg_stats. */
static AttrNumber
readable_column(Relation table, const char *name)
{
	Oid id = RelationGetRelid(table);
	AttrNumber column = get_attnum(id, name);

	if (column == InvalidAttrNumber)
		ereport(ERROR, (errcode(ERRCODE_UNDEFINED_COLUMN),
						errmsg("column \"%s\" of relation \"%s\" does not exist", name,
							   RelationGetRelationName(table))));
	if (pg_class_aclcheck(id, GetUserId(), ACL_SELECT) != ACLCHECK_OK &&
		pg_attribute_aclcheck(id, column, GetUserId(), ACL_SELECT) != ACLCHECK_OK)
		aclcheck_error_col(ACLCHECK_NO_PRIV, get_relkind_objtype(table->rd_rel->relkind),
						   RelationGetRelationName(table), name);
	if (check_enable_rls(id, InvalidOid, true) == RLS_ENABLED)
		ereport(ERROR, (errcode(ERRCODE_INSUFFICIENT_PRIVILEGE),
						errmsg("permission denied for the statistics of relation \"%s\"",
							   RelationGetRelationName(table)),
						errdetail("They tell of rows that row-level security may hide.")));
	if (getBaseType(get_atttype(id, column)) != cy_catalog().cypher)
		ereport(ERROR, (errcode(ERRCODE_DATATYPE_MISMATCH),
						errmsg("column \"%s\" of relation \"%s\" is not of type cypher", name,
							   RelationGetRelationName(table))));
	return column;
}

static HeapTuple
find_statistics(Relation table, AttrNumber column, bool with_children)
{
	return SearchSysCacheCopy3(STATRELATTINH, ObjectIdGetDatum(RelationGetRelid(table)),
							   Int16GetDatum(column), BoolGetDatum(with_children));
}

/* A character that text can't hold is escaped. */
static Datum
key_as_text(CyValue key)
{
	StringInfoData text;

	initStringInfo(&text);
	for (const char *next = key.body; next < key.body + key.size;)
	{
		pg_wchar code = cy_utf8_next(&next);

		if (code == 0 || !cy_append_server_character(&text, code))
			cy_append_unicode_escape(&text, code);
	}
	return PointerGetDatum(cstring_to_text_with_len(text.data, text.len));
}

static Datum
text_array(Datum *texts, int count)
{
	return PointerGetDatum(construct_array(texts, count, TEXTOID, -1, false, TYPALIGN_INT));
}

static Datum
path_of(CyValue property)
{
	CyItems keys = cy_items(cy_field(property, CY_PROPERTY_KEYS));
	Datum *texts = palloc(keys.count * sizeof(Datum));

	for (uint32 i = 0; i < keys.count; i++)
		texts[i] = key_as_text(cy_element(&keys, i));
	return text_array(texts, (int) keys.count);
}

/* The commonest first. */
static Datum
kinds_of(CyValue property)
{
	CyValue contents = cy_field(property, CY_PROPERTY_CONTENTS);
	Datum names[CY_LAST_KIND];
	double shares[CY_LAST_KIND];
	int count = 0;

	for (CyKind kind = CY_MAP; kind <= CY_LAST_KIND; kind++)
	{
		double share = cy_share_of_kinds(contents, CY_KIND_BIT(kind));
		int place = count;

		if (share == 0)
			continue;
		for (count++; place > 0 && shares[place - 1] < share; place--)
		{
			names[place] = names[place - 1];
			shares[place] = shares[place - 1];
		}
		names[place] = CStringGetTextDatum(cy_kind_name(kind));
		shares[place] = share;
	}
	return text_array(names, count);
}

static void
put_property(const ReturnSetInfo *result, CyValue property, double table_rows)
{
	double distinct = cy_field(property, CY_PROPERTY_DISTINCT).real;
	Datum values[] = {
		path_of(property), Float4GetDatum((float4) cy_field(property, CY_PROPERTY_SHARE).real),
		kinds_of(property),
		Int64GetDatum((int64) Max(rint(distinct < 0 ? -distinct * table_rows : distinct), 1))};
	bool nulls[lengthof(values)] = {false};

	tuplestore_putvalues(result->setResult, result->setDesc, values, nulls);
}

/* Only a partitioned table counts its children's rows as its own. */
static double
count_rows(Relation table, bool with_children)
{
	double rows = 0;
	ListCell *cell;

	if (!with_children || table->rd_rel->relkind == RELKIND_PARTITIONED_TABLE)
		return table->rd_rel->reltuples;
	foreach (cell, find_all_inheritors(RelationGetRelid(table), AccessShareLock, NULL))
	{
		Relation part = relation_open(lfirst_oid(cell), NoLock);

		rows += Max(part->rd_rel->reltuples, 0);
		relation_close(part, NoLock);
	}
	return rows;
}

CY_SQL_FUNCTION(cypher_property_stats)
{
	Relation table = relation_open(PG_GETARG_OID(0), AccessShareLock);
	AttrNumber column = readable_column(table, text_to_cstring(PG_GETARG_TEXT_PP(1)));
	HeapTuple statistics =
		table->rd_rel->relhassubclass ? find_statistics(table, column, true) : NULL;
	double table_rows = count_rows(table, statistics != NULL);
	CyValue *properties = NULL;
	int count = 0;

	if (statistics == NULL)
		statistics = find_statistics(table, column, false);
	if (statistics != NULL)
		count = cy_read_properties(statistics, &properties);
	relation_close(table, AccessShareLock);

	InitMaterializedSRF(fcinfo, 0);
	for (int i = 0; i < count; i++)
		put_property((ReturnSetInfo *) fcinfo->resultinfo, properties[i], table_rows);
	return (Datum) 0;
}

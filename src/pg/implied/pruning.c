/*
 * pruning.c
 *		Pruning partitions by the conditions that a table's clauses imply.
 */
#include "postgres.h"

#include "access/transam.h"
#include "catalog/pg_am.h"
#include "nodes/parsenodes.h"
#include "optimizer/cost.h"
#include "optimizer/optimizer.h"
#include "optimizer/pathnode.h"
#include "optimizer/paths.h"
#include "optimizer/plancat.h"
#include "partitioning/partprune.h"

#include "pg/implied/paths.h"
#include "pg/implied/restrictions.h"

static get_relation_info_hook_type previous_hook = NULL;

/* A partition's key, in the columns of the table above it that the reader reads. */
static Expr *
key_in_terms_of(const CyReader *reader, Expr *key)
{
	ListCell *cell;

	key = copyObject(key);
	foreach (cell, pull_var_clause((Node *) key, 0))
	{
		Var *column = lfirst(cell);

		while (column->varno != (int) reader->table->relid)
		{
			const AppendRelInfo *link = reader->root->append_rel_array[column->varno];

			column->varattno = link->parent_colnos[column->varattno - 1];
			column->varno = (int) link->parent_relid;
		}
	}
	return key;
}

static List *
key_targets(const CyReader *reader, const RelOptInfo *partitioned)
{
	PartitionScheme scheme = partitioned->part_scheme;
	List *targets = NIL;

	for (int column = 0; column < scheme->partnatts; column++)
	{
		CyTarget *target = palloc(sizeof(CyTarget));
		Expr *expr = key_in_terms_of(reader, linitial(partitioned->partexprs[column]));

		*target = (CyTarget){.reader = reader,
							 .method = scheme->strategy == PARTITION_STRATEGY_HASH ? HASH_AM_OID
																				   : BTREE_AM_OID,
							 .family = scheme->partopfamily[column],
							 .collation = scheme->partcollation[column],
							 .expr = expr,
							 .place = cy_place_of(reader, expr)};
		targets = lappend(targets, target);
	}
	return targets;
}

/* Adds the keys of every level, each once. */
static List *
add_key_targets(List *targets, const CyReader *reader, const RelOptInfo *table)
{
	ListCell *cell;

	if (table == NULL || table->part_scheme == NULL)
		return targets;
	foreach (cell, key_targets(reader, table))
	{
		CyTarget *target = lfirst(cell);
		CyTarget *same = NULL;

		for (int i = 0; same == NULL && i < list_length(targets); i++)
		{
			if (equal(((CyTarget *) list_nth(targets, i))->expr, target->expr))
				same = list_nth(targets, i);
		}

		/* Every level takes every condition, and that for a hash would mislead a range. */
		if (same == NULL)
			targets = lappend(targets, target);
		else if (same->method == HASH_AM_OID)
			*same = *target;
	}
	for (int i = 0; table->part_rels != NULL && i < table->nparts; i++)
		targets = add_key_targets(targets, reader, table->part_rels[i]);
	return targets;
}

static List *
implied_restrictions(PlannerInfo *root, RelOptInfo *table)
{
	CyReader reader = {.root = root, .table = table};
	List *restrictions = cy_promising_restrictions(table->baserestrictinfo);
	List *implied = NIL;
	CyFact *fact;
	ListCell *cell;

	if (restrictions == NIL || !cy_can_imply())
		return NIL;
	fact = cy_all_facts(&reader, cy_read_restrictions(&reader, restrictions));
	foreach (cell, cy_implied_conditions(add_key_targets(NIL, &reader, table), fact))
		implied = lappend(implied, cy_make_restriction(&reader, lfirst(cell), NULL, NULL));
	return implied;
}

/* The partitions have their own copies by now, so these only serve the plan's pruning steps. */
void
cy_prune_when_run(PlannerInfo *root, RelOptInfo *table)
{
	if (table->part_scheme != NULL && table->reloptkind == RELOPT_BASEREL &&
		enable_partition_pruning)
		table->baserestrictinfo =
			list_concat_copy(table->baserestrictinfo, implied_restrictions(root, table));
}

/*
 * No hook runs between the distribution of clauses and pruning.  But the server then goes through
 * live_parts to open the partitions, so at the first of them the rest can still be struck off.
 */
static void
prune_at_first_partition(PlannerInfo *root, RelOptInfo *partition)
{
	RelOptInfo *table =
		root->simple_rel_array[root->append_rel_array[partition->relid]->parent_relid];
	List *restrictions = table->baserestrictinfo;
	List *implied;
	Bitmapset *kept;
	int first;

	if (table->part_scheme == NULL || table->part_rels == NULL ||
		(first = bms_next_member(table->live_parts, -1)) < 0 || table->part_rels[first] != NULL ||
		(implied = implied_restrictions(root, table)) == NIL)
		return;

	table->baserestrictinfo = list_concat(implied, restrictions);
	kept = prune_append_rel_partitions(table);
	table->baserestrictinfo = restrictions;

	/* The set keeps its first member, and so its address. */
	for (int i = first; (i = bms_next_member(table->live_parts, i)) >= 0;)
	{
		if (!bms_is_member(i, kept))
			table->live_parts = bms_del_member(table->live_parts, i);
	}
	if (!bms_is_member(first, kept))
		mark_dummy_rel(partition);
}

static void
get_table_info(PlannerInfo *root, Oid table_id, bool is_parent, RelOptInfo *table)
{
	if (previous_hook != NULL)
		previous_hook(root, table_id, is_parent, table);
	if (table->reloptkind == RELOPT_OTHER_MEMBER_REL && enable_partition_pruning)
		prune_at_first_partition(root, table);
}

void
cy_install_pruning(void)
{
	previous_hook = get_relation_info_hook;
	get_relation_info_hook = get_table_info;
}

/*
 * hooks.c
 *		Hands the statistics of properties to the server's estimators.
 *
 * The server asks a hook for an expression's statistics only if some index has that expression.
 * So a table gets a stand-in: a hypothetical index on all the properties that the query uses.
 * Its one key column matches no clause and may not be left out, so it gives no path.  It comes
 * last, and a real index's statistics win.
 */
#include "postgres.h"

#include "access/table.h"
#include "catalog/pg_statistic.h"
#include "catalog/pg_statistic_ext.h"
#include "catalog/pg_type.h"
#include "nodes/makefuncs.h"
#include "nodes/nodeFuncs.h"
#include "optimizer/appendinfo.h"
#include "optimizer/plancat.h"
#include "parser/parsetree.h"
#include "utils/memutils.h"
#include "utils/rel.h"

#include "pg/estimates/absent_kinds.h"
#include "pg/estimates/examine.h"
#include "pg/estimates/grouping_sets.h"
#include "pg/estimates/hooks.h"
#include "pg/estimates/lineage.h"
#include "pg/planner/planner.h"

/* Other hooks look an index up by its OID, so it is that of one which has no statistics. */
#define STAND_IN_OID StatisticRelidAttnumInhIndexId

/* The server searches them one by one. */
#define MOST_EXPRESSIONS 500

typedef struct StandIn
{
	IndexOptInfo index;
	VariableStatData *examined; /* for each column; var is NULL until it is asked for */
	int keys[FLEXIBLE_ARRAY_MEMBER];
} StandIn;

typedef struct Collector
{
	Index table;
	List *expressions;
} Collector;

static get_relation_info_hook_type next_relation_info_hook;
static get_index_stats_hook_type next_index_stats_hook;
static get_relation_stats_hook_type next_relation_stats_hook;

static StandIn *
stand_in_of(const RelOptInfo *table)
{
	for (int i = table ? list_length(table->indexlist) : 0; i-- > 0;)
	{
		IndexOptInfo *index = list_nth(table->indexlist, i);

		/* Another hook may have copied the IndexOptInfo alone. */
		if (index->indexoid == STAND_IN_OID && index->indexkeys == ((StandIn *) index)->keys)
			return (StandIn *) index;
	}
	return NULL;
}

static bool
collect(Node *node, void *context)
{
	Collector *collector = context;
	Var *column;

	if (node == NULL || IsA(node, Var) || IsA(node, Const) || IsA(node, Aggref))
		return false;
	if (!IsA(node, RelabelType) && (column = cy_sole_column(node)) != NULL &&
		column->varno == (int) collector->table)
		collector->expressions = list_append_unique(collector->expressions, cy_as_in_table(node));
	return list_length(collector->expressions) >= MOST_EXPRESSIONS ||
		   expression_tree_walker(node, collect, context);
}

static void
collect_from_query(PlannerInfo *root, Collector *collector)
{
	ListCell *cell;

	collect((Node *) root->parse->jointree, collector);
	collect(root->parse->havingQual, collector);
	collect((Node *) planner_rt_fetch(collector->table, root)->securityQuals, collector);

	/* A set operation estimates the distinct rows of its subqueries. */
	foreach (cell, root->parse->targetList)
	{
		if (lfirst_node(TargetEntry, cell)->ressortgroupref != 0 || root->parent_root != NULL)
			collect(lfirst(cell), collector);
	}
}

static AppendRelInfo *
link_to_parent(const PlannerInfo *root, Index table)
{
	return root->append_rel_array ? root->append_rel_array[table] : NULL;
}

/* The query names a partition's columns, and those of an arm of UNION ALL, by their parent's. */
static List *
used_expressions(PlannerInfo *root, Index table)
{
	AppendRelInfo *link = link_to_parent(root, table);
	Collector collector = {.table = table};
	const StandIn *parent;
	List *inherited = NIL;

	if (link == NULL)
	{
		collect_from_query(root, &collector);
		return collector.expressions;
	}

	if ((parent = stand_in_of(root->simple_rel_array[link->parent_relid])) != NULL)
		inherited = parent->index.indexprs;
	else if (!OidIsValid(link->parent_reloid))
	{
		inherited = used_expressions(root, link->parent_relid);
		collect((Node *) link->translated_vars, &collector);
		collect((Node *) planner_rt_fetch(table, root)->securityQuals, &collector);
	}
	collect(adjust_appendrel_attrs(root, (Node *) inherited, 1, &link), &collector);
	return collector.expressions;
}

static void
add_stand_in(RelOptInfo *table, List *expressions)
{
	int columns = 1 + list_length(expressions);
	StandIn *stand_in = palloc0(offsetof(StandIn, keys) + columns * sizeof(int));

	stand_in->examined = palloc0(columns * sizeof(VariableStatData));
	stand_in->index =
		(IndexOptInfo){.type = T_IndexOptInfo,
					   .indexoid = STAND_IN_OID,
					   .rel = table,
					   .hypothetical = true,
					   .ncolumns = columns,
					   .nkeycolumns = 1,
					   .indexkeys = stand_in->keys,
					   .indexcollations = palloc0(sizeof(Oid)),
					   .opfamily = palloc0(sizeof(Oid)),
					   .opcintype = palloc0(sizeof(Oid)),
					   .canreturn = palloc0(columns * sizeof(bool)),
					   .indexprs = lcons(makeNullConst(INTERNALOID, -1, InvalidOid), expressions)};
	table->indexlist = lappend(table->indexlist, stand_in);
}

static bool
has_column_of_values(Oid table_id)
{
	Relation table = table_open(table_id, NoLock);
	TupleDesc columns = RelationGetDescr(table);
	bool found = false;

	for (int i = 0; !found && i < columns->natts; i++)
		found = cy_holds_values(TupleDescAttr(columns, i)->atttypid);
	table_close(table, NoLock);
	return found;
}

static bool
follows_a_stand_in(const PlannerInfo *root, Index table)
{
	const AppendRelInfo *link = link_to_parent(root, table);

	if (link != NULL)
		return stand_in_of(root->simple_rel_array[link->parent_relid]) != NULL;
	for (int i = 1; i < root->simple_rel_array_size; i++)
	{
		if (stand_in_of(root->simple_rel_array[i]) != NULL)
			return true;
	}
	return false;
}

/*
 * A join converts another table's native column, which then needs statistics too.  The first table
 * with one of our types sets that off, for those before and after it, so other queries aren't read.
 */
static void
add_stand_ins(PlannerInfo *root, Oid table_id, bool is_parent, RelOptInfo *table)
{
	bool is_first;

	if (next_relation_info_hook != NULL)
		next_relation_info_hook(root, table_id, is_parent, table);

	is_first = !follows_a_stand_in(root, table->relid);
	if (is_first && !(has_column_of_values(table_id) && cy_planner_is_ready()))
		return;
	add_stand_in(table, used_expressions(root, table->relid));

	for (int i = 1;
		 is_first && table->reloptkind == RELOPT_BASEREL && i < root->simple_rel_array_size; i++)
	{
		RelOptInfo *other = root->simple_rel_array[i];

		if (other != NULL && other != table && other->rtekind == RTE_RELATION)
			add_stand_in(other, used_expressions(root, other->relid));
	}
}

static bool
has_extended_statistics(PlannerInfo *root, const RelOptInfo *table, Node *expression)
{
	ListCell *cell;

	foreach (cell, table->statlist)
	{
		const StatisticExtInfo *extended = lfirst(cell);

		if (extended->kind == STATS_EXT_EXPRESSIONS &&
			extended->inherit == planner_rt_fetch(table->relid, root)->inh &&
			list_member(extended->exprs, expression))
			return true;
	}
	return false;
}

static void
hand_over(const VariableStatData *examined, VariableStatData *wanted)
{
	wanted->statsTuple = examined->statsTuple;
	wanted->freefunc = examined->freefunc;
	wanted->acl_ok = examined->acl_ok;
}

static bool
supply_index_statistics(PlannerInfo *root, Oid index_id, AttrNumber column,
						VariableStatData *wanted)
{
	StandIn *stand_in = index_id == STAND_IN_OID ? stand_in_of(wanted->rel) : NULL;
	VariableStatData *examined;
	Node *expression;

	if (stand_in == NULL)
		return next_index_stats_hook && next_index_stats_hook(root, index_id, column, wanted);

	examined = &stand_in->examined[column - 1];
	expression = list_nth(stand_in->index.indexprs, column - 1);
	if (examined->var == NULL && !has_extended_statistics(root, wanted->rel, expression))
	{
		/* The genetic optimizer asks in memory that it soon frees. */
		MemoryContext caller = MemoryContextSwitchTo(GetMemoryChunkContext(stand_in));

		if (cy_examine_expression(root, expression, examined))
			cy_rule_out_absent_kinds(examined);
		examined->var = expression;
		MemoryContextSwitchTo(caller);
	}
	if (HeapTupleIsValid(examined->statsTuple))
		hand_over(examined, wanted);
	return true;
}

/* The subquery's planner state, if the server would look through it for a plain column. */
static PlannerInfo *
transparent_subquery(const PlannerInfo *root, const RangeTblEntry *entry)
{
	if (entry->rtekind != RTE_SUBQUERY || entry->inh || entry->security_barrier)
		return NULL;
	for (int i = 1; i < root->simple_rel_array_size; i++)
	{
		PlannerInfo *inner = root->simple_rte_array[i] == entry && root->simple_rel_array[i]
								 ? root->simple_rel_array[i]->subroot
								 : NULL;

		if (inner != NULL && inner->parse->setOperations == NULL &&
			inner->parse->groupClause == NIL && inner->parse->groupingSets == NIL &&
			inner->parse->distinctClause == NIL)
			return inner;
	}
	return NULL;
}

static bool
examine_output(PlannerInfo *root, RangeTblEntry *entry, AttrNumber column, VariableStatData *result)
{
	PlannerInfo *inner = transparent_subquery(root, entry);
	TargetEntry *output = inner ? get_tle_by_resno(inner->parse->targetList, column) : NULL;

	return output != NULL && !IsA(output->expr, Var) &&
		   cy_examine_expression(inner, (Node *) output->expr, result);
}

/* For a subquery's output that is a property, and a column that stands for its properties. */
static bool
supply_column_statistics(PlannerInfo *root, RangeTblEntry *entry, AttrNumber column,
						 VariableStatData *wanted)
{
	VariableStatData examined;

	if (examine_output(root, entry, column, &examined) ||
		cy_examine_grouped_column(root, wanted->var, &examined))
	{
		hand_over(&examined, wanted);
		return true;
	}
	return next_relation_stats_hook && next_relation_stats_hook(root, entry, column, wanted);
}

void
cy_install_statistics_hooks(void)
{
	next_relation_info_hook = get_relation_info_hook;
	get_relation_info_hook = add_stand_ins;
	next_index_stats_hook = get_index_stats_hook;
	get_index_stats_hook = supply_index_statistics;
	next_relation_stats_hook = get_relation_stats_hook;
	get_relation_stats_hook = supply_column_statistics;
}

/*
 * paths.c
 *		Index paths from the conditions that a table's clauses imply.
 *
 * A support function sees only an index on its own operand, but this hook sees the table.  It adds
 * the conditions to the table's clauses, has the server make its index paths again, and takes the
 * conditions away.  So they cost a sequential scan nothing and change no estimate of rows.
 */
#include "postgres.h"

#include "access/amapi.h"
#include "access/transam.h"
#include "optimizer/pathnode.h"
#include "optimizer/paths.h"
#include "optimizer/restrictinfo.h"

#include "pg/implied/paths.h"
#include "pg/implied/restrictions.h"

/* One call of create_index_paths. */
typedef struct Round
{
	List *indexes;	 /* copies of the table's, as they were */
	List *estimated; /* the RestrictInfos that read other tables and have their selectivity */
} Round;

/* The search for the members of equivalence classes that belong to a table. */
typedef struct Members
{
	Expr *current;
	List *done;
} Members;

static set_rel_pathlist_hook_type previous_hook = NULL;

static const Round *current_round = NULL;

/*
 * The server heeds the selectivity in a RestrictInfo only if it reads one table.  So while an
 * index is costed, the conditions from a join pass for such.
 */
static void
estimate_cost(PlannerInfo *root, IndexPath *path, double loop_count, Cost *startup_cost,
			  Cost *total_cost, Selectivity *selectivity, double *correlation, double *pages)
{
	const RelOptInfo *table = path->indexinfo->rel;
	List *estimated = current_round->estimated;
	RestrictInfo *saved = palloc(list_length(estimated) * sizeof(RestrictInfo));
	const IndexOptInfo *original = NULL;
	ListCell *cell;

	foreach (cell, table->indexlist)
	{
		if (lfirst(cell) == path->indexinfo)
			original = list_nth(current_round->indexes, foreach_current_index(cell));
	}
	foreach (cell, estimated)
	{
		RestrictInfo *restriction = lfirst(cell);

		saved[foreach_current_index(cell)] = *restriction;
		restriction->clause_relids = table->relids;
#if PG_VERSION_NUM >= 160000
		restriction->num_base_rels = 1;
#endif
	}
	((amcostestimate_function) original->amcostestimate)(
		root, path, loop_count, startup_cost, total_cost, selectivity, correlation, pages);
	foreach (cell, estimated)
		*(RestrictInfo *) lfirst(cell) = saved[foreach_current_index(cell)];
	pfree(saved);
}

static List *
index_targets(const CyReader *reader)
{
	List *targets = NIL;
	List *seen = NIL;
	ListCell *cell;

	foreach (cell, reader->table->indexlist)
	{
		IndexOptInfo *index = lfirst(cell);

		/* The statistics' stand-in has no method, and a copy in another spelling comes later. */
		if (!OidIsValid(index->relam) || list_member_oid(seen, index->indexoid))
			continue;
		seen = lappend_oid(seen, index->indexoid);
		for (int column = 0; column < index->nkeycolumns; column++)
		{
			CyTarget *target = palloc(sizeof(CyTarget));
			Expr *expr = ((TargetEntry *) list_nth(index->indextlist, column))->expr;

			*target = (CyTarget){.reader = reader,
								 .index = index,
								 .column = column,
								 .method = index->relam,
								 .family = index->opfamily[column],
								 .collation = index->indexcollations[column],
								 .expr = expr,
								 .place = cy_place_of(reader, expr)};
			targets = lappend(targets, target);
		}
	}
	return targets;
}

static bool
is_next_member(PlannerInfo *root, RelOptInfo *table, EquivalenceClass *class,
			   EquivalenceMember *member, void *context)
{
	Members *members = context;

	if (members->current != NULL)
		return equal(member->em_expr, members->current);
	if (linitial_oid(class->ec_opfamilies) < FirstUnpinnedObjectId ||
		list_member(members->done, member->em_expr))
		return false;
	members->current = member->em_expr;
	return true;
}

static bool
has_extension_class(PlannerInfo *root, RelOptInfo *table)
{
	ListCell *cell;

	if (!table->has_eclass_joins)
		return false;
	foreach (cell, root->eq_classes)
	{
		if (linitial_oid(((EquivalenceClass *) lfirst(cell))->ec_opfamilies) >=
			FirstUnpinnedObjectId)
			return true;
	}
	return false;
}

/* Those that a scan of the table could test, given the other rows. */
static List *
join_clauses(PlannerInfo *root, RelOptInfo *table)
{
	List *clauses = cy_promising_restrictions(table->joininfo);
	Members members = {0};
	ListCell *cell;

	/* #=# goes into equivalence classes, which give up their clauses one member at a time. */
	while (has_extension_class(root, table))
	{
		members.current = NULL;
		clauses = list_concat(
			clauses, generate_implied_equalities_for_column(root, table, is_next_member, &members,
															table->lateral_referencers));
		if (members.current == NULL)
			break;
		members.done = lappend(members.done, members.current);
	}

	foreach (cell, clauses)
	{
		if (!join_clause_is_movable_to(lfirst(cell), table))
			clauses = foreach_delete_current(clauses, cell);
	}
	return clauses;
}

static void
correct_rows(List *paths, const ParamPathInfo *parameters)
{
	ListCell *cell;

	foreach (cell, paths)
	{
		Path *path = lfirst(cell);

		if (path->param_info == parameters)
			path->rows = parameters->ppi_rows;
	}
}

/* What the server has noted for new sets of outer tables counts the conditions in. */
static void
redo_parameters(PlannerInfo *root, RelOptInfo *table, int first_new)
{
	List *all = table->ppilist;

	for (int i = first_new; i < list_length(all); i++)
	{
		ParamPathInfo *parameters = list_nth(all, i);

		table->ppilist = NIL;
		*parameters = *get_baserel_parampathinfo(root, table, parameters->ppi_req_outer);
		correct_rows(table->pathlist, parameters);
	}
	table->ppilist = all;
}

static void
create_paths_in(const Round *round, PlannerInfo *root, RelOptInfo *table)
{
	const Round *enclosing = current_round;

	current_round = round;
	PG_TRY();
	{
		create_index_paths(root, table);
	}
	PG_FINALLY();
	{
		current_round = enclosing;
	}
	PG_END_TRY();
}

static void
create_paths_with(const CyReader *reader, List *own, List *joining, List *estimated)
{
	RelOptInfo *table = reader->table;
	List *restrictions = table->baserestrictinfo;
	List *joins = table->joininfo;
	int known_parameters = list_length(table->ppilist);
	Round round = {.estimated = estimated};
	ListCell *cell;

	foreach (cell, table->indexlist)
	{
		IndexOptInfo *index = lfirst(cell);

		round.indexes = lappend(round.indexes,
								memcpy(palloc(sizeof(IndexOptInfo)), index, sizeof(IndexOptInfo)));
		index->indrestrictinfo = list_concat_copy(index->indrestrictinfo, own);
		if (estimated != NIL)
			index->amcostestimate = estimate_cost;
	}
	table->baserestrictinfo = list_concat_copy(restrictions, own);
	table->joininfo = list_concat_copy(joins, joining);

	create_paths_in(&round, reader->root, table);

	table->baserestrictinfo = restrictions;
	table->joininfo = joins;
	foreach (cell, table->indexlist)
	{
		IndexOptInfo *index = lfirst(cell);
		const IndexOptInfo *original = list_nth(round.indexes, foreach_current_index(cell));

		index->indrestrictinfo = original->indrestrictinfo;
		index->amcostestimate = original->amcostestimate;
	}
	redo_parameters(reader->root, table, known_parameters);
}

/*
 * The facts are the table's own, and those of the join clauses that stand where this one does.
 * Returns the number of conditions, and makes no paths unless there are more than are known.
 */
static int
add_paths(CyReader *reader, List *targets, List *facts, const RestrictInfo *join_clause, int known)
{
	CyFact *fact = cy_all_facts(reader, facts);
	List *conditions = fact ? cy_implied_conditions(targets, fact) : NIL;
	List *own = NIL;
	List *joining = NIL;
	List *estimated = NIL;
	ListCell *cell;

	foreach (cell, conditions)
	{
		RestrictInfo *restriction =
			cy_make_restriction(reader, lfirst(cell), join_clause, &estimated);

		if (bms_is_subset(restriction->clause_relids, reader->table->relids))
			own = lappend(own, restriction);
		else
			joining = lappend(joining, restriction);
	}
	if (joining != NIL || list_length(own) > known)
		create_paths_with(reader, own, joining, estimated);
	return list_length(conditions);
}

static bool
stand_together(const RestrictInfo *a, const RestrictInfo *b)
{
	return a->is_pushed_down == b->is_pushed_down &&
		   bms_equal(a->clause_relids, b->clause_relids) &&
		   bms_equal(a->required_relids, b->required_relids) &&
		   bms_equal(a->outer_relids, b->outer_relids);
}

/* Takes the first clause out of the list, and those that stand with it. */
static List *
take_group(List **clauses)
{
	const RestrictInfo *first = linitial(*clauses);
	List *group = NIL;
	ListCell *cell;

	foreach (cell, *clauses)
	{
		if (!stand_together(first, lfirst(cell)))
			continue;
		group = lappend(group, lfirst(cell));
		*clauses = foreach_delete_current(*clauses, cell);
	}
	return group;
}

static void
add_implied_paths(PlannerInfo *root, RelOptInfo *table)
{
	CyReader reader = {.root = root, .table = table, .is_plain = true};
	List *restrictions = cy_promising_restrictions(table->baserestrictinfo);
	List *joins = join_clauses(root, table);
	List *targets;
	List *facts;
	int known;

	if ((restrictions == NIL && joins == NIL) || !cy_can_imply() ||
		(targets = index_targets(&reader)) == NIL)
		return;

	facts = cy_read_restrictions(&reader, restrictions);
	known = add_paths(&reader, targets, facts, NULL, 0);

	/* Each join has a round of its own, since it decides which of the others are worth having. */
	while (joins != NIL)
	{
		List *group = take_group(&joins);

		add_paths(&reader, targets, list_concat_copy(facts, cy_read_restrictions(&reader, group)),
				  linitial(group), known);
	}
}

static void
set_paths(PlannerInfo *root, RelOptInfo *table, Index position, RangeTblEntry *entry)
{
	if (entry->rtekind == RTE_RELATION && !IS_DUMMY_REL(table) && entry->inh)
		cy_prune_when_run(root, table);
	else if (table->indexlist != NIL && !IS_DUMMY_REL(table) && entry->tablesample == NULL &&
			 table->fdwroutine == NULL)
	{
		if (cy_gather_alternatives(table))
			create_index_paths(root, table);
		add_implied_paths(root, table);
		cy_hash_arrays(table);
	}
	if (previous_hook != NULL)
		previous_hook(root, table, position, entry);
}

void
cy_install_implied_paths(void)
{
	previous_hook = set_rel_pathlist_hook;
	set_rel_pathlist_hook = set_paths;
}

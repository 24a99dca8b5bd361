/*
 * respell.c
 *		Brings together the spellings of a property that simplification leaves apart.
 *
 * The server offers no subscript to a support function, so (v -> 'a')['b'] is still nested when
 * it reads a table's indexes.  Nothing has been matched by then, and both sides can be merged.
 *
 * Inlined Cypher text has two readers that differ from a subscript only where one of the two
 * fails.  An index can skip errors, and holds no row that made it fail, so it serves all three:
 * the planner gets a copy of it in each spelling that the query uses.
 */
#include "postgres.h"

#include "access/transam.h"
#include "nodes/nodeFuncs.h"
#include "optimizer/clauses.h"
#include "optimizer/optimizer.h"
#include "optimizer/plancat.h"

#include "pg/planner/planner.h"
#include "pg/planner/property_path.h"
#include "pg/planner/respell.h"

static get_relation_info_hook_type next_relation_info_hook;

static bool
merge_nested(Node *node, void *context)
{
	if (node == NULL)
		return false;
	expression_tree_walker(node, merge_nested, context);
	if (IsA(node, SubscriptingRef) && cy_is_subscript(node) &&
		cy_has_harmless_keys((SubscriptingRef *) node))
		cy_merge_subscripts((SubscriptingRef *) node);
	return false;
}

static bool
is_first_table(const PlannerInfo *root, const RelOptInfo *table)
{
	for (int i = 1; table->reloptkind == RELOPT_BASEREL && i < root->simple_rel_array_size; i++)
	{
		const RelOptInfo *other = root->simple_rel_array[i];

		if (other != NULL && other != table && other->rtekind == RTE_RELATION)
			return false;
	}
	return table->reloptkind == RELOPT_BASEREL;
}

static void
merge_in_query(PlannerInfo *root)
{
	merge_nested((Node *) root->parse->jointree, NULL);
	if (!cy_groups_must_match(root))
		merge_nested((Node *) root->processed_tlist, NULL);
}

static bool
calls_function(Node *node, void *function)
{
	return node != NULL &&
		   ((IsA(node, FuncExpr) && ((FuncExpr *) node)->funcid == *(Oid *) function) ||
			expression_tree_walker(node, calls_function, function));
}

static bool
holds_own_value(Node *node, void *context)
{
	return node != NULL && ((IsA(node, Var) && ((Var *) node)->vartype >= FirstUnpinnedObjectId &&
							 cy_has_own_type((Expr *) node)) ||
							expression_tree_walker(node, holds_own_value, context));
}

static Node *
spell_with(Node *node, void *context)
{
	CyReaderKind kind = *(CyReaderKind *) context;
	CyPropertyPath path;

	if (!cy_is_subscript(node) || (path = cy_property_path((Expr *) node)).depth == 0 ||
		!IsA(path.base, Var))
		return expression_tree_mutator(node, spell_with, context);

	/* Only the first key can be a variable. */
	do
	{
		path.base = cy_make_reader(kind, path.base, *path.keys++);
		path.depth--;
	} while (kind == CY_READ_OR_NULL && path.depth > 0);
	return (Node *) cy_make_property_path(&path);
}

static IndexOptInfo *
copy_of(const IndexOptInfo *index)
{
	return memcpy(palloc(sizeof(IndexOptInfo)), index, sizeof(IndexOptInfo));
}

static List *
add_spelling(PlannerInfo *root, List *copies, const IndexOptInfo *index, CyReaderKind kind)
{
	Oid reader = cy_reader_function(kind);
	IndexOptInfo *copy;

	if (!calls_function((Node *) root->parse->jointree, &reader) &&
		!calls_function((Node *) root->processed_tlist, &reader))
		return copies;
	copy = copy_of(index);
	copy->indexprs = (List *) spell_with((Node *) index->indexprs, &kind);
	copy->indextlist = (List *) spell_with((Node *) index->indextlist, &kind);
	return equal(copy->indexprs, index->indexprs) ? copies : lappend(copies, copy);
}

/*
 * has_variables has passed every row of the table, or the index could not exist.  It is null for
 * a null column, which a strict condition on that column rules out as well.
 */
static List *
without_variable_checks(List *predicate)
{
	CyCatalog catalog = cy_catalog();
	Oid check = cy_find_function(catalog.internal, "has_variables", 2,
								 (Oid[]){catalog.cypher, catalog.cypher});
	List *others = NIL;
	List *checked = NIL;
	ListCell *cell;

	foreach (cell, predicate)
	{
		FuncExpr *condition = lfirst(cell);

		if (IsA(condition, FuncExpr) && condition->funcid == check)
			checked = lappend(checked, linitial(condition->args));
		else
			others = lappend(others, condition);
	}
	foreach (cell, others)
	{
		if (!contain_nonstrict_functions(lfirst(cell)))
			checked = list_difference(checked, pull_var_clause(lfirst(cell), 0));
	}
	return checked == NIL ? others : predicate;
}

/*
 * cypher.date(x) has a narrow type, and date(x) in Cypher text is a cypher.  One operator family
 * orders both, but the server matches a sort key only to an index column of the same type.
 */
static List *
add_other_sort_type(PlannerInfo *root, List *copies, const IndexOptInfo *index)
{
	Oid cypher = cy_catalog().cypher;
	IndexOptInfo *copy = NULL;
	ListCell *cell;

	if (index->sortopfamily == NULL || root->parse->sortClause == NIL)
		return copies;
	foreach (cell, index->indextlist)
	{
		Node *column = (Node *) lfirst_node(TargetEntry, cell)->expr;
		Node *call = IsA(column, RelabelType) ? (Node *) ((RelabelType *) column)->arg : column;
		int i = foreach_current_index(cell);

		if (i >= index->nkeycolumns || IsA(call, Var) || !cy_is_narrow_type(exprType(call)))
			continue;
		if (copy == NULL)
		{
			copy = copy_of(index);
			copy->opcintype = memcpy(palloc(index->nkeycolumns * sizeof(Oid)), index->opcintype,
									 index->nkeycolumns * sizeof(Oid));
		}
		copy->opcintype[i] = index->opcintype[i] == cypher ? exprType(call) : cypher;
	}
	return copy ? lappend(copies, copy) : copies;
}

static List *
respell_index(PlannerInfo *root, List *copies, IndexOptInfo *index)
{
	List *spellings;
	ListCell *cell;

	index->indpred = without_variable_checks((List *) cy_plain_spelling((Node *) index->indpred));
	index->indexprs = (List *) cy_plain_spelling((Node *) index->indexprs);
	index->indextlist = (List *) cy_plain_spelling((Node *) index->indextlist);
	merge_nested((Node *) list_make3(index->indpred, index->indexprs, index->indextlist), NULL);

	spellings = add_spelling(root, NIL, index, CY_READ_VARIABLE);
	spellings = add_spelling(root, spellings, index, CY_READ_OR_NULL);
	copies = list_concat(copies, spellings);
	foreach (cell, lcons(index, spellings))
		copies = add_other_sort_type(root, copies, lfirst(cell));
	return copies;
}

static void
respell(PlannerInfo *root, Oid table_id, bool is_parent, RelOptInfo *table)
{
	List *copies = NIL;
	ListCell *cell;

	if (next_relation_info_hook != NULL)
		next_relation_info_hook(root, table_id, is_parent, table);

	if (is_first_table(root, table))
		merge_in_query(root);
	for (int i = 0; table->part_scheme != NULL && i < table->part_scheme->partnatts; i++)
		merge_nested((Node *) table->partexprs[i], NULL);
	foreach (cell, table->statlist)
		merge_nested((Node *) lfirst_node(StatisticExtInfo, cell)->exprs, NULL);

	foreach (cell, table->indexlist)
	{
		IndexOptInfo *index = lfirst(cell);

		if ((holds_own_value((Node *) index->indexprs, NULL) ||
			 holds_own_value((Node *) index->indpred, NULL)) &&
			cy_planner_is_ready())
			copies = respell_index(root, copies, index);
	}
	table->indexlist = list_concat(table->indexlist, copies);
}

void
cy_install_respelling_hook(void)
{
	next_relation_info_hook = get_relation_info_hook;
	get_relation_info_hook = respell;
}

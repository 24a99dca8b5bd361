/*
 * sources.c
 *		Where the rows that an expression reads come from.
 */
#include "postgres.h"

#include "access/genam.h"
#include "access/table.h"
#include "catalog/pg_class.h"
#include "catalog/pg_foreign_table.h"
#include "catalog/pg_inherits.h"
#include "miscadmin.h"
#include "nodes/nodeFuncs.h"
#include "parser/parsetree.h"
#include "utils/lsyscache.h"

#include "pg/planner/planner.h"

typedef struct Survey
{
	List *tables;
	Bitmapset *seen;
	CySource source;
} Survey;

/* Far cheaper than listing a table's partitions. */
static bool
foreign_tables_exist(void)
{
	Relation catalog = table_open(ForeignTableRelationId, AccessShareLock);
	SysScanDesc scan = systable_beginscan(catalog, InvalidOid, false, NULL, 0, NULL);
	bool exist = HeapTupleIsValid(systable_getnext(scan));

	systable_endscan(scan);
	table_close(catalog, AccessShareLock);
	return exist;
}

bool
cy_has_foreign_part(const RangeTblEntry *table)
{
	ListCell *cell;

	if (table->rtekind != RTE_RELATION)
		return false;
	if (!table->inh || !has_subclass(table->relid) || !foreign_tables_exist())
		return table->relkind == RELKIND_FOREIGN_TABLE;
	foreach (cell, find_all_inheritors(table->relid, NoLock, NULL))
	{
		if (get_rel_relkind(lfirst_oid(cell)) == RELKIND_FOREIGN_TABLE)
			return true;
	}
	return false;
}

static CySource
source_of_table(const RangeTblEntry *table)
{
	switch (table->rtekind)
	{
		case RTE_RELATION:
			return cy_has_foreign_part(table) ? CY_FOREIGN_ROWS : CY_LOCAL_ROWS;
		case RTE_FUNCTION:
		case RTE_TABLEFUNC:
		case RTE_VALUES:
		case RTE_CTE:
		case RTE_NAMEDTUPLESTORE:
			return CY_LOCAL_ROWS;
		default:
			return CY_UNSETTLED_ROWS;
	}
}

static CySource source_of_column(const List *tables, const Var *column);

/* An output that is a column in each arm is all that the server can put in its place. */
static CySource
source_of_output(const Query *query, const Node *operation, AttrNumber position)
{
	const TargetEntry *output;
	RTEKind kind;

	check_stack_depth();
	if (operation != NULL && IsA(operation, SetOperationStmt))
	{
		CySource left = source_of_output(query, ((SetOperationStmt *) operation)->larg, position);
		CySource right = source_of_output(query, ((SetOperationStmt *) operation)->rarg, position);

		return Max(left, right);
	}
	if (operation != NULL)
		query = rt_fetch(((RangeTblRef *) operation)->rtindex, query->rtable)->subquery;
	if (query == NULL)
		return CY_UNSETTLED_ROWS;
	if (query->setOperations != NULL)
		return source_of_output(query, query->setOperations, position);

	output = get_tle_by_resno(query->targetList, position);
	if (output == NULL || !IsA(output->expr, Var) || ((Var *) output->expr)->varlevelsup != 0)
		return CY_UNSETTLED_ROWS;

	/* The subquery's own planning may yet turn its VALUES, functions and CTEs into constants. */
	kind = rt_fetch(((Var *) output->expr)->varno, query->rtable)->rtekind;
	return kind == RTE_RELATION || kind == RTE_SUBQUERY
			   ? source_of_column(query->rtable, (Var *) output->expr)
			   : CY_UNSETTLED_ROWS;
}

static CySource
source_of_column(const List *tables, const Var *column)
{
	const RangeTblEntry *table = rt_fetch(column->varno, tables);

	if (table->rtekind == RTE_SUBQUERY)
		return source_of_output(table->subquery, NULL, column->varattno);
	return source_of_table(table);
}

static bool
survey_columns(Node *node, void *context)
{
	Survey *survey = context;
	Var *column = (Var *) node;

	if (node == NULL)
		return false;
	if (IsA(node, PlaceHolderVar))
		survey->source = CY_UNSETTLED_ROWS;
	else if (IsA(node, Var) && column->varlevelsup == 0 && column->varno > 0 &&
			 column->varno <= list_length(survey->tables) &&
			 !bms_is_member(column->varno, survey->seen))
	{
		CySource source = source_of_column(survey->tables, column);

		/* The columns of a subquery differ. */
		if (rt_fetch(column->varno, survey->tables)->rtekind != RTE_SUBQUERY)
			survey->seen = bms_add_member(survey->seen, column->varno);
		survey->source = Max(survey->source, source);
	}
	return expression_tree_walker(node, survey_columns, context);
}

/* A trigger's OLD and NEW have other numbers, and a domain's VALUE is no column. */
static bool
reads_own_table(Node *node, void *context)
{
	return node != NULL && ((IsA(node, Var) && ((Var *) node)->varno == 1) ||
							expression_tree_walker(node, reads_own_table, context));
}

CySource
cy_source_of(PlannerInfo *root, Expr *expr)
{
	Survey survey = {.source = CY_NO_ROWS};

	if (root == NULL)
		return reads_own_table((Node *) expr, NULL) ? CY_STORED_EXPRESSION : CY_NO_ROWS;
	if (root->parse != NULL)
		survey.tables = root->parse->rtable;
	survey_columns((Node *) expr, &survey);
	return survey.source;
}

/*
 * grouping_sets.c
 *		The number of groups that properties make under ROLLUP, CUBE and GROUPING SETS.
 *
 * PostgreSQL 18 marks the columns of such expressions as nullable, no longer matches them to any
 * index, and counts the distinct maps instead.  So the marked column is said to have as many values
 * as its grouped properties have together, which is right for the finest set.
 */
#include "postgres.h"

#include "nodes/nodeFuncs.h"
#include "optimizer/optimizer.h"

#include "pg/catalog.h"
#include "pg/estimates/examine.h"
#include "pg/estimates/grouping_sets.h"
#include "pg/estimates/lineage.h"
#include "pg/estimates/profile.h"

bool
cy_examine_grouped_column(PlannerInfo *root, Node *column, VariableStatData *result)
{
#if PG_VERSION_NUM >= 180000
	CyProfile together = {.distinct = 1, .contents = cy_null()};
	bool is_grouped = false;
	ListCell *cell;

	if (root->parse->groupingSets == NIL || column == NULL || !IsA(column, Var) ||
		!bms_is_member(root->group_rtindex, ((Var *) column)->varnullingrels) ||
		!cy_holds_values(together.type = exprType(column)))
		return false;

	foreach (cell, get_sortgrouplist_exprs(root->parse->groupClause, root->parse->targetList))
	{
		Node *grouped = lfirst(cell);
		bool is_default;

		if (!list_member(pull_var_clause(grouped, PVC_RECURSE_PLACEHOLDERS), column))
			continue;
		if (IsA(grouped, Var) || cy_sole_column(grouped) == NULL ||
			!cy_examine_expression(root, cy_as_in_table(grouped), result))
			return false;
		together.distinct *= get_variable_numdistinct(result, &is_default);
		together.distinct = Min(together.distinct, PG_INT64_MAX);
		is_grouped = true;
	}
	if (is_grouped)
		result->statsTuple = cy_pack_statistics(&together);
	return is_grouped;
#else
	return false;
#endif
}

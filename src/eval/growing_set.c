/*
 * growing_set.c
 *		IN, for a list that gains elements between one question and the next.
 *
 * The set is a stack of fixed sets, each under half the size of the one below.  So there are
 * log n of them, and an element is hashed again log n times.
 */
#include "postgres.h"

#include "eval/growing_set.h"
#include "semantics/arithmetic.h"
#include "semantics/logic.h"

struct CyGrowingSet
{
	MemoryContext context;
	CyValue list;
	CyMemberSet *members;
	CyGrowingSet *below;
};

CyGrowingSet *
cy_grow_set(CyGrowingSet *set, CyValue operand, MemoryContext parent)
{
	MemoryContext context =
		AllocSetContextCreate(parent, "cypher growing set", ALLOCSET_SMALL_SIZES);
	MemoryContext caller = MemoryContextSwitchTo(context);
	CyGrowingSet *top = palloc(sizeof(CyGrowingSet));
	CyListBuilder list;

	cy_list_start(&list);
	cy_add_to_list(&list, operand);
	while (set != NULL && cy_count(set->list) <= 2 * list.count)
	{
		CyGrowingSet merged = *set;

		cy_add_to_list(&list, merged.list);
		MemoryContextDelete(merged.context);
		set = merged.below;
	}
	*top = (CyGrowingSet){.context = context, .list = cy_list_finish(&list), .below = set};
	top->members = cy_member_set(top->list);
	MemoryContextSwitchTo(caller);
	return top;
}

CyTruth
cy_in_growing_set(CyValue x, const CyGrowingSet *set, const CyDialect *dialect)
{
	CyTruth found = CY_FALSE;

	for (; found != CY_TRUE && set != NULL; set = set->below)
		found = cy_or(found, cy_in_set(x, set->members, dialect));
	return found;
}

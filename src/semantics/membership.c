/*
 * membership.c
 *		x IN list, and a pattern's property map.
 */
#include "postgres.h"

#include "miscadmin.h"
#include "port/pg_bitutils.h"

#include "semantics/access.h"
#include "semantics/logic.h"
#include "semantics/membership.h"
#include "semantics/open_match.h"
#include "value/container.h"

typedef struct Slot
{
	uint32 hash;
	uint32 position; /* the element's index plus one; 0 in a free slot */
} Slot;

struct CyMemberSet
{
	CyValue list;
	CyItems elements;
	bool has_null;
	bool has_doubtful_container; /* one with a null or NaN inside */
	CyOpenMatcher **matchers;	 /* of all containers and of the doubtful ones, once needed */
	uint32 mask;
	Slot slots[FLEXIBLE_ARRAY_MEMBER];
};

CyTruth
cy_in(CyValue x, CyValue list, const CyDialect *dialect)
{
	CyTruth found = CY_FALSE;
	CyItems elements;

	if (cy_is_null(list))
		return CY_UNKNOWN;
	elements = cy_items(cy_expect(list, K_LIST, "the right operand of IN"));
	for (uint32 i = 0; found != CY_TRUE && i < elements.count; i++)
	{
		CHECK_FOR_INTERRUPTS();
		found = cy_or(found, cy_equals(x, cy_element(&elements, i), dialect));
	}
	return found;
}

/* The slot that holds an element equal to x, or the free one where x would go. */
static inline uint32
find_slot(const CyMemberSet *set, CyValue x, uint32 hash, const CyDialect *dialect)
{
	uint32 index = hash & set->mask;

	for (; set->slots[index].position != 0; index = (index + 1) & set->mask)
	{
		const Slot *slot = &set->slots[index];

		if (slot->hash == hash &&
			cy_equals(x, cy_element(&set->elements, slot->position - 1), dialect) == CY_TRUE)
			break;
	}
	return index;
}

CyMemberSet *
cy_member_set(CyValue list)
{
	uint32 size = pg_nextpower2_32(2 * cy_count(list) + 1);
	CyMemberSet *set = palloc0(offsetof(CyMemberSet, slots) + size * sizeof(Slot));

	set->list = list;
	set->elements = cy_items(list);
	set->matchers = palloc0(2 * sizeof(CyOpenMatcher *));
	set->mask = size - 1;
	for (uint32 i = 0; i < set->elements.count; i++)
	{
		CyValue element = cy_element(&set->elements, i);
		uint32 hash = (uint32) cy_hash(element, 0);

		CHECK_FOR_INTERRUPTS();
		if (cy_is_null(element))
			set->has_null = true;
		else if (!cy_equals_itself(element))
			set->has_doubtful_container |= cy_is(element, K_CONTAINER);
		else
		{
			/* This dialect keeps both a path and its list, so the set serves them all. */
			set->slots[find_slot(set, element, hash, &cy_neo4j_dialect)] = (Slot){hash, i + 1};
		}
	}
	return set;
}

const CyMemberSet *
cy_aided_members(CyValue list, CyAid *aid)
{
	MemoryContext context;

	if (aid == NULL || list.kind != CY_LIST || cy_count(list) < CY_MEMBER_SET_THRESHOLD)
		return NULL;
	if ((context = cy_aid_is_due(aid)) != NULL)
	{
		MemoryContext caller = MemoryContextSwitchTo(context);

		aid->index = cy_member_set(list);
		MemoryContextSwitchTo(caller);
	}
	return aid->index;
}

/* Whether a null inside a container that is no member, or inside a member, leaves the answer open.
 */
static bool
is_left_open(CyValue x, const CyMemberSet *set, const CyDialect *dialect)
{
	bool only_doubtful = cy_equals_itself(x);

	if (only_doubtful && !set->has_doubtful_container)
		return false;
	if (set->matchers[only_doubtful] == NULL)
	{
		MemoryContext caller = MemoryContextSwitchTo(GetMemoryChunkContext(set->matchers));

		set->matchers[only_doubtful] = cy_open_matcher(set->list, only_doubtful);
		MemoryContextSwitchTo(caller);
	}
	return cy_has_open_match(set->matchers[only_doubtful], x, dialect);
}

CyTruth
cy_in_set(CyValue x, const CyMemberSet *set, const CyDialect *dialect)
{
	if (cy_is_null(x))
		return set->elements.count > 0 ? CY_UNKNOWN : CY_FALSE;
	if (set->slots[find_slot(set, x, (uint32) cy_hash(x, 0), dialect)].position != 0)
		return CY_TRUE;
	if (set->has_null || (cy_is(x, K_CONTAINER) && is_left_open(x, set, dialect)))
		return CY_UNKNOWN;
	return CY_FALSE;
}

CyTruth
cy_has_properties(CyValue value, CyValue map, const CyDialect *dialect)
{
	CyTruth all = CY_TRUE;
	CyItems wanted;

	if (!cy_is(value, K_KEYED | K_COMPOSITE) || map.kind != CY_MAP)
		cy_error_operands("@>", value.kind, map.kind);

	wanted = cy_items(map);
	for (uint32 i = 0; all != CY_FALSE && i < wanted.count; i++)
	{
		CyValue found = cy_subscript(value, cy_entry_key(&wanted, i));

		CHECK_FOR_INTERRUPTS();
		all = cy_and(all, cy_equals(found, cy_entry_value(&wanted, i), dialect));
	}
	return all;
}

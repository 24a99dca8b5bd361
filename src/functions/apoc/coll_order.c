/*
 * coll_order.c
 *		apoc.coll's functions that sort, or that find the least or the greatest.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "functions/apoc/support.h"
#include "value/errors.h"
#include "value/graph.h"

/* Before the name of a field, it asks for ascending order. */
#define ASCENDING_MARK '^'

typedef struct Table
{
	CyItems rows;
	CyItems fields;
} Table;

/* The variant is the relation in which a better element stands.  An incomparable one is no better.
 */
CY_FUNCTION(cy_apoc_extreme)
{
	CyItems elements = cy_items(call->args[0]);
	CyValue best = cy_null();

	for (uint32 i = 0; i < elements.count; i++)
	{
		CyValue element = cy_element(&elements, i);

		CHECK_FOR_INTERRUPTS();
		if (cy_is_null(best) ||
			cy_relate(element, call->function->variant, best, &cy_neo4j_dialect) == CY_TRUE)
			best = element;
	}
	return best;
}

CY_FUNCTION(cy_apoc_sort)
{
	CyValue list = cy_is_null(call->args[0]) ? cy_empty_list() : call->args[0];
	CyItems elements = cy_items(list);
	CyValue first;

	if (elements.count < 2)
		return list;
	if (cy_has_null_value(list))
		return cy_null();

	first = cy_expect(cy_element(&elements, 0), K_SCALAR, "an element for apoc.coll.sort()");
	cy_elements_of_kinds(call, list, cy_is(first, K_NUMBER) ? K_NUMBER : CY_KIND_BIT(first.kind));
	return cy_fn_sort(call);
}

/* A missing value is the least. */
static int
row_order(uint32 a, uint32 b, const void *context)
{
	const Table *table = context;
	CyValue left = cy_properties(cy_element(&table->rows, a));
	CyValue right = cy_properties(cy_element(&table->rows, b));
	int order = 0;

	for (uint32 i = 0; order == 0 && i < table->fields.count; i++)
	{
		CyValue field = cy_element(&table->fields, i);
		bool ascends = field.size > 0 && field.body[0] == ASCENDING_MARK;
		CyValue key = cy_string(field.body + ascends, field.size - ascends);
		CyValue x = cy_map_get(left, key);
		CyValue y = cy_map_get(right, key);

		CHECK_FOR_INTERRUPTS();
		order = cy_is_null(x) || cy_is_null(y) ? cy_is_null(y) - cy_is_null(x) : cy_order(x, y);
		order = ascends ? order : -order;
	}
	return order;
}

/* Rows are given as maps, unless they must be nodes.  A negative limit is none. */
static CyValue
sort_rows(const CyCall *call, CyKinds kinds, CyValue fields, int64 limit, int64 skip)
{
	Table table = {.rows = cy_elements_of_kinds(call, call->args[0], kinds),
				   .fields = cy_elements_of_kinds(call, fields, K_STRING)};
	CyListBuilder result;
	uint32 *indexes;

	if ((table.rows.count > 0 && cy_has_null_value(call->args[0])) ||
		(table.fields.count > 0 && cy_has_null_value(fields)))
		return cy_null();

	indexes = cy_sort_indexes(table.rows.count, row_order, &table);
	cy_list_start(&result);
	for (int64 i = Max(skip, 0); i < table.rows.count && result.count != limit; i++)
	{
		CyValue row = cy_element(&table.rows, indexes[i]);

		cy_list_append(&result, kinds == K_NODE ? row : cy_properties(row));
	}
	pfree(indexes);
	return cy_list_finish(&result);
}

/* The variant is the kinds of the elements. */
CY_FUNCTION(cy_apoc_sort_by_key)
{
	return sort_rows(call, call->function->variant, cy_list_of(&call->args[1], 1), -1, 0);
}

CY_FUNCTION(cy_apoc_sort_multi)
{
	return sort_rows(call, K_KEYED, call->args[1], call->args[2].integer, call->args[3].integer);
}

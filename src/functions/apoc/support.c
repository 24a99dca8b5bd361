/*
 * support.c
 *		What APOC's functions share.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "functions/apoc/support.h"
#include "functions/core/trim.h"
#include "value/errors.h"

typedef struct Sorting
{
	CyIndexOrder order;
	const void *context;
} Sorting;

void
cy_refuse_argument(const CyCall *call, const char *what, const char *detail)
{
	ereport(ERROR, (errcode(ERRCODE_INVALID_PARAMETER_VALUE),
					errmsg("invalid %s for %s()", what, call->function->name),
					errdetail_internal("%s", detail)));
}

CyItems
cy_elements_of_kinds(const CyCall *call, CyValue list, CyKinds kinds)
{
	CyItems elements = cy_is_null(list) ? (CyItems){0} : cy_items(list);

	for (uint32 i = 0; kinds != K_ANY && i < elements.count; i++)
	{
		CyValue element = cy_element(&elements, i);

		CHECK_FOR_INTERRUPTS();
		if (!cy_is(element, kinds | K_NULL))
			cy_error_kind(psprintf("an element for %s()", call->function->name), kinds,
						  CY_KIND_BIT(element.kind));
	}
	return elements;
}

void
cy_list_append_built(CyListBuilder *list, CyValue container)
{
	cy_list_append(list, container);
	pfree(unconstify(char *, container.body));
}

CyValue
cy_record(const char *key1, CyValue value1, const char *key2, CyValue value2)
{
	CyMapBuilder map;

	cy_map_start(&map);
	cy_map_put(&map, cy_cstring(key1), value1);
	cy_map_put(&map, cy_cstring(key2), value2);
	return cy_map_finish(&map);
}

static int
stable_order(const void *left, const void *right, void *argument)
{
	const Sorting *sorting = argument;
	uint32 a = *(const uint32 *) left;
	uint32 b = *(const uint32 *) right;
	int order = sorting->order(a, b, sorting->context);

	return order != 0 ? order : CY_COMPARE(a, b);
}

uint32 *
cy_sort_indexes(uint32 count, CyIndexOrder order, const void *context)
{
	uint32 *indexes = palloc(count * sizeof(uint32));

	for (uint32 i = 0; i < count; i++)
		indexes[i] = i;
	qsort_interruptible(indexes, count, sizeof(uint32), stable_order, &(Sorting){order, context});
	return indexes;
}

int
cy_exact_order(CyValue a, CyValue b)
{
	if (a.kind != b.kind || a.format != b.format)
		return a.kind != b.kind ? CY_COMPARE(a.kind, b.kind) : CY_COMPARE(a.format, b.format);
	if (a.kind == CY_FLOAT)
		return CY_COMPARE(cy_double_bits(a.real), cy_double_bits(b.real));
	return cy_has_body(a) ? cy_string_order(a, b) : cy_order(a, b);
}

CyValue
cy_java_trim(CyValue string)
{
	return cy_trim_where(string, cy_is_space_or_control);
}

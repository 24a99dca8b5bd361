/*
 * elements.c
 *		The values on the right of "<@ list" or "= ANY (array)", one by one.
 */
#include "postgres.h"

#include "miscadmin.h"
#include "utils/lsyscache.h"

#include "pg/index/elements.h"

bool
cy_start_elements_of(CyElements *elements, Datum datum, Oid type)
{
	CyNativeType native;
	CyValue list;

	*elements = (CyElements){0};
	if (OidIsValid(get_base_element_type(type)))
	{
		ArrayType *array = DatumGetArrayTypeP(datum);

		elements->count = ArrayGetNItems(ARR_NDIM(array), ARR_DIMS(array));
		elements->array = array_create_iterator(array, 0, NULL);
		elements->element_type = cy_native_type(ARR_ELEMTYPE(array));
		return true;
	}

	native = cy_native_type(type);
	list = cy_from_native(&native, datum, false);
	if (list.kind != CY_LIST)
		return false;
	elements->list = cy_items(list);
	elements->count = elements->list.count;
	return true;
}

bool
cy_start_elements(CyElements *elements, FunctionCallInfo fcinfo, int index)
{
	return cy_start_elements_of(elements, PG_GETARG_DATUM(index),
								get_fn_expr_argtype(fcinfo->flinfo, index));
}

static CyValue
convert_or_null(const CyNativeType *type, Datum datum, bool is_null)
{
	MemoryContext context = CurrentMemoryContext;
	volatile CyValue value = cy_null();

	PG_TRY();
	{
		value = cy_from_native(type, datum, is_null);
	}
	PG_CATCH();
	{
		cy_catch_bad_value(context);
	}
	PG_END_TRY();
	return value;
}

bool
cy_next_element(CyElements *elements, CyValue *value)
{
	Datum datum;
	bool is_null;

	if (elements->next == elements->count)
		return false;
	CHECK_FOR_INTERRUPTS();
	if (elements->array != NULL && array_iterate(elements->array, &datum, &is_null))
		*value = (elements->raises_errors ? cy_from_native : convert_or_null)(
			&elements->element_type, datum, is_null);
	else
		*value = cy_element(&elements->list, elements->next);
	elements->next++;
	return true;
}

/*
 * bytes.c
 *		A byte string as a list of signed bytes.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "value/builder.h"
#include "value/bytes.h"
#include "value/errors.h"

CyValue
cy_list_of_bytes(const char *bytes, Size count)
{
	CyListBuilder list;

	cy_list_start(&list);
	for (Size i = 0; i < count; i++)
	{
		CHECK_FOR_INTERRUPTS();
		cy_list_append(&list, cy_integer((int8) bytes[i]));
	}
	return cy_list_finish(&list);
}

void
cy_list_to_bytes(CyValue list, char *bytes)
{
	CyItems elements = cy_items(list);

	for (uint32 i = 0; i < elements.count; i++)
	{
		CyValue element = cy_element(&elements, i);

		CHECK_FOR_INTERRUPTS();
		if (element.kind != CY_INTEGER)
			cy_error_kind(psprintf("the byte at index %u", i), K_INTEGER,
						  CY_KIND_BIT(element.kind));
		if (element.integer != (int8) element.integer)
			ereport(ERROR, (errcode(ERRCODE_NUMERIC_VALUE_OUT_OF_RANGE),
							errmsg("the byte at index %u is out of range", i),
							errdetail("A byte is an integer from -128 to 127.")));
		bytes[i] = (char) element.integer;
	}
}

/*
 * array_casts.c
 *		Casts of lists and vectors to arrays of one dimension.
 */
#include "postgres.h"

#include "catalog/pg_type.h"
#include "miscadmin.h"
#include "utils/array.h"
#include "utils/builtins.h"
#include "utils/lsyscache.h"

#include "pg/datum.h"
#include "pg/types/casts.h"
#include "value/container.h"
#include "value/vector.h"

typedef Datum (*ElementCast)(CyValue element);

/* The array type of one call site, kept in its fn_extra. */
typedef struct Target
{
	const char *name;
	Oid element_type;
	int16 length;
	bool by_value;
	char alignment;
} Target;

typedef struct Elements
{
	int count;
	int done;
	Datum *values;
	bool *nulls;
} Elements;

static const Target *
target_of(FmgrInfo *function)
{
	if (function->fn_extra == NULL)
	{
		Oid type = get_func_rettype(function->fn_oid);
		Target *target = MemoryContextAlloc(function->fn_mcxt, sizeof(Target));

		target->name = MemoryContextStrdup(function->fn_mcxt, format_type_be(type));
		target->element_type = get_element_type(type);
		get_typlenbyvalalign(target->element_type, &target->length, &target->by_value,
							 &target->alignment);
		function->fn_extra = target;
	}
	return function->fn_extra;
}

static void
cast_elements(CyValue source, ElementCast cast, Elements *elements)
{
	CyItems list = source.kind == CY_LIST ? cy_items(source) : (CyItems){0};

	for (int i = 0; i < elements->count; elements->done = ++i)
	{
		CyValue element =
			source.kind == CY_LIST ? cy_element(&list, i) : cy_vector_coordinate(source, i);

		CHECK_FOR_INTERRUPTS();
		elements->nulls[i] = cy_is_null(element);
		elements->values[i] = cy_is_null(element) ? (Datum) 0 : cast(element);
	}
}

/* Whatever is wrong with an element, the message itself says which it is. */
static void
cast_or_name_element(CyValue source, ElementCast cast, Elements *elements)
{
	MemoryContext context = CurrentMemoryContext;

	PG_TRY();
	{
		cast_elements(source, cast, elements);
	}
	PG_CATCH();
	{
		ErrorData *error = cy_catch_bad_value(context);

		ereport(ERROR, (errcode(error->sqlerrcode),
						errmsg("wrong element at index %d: %s", elements->done, error->message),
						errdetail("It would be element %d of the array.", elements->done + 1)));
	}
	PG_END_TRY();
}

static Datum
cast_to_array(FunctionCallInfo fcinfo, ElementCast cast)
{
	const Target *target = target_of(fcinfo->flinfo);
	CyValue source = cy_expect_castable(cy_arg(fcinfo, 0), K_LIST | K_VECTOR, target->name);
	int count = source.kind == CY_LIST ? (int) cy_count(source) : cy_vector_dimension(source);
	Elements elements = {.count = count,
						 .values = palloc(count * sizeof(Datum)),
						 .nulls = palloc(count * sizeof(bool))};
	int lower_bound = 1;
	ArrayType *array;

	cast_or_name_element(source, cast, &elements);
	array = construct_md_array(elements.values, elements.nulls, 1, &count, &lower_bound,
							   target->element_type, target->length, target->by_value,
							   target->alignment);
	pfree(elements.values);
	pfree(elements.nulls);
	PG_RETURN_ARRAYTYPE_P(array);
}

/* The string itself, where the cast of one value to text gives its literal. */
static Datum
to_bare_text(CyValue element)
{
	return cy_to_text(cy_expect_castable(element, K_STRING, "text"));
}

CY_SQL_ALIAS(cypher_to_text_array, cast_to_array(fcinfo, to_bare_text))
CY_SQL_ALIAS(cypher_to_int8_array, cast_to_array(fcinfo, cy_to_int8))
CY_SQL_ALIAS(cypher_to_float4_array, cast_to_array(fcinfo, cy_to_float4))
CY_SQL_ALIAS(cypher_to_float8_array, cast_to_array(fcinfo, cy_to_float8))
CY_SQL_ALIAS(cypher_to_bool_array, cast_to_array(fcinfo, cy_to_bool))
CY_SQL_ALIAS(cypher_to_cypher_array, cast_to_array(fcinfo, cy_to_datum))

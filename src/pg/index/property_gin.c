/*
 * property_gin.c
 *		The GIN class cypher_property_ops, and its operator.
 *
 * The operator says whether a value has the keys that a search asks for, which is just what the
 * index tells.  So no row is rechecked, but on the lossy pages of a bitmap.
 */
#include "postgres.h"

#include "access/gin.h"
#include "access/reloptions.h"
#include "utils/datum.h"
#include "utils/memutils.h"

#include "pg/datum.h"
#include "pg/index/property_terms.h"

#define USUAL_KEY_COUNT 32

typedef struct KeyArray
{
	Datum *keys;
	int32 count;
	int32 capacity;
} KeyArray;

/* The operator's last search, and which of its terms the current value has. */
typedef struct Matcher
{
	MemoryContext context;
	Datum search;
	CyTerms terms;
	GinTernaryValue *present;
} Matcher;

static Datum
key_datum(const CyKey *key)
{
	bytea *stored = palloc(VARHDRSZ + key->size);

	SET_VARSIZE(stored, VARHDRSZ + key->size);
	memcpy(VARDATA(stored), key->bytes, key->size);
	return PointerGetDatum(stored);
}

static bool
append_key(const CyKey *key, void *context)
{
	KeyArray *array = context;

	if (array->count == array->capacity)
	{
		array->capacity *= 2;
		array->keys = repalloc(array->keys, array->capacity * sizeof(Datum));
	}
	array->keys[array->count++] = key_datum(key);
	return true;
}

CY_SQL_FUNCTION(cypher_property_extract_value)
{
	KeyArray array = {palloc(USUAL_KEY_COUNT * sizeof(Datum)), 0, USUAL_KEY_COUNT};

	cy_visit_keys(CY_ROOT_PATH, cy_arg(fcinfo, 0), append_key, &array);
	*(int32 *) PG_GETARG_POINTER(1) = array.count;
	PG_RETURN_POINTER(array.keys);
}

CY_SQL_FUNCTION(cypher_property_compare)
{
	const struct varlena *a = cy_detoast(PG_GETARG_DATUM(0));
	const struct varlena *b = cy_detoast(PG_GETARG_DATUM(1));

	PG_RETURN_INT32(cy_compare_key_bytes(VARDATA_ANY(a), VARSIZE_ANY_EXHDR(a), VARDATA_ANY(b),
										 VARSIZE_ANY_EXHDR(b)));
}

/* An entry is the low end of a term's range, and its extra data is the term. */
CY_SQL_FUNCTION(cypher_property_extract_query)
{
	CyTerms terms = cy_search_terms(cy_arg(fcinfo, 0));
	Datum *entries = palloc(terms.count * sizeof(Datum));
	bool *is_range = palloc(terms.count * sizeof(bool));
	Pointer *extra_data = palloc(terms.count * sizeof(Pointer));

	for (int i = 0; i < terms.count; i++)
	{
		entries[i] = key_datum(&terms.terms[i].range.low);
		is_range[i] = !cy_is_single_key(&terms.terms[i].range);
		extra_data[i] = (Pointer) &terms.terms[i];
	}
	*(int32 *) PG_GETARG_POINTER(1) = terms.count;
	*(bool **) PG_GETARG_POINTER(3) = is_range;
	*(Pointer **) PG_GETARG_POINTER(4) = extra_data;
	if (terms.finds_all)
		*(int32 *) PG_GETARG_POINTER(6) = GIN_SEARCH_MODE_ALL;
	PG_RETURN_POINTER(entries);
}

/* 0 for a key in the range, 1 for one past it, and -1 for one before, as the pending list has. */
CY_SQL_FUNCTION(cypher_property_compare_partial)
{
	const struct varlena *key = cy_detoast(PG_GETARG_DATUM(1));
	const CyKeyRange *range = &((CyTerm *) PG_GETARG_POINTER(3))->range;
	const char *bytes = VARDATA_ANY(key);
	Size size = VARSIZE_ANY_EXHDR(key);

	if (cy_compare_key_bytes(bytes, size, range->high.bytes, range->high.size) >= 0)
		PG_RETURN_INT32(1);
	PG_RETURN_INT32(cy_compare_key_bytes(bytes, size, range->low.bytes, range->low.size) < 0 ? -1
																							 : 0);
}

static GinTernaryValue
has_a_run(const CyTerm *terms, const GinTernaryValue *present, int count)
{
	GinTernaryValue found = GIN_FALSE;
	GinTernaryValue run = GIN_TRUE;

	for (int i = 0; i < count && found != GIN_TRUE; i++)
	{
		if (run != GIN_FALSE && present[i] != GIN_TRUE)
			run = present[i];
		if (!terms[i].ends_run)
			continue;
		if (run != GIN_FALSE)
			found = run;
		run = GIN_TRUE;
	}
	return found;
}

/* GIN derives the two-valued function from this one.  With no entries, it asks of every row. */
CY_SQL_FUNCTION(cypher_property_triconsistent)
{
	int32 count = PG_GETARG_INT32(3);

	if (count == 0)
		PG_RETURN_GIN_TERNARY_VALUE(GIN_TRUE);
	PG_RETURN_GIN_TERNARY_VALUE(has_a_run(*(CyTerm **) PG_GETARG_POINTER(4),
										  (GinTernaryValue *) PG_GETARG_POINTER(0), count));
}

/*
 * The class has no options.  But opening an index calls this, which loads the library in time for a
 * query that calls nothing of ours while it is planned, as a view on v['k'] IS NOT NULL doesn't.
 */
CY_SQL_FUNCTION(cypher_property_options)
{
	init_local_reloptions((local_relopts *) PG_GETARG_POINTER(0), VARHDRSZ);
	PG_RETURN_VOID();
}

static Matcher *
matcher_for(FmgrInfo *function, Datum search)
{
	Matcher *matcher = function->fn_extra;
	MemoryContext caller;

	if (matcher == NULL)
	{
		matcher = MemoryContextAllocZero(function->fn_mcxt, sizeof(Matcher));
		matcher->context =
			AllocSetContextCreate(function->fn_mcxt, "cypher search", ALLOCSET_SMALL_SIZES);
		function->fn_extra = matcher;
	}
	if (matcher->search != (Datum) 0 && datumIsEqual(matcher->search, search, false, -1))
		return matcher;

	matcher->search = (Datum) 0;
	MemoryContextReset(matcher->context);
	caller = MemoryContextSwitchTo(matcher->context);
	matcher->terms = cy_search_terms(cy_from_datum(search));
	matcher->present = palloc(matcher->terms.count * sizeof(GinTernaryValue));
	matcher->search = datumCopy(search, false, -1);
	MemoryContextSwitchTo(caller);
	return matcher;
}

static bool
note_key(const CyKey *key, void *context)
{
	Matcher *matcher = context;

	for (int i = 0; i < matcher->terms.count; i++)
	{
		const CyKeyRange *range = &matcher->terms.terms[i].range;

		if (cy_compare_keys(key, &range->low) >= 0 && cy_compare_keys(key, &range->high) < 0)
			matcher->present[i] = GIN_TRUE;
	}
	return true;
}

CY_SQL_FUNCTION(cypher_has_property_keys)
{
	Matcher *matcher = matcher_for(fcinfo->flinfo, PointerGetDatum(cy_detoast(PG_GETARG_DATUM(1))));

	memset(matcher->present, GIN_FALSE, matcher->terms.count * sizeof(GinTernaryValue));
	cy_visit_keys(CY_ROOT_PATH, cy_arg(fcinfo, 0), note_key, matcher);
	PG_RETURN_BOOL(matcher->terms.finds_all || has_a_run(matcher->terms.terms, matcher->present,
														 matcher->terms.count) == GIN_TRUE);
}

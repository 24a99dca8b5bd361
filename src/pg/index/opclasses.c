/*
 * opclasses.c
 *		The #...# operators, and the B-tree and hash support functions.
 *
 * Sorts and indexes call these in long-lived memory, so each frees what it detoasts.
 */
#include "postgres.h"

#include "common/hashfn.h"
#include "lib/hyperloglog.h"
#include "utils/sortsupport.h"

#include "pg/index/probe.h"
#include "semantics/order.h"

/* Abbreviation is judged from this many rows on, and kept for good at this many distinct keys. */
#define ROWS_BEFORE_JUDGING 10000
#define ENOUGH_DISTINCT_KEYS 1000.0
#define HYPERLOGLOG_BITS 10

typedef struct Abbreviation
{
	bool is_counting;
	hyperLogLogState distinct_keys;
} Abbreviation;

static inline void
free_if_copy(struct varlena *detoasted, Datum original)
{
	if (unlikely(PointerGetDatum(detoasted) != original))
		pfree(detoasted);
}

static pg_noinline int
order_any_datums(Datum left, Datum right)
{
	struct varlena *a = cy_detoast(left);
	struct varlena *b = cy_detoast(right);
	int order = cy_order(cy_from_detoasted(a), cy_from_detoasted(b));

	free_if_copy(a, left);
	free_if_copy(b, right);
	return order;
}

/*
 * Most keys are integers or strings that come from a tuple.  These paths for them need no stack
 * frame, which is a good part of a comparison's cost.
 */
static inline bool
is_short(Datum datum)
{
	return VARATT_IS_1B(DatumGetPointer(datum)) && !VARATT_IS_1B_E(DatumGetPointer(datum));
}

static inline uint8
short_tag(Datum datum)
{
	return (uint8) *VARDATA_1B(DatumGetPointer(datum));
}

static inline bool
is_short_integer(Datum datum)
{
	return is_short(datum) && short_tag(datum) >> CY_FORMAT_BITS == CY_INTEGER;
}

static inline bool
is_short_string(Datum datum)
{
	return is_short(datum) && short_tag(datum) == CY_TAG(CY_STRING, 0);
}

static inline int64
short_integer(Datum datum)
{
	return cy_decode_integer(VARDATA_1B(DatumGetPointer(datum)));
}

static pg_noinline int
order_short_strings(Datum left, Datum right)
{
	const char *a = DatumGetPointer(left);
	const char *b = DatumGetPointer(right);
	int order =
		memcmp(VARDATA_1B(a), VARDATA_1B(b), Min(VARSIZE_1B(a), VARSIZE_1B(b)) - VARHDRSZ_SHORT);

	return order != 0 ? order : CY_COMPARE(VARSIZE_1B(a), VARSIZE_1B(b));
}

static pg_attribute_always_inline int
order_datums(Datum left, Datum right)
{
	if (is_short_integer(left) && is_short_integer(right))
		return CY_COMPARE(short_integer(left), short_integer(right));
	if (is_short_string(left) && is_short_string(right))
		return order_short_strings(left, right);
	return order_any_datums(left, right);
}

static int
order_arguments(FunctionCallInfo fcinfo)
{
	return order_datums(PG_GETARG_DATUM(0), PG_GETARG_DATUM(1));
}

static pg_noinline bool
any_arguments_match(FunctionCallInfo fcinfo, bool paths_as_lists)
{
	struct varlena *a = cy_detoast(PG_GETARG_DATUM(0));
	struct varlena *b = cy_detoast(PG_GETARG_DATUM(1));
	CyValue left = cy_from_detoasted(a);
	CyValue right = cy_is_probe(b) ? cy_probed_value(b) : cy_from_detoasted(b);
	bool match = cy_is(left, K_CONTAINER) && (paths_as_lists || cy_is_probe(b))
					 ? cy_alike(left, right)
					 : cy_order(left, right) == 0;

	free_if_copy(a, PG_GETARG_DATUM(0));
	free_if_copy(b, PG_GETARG_DATUM(1));
	return match;
}

static inline bool
arguments_match(FunctionCallInfo fcinfo, bool paths_as_lists)
{
	if (is_short_integer(PG_GETARG_DATUM(0)) && is_short_integer(PG_GETARG_DATUM(1)))
		return short_integer(PG_GETARG_DATUM(0)) == short_integer(PG_GETARG_DATUM(1));
	return any_arguments_match(fcinfo, paths_as_lists);
}

static pg_noinline uint64
hash_any_datum(Datum datum, uint64 seed)
{
	struct varlena *stored = cy_detoast(datum);
	uint64 hash =
		cy_hash(cy_is_probe(stored) ? cy_probed_value(stored) : cy_from_detoasted(stored), seed);

	free_if_copy(stored, datum);
	return hash;
}

static inline uint64
hash_datum(Datum datum, uint64 seed)
{
	return is_short_integer(datum) ? cy_hash_integer(short_integer(datum), seed)
								   : hash_any_datum(datum, seed);
}

CY_SQL_ALIAS(cypher_order_eq, BoolGetDatum(arguments_match(fcinfo, false)))
CY_SQL_ALIAS(cypher_order_ne, BoolGetDatum(order_arguments(fcinfo) != 0))
CY_SQL_ALIAS(cypher_order_lt, BoolGetDatum(order_arguments(fcinfo) < 0))
CY_SQL_ALIAS(cypher_order_le, BoolGetDatum(order_arguments(fcinfo) <= 0))
CY_SQL_ALIAS(cypher_order_gt, BoolGetDatum(order_arguments(fcinfo) > 0))
CY_SQL_ALIAS(cypher_order_ge, BoolGetDatum(order_arguments(fcinfo) >= 0))
CY_SQL_ALIAS(cypher_order, Int32GetDatum(order_arguments(fcinfo)))
CY_SQL_ALIAS(cypher_alike, BoolGetDatum(arguments_match(fcinfo, true)))
CY_SQL_ALIAS(cypher_smaller, PG_GETARG_DATUM(order_arguments(fcinfo) <= 0 ? 0 : 1))
CY_SQL_ALIAS(cypher_larger, PG_GETARG_DATUM(order_arguments(fcinfo) >= 0 ? 0 : 1))
CY_SQL_ALIAS(cypher_hash, UInt32GetDatum((uint32) hash_datum(PG_GETARG_DATUM(0), 0)))
CY_SQL_ALIAS(cypher_hash_extended,
			 UInt64GetDatum(hash_datum(PG_GETARG_DATUM(0), PG_GETARG_INT64(1))))

static int
compare_in_sort(Datum a, Datum b, SortSupport sort)
{
	return order_datums(a, b);
}

static Datum
abbreviate(Datum original, SortSupport sort)
{
	Abbreviation *state = sort->ssup_extra;
	struct varlena *stored = cy_detoast(original);
	uint64 key = cy_sort_key(cy_from_detoasted(stored));

	free_if_copy(stored, original);
	if (state->is_counting)
		addHyperLogLog(&state->distinct_keys, murmurhash32((uint32) key ^ murmurhash32(key >> 32)));
	return (Datum) (key >> (64 - BITS_PER_BYTE * sizeof(Datum)));
}

/* Keys that are all the same, as those of strings with one long prefix are, only cost time. */
static bool
should_stop_abbreviating(int rows, SortSupport sort)
{
	Abbreviation *state = sort->ssup_extra;
	double distinct;

	if (rows < ROWS_BEFORE_JUDGING || !state->is_counting)
		return false;
	distinct = estimateHyperLogLog(&state->distinct_keys);
	state->is_counting = distinct < ENOUGH_DISTINCT_KEYS;
	return distinct < 2;
}

CY_SQL_FUNCTION(cypher_sort_support)
{
	SortSupport sort = (SortSupport) PG_GETARG_POINTER(0);

	sort->comparator = compare_in_sort;
	if (sort->abbreviate)
	{
		MemoryContext caller = MemoryContextSwitchTo(sort->ssup_cxt);
		Abbreviation *state = palloc(sizeof(Abbreviation));

		state->is_counting = true;
		initHyperLogLog(&state->distinct_keys, HYPERLOGLOG_BITS);
		MemoryContextSwitchTo(caller);

		sort->ssup_extra = state;
		sort->comparator = ssup_datum_unsigned_cmp;
		sort->abbrev_converter = abbreviate;
		sort->abbrev_abort = should_stop_abbreviating;
		sort->abbrev_full_comparator = compare_in_sort;
	}
	PG_RETURN_VOID();
}

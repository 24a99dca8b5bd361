/*
 * opclasses.c
 *		The #...# operators, and the B-tree and hash support functions.
 *
 * Sorts and indexes call these in long-lived memory, so each frees what it detoasts.
 */
#include "postgres.h"

#include "utils/sortsupport.h"

#include "pg/index/probe.h"
#include "pg/plain_datum.h"
#include "semantics/order.h"

/* Abbreviation is judged from this many rows on. */
#define ROWS_BEFORE_JUDGING 10000

typedef struct Abbreviation
{
	bool keys_differ;
	bool has_key;
	bool has_partial_key;
	uint64 last_key;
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

static pg_attribute_always_inline int
order_datums(Datum left, Datum right)
{
	int order;

	return likely(cy_order_plain_datums(left, right, &order)) ? order
															  : order_any_datums(left, right);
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

static pg_noinline bool
same_bytes(const char *a, const char *b, uint32 size)
{
	return memcmp(a, b, size) == 0;
}

static pg_attribute_always_inline bool
arguments_match(FunctionCallInfo fcinfo, bool paths_as_lists)
{
	Datum left = PG_GETARG_DATUM(0);
	Datum right = PG_GETARG_DATUM(1);
	const char *a = cy_plain_bytes(left);
	const char *b = cy_plain_bytes(right);

	if (cy_is_plain(a, CY_INTEGER) && cy_is_plain(b, CY_INTEGER))
		return cy_decode_integer(a) == cy_decode_integer(b);
	if (cy_is_plain(a, CY_STRING) && cy_is_plain(b, CY_STRING))
		return cy_plain_size(left) == cy_plain_size(right) && same_bytes(a, b, cy_plain_size(left));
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
	const char *bytes = cy_plain_bytes(datum);

	if (cy_is_plain(bytes, CY_INTEGER))
		return cy_hash_integer(cy_decode_integer(bytes), seed);
	if (cy_is_plain(bytes, CY_STRING))
		return cy_hash(cy_decode_body(bytes, cy_plain_size(datum)), seed);
	return hash_any_datum(datum, seed);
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

/*
 * This settles a tie between keys, unless the server has made it the comparator.  Fetching the two
 * values is most of that work, and needless while every key is whole.
 */
static int
compare_past_keys(Datum a, Datum b, SortSupport sort)
{
	const Abbreviation *state = sort->ssup_extra;

	if (!state->has_partial_key && sort->comparator != compare_past_keys)
		return 0;
	return order_datums(a, b);
}

static inline uint64
key_of(CyValue value, Abbreviation *state)
{
	state->has_partial_key =
		state->has_partial_key || sizeof(Datum) < sizeof(uint64) || !cy_has_whole_sort_key(value);
	return cy_sort_key(value);
}

static pg_noinline uint64
key_of_toasted(Datum original, Abbreviation *state)
{
	struct varlena *stored = cy_detoast(original);
	uint64 key = key_of(cy_from_detoasted(stored), state);

	free_if_copy(stored, original);
	return key;
}

static Datum
abbreviate(Datum original, SortSupport sort)
{
	Abbreviation *state = sort->ssup_extra;
	const char *bytes = cy_plain_bytes(original);
	uint64 key = likely(bytes != NULL) ? key_of(cy_decode(bytes, cy_plain_size(original)), state)
									   : key_of_toasted(original, state);

	if (unlikely(!state->keys_differ))
	{
		state->keys_differ = state->has_key && key != state->last_key;
		state->has_key = true;
		state->last_key = key;
	}
	return (Datum) (key >> (64 - BITS_PER_BYTE * sizeof(Datum)));
}

/* Keys that are all the same, as those of strings with one long prefix are, only cost time. */
static bool
should_stop_abbreviating(int rows, SortSupport sort)
{
	Abbreviation *state = sort->ssup_extra;

	return rows >= ROWS_BEFORE_JUDGING && !state->keys_differ;
}

CY_SQL_FUNCTION(cypher_sort_support)
{
	SortSupport sort = (SortSupport) PG_GETARG_POINTER(0);

	sort->comparator = compare_in_sort;
	if (sort->abbreviate)
	{
		sort->ssup_extra = MemoryContextAllocZero(sort->ssup_cxt, sizeof(Abbreviation));
		sort->comparator = ssup_datum_unsigned_cmp;
		sort->abbrev_converter = abbreviate;
		sort->abbrev_abort = should_stop_abbreviating;
		sort->abbrev_full_comparator = compare_past_keys;
	}
	PG_RETURN_VOID();
}

/*
 * tree.c
 *		How the GiST classes arrange their entries: each system apart, and near points together.
 *
 * Boxes are judged by their edges, not their volume, which is 0 for points on a line or a plane.
 */
#include "postgres.h"

#include "access/gist.h"
#include "port/pg_bitutils.h"
#include "utils/datum.h"
#include "utils/sortsupport.h"

#include "pg/datum.h"
#include "pg/points/extent.h"

/* Taking in another system costs more than any growth of a box. */
#define PENALTY_OF_MIXING 1e30

#define MANTISSA_BITS 52
#define SIGN_BIT (UINT64CONST(1) << 63)

/* An entry of a page that is being split. */
typedef struct Entry
{
	OffsetNumber offset;
	double position;
	const CyExtent *extent;
} Entry;

CY_SQL_FUNCTION(cypher_gist_compress)
{
	GISTENTRY *entry = (GISTENTRY *) PG_GETARG_POINTER(0);
	GISTENTRY *leaf;

	if (!entry->leafkey)
		PG_RETURN_POINTER(entry);
	leaf = palloc(sizeof(GISTENTRY));
	gistentryinit(*leaf, cy_key_of_value(cy_from_datum(entry->key)), entry->rel, entry->page,
				  entry->offset, false);
	PG_RETURN_POINTER(leaf);
}

CY_SQL_FUNCTION(cypher_gist_union)
{
	const GistEntryVector *entries = (GistEntryVector *) PG_GETARG_POINTER(0);
	CyExtent all = {0};

	for (int i = 0; i < entries->n; i++)
	{
		CyExtent extent;

		cy_read_key(entries->vector[i].key, &extent);
		cy_widen_extent(&all, &extent);
	}
	return cy_key_of_extent(&all);
}

CY_SQL_FUNCTION(cypher_gist_same)
{
	*(bool *) PG_GETARG_POINTER(2) =
		datum_image_eq(PG_GETARG_DATUM(0), PG_GETARG_DATUM(1), false, -1);
	return PG_GETARG_DATUM(2);
}

static double
sum_of_edges(const CyExtent *extent)
{
	double sum = 0;

	for (int system = 0; system < CY_SYSTEMS; system++)
	{
		const CyBox *box = &extent->boxes[system];

		for (int axis = 0; cy_has_system(extent, system) && axis < box->crs->dimensions; axis++)
			sum += cy_edge_length(box, axis);
	}
	return sum;
}

CY_SQL_FUNCTION(cypher_gist_penalty)
{
	float *penalty = (float *) PG_GETARG_POINTER(2);
	CyExtent extent;
	CyExtent added;
	double before;

	cy_read_key(((GISTENTRY *) PG_GETARG_POINTER(0))->key, &extent);
	cy_read_key(((GISTENTRY *) PG_GETARG_POINTER(1))->key, &added);
	*penalty = (float) PENALTY_OF_MIXING;
	if ((added.members & ~extent.members) == 0)
	{
		before = sum_of_edges(&extent);
		cy_widen_extent(&extent, &added);
		*penalty = (float) fmin(sum_of_edges(&extent) - before, PENALTY_OF_MIXING / 2);
	}
	PG_RETURN_POINTER(penalty);
}

/* The box of the first system; NULL if there is none. */
static const CyBox *
first_box(const CyExtent *extent)
{
	int system = pg_rightmost_one_pos32(extent->members);

	return system < CY_SYSTEMS ? &extent->boxes[system] : NULL;
}

static int
compare_entries(const void *a, const void *b)
{
	const Entry *left = a;
	const Entry *right = b;

	if (left->extent->members != right->extent->members)
		return CY_COMPARE(left->extent->members, right->extent->members);
	return CY_COMPARE(left->position, right->position);
}

static CyExtent
extent_of(const Entry *entries, int count)
{
	CyExtent all = {0};

	for (int i = 0; i < count; i++)
		cy_widen_extent(&all, entries[i].extent);
	return all;
}

/* Sorts by system, and then by the boxes' centres along the longest edge of them all. */
static void
line_up(Entry *entries, int count)
{
	CyExtent all = extent_of(entries, count);

	for (int i = 0; i < count; i++)
	{
		const CyBox *box = first_box(entries[i].extent);
		const CyBox *whole = box ? cy_box_in(&all, box->crs) : NULL;
		int longest = 0;

		for (int axis = 1; whole != NULL && axis < whole->crs->dimensions; axis++)
		{
			if (cy_edge_length(whole, axis) > cy_edge_length(whole, longest))
				longest = axis;
		}
		entries[i].position = box ? box->low[longest] / 2 + box->high[longest] / 2 : 0;
	}
	qsort(entries, count, sizeof(Entry), compare_entries);
}

/* The change of system that is nearest to the middle, or else the middle. */
static int
find_cut(const Entry *entries, int count)
{
	int cut = 0;

	for (int i = 1; i < count; i++)
	{
		if (entries[i].extent->members != entries[i - 1].extent->members &&
			(cut == 0 || abs(i - count / 2) < abs(cut - count / 2)))
			cut = i;
	}
	return cut > 0 ? cut : count / 2;
}

/* GiST may add an entry to either side. */
static Datum
fill_side(const Entry *entries, int count, int room, OffsetNumber **offsets)
{
	CyExtent all = extent_of(entries, count);

	*offsets = palloc(room * sizeof(OffsetNumber));
	for (int i = 0; i < count; i++)
		(*offsets)[i] = entries[i].offset;
	return cy_key_of_extent(&all);
}

CY_SQL_FUNCTION(cypher_gist_picksplit)
{
	const GistEntryVector *page = (GistEntryVector *) PG_GETARG_POINTER(0);
	GIST_SPLITVEC *split = (GIST_SPLITVEC *) PG_GETARG_POINTER(1);
	int count = page->n - FirstOffsetNumber;
	CyExtent *extents = palloc(count * sizeof(CyExtent));
	Entry *entries = palloc(count * sizeof(Entry));

	for (int i = 0; i < count; i++)
	{
		entries[i] = (Entry){.offset = FirstOffsetNumber + i, .extent = &extents[i]};
		cy_read_key(page->vector[entries[i].offset].key, &extents[i]);
	}
	line_up(entries, count);

	split->spl_nleft = find_cut(entries, count);
	split->spl_nright = count - split->spl_nleft;
	split->spl_ldatum = fill_side(entries, split->spl_nleft, page->n, &split->spl_left);
	split->spl_rdatum =
		fill_side(entries + split->spl_nleft, split->spl_nright, page->n, &split->spl_right);
	PG_RETURN_POINTER(split);
}

/* The place of the highest bit in which two numbers would differ in fixed point. */
static int
place_of_difference(double a, double b)
{
	uint64 left = cy_double_bits(a);
	uint64 right = cy_double_bits(b);
	uint64 differing = left ^ right;
	int exponent = (int) (Max(left & ~SIGN_BIT, right & ~SIGN_BIT) >> MANTISSA_BITS);

	if (a == b)
		return PG_INT32_MIN;
	if (differing & SIGN_BIT)
		return PG_INT32_MAX;
	return exponent + Min(pg_leftmost_one_pos64(differing), MANTISSA_BITS);
}

/* Z-order without interleaving: the axis with the highest differing bit decides. */
static int
compare_leaves(Datum a, Datum b, SortSupport order)
{
	CyExtent left;
	CyExtent right;
	const CyBox *one;
	const CyBox *other;
	int deciding = 0;
	int highest = PG_INT32_MIN;

	cy_read_key(a, &left);
	cy_read_key(b, &right);
	if (left.members != right.members || (one = first_box(&left)) == NULL)
		return CY_COMPARE(left.members, right.members);
	other = first_box(&right);

	/* Metres of height would outweigh degrees. */
	for (int axis = 0; axis < (one->crs->is_geographic ? 2 : one->crs->dimensions); axis++)
	{
		int place = place_of_difference(one->low[axis], other->low[axis]);

		if (place > highest)
		{
			highest = place;
			deciding = axis;
		}
	}
	return CY_COMPARE(one->low[deciding], other->low[deciding]);
}

CY_SQL_FUNCTION(cypher_gist_sort_support)
{
	((SortSupport) PG_GETARG_POINTER(0))->comparator = compare_leaves;
	PG_RETURN_VOID();
}

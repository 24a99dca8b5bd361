/*
 * fetch.c
 *		Fetching a sampled row, without the long values that ANALYZE only counts.
 *
 * The server never fetches a column's long values.  To come near that, a large uncompressed map is
 * fetched from front to back into room for all of it, and the bodies of such values are left out.
 */
#include "postgres.h"

#include "access/detoast.h"
#include "access/heaptoast.h"

#include "pg/datum.h"
#include "pg/statistics/fetch.h"
#include "value/container.h"
#include "value/graph.h"

/* Starting a fetch is like reading so many bytes; a compressed byte counts so many times. */
#define COST_OF_A_FETCH ((Size) 8 * 1024)
#define COST_OF_DECOMPRESSING 2

/* Leaving a value out splits one fetch into three at most. */
#define SHORTEST_SKIPPED_VALUE (2 * COST_OF_A_FETCH)

typedef struct Fetcher
{
	struct varlena *toasted;
	CyFetchedRow row;
	char *bytes;
	Size size;
	Size done; /* what lies before this offset is fetched or left out */
} Fetcher;

/* Goes on to the end of a chunk, since chunks are read whole. */
static void
fetch_up_to(Fetcher *fetcher, const char *place)
{
	Size end = place - fetcher->bytes;
	struct varlena *slice;

	if (end <= fetcher->done)
		return;
	end = Min(end - 1 - (end - 1) % TOAST_MAX_CHUNK_SIZE + TOAST_MAX_CHUNK_SIZE, fetcher->size);
	slice =
		detoast_attr_slice(fetcher->toasted, (int32) fetcher->done, (int32) (end - fetcher->done));
	memcpy(fetcher->bytes + fetcher->done, VARDATA(slice), end - fetcher->done);
	pfree(slice);
	fetcher->row.cost += COST_OF_A_FETCH + end - fetcher->done;
	fetcher->done = end;
}

/* The map's first chunk has been fetched. */
static void
skip_long_values(Fetcher *fetcher, CyValue map)
{
	CyItems entries = cy_items(map);

	fetch_up_to(fetcher, entries.data);
	for (uint32 i = entries.first; i < entries.first + entries.count; i++)
	{
		const char *start = entries.data + cy_item_start(&entries, i);
		const char *end = entries.data + cy_item_start(&entries, i + 1);

		if ((Size) (end - start) < SHORTEST_SKIPPED_VALUE)
			continue;
		fetch_up_to(fetcher, start + 1);
		if (cy_is(cy_decode_body(start, end - start), K_STRING | K_VECTOR))
			fetcher->done = end - fetcher->bytes;
	}
}

static CyFetchedRow
fetch_in_slices(struct varlena *toasted, Size size)
{
	struct varlena *stored = palloc(VARHDRSZ + size);
	Fetcher fetcher = {
		.toasted = toasted, .row = {stored}, .bytes = VARDATA_4B(stored), .size = size};
	CyValue value;

	SET_VARSIZE(stored, VARHDRSZ + size);
	fetch_up_to(&fetcher, fetcher.bytes + 1);
	value = cy_decode_body(fetcher.bytes, size);

	/* A node's or relationship's map follows its ids.  Only its start matters here. */
	if (cy_is(value, K_ENTITY))
		value = cy_decode_body(value.body + cy_ids_size(value.kind), size);
	if (value.kind == CY_MAP)
		skip_long_values(&fetcher, value);
	fetch_up_to(&fetcher, fetcher.bytes + size);
	return fetcher.row;
}

CyFetchedRow
cy_fetch_sampled_row(Datum datum)
{
	struct varlena *toasted = (struct varlena *) DatumGetPointer(datum);
	bool is_out_of_line = VARATT_IS_EXTERNAL_ONDISK(toasted);
	bool is_compressed = VARATT_IS_COMPRESSED(toasted);
	struct varlena *stored;

	if (is_out_of_line)
	{
		struct varatt_external pointer;

		VARATT_EXTERNAL_GET_POINTER(pointer, toasted);
		is_compressed = VARATT_EXTERNAL_IS_COMPRESSED(pointer);
		if (!is_compressed && (Size) pointer.va_rawsize > SHORTEST_SKIPPED_VALUE)
			return fetch_in_slices(toasted, pointer.va_rawsize - VARHDRSZ);
	}
	stored = cy_detoast(datum);
	return (CyFetchedRow){stored, (is_out_of_line ? COST_OF_A_FETCH : 0) +
									  (Size) VARSIZE_ANY(stored) *
										  (is_compressed ? COST_OF_DECOMPRESSING : 1)};
}

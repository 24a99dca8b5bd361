/*
 * wide.c
 *		Reading toasted values: once for each row, and only the parts that are asked for.
 *
 * What has been fetched stays in the memory context that was current, which is the row's, and is
 * forgotten when that is reset.  So it never outlives the snapshot that keeps its TOAST id from
 * being used again.  For a caller in other memory, it is forgotten with the transaction's command.
 */
#include "postgres.h"

#include "access/detoast.h"
#include "access/heaptoast.h"
#include "access/xact.h"

#include "pg/wide.h"
#include "semantics/access.h"
#include "value/container.h"
#include "value/graph.h"

/* A row seldom has more wide columns. */
#define REMEMBERED_VALUES 4

/* Starting a fetch costs about as much as ten chunks, so a smaller value is fetched whole. */
#define SMALLEST_SLICED_SIZE (16 * TOAST_MAX_CHUNK_SIZE)

/* Holds a relationship's tag and ids, and its map's tag, depth and count. */
#define LONGEST_PREAMBLE 32

typedef struct Span
{
	uint32 start;
	uint32 size;
} Span;

typedef struct Slice
{
	struct Slice *next;
	Span span;
	const char *bytes;
} Slice;

typedef struct Wide
{
	MemoryContext context;
	MemoryContextCallback on_reset;
	TimestampTz statement_start;
	CommandId command;
	uint32 size;
	bool is_sliced;
	Slice *slices;
	char toasted[FLEXIBLE_ARRAY_MEMBER]; /* the datum: a TOAST pointer, or compressed bytes */
} Wide;

static Wide *remembered[REMEMBERED_VALUES];

static void
forget(void *wide)
{
	for (int i = 0; i < REMEMBERED_VALUES; i++)
	{
		if (remembered[i] == wide)
			remembered[i] = NULL;
	}
}

static bool
is_for(const Wide *wide, const struct varlena *toasted)
{
	return wide != NULL && VARSIZE_ANY(wide->toasted) == VARSIZE_ANY(toasted) &&
		   memcmp(wide->toasted, toasted, VARSIZE_ANY(toasted)) == 0 &&
		   wide->command == GetCurrentCommandId(false) &&
		   wide->statement_start == GetCurrentStatementStartTimestamp();
}

static bool
is_worth_slicing(const struct varlena *toasted)
{
	struct varatt_external pointer;

	if (!VARATT_IS_EXTERNAL_ONDISK(toasted))
		return false;
	VARATT_EXTERNAL_GET_POINTER(pointer, toasted);
	return !VARATT_EXTERNAL_IS_COMPRESSED(pointer) && pointer.va_rawsize >= SMALLEST_SLICED_SIZE;
}

/* NULL for a datum that points into memory, whose bytes don't identify a value. */
static Wide *
find_wide(Datum datum, bool in_any_context)
{
	static int next_evicted;
	const struct varlena *toasted = (struct varlena *) DatumGetPointer(datum);
	int slot = -1;
	Wide *wide;

	if (VARATT_IS_EXTERNAL(toasted) && !VARATT_IS_EXTERNAL_ONDISK(toasted))
		return NULL;
	for (int i = 0; i < REMEMBERED_VALUES; i++)
	{
		if (is_for(remembered[i], toasted) &&
			(in_any_context || remembered[i]->context == CurrentMemoryContext))
			return remembered[i];
		if (remembered[i] == NULL)
			slot = i;
	}
	if (slot < 0)
		slot = next_evicted = (next_evicted + 1) % REMEMBERED_VALUES;

	wide = palloc(sizeof(Wide) + VARSIZE_ANY(toasted));
	*wide = (Wide){.context = CurrentMemoryContext,
				   .on_reset = {.func = forget, .arg = wide},
				   .statement_start = GetCurrentStatementStartTimestamp(),
				   .command = GetCurrentCommandId(false),
				   .size = toast_raw_datum_size(datum) - VARHDRSZ,
				   .is_sliced = is_worth_slicing(toasted)};
	memcpy(wide->toasted, toasted, VARSIZE_ANY(toasted));
	MemoryContextRegisterResetCallback(CurrentMemoryContext, &wide->on_reset);
	return remembered[slot] = wide;
}

/* Fetches whole chunks, since the neighbours of one property are often wanted next. */
static Slice *
fetch_slice(Wide *wide, Span span)
{
	MemoryContext caller = MemoryContextSwitchTo(wide->context);
	struct varlena *toasted = (struct varlena *) wide->toasted;
	uint32 start = span.start - span.start % TOAST_MAX_CHUNK_SIZE;
	uint32 last = span.start + span.size - 1;
	uint32 end = Min(last - last % TOAST_MAX_CHUNK_SIZE + TOAST_MAX_CHUNK_SIZE, wide->size);
	Slice *slice = palloc(sizeof(Slice));
	struct varlena *fetched;

	if (wide->is_sliced)
	{
		slice->span = (Span){start, end - start};
		fetched = detoast_attr_slice(toasted, (int32) start, (int32) (end - start));
	}
	else
	{
		slice->span = (Span){0, wide->size};
		fetched = detoast_attr(toasted);
	}
	slice->bytes = VARDATA(fetched);
	slice->next = wide->slices;
	MemoryContextSwitchTo(caller);
	return wide->slices = slice;
}

static const char *
read_span(Wide *wide, Span span)
{
	Slice *slice = wide->slices;

	while (slice != NULL && (span.start < slice->span.start ||
							 span.start + span.size > slice->span.start + slice->span.size))
		slice = slice->next;
	if (slice == NULL)
		slice = fetch_slice(wide, span);
	return slice->bytes + (span.start - slice->span.start);
}

/* The items of the container at this offset, of which only so many first bytes can be read. */
static CyItems
read_items(Wide *wide, uint32 start, uint32 size, const char **stored)
{
	*stored = read_span(wide, (Span){start, size});
	return cy_items(cy_decode_body(*stored, size));
}

/*
 * Narrows the span of a value to that of a part, reading only the offsets and keys.  False if the
 * value has no such part.
 */
static bool
narrow(Wide *wide, Span *span, CyValue key)
{
	const char *stored = read_span(wide, (Span){span->start, LONGEST_PREAMBLE});
	CyValue container = cy_decode_body(stored, span->size);
	uint32 start = span->start;
	uint32 header_size;
	int64 index;
	CyItems items;

	if (key.kind == CY_STRING ? !cy_is(container, K_KEYED)
							  : key.kind != CY_INTEGER || container.kind != CY_LIST)
		return false;
	if (cy_is(container, K_ENTITY))
	{
		start += 1 + cy_ids_size(container.kind);
		stored += 1 + cy_ids_size(container.kind);
		container = cy_decode_body(stored, span->size);
	}

	/* The count gives the size of the offsets, and they give that of the keys. */
	items = cy_items(container);
	header_size = (uint32) (items.data - stored);
	items = read_items(wide, start, header_size, &stored);
	items = read_items(wide, start, header_size + cy_item_start(&items, items.first), &stored);

	if (key.kind == CY_STRING)
		index = cy_map_find(&items, key);
	else
		index = key.integer < 0 ? key.integer + items.count : key.integer;
	if (index < 0 || index >= items.count)
	{
		/* A missing part is null, which takes no bytes. */
		span->size = 0;
		return true;
	}
	span->start = start + header_size + cy_item_start(&items, items.first + index);
	span->size = start + header_size + cy_item_start(&items, items.first + index + 1) - span->start;
	return true;
}

static CyValue
read_value(Wide *wide, Span span)
{
	return span.size == 0 ? cy_null() : cy_decode(read_span(wide, span), span.size);
}

CyValue
cy_wide_value(Datum datum)
{
	Wide *wide = find_wide(datum, false);

	return wide != NULL ? read_value(wide, (Span){0, wide->size}) : cy_from_datum(datum);
}

CyValue
cy_wide_part(Datum datum, const CyValue *keys, int count)
{
	Wide *wide = find_wide(datum, true);
	Span span = {0, wide != NULL ? wide->size : 0};
	int used = 0;
	CyValue value;

	while (used < count && span.size > TOAST_MAX_CHUNK_SIZE && wide->is_sliced &&
		   narrow(wide, &span, keys[used]))
		used++;
	value = wide != NULL ? read_value(wide, span) : cy_from_datum(datum);
	for (; used < count; used++)
		value = cy_subscript(value, keys[used]);
	return value;
}

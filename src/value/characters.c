/*
 * characters.c
 *		Finding a string's characters by their positions.
 */
#include "postgres.h"

#include "value/characters.h"
#include "value/utf8.h"

#define STRIDE 64
#define HIGH_BITS UINT64CONST(0x8080808080808080)

typedef struct Ruler
{
	uint32 count;
	uint32 offsets[FLEXIBLE_ARRAY_MEMBER]; /* of every STRIDE-th character */
} Ruler;

uint32
cy_skip_characters(CyValue string, uint32 offset, uint32 count)
{
	if (count >= string.size - offset)
		return string.size;
	while (count >= sizeof(uint64) && (cy_load64(string.body + offset) & HIGH_BITS) == 0)
	{
		offset += sizeof(uint64);
		count -= sizeof(uint64);
	}
	for (; count > 0 && offset < string.size; count--)
		offset += cy_utf8_width(string.body[offset]);
	return offset;
}

static Ruler *
make_ruler(CyValue string, MemoryContext context)
{
	uint32 count = cy_utf8_length(string);
	Ruler *ruler = MemoryContextAlloc(context, offsetof(Ruler, offsets) +
												   (count / STRIDE + 1) * sizeof(uint32));

	ruler->count = count;
	ruler->offsets[0] = 0;
	for (uint32 i = 1; i <= count / STRIDE; i++)
		ruler->offsets[i] = cy_skip_characters(string, ruler->offsets[i - 1], STRIDE);
	return ruler;
}

static const Ruler *
ruler_of(CyValue string, CyAid *aid)
{
	MemoryContext context;

	if (aid == NULL)
		return NULL;
	if ((context = cy_aid_is_due(aid)) != NULL)
		aid->index = make_ruler(string, context);
	return aid->index;
}

uint32
cy_character_offset(CyValue string, uint32 position, CyAid *aid)
{
	const Ruler *ruler = position > STRIDE ? ruler_of(string, aid) : NULL;

	if (ruler == NULL)
		return cy_skip_characters(string, 0, position);
	if (position >= ruler->count)
		return string.size;
	if (ruler->count == string.size)
		return position;
	return cy_skip_characters(string, ruler->offsets[position / STRIDE], position % STRIDE);
}

uint32
cy_character_count(CyValue string, CyAid *aid)
{
	const Ruler *ruler = ruler_of(string, aid);

	return ruler != NULL ? ruler->count : cy_utf8_length(string);
}

uint32
cy_last_characters(CyValue string, uint32 count, CyAid *aid)
{
	const Ruler *ruler = count > STRIDE ? ruler_of(string, aid) : NULL;
	uint32 start = string.size;

	if (ruler != NULL)
		return cy_character_offset(string, ruler->count - Min(count, ruler->count), aid);
	while (count > 0 && start > 0)
		count -= !cy_utf8_is_continuation(string.body[--start]);
	return start;
}

/*
 * text_cache.c
 *		What a backend has compiled from the texts that it met last, such as patterns.
 */
#include "postgres.h"

#include "utils/memutils.h"

#include "value/text_cache.h"

#define MAX_CACHE_SIZE ((Size) 128 * 1024 * 1024)

/* Until it is complete, the entry's context is a child of the current one: an error frees it. */
static CyCachedText
compile_entry(const CyTextCache *cache, CyValue text, int variant)
{
	MemoryContext caller = CurrentMemoryContext;
	CyCachedText entry = {.variant = variant};

	entry.context = AllocSetContextCreate(caller, "cypher pattern", ALLOCSET_SMALL_SIZES);
	MemoryContextSwitchTo(entry.context);
	entry.text = cy_copy(text);
	entry.compiled = cache->compile(entry.text, variant);
	MemoryContextSwitchTo(caller);
	entry.size = MemoryContextMemAllocated(entry.context, true);
	MemoryContextSetParent(entry.context, TopMemoryContext);
	return entry;
}

/* Drops the entries that were used longest ago. */
static void
make_room(CyTextCache *cache, Size size)
{
	int kept = 0;

	while (kept < Min(cache->count, CY_TEXT_CACHE_CAPACITY - 1) &&
		   (size += cache->entries[kept].size) <= MAX_CACHE_SIZE)
		kept++;
	while (cache->count > kept)
		MemoryContextDelete(cache->entries[--cache->count].context);
}

void *
cy_text_cache_search(CyTextCache *cache, CyValue text, int variant)
{
	CyCachedText entry;
	int index = 0;

	while (index < cache->count && !cy_is_cached_text(&cache->entries[index], text, variant))
		index++;

	if (index < cache->count)
		entry = cache->entries[index];
	else
	{
		entry = compile_entry(cache, text, variant);
		make_room(cache, entry.size);
		index = cache->count++;
	}
	memmove(&cache->entries[1], &cache->entries[0], index * sizeof(CyCachedText));
	cache->entries[0] = entry;
	return entry.compiled;
}

/*
 * text_cache.h
 *		What a backend has compiled from the texts that it met last, such as patterns.
 */
#ifndef CYPHER_TEXT_CACHE_H
#define CYPHER_TEXT_CACHE_H

#include "value/value.h"

#define CY_TEXT_CACHE_CAPACITY 64

typedef struct CyCachedText
{
	CyValue text;
	int variant;
	void *compiled;
	MemoryContext context; /* owns all of this */
	Size size;			   /* of that */
} CyCachedText;

typedef struct CyTextCache
{
	/*
	 * Runs in a new memory context, which also holds the text.  That is deleted on an error or when
	 * the entry is dropped, so a callback on it can free what a library has allocated.
	 */
	void *(*compile)(CyValue text, int variant);

	int count;
	CyCachedText entries[CY_TEXT_CACHE_CAPACITY]; /* the most recently used first */
} CyTextCache;

extern void *cy_text_cache_search(CyTextCache *cache, CyValue text, int variant);

static inline bool
cy_is_cached_text(const CyCachedText *entry, CyValue text, int variant)
{
	return entry->variant == variant && cy_same_body(entry->text, text);
}

/* The result stays valid until the next call on this cache. */
static inline void *
cy_text_cache_get(CyTextCache *cache, CyValue text, int variant)
{
	if (likely(cache->count > 0 && cy_is_cached_text(&cache->entries[0], text, variant)))
		return cache->entries[0].compiled;
	return cy_text_cache_search(cache, text, variant);
}

#endif /* CYPHER_TEXT_CACHE_H */

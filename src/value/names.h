/*
 * names.h
 *		Matching keywords and the names of components and units, in any letter case.
 */
#ifndef CYPHER_NAMES_H
#define CYPHER_NAMES_H

#include "value/value.h"

/* pg_ascii_tolower is a call, and the lexer tries several keywords on each name. */
static inline int
cy_ascii_lower(char byte)
{
	return byte >= 'A' && byte <= 'Z' ? byte + ('a' - 'A') : byte;
}

static inline bool
cy_is_name(CyValue string, const char *name)
{
	/* Most names that are tried differ at once, and in more than the bit of the letter case. */
	if (string.size > 0 && ((name[0] ^ string.body[0]) & ~('a' ^ 'A')) != 0)
		return false;
	for (uint32 i = 0; i < string.size; i++)
	{
		if (name[i] == '\0' || cy_ascii_lower(name[i]) != cy_ascii_lower(string.body[i]))
			return false;
	}
	return name[string.size] == '\0';
}

/* The index of a string among names, or -1. */
static inline int
cy_name_index(CyValue string, const char *const *names, int count)
{
	for (int i = 0; i < count; i++)
	{
		if (cy_is_name(string, names[i]))
			return i;
	}
	return -1;
}

#endif /* CYPHER_NAMES_H */

/*
 * arguments.h
 *		Checks on the values of arguments, whose kinds the function table has already checked.
 */
#ifndef CYPHER_ARGUMENTS_H
#define CYPHER_ARGUMENTS_H

#include "functions/function.h"

/* Raises 22023 unless an integer lies from 0 to "highest". */
extern uint32 cy_bounded_argument(const CyCall *call, const char *name, int64 value, int64 highest);

/* A position or a length, which Cypher keeps within 32 bits; "absent" if it is left out. */
static inline uint32
cy_count_argument(const CyCall *call, int index, const char *name, uint32 absent)
{
	if (index >= call->nargs)
		return absent;
	return cy_bounded_argument(call, name, call->args[index].integer, PG_INT32_MAX);
}

/* Which word of a list that ends in NULL a string is; raises 22023 if it is none. */
extern int cy_keyword_argument(const CyCall *call, int index, const char *name,
							   const char *const *keywords);

#endif /* CYPHER_ARGUMENTS_H */

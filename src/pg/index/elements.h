/*
 * elements.h
 *		The values on the right of "<@ list" or "= ANY (array)", one by one.
 */
#ifndef CYPHER_ELEMENTS_H
#define CYPHER_ELEMENTS_H

#include "utils/array.h"

#include "pg/types/native.h"
#include "value/container.h"

typedef struct CyElements
{
	uint32 count;
	uint32 next;
	CyItems list;
	ArrayIterator array; /* of any dimensions; NULL for a list */
	CyNativeType element_type;

	/* Or else an element with no Cypher value, such as an infinite date, is taken for null. */
	bool raises_errors;
} CyElements;

/* These give false, and then no elements, for what is neither a list nor an array. */
extern bool cy_start_elements_of(CyElements *elements, Datum datum, Oid type);
extern bool cy_start_elements(CyElements *elements, FunctionCallInfo fcinfo, int index);

extern bool cy_next_element(CyElements *elements, CyValue *value);

#endif /* CYPHER_ELEMENTS_H */

/*
 * support.h
 *		What APOC's functions share, with each other and with Cypher's own.
 */
#ifndef CYPHER_APOC_SUPPORT_H
#define CYPHER_APOC_SUPPORT_H

#include "functions/function.h"
#include "value/builder.h"

/* Cypher's functions that APOC's are made from. */
extern CyValue cy_fn_flatten(const CyCall *call);
extern CyValue cy_fn_normalize(const CyCall *call);
extern CyValue cy_fn_regex_replace(const CyCall *call);
extern CyValue cy_fn_replace(const CyCall *call);
extern CyValue cy_fn_sort(const CyCall *call);
extern CyValue cy_fn_to_lower(const CyCall *call);
extern CyValue cy_fn_to_upper(const CyCall *call);

/* Runs an implementation on other arguments, which must be of its kinds. */
#define CY_DELEGATE(implementation, call, ...)                                                     \
	implementation(&(CyCall){.function = (call)->function,                                         \
							 .args = (CyValue[]){__VA_ARGS__},                                     \
							 .nargs = lengthof(((CyValue[]){__VA_ARGS__})),                        \
							 .dialect = (call)->dialect})

/* Raises 22023: "invalid <what> for <function>()". */
pg_noreturn extern void cy_refuse_argument(const CyCall *call, const char *what,
										   const char *detail);

/* The elements of a list, each of which must be null or of these kinds.  Null has none. */
extern CyItems cy_elements_of_kinds(const CyCall *call, CyValue list, CyKinds kinds);

/* An element, or null if the index is out of range. */
static inline CyValue
cy_element_or_null(const CyItems *elements, int64 index)
{
	return index >= 0 && index < elements->count ? cy_element(elements, (uint32) index) : cy_null();
}

static inline bool
cy_is_true(CyValue value)
{
	return value.kind == CY_BOOLEAN && value.boolean;
}

/* Appends a container that has just been built, and frees it. */
extern void cy_list_append_built(CyListBuilder *list, CyValue container);

/* A map of two entries. */
extern CyValue cy_record(const char *key1, CyValue value1, const char *key2, CyValue value2);

typedef int (*CyIndexOrder)(uint32 a, uint32 b, const void *context);

/* The indexes below a count, sorted.  Ties stay in their order. */
extern uint32 *cy_sort_indexes(uint32 count, CyIndexOrder order, const void *context);

/* As cy_order, but only values with the same bytes tie, as in Java: 1 is not 1.0. */
extern int cy_exact_order(CyValue a, CyValue b);

/* Java's String.trim(): without the spaces and control characters at either end. */
extern CyValue cy_java_trim(CyValue string);

/* What Java's toString() gives for a value: [1, a], {k=1.0}, null. */
extern CyValue cy_java_text(CyValue value);

/* Appends that text, but with this for each null in it. */
extern void cy_append_text_with_nulls(StringInfo out, CyValue value, const char *null_text);

static inline void
cy_append_java_text(StringInfo out, CyValue value)
{
	cy_append_text_with_nulls(out, value, "null");
}

/* Orders two entries of a map's CyItems by their keys, whatever the letter case. */
extern int cy_caseless_key_order(uint32 a, uint32 b, const void *entries);

#endif /* CYPHER_APOC_SUPPORT_H */

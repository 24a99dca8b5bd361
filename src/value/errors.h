/*
 * errors.h
 *		The errors that every layer raises.
 */
#ifndef CYPHER_ERRORS_H
#define CYPHER_ERRORS_H

#include "value/value.h"

/* "integer", "localdatetime", ... */
extern const char *cy_kind_name(CyKind kind);

/* "a number or a duration" */
extern char *cy_describe_kinds(CyKinds kinds);

/* 42804: "<what> must be <wanted>, not <got>" */
pg_noreturn extern void cy_error_kind(const char *what, CyKinds wanted, CyKinds got);

/* 42804: "operator <symbol> does not take <a> and <b>" */
pg_noreturn extern void cy_error_operands(const char *symbol, CyKind a, CyKind b);

pg_noreturn extern void cy_error_too_deep(void);
pg_noreturn extern void cy_error_integer_range(void);
pg_noreturn extern void cy_error_division_by_zero(void);

static inline CyValue
cy_expect(CyValue value, CyKinds wanted, const char *what)
{
	if (unlikely(!cy_is(value, wanted)))
		cy_error_kind(what, wanted, CY_KIND_BIT(value.kind));
	return value;
}

#endif /* CYPHER_ERRORS_H */

/*
 * compat.h
 *		What differs between the supported PostgreSQL releases.
 */
#ifndef CYPHER_COMPAT_H
#define CYPHER_COMPAT_H

#if PG_VERSION_NUM >= 160000
#include "varatt.h"
#endif

/* Goes before a declaration, as in PostgreSQL 18. */
#if PG_VERSION_NUM < 180000
#define pg_noreturn _Noreturn
#endif

#endif /* CYPHER_COMPAT_H */

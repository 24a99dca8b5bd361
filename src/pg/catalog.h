/*
 * catalog.h
 *		Finds the extension's own objects, never through the search_path.
 *
 * A look-up gives InvalidOid while pg_upgrade has restored only some of them.
 */
#ifndef CYPHER_CATALOG_H
#define CYPHER_CATALOG_H

#include "semantics/relations.h"

#define CY_FUNCTION_SCHEMA "cypher"
#define CY_INTERNAL_SCHEMA "cypher_internal"

typedef struct CyCatalog
{
	Oid home; /* the schema that the extension is installed in */
	Oid functions;
	Oid internal;
	Oid cypher;
	Oid operand; /* the domain over cypher that an untyped literal never resolves to */
	Oid temporal;
	Oid duration;
	Oid point;
	Oid duration_literal; /* these two only steer the choice of an operator */
	Oid addend;
} CyCatalog;

typedef struct CyMember
{
	Oid id;
	Oid function; /* itself, or an operator's */
	Oid result_type;
} CyMember;

extern CyCatalog cy_catalog(void);

/* Never 0, and changes whenever a type, a function or an operator may have. */
extern uint64 cy_catalog_version(void);

/* Whether a base type has cypher's bytes. */
extern bool cy_is_own_type(Oid type);
extern bool cy_is_narrow_type(Oid type);

/* Whether the type is one of ours or a domain over one; costs nothing for a built-in type. */
extern bool cy_holds_values(Oid type);

extern Oid cy_dialect_schema(const CyDialect *dialect);

/* These find only members of the extension. */
extern CyMember cy_operator_member(Oid schema, const char *symbol, Oid left, Oid right);
extern Oid cy_find_operator(Oid schema, const char *symbol, Oid left, Oid right);
extern Oid cy_find_function(Oid schema, const char *name, int nargs, const Oid *types);

#endif /* CYPHER_CATALOG_H */

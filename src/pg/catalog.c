/*
 * catalog.c
 *		Finds the extension's own objects.
 */
#include "postgres.h"

#include "access/htup_details.h"
#include "catalog/dependency.h"
#include "catalog/namespace.h"
#include "catalog/pg_operator.h"
#include "catalog/pg_proc.h"
#include "catalog/pg_type.h"
#include "utils/builtins.h"
#include "utils/inval.h"
#include "utils/lsyscache.h"
#include "utils/memutils.h"
#include "utils/syscache.h"

#include "pg/catalog.h"

static bool cache_is_valid = false;

/* The members that have been looked up since the cache was filled. */
static List *known_functions = NIL;
static List *known_operators = NIL;

static void
invalidate_cache(Datum argument, int cache, uint32 hash)
{
	cache_is_valid = false;
}

static Oid
find_type(Oid schema, const char *name)
{
	return GetSysCacheOid2(TYPENAMENSP, Anum_pg_type_oid, CStringGetDatum(name),
						   ObjectIdGetDatum(schema));
}

static Oid
schema_of_type(Oid type)
{
	HeapTuple tuple = SearchSysCache1(TYPEOID, ObjectIdGetDatum(type));
	Oid schema = InvalidOid;

	if (HeapTupleIsValid(tuple))
	{
		schema = ((Form_pg_type) GETSTRUCT(tuple))->typnamespace;
		ReleaseSysCache(tuple);
	}
	return schema;
}

/* The internal schema has a fixed name, and its domain leads to the type and so to its schema. */
static CyCatalog
look_up_catalog(void)
{
	CyCatalog found = {.functions = get_namespace_oid(CY_FUNCTION_SCHEMA, true),
					   .internal = get_namespace_oid(CY_INTERNAL_SCHEMA, true)};

	found.operand = find_type(found.internal, "operand");
	found.duration_literal = find_type(found.internal, "duration_literal");
	found.addend = find_type(found.internal, "addend");
	found.cypher = OidIsValid(found.operand) ? getBaseType(found.operand) : InvalidOid;
	found.home = schema_of_type(found.cypher);
	found.temporal = find_type(found.home, "cypher_temporal");
	found.duration = find_type(found.home, "cypher_duration");
	found.point = find_type(found.home, "cypher_point");
	return found;
}

static List *
forget(List *known)
{
	list_free(known);
	return NIL;
}

CyCatalog
cy_catalog(void)
{
	static CyCatalog cache;
	static bool is_listening = false;

	if (!is_listening)
	{
		CacheRegisterSyscacheCallback(TYPEOID, invalidate_cache, (Datum) 0);
		is_listening = true;
	}

	/* An invalidation can arrive during the look-ups, and an error can end them. */
	while (!cache_is_valid || !OidIsValid(cache.cypher))
	{
		cache.cypher = InvalidOid;
		cache_is_valid = true;
		known_functions = forget(known_functions);
		known_operators = forget(known_operators);
		cache = look_up_catalog();
		if (!OidIsValid(cache.cypher))
			break;
	}
	return cache;
}

bool
cy_is_narrow_type(Oid type)
{
	CyCatalog catalog = cy_catalog();

	return type == catalog.temporal || type == catalog.duration || type == catalog.point;
}

bool
cy_is_own_type(Oid type)
{
	CyCatalog catalog = cy_catalog();

	return type == catalog.cypher || type == catalog.duration_literal || type == catalog.addend ||
		   cy_is_narrow_type(type);
}

Oid
cy_dialect_schema(const CyDialect *dialect)
{
	if (dialect == &cy_default_dialect)
		return cy_catalog().home;
	return get_namespace_oid(psprintf("cypher_%s", dialect->name), true);
}

/*
 * The owner of a schema that existed before can add overloads to it, and the planner must not run
 * their code for another role.  The internal schema is always our own.
 */
static Oid
if_member(Oid schema, Oid catalog_id, Oid object, List **known)
{
	CyCatalog catalog = cy_catalog();
	MemoryContext caller;
	Oid extension;

	if (!OidIsValid(object) || schema == catalog.internal || list_member_oid(*known, object))
		return object;
	extension = getExtensionOfObject(catalog_id, object);
	if (!OidIsValid(extension) || extension != getExtensionOfObject(TypeRelationId, catalog.cypher))
		return InvalidOid;

	caller = MemoryContextSwitchTo(CacheMemoryContext);
	*known = lappend_oid(*known, object);
	MemoryContextSwitchTo(caller);
	return object;
}

Oid
cy_find_operator(Oid schema, const char *symbol, Oid left, Oid right)
{
	Oid found =
		GetSysCacheOid4(OPERNAMENSP, Anum_pg_operator_oid, CStringGetDatum(symbol),
						ObjectIdGetDatum(left), ObjectIdGetDatum(right), ObjectIdGetDatum(schema));

	/* A shell, which another operator only names as its commutator, doesn't count. */
	return OidIsValid(get_opcode(found))
			   ? if_member(schema, OperatorRelationId, found, &known_operators)
			   : InvalidOid;
}

Oid
cy_find_function(Oid schema, const char *name, int nargs, const Oid *types)
{
	Oid found =
		GetSysCacheOid3(PROCNAMEARGSNSP, Anum_pg_proc_oid, CStringGetDatum(name),
						PointerGetDatum(buildoidvector(types, nargs)), ObjectIdGetDatum(schema));

	return if_member(schema, ProcedureRelationId, found, &known_functions);
}

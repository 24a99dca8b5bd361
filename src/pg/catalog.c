/*
 * catalog.c
 *		Finds the extension's own objects.
 */
#include "postgres.h"

#include "access/htup_details.h"
#include "access/transam.h"
#include "catalog/dependency.h"
#include "catalog/namespace.h"
#include "catalog/pg_operator.h"
#include "catalog/pg_proc.h"
#include "catalog/pg_type.h"
#include "common/hashfn.h"
#include "utils/builtins.h"
#include "utils/inval.h"
#include "utils/lsyscache.h"
#include "utils/syscache.h"

#include "pg/catalog.h"

/* Planning one condition asks for a dozen members by name, so those that were found are kept. */
#define KNOWN_MEMBERS 128
#define MOST_KNOWN_ARGUMENTS 4

/* It has no padding, and what is unused is zero. */
typedef struct Signature
{
	Oid catalog_id;
	Oid schema;
	Oid types[MOST_KNOWN_ARGUMENTS];
	NameData name;
} Signature;

typedef struct KnownMember
{
	uint64 version;
	CyMember member;
	Signature signature;
} KnownMember;

static uint64 version = 1;
static CyCatalog cache;
static uint64 cached_version;
static KnownMember known_members[KNOWN_MEMBERS];

static void
invalidate_cache(Datum argument, int cache_id, uint32 hash)
{
	version++;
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

/*
 * The hooks outlive DROP EXTENSION, after which a user can take our names.  But only a superuser
 * can make a type that has an input function of its own.
 */
static Oid
if_read_by(Oid schema, Oid type)
{
	HeapTuple tuple = SearchSysCache1(TYPEOID, ObjectIdGetDatum(type));
	Oid input;

	if (!HeapTupleIsValid(tuple))
		return InvalidOid;
	input = ((Form_pg_type) GETSTRUCT(tuple))->typinput;
	ReleaseSysCache(tuple);
	return get_func_namespace(input) == schema ? type : InvalidOid;
}

/* The internal schema has a fixed name, and its domain leads to the type and so to its schema. */
static CyCatalog
look_up_catalog(void)
{
	CyCatalog found = {.functions = get_namespace_oid(CY_FUNCTION_SCHEMA, true),
					   .internal = get_namespace_oid(CY_INTERNAL_SCHEMA, true)};

	found.operand = find_type(found.internal, "operand");
	found.duration_literal =
		if_read_by(found.internal, find_type(found.internal, "duration_literal"));
	found.addend = if_read_by(found.internal, find_type(found.internal, "addend"));
	if (OidIsValid(found.operand))
		found.cypher = if_read_by(found.internal, getBaseType(found.operand));
	found.home = schema_of_type(found.cypher);
	found.temporal = find_type(found.home, "cypher_temporal");
	found.duration = find_type(found.home, "cypher_duration");
	found.point = find_type(found.home, "cypher_point");
	return found;
}

static pg_noinline void
fill_cache(void)
{
	static bool is_listening = false;

	if (!is_listening)
	{
		CacheRegisterSyscacheCallback(TYPEOID, invalidate_cache, (Datum) 0);
		CacheRegisterSyscacheCallback(PROCOID, invalidate_cache, (Datum) 0);
		CacheRegisterSyscacheCallback(OPEROID, invalidate_cache, (Datum) 0);
		is_listening = true;
	}

	/* An invalidation can arrive during the look-ups, and an error can end them. */
	do
	{
		cache.cypher = InvalidOid;
		cached_version = version;
		cache = look_up_catalog();
	} while (cached_version != version && OidIsValid(cache.cypher));
}

static inline const CyCatalog *
current_catalog(void)
{
	if (unlikely(cached_version != version || !OidIsValid(cache.cypher)))
		fill_cache();
	return &cache;
}

CyCatalog
cy_catalog(void)
{
	return *current_catalog();
}

uint64
cy_catalog_version(void)
{
	(void) current_catalog();
	return cached_version;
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

bool
cy_holds_values(Oid type)
{
	return type >= FirstUnpinnedObjectId &&
		   (type == cy_catalog().cypher || cy_is_own_type(getBaseType(type)));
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
static bool
is_member(Oid catalog_id, Oid schema, Oid object)
{
	CyCatalog catalog = cy_catalog();
	Oid extension;

	if (schema == catalog.internal)
		return true;
	extension = getExtensionOfObject(catalog_id, object);
	return OidIsValid(extension) &&
		   extension == getExtensionOfObject(TypeRelationId, catalog.cypher);
}

static CyMember
look_up_member(Oid catalog_id, Oid schema, const char *name, int nargs, const Oid *types)
{
	CyMember member;

	if (catalog_id == OperatorRelationId)
	{
		member.id = GetSysCacheOid4(OPERNAMENSP, Anum_pg_operator_oid, CStringGetDatum(name),
									ObjectIdGetDatum(types[0]), ObjectIdGetDatum(types[1]),
									ObjectIdGetDatum(schema));
		member.function = get_opcode(member.id);
	}
	else
		member.id = member.function = GetSysCacheOid3(
			PROCNAMEARGSNSP, Anum_pg_proc_oid, CStringGetDatum(name),
			PointerGetDatum(buildoidvector(types, nargs)), ObjectIdGetDatum(schema));

	/* A shell, which another operator only names as its commutator, has no function. */
	if (!OidIsValid(member.function) || !is_member(catalog_id, schema, member.id))
		return (CyMember){InvalidOid};
	member.result_type = get_func_rettype(member.function);
	return member;
}

static CyMember
find_member(Oid catalog_id, Oid schema, const char *name, int nargs, const Oid *types)
{
	Signature signature = {catalog_id, schema};
	uint64 start_version = cy_catalog_version();
	Size length = strlen(name);
	uint32 hash = schema;
	KnownMember *known;
	CyMember member;

	if (nargs > MOST_KNOWN_ARGUMENTS || length >= NAMEDATALEN)
		return look_up_member(catalog_id, schema, name, nargs, types);
	for (int i = 0; i < nargs; i++)
	{
		signature.types[i] = types[i];
		hash = hash_combine(hash, types[i]);
	}
	for (Size i = 0; i < length; i++)
	{
		NameStr(signature.name)[i] = name[i];
		hash = hash_combine(hash, (uint8) name[i]);
	}

	known = &known_members[murmurhash32(hash) % KNOWN_MEMBERS];
	if (known->version == start_version &&
		memcmp(&known->signature, &signature, sizeof(Signature)) == 0)
		return known->member;
	member = look_up_member(catalog_id, schema, name, nargs, types);
	if (OidIsValid(member.id))
		*known = (KnownMember){start_version, member, signature};
	return member;
}

CyMember
cy_operator_member(Oid schema, const char *symbol, Oid left, Oid right)
{
	return find_member(OperatorRelationId, schema, symbol, 2, (Oid[]){left, right});
}

Oid
cy_find_operator(Oid schema, const char *symbol, Oid left, Oid right)
{
	return cy_operator_member(schema, symbol, left, right).id;
}

Oid
cy_find_function(Oid schema, const char *name, int nargs, const Oid *types)
{
	return find_member(ProcedureRelationId, schema, name, nargs, types).id;
}

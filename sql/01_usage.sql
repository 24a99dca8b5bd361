-- Installed into a schema "cypher" that existed, the functions are still for every role.  That schema
-- is no member, so its privileges must not count as initial ones, which pg_dump would leave out.
DO $$
BEGIN
    IF pg_catalog.current_schema() OPERATOR(pg_catalog.=) 'cypher'::pg_catalog.name THEN
        GRANT USAGE ON SCHEMA cypher TO PUBLIC;
        DELETE FROM pg_catalog.pg_init_privs
        WHERE classoid OPERATOR(pg_catalog.=) 'pg_catalog.pg_namespace'::pg_catalog.regclass::pg_catalog.oid
          AND objoid OPERATOR(pg_catalog.=) 'cypher'::pg_catalog.regnamespace::pg_catalog.oid;
    END IF;
END
$$;

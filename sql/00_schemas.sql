\echo Use "CREATE EXTENSION cypher_ops" to load this file. \quit

-- The script runs with the extension's schema as its search_path, so the types and operators go
-- there.  The other schemas must be new: one that existed could be anybody's.
DO $$
BEGIN
    IF pg_catalog.current_schema() OPERATOR(pg_catalog.<>) 'cypher'::pg_catalog.name THEN
        CREATE SCHEMA cypher;
        COMMENT ON SCHEMA cypher IS 'the functions and aggregates of Cypher';
        GRANT USAGE ON SCHEMA cypher TO PUBLIC;
    END IF;
END
$$;

CREATE SCHEMA cypher_strict;
COMMENT ON SCHEMA cypher_strict IS 'comparison operators of the strict dialect, which raise an error for incomparable values';

CREATE SCHEMA cypher_neo4j;
COMMENT ON SCHEMA cypher_neo4j IS 'comparison operators of the neo4j dialect, which answer as the Neo4j server does';

CREATE SCHEMA cypher_internal;
COMMENT ON SCHEMA cypher_internal IS 'what the types, operators and classes of cypher_ops are made of';

GRANT USAGE ON SCHEMA cypher_strict, cypher_neo4j, cypher_internal TO PUBLIC;

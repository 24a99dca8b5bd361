-- Installing the extension changes no other query.

CREATE TEMP TABLE symbol AS
SELECT DISTINCT oprname::text AS symbol FROM pg_operator o
JOIN pg_depend d ON (d.classid, d.objid, d.deptype) = ('pg_operator'::regclass, o.oid, 'e')
JOIN pg_extension e ON e.oid = d.refobjid AND extname = 'cypher_ops';

CREATE TYPE mood AS ENUM ('glad');
CREATE DOMAIN age AS int;
CREATE TEMP TABLE operand AS
SELECT 'NULL::' || type AS operand FROM unnest('{bool, int2, int4, int8, oid, float4, float8, numeric, money,
  text, varchar, bpchar, name, bytea, date, time, timetz, timestamp, timestamptz, interval, json, jsonb, jsonpath,
  uuid, inet, point, box, int4[], text[], int4range, tstzrange, tsvector, tsquery, mood, age}'::text[]) type
UNION ALL VALUES ('$1'), ('NULL');

CREATE TEMP TABLE call AS
SELECT format('%s %s %s', a.operand, symbol, replace(b.operand, '$1', CASE a.operand WHEN '$1' THEN '$2' ELSE '$1' END)) AS call
FROM operand a, symbol, operand b
UNION ALL SELECT format('%s %s', symbol, operand) FROM symbol, operand WHERE symbol IN ('+', '-')
UNION ALL SELECT format('%s(%s)', aggregate, operand) FROM unnest('{min, max}'::text[]) aggregate, operand;

-- The types of a call's parameters and, if it has none, the operator that it calls.
CREATE FUNCTION pg_temp.resolve(call text) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
    resolution text;
BEGIN
    IF call LIKE '%$1%' THEN
        EXECUTE 'PREPARE probe AS SELECT ' || call;
        SELECT parameter_types INTO resolution FROM pg_prepared_statements WHERE name = 'probe';
        DEALLOCATE probe;
        RETURN resolution;
    END IF;
    EXECUTE 'CREATE TEMP VIEW probe AS SELECT ' || call;
    SELECT substring(ev_action::text, ':(?:opno|aggfnoid) \d+') INTO STRICT resolution
    FROM pg_rewrite WHERE ev_class = to_regclass('pg_temp.probe');
    RAISE sqlstate 'P0099';
EXCEPTION
    WHEN sqlstate 'P0099' THEN RETURN resolution;
    WHEN syntax_error_or_access_rule_violation OR feature_not_supported THEN RETURN NULL;
END $$;

DROP EXTENSION cypher_ops;
CREATE TEMP TABLE before AS SELECT call, pg_temp.resolve(call) AS resolution FROM call;
CREATE EXTENSION cypher_ops;

SELECT count(*) > 1500 AS many_calls_work FROM before WHERE resolution IS NOT NULL;

-- The one exception: ^ between two untyped operands becomes ambiguous.
SELECT call FROM before
WHERE CASE WHEN resolution IS NOT NULL THEN pg_temp.resolve(call) IS DISTINCT FROM resolution END
ORDER BY call;

-- And no call between two built-in types starts to work.
SELECT call FROM before
WHERE CASE WHEN resolution IS NULL AND call ~ '::.*::' THEN pg_temp.resolve(call) IS NOT NULL END
ORDER BY call;

DROP TYPE mood;
DROP DOMAIN age;

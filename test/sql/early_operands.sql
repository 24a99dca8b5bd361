-- An operand that is computed ahead of its place in the query raises no error, and leaves nothing behind.
CREATE TEMP TABLE maps AS SELECT i AS id, cypher.map('a', i % 10) AS p FROM generate_series(0, 99) i;
CREATE INDEX ON maps ((p['a']));
CREATE TEMP TABLE days AS SELECT 'infinity'::date AS day;
CREATE TEMP TABLE spans AS SELECT int4range(1, 2) AS span;
ANALYZE maps, days, spans;
SET enable_seqscan = off;
SET enable_material = off;
SET jit = off;

-- These rows have no map.  A row type that stayed pinned would be a warning at the commit.
SELECT count(*) FROM days, LATERAL (SELECT FROM maps WHERE (id < 0 AND p['a'] = to_cypher(days)) IS TRUE OFFSET 0) t;
SELECT count(*) FROM spans, LATERAL (SELECT FROM maps WHERE (id < 0 AND p['a'] = to_cypher(spans)) IS TRUE OFFSET 0) t;
SELECT count(*) FROM maps WHERE id < 0 AND cypher.point_withinbbox(p, '(infinity)'::days, p);

-- A domain's check is the user's code, whose errors can't be caught without a subtransaction.
CREATE FUNCTION pg_temp.is_checked(n int) RETURNS boolean LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
    RAISE NOTICE 'the check ran';
    RETURN (SELECT 1 / (n - n) > 0 FROM days);
END $$;
CREATE DOMAIN pg_temp.checked AS int CHECK (pg_temp.is_checked(VALUE));
CREATE TYPE pg_temp.pair AS (a pg_temp.checked);
SELECT count(*) FROM (SELECT p FROM maps LIMIT 1) o, LATERAL (
    SELECT FROM maps WHERE (id < 0 AND p['a'] = to_cypher(cypher.populate_record(NULL::pg_temp.pair, o.p))) IS TRUE OFFSET 0) t;

-- A subscript of null isn't computed, whatever follows it.
SELECT count(((p['b'])[1 / id])['c']) AS brackets, count((p['b'])[1 / id] -> 'c') AS arrow FROM maps;

-- The constructs that can't name their operator's schema find = with an empty search path.
\getenv srcdir PG_ABS_SRCDIR
\i :srcdir/include/expect.sql

CREATE DOMAIN amount AS cypher;
CREATE TEMP TABLE t AS SELECT '1'::cypher v, '1.0'::amount a, '"x"'::cypher s, '2020-01-01'::cypher_temporal d,
  'P1D'::cypher_duration span, '(1,2)'::cypher_point p;
CREATE TEMP TABLE cases (lines) AS VALUES ($$
  nullif(v, '1.0')                                      ==> null
  nullif(v, a)                                          ==> null
  pg_typeof(nullif(v, s)) = 'public.cypher'::regtype    ==> true
  nullif(v, 2)                                          ==> 1
  nullif(1.0::real, v)                                  ==> null
  nullif(s, 'x'::varchar)                               ==> null
  nullif(d, v)                                          ==> 2020-01-01
  nullif(d, date '2020-01-01')                          ==> null
  nullif(span, 'P1D'::public.cypher_duration)           ==> null
  nullif(span, interval '1 day')                        ==> null
  nullif(p, span)                                       ==> point({srid: 7203, x: 1.0, y: 2.0})
  CASE v WHEN '2' THEN 'a' WHEN 1.0 THEN 'b' END        ==> b
  CASE a WHEN true THEN 'a' WHEN v THEN 'b' END         ==> b
  CASE 1 WHEN d THEN 'a' WHEN v THEN 'b' END            ==> b
  CASE d WHEN now() THEN 'a' WHEN d THEN 'b' END        ==> b
  v IS DISTINCT FROM a                                  ==> false
  v IS DISTINCT FROM d                                  ==> true
  s IS DISTINCT FROM gen_random_uuid()                  ==> true
  '[null]'::public.cypher IS DISTINCT FROM '[null]'     ==> false
  (SELECT count(*) FROM t x FULL JOIN t y USING (v, a, d, span, p))   ==> 1
  (SELECT count(*) FROM t NATURAL JOIN (SELECT a v FROM t) y)   ==> 1
$$);

SELECT pg_temp.expect(lines, 'SELECT (%s)::text FROM t') FROM cases;
SET search_path = '';
SELECT pg_temp.expect(lines, 'SELECT (%s)::text FROM t') FROM cases;

-- What was defined with that path matches queries on the ordinary one.
CREATE INDEX by_nullif ON t (nullif(v, '0'::public.cypher));
CREATE INDEX by_native_nullif ON t (nullif(a, 0));
CREATE INDEX by_narrow_nullif ON t (nullif(d, '1970-01-01'::public.cypher_temporal));
CREATE INDEX where_distinct ON t (s) WHERE v IS DISTINCT FROM 2;
CREATE TEMP VIEW not_two AS SELECT s FROM t WHERE v IS DISTINCT FROM 2;
RESET search_path;
SET enable_seqscan = off;
SET enable_bitmapscan = off;
CREATE FUNCTION pg_temp.index_of(query text) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
    plan jsonb;
BEGIN
    EXECUTE 'EXPLAIN (ANALYZE, FORMAT JSON) ' || query INTO plan;
    RETURN concat_ws(' ', plan #>> '{0, Plan, Index Name}', (plan #>> '{0, Plan, Actual Rows}')::numeric::int);
END $$;
SELECT pg_temp.expect($$
  SELECT FROM t WHERE nullif(v, '0') = 1                        ==> by_nullif 1
  SELECT FROM t WHERE nullif(a, 0) > 0                          ==> by_native_nullif 1
  SELECT FROM t WHERE nullif(d, '1970-01-01') = '2020-01-01'    ==> by_narrow_nullif 1
  SELECT s FROM t WHERE v IS DISTINCT FROM 2                    ==> where_distinct 1
  TABLE not_two                                                 ==> where_distinct 1
$$, 'SELECT pg_temp.index_of(%L)');

-- A dialect's operators win over those of pg_catalog.
SET search_path = cypher_strict, public;
SELECT pg_temp.expect($$
  v = s               ==> ERROR 42804
  a = d               ==> ERROR 42804
  d = span            ==> ERROR 42804
  d = 1               ==> ERROR 42804
  a = 'x'::varchar    ==> ERROR 42804
  nullif(v, '"x"')    ==> ERROR 42804
$$, 'SELECT (%s)::text FROM t');
RESET search_path;

DROP VIEW not_two;
DROP TABLE t;
DROP DOMAIN amount;

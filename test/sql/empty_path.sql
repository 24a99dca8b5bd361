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

DROP TABLE t;
DROP DOMAIN amount;

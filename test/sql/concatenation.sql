-- || is Cypher's between two values, and PostgreSQL's beside text or an untyped literal.
\getenv srcdir PG_ABS_SRCDIR
\i :srcdir/include/expect.sql

SELECT pg_temp.expect_operators($$
  [1]  ||  [2]         ==> [1, 2]
  "Ann"  ||  "!"       ==> "Ann!"
  [1]  ||  null        ==> null
  [1]  ||  2           ==> ERROR 42804
  "a"  ||  1           ==> ERROR 42804
  {a: 1}  ||  {b: 2}   ==> ERROR 42804
$$);

CREATE TEMP TABLE t AS SELECT '25'::cypher n, '"a"'::cypher s, '[1]'::cypher l, '{a: 1}'::cypher m;
SELECT pg_temp.expect($$
  n || ' years'                    ==> 25 years
  'is ' || n                       ==> is 25
  s || '!' || s                    ==> "a"!"a"
  pg_typeof(n || 'x')              ==> text
  n || '[2]'                       ==> 25[2]
  n || NULL                        ==> null
  l || '[2]'::text                 ==> [1][2]
  l || '[2]'::varchar              ==> [1][2]
  l || ' [see note]'               ==> [1] [see note]
  '{' || m || '}'                  ==> {{a: 1}}
  l || '[2]'                       ==> ERROR 42804
  ' [2]' || l                      ==> ERROR 42804
  l || '{}'                        ==> ERROR 42804
  m || '{"b": 2}'                  ==> ERROR 42804
  '[1]'::cypher || '[2]'           ==> ERROR 42804
  '2020-01-01'::cypher_temporal || '!'   ==> 2020-01-01!
  ARRAY[n] || l                    ==> {25,[1]}
  collation for (n || 'x' COLLATE "C")   ==> "C"
$$, 'SELECT (%s)::text FROM t');

SELECT l || '[2]' FROM t;
SELECT m || '{b: 2}' FROM t;

PREPARE suffixed AS SELECT l || $1 AS joined, upper($1) FROM t;
EXECUTE suffixed('x'::text);
SET plan_cache_mode = force_generic_plan;
EXECUTE suffixed('x');
EXECUTE suffixed('[2]');
RESET plan_cache_mode;

-- Both spellings of the text find one index.
CREATE INDEX t_suffixed ON t ((n || 'x'::text));
SET enable_seqscan = off;
SET enable_bitmapscan = off;
EXPLAIN (COSTS OFF) SELECT s FROM t WHERE n || 'x' = '25x';

-- What a call site keeps from one row to the next: where a key was, and arguments that stay the same.
\getenv srcdir PG_ABS_SRCDIR
\i :srcdir/include/expect.sql

CREATE TEMP TABLE maps AS
SELECT id::int, p::cypher
FROM unnest(ARRAY['{a: 1, k: 10}', '{k: 20, z: 1}', '{a: 1, b: 2, k: null}', '{}', '{a: 1, kk: 5}', 'node(1, [], {j: 1, k: 30})',
                  format('{a: "%s", k: 40}', repeat('x', 300)), 'relationship(1, "T", 1, 1, {k: 5})']) WITH ORDINALITY t (p, id);
SELECT * FROM pg_temp.expect($$
  string_agg(coalesce(p['k']::text, '-'), ' ') ==> 10 20 - - - 30 40 5
  count(*) FILTER (WHERE p['k'] > p['a']) ==> 1
  array_agg(p['k']) FILTER (WHERE p['k'] #=# ANY ('{10, 30, 5}')) ==> {10,30,5}
  min(p['k'])::text || ' ' || max(p['k'])::text || ' ' || cypher.sum(p['k'])::text ==> 5 40 105
  max(length(p['a']::text)) ==> 302
$$, 'SELECT (%s)::text FROM maps');
SELECT string_agg(pair::text, ' ') FROM (SELECT cypher.list(lag(p['k']) OVER (ORDER BY id), p['k']) FROM maps WHERE id <= 3) t (pair);

-- The narrow types take subscripts, which give a cypher.
SELECT * FROM pg_temp.expect($$
  d['year'] ==> 2020
  pg_typeof(d['year']) ==> cypher
  d[key] ==> 2
  span['minutes'] + place['y'] ==> 92.0
  (NULL::cypher_point)['x'] ==> null
  d[0] ==> ERROR 42804
  d['year'][0:1] ==> ERROR 42804
$$, $$SELECT (%s)::text FROM (SELECT '2020-02-03'::cypher_temporal, 'PT90M'::cypher_duration, 'point({x: 1, y: 2})'::cypher_point, 'month'
                              OFFSET 0) t (d, span, place, key)$$);
CREATE TEMP TABLE events (d cypher_temporal);
UPDATE events SET d['year'] = 2021;
CREATE INDEX by_year ON events ((d['year']));
SELECT pg_get_indexdef('by_year'::regclass, 1, false);
SET enable_seqscan = off;
SET enable_bitmapscan = off;
EXPLAIN (COSTS OFF) SELECT FROM events WHERE d -> 'year' = 2020;
RESET enable_seqscan;
RESET enable_bitmapscan;

-- Each list is the multiples of a step up to 600, so 1 to 60 holds 60 / step of its elements.
CREATE TEMP TABLE lists AS SELECT step, cypher.range(step, 600, step) AS l FROM generate_series(2, 5) step;
CREATE TEMP TABLE tests (test) AS
VALUES ($$to_cypher(i) <@ %s$$), ($$cypher.test('x IN $l', cypher.map('x', i, 'l', %s))$$),
       ($$cypher.test('any(y IN tail([0] + l) WHERE y = x)', cypher.map('l', 0, 'x', i, 'l', %s))$$),
       ($$cypher.map('x', i, 'l', %s) -> 'l' ? i$$);
SELECT * FROM pg_temp.expect($$
  SELECT count(*) FROM generate_series(1, 60) i WHERE @ | (SELECT l FROM lists WHERE step = 3) ==> 20
  SELECT count(*) FROM generate_series(1, 60) i WHERE @ | to_cypher(ARRAY(SELECT generate_series(4, 600, 4))) ==> 15
  SELECT count(*) FROM generate_series(1, 60) i WHERE @ | (SELECT cypher.map('k', l) FROM lists WHERE step = 5)['k'] ==> 12
  SELECT count(*) FROM generate_series(1, 60) i WHERE @ | (cypher.tail((SELECT l FROM lists WHERE step = 5)) + (SELECT 1)) ==> 12
  SELECT array_agg((SELECT count(*) FROM generate_series(1, 60) i WHERE @)) FROM lists | (cypher.tail(l) + '[]'::cypher) ==> {29,19,14,11}
  SELECT count(*) FROM generate_series(1, 60) i WHERE @ | (SELECT l FROM lists WHERE false) ==> 0
  SELECT array_agg((SELECT count(*) FROM generate_series(1, 60) i WHERE @)) FROM lists | l ==> {30,20,15,12}
  SELECT array_agg((SELECT count(*) FROM generate_series(1, 60) i WHERE @)) FROM lists o | (SELECT l FROM lists WHERE step = o.step) ==> {30,20,15,12}
  SELECT array_agg((WITH c AS MATERIALIZED (SELECT o.l) SELECT count(*) FROM generate_series(1, 60) i WHERE @)) FROM lists o | (SELECT l FROM c) ==> {30,20,15,12}
  SELECT count(*) FROM (SELECT l, generate_series(1, 60) i FROM lists) t WHERE @ | l ==> 77
  WITH RECURSIVE r (step, n) AS (SELECT 2, 0::bigint UNION ALL SELECT step + 1, (SELECT count(*) FROM generate_series(1, 60) i WHERE @) FROM r WHERE step < 6) SELECT sum(n) FROM r | (SELECT l FROM lists WHERE step = r.step) ==> 77
$$, $$SELECT string_agg(DISTINCT pg_temp.outcome(replace(split_part(q, ' | ', 1), '@', format(test, split_part(q, ' | ', 2)))), ' or ')
      FROM tests, (VALUES (%L)) t (q)$$);

-- A parameter is fixed for one run of a query, and a variable of PL/pgSQL not at all.
SET plan_cache_mode = force_generic_plan;
PREPARE members (cypher) AS
SELECT count(*) FROM generate_series(1, 60) i
WHERE to_cypher(i) <@ $1 AND cypher.test('any(y IN l WHERE y = x)', cypher.map('x', i, 'l', $1));
EXECUTE members (cypher.range(2, 600, 2));
EXECUTE members (cypher.range(3, 600, 3));
DO $$
DECLARE
    l cypher;
    kept cypher;
BEGIN
    FOR step IN 2..5 LOOP
        l := cypher.range(step, 600, step);
        FOR i IN 1..60 LOOP
            ASSERT (to_cypher(i) <@ l) = (i % step = 0);
            ASSERT cypher.test('any(y IN l WHERE y = x)', cypher.map('x', i, 'l', l)) = (i % step = 0);
            ASSERT kept IS NULL OR i > 1 OR kept['l'][0] = step - 1;
            kept := cypher.map('x', i, 'l', l);
        END LOOP;
    END LOOP;
END $$;

-- A map that the evaluator has read unbuilt is still a whole value to any other reader.
SELECT string_agg(CASE WHEN i % 20 = 0 THEN m['l'][0]::text || ':' || m['x']::text
                       WHEN cypher.test('any(y IN l WHERE y = x + 41)', m) AND i > 18 THEN 'in' END, ' ')
FROM (SELECT i, cypher.map('x', i, 'l', l) AS m FROM (SELECT l, generate_series(1, 21) i FROM lists) s OFFSET 0) t;
SELECT cypher.eval(CASE WHEN i < 5 THEN '[x][0]' ELSE '[y][0]' END, cypher.map('x', i)) FROM generate_series(1, 5) i;

-- Text from a subquery is read once only if that depends on no row.
SELECT array_agg(cypher.eval((SELECT 'x * 2'), cypher.map('x', i))) AS fixed,
       array_agg(cypher.eval((SELECT 'x * ' || i), cypher.map('x', i))) AS changing
FROM generate_series(1, 4) i;

-- Positions in a string that keeps coming.
SELECT count(*) FILTER (WHERE cypher.substring(s, i, 2) = substr(s, i + 1, 2) AND cypher.size(s) = length(s)) AS right_parts
FROM (SELECT s, generate_series(0, 399) i FROM unnest(ARRAY[repeat('aäb', 200), repeat('äba', 200), repeat('abcd', 200)]) s) t;

-- A row type's columns are looked up again when they change.
CREATE TEMP TABLE changing AS SELECT 1 AS b, 'x' AS a;
SELECT to_cypher(t) FROM changing t;
ALTER TABLE changing RENAME b TO c;
ALTER TABLE changing DROP a, ALTER c TYPE float8, ADD b date DEFAULT '2020-01-01';
SELECT to_cypher(t) FROM changing t;

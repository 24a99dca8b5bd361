-- The aggregates of the schema cypher.
\getenv abs_srcdir PG_ABS_SRCDIR
\i :abs_srcdir/include/answers.sql

-- Each line is the list to aggregate.
SELECT * FROM pg_temp.each_line(
    'SELECT cypher.list(cypher.sum(v), cypher.avg(v))::text FROM cypher.unwind(%L) v', $$
[]
[null]
[1, 2, null]
[1, 2.5]
[-0.0]
[1, 2, 4, 7, 11, 100, 3]
[0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1]
[9223372036854775807, 1]
[1.0E308, 1.0E308]
[1.7E308, -1.7E308]
[Infinity, 1]
[Infinity, -Infinity]
[duration("P1M"), duration("P1D"), duration("PT1S")]
[duration("PT-0.1S"), duration("PT-0.1S"), duration("PT-0.2S")]
[duration("PT9223372036854775807S"), duration("PT1S")]
[0, duration("P1D")]
["1"]
$$);

SELECT * FROM pg_temp.each_line(
    'SELECT cypher.list(cypher.stDev(v), cypher.stDevP(v))::text FROM cypher.unwind(%L) v', $$
[]
[5, null]
[1, 2, 4, 7, 11, 100, 3]
[1000000001, 1000000002, 1000000003]
[1, Infinity]
[duration("P1D")]
$$);

-- Each line is the list and the percentile.
SELECT * FROM pg_temp.each_line($$
    SELECT cypher.list(cypher.percentileCont(v, a -> 1), cypher.percentileDisc(v, a -> 1))::text
    FROM CAST('[' || %L || ']' AS cypher) a, cypher.unwind(a -> 0) v$$, $$
[], 0.5
[7, null], 0.5
[4, 2, 3, 1], 0
[4, 2, 3, 1], 0.1
[4, 2, 3, 1], 0.25
[4, 2, 3, 1], 0.26
[4, 2, 3, 1], 0.5
[4, 2, 3, 1], 1
[3, 2.0, 1], 0.5
[1.0, 1], 0
[0.7, NaN, 0.1], 0.15
[1], 1.5
[1], NaN
[1], null
["a"], 0.5
$$);

SELECT * FROM pg_temp.sql($$
SELECT cypher.collect(v) FROM cypher.unwind('[]') v
SELECT cypher.collect(v) FROM cypher.unwind('[1, null, [null], "a"]') v
SELECT cypher.collect(v ORDER BY v DESC) FROM cypher.unwind('[1, "a", 2]') v
SELECT cypher.collect(DISTINCT v) FROM cypher.unwind('[2, 1, 2]') v
SELECT cypher.size(cypher.collect(i)) FROM generate_series(1, 1000000) i
SELECT cypher.collect(repeat('x', 1000000)) FROM generate_series(1, 200)
SELECT cypher.avg(v) FROM cypher.unwind('[duration("P1D"), 1]') v
$$);

-- Native columns and the narrow types.
SELECT cypher.sum(i), cypher.sum(i * 0.5), cypher.avg(i::float8), cypher.sum(i * interval '1 day'),
       cypher.avg(format('PT%sH', i)::cypher_duration), cypher.collect('n' || i),
       cypher.percentileCont(i, 0.75), cypher.percentileDisc(i, '0.5')
FROM generate_series(1, 3) i;

-- As window functions, over a growing frame and a moving one.
SELECT v, cypher.sum(v) OVER growing, cypher.stDevP(v) OVER moving, cypher.collect(v) OVER growing,
       cypher.percentileCont(v, 0.5) OVER growing, cypher.percentileDisc(v, 0) OVER growing,
       cypher.avg(v) OVER moving
FROM cypher.unwind('[null, 5, 1, 9, 3]') WITH ORDINALITY t (v, n)
WINDOW growing AS (ORDER BY n), moving AS (ORDER BY n ROWS 1 PRECEDING);

-- Against PostgreSQL's own, with several rows arriving between two results.
SELECT bool_and(ours = theirs)
FROM (SELECT cypher.percentileDisc(i * 37 % 101, 0.3) OVER (ORDER BY i / 7) AS ours,
             (SELECT percentile_disc(0.3) WITHIN GROUP (ORDER BY j * 37 % 101)
              FROM generate_series(1, 200) j WHERE j / 7 <= i / 7) AS theirs
      FROM generate_series(1, 200) i) compared;

-- In parallel.  Group 3 has only nulls.
CREATE TABLE measured WITH (parallel_workers = 2) AS
SELECT i % 4 AS g, CASE WHEN i % 4 < 3 THEN i END AS i,
       CASE WHEN i % 4 < 3 THEN to_cypher(i) END AS v,
       CASE WHEN i % 4 < 3 THEN cypher.duration(cypher.map('days', i % 4 + 1)) END AS d
FROM generate_series(1, 40000) i;
ANALYZE measured;
SET parallel_setup_cost = 0;
SET parallel_tuple_cost = 0;
SET max_parallel_workers_per_gather = 2;

EXPLAIN (COSTS OFF) SELECT cypher.sum(v), cypher.avg(v), cypher.stDev(v), cypher.stDevP(v) FROM measured;
SELECT g, cypher.sum(v), cypher.sum(v) = sum(i), cypher.sum(d), cypher.avg(d),
       cypher.abs(cypher.avg(v) - avg(i)) < 1e-6, cypher.abs(cypher.stDev(v) - stddev(i)) < 1e-6
FROM measured GROUP BY g ORDER BY g;
DROP TABLE measured;

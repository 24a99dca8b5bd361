-- The aggregates of the schema cypher.
\getenv abs_srcdir PG_ABS_SRCDIR
\i :abs_srcdir/include/expect.sql

-- Each line is the list to aggregate.
SELECT pg_temp.expect($$
[] ==> [0, null]
[null] ==> [0, null]
[1, 2, null] ==> [3, 1.5]
[1, 2.5] ==> [3.5, 1.75]
[-0.0] ==> [0.0, 0.0]
[1, 2, 4, 7, 11, 100, 3] ==> [128, 18.28571428571429]
[0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1] ==> [0.9999999999999999, 0.1]
[9223372036854775807, 1] ==> [9.223372036854776E18, 4.611686018427388E18]
[1.0E308, 1.0E308] ==> [Infinity, 1.0E308]
[1.7E308, -1.7E308] ==> [0.0, 0.0]
[Infinity, 1] ==> [Infinity, Infinity]
[Infinity, -Infinity] ==> [NaN, NaN]
[duration("P1M"), duration("P1D"), duration("PT1S")] ==> [duration("P1M1DT1S"), duration("P10DT11H29M42.333333333S")]
[duration("PT-0.1S"), duration("PT-0.1S"), duration("PT-0.2S")] ==> [duration("PT-0.4S"), duration("PT-0.133333334S")]
[duration("PT9223372036854775807S"), duration("PT1S")] ==> ERROR 22008: duration out of range. A duration's length in seconds must fit in 64 bits.
[0, duration("P1D")] ==> ERROR 42804: sum() cannot mix numbers and durations
["1"] ==> ERROR 42804: the input of sum() must be a duration or a number, not a string
$$, 'SELECT cypher.list(cypher.sum(v), cypher.avg(v))::text FROM cypher.unwind(%L) v');

SELECT pg_temp.expect($$
[] ==> [null, null]
[5, null] ==> [0.0, 0.0]
[1, 2, 4, 7, 11, 100, 3] ==> [36.19260645359438, 33.50784251789544]
[1000000001, 1000000002, 1000000003] ==> [1.0, 0.816496580927726]
[1, Infinity] ==> [NaN, NaN]
[duration("P1D")] ==> ERROR 42804: the input of a standard deviation must be a number, not a duration
$$, 'SELECT cypher.list(cypher.stDev(v), cypher.stDevP(v))::text FROM cypher.unwind(%L) v');

-- Each line is the list and the percentile.
SELECT pg_temp.expect($$
[], 0.5 ==> [null, null]
[7, null], 0.5 ==> [7, 7]
[4, 2, 3, 1], 0 ==> [1, 1]
[4, 2, 3, 1], 0.1 ==> [1.3, 1]
[4, 2, 3, 1], 0.25 ==> [1.75, 1]
[4, 2, 3, 1], 0.26 ==> [1.78, 2]
[4, 2, 3, 1], 0.5 ==> [2.5, 2]
[4, 2, 3, 1], 1 ==> [4, 4]
[3, 2.0, 1], 0.5 ==> [2.0, 2.0]
[1.0, 1], 0 ==> [1.0, 1.0]
[0.7, NaN, 0.1], 0.15 ==> [0.27999999999999997, 0.1]
[1], 1.5 ==> ERROR 22023: percentile 1.5 is not between 0 and 1
[1], NaN ==> ERROR 22023: percentile NaN is not between 0 and 1
[1], null ==> ERROR 42804: a percentile must be a number, not null
["a"], 0.5 ==> ERROR 42804: the input of a percentile must be a number, not a string
$$, $$
    SELECT cypher.list(cypher.percentileCont(v, a -> 1), cypher.percentileDisc(v, a -> 1))::text
    FROM CAST('[' || %L || ']' AS cypher) a, cypher.unwind(a -> 0) v$$);

SELECT pg_temp.expect($$
SELECT cypher.collect(v) FROM cypher.unwind('[]') v ==> []
SELECT cypher.collect(v) FROM cypher.unwind('[1, null, [null], "a"]') v ==> [1, [null], "a"]
SELECT cypher.collect(v ORDER BY v DESC) FROM cypher.unwind('[1, "a", 2]') v ==> [2, 1, "a"]
SELECT cypher.collect(DISTINCT v) FROM cypher.unwind('[2, 1, 2]') v ==> [1, 2]
SELECT cypher.size(cypher.collect(i)) FROM generate_series(1, 1000000) i ==> 1000000
SELECT cypher.collect(repeat('x', 1000000)) FROM generate_series(1, 200) ==> ERROR 54000: cypher value is too large. A value can take at most 128 MB.
SELECT cypher.avg(v) FROM cypher.unwind('[duration("P1D"), 1]') v ==> ERROR 42804: avg() cannot mix numbers and durations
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

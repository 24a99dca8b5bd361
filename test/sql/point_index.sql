-- The GiST classes find the rows that a sequential scan finds, and in the same order.
\getenv abs_srcdir PG_ABS_SRCDIR
\i :abs_srcdir/include/expect.sql
\i :abs_srcdir/include/estimate.sql
SET max_parallel_workers_per_gather = 0;
SET jit = off;

SELECT pg_temp.expect($$
'point({x: 0, y: 0})'::cypher <-> 'point({x: 3, y: 4})' ==> 5
'point({x: 1, y: 2, z: 3})'::cypher_point <-> 'point({x: 4, y: 6, z: 15})'::cypher ==> 13
round('SRID=4326;POINT (0 0)'::cypher_point <-> 'SRID=4326;POINT (180 0)') ==> 20037518
'point({x: 0, y: 0})'::cypher <-> 'point({longitude: 0, latitude: 0})' ==> null
'"a"'::cypher <-> 'point({x: 0, y: 0})' ==> null
cypher.point_distance('point({x: 0, y: 0})', 'point({x: 3, y: 4})') ==> 5.0
cypher.point_distance('"a"'::cypher, 'point({x: 3, y: 4})') ==> null
cypher.eval('point.withinBBox("a", point({x: 0, y: 0}), point({x: 3, y: 4}))') ==> null
point '(0, 0)' <-> '(3, 4)' ==> 5
SELECT bool_and(amvalidate(c.oid)) FROM pg_opclass c JOIN pg_am a ON a.oid = opcmethod WHERE amname = 'gist' ==> true
$$);

-- Many points lie on or near a pole or the date line, and a few are as large as a float can be.
CREATE FUNCTION pg_temp.coordinate(edge float8, can_be_huge boolean) RETURNS float8 LANGUAGE sql AS $$
    SELECT CASE WHEN random() < 0.5 THEN -1 ELSE 1 END
         * CASE WHEN r < 0.08 THEN edge WHEN r < 0.12 THEN 0 WHEN r < 0.4 THEN edge - 10 ^ (-9 * random())
                WHEN r < 0.5 THEN floor(random() * edge) WHEN r > 0.985 AND can_be_huge THEN 1.7e308
                WHEN r > 0.97 AND can_be_huge THEN 3e7 * random() ELSE random() * edge END
    FROM random() r
$$;
CREATE FUNCTION pg_temp.random_point(system int) RETURNS cypher LANGUAGE sql AS $$
    SELECT cypher.point(cypher.merge(
        cypher.map('srid', (ARRAY[4326, 4979, 7203, 9157])[system + 1],
                   'x', pg_temp.coordinate(180, system >= 2), 'y', pg_temp.coordinate(90, system >= 2)),
        cypher.map('z', CASE WHEN system % 2 = 1 THEN pg_temp.coordinate(9000, true) END)))::cypher
$$;

SELECT FROM setseed(0.25);
CREATE TEMP TABLE plain AS
SELECT id, v, CASE WHEN cypher.test('v IS :: POINT', cypher.map('v', v)) THEN v::cypher_point END AS narrow,
       cypher.map('at', v) AS p
FROM (SELECT id, CASE WHEN id % 10 < 8 THEN pg_temp.random_point(id % 4)
                      ELSE (ARRAY['1', '"a"', '[1, 2]', '{x: 1, y: 2}', NULL])[id / 10 % 5 + 1]::cypher END AS v
      FROM generate_series(1, 1600) id OFFSET 0) t;

-- Half the rows are sorted into two indexes, and half inserted.  Nearly empty pages make the third deep.
CREATE TEMP TABLE indexed AS SELECT * FROM plain WHERE id <= 800;
CREATE INDEX on_v ON indexed USING gist (v);
CREATE INDEX on_narrow ON indexed USING gist (narrow);
INSERT INTO indexed SELECT * FROM plain WHERE id > 800;
CREATE INDEX on_property ON indexed USING gist ((p -> 'at')) WITH (buffering = on, fillfactor = 10);

-- A radius is often some row's distance, and a corner some row's point.
CREATE TEMP TABLE search AS
SELECT n, a, b, CASE WHEN n % 11 = 0 THEN (ARRAY[0, -1, 'NaN', 'Infinity']::float8[])[n / 11 % 4 + 1]
                     WHEN n % 3 = 0 THEN 10 ^ (random() * 7)
                     ELSE (SELECT v <-> a FROM plain ORDER BY 1 OFFSET n % 40 LIMIT 1) END AS r
FROM (SELECT n, CASE WHEN n = 1 THEN '"a"' WHEN n % 5 = 0 THEN (SELECT v FROM plain WHERE id = 20 * n + n % 4)
                     ELSE pg_temp.random_point(n % 4) END AS a,
             pg_temp.random_point((n + (n % 13 = 0)::int) % 4) AS b
      FROM generate_series(1, 48) n OFFSET 0) t;

-- Most boxes are the right way up.  A longitude stays as it is, so half cross the date line.
UPDATE search SET b = cypher.point(cypher.merge(
    cypher.map('srid', b['srid'], 'x', CASE WHEN n % 4 < 2 THEN b['x'] ELSE greatest(a['x'], cypher.abs(b['x'])) END,
               'y', greatest(a['y'], cypher.abs(b['y']))),
    cypher.map('z', CASE WHEN n % 2 = 1 THEN greatest(a['z'], cypher.abs(b['z'])) END)))
WHERE n % 7 <> 1 AND n % 13 <> 0;
ANALYZE plain, indexed, search;

-- Runs a query on both tables for each search, with constants and in a generic plan.
CREATE FUNCTION pg_temp.try(query text) RETURNS text LANGUAGE plpgsql
SET enable_seqscan = off SET enable_sort = off SET plan_cache_mode = force_generic_plan AS $$
DECLARE
    s search;
    call text;
    wanted text;
    got text;
    plan jsonb;
    found int := 0;
BEGIN
    query := format('SELECT ARRAY(%s)::text', query);
    EXECUTE 'PREPARE generic (cypher, cypher, float8) AS ' || format(query, 'indexed');
    FOR s IN SELECT * FROM search LOOP
        call := format('EXECUTE generic (%L, %L, %L)', s.a, s.b, s.r);
        EXECUTE format(query, 'plain') INTO wanted USING s.a, s.b, s.r;
        EXECUTE format(query, 'indexed') INTO got USING s.a, s.b, s.r;
        ASSERT got = wanted, format('search %s: %s for %s', s.n, got, wanted);
        EXECUTE call INTO got;
        ASSERT got = wanted, format('generic search %s: %s for %s', s.n, got, wanted);
        found := found + (wanted <> '{}')::int;
    END LOOP;
    EXECUTE 'EXPLAIN (FORMAT JSON) ' || call INTO plan;
    DEALLOCATE generic;
    RETURN CASE WHEN found < 12 THEN 'too few rows'
                ELSE jsonb_path_query_first(plan, 'strict $.** ? (exists (@."Index Cond") || exists (@."Order By"))."Index Name"') #>> '{}' END;
END $$;

SELECT pg_temp.expect($$
cypher.point_withinBBox(v, $1, $2) ==> on_v
cypher.point_withinBBox(narrow, $1, $2) ==> on_narrow
cypher.point_withinBBox(p['at'], $1, $1) OR cypher.point_withinBBox(p['at'], $1, $2) ==> on_property
cypher.point_distance(v, $1) < $3 ==> on_v
$3 >= cypher.point_distance($1, narrow) ==> on_narrow
cypher.point_distance(v, $1) OPERATOR(cypher_neo4j.<=) $3 ==> on_v
p -> 'at' <-> $1 <= $3 ==> on_property
cypher.test('point.distance(n.at, x) <= r', cypher.map('n', p, 'x', $1, 'r', $3)) ==> on_property
cypher.test('n.at IS :: POINT AND r > point.distance(x, n.at)', cypher.map('n', p, 'x', $1, 'r', $3)) ==> on_property
cypher.test('n.at IS :: POINT AND point.withinBBox(n.at, a, b)', cypher.map('n', p, 'a', $1, 'b', $2)) ==> on_property
$$, $$SELECT pg_temp.try('SELECT id FROM (SELECT id FROM %%s WHERE ' || %L || ' OFFSET 0) t ORDER BY id')$$);

-- Nearest first, down to the rows that have no distance.
SELECT pg_temp.expect($$
SELECT v <-> $1 FROM %s ORDER BY 1 ==> on_v
SELECT $1 <-> narrow FROM %s ORDER BY 1 LIMIT 30 ==> on_narrow
SELECT cypher.point_distance(p['at'], $1) FROM %s ORDER BY 1 LIMIT 400 ==> on_property
SELECT v <-> $2 FROM %s WHERE v <-> $1 <= $3 ORDER BY 1 LIMIT 10 ==> on_v
$$, 'SELECT pg_temp.try(%L)');

-- A join probes the index with each outer row.
EXPLAIN (COSTS OFF) SELECT FROM search JOIN indexed ON cypher.point_distance(v, a) < r;
SELECT (SELECT array_agg((n, id) ORDER BY n, id) FROM search LEFT JOIN indexed ON cypher.point_distance(v, a) < r)
     = (SELECT array_agg((n, id) ORDER BY n, id) FROM search LEFT JOIN plain ON cypher.point_distance(v, a) < r) AS within,
       (SELECT array_agg((SELECT v <-> a FROM indexed ORDER BY 1 LIMIT 1) ORDER BY n) FROM search)
     = (SELECT array_agg((SELECT v <-> a FROM plain ORDER BY 1 LIMIT 1) ORDER BY n) FROM search) AS nearest;

-- Under ROLLUP the rewritten distance is still its grouping expression.
SELECT cypher.point_distance(v, 'point({x: 0, y: 0})') AS d, count(*)
FROM (VALUES ('point({x: 3, y: 4})'::cypher), ('point({x: 4, y: 3})')) t (v) GROUP BY ROLLUP (1) ORDER BY 1;

-- The planner chooses the index by itself, for an untyped literal too.
CREATE TEMP TABLE grid AS
SELECT cypher.map('at', cypher.point(cypher.map('x', i / 100 + random(), 'y', i % 100 + random()))) AS p
FROM generate_series(0, 9999) i;
CREATE INDEX ON grid USING gist ((p -> 'at'));
ANALYZE grid;
EXPLAIN (COSTS OFF) SELECT * FROM grid ORDER BY p['at'] <-> 'point({x: 5, y: 5})' LIMIT 3;
SELECT pg_temp.expect($$
cypher.point_withinBBox(p['at'], 'point({x: 10, y: 10})', 'point({x: 60, y: 50})') ==> close
cypher.point_distance(p['at'], 'point({x: 50, y: 50})') < 25 ==> close
p['at'] <-> 'point({x: 50, y: 50})' < 25 ==> close
$$, $$SELECT pg_temp.judge('SELECT FROM grid WHERE ' || %L)$$);

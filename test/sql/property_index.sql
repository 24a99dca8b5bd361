-- The GIN class cypher_property_ops, with default settings.
\getenv srcdir PG_ABS_SRCDIR
\i :srcdir/include/expect.sql
\i :srcdir/include/indexes_used.sql
\set found 'SELECT pg_temp.found(%L)'
\set filter 'SELECT pg_temp.found(''SELECT * FROM place WHERE '' || %L)'
\set test 'SELECT pg_temp.found(format(''SELECT * FROM place WHERE cypher.test(%%L, cypher.map(''''n'''', p))'', %L))'
\set candidates 'SELECT pg_temp.candidates(''SELECT * FROM place WHERE '' || %L)'

CREATE TABLE place (id int, p cypher);
INSERT INTO place
SELECT i, CASE i % 3 WHEN 0 THEN map WHEN 1 THEN cypher.node(i, '["Place"]'::cypher, map)
                     ELSE cypher.relationship(i, 'ROAD', 1, 2, map) END
FROM generate_series(1, 20000) i,
     cypher.map('id', i, 'age', i % 100, 'name', 'n' || i, 'rare', CASE WHEN i % 5000 = 0 THEN true END,
                'url', 'https://example.com/a/path/that/is/longer/than/any/key/' || i,
                'big', 1000000000000000000 + i, 'born', date '1950-01-01' + i,
                'address', cypher.map('zip', i / 2), 'tags', ARRAY['t' || i, 't' || i + 1],
                'visits', cypher.list(cypher.map('by', i), cypher.map('by', -i))) map;
CREATE INDEX by_p ON place USING gin (p cypher_property_ops);
CREATE TABLE few AS SELECT id, to_cypher(id) AS v, cypher.list(id, id + 1) AS ids FROM place WHERE id IN (5, 500);
VACUUM ANALYZE place, few;
SELECT amvalidate(oid) FROM pg_opclass WHERE opcname LIKE 'cypher%' AND opcmethod = (SELECT oid FROM pg_am WHERE amname = 'gin');

SELECT * FROM pg_temp.expect($$
  p -> 'id' = 7 ==> 1 by by_p
  p['id'] = 7.0 ==> 1 by by_p
  p -> 'address' -> 'zip' = 7 ==> 2 by by_p
  p -> 'address' = '{zip: 7}' ==> 2 by by_p
  p -> 'id' IN (1, 2, 3) ==> 3 by by_p
  p -> 'name' IN ('"n1"', '"n2"') ==> 2 by by_p
  p -> 'id' = ANY (ARRAY[[1, 2], [3, NULL]]) ==> 3 by by_p
  p -> 'id' < 5 ==> 4 by by_p
  p -> 'id' BETWEEN 10000 AND 10009 ==> 10 by by_p
  p -> 'born' > date '2004-10-01' ==> 3 by by_p
  p -> 'born' -> 'year' = 1960 ==> 366 by by_p
  p -> 'born' -> 'day' = 31 AND p -> 'born' -> 'month' = 1 ==> 55 by all place
  p -> 'name' ^@ 'n1999' ==> 11 by by_p
  p -> 'name' =~ 'n1999.' ==> 10 by by_p
  p -> 'rare' IS NOT NULL ==> 4 by by_p
  p -> 'rare' <> false ==> 4 by by_p
  (p -> 'rare')::boolean ==> 4 by by_p
  p -> 'absent' = 1 ==> 0 by by_p
  p -> 'absent' = ANY ('{infinity}'::date[]) ==> 0 by by_p
  p @> '{id: 7, age: 7}' ==> 1 by by_p
  '"t7"' <@ (p -> 'tags') ==> 2 by by_p
  p -> 'tags' -> 0 = '"t7"' ==> 1 by by_p
  p -> 'id' = 7 OR p -> 'name' ^@ 'n1999' AND p -> 'age' > 94 ==> 7 by by_p
  p -> 'age' > 10 ==> 17800 by all place
  cypher.test('zip = 7', p -> 'address') ==> 2 by by_p
  cypher.test('zip % 2 = 0 AND 7 < zip < 10', p -> 'address') ==> 2 by by_p
  cypher.test('zip = 7 OR zip > 9999', p -> 'address') ==> 3 by by_p
  cypher.test('any(z IN [7, 8] WHERE zip = z)', p -> 'address') ==> 4 by by_p
  cypher.eval('zip', p -> 'address') = 7 ==> 2 by by_p
  cypher.eval('n.id', cypher.map('n', p)) = 7 ==> 1 by by_p
  cypher.eval('n.id = 7', cypher.map('n', p)) ==> 1 by by_p
  cypher.eval('n.id > 7 AND 6 / (n.id - 7) > 1 AND n.id < 20', cypher.map('n', p)) ==> 3 by by_p
  NOT cypher.eval('n.id = 7', cypher.map('n', p)) ==> 19999 by all place
  cypher.property_exists(p, 'rare') ==> 4 by by_p
  NOT cypher.property_exists(p, 'rare') ==> 19996 by all place
  p -> 'id' = $1 USING '7' ==> 1 by by_p
  p -> $1::text = $2::int USING 'id', 7 ==> 1 by by_p
  p -> 'id' = ANY ($1::int[]) USING '{1, 2}' ==> 2 by by_p
  p -> 'id' <@ $1 USING cypher.range(1, 200) ==> 200 by by_p
  p -> 'id' > $1 AND p -> 'id' < $2 USING '7', '10' ==> 2 by by_p
  p @> $1 USING '{id: 7}' ==> 1 by by_p
  p -> 'id' <@ $1 USING '1' ==> ERROR 42804
  p -> 'name' =~ $1 USING '(' ==> ERROR 2201B
$$, :'filter');

SELECT * FROM pg_temp.expect($$
  n.rare ==> 4 by by_p
  exists(n.rare) ==> 4 by by_p
  property_exists(n, rare) ==> 4 by by_p
  size(n.name) > 1 AND 5 < n.address.zip <= 6 ==> 2 by by_p
  n IS :: MAP AND n.id = 1 + 2 ==> 1 by by_p
  n IS :: NODE AND n:Place AND n.id > 10000 AND n.id < 10004 ==> 1 by by_p
  any(t IN n.tags WHERE t IN ['t7', 't70']) ==> 4 by by_p
  any(t IN n.tags WHERE t STARTS WITH 't1999') ==> 13 by by_p
  any(t IN ['t7', 't70'] WHERE t IN n.tags) ==> 4 by by_p
  all(t IN ['t7', 't8'] WHERE t IN n.tags) ==> 1 by by_p
  all(t IN n.tags WHERE t IN ['t7', 't8']) ==> 1 by by_p
  any(v IN n.visits WHERE v.by = -7) ==> 1 by by_p
  any(v IN n.visits WHERE 7 < v.by AND v.by < 10) ==> 2 by by_p
  any(v IN n.visits WHERE v.by > 19990) AND any(v IN n.visits WHERE v.by < 0) ==> 10 by by_p
$$, :'test');

-- The index hands over few rows but those that match: a range has both its ends, and a wide one,
-- or a second long list, stays out of a search that is narrow without it.
SELECT * FROM pg_temp.expect($$
  p -> 'id' > 1 AND p -> 'id' > 10000 AND p -> 'id' < 10010 ==> 9
  p -> 'big' = 1000000000000000007 ==> 1
  p -> 'url' = '"https://example.com/a/path/that/is/longer/than/any/key/7"' ==> 1
  p -> 'id' = 7 AND p -> 'age' > 30 ==> 1
  p -> 'age' = 7 AND p -> 'id' < 300 ==> 3
  p -> 'id' <@ cypher.range(1, 20) AND p -> 'age' <@ cypher.range(11, 30) ==> 20
$$, :'candidates');
EXPLAIN (COSTS OFF) SELECT * FROM place WHERE p -> 'id' >= 7 AND p -> 'id' < 9;

SELECT * FROM pg_temp.expect($$
  SELECT * FROM few JOIN place ON p -> 'id' = v ==> 2 by all few, by_p
  SELECT * FROM few JOIN place ON p -> 'id' = few.id ==> 2 by all few, by_p
  SELECT * FROM few LEFT JOIN place ON p -> 'id' = -few.id ==> 2 by all few, by_p
  SELECT * FROM few JOIN place ON p -> 'id' <@ ids ==> 4 by all few, by_p
  SELECT * FROM few JOIN place ON p -> 'id' BETWEEN v AND v + 2 ==> 6 by all few, by_p
  SELECT * FROM few WHERE NOT EXISTS (SELECT FROM place WHERE p -> 'address' -> 'zip' = v) ==> 0 by all few, by_p
  SELECT * FROM place a JOIN place b ON b.p -> 'address' -> 'zip' = a.p -> 'id' WHERE a.p -> 'name' = '"n7"' ==> 2 by by_p
  SELECT * FROM few JOIN place ON cypher.test('any(x IN n.visits WHERE x.by = v)', cypher.map('n', p, 'v', v)) ==> 2 by all few, by_p
  SELECT DISTINCT p -> 'age' FROM place WHERE p -> 'id' < 3 GROUP BY ROLLUP (p -> 'age') ==> 3 by by_p
  SELECT * FROM place TABLESAMPLE system (100) WHERE p -> 'id' = 7 ==> 1 by nothing
$$, :'found');

-- all() of an empty list is true even of a null, which no index finds.
INSERT INTO place VALUES (0, NULL);
\set all_of 'cypher.test(''all(x IN l WHERE x IN n.tags)'', cypher.map(''n'', p, ''l'', $1::cypher))'
SELECT * FROM pg_temp.expect(replace($$
  # USING '[]' ==> 20001 by all place
  p IS NOT NULL AND # USING '[]' ==> 20000 by by_p
  p IS NOT NULL AND # USING '["t7", "t8"]' ==> 1 by by_p
$$, '#', :'all_of'), :'filter');

-- On the lossy pages of a bitmap, the operator stands in for the index.
SET work_mem = '64kB';
SET enable_seqscan = off;
CREATE TABLE spread WITH (fillfactor = 10) AS TABLE place;
CREATE INDEX ON spread USING gin (p cypher_property_ops);
SELECT (plan #>> '{0, Plan, Actual Rows}')::numeric::int AS found, (plan #>> '{0, Plan, Lossy Heap Blocks}')::int > 0 AS is_lossy
FROM pg_temp.explained($$SELECT * FROM spread WHERE p -> 'age' >= 50$$, 'ANALYZE,') plan;
RESET ALL;

-- Under row-level security, a hidden row raises no error and shows in no plan.
CREATE ROLE regress_reader;
GRANT SELECT ON place, few TO regress_reader;
INSERT INTO place VALUES (-1, '"secret"'), (-2, '{id: 7, address: "secret"}'), (-3, 'date("2000-01-01")');
ALTER TABLE place ENABLE ROW LEVEL SECURITY;
CREATE POLICY visible ON place USING (abs(id) = id);
SET ROLE regress_reader;
SELECT * FROM pg_temp.expect($$
  SELECT * FROM place WHERE p -> 'id' = 7 ==> 1 by by_p
  SELECT * FROM place WHERE p -> 'id' = 7 AND p -> 'address' -> 'zip' = 3 ==> 1 by by_p
  SELECT * FROM place WHERE p -> 'id' BETWEEN 7 AND 9 OR p @> '{name: "n1"}' ==> 4 by by_p
  SELECT * FROM place WHERE p -> 'id' > 19990 ==> 10 by by_p
  SELECT * FROM place WHERE p -> 'name' ^@ 'n1999' ==> 11 by by_p
  SELECT * FROM place WHERE p -> 'rare' IS NOT NULL ==> 4 by by_p
  SELECT * FROM place WHERE p -> 'x' = 1 ==> 0 by by_p
  SELECT * FROM few JOIN place ON p -> 'id' = ids -> 0 ==> 2 by all few, by_p
$$, :'found');
RESET ROLE;
DROP TABLE place, few, spread;
DROP ROLE regress_reader;

-- The search operators answer as their indexes do, also for searches that make no sense.
CREATE TABLE mixed AS
SELECT v FROM cypher.unwind('[{a: 1}, {a: 2, b: 1}, {a: [1]}, {}, [1], [1, 2], [], 1, "a", date("2000-01-01"), node(1, [], {a: 1})]') v;
CREATE INDEX ON mixed USING gin (v cypher_property_ops);
CREATE INDEX ON mixed USING gin (v);
SET enable_seqscan = off;
SELECT search, array_agg(cardinality(indexed)) AS found, bool_and(indexed = scanned) AS agree
FROM cypher.unwind('[{path: ["a"], equals: 1}, {path: ["a"], in: [2, null]}, {path: ["a"], in: []}, {path: [[]], all: [1, 2]},
                     {path: [[]], all: []}, {path: [], has: {a: 1}}, {path: ["a"], above: 1}, {path: ["a"], prefix: 1},
                     {path: ["year"], equals: 2000}, {path: 1, in: 1}, 1]') WITH ORDINALITY s (search, n),
     LATERAL (VALUES (ARRAY(SELECT ctid FROM mixed WHERE v OPERATOR(cypher_internal.@?) search),
                      ARRAY(SELECT ctid FROM mixed WHERE (v OPERATOR(cypher_internal.@?) search) IS NOT FALSE)),
                     (ARRAY(SELECT ctid FROM mixed WHERE v OPERATOR(cypher_internal.@=) search),
                      ARRAY(SELECT ctid FROM mixed WHERE (v OPERATOR(cypher_internal.@=) search) IS NOT FALSE))) r (indexed, scanned)
GROUP BY n, search ORDER BY n;
DROP TABLE mixed;

-- Values at the limits of depth and size are indexed, and can be searched for.
CREATE TABLE extreme AS
SELECT (repeat('{a: ', 1000) || '1' || repeat('}', 1000))::cypher AS p UNION ALL SELECT cypher.map('a', repeat('x', 5000000));
CREATE INDEX by_extreme ON extreme USING gin (p cypher_property_ops);
SELECT pg_temp.found(format('SELECT * FROM extreme WHERE %s', condition))
FROM extreme, unnest(ARRAY[format('p = %L', p), format('p -> ''a'' = ANY (ARRAY[%L::cypher])', p -> 'a')]) condition;
DELETE FROM extreme WHERE p -> 'a' ^@ 'x';
SELECT pg_temp.found(format('SELECT * FROM extreme WHERE p%s = 1', repeat('[''a'']', 1000)));
DROP TABLE extreme;

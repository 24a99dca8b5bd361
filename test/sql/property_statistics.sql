-- The statistics of properties in every kind of table, and who may see them.
\getenv abs_srcdir PG_ABS_SRCDIR
\i :abs_srcdir/include/expect.sql
\i :abs_srcdir/include/estimate.sql
SET max_parallel_workers_per_gather = 0;
CREATE FUNCTION pg_temp.estimates(cases text) RETURNS SETOF text LANGUAGE sql
AS $$ SELECT pg_temp.expect(cases, 'SELECT pg_temp.estimate(''SELECT '' || %L)::text') $$;

-- Every table here is sampled whole, so the estimates are the true numbers.

-- Wide rows: in line, compressed, and out of line.
CREATE TEMP TABLE wide AS
SELECT cypher.map('k', i % 10, 'text', CASE i % 3 WHEN 0 THEN repeat('a', 1100) || i WHEN 1 THEN repeat('ab', 3000) || i
                                       ELSE (SELECT string_agg(md5(i || '-' || j), '') FROM generate_series(1, 100) j) END) AS p
FROM generate_series(1, 600) i;

-- Nodes and relationships, rows that are no maps, a domain, and a property of each kind.
CREATE DOMAIN pg_temp.properties AS cypher;
CREATE TEMP TABLE mixed (p pg_temp.properties);
INSERT INTO mixed
SELECT CASE i % 5 WHEN 0 THEN p WHEN 1 THEN cypher.node(i, '["A"]'::cypher, p) WHEN 2 THEN cypher.relationship(i, 'R', 1, 2, p)
                  WHEN 3 THEN to_cypher(i) END
FROM generate_series(1, 1000) i, cypher.map('k', i % 4) p;
CREATE TEMP TABLE kinds AS
SELECT cypher.map('v', v) AS p FROM generate_series(1, 10), cypher.unwind(cypher.eval($$[
    1, 1.0, 0.0 / 0.0, 'a', true, [1], {a: 1}, date('2020-01-01'), localtime('12:00'), time('12:00Z'),
    localdatetime('2020-01-01T12:00'), datetime('2020-01-01T12:00Z'), duration('P1D'), point({x: 1, y: 2}),
    vector([1, 2], 2, INTEGER8), uuid('550e8400-e29b-41d4-a716-446655440000'), null]$$)) v;

CREATE TEMP TABLE parted (id int, p cypher) PARTITION BY RANGE (id);
CREATE TEMP TABLE parted_low PARTITION OF parted FOR VALUES FROM (0) TO (1000);
CREATE TEMP TABLE parted_high (p cypher, id int) PARTITION BY LIST (id);
CREATE TEMP TABLE parted_rest PARTITION OF parted_high DEFAULT;
ALTER TABLE parted ATTACH PARTITION parted_high FOR VALUES FROM (1000) TO (2000);
INSERT INTO parted SELECT i, cypher.map('k', CASE WHEN i < 1000 THEN i % 10 ELSE 10 + i % 40 END)
FROM generate_series(0, 1999) i;

CREATE TEMP TABLE parent AS SELECT cypher.map('k', i % 2) AS p FROM generate_series(1, 100) i;
CREATE TEMP TABLE child () INHERITS (parent);
INSERT INTO child SELECT cypher.map('k', i % 30, 'own', 1) FROM generate_series(1, 900) i;
ANALYZE wide, mixed, kinds, parted, parent, child;

SELECT pg_temp.estimates($$
FROM wide WHERE p['k'] = 3 ==> 60
FROM wide WHERE p['text'] IS NOT NULL ==> 600
DISTINCT p['text'] FROM wide ==> 600
FROM mixed WHERE p['k'] = 1 ==> 150
FROM mixed WHERE p['k'] IS NOT NULL ==> 600
FROM kinds WHERE p['v'] = 1 ==> 20
FROM kinds WHERE p['v'] = cypher.uuid('550e8400-e29b-41d4-a716-446655440000') ==> 10
FROM kinds WHERE p['v'] = cypher.eval('vector([1, 2], 2, INTEGER8)') ==> 10
FROM kinds WHERE p['v']['a'] = 1 ==> 10
FROM kinds WHERE p['v'] IS NULL ==> 10
DISTINCT p['v'] FROM kinds ==> 15
FROM parted WHERE p['k'] = 3 AND id < 1000 ==> 100
FROM parted WHERE p['k'] = 30 AND id >= 1000 ==> 25
DISTINCT p['k'] FROM parted ==> 50
FROM parted a JOIN parted b ON a.p['k'] = b.p['k'] ==> 125000
FROM parent WHERE p['k'] = 1 ==> 80
DISTINCT p['k'] FROM parent ==> 30
DISTINCT p['k'] FROM ONLY parent ==> 2
$$);
SELECT * FROM cypher.property_stats('kinds', 'p');
SELECT * FROM cypher.property_stats('parted', 'p');
SELECT * FROM cypher.property_stats('parent', 'p');

-- A large row is fetched without its long strings and vectors, wherever they lie among the others.
CREATE TEMP TABLE sliced (p cypher);
ALTER TABLE sliced ALTER p SET STORAGE EXTERNAL;
INSERT INTO sliced
SELECT CASE i % 4 WHEN 0 THEN p WHEN 1 THEN cypher.node(i, '["A"]'::cypher, p)
                  WHEN 2 THEN cypher.relationship(i, 'R', 1, 2, p) ELSE to_cypher(long) END
FROM generate_series(1, 120) i, repeat('x', 17000 + 37 * i) long,
     cypher.map('a', long, 'b', i % 5, 'c', long, 'd', cypher.vector(cypher.range(1, 4000), 4000, 'INTEGER64'),
                'e', cypher.map('long', long, 'short', i % 3), 'f', cypher.list(long, 'tag'), 'g', i % 15, 'h', long) p;
ANALYZE sliced;
SELECT pg_temp.estimates($$
FROM sliced WHERE p['b'] = 1 ==> 18
FROM sliced WHERE p['g'] = 14 ==> 6
FROM sliced WHERE p['e']['short'] = 2 ==> 30
FROM sliced WHERE p['d'] IS NOT NULL ==> 90
FROM sliced WHERE '"tag"' <@ p['f'] ==> 90
DISTINCT p['h'] FROM sliced ==> 90
$$);
SELECT * FROM cypher.property_stats('sliced', 'p');

-- pg_stats shows what it shows of any column.
SELECT null_frac, n_distinct, most_common_vals, most_common_elems FROM pg_stats WHERE tablename = 'parent' AND NOT inherited;

-- A new ANALYZE counts at once, and one that is rolled back does not.
BEGIN;
UPDATE wide SET p = '{k: 3}';
ANALYZE wide;
SELECT pg_temp.estimate($$SELECT FROM wide WHERE p['k'] = 3$$) AS changed;
ROLLBACK;
SELECT pg_temp.estimate($$SELECT DISTINCT p['k'] FROM wide$$) AS restored;

-- The target sets how many values and paths are kept; statistics of the user's own win.
CREATE TEMP TABLE skewed AS
SELECT cypher.map('k', k, 'only ' || k, 1) AS p FROM generate_series(1, 24) k, generate_series(1, k);
ANALYZE skewed;
SELECT count(*) AS paths, pg_temp.estimate($$SELECT FROM skewed WHERE p['k'] = 20$$) FROM cypher.property_stats('skewed', 'p');
ALTER TABLE skewed ALTER p SET STATISTICS 1;
ANALYZE skewed;
SELECT count(*) AS paths, pg_temp.estimate($$SELECT FROM skewed WHERE p['k'] = 20$$) FROM cypher.property_stats('skewed', 'p');
CREATE STATISTICS skewed_k ON (p['k']) FROM skewed;
ANALYZE skewed;
SELECT pg_temp.estimate($$SELECT FROM skewed WHERE p['k'] = 20$$);

-- Rows that all have other keys, and keys that are long, deep or no text.
CREATE TEMP TABLE scattered AS
SELECT (SELECT '{' || string_agg(format('k%s_%s: 1', i, j), ', ') || format(', z: %s}', i % 4) FROM generate_series(1, 30) j)::cypher AS p
FROM generate_series(1, 2000) i;
CREATE TEMP TABLE odd AS
SELECT cypher.merge('{`a\u0000b`: 1, ``: 2}'::cypher,
                    cypher.map(repeat('k', 300), i % 2, 'd', (repeat('{d: ', 20) || i % 4 || repeat('}', 20))::cypher)) AS p
FROM generate_series(1, 100) i;
ANALYZE scattered, odd;
SELECT * FROM cypher.property_stats('scattered', 'p');
SELECT path FROM cypher.property_stats('odd', 'p') WHERE path[1] <> 'd';
SELECT pg_temp.estimates(format($$
FROM scattered WHERE p['z'] = 1 ==> 500
FROM scattered WHERE p['k7_7'] IS NOT NULL ==> 1
FROM odd WHERE p[%L] = 1 ==> 50
FROM odd WHERE p%s = 1 ==> 25
$$, repeat('k', 300), repeat($$['d']$$, 21)));

-- An estimator raises no error for a value that the query never reads.
CREATE TEMP TABLE hostile AS
SELECT false AS wanted, v, cypher.map('v', v) AS p, 'a' AS t
FROM generate_series(1, 3), unnest(ARRAY[to_cypher(repeat('a', 40) || '!'), '"("', '1', '[1]', '"\u0000"']) v;
ANALYZE hostile;
SELECT pg_temp.expect($$
v =~ '(' ==> 0
v =~ '1'::cypher ==> 0
v =~ '(a+)+\1b?c' ==> 0
p['v'] =~ '(' ==> 0
'a' =~ v ==> 0
'a'::text =~ p['v'] ==> 0
t =~ '"("'::cypher ==> 0
v =~ ANY (ARRAY['(', 'a']) ==> 0
v < ANY (ARRAY[date 'infinity']) ==> 0
v = ANY (ARRAY[date 'infinity']) ==> 0
v ? ANY (ARRAY[date 'infinity']) ==> 0
v @> '{a: 1}' ==> 0
v <@ '1' ==> 0
v OPERATOR(cypher_strict.<) '1' ==> 0
v OPERATOR(cypher_strict.<>) '1' ==> 0
p['v']['deeper'] = 1 ==> 0
p['v'][0] = 1 ==> 0
p['v']::int = 1 ==> 0
p ->> 'v' = 'a' ==> 0
(p ->> 'v')::int = 1 ==> 0
cypher.sqrt(p['v']) > 1 ==> 0
$$, 'SELECT count(*)::text FROM hostile WHERE wanted AND %s');

-- Who may see what.
CREATE ROLE regress_cypher_reader;
CREATE TABLE guarded AS
SELECT cypher.map('k', i % 10, 's', 'name ' || i % 4) AS p, '{secret: 1}'::cypher AS hidden, i FROM generate_series(1, 1000) i;
CREATE VIEW barred WITH (security_barrier) AS SELECT p['k'] AS k FROM guarded;
CREATE VIEW unbarred AS SELECT p['k'] AS k FROM guarded;
ANALYZE guarded;
GRANT SELECT (p, i) ON guarded TO regress_cypher_reader;
GRANT SELECT ON barred, unbarred TO regress_cypher_reader;
SET ROLE regress_cypher_reader;
SELECT pg_temp.expect($$
'guarded', 'p' ==> 2
'guarded', 'hidden' ==> ERROR 42501
'guarded', 'missing' ==> ERROR 42703
'guarded', 'i' ==> ERROR 42804
$$, 'SELECT count(*)::text FROM cypher.property_stats(%s)');
SELECT pg_temp.estimates($$
FROM guarded WHERE p['s'] @^ '1' ==> 250
FROM guarded WHERE p ->> 's' LIKE '%1' ==> 250
DISTINCT k FROM unbarred ==> 10
DISTINCT k FROM barred ==> 200
$$);
RESET ROLE;

-- Under row-level security, only a leakproof operator gets to see the values.
ALTER TABLE guarded ENABLE ROW LEVEL SECURITY;
CREATE POLICY half ON guarded USING (p['k'] < 5);
SET ROLE regress_cypher_reader;
SELECT * FROM cypher.property_stats('guarded', 'p');
SELECT pg_temp.estimates($$
FROM guarded ==> 500
FROM guarded WHERE p['s'] = '"name 1"' ==> 125
FROM guarded WHERE p['s'] @^ '1' ==> 5
FROM guarded WHERE p['s'] @^ 'no such' ==> 5
$$);
RESET ROLE;

-- The first query of a connection loads the library while it is being planned.
CREATE FUNCTION public.first_estimate(query text) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
    plan jsonb;
BEGIN
    EXECUTE 'EXPLAIN (FORMAT JSON) ' || query INTO plan;
    RETURN plan #>> '{0, Plan, Plan Rows}';
END $$;
\c
SELECT first_estimate($$SELECT FROM guarded WHERE p ->> 'k' = '1'$$);
\c
SELECT first_estimate($$SELECT FROM guarded WHERE p -> 'k' IS NOT NULL$$);
\c
SELECT first_estimate($$SELECT p['k'] FROM guarded GROUP BY 1$$);
\c
SELECT first_estimate($$SELECT FROM unbarred WHERE k = 1$$);

DROP FUNCTION first_estimate;
DROP VIEW barred, unbarred;
DROP TABLE guarded;
DROP ROLE regress_cypher_reader;

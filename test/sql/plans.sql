-- The plans that the operators get, with default settings.
\getenv srcdir PG_ABS_SRCDIR
\i :srcdir/include/expect.sql
\i :srcdir/include/plan.sql
\set plan 'SELECT pg_temp.plan(%L)'
\set filter 'SELECT pg_temp.plan(''SELECT * FROM item WHERE '' || %L)'

CREATE TABLE item AS
SELECT i AS id, v, v AS h, cypher.map('age', i % 1000, 'name', 'n' || i) AS props, cypher.list(i, i + 1) AS tags,
       cypher.date('2000-01-01') + make_interval(days => i) AS day
FROM generate_series(1, 20000) i,
     LATERAL (SELECT CASE i % 4 WHEN 0 THEN to_cypher(i) WHEN 1 THEN to_cypher(i + 0.5)
                                WHEN 2 THEN to_cypher('s' || i) ELSE cypher.list(i) END) value (v);
CREATE INDEX by_v ON item (v, id);
CREATE INDEX by_hash ON item USING hash (h);
CREATE INDEX by_age ON item ((props -> 'age'));
CREATE INDEX by_upper_name ON item (cypher.toUpper(props -> 'name'));
CREATE INDEX by_props ON item USING gin (props);
CREATE INDEX by_tags ON item USING gin (tags);
CREATE INDEX by_id_as_text ON item (to_cypher(id::text));
CREATE INDEX by_day ON item (day, id);
CREATE TABLE few AS SELECT id, v, day FROM item WHERE id IN (1, 10002, 19999);
CREATE TABLE many AS SELECT id, v FROM item;
VACUUM ANALYZE item, few, many;

SELECT * FROM pg_temp.expect($$
  v = 8 ==> by_v
  8.0 = v ==> by_v
  v = 's2'::text ==> by_v
  v = '[3]' ==> by_v
  v = '[node(1, [], {})]' ==> by_v
  v = (SELECT v FROM few LIMIT 1) ==> by_v, scan few
  v < 20 ==> by_v
  19990 <= v ==> by_v
  v BETWEEN 10000 AND 10020 ==> by_v
  v > '"s9990"' ==> by_v
  v < '[20]' ==> by_v
  v ^@ 's100' ==> by_v
  v <@ '[4, "s2", [3], null]' ==> by_v
  '[4, 8]' ? v ==> by_v
  v = 4 OR v = 8 ==> by_v
  v OPERATOR(cypher_neo4j.=) 8 ==> by_v
  v OPERATOR(cypher_neo4j.>) 19990 ==> by_v
  v OPERATOR(cypher_neo4j.<@) '[4, 8]' ==> by_v
  v OPERATOR(cypher_strict.=) 8 ==> scan item
  h = 8 ==> by_hash
  h = '[node(1, [], {})]' ==> by_hash
  h <@ '[4, 8]' ==> by_hash
  props -> 'age' = 25 ==> by_age
  id::text = '"7"'::cypher ==> by_id_as_text
  props -> 'age' BETWEEN 21 AND 23 ==> by_age
  props @> '{name: "n7"}' ==> by_props
  props OPERATOR(cypher_neo4j.@>) '{name: "n7"}' ==> by_props
  7 <@ tags ==> by_tags
  tags ? '7' ==> by_tags
  7 OPERATOR(cypher_neo4j.<@) tags ==> by_tags
  day = '2000-02-01' ==> by_day
  day < date '2000-01-09' ==> by_day
  day > now() ==> by_day
  day #<# '2000-01-09' ==> by_day
  day <@ '[date("2000-01-09")]' ==> by_day
  day OPERATOR(cypher_neo4j.<=) '2000-01-09' ==> by_day
  cypher.test('21 < n.age <= 30', cypher.map('n', props)) ==> by_age
  cypher.test('n.age = $age', cypher.map('n', props, 'age', 25), 'neo4j') ==> by_age
  cypher.test('n.age IN [1, 2] AND any(c IN keys(n) WHERE c = "x")', cypher.map('n', props)) ==> by_age
  cypher.test('toUpper(n.name) STARTS WITH "N100"', cypher.map('n', props)) ==> by_upper_name
  cypher.test('d < date() - age', cypher.map('d', day, 'age', interval '999 years')) ==> by_day
  cypher.test('d < date() - duration("P999Y")', cypher.map('d', day)) ==> by_day
$$, :'filter');

SELECT * FROM pg_temp.expect($$
  SELECT * FROM item ORDER BY v LIMIT 5 ==> by_v in order
  SELECT * FROM item WHERE v > 100 ORDER BY v DESC LIMIT 5 ==> by_v
  SELECT * FROM item WHERE day = '2000-02-01' ORDER BY id ==> by_day
  SELECT min(v), max(day) FROM item ==> by_day, by_v
  SELECT * FROM many a JOIN many b ON a.v = b.v ==> hash join, scan many
  SELECT * FROM many a LEFT JOIN many b USING (v) ==> hash join, scan many
  SELECT * FROM many a FULL JOIN many b ON a.v = b.v ==> hash join, scan many
  SELECT * FROM many a WHERE v IN (SELECT v FROM many) ==> hash join, scan many
  SELECT * FROM many a WHERE NOT EXISTS (SELECT FROM many b WHERE a.v = b.v) ==> hash join, scan many
  SELECT * FROM many a JOIN many b ON a.v = b.id ==> hash join, scan many
  SELECT * FROM many a JOIN many b ON a.v OPERATOR(cypher_neo4j.=) b.v ==> hash join, scan many
  SELECT * FROM many a JOIN many b ON cypher.test('a = b', cypher.map('a', a.v, 'b', b.v)) ==> hash join, scan many
  SELECT * FROM few JOIN item ON few.v = item.v ==> by_v, nested loop, scan few
  SELECT * FROM few JOIN item ON item.h = few.v ==> by_hash, nested loop, scan few
  SELECT * FROM few JOIN item ON item.v = few.id ==> by_v, nested loop, scan few
  SELECT * FROM few JOIN item ON item.day = few.day ==> by_day, nested loop, scan few
  SELECT * FROM few JOIN item ON few.v <@ item.tags ==> by_tags, nested loop, scan few
  SELECT * FROM item WHERE v IN (SELECT v FROM few) ==> by_v, nested loop, scan few
  SELECT (SELECT v FROM item WHERE v > few.v ORDER BY v LIMIT 1) FROM few ==> by_v, scan few
$$, :'plan');

SET plan_cache_mode = force_generic_plan;
PREPARE equal (cypher) AS SELECT * FROM item WHERE v = $1;
PREPARE hashed (cypher) AS SELECT * FROM item WHERE $1 = h;
PREPARE native (int) AS SELECT * FROM item WHERE v = $1;
PREPARE less (cypher) AS SELECT * FROM item WHERE v < $1;
PREPARE range (cypher, int) AS SELECT * FROM item WHERE v BETWEEN $1 AND $2;
PREPARE prefix AS SELECT * FROM item WHERE v ^@ $1;
PREPARE member AS SELECT * FROM item WHERE v <@ $1;
PREPARE either (int, int) AS SELECT * FROM item WHERE cypher.test('v IN [$a, $b]', cypher.map('v', v, 'a', $1, 'b', $2));
PREPARE since AS SELECT * FROM item WHERE day >= $1;
SELECT * FROM pg_temp.expect($$
  EXECUTE equal('8') ==> by_v
  EXECUTE hashed('8') ==> by_hash
  EXECUTE native(8) ==> by_v
  EXECUTE less('8') ==> by_v
  EXECUTE range('8', 9) ==> by_v
  EXECUTE prefix('s1') ==> by_v
  EXECUTE member('[8]') ==> by_v
  EXECUTE either(4, 8) ==> by_v
  EXECUTE since('2050-01-01') ==> by_day
$$, :'plan');

-- A range reads only its own rows: the blocks of a look-up, and not those of half an index.
CREATE FUNCTION pg_temp.blocks_read(query text) RETURNS int LANGUAGE plpgsql AS $$
DECLARE
    plan jsonb;
BEGIN
    EXECUTE 'EXPLAIN (ANALYZE, BUFFERS, FORMAT JSON) ' || query INTO plan;
    RETURN (plan #>> '{0, Plan, Shared Hit Blocks}')::int + (plan #>> '{0, Plan, Shared Read Blocks}')::int;
END $$;
SELECT query, pg_temp.blocks_read(query) < 12 AS few_blocks FROM unnest(ARRAY[
  'SELECT v FROM item WHERE v BETWEEN 10000 AND 10008', 'SELECT v FROM item WHERE v < 9',
  'EXECUTE range(''10000'', 10008)', 'EXECUTE equal(''[3]'')']) query;
RESET plan_cache_mode;

-- What the rewrites look like.
EXPLAIN (COSTS OFF) SELECT * FROM few WHERE cypher.test('21 < n.age <= 30', cypher.map('n', v));
EXPLAIN (COSTS OFF) SELECT * FROM few WHERE cypher.test('n.a <> 0 AND 6 / n.a > 1', cypher.map('n', v));
EXPLAIN (COSTS OFF) SELECT * FROM many a JOIN few b ON a.v = b.v;

-- A conjunct stays behind the one that guards it.
SELECT count(*) FROM many WHERE cypher.test('v IS :: INTEGER AND v % 8 = 0', cypher.map('v', v));
SELECT count(*) FROM many WHERE cypher.test('v IS :: MAP AND v.a = 1', cypher.map('v', v));
SELECT count(*) FROM many WHERE cypher.test('id > 0 OR 1 / 0 = 1', cypher.map('id', id));
SELECT count(*) FROM many WHERE cypher.test('id > 0 OR id < 1 / zero', cypher.map('id', id, 'zero', 0));

-- A volatile operand is evaluated once for each row.
CREATE TEMP SEQUENCE calls;
SELECT count(*) FROM few a, few b WHERE a.v = cypher.list(b.id, nextval('calls')) IS NOT NULL;
SELECT count(*) FROM few WHERE cypher.list(nextval('calls')) = '[0]' IS NOT NULL;
SELECT count(*) FROM few WHERE cypher.test('0 < x < 99', cypher.map('x', nextval('calls')));
SELECT currval('calls');

-- Partitions.
CREATE TABLE hashed (v cypher) PARTITION BY HASH (v);
CREATE TABLE hashed_0 PARTITION OF hashed FOR VALUES WITH (MODULUS 2, REMAINDER 0);
CREATE TABLE hashed_1 PARTITION OF hashed FOR VALUES WITH (MODULUS 2, REMAINDER 1);
CREATE TABLE listed (v cypher) PARTITION BY LIST (v);
CREATE TABLE listed_a PARTITION OF listed FOR VALUES IN (1, '"a"', '[1]');
CREATE TABLE listed_rest PARTITION OF listed DEFAULT;
CREATE TABLE ranged (day cypher_temporal) PARTITION BY RANGE (day);
CREATE TABLE ranged_old PARTITION OF ranged FOR VALUES FROM (MINVALUE) TO ('2020-01-01');
CREATE TABLE ranged_new PARTITION OF ranged FOR VALUES FROM ('2020-01-01') TO (MAXVALUE);
INSERT INTO hashed SELECT v FROM item WHERE id <= 40;
SELECT count(*) AS looked_up FROM hashed
WHERE pg_temp.plan(format('SELECT * FROM hashed WHERE v = %L', v)) = 'scan ' || tableoid::regclass;
SELECT * FROM pg_temp.expect($$
  SELECT * FROM listed WHERE v = 1.0 ==> scan listed_a
  SELECT * FROM listed WHERE v = '[1.0]' ==> scan listed_a
  SELECT * FROM listed WHERE v = 'b'::text ==> scan listed_rest
  SELECT * FROM listed WHERE v <@ '[1, "a"]' ==> scan listed_a
  SELECT * FROM ranged WHERE day = '2019-12-31' ==> scan ranged_old
  SELECT * FROM ranged WHERE day = date '2020-01-01' ==> scan ranged_new
  SELECT * FROM ranged WHERE day #<# '2020-01-01' ==> scan ranged_old
$$, :'plan');

-- Parallel plans.
SET parallel_setup_cost = 0;
SET parallel_tuple_cost = 0;
SET min_parallel_table_scan_size = 0;
SELECT * FROM pg_temp.expect($$
  SELECT max(v), cypher.sum(id::cypher) FROM many WHERE v > 5 OR v =~ 's.*' ==> gather, scan many
  SELECT count(*) FROM many a JOIN many b ON a.v = b.v ==> gather, hash join, scan many
  SELECT count(*) FROM many WHERE cypher.test('any(x IN [1] WHERE x = v)', cypher.map('v', v)) ==> gather, scan many
$$, :'plan');
SELECT count(*), max(a.v) FROM many a JOIN many b ON a.v = b.v;

DROP TABLE item, few, many, hashed, listed, ranged;

-- No plan changes an answer.  Random predicates and joins over values of every kind run with each
-- index and join method forced, against cypher.eval of text that the planner can't see.
\getenv srcdir PG_ABS_SRCDIR
\i :srcdir/include/random_values.sql
SELECT setseed(0.7);

CREATE TABLE plain AS
SELECT id, v, cypher.map('k', v) AS map, cypher.list(v, pg_temp.random_literal(1)::cypher) AS list,
       CASE WHEN cypher.test('v IS :: DATE | ZONED DATETIME', cypher.map('v', v)) THEN v END::cypher_temporal AS instant
FROM (SELECT id, CASE WHEN id % 40 > 0 THEN pg_temp.random_literal(2)::cypher END FROM generate_series(1, 400) id) t (id, v);

CREATE TABLE with_btree AS TABLE plain;
CREATE INDEX ON with_btree (v, id);
CREATE INDEX ON with_btree ((map -> 'k') DESC);
CREATE INDEX ON with_btree (instant);
CREATE TABLE with_hash AS TABLE plain;
CREATE INDEX ON with_hash USING hash (v);
CREATE INDEX ON with_hash USING hash (instant);
CREATE INDEX ON with_hash USING gin (map);
CREATE INDEX ON with_hash USING gin (list);
CREATE TABLE in_parts (LIKE plain) PARTITION BY HASH (v);
CREATE TABLE part_0 PARTITION OF in_parts FOR VALUES WITH (MODULUS 2, REMAINDER 0);
CREATE TABLE part_1 PARTITION OF in_parts FOR VALUES WITH (MODULUS 2, REMAINDER 1) PARTITION BY RANGE (v);
CREATE TABLE part_1a PARTITION OF part_1 FOR VALUES FROM (MINVALUE) TO ('path([node(0, [], {})])');
CREATE TABLE part_1b PARTITION OF part_1 DEFAULT;
INSERT INTO in_parts TABLE plain;
CREATE TABLE outer_side AS SELECT * FROM plain WHERE id <= 80;
VACUUM ANALYZE plain, with_btree, with_hash, in_parts, outer_side;

-- The query's one value with only these methods enabled, and whether it used an index condition.
CREATE FUNCTION pg_temp.run(query text, methods text, a cypher, b cypher, OUT answer text, OUT used_index boolean)
LANGUAGE plpgsql SET plan_cache_mode = force_generic_plan SET jit = off AS $$
DECLARE
    method text;
    call text := format('EXECUTE question(%L, %L)', a, b);
BEGIN
    FOREACH method IN ARRAY '{seqscan, indexscan, bitmapscan, nestloop, hashjoin, mergejoin}'::text[] LOOP
        PERFORM set_config('enable_' || method, (methods ~ method)::text, true);
    END LOOP;
    EXECUTE 'PREPARE question (cypher, cypher) AS ' || query;
    EXECUTE 'EXPLAIN (FORMAT JSON) ' || call INTO answer;
    used_index := answer ~ 'Index Cond';
    EXECUTE call INTO answer;
    DEALLOCATE question;
END $$;

-- Each form in SQL, where ~ stands for the dialect's schema, and in Cypher.
CREATE TEMP TABLE form (sql text, cypher text);
INSERT INTO form
SELECT format(shape, 'OPERATOR(~.' || symbol || ')'), replace(replace(format(shape, symbol), ':', ''), 'map -> ''k''', 'v')
FROM unnest('{=, =, <>, <, <=, >, >=}'::text[]) symbol,
     unnest(ARRAY['v %s :a', ':a %s v', 'map -> ''k'' %s :a', 'instant %s :a']) shape;
INSERT INTO form VALUES
  ('v OPERATOR(~.>) :a AND v OPERATOR(~.<=) :b', 'v > a AND v <= b'),
  ('v OPERATOR(~.=) :a OR v OPERATOR(~.=) :b', 'v = a OR v = b'),
  ('v ^@ :a', 'v STARTS WITH a'),
  ('v OPERATOR(~.<@) cypher.list(:a, :b)', 'v IN [a, b]'),
  ('v OPERATOR(~.<@) (cypher.list(:a, :b) + cypher.range(0, 1000))', 'v IN [a, b] + range(0, 1000)'),
  ('cypher.list(:a, :b, 1, 2, 3, 4, 5) OPERATOR(~.?) instant', 'instant IN [a, b, 1, 2, 3, 4, 5]'),
  (':a OPERATOR(~.<@) list', 'a IN list'),
  ('map OPERATOR(~.@>) cypher.map(''k'', :a)', 'map.k = a');
INSERT INTO form
SELECT format('cypher.test(%L, cypher.map(''n'', map, ''a'', :a, ''b'', :b), ''#'')', predicate), replace(predicate, 'n.k', 'v')
FROM unnest(ARRAY['a < n.k <= b', 'n.k = a XOR NOT n.k >= b', 'n.k IN [1, "a", [null]] OR n.k STARTS WITH a',
                  'n.k > a AND [n.k] <> [x IN [b]] AND n.k IN [a, b, n.k]', 'coalesce(n.k, a) = b']) predicate;

CREATE TEMP TABLE question AS
SELECT replace(replace(sql, '~', schema), '#', dialect) AS sql, a, b,
       (SELECT array_agg(cypher.eval(cypher, cypher.map('v', v, 'map', map, 'list', list, 'instant', instant, 'a', a, 'b', b),
                                     dialect)::boolean ORDER BY id) FROM plain) AS truths
FROM (SELECT form.*, CASE WHEN random() < 0.6 THEN 'default' ELSE 'neo4j' END AS dialect,
             CASE WHEN random() < 0.97 THEN pg_temp.random_literal(2)::cypher END AS a,
             pg_temp.random_literal(1)::cypher AS b
      FROM form, generate_series(1, 16) OFFSET 0) drawn,
     LATERAL (SELECT CASE dialect WHEN 'default' THEN 'public' ELSE 'cypher_neo4j' END) s (schema);

-- The cases that need care must come up, whatever the draw.
INSERT INTO question
SELECT format('v %s :a', symbol), a, NULL,
       (SELECT array_agg(cypher.eval(format('v %s a', replace(symbol, '<@', 'IN')), cypher.map('v', v, 'a', a))::boolean ORDER BY id) FROM plain)
FROM cypher.unwind('[NaN, 9007199254740993, 9007199254740992.0, [null], point({x: 0, y: 0}), [node(1, [], {})],
                     path([node(1, [], {})]), [[node(1, [], {})]], [path([node(2, [], {})])]]') a,
     unnest('{=, <, >=, <@}'::text[]) symbol
WHERE symbol <> '<@' OR a::text LIKE '[%';

CREATE TEMP TABLE filtered AS
SELECT query, a, b, methods, r.*, want
FROM question,
     LATERAL (VALUES (replace(replace(sql, ':a', format('%L::cypher', a)), ':b', format('%L::cypher', b))),
                     (replace(replace(sql, ':a', '$1'), ':b', '$2'))) c (condition),
     LATERAL (SELECT array_positions(truths, true)::text, array_positions(truths, false)::text) w (yes, no),
     LATERAL (VALUES
       ('SELECT ARRAY(SELECT id FROM with_btree WHERE %s ORDER BY id + 0)', 'indexscan', yes),
       ('SELECT ARRAY(SELECT id FROM with_btree WHERE %s ORDER BY id + 0)', 'bitmapscan', yes),
       ('SELECT ARRAY(SELECT id FROM with_hash WHERE %s ORDER BY id)', 'indexscan bitmapscan', yes),
       ('SELECT ARRAY(SELECT id FROM in_parts WHERE %s ORDER BY id)', 'seqscan', yes),
       ('SELECT ARRAY(SELECT id FROM plain WHERE NOT (%s) ORDER BY id)', 'seqscan', no),
       ('SELECT array_agg(%s ORDER BY id) FROM plain', 'seqscan', truths::text)) q (template, methods, want),
     format(template, condition) query, pg_temp.run(query, methods, a, b) r;

SELECT count(*) AS queries, count(*) FILTER (WHERE used_index AND want <> '{}') > 1000 AS indexes_found_rows FROM filtered;
SELECT query, a, b, methods FROM filtered WHERE answer IS DISTINCT FROM want LIMIT 10;

CREATE TEMP TABLE joined AS
SELECT query, methods, r.*, want.answer AS want
FROM (VALUES ('default', 'public'), ('neo4j', 'cypher_neo4j')) d (dialect, schema),
     (VALUES ('o.v', '=', 'i.v'), ('o.v', '=', 'i.map -> ''k'''), ('o.instant', '=', 'i.v'), ('o.id', '=', 'i.v'),
             ('o.v', '=', 'i.instant'), ('o.v', '<', 'i.v'), ('o.v', '<@', 'i.list'), ('i.v', '<@', 'o.list')) c (l, symbol, r),
     unnest(ARRAY[
       'SELECT o.id, i.id FROM outer_side o JOIN %1$s i ON %2$s',
       'SELECT o.id, i.id FROM outer_side o LEFT JOIN %1$s i ON %2$s',
       'SELECT o.id, 0 FROM outer_side o WHERE EXISTS (SELECT FROM %1$s i WHERE %2$s)',
       'SELECT o.id, 0 FROM outer_side o WHERE o.id = 1 OR EXISTS (SELECT FROM %1$s i WHERE %2$s)',
       'SELECT o.id, 0 FROM outer_side o WHERE NOT EXISTS (SELECT FROM %1$s i WHERE %2$s)']) shape,
     format('SELECT md5(array_agg(t ORDER BY t)::text) FROM (%s) t (x, y)', shape) template,
     pg_temp.run(format(template, 'plain', format('cypher.eval((SELECT %L), cypher.map(''a'', %s, ''b'', %s), %L)::boolean',
                                                  'a ' || replace(symbol, '<@', 'IN') || ' b', l, c.r, dialect)),
                 'seqscan nestloop', NULL, NULL) want,
     (VALUES ('with_btree', 'indexscan nestloop'), ('with_hash', 'indexscan bitmapscan nestloop'),
             ('plain', 'seqscan hashjoin'), ('with_btree', 'seqscan indexscan mergejoin')) m (inner_side, methods),
     format(template, inner_side, format('%s OPERATOR(%s.%s) (%s)', l, schema, symbol, c.r)) query,
     pg_temp.run(query, methods, NULL, NULL) r;

SELECT count(*) AS queries, count(*) FILTER (WHERE used_index) > 80 AS indexes_were_probed FROM joined;
SELECT query, methods FROM joined WHERE answer IS DISTINCT FROM want LIMIT 10;

-- A full join, IN and NOT IN, with and without a NULL among the rows.
SELECT (SELECT count(*) FROM outer_side o FULL JOIN plain i ON o.v = i.v)
     = (SELECT count(*) + (SELECT count(*) FROM plain i WHERE NOT EXISTS (
                             SELECT FROM outer_side o WHERE cypher.eval((SELECT 'a = b'), cypher.map('a', o.v, 'b', i.v))))
        FROM outer_side o LEFT JOIN plain i ON cypher.eval((SELECT 'a = b'), cypher.map('a', o.v, 'b', i.v))) AS full_join_agrees;
SELECT last, count(*) FILTER (WHERE sql IS DISTINCT FROM cypher) AS different, count(DISTINCT ROW(sql)) AS answers
FROM unnest('{39, 80}'::int[]) last, plain p,
     LATERAL (SELECT p.v NOT IN (SELECT v FROM outer_side WHERE id <= last),
                     NOT cypher.test('x IN l', cypher.map('x', p.v, 'l', ARRAY(SELECT v FROM outer_side WHERE id <= last)))) t (sql, cypher)
GROUP BY last ORDER BY last;

CREATE EXTENSION amcheck;
SELECT indexrelid::regclass, bt_index_parent_check(indexrelid, heapallindexed => true, rootdescend => true)
FROM pg_index WHERE indrelid = 'with_btree'::regclass ORDER BY indexrelid;
DROP EXTENSION amcheck;
DROP TABLE plain, with_btree, with_hash, in_parts, outer_side;

-- One spelling for a property, and what the planner makes of Cypher text.
\getenv srcdir PG_ABS_SRCDIR
\i :srcdir/include/expect.sql
\i :srcdir/include/plan.sql
\i :srcdir/include/loopback.sql

CREATE TABLE thing AS
SELECT i AS id, 'n' || i AS name,
       cypher.map('k', i, 'a', cypher.map('b', i), 'on', to_char(date '2000-01-01' + i, 'YYYY-MM-DD'), 'csv', i || ',x', 'year', 2020,
                  'lines', cypher.list(cypher.map('sku', i))) AS p
FROM generate_series(1, 3000) i;
CREATE TABLE few AS SELECT * FROM thing WHERE id < 3;
ANALYZE thing, few;

-- Builds an index on each spelling in turn, and lists the queries in any spelling that miss it.
CREATE FUNCTION pg_temp.misses(spellings text[]) RETURNS TABLE (indexed text, query text) LANGUAGE plpgsql AS $$
BEGIN
    FOREACH indexed IN ARRAY spellings LOOP
        EXECUTE format('CREATE INDEX wanted ON thing ((%s))', indexed);
        ANALYZE thing;
        RETURN QUERY
        SELECT indexed, q FROM unnest(spellings) spelling,
             unnest(ARRAY['SELECT * FROM thing WHERE (%s) = ''7''::cypher', 'SELECT * FROM thing ORDER BY %s LIMIT 1',
                          'SELECT * FROM (SELECT p AS q FROM few) f JOIN thing ON (%s) = q[''k'']',
                          'SELECT %1$s, count(*) FROM thing WHERE (%1$s) #=# ''7''::cypher GROUP BY ROLLUP (%1$s)']) shape,
             format(shape, spelling) q
        WHERE pg_temp.plan(q) !~ 'wanted';
        DROP INDEX wanted;
    END LOOP;
END $$;
SELECT * FROM pg_temp.misses(ARRAY[$$p -> 'k'$$, $$p['k']$$, $$p -> '"k"'::cypher$$, $$cypher.eval('n.k', cypher.map('n', p))$$,
                                   $$cypher.eval('k', p)$$]);
SELECT * FROM pg_temp.misses(ARRAY[$$p -> 'a' -> 'b'$$, $$p['a']['b']$$, $$(p -> 'a')['b']$$, $$p['a'] -> 'b'$$, $$(p['a'])['b']$$,
                                   $$cypher.eval('x["b"]', cypher.map('x', p -> 'a'))$$, $$cypher.eval('a.b', p)$$]);
SELECT * FROM pg_temp.misses(ARRAY[$$cypher.split(p -> 'csv', ',') -> 0$$, $$(cypher.split(p['csv'], ','::text))[0]$$,
                                   $$cypher.eval('split(n.csv, ",")[0]', cypher.map('n', p))$$]);
SELECT * FROM pg_temp.misses(ARRAY[$$(p -> 'k') + 1$$, $$p['k'] + '1'$$, $$cypher.eval('k + 1', p)$$]);
SELECT * FROM pg_temp.misses(ARRAY[$$cypher.date(p -> 'on')$$, $$cypher.eval('date(n.on)', cypher.map('n', p))$$,
                                   $$cypher.eval('date(on)', p)$$]);
SELECT * FROM pg_temp.misses(ARRAY[$$cypher.eval('[l IN n.lines | l.sku][0]', cypher.map('n', p))$$,
                                   $$cypher.eval('[l IN $m.lines|l.sku]', cypher.map('unused', id, 'm', p)) -> 0$$]);

CREATE INDEX by_k ON thing ((p['k']));
CREATE INDEX by_day ON thing (cypher.date(p -> 'on'));
CREATE INDEX by_upper ON thing (cypher.toUpper(name));
CREATE INDEX by_total ON thing (cypher.eval('reduce(s = 0, l IN n.lines | s + l.sku)', cypher.map('n', p)));
CREATE INDEX by_part ON thing (id) WHERE cypher.test('a.b < 9', p);
CREATE INDEX guarded ON thing (id) WHERE cypher.test('n.year <> 2020 AND 6 / n.k > 1 AND any(l IN n.lines WHERE l.sku = 1)', cypher.map('n', p));
ANALYZE thing;
SELECT * FROM pg_temp.expect($$
  cypher.test('k = 1', p) ==> by_k
  cypher.test('n.year = 2020 AND n.k = 1', cypher.map('n', p)) ==> by_k
  cypher.test('id % 2 = 1 AND n.k = 1', cypher.map('n', p, 'id', id)) ==> by_k
  cypher.test('date("2000-01-05") < date(n.on) < date("2000-01-09")', cypher.map('n', p)) ==> by_day
  cypher.test('n.k > 0 AND date(n.on) = date("2000-01-05")', cypher.map('n', p)) ==> by_day
  cypher.test('toUpper(s) = "N7"', cypher.map('s', name)) ==> by_upper
  cypher.test('reduce(s=0, l IN o.lines | s+l.sku) = 7', cypher.map('o', p)) ==> by_total
  cypher.test('a.b < 9', p) ==> by_part in order
  p -> 'a' -> 'b' < 9 ==> by_part in order
  cypher.test('n.year <> 2020 AND 6 / n.k > 1 AND any(l IN n.lines WHERE l.sku = 1)', cypher.map('n', p)) ==> guarded in order
$$, 'SELECT pg_temp.plan(''SELECT * FROM thing WHERE '' || %L)');
DROP INDEX by_day, by_upper, by_total, by_part, guarded;

CREATE INDEX by_all ON thing USING gin (p cypher_property_ops);
SELECT * FROM pg_temp.expect($$
  cypher.eval('a.b', p) < 3 ==> by_all
  cypher.test('a.b < 3', p) ==> by_all
  (p -> 'a')['b'] < 3 ==> by_all
$$, 'SELECT pg_temp.plan(''SELECT * FROM thing WHERE '' || %L)');
DROP INDEX by_all;

-- A guarded join condition can still be hashed, or probe an index.
SELECT * FROM pg_temp.expect($$
  thing a JOIN thing b ON cypher.test('a.year = 2020 AND a.csv = b.csv', cypher.map('a', a.p, 'b', b.p)) ==> hash join, scan thing
  few a JOIN thing b ON cypher.test('a.k > 0 AND a.k = b.k', cypher.map('a', a.p, 'b', b.p)) ==> by_k, nested loop, scan few
$$, 'SELECT pg_temp.plan(''SELECT * FROM '' || %L)');

-- A guarded conjunct is estimated, and an unguarded one counts once.
CREATE FUNCTION pg_temp.estimate(condition text) RETURNS int LANGUAGE plpgsql AS $$
DECLARE
    plan jsonb;
BEGIN
    EXECUTE 'EXPLAIN (FORMAT JSON) SELECT * FROM thing WHERE ' || condition INTO plan;
    RETURN round((plan #>> '{0, Plan, Plan Rows}')::numeric, -2);
END $$;
SELECT * FROM pg_temp.expect($$
  cypher.test('id <= 1500 AND n.a.b <= 600', cypher.map('n', p, 'id', id)) ==> 300
  cypher.test('k <= 1500 AND a.b <= 600', p) ==> 300
  cypher.eval('a.b', p) <= 600 ==> 600
$$, 'SELECT pg_temp.estimate(%L)');

-- With a column for its variables, a call keeps its errors and its null.
CREATE TABLE scope (id int, v cypher);
INSERT INTO scope VALUES (1, '{k: 1}'), (2, '{k: null}'), (3, NULL), (4, '{j: 1}'), (5, 'node(1, [], {k: 1})');
SELECT * FROM pg_temp.expect($$
  array_agg(cypher.test('k IS NULL', v) ORDER BY id) FROM scope WHERE id < 4 ==> {f,t,NULL}
  array_agg(cypher.test('k IS NOT NULL', v) ORDER BY id) FROM scope WHERE id < 4 ==> {t,f,NULL}
  array_agg(cypher.eval('coalesce(k, 0) + 1', v) ORDER BY id) FROM scope WHERE id < 4 ==> {2,1,NULL}
  array_agg(cypher.eval('true OR k', v) ORDER BY id) FROM scope WHERE id < 4 ==> {true,true,NULL}
  count(*) FROM scope WHERE id = 4 AND cypher.test('k = 1', v) ==> ERROR 42703
  cypher.eval('k', v) FROM scope WHERE id = 4 ==> ERROR 42703
  cypher.test('k = 1', v) FROM scope WHERE id = 5 ==> ERROR 42804
  cypher.eval('k', v) FROM scope WHERE id = 5 ==> ERROR 42804
$$, 'SELECT (SELECT %s)::text');

-- A grouped column and a grouped property of it are two things.
SELECT p['k'] AS from_column, p -> 'k' AS grouped FROM few WHERE id = 1 GROUP BY p, ROLLUP (p -> 'k') ORDER BY 2;

-- Grouping beside subqueries, outer references, a join's own columns and a function that is inlined.
CREATE FUNCTION pg_temp.is_first(v cypher) RETURNS boolean LANGUAGE sql IMMUTABLE RETURN cypher.list(v -> 'k') = '[1]';
SELECT * FROM pg_temp.expect($$
  SELECT pg_temp.is_first(p) FROM few GROUP BY ROLLUP (1) HAVING pg_temp.is_first(p) ==> {t}
  SELECT p -> 'a' -> 'b' FROM few JOIN few f USING (p) WHERE p -> 'k' = 1 GROUP BY ROLLUP (p -> 'a') ==> {1,NULL}
  SELECT p -> 'k' FROM few FULL JOIN few f USING (p) GROUP BY ROLLUP (p) HAVING p -> 'k' = 1 OR p IS NULL ==> {1,NULL}
  SELECT (SELECT max(id) FROM few WHERE id < f.id) FROM few f JOIN few g USING (id) WHERE f.p -> 'k' = 2 GROUP BY f.id, ROLLUP (f.p -> 'k') ==> {1,1}
  SELECT (SELECT o.p -> 'k' FROM few i GROUP BY ROLLUP (i.p -> 'a') LIMIT 1) FROM few o ==> {1,2}
  SELECT max(p -> 'k') = 2 FROM few GROUP BY ROLLUP (p -> 'year') ==> {t,t}
$$, 'SELECT ARRAY(%s ORDER BY 1)::text');

-- cypher.eval costs what the operators do.
EXPLAIN (COSTS OFF, VERBOSE) SELECT cypher.eval('n.k + 1', cypher.map('n', p)), p['k'] + 1 FROM few;

-- An index on Cypher text settles conflicts.
CREATE UNIQUE INDEX ON few (cypher.eval('[l IN lines | date(on)]', p)) WHERE cypher.test('k > 0 AND 6 / k > 1', p);
INSERT INTO few TABLE few ON CONFLICT (cypher.eval('[l IN lines | date(on)]', p)) WHERE cypher.test('k > 0 AND 6 / k > 1', p) DO NOTHING;
SELECT count(*) FROM few;

-- A full join takes any operands that the server would for its own types.
SELECT * FROM pg_temp.expect($$
  CASE WHEN a.id > 1 AND a.id < 9 THEN a.p END = b.p ==> 3
  CASE WHEN a.p = '[1]' OR a.id = 1 THEN a.p END = b.p ==> 3
  cypher.list(a.p = a.p) = cypher.list(b.p -> 'k' = b.p -> 'year') ==> 4
  (SELECT a.p) = b.p ==> 2
  cypher.test('a.k > 1 AND a.k = b.k', cypher.map('a', a.p, 'b', b.p)) ==> 3
$$, 'SELECT count(*) FROM few a FULL JOIN few b ON %s');

-- Constant text that reads no clock is immutable.
CREATE FUNCTION pg_temp.generated(expression text, value cypher) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
    result text;
BEGIN
    EXECUTE format('CREATE TABLE made (v cypher, g cypher GENERATED ALWAYS AS (cypher.eval(%L, cypher.map(''v'', v))) STORED)', expression);
    INSERT INTO made VALUES (value) RETURNING g INTO result;
    DROP TABLE made;
    RETURN result;
END $$;
SELECT * FROM pg_temp.expect($$
  '1 + 1', '0' ==> 2
  'v {.a, n: size(keys(v))}', '{a: 1}' ==> {a: 1, n: 1}
  'CASE WHEN v = 0 THEN 0 ELSE 1 / 0 END', '0' ==> 0
  'v = 0 OR 1 / 0 = 1', '0' ==> true
  '[x IN v | date(x)]', '["2020-01-01"]' ==> [date("2020-01-01")]
  '[x IN v | date(x)]', '[{timezone: "UTC"}]' ==> ERROR 22023
  'date(v)', '{timezone: "UTC"}' ==> ERROR 22023
  'date() > v', '0' ==> ERROR 42P17
  '[x IN v | timestamp()]', '[]' ==> ERROR 42P17
  '[x IN v | date({timezone: "UTC"})]', '[]' ==> ERROR 42P17
$$, 'SELECT pg_temp.generated(%s)');

-- An index that is sorted as another type gives the same order.
CREATE INDEX by_day ON thing (cypher.date(p -> 'on') DESC);
SELECT ARRAY(SELECT id FROM thing WHERE cypher.test('date(on) < date("2000-01-05")', p) ORDER BY cypher.eval('date(on)', p));
DROP INDEX by_day;

-- In a query, a bare time zone still reads the clock; in an index it is refused.
CREATE TABLE zone AS SELECT '{timezone: "UTC"}'::cypher AS v;
CREATE FOREIGN TABLE far_zone (v cypher) SERVER loopback OPTIONS (table_name 'zone');
SELECT * FROM pg_temp.expect($$
  zone WHERE cypher.test('date(v) = date()', cypher.map('v', v)) ==> 1
  zone WHERE cypher.test('all(x IN [v] WHERE date(x).year > 2000)', cypher.map('v', v)) ==> 1
  far_zone WHERE cypher.test('date(v).year > 2000', cypher.map('v', v)) ==> 1
  (TABLE zone UNION ALL SELECT '{timezone: "UTC"}') z WHERE cypher.test('date(v) = date()', cypher.map('v', v)) ==> 2
  zone WHERE cypher.date(v) IS NOT NULL ==> ERROR 22023
$$, 'SELECT count(*) FROM %s');
CREATE INDEX ON zone (cypher.eval('date(v)', cypher.map('v', v)));
CREATE TRIGGER dated BEFORE UPDATE ON zone FOR EACH ROW WHEN (cypher.test('date(v).year > 2000', cypher.map('v', NEW.v)))
EXECUTE FUNCTION suppress_redundant_updates_trigger();
WITH changed AS (UPDATE zone SET v = v RETURNING v) SELECT count(*) = 0 AS trigger_fired FROM changed;

-- No cached plan holds the time.
SET plan_cache_mode = force_generic_plan;
PREPARE now AS SELECT cypher.eval('datetime(z)', cypher.map('z', '{timezone: "UTC"}'::cypher)) AS first, cypher.eval('datetime()') AS second;
EXECUTE now \gset old_
SELECT pg_sleep(0.002);
EXECUTE now \gset
SELECT :'first' <> :'old_first' AND :'second' <> :'old_second' AS time_passes;
RESET plan_cache_mode;

-- Shards are sent all such text.
CREATE FOREIGN TABLE far (id int, name text, p cypher) SERVER loopback OPTIONS (table_name 'few');
CREATE FUNCTION pg_temp.is_sent(condition text) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
    plan jsonb;
BEGIN
    EXECUTE 'EXPLAIN (FORMAT JSON) SELECT * FROM far WHERE ' || condition INTO plan;
    RETURN format('%s, %s', CASE WHEN plan #> '{0, Plan}' ? 'Filter' THEN 'kept' ELSE 'sent' END,
                  pg_temp.outcome('SELECT count(*) FROM far WHERE ' || condition));
END $$;
SELECT * FROM pg_temp.expect($$
  cypher.test('n.k <> 0 AND 2 / n.k > 1', cypher.map('n', p)) ==> sent, 1
  cypher.test('any(l IN n.lines WHERE l.sku = $x)', cypher.map('n', p, 'x', 2)) ==> sent, 1
  cypher.test('s STARTS WITH t AND coalesce(n.missing, 1) = 1', cypher.map('n', p, 's', name, 't', 'n'::text)) ==> sent, 2
  cypher.test('date(on) > date("2000-01-02")', p) ==> sent, 1
  cypher.eval('CASE k WHEN 1 THEN "one" END', p) = '"one"' ==> sent, 1
  cypher.split(p -> 'csv', ','::text) -> 0 = '"1"' ==> sent, 1
  cypher.test('date(on) < date()', p) ==> kept, 2
$$, 'SELECT pg_temp.is_sent(%L)');

DROP TABLE thing, few, scope, zone;
SET client_min_messages = warning;
DROP EXTENSION postgres_fdw CASCADE;

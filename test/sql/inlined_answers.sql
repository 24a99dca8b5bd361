-- Inlining changes no answer and adds no error.  Random guarded predicates stand in every clause, as
-- custom and generic plans, on local and foreign tables.  The reference is the same query with the
-- text behind a function that the planner can't see through.
\getenv srcdir PG_ABS_SRCDIR
\i :srcdir/include/random_values.sql
\i :srcdir/include/loopback.sql
SELECT setseed(0.3);
SET jit = off;
SET statement_timeout = '2min';

CREATE TABLE here AS
SELECT id, kind, v, cypher.map('k', id % 4, 'd', id % 3, 'kind', kind, 'v', v, 'tags', ARRAY[id % 2, id % 5]) AS p,
       cypher.date('2020-01-01') + make_interval(days => id % 3) AS day,
       cypher.duration(cypher.map('days', id % 2)) AS span, (id % 3 + 0.1)::real AS ratio
FROM generate_series(1, 42) id,
     LATERAL (SELECT (ARRAY['map', 'text', 'date', 'point', 'node', 'list', 'none'])[1 + id % 7],
                     (ARRAY[format('{a: %s, flag: true}', id % 3), '"a"', 'date("2020-01-02")', 'point({x: 1, y: 2})',
                            format('node(%s, ["A"], {a: 1})', id), '[1, 2]', NULL])[1 + id % 7]::cypher) t (kind, v);
CREATE INDEX ON here ((p -> 'k'));
CREATE INDEX ON here (cypher.eval('n.d', cypher.map('n', p)));
CREATE INDEX ON here USING gin (p);
CREATE TABLE stored AS TABLE here;
CREATE FOREIGN TABLE there (id int, kind text, v cypher, p cypher, day cypher_temporal, span cypher_duration, ratio real)
SERVER loopback OPTIONS (table_name 'stored');
ANALYZE here, there;

-- Each of these fails on some row unless its guard comes first.  n, v and kind are of one row, m is
-- of another, and $z is 0.
CREATE FUNCTION pg_temp.guarded_test(depth int) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
    shared text := pg_temp.pick('6 / n.d > 2', '6 / m.d = 3', 'n.k = 6 / m.d', 'm.k = 4 % n.d');
BEGIN
    IF depth > 0 THEN
        RETURN format(pg_temp.pick('%s AND %s', '%s AND %s', '%s OR %s', '(%s) AND (%s)', 'NOT (%s) AND (%s)', 'NOT (%s OR %s)',
                                   '(%s) XOR (%s)', 'coalesce(%s, %s)', '(%s) = (%s)', 'CASE WHEN %s THEN %s END'),
                      pg_temp.guarded_test(depth - 1), pg_temp.guarded_test(depth - 1 - (random() < 0.5)::int));
    END IF;
    RETURN pg_temp.pick(
        format('(n.d = 1 AND m.d = 1 AND %1$s) OR (n.d = 2 AND m.d = 2 AND %1$s)', shared),
        format('$z = 1 OR (n.d * m.d + n.k * 0 > 0 AND %s)', shared),
        format('NOT (n.d = 0 OR m.d = 0 OR NOT %s)', shared),
        '$z <> 0 AND n.k = 4 / $z', '($z <> 0 AND n.k = 4 / $z) OR n.k = 2', 'n.k > 9 AND 1 / $z * n.k = 1',
        '0 < n.d < 6 / n.d', '(n.k >= 0 OR 1 / coalesce($z, n.k) = 1)', '($z IS NOT NULL OR 1 / $z = n.k)',
        'kind = "map" AND v.a = 1', 'toUpper(kind) = "MAP" AND v.flag', 'n.kind = "map" AND n.v.a = m.k',
        'v IS :: MAP AND v.a = m.d', '(v IS NOT :: MAP OR v.a > 0)', 'kind = "node" AND v:A AND v.a = 1',
        'kind IN ["date"] AND v.year = 2020 AND (v.day = 2 OR v.hour = 1)', 'kind = "point" AND v.x = 2 AND v.z = 1',
        'kind = "list" AND n.k IN v', 'kind = "list" AND any(x IN v WHERE x = m.k)', 'kind = "text" AND v + "b" =~ "a."',
        'n.k > 9 AND kind =~ "("', 'kind = "date" AND date(v) > day', 'm.kind = "text" AND size(m.v) = n.k',
        'n.k = m.k', 'n.k = m.d AND m.k < 2', 'n.k IN [1, 2, null]', '-n.k < -1', 'n.missing = 1', 'n.tags = [0, 1]',
        'day >= 20200101', 'day + span < date()', 'n.tags || [m.k] = [0, 1, 2]', 'size([x IN n.tags WHERE x > m.d]) = 1');
END $$;

CREATE FUNCTION pg_temp.hidden(text) RETURNS text LANGUAGE plpgsql STABLE AS 'BEGIN RETURN $1; END';

-- The query's rows, or its error.
CREATE FUNCTION pg_temp.answer(query text, plan_kind text DEFAULT 'custom') RETURNS text LANGUAGE plpgsql AS $$
DECLARE
    result text;
BEGIN
    PERFORM set_config('plan_cache_mode', format('force_%s_plan', plan_kind), true);
    BEGIN
        EXECUTE format('PREPARE question (int) AS SELECT ARRAY(SELECT t::text FROM (%s) t ORDER BY 1)', query);
        EXECUTE 'EXECUTE question(0)' INTO result;
    EXCEPTION WHEN OTHERS THEN
        result := 'ERROR ' || SQLERRM;
    END;
    DEALLOCATE ALL;
    RETURN result;
END $$;

-- In these, %1$s is the table and %2$s the call.
CREATE TEMP TABLE clause (shape text, other_row text, z text);
INSERT INTO clause VALUES
  ('SELECT id FROM %s a WHERE %s', 'a.p', '$1'),
  ('SELECT id FROM %s a WHERE NOT %s', 'a.p', '$1'),
  ('SELECT id, %2$s FROM %1$s a', 'a.p', '$1'),
  ('SELECT id FROM %s a ORDER BY %s, id LIMIT 9', 'a.p', '$1'),
  ('SELECT count(*) FILTER (WHERE %2$s) FROM %1$s a GROUP BY ROLLUP (p -> ''k'')', 'a.p', '$1'),
  ('SELECT %2$s, NOT %2$s, count(*) FROM %1$s a GROUP BY ROLLUP (%2$s)', 'a.p', '$1'),
  ('SELECT count(*) FROM %1$s a GROUP BY CUBE (%2$s, kind) HAVING %2$s', 'a.p', '$1'),
  ('SELECT count(*) FROM %1$s a WHERE %2$s IS NOT NULL GROUP BY %2$s HAVING %2$s OR count(*) > 20', 'a.p', '$1'),
  ('SELECT id FROM (SELECT *, 0 z FROM %1$s UNION ALL SELECT *, 0 FROM stored WHERE id < 9) a WHERE %2$s', 'a.p', 'a.z'),
  ('SELECT a.id, b.id FROM %1$s a JOIN %1$s b ON b.id < 8 AND %2$s', 'b.p', '$1'),
  ('SELECT a.id, b.id FROM %1$s a LEFT JOIN here b ON b.id < 8 AND %2$s', 'b.p', '$1'),
  ('SELECT id FROM %1$s a WHERE NOT EXISTS (SELECT FROM here b WHERE b.id < 5 AND %2$s)', 'b.p', '$1');

SET enable_seqscan = off;
CREATE TEMP TABLE inlined AS
SELECT query, plan_kind, want, pg_temp.answer(query, plan_kind) AS got
FROM (SELECT pg_temp.guarded_test(i % 3), pg_temp.pick('cypher.test(%s, %s)', 'cypher.test(%s, %s)', 'cypher.eval(%s, %s)::bool')
      FROM generate_series(1, 150) i) p (predicate, call),
     LATERAL (SELECT * FROM clause WHERE predicate IS NOT NULL ORDER BY random() LIMIT 3) clause,
     format('cypher.map(''n'', a.p, ''v'', a.v, ''kind'', a.kind, ''day'', a.day, ''span'', a.span, ''m'', %s, ''z'', %s)',
            other_row, z) variables,
     pg_temp.answer(format(shape, 'stored', format(call, format('pg_temp.hidden(%L)', predicate), variables))) want,
     unnest('{here, there}'::text[]) tab, unnest('{custom, generic}'::text[]) plan_kind,
     format(shape, tab, format(call, quote_literal(predicate), variables)) query;
RESET enable_seqscan;

SELECT count(*) AS queries, count(DISTINCT want) > 200 AS answers_vary FROM inlined;
SELECT query, plan_kind, left(want, 80) AS want, left(got, 80) AS got FROM inlined WHERE got <> want OR want LIKE 'ERROR%' LIMIT 5;

-- The operators under grouping, and on a shard.  The reference groups by the columns of a subquery.
CREATE TEMP TABLE grouped AS
SELECT query, want, pg_temp.answer(query, 'generic') AS got
FROM (VALUES
       ('v = ''[1, 2]''', 'NOT %s'), ('v = ''[1, 2]''', '%s OR count(*) < 0'), ('v = (p -> ''v'')', '%s'),
       ('v <@ ''[[1, 2], null]''', '%s'), ('v OPERATOR(cypher_neo4j.=) (p -> ''v'')', 'NOT %s'), ('v = $1', 'NOT %s'),
       ('day::cypher', '%s = date ''2020-01-01'''), ('day::cypher', '%s >= 20200101'), ('day::cypher', '%s -> ''day'' = 1'),
       ('day', '%s <@ ''[date("2020-01-01")]'''), ('span', '%s + date ''2020-01-01'' = date ''2020-01-02'''),
       ('p -> ''tags''', '%s -> 0 = 1'), ('p[''tags'']', '%s -> 1 > 2'), ('p -> ''tags''', '(%s)[0] = 1'),
       ('to_cypher(kind)', 'cypher.size(%s) = 3'), ('to_cypher(id % 2)', '%s = ''1.0'''), ('ratio', '%s < ''1.1''::cypher'),
       ('cypher.map(''k'', p -> ''k'')', 'cypher.test(''k = 1'', %s)'), ('p -> ''tags''', 'cypher.test(''l[0] = 1'', cypher.map(''l'', %s))'),
       ('cypher.eval(''n.tags'', cypher.map(''n'', p))', '%s -> 0 = 1')) e (key, above),
     unnest(ARRAY['%s', 'ROLLUP (%s)', 'GROUPING SETS (%s, id %% 2)']) grouping,
     unnest(ARRAY['SELECT %1$s, count(*) FROM %2$s GROUP BY %3$s', 'SELECT count(*) FROM %2$s GROUP BY %3$s HAVING %1$s']) shape,
     pg_temp.answer(format(shape, format(above, 'g'), format('(SELECT id, %s AS g FROM stored OFFSET 0) s', key),
                           format(grouping, 'g'))) want,
     unnest('{here, there}'::text[]) tab,
     format(shape, format(above, '(' || key || ')'), tab, format(grouping, '(' || key || ')')) query;

SELECT count(*) AS queries, count(*) FILTER (WHERE want LIKE 'ERROR%') AS failing FROM grouped;
SELECT query, want, got FROM grouped WHERE got <> want LIMIT 5;

-- Every operator between a narrow type and any other operand is the same on a shard.
CREATE TEMP TABLE sent AS
SELECT condition, pg_temp.answer('SELECT id FROM stored WHERE ' || condition) AS want,
       pg_temp.answer('SELECT id FROM there WHERE ' || condition) AS got
FROM unnest('{day, span}'::text[]) narrow,
     unnest(ARRAY['20200101', 'ratio', 'kind', 'date ''2020-01-02''', 'interval ''1 day''', '''"2020-01-02"''::cypher', 'v',
                  '''[1]''::cypher', 'day', 'span']) other,
     unnest(ARRAY['%s = %s', '%s >= %s', '%2$s < %1$s', '%s + %s > day', '%2$s - %1$s > day', '%s * %s = span',
                  '%s <@ cypher.list(%s)']) shape,
     format(shape, narrow, other) condition;

SELECT count(*) AS queries, count(*) FILTER (WHERE want ~ '^\{.+\}') AS finding_rows FROM sent;
SELECT * FROM sent WHERE got <> want LIMIT 5;

DROP TABLE here, stored;
SET client_min_messages = warning;
DROP EXTENSION postgres_fdw CASCADE;

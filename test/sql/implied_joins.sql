-- Conditions that are implied by join clauses change no join's answer, whichever rows are null.
\getenv srcdir PG_ABS_SRCDIR
\i :srcdir/include/indexes_used.sql

CREATE TABLE plain AS
SELECT i AS id, CASE WHEN i % 9 > 0 THEN cypher.map('k', i % 7, 'j', CASE WHEN i % 4 > 0 THEN i % 5 END, 'l', cypher.list(i % 3, i % 11)) END AS p
FROM generate_series(1, 60) i;
CREATE TABLE indexed (LIKE plain);
CREATE TABLE in_parts (LIKE plain) PARTITION BY RANGE ((p -> 'k'));
CREATE TABLE part_1 PARTITION OF in_parts FOR VALUES FROM (MINVALUE) TO ('3');
CREATE TABLE part_2 PARTITION OF in_parts DEFAULT;
INSERT INTO indexed TABLE plain;
INSERT INTO in_parts TABLE plain;
CREATE INDEX by_p ON indexed USING gin (p cypher_property_ops);
CREATE INDEX by_id ON indexed (id);
CREATE INDEX ON in_parts USING gin (p cypher_property_ops);
CREATE TABLE a AS SELECT * FROM plain WHERE id <= 12;
CREATE TABLE b AS SELECT id % 4 AS id, p FROM plain WHERE id > 50;
ANALYZE plain, indexed, in_parts, a, b;

CREATE FUNCTION pg_temp.answer(query text) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
    answer text;
BEGIN
    EXECUTE format('SELECT md5(array_agg(r ORDER BY r)::text) FROM (%s) r (x, y, z)', query) INTO answer;
    RETURN answer;
END $$;

CREATE TEMP TABLE question AS
SELECT query, pg_temp.answer(replace(query, '%t', 'plain')) AS want
FROM unnest(ARRAY[
       'a JOIN b ON a.id % 4 = b.id JOIN %t t ON #',
       'a JOIN b ON a.id % 4 = b.id LEFT JOIN %t t ON #',
       'a LEFT JOIN b ON a.id = b.id JOIN %t t ON #',
       'a LEFT JOIN b ON a.id = b.id LEFT JOIN %t t ON #',
       'a LEFT JOIN (b JOIN %t t ON t.p -> ''j'' = b.id) ON #',
       'a LEFT JOIN (b LEFT JOIN %t t ON t.p -> ''j'' = b.id) ON #',
       '%t t LEFT JOIN (a JOIN b ON a.id = b.id) ON #',
       'a CROSS JOIN b LEFT JOIN %t t ON t.p -> ''j'' = b.id WHERE (#) OR t.id IS NULL',
       'a, b, LATERAL (SELECT * FROM %t t WHERE # ORDER BY id LIMIT 2) t',
       'a, b, (SELECT 0) z (id), LATERAL (SELECT z.id) t WHERE EXISTS (SELECT FROM %t t WHERE #)',
       'a, b, (SELECT 0) z (id), LATERAL (SELECT z.id) t WHERE NOT EXISTS (SELECT FROM %t t WHERE #)']) shape,
     unnest(ARRAY[
       't.p -> ''k'' = a.p -> ''j''',
       't.p -> ''k'' = coalesce(b.id, 3) AND t.p -> ''j'' > 1',
       't.p -> ''k'' > a.p -> ''j'' AND t.p -> ''k'' <= b.id',
       't.p -> ''k'' = a.id OR t.id = b.p -> ''k''',
       't.id = a.p -> ''k'' AND t.p -> ''j'' = b.id',
       'cypher.test(''any(x IN t.l WHERE x = a.k) AND t.j = 2 AND b <> 1'', cypher.map(''t'', t.p, ''a'', a.p, ''b'', b.id))']) test,
     replace('SELECT a.id, b.id, t.id FROM ' || shape, '#', test) query;

SET enable_seqscan = off;
SET enable_hashjoin = off;
SET enable_mergejoin = off;
SET enable_material = off;
SET jit = off;
SELECT name, count(*) AS queries, count(*) FILTER (WHERE pg_temp.answer(asked) IS DISTINCT FROM want) AS wrong,
       count(*) FILTER (WHERE pg_temp.scans(pg_temp.explained(asked, '')) ~ 'by_|_idx') > 40 AS indexes_were_probed
FROM question, unnest('{indexed, in_parts}'::text[]) name, replace(query, '%t', name) asked
GROUP BY name ORDER BY name;
DROP TABLE plain, indexed, in_parts, a, b;

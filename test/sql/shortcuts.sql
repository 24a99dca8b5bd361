-- Each quick way of doing something gives what the long way does.
SELECT setseed(0.5);

-- Maps of each offset width and of several depths, with null values and keys that share a prefix.
CREATE FUNCTION pg_temp.random_map(size int) RETURNS cypher VOLATILE
RETURN (SELECT ('{' || coalesce(string_agg(format('`%s`: %s', key, value), ', '), '') || '}')::cypher
        FROM (SELECT (ARRAY['k', 'ä', 'a long prefix '])[1 + (random() * 2)::int] || (random() * 5)::int AS key,
                     CASE (random() * 12)::int WHEN 0 THEN 'null' WHEN 1 THEN 'null' WHEN 2 THEN '[1]' WHEN 3 THEN '[{a: []}]'
                          WHEN 4 THEN 'node(1, [], {a: [1]})' WHEN 5 THEN format('"%s"', repeat('x', (random() ^ 8 * 90000)::int))
                          ELSE (random() * 300)::int::text END AS value
              FROM generate_series(1, size)) t);
CREATE TEMP TABLE pairs AS
SELECT pg_temp.random_map(i % 11) AS target, pg_temp.random_map(i % 7) AS changes FROM generate_series(1, 400) i;

-- A spliced map has the one encoding: the bytes that its text is read to.
SELECT count(*) AS merges,
       count(*) FILTER (WHERE cypher_internal.cypher_send(merged) <> cypher_internal.cypher_send(merged::text::cypher)) AS other_bytes,
       count(*) FILTER (WHERE merged::jsonb <> (target::jsonb || changes::jsonb) -
                              ARRAY(SELECT key FROM jsonb_each(changes::jsonb) WHERE value = 'null')) AS other_entries
FROM pairs, cypher.merge(target, changes) merged;

-- The cast to jsonb gives the very bytes that jsonb reads from the JSON.
SELECT count(*) AS casts, count(*) FILTER (WHERE ROW(v::jsonb)::record *<> ROW(v::json::jsonb)::record) AS other_bytes
FROM (SELECT target FROM pairs UNION ALL
      SELECT unnest(ARRAY['1', '-9223372036854775808', '10000', '0', '-0.0', '1.0', '1e300', '5e-324', 'NaN', '-Infinity', 'true',
                          '""', '"a\n\"ä"', '[]', '{}', '[null, [false, 1.50], {``: 1, bb: 2, c: 3}]', 'date("2020-01-01")',
                          'duration("P1DT0.5S")', 'point({x: 1, y: 2})', 'point({longitude: 1, latitude: 2, height: 3})',
                          'vector([0.1, 2], 2, FLOAT32)', 'uuid("550e8400-e29b-41d4-a716-446655440000")',
                          'path([node(1, ["A"], {k: 1}), relationship(2, "T", 1, 1, {}), node(1, ["A"], {k: 1})])']::cypher[])) t (v);

-- A character that needs an escape is found at each place in a word.
SELECT count(*) AS strings, count(*) FILTER (WHERE to_cypher(s)::text <> to_json(s)::text) AS wrong
FROM generate_series(0, 17) i, unnest(ARRAY['"', '\', E'\n', E'\x01', 'ä', '!', ']']) c,
     concat(repeat('#', i), c, repeat(' ', 17 - i)) s;

-- Months and days at a fixed offset, against the same with a second added and taken away.
SELECT count(*) AS sums, count(*) FILTER (WHERE ((v + d) #<># (v + (d + s) - s)) OR ((v - d) #<># (v - (d + s) + s))) AS wrong
FROM unnest(ARRAY['datetime("2020-01-31T23:30:00.5-05:00")', 'datetime("-0001-03-31T00:10+14:00")',
                  'localdatetime("1900-01-29T00:00")', 'date("2000-03-31")']::cypher[]) v,
     generate_series(-14, 14) months, cypher.duration(cypher.map('months', months, 'days', months % 3)) d,
     cypher.duration('PT1S') s;

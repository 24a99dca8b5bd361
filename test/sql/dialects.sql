-- Each rule on which the dialects differ, as an expression and as an operator.
\getenv srcdir PG_ABS_SRCDIR
\i :srcdir/include/expect.sql

CREATE TEMP TABLE rule (a cypher, symbol text, b cypher, "default" text, strict text, neo4j text);
INSERT INTO rule VALUES
  ('1', '=', '"1"', 'false', 'ERROR 42804', 'false'),
  ('1', '<>', '"1"', 'true', 'ERROR 42804', 'true'),
  ('1', '=', NULL, 'null', 'null', 'null'),
  ('1', '=', '1.0', 'true', 'true', 'true'),
  ('[1]', '=', '["1"]', 'false', 'false', 'false'),
  ('1', '<@', '["1"]', 'false', 'false', 'false'),
  ('1', '<', '"1"', 'null', 'ERROR 42804', 'null'),
  (NULL, '<', '[1]', 'null', 'null', 'null'),
  ('[1]', '<', '[2]', 'true', 'ERROR 42804', 'true'),
  ('{a: 1}', '<=', '{a: 1}', 'true', 'ERROR 42804', 'true'),
  ('node(2, [], {})', '>', 'node(1, [], {})', 'true', 'ERROR 42804', 'true'),
  ('NaN', '>', '1', 'true', 'true', 'false'),
  ('1', '<=', 'NaN', 'true', 'true', 'false'),
  ('[NaN]', '>', '[1]', 'true', 'ERROR 42804', 'null'),
  ('point({x: 1, y: 1})', '<', 'point({x: 2, y: 2})', 'true', 'true', 'null'),
  ('point({x: 1, y: 1})', '<=', 'point({x: 1, y: 1})', 'null', 'null', 'true'),
  ('point({x: 1, y: 1})', '<', 'point({x: 1, y: 1})', 'null', 'null', 'null'),
  ('duration("P1D")', '>=', 'duration("P1D")', 'null', 'null', 'true'),
  ('duration("P1D")', '<=', 'duration("P2D")', 'null', 'null', 'null'),
  ('[duration("P1D"), 1]', '<', '[duration("P1D"), 2]', 'null', 'ERROR 42804', 'true'),
  ('path([node(1, [], {})])', '=', '[node(1, [], {})]', 'true', 'true', 'false'),
  ('path([node(1, [], {})])', '<@', '[[node(1, [], {})]]', 'true', 'true', 'false');

SELECT dialect, count(*) AS asked,
       string_agg(format('%s gives %s', query, got), E'\n') FILTER (WHERE got <> want) AS wrong
FROM rule,
     LATERAL (VALUES ('default', 'public', "default"), ('strict', 'cypher_strict', strict),
                     ('neo4j', 'cypher_neo4j', neo4j)) d (dialect, schema, want),
     unnest(ARRAY[
       format('SELECT (a OPERATOR(%s.%s) %L::cypher)::text FROM (SELECT %L::cypher a OFFSET 0) t', schema, symbol, b, a),
       format('SELECT cypher.eval(%L, %L, %L)::text', replace('a ' || symbol || ' b', '<@', 'IN'),
              cypher.map('a', a, 'b', b), dialect)]) query,
     pg_temp.outcome(query) got
GROUP BY dialect ORDER BY dialect;

-- Every comparison of our types has a twin in each dialect's schema.
SELECT dialect, count(*) > 100 AS has_operators, count(*) - count(twin.oid) AS missing
FROM pg_operator o CROSS JOIN unnest('{cypher_strict, cypher_neo4j}'::regnamespace[]) dialect
LEFT JOIN pg_operator twin ON (twin.oprname, twin.oprleft, twin.oprright, twin.oprnamespace)
                            = (o.oprname, o.oprleft, o.oprright, dialect)
WHERE o.oprnamespace = 'public'::regnamespace AND o.oprname IN ('=', '<>', '<', '<=', '>', '>=', '<@', '?', '@>')
GROUP BY dialect ORDER BY dialect::text;

SET search_path = cypher_strict, public;
SELECT '"25"'::cypher > 21;
SELECT * FROM pg_temp.expect($$
  'a'::text = '1'::cypher ==> ERROR 42804
  '"a"'::cypher = ANY (ARRAY[1]) ==> ERROR 42804
  cypher.date('2020-01-01') < '12:00' ==> ERROR 42804
  cypher.date('2020-01-01') = cypher.duration('P1D') ==> ERROR 42804
  cypher.date('2020-01-01') < now() ==> ERROR 42804
$$);

SET search_path = cypher_neo4j, public;
SELECT * FROM pg_temp.expect($$
  'NaN'::cypher > 1 ==> false
  cypher.duration('P1D') <= 'P1D' ==> true
  cypher.duration('P1D') >= interval '1 day' ==> true
  cypher.point('{x: 1, y: 1}') < 'point({x: 2, y: 2})' ==> null
  '{p: path([node(1, [], {})])}'::cypher @> '{p: [node(1, [], {})]}' ==> false
$$);

RESET search_path;
SELECT cypher.eval('1', dialect => 'cypher25');

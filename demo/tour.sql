-- A tour of cypher_ops.  The table person has one column, n, which holds a node.
SELECT n FROM person LIMIT 2;

-- MATCH (n:Person) WHERE n.age < 39 RETURN n.name, n.age
SELECT n -> 'name' AS name, n -> 'age' AS age FROM person WHERE n -> 'age' < 39;

-- A missing property is null, and Cypher's null is SQL's NULL.
SELECT n -> 'name' AS name FROM person WHERE n -> 'email' IS NULL;

-- Comparisons have three answers.
\pset null NULL
SELECT a, b, a = b AS "a = b", a < b AS "a < b"
FROM (VALUES ('1'::cypher, '1.0'::cypher), ('1', '"1"'), ('[1, null]', '[1, 2]'), ('[1, null]', '[2, 2]')) t (a, b);

-- Yet ORDER BY puts any two values in order.
SELECT v FROM cypher.unwind('[2.5, "b", true, [1], 1, {k: 1}, date("2011-01-31"), NaN, "a"]') v ORDER BY v;

-- Lists: collect, +, slices, and IN, which is spelled <@.
SELECT ages, ages + 70 AS appended, ages[1:3] AS slice, 39 <@ ages AS has_39
FROM (SELECT cypher.collect(n -> 'age') AS ages FROM person) t;

-- =~ matches the whole string, in Java's dialect of regular expressions.
SELECT n -> 'email' AS email FROM person WHERE n -> 'email' =~ '(?i)\p{Alpha}+@COMPANY\.com';

-- Adding months is not associative: a short month clamps the day.
SELECT (day + month) + year AS one_by_one, day + (month + year) AS together
FROM (VALUES (cypher.date('2011-01-31'), cypher.duration('P1M'), cypher.duration('P12M'))) t (day, month, year);

-- Datetimes sort by the instant, and each keeps its zone.
SELECT meeting FROM (VALUES
  ('2024-06-01T09:00[America/New_York]'::cypher_temporal),
  ('2024-06-01T14:00[Europe/Stockholm]'),
  ('2024-06-01T20:00[Asia/Tokyo]')) t (meeting)
ORDER BY meeting;

-- What SQL's grammar can't spell, such as a chain of comparisons, can stay Cypher text.
SELECT n -> 'name' AS name, n -> 'age' AS age
FROM person WHERE cypher.test('21 < n.age <= 30', cypher.map('n', n));

-- The worked examples of the Cypher manuals' chapters on operators, but for the temporal ones.
\getenv srcdir PG_ABS_SRCDIR
\i :srcdir/include/expect.sql

-- Comparison operators, on the Person graph.
CREATE TEMP TABLE person AS
SELECT cypher.node(row_number() OVER (), '["Person"]', properties) AS n FROM cypher.unwind($$[
  {name: 'Alice', age: 65, role: 'Project manager', email: 'alice@company.com'},
  {name: 'Cecil', age: 25, role: 'Software developer', email: 'cecil@private.se'},
  {name: 'Cecilia', age: 31, role: 'Software developer'},
  {name: 'Charlie', age: 61, role: 'Security engineer'},
  {name: 'Daniel', age: 39, role: 'Director', email: 'daniel@company.com'},
  {name: 'Eskil', age: 39, role: 'CEO', email: 'eskil@company.com'}]$$) properties;

SELECT * FROM pg_temp.expect($$
  n -> 'role' = '"Software developer"' ==> Cecil Cecilia
  n -> 'role' <> '"Software developer"' ==> Alice Charlie Daniel Eskil
  n -> 'age' < 39 ==> Cecil Cecilia
  n -> 'age' <= 39 ==> Cecil Cecilia Daniel Eskil
  n -> 'age' > 39 ==> Alice Charlie
  n -> 'age' >= 39 ==> Alice Charlie Daniel Eskil
  n -> 'email' IS NULL ==> Cecilia Charlie
  n -> 'email' IS NOT NULL ==> Alice Cecil Daniel Eskil
  cypher.test('21 < n.age <= 30', cypher.map('n', n)) ==> Cecil
  cypher.test('21 < n.age AND n.age <= 30', cypher.map('n', n)) ==> Cecil
  cypher.test('(NOT(exists(n.email)) OR n.email=''cecil@private.se'')', cypher.map('n', n)) ==> Cecil Cecilia Charlie
$$, $$SELECT string_agg(n ->> 'name', ' ' ORDER BY n) FROM person WHERE %s$$);

SELECT count(n) FROM (SELECT n FROM person UNION ALL SELECT 'node(7, ["Restaurant"], {})') t
WHERE cypher.test($$size([l IN labels(n) WHERE l IN ['Person', 'Employee'] | 1]) > 0$$, cypher.map('n', n));

-- A chain is the AND of its links, whatever the operands.
SELECT count(*) AS tried, count(*) FILTER (WHERE
         cypher.test('a < b = c <= d <> e', v) IS DISTINCT FROM cypher.test('a < b AND b = c AND c <= d AND d <> e', v)
      OR cypher.test('x < y <= z', v) IS DISTINCT FROM cypher.test('x < y AND y <= z', v)
      OR cypher.test('x < y > z', v) IS DISTINCT FROM (a < b AND b > c)) AS different
FROM (VALUES ('[1, 2, "x", null]'::cypher)) pool (l), cypher.unwind(l) a, cypher.unwind(l) b, cypher.unwind(l) c,
     cypher.unwind(l) d, cypher.unwind(l) e,
     cypher.map('a', a, 'b', b, 'c', c, 'd', d, 'e', e, 'x', a, 'y', b, 'z', c) v;

SELECT * FROM pg_temp.expect_eval($$
  1=1=true ==> false
  1=1 AND 1=true ==> false
  (1=1)=true ==> true
  p.person.name ==> "Anne"
  number ^ exponent ==> 8.0
  b - a ==> 7
  one > two ==> true
  [1,2,3,4,5]+[6,7] ==> [1, 2, 3, 4, 5, 6, 7]
  [2, 1] IN [1,[2, 1], 3] ==> true
  [1, 2] IN [1,[2, 1], 3] ==> false
  [1, 2] IN [1, 2] ==> false
  names[1..3] ==> ["John", "Bill"]
  [3, 4] = [1+2, 8/2] ==> true
$$, $${p: {person: {name: 'Anne', age: 25}}, number: 2, exponent: 3, a: -3, b: 4, one: 4, two: 3,
       names: ['Anne', 'John', 'Bill', 'Diane', 'Eve']}$$);

-- The same and the rest in SQL's operators.
SELECT * FROM pg_temp.expect($$
  '{person: {name: "Anne", age: 25}}'::cypher -> 'person' -> 'name' ==> "Anne"
  ('["Anne", "John", "Bill", "Diane", "Eve"]'::cypher)[1:3] ==> ["John", "Bill"]
  '[3, 4]' = cypher.list('1'::cypher + 2, '8'::cypher / 2) ==> true
  SELECT cypher.collect(DISTINCT p -> 'eyeColor') FROM cypher.unwind('[node(1, ["Person"], {name: "Anne", eyeColor: "blue"}), node(2, ["Person"], {name: "Bill", eyeColor: "brown"}), node(3, ["Person"], {name: "Carol", eyeColor: "blue"})]') p ==> ["blue", "brown"]
  SELECT cypher.collect(c) FROM cypher.unwind('["John", "Mark", "Jonathan", "Bill"]') c WHERE c ^@ 'Jo' ==> ["John", "Jonathan"]
  SELECT cypher.collect(n) FROM cypher.unwind('[2, 4, 7, 9, 12]') n WHERE n = 4 OR (n > 6 AND n < 10) ==> [4, 7, 9]
  SELECT cypher.collect(w) FROM cypher.unwind('["mouse", "chair", "door", "house"]') w WHERE w =~ '.*ous.*' ==> ["mouse", "house"]
  SELECT cypher.collect(n) FROM cypher.unwind('[2, 3, 4, 5]') n WHERE n <@ '[2, 3, 8]' ==> [2, 3]
$$);

SELECT * FROM pg_temp.expect_operators($$
  2  ^  3 ==> 8.0
  4  -  -3 ==> 7
  4  >  3 ==> true
  [1,2,3,4,5]  +  [6,7] ==> [1, 2, 3, 4, 5, 6, 7]
  [2, 1]  <@  [1,[2, 1], 3] ==> true
  [1, 2]  <@  [1, 2] ==> false
  3  =  3 ==> true
  "x"  <>  "xy" ==> true
  null  =  null ==> null
  null  <>  null ==> null
  3  <  4 ==> true
  NaN  >  Infinity ==> true
  "x"  <  "xy" ==> true
  false  <  true ==> true
  null  <  3 ==> null
  path([node(1, [], {}), relationship(1, "T", 1, 2, {}), node(2, [], {})])  =  [node(1, [], {}), relationship(1, "T", 1, 2, {}), node(2, [], {})] ==> true
  node(1, [], {})  OPERATOR(cypher_strict.=)  {} ==> ERROR 42804
  [1]  OPERATOR(cypher_strict.<)  [2] ==> ERROR 42804
$$);

SELECT DISTINCT restaurant -> 'name' AS name
FROM cypher.unwind($$[node(1, ['Restaurant'], {name: 'Hungry Jo', rating_hygiene: 10, rating_food: 7}),
                      node(2, ['Restaurant'], {name: 'Buttercup Tea Rooms', rating_hygiene: 5, rating_food: 6})]$$) restaurant,
     cypher.unwind($$[node(3, ['Category'], {name: 'hygiene'}), node(4, ['Category'], {name: 'food'})]$$) category
WHERE restaurant['"rating_"' + (category -> 'name')] > 6;

-- The truth table.
\pset null null
SELECT a, b, (a AND b)::cypher AS "AND", (a OR b)::cypher AS "OR", cypher.xor(a, b)::cypher AS "XOR",
       (NOT a)::cypher AS "NOT a",
       cypher.eval('[a AND b, a OR b, a XOR b, NOT a]', cypher.map('a', a, 'b', b)) AS evaluated
FROM cypher.unwind('[false, true, null]') WITH ORDINALITY x (a, i),
     cypher.unwind('[false, null, true]') WITH ORDINALITY y (b, j)
ORDER BY i, j;

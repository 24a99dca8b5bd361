-- cypher.eval and cypher.test.
\getenv srcdir PG_ABS_SRCDIR
\i :srcdir/include/expect.sql
\set variables '{l: [1, 2, 3], m: {a: 1, b: {c: [7, 8]}}, n: node(1, ["A", "B"], {k: 5}), r: relationship(2, "T", 1, 1, {}), s: "Anne", z: null, "0": 9}'

-- Precedence and chains.
SELECT * FROM pg_temp.expect_eval($$
  1 + 2 * 3 ^ 2 ==> 19.0
  -2 ^ 2 ==> 4.0
  2 ^ 3 ^ 2 ==> 64.0
  -l[0] - -1 ==> 0
  +1.5 ==> 1.5
  +s ==> ERROR 42804
  10 - 4 - 3 ==> 3
  1 + 2 + 'a' + 1 + 2 ==> "3a12"
  [0] + 1 + [2] || [3] + 'a' ==> [0, 1, 2, 3, "a"]
  'a' || 'b' || 'c' || 'd' || z ==> null
  'a' || 1 ==> ERROR 42804
  1 = 1 = true ==> false
  (1 = 1) = true ==> true
  1 < 2 <= 2 <> 3 ==> true
  3 > 2 < 5 ==> true
  1 < z < 0 ==> null
  2 < 1 < 1 / 0 ==> false
  1 + 1 IN [2] = true ==> true
  NOT 1 = 2 ==> true
  true OR true XOR true ==> true
  true XOR true AND false ==> true
  NOT z IS NULL ==> false
  false AND 1 / 0 = 1 ==> false
  false AND 1 ==> ERROR 42804
  NOT l ==> ERROR 42804
  s starts with 'A' AND s ENDS WITH 'e' AND s CONTAINS 'nn' AND s =~ '\w+' ==> true
  1 /* one */ + 2 // two ==> 3
  9223372036854775808 ==> ERROR 22003
$$, :'variables');

-- Access, projections, parameters and CASE.
SELECT * FROM pg_temp.expect_eval($$
  m.b.c[-1] ==> 8
  m['b'].`c`[..1] ==> [7]
  l[1..][0] ==> 2
  l[z..] ==> null
  l[..] ==> ERROR 42601
  {end: 1, null: 2}.end ==> 1
  n {.k, .x, y: s, l} ==> {k: 5, l: [1, 2, 3], x: null, y: "Anne"}
  m {a: 0, .*} ==> {a: 0, b: {c: [7, 8]}}
  z {.a} ==> null
  $s + $0 ==> "Anne9"
  [s IN l | $s][0] ==> "Anne"
  exists(n.k) AND NOT exists(m['x']) ==> true
  exists(z.k) ==> null
  exists(s) ==> ERROR 42601
  coalesce(z, 1, 1 / 0) ==> 1
  CASE WHEN z THEN 1 WHEN s = 'Anne' THEN 2 ELSE 1 / 0 END ==> 2
  CASE WHEN s THEN 1 END ==> ERROR 42804
  CASE n.k WHEN 4, 5.0 THEN 'a' END ==> "a"
  CASE z WHEN null THEN 1 ELSE 2 END ==> 2
  CASE n.k WHEN < 3 THEN 1 WHEN IS NULL, >= 5 THEN 2 END ==> 2
  CASE s WHEN IS TYPED INTEGER THEN 1 WHEN STARTS WITH 'B' THEN 2 WHEN =~ 'A.*' THEN 3 END ==> 3
  CASE 1 WHEN CASE 2 WHEN 2 THEN 0 END THEN 'inner' WHEN 1 THEN 'outer' END ==> "outer"
$$, :'variables');

-- Loops.
SELECT * FROM pg_temp.expect_eval($$
  [x IN l] ==> [1, 2, 3]
  [x IN l WHERE x > 1 | [y IN l WHERE y < x | x - y]] ==> [[1], [2, 1]]
  [x IN l | [x IN [x, 0] | x]] ==> [[1, 0], [2, 0], [3, 0]]
  [x IN l | CASE x WHEN 1, 2 THEN 0 END] ==> [0, 0, null]
  [s IN l, 2] ==> [false, 2]
  [x IN z | x] ==> null
  [x IN s | x] ==> ERROR 42804
  [x IN l WHERE x] ==> ERROR 42804
  [x IN range(1, 9) WHERE x IN [2, 4, 6, 8, 10, 12.0]] ==> [2, 4, 6, 8]
  all(x IN [] WHERE false) ==> true
  all(x IN [1, null] WHERE x = 1) ==> null
  all(x IN [null, 2] WHERE x = 1) ==> false
  any(x IN [null, 1] WHERE x = 1) ==> true
  none(x IN l WHERE x > 3) ==> true
  single(x IN l WHERE x = 2) ==> true
  single(x IN [1, null] WHERE x = 1) ==> null
  single(x IN [1, null, 1] WHERE x = 1) ==> false
  reduce(t = 0, x IN l | t * 10 + x) ==> 123
  reduce(t = '', x IN l | t + x + ',') ==> "1,2,3,"
  reduce(t = '', x IN [1, [2], 3] | t + x) ==> ["1", 2, 3]
  reduce(t = [], x IN l | t + x + size(t)) ==> [1, 0, 2, 2, 3, 4]
  reduce(t = [], x IN [1, null, 2] | t + x) ==> null
  reduce(t = m, k IN ['b', 'c'] | t[k]) ==> [7, 8]
  reduce(l = 0, x IN l | l + x) ==> 6
  reduce(t = 0, x IN z | t) ==> null
$$, :'variables');

-- Labels, types and normal forms.
SELECT * FROM pg_temp.expect_eval($$
  n:A:B ==> true
  n:A&!(B|C) ==> false
  n:% AND r:T ==> true
  z:A ==> null
  m:A ==> ERROR 42804
  [x IN [n, r] WHERE x:C|T | id(x)] ==> [2]
  1 IS :: INTEGER ==> true
  1 IS NOT TYPED FLOAT | STRING ==> true
  z :: BOOL ==> true
  z IS :: ANY NOT NULL ==> false
  z IS :: NOTHING ==> false
  [] IS :: LIST<NOTHING> ==> true
  [1, null] IS :: LIST<INT!> ==> false
  [1, 'a'] IS :: LIST<INTEGER> | LIST<STRING> ==> false
  [[1]] IS :: INTEGER LIST ARRAY ==> true
  [1, 2.0] IS :: PROPERTY VALUE ==> true
  [1, 'a'] IS :: PROPERTY VALUE ==> false
  n IS :: MAP ==> false
  localtime('12:00') IS :: TIME WITHOUT TIME ZONE ==> true
  1 IS :: INTEGER! | STRING ==> ERROR 42601
  [x IN [1, 'a'] WHERE x IS :: INTEGER | x + 1] ==> [2]
  [x IN ['2020', 1] WHERE x IS :: STRING | date(x)] ==> [date("2020-01-01")]
  [x IN [1, 'a', 2.5] WHERE (x IS :: INTEGER | FLOAT)] ==> [1, 2.5]
  [date IN [1, 'a'] WHERE date IS :: STRING | date] ==> ["a"]
  [x IN [1, 'a'] WHERE x IS :: STRING | x IS :: BOOL | STRING] ==> [true]
  [x IN [1, 'a'] WHERE x IS :: INT | FLOAT | CASE x WHEN IS TYPED MAP | INT THEN 0 END] ==> [0]
  [x IN l WHERE CASE x WHEN CASE 1 WHEN 1 THEN 1 END, 3 THEN true END] ==> [1, 3]
  'e\u0301' IS NORMALIZED ==> false
  'e\u0301' IS NOT NFD NORMALIZED ==> false
  1 IS NORMALIZED ==> null
  size(normalize('é', NFKD)) ==> 2
  trim(LEADING 'A' FROM s) + trim(FROM ' b ') ==> "nneb"
  trim('ab' FROM s) ==> ERROR 22023
$$, :'variables');

-- The messages.
SELECT cypher.eval('1 + * 2');
SELECT cypher.eval('1 != 2');
SELECT cypher.eval('1 => 2');
SELECT cypher.eval('true OR nope');
SELECT cypher.eval('nope(1)');
SELECT cypher.eval('size(1, 2)');
SELECT cypher.eval('toUpper(1)');
SELECT cypher.eval('rand()');
SELECT cypher.eval('size((n)-[:KNOWS]->())');
SELECT cypher.eval('EXISTS { MATCH (n) }');
SELECT cypher.eval('count(*)');
SELECT cypher.test('1');
SELECT cypher.eval('1', '[]');

CREATE FUNCTION pg_temp.message(expression text) RETURNS text LANGUAGE plpgsql AS $$
BEGIN
    RETURN cypher.eval(expression, '{a: 1, b: 2}');
EXCEPTION WHEN syntax_error THEN
    RETURN SQLERRM;
END $$;
SELECT e, pg_temp.message(e) FROM unnest(ARRAY[
  '(a)-->(b)', '(a:A {k: 1})<-[r]-(b)', '[(a)--(b) | b]', '()-[*]-(b)', 'shortestPath((a)--(b))',
  'COUNT { (a)--(b) }', 'sum(a)', '(a)<-(b)', '(a)-[1][0]']) e;

-- The text and the dialect can change from row to row.
SELECT cypher.eval(e, '{x: NaN}', d)
FROM (VALUES ('x > 1', 'default'), ('x > 1', 'neo4j'), ('[x]', 'neo4j'), (NULL, 'neo4j')) t (e, d);

-- So can a list that a loop keeps searching, though the next row's has the same address.
SELECT cypher.eval('[l IN lists | [x IN range(1, 9) WHERE NOT x IN l]]',
                   cypher.map('lists', cypher.list(cypher.range(i, i + 5), cypher.range(i + 1, i + 6))))
FROM generate_series(1, 2) i;

-- A call site that outlives a statement must not keep its time.
CREATE FUNCTION pg_temp.is_current() RETURNS boolean LANGUAGE plpgsql AS $$
BEGIN
    RETURN cypher.eval('datetime.statement()') = statement_timestamp()
       AND cypher.eval('datetime.transaction()') = transaction_timestamp();
END $$;
BEGIN;
SELECT pg_temp.is_current();
SELECT pg_temp.is_current();
COMMIT;

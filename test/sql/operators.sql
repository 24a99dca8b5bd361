-- Arithmetic, strings, subscripts and logic.
\getenv srcdir PG_ABS_SRCDIR
\i :srcdir/include/expect.sql

SELECT * FROM pg_temp.expect_operators($$
  1  +  2 ==> 3
  1  +  2.0 ==> 3.0
  9223372036854775807  +  1 ==> ERROR 22003
  -9223372036854775808  -  1 ==> ERROR 22003
  4294967296  *  4294967296 ==> ERROR 22003
  -7  /  2 ==> -3
  -7  %  2 ==> -1
  7  %  -2 ==> 1
  7  /  0 ==> ERROR 22012
  7  %  0 ==> ERROR 22012
  -9223372036854775808  /  -1 ==> ERROR 22003
  -9223372036854775808  %  -1 ==> 0
  1.0  /  0 ==> Infinity
  0  /  0.0 ==> NaN
  6.5  %  0 ==> NaN
  -6.5  %  2 ==> -0.5
  2  ^  3 ==> 8.0
  -8  ^  0.5 ==> NaN
  1  ^  NaN ==> NaN
  null  *  "a" ==> null
  true  +  1 ==> ERROR 42804
  "a"  -  "a" ==> ERROR 42804
  "a"  +  "b" ==> "ab"
  "a"  +  1.0E7 ==> "a1.0E7"
  true  +  "a" ==> "truea"
  "a"  +  {} ==> ERROR 42804
  [1]  +  [[2]] ==> [1, [2]]
  [1]  +  "a" ==> [1, "a"]
  {}  +  [1] ==> [{}, 1]
  [1]  +  null ==> null
$$);

SELECT * FROM pg_temp.expect_operators($$
  "Jonathan"  ^@  "Jo" ==> true
  "Jo"  ^@  "Jonathan" ==> false
  ""  ^@  "" ==> true
  "Jonathan"  @^  "an" ==> true
  "Jonathan"  @^  "An" ==> false
  "a\u0000b"  @@  "\u0000b" ==> true
  "abababababababababababababababababababac"  @@  "abababababababababababababababababac" ==> true
  "abababababababababababababababababababac"  @@  "abababababababababababababababababaa" ==> false
  12  ^@  "1" ==> null
  "12"  @@  1 ==> null
  "mouse"  =~  ".*ous.*" ==> true
  "mouse"  =~  "ous" ==> false
  1  =~  1 ==> null
  "1"  =~  1 ==> ERROR 42804
  [5, 6]  ->  -1 ==> 6
  [5, 6]  ->  2 ==> null
  [5, 6]  ->  -9223372036854775808 ==> null
  [5, 6]  ->  0.0 ==> ERROR 42804
  {a: 1}  ->  "b" ==> null
  {a: 1}  ->  0 ==> ERROR 42804
  relationship(1, "T", 1, 2, {a: 1})  ->  "a" ==> 1
  1  ->  "a" ==> ERROR 42804
  {a: "x\"y"}  ->>  "a" ==> x"y
  {a: ["x"]}  ->>  "a" ==> ["x"]
  {a: localtime("12:31")}  ->>  "a" ==> 12:31:00
  {a: "\u0000"}  ->>  "a" ==> ERROR 22P05
$$);

-- An untyped literal on the right of a string operator or an arrow is plain text.
SELECT * FROM pg_temp.expect($$
  -'3'::cypher ==> -3
  -'0.0'::cypher ==> 0.0
  -'-0.0'::cypher ==> 0.0
  cypher.eval('[-0.0, -(0.0), -a]', '{a: 0.0}') ==> [-0.0, 0.0, 0.0]
  -'-9223372036854775808'::cypher ==> ERROR 22003
  -'"a"'::cypher ==> ERROR 42804
  '"Jonathan"'::cypher ^@ 'Jo' ==> true
  '"Jonathan"'::cypher ^@ '"Jo"' ==> false
  'Jonathan'::text @^ '"an"'::cypher ==> true
  '"12"'::cypher =~ '\d+' ==> true
  '{`0`: 1}'::cypher -> '0' ==> 1
  '[5, 6]'::cypher -> 1::smallint ==> 6
  '[5, 6]'::cypher ->> 1::bigint ==> 6
  ('{a: [5, 6]}'::cypher)['a'][1] ==> 6
  ('{a: [5, 6]}'::cypher)['"a"'::cypher]['-1'::cypher] ==> 6
  ('{a: [5, 6]}'::cypher)['b'][1] ==> null
  ('[5, 6]'::cypher)[NULL] ==> null
  ('[5, 6]'::cypher)[1.0] ==> ERROR 42804
  ('[0, 1, 2, 3]'::cypher)[1:3] ==> [1, 2]
  ('[0, 1, 2, 3]'::cypher)['1':'3'] ==> [1, 2]
  ('[0, 1, 2, 3]'::cypher)[:-1] ==> [0, 1, 2]
  ('[0, 1, 2, 3]'::cypher)[-9:9999999999] ==> [0, 1, 2, 3]
  ('[0, 1, 2, 3]'::cypher)[3:1] ==> []
  ('[0, 1, 2, 3]'::cypher)[NULL:1] ==> null
  ('{a: [0, 1, 2]}'::cypher)['a'][1:][0] ==> 1
  ('"abc"'::cypher)[0:1] ==> ERROR 42804
  'true'::cypher AND NULL::cypher ==> null
  'false'::cypher OR NOT 'false'::cypher ==> true
  '1'::cypher OR false ==> ERROR 42804
  cypher.xor('true'::cypher, 1 < 2) ==> false
  cypher.xor(1, true) ==> ERROR 42804
$$);

SELECT 'true'::cypher + 1;
SELECT '[1]'::cypher -> 'a';

-- Assignment.
CREATE TEMP TABLE thing (v cypher);
INSERT INTO thing VALUES ('{age: 25, tags: ["a", "b"], old: true}'), (NULL), ('node(1, ["A"], {age: 1, tags: [0]})');
UPDATE thing SET v['age'] = 26, v['old'] = NULL, v['home']['city'] = '"Lund"' RETURNING v;
UPDATE thing SET v['tags'][-1] = NULL WHERE v -> 'tags' IS NOT NULL RETURNING v;
UPDATE thing SET v['tags'][5] = 1 WHERE v -> 'tags' -> 0 = '"a"';
UPDATE thing SET v['age']['x'] = 1;
UPDATE thing SET v[NULL] = 1;
UPDATE thing SET v['tags'][0:1] = '[]';

SELECT * FROM pg_temp.expect($$
  cypher.merge('{a: 1, b: 2, c: null}', '{b: null, d: [null]}') ==> {a: 1, c: null, d: [null]}
  cypher.merge('relationship(1, "T", 1, 2, {a: 1})', 'node(2, [], {b: 2})') ==> relationship(1, "T", 1, 2, {a: 1, b: 2})
  cypher.merge(NULL, '{a: 1}') ==> {a: 1}
  cypher.merge('{a: 1}', NULL) ==> {a: 1}
  cypher.merge('[]', '{}') ==> ERROR 42804
$$);

-- A view's subscripts print as they read.
CREATE TEMP VIEW part AS SELECT (t.v)['tags'][1:][0] AS x FROM thing t;
SELECT replace(pg_get_viewdef('part'), 't.v', 'v') AS definition;

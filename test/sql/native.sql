-- Native operands, casts, and values built from columns.
\getenv srcdir PG_ABS_SRCDIR
\i :srcdir/include/expect.sql

SELECT * FROM pg_temp.expect($$
  '25'::cypher > 21 ==> true
  21::smallint < '25'::cypher ==> true
  '9007199254740993'::cypher > 9007199254740992 ==> true
  '9007199254740993'::cypher = 9007199254740993::numeric ==> true
  '0.5'::cypher = 0.5::real ==> true
  '"25"'::cypher = 25 ==> false
  '"25"'::cypher > 21 ==> null
  '"25"'::cypher = '25'::varchar ==> true
  '"25"'::cypher = '25' ==> false
  'true'::cypher = true ==> true
  '7'::cypher / 2 ==> 3
  '7'::cypher / 2.0 ==> 3.5
  '7'::cypher / 2::numeric ==> 3
  '2'::cypher ^ 3 ==> 8.0
  2 ^ '3'::cypher ==> 8.0
  'a'::text + '1'::cypher ==> "a1"
  '[]'::cypher + false ==> [false]
  'b'::text <@ '["a", "b"]'::cypher ==> true
  NULL::int <@ '[]'::cypher ==> false
  '[1, 2]'::cypher ? 2 ==> true
  '2.0'::cypher = ANY (ARRAY[1, 2]) ==> true
  '"a"'::cypher < ALL (ARRAY['b', 'c']) ==> true
  '2'::cypher IN (1, 2) ==> true
  '2'::cypher IS DISTINCT FROM 2 ==> false
  pg_typeof(cypher.date('2011-01-31') + 'P1M') ==> cypher_temporal
  cypher.date('2011-01-31') - 'P1M' ==> 2010-12-31
  pg_typeof(cypher.date('2011-01-31') + interval '1 day') ==> cypher_temporal
  timestamptz '2020-01-31 00:00Z' + cypher.duration('P1M') ==> datetime("2020-02-29T00:00Z")
  SELECT v + timestamp '2020-01-31' FROM cypher.unwind('[duration("PT1H")]') v ==> localdatetime("2020-01-31T01:00")
  timetz '12:00Z' - cypher.duration('PT1H') ==> time("11:00Z")
  date '2020-01-31' + cypher.duration('P1D') ==> date("2020-02-01")
  cypher.duration('P1D') #<# 'P2D' ==> true
$$);

-- The same with columns, which are converted for each row.
SELECT v = i AS "= int", v < n AS "< numeric", v = t AS "= text", v * f AS "* float8", i <@ cypher.list(v) AS "<@"
FROM (SELECT '2'::cypher v, 2 i, 2.5 n, '2' t, 1.5::float8 f OFFSET 0) x;

SELECT * FROM pg_temp.expect($$
  1::cypher ==> 1
  2.50::cypher ==> 2.5
  2.0::cypher ==> 2.0
  1e20::numeric::cypher ==> 1.0E20
  9223372036854775808::cypher ==> ERROR 22003
  'NaN'::numeric::cypher ==> NaN
  '-Infinity'::float8::cypher ==> -Infinity
  true::cypher ==> true
  '[1]'::varchar::cypher ==> [1]
  'true'::cypher::boolean ==> true
  '1'::cypher::boolean ==> ERROR 42804
  '32767'::cypher::smallint ==> 32767
  '32768'::cypher::smallint ==> ERROR 22003
  '2.6'::cypher::int ==> 3
  'NaN'::cypher::bigint ==> ERROR 22003
  '"1"'::cypher::int ==> ERROR 42804
  '3'::cypher::float8 ==> 3
  '1.0E300'::cypher::real ==> ERROR 22003
  '0.30000000000000004'::cypher::numeric ==> 0.30000000000000004
  '1.0E10'::cypher::numeric::cypher ==> 1.0E10
$$);

CREATE TYPE mood AS ENUM ('sad', 'glad');
CREATE DOMAIN age AS int CHECK (VALUE >= 0);
CREATE TEMP TABLE person (name text, dropped int, age age, moods mood[], extra cypher);
ALTER TABLE person DROP dropped;
INSERT INTO person VALUES ('Anne', 25, '{glad, NULL}', 1.5);

SELECT * FROM pg_temp.expect($$
  to_cypher('say "hi"') ==> "say \"hi\""
  to_cypher('ab'::char(4)) ==> "ab"
  to_cypher('ab'::name) ==> "ab"
  to_cypher('A0EEBC99-9C0B-4EF8-BB6D-6BB9BD380A11'::uuid) ==> "a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11"
  to_cypher('{}'::int[]) ==> []
  to_cypher(ARRAY[[1, 2], [3, NULL]]) ==> [[1, 2], [3, null]]
  to_cypher(ROW(1, 'a', ROW(true))) ==> {f1: 1, f2: "a", f3: {f1: true}}
  SELECT to_cypher(p) FROM person p ==> {age: 25, extra: 1.5, moods: ["glad", null], name: "Anne"}
  to_cypher(cypher.date('2011-01-31')) ==> date("2011-01-31")
  to_cypher('10.0.0.0/8'::cidr) ==> "10.0.0.0/8"
  to_cypher('1'::money) ==> ERROR 42804
  to_cypher('\x00617f80ff'::bytea) ==> [0, 97, 127, -128, -1]
  ''::bytea::cypher ==> []
  '[0, 97, 127, -128, -1]'::cypher::bytea ==> \x00617f80ff
  '[1, 128]'::cypher::bytea ==> ERROR 22003: the byte at index 1 is out of range. A byte is an integer from -128 to 127.
  '[1, null]'::cypher::bytea ==> ERROR 42804: the byte at index 1 must be an integer, not null
  '"a"'::cypher::bytea ==> ERROR 42804
  '"a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11"'::cypher = 'A0EEBC99-9C0B-4EF8-BB6D-6BB9BD380A11'::uuid ==> true
  'A0EEBC99-9C0B-4EF8-BB6D-6BB9BD380A11'::uuid = 'uuid("a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11")'::cypher ==> false
  'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11'::uuid < '"b"'::cypher ==> true
  'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11'::uuid <@ '["a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11"]'::cypher ==> true
  '[]'::cypher + 'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11'::uuid ==> ["a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11"]
  'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11'::uuid::cypher ==> "a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11"
  cypher.as_text('"a b"'::cypher) ==> a b
  cypher.as_text(1.50) ==> 1.5
  cypher.as_text('{a: "b"}'::cypher) ==> {a: "b"}
  cypher.list() ==> []
  cypher.list(1, 'a', NULL, '[2]'::cypher) ==> [1, "a", null, [2]]
  cypher.list(VARIADIC ARRAY[1, 2]) ==> [1, 2]
  cypher.list(VARIADIC NULL::int[]) ==> null
  cypher.map() ==> {}
  cypher.map('b', 1, 'a', NULL, 'b', 2) ==> {a: null, b: 2}
  cypher.map(VARIADIC ARRAY['a', 'b']) ==> {a: "b"}
  cypher.map('a') ==> ERROR 22023
  cypher.map(1, 1) ==> ERROR 42804
  cypher.map(NULL, 1) ==> ERROR 42804
  SELECT array_agg(v) FROM cypher.unwind('[1, null, [2]]') v ==> {1,NULL,[2]}
  SELECT array_agg(v) FROM cypher.unwind('"a"') v ==> {"\"a\""}
  SELECT count(*) FROM cypher.unwind(NULL) v ==> 0
  cypher.node(1, ARRAY['Person'], '{"a": 1}'::jsonb) ==> node(1, ["Person"], {a: 1})
  cypher.node(1, '["Person"]', NULL) ==> node(1, ["Person"], {})
  cypher.node(NULL::int, '[]', '{}') ==> null
  cypher.node(1.5) ==> ERROR 42804
  cypher.relationship(7, 'KNOWS', 1, 2, '{a: 1}') ==> relationship(7, "KNOWS", 1, 2, {a: 1})
  cypher.path(cypher.list(cypher.node(1))) ==> path([node(1, [], {})])
  cypher.length(cypher.path(cypher.node(1), cypher.relationship(7, 'T', 1, 2), cypher.node(2))) ==> 1
  cypher.path(cypher.node(1), cypher.relationship(7, 'T', 1, 2), cypher.node(3)) ==> ERROR 22023
  cypher.path('[1]') ==> ERROR 22023
$$);

DROP TABLE person;
DROP DOMAIN age;
DROP TYPE mood;

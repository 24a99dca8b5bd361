-- Type input and output.
\getenv srcdir PG_ABS_SRCDIR
\i :srcdir/include/expect.sql

-- Scalars, in every spelling.
SELECT * FROM pg_temp.expect_input($$
  TRUE ==> true
  False ==> false
  -0 ==> 0
  +7 ==> 7
  - 7 ==> -7
  1_000_000 ==> 1000000
  0x1F ==> 31
  -0o17 ==> -15
  9223372036854775807 ==> 9223372036854775807
  -9223372036854775808 ==> -9223372036854775808
  -0x8000000000000000 ==> -9223372036854775808
  .5 ==> 0.5
  -0.0 ==> -0.0
  1e3 ==> 1000.0
  0.001 ==> 0.001
  0.0001 ==> 1.0E-4
  9999999.0 ==> 9999999.0
  1e7 ==> 1.0E7
  0.30000000000000004 ==> 0.30000000000000004
  1e23 ==> 1.0E23
  2E+23 ==> 2.0E23
  5e-324 ==> 4.9E-324
  1e-400 ==> 0.0
  1.7976931348623157E308 ==> 1.7976931348623157E308
  nan ==> NaN
  Inf ==> Infinity
  -infinity ==> -Infinity
  'it\'s' ==> "it's"
  "\b\f\n\r\t\"\\\/" ==> "\b\f\n\r\t\"\\/"
  "\u00e9\u0000\u001f\uD83D\uDE00" ==> "é\u0000\u001F😀"
  '\d+' ==> "\\d+"
$$);

-- An integer past 64 bits is a float only if no digit is lost.
SELECT * FROM pg_temp.expect_input($$
  100000000000000000000 ==> 1.0E20
  -602000000000000000000000 ==> -6.02E23
  9223372036854776000 ==> 9.223372036854776E18
  9223372036854775808 ==> ERROR 22003
  100000000000000000001 ==> ERROR 22003
  0x10000000000000000 ==> ERROR 22003
  1e400 ==> ERROR 22003
$$);

-- Lists, maps and JSON.
SELECT * FROM pg_temp.expect_input($$
  [ ] ==> []
  [1,[2,[]],null,{}] ==> [1, [2, []], null, {}]
  /* a */ [1, /* b */ 2] // c ==> [1, 2]
  {b: 1, a: 2, B: 3, é: 4, ab: 5} ==> {B: 3, a: 2, ab: 5, b: 1, `é`: 4}
  {a: 1, a: 2} ==> {a: 2}
  {null: 1, `a b`: 2, `a``b`: 3, ``: 4, `1`: 5} ==> {``: 4, `1`: 5, `a b`: 2, `a``b`: 3, null: 1}
  {`\u0041`: 1, `\n`: 2} ==> {A: 1, `\n`: 2}
  {"k": [true, null, -0.5e1], "a\nb": 1, "\\u0041": 2} ==> {"\\u0041": 2, "a\nb": 1, k: [true, null, -5.0]}
$$);
SELECT E'\uFEFF{"a":\r\n\t1}\r\n'::cypher AS after_byte_order_mark;

-- Graph values.
SELECT * FROM pg_temp.expect_input($$
  NODE(1, ['B', 'A', 'B'], {a: 1, b: null}) ==> node(1, ["A", "B"], {a: 1})
  relationship(7, 'KNOWS', 1, 2, {}) ==> relationship(7, "KNOWS", 1, 2, {})
  path([node(1, [], {})]) ==> path([node(1, [], {})])
  path([node(2, [], {}), relationship(7, "T", 1, 2, {}), node(1, [], {})]) ==> path([node(2, [], {}), relationship(7, "T", 1, 2, {}), node(1, [], {})])
  path([]) ==> ERROR 22P02
  path([node(1, [], {}), node(2, [], {})]) ==> ERROR 22P02
  path([node(1, [], {}), relationship(7, "T", 1, 3, {}), node(2, [], {})]) ==> ERROR 22P02
  node("1", [], {}) ==> ERROR 22P02
  node(1, [1], {}) ==> ERROR 22P02
  node(1, []) ==> ERROR 22P02
$$);

-- Bad input.
SELECT * FROM pg_temp.expect_input($$
  /* */ ==> ERROR 22P02
  1 + 1 ==> ERROR 22P02
  1 2 ==> ERROR 22P02
  017 ==> ERROR 22P02
  1. ==> ERROR 22P02
  1e ==> ERROR 22P02
  1_ ==> ERROR 22P02
  0x ==> ERROR 22P02
  12abc ==> ERROR 22P02
  -true ==> ERROR 22P02
  [1,] ==> ERROR 22P02
  {a} ==> ERROR 22P02
  {1: 2} ==> ERROR 22P02
  "open ==> ERROR 22P02
  "\" ==> ERROR 22P02
  "\u12" ==> ERROR 22P02
  "\uD83D" ==> ERROR 22P02
  "\uDE00\uD83D" ==> ERROR 22P02
  1 /* open ==> ERROR 22P02
  date() ==> ERROR 22P02
  point({x: null, y: 1}) ==> ERROR 22P02
$$);

-- The messages.
SELECT '"Anne"'::cypher = 'Anne';
SELECT '"Anne"'::cypher = '12 High Street';
SELECT '["é", 2'::cypher;
SELECT '[1, node(1, [], 3)]'::cypher;
SELECT 'null'::cypher;
SELECT 'null'::text::cypher IS NULL AS cast_gives_null;

-- From PostgreSQL 16 on, bad input can be reported without an error.
DO $$
BEGIN
    IF current_setting('server_version_num')::int >= 160000 THEN
        ASSERT pg_input_is_valid('[1]', 'cypher') AND NOT pg_input_is_valid('P', 'cypher_duration');
        ASSERT (SELECT sql_error_code = '22P02' AND hint LIKE '%quotes%' FROM pg_input_error_info('Anne', 'cypher'));
    END IF;
END $$;

-- Vectors and UUIDs as values: their text, their JSON and the four relations.
\getenv abs_srcdir PG_ABS_SRCDIR
\i :abs_srcdir/include/expect.sql

SELECT pg_temp.expect_input($$
vector([1, -2.9, 127.9, -128.9], 4, int8) ==> vector([1, -2, 127, -128], 4, INTEGER8)
vector([32767, -32768], 2, INT16) ==> vector([32767, -32768], 2, INTEGER16)
vector([70000], 1, INTEGER32 NOT NULL) ==> vector([70000], 1, INTEGER32)
vector([-9223372036854775808], 1, SIGNED INTEGER) ==> vector([-9223372036854775808], 1, INTEGER64)
vector("[1, 0x10]", 2, FLOAT) ==> vector([1.0, 16.0], 2, FLOAT64)
vector([0.1, 16777217, -0.0, 1e-50], 4, FLOAT32) ==> vector([0.1, 1.6777216E7, -0.0, 0.0], 4, FLOAT32)
vector([1e-45, 3.4028235e38, 0.001, 1e-4], 4, FLOAT32) ==> vector([1.4E-45, 3.4028235E38, 0.001, 1.0E-4], 4, FLOAT32)
vector([9007199791611905], 1, FLOAT32) ==> vector([9.0072E15], 1, FLOAT32)
vector([7.038531e-26], 1, FLOAT32) ==> vector([7.038531E-26], 1, FLOAT32)
vector([128], 1, INTEGER8) ==> ERROR 22003: the coordinate at index 0 is out of range for INTEGER8
vector([1, 3e9], 2, INTEGER32) ==> ERROR 22003
vector([1e19], 1, INTEGER64) ==> ERROR 22003
vector([3.5e38], 1, FLOAT32) ==> ERROR 22003
vector([1, NaN], 2, FLOAT64) ==> ERROR 22P02: the coordinate at index 1 must be finite
vector([1, null], 2, FLOAT64) ==> ERROR 22P02: the coordinate at index 1 must be a number, not null
vector([1, 2], 3, FLOAT64) ==> ERROR 22P02
vector([], 0, FLOAT64) ==> ERROR 22P02
vector([1], 1, REAL) ==> ERROR 22P02
vector([1], 1) ==> ERROR 22P02
{id: UUID('550E8400-e29b-41d4-A716-446655440000')} ==> {id: uuid("550e8400-e29b-41d4-a716-446655440000")}
uuid("550e8400e29b41d4a716446655440000") ==> ERROR 22P02
uuid("550e8400-e29b-41d4-a716-44665544000g") ==> ERROR 22P02
uuid(1) ==> ERROR 22P02
$$);

SELECT pg_temp.expect($$
[vector([0.1, 2.5E10], 2, FLOAT32), vector([-1], 1, INT8)] ==> [[0.1, 25000000000.0], [-1]]
uuid("550e8400-e29b-41d4-a716-446655440000") ==> "550e8400-e29b-41d4-a716-446655440000"
$$, 'SELECT %L::cypher::jsonb::text');

SELECT pg_temp.expect_operators($$
vector([0.0], 1, FLOAT32)  =  vector([-0.0], 1, FLOAT32) ==> true
vector([1], 1, FLOAT32)  =  vector([1], 1, FLOAT64) ==> false
vector([1], 1, INT)  =  [1] ==> false
vector([1], 1, INT)  <  vector([2], 1, INT) ==> null
vector([1], 1, INT)  <=  vector([1], 1, INT) ==> null
vector([1], 1, INT)  OPERATOR(cypher_neo4j.<=)  vector([1], 1, INT) ==> true
vector([1], 1, INT)  OPERATOR(cypher_neo4j.<)  vector([1], 1, INT) ==> null
vector([1], 1, INT)  OPERATOR(cypher_strict.<)  vector([2], 1, INT) ==> null
uuid("00000000-0000-0000-0000-000000000001")  =  "00000000-0000-0000-0000-000000000001" ==> false
uuid("00000000-0000-0000-0000-00000000000a")  =  uuid("00000000-0000-0000-0000-00000000000A") ==> true
uuid("00000000-0000-0000-0000-000000000001")  <  uuid("00000000-0000-0000-0000-000000000002") ==> null
$$);

-- These ascend, by comparison and by sort key.
CREATE TEMP TABLE ascending AS
SELECT n, line::cypher AS v FROM string_to_table(btrim($$
[vector([1], 1, INT8)]
[true]
[uuid("00000000-0000-0000-0000-000000000000")]
[0]
[null]
path([node(1, [], {})])
vector([-128], 1, INTEGER8)
vector([127], 1, INTEGER8)
vector([-1, 0], 2, INTEGER8)
vector([-1, 1], 2, INTEGER8)
vector([-1], 1, INTEGER16)
vector([-1], 1, INTEGER32)
vector([9007199254740992], 1, INTEGER64)
vector([9007199254740993], 1, INTEGER64)
vector([-0.5], 1, FLOAT32)
vector([0.0, 1], 2, FLOAT32)
vector([-0.0, 2], 2, FLOAT32)
vector([-1e300], 1, FLOAT64)
point({longitude: -180, latitude: -90})
"z"
true
uuid("00000000-0000-0000-0000-000000000000")
uuid("00000000-0000-0000-8000-000000000000")
uuid("7fffffff-0000-0000-0000-000000000000")
uuid("80000000-0000-0000-0000-000000000000")
-Infinity
$$, E'\n'), E'\n') WITH ORDINALITY AS lines (line, n);

SELECT pg_temp.expect($$
SELECT count(*) FROM ascending a, ascending b WHERE (a.v #<# b.v) <> (a.n < b.n) ==> 0
SELECT bool_and(n = place) FROM (SELECT n, row_number() OVER (ORDER BY v) place FROM ascending) t ==> true
SELECT count(DISTINCT cypher_internal.hash(v)) = count(*) FROM ascending ==> true
SELECT cypher_internal.hash('vector([0.0], 1, FLOAT32)'::cypher) = cypher_internal.hash('vector([-0.0], 1, FLOAT32)'::cypher) ==> true
$$);

-- The functions on values of many kinds.
\getenv abs_srcdir PG_ABS_SRCDIR
\i :abs_srcdir/include/expect.sql

SELECT pg_temp.expect_eval($$
[size([1, [2, 3]]), size(''), size(null), cardinality({a: 1, b: null}), cardinality([])] ==> [2, 0, null, 2, 0]
[isEmpty(''), isEmpty([]), isEmpty({}), isEmpty(' '), isEmpty([null]), isEmpty({a: null}), isEmpty(null)] ==> [true, true, true, false, false, false, null]
size({}) ==> ERROR 42804: argument 1 of size must be a list, a string or a vector, not a map
isEmpty(0) ==> ERROR 42804: argument 1 of isEmpty must be a map, a list or a string, not an integer
[coalesce(null, false, 1), coalesce(null, null), coalesce([null])] ==> [false, null, [null]]
[nullIf(1, 1.0), nullIf(1, 2), nullIf(1, null), nullIf(null, 1), nullIf([null], [null]), nullIf(1, 'a')] ==> [null, 1, 1, null, [null], 1]
$$);

SELECT pg_temp.expect_eval($$
[x IN [null, true, 1, 1.0, 'a', {}, point({x: 1, y: 2}), duration('P1D')] | valueType(x)] ==> ["NULL", "BOOLEAN NOT NULL", "INTEGER NOT NULL", "FLOAT NOT NULL", "STRING NOT NULL", "MAP NOT NULL", "POINT NOT NULL", "DURATION NOT NULL"]
[x IN [date('2020'), time('12'), localtime('12'), datetime('2020'), localdatetime('2020')] | valueType(x)] ==> ["DATE NOT NULL", "ZONED TIME NOT NULL", "LOCAL TIME NOT NULL", "ZONED DATETIME NOT NULL", "LOCAL DATETIME NOT NULL"]
[valueType([]), valueType([null]), valueType([1, null])] ==> ["LIST<NOTHING> NOT NULL", "LIST<NULL> NOT NULL", "LIST<INTEGER> NOT NULL"]
valueType([1.0, {}, [1], 1, 'a', true]) ==> "LIST<BOOLEAN NOT NULL | STRING NOT NULL | INTEGER NOT NULL | FLOAT NOT NULL | MAP NOT NULL | LIST<INTEGER NOT NULL> NOT NULL> NOT NULL"
valueType([[1], 1, null]) ==> "LIST<INTEGER | LIST<INTEGER NOT NULL>> NOT NULL"
valueType([[2.0], [1], []]) ==> "LIST<LIST<INTEGER NOT NULL> NOT NULL | LIST<FLOAT NOT NULL> NOT NULL> NOT NULL"
valueType([[1], [null]]) ==> "LIST<LIST<NULL> NOT NULL | LIST<INTEGER NOT NULL> NOT NULL> NOT NULL"
valueType([[1], [1, null]]) ==> "LIST<LIST<INTEGER> NOT NULL> NOT NULL"
valueType([[1], [2.0], [1, 2.0]]) ==> "LIST<LIST<INTEGER NOT NULL | FLOAT NOT NULL> NOT NULL> NOT NULL"
valueType([[1, 'a'], [{}], [true, 2.0]]) ==> "LIST<LIST<MAP NOT NULL> NOT NULL | LIST<BOOLEAN NOT NULL | FLOAT NOT NULL> NOT NULL | LIST<STRING NOT NULL | INTEGER NOT NULL> NOT NULL> NOT NULL"
valueType([[[]], [[1]]]) ==> "LIST<LIST<LIST<INTEGER NOT NULL> NOT NULL> NOT NULL> NOT NULL"
$$);

-- A long list of lists, and one whose lists all differ in type.
SELECT pg_temp.expect_eval($$
valueType([x IN range(1, 200000) | [[x]]]) ==> "LIST<LIST<LIST<INTEGER NOT NULL> NOT NULL> NOT NULL> NOT NULL"
valueType([n IN range(1, 201) | reduce(l = 1, i IN range(1, n) | [l])]) ==> ERROR 54000: type is too complex for valueType(). A list can hold lists of at most 200 types.
$$);

SELECT pg_temp.expect($$
cypher.coalesce(NULL, NULL::int, 2, 3) ==> 2
cypher.size('[1, 2]') ==> 6
cypher.size('[1, 2]'::cypher) ==> 2
$$);

SELECT bool_and(u =~ '\p{XDigit}{8}-\p{XDigit}{4}-4\p{XDigit}{3}-[89ab]\p{XDigit}{3}-\p{XDigit}{12}'),
       count(DISTINCT u)
FROM (SELECT cypher.randomUUID() AS u FROM generate_series(1, 100)) draws;

-- The functions on values of many kinds.
\getenv abs_srcdir PG_ABS_SRCDIR
\i :abs_srcdir/include/answers.sql

SELECT * FROM pg_temp.eval($$
[size([1, [2, 3]]), size(''), size(null), cardinality({a: 1, b: null}), cardinality([])]
[isEmpty(''), isEmpty([]), isEmpty({}), isEmpty(' '), isEmpty([null]), isEmpty({a: null}), isEmpty(null)]
size({})
isEmpty(0)
[coalesce(null, false, 1), coalesce(null, null), coalesce([null])]
[nullIf(1, 1.0), nullIf(1, 2), nullIf(1, null), nullIf(null, 1), nullIf([null], [null]), nullIf(1, 'a')]
$$);

SELECT * FROM pg_temp.eval($$
[x IN [null, true, 1, 1.0, 'a', {}, point({x: 1, y: 2}), duration('P1D')] | valueType(x)]
[x IN [date('2020'), time('12'), localtime('12'), datetime('2020'), localdatetime('2020')] | valueType(x)]
[valueType([]), valueType([null]), valueType([1, null])]
valueType([1.0, {}, [1], 1, 'a', true])
valueType([[1], 1, null])
valueType([[2.0], [1], []])
valueType([[1], [null]])
valueType([[1], [1, null]])
valueType([[1], [2.0], [1, 2.0]])
valueType([[1, 'a'], [{}], [true, 2.0]])
valueType([[[]], [[1]]])
$$);

-- A long list of lists, and one whose lists all differ in type.
SELECT * FROM pg_temp.eval($$
valueType([x IN range(1, 200000) | [[x]]])
valueType([n IN range(1, 201) | reduce(l = 1, i IN range(1, n) | [l])])
$$);

SELECT * FROM pg_temp.sql($$
cypher.coalesce(NULL, NULL::int, 2, 3)
cypher.size('[1, 2]')
cypher.size('[1, 2]'::cypher)
$$);

SELECT bool_and(u =~ '\p{XDigit}{8}-\p{XDigit}{4}-4\p{XDigit}{3}-[89ab]\p{XDigit}{3}-\p{XDigit}{12}'),
       count(DISTINCT u)
FROM (SELECT cypher.randomUUID() AS u FROM generate_series(1, 100)) draws;

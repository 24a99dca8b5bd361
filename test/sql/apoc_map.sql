-- APOC's functions on maps, types and numbers.  The answers are APOC 5.26's, but for errors and departures.
\getenv abs_srcdir PG_ABS_SRCDIR
\i :abs_srcdir/include/expect.sql

-- Building
SELECT pg_temp.expect_eval($$
[apoc.map.fromPairs([['a', 1], ['a', 2], ['b'], [], [null, 1], [1.5, 2, 3]]), apoc.map.setPairs({a: 1}, [['b', null]]), apoc.map.setPairs(null, [])] ==> [{`1.5`: 2, a: 2, b: null}, {a: 1, b: null}, {}]
[apoc.map.fromLists(['a', 'é'], [1, null]), apoc.map.setLists({a: 1, z: 9}, ['a'], [2]), apoc.map.fromValues([[1, 'a'], 2, null, 3]), apoc.map.setValues({a: 1}, ['b', 2])] ==> [{a: 1, `é`: null}, {a: 2, z: 9}, {`[1, a]`: 2}, {a: 1, b: 2}]
[apoc.map.setKey({a: 1}, 'a', null), apoc.map.setEntry(null, 'b', 2), apoc.map.setKey({a: 1}, null, 2), apoc.map.merge({a: {x: 1}, b: 1}, {a: {y: 2}, b: null}), apoc.map.merge(null, null), apoc.map.mergeList([{a: 1}, {a: 2, b: 3}])] ==> [{a: null}, {b: 2}, {a: 1}, {a: {y: 2}, b: null}, {}, {a: 2, b: 3}]
[apoc.map.groupBy([{k: 1, n: 1}, 5, {}, {k: '1', n: 2}, {k: 1.0}], 'k'), apoc.map.groupByMulti([{k: 1, n: 1}, {k: 2}, null, {k: 1, n: 2}], 'k')] ==> [{`1`: {k: "1", n: 2}, `1.0`: {k: 1.0}}, {`1`: [{k: 1, n: 1}, {k: 1, n: 2}], `2`: [{k: 2}]}]
apoc.map.fromLists(['a'], [1, 2]) ==> ERROR 22023: invalid lists for apoc.map.fromLists(). The keys and the values must be lists of one size.
apoc.map.fromLists([1], [1]) ==> ERROR 42804
apoc.map.fromValues(['a']) ==> ERROR 22023
$$);

-- Reading
SELECT pg_temp.expect_eval($$
[apoc.map.get({a: null}, 'a', 2), apoc.map.get({}, 'a', 2), apoc.map.get({}, 'a', null, false), apoc.map.mget({a: 1}, ['a', 'b'], [5, 6]), apoc.map.submap({a: 1, c: 3}, ['a', 'b'], null, false)] ==> [null, 2, null, [1, 6], {a: 1, b: null}]
[apoc.map.values({a: 1, b: null}, ['b', 'z', 'a']), apoc.map.values({a: 1}, ['z', 'a'], true), apoc.map.values({a: 1}), apoc.map.values(null, [])] ==> [[null, 1], [null, 1], [], []]
[apoc.map.sortedProperties({b: 1, C: 2, a: 3, `É`: 4}), apoc.map.sortedProperties({b: 1, C: 2}, false)] ==> [[["a", 3], ["b", 1], ["C", 2], ["É", 4]], [["C", 2], ["b", 1]]]
apoc.map.get({a: 1}, 'z') ==> ERROR 22023: invalid key "z" for apoc.map.get(). The map lacks it, and no default is given.
apoc.map.submap({}, ['y', 'z'], [1]) ==> ERROR 22023
$$);

-- Removing, and nested maps
SELECT pg_temp.expect_eval($$
[apoc.map.removeKey({a: 1, b: {a: 2}}, 'a'), apoc.map.removeKey({b: {a: 2}}, 'a', {recursive: true}), apoc.map.removeKeys({a: 1, b: {a: 2, c: 3}}, ['a'], {recursive: 'no'})] ==> [{b: {a: 2}}, {b: {a: 2}}, {b: {a: 2, c: 3}}]
apoc.map.removeKeys({a: 1, b: {a: 1}, c: [], d: [{a: 1}, {a: 1, k: 2}, 3], e: [[{a: 1}]]}, ['a'], {recursive: true}) ==> {d: [{k: 2}, 3], e: [[{a: 1}]]}
apoc.map.clean({a: 1, b: 2.0, c: null, d: '', e: [], f: true, g: 0}, ['g'], [1, 2, '', 'true']) ==> {b: 2.0, e: []}
[apoc.map.flatten({a: {b: {c: 1}, d: [{e: 2}]}, f: {}}), apoc.map.flatten({a: {b: 1}}, '::')] ==> [{`a.b.c`: 1, `a.d`: [{e: 2}]}, {`a::b`: 1}]
[apoc.map.unflatten({`a.b.c`: 1, `a.b.d`: 2, `a.e`: 3, `a-`: 4, `f.`: 5}), apoc.map.unflatten({`a::b`: 1, `a.c`: 2}, '::'), apoc.map.unflatten({`a.b`: 1}, ' ')] ==> [{a: {b: {c: 1, d: 2}, e: 3}, `a-`: 4, f: {``: 5}}, {a: {b: 1}, `a.c`: 2}, {a: {b: 1}}]
apoc.map.unflatten({a: 1, `a.b`: 2}) ==> ERROR 22023: invalid map for apoc.map.unflatten(). The key "a" has both a value and keys below it.
apoc.map.unflatten(apoc.map.fromValues([apoc.text.repeat('a.', 5000), 1])) ==> ERROR 54001
[apoc.map.fromPairs(null), apoc.map.mergeList([null]), apoc.map.removeKey(null, 'a'), apoc.map.get(null, 'a'), apoc.map.flatten(null), apoc.map.values(null, ['a'])] ==> [null, null, null, null, null, null]
$$);

-- Conversions and types
SELECT pg_temp.expect_eval($$
[apoc.convert.toList(1), apoc.convert.toList([1]), apoc.convert.toSet([1, 1.0, 1, [1], [1]]), apoc.convert.toSet('a'), apoc.convert.toMap({a: 1}), apoc.convert.toMap([1]), apoc.convert.toNode(1)] ==> [[1], [1], [1, 1.0, [1]], ["a"], {a: 1}, null, null]
[x IN [1, 1.0, 'a', null, {}, time('12:00Z'), localdatetime('2020-01-01T00:00'), point({x: 1, y: 2}), [], [1], [1, 1.0], [[1], ['a']], [null], range(1, 10) + 'a'] | apoc.meta.cypher.type(x)] ==> ["INTEGER", "FLOAT", "STRING", "NULL", "MAP", "TIME", "LOCAL_DATE_TIME", "POINT", "LIST OF ANY", "LIST OF INTEGER", "LIST OF ANY", "LIST OF LIST", "LIST OF NULL", "LIST OF INTEGER"]
[apoc.meta.cypher.isType([1], 'list of integer'), apoc.meta.cypher.isType([1], 'LIST'), apoc.meta.cypher.types({a: true, b: null}), apoc.meta.cypher.types(1)] ==> [true, false, {a: "BOOLEAN", b: "NULL"}, {}]
$$);

-- Numbers
SELECT pg_temp.expect_eval($$
[apoc.math.sigmoid(0), apoc.math.sigmoidPrime(0), apoc.math.sinh(0), apoc.math.cosh(0), apoc.math.sech(0), apoc.math.coth(0), apoc.math.csch(0), apoc.math.tanh(1000)] ==> [0.5, 0.25, 0.0, 1.0, 1.0, null, null, NaN]
[x IN [apoc.math.sigmoid(1), apoc.math.sigmoidPrime(1), apoc.math.sinh(1), apoc.math.cosh(1), apoc.math.tanh(1), apoc.math.coth(1), apoc.math.sech(1), apoc.math.csch(1)] | round(x, 6)] ==> [0.731059, 0.196612, 1.175201, 1.543081, 0.761594, 1.313035, 0.648054, 0.850918]
[apoc.math.maxLong(), apoc.math.minLong(), apoc.math.maxInt(), apoc.math.minInt(), apoc.math.maxByte(), apoc.math.minByte(), apoc.math.maxDouble(), apoc.math.minDouble()] ==> [9223372036854775807, -9223372036854775808, 2147483647, -2147483648, 127, -128, 1.7976931348623157E308, 4.9E-324]
[o IN ['&', 'or', 'XOR', '~', '<<', 'right shift', '>>>', '', null] | apoc.bitwise.op(-60, o, 66)] ==> [64, -58, -122, 59, -240, -15, 4611686018427387889, null, null]
[apoc.bitwise.op(1, '~', null), apoc.bitwise.op(1, '&', null)] ==> [-2, null]
apoc.bitwise.op(1, '+', 1) ==> ERROR 22023: invalid operator "+" for apoc.bitwise.op(). The operators are &, |, ^, ~, <<, >> and >>>.
$$);

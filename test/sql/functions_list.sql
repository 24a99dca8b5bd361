-- The list functions.
\getenv abs_srcdir PG_ABS_SRCDIR
\i :abs_srcdir/include/expect.sql

SELECT pg_temp.expect_eval($$
[head([1, 2]), last([1, 2]), tail([1, [2], 3]), reverse([1, null, 'a'])] ==> [1, 2, [[2], 3], ["a", null, 1]]
[head([]), last([]), tail([]), reverse([]), tail(null)] ==> [null, null, [], [], null]
head('a') ==> ERROR 42804: argument 1 of head must be a list, not a string
tail(1) ==> ERROR 42804: argument 1 of tail must be a list, not an integer
reverse(1) ==> ERROR 42804: argument 1 of reverse must be a list or a string, not an integer
$$);

SELECT pg_temp.expect_eval($$
[range(1, 3), range(1, 7, 3), range(1, 8, 3), range(3, 1, -1), range(2, 2, -5), range(3, 1), range(1, 3, -1)] ==> [[1, 2, 3], [1, 4, 7], [1, 4, 7], [3, 2, 1], [2], [], []]
[range(0, -1, 2), range(0, 2, -5), range(0, -2, 2)] ==> [[0], [0], []]
range(9223372036854775806, 9223372036854775807, 5) ==> [9223372036854775806]
range(-9223372036854775808, 9223372036854775807, 9223372036854775807) ==> [-9223372036854775808, -1, 9223372036854775806]
range(9223372036854775807, -9223372036854775808, -9223372036854775808) ==> [9223372036854775807, -1]
[l IN [range(1, 4000000)] | [size(l), last(l)]] ==> [[4000000, 4000000]]
size(range(-9223372036854775808, 9223372036854775807)) ==> ERROR 54000: cypher value is too large. A value can take at most 128 MB.
size(range(1, 100000000)) ==> ERROR 54000: cypher value is too large. A value can take at most 128 MB.
range(1, 2, 0) ==> ERROR 22023: the step of range() cannot be zero
range(1, null) ==> ERROR 42804: the end of range() must be an integer, not null
range(1.0, 2) ==> ERROR 42804: argument 1 of range must be an integer, not a float
$$);

SELECT pg_temp.expect_eval($$
coll.sort([2, null, 'a', 1.0, 1, [1], true, {}]) ==> [{}, [1], "a", true, 1.0, 1, 2, null]
coll.distinct([2, 1, 1.0, null, [null], null, [null], 2]) ==> [2, 1, null, [null]]
coll.distinct([0.0 / 0.0, 0.0 / 0.0]) ==> [NaN]
[coll.min([1, 'a', null]), coll.max([1, 'a']), coll.max([1, null]), coll.max([1, 1.0]), coll.min([])] ==> ["a", 1, null, 1, null]
[l IN [[1, [2, [3, [4]]], [], null]] | [coll.flatten(l), coll.flatten(l, 2), coll.flatten(l, 0)]] ==> [[[1, 2, [3, [4]], null], [1, 2, 3, [4], null], [1, [2, [3, [4]]], [], null]]]
coll.flatten([], -1) ==> ERROR 22023: depth of coll.flatten() is out of range. It is -1, and must be from 0 to 2147483647.
[coll.indexOf([1, null, 2, 2], 2.0), coll.indexOf([1], 3), coll.indexOf([[null]], [null]), coll.indexOf([null], null)] ==> [2, -1, -1, null]
[coll.insert([1], 0, [2]), coll.insert([1], 1, null), coll.remove([1, 2, 3], 1), coll.remove([1], null)] ==> [[[2], 1], [1, null], [1, 3], null]
coll.insert([1], 2, 0) ==> ERROR 22023: index of coll.insert() is out of range. It is 2, and must be from 0 to 1.
coll.insert([1], -1, 0) ==> ERROR 22023: index of coll.insert() is out of range. It is -1, and must be from 0 to 1.
coll.remove([1], 1) ==> ERROR 22023: index of coll.remove() is out of range. It is 1, and must be from 0 to 0.
coll.remove([], 0) ==> ERROR 22023: index of coll.remove() is out of range. The list is empty.
size(coll.distinct([x IN range(1, 300000) | x % 100000])) ==> 100000
$$);

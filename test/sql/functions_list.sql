-- The list functions.
\getenv abs_srcdir PG_ABS_SRCDIR
\i :abs_srcdir/include/answers.sql

SELECT * FROM pg_temp.eval($$
[head([1, 2]), last([1, 2]), tail([1, [2], 3]), reverse([1, null, 'a'])]
[head([]), last([]), tail([]), reverse([]), tail(null)]
head('a')
tail(1)
reverse(1)
$$);

SELECT * FROM pg_temp.eval($$
[range(1, 3), range(1, 7, 3), range(1, 8, 3), range(3, 1, -1), range(2, 2, -5), range(3, 1), range(1, 3, -1)]
[range(0, -1, 2), range(0, 2, -5), range(0, -2, 2)]
range(9223372036854775806, 9223372036854775807, 5)
range(-9223372036854775808, 9223372036854775807, 9223372036854775807)
range(9223372036854775807, -9223372036854775808, -9223372036854775808)
[l IN [range(1, 4000000)] | [size(l), last(l)]]
size(range(-9223372036854775808, 9223372036854775807))
size(range(1, 100000000))
range(1, 2, 0)
range(1, null)
range(1.0, 2)
$$);

SELECT * FROM pg_temp.eval($$
coll.sort([2, null, 'a', 1.0, 1, [1], true, {}])
coll.distinct([2, 1, 1.0, null, [null], null, [null], 2])
coll.distinct([0.0 / 0.0, 0.0 / 0.0])
[coll.min([1, 'a', null]), coll.max([1, 'a']), coll.max([1, null]), coll.max([1, 1.0]), coll.min([])]
[l IN [[1, [2, [3, [4]]], [], null]] | [coll.flatten(l), coll.flatten(l, 2), coll.flatten(l, 0)]]
coll.flatten([], -1)
[coll.indexOf([1, null, 2, 2], 2.0), coll.indexOf([1], 3), coll.indexOf([[null]], [null]), coll.indexOf([null], null)]
[coll.insert([1], 0, [2]), coll.insert([1], 1, null), coll.remove([1, 2, 3], 1), coll.remove([1], null)]
coll.insert([1], 2, 0)
coll.insert([1], -1, 0)
coll.remove([1], 1)
coll.remove([], 0)
size(coll.distinct([x IN range(1, 300000) | x % 100000]))
$$);

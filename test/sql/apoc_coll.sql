-- APOC's functions on lists.  The answers are APOC 5.26's, but for errors and departures.
\getenv abs_srcdir PG_ABS_SRCDIR
\i :abs_srcdir/include/expect.sql

-- Sets and bags
SELECT pg_temp.expect_eval($$
[apoc.coll.toSet([3, 1, 3.0, null, [null], null, [null]]), apoc.coll.toSet([]), apoc.coll.toSet(null)] ==> [[3, 1, null, [null]], [], null]
[apoc.coll.union([1, 2, 2], [2.0, 3]), apoc.coll.intersection([1, 2, 2, 3], [3, 2.0]), apoc.coll.subtract([1, 1, 2], [2.0]), apoc.coll.removeAll([1, 1, 2], [2.0]), apoc.coll.disjunction([1, 2], [2, 3, 3]), apoc.coll.unionAll([1], [1.0])] ==> [[1, 2, 3], [2, 3], [1], [1, 1], [1, 3], [1, 1.0]]
[apoc.coll.union([3, 3], null), apoc.coll.union(null, null), apoc.coll.intersection([1], null), apoc.coll.subtract([3, 3], null), apoc.coll.subtract(null, [1]), apoc.coll.disjunction(null, [3, 3]), apoc.coll.unionAll(null, [1])] ==> [[3, 3], null, [], [3, 3], null, [3, 3], [1]]
[apoc.coll.containsAll([1, 2], [2.0, 2]), apoc.coll.containsAll([1], [2]), apoc.coll.containsAll([], []), apoc.coll.containsAll([1], []), apoc.coll.containsAll([null], [null]), apoc.coll.containsAll([1], null), apoc.coll.containsAllSorted([], [])] ==> [true, false, false, true, false, false, true]
[apoc.coll.isEqualCollection([1, null], [null, 1.0]), apoc.coll.isEqualCollection([1, 1, 2], [1, 2, 2]), apoc.coll.isEqualCollection(null, null), apoc.coll.isEqualCollection([], null)] ==> [true, false, true, false]
[apoc.coll.duplicates([1, 2, 2, 1.0, 1]), apoc.coll.duplicatesWithCount([1, 2, 2, 3]), apoc.coll.frequencies(['b', null, 'b']), apoc.coll.frequencies(null)] ==> [[2, 1.0], [{count: 2, item: 2}], [{count: 2, item: "b"}, {count: 1, item: null}], []]
[apoc.coll.containsDuplicates([[1], [1.0]]), apoc.coll.containsDuplicates(null), apoc.coll.different([1, 2]), apoc.coll.different([1, 1]), apoc.coll.different(null)] ==> [true, false, true, false, false]
apoc.coll.frequenciesAsMap([1, 1.0, 2.5, 'é', null, true, localtime('12:00')]) ==> {`1`: 2, `12:00:00`: 1, `2.5`: 1, NO_VALUE: 1, true: 1, `é`: 1}
apoc.coll.frequenciesAsMap([1, '1']) ==> ERROR 22023: invalid list for apoc.coll.frequenciesAsMap(). Two different elements have the same text.
apoc.coll.union([1], 'a') ==> ERROR 42804: argument 2 of apoc.coll.union must be a list, not a string
$$);

-- Searching, editing and regrouping
SELECT pg_temp.expect_eval($$
[apoc.coll.indexOf([2, 1], 1.0), apoc.coll.indexOf([null], null), apoc.coll.indexOf(null, 1), apoc.coll.contains([[null]], [null]), apoc.coll.contains([0.0 / 0.0], 0.0 / 0.0), apoc.coll.occurrences([1, 2, 1.0], 1), apoc.coll.containsSorted([1, 2], 2)] ==> [1, -1, -1, true, false, 2, true]
[apoc.coll.set([1, 2], 1, 'x'), apoc.coll.set([1, 2], 2, 'x'), apoc.coll.set([1], 0, null), apoc.coll.insert([1], 1, [2]), apoc.coll.insert([1], -1, 2), apoc.coll.insertAll([1, 4], 1, [2, 3]), apoc.coll.insertAll([1], 2, [2])] ==> [[1, "x"], [1, 2], [1], [1, [2]], [1], [1, 2, 3, 4], [1]]
[apoc.coll.remove([1, 2, 3], 1), apoc.coll.remove([1, 2, 3], 1, 9), apoc.coll.remove([1, 2, 3], -1, 2), apoc.coll.remove([1, 2, 3], 0, -1), apoc.coll.remove([1], 1)] ==> [[1, 3], [1], [1, 2, 3], [1, 2, 3], [1]]
[apoc.coll.zip([1, 2], ['a']), apoc.coll.zip([1], []), apoc.coll.pairs([1, 2]), apoc.coll.pairs([1]), apoc.coll.pairsMin([1, 2, 3]), apoc.coll.pairWithOffset([1, 2, 3], -2)] ==> [[[1, "a"], [2, null]], [], [[1, 2], [2, null]], [], [[1, 2], [2, 3]], [[1, null], [2, null], [3, 1]]]
[apoc.coll.partition([1, 2, 3], 2), apoc.coll.partition([1], 9), apoc.coll.partition([1], -1), apoc.coll.partition(null, 1), apoc.coll.fill('a', 2)] ==> [[[1, 2], [3]], [[1]], [], [], ["a", "a"]]
[apoc.coll.flatten([1, [2, [3, [4]]]]), apoc.coll.flatten([1, [2, [3, [4]]]], true), apoc.coll.flatten([[null]]), apoc.coll.flatten(null)] ==> [[1, 2, [3, [4]]], [1, 2, 3, 4], [null], []]
apoc.coll.dropDuplicateNeighbors([null, 1, 1.0, null, null, 1]) ==> [1, null, 1]
[apoc.coll.combinations([1, 2, 3, 4], 2, 3), apoc.coll.combinations([1, 2], 2), apoc.coll.combinations([1, 2], 0), apoc.coll.combinations([1, 2], 1, 3)] ==> [[[1, 2], [1, 3], [2, 3], [1, 4], [2, 4], [3, 4], [1, 2, 3], [1, 2, 4], [1, 3, 4], [2, 3, 4]], [[1, 2]], [], []]
apoc.coll.partition([1], 0) ==> ERROR 22023
$$);

-- Order and sums
SELECT pg_temp.expect_eval($$
[apoc.coll.sort(['é', 'b', 'B']), apoc.coll.sort([date('2020-01-02'), date('2019-01-01')]), apoc.coll.sort(null), apoc.coll.sort([null])] ==> [["B", "b", "é"], [date("2019-01-01"), date("2020-01-02")], [], [null]]
[apoc.coll.min([2, null, 1.5]), apoc.coll.max([[1], [2]]), apoc.coll.max(['a', 1]), apoc.coll.min([1.0, 1]), apoc.coll.max([])] ==> [1.5, [2], "a", 1.0, null]
[apoc.coll.sortMaps([{k: 1}, {}, {k: 2.5}], 'k'), apoc.coll.sortMaps([{k: 2, n: 1}, {}, {k: 2, n: 0}], '^k'), apoc.coll.sortMaps(null, 'k')] ==> [[{k: 2.5}, {k: 1}, {}], [{}, {k: 2, n: 1}, {k: 2, n: 0}], []]
apoc.coll.sortMulti([{a: 1, b: 'x'}, {a: 2, b: 'z'}, {a: 2, b: 'y'}, {a: 3}], ['a', '^b'], 2, 1) ==> [{a: 2, b: "y"}, {a: 2, b: "z"}]
[apoc.coll.sum([1, 2.5]), apoc.coll.sum([]), apoc.coll.avg([1, 2]), apoc.coll.sumLongs([1.9, -0.9, 2]), apoc.coll.sumLongs([]), apoc.coll.runningTotal([1, 0.5, 0.5])] ==> [3.5, null, 1.5, 3, 0, [1, 1.5, 2]]
[apoc.coll.stdev([2, 4, 4, 4, 5, 5, 7, 9], false), apoc.coll.stdev([0.1, 0.2, 0.3]), apoc.coll.stdev([7]), apoc.coll.stdev([])] ==> [2, 0.09999999999999999, 0, null]
apoc.coll.sort([1, 'a']) ==> ERROR 42804: an element for apoc.coll.sort() must be a number, not a string
apoc.coll.sum([1, 'a']) ==> ERROR 42804
apoc.coll.sortMaps([1], 'k') ==> ERROR 42804
$$);

-- Departures
SELECT pg_temp.expect_eval($$
[apoc.coll.sum([1, null]), apoc.coll.sumLongs([null]), apoc.coll.sort([1, null]), apoc.coll.flatten([null]), apoc.coll.sortMaps([{}, null], 'k'), apoc.coll.remove([1], null)] ==> [null, null, null, null, null, null]
[apoc.coll.union([100, 3], [17]), apoc.coll.toSet([0.0 / 0.0, 0.0 / 0.0]), apoc.coll.sort([2, 1.5]), apoc.coll.sortMulti([{k: 1}], ['k'], 9)] ==> [[100, 3, 17], [NaN], [1.5, 2], [{k: 1}]]
[apoc.coll.remove([1, 2], 1, 9223372036854775807), apoc.coll.pairWithOffset([1], 9223372036854775807), apoc.coll.pairWithOffset([1], -9223372036854775808)] ==> [[1], [[1, null]], [[1, null]]]
apoc.coll.sumLongs([9223372036854775807, 1]) ==> ERROR 22003
apoc.coll.remove([1], 0.0) ==> ERROR 42804
$$);

-- Limits.  Comparing each element with each would take hours.
SELECT pg_temp.expect_eval($$
[l IN [range(1, 200000)] | [size(apoc.coll.disjunction(l, tail(l))), apoc.coll.isEqualCollection(l, reverse(l)), size(apoc.coll.duplicates(l + l))]] ==> [[1, true, 200000]]
size(apoc.coll.fill('abc', 2000000000)) ==> ERROR 54000
size(apoc.coll.combinations([i IN range(1, 40) | apoc.text.repeat('x', 10000)], 20)) ==> ERROR 54000
$$);

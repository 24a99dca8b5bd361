-- The expressions that Cypher 25 adds.  The answers are Neo4j 2026.08's.
\getenv srcdir PG_ABS_SRCDIR
\i :srcdir/include/expect.sql

SELECT pg_temp.expect_eval($$
s"Hi, {s}: {i / 2} {f} {i > 2} {date('2020')} {uuid(0, 1)}" ==> "Hi, Anne: 2 1.0E7 true 2020-01-01 00000000-0000-0000-0000-000000000001"
[S'', s'{s}"' + s, "{i}"] ==> ["", "Anne\"Anne", "{i}"]
s"{"}"}{ {k: 7}.k }{i /* } */}{s'<{s"{i}"}>'}" ==> "}75<5>"
s"\{i\} \\{i} \"\u00e9\d // x" ==> "{i} \\5 \"é\\d // x"
[x IN [1, 2] WHERE s"{x}" = '1' | s"|,]{x}[('"] ==> ["|,]1[('"]
[s"a{z}", s"{[1]}{z}", s"{z}{[1]}"] ==> [null, null, null]
s"{z}{1 / 0}" ==> ERROR 22012
s"{[1]}" ==> ERROR 42804: cannot interpolate a list into a string
s"{}" ==> ERROR 42601
s"{{i}}" ==> ERROR 42601
s"{i, i}" ==> ERROR 42601
s "a" ==> ERROR 42601
s"a}" ==> ERROR 42601: syntax error in Cypher expression at position 4. This } closes no expression.
s"a{i ==> ERROR 42601: syntax error in Cypher expression at position 4. The closing } is missing.
s"{i}\" ==> ERROR 42601: syntax error in Cypher expression at position 1. The closing " is missing.
s"é{missing}" ==> ERROR 42703: unknown Cypher variable "missing" at position 5
[l IN [[], [1, 2], [5, -5], [1, null], [9, null], null] | allReduce(t = 0, x IN l | t + x, t < 4)] ==> [true, true, false, null, false, null]
allReduce(t = 9, x IN [-9] | t + x, t < 4) ==> true
allReduce(t = 0, x IN [1, 0] | 1 / x, t < 0) ==> false
allReduce(t = [], x IN [1, 2, 3] | t + x, size(t) = x) ==> true
allReduce(t = [], x IN [1, 2, 3, 1] | t + x, NOT x IN t[..-1]) ==> false
reduce(a = true, x IN [1, 2] | allReduce(t = a, y IN [1] | t, NOT t)) ==> true
[allReduce(t = 5, t IN [1] | t + 1, t = 6), reduce(t = 5, t IN [1] | t + 1)] ==> [true, 6]
allReduce(t = 0, x IN [1] | x, t) ==> ERROR 42804
allReduce(t = 0, x IN [1] | x) ==> ERROR 42601
allReduce(t = 0, x IN [t] | x, true) ==> ERROR 42703
[CASE i WHEN IN [4, 5] THEN 1 END, CASE s WHEN CONTAINS 'x', CONTAINS 'nn' THEN 1 END, CASE z WHEN IN [null] THEN 1 END] ==> [1, 1, null]
[contains IN ['a'] | [CASE 'a' WHEN contains THEN 1 END, CASE 'ab' WHEN CONTAINS contains THEN 2 END, CASE true WHEN contains CONTAINS 'a' THEN 3 END]] ==> [[1, 2, 3]]
[property_exists(m, a), property_exists(m, b), PROPERTY_EXISTS(n, `name`), property_exists(z, a)] ==> [true, false, true, null]
property_exists(m, 'a') ==> ERROR 42601
property_exists(i, a) ==> ERROR 42804
[n IS A, n IS NOT A, n IS LABELED A&B, n IS NOT LABELED X|A, n IS %, n IS (X|A)&!B, r IS T, z IS NOT A] ==> [true, false, true, false, true, false, true, null]
[n IS LABELED, n IS NFC, n IS `NULL`, n IS A = true] ==> [false, false, false, true]
[x IN [n] WHERE x IS X|A | x.name] ==> ["Anne"]
[CASE n WHEN IS X THEN 1 WHEN IS !X THEN 2 END, CASE n WHEN :X, :A:B THEN 3 END] ==> [2, 3]
n IS A:B ==> ERROR 42601
i IS A ==> ERROR 42804
[n:$('A'), n:$(['A', 'X']), n:$all(['A', 'B']), n:$any(['X', 'B']), n:$([]), n:$any([]), n:A&!$(s)] ==> [true, false, true, true, true, false, true]
[r:$(['T', 'T']), r:$(['T', 'U']), r IS $any(['T', 'U']), z:$(1)] ==> [true, false, true, null]
[x IN ['A', 'X'] WHERE n:$(x) | x] ==> ["A"]
n:$(z) ==> ERROR 42804
n:$any(['A', 1]) ==> ERROR 42804
n:$('') ==> ERROR 22023
n:$none('A') ==> ERROR 42601
[i IS :: INT64, i IS :: INTEGER64, f IS :: FLOAT64, uuid(1, 2) IS :: UUID!, s IS :: UUID] ==> [true, true, true, true, false]
f IS :: FLOAT32 ==> ERROR 42601
[v IS :: VECTOR, v IS :: VECTOR<INT8>, v IS :: VECTOR(2), v IS :: VECTOR<INT8!>(2), v IS :: VECTOR(2, INT8), [v] IS :: LIST<VECTOR<INT8>>] ==> [true, true, true, true, true, true]
[v IS :: VECTOR<INT>, v IS :: VECTOR(3), v IS :: VECTOR(0), v IS :: VECTOR(4294967298), [1, 2] IS :: VECTOR, z IS :: VECTOR(2)!] ==> [false, false, false, false, false, false]
[v IS :: VECTOR<FLOAT>(2) | VECTOR<INT8>(1), v IS :: VECTOR(1) | VECTOR<INT8>] ==> [false, true]
[x IN [1, v, s] WHERE x IS :: INT | VECTOR(2) | 0] ==> [0, 0]
[v IS :: PROPERTY VALUE, [v] IS :: PROPERTY VALUE, [uuid(1, 2)] IS :: PROPERTY VALUE] ==> [true, false, true]
v IS :: VECTOR(INT8) ==> ERROR 42601
[local_time('12:31'), zoned_time('12:31'), local_datetime('2020-02-03'), ZONED_DATETIME('2020-02-03')] ==> [localtime("12:31"), time("12:31Z"), localdatetime("2020-02-03T00:00"), datetime("2020-02-03T00:00Z")]
duration_between(date('1986-11-18'), date('2024-02-29')) ==> duration("P37Y3M11D")
collect_list(i) ==> ERROR 42601
$$, '{i: 5, f: 1e7, s: "Anne", z: null, m: {a: 1, b: null}, v: vector([1, 2], 2, INT8),
      n: node(1, ["A", "B"], {name: "Anne"}), r: relationship(7, "T", 1, 2, {})}');

SELECT pg_temp.expect($$
cypher.eval(repeat('s"{', 100000) || 1 || repeat('}"', 100000)) ==> ERROR 54001
cypher.eval('size(s"' || repeat('{1}a', 100000) || '")') ==> 200000
's"a"'::cypher ==> ERROR 22P02
cypher.property_exists('{a: 1}', 'a') AND NOT cypher.property_exists('{a: null}', 'a') ==> true
cypher.zoned_time('12:31') ==> 12:31Z
SELECT cypher.list(cypher.collect_list(i), cypher.percentile_cont(i, 0.25), cypher.percentile_disc(i, 0.25), cypher.stdev_samp(i), cypher.round(cypher.stdev_pop(i), 3)) FROM generate_series(1, 3) i ==> [[1, 2, 3], 1.5, 1, 1.0, 0.816]
$$);

-- As filters, where the planner translates what it can.
CREATE TEMP TABLE nodes AS
SELECT cypher.node(i, ARRAY['L' || i % 3], cypher.map('k', nullif(i % 4, 0))) AS n FROM generate_series(1, 12) i;
SELECT pg_temp.expect($$
n IS L1 AND property_exists(n, k) ==> 3
n:$(s"L{id(n) % 2}") ==> 4
s"<{n.k}>" = '<2>' ==> 3
allReduce(t = 0, x IN [n.k, n.k] | t + x, t < 5) ==> 6
CASE n.k WHEN IN [1, 3] THEN true END ==> 6
vector([coalesce(n.k, 0)], 1, INT8) IS :: VECTOR<INT8>(1) ==> 12
$$, $$SELECT count(*) FROM nodes WHERE cypher.test(%L, cypher.map('n', n))$$);

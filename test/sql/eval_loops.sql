-- What the evaluator remembers or changes in place gives the answers that plain evaluation does.
\getenv srcdir PG_ABS_SRCDIR
\i :srcdir/include/expect.sql

-- An invariant belongs to its own scope, and one that is never reached can't fail.
SELECT * FROM pg_temp.expect_eval($$
  [x IN l | [y IN l | size(l + x) * 10 + x + y]] ==> [[42, 43, 44], [43, 44, 45], [44, 45, 46]]
  [x IN l | [y IN l | [x IN l WHERE x > y]][x - 1]] ==> [[2, 3], [3], []]
  [x IN l | CASE x WHEN 2 THEN [y IN l | -x] ELSE [y IN l | toString(x)][0] END] ==> ["1", [-2, -2, -2], "3"]
  [x IN l WHERE x > 5 | 1 / zero] ==> []
  [x IN l | CASE WHEN x > 5 THEN 1 / zero ELSE x END] ==> [1, 2, 3]
  [x IN l WHERE x > 2 | 1 / zero] ==> ERROR 22012
  reduce(a = 1, x IN l | a + size([y IN l WHERE y <= a * 1])) ==> 7
  [k IN range(1, 3) | size([x IN range(1, 30) WHERE x IN range(k, 30, k)])] ==> [30, 15, 10]
  [k IN [0, 1, 0] | size([x IN range(1, 20) WHERE x IN [range(1, 9), range(12, 29)][k]])] ==> [9, 9, 9]
$$, '{l: [1, 2, 3], zero: 0}');

SELECT string_agg(cypher.eval('size([x IN range(1, 20) WHERE x IN tail(l)])', cypher.map('l', cypher.range(i, 30)))::text, ' ')
FROM generate_series(1, 4) i;

-- More scopes than are told apart.
SELECT cypher.eval(string_agg(format('reduce(a%1$s = 0, x%1$s IN [%1$s] | a%1$s + ', i), '') ||
                   'reduce(t = 0, y IN [z IN [1, 2] | z * x70 + x1] | t + y + x69)' || repeat(')', 70))
FROM generate_series(1, 70) i;

-- Steps that change the accumulator in place.
SELECT * FROM pg_temp.expect_eval($$
  reduce(a = [0], x IN l | [x, -x] + a) ==> [3, -3, 2, -2, 1, -1, 0]
  reduce(a = [], x IN l | x + a + [[x]]) ==> [3, 2, 1, [1], [2], [3]]
  reduce(a = [], x IN l | x + x + a) ==> [6, 4, 2]
  reduce(a = "", x IN l | "(" + (x + a) + ")") ==> "(3(2(1)))"
  reduce(a = "ä", x IN l | a + size(a) + a) ==> "ä1ä3ä1ä7ä1ä3ä1ä"
  reduce(a = [1], x IN l | a + a[-1] * 2 + size(a)) ==> [1, 2, 1, 2, 3, 6, 5]
  reduce(a = [], x IN l | CASE WHEN a = [] THEN a + x ELSE head(a) + last(a) + a END) ==> [3, 2, 1]
  reduce(a = [], x IN l | CASE x WHEN 2 THEN ["new"] ELSE a + x END) ==> ["new", 3]
  reduce(a = [], x IN l | reduce(b = a, y IN range(1, x) | y + b) + 0) ==> [3, 2, 1, 2, 1, 1, 0, 0, 0]
  reduce(a = [], x IN [l, null, l] | reduce(b = a, y IN x | b + y)) ==> null
  reduce(a = 10, x IN l | x - a) ==> -8
  reduce(a = [], x IN [1, null, 2] | x + a) ==> null
  reduce(a = "s", x IN [1, [2], 3] | x + a) ==> [3, 2, "1s"]
  reduce(a = [], x IN l | x || a) ==> ERROR 42804
  reduce(a = [], x IN l | a + a["k"]) ==> ERROR 42804
$$, '{l: [1, 2, 3]}');

-- The same steps over a longer list, against the accumulator as [a][0], which is copied each time.
SELECT count(*) AS steps,
       count(*) FILTER (WHERE cypher.eval(format(loop, replace(step, '@', 'a')), variables)::text IS DISTINCT FROM
                              cypher.eval(format(loop, replace(step, '@', '[a][0]')), variables)::text) AS wrong
FROM (VALUES ('[]', 'CASE WHEN x % 50 IN @ THEN @ ELSE @ + x % 50 END'),
             ('[]', 'CASE [x % 70, null] IN @ WHEN IS NULL THEN x + @ ELSE @ + [[x % 90, 1]] END'),
             ('[]', 'CASE WHEN x = 120 THEN tail(@) WHEN x % 60 IN @ THEN -x + @ ELSE @ + x END'),
             ('["b"]', '[@[x / 2]] + @ + [@[-x], @[3 * x], isEmpty(@), @ IS NULL, @ <> [1]]'),
             ('[range(1, 9)]', '@ + [[y IN range(0, 8) | size([z IN range(1, 9) WHERE z IN @[-1 - y % size(@)]]) - y]]'),
             ('"é"', 'right(@, 2) + @ + size(@) + substring(@, x, 1)')) t (initial, step),
     format('reduce(a = %s, x IN l | %%s)', initial) loop,
     cypher.map('l', cypher.range(1, 200)) variables;

-- IN and the quantifiers by hash table, against a scan.  Nulls and NaN lie at all depths.
SELECT setseed(0.25);
CREATE FUNCTION pg_temp.leaf(choices int) RETURNS cypher VOLATILE
RETURN CASE WHEN random() < 0.08 THEN NULL WHEN random() < 0.02 THEN 'NaN' WHEN random() < 0.5
            THEN to_cypher(floor(random() * choices)) ELSE to_cypher(floor(random() * choices)::int) END;
CREATE TEMP TABLE samples AS
SELECT i, CASE i % 3 WHEN 0 THEN cypher.list(pg_temp.leaf(30), pg_temp.leaf(30), pg_temp.leaf(30))
                     WHEN 1 THEN cypher.map('a', pg_temp.leaf(3), 'b', pg_temp.leaf(50), 'c', pg_temp.leaf(50))
                     ELSE cypher.map('a', CASE WHEN random() < 0.9 THEN cypher.list(pg_temp.leaf(9), pg_temp.leaf(9)) END,
                                     'b', pg_temp.leaf(40), 'd', pg_temp.leaf(9)) END AS v
FROM generate_series(1, 900) i;
SELECT quick, hashed::text = scanned::text AS agrees, cypher.eval('size(coll.distinct(l))', cypher.map('l', hashed)) AS answers
FROM (SELECT cypher.map('l', cypher.collect(v) FILTER (WHERE i <= 400), 'xs', cypher.collect(v) FILTER (WHERE i > 380)) FROM samples) s (variables),
     (VALUES ('x IN l', 'any(y IN l WHERE NOT y <> x)'),
             ('any(y IN l WHERE x = y)', 'any(y IN l WHERE NOT y <> x)'),
             ('none(y IN l WHERE y = x)', 'none(y IN l WHERE NOT y <> x)'),
             ('all(y IN l WHERE y <> x)', 'all(y IN l WHERE NOT y = x)'),
             ('any(y IN l WHERE y IN [0, x])', 'any(y IN l WHERE NOT y <> x)')) t (quick, plain),
     cypher.eval(format('[x IN xs | %s]', quick), variables) hashed,
     cypher.eval(format('[x IN xs | %s]', plain), variables) scanned;

SELECT * FROM pg_temp.expect_eval($$
  [x IN [1, 2, 3, 4, 5, 6, null, []] | any(y IN range(6, 20) WHERE y IN CASE WHEN x IS :: INTEGER NOT NULL THEN [x] ELSE x END)] ==> [false, false, false, false, false, true, null, false]
  [x IN [[1], [1], [1], [1], [1], 1] | any(y IN range(6, 20) WHERE y IN x)] ==> ERROR 42804
$$);
SELECT * FROM pg_temp.expect_eval($$
  [x IN [1, 2, 3, 4, 5, "a"] | any(y IN range(6, 20) WHERE y = x)] ==> ERROR 42804
$$, dialect => 'strict');

-- Positions in a long string, against PostgreSQL's own.
SELECT length(s), octet_length(s),
       cypher.eval('[i IN range(0, size(s) + 2) | [substring(s, i, 70), substring(s, i), left(s, i), right(s, i), size(left(s, i) + s)]]',
                   cypher.map('s', s)) =
       (SELECT cypher.collect(cypher.list(substr(s, i + 1, 70), substr(s, i + 1), left(s, i), right(s, i), length(left(s, i) || s)))
        FROM generate_series(0, length(s) + 2) i) AS agrees
FROM (VALUES (repeat('abcdefghij', 32)), (repeat('abcdefghijkä€😀', 32)), (repeat('abc', 100) || 'ä')) t (s);

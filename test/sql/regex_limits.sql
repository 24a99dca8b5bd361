-- Long subjects, runaway matches, and the cache of patterns.
\getenv abs_srcdir PG_ABS_SRCDIR
\i :abs_srcdir/include/expect.sql

-- A match that takes linear time succeeds on a subject of any length.
SELECT pg_temp.expect($$
to_cypher(repeat('ab', 50000)) =~ '(a|b)*' ==> true
to_cypher(repeat('ab', 5000000)) =~ '(a|b)*' ==> true
to_cypher(repeat('abc', 300000)) =~ '(ab|c)*' ==> true
to_cypher(repeat('ab', 100000)) =~ '((a)|b)*\2b' ==> true
to_cypher(repeat('abc ', 3000000)) =~ '.*\bx\b.*' ==> false
to_cypher(repeat('abc ', 3000000)) =~ '(\w+ )*' ==> true
to_cypher(repeat('🇸🇪', 50000)) =~ '(..\b{g})*' ==> true
to_cypher(repeat('a', 1000)) =~ repeat('a', 1000) ==> true
to_cypher(repeat('a', 20) || '!') =~ '(a+)+' ==> false
$$);

-- So do those that a repeat's memory of its failures makes linear or quadratic.
SELECT pg_temp.expect($$
cypher.size(cypher.string_regexReplace(repeat('some text ', 100000), '(.*)\.txt', '$1')) ==> 1000000
cypher.size(cypher.string_regexReplace(repeat('a', 200000) || 'cb', 'a*b', '')) ==> 200001
cypher.size(cypher.string_regexReplace(repeat('<', 200000), '<.*?>', '')) ==> 200000
to_cypher(repeat('an error in time. ', 100000)) =~ '.*error.*timeout.*' ==> false
to_cypher('error timeout' || repeat(' an error', 100000)) =~ '.*error.*timeout.*' ==> true
to_cypher(repeat('a', 50) || '!') =~ '(a+)+' ==> false
to_cypher(repeat('a', 90) || '!') =~ '(a|aa)*' ==> false
to_cypher(repeat('some words ', 500) || '!') =~ '(?=(\w+\s?)+$).*' ==> false
$$);

-- Counts and the widths of lookbehinds take no room, and other quadratic matches get their time.
SELECT pg_temp.expect($$
'"a b"'::cypher =~ '(?:\S+\s*){1,100000}' ==> true
to_cypher(repeat('abcdefghijklmnopqrstuvwxyz ', 600)) =~ '(?:\w+\s*){1,700}' ==> true
to_cypher(repeat('ab', 70000)) =~ '(ab){70000}' ==> true
to_cypher(repeat('a', 65537)) =~ 'a{65536}' ==> false
'""'::cypher =~ '(a?){2147483647}' ==> true
'""'::cypher =~ (repeat('(?<=a?', 100) || repeat(')', 100)) ==> true
cypher.size(cypher.string_regexReplace('foo' || repeat('b', 6000), '(?<=foo.{0,5000})b', '')) ==> 1002
cypher.size(cypher.string_regexReplace(repeat('a', 10000), '(?=.*x)a', '')) ==> 10000
$$);

-- One that takes exponential time is stopped.
SELECT pg_temp.expect($$
to_cypher(repeat('a', 50) || '!') =~ '(a+){1,50}' ==> ERROR 54000: regular expression backtracks too much. The pattern is "(a+){1,50}".
cypher.string_regexReplace(repeat('a', 60) || '!b', '(a|aa)+\1b', '') ==> ERROR 54000: regular expression backtracks too much. The pattern is "(a|aa)+\1b".
$$);

-- A match that could not be cancelled would go on for billions of steps, and end in 54000.
CREATE TEMP TABLE long_subject AS SELECT to_cypher(repeat('a', 20000000) || '!') AS v;
SET statement_timeout = '100ms';
SELECT v =~ '(a*+b|a)*' FROM long_subject;
RESET statement_timeout;

SELECT pg_temp.expect($$
'"a"'::cypher =~ (repeat('(', 250) || 'a' || repeat(')*', 250)) ==> true
'"a"'::cypher =~ (repeat('(', 251) || 'a' || repeat(')', 251)) ==> ERROR 54001: regular expression is nested too deeply. Groups and classes can nest at most 250 levels deep.
'"a"'::cypher =~ (repeat('[', 251) || 'a' || repeat(']', 251)) ==> ERROR 54001: regular expression is nested too deeply. Groups and classes can nest at most 250 levels deep.
'"a"'::cypher =~ repeat('a', 200000) ==> ERROR 54000: regular expression is too large
'"a"'::cypher =~ repeat('\PL', 40000) ==> ERROR 54000: regular expression is too large
$$);

-- More patterns than the cache holds, each met again after it has been dropped.
SELECT count(*) FILTER (WHERE to_cypher((i % 7)::text) =~ ('0*' || i % 100)) AS matched,
       count(*) FILTER (WHERE i % 7 = i % 100) AS equal
FROM generate_series(1, 1000) i;

-- Neither those nor the errors above have left anything behind.
SELECT name, count(*) FROM pg_backend_memory_contexts WHERE name LIKE 'cypher pattern%' GROUP BY name;

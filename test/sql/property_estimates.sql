-- After a plain ANALYZE, a property is estimated as well as the same data in a column.
\getenv abs_srcdir PG_ABS_SRCDIR
\i :abs_srcdir/include/expect.sql
\i :abs_srcdir/include/estimate.sql
SET max_parallel_workers_per_gather = 0;

-- ANALYZE samples 30,000 rows, so it reads all of these and the statistics don't vary.
CREATE TEMP TABLE c AS
SELECT i AS id, 18 + n % 70 AS age, (n % 100000 / 1000.0)::float8 AS score,
       md5(i::text) COLLATE "C" AS name, ('city ' || (900 * (n % 1000 / 1000.0) ^ 3)::int) COLLATE "C" AS city,
       CASE WHEN i % 20 = 0 THEN 'nick ' || i % 3 END AS nick, i % 25 = 0 AS flag,
       date '1950-01-01' + (n % 20000)::int AS born, i % 1500 AS zip,
       ARRAY['red ' || n % 7, 'blue ' || n % 300, CASE WHEN i % 2 = 0 THEN 'even' ELSE 'odd ' || i END] AS tags,
       (500 / (1.0001 - n % 9973 / 9973.0))::int AS size, NULL::int AS nothing
FROM generate_series(1, 12000) i, LATERAL (SELECT ('x' || substr(md5(i::text), 9, 7))::bit(28)::int) t (n);
CREATE TEMP TABLE m AS
SELECT id, cypher.merge('{}'::cypher, cypher.map(
           'id', id, 'age', age, 'score', score, 'name', name, 'city', city, 'nick', nick, 'flag', flag, 'born', born,
           'tags', tags, 'size', size, 'home', cypher.map('address', cypher.map('zip', zip)))) AS p
FROM c;
CREATE TEMP TABLE town AS SELECT i AS zip FROM generate_series(0, 4999) i;
ANALYZE c, m, town;

-- A question is a query on maps and the same on columns, with two blanks between.
CREATE FUNCTION pg_temp.compare(question text, on_maps text, on_columns text) RETURNS text LANGUAGE sql AS $$
    SELECT CASE WHEN pg_temp.actual(ours) <> actual THEN 'other rows'
                WHEN pg_temp.error(estimate, actual) <= 1.5 * pg_temp.error(peer, actual) THEN 'as good'
                ELSE format('%s against %s, for %s', estimate, peer, actual) END
    FROM regexp_split_to_array(question, '  +') part, format(on_maps, part[1]) ours, format(on_columns, part[2]) theirs,
         pg_temp.estimate(ours) estimate, pg_temp.estimate(theirs) peer, pg_temp.actual(theirs) actual
$$;

CREATE FUNCTION pg_temp.as_good(questions text, on_maps text, on_columns text) RETURNS SETOF text LANGUAGE sql AS $$
    SELECT pg_temp.expect(regexp_replace(questions, '(\S)\n', E'\\1 ==> as good\n', 'g'),
                          replace(format('SELECT pg_temp.compare(QUESTION, %L, %L)',
                                         replace(on_maps, '%', '%%'), replace(on_columns, '%', '%%')), 'QUESTION', '%L'))
$$;

SELECT pg_temp.as_good($$
p -> 'age' = 30                                     age = 30
p['age'] = 30.0                                     age = 30
30 = p['age']                                       age = 30
p['age'] <> 30                                      age <> 30
p['id'] = 77                                        id = 77
p['city'] = '"city 0"'                              city = 'city 0'
p['city'] = '"city 500"'                            city = 'city 500'
p['home']['address']['zip'] = 7                     zip = 7
p -> 'home' -> 'address' -> 'zip' < 30              zip < 30
p['home'] = '{address: {zip: 7}}'                   zip = 7
p['age'] > 80                                       age > 80
p['size'] > 500000                                  size > 500000
p['age'] > 200                                      age > 200
p['score'] BETWEEN 40 AND 40.5                      score BETWEEN 40 AND 40.5
p['score'] #<# '5'                                  score < 5
p['born'] >= date '2003-01-01'                      born >= date '2003-01-01'
p['name'] ^@ 'ab'                                   name LIKE 'ab%'
p['city'] ^@ 'city 1'                               city LIKE 'city 1%'
p['city'] @^ '1'                                    city LIKE '%1'
p['city'] @@ 'y 2'                                  city LIKE '%y 2%'
p['city'] =~ 'city .'                               city ~ '^city .$'
p['age'] <@ '[20, 30, 40]'                          age IN (20, 30, 40)
p['age'] IN ('20', '30', '40')                      age IN (20, 30, 40)
p['age'] = ANY (ARRAY[20, 30, 40])                  age IN (20, 30, 40)
p['age'] <> ALL (ARRAY[20, 30, 40])                 age NOT IN (20, 30, 40)
p['tags'] ? '"even"'                                tags @> '{even}'
'"blue 7"' <@ (p -> 'tags')                         tags @> '{blue 7}'
p['tags'] ? '"odd 7"'                               tags @> '{odd 7}'
p @> '{age: 30}'                                    age = 30
p @> '{flag: true, nick: "nick 1"}'                 flag AND nick = 'nick 1'
p['home']['address'] @> '{zip: 7}'                  zip = 7
p['nick'] IS NULL                                   nick IS NULL
p -> 'nick' IS NOT NULL                             nick IS NOT NULL
p['nick'] <> '"nick 1"'                             nick <> 'nick 1'
p['nothing'] = 1                                    nothing = 1
p['nothing'] > 1                                    nothing > 1
p['nothing'] IS NULL                                nothing IS NULL
p['nothing']['below'] IS NOT NULL                   nothing IS NOT NULL
p['home']['nothing'] ^@ 'a'                         nothing = 1
p['nothing'] ? 1                                    nothing = 1
p @> '{nothing: 1}'                                 nothing = 1
p['city'] = 5                                       nothing = 1
p['home']['address']['zip'] <@ '["a", "b"]'         nothing = 1
p['city'] > 5                                       nothing = 1
p['score'] ^@ '1'                                   nothing = 1
p['score'] < date '2000-01-01'                      nothing = 1
p['flag']::boolean                                  flag
NOT p['flag']::boolean                              NOT flag
p['flag']::boolean IS TRUE                          flag IS TRUE
p ->> 'city' = 'city 0'                             city = 'city 0'
p ->> 'city' LIKE 'city 1%'                         city LIKE 'city 1%'
p ->> 'nick' IS NULL                                nick IS NULL
p ->> 'nothing' = 'a'                               nothing = 1
(p ->> 'age')::int = 30                             age = 30
(p -> 'score')::float8 < 3                          score < 3
p['born']['year'] = 1990                            born BETWEEN '1990-01-01' AND '1990-12-31'
p['tags'][0] = '"red 1"'                            tags @> '{red 1}'
cypher.test('n.age = 30', cypher.map('n', p))       age = 30
cypher.test('n.flag', cypher.map('n', p))           flag
cypher.test('"even" IN n.tags', cypher.map('n', p))    tags @> '{even}'
cypher.test('20 < n.age < 24 AND n.nick IS NULL', cypher.map('n', p))    age > 20 AND age < 24 AND nick IS NULL
cypher.test('any(t IN n.tags WHERE t IN ["blue 7", "blue 8"])', cypher.map('n', p))    tags && '{blue 7, blue 8}'
cypher.test('all(t IN ["even", "red 1"] WHERE t IN n.tags)', cypher.map('n', p))    tags @> '{even, red 1}'
cypher.test('n.age > 80 AND "even" IN n.tags AND n.home.address.zip < 150', cypher.map('n', p))    age > 80 AND tags @> '{even}' AND zip < 150
cypher.test('n.age > 20 AND 700 < n.home.address.zip < 730', cypher.map('n', p))    age > 20 AND zip > 700 AND zip < 730
cypher.test('n.age > 20 AND n.home.address.zip > 700 AND n.home.address.zip < 730', cypher.map('n', p))    age > 20 AND zip > 700 AND zip < 730
cypher.test('exists(n.nick)', cypher.map('n', p))    nick IS NOT NULL
cypher.test('NOT property_exists(n, nick)', cypher.map('n', p))    nick IS NULL
cypher.eval('n.age = 30', cypher.map('n', p))       age = 30
cypher.eval('n.age > 80 AND n.home.address.zip < 150', cypher.map('n', p))    age > 80 AND zip < 150
cypher.test('age = 30', p)                          age = 30
cypher.test('home.address.zip < 30 OR flag', p)     zip < 30 OR flag
cypher.eval('n.age', cypher.map('n', p)) = 30       age = 30
$$, 'SELECT FROM m WHERE %s', 'SELECT FROM c WHERE %s');

SELECT pg_temp.as_good($$
p -> 'city' FROM m GROUP BY 1                       city FROM c GROUP BY 1
p ->> 'city' FROM m GROUP BY 1                      city FROM c GROUP BY 1
p['age'], p['flag'] FROM m GROUP BY 1, 2            age, flag FROM c GROUP BY 1, 2
p['age'] FROM m GROUP BY ROLLUP (1)                 age FROM c GROUP BY ROLLUP (1)
p['age'], p['flag'] FROM m GROUP BY GROUPING SETS ((1, 2), ())    age, flag FROM c GROUP BY GROUPING SETS ((1, 2), ())
p['nothing'] FROM m GROUP BY 1                      1 FROM c LIMIT 1
DISTINCT p['name'] FROM m                           DISTINCT name FROM c
DISTINCT p['home']['address']['zip'] FROM m         DISTINCT zip FROM c
DISTINCT p['born']['year'] FROM m                   DISTINCT age FROM c WHERE age < 73
FROM m a JOIN m b ON a.p['id'] = b.p['age']         FROM c a JOIN c b ON a.id = b.age
FROM m a JOIN m b ON a.p -> 'nick' = b.p -> 'nick'    FROM c a JOIN c b ON a.nick = b.nick
FROM m a JOIN m b ON a.p ->> 'name' = b.p ->> 'name'    FROM c a JOIN c b ON a.name = b.name
FROM m JOIN town ON p['age'] = town.zip             FROM c JOIN town ON age = town.zip
FROM town JOIN m ON p['age'] = town.zip             FROM c JOIN town ON age = town.zip
FROM m a WHERE p['id'] IN (SELECT p['age'] FROM m)    FROM c WHERE id IN (SELECT age FROM c)
DISTINCT m.p['age'] FROM town LEFT JOIN m ON id = zip    DISTINCT age FROM town LEFT JOIN c ON id = town.zip
DISTINCT v FROM (SELECT p['age'] v FROM m OFFSET 0) s    DISTINCT v FROM (SELECT age v FROM c OFFSET 0) s
FROM (SELECT p FROM m UNION ALL SELECT p FROM m) u WHERE p['nick'] IS NULL    FROM (SELECT nick FROM c UNION ALL SELECT nick FROM c) u WHERE nick IS NULL
FROM (SELECT p['age'] v FROM m UNION ALL SELECT p['id'] FROM m) u WHERE v = 30    FROM (SELECT age v FROM c UNION ALL SELECT id FROM c) u WHERE v = 30
FROM (SELECT p FROM m UNION ALL SELECT p FROM m) u WHERE cypher.test('n.age > 20 AND n.home.address.zip < 30', cypher.map('n', p))    FROM (TABLE c UNION ALL TABLE c) u WHERE age > 20 AND zip < 30
FROM (SELECT * FROM m ORDER BY id) s WHERE cypher.test('n.age > 20 AND n.home.address.zip < 30', cypher.map('n', p))    FROM c WHERE age > 20 AND zip < 30
cypher.eval('n.city', cypher.map('n', p)) FROM m GROUP BY 1    city FROM c GROUP BY 1
DISTINCT cypher.eval('city', p) FROM m              DISTINCT city FROM c
FROM m a, m b WHERE cypher.test('a.flag AND a.home.address.zip = b.id', cypher.map('a', a.p, 'b', b.p))    FROM c a, c b WHERE a.flag AND a.zip = b.id
$$, 'SELECT %s', 'SELECT %s');

-- A generic plan knows the mean.
SET plan_cache_mode = force_generic_plan;
PREPARE by_age (int) AS SELECT FROM m WHERE p['age'] = $1;
PREPARE by_nick (cypher) AS SELECT FROM m WHERE p['nick'] = $1;
PREPARE by_tag (cypher) AS SELECT FROM m WHERE p['tags'] ? $1;
SELECT pg_temp.estimate('EXECUTE by_age (1)') = 12000 / 70 AS age,
       pg_temp.estimate($$EXECUTE by_nick ('1')$$) = 600 / 3 AS nick,
       pg_temp.estimate($$EXECUTE by_tag ('1')$$) = round(36000 / 6308.0) AS tag;
RESET plan_cache_mode;

SELECT * FROM cypher.property_stats('m', 'p');

-- A year that none of the histogram's bounds has is no rarer for holding a common date.
CREATE TEMP TABLE founded AS
SELECT cypher.map('on', date '1700-01-01' + CASE WHEN i <= 300 THEN i / 3 * 1100 ELSE i * 9 END) AS p
FROM generate_series(1, 12000) i;
ANALYZE founded;
SELECT count(*) FILTER (WHERE pg_temp.estimate(format($$SELECT FROM founded WHERE p['on']['year'] = %s$$, year)) < 15) AS far_too_few
FROM generate_series(1710, 1990) year;

-- An arm that computes its output may yet be folded, so the guard must stay whole.
SELECT count(*) FROM (SELECT p FROM m UNION ALL SELECT '{age: 0}' FROM town) u
WHERE cypher.test('n.age <> 0 AND 60 / n.age = 2 AND n.age = 30', cypher.map('n', p));
SELECT count(*) FROM (SELECT p FROM m UNION ALL SELECT p FROM (VALUES ('{age: 0}'::cypher)) v (p)) u
WHERE cypher.test('n.age <> 0 AND 60 / n.age = 2 AND n.age = 30', cypher.map('n', p));
SELECT count(*) FROM c WHERE age = 30;

-- A long tail is not spread evenly over the last bucket.
SELECT pg_temp.judge($$SELECT FROM m WHERE p['size'] > 300000$$);

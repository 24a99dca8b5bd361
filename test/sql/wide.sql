-- Properties of values that are compressed or stored out of line.
\getenv srcdir PG_ABS_SRCDIR
\i :srcdir/include/expect.sql

CREATE TEMP TABLE stored (id int, sliced cypher, whole cypher, inline cypher);
ALTER TABLE stored ALTER sliced SET STORAGE EXTERNAL, ALTER inline SET STORAGE MAIN;
CREATE FUNCTION pg_temp.properties(i int, size int) RETURNS cypher
RETURN cypher.map('a', i, 'body', repeat('x', size), 'list', cypher.range(i, 400), 'none', NULL, 'on', date '2020-01-01' + i,
                  'inner', cypher.map('body', repeat('y', size), 'z', -i), 'z', 'last ' || i);
INSERT INTO stored
SELECT i, v, v, v
FROM generate_series(1, 30) i, pg_temp.properties(i, 1993 * i) p,
     LATERAL (SELECT CASE i % 3 WHEN 0 THEN p WHEN 1 THEN cypher.node(i, '["A"]', p)
                                ELSE cypher.relationship(i, 'T', 1, 2, p) END) t (v);

SELECT * FROM pg_temp.expect($$
  v['a'] = id ==> 90
  v['z'] = 'last ' || id AND v['a'] = id AND v['inner']['z'] = -id ==> 90
  v ->> 'body' = repeat('x', 1993 * id) ==> 90
  v['inner']['body'] = repeat('y', 1993 * id) ==> 90
  v['list'][-1] = 400 AND v['list'][0] = id AND v['list'][400] IS NULL ==> 90
  v['on']['ordinalDay'] = id + 1 ==> 90
  coalesce(v['none'], v[''], v['b'], v['zz'], v['missing']['deeper'], v[NULL]) IS NULL ==> 90
  v[(ARRAY['a', 'z'])[1 + id % 2]] = id ==> 45
  v @> cypher.map('a', id) AND cypher.size(cypher.keys(v)) >= 6 ==> 90
  cypher.test('any(x IN n.list WHERE x = n.a)', cypher.map('n', v)) ==> 90
  v[0] IS NULL ==> ERROR 42804
  v['body']['k'] IS NULL ==> ERROR 42804
$$, $$SELECT count(*)::text FROM (SELECT id, unnest(ARRAY[1, 2, 3]) AS way, sliced, whole, inline FROM stored) s,
      LATERAL (SELECT CASE way WHEN 1 THEN sliced WHEN 2 THEN whole ELSE inline END OFFSET 0) t (v) WHERE %s$$);

-- More wide values in a row than are remembered.
SELECT count(*) FROM stored a JOIN stored b ON b.id = a.id + 1
WHERE a.sliced['a'] + b.sliced['a'] + a.whole['a'] + b.whole['a'] + a.inline['a'] + b.inline['a'] + a.sliced['a'] = 7 * a.id + 3;

-- Keys that take several chunks, and a long list.
TRUNCATE stored;
INSERT INTO stored (sliced) VALUES ((SELECT jsonb_object_agg('key ' || i, i) FROM generate_series(1, 9000) i)::cypher), (cypher.range(0, 20000));
SELECT sliced['key 1'] AS first, sliced['key 999'] AS last, sliced['key 0'] AS missing FROM stored WHERE sliced #<# '[]';
SELECT sliced[0] AS first, sliced[-1] AS last, sliced[20001] AS missing FROM stored WHERE sliced #>=# '[]';

SELECT count(*) FROM generate_series(0, 99) i WHERE (SELECT sliced FROM stored WHERE sliced #>=# '[]') -> i = i;

-- Nothing is remembered from one statement to the next.
DO $$
DECLARE
    v cypher;
BEGIN
    FOR i IN 10..30 LOOP
        TRUNCATE stored;
        INSERT INTO stored (sliced) VALUES (cypher.list(i, 1, 2, 3, 4, 5, repeat('x', 3000)));
        SELECT sliced INTO v FROM stored;
        FOR j IN 1..10 LOOP
            ASSERT v[0] = i AND to_cypher(i) <@ v AND NOT to_cypher(i - 1) <@ v;
        END LOOP;
    END LOOP;
END $$;

-- A sort takes a tie between abbreviated keys for equivalence only while every key is whole.
CREATE TEMP TABLE run (name text, position int, v cypher);
INSERT INTO run
SELECT 'integers near ' || middle, i, to_cypher(middle + i)
FROM unnest(ARRAY[0, 2 ^ 47, 2 ^ 48 - 65, 2 ^ 48, 2 ^ 48 + 64, 2 ^ 49, -(2 ^ 48 - 65), -(2 ^ 48), -(2 ^ 49)]::bigint[]) middle,
     generate_series(-64, 64) i
UNION ALL
SELECT 'dates in ' || year, i, cypher.date(year || '-06-01') + cypher.duration(cypher.map('days', i))
FROM unnest('{-999999999, 1970, +999999999}'::text[]) year, generate_series(-64, 64) i
UNION ALL
SELECT 'strings of ' || size, i, to_cypher(repeat('a', size - 1) || chr(i))
FROM generate_series(7, 8) size, generate_series(1, 127) i
UNION ALL
SELECT 'strings that end in U+0000', i, ('"a' || repeat('\u0000', i) || '"')::cypher FROM generate_series(0, 6) i
UNION ALL
SELECT 'floats just over 1', i, CASE i WHEN 0 THEN '1' ELSE to_cypher(1 + i * 2::float8 ^ -52) END FROM generate_series(0, 64) i;

-- Each value comes 40 times, so that 64 kB spills, and the merge compares without keys.
CREATE TEMP TABLE shuffled AS
SELECT run.*, copy FROM run, generate_series(1, 40) copy ORDER BY hashint4(position * 40 + copy);
CREATE TEMP VIEW misordered AS
SELECT count(*) AS runs,
       count(*) FILTER (WHERE ARRAY(SELECT position FROM shuffled s WHERE s.name = r.name ORDER BY v) <> want) AS whole,
       count(*) FILTER (WHERE ARRAY(SELECT position FROM shuffled s WHERE s.name = r.name ORDER BY v LIMIT 90) <> want[:90]) AS bounded,
       count(*) FILTER (WHERE ARRAY(SELECT copy FROM shuffled s WHERE s.name = r.name ORDER BY v, copy) <> copies) AS by_two_keys
FROM (SELECT name, array_agg(position ORDER BY position) AS want, array_agg(copy ORDER BY position, copy) AS copies
      FROM shuffled GROUP BY name) r;
SET jit = off;
TABLE misordered;
SET work_mem = '64kB';
TABLE misordered;
RESET work_mem;

-- Abbreviation is given up on a long run of one key, and what follows is still sorted.
SELECT v FROM (SELECT to_cypher(CASE WHEN i <= 50000 THEN 0 ELSE 50004 - i END) AS v FROM generate_series(1, 50003) i
               ORDER BY 1 OFFSET 50000) t;

-- Memory follows the live values.  Each probe measures the backend in the middle of a query.

CREATE FUNCTION pg_temp.megabytes() RETURNS numeric VOLATILE
RETURN (SELECT sum(total_bytes) / 2 ^ 20 FROM pg_backend_memory_contexts);

-- 300 values of 400 kB each, compressed, that differ only at their ends: every comparison detoasts.
CREATE TEMP TABLE toasted AS
SELECT cypher.list(repeat('x', 400000), i * 7 % 300) AS v FROM generate_series(1, 300) i;
SELECT max(pg_column_size(v)) < 10000 AS is_compressed FROM toasted;

-- A cursor keeps the sort or the hash table open.  A leak would be over 100 MB.
BEGIN;
DECLARE sorted CURSOR FOR SELECT v -> 1 FROM toasted ORDER BY v;
FETCH 2 FROM sorted;
SET LOCAL enable_sort = off;
DECLARE hashed CURSOR FOR SELECT count(*) FROM toasted GROUP BY v;
FETCH 1 FROM hashed;
DECLARE joined CURSOR FOR SELECT true AS matched FROM toasted a JOIN toasted b ON a.v = b.v;
FETCH 1 FROM joined;
SELECT pg_temp.megabytes() < 40 AS stays_small;
COMMIT;

-- A call site holds one program, however many texts it has seen, and no step's values.
SELECT max(CASE WHEN i = 20000 THEN pg_temp.megabytes() END) < 20 AS stays_small
FROM generate_series(1, 20000) i
WHERE cypher.test(format('size([x IN range(1, 200) | x + %s]) > 0', i));

-- These steps build 4 GB in all, which is past the limit on an expression's memory.
SELECT cypher.eval('reduce(t = "", i IN range(1, 2000) | left(s + i + t, 3))', cypher.map('s', repeat('x', 1000000))) AS reduced,
       cypher.eval('size([i IN range(1, 2000) WHERE size([s + i]) = 1])', cypher.map('s', repeat('x', 1000000))) AS filtered;

-- Laws that hold for all values, tried on random nested ones of every kind.
\getenv srcdir PG_ABS_SRCDIR
\i :srcdir/include/random_values.sql
SELECT setseed(0.42);

CREATE TEMP TABLE sample AS
SELECT i, pg_temp.random_literal(3)::cypher AS v FROM generate_series(1, 1200) i;
SELECT count(DISTINCT substring(cypher.as_text(cypher.valueType(v)), '^(.*?)(?:<| NOT)')) AS kinds FROM sample;

-- The sort ranks the values by abbreviated keys first.  If every pair then compares as its ranks
-- do, the order is total and transitive, as that of the integers is, and the keys agree with it.
CREATE TEMP TABLE ranked AS SELECT v, dense_rank() OVER (ORDER BY v) AS rank FROM sample;
SELECT count(*) AS pairs,
       count(*) FILTER (WHERE a.rank = b.rank AND a.v::text <> b.v::text) > 100 AS has_ties,
       count(*) FILTER (WHERE a.v < b.v) > 10000 AS has_comparables,
       count(*) FILTER (WHERE (a.v #<# b.v, a.v #<=# b.v, a.v #=# b.v, a.v #<># b.v, a.v #>=# b.v, a.v #># b.v)
                           <> (a.rank < b.rank, a.rank <= b.rank, a.rank = b.rank, a.rank <> b.rank,
                               a.rank >= b.rank, a.rank > b.rank)) AS misordered,
       count(*) FILTER (WHERE (a.v < b.v OR a.v OPERATOR(cypher_neo4j.<) b.v) AND a.rank >= b.rank) AS less_but_not_before,
       count(*) FILTER (WHERE (a.v <= b.v OR a.v OPERATOR(cypher_neo4j.<=) b.v) AND a.rank > b.rank) AS at_most_but_after,
       count(*) FILTER (WHERE (a.v < b.v) IS DISTINCT FROM (b.v > a.v)
                           OR (a.v = b.v) IS DISTINCT FROM NOT (b.v <> a.v)) AS asymmetric
FROM ranked a, ranked b \gx

-- Equivalent and equal values hash alike, and others seldom do.
SELECT count(*) FILTER (WHERE (a.v #=# b.v OR a.v = b.v) AND (a.hash, a.seeded) <> (b.hash, b.seeded)) AS hashed_apart,
       count(*) FILTER (WHERE a.seeded = b.seeded AND NOT a.v #~# b.v) AS collisions
FROM (SELECT v, cypher_internal.hash(v), cypher_internal.hash_extended(v, 7) FROM sample OFFSET 0) a (v, hash, seeded),
     (SELECT v, cypher_internal.hash(v), cypher_internal.hash_extended(v, 7) FROM sample OFFSET 0) b (v, hash, seeded);
SELECT count(*) AS unlike_seed_zero FROM sample
WHERE cypher_internal.hash(v)::bit(32) <> cypher_internal.hash_extended(v, 0)::bit(32);

-- Output reads back to the same bytes.
SELECT count(*) FILTER (WHERE cypher_internal.cypher_send(v::text::cypher) <> cypher_internal.cypher_send(v)) AS changed,
       count(*) FILTER (WHERE v::text ~ '[\n\r]') AS on_several_lines
FROM sample;

-- So does any float.
SELECT count(*) AS changed
FROM (SELECT (random() - 0.5) * 2 ^ (floor(random() * 2000) - 1000) FROM generate_series(1, 20000)) t (x)
WHERE x::cypher::text::float8 <> x OR x::cypher::text::cypher::float8 <> x
   OR round(x::numeric, 6)::cypher::float8 <> round(x::numeric, 6)::float8;

-- The functions on vectors and UUIDs.  The short vectors' answers are Neo4j 2026.08's.
\getenv srcdir PG_ABS_SRCDIR
\i :srcdir/include/expect.sql

SELECT pg_temp.expect_eval($$
VECTOR('[1, 2.5]', 2, signed integer) ==> vector([1, 2], 2, INTEGER64)
[vector(null, 1, INT), vector([1], null, INT)] ==> [null, null]
vector([1], 1, 'INT') ==> ERROR 42601
vector([1], 1.0, INT) ==> ERROR 42804
vector('1', 1, INT) ==> ERROR 42804
vector([NaN], 1, INT) ==> ERROR 22023
vector(range(1, 4097), 4097, INT16) ==> ERROR 22023
[size(a), vector_dimension_count(a), toIntegerList(b), toFloatList(a)] ==> [3, 3, [4, -2, 0], [1.0, 2.0, 3.0]]
toFloatList(vector([0.1], 1, FLOAT32)) ==> [0.10000000149011612]
'v=' + a ==> "v=vector([1, 2, 3], 3, INTEGER8)"
toStringList(a) ==> ERROR 42804
a[0] ==> ERROR 42804
a + a ==> ERROR 42804
vector_distance(a, b, EUCLIDEAN) ==> 5.984354496002197
vector_distance(a, b, euclidean_squared) ==> 35.8125
vector_distance(a, b, MANHATTAN) ==> 10.25
vector_distance(a, b, COSINE) ==> 0.9322465658187866
vector_distance(a, b, DOT) ==> -1.25
vector_distance(a, vector([1, 0.5, 3], 3, FLOAT), HAMMING) ==> 1.0
vector_distance(a, vector([0, 0, 0], 3, INT), COSINE) ==> NaN
vector_distance(a, vector([1e300, 0, 0], 3, FLOAT), EUCLIDEAN) ==> Infinity
vector_distance(vector([16777217], 1, INT), vector([16777216], 1, INT), HAMMING) ==> 0.0
vector_distance(a, vector([1], 1, INT), DOT) ==> ERROR 22023: different vector dimensions 3 and 1
vector_distance(a, [1, 2, 3], DOT) ==> ERROR 42804
vector_distance(a, a, CHEBYSHEV) ==> ERROR 42601
[vector_norm(b, EUCLIDEAN), vector_norm(b, MANHATTAN)] ==> [4.9307708740234375, 6.75]
vector_norm(a, DOT) ==> ERROR 42601: syntax error in Cypher expression at position 16. Expected EUCLIDEAN or MANHATTAN, but found "DOT".
[vector.similarity.cosine(a, b), vector.similarity.cosine([1, 2, 3], b)] ==> [0.5338767170906067, 0.5338767170906067]
round(vector.similarity.euclidean(a, [3, 2, 1]), 5) ==> 0.11111
valueType([b, a, {}, vector([1], 1, INT8), a, null]) ==> "LIST<VECTOR<INTEGER8 NOT NULL>(1) | VECTOR<INTEGER8 NOT NULL>(3) | VECTOR<FLOAT32 NOT NULL>(3) | MAP> NOT NULL"
valueType([[vector([1], 1, FLOAT)], [vector([1], 1, INT)], [1]]) ==> "LIST<LIST<INTEGER NOT NULL> NOT NULL | LIST<VECTOR<INTEGER NOT NULL>(1) NOT NULL> NOT NULL | LIST<VECTOR<FLOAT NOT NULL>(1) NOT NULL> NOT NULL> NOT NULL"
valueType([[a], [a, null]]) ==> "LIST<LIST<VECTOR<INTEGER8 NOT NULL>(3)> NOT NULL> NOT NULL"
uuid(-1, 255) ==> uuid("ffffffff-ffff-ffff-0000-0000000000ff")
[uuid.mostSignificantBits(u), uuid.leastSignificantBits(u)] ==> [6128981282234515924, -6406858213580079104]
[u = toString(u), u = uuid(toUpper(toString(u)))] ==> [false, true]
valueType([1, u, 'a', null]) ==> "LIST<STRING | UUID | INTEGER> NOT NULL"
uuid(1) ==> ERROR 42804
uuid('1', 1) ==> ERROR 42804
uuid('1') ==> ERROR 22023
uuid() ==> ERROR 22023: uuid() is not supported in a Cypher expression. An expression must give one answer throughout a statement.
$$, '{a: vector([1, 2, 3], 3, INT8), b: vector([4.5, -2, 0.25], 3, FLOAT32), u: uuid("550e8400-e29b-41d4-a716-446655440000")}');

-- Long vectors go through the kernels, which hand back what single precision can't hold.
SELECT pg_temp.expect_eval($$
vector_distance(vector(range(1, 100), 100, INT8), vector(range(100, 1, -1), 100, FLOAT), EUCLIDEAN_SQUARED) ==> 333300.0
vector_distance(vector(range(1, 101), 101, INT16), vector(range(101, 1, -1), 101, INT), HAMMING) ==> 100.0
vector_norm(vector(range(-50, 50), 101, INT32), MANHATTAN) ==> 2550.0
round(vector.similarity.cosine(vector(range(1, 100), 100, INT), [100.0, 99.0] + range(98, 1, -1)), 6) ==> 0.753731
[x IN [1, 1e30, 1e-30] | round(vector.similarity.cosine(vector(range(1, 100), 100, INT), [i IN range(1, 100) | x]), 5)] ==> [0.93409, 0.93409, 0.93409]
vector.similarity.cosine(vector(range(1, 100), 100, INT), [i IN range(1, 100) | 0.0]) ==> ERROR 22023
vector.similarity.cosine(vector(range(1, 100), 100, INT), range(1, 99) + 'a') ==> ERROR 42804
vector.similarity.euclidean(vector(range(1, 100), 100, INT), range(1, 99) + 101) ==> 0.5
vector.similarity.euclidean(vector(range(1, 100), 100, INT), range(1, 99) + 1e30) ==> 0.0
vector.similarity.euclidean(vector(range(1, 100), 100, INT), range(1, 99) + 1e300) ==> ERROR 22023
$$);

-- Indexes hold these results, so the order of the additions is fixed.  Here it is in SQL's real.
CREATE FUNCTION pg_temp.sum_in_order(terms real[]) RETURNS real LANGUAGE plpgsql AS $$
DECLARE
    in_lanes int := CASE WHEN cardinality(terms) > 64 THEN cardinality(terms) / 32 * 32 ELSE 0 END;
    lanes real[] := array_fill(0::real, '{32}', '{0}');
    half int;
BEGIN
    FOR i IN 0 .. in_lanes - 1 LOOP
        lanes[i % 32] := lanes[i % 32] + terms[i + 1];
    END LOOP;
    FOREACH half IN ARRAY '{16, 8, 4, 2, 1}'::int[] LOOP
        FOR i IN 0 .. half - 1 LOOP
            lanes[i] := lanes[i] + lanes[i + half];
        END LOOP;
    END LOOP;
    FOR i IN in_lanes + 1 .. cardinality(terms) LOOP
        lanes[0] := lanes[0] + terms[i];
    END LOOP;
    RETURN lanes[0];
END $$;

SELECT count(*) AS pairs,
       count(*) FILTER (WHERE cypher.vector_distance(a, b, 'DOT')::real = -products
                          AND cypher.vector_distance(a, b, 'EUCLIDEAN_SQUARED')::real = squares
                          AND cypher.vector_distance(a, b, 'MANHATTAN')::real = differences
                          AND cypher.vector_norm(a, 'MANHATTAN')::real = magnitudes) AS same_bits
FROM unnest('{1, 31, 64, 65, 96, 127, 1536, 4096}'::int[]) dimension, unnest('{FLOAT32, FLOAT64}'::text[]) type,
     LATERAL (SELECT cypher.vector(array_agg(x), dimension, type) AS a, cypher.vector(array_agg(y), dimension, 'FLOAT32') AS b,
                     pg_temp.sum_in_order(array_agg(x * y)) AS products,
                     pg_temp.sum_in_order(array_agg((x - y) * (x - y))) AS squares,
                     pg_temp.sum_in_order(array_agg(abs(x - y))) AS differences,
                     pg_temp.sum_in_order(array_agg(abs(x))) AS magnitudes
              FROM generate_series(1, dimension) i, CAST(sin(i) AS real) x, CAST(cos(i * i) AS real) y) sums;

-- In SQL, keywords are strings, and arguments can be native.
SELECT pg_temp.expect($$
cypher.vector('{1.5, 2}'::real[], 2, 'int8') ==> vector([1, 2], 2, INTEGER8)
cypher.vector('[1]', 1, 'REAL') ==> ERROR 22023: unknown coordinate type "REAL" for vector()
cypher.vector_norm('vector([3, 4], 2, INT)', 'Euclidean') ==> 5.0
cypher.vector_norm('vector([3, 4], 2, INT)', 'DOT') ==> ERROR 22023: unknown metric "DOT" for vector_norm()
SELECT string_agg(cypher.vector_distance(cypher.vector(ARRAY[i], 1, 'INT'), 'vector([2], 1, INT)', 'DOT')::text, ' ') FROM generate_series(1, 3) i ==> -2.0 -4.0 -6.0
pg_column_size(cypher.vector(cypher.range(1, 1536), 1536, 'FLOAT32')) - 4 * 1536 ==> 8
cypher.uuid('550e8400-e29b-41d4-a716-446655440000'::uuid) ==> uuid("550e8400-e29b-41d4-a716-446655440000")
to_cypher('550e8400-e29b-41d4-a716-446655440000'::uuid) ==> "550e8400-e29b-41d4-a716-446655440000"
cypher.uuid(1, 2)::uuid ==> 00000000-0000-0001-0000-000000000002
'"550E8400-e29b-41d4-a716-446655440000"'::cypher::uuid ==> 550e8400-e29b-41d4-a716-446655440000
'"x"'::cypher::uuid ==> ERROR 22P02
'1'::cypher::uuid ==> ERROR 42804
SELECT string_agg(provolatile::text, '' ORDER BY pronargs) FROM pg_proc WHERE proname = 'uuid' AND pronamespace = 'cypher'::regnamespace ==> vii
$$);

-- New UUIDs have version 7, the variant and the time, and ascend.
SELECT bool_and(u::uuid::text ~ '^.{14}7...-[89ab]') AS well_formed, bool_and(u #># previous) AS ascending,
       bool_and(abs((cypher.uuid_mostSignificantBits(u)::bigint >> 16) - extract(epoch FROM now()) * 1000) < 60000) AS recent
FROM (SELECT u, lag(u) OVER (ORDER BY i) FROM (SELECT i, cypher.uuid() FROM generate_series(1, 5000) i) drawn (i, u)) t (u, previous);

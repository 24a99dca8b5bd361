-- The tables of the benchmark, :rows rows each.  Peers hold the same values in the same order.
CREATE EXTENSION IF NOT EXISTS cypher_ops;
SELECT setseed(0.5);

CREATE UNLOGGED TABLE source AS
SELECT i, (random() * 1e9)::bigint AS number, md5(i::text) AS string,
       jsonb_build_object('name', 'person ' || i, 'age', i % 100, 'city', 'city ' || i % 1000,
                          'score', round((random() * 100)::numeric, 2), 'active', i % 2 = 0) AS map
FROM generate_series(1, :rows) i;

CREATE UNLOGGED TABLE integer_bigint AS SELECT number AS v FROM source;
CREATE UNLOGGED TABLE integer_numeric AS SELECT number::numeric AS v FROM source;
CREATE UNLOGGED TABLE integer_jsonb AS SELECT to_jsonb(number) AS v FROM source;
CREATE UNLOGGED TABLE integer_cypher AS SELECT to_cypher(number) AS v FROM source;

CREATE UNLOGGED TABLE string_text AS SELECT string COLLATE "C" AS v FROM source;
CREATE UNLOGGED TABLE string_cypher AS SELECT to_cypher(string) AS v FROM source;

-- Equal parts of integers, floats, strings, lists and maps, and a few booleans.
CREATE UNLOGGED TABLE mixed_jsonb AS
SELECT CASE WHEN i % 101 = 0 THEN to_jsonb(i % 2 = 0)
            WHEN i % 5 = 0 THEN to_jsonb(number)
            WHEN i % 5 = 1 THEN to_jsonb(number + 0.25)
            WHEN i % 5 = 2 THEN to_jsonb(string)
            WHEN i % 5 = 3 THEN jsonb_build_array(number, i)
            ELSE jsonb_build_object('k', number) END AS v
FROM source;
CREATE UNLOGGED TABLE mixed_cypher AS SELECT v::cypher FROM mixed_jsonb;

CREATE UNLOGGED TABLE map_text AS SELECT map::text AS v FROM source;
CREATE UNLOGGED TABLE map_jsonb AS SELECT map AS v FROM source;
CREATE UNLOGGED TABLE map_cypher AS SELECT map::cypher AS v FROM source;

DROP TABLE source;
VACUUM (FREEZE, ANALYZE);

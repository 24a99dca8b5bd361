-- A view for each table of the benchmark, of :rows rows.  Peers hold the same values in one order.
CREATE EXTENSION IF NOT EXISTS cypher_ops;
CREATE SCHEMA recipe;
SET search_path = recipe, public;

CREATE VIEW source AS
SELECT i, number, md5(i::text) AS string,
       jsonb_build_object('name', 'person ' || i, 'age', i % 100, 'city', 'city ' || i % 1000,
                          'score', round(number % 10000 / 100.0, 2), 'active', i % 2 = 0) AS map
FROM generate_series(1, :rows) i, LATERAL (SELECT abs(hashint4extended(i, 0) % 1000000000)) t (number);

CREATE VIEW integer_bigint AS SELECT number AS v FROM source;
CREATE VIEW integer_numeric AS SELECT number::numeric AS v FROM source;
CREATE VIEW integer_jsonb AS SELECT to_jsonb(number) AS v FROM source;
CREATE VIEW integer_cypher AS SELECT to_cypher(number) AS v FROM source;

CREATE VIEW string_text AS SELECT string COLLATE "C" AS v FROM source;
CREATE VIEW string_cypher AS SELECT to_cypher(string) AS v FROM source;

-- Equal parts of integers, floats, strings, lists and maps, and a few booleans.
CREATE VIEW mixed_jsonb AS
SELECT CASE WHEN i % 101 = 0 THEN to_jsonb(i % 2 = 0)
            WHEN i % 5 = 0 THEN to_jsonb(number)
            WHEN i % 5 = 1 THEN to_jsonb(number + 0.25)
            WHEN i % 5 = 2 THEN to_jsonb(string)
            WHEN i % 5 = 3 THEN jsonb_build_array(number, i)
            ELSE jsonb_build_object('k', number) END AS v
FROM source;
CREATE VIEW mixed_cypher AS SELECT v::cypher FROM mixed_jsonb;

CREATE VIEW map_text AS SELECT map::text AS v FROM source;
CREATE VIEW map_jsonb AS SELECT map AS v FROM source;
CREATE VIEW map_cypher AS SELECT map::cypher AS v FROM source;

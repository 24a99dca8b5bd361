-- Row estimates on a column of mixed kinds are within a factor of two.

-- ANALYZE samples 30,000 rows, so it reads all of these and the statistics don't vary.
CREATE TEMP TABLE item AS
SELECT i AS id,
       CASE WHEN i % 10 = 0 THEN NULL
            WHEN i % 10 = 1 THEN to_cypher(7)
            WHEN i % 10 <= 3 THEN to_cypher(i / 20)
            WHEN i % 10 = 4 THEN to_cypher(i / 20 + 0.5)
            WHEN i % 10 <= 6 THEN to_cypher(md5((i / 20)::text))
            WHEN i % 10 = 7 THEN to_cypher(date '2000-01-01' + i / 20)
            WHEN i % 10 = 8 THEN cypher.list(i / 20)
            ELSE to_cypher(i % 20 = 9) END AS v,
       cypher.map('age', i % 90, 'active', i % 5 = 0) AS props, cypher.list(i % 3) AS tags
FROM generate_series(1, 30000) i;
CREATE INDEX ON item ((props -> 'age'));
CREATE TEMP TABLE other AS SELECT id, v FROM item WHERE id % 7 = 0 AND id % 10 NOT IN (1, 9);
ANALYZE item, other;

CREATE FUNCTION pg_temp.misestimate(source text) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
    plan jsonb;
    actual numeric;
    estimated numeric;
BEGIN
    EXECUTE 'EXPLAIN (FORMAT JSON) SELECT FROM ' || source INTO plan;
    EXECUTE 'SELECT count(*) FROM ' || source INTO actual;
    estimated := plan #>> '{0, Plan, Plan Rows}';
    RETURN CASE WHEN estimated BETWEEN actual / 2 AND actual * 2 THEN 'close'
                ELSE format('%s for %s', estimated, actual) END;
END $$;

SELECT source, pg_temp.misestimate(source) AS estimate FROM string_to_table(
$$item WHERE v = 7
item WHERE v = 700
item WHERE v = true
item WHERE v = '[5]'
item WHERE v <> 7
item WHERE v > 0
item WHERE v < 300
item WHERE 1400 < v
item WHERE v BETWEEN 500 AND 900
item WHERE v > 500 AND v <= 505
item WHERE v BETWEEN 500 AND 505 OR v BETWEEN 900 AND 910
item WHERE v OPERATOR(cypher_neo4j.>=) 1000
item WHERE v >= '""'
item WHERE v > '"8"' AND v < '"9"'
item WHERE v ^@ 'a'
item WHERE v ^@ 'c4'
item WHERE v < date '2001-01-01'
item WHERE v BETWEEN date '2002-01-01' AND date '2002-01-31'
item WHERE v > false
item WHERE v > '[1000]'
item WHERE v <@ '[7, 700, true]'
item WHERE v <@ cypher.range(100, 1399)
item WHERE props @> '{active: true}'
item WHERE 1 <@ tags
item WHERE cypher.test('21 < n.age <= 30', cypher.map('n', props))
item JOIN other ON item.v = other.v
item JOIN other ON item.v OPERATOR(cypher_neo4j.=) other.v
item a JOIN item b ON a.v = b.v AND a.id < 300
item WHERE v IN (SELECT v FROM other)$$, E'\n') source;

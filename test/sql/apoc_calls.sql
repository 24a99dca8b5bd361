-- APOC from SQL, on graph values, and by a wrong name; and its aggregates.
\getenv abs_srcdir PG_ABS_SRCDIR
\i :abs_srcdir/include/expect.sql

SELECT pg_temp.expect($$
cypher.apoc_coll_toSet('[1, 1.0, 2]') ==> [1, 2]
cypher.apoc_coll_union(ARRAY[1, 2], NULL) ==> [1, 2]
cypher.apoc_coll_contains(ARRAY['a'], 'a') ==> true
cypher.apoc_coll_remove(coll => '[1, 2, 3]', index => 0, length => 2) ==> [3]
cypher.apoc_map_get('{}', 'k', 5) ==> 5
cypher.apoc_text_rpad('a', 2) ==> "a "
cypher.apoc_convert_toJson(NULL) ==> "null"
cypher.apoc_convert_toJson(cypher.vector('[0.1, 2]', 2, 'FLOAT32')) ==> "[0.1,2.0]"
cypher.apoc_math_maxByte() ==> 127
$$);

SELECT pg_temp.expect_eval($$
[apoc.map.merge(n, r), apoc.map.get(n, 'k'), apoc.convert.toMap(r), apoc.meta.cypher.types(r)] ==> [{j: "{a: [1]}", k: 1, w: 2.5}, 1, {w: 2.5}, {w: "FLOAT"}]
[x IN apoc.coll.sortNodes([m, n], 'k') + apoc.convert.toList(p) | id(x)] ==> [1, 2, 2, 7, 1]
[apoc.coll.sortMaps([m], 'k'), apoc.map.groupBy([r], 'w')['2.5'] = r, apoc.convert.toRelationship(r) = r] ==> [[{}], true, true]
apoc.text.format('%s %s %s', [n, r, p]) ==> "Node[1] (1)-[T,7]->(2) (2)<-[T,7]-(1)"
apoc.convert.toJson(m) ==> "{\"id\":\"2\",\"type\":\"node\",\"labels\":[\"A\"]}"
apoc.convert.fromJsonMap(apoc.convert.toJson(r)) ==> {end: {id: "2", type: "node"}, id: "7", label: "T", properties: {w: 2.5}, start: {id: "1", type: "node"}, type: "relationship"}
[apoc.convert.getJsonProperty(n, 'j', 'a[0]'), apoc.convert.getJsonPropertyMap(n, 'j'), apoc.convert.getJsonProperty(n, 'z')] ==> [1, {a: [1]}, null]
apoc.convert.getJsonProperty(n, 'k') ==> ERROR 42804
$$, $${n: node(1, [], {k: 1, j: '{a: [1]}'}), m: node(2, ['A'], {}), r: relationship(7, 'T', 1, 2, {w: 2.5}),
      p: path([node(2, [], {}), relationship(7, 'T', 1, 2, {}), node(1, [], {})])}$$);

CREATE FUNCTION pg_temp.refusal(expression text) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
    hint text;
BEGIN
    RETURN cypher.eval(expression);
EXCEPTION WHEN OTHERS THEN
    GET STACKED DIAGNOSTICS hint = PG_EXCEPTION_HINT;
    RETURN concat_ws('; ', SQLSTATE, SQLERRM, nullif(hint, ''));
END $$;

SELECT pg_temp.expect($$
apoc.node.degree(1) ==> 42883; unknown or unsupported APOC function "apoc.node.degree" at position 1
apoc.text.levensteinDistance(1) ==> 42883; unknown or unsupported APOC function "apoc.text.levensteinDistance" at position 1; Perhaps you meant "apoc.text.levenshteinDistance".
APOC.col.toset(1) ==> 42883; unknown or unsupported APOC function "APOC.col.toset" at position 1; Perhaps you meant "apoc.coll.toSet".
sortMaps(1) ==> 42883; unknown Cypher function "sortMaps" at position 1; Perhaps you meant "apoc.coll.sortMaps".
toUper(1) ==> 42883; unknown Cypher function "toUper" at position 1; Perhaps you meant "toUpper".
coalese(1) ==> 42883; unknown Cypher function "coalese" at position 1; Perhaps you meant "coalesce".
frobnicate(1) ==> 42883; unknown Cypher function "frobnicate" at position 1
apoc.agg.first(1) ==> 42601; the aggregate apoc.agg.first at position 1 is not supported in a Cypher expression; Aggregate in SQL, with cypher.apoc_agg_first.
$$, 'SELECT pg_temp.refusal(%L)');

CREATE TEMP TABLE scores (i int, name text, score cypher);
INSERT INTO scores VALUES (1, NULL, '1'), (2, 'a', '2'), (3, 'b', '1'), (4, 'c', '1.0'), (5, 'd', '4'), (6, 'e', NULL);

SELECT pg_temp.expect($$
cypher.apoc_agg_first(name ORDER BY i) ==> "a"
cypher.apoc_agg_last(score ORDER BY i) ==> 4
cypher.apoc_agg_last(ARRAY[name] ORDER BY i) ==> ["e"]
cypher.apoc_agg_first(name) FILTER (WHERE false) ==> null
cypher.apoc_agg_median(score) ==> 1.0
cypher.apoc_agg_median(i) ==> 3.5
cypher.apoc_agg_median(name) ==> null
cypher.apoc_agg_product(i) ==> 720
cypher.apoc_agg_product(score) ==> 8.0
cypher.apoc_agg_product(i) FILTER (WHERE false) ==> 0.0
cypher.apoc_agg_product(i * 1000000000::bigint) ==> ERROR 22003
cypher.apoc_agg_product(name) ==> ERROR 42804
cypher.apoc_agg_minItems(name, score ORDER BY i) ==> {items: ["b", "c"], value: 1}
cypher.apoc_agg_minItems(name, score, 1 ORDER BY i) ==> {items: ["b"], value: 1}
cypher.apoc_agg_maxItems(i, name, -1) ==> {items: [6], value: "e"}
cypher.apoc_agg_maxItems(name, score) FILTER (WHERE false) ==> {items: [], value: null}
cypher.apoc_agg_maxItems(name, score, 1.5) ==> ERROR 42804
$$, 'SELECT (%s)::text FROM scores');

-- A window asks for the result again and again.
SELECT pg_temp.expect($$
cypher.apoc_agg_last(name) ==> ["a", "b", "c", "d", "e"]
cypher.apoc_agg_median(score) ==> [1.0, 1.5, 1.0, 1.0, 1.0, 1.0]
cypher.apoc_agg_maxItems(i, i / 3) ==> [{items: [1], value: 0}, {items: [1, 2], value: 0}, {items: [3], value: 1}, {items: [3, 4], value: 1}, {items: [3, 4, 5], value: 1}, {items: [6], value: 2}]
$$, 'SELECT cypher.collect(v ORDER BY i)::text FROM (SELECT i, %s OVER (ORDER BY i) v FROM scores) t');

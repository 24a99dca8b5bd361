-- Casts from and to json and jsonb.
\getenv srcdir PG_ABS_SRCDIR
\i :srcdir/include/expect.sql

SELECT * FROM pg_temp.expect($$
  '{"a": [1, 1.0, 2.5, null], "b": "x\u00e9"}'::jsonb::cypher ==> {a: [1, 1.0, 2.5, null], b: "xé"}
  '{"a": [1, 1.0, 1e2], "a b": "\u0000"}'::json::cypher ==> {a: [1, 1.0, 100.0], `a b`: "\u0000"}
  'null'::jsonb::cypher IS NULL ==> true
  'null'::json::cypher IS NULL ==> true
  '[6.02e23]'::jsonb::cypher ==> [6.02E23]
  '[9223372036854775808]'::jsonb::cypher ==> ERROR 22003
  '[1, 1.0, 1.0E10, 1.0E-7]'::cypher::jsonb ==> [1, 1.0, 10000000000.0, 0.0000001]
  '[1, 1.0, 1.0E10, 1.0E300, 4.9E-324]'::cypher::jsonb::cypher ==> [1, 1.0, 1.0E10, 1.0E300, 4.9E-324]
  '{`a"b`: "\n", c: null}'::cypher::json ==> {"a\"b": "\n", "c": null}
  '"\u0000"'::cypher::jsonb ==> ERROR 22P05
  '[NaN, Infinity, -Infinity]'::cypher::jsonb ==> ["NaN", "Infinity", "-Infinity"]
  '[date("1984-10-11"), time("12:31Z"), duration("P1M")]'::cypher::json ==> ["1984-10-11", "12:31:00Z", "P1M"]
  'point({x: 1, y: 2, z: 3})'::cypher::json ==> {"srid": 9157, "x": 1.0, "y": 2.0, "z": 3.0}
  cypher.point('point({x: 1, y: 2})'::cypher_point::jsonb) ==> point({srid: 7203, x: 1.0, y: 2.0})
  'path([node(1, ["A"], {a: 1})])'::cypher::json ==> [{"id": 1, "labels": ["A"], "properties": {"a": 1}}]
  'relationship(7, "T", 1, 2, {})'::cypher::json ==> {"id": 7, "type": "T", "start": 1, "end": 2, "properties": {}}
  to_jsonb('{a: [1.0E10]}'::cypher) ==> {"a": [10000000000.0]}
  row_to_json(ROW('{a: 1}'::cypher, cypher.date('1984-10-11'))) ==> {"f1":{"a": 1},"f2":"1984-10-11"}
$$);

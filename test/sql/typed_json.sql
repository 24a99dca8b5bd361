-- The typed JSON of Neo4j's Query API.
\getenv srcdir PG_ABS_SRCDIR
\i :srcdir/include/expect.sql
\i :srcdir/include/random_values.sql

-- Each is also read back to the same bytes.
SELECT pg_temp.expect($$
  true                      ==> {"$type": "Boolean", "_value": true}
  9007199254740993          ==> {"$type": "Integer", "_value": "9007199254740993"}
  1.0                       ==> {"$type": "Float", "_value": "1.0"}
  -0.0                      ==> {"$type": "Float", "_value": "-0.0"}
  4.9E-324                  ==> {"$type": "Float", "_value": "4.9E-324"}
  NaN                       ==> {"$type": "Float", "_value": "NaN"}
  "é\n"                     ==> {"$type": "String", "_value": "é\n"}
  [null]                    ==> {"$type": "List", "_value": [{"$type": "Null", "_value": null}]}
  {`$type`: []}             ==> {"$type": "Map", "_value": {"$type": {"$type": "List", "_value": []}}}
  date("+10000-01-02")      ==> {"$type": "Date", "_value": "+10000-01-02"}
  time("12:30+01:00")       ==> {"$type": "Time", "_value": "12:30:00+01:00"}
  localtime("12:30:00.5")   ==> {"$type": "LocalTime", "_value": "12:30:00.5"}
  localdatetime("2020-01-02T03:04")          ==> {"$type": "LocalDateTime", "_value": "2020-01-02T03:04:00"}
  datetime("2020-01-02T03:04Z")              ==> {"$type": "OffsetDateTime", "_value": "2020-01-02T03:04:00Z"}
  datetime("2020-01-02T03:04[Europe/Oslo]")  ==> {"$type": "ZonedDateTime", "_value": "2020-01-02T03:04:00+01:00[Europe/Oslo]"}
  duration("P14M3DT-0.5S")  ==> {"$type": "Duration", "_value": "P1Y2M3DT-0.5S"}
  point({longitude: 12.5, latitude: 55.6})   ==> {"$type": "Point", "_value": "SRID=4326;POINT (12.5 55.6)"}
  point({x: 1, y: -2, z: 3})                 ==> {"$type": "Point", "_value": "SRID=9157;POINT Z (1.0 -2.0 3.0)"}
  vector([0.1], 1, FLOAT32)     ==> {"$type": "Vector", "_value": {"coordinates": ["0.1"], "coordinatesType": "FLOAT32"}}
  vector([-1], 1, INTEGER8)     ==> {"$type": "Vector", "_value": {"coordinates": ["-1"], "coordinatesType": "INT8"}}
  uuid("a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11")   ==> {"$type": "UUID", "_value": "a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11"}
  path([node(1, ["A"], {})])    ==> {"$type": "Path", "_value": [{"$type": "Node", "_value": {"_labels": ["A"], "_element_id": "1", "_properties": {}}}]}
  relationship(7, "R", 1, 2, {k: true})   ==> {"$type": "Relationship", "_value": {"_type": "R", "_element_id": "7", "_properties": {"k": {"$type": "Boolean", "_value": true}}, "_end_node_element_id": "2", "_start_node_element_id": "1"}}
$$, $$SELECT j::text FROM (SELECT %L::cypher) t (v), cypher.to_typed_json(v) j
      WHERE cypher_internal.cypher_send(cypher.from_typed_json(j)) = cypher_internal.cypher_send(v)$$);

SELECT pg_temp.expect($$
  {"$type": "Null", "_value": null}                    ==> null
  {"_value": 5, "$type": "Float"}                      ==> 5.0
  {"$type": "Base64", "_value": "AP8="}                ==> [0, -1]
  {"$type": "Node", "_value": {"_element_id": "4:00000000-0000-4000-8000-000000000000:12", "_labels": [], "_properties": {}}}   ==> node(12, [], {})
  {"$type": "Integer", "_value": "1.5"}                ==> ERROR 22P02
  {"$type": "Integer", "_value": "9223372036854775808"}   ==> ERROR 22003
  {"$type": "Boolean", "_value": "true"}               ==> ERROR 22P02: malformed typed JSON. Expected true or false.
  {"$type": "List", "_value": [1]}                     ==> ERROR 22P02: malformed typed JSON. Expected an object.
  {"$type": "List", "_value": {}}                      ==> ERROR 22P02: malformed typed JSON. Expected an array.
  {"$type": "Set", "_value": []}                       ==> ERROR 22P02: malformed typed JSON. No type is called "Set".
  {"$type": "Date"}                                    ==> ERROR 22P02: malformed typed JSON. An object lacks the key "_value".
  1                                                    ==> ERROR 22P02: malformed typed JSON. Expected an object.
$$, 'SELECT cypher.from_typed_json(%L)::text');

SELECT pg_temp.expect($$
  cypher.from_typed_json('{"$type": "String", "_value": "42"}'::json)      ==> "42"
  cypher.from_typed_json('{"$type": "String", "_value": "42"}'::varchar)   ==> "42"
  cypher.to_typed_json(NULL)                                               ==> null
  cypher.to_typed_json('"\u0000"')                                         ==> ERROR 22P05
  SELECT cypher.from_typed_json(cypher.to_typed_json(v)) = v FROM (SELECT (repeat('[', 1000) || repeat(']', 1000))::cypher) t (v)   ==> true
$$);

SELECT pg_temp.expect($$cypher.to_typed_json(cypher.range(1, 7000000)) ==> ERROR 54000$$);

-- jsonb has no U+0000.
SELECT setseed(0.5);
SELECT count(*) AS tried,
       count(*) FILTER (WHERE cypher.from_typed_json(cypher.to_typed_json(v)::text)::text <> v::text) AS changed
FROM (SELECT replace(pg_temp.random_literal(3), '\u0000', '0')::cypher FROM generate_series(1, 2000)) t (v);

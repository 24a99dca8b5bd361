-- cypher.each, cypher.map_agg and cypher.populate_record.
\getenv srcdir PG_ABS_SRCDIR
\i :srcdir/include/expect.sql

SELECT key, value, value IS NULL AS is_null FROM cypher.each('{b: [1], a: date("2020-01-02"), c: null}');

SELECT pg_temp.expect($$
  SELECT string_agg(key, ',') FROM cypher.each('node(1, ["A"], {x: 1, y: 2})')   ==> x,y
  SELECT count(*) FROM cypher.each('{}')                                     ==> 0
  SELECT count(*) FROM cypher.each(NULL)                                     ==> 0
  SELECT count(*) FROM cypher.each('[1]')                                    ==> ERROR 42804
  SELECT cypher.each('{a: 1}')                                               ==> (a,1)
  SELECT cypher.map_agg(key, value) FROM cypher.each('{a: 1.0, b: null}')    ==> {a: 1.0, b: null}
  SELECT cypher.map_agg(k, v ORDER BY v) FROM (VALUES ('a', 2), ('a', 1), (NULL, 3)) t (k, v)   ==> {a: 2}
  SELECT cypher.map_agg('"k"'::cypher, date '2020-01-02')                    ==> {k: date("2020-01-02")}
  SELECT cypher.map_agg('k', 1) WHERE false                                  ==> null
  SELECT cypher.map_agg(1, 1)                                                ==> ERROR 42804
  SELECT cypher.map_agg('k' || i % 2, i) FROM generate_series(1, 50000) i    ==> {k0: 50000, k1: 49999}
  SELECT count(*) FROM cypher.each((SELECT cypher.map_agg('k' || i, i) FROM generate_series(1, 50000) i)) WHERE key = 'k' || value   ==> 50000
  SELECT cypher.collect(m) FROM (SELECT cypher.map_agg('k' || i, i) OVER (ORDER BY i) m FROM generate_series(1, 2) i) t   ==> [{k1: 1}, {k1: 1, k2: 2}]
  SELECT cypher.collect(m ORDER BY m) FROM (SELECT cypher.map_agg('k' || i, i) m FROM generate_series(1, 2) i GROUP BY ROLLUP (i)) t   ==> [{k1: 1}, {k2: 2}, {k1: 1, k2: 2}]
$$);

CREATE DOMAIN positive AS int CHECK (VALUE > 0);
CREATE DOMAIN required AS int NOT NULL;
CREATE TYPE pair AS (a int, "B" text);
CREATE TYPE demanding AS (a int, b required);
CREATE TYPE wide AS (
  i int, gone int, big int8, f float8, n numeric(4, 1), b boolean, t text, short varchar(2), u uuid, bytes bytea,
  d date, ts timestamp(0), tz timestamptz, span interval, place point, v cypher, instant cypher_temporal,
  length cypher_duration, spot cypher_point, j jsonb, ints int[], reals real[], dates date[], vs cypher[],
  p pair, ps pair[], amount positive);
ALTER TYPE wide DROP ATTRIBUTE gone;
SET TimeZone = UTC;
SET DateStyle = ISO;
SET IntervalStyle = iso_8601;

-- The questions are "column  value".
SELECT pg_temp.expect($$
  i  1                                  ==> 1
  i  "2"                                ==> 2
  i  1.5                                ==> ERROR 22P02
  i  2147483648                         ==> ERROR 22003
  i  null                               ==> null
  big  9223372036854775807              ==> 9223372036854775807
  f  -Infinity                          ==> -Infinity
  f  1.0E-300                           ==> 1e-300
  n  12.35                              ==> 12.4
  b  true                               ==> true
  t  "a\"b"                             ==> a"b
  t  [1, "a"]                           ==> [1, "a"]
  short  "abc"                          ==> ERROR 22001
  u  uuid("a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11")   ==> a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11
  bytes  [1, -1]                        ==> \x01ff
  d  date("-0043-03-15")                ==> 0044-03-15 BC
  d  "2020-01-02"                       ==> 2020-01-02
  ts  localdatetime("2020-01-02T03:04:05.6")        ==> 2020-01-02 03:04:06
  ts  date("2020-01-02")                ==> 2020-01-02 00:00:00
  tz  datetime("2020-01-02T03:04[Europe/Oslo]")     ==> 2020-01-02 02:04:00+00
  span  duration("P1M2DT3S")            ==> P1M2DT3S
  place  point({x: 1, y: 2})            ==> (1,2)
  v  "42"                               ==> "42"
  instant  datetime("2020-01-02T03:04:05.000000006[Europe/Oslo]")   ==> 2020-01-02T03:04:05.000000006+01:00[Europe/Oslo]
  instant  "2020-01-02"                 ==> 2020-01-02
  length  duration("P1D")               ==> P1D
  spot  {x: 1, y: 2, z: null}           ==> point({srid: 7203, x: 1.0, y: 2.0})
  j  {a: ["x", date("2020-01-02")]}     ==> {"a": ["x", "2020-01-02"]}
  ints  []                              ==> {}
  ints  [[1, null], [3, 4]]             ==> {{1,NULL},{3,4}}
  ints  [[1], [2, 3]]                   ==> ERROR 22P02
  ints  [1, [2]]                        ==> ERROR 22P02
  ints  [[[[[[[1]]]]]]]                 ==> ERROR 54000
  ints  "{1,2}"                         ==> {1,2}
  reals  vector([0.1, 2], 2, FLOAT32)   ==> {0.1,2}
  dates  [date("2020-01-02")]           ==> {2020-01-02}
  vs  [[1], 2]                          ==> {[1],2}
  p  {a: 1, b: "not B", B: "x"}         ==> (1,x)
  p  "(1,x)"                            ==> (1,x)
  ps  [{a: 1}, null]                    ==> {"(1,)",NULL}
  amount  0                             ==> ERROR 23514
$$, $$SELECT pg_temp.outcome(format('SELECT %%I::text FROM cypher.populate_record(NULL::wide, %%L)', p[1], format('{%%s: %%s}', p[1], p[2])))
      FROM regexp_split_to_array(%L, '  +') p$$);

SELECT pg_temp.expect($$
  cypher.populate_record((1, 'x')::pair, '{a: 2, other: 3}')                 ==> (2,x)
  cypher.populate_record((1, 'x')::pair, '{B: null}')                        ==> (1,)
  cypher.populate_record((1, 'x')::pair, NULL)                               ==> (1,x)
  cypher.populate_record(NULL::pair, NULL)                                   ==> null
  cypher.populate_record(NULL::pair, 'node(1, [], {a: 7})')                  ==> (7,)
  cypher.populate_record(NULL::pair, '[1]')                                  ==> ERROR 42804
  cypher.populate_record(1, '{}')                                            ==> ERROR 42804
  cypher.populate_record(NULL::demanding, '{a: 1}')                          ==> ERROR 23502
  cypher.populate_record(ROW(1, 2), '{f2: 5}')                               ==> (1,5)
  cypher.populate_record(NULL::record, '{}')                                 ==> ERROR 0A000
  SELECT x FROM cypher.populate_record(NULL::record, '{x: 3}') t (x int)     ==> 3
  SELECT p FROM cypher.populate_record(cypher.populate_record(NULL::wide, '{p: {a: 1}}'), '{p: {B: "y"}}')   ==> (1,y)
$$);

SELECT cypher.populate_record(NULL::wide, '{p: {a: "x"}}');

DROP TYPE wide, demanding, pair;
DROP DOMAIN positive, required;

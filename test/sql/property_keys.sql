-- The keys of cypher_property_ops, which every later release must keep.  Those with the hash of a
-- string in them are for a little-endian machine.
\getenv srcdir PG_ABS_SRCDIR
\i :srcdir/include/expect.sql

CREATE TABLE keyed (v cypher);
CREATE INDEX keys ON keyed USING gin (v cypher_property_ops) WITH (fastupdate = off);
CREATE EXTENSION pageinspect;

-- The second page is the root.  A line pointer starts with its tuple's offset, and there the key
-- follows eight bytes of header and one of length.
CREATE FUNCTION pg_temp.keys(value cypher) RETURNS text LANGUAGE sql AS $$
    TRUNCATE keyed;
    INSERT INTO keyed VALUES (value);
    SELECT string_agg(encode(substr(page, start + 10, get_byte(page, start + 8) / 2 - 1), 'hex'), ' ' ORDER BY pointer)
    FROM get_raw_page('keys', 1) page, page_header(page) header, generate_series(24, header.lower - 4, 4) pointer,
         LATERAL (SELECT get_byte(page, pointer) + get_byte(page, pointer + 1) % 128 * 256) tuple (start)
$$;

SELECT * FROM pg_temp.expect($$
  0 ==> 00000680
  -0.0 ==> 00000680
  1 ==> 000006bff0
  1.0 ==> 000006bff0
  -1 ==> 0000064010
  0.1 ==> 000006bfb999999999999a
  1000000 ==> 000006c12e8480
  9007199254740993 ==> 000006c3400000000000000001
  -9007199254740993 ==> 0000063cbfffffffffffff0001
  9223372036854775807 ==> 000006c3dfffffffffffff03ff
  -Infinity ==> 0000060010
  NaN ==> 000006fff8
  false ==> 00000500
  true ==> 00000501
  "" ==> 000004
  "é\u0000" ==> 000004c3a900
  "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa" ==> 000004616161616161616161616161616161616161616161616161616161616161616161616161616161616161616161616161
  "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa" ==> 000004616161616161616161616161616161616161616161616161616161616161616161616161616161616161616161616161c295bda2
  date("1984-10-11") ==> 00000c8000000000001515
  date("1969-12-31") ==> 00000c7fffffffffffffff
  localdatetime("1984-10-11T12:00:00.5") ==> 00000b800000001bcbd8401dcd65
  datetime("1984-10-11T13:00[Europe/Stockholm]") ==> 00000a800000001bcbd840
  time("00:30+01:00") ==> 00000d7ffffe5ce7a3b0
  localtime("00:00:01") ==> 00000e800000003b9aca
  duration("P1D") ==> 0000093ef3abee
  point({x: 1, y: 2}) ==> 00000826b024fb
  vector([1, 2], 2, INTEGER8) ==> 00000736e7d2f2
  uuid("00000000-0000-0001-0000-000000000002") ==> 000007ab79f906
  {} ==> 00000000
  [] ==> 00000300
  [1, null, 1.0] ==> 00000301 581b06bff0
  {a: [{b: 1}], z: null} ==> 00000001 27a9c001 5d3646bff0 dd824301
  node(7, ["A"], {a: 1}) ==> 0000018000000000000007 dd8246bff0
  relationship(-7, "T", 1, 2, {a: 1}) ==> 0000027ffffffffffffff9 dd8246bff0
  path([node(7, [], {})]) ==> 00000301 581b018000000000000007
$$, 'SELECT pg_temp.keys(%L)');

DROP TABLE keyed;
DROP EXTENSION pageinspect;

-- The stored bytes, the hashes and the order of every kind.  Users' tables, indexes and partitions
-- depend on these: every release must pass this test with its expected output unchanged.
\getenv srcdir PG_ABS_SRCDIR
\i :srcdir/include/receive.sql

-- In ascending order.
CREATE TEMP TABLE pinned (place serial, text text, stored bytea, v cypher GENERATED ALWAYS AS (text::cypher) STORED);
INSERT INTO pinned (text, stored) VALUES
  ('{}', '\x0800'),
  ('{a: [1]}', '\x0c0200010106612001027801'),
  ('{age: 25, name: "Anne"}', '\x08020307090e6167656e616d65781968416e6e65'),
  ('node(1, ["A", "B"], {k: true})', '\x100100000000000000080101026b712002020468416842'),
  ('relationship(7, "KNOWS", 1, 2, {w: 1})', '\x18070000000000000001000000000000000200000000000000080101037778014b4e4f5753'),
  ('[]', '\x2000'),
  ('[[[]]]', '\x240300010724020001022000'),
  ('[1, null]', '\x20020203780188'),
  ('path([node(1, [], {})])', '\x2c0200010d10010000000000000008002000'),
  ('point({srid: 4326, x: 12.5, y: 55.6})', '\x30e6100000000000002940cdcccccccccc4b40'),
  ('point({srid: 9157, x: 1.0, y: -0.0, z: 3.0})', '\x30c523000000000000f03f00000000000000800000000000000840'),
  ('datetime("1984-10-11T13:31:14+01:00")', '\x3892dfcb1b0000000000000000100e0000'),
  ('datetime("1984-10-11T13:31:14+01:00[Europe/Stockholm]")', '\x3892dfcb1b0000000000000000100e00004575726f70652f53746f636b686f6c6d'),
  ('localdatetime("1984-10-11T12:31:14.000000005")', '\x4092dfcb1b0000000005000000'),
  ('date("1969-12-31")', '\x48ffffffffffffffff'),
  ('time("12:31:14.000000005-03:30")', '\x500534c29bfe280000c8ceffff'),
  ('localtime("12:31:14.000000005")', '\x580534c29bfe280000'),
  ('duration("P1Y2M-3DT-0.5S")', '\x600e00000000000000fdffffffffffffffffffffffffffffff0065cd1d'),
  ('""', '\x68'),
  ('"é\u0000"', '\x68c3a900'),
  ('false', '\x70'),
  ('true', '\x71'),
  ('-Infinity', '\x80000000000000f0ff'),
  ('-129', '\x797fff'),
  ('-0.0', '\x800000000000000080'),
  ('1', '\x7801'),
  ('2.5', '\x800000000000000440'),
  ('32768', '\x7a00800000'),
  ('9007199254740993', '\x7b0100000000002000'),
  ('NaN', '\x80000000000000f87f');

-- The binary form is the version, 1, and then the stored bytes.
SELECT count(*) AS "values",
       count(*) FILTER (WHERE cypher_internal.cypher_send(v) = '\x01'::bytea || stored) AS written,
       count(*) FILTER (WHERE pg_column_size(v) = 1 + length(stored)) AS sized,
       count(*) FILTER (WHERE pg_temp.receive('\x01'::bytea || stored)::text = text) AS read,
       count(*) FILTER (WHERE place = rank) AS in_order
FROM (SELECT *, rank() OVER (ORDER BY v) FROM pinned) t;

-- Offsets widen past 255 and past 65,535 bytes of data.
SELECT length, md5(cypher_internal.cypher_send(cypher.list(repeat('x', length)))) = digest AS written
FROM (VALUES (254, '9ca892c43a9b567f394fc46e186e85b5'),
             (255, 'bee85a59927258800d97fd0843dce709'),
             (65534, '80a5deaa88171fa57cff87a76ffd4255'),
             (65535, '3a2f2e3a38826f4b814aab4288d5ac2a')) t (length, digest);

-- As with PostgreSQL's own types, the hashes of text are those of a little-endian machine.
SELECT text, cypher_internal.hash(v), cypher_internal.hash_extended(v, 1) FROM pinned ORDER BY place;

-- The keys that GIN stores for a map's entry and for a list's element.
CREATE EXTENSION pageinspect;
CREATE TABLE keyed AS SELECT v FROM pinned WHERE text IN ('{a: [1]}', '[1, null]');
CREATE INDEX keys ON keyed USING gin (v);
SELECT key, position(little_endian IN get_raw_page('keys', 1)) > 0 AS stored
FROM (VALUES (cypher_internal.hash_extended('[1]'::cypher, cypher_internal.hash_extended('"a"'::cypher, 0))),
             (cypher_internal.hash_extended('1'::cypher, 0))) t (hash),
     CAST(hash::bit(32) AS int) key,
     LATERAL (SELECT string_agg(substr(int4send(key), i, 1), '' ORDER BY i DESC) FROM generate_series(1, 4) i) b (little_endian);
DROP TABLE keyed;
DROP EXTENSION pageinspect;

-- The kinds of release 1.1, in ascending order, and the values above that they sort between.
CREATE TEMP TABLE added (LIKE pinned INCLUDING ALL);
INSERT INTO added (text, stored) VALUES
  ('vector([-128, 1], 2, INTEGER8)', '\x900002008001'),
  ('vector([-2], 1, INTEGER16)', '\x90010100feff'),
  ('vector([70000], 1, INTEGER32)', '\x9002010070110100'),
  ('vector([9007199254740993], 1, INTEGER64)', '\x900301000100000000002000'),
  ('vector([0.1, -0.0], 2, FLOAT32)', '\x90040200cdcccc3d00000080'),
  ('vector([0.1], 1, FLOAT64)', '\x900501009a9999999999b93f'),
  ('uuid("550e8400-e29b-41d4-a716-446655440000")', '\x98550e8400e29b41d4a716446655440000');
SELECT text, cypher_internal.cypher_send(v) = '\x01'::bytea || stored AS written,
       pg_temp.receive('\x01'::bytea || stored)::text = text AS read, rank() OVER (ORDER BY v),
       (SELECT max(place) FROM pinned p WHERE p.v #<# a.v) AS after,
       cypher_internal.hash(v), cypher_internal.hash_extended(v, 1)
FROM added a ORDER BY place;

-- No dimension, a wrong length, an unknown type, NaN, an infinity, a format, and a short UUID.
CREATE FUNCTION pg_temp.is_refused(stored bytea) RETURNS boolean LANGUAGE plpgsql AS $$
BEGIN
    PERFORM pg_temp.receive('\x01'::bytea || stored);
    RETURN false;
EXCEPTION WHEN invalid_binary_representation THEN
    RETURN true;
END $$;
SELECT count(*) FILTER (WHERE NOT pg_temp.is_refused(stored)) AS accepted
FROM unnest(ARRAY['\x90000000', '\x9000020001', '\x9006010001', '\x900401000000c07f', '\x90050100000000000000f07f',
                  '\x9100010001', '\x98550e8400e29b41d4a7164466554400']::bytea[]) stored;

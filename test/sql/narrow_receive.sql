-- Binary input takes the bytes of every instant, duration and point that can be built, and no others.
\getenv abs_srcdir PG_ABS_SRCDIR
\i :abs_srcdir/include/answers.sql
\i :abs_srcdir/include/receive.sql

-- The binary form of a value with some bytes of its body overwritten, and cut to a size if one is given.
CREATE FUNCTION pg_temp.patched(v cypher, at int, hex text, size int DEFAULT 1000) RETURNS bytea
RETURN substr(overlay(cypher_internal.cypher_send(v) PLACING decode(hex, 'hex') FROM at + 3), 1, size + 2);

\set query '''SELECT pg_temp.receive(pg_temp.patched(%s))::text'''

-- The last valid bytes of each field, and the first that are not.
SELECT * FROM pg_temp.each_line(:query, $$
'date("+999999999-12-31")', 0, ''
'date("+999999999-12-31")', 0, 'f8'
'date("1970")', 8, '00'
'date("1970")', 0, '', 7
'localtime("00")', 0, 'ffff4e91944e'
'localtime("00")', 0, '00004f91944e'
'localtime("00")', 7, '80'
'time("00")', 8, '20fd'
'time("00")', 8, '21fd'
'time("00")', 8, '00000080'
'localdatetime("1970")', 8, 'ffc99a3b'
'localdatetime("1970")', 8, '00ca9a3b'
'localdatetime("1970")', 0, 'ffffffffffffff7f'
'datetime("-999999999-01-01T00+18")', 0, ''
'datetime("-999999999-01-01T00+18")', 12, '1f'
'duration("PT0S")', 16, 'ffffffffffffff7f'
'duration("P1D")', 16, 'ffffffffffffff7f'
'duration("PT0S")', 24, '00ca9a3b'
'duration("PT0S")', 0, '', 27
$$);

-- Zone names: UTC, Atl (unknown), utc, Z, UTC+3, and UTC with a zero byte.
SELECT * FROM pg_temp.each_line(:query, $$
'datetime("1970")', 16, '555443'
'datetime("1970")', 16, '41746c'
'datetime("1970")', 16, '757463'
'datetime("1970")', 16, '5a'
'datetime("1970")', 16, '5554432b33'
'datetime("1970")', 16, '55544300'
$$);

-- Points: x of 256 in each system, an infinite x, an unknown SRID, a missing z.
SELECT * FROM pg_temp.each_line(:query, $$
'point({x: 0, y: 0})', 8, '7040'
'point({longitude: 0, latitude: 0})', 8, '7040'
'point({x: 0, y: 0})', 8, 'f07f'
'point({x: 0, y: 0})', 0, '0000'
'point({x: 0, y: 0, z: 0})', 0, '', 18
$$);

DROP FUNCTION pg_temp.receive, pg_temp.patched;
DROP TABLE received;

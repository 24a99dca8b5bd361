-- Binary input takes the bytes of every instant, duration and point that can be built, and no others.
\getenv abs_srcdir PG_ABS_SRCDIR
\i :abs_srcdir/include/expect.sql
\i :abs_srcdir/include/receive.sql

-- The binary form of a value with some bytes of its body overwritten, and cut to a size if one is given.
CREATE FUNCTION pg_temp.patched(v cypher, at int, hex text, size int DEFAULT 1000) RETURNS bytea
RETURN substr(overlay(cypher_internal.cypher_send(v) PLACING decode(hex, 'hex') FROM at + 3), 1, size + 2);

\set query '''SELECT pg_temp.receive(pg_temp.patched(%s))::text'''

-- The last valid bytes of each field, and the first that are not.
SELECT pg_temp.expect($$
'date("+999999999-12-31")', 0, '' ==> date("+999999999-12-31")
'date("+999999999-12-31")', 0, 'f8' ==> ERROR 22P03: malformed cypher value in binary input
'date("1970")', 8, '00' ==> ERROR 22P03: malformed cypher value in binary input
'date("1970")', 0, '', 7 ==> ERROR 22P03: malformed cypher value in binary input
'localtime("00")', 0, 'ffff4e91944e' ==> localtime("23:59:59.999999999")
'localtime("00")', 0, '00004f91944e' ==> ERROR 22P03: malformed cypher value in binary input
'localtime("00")', 7, '80' ==> ERROR 22P03: malformed cypher value in binary input
'time("00")', 8, '20fd' ==> time("00:00+18:00")
'time("00")', 8, '21fd' ==> ERROR 22P03: malformed cypher value in binary input
'time("00")', 8, '00000080' ==> ERROR 22P03: malformed cypher value in binary input
'localdatetime("1970")', 8, 'ffc99a3b' ==> localdatetime("1970-01-01T00:00:00.999999999")
'localdatetime("1970")', 8, '00ca9a3b' ==> ERROR 22P03: malformed cypher value in binary input
'localdatetime("1970")', 0, 'ffffffffffffff7f' ==> ERROR 22P03: malformed cypher value in binary input
'datetime("-999999999-01-01T00+18")', 0, '' ==> datetime("-999999999-01-01T00:00+18:00")
'datetime("-999999999-01-01T00+18")', 12, '1f' ==> ERROR 22P03: malformed cypher value in binary input
'duration("PT0S")', 16, 'ffffffffffffff7f' ==> duration("PT2562047788015215H30M7S")
'duration("P1D")', 16, 'ffffffffffffff7f' ==> ERROR 22P03: malformed cypher value in binary input
'duration("PT0S")', 24, '00ca9a3b' ==> ERROR 22P03: malformed cypher value in binary input
'duration("PT0S")', 0, '', 27 ==> ERROR 22P03: malformed cypher value in binary input
$$, :query);

-- Zone names: UTC, Atl (unknown), utc, Z, UTC+3, and UTC with a zero byte.
SELECT pg_temp.expect($$
'datetime("1970")', 16, '555443' ==> datetime("1970-01-01T00:00Z[UTC]")
'datetime("1970")', 16, '41746c' ==> datetime("1970-01-01T00:00Z[Atl]")
'datetime("1970")', 16, '757463' ==> ERROR 22P03: malformed cypher value in binary input
'datetime("1970")', 16, '5a' ==> ERROR 22P03: malformed cypher value in binary input
'datetime("1970")', 16, '5554432b33' ==> ERROR 22P03: malformed cypher value in binary input
'datetime("1970")', 16, '55544300' ==> ERROR 22P03: malformed cypher value in binary input
$$, :query);

-- Points: x of 256 in each system, an infinite x, an unknown SRID, a missing z.
SELECT pg_temp.expect($$
'point({x: 0, y: 0})', 8, '7040' ==> point({srid: 7203, x: 256.0, y: 0.0})
'point({longitude: 0, latitude: 0})', 8, '7040' ==> ERROR 22P03: malformed cypher value in binary input
'point({x: 0, y: 0})', 8, 'f07f' ==> ERROR 22P03: malformed cypher value in binary input
'point({x: 0, y: 0})', 0, '0000' ==> ERROR 22P03: malformed cypher value in binary input
'point({x: 0, y: 0, z: 0})', 0, '', 18 ==> ERROR 22P03: malformed cypher value in binary input
$$, :query);

DROP FUNCTION pg_temp.receive, pg_temp.patched;
DROP TABLE received;

-- Casts between cypher, the narrow types and PostgreSQL's own.
\getenv abs_srcdir PG_ABS_SRCDIR
\i :abs_srcdir/include/expect.sql

-- From PostgreSQL's types.
SELECT pg_temp.expect($$
date '1984-10-11'::cypher ==> date("1984-10-11")
date '4714-11-24 BC'::cypher_temporal ==> -4713-11-24
date '5874897-12-31'::cypher_temporal ==> +5874897-12-31
time '12:31:14.5'::cypher ==> localtime("12:31:14.500")
timetz '12:00-03:30'::cypher ==> time("12:00-03:30")
timestamp '1969-12-31 23:59:59.999999'::cypher ==> localdatetime("1969-12-31T23:59:59.999999")
timestamptz '2020-01-01 01:00+01'::cypher ==> datetime("2020-01-01T00:00Z")
interval '1 year -2 days -00:00:00.5'::cypher ==> duration("P1Y-2DT-0.5S")
interval '178956970 years 2147483647 days 2562047788 hours'::cypher_duration ==> P178956970Y2147483647DT2562047788H
point '(1.5,-2)'::cypher_point ==> point({srid: 7203, x: 1.5, y: -2.0})
$$);

-- What Cypher has no value for.
SELECT pg_temp.expect($$
date 'infinity'::cypher ==> ERROR 22008: cannot convert an infinite date to cypher
timestamp '-infinity'::cypher ==> ERROR 22008: cannot convert an infinite timestamp to cypher
timestamptz 'infinity'::cypher_temporal ==> ERROR 22008: cannot convert an infinite timestamp to cypher
time '24:00'::cypher ==> ERROR 22008: cannot convert time 24:00:00 to cypher. Cypher's day ends at 23:59:59.999999999.
(timetz '12:00Z' AT TIME ZONE interval '20 hours')::cypher ==> ERROR 22008: offset in seconds 72000 is out of range. It must be between -64800 and 64800.
point '(NaN,0)'::cypher ==> ERROR 22023: the coordinates of a point must be finite
$$);

SET TimeZone = 'UTC';
SET DateStyle = 'ISO';
SET IntervalStyle = 'postgres';

-- To PostgreSQL's types.
SELECT pg_temp.expect($$
'date("0000-03-15")'::cypher::date ==> 0001-03-15 BC
'12:31:14.5'::cypher_temporal::time ==> 12:31:14.5
'12:00-03:30'::cypher_temporal::timetz ==> 12:00:00-03:30
'1984-10-11T12:31'::cypher_temporal::timestamp ==> 1984-10-11 12:31:00
'2020-01-01T01:00[Europe/Stockholm]'::cypher_temporal::timestamptz ==> 2020-01-01 00:00:00+00
'P1Y-2DT-0.5S'::cypher_duration::interval ==> 1 year -2 days -00:00:00.5
'point({longitude: 12.5, latitude: 55.6})'::cypher_point::point ==> (12.5,55.6)
$$);

-- Nanoseconds round to the nearest microsecond, a half upwards.
SELECT pg_temp.expect($$
'12:00:00.000000499'::cypher_temporal::time ==> 12:00:00
'12:00:00.0000005'::cypher_temporal::time ==> 12:00:00.000001
'23:59:59.9999995'::cypher_temporal::time ==> 24:00:00
'1969-12-31T23:59:59.9999995'::cypher_temporal::timestamp ==> 1970-01-01 00:00:00
'PT-0.0000015S'::cypher_duration::interval ==> -00:00:00.000001
'PT-0.000001501S'::cypher_duration::interval ==> -00:00:00.000002
$$);

-- The ends of their ranges.
SELECT pg_temp.expect($$
'+5874897-12-31'::cypher_temporal::date ==> 5874897-12-31
'+5874898-01-01'::cypher_temporal::date ==> ERROR 22008: cypher value is out of range for type date
'-4713-11-23'::cypher_temporal::date ==> ERROR 22008: cypher value is out of range for type date
'+294276-12-31T23:59:59.999999'::cypher_temporal::timestamp ==> 294276-12-31 23:59:59.999999
'+294276-12-31T23:59:59.9999995'::cypher_temporal::timestamp ==> ERROR 22008: cypher value is out of range for type timestamp
'-999999999-01-01T00:00Z'::cypher_temporal::timestamptz ==> ERROR 22008: cypher value is out of range for type timestamptz
'12:00+16:00'::cypher_temporal::timetz ==> ERROR 22008: cypher value is out of range for type timetz
'P2147483648D'::cypher_duration::interval ==> ERROR 22008: cypher value is out of range for type interval
'P2147483648M'::cypher_duration::interval ==> ERROR 22008: cypher value is out of range for type interval
'PT-9223372036854.775808S'::cypher_duration::interval::cypher ==> duration("PT-2562047788H-54.775808S")
'PT9223372036854.775808S'::cypher_duration::interval ==> ERROR 22008: cypher value is out of range for type interval
$$);

-- A cast never changes the kind.
SELECT pg_temp.expect($$
'1984-10-11T12:31'::cypher_temporal::date ==> ERROR 42804: a value cast to date must be a date, not a localdatetime
'1984-10-11T12:31'::cypher_temporal::timestamptz ==> ERROR 42804: a value cast to timestamptz must be a datetime, not a localdatetime
'1984-10-11T12:31Z'::cypher_temporal::timestamp ==> ERROR 42804: a value cast to timestamp must be a localdatetime, not a datetime
'"1984-10-11"'::cypher::date ==> ERROR 42804: a value cast to date must be a date, not a string
'5'::cypher::interval ==> ERROR 42804: a value cast to interval must be a duration, not an integer
'point({x: 1, y: 2, z: 3})'::cypher::point ==> ERROR 22023: cannot cast a point with three coordinates to type point
'date("1984-10-11")'::cypher::cypher_temporal ==> 1984-10-11
'duration("P1D")'::cypher::cypher_duration ==> P1D
'point({x: 1, y: 2})'::cypher::cypher_point ==> point({srid: 7203, x: 1.0, y: 2.0})
'duration("P1D")'::cypher::cypher_temporal ==> ERROR 42804: a value cast to cypher_temporal must be a temporal instant, not a duration
'"P1D"'::cypher::cypher_duration ==> ERROR 42804: a value cast to cypher_duration must be a duration, not a string
'{x: 1, y: 2}'::cypher::cypher_point ==> ERROR 42804: a value cast to cypher_point must be a point, not a map
$$);

-- No setting has a say.
CREATE TEMP VIEW answers AS
SELECT concat_ws(' ', at::cypher, at::cypher::timestamptz = at, span::cypher, day::cypher,
                 '2020-01-02 03:04'::text::cypher_temporal, '-1 day 02:00'::text::cypher_duration,
                 cypher.datetime('2020-01-02T03:04'), cypher.date(at), at::cypher + span)
FROM (VALUES (timestamptz '2020-03-28 23:30Z', interval '1 day -02:00', date '2020-01-02')) t (at, span, day);
TABLE answers;
SET TimeZone = 'Europe/Stockholm';
SET DateStyle = 'German, DMY';
SET IntervalStyle = 'sql_standard';
TABLE answers;
DROP VIEW answers;

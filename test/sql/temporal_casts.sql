-- Casts between cypher, the narrow types and PostgreSQL's own.
\getenv abs_srcdir PG_ABS_SRCDIR
\i :abs_srcdir/include/answers.sql

-- From PostgreSQL's types.
SELECT * FROM pg_temp.sql($$
date '1984-10-11'::cypher
date '4714-11-24 BC'::cypher_temporal
date '5874897-12-31'::cypher_temporal
time '12:31:14.5'::cypher
timetz '12:00-03:30'::cypher
timestamp '1969-12-31 23:59:59.999999'::cypher
timestamptz '2020-01-01 01:00+01'::cypher
interval '1 year -2 days -00:00:00.5'::cypher
interval '178956970 years 2147483647 days 2562047788 hours'::cypher_duration
point '(1.5,-2)'::cypher_point
$$);

-- What Cypher has no value for.
SELECT * FROM pg_temp.sql($$
date 'infinity'::cypher
timestamp '-infinity'::cypher
timestamptz 'infinity'::cypher_temporal
time '24:00'::cypher
(timetz '12:00Z' AT TIME ZONE interval '20 hours')::cypher
point '(NaN,0)'::cypher
$$);

SET TimeZone = 'UTC';
SET DateStyle = 'ISO';
SET IntervalStyle = 'postgres';

-- To PostgreSQL's types.
SELECT * FROM pg_temp.sql($$
'date("0000-03-15")'::cypher::date
'12:31:14.5'::cypher_temporal::time
'12:00-03:30'::cypher_temporal::timetz
'1984-10-11T12:31'::cypher_temporal::timestamp
'2020-01-01T01:00[Europe/Stockholm]'::cypher_temporal::timestamptz
'P1Y-2DT-0.5S'::cypher_duration::interval
'point({longitude: 12.5, latitude: 55.6})'::cypher_point::point
$$);

-- Nanoseconds round to the nearest microsecond, a half upwards.
SELECT * FROM pg_temp.sql($$
'12:00:00.000000499'::cypher_temporal::time
'12:00:00.0000005'::cypher_temporal::time
'23:59:59.9999995'::cypher_temporal::time
'1969-12-31T23:59:59.9999995'::cypher_temporal::timestamp
'PT-0.0000015S'::cypher_duration::interval
'PT-0.000001501S'::cypher_duration::interval
$$);

-- The ends of their ranges.
SELECT * FROM pg_temp.sql($$
'+5874897-12-31'::cypher_temporal::date
'+5874898-01-01'::cypher_temporal::date
'-4713-11-23'::cypher_temporal::date
'+294276-12-31T23:59:59.999999'::cypher_temporal::timestamp
'+294276-12-31T23:59:59.9999995'::cypher_temporal::timestamp
'-999999999-01-01T00:00Z'::cypher_temporal::timestamptz
'12:00+16:00'::cypher_temporal::timetz
'P2147483648D'::cypher_duration::interval
'P2147483648M'::cypher_duration::interval
'PT-9223372036854.775808S'::cypher_duration::interval::cypher
'PT9223372036854.775808S'::cypher_duration::interval
$$);

-- A cast never changes the kind.
SELECT * FROM pg_temp.sql($$
'1984-10-11T12:31'::cypher_temporal::date
'1984-10-11T12:31'::cypher_temporal::timestamptz
'1984-10-11T12:31Z'::cypher_temporal::timestamp
'"1984-10-11"'::cypher::date
'5'::cypher::interval
'point({x: 1, y: 2, z: 3})'::cypher::point
'date("1984-10-11")'::cypher::cypher_temporal
'duration("P1D")'::cypher::cypher_duration
'point({x: 1, y: 2})'::cypher::cypher_point
'duration("P1D")'::cypher::cypher_temporal
'"P1D"'::cypher::cypher_duration
'{x: 1, y: 2}'::cypher::cypher_point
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

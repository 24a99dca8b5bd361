-- The narrow types read values as people's files hold them.
\getenv abs_srcdir PG_ABS_SRCDIR
\i :abs_srcdir/include/expect.sql

-- The text decides the kind.
SELECT pg_temp.expect_input($$
1984-10-11 ==> 1984-10-11
19841011 ==> 1984-10-11
1984-10 ==> 1984-10-01
1984-w41-4 ==> 1984-10-11
1984-285 ==> 1984-10-11
-0044-03-15 ==> -0044-03-15
12:31 ==> 12:31
t123114 ==> 12:31:14
9:05:01,5 ==> 09:05:01.500
12:31+01 ==> 12:31+01:00
12:31z ==> 12:31Z
1984-10-11t12:31 ==> 1984-10-11T12:31
1984-10-11 12:31:14.645876123 ==> 1984-10-11T12:31:14.645876123
1984-10-11T12:31+01:00[Europe/Stockholm] ==> 1984-10-11T12:31+01:00[Europe/Stockholm]
1984-10-11 12:31[europe/stockholm] ==> 1984-10-11T12:31+01:00[Europe/Stockholm]
date("1984-10-11") ==> 1984-10-11
time({hour: 12}) ==> 12:00Z
$$, 'cypher_temporal');

-- PostgreSQL's ISO output.
SELECT pg_temp.expect_input($$
1984-10-11 12:31:14.5+01 ==> 1984-10-11T12:31:14.500+01:00
1800-01-01 00:00:00-00:01:15 ==> 1800-01-01T00:00-00:01:15
0044-03-15 BC ==> -0043-03-15
0001-02-29 12:00:00+05:30 BC ==> 0000-02-29T12:00+05:30
5874897-12-31 ==> +5874897-12-31
294276-12-31 23:59:59.999999 ==> +294276-12-31T23:59:59.999999
$$, 'cypher_temporal');

-- Other spellings that can mean one thing only.
SELECT pg_temp.expect_input($$
1984/10/11 ==> 1984-10-11
1984.10.11 12:31 ==> 1984-10-11T12:31
11 Oct 1984 ==> 1984-10-11
11-OCT-1984 ==> 1984-10-11
October 11, 1984, 9:05 pm ==> 1984-10-11T21:05
12:00 AM ==> 00:00
12:00PM ==> 12:00
1984-10-11 12:31:14 +0100 ==> 1984-10-11T12:31:14+01:00
1984-10-11 12:31 UTC ==> 1984-10-11T12:31Z
1984-10-11 12:31 Europe/Stockholm ==> 1984-10-11T12:31+01:00[Europe/Stockholm]
$$, 'cypher_temporal');

-- Ambiguous spellings.
SELECT pg_temp.expect_input($$
10/11/1984 ==> ERROR 22P02: invalid input syntax for type cypher_temporal: "10/11/1984". The order of day, month and year is ambiguous unless a four-digit year comes first.
11.10.1984 12:31 ==> ERROR 22P02: invalid input syntax for type cypher_temporal: "11.10.1984 12:31". The order of day, month and year is ambiguous unless a four-digit year comes first.
84-10-11 ==> ERROR 22P02: invalid input syntax for type cypher_temporal: "84-10-11". The order of day, month and year is ambiguous unless a four-digit year comes first.
11-Oct-84 ==> ERROR 22P02: invalid input syntax for type cypher_temporal: "11-Oct-84". The century of a two-digit year is ambiguous.
1984 ==> ERROR 22P02: invalid input syntax for type cypher_temporal: "1984". A bare number is ambiguous: it could be a year, a time or a count.
30966 ==> ERROR 22P02: invalid input syntax for type cypher_temporal: "30966". A bare number is ambiguous: it could be a year, a time or a count.
466300800 ==> ERROR 22P02: invalid input syntax for type cypher_temporal: "466300800". A bare number is ambiguous: it could be a year, a time or a count.
-44 ==> ERROR 22P02: invalid input syntax for type cypher_temporal: "-44". A bare number is ambiguous: it could be a year, a time or a count.
1984-10-11 12:31 CST ==> ERROR 22P02: invalid input syntax for type cypher_temporal: "1984-10-11 12:31 CST". A zone's abbreviation is ambiguous: give an offset such as +01:00 or a name such as Europe/Stockholm.
12:31 Europe/Stockholm ==> ERROR 22P02: invalid input syntax for type cypher_temporal: "12:31 Europe/Stockholm". A time with no date takes an offset, not a zone name.
$$, 'cypher_temporal');

-- Other bad input. No word reads the clock.
SELECT pg_temp.expect_input($$
now ==> ERROR 22P02: invalid input syntax for type cypher_temporal: "now". The text is not understood at character 1.
infinity ==> ERROR 22P02: invalid input syntax for type cypher_temporal: "infinity". The text is not understood at character 1.
1984-02-30 ==> ERROR 22008: day 30 is out of range. It must be between 1 and 29.
0000-01-01 BC ==> ERROR 22008: year 0 is out of range. It must be between 1 and 999999999.
1984/10-11 ==> ERROR 22P02: invalid input syntax for type cypher_temporal: "1984/10-11". The text is not understood at character 8.
1984-10-1112:31 ==> ERROR 22P02: invalid input syntax for type cypher_temporal: "1984-10-1112:31". The text is not understood at character 11.
13:00 PM ==> ERROR 22008: hour 13 is out of range. It must be between 1 and 12.
24:00:00 ==> ERROR 22008: hour 24 is out of range. It must be between 0 and 23.
1984-10-11 12:31 Mars/Base ==> ERROR 22023: time zone "Mars/Base" not recognized
1984-10-11 12:31+01:00 ! ==> ERROR 22P02: invalid input syntax for type cypher_temporal: "1984-10-11 12:31+01:00 !". The text is not understood at character 24.
P1D ==> ERROR 22P02: invalid input syntax for type cypher_temporal: "P1D". The text is not understood at character 1.
duration("P1D") ==> ERROR 22P02: invalid input syntax for type cypher_temporal: "duration("P1D")". The value is a duration, not a temporal instant.
$$, 'cypher_temporal');

-- Durations in ISO 8601, in words, and as PostgreSQL prints them.
SELECT pg_temp.expect_input($$
p1y14dt16h12m70s ==> P1Y14DT16H13M10S
-P1D ==> P-1D
duration({days: 1}) ==> P1D
1 year 2 days ==> P1Y2D
1 Week, 2 HOURS ==> P7DT2H
1h30m ==> PT1H30M
2.3 hours ==> PT2H18M
-1.5 months ==> P-1M-15DT-5H-14M-33S
0.1 y ==> P1M6DT2H5M49.2S
1.5 weeks ==> P10DT12H
1 ms 2 us 3 ns ==> PT0.001002003S
100:30 ==> PT100H30M
-00:00:00.5 ==> PT-0.5S
1 year 2 mons -3 days +04:05:06.789 ==> P1Y2M-3DT4H5M6.789S
@ 1 day -2 hours 3.5 secs ago ==> P-1DT1H59M56.5S
-1 day, 23:00:00 ==> P-1DT23H
$$, 'cypher_duration');

-- Bad durations.
SELECT pg_temp.expect_input($$
90 ==> ERROR 22P02: invalid input syntax for type cypher_duration: "90". A number needs a unit.
1 fortnight ==> ERROR 22P02: invalid input syntax for type cypher_duration: "1 fortnight". The text is not understood at character 3.
1,500 days ==> ERROR 22P02: invalid input syntax for type cypher_duration: "1,500 days". A comma in a number is ambiguous: write a fraction with a point.
1 day 2 days ==> ERROR 22P02: invalid input syntax for type cypher_duration: "1 day 2 days". A unit is given twice.
1 hour 02:00 ==> ERROR 22P02: invalid input syntax for type cypher_duration: "1 hour 02:00". A unit is given twice.
1:60 ==> ERROR 22008: minute 60 is out of range. It must be between 0 and 59.
1 day ago 2 hours ==> ERROR 22P02: invalid input syntax for type cypher_duration: "1 day ago 2 hours". The text is not understood at character 10.
99999999999999999999 s ==> ERROR 22008: duration out of range. A duration's length in seconds must fit in 64 bits.
1984-10-11 ==> ERROR 22P02: invalid input syntax for type cypher_duration: "1984-10-11". The text is not understood at character 5.
date("1984-10-11") ==> ERROR 22P02: invalid input syntax for type cypher_duration: "date("1984-10-11")". The value is a date, not a duration.
$$, 'cypher_duration');

-- Points.
SELECT pg_temp.expect_input($$
point({srid: 7203, x: 1.0, y: 2.0}) ==> point({srid: 7203, x: 1.0, y: 2.0})
{"crs": "wgs-84", "latitude": 55.6, "longitude": 12.5, "height": null} ==> point({srid: 4326, x: 12.5, y: 55.6})
{"srid": 7203, "x": 2, "y": 4.5, "z": null} ==> point({srid: 7203, x: 2.0, y: 4.5})
{"srid": 9157, "x": 2, "y": 4.5, "z": null} ==> ERROR 22023
SRID=4326;POINT (12.5 55.6) ==> point({srid: 4326, x: 12.5, y: 55.6})
SRID=4979;POINT Z (-12.5 -55.6 -1.0E7) ==> point({srid: 4979, x: -12.5, y: -55.6, z: -1.0E7})
point(1 2 3) ==> point({srid: 9157, x: 1.0, y: 2.0, z: 3.0})
SRID=4326;POINT Z (1 2) ==> ERROR 22P02
SRID=4326;POINT (1 2) 3 ==> ERROR 22P02
SRID=3857;POINT (1 2) ==> ERROR 22023
SRID=4326;POINT (1 91) ==> ERROR 22023
POINT({longitude: 12.5, latitude: 55.6}) ==> point({srid: 4326, x: 12.5, y: 55.6})
point({x: 1.0, y: 2.0, crs: 'cartesian'}) ==> point({srid: 7203, x: 1.0, y: 2.0})
{"x": 1, "y": 2, "z": 3} ==> point({srid: 9157, x: 1.0, y: 2.0, z: 3.0})
(1,-2.5) ==> point({srid: 7203, x: 1.0, y: -2.5})
{x: 1, y: null} ==> ERROR 22P02: invalid input syntax for type cypher_point: "{x: 1, y: null}". The value is null, not a point.
[1, 2] ==> ERROR 22P02: invalid input syntax for type cypher_point: "[1, 2]"
(1,2,3) ==> ERROR 22P02: invalid input syntax for type point: "(1,2,3)"
$$, 'cypher_point');

-- Blanks around a value: spaces, a tab, a carriage return, a no-break space, a byte order mark.
SELECT format(blanks, '1984-10-11 12:31')::cypher_temporal, format(blanks, '1 day')::cypher_duration,
       format(blanks, 'point({x: 1, y: 2})')::cypher_point
FROM unnest(ARRAY['  %s  ', E'\t%s\r\n', U&'\00A0%s\00A0', U&'\FEFF%s']) blanks;
SELECT ''::cypher_temporal;
SELECT ' '::cypher_duration;

-- Cypher's own constructors stay strict.
SELECT pg_temp.expect($$
cypher.date('1984/10/11') ==> ERROR 22P02: invalid input syntax for date: "1984/10/11". The text is not understood at character 5.
cypher.localdatetime('1984-10-11 12:31') ==> ERROR 22P02: invalid input syntax for localdatetime: "1984-10-11 12:31". The text is not understood at character 11.
cypher.duration('1 day') ==> ERROR 22P02: invalid input syntax for duration: "1 day". The text is not understood at character 1.
$$);

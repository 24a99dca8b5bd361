-- The narrow types read values as people's files hold them.
\getenv abs_srcdir PG_ABS_SRCDIR
\i :abs_srcdir/include/answers.sql

-- The text decides the kind.
SELECT * FROM pg_temp.input('cypher_temporal', $$
1984-10-11
19841011
1984-10
1984-w41-4
1984-285
-0044-03-15
12:31
t123114
9:05:01,5
12:31+01
12:31z
1984-10-11t12:31
1984-10-11 12:31:14.645876123
1984-10-11T12:31+01:00[Europe/Stockholm]
1984-10-11 12:31[europe/stockholm]
date("1984-10-11")
time({hour: 12})
$$);

-- PostgreSQL's ISO output.
SELECT * FROM pg_temp.input('cypher_temporal', $$
1984-10-11 12:31:14.5+01
1800-01-01 00:00:00-00:01:15
0044-03-15 BC
0001-02-29 12:00:00+05:30 BC
5874897-12-31
294276-12-31 23:59:59.999999
$$);

-- Other spellings that can mean one thing only.
SELECT * FROM pg_temp.input('cypher_temporal', $$
1984/10/11
1984.10.11 12:31
11 Oct 1984
11-OCT-1984
October 11, 1984, 9:05 pm
12:00 AM
12:00PM
1984-10-11 12:31:14 +0100
1984-10-11 12:31 UTC
1984-10-11 12:31 Europe/Stockholm
$$);

-- Ambiguous spellings.
SELECT * FROM pg_temp.input('cypher_temporal', $$
10/11/1984
11.10.1984 12:31
84-10-11
11-Oct-84
1984
30966
466300800
-44
1984-10-11 12:31 CST
12:31 Europe/Stockholm
$$);

-- Other bad input. No word reads the clock.
SELECT * FROM pg_temp.input('cypher_temporal', $$
now
infinity
1984-02-30
0000-01-01 BC
1984/10-11
1984-10-1112:31
13:00 PM
24:00:00
1984-10-11 12:31 Mars/Base
1984-10-11 12:31+01:00 !
P1D
duration("P1D")
$$);

-- Durations in ISO 8601, in words, and as PostgreSQL prints them.
SELECT * FROM pg_temp.input('cypher_duration', $$
p1y14dt16h12m70s
-P1D
duration({days: 1})
1 year 2 days
1 Week, 2 HOURS
1h30m
2.3 hours
-1.5 months
0.1 y
1.5 weeks
1 ms 2 us 3 ns
100:30
-00:00:00.5
1 year 2 mons -3 days +04:05:06.789
@ 1 day -2 hours 3.5 secs ago
-1 day, 23:00:00
$$);

-- Bad durations.
SELECT * FROM pg_temp.input('cypher_duration', $$
90
1 fortnight
1,500 days
1 day 2 days
1 hour 02:00
1:60
1 day ago 2 hours
99999999999999999999 s
1984-10-11
date("1984-10-11")
$$);

-- Points.
SELECT * FROM pg_temp.input('cypher_point', $$
point({srid: 7203, x: 1.0, y: 2.0})
POINT({longitude: 12.5, latitude: 55.6})
point({x: 1.0, y: 2.0, crs: 'cartesian'})
{"x": 1, "y": 2, "z": 3}
(1,-2.5)
{x: 1, y: null}
[1, 2]
(1,2,3)
$$);

-- Blanks around a value: spaces, a tab, a carriage return, a no-break space, a byte order mark.
SELECT format(blanks, '1984-10-11 12:31')::cypher_temporal, format(blanks, '1 day')::cypher_duration,
       format(blanks, 'point({x: 1, y: 2})')::cypher_point
FROM unnest(ARRAY['  %s  ', E'\t%s\r\n', U&'\00A0%s\00A0', U&'\FEFF%s']) blanks;
SELECT ''::cypher_temporal;
SELECT ' '::cypher_duration;

-- Cypher's own constructors stay strict.
SELECT * FROM pg_temp.sql($$
cypher.date('1984/10/11')
cypher.localdatetime('1984-10-11 12:31')
cypher.duration('1 day')
$$);

-- Durations: text, maps, components, arithmetic and order.
\getenv abs_srcdir PG_ABS_SRCDIR
\i :abs_srcdir/include/answers.sql

-- Text with units. Months, days and seconds stay apart.
SELECT * FROM pg_temp.eval($$
duration('P1Y2M3W4DT5H6M7S')
duration('p1dt1s')
duration('P14M')
duration('PT36H')
duration('PT0S')
duration('P1Y-1M')
duration('PT1H-1S')
duration('PT1M-0.5S')
duration('PT-0.5S')
duration('-P1DT-1,5S')
duration('P1.5Y')
duration('P0.75M')
duration('-P1.5W')
duration('P1Y1.5D')
duration('PT1H1.5M')
$$);

-- Text like a date and a time.
SELECT * FROM pg_temp.eval($$
duration('P2012-02-02T14:37:21.545')
duration('-P00010203T040506')
duration('PT04:05')
duration('P0001-12-31T24:60:60')
duration('P0001-13-01')
$$);

-- Malformed text.
SELECT * FROM pg_temp.eval($$
duration('P')
duration('PT')
duration('P1')
duration('P1DT')
duration('P1D1Y')
duration('PT1S1M')
duration('P1H')
duration('P.5D')
duration('PT1.S')
duration('P1.5DT1H')
duration('PT1.1234567891S')
duration('P1DT04:05:06')
duration('1D')
$$);

-- The ends of the range.
SELECT * FROM pg_temp.eval($$
duration('PT9223372036854775807.999999999S')
duration('PT-9223372036854775808S')
duration('PT-9223372036854775807.5S')
duration('P292277024626Y')
duration('P106751991167300D')
duration('PT9223372036854775808S')
duration('PT-9223372036854775808.5S')
duration('P292277024627Y')
duration('P106751991167300DT55808S')
$$);

-- Maps. Fractions carry down at average lengths, in floating point.
SELECT * FROM pg_temp.eval($$
duration({years: 1, months: 2, weeks: 3, days: 4, hours: 5, minutes: 6, seconds: 7, milliseconds: 8, microseconds: 9, nanoseconds: 10})
duration({Days: 1, hours: -1})
duration({seconds: 9007199254740993})
duration({months: 0.5})
duration({days: 1.5, hours: 1})
duration({seconds: 2.3})
duration({nanoseconds: -1.5})
duration({})
duration({day: 1})
duration({days: '1'})
duration({days: null})
duration({days: 1e300})
duration(null)
$$);

-- Components. Below a second they count up from the second before.
SELECT name, 'P1Y5M111DT42H13M10.111222333S'::cypher_duration -> name,
       'P-1Y-5M-11DT-42H-13M-10.25S'::cypher_duration -> name
FROM unnest('{years, quarters, months, weeks, days, hours, minutes, seconds, milliseconds,
              microseconds, nanoseconds, quartersOfYear, monthsOfQuarter, monthsOfYear, daysOfWeek,
              minutesOfHour, secondsOfMinute, millisecondsOfSecond, microsecondsOfSecond,
              NANOSECONDSOFSECOND}'::text[]) name;

-- Arithmetic.
SELECT * FROM pg_temp.eval($$
duration('P1M1DT0.6S') + duration('P-1MT0.6S')
duration('PT0S') - duration('P1DT0.5S')
duration('PT9007199254740993S') * 1
-3 * duration('P1M1DT0.5S')
duration('P1M') * 0.5
duration('P1M') / 3
duration('P1M') * 0.1
duration({weeks: 2, hours: 3, milliseconds: 1}) / 20
duration('PT1S') / 3
duration('P1M-14DT15H') / 0.5
duration('P1D') / (1.0 / 0.0)
duration('P1D') / 0
duration('P1D') * 9007199254740992
duration('PT9223372036854775807S') + duration('PT1S')
duration('P1D').day
$$);

-- Nothing wraps or turns into zero unnoticed.
SELECT * FROM pg_temp.eval($$
duration('P1D') * (0.0 / 0.0)
duration('P1D') * (1.0 / 0.0)
duration('P1D') / 0.0
duration({days: 0.0 / 0.0})
duration({days: 1, DAYS: 2})
duration({milliseconds: 9223372036854775807})
duration('PT-9223372036.854775808S').nanoseconds
duration('PT9223372036.854775808S').nanoseconds
$$);

-- By average length, then by months and days.
SELECT d FROM unnest('{P1M, P30DT10H29M6S, PT730H29M6S, P1D, PT24H, PT24H0.000000001S, PT0S, PT-0.5S,
                       P-1D, P292277024626Y, P292277024625Y, P-292277024626Y}'::cypher_duration[]) d
ORDER BY d;

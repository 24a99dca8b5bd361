-- Durations: text, maps, components, arithmetic and order.
\getenv abs_srcdir PG_ABS_SRCDIR
\i :abs_srcdir/include/expect.sql

-- Text with units. Months, days and seconds stay apart.
SELECT pg_temp.expect_eval($$
duration('P1Y2M3W4DT5H6M7S') ==> duration("P1Y2M25DT5H6M7S")
duration('p1dt1s') ==> duration("P1DT1S")
duration('P14M') ==> duration("P1Y2M")
duration('PT36H') ==> duration("PT36H")
duration('PT0S') ==> duration("PT0S")
duration('P1Y-1M') ==> duration("P11M")
duration('PT1H-1S') ==> duration("PT59M59S")
duration('PT1M-0.5S') ==> duration("PT59.5S")
duration('PT-0.5S') ==> duration("PT-0.5S")
duration('-P1DT-1,5S') ==> duration("P-1DT1.5S")
duration('P1.5Y') ==> duration("P1Y6M")
duration('P0.75M') ==> duration("P22DT19H51M49.5S")
duration('-P1.5W') ==> duration("P-10DT-12H")
duration('P1Y1.5D') ==> duration("P1Y1DT12H")
duration('PT1H1.5M') ==> duration("PT1H1M30S")
$$);

-- Text like a date and a time.
SELECT pg_temp.expect_eval($$
duration('P2012-02-02T14:37:21.545') ==> duration("P2012Y2M2DT14H37M21.545S")
duration('-P00010203T040506') ==> duration("P-1Y-2M-3DT-4H-5M-6S")
duration('PT04:05') ==> duration("PT4H5M")
duration('P0001-12-31T24:60:60') ==> duration("P2Y31DT25H1M")
duration('P0001-13-01') ==> ERROR 22008: months 13 is out of range. It must be between 0 and 12.
$$);

-- Malformed text.
SELECT pg_temp.expect_eval($$
duration('P') ==> ERROR 22P02: invalid input syntax for duration: "P". The text ends too early, at character 2.
duration('PT') ==> ERROR 22P02: invalid input syntax for duration: "PT". The text ends too early, at character 3.
duration('P1') ==> ERROR 22P02: invalid input syntax for duration: "P1". The text is not understood at character 2.
duration('P1DT') ==> ERROR 22P02: invalid input syntax for duration: "P1DT". The text ends too early, at character 5.
duration('P1D1Y') ==> ERROR 22P02: invalid input syntax for duration: "P1D1Y". The text is not understood at character 5.
duration('PT1S1M') ==> ERROR 22P02: invalid input syntax for duration: "PT1S1M". The text is not understood at character 6.
duration('P1H') ==> ERROR 22P02: invalid input syntax for duration: "P1H". The text is not understood at character 3.
duration('P.5D') ==> ERROR 22P02: invalid input syntax for duration: "P.5D". The text is not understood at character 2.
duration('PT1.S') ==> ERROR 22P02: invalid input syntax for duration: "PT1.S". The text is not understood at character 4.
duration('P1.5DT1H') ==> ERROR 22P02: invalid input syntax for duration: "P1.5DT1H". Only the last unit can have a fraction.
duration('PT1.1234567891S') ==> ERROR 22P02: invalid input syntax for duration: "PT1.1234567891S". A fraction can have at most nine digits.
duration('P1DT04:05:06') ==> ERROR 22P02: invalid input syntax for duration: "P1DT04:05:06". The text is not understood at character 7.
duration('1D') ==> ERROR 22P02: invalid input syntax for duration: "1D". The text is not understood at character 1.
$$);

-- The ends of the range.
SELECT pg_temp.expect_eval($$
duration('PT9223372036854775807.999999999S') ==> duration("PT2562047788015215H30M7.999999999S")
duration('PT-9223372036854775808S') ==> duration("PT-2562047788015215H-30M-8S")
duration('PT-9223372036854775807.5S') ==> duration("PT-2562047788015215H-30M-7.5S")
duration('P292277024626Y') ==> duration("P292277024626Y")
duration('P106751991167300D') ==> duration("P106751991167300D")
duration('PT9223372036854775808S') ==> ERROR 22008: duration out of range. A duration's length in seconds must fit in 64 bits.
duration('PT-9223372036854775808.5S') ==> ERROR 22008: duration out of range. A duration's length in seconds must fit in 64 bits.
duration('P292277024627Y') ==> ERROR 22008: duration out of range. A duration's length in seconds must fit in 64 bits.
duration('P106751991167300DT55808S') ==> ERROR 22008: duration out of range. A duration's length in seconds must fit in 64 bits.
$$);

-- Maps. Fractions carry down at average lengths, in floating point.
SELECT pg_temp.expect_eval($$
duration({years: 1, months: 2, weeks: 3, days: 4, hours: 5, minutes: 6, seconds: 7, milliseconds: 8, microseconds: 9, nanoseconds: 10}) ==> duration("P1Y2M25DT5H6M7.00800901S")
duration({Days: 1, hours: -1}) ==> duration("P1DT-1H")
duration({seconds: 9007199254740993}) ==> duration("PT2501999792983H36M33S")
duration({months: 0.5}) ==> duration("P15DT5H14M33S")
duration({days: 1.5, hours: 1}) ==> duration("P1DT13H")
duration({seconds: 2.3}) ==> duration("PT2.299999999S")
duration({nanoseconds: -1.5}) ==> duration("PT-0.000000001S")
duration({}) ==> ERROR 22023: a duration needs at least one unit
duration({day: 1}) ==> ERROR 22023: a duration has no unit "day"
duration({days: '1'}) ==> ERROR 42804: days must be a number, not a string
duration({days: null}) ==> ERROR 42804: days must be a number, not null
duration({days: 1e300}) ==> ERROR 22008: duration out of range. A duration's length in seconds must fit in 64 bits.
duration(null) ==> null
$$);

-- Components. Below a second they count up from the second before.
SELECT name, 'P1Y5M111DT42H13M10.111222333S'::cypher_duration -> name,
       'P-1Y-5M-11DT-42H-13M-10.25S'::cypher_duration -> name
FROM unnest('{years, quarters, months, weeks, days, hours, minutes, seconds, milliseconds,
              microseconds, nanoseconds, quartersOfYear, monthsOfQuarter, monthsOfYear, daysOfWeek,
              minutesOfHour, secondsOfMinute, millisecondsOfSecond, microsecondsOfSecond,
              NANOSECONDSOFSECOND}'::text[]) name;

-- Arithmetic.
SELECT pg_temp.expect_eval($$
duration('P1M1DT0.6S') + duration('P-1MT0.6S') ==> duration("P1DT1.2S")
duration('PT0S') - duration('P1DT0.5S') ==> duration("P-1DT-0.5S")
duration('PT9007199254740993S') * 1 ==> duration("PT2501999792983H36M33S")
-3 * duration('P1M1DT0.5S') ==> duration("P-3M-3DT-1.5S")
duration('P1M') * 0.5 ==> duration("P15DT5H14M33S")
duration('P1M') / 3 ==> duration("P10DT3H29M42S")
duration('P1M') * 0.1 ==> duration("P3DT1H2M54.599999999S")
duration({weeks: 2, hours: 3, milliseconds: 1}) / 20 ==> duration("PT16H57M0.00005S")
duration('PT1S') / 3 ==> duration("PT0.333333333S")
duration('P1M-14DT15H') / 0.5 ==> duration("P2M-28DT30H")
duration('P1D') / (1.0 / 0.0) ==> duration("PT0S")
duration('P1D') / 0 ==> ERROR 22012: division by zero
duration('P1D') * 9007199254740992 ==> ERROR 22008: duration out of range. A duration's length in seconds must fit in 64 bits.
duration('PT9223372036854775807S') + duration('PT1S') ==> ERROR 22008: duration out of range. A duration's length in seconds must fit in 64 bits.
duration('P1D').day ==> ERROR 22023: a duration has no component "day"
$$);

-- Nothing wraps or turns into zero unnoticed.
SELECT pg_temp.expect_eval($$
duration('P1D') * (0.0 / 0.0) ==> ERROR 22008: cannot multiply or divide a duration by NaN
duration('P1D') * (1.0 / 0.0) ==> ERROR 22008: duration out of range. A duration's length in seconds must fit in 64 bits.
duration('P1D') / 0.0 ==> ERROR 22008: duration out of range. A duration's length in seconds must fit in 64 bits.
duration({days: 0.0 / 0.0}) ==> ERROR 22008: duration out of range. A duration's length in seconds must fit in 64 bits.
duration({days: 1, DAYS: 2}) ==> ERROR 22023: unit "days" is given twice
duration({milliseconds: 9223372036854775807}) ==> duration("PT2562047788015H12M55.807S")
duration('PT-9223372036.854775808S').nanoseconds ==> -9223372036854775808
duration('PT9223372036.854775808S').nanoseconds ==> ERROR 22003: integer out of range. A Cypher integer has 64 bits.
$$);

-- By average length, then by months and days.
SELECT d FROM unnest('{P1M, P30DT10H29M6S, PT730H29M6S, P1D, PT24H, PT24H0.000000001S, PT0S, PT-0.5S,
                       P-1D, P292277024626Y, P292277024625Y, P-292277024626Y}'::cypher_duration[]) d
ORDER BY d;

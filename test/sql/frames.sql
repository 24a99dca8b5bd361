-- Window frames with RANGE offsets.
\getenv srcdir PG_ABS_SRCDIR
\i :srcdir/include/expect.sql

-- The questions are "values  frame", and the answers the size of each value's frame.
CREATE FUNCTION pg_temp.expect_frames(cases text, type text) RETURNS TABLE (verdict text) LANGUAGE sql AS $f$
  SELECT pg_temp.expect(cases, format($$
    SELECT pg_temp.outcome(format('SELECT ARRAY(SELECT count(*) OVER (ORDER BY v %%%%s)
                                   FROM (SELECT x::%s v FROM cypher.unwind(%%%%L) x) t)', p[2], p[1]))
    FROM regexp_split_to_array(%%L, '  +') p$$, type))
$f$;

SELECT pg_temp.expect_frames($$
  [1, 1.5, 2, 4]  RANGE 1 PRECEDING                                  ==> {1,2,3,1}
  [1, 1.5, 2, 4]  RANGE '0.5' PRECEDING                              ==> {1,2,2,1}
  [1, 1.5, 2, 4]  DESC RANGE 2::int2 PRECEDING                       ==> {1,2,2,3}
  [1, 1.5, 2, 4]  RANGE BETWEEN 0.5::real FOLLOWING AND 2.5 FOLLOWING   ==> {2,2,1,0}
  [1, null, null]  RANGE 1 PRECEDING                                 ==> {1,2,2}
  [9223372036854775806, 9223372036854775807]  RANGE BETWEEN 0.0 PRECEDING AND 9 FOLLOWING   ==> {2,1}
  [-9223372036854775808, 0]  RANGE 9223372036854775807 PRECEDING     ==> {1,1}
  [-Infinity, 1, Infinity, NaN]  RANGE 'Infinity'::float8 PRECEDING  ==> {1,2,3,1}
  [1, 2]  RANGE -1 PRECEDING                                         ==> ERROR 22013
  [1, 2]  RANGE 'NaN' PRECEDING                                      ==> ERROR 22013
  [1, 2]  RANGE '"a"' PRECEDING                                      ==> ERROR 42804
  [1, 2]  RANGE interval '1 day' PRECEDING                           ==> ERROR 42804
  ["a", "b"]  RANGE 1 PRECEDING                                      ==> ERROR 42804
  [date("2020-01-01"), date("2020-01-02")]  RANGE interval '1 day' PRECEDING       ==> {1,2}
  [date("2020-01-01"), date("2020-01-02")]  RANGE cypher.duration('P1D') PRECEDING   ==> {1,2}
$$, 'cypher');

SELECT pg_temp.expect_frames($$
  [date("2020-02-29"), date("2020-03-30"), date("2020-04-30")]  RANGE '1 month' PRECEDING   ==> {1,2,2}
  [date("2020-01-01"), date("2020-01-03")]  RANGE 'PT47H' PRECEDING                   ==> {1,1}
  [date("2020-01-01"), localdatetime("2020-01-01T00:00")]  RANGE 'P9D' PRECEDING      ==> {1,1}
  [datetime("2020-01-01T00:00-01:00"), datetime("2020-01-01T02:00Z")]  RANGE interval '1 hour' PRECEDING   ==> {1,2}
  [datetime("2023-03-25T12:00[Europe/Oslo]"), datetime("2023-03-26T12:30[Europe/Oslo]")]  RANGE 'P1D' PRECEDING     ==> {1,1}
  [datetime("2023-03-25T12:00[Europe/Oslo]"), datetime("2023-03-26T12:30[Europe/Oslo]")]  RANGE 'PT24H' PRECEDING   ==> {1,2}
  [localtime("00:10"), localtime("00:30"), localtime("23:50")]  RANGE BETWEEN 'PT1H' PRECEDING AND 'PT1H' FOLLOWING   ==> {2,2,1}
  [time("10:00+01:00"), time("09:00:00.5Z")]  RANGE 'PT0.5S'::cypher_duration PRECEDING   ==> {1,2}
  [date("2020-01-01")]  RANGE '-P1D' PRECEDING                                        ==> ERROR 22013
$$, 'cypher_temporal');

SELECT pg_temp.expect_frames($$
  [duration("PT24H"), duration("P1D"), duration("P2D"), duration("P4D")]  RANGE 'P1D' PRECEDING   ==> {1,2,3,1}
  [duration("PT1H"), duration("PT2H")]  RANGE interval '1 hour' PRECEDING             ==> {1,2}
$$, 'cypher_duration');

-- The same frames as a native column's.
SELECT count(*) AS frames, count(*) FILTER (WHERE ours <> native) AS different
FROM (SELECT ARRAY[count(*) OVER (ORDER BY n::cypher DESC RANGE BETWEEN 7 PRECEDING AND 2.5 FOLLOWING),
                   count(*) OVER (ORDER BY t::cypher_temporal RANGE BETWEEN '9 days' PRECEDING AND '36 hours' PRECEDING)] AS ours,
             ARRAY[count(*) OVER (ORDER BY n DESC RANGE BETWEEN 7 PRECEDING AND 2.5 FOLLOWING),
                   count(*) OVER (ORDER BY t RANGE BETWEEN '9 days' PRECEDING AND '36 hours' PRECEDING)] AS native
      FROM (SELECT (i * i % 1009) / 4.0 AS n, timestamp '2020-01-01' + (i * i % 1009) * interval '6 hours' AS t
            FROM generate_series(1, 500) i) sample) counted;

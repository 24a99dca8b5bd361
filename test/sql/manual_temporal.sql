-- The Cypher manual on temporal operators, and on comparing and ordering points, instants and durations.
\getenv abs_srcdir PG_ABS_SRCDIR
\i :abs_srcdir/include/expect.sql

-- Adding and subtracting a duration to or from an instant.
SELECT t + d, t - d
FROM cypher.localdatetime('{year: 1984, month: 10, day: 11, hour: 12, minute: 31, second: 14}'::cypher) t,
     cypher.duration('{years: 12, nanoseconds: 2}'::cypher) d;

-- Components that don't apply to the instant are ignored.
SELECT t + d, t - d
FROM cypher.date('{year: 1984, month: 10, day: 11}'::cypher) t,
     cypher.duration('{years: 12, nanoseconds: 2}'::cypher) d;

-- Adding two durations to an instant is not associative.
SELECT (cypher.date('2011-01-31') + cypher.duration('P1M')) + cypher.duration('P12M'),
       cypher.date('2011-01-31') + (cypher.duration('P1M') + cypher.duration('P12M'));

-- Adding and subtracting durations.
SELECT a, b, a + b, a - b
FROM cypher.duration('{years: 12, months: 5, days: 14, hours: 16, minutes: 12, seconds: 70, nanoseconds: 1}'::cypher) a,
     cypher.duration('{months: 1, days: -14, hours: 16, minutes: -12, seconds: 70}'::cypher) b;

-- Multiplying and dividing a duration.
SELECT d, d * 2, d / 3
FROM cypher.duration('{days: 14, minutes: 12, seconds: 70, nanoseconds: 1}'::cypher) d;

-- The table of result types.
SELECT pg_typeof(t + d), pg_typeof(d + t), pg_typeof(t - d), pg_typeof(d + d), pg_typeof(d - d),
       pg_typeof(d * 2), pg_typeof(2 * d), pg_typeof(d / 2)
FROM cypher.date('1984-10-11') t, cypher.duration('P1D') d;
SELECT t + d, d + t, t - d
FROM unnest('{1984-10-11, 12:31, 12:31+01:00, 1984-10-11T12:31, 1984-10-11T12:31+01:00}'::cypher_temporal[]) t,
     cypher.duration('P1DT1H') d;

-- The relations of a pair, as =, <, <=, >= and >.
CREATE FUNCTION pg_temp.relations(a cypher, b cypher) RETURNS cypher
RETURN cypher.list(a = b, a < b, a <= b, a >= b, a > b);

-- Points compare only within one CRS.
SELECT pg_temp.relations('point({x: 1, y: 1})', 'point({longitude: 2, latitude: 2})');

-- One is greater, or less, if it is so in every coordinate.
SELECT pg_temp.relations('point({x: 2, y: 2})', 'point({x: 1, y: 1})');
SELECT pg_temp.relations('point({x: 1, y: 1, z: 1})', 'point({x: 2, y: 2, z: 2})');

-- Otherwise they are incomparable.
SELECT pg_temp.relations('point({x: 1, y: 1})', 'point({x: 2, y: 1})');
SELECT pg_temp.relations('point({x: 1, y: 1, z: 3})', 'point({x: 2, y: 2, z: 2})');
SELECT pg_temp.relations('point({x: 1, y: 1})', 'point({x: 1, y: 1})');

-- Points sort by SRID, then by x, y and z.
SELECT p FROM cypher.unwind('[point({x: 0, y: 0, z: 1}), point({x: 0, y: 0, z: 0}), point({x: 2, y: 0}),
    point({x: 1, y: 2}), point({x: 1, y: 1}), point({longitude: 5, latitude: 5, height: 5}),
    point({longitude: 9, latitude: 9})]') p ORDER BY p;

-- Instants compare within one type, by their point in time.
SELECT pg_temp.relations('date("1984-10-11")', 'date("1984-10-12")');
SELECT pg_temp.relations('datetime("2020-01-01T00:00-01:00")', 'datetime("2020-01-01T01:00+01:00")');
SELECT pg_temp.relations('date("1984-10-11")', 'localdatetime("1984-10-12T00:00")');

-- At one point in time they differ by offset, west first, and then by zone name.
SELECT pg_temp.relations('time("12:00Z")', 'time("13:00+01:00")');
SELECT pg_temp.relations('datetime("2020-01-01T01:00[Europe/Berlin]")', 'datetime("2020-01-01T01:00[Europe/Stockholm]")');
SELECT t FROM unnest(ARRAY['2020-01-01T01:00[Europe/Stockholm]', '2020-01-01T01:00[Europe/Berlin]',
    '2020-01-01T01:00+01:00', '2020-01-01T00:00[UTC]', '2020-01-01T00:00Z', '2019-12-31T19:00[America/New_York]',
    '2020-01-01T08:59+09:00', '2019-12-31T14:01-10:00']::cypher_temporal[]) t ORDER BY t;

-- With the same type, point in time, offset and zone name they are equal.
SELECT pg_temp.relations('datetime("2020-01-01T01:00[Europe/Berlin]")', 'datetime("2020-001T01+01[Europe/Berlin]")');

-- Durations don't compare.
SELECT pg_temp.relations('duration("P1D")', 'duration("P2D")');
SELECT pg_temp.relations('duration("P1D")', 'duration("P1D")');

-- Points sort after lists and before temporals; those sort by type, and before strings.
SELECT v FROM cypher.unwind('["a", duration("P1D"), localtime("12"), time("12"), date("1985"), date("1984"),
    localdatetime("2000"), datetime("2020"), point({x: 1, y: 1}), [1]]') v ORDER BY v;

-- Durations sort as if a year were PT8765H49M12S, a month PT730H29M6S and a day PT24H.
SELECT d FROM unnest('{P1Y, PT8765H49M11S, PT8765H49M13S, P1M, PT730H29M5S, PT730H29M7S,
                       P1D, PT23H59M59S, PT24H1S}'::cypher_duration[]) d ORDER BY d;

DROP FUNCTION pg_temp.relations;

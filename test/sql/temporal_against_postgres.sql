-- Seeded comparisons with PostgreSQL's own calendar and zones. Each gives the rows tried and the rows that differ.
\getenv abs_srcdir PG_ABS_SRCDIR
\i :abs_srcdir/include/expect.sql

SET TimeZone = 'UTC';
SET DateStyle = 'ISO';
SELECT setseed(0.4);

-- Half of the times are recent; the rest run from 3000 BC to AD 200,000.
CREATE TEMP TABLE sample AS
SELECT at, at::date AS day,
       make_interval(months => (random() * 2400 - 1200)::int, days => (random() * 2000 - 1000)::int) AS days,
       make_interval(secs => round((random() * 2e6 - 1e6)::numeric, 3)) AS seconds,
       (ARRAY['Europe/London', 'America/New_York', 'America/Sao_Paulo', 'Australia/Lord_Howe',
              'Pacific/Apia', 'Asia/Kathmandu', 'Africa/Casablanca', 'Europe/Dublin'])[i / 2 % 8 + 1] AS zone
FROM (SELECT i, CASE i % 2 WHEN 0 THEN timestamp '1880-01-01' + random() * interval '70000 days'
                           ELSE timestamp '3000-01-01 BC' + random() ^ 4 * interval '74000000 days' END AS at
      FROM generate_series(1, 10000) i) t;

-- Components. PostgreSQL has no year 0.
SELECT name, count(*),
       count(*) FILTER (WHERE (at::cypher -> name)::int <> theirs + (theirs < 0)::int)
FROM sample,
     LATERAL (VALUES ('year', extract(year FROM at)), ('quarter', extract(quarter FROM at)),
                     ('month', extract(month FROM at)), ('day', extract(day FROM at)),
                     ('week', extract(week FROM at)), ('weekYear', extract(isoyear FROM at)),
                     ('dayOfWeek', extract(isodow FROM at)), ('ordinalDay', extract(doy FROM at)),
                     ('hour', extract(hour FROM at))) c (name, theirs)
GROUP BY name ORDER BY name;

-- Arithmetic, truncation, text and casts.
SELECT what, count(*), count(*) FILTER (WHERE agree IS NOT TRUE)
FROM sample,
     LATERAL (VALUES
         ('date + duration', (day::cypher + days)::date = (day + days)::date),
         ('localdatetime + duration', (at::cypher + (days + seconds))::timestamp = at + (days + seconds)),
         ('localdatetime - duration', (at::cypher - (days + seconds))::timestamp = at - (days + seconds)),
         ('localtime + duration', (at::time::cypher + seconds)::time = at::time + seconds),
         ('inDays', (cypher.duration_inDays(date '2000-01-01', day) -> 'days')::int = day - date '2000-01-01'),
         ('inSeconds', cypher.duration_inSeconds(at, at + seconds)::interval = seconds),
         ('between', at::cypher + cypher.duration_between(at, at + days + seconds) = at + days + seconds),
         ('truncate to week', cypher.localdatetime_truncate('week', at)::timestamp = date_trunc('week', at)),
         ('truncate to quarter', cypher.localdatetime_truncate('quarter', at)::timestamp = date_trunc('quarter', at)),
         ('their timestamp text', at::text::cypher_temporal = at),
         ('their interval text', (days + seconds)::text::cypher_duration = days + seconds),
         ('our text', at::cypher::text::cypher::timestamp = at)) c (what, agree)
GROUP BY what ORDER BY what COLLATE "C";

-- Zones: those times, and every half hour of a year in which Apia skipped a day.
INSERT INTO sample (at, zone)
SELECT at, zone
FROM generate_series(timestamp '2011-01-01', '2012-01-01', '30 minutes') at,
     unnest('{Pacific/Apia, Australia/Lord_Howe}'::text[]) zone;

-- Of an ambiguous wall clock time Cypher takes the earlier instant, and PostgreSQL the later.
SELECT what, count(*), count(*) FILTER (WHERE agree IS NOT TRUE)
FROM sample,
     cypher.datetime(cypher.map('datetime', at AT TIME ZONE 'UTC', 'timezone', zone)) converted,
     cypher.datetime(cypher.map('datetime', at, 'timezone', zone)) placed,
     LATERAL (VALUES
         ('from UTC', cypher.localdatetime(converted)::timestamp = at AT TIME ZONE 'UTC' AT TIME ZONE zone),
         ('to UTC', placed::timestamptz = at AT TIME ZONE zone
                    OR placed::timestamptz < at AT TIME ZONE zone AND placed::timestamptz AT TIME ZONE zone = at),
         ('our text', cypher.datetime(converted::text) = converted)) c (what, agree)
GROUP BY what ORDER BY what COLLATE "C";

-- Every zone that the server lists has its name and its present offset.
SELECT count(*) > 300,
       count(*) FILTER (WHERE t ->> 'timezone' <> name OR (t -> 'offsetSeconds')::int <> extract(epoch FROM utc_offset))
FROM (SELECT * FROM pg_timezone_names WHERE name ~ '^[A-Z]' AND name <> 'Factory' OFFSET 0) zones,
     cypher.datetime_transaction(name) t;

DROP TABLE sample;

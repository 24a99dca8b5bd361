-- Instants from maps and from each other, their components, truncation and the clocks.
\getenv abs_srcdir PG_ABS_SRCDIR
\i :abs_srcdir/include/answers.sql

-- The four ways to give a date.
SELECT * FROM pg_temp.eval($$
date({year: 1984})
date({YEAR: 1984, Month: 10, day: 11})
date({year: 1984, month: null})
date({year: 2016, week: 1})
date({year: 1984, week: 10, dayOfWeek: 3})
date({year: 2014, week: 53})
date({year: 1984, quarter: 3, dayOfQuarter: 45})
date({year: 2014, quarter: 1, quarterDay: 92})
date({year: 1984, ordinalDay: 366})
$$);

-- Times, and fractions that add up.
SELECT * FROM pg_temp.eval($$
localtime({hour: 12})
localtime({hour: 12, minute: 31, second: 14, millisecond: 123, microsecond: 456, nanosecond: 789})
localtime({hour: 12, minute: 31, second: 14, microsecond: 645876})
localtime({hour: 12, minute: 31, second: 14, millisecond: 1, nanosecond: 999999})
localtime({hour: 12, minute: 31, second: 14, millisecond: 1, nanosecond: 1000000})
time({hour: 12})
time({hour: 12, timezone: '-03:30'})
time({hour: 12, timezone: 'Asia/Tokyo'})
localdatetime({year: 2020, ordinalDay: 5, hour: 1})
datetime({year: 2020, month: 3, day: 29, hour: 2, minute: 30, timezone: 'Europe/Stockholm'})
datetime({year: 2020, month: 10, day: 25, hour: 2, timezone: 'Europe/Stockholm'})
$$);

-- Maps that make no instant.
SELECT * FROM pg_temp.eval($$
date({})
date({month: 3})
date({year: 2015, day: 3})
date({year: 2015, month: 1, week: 2})
date({year: 2015, Year: 2016})
date({year: 2015, hour: 1})
date({weekYear: 2015})
date({year: 2015.0})
date({year: 4294969312})
date({year: 2015, month: 2, day: 29})
date({year: 2015, timezone: '+01:00'})
localtime({minute: 1})
localtime({hour: 1, second: 1})
time({hour: 1, timezone: '+0100'})
time({hour: 1, timezone: null})
datetime({year: 2020, month: 1, hour: 1})
datetime({datetime: date('2020')})
datetime({datetime: datetime('2020'), date: date('2021')})
datetime({epochSeconds: 1, epochMillis: 1})
$$);

-- Parts of other instants, with fields set over them.
SELECT * FROM pg_temp.eval($$
date({date: date('2020-01-31'), day: 5})
date({date: date('2020-01-31'), month: 2})
date({date: date('2020-05-31'), quarter: 1})
date({date: date('2020-02-29'), year: 2021, quarter: 2})
date({date: date('2021-01-01'), week: 2})
date({date: date('2021-01-01'), year: 2019, dayOfWeek: 2})
localtime({time: localtime('01:02:03.123456789'), microsecond: 5})
time({time: time('12:00+01:00'), hour: 3, timezone: '+05:00'})
time({time: localtime('12:00'), timezone: '+05:00'})
datetime({date: datetime('2020-01-01T05:00+01:00')})
datetime({date: date('2020-10-25'), time: datetime('2020-01-25T02:30[Europe/Stockholm]')})
datetime({datetime: datetime('2020-01-25T02:30[Europe/Stockholm]'), month: 10})
datetime({datetime: datetime('2020-01-01T00:00Z'), timezone: 'Pacific/Honolulu'})
datetime({datetime: localdatetime('2020-01-01T00:00'), timezone: 'Pacific/Honolulu'})
date(datetime('2020-01-01T23:00-05:00'))
time(datetime('2020-07-01T12:00[Europe/London]'))
localtime(time('12:00+01:00'))
datetime(localdatetime('2020-01-01T12:00'))
datetime(date('2020'))
date(localtime('12'))
date(null)
$$);

-- The zone is consulted once, so a gap on a day that is only passed through moves nothing.
SELECT cypher.eval($$datetime({datetime: datetime('2020-01-29T02:30[Europe/Stockholm]'), month: 3, day: 5})$$);

-- Epoch values.
SELECT * FROM pg_temp.eval($$
datetime({epochSeconds: 1, nanosecond: 5})
datetime({epochMillis: -1, timezone: 'Asia/Tokyo'})
datetime({epochSeconds: 1, hour: 5, timezone: '+01:00'})
datetime({epochSeconds: 9223372036854775807})
datetime.fromepoch(-12, 5)
datetime.fromepoch(1, 1000000000)
datetime.fromepoch(null, 1)
datetime.fromepochmillis(-9223372036854775808)
$$);

-- Components.
SELECT name, '2021-01-03T21:40:32.123456789-03:30[America/St_Johns]'::cypher_temporal -> name
FROM unnest('{year, quarter, month, week, weekYear, ordinalDay, dayOfQuarter, quarterDay, dayOfWeek,
              weekDay, day, hour, minute, second, millisecond, microsecond, nanosecond, timezone,
              offset, offsetMinutes, offsetSeconds, epochSeconds, EPOCHMILLIS}'::text[]) name;

-- Components at the edges, and those that a kind lacks.
SELECT * FROM pg_temp.eval($$
time('12:00Z').timezone
datetime('1969-12-31T23:59:59.9995Z').epochMillis
datetime('1969-12-31T23:59:58.5Z').epochSeconds
datetime('1969-12-31T23:59:58.0005Z').epochSeconds
datetime('+999999999-01-01').epochMillis
date('-0044-03-15').dayOfWeek
date('2020').hour
time('12').year
localdatetime('2020').offset
datetime('2020').date
$$);

-- Truncation to each unit.
SELECT unit, cypher.datetime_truncate(unit, '2117-11-11T12:31:14.645876123+01:00'::cypher_temporal)
FROM unnest('{millennium, century, decade, year, weekYear, quarter, month, week, day, hour, minute,
              second, millisecond, microsecond}'::text[]) unit;

-- Truncation across kinds and zones, and with fields.
SELECT * FROM pg_temp.eval($$
date.truncate('weekYear', date('2021-01-01'))
date.truncate('decade', date('-0044-03-15'))
date.truncate('week', datetime('2020-01-01T12:00Z'), {dayOfWeek: 2})
date.truncate('year', date('2020-05-05'), null)
localdatetime.truncate('month', date('2020-05-05'), {hour: 3})
localtime.truncate('millisecond', localtime('01:02:03.123456789'), {nanosecond: 2})
localtime.truncate('microsecond', localtime('01:02:03.123456789'), {nanosecond: 2})
localtime.truncate('millisecond', localtime('01:02:03.123456789'), {millisecond: 5, nanosecond: 2})
localtime.truncate('microsecond', localtime('19:15:02.903'), {microsecond: 7, nanosecond: 123456})
time.truncate('day', time('01:30+02:00'))
time.truncate('hour', time('01:30+02:00'), {timezone: '+09:00'})
datetime.truncate('hour', datetime('2020-10-25T02:30+01:00[Europe/Stockholm]'))
datetime.truncate('day', datetime('2017-10-15T12:00[America/Sao_Paulo]'))
datetime.truncate('day', datetime('2020-01-01T12:00Z'), {timezone: 'Asia/Tokyo'})
date.truncate('hour', datetime('2020'))
time.truncate('week', datetime('2020'))
datetime.truncate('hour', date('2020'))
date.truncate('YEAR', date('2020'))
date.truncate('year', null)
date.truncate('year', date('2020'), {hour: 3})
$$);

-- The clocks are the server's, in UTC whatever the session's zone.
SET TimeZone = 'Pacific/Kiritimati';
BEGIN;
SELECT pg_sleep(0.002);
SELECT kind, clock,
       cypher.eval(format('%s.%s() = %1$s(t)', kind, clock), cypher.map('t', at)),
       cypher.eval(format('%s.%s("-11:00") = %1$s(datetime({datetime: t, timezone: "-11:00"}))', kind, clock),
                   cypher.map('t', at))
FROM unnest('{date, localtime, time, localdatetime, datetime}'::text[]) kind,
     (VALUES ('statement', statement_timestamp()), ('transaction', now())) clocks (clock, at)
ORDER BY kind, clock;
SELECT cypher.datetime()::timestamptz = statement_timestamp(),
       cypher.timestamp()::numeric = floor(extract(epoch FROM statement_timestamp()) * 1000),
       cypher.eval('localtime({timezone: "Asia/Tokyo"})') = cypher.localtime_statement('Asia/Tokyo'),
       cypher.eval('date.truncate("day")') = cypher.date();
SELECT cypher.datetime_realtime()::timestamptz BETWEEN statement_timestamp() AND clock_timestamp(),
       cypher.localdatetime_realtime() >= cypher.localdatetime(),
       cypher.date_realtime() >= cypher.date(),
       cypher.time_realtime('+05:30') -> 'offset',
       cypher.valueType(cypher.localtime_realtime());
COMMIT;

-- What is immutable doesn't read them.
SELECT * FROM pg_temp.sql($$
cypher.date('{timezone: "Asia/Tokyo"}'::cypher)
cypher.time('{hour: 12, timezone: "Europe/London"}'::cypher)
cypher.time('{hour: 12, timezone: "UTC"}'::cypher)
cypher.date_truncate('year')
$$);

-- Instants from maps and from each other, their components, truncation and the clocks.
\getenv abs_srcdir PG_ABS_SRCDIR
\i :abs_srcdir/include/expect.sql

-- The four ways to give a date.
SELECT pg_temp.expect_eval($$
date({year: 1984}) ==> date("1984-01-01")
date({YEAR: 1984, Month: 10, day: 11}) ==> date("1984-10-11")
date({year: 1984, month: null}) ==> date("1984-01-01")
date({year: 2016, week: 1}) ==> date("2016-01-04")
date({year: 1984, week: 10, dayOfWeek: 3}) ==> date("1984-03-07")
date({year: 2014, week: 53}) ==> date("2014-12-29")
date({year: 1984, quarter: 3, dayOfQuarter: 45}) ==> date("1984-08-14")
date({year: 2014, quarter: 1, quarterDay: 92}) ==> date("2014-04-02")
date({year: 1984, ordinalDay: 366}) ==> date("1984-12-31")
$$);

-- Times, and fractions that add up.
SELECT pg_temp.expect_eval($$
localtime({hour: 12}) ==> localtime("12:00")
localtime({hour: 12, minute: 31, second: 14, millisecond: 123, microsecond: 456, nanosecond: 789}) ==> localtime("12:31:14.123456789")
localtime({hour: 12, minute: 31, second: 14, microsecond: 645876}) ==> localtime("12:31:14.645876")
localtime({hour: 12, minute: 31, second: 14, millisecond: 1, nanosecond: 999999}) ==> localtime("12:31:14.001999999")
localtime({hour: 12, minute: 31, second: 14, millisecond: 1, nanosecond: 1000000}) ==> ERROR 22008: nanosecond 1000000 is out of range. It must be between 0 and 999999.
time({hour: 12}) ==> time("12:00Z")
time({hour: 12, timezone: '-03:30'}) ==> time("12:00-03:30")
time({hour: 12, timezone: 'Asia/Tokyo'}) ==> time("12:00+09:00")
localdatetime({year: 2020, ordinalDay: 5, hour: 1}) ==> localdatetime("2020-01-05T01:00")
datetime({year: 2020, month: 3, day: 29, hour: 2, minute: 30, timezone: 'Europe/Stockholm'}) ==> datetime("2020-03-29T03:30+02:00[Europe/Stockholm]")
datetime({year: 2020, month: 10, day: 25, hour: 2, timezone: 'Europe/Stockholm'}) ==> datetime("2020-10-25T02:00+02:00[Europe/Stockholm]")
$$);

-- Maps that make no instant.
SELECT pg_temp.expect_eval($$
date({}) ==> ERROR 22023: a date needs field "year"
date({month: 3}) ==> ERROR 22023: a date needs field "year"
date({year: 2015, day: 3}) ==> ERROR 22023: field "day" needs field "month"
date({year: 2015, month: 1, week: 2}) ==> ERROR 22023: fields "month" and "week" cannot be given together
date({year: 2015, Year: 2016}) ==> ERROR 22023: field "year" is given twice
date({year: 2015, hour: 1}) ==> ERROR 22023: a date cannot be built with field "hour"
date({weekYear: 2015}) ==> ERROR 22023: a date cannot be built with field "weekYear"
date({year: 2015.0}) ==> ERROR 42804: field "year" must be an integer, not a float
date({year: 4294969312}) ==> ERROR 22008: year 4294969312 is out of range. It must be between -999999999 and 999999999.
date({year: 2015, month: 2, day: 29}) ==> ERROR 22008: day 29 is out of range. It must be between 1 and 28.
date({year: 2015, timezone: '+01:00'}) ==> ERROR 22023: a date cannot be built with field "timezone"
localtime({minute: 1}) ==> ERROR 22023: a localtime needs field "hour"
localtime({hour: 1, second: 1}) ==> ERROR 22023: field "second" needs field "minute"
time({hour: 1, timezone: '+0100'}) ==> ERROR 22P02: invalid input syntax for time zone: "+0100". An offset needs hours and minutes, with a colon between.
time({hour: 1, timezone: null}) ==> ERROR 42804: field "timezone" must be a string, not null
datetime({year: 2020, month: 1, hour: 1}) ==> ERROR 22023: a time of day needs a date that is given down to the day
datetime({datetime: date('2020')}) ==> ERROR 42804: field "datetime" must be a datetime or a localdatetime, not a date
datetime({datetime: datetime('2020'), date: date('2021')}) ==> ERROR 22023: fields "datetime" and "date" cannot be given together
datetime({epochSeconds: 1, epochMillis: 1}) ==> ERROR 22023: fields "epochSeconds" and "epochMillis" cannot be given together
$$);

-- Parts of other instants, with fields set over them.
SELECT pg_temp.expect_eval($$
date({date: date('2020-01-31'), day: 5}) ==> date("2020-01-05")
date({date: date('2020-01-31'), month: 2}) ==> ERROR 22008: day 31 is out of range. It must be between 1 and 29.
date({date: date('2020-05-31'), quarter: 1}) ==> date("2020-02-29")
date({date: date('2020-02-29'), year: 2021, quarter: 2}) ==> ERROR 22008: day 29 is out of range. It must be between 1 and 28.
date({date: date('2021-01-01'), week: 2}) ==> date("2020-01-10")
date({date: date('2021-01-01'), year: 2019, dayOfWeek: 2}) ==> date("2019-01-01")
localtime({time: localtime('01:02:03.123456789'), microsecond: 5}) ==> localtime("01:02:03.000005")
time({time: time('12:00+01:00'), hour: 3, timezone: '+05:00'}) ==> time("07:00+05:00")
time({time: localtime('12:00'), timezone: '+05:00'}) ==> time("12:00+05:00")
datetime({date: datetime('2020-01-01T05:00+01:00')}) ==> datetime("2020-01-01T00:00Z")
datetime({date: date('2020-10-25'), time: datetime('2020-01-25T02:30[Europe/Stockholm]')}) ==> datetime("2020-10-25T02:30+02:00[Europe/Stockholm]")
datetime({datetime: datetime('2020-01-25T02:30[Europe/Stockholm]'), month: 10}) ==> datetime("2020-10-25T02:30+01:00[Europe/Stockholm]")
datetime({datetime: datetime('2020-01-01T00:00Z'), timezone: 'Pacific/Honolulu'}) ==> datetime("2019-12-31T14:00-10:00[Pacific/Honolulu]")
datetime({datetime: localdatetime('2020-01-01T00:00'), timezone: 'Pacific/Honolulu'}) ==> datetime("2020-01-01T00:00-10:00[Pacific/Honolulu]")
date(datetime('2020-01-01T23:00-05:00')) ==> date("2020-01-01")
time(datetime('2020-07-01T12:00[Europe/London]')) ==> time("12:00+01:00")
localtime(time('12:00+01:00')) ==> localtime("12:00")
datetime(localdatetime('2020-01-01T12:00')) ==> datetime("2020-01-01T12:00Z")
datetime(date('2020')) ==> ERROR 42804: cannot make a datetime from a date. A date has no time of day.
date(localtime('12')) ==> ERROR 42804: cannot make a date from a localtime. A localtime has no date.
date(null) ==> null
$$);

-- The zone is consulted once, so a gap on a day that is only passed through moves nothing.
SELECT cypher.eval($$datetime({datetime: datetime('2020-01-29T02:30[Europe/Stockholm]'), month: 3, day: 5})$$);

-- Epoch values.
SELECT pg_temp.expect_eval($$
datetime({epochSeconds: 1, nanosecond: 5}) ==> datetime("1970-01-01T00:00:01.000000005Z")
datetime({epochMillis: -1, timezone: 'Asia/Tokyo'}) ==> datetime("1970-01-01T08:59:59.999+09:00[Asia/Tokyo]")
datetime({epochSeconds: 1, hour: 5, timezone: '+01:00'}) ==> datetime("1970-01-01T05:00:01+01:00")
datetime({epochSeconds: 9223372036854775807}) ==> ERROR 22008: temporal instant out of range. Years run from -999999999 to 999999999.
datetime.fromepoch(-12, 5) ==> datetime("1969-12-31T23:59:48.000000005Z")
datetime.fromepoch(1, 1000000000) ==> ERROR 22008: nanosecond 1000000000 is out of range. It must be between 0 and 999999999.
datetime.fromepoch(null, 1) ==> ERROR 42804: argument 1 of datetime.fromEpoch must be an integer, not null
datetime.fromepochmillis(-9223372036854775808) ==> datetime("-292275055-05-16T16:47:04.192Z")
$$);

-- Components.
SELECT name, '2021-01-03T21:40:32.123456789-03:30[America/St_Johns]'::cypher_temporal -> name
FROM unnest('{year, quarter, month, week, weekYear, ordinalDay, dayOfQuarter, quarterDay, dayOfWeek,
              weekDay, day, hour, minute, second, millisecond, microsecond, nanosecond, timezone,
              offset, offsetMinutes, offsetSeconds, epochSeconds, EPOCHMILLIS}'::text[]) name;

-- Components at the edges, and those that a kind lacks.
SELECT pg_temp.expect_eval($$
time('12:00Z').timezone ==> "Z"
datetime('1969-12-31T23:59:59.9995Z').epochMillis ==> -1
datetime('1969-12-31T23:59:58.5Z').epochSeconds ==> -1
datetime('1969-12-31T23:59:58.0005Z').epochSeconds ==> -2
datetime('+999999999-01-01').epochMillis ==> ERROR 22003: integer out of range. A Cypher integer has 64 bits.
date('-0044-03-15').dayOfWeek ==> 4
date('2020').hour ==> ERROR 22023: a date has no component "hour"
time('12').year ==> ERROR 22023: a time has no component "year"
localdatetime('2020').offset ==> ERROR 22023: a localdatetime has no component "offset"
datetime('2020').date ==> ERROR 22023: a datetime has no component "date"
$$);

-- Truncation to each unit.
SELECT unit, cypher.datetime_truncate(unit, '2117-11-11T12:31:14.645876123+01:00'::cypher_temporal)
FROM unnest('{millennium, century, decade, year, weekYear, quarter, month, week, day, hour, minute,
              second, millisecond, microsecond}'::text[]) unit;

-- Truncation across kinds and zones, and with fields.
SELECT pg_temp.expect_eval($$
date.truncate('weekYear', date('2021-01-01')) ==> date("2019-12-30")
date.truncate('decade', date('-0044-03-15')) ==> date("-0040-01-01")
date.truncate('week', datetime('2020-01-01T12:00Z'), {dayOfWeek: 2}) ==> date("2019-12-31")
date.truncate('year', date('2020-05-05'), null) ==> date("2020-01-01")
localdatetime.truncate('month', date('2020-05-05'), {hour: 3}) ==> localdatetime("2020-05-01T03:00")
localtime.truncate('millisecond', localtime('01:02:03.123456789'), {nanosecond: 2}) ==> localtime("01:02:03.123000002")
localtime.truncate('microsecond', localtime('01:02:03.123456789'), {nanosecond: 2}) ==> localtime("01:02:03.123456002")
localtime.truncate('millisecond', localtime('01:02:03.123456789'), {millisecond: 5, nanosecond: 2}) ==> localtime("01:02:03.005")
localtime.truncate('microsecond', localtime('19:15:02.903'), {microsecond: 7, nanosecond: 123456}) ==> ERROR 22008: nanosecond 123456 is out of range. It must be between 0 and 999.
time.truncate('day', time('01:30+02:00')) ==> time("00:00+02:00")
time.truncate('hour', time('01:30+02:00'), {timezone: '+09:00'}) ==> time("01:00+09:00")
datetime.truncate('hour', datetime('2020-10-25T02:30+01:00[Europe/Stockholm]')) ==> datetime("2020-10-25T02:00+02:00[Europe/Stockholm]")
datetime.truncate('day', datetime('2017-10-15T12:00[America/Sao_Paulo]')) ==> datetime("2017-10-15T01:00-02:00[America/Sao_Paulo]")
datetime.truncate('day', datetime('2020-01-01T12:00Z'), {timezone: 'Asia/Tokyo'}) ==> datetime("2020-01-01T00:00+09:00[Asia/Tokyo]")
date.truncate('hour', datetime('2020')) ==> ERROR 22023: a date cannot be truncated to unit "hour"
time.truncate('week', datetime('2020')) ==> ERROR 22023: a time cannot be truncated to unit "week"
datetime.truncate('hour', date('2020')) ==> ERROR 42804: cannot make a datetime from a date. A date has no time of day.
date.truncate('YEAR', date('2020')) ==> ERROR 22023: unit "YEAR" not recognized
date.truncate('year', null) ==> ERROR 42804: argument 2 of date.truncate must be a temporal instant, not null
date.truncate('year', date('2020'), {hour: 3}) ==> ERROR 22023: a date cannot be built with field "hour"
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
SELECT pg_temp.expect($$
cypher.date('{timezone: "Asia/Tokyo"}'::cypher) ==> ERROR 22023: cannot read the clock in a literal or an immutable function. A lone timezone field, a zone name for a time and a truncate with no input all depend on the current time.
cypher.time('{hour: 12, timezone: "Europe/London"}'::cypher) ==> ERROR 22023: cannot read the clock in a literal or an immutable function. A lone timezone field, a zone name for a time and a truncate with no input all depend on the current time.
cypher.time('{hour: 12, timezone: "UTC"}'::cypher) ==> 12:00Z
cypher.date_truncate('year') ==> ERROR 22023: cannot read the clock in a literal or an immutable function. A lone timezone field, a zone name for a time and a truncate with no input all depend on the current time.
$$);

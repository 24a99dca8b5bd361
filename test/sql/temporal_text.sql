-- Instants from ISO 8601 text, and back.
\getenv abs_srcdir PG_ABS_SRCDIR
\i :abs_srcdir/include/answers.sql

-- Calendar, week, quarter and ordinal dates, extended and basic.
SELECT * FROM pg_temp.eval($$
date('2015-07-21')
date('20150721')
date('2015-7-1')
date('2015-07')
date('201507')
date('2015')
date('2015-W30-2')
date('2015W302')
date('2015-W3')
date('2015-W53-7')
date('2015-Q2-60')
date('2015Q260')
date('2015Q2')
date('2016-366')
date('2015202')
date('+2015-W30-2')
date('+201507')
date('-0044-03-15')
date('0000-02-29')
date('+999999999-12-31')
date('-999999999-01-01')
$$);

-- Malformed dates, and dates that the calendar lacks.
SELECT * FROM pg_temp.eval($$
date('2015-7')
date('2015-0721')
date('2015-W302')
date('2015-w30')
date('15-01-01')
date('12345-01-01')
date('+1000000000-01-01')
date('2015-')
date('2015-01-01T00')
date('2015-02-29')
date('1900-02-29')
date('2015-13-01')
date('2015-366')
date('2014-W53')
date('2015-W30-8')
date('2015-Q1-91')
date('2015-Q5')
date('+999999999-W52-7')
date(' 2015-01-01')
date('')
date('2015-０1')
$$);

-- Times.
SELECT * FROM pg_temp.eval($$
localtime('21:40:32.142')
localtime('214032,142')
localtime('2140')
localtime('T21')
localtime('1:2:3')
localtime('23:59:59.999999999')
localtime('123')
localtime('12:34.5')
localtime('12:34:56.1234567891')
localtime('24:00')
localtime('23:59:60')
localtime('12:34Z')
time('21:40')
time('21:40z')
time('2140-02')
time('21:40+0130')
time('21:40-00:30')
time('21:40+01:30:15')
time('21:40+18:00')
time('21:40+18:01')
time('21:40+01:60')
time('21:40+1')
time('21:40[Europe/London]')
$$);

-- Dates with times.
SELECT * FROM pg_temp.eval($$
localdatetime('2015-07-21')
localdatetime('2015-W30-2T214032.142')
localdatetime('2015t21')
localdatetime('2015-07-21T')
localdatetime('2015-07-21T21Z')
localdatetime('2015-07-21 21:40')
datetime('2015-07-21')
datetime('2015202T21+18:00')
datetime('2015-07-21+01:00')
datetime('+999999999-12-31T23:59:59.999999999-18:00')
datetime('-999999999-01-01T00:00+18:00')
$$);

-- Zone names, in any letter case; their rules hold in all years.
SELECT * FROM pg_temp.eval($$
datetime('2015-07-21T12[europe/LONDON]')
datetime('2015-07-21T12[UTC]')
datetime('2015-07-21T12[Z]')
datetime('2015-07-21T12[Etc/GMT+3]')
datetime('2015-07-21T12[America/Port-au-Prince]')
datetime('1800-01-01T00[Europe/London]')
datetime('-999999999-07-01T12[Europe/London]')
datetime('+999999999-07-01T12[Europe/London]')
datetime('+999999999-12-31T12[Europe/London]')
datetime('2015-07-21T12[America/New York]')
$$);

-- Only IANA names: no POSIX string, and nothing else in the zone directory.
SELECT * FROM pg_temp.eval($$
datetime('2015T12[UTC+3]')
datetime('2015T12[ABC3DEF]')
datetime('2015T12[Etc/GMT+13]')
datetime('2015T12[Mars/Base]')
datetime('2015T12[Europe]')
datetime('2015T12[Europe/]')
datetime('2015T12[localtime]')
datetime('2015T12[posixrules]')
datetime('2015T12[right/UTC]')
datetime('2015T12[../UTC]')
datetime('2015T12[]')
datetime('2015T12[UTC')
$$);

-- A time in a gap moves forward, an ambiguous one takes the earlier offset, and a stated offset must fit.
SELECT * FROM pg_temp.eval($$
datetime('2020-03-29T02:30[Europe/Stockholm]')
datetime('2011-12-30T12:00[Pacific/Apia]')
datetime('2020-10-25T02:30[Europe/Stockholm]')
datetime('2020-10-25T02:30+01:00[Europe/Stockholm]')
datetime('2020-03-29T02:30+01:00[Europe/Stockholm]')
datetime('2015-07-21T21:40+05:00[Europe/London]')
$$);

-- Type input keeps the offset, whatever today's rules say of it or of the name.
SELECT * FROM pg_temp.input('cypher', $$
datetime("2015-07-21T21:40+05:00[Europe/London]")
datetime("2020-03-29T02:30+01:00[europe/stockholm]")
datetime("2015-07-21T21:40+05:00[Atlantis/Poseidonia]")
datetime("2015-07-21T21:40[Atlantis/Poseidonia]")
datetime("2015-07-21T21:40+03:00[UTC+3]")
$$);

-- Such a value has its components, and arithmetic consults today's rules.
SELECT * FROM pg_temp.sql($$
'2015-07-21T21:40+05:00[Atlantis/Poseidonia]'::cypher_temporal -> 'epochSeconds'
cypher.datetime('2015-07-21T21:40+05:00[Atlantis/Poseidonia]'::cypher_temporal)
'2015-07-21T21:40+05:00[Atlantis/Poseidonia]'::cypher_temporal + interval '1 day'
'2015-07-21T21:40+05:00[Europe/London]'::cypher_temporal + interval '1 day'
'2015-07-21T21:40+05:00[Europe/London]'::cypher_temporal + interval '1 hour'
$$);

-- toString always has the seconds, and trims the fraction.
SELECT * FROM pg_temp.eval($$
toString(localtime('12:31'))
toString(time('23:30:05.500-03:30'))
toString(localdatetime('+12345-01-01T00:00:00.00001'))
'at ' + datetime('2020-01-01T00:00[UTC]')
localtime('00:00:00.00001')
localtime('00:00:00.0000001')
$$);

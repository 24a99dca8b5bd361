-- Instants from ISO 8601 text, and back.
\getenv abs_srcdir PG_ABS_SRCDIR
\i :abs_srcdir/include/expect.sql

-- Calendar, week, quarter and ordinal dates, extended and basic.
SELECT pg_temp.expect_eval($$
date('2015-07-21') ==> date("2015-07-21")
date('20150721') ==> date("2015-07-21")
date('2015-7-1') ==> date("2015-07-01")
date('2015-07') ==> date("2015-07-01")
date('201507') ==> date("2015-07-01")
date('2015') ==> date("2015-01-01")
date('2015-W30-2') ==> date("2015-07-21")
date('2015W302') ==> date("2015-07-21")
date('2015-W3') ==> date("2015-01-12")
date('2015-W53-7') ==> date("2016-01-03")
date('2015-Q2-60') ==> date("2015-05-30")
date('2015Q260') ==> date("2015-05-30")
date('2015Q2') ==> date("2015-04-01")
date('2016-366') ==> date("2016-12-31")
date('2015202') ==> date("2015-07-21")
date('+2015-W30-2') ==> date("2015-07-21")
date('+201507') ==> date("+201507-01-01")
date('-0044-03-15') ==> date("-0044-03-15")
date('0000-02-29') ==> date("0000-02-29")
date('+999999999-12-31') ==> date("+999999999-12-31")
date('-999999999-01-01') ==> date("-999999999-01-01")
$$);

-- Malformed dates, and dates that the calendar lacks.
SELECT pg_temp.expect_eval($$
date('2015-7') ==> ERROR 22P02: invalid input syntax for date: "2015-7". A month with no day needs two digits.
date('2015-0721') ==> ERROR 22P02: invalid input syntax for date: "2015-0721". The text is not understood at character 8.
date('2015-W302') ==> ERROR 22P02: invalid input syntax for date: "2015-W302". The text is not understood at character 9.
date('2015-w30') ==> ERROR 22P02: invalid input syntax for date: "2015-w30". The text is not understood at character 6.
date('15-01-01') ==> ERROR 22P02: invalid input syntax for date: "15-01-01". The text is not understood at character 1.
date('12345-01-01') ==> ERROR 22P02: invalid input syntax for date: "12345-01-01". The text is not understood at character 5.
date('+1000000000-01-01') ==> ERROR 22P02: invalid input syntax for date: "+1000000000-01-01". The text is not understood at character 11.
date('2015-') ==> ERROR 22P02: invalid input syntax for date: "2015-". The text ends too early, at character 6.
date('2015-01-01T00') ==> ERROR 22P02: invalid input syntax for date: "2015-01-01T00". The text is not understood at character 11.
date('2015-02-29') ==> ERROR 22008: day 29 is out of range. It must be between 1 and 28.
date('1900-02-29') ==> ERROR 22008: day 29 is out of range. It must be between 1 and 28.
date('2015-13-01') ==> ERROR 22008: month 13 is out of range. It must be between 1 and 12.
date('2015-366') ==> ERROR 22008: ordinalDay 366 is out of range. It must be between 1 and 365.
date('2014-W53') ==> ERROR 22008: week 53 is out of range. It must be between 1 and 52.
date('2015-W30-8') ==> ERROR 22008: dayOfWeek 8 is out of range. It must be between 1 and 7.
date('2015-Q1-91') ==> ERROR 22008: dayOfQuarter 91 is out of range. It must be between 1 and 90.
date('2015-Q5') ==> ERROR 22008: quarter 5 is out of range. It must be between 1 and 4.
date('+999999999-W52-7') ==> ERROR 22008: temporal instant out of range. Years run from -999999999 to 999999999.
date(' 2015-01-01') ==> ERROR 22P02: invalid input syntax for date: " 2015-01-01". The text is not understood at character 1.
date('') ==> ERROR 22P02: invalid input syntax for date: "". The text ends too early, at character 1.
date('2015-０1') ==> ERROR 22P02: invalid input syntax for date: "2015-０1". The text is not understood at character 6.
$$);

-- Times.
SELECT pg_temp.expect_eval($$
localtime('21:40:32.142') ==> localtime("21:40:32.142")
localtime('214032,142') ==> localtime("21:40:32.142")
localtime('2140') ==> localtime("21:40")
localtime('T21') ==> localtime("21:00")
localtime('1:2:3') ==> localtime("01:02:03")
localtime('23:59:59.999999999') ==> localtime("23:59:59.999999999")
localtime('123') ==> ERROR 22P02: invalid input syntax for localtime: "123". The text is not understood at character 3.
localtime('12:34.5') ==> ERROR 22P02: invalid input syntax for localtime: "12:34.5". The text is not understood at character 6.
localtime('12:34:56.1234567891') ==> ERROR 22P02: invalid input syntax for localtime: "12:34:56.1234567891". A fraction can have at most nine digits.
localtime('24:00') ==> ERROR 22008: hour 24 is out of range. It must be between 0 and 23.
localtime('23:59:60') ==> ERROR 22008: second 60 is out of range. It must be between 0 and 59.
localtime('12:34Z') ==> ERROR 22P02: invalid input syntax for localtime: "12:34Z". The text is not understood at character 6.
time('21:40') ==> time("21:40Z")
time('21:40z') ==> time("21:40Z")
time('2140-02') ==> time("21:40-02:00")
time('21:40+0130') ==> time("21:40+01:30")
time('21:40-00:30') ==> time("21:40-00:30")
time('21:40+01:30:15') ==> time("21:40+01:30:15")
time('21:40+18:00') ==> time("21:40+18:00")
time('21:40+18:01') ==> ERROR 22008: time zone offset out of range. It must be between -18:00 and +18:00.
time('21:40+01:60') ==> ERROR 22008: offset minute 60 is out of range. It must be between 0 and 59.
time('21:40+1') ==> ERROR 22P02: invalid input syntax for time: "21:40+1". The text is not understood at character 7.
time('21:40[Europe/London]') ==> ERROR 22P02: invalid input syntax for time: "21:40[Europe/London]". The text is not understood at character 6.
$$);

-- Dates with times.
SELECT pg_temp.expect_eval($$
localdatetime('2015-07-21') ==> localdatetime("2015-07-21T00:00")
localdatetime('2015-W30-2T214032.142') ==> localdatetime("2015-07-21T21:40:32.142")
localdatetime('2015t21') ==> localdatetime("2015-01-01T21:00")
localdatetime('2015-07-21T') ==> ERROR 22P02: invalid input syntax for localdatetime: "2015-07-21T". The text ends too early, at character 12.
localdatetime('2015-07-21T21Z') ==> ERROR 22P02: invalid input syntax for localdatetime: "2015-07-21T21Z". The text is not understood at character 14.
localdatetime('2015-07-21 21:40') ==> ERROR 22P02: invalid input syntax for localdatetime: "2015-07-21 21:40". The text is not understood at character 11.
datetime('2015-07-21') ==> datetime("2015-07-21T00:00Z")
datetime('2015202T21+18:00') ==> datetime("2015-07-21T21:00+18:00")
datetime('2015-07-21+01:00') ==> ERROR 22P02: invalid input syntax for datetime: "2015-07-21+01:00". The text is not understood at character 11.
datetime('+999999999-12-31T23:59:59.999999999-18:00') ==> datetime("+999999999-12-31T23:59:59.999999999-18:00")
datetime('-999999999-01-01T00:00+18:00') ==> datetime("-999999999-01-01T00:00+18:00")
$$);

-- Zone names, in any letter case; their rules hold in all years.
SELECT pg_temp.expect_eval($$
datetime('2015-07-21T12[europe/LONDON]') ==> datetime("2015-07-21T12:00+01:00[Europe/London]")
datetime('2015-07-21T12[UTC]') ==> datetime("2015-07-21T12:00Z[UTC]")
datetime('2015-07-21T12[Z]') ==> datetime("2015-07-21T12:00Z")
datetime('2015-07-21T12[Etc/GMT+3]') ==> datetime("2015-07-21T12:00-03:00[Etc/GMT+3]")
datetime('2015-07-21T12[America/Port-au-Prince]') ==> datetime("2015-07-21T12:00-04:00[America/Port-au-Prince]")
datetime('1800-01-01T00[Europe/London]') ==> datetime("1800-01-01T00:00-00:01:15[Europe/London]")
datetime('-999999999-07-01T12[Europe/London]') ==> datetime("-999999999-07-01T12:00-00:01:15[Europe/London]")
datetime('+999999999-07-01T12[Europe/London]') ==> datetime("+999999999-07-01T12:00+01:00[Europe/London]")
datetime('+999999999-12-31T12[Europe/London]') ==> datetime("+999999999-12-31T12:00Z[Europe/London]")
datetime('2015-07-21T12[America/New York]') ==> datetime("2015-07-21T12:00-04:00[America/New_York]")
$$);

-- Only IANA names: no POSIX string, and nothing else in the zone directory.
SELECT pg_temp.expect_eval($$
datetime('2015T12[UTC+3]') ==> ERROR 22023: time zone "UTC+3" not recognized
datetime('2015T12[ABC3DEF]') ==> ERROR 22023: time zone "ABC3DEF" not recognized
datetime('2015T12[Etc/GMT+13]') ==> ERROR 22023: time zone "Etc/GMT+13" not recognized
datetime('2015T12[Mars/Base]') ==> ERROR 22023: time zone "Mars/Base" not recognized
datetime('2015T12[Europe]') ==> ERROR 22023: time zone "Europe" not recognized
datetime('2015T12[Europe/]') ==> ERROR 22023: time zone "Europe/" not recognized
datetime('2015T12[localtime]') ==> ERROR 22023: time zone "localtime" not recognized
datetime('2015T12[posixrules]') ==> ERROR 22023: time zone "posixrules" not recognized
datetime('2015T12[right/UTC]') ==> ERROR 22023: time zone "right/UTC" not recognized
datetime('2015T12[../UTC]') ==> ERROR 22023: time zone "../UTC" not recognized
datetime('2015T12[]') ==> ERROR 22023: time zone "" not recognized
datetime('2015T12[UTC') ==> ERROR 22P02: invalid input syntax for datetime: "2015T12[UTC". The text ends too early, at character 12.
$$);

-- A time in a gap moves forward, an ambiguous one takes the earlier offset, and a stated offset must fit.
SELECT pg_temp.expect_eval($$
datetime('2020-03-29T02:30[Europe/Stockholm]') ==> datetime("2020-03-29T03:30+02:00[Europe/Stockholm]")
datetime('2011-12-30T12:00[Pacific/Apia]') ==> datetime("2011-12-31T12:00+14:00[Pacific/Apia]")
datetime('2020-10-25T02:30[Europe/Stockholm]') ==> datetime("2020-10-25T02:30+02:00[Europe/Stockholm]")
datetime('2020-10-25T02:30+01:00[Europe/Stockholm]') ==> datetime("2020-10-25T02:30+01:00[Europe/Stockholm]")
datetime('2020-03-29T02:30+01:00[Europe/Stockholm]') ==> ERROR 22023: time zone "Europe/Stockholm" does not have offset +01:00 at that time
datetime('2015-07-21T21:40+05:00[Europe/London]') ==> ERROR 22023: time zone "Europe/London" does not have offset +05:00 at that time
$$);

-- Type input keeps the offset, whatever today's rules say of it or of the name.
SELECT pg_temp.expect_input($$
datetime("2015-07-21T21:40+05:00[Europe/London]") ==> datetime("2015-07-21T21:40+05:00[Europe/London]")
datetime("2020-03-29T02:30+01:00[europe/stockholm]") ==> datetime("2020-03-29T02:30+01:00[Europe/Stockholm]")
datetime("2015-07-21T21:40+05:00[Atlantis/Poseidonia]") ==> datetime("2015-07-21T21:40+05:00[Atlantis/Poseidonia]")
datetime("2015-07-21T21:40[Atlantis/Poseidonia]") ==> ERROR 22P02: time zone "Atlantis/Poseidonia" not recognized
datetime("2015-07-21T21:40+03:00[UTC+3]") ==> ERROR 22P02: time zone "UTC+3" not recognized
$$, 'cypher');

-- Such a value has its components, and arithmetic consults today's rules.
SELECT pg_temp.expect($$
'2015-07-21T21:40+05:00[Atlantis/Poseidonia]'::cypher_temporal -> 'epochSeconds' ==> 1437496800
cypher.datetime('2015-07-21T21:40+05:00[Atlantis/Poseidonia]'::cypher_temporal) ==> 2015-07-21T21:40+05:00[Atlantis/Poseidonia]
'2015-07-21T21:40+05:00[Atlantis/Poseidonia]'::cypher_temporal + interval '1 day' ==> ERROR 22023: time zone "Atlantis/Poseidonia" not recognized
'2015-07-21T21:40+05:00[Europe/London]'::cypher_temporal + interval '1 day' ==> 2015-07-22T21:40+01:00[Europe/London]
'2015-07-21T21:40+05:00[Europe/London]'::cypher_temporal + interval '1 hour' ==> 2015-07-21T18:40+01:00[Europe/London]
$$);

-- toString always has the seconds, and trims the fraction.
SELECT pg_temp.expect_eval($$
toString(localtime('12:31')) ==> "12:31:00"
toString(time('23:30:05.500-03:30')) ==> "23:30:05.5-03:30"
toString(localdatetime('+12345-01-01T00:00:00.00001')) ==> "+12345-01-01T00:00:00.00001"
'at ' + datetime('2020-01-01T00:00[UTC]') ==> "at 2020-01-01T00:00:00Z[UTC]"
localtime('00:00:00.00001') ==> localtime("00:00:00.000010")
localtime('00:00:00.0000001') ==> localtime("00:00:00.000000100")
$$);

-- Moving instants by durations, and measuring between them.
\getenv abs_srcdir PG_ABS_SRCDIR
\i :abs_srcdir/include/expect.sql

-- Months first, clamping the day; then days; then seconds.
SELECT pg_temp.expect_eval($$
date('2020-01-31') + duration('P1M') ==> date("2020-02-29")
date('2020-01-30') + duration('P1M1D') ==> date("2020-03-01")
date('2020-03-31') - duration('P1M1D') ==> date("2020-02-28")
duration('P1Y') + date('2020-02-29') ==> date("2021-02-28")
localdatetime('2020-01-30T23:00') + duration('P1MT1H') ==> localdatetime("2020-03-01T00:00")
date('0000-03-01') - duration('P1D') ==> date("0000-02-29")
$$);

-- A date takes the whole days of the seconds, and a time wraps.
SELECT pg_temp.expect_eval($$
date('2020-01-01') + duration('PT49H') ==> date("2020-01-03")
date('2020-01-01') + duration('PT-0.5S') ==> date("2020-01-01")
date('2020-01-01') + duration('PT-23H-59M-59.5S') ==> date("2019-12-31")
date('2020-01-01') - duration('PT23H59M59.5S') ==> date("2020-01-01")
localtime('23:59:59.999999999') + duration('P1M1DT0.000000001S') ==> localtime("00:00")
time('00:30+01:00') - duration('PT49H') ==> time("23:30+01:00")
localtime('00:00') - duration('PT-9223372036854775808S') ==> localtime("15:30:08")
$$);

-- Days move the wall clock, and seconds the instant.
SELECT pg_temp.expect_eval($$
datetime('2020-03-28T12:00[Europe/Stockholm]') + duration('P1D') ==> datetime("2020-03-29T12:00+02:00[Europe/Stockholm]")
datetime('2020-03-28T12:00[Europe/Stockholm]') + duration('PT24H') ==> datetime("2020-03-29T13:00+02:00[Europe/Stockholm]")
datetime('2020-03-28T02:30[Europe/Stockholm]') + duration('P1D') ==> datetime("2020-03-29T03:30+02:00[Europe/Stockholm]")
datetime('2020-02-29T02:30[Europe/Stockholm]') + duration('P1M1D') ==> datetime("2020-03-30T03:30+02:00[Europe/Stockholm]")
datetime('2020-10-24T02:30[Europe/Stockholm]') + duration('P1D') ==> datetime("2020-10-25T02:30+02:00[Europe/Stockholm]")
datetime('2020-10-26T02:30[Europe/Stockholm]') - duration('P1D') ==> datetime("2020-10-25T02:30+01:00[Europe/Stockholm]")
datetime('2020-10-25T02:30[Europe/Stockholm]') + duration('PT1H') ==> datetime("2020-10-25T02:30+01:00[Europe/Stockholm]")
datetime('2020-10-03T02:15[Australia/Lord_Howe]') + duration('P1D') ==> datetime("2020-10-04T02:45+11:00[Australia/Lord_Howe]")
$$);

-- The ends of the range.
SELECT pg_temp.expect_eval($$
date('-999999999-01-01') + duration('P1999999998Y11M30D') ==> date("+999999999-12-31")
date('+999999999-12-31') + duration('P1D') ==> ERROR 22008: temporal instant out of range. Years run from -999999999 to 999999999.
date('2020') - duration('P292277024626Y') ==> ERROR 22008: temporal instant out of range. Years run from -999999999 to 999999999.
localdatetime('-999999999-01-01T00:00') - duration('PT0.000000001S') ==> ERROR 22008: temporal instant out of range. Years run from -999999999 to 999999999.
datetime('2020') + duration('PT9223372036854775807S') ==> ERROR 22008: temporal instant out of range. Years run from -999999999 to 999999999.
datetime('2020') - duration('PT-9223372036854775808S') ==> ERROR 22008: temporal instant out of range. Years run from -999999999 to 999999999.
date('2020') - date('2019') ==> ERROR 42804: operator - does not take a date and a date
$$);

-- Between two instants.
SELECT pg_temp.expect_eval($$
duration.between(date('1984-10-11'), date('1985-11-25')) ==> duration("P1Y1M14D")
duration.between(date('1985-11-25'), date('1984-10-11')) ==> duration("P-1Y-1M-14D")
duration.between(date('2020-01-31'), date('2020-02-29')) ==> duration("P29D")
duration.between(localdatetime('2020-01-01T12:00'), localdatetime('2020-02-01T11:59:59.5')) ==> duration("P30DT23H59M59.5S")
duration.between(datetime('2020-03-28T12:00[Europe/Stockholm]'), datetime('2020-03-29T10:00Z')) ==> duration("P1D")
duration.between(date('-999999999-01-01'), date('+999999999-12-31')) ==> duration("P1999999998Y11M30D")
duration.inMonths(date('1984-10-11'), date('1983-08-12')) ==> duration("P-1Y-1M")
duration.inDays(localdatetime('2020-01-01T12:00'), date('2020-03-01')) ==> duration("P59D")
duration.inSeconds(datetime('2020-03-28T12:00[Europe/Stockholm]'), localdatetime('2020-03-29T12:00')) ==> duration("PT23H")
duration.inSeconds(localtime('12:00:00.7'), localtime('12:00:00.2')) ==> duration("PT-0.5S")
duration.inSeconds(date('2021-01-01'), localdatetime('2020-12-31T23:59:59.999999999')) ==> duration("PT-0.000000001S")
duration.between(null, date('2020')) ==> null
$$);

-- Each takes the date or the zone that it lacks from the other.
SELECT pg_temp.expect_eval($$
duration.between(date('1984-10-11'), time('23:30-03:30')) ==> duration("PT23H30M")
duration.between(time('00:15+14:00'), datetime('1969-12-31T23:59:59.5Z')) ==> duration("PT37H44M59.5S")
duration.between(datetime('2020-10-25T00:00[Europe/Stockholm]'), localtime('04:00')) ==> duration("PT5H")
duration.between(time('12:00+01:00'), time('12:00Z')) ==> duration("PT1H")
duration.inDays(localtime('12:00'), date('2020')) ==> duration("PT0S")
duration.inDays(localtime('12:00'), localtime('13:00')) ==> ERROR 42804: cannot count months or days between two times of day
$$);

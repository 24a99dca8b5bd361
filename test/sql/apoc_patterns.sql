-- apoc.date, apoc.temporal and apoc.number.  The answers are APOC's.
\getenv abs_srcdir PG_ABS_SRCDIR
\i :abs_srcdir/include/expect.sql

-- Units.
SELECT pg_temp.expect_eval($$
[u IN ["ms", "S", "minute", "hours", "d", null] | apoc.date.convert(-200000000, "millis", u)] ==> [-200000000, -200000, -3333, -55, -2, -200000000]
apoc.date.convert(9223372036854775807, "d", "s") ==> 9223372036854775807
apoc.date.add(1000, "s", 2, "h") ==> 8200
apoc.date.convert(1, "month", "d") ==> ERROR 22023
[u IN ["ms", "s", "m", "h", "d", "weekday", "month", "year"] | apoc.date.field(1646370367089, u, "GMT-8")] ==> [89, 7, 6, 21, 3, 4, 3, 2022]
apoc.date.field(0, "h", "Mars/Base") ==> ERROR 22023
$$);

-- SimpleDateFormat, with the letters that ICU reads in other ways.
SELECT pg_temp.expect_eval($$
apoc.date.format(1646370367) ==> "1970-01-20 01:19:30"
apoc.date.format(1646370367089, "ms", "G GGGG y yy Y M MMM MMMMM w W D F E EEEEE u aaaaa k K h S SSSSS '[x]' #") ==> "AD AD 2022 22 2022 3 Mar March 10 1 63 1 Fri Friday 5 AM 5 5 5 89 00089 [x] #"
[z IN ["Europe/Oslo", "Asia/Kolkata", "PST", "GMT-0330", "Mars/Base"] | apoc.date.format(1656676800, "s", "H:mm z Z X XXX", z)] ==> ["14:00 CEST +0200 +02 +02:00", "17:30 IST +0530 +05 +05:30", "5:00 PDT -0700 -07 -07:00", "8:30 GMT-03:30 -0330 -03 -03:30", "12:00 GMT +0000 Z Z"]
apoc.date.format(1656676800, "s", "zzzz", "Europe/Oslo") ==> "Central European Summer Time"
apoc.date.format(-200000, "d", "G y-M-d E") ==> "AD 1422-5-25 Mon"
apoc.date.format(0, "s", "Q") ==> ERROR 22023
apoc.date.format(0, "s", "XXXX") ==> ERROR 22023
apoc.date.toISO8601(-1, "s") ==> "1969-12-31T23:59:59.000Z"
apoc.date.parse("2022-14-35 25:61:00 and more", "s") ==> 1678240860
apoc.date.parse("fri,  4 MARCH 2022 5:06 pm", "s", "EEE, d MMM y h:mm a") ==> 1646413560
apoc.date.parse("20220304050607.8", "ms", "yyyyMMddHHmmss.S") ==> 1646370367008
apoc.date.parse("2022 1 3", "d", "yyyy w u") ==> 18990
apoc.date.parse("2022-03-04", "d", "YYYY-MM-dd") ==> 18987
apoc.date.parse("4 PM", "h", "H a") ==> 4
apoc.date.parse("1.1.1500", "d", "d.M.y") ==> -171655
[z IN ["PST", "pdt", "GMT+1:00", "-0330", "Japan Standard Time"] | apoc.date.parse("12 " + z, "m", "H z", "Europe/Oslo")] ==> [1200, 1140, 660, 930, 180]
[t IN ["2022-03-27 02:30:00", "2022-10-30 02:30:00"] | apoc.date.parse(t, "s", null, "Europe/Oslo")] ==> [1648344600, 1667093400]
apoc.date.parse("") ==> null
apoc.date.parse("2022/03/04", "d", "y-M-d") ==> ERROR 22007
apoc.temporal.toZonedTemporal("4.3.2022 5:06 -01", "d.M.y H:m X", "Asia/Tokyo") ==> datetime("2022-03-04T15:06+09:00[Asia/Tokyo]")
$$);

-- A year of two digits lies within 80 years before now and 20 after.
SELECT pg_temp.expect_eval($$
[n IN [-81, -79, 0, 19, 21] | apoc.temporal.toZonedTemporal(right(toString(date().year + n), 2), "yy").year - date().year] ==> [19, -79, 0, 19, -79]
$$);

-- DateTimeFormatter's patterns, and named formats.
SELECT pg_temp.expect_eval($$
[t IN ["2022-03-04T05:06:07.0899Z", "2022-03-04t05:06:07+01:00", "2016-12-31T23:59:60Z", "1969-12-31T24:00:00Z"] | apoc.date.fromISO8601(t)] ==> [1646370367089, 1646366767000, 1483228799000, 0]
apoc.date.fromISO8601("2022-02-30T00:00:00Z") ==> ERROR 22008
apoc.date.fromISO8601("2022-03-04T05:06Z") ==> ERROR 22007
[f IN ["iso_date_time", "ISO_INSTANT", "iso_week_date", "rfc_1123_date_time", "basic_date_time", "QQQ y"] | apoc.temporal.format(datetime("2022-01-02T05:06:07.08[Europe/Oslo]"), f)] ==> ["2022-01-02T05:06:07.08+01:00[Europe/Oslo]", "2022-01-02T04:06:07.080Z", "2021-W52-7+01:00", "Sun, 2 Jan 2022 05:06:07 +0100", "20220102T050607.080+0100", "Q1 2022"]
[f IN ["HH:mm:ss.SSS", "y M d", "iso_date_time"] | apoc.temporal.format(duration("P14M3DT26H5M6.5S"), f)] ==> ["26:05:06.500", "1 2 3", "0001-02-03T26:05:06.5"]
[v IN ["a", 1.0, [1, "b"]] | apoc.temporal.format(v)] ==> ["a", "1.0", "[1, b]"]
apoc.temporal.formatDuration(duration("PT100M"), "hour_minute") ==> "01:40"
apoc.date.convertFormat("2022-03", "yyyy-MM", "MMMM uuuu") ==> "March 2022"
apoc.date.convertFormat("2022-03-04T05:06+01", "iso_offset_date_time", "iso_instant") ==> "2022-03-04T04:06:00Z"
apoc.date.convertFormat("2022-02-30", "iso_date") ==> ERROR 22008
apoc.date.convertFormat("2022-03-04", "date", "time") ==> ERROR 22023
$$);

-- DecimalFormat.  A float is rounded by its exact value, and an exact tie to even.
SELECT pg_temp.expect_eval($$
[x IN [0.15, 0.25, 0.35, 0.45, -0.04, 7] | apoc.number.format(x, "0.0")] ==> ["0.1", "0.2", "0.3", "0.5", "-0.0", "7.0"]
[x IN [0.0 / 0.0, -1.0 / 0.0, -9223372036854775808, "1"] | apoc.number.format(x)] ==> ["NaN", "-∞", "-9,223,372,036,854,775,808", null]
[p IN ["#,##,###.#", "00000000", "#.", "0.0%", "0‰", "+0 5*@", "'#'0''", "0;(0)", "0;0", "¤0 ¤¤"] | apoc.number.format(-1234567.891, p)] ==> ["-1,234,567.9", "-01234568", "-1234568.", "-123456789.1%", "-1234567891‰", "-+1234568 5*@", "-#1234568'", "(1234568)", "-1234568", "-¤1234568 XXX"]
[p IN ["0.00E00", "##0.0E0", "#.##E0", ".00E0", "00E0"] | [x IN [99960, 0.01234, 0] | apoc.number.format(x, p)]] ==> [["1.00E05", "1.23E-02", "0.00E00"], ["99.96E3", "12.34E-3", "0.0E0"], ["1E5", "1.23E-2", "0E0"], [".10E6", ".12E-1", ".00E0"], ["10E4", "12E-3", "00E0"]]
[l IN ["de", "sv", "de_CH", "xx"] | apoc.number.format(-1234.5, "", l)] ==> ["-1.234,5", "−1 234,5", null, null]
apoc.number.format(1, "0.0.0") ==> ERROR 22023
apoc.number.format(1, "0#") ==> ERROR 22023
apoc.number.format(1, "0%%") ==> ERROR 22023
[t IN ["1,2,3.9 m", "-1E2", "1E+2", "+1", " 1", "٤٢", "-∞", "99999999999999999999"] | [apoc.number.parseInt(t), apoc.number.parseFloat(t)]] ==> [[123, 123.9], [-100, -100.0], [1, 1.0], [null, null], [null, null], [42, 42.0], [-9223372036854775808, -Infinity], [9223372036854775807, 1.0E20]]
apoc.number.parseInt("9007199254740993") ==> 9007199254740993
apoc.number.parseFloat("1,5", "0.0") ==> 1.0
apoc.number.parseFloat("1.234,5", "", "de") ==> 1234.5
[t IN ["12.5%", "(3%)", "12.5"] | apoc.number.parseFloat(t, "0.#%;(0%)")] ==> [0.125, -0.03, null]
$$);

-- Departures from APOC.
SELECT pg_temp.expect_eval($$
apoc.date.add(9223372036854775807, "s", 1, "s") ==> ERROR 22003
apoc.date.format(9223372036854775807) ==> ERROR 22008
apoc.date.parse("9", "d", "u") ==> ERROR 22008
apoc.temporal.format(duration("PT4.05S"), "s.SSS") ==> "4.050"
apoc.number.format(1, "0 0") ==> ERROR 22023
$$);

-- The SQL functions are immutable, so they refuse what depends on the clock.
SELECT pg_temp.expect($$
cypher.apoc_date_parse('4.3.2022', 'd', 'd.M.yy') ==> 19055
cypher.apoc_date_parse('4.3.22', 'd', 'd.M.yy') ==> ERROR 22023: cannot read a year of two digits in an immutable function. Its century depends on the current time.
cypher.apoc_date_currentTimestamp() = cypher.timestamp() ==> true
$$);

-- Patterns that are dropped from the cache, or refused, leave nothing behind.
SELECT count(*) FILTER (WHERE cypher.apoc_number_format(i, repeat('0', i)) = to_cypher(lpad(i::text, i, '0'))) AS padded,
       count(*) FILTER (WHERE pg_temp.outcome(format('SELECT cypher.apoc_number_format(1, %L)', repeat('0', i) || '#')) = 'ERROR 22023') AS refused
FROM generate_series(1, 200) i;
CREATE TEMP TABLE before AS SELECT count(*) FROM pg_backend_memory_contexts WHERE name = 'cypher pattern';
SELECT count(cypher.apoc_number_format(i, repeat('#', i))) FROM generate_series(1, 200) i;
SELECT count(*) - (TABLE before) AS more_contexts FROM pg_backend_memory_contexts WHERE name = 'cypher pattern';

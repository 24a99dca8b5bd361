-- Writing and reading instants and durations by patterns.  The answers are Neo4j's.
\getenv abs_srcdir PG_ABS_SRCDIR
\i :abs_srcdir/include/expect.sql

-- Each letter.
SELECT pg_temp.expect_eval($$
format(date("2019-12-29"), "G GGGG GGGGG y yy yyyyy u Q QQ QQQ QQQQ M MM MMM MMMM MMMMM d dd D DDD g") ==> "AD Anno Domini A 2019 19 02019 2019 4 04 Q4 4th quarter 12 12 Dec December D 29 29 363 363 58846"
format(date("2019-12-29"), "Y YY w ww W F E EEEE EEEEE e ee eee c cccc") ==> "2020 20 1 01 5 5 Sun Sunday S 1 01 Sun 1 Sunday"
format(date("-0752-04-21"), "uuuu yyyy yy G") ==> "-0752 0753 53 BC"
format(date("+12345-06-07"), "yyyy y yyyyy") ==> "+12345 12345 12345"
format(localtime("00:07:09.0405"), "H HH k K h a m mm s ss S SSS SSSSSSSSS n A N") ==> "0 00 24 0 12 AM 7 07 9 09 0 040 040500000 40500000 429040 429040500000"
[h IN [0, 5, 12, 13, 19, 22] | format(localtime({hour: h}), "h B")] ==> ["12 midnight", "5 in the morning", "12 noon", "1 in the afternoon", "7 in the evening", "10 at night"]
format(datetime("2021-08-09T10:11[America/Denver]"), "VV z zzzz v vvvv O OOOO X XX XXX x Z ZZZZ ZZZZZ") ==> "America/Denver MDT Mountain Daylight Time MT Mountain Time GMT-6 GMT-06:00 -06 -0600 -06:00 -06 -0600 GMT-06:00 -06:00"
format(datetime("2021-01-09T10:11[Asia/Dubai]"), "z zzzz") ==> "GMT+04:00 Gulf Standard Time"
format(datetime("2021-01-09T10:11Z"), "VV z O X x xx xxx Z ZZZZ ZZZZZ") ==> "Z Z GMT Z +00 +0000 +00:00 +0000 GMT Z"
format(time("10:11-00:09:21"), "X XXX XXXX XXXXX O") ==> "-0009 -00:09 -000921 -00:09:21 GMT-0:09:21"
format(localtime("10:11")) ==> "10:11:00"
$$);

-- Quotes, padding and optional sections.
SELECT pg_temp.expect_eval($$
format(date("2022-03-04"), "'week' w, ''yy 'o''clock' é") ==> "week 10, '22 o'clock é"
format(date("2022-03-04"), "pppd|ppppppMMMM|") ==> "  4| March|"
format(date("2022-03-04"), "d[ HH[ MM]][ yyyy[ mm] MM") ==> "4 2022 03"
format(time("10:11+02:00"), "HH[ VV][ z] x") ==> "10 +02"
format(date("2022-03-04"), "d HH") ==> ERROR 22023: cannot write this value by the pattern "d HH". It has no hour. A section in [...] is optional.
format(date("2022-03-14"), "pd") ==> ERROR 22023
format(date("2022-03-04"), "d at") ==> ERROR 22023: invalid pattern "d at". "t" has no meaning. Put plain text in single quotes.
format(date("2022-03-04"), "d]") ==> ERROR 22023
format(date("2022-03-04"), "d 'x") ==> ERROR 22023
format(date("2022-03-04"), "pp") ==> ERROR 22023
format(date("2022-03-04"), "ddd") ==> ERROR 22023
format(date("2022-03-04"), "#") ==> ERROR 22023
format(date("2022-03-04"), "IIII") ==> ERROR 22023
$$);

-- Reading numbers and names.
SELECT pg_temp.expect_eval($$
date("4.3.2022", "d.M.y") ==> date("2022-03-04")
date("20220304", "yyyyMMdd") ==> date("2022-03-04")
date("+123450304", "yyyyMMdd") ==> date("+12345-03-04")
date("123450304", "yyyyMMdd") ==> ERROR 22007
date("990304", "yyMMdd") ==> date("2099-03-04")
localtime("905", "Hmm") ==> localtime("09:05")
localtime("090507250", "HHmmssSSS") ==> localtime("09:05:07.250")
date("21 April 753 BC", "d MMMM y G") ==> date("-0752-04-21")
date(" 4 Mar 2022", "ppd MMM y") ==> date("2022-03-04")
date("4 mar 2022", "d MMM y") ==> ERROR 22007: cannot read "4 mar 2022" by the pattern "d MMM y". They part at character 3 of the text.
date("4.3.2022 ", "d.M.y") ==> ERROR 22007
date("4.3.2022", "[y-M-d][d.M.y]") ==> date("2022-03-04")
date("4.3.99999999999999999999", "d.M.y") ==> ERROR 22007
date({year: 2022}, "y") ==> ERROR 42804
date("2022", null) ==> null
$$);

-- Joining the parts.
SELECT pg_temp.expect_eval($$
date("31.2.2024", "d.M.y") ==> date("2024-02-29")
date("32.1.2024", "d.M.y") ==> ERROR 22008
date("2023-366", "y-D") ==> ERROR 22008
date("2020 1 1", "Y w e") ==> date("2019-12-29")
date("2021 53 7", "Y w e") ==> ERROR 22008
date("2022 11 4 Thu", "y M F E") ==> date("2022-11-24")
date("2022 11 1 Mon", "y M W E") ==> date("2022-10-31")
date("59642", "g") ==> date("2022-03-04")
date("Sat 4.3.2022", "E d.M.y") ==> ERROR 22007: cannot read "Sat 4.3.2022" by the pattern "E d.M.y". Its day of the week contradicts the rest.
date("3.2022", "M.y") ==> ERROR 22007
localdatetime("28.2.2022 24", "d.M.y H") ==> localdatetime("2022-03-01T00:00")
localdatetime("28.2.2022", "d.M.y") ==> localdatetime("2022-02-28T00:00")
localtime("12:30 AM", "h:mm a") ==> localtime("00:30")
localtime("9 at night", "h B") ==> localtime("21:00")
localtime("PM", "a") ==> localtime("18:00")
localtime("3600001", "A") ==> localtime("01:00:00.001")
localtime("15 AM", "H a") ==> ERROR 22007
localtime("15 09", "H ss") ==> ERROR 22007
localtime("24:00:01", "H:m:s") ==> ERROR 22008
$$);

-- Zones.
SELECT pg_temp.expect_eval($$
datetime("13.3.2022 2:30 America/Denver", "d.M.y H:m VV") ==> datetime("2022-03-13T03:30-06:00[America/Denver]")
datetime("6.11.2022 1:30 MDT", "d.M.y H:m z") ==> datetime("2022-11-06T01:30-06:00[America/Denver]")
datetime("6.11.2022 1:30 Mountain Standard Time", "d.M.y H:m zzzz") ==> datetime("2022-11-06T01:30-07:00[America/Denver]")
datetime("6.11.2022 1:30+09:00[Europe/Oslo]", "d.M.y H:mXXX'['VV']'") ==> datetime("2022-11-05T17:30+01:00[Europe/Oslo]")
datetime("6.11.2022 1:30 GMT-3:30", "d.M.y H:m O") ==> datetime("2022-11-06T01:30-03:30")
datetime("6.11.2022 1:30 europe/oslo", "d.M.y H:m VV") ==> ERROR 22007
time("1:30 +0530", "H:m X") ==> time("01:30+05:30")
zoned_time("1:30", "H:m") ==> time("01:30Z")
$$);

-- Durations.
SELECT pg_temp.expect_eval($$
[p IN ["y M", "q M", "MMM", "w d", "d", "h m s", "m", "s.SSS", "m A", "s A N"] | format(duration("P26M17DT3H4M5.0607S"), p)] ==> ["2 2", "8 2", "026", "2 3", "17", "3 4 5", "184", "11045.060", "184 5060", "11045 60 700000"]
[p IN ["y M", "h m", "hhh", "s.SS", "A"] | format(duration("P-14MT-1H-0.25S"), p)] ==> ["-1 -2", "-1 0", "0-1", "-3601.75", "-3600250"]
format(duration("PT5H"), "h'h' [x] # '' 'a''b'") ==> "5h [x] #  a'b"
format(duration("PT5H"), "SSSSSSSSSS") ==> ERROR 22023
duration("1 2 3, 4 5, 6:7:8.09", "y q M, w d, h:m:s.S") ==> duration("P1Y9M33DT6H7M8.09S")
duration("-90 1500", "m A") ==> duration("PT-1H-29M-58.5S")
duration("1 2", "h H") ==> ERROR 22023
duration("1:", "h:m") ==> ERROR 22007
$$);

-- Departures from Neo4j, which wraps around, skips text, guesses zones or keeps other IDs.
SELECT pg_temp.expect_eval($$
format(duration({seconds: 9223372036854775807}), "N") ==> ERROR 22008
duration("9223372036854775807", "y") ==> ERROR 22008
time("1:30 +19", "H:m X") ==> ERROR 22008
duration("1x", "h") ==> ERROR 22007
datetime("1.7.2022 12 BST", "d.M.y H z") ==> datetime("2022-07-01T12:00+01:00[Europe/London]")
datetime("1.7.2022 12 IST", "d.M.y H z") ==> ERROR 22007
datetime("1.7.2022 12 GMT+01:00", "d.M.y H VV") ==> datetime("2022-07-01T12:00+01:00")
$$);

-- From SQL, where these are immutable.
CREATE TEMP TABLE letter (sent text, day cypher_temporal GENERATED ALWAYS AS (cypher.date(sent, 'd/M/yy')) STORED);
CREATE INDEX ON letter (cypher.format(day, 'MMM'));
INSERT INTO letter VALUES ('4/3/22');
SELECT pg_temp.expect($$
(SELECT cypher.format(day, pattern => 'EEEE d MMMM y') FROM letter) ==> "Friday 4 March 2022"
cypher.format(timestamp '2022-03-04 05:06', 'y-M-d H:m') ==> "2022-3-4 5:6"
cypher.format(interval '90 minutes', 'h:mm') ==> "1:30"
cypher.format(date '2022-03-04', repeat('[', 500) || 'd') ==> "4"
cypher.format(date '2022-03-04', repeat('-', 20000)) ==> ERROR 54000
$$);

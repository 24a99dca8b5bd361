-- toBoolean(), toInteger(), toFloat(), toString() and their variants.
\getenv abs_srcdir PG_ABS_SRCDIR
\i :abs_srcdir/include/expect.sql

SELECT pg_temp.expect_eval($$
[toBoolean('true'), toBoolean(' FALSE\n'), toBoolean('t'), toBoolean(0), toBoolean(-2), toBoolean(true)] ==> [true, false, null, false, true, true]
[toInteger(true), toInteger(-2.7), toInteger('42'), toInteger('x'), toInteger(7), toInteger(null)] ==> [1, -2, 42, null, 7, null]
[toInteger(1.0E30), toInteger(-1.0 / 0.0), toInteger(0.0 / 0.0)] ==> [9223372036854775807, -9223372036854775808, 0]
[toFloat(3), toFloat(9007199254740993), toFloat('2.5'), toFloat('x'), toFloat(0.5)] ==> [3.0, 9.007199254740992E15, 2.5, null, 0.5]
[toString(1), toString(1.0E10), toString(false), toString('a'), toString(localtime('12:31'))] ==> ["1", "1.0E10", "false", "a", "12:31:00"]
[toString(duration('P1D')), toString(point({x: 1, y: 2}))] ==> ["P1D", "point({x: 1.0, y: 2.0, crs: 'cartesian'})"]
toBoolean(1.0) ==> ERROR 42804: argument 1 of toBoolean must be a string, a boolean or an integer, not a float
toInteger([1]) ==> ERROR 42804: argument 1 of toInteger must be a string, a boolean or a number, not a list
toInteger('9223372036854775808') ==> ERROR 22003: integer out of range. A Cypher integer has 64 bits.
toFloat(true) ==> ERROR 42804: argument 1 of toFloat must be a string or a number, not a boolean
toString({}) ==> ERROR 42804: argument 1 of toString must be a point, a temporal instant, a duration, a string, a boolean, a number, a vector or a uuid, not a map
[toBooleanOrNull(1.0), toIntegerOrNull([1]), toIntegerOrNull('1e30'), toFloatOrNull(true), toStringOrNull({})] ==> [null, null, null, null, null]
[toBooleanOrNull('true'), toIntegerOrNull('1'), toFloatOrNull(1), toStringOrNull(1)] ==> [true, 1, 1.0, "1"]
toBooleanList([1, 0.5, '2', 'true', false, null, [1]]) ==> [true, null, null, true, false, null, null]
toIntegerList([1, 0.5, '2', 'true', false, null, [1]]) ==> [1, 0, 2, null, 0, null, null]
toFloatList([1, 0.5, '2', 'true', false, null, [1]]) ==> [1.0, 0.5, 2.0, null, null, null, null]
toStringList([1, 0.5, '2', 'true', false, null, [1]]) ==> ["1", "0.5", "2", "true", "false", null, null]
toStringList('a') ==> ERROR 42804: argument 1 of toStringList must be a list, not a string
$$);

-- A decimal is read exactly.
SELECT pg_temp.expect_eval($$
toIntegerList(['+7', '007', '-4.9', '.5', '5.', '1e3', '1.25E+2', '12e-1', '١٢', '0e99', '1e-999999999']) ==> [7, 7, -4, 0, 5, 1000, 125, 1, 12, 0, 0]
toIntegerList([' 09 ', ' ٣0.', ' 9007199254740993.0', '9223372036854775807', '-9223372036854775808', '1e18']) ==> [9, 30, 9007199254740993, 9223372036854775807, -9223372036854775808, 1000000000000000000]
toIntegerList(['9223372036854775807.5', '-9223372036854775809', '1e19', '1e999999999']) ==> [null, null, null, null]
toIntegerList(['', '-', '.', '1e', '--1', '1,000', '1f', 'NaN', 'Infinity', '1\u00002']) ==> [null, null, null, null, null, null, null, null, null, null]
$$);

-- Java's own floats.
SELECT pg_temp.expect_eval($$
toFloatList(['+.5', '5.', '1.e1', '-0', '010', ' 1\n', '1d', '2.5F', '0x1.8p1', '1e999', '1e-999']) ==> [0.5, 5.0, 10.0, -0.0, 10.0, 1.0, 1.0, 2.5, 3.0, Infinity, 0.0]
toFloatList(['NaN', '-NaN', 'Infinity', '-Infinity', 'nan', 'inf', '0x1.8', '1L', '١٢', '']) ==> [NaN, NaN, Infinity, -Infinity, null, null, null, null, null, null]
$$);

-- Cypher's literals.
SELECT pg_temp.expect_eval($$
toIntegerList([' 42 ', '\u00A01', '- 1', '0x1F', '-0x8000000000000000', '0o17', '1_000', '0x_1', '1_0.5']) ==> [42, 1, -1, 31, -9223372036854775808, 15, 1000, 1, 10]
toFloatList(['0x1F', '-0o17', '1_000', '1.5_5', '1e1_0', '- 1', '1٣', '5.1٣']) ==> [31.0, -15.0, 1000.0, 1.55, 1.0E10, -1.0, 13.0, null]
toIntegerList(['0X1F', '+0x1', '0o8', '0xFFFFFFFFFFFFFFFF', '1_', '_1', '1__0', '0_1', '1_.5']) ==> [null, null, null, null, null, null, null, null, null]
$$);

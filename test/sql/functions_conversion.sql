-- toBoolean(), toInteger(), toFloat(), toString() and their variants.
\getenv abs_srcdir PG_ABS_SRCDIR
\i :abs_srcdir/include/answers.sql

SELECT * FROM pg_temp.eval($$
[toBoolean('true'), toBoolean(' FALSE\n'), toBoolean('t'), toBoolean(0), toBoolean(-2), toBoolean(true)]
[toInteger(true), toInteger(-2.7), toInteger('42'), toInteger('x'), toInteger(7), toInteger(null)]
[toInteger(1.0E30), toInteger(-1.0 / 0.0), toInteger(0.0 / 0.0)]
[toFloat(3), toFloat(9007199254740993), toFloat('2.5'), toFloat('x'), toFloat(0.5)]
[toString(1), toString(1.0E10), toString(false), toString('a'), toString(localtime('12:31'))]
[toString(duration('P1D')), toString(point({x: 1, y: 2}))]
toBoolean(1.0)
toInteger([1])
toInteger('9223372036854775808')
toFloat(true)
toString({})
[toBooleanOrNull(1.0), toIntegerOrNull([1]), toIntegerOrNull('1e30'), toFloatOrNull(true), toStringOrNull({})]
[toBooleanOrNull('true'), toIntegerOrNull('1'), toFloatOrNull(1), toStringOrNull(1)]
toBooleanList([1, 0.5, '2', 'true', false, null, [1]])
toIntegerList([1, 0.5, '2', 'true', false, null, [1]])
toFloatList([1, 0.5, '2', 'true', false, null, [1]])
toStringList([1, 0.5, '2', 'true', false, null, [1]])
toStringList('a')
$$);

-- A decimal is read exactly.
SELECT * FROM pg_temp.eval($$
toIntegerList(['+7', '007', '-4.9', '.5', '5.', '1e3', '1.25E+2', '12e-1', '١٢', '0e99', '1e-999999999'])
toIntegerList([' 09 ', ' ٣0.', ' 9007199254740993.0', '9223372036854775807', '-9223372036854775808', '1e18'])
toIntegerList(['9223372036854775807.5', '-9223372036854775809', '1e19', '1e999999999'])
toIntegerList(['', '-', '.', '1e', '--1', '1,000', '1f', 'NaN', 'Infinity', '1\u00002'])
$$);

-- Java's own floats.
SELECT * FROM pg_temp.eval($$
toFloatList(['+.5', '5.', '1.e1', '-0', '010', ' 1\n', '1d', '2.5F', '0x1.8p1', '1e999', '1e-999'])
toFloatList(['NaN', '-NaN', 'Infinity', '-Infinity', 'nan', 'inf', '0x1.8', '1L', '١٢', ''])
$$);

-- Cypher's literals.
SELECT * FROM pg_temp.eval($$
toIntegerList([' 42 ', '\u00A01', '- 1', '0x1F', '-0x8000000000000000', '0o17', '1_000', '0x_1', '1_0.5'])
toFloatList(['0x1F', '-0o17', '1_000', '1.5_5', '1e1_0', '- 1', '1٣', '5.1٣'])
toIntegerList(['0X1F', '+0x1', '0o8', '0xFFFFFFFFFFFFFFFF', '1_', '_1', '1__0', '0_1', '1_.5'])
$$);

-- The mathematical functions.
\getenv abs_srcdir PG_ABS_SRCDIR
\i :abs_srcdir/include/answers.sql

SELECT * FROM pg_temp.eval($$
[abs(-3), abs(-3.5), abs(-0.0), abs(null)]
abs(-9223372036854775808)
abs('1')
[sign(-7), sign(0.1), sign(-0.0), sign(0.0 / 0.0)]
[isNaN(0.0 / 0.0), isNaN(1), isNaN(1.0 / 0.0), isNaN(null)]
[ceil(1.2), ceil(-0.5), ceil(3), ceiling(-1.2), floor(1.8), floor(-1.2)]
[sqrt(16), sqrt(-1), exp(0), exp(1000), log(1), log(0), log(-1), ln(e()), log10(1000)]
[e(), pi(), degrees(pi()), radians(180), degrees(0.7), radians(33.3)]
[cot(0), coth(0), asin(2), tanh(1.0 / 0.0), coth(-1000)]
$$);

-- Rounded, since C libraries differ in the last digit.
SELECT * FROM pg_temp.eval($$
[x IN [sin(1), cos(1), tan(1), cot(1), haversin(1)] | round(x, 12)]
[x IN [asin(0.5), acos(0.5), atan(0.5), atan2(1, -2)] | round(x, 12)]
[x IN [sinh(1), cosh(1), tanh(1), coth(1), exp(1.5), log(3)] | round(x, 12)]
$$);

SELECT * FROM pg_temp.eval($$
[x IN [2.5, -2.5, -0.2, 0.49999999999999994, 7, 4503599627370497.0] | round(x)]
[round(1.0E300), round(0.0 / 0.0), round(-1.0 / 0.0, 2)]
[round(-2.5, 0), round(-0.25, 1), round(2.675, 2), round(-0.01, 1), round(9.995, 2), round(2.555, 1.9)]
[round(1.0E-30, 2, 'UP'), round(1.0E-30, 2, 'HALF_UP'), round(0.005, 2, 'HALF_UP'), round(0.1, 400)]
[x IN [2.5, 3.5, -2.5, 2.51, -2.1] | round(x, 0, 'UP')]
[x IN [2.5, 3.5, -2.5, 2.51, -2.1] | round(x, 0, 'DOWN')]
[x IN [2.5, 3.5, -2.5, 2.51, -2.1] | round(x, 0, 'CEILING')]
[x IN [2.5, 3.5, -2.5, 2.51, -2.1] | round(x, 0, 'FLOOR')]
[x IN [2.5, 3.5, -2.5, 2.51, -2.1] | round(x, 0, 'HALF_UP')]
[x IN [2.5, 3.5, -2.5, 2.51, -2.1] | round(x, 0, 'HALF_DOWN')]
[x IN [2.5, 3.5, -2.5, 2.51, -2.1] | round(x, 0, 'HALF_EVEN')]
round(2.5, 1, 'UNNECESSARY')
round(2.55, 1, 'UNNECESSARY')
round(2.5, 0, 'up')
round(25, -1)
round(1.5, 4294967297)
round(1.5, null)
$$);

SELECT * FROM pg_temp.eval($$
[vector.similarity.cosine([1, 2, 3], [0.1, 5, 7]), vector.similarity.cosine([1, 0], [-1, 0])]
vector.similarity.cosine([1.0E30, 1.0E30], [1, 2])
[vector.similarity.euclidean([1, 2, 3], [0.1, 5, 7]), vector.similarity.euclidean([0], [0])]
[vector.similarity.cosine([-5, 6.6, -9.9], [1.6, 8.9, 6.1]), vector.similarity.euclidean([1.3, -7.2, 4], [5.5, 0.9, 8.2])]
vector.similarity.cosine([0], [1])
vector.similarity.euclidean([1], [1, 2])
vector.similarity.euclidean([], [])
vector.similarity.euclidean([1.0E300], [1])
vector.similarity.euclidean([null], [1])
$$);

SELECT bool_and(r >= 0 AND r < 1), count(DISTINCT r) > 990
FROM (SELECT cypher.rand() AS r FROM generate_series(1, 1000)) draws;

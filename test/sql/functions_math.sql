-- The mathematical functions.
\getenv abs_srcdir PG_ABS_SRCDIR
\i :abs_srcdir/include/expect.sql

SELECT pg_temp.expect_eval($$
[abs(-3), abs(-3.5), abs(-0.0), abs(null)] ==> [3, 3.5, 0.0, null]
abs(-9223372036854775808) ==> ERROR 22003: integer out of range. A Cypher integer has 64 bits.
abs('1') ==> ERROR 42804: argument 1 of abs must be a number, not a string
[sign(-7), sign(0.1), sign(-0.0), sign(0.0 / 0.0)] ==> [-1, 1, 0, 0]
[isNaN(0.0 / 0.0), isNaN(1), isNaN(1.0 / 0.0), isNaN(null)] ==> [true, false, false, null]
[ceil(1.2), ceil(-0.5), ceil(3), ceiling(-1.2), floor(1.8), floor(-1.2)] ==> [2.0, -0.0, 3.0, -1.0, 1.0, -2.0]
[sqrt(16), sqrt(-1), exp(0), exp(1000), log(1), log(0), log(-1), ln(e()), log10(1000)] ==> [4.0, NaN, 1.0, Infinity, 0.0, -Infinity, NaN, 1.0, 3.0]
[e(), pi(), degrees(pi()), radians(180), degrees(0.7), radians(33.3)] ==> [2.718281828459045, 3.141592653589793, 180.0, 3.141592653589793, 40.10704565915762, 0.5811946409141117]
[cot(0), coth(0), asin(2), tanh(1.0 / 0.0), coth(-1000)] ==> [Infinity, NaN, NaN, 1.0, -1.0]
$$);

-- Rounded, since C libraries differ in the last digit.
SELECT pg_temp.expect_eval($$
[x IN [sin(1), cos(1), tan(1), cot(1), haversin(1)] | round(x, 12)] ==> [0.841470984808, 0.540302305868, 1.557407724655, 0.642092615934, 0.229848847066]
[x IN [asin(0.5), acos(0.5), atan(0.5), atan2(1, -2)] | round(x, 12)] ==> [0.523598775598, 1.047197551197, 0.463647609001, 2.677945044589]
[x IN [sinh(1), cosh(1), tanh(1), coth(1), exp(1.5), log(3)] | round(x, 12)] ==> [1.175201193644, 1.543080634815, 0.761594155956, 1.313035285499, 4.481689070338, 1.098612288668]
$$);

SELECT pg_temp.expect_eval($$
[x IN [2.5, -2.5, -0.2, 0.49999999999999994, 7, 4503599627370497.0] | round(x)] ==> [3.0, -2.0, 0.0, 0.0, 7.0, 4.503599627370497E15]
[round(1.0E300), round(0.0 / 0.0), round(-1.0 / 0.0, 2)] ==> [1.0E300, NaN, -Infinity]
[round(-2.5, 0), round(-0.25, 1), round(2.675, 2), round(-0.01, 1), round(9.995, 2), round(2.555, 1.9)] ==> [-2.0, -0.3, 2.68, 0.0, 10.0, 2.6]
[round(1.0E-30, 2, 'UP'), round(1.0E-30, 2, 'HALF_UP'), round(0.005, 2, 'HALF_UP'), round(0.1, 400)] ==> [0.01, 0.0, 0.01, 0.1]
[x IN [2.5, 3.5, -2.5, 2.51, -2.1] | round(x, 0, 'UP')] ==> [3.0, 4.0, -3.0, 3.0, -3.0]
[x IN [2.5, 3.5, -2.5, 2.51, -2.1] | round(x, 0, 'DOWN')] ==> [2.0, 3.0, -2.0, 2.0, -2.0]
[x IN [2.5, 3.5, -2.5, 2.51, -2.1] | round(x, 0, 'CEILING')] ==> [3.0, 4.0, -2.0, 3.0, -2.0]
[x IN [2.5, 3.5, -2.5, 2.51, -2.1] | round(x, 0, 'FLOOR')] ==> [2.0, 3.0, -3.0, 2.0, -3.0]
[x IN [2.5, 3.5, -2.5, 2.51, -2.1] | round(x, 0, 'HALF_UP')] ==> [3.0, 4.0, -3.0, 3.0, -2.0]
[x IN [2.5, 3.5, -2.5, 2.51, -2.1] | round(x, 0, 'HALF_DOWN')] ==> [2.0, 3.0, -2.0, 3.0, -2.0]
[x IN [2.5, 3.5, -2.5, 2.51, -2.1] | round(x, 0, 'HALF_EVEN')] ==> [2.0, 4.0, -2.0, 3.0, -2.0]
round(2.5, 1, 'UNNECESSARY') ==> 2.5
round(2.55, 1, 'UNNECESSARY') ==> ERROR 22023: round() with the mode UNNECESSARY would drop digits
round(2.5, 0, 'up') ==> ERROR 22023: unknown mode "up" for round()
round(25, -1) ==> ERROR 22023: precision of round() is out of range. It is -1, and must be from 0 to 2147483647.
round(1.5, 4294967297) ==> ERROR 22023: precision of round() is out of range. It is 4294967297, and must be from 0 to 2147483647.
round(1.5, null) ==> null
$$);

SELECT pg_temp.expect_eval($$
[vector.similarity.cosine([1, 2, 3], [0.1, 5, 7]), vector.similarity.cosine([1, 0], [-1, 0])] ==> [0.9830823540687561, 0.0]
vector.similarity.cosine([1.0E30, 1.0E30], [1, 2]) ==> 0.974341630935669
[vector.similarity.euclidean([1, 2, 3], [0.1, 5, 7]), vector.similarity.euclidean([0], [0])] ==> [0.037299517542123795, 1.0]
[vector.similarity.cosine([-5, 6.6, -9.9], [1.6, 8.9, 6.1]), vector.similarity.euclidean([1.3, -7.2, 4], [5.5, 0.9, 8.2])] ==> [0.46572622656822205, 0.009814507327973843]
vector.similarity.cosine([0], [1]) ==> ERROR 22023: invalid vector for vector.similarity.cosine(). A vector of zeros has no direction.
vector.similarity.euclidean([1], [1, 2]) ==> ERROR 22023: invalid vector for vector.similarity.euclidean(). The two must have the same size, and not be empty.
vector.similarity.euclidean([], []) ==> ERROR 22023: invalid vector for vector.similarity.euclidean(). The two must have the same size, and not be empty.
vector.similarity.euclidean([1.0E300], [1]) ==> ERROR 22023: invalid vector for vector.similarity.euclidean(). A coordinate must be finite in single precision.
vector.similarity.euclidean([null], [1]) ==> ERROR 42804: a coordinate must be a number, not null
$$);

SELECT bool_and(r >= 0 AND r < 1), count(DISTINCT r) > 990
FROM (SELECT cypher.rand() AS r FROM generate_series(1, 1000)) draws;

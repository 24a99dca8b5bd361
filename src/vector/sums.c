/*
 * sums.c
 *		Sums over coordinates: in plain C, and with AVX where the processor has it.
 */
#include "postgres.h"

#include <math.h>

#if defined(__x86_64__) && defined(__GNUC__)
#include <immintrin.h>
#define HAVE_AVX_KERNEL 1
#endif

#include "vector/sums.h"

#define LANES 32
#define BLOCK_SIZE (LANES * sizeof(float))

/* The sum of the terms in so many bytes, which are whole blocks. */
typedef float (*Kernel)(CyTerm term, const char *a, const char *b, Size size);

/* Calls an inline function with the term as a constant, so that each term gets its own loop. */
#define CALL_FOR_TERM(function, term, ...)                                                         \
	((term) == CY_PRODUCT				? function(CY_PRODUCT, __VA_ARGS__)                        \
	 : (term) == CY_SQUARED_DIFFERENCE	? function(CY_SQUARED_DIFFERENCE, __VA_ARGS__)             \
	 : (term) == CY_ABSOLUTE_DIFFERENCE ? function(CY_ABSOLUTE_DIFFERENCE, __VA_ARGS__)            \
	 : (term) == CY_MISMATCH			? function(CY_MISMATCH, __VA_ARGS__)                       \
										: function(CY_MAGNITUDE, __VA_ARGS__))

static pg_attribute_always_inline float
term_at(CyTerm term, const char *a, const char *b, Size offset)
{
	float x;
	float y;
	float difference;

	memcpy(&x, a + offset, sizeof(x));
	memcpy(&y, b + offset, sizeof(y));
	difference = x - y;
	switch (term)
	{
		case CY_PRODUCT:
			return (float) (x * y);
		case CY_SQUARED_DIFFERENCE:
			return (float) (difference * difference);
		case CY_ABSOLUTE_DIFFERENCE:
			return fabsf(difference);
		case CY_MISMATCH:
			return x != y ? 1 : 0;
		default:
			return fabsf(x);
	}
}

/* The lanes are independent, so a compiler can use the instructions that all its targets have. */
static pg_attribute_always_inline float
portable_loop(CyTerm term, const char *a, const char *b, Size size)
{
	float sums[LANES] = {0};

	for (Size block = 0; block < size; block += BLOCK_SIZE)
		for (Size lane = 0; lane < LANES; lane++)
			sums[lane] += term_at(term, a + block, b + block, lane * sizeof(float));
	for (int half = LANES / 2; half > 0; half /= 2)
		for (int lane = 0; lane < half; lane++)
			sums[lane] += sums[lane + half];
	return sums[0];
}

static float
portable_kernel(CyTerm term, const char *a, const char *b, Size size)
{
	return CALL_FOR_TERM(portable_loop, term, a, b, size);
}

#ifdef HAVE_AVX_KERNEL
#define WITH_AVX __attribute__((target("avx")))

WITH_AVX static pg_attribute_always_inline __m256
avx_terms_at(CyTerm term, const char *a, const char *b, Size offset)
{
	__m256 x = _mm256_loadu_ps((const void *) (a + offset));
	__m256 y = _mm256_loadu_ps((const void *) (b + offset));
	__m256 difference = _mm256_sub_ps(x, y);
	__m256 sign = _mm256_set1_ps(-0.0F);

	switch (term)
	{
		case CY_PRODUCT:
			return _mm256_mul_ps(x, y);
		case CY_SQUARED_DIFFERENCE:
			return _mm256_mul_ps(difference, difference);
		case CY_ABSOLUTE_DIFFERENCE:
			return _mm256_andnot_ps(sign, difference);
		case CY_MISMATCH:
			return _mm256_and_ps(_mm256_cmp_ps(x, y, _CMP_NEQ_UQ), _mm256_set1_ps(1));
		default:
			return _mm256_andnot_ps(sign, x);
	}
}

WITH_AVX static pg_attribute_always_inline float
avx_fold(__m256 eight)
{
	__m128 four = _mm_add_ps(_mm256_castps256_ps128(eight), _mm256_extractf128_ps(eight, 1));
	__m128 two = _mm_add_ps(four, _mm_movehl_ps(four, four));

	return _mm_cvtss_f32(_mm_add_ss(two, _mm_movehdup_ps(two)));
}

WITH_AVX static pg_attribute_always_inline float
avx_loop(CyTerm term, const char *a, const char *b, Size size)
{
	__m256 sums[BLOCK_SIZE / sizeof(__m256)] = {0};

	/* Written out, so that the sums stay in registers. */
	for (Size block = 0; block < size; block += BLOCK_SIZE)
	{
		sums[0] = _mm256_add_ps(sums[0], avx_terms_at(term, a, b, block));
		sums[1] = _mm256_add_ps(sums[1], avx_terms_at(term, a, b, block + sizeof(__m256)));
		sums[2] = _mm256_add_ps(sums[2], avx_terms_at(term, a, b, block + 2 * sizeof(__m256)));
		sums[3] = _mm256_add_ps(sums[3], avx_terms_at(term, a, b, block + 3 * sizeof(__m256)));
	}
	return avx_fold(
		_mm256_add_ps(_mm256_add_ps(sums[0], sums[2]), _mm256_add_ps(sums[1], sums[3])));
}

WITH_AVX static float
avx_kernel(CyTerm term, const char *a, const char *b, Size size)
{
	return CALL_FOR_TERM(avx_loop, term, a, b, size);
}
#endif

static Kernel
fastest_kernel(void)
{
#ifdef HAVE_AVX_KERNEL
	if (__builtin_cpu_supports("avx"))
		return avx_kernel;
#endif
	return portable_kernel;
}

static float
sum_with(Kernel kernel, CyTerm term, const char *a, const char *b, int count)
{
	Size size = count * sizeof(float);
	Size done = count > CY_SHORT_SUM ? size - size % BLOCK_SIZE : 0;
	float sum = done > 0 ? kernel(term, a, b, done) : 0;

	for (; done < size; done += sizeof(float))
		sum += term_at(term, a, b, done);
	return sum;
}

float
cy_sum_terms(CyTerm term, const char *a, const char *b, int count)
{
	return sum_with(fastest_kernel(), term, a, b, count);
}

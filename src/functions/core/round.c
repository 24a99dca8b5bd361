/*
 * round.c
 *		round(), which works on the decimal digits that a float prints as: 2.675 is a tie.
 */
#include "postgres.h"

#include "functions/arguments.h"
#include "functions/core/number_text.h"
#include "value/float_text.h"

typedef enum RoundingMode
{
	ROUND_UP,
	ROUND_DOWN,
	ROUND_CEILING,
	ROUND_FLOOR,
	ROUND_HALF_UP,
	ROUND_HALF_DOWN,
	ROUND_HALF_EVEN,
	ROUND_UNNECESSARY
} RoundingMode;

static const char *const mode_names[] = {
	"UP", "DOWN", "CEILING", "FLOOR", "HALF_UP", "HALF_DOWN", "HALF_EVEN", "UNNECESSARY", NULL};

/* The nearest whole float, and of two the greater.  Adding a half first would round twice. */
static double
round_to_whole(double x)
{
	double below = floor(x);

	return below + (x - below >= 0.5 ? 1 : 0);
}

/*
 * Whether the digits that are kept go up by one.  What is dropped is not zero, and "against_half"
 * compares it with half a unit.
 */
static bool
rounds_away_from_zero(RoundingMode mode, bool negative, int64 kept, int against_half)
{
	switch (mode)
	{
		case ROUND_UP:
			return true;
		case ROUND_DOWN:
			return false;
		case ROUND_CEILING:
			return !negative;
		case ROUND_FLOOR:
			return negative;
		case ROUND_HALF_UP:
			return against_half >= 0;
		case ROUND_HALF_DOWN:
			return against_half > 0;
		case ROUND_HALF_EVEN:
			return against_half > 0 || (against_half == 0 && kept % 2 == 1);
		case ROUND_UNNECESSARY:
			break;
	}
	ereport(ERROR, (errcode(ERRCODE_INVALID_PARAMETER_VALUE),
					errmsg("round() with the mode UNNECESSARY would drop digits")));
}

static double
round_to_places(double x, uint32 places, RoundingMode mode)
{
	CyDecimal decimal;
	int64 kept_count;
	int64 kept = 0;
	int against_half = -1;
	char text[48];

	/* A decimal has no negative zero. */
	if (x == 0 || !isfinite(x))
		return x == 0 ? 0 : x;

	decimal = cy_shortest_decimal(x);
	kept_count = (int64) decimal.exponent + 1 + places;
	if (kept_count >= decimal.count)
		return x;

	for (int i = 0; i < kept_count; i++)
		kept = kept * 10 + (decimal.digits[i] - '0');
	if (kept_count >= 0)
		against_half = decimal.digits[kept_count] == '5' ? kept_count + 1 < decimal.count
														 : decimal.digits[kept_count] - '5';
	kept += rounds_away_from_zero(mode, x < 0, kept, against_half);

	snprintf(text, sizeof(text), INT64_FORMAT "e-%u", x < 0 ? -kept : kept, places);
	return strtod(text, NULL);
}

static uint32
precision_argument(const CyCall *call)
{
	CyValue precision = call->args[1];

	if (precision.kind == CY_FLOAT)
		precision = cy_integer(cy_truncate_float(precision.real));
	return cy_bounded_argument(call, "precision", precision.integer, PG_INT32_MAX);
}

CY_FUNCTION(cy_fn_round)
{
	double x = cy_as_double(call->args[0]);
	uint32 places = call->nargs > 1 ? precision_argument(call) : 0;

	if (call->nargs > 2)
		return cy_float(
			round_to_places(x, places, cy_keyword_argument(call, 2, "mode", mode_names)));
	return cy_float(places == 0 ? round_to_whole(x) : round_to_places(x, places, ROUND_HALF_UP));
}

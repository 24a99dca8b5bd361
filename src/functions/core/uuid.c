/*
 * uuid.c
 *		The functions on UUIDs.
 */
#include "postgres.h"

#include "utils/timestamp.h"

#include "functions/function.h"
#include "value/errors.h"
#include "value/uuid.h"

/* Version 7 is 48 bits of Unix milliseconds, the version, 12 bits, the variant and 62 bits. */
#define FRACTION_BITS 12
#define FRACTION_MASK ((1 << FRACTION_BITS) - 1)
#define VERSION_7 0x7000
#define VARIANT (UINT64CONST(1) << 63)

/* The 12 bits are a fraction of the millisecond, and never repeat: a session's UUIDs ascend. */
static CyValue
draw_version_7(void)
{
	static uint64 ticks;
	uint64 microseconds =
		GetCurrentTimestamp() + (POSTGRES_EPOCH_JDATE - UNIX_EPOCH_JDATE) * USECS_PER_DAY;
	uint64 now =
		(microseconds / 1000 << FRACTION_BITS) + (microseconds % 1000 << FRACTION_BITS) / 1000;
	uint64 noise;

	if (!pg_strong_random(&noise, sizeof(noise)))
		ereport(ERROR,
				(errcode(ERRCODE_INTERNAL_ERROR), errmsg("could not generate random values")));
	ticks = Max(now, ticks + 1);
	return cy_uuid((ticks >> FRACTION_BITS << 16) | VERSION_7 | (ticks & FRACTION_MASK),
				   VARIANT | noise >> 2);
}

CY_FUNCTION(cy_fn_uuid)
{
	if (call->nargs == 0)
		return draw_version_7();
	if (call->nargs == 1)
		return cy_uuid_from_string(cy_expect(call->args[0], K_STRING, "the only argument of uuid"));
	return cy_uuid(cy_expect(call->args[0], K_INTEGER, "the high half of a UUID").integer,
				   call->args[1].integer);
}

/* The variant is the half. */
CY_FUNCTION(cy_fn_uuid_half)
{
	return cy_integer((int64) cy_uuid_half(call->args[0], call->function->variant));
}

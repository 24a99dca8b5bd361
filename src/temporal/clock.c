/*
 * clock.c
 *		Reading the server's clocks.
 */
#include "postgres.h"

#include "access/xact.h"
#include "utils/timestamp.h"

#include "temporal/clock.h"

CyInstant
cy_clock_read(CyClock clock, CyZone zone)
{
	switch (clock)
	{
		case CY_STATEMENT_CLOCK:
			return cy_instant_at_timestamp(GetCurrentStatementStartTimestamp(), zone);
		case CY_TRANSACTION_CLOCK:
			return cy_instant_at_timestamp(GetCurrentTransactionStartTimestamp(), zone);
		case CY_REALTIME_CLOCK:
			return cy_instant_at_timestamp(GetCurrentTimestamp(), zone);
		default:
			ereport(ERROR,
					(errcode(ERRCODE_INVALID_PARAMETER_VALUE),
					 errmsg("cannot read the clock in a literal or an immutable function"),
					 errdetail("A lone timezone field, a zone name for a time and a truncate with "
							   "no input all depend on the current time."),
					 errhint("Use cypher.eval, or a function such as cypher.time_statement.")));
	}
}

CyZone
cy_current_offset(CyClock clock, CyZone zone)
{
	if (!cy_zone_find_fixed_offset(&zone))
		zone = cy_clock_read(clock, zone).zone;
	return cy_bare_offset(zone.offset);
}

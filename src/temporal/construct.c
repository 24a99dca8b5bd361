/*
 * construct.c
 *		Every way in for an instant or a duration: text, a map, another instant, the clock, bytes.
 */
#include "postgres.h"

#include "temporal/construct.h"
#include "temporal/duration.h"
#include "temporal/field_map.h"
#include "temporal/parse.h"
#include "temporal/temporal.h"
#include "value/container.h"
#include "value/errors.h"
#include "value/names.h"

CyValue
cy_temporal_now(CyKind kind, CyClock clock, CyZone zone)
{
	return cy_instant_pack(cy_instant_as(cy_clock_read(clock, zone), kind));
}

void
cy_require_parts(CyValue input, bool date, bool time, CyKind kind)
{
	bool lacks_date = date && !cy_is(input, K_WITH_DATE);

	if (lacks_date || (time && !cy_is(input, K_WITH_TIME)))
		ereport(ERROR,
				(errcode(ERRCODE_DATATYPE_MISMATCH),
				 errmsg("cannot make a %s from a %s", cy_kind_name(kind), cy_kind_name(input.kind)),
				 errdetail("A %s has no %s.", cy_kind_name(input.kind),
						   lacks_date ? "date" : "time of day")));
}

static CyValue
instant_from_map(CyKind kind, CyValue map, CyClock clock)
{
	CyItems entries = cy_items(map);
	CyFieldMap fields;

	/* A zone alone asks for the current time there. */
	if (entries.count == 1 && cy_is_name(cy_entry_key(&entries, 0), "timezone"))
		return cy_temporal_now(
			kind, clock,
			cy_parse_zone(cy_expect(cy_entry_value(&entries, 0), K_STRING, "field \"timezone\"")));

	cy_field_map_read(&fields, map, kind);
	return cy_field_map_build(&fields, clock);
}

static CyValue
construct(CyKind kind, CyValue argument, CyClock clock, CyOffsetPolicy policy)
{
	CyKinds takes = K_STRING | K_MAP | (kind == CY_DURATION ? 0 : K_INSTANT);

	if (!cy_is(argument, takes))
		cy_error_kind(psprintf("the argument of %s", cy_kind_name(kind)), takes,
					  CY_KIND_BIT(argument.kind));

	if (kind == CY_DURATION)
		return argument.kind == CY_MAP ? cy_duration_from_map(argument)
									   : cy_parse_duration(argument);
	if (argument.kind == CY_STRING)
		return cy_parse_instant(argument, kind, policy);
	if (argument.kind == CY_MAP)
		return instant_from_map(kind, argument, clock);

	cy_require_parts(argument, (CY_KIND_BIT(kind) & K_WITH_DATE) != 0, kind != CY_DATE, kind);
	return cy_instant_pack(cy_instant_as(cy_instant_unpack(argument), kind));
}

CyValue
cy_temporal_construct(CyKind kind, CyValue argument, CyClock clock)
{
	return construct(kind, argument, clock, CY_CHECK_OFFSET);
}

CyValue
cy_temporal_literal(CyKind kind, CyValue argument)
{
	return construct(kind, argument, CY_NO_CLOCK, CY_KEEP_OFFSET);
}

bool
cy_temporal_is_valid(CyValue value)
{
	return value.format == 0 &&
		   (value.kind == CY_DURATION ? cy_duration_is_valid(value) : cy_instant_is_valid(value));
}

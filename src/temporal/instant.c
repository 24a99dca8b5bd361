/*
 * instant.c
 *		Packing instants, and moving them between zones.
 */
#include "postgres.h"

#include "temporal/instant.h"
#include "temporal/temporal.h"

/* No instant is further from 1970, and sums of a few of these don't overflow. */
#define SECONDS_BOUND (INT64CONST(1) << 56)

/* The size of a body, less a datetime's zone name. */
static uint32
fixed_size(CyKind kind)
{
	if (kind == CY_DATETIME)
		return CY_DATETIME_NAME_AT;
	return sizeof(int64) + (kind == CY_TIME || kind == CY_LOCALDATETIME ? sizeof(int32) : 0);
}

static inline bool
is_near(int64 seconds)
{
	return seconds > -SECONDS_BOUND && seconds < SECONDS_BOUND;
}

static inline void
set_wall_clock(CyInstant *instant, int64 local_seconds, int32 nanos)
{
	instant->day = cy_floor_div(local_seconds, SECS_PER_DAY);
	instant->time = cy_floor_mod(local_seconds, SECS_PER_DAY) * NANOS_PER_SEC + nanos;
}

CyInstant
cy_instant_unpack(CyValue value)
{
	CyInstant instant = {.kind = value.kind};
	int64 first = (int64) cy_load64(value.body);

	if (value.kind == CY_TIME)
		instant.zone.offset = (int32) cy_load32(value.body + CY_TIME_OFFSET_AT);
	else if (value.kind == CY_DATETIME)
		instant.zone = (CyZone){.name = value.body + CY_DATETIME_NAME_AT,
								.name_size = value.size - CY_DATETIME_NAME_AT,
								.offset = (int32) cy_load32(value.body + CY_DATETIME_OFFSET_AT)};

	if (value.kind == CY_DATE)
		instant.day = first;
	else if (!cy_is(value, K_WITH_DATE))
		instant.time = first;
	else
		set_wall_clock(&instant, first + instant.zone.offset,
					   (int32) cy_load32(value.body + CY_DATETIME_NANOS_AT));
	return instant;
}

CyValue
cy_instant_pack(CyInstant instant)
{
	Size size;
	char *body;

	instant = cy_instant_as(instant, instant.kind);
	cy_check_day(instant.day);
	size = fixed_size(instant.kind) + instant.zone.name_size;
	body = palloc(size);

	if (instant.kind == CY_DATE)
		cy_store64(body, instant.day);
	else if (!cy_instant_is(instant, K_WITH_DATE))
		cy_store64(body, instant.time);
	else
	{
		cy_store64(body, cy_utc_seconds(instant));
		cy_store32(body + CY_DATETIME_NANOS_AT, cy_nanos_of_second(instant));
	}

	if (instant.kind == CY_TIME)
		cy_store32(body + CY_TIME_OFFSET_AT, instant.zone.offset);
	else if (instant.kind == CY_DATETIME)
		cy_store32(body + CY_DATETIME_OFFSET_AT, instant.zone.offset);
	if (cy_zone_is_named(instant.zone))
		memcpy(body + CY_DATETIME_NAME_AT, instant.zone.name, instant.zone.name_size);
	return cy_with_body(instant.kind, body, size);
}

bool
cy_instant_is_valid(CyValue value)
{
	CyInstant instant;

	if (value.size < fixed_size(value.kind) ||
		(value.size > fixed_size(value.kind) && value.kind != CY_DATETIME))
		return false;
	if (cy_is(value, K_LOCALDATETIME | K_DATETIME) &&
		(!is_near((int64) cy_load64(value.body)) ||
		 cy_load32(value.body + CY_DATETIME_NANOS_AT) >= NANOS_PER_SEC))
		return false;

	instant = cy_instant_unpack(value);
	return instant.day >= CY_FIRST_DAY && instant.day <= CY_LAST_DAY && instant.time >= 0 &&
		   instant.time < NANOS_PER_DAY && instant.zone.offset >= -CY_MAX_OFFSET &&
		   instant.zone.offset <= CY_MAX_OFFSET &&
		   (!cy_zone_is_named(instant.zone) || cy_zone_name_is_valid(cy_zone_name(instant.zone)));
}

CyValue
cy_first_instant(CyKind kind)
{
	return cy_instant_pack((CyInstant){kind, CY_FIRST_DAY, 0, cy_bare_offset(CY_MAX_OFFSET)});
}

CyValue
cy_last_instant(CyKind kind)
{
	return cy_instant_pack(
		(CyInstant){kind, CY_LAST_DAY, NANOS_PER_DAY - 1, cy_bare_offset(-CY_MAX_OFFSET)});
}

CyInstant
cy_instant_at(int64 utc_seconds, int32 nanos, CyZone zone)
{
	CyInstant instant = {.kind = CY_DATETIME, .zone = zone};

	if (!is_near(utc_seconds))
		cy_error_instant_range();
	instant.zone.offset = cy_zone_offset_at(zone, utc_seconds);
	set_wall_clock(&instant, utc_seconds + instant.zone.offset, nanos);
	return instant;
}

CyInstant
cy_instant_at_millis(int64 utc_millis, CyZone zone)
{
	return cy_instant_at(cy_floor_div(utc_millis, MILLIS_PER_SEC),
						 (int32) (cy_floor_mod(utc_millis, MILLIS_PER_SEC) * NANOS_PER_MILLI),
						 zone);
}

CyInstant
cy_instant_at_timestamp(TimestampTz timestamp, CyZone zone)
{
	return cy_instant_at(cy_floor_div(timestamp, USECS_PER_SEC) +
							 (int64) CY_POSTGRES_EPOCH_DAY * SECS_PER_DAY,
						 (int32) (cy_floor_mod(timestamp, USECS_PER_SEC) * NANOS_PER_MICRO), zone);
}

CyInstant
cy_instant_in_zone(CyInstant instant, CyZone zone)
{
	CyInstant moved = cy_instant_at(cy_utc_seconds(instant), cy_nanos_of_second(instant), zone);

	return cy_instant_as(moved, instant.kind);
}

CyInstant
cy_instant_resolve(CyInstant instant)
{
	int64 seconds = cy_local_seconds(instant);
	int32 gap = cy_zone_resolve(&instant.zone, seconds);

	if (gap != 0)
		set_wall_clock(&instant, seconds + gap, cy_nanos_of_second(instant));
	return instant;
}

CyInstant
cy_instant_with_zone(CyInstant instant, CyZone zone)
{
	if (cy_zone_is_named(zone))
		zone.offset = cy_instant_is(instant, K_WITH_ZONE) ? instant.zone.offset : CY_NO_OFFSET;
	instant.zone = zone;
	instant.kind = cy_instant_is(instant, K_WITH_DATE) ? CY_DATETIME : CY_TIME;
	return cy_instant_resolve(instant);
}

CyInstant
cy_instant_as(CyInstant instant, CyKind kind)
{
	instant.kind = kind;
	if (!cy_instant_is(instant, K_WITH_DATE))
		instant.day = 0;
	if (!cy_instant_is(instant, K_WITH_TIME))
		instant.time = 0;
	if (kind != CY_DATETIME)
		instant.zone = cy_bare_offset(kind == CY_TIME ? instant.zone.offset : 0);
	return instant;
}

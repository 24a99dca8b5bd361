/*
 * native_temporal.c
 *		Converting from and to PostgreSQL's date and time types, interval and point.
 *
 * No conversion reads TimeZone or DateStyle.  Nanoseconds round to the nearest microsecond, a half
 * upwards.
 */
#include "postgres.h"

#include "utils/date.h"
#include "utils/geo_decls.h"
#include "utils/timestamp.h"

#include "pg/datum.h"
#include "pg/types/native_temporal.h"
#include "spatial/crs.h"
#include "temporal/duration.h"
#include "temporal/instant.h"
#include "value/errors.h"

static void
refuse_infinite(bool is_infinite, const char *type)
{
	if (is_infinite)
		ereport(ERROR, (errcode(ERRCODE_DATETIME_VALUE_OUT_OF_RANGE),
						errmsg("cannot convert an infinite %s to cypher", type)));
}

/* PostgreSQL 17 spends the two extreme intervals on the infinities. */
static bool
interval_is_infinite(const Interval *interval)
{
#ifdef INTERVAL_NOT_FINITE
	return INTERVAL_NOT_FINITE(interval);
#else
	return false;
#endif
}

static CyValue
from_time_of_day(CyKind kind, TimeADT time, int32 offset)
{
	if (time >= USECS_PER_DAY)
		ereport(ERROR, (errcode(ERRCODE_DATETIME_VALUE_OUT_OF_RANGE),
						errmsg("cannot convert time 24:00:00 to cypher"),
						errdetail("Cypher's day ends at 23:59:59.999999999.")));
	return cy_instant_pack((CyInstant){kind, 0, time * NANOS_PER_MICRO, cy_bare_offset(offset)});
}

static CyValue
from_timestamp(CyKind kind, Timestamp timestamp)
{
	refuse_infinite(TIMESTAMP_NOT_FINITE(timestamp), "timestamp");
	return cy_instant_pack(
		cy_instant_as(cy_instant_at_timestamp(timestamp, cy_bare_offset(0)), kind));
}

CyValue
cy_from_date(Datum datum)
{
	DateADT date = DatumGetDateADT(datum);

	refuse_infinite(DATE_NOT_FINITE(date), "date");
	return cy_instant_pack(
		(CyInstant){.kind = CY_DATE, .day = (int64) date + CY_POSTGRES_EPOCH_DAY});
}

CyValue
cy_from_time(Datum datum)
{
	return from_time_of_day(CY_LOCALTIME, DatumGetTimeADT(datum), 0);
}

CyValue
cy_from_timetz(Datum datum)
{
	const TimeTzADT *time = DatumGetTimeTzADTP(datum);

	/* The server counts westwards, and AT TIME ZONE takes it past its own limit. */
	cy_check_field("offset in seconds", -(int64) time->zone, -CY_MAX_OFFSET, CY_MAX_OFFSET);
	return from_time_of_day(CY_TIME, time->time, -time->zone);
}

CyValue
cy_from_timestamp(Datum datum)
{
	return from_timestamp(CY_LOCALDATETIME, DatumGetTimestamp(datum));
}

CyValue
cy_from_timestamptz(Datum datum)
{
	return from_timestamp(CY_DATETIME, DatumGetTimestampTz(datum));
}

CyValue
cy_from_interval(Datum datum)
{
	const Interval *interval = DatumGetIntervalP(datum);
	CyDuration duration = {.months = interval->month, .days = interval->day};

	refuse_infinite(interval_is_infinite(interval), "interval");
	cy_duration_add_units(&duration, interval->time, CY_MICROSECONDS);
	return cy_duration_pack(duration);
}

CyValue
cy_from_point(Datum datum)
{
	const Point *point = DatumGetPointP(datum);

	return cy_point_make(cy_crs_of_shape(2, false), (const double[]){point->x, point->y, 0});
}

/* The argument of a cast. */
static CyValue
cast_source(FunctionCallInfo fcinfo, CyKinds kinds, const char *type)
{
	CyValue value = cy_arg(fcinfo, 0);

	if (!cy_is(value, kinds))
		cy_error_kind(psprintf("a value cast to %s", type), kinds, CY_KIND_BIT(value.kind));
	return value;
}

static void
require_fit(bool fits, const char *type)
{
	if (!fits)
		ereport(ERROR, (errcode(ERRCODE_DATETIME_VALUE_OUT_OF_RANGE),
						errmsg("cypher value is out of range for type %s", type)));
}

static inline int64
round_to_micros(int64 nanos)
{
	return (nanos + NANOS_PER_MICRO / 2) / NANOS_PER_MICRO;
}

static int64
to_micros(int64 seconds, int64 nanos, const char *type)
{
	int64 micros;

	require_fit(cy_count_subseconds(seconds, round_to_micros(nanos), USECS_PER_SEC, &micros), type);
	return micros;
}

static Timestamp
to_timestamp(FunctionCallInfo fcinfo, CyKinds kinds, const char *type)
{
	CyInstant instant = cy_instant_unpack(cast_source(fcinfo, kinds, type));
	Timestamp timestamp =
		to_micros(cy_utc_seconds(instant) - (int64) CY_POSTGRES_EPOCH_DAY * SECS_PER_DAY,
				  cy_nanos_of_second(instant), type);

	require_fit(IS_VALID_TIMESTAMP(timestamp), type);
	return timestamp;
}

CY_SQL_FUNCTION(cypher_to_date)
{
	int64 date = cy_instant_unpack(cast_source(fcinfo, K_DATE, "date")).day - CY_POSTGRES_EPOCH_DAY;

	require_fit(IS_VALID_DATE(date), "date");
	PG_RETURN_DATEADT((DateADT) date);
}

CY_SQL_FUNCTION(cypher_to_time)
{
	CyInstant instant = cy_instant_unpack(cast_source(fcinfo, K_LOCALTIME, "time"));

	PG_RETURN_TIMEADT(round_to_micros(instant.time));
}

CY_SQL_FUNCTION(cypher_to_timetz)
{
	CyInstant instant = cy_instant_unpack(cast_source(fcinfo, K_TIME, "timetz"));
	TimeTzADT *time = palloc0(sizeof(TimeTzADT));

	require_fit(abs(instant.zone.offset) < TZDISP_LIMIT, "timetz");
	time->time = round_to_micros(instant.time);
	time->zone = -instant.zone.offset;
	PG_RETURN_TIMETZADT_P(time);
}

CY_SQL_FUNCTION(cypher_to_timestamp)
{
	PG_RETURN_TIMESTAMP(to_timestamp(fcinfo, K_LOCALDATETIME, "timestamp"));
}

CY_SQL_FUNCTION(cypher_to_timestamptz)
{
	PG_RETURN_TIMESTAMPTZ(to_timestamp(fcinfo, K_DATETIME, "timestamptz"));
}

CY_SQL_FUNCTION(cypher_to_interval)
{
	CyDuration duration = cy_duration_unpack(cast_source(fcinfo, K_DURATION, "interval"));
	Interval *interval = palloc(sizeof(Interval));

	interval->month = (int32) duration.months;
	interval->day = (int32) duration.days;
	interval->time = to_micros(duration.seconds, duration.nanos, "interval");
	require_fit(interval->month == duration.months && interval->day == duration.days &&
					!interval_is_infinite(interval),
				"interval");
	PG_RETURN_INTERVAL_P(interval);
}

CY_SQL_FUNCTION(cypher_to_point)
{
	CyValue value = cast_source(fcinfo, K_POINT, "point");
	Point *point = palloc(sizeof(Point));

	if (cy_point_dimensions(value) != 2)
		ereport(ERROR, (errcode(ERRCODE_INVALID_PARAMETER_VALUE),
						errmsg("cannot cast a point with three coordinates to type point")));
	point->x = cy_point_coordinate(value, 0);
	point->y = cy_point_coordinate(value, 1);
	PG_RETURN_POINT_P(point);
}

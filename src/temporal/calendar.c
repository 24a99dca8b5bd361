/*
 * calendar.c
 *		Days, calendar dates and week dates.
 */
#include "postgres.h"

#include "temporal/calendar.h"

/*
 * The conversions count years from March, which puts the leap day last, in cycles of 400 years.
 * From March on, every five months have 153 days.
 */
#define DAYS_PER_CYCLE 146097
#define YEARS_PER_CYCLE 400
#define MARCH_OF_YEAR_0 (-719468)
#define FEWEST_DAYS_IN_MONTH 28

/* Whole cycles before any year that arithmetic can reach, since unsigned division is quicker. */
#define CYCLES_BEFORE_ZERO (INT64CONST(1) << 40)

static inline uint32
days_before_year_of_cycle(uint32 year)
{
	return year * 365 + year / 4 - year / 100 + year / YEARS_PER_CYCLE;
}

static inline uint32
days_before_month_from_march(uint32 month)
{
	return (153 * month + 2) / 5;
}

int64
cy_day_of(int64 year, int month, int day)
{
	uint64 march_year = year - (month < 3) + CYCLES_BEFORE_ZERO * YEARS_PER_CYCLE;
	int64 cycle = (int64) (march_year / YEARS_PER_CYCLE) - CYCLES_BEFORE_ZERO;

	return MARCH_OF_YEAR_0 + cycle * DAYS_PER_CYCLE +
		   days_before_year_of_cycle(march_year % YEARS_PER_CYCLE) +
		   days_before_month_from_march(month < 3 ? month + 9 : month - 3) + day - 1;
}

CyDate
cy_date_of(int64 day)
{
	uint64 days = day - MARCH_OF_YEAR_0 + CYCLES_BEFORE_ZERO * DAYS_PER_CYCLE;
	int64 cycle = (int64) (days / DAYS_PER_CYCLE) - CYCLES_BEFORE_ZERO;
	uint32 rest = days % DAYS_PER_CYCLE;
	uint32 year = rest / 365; /* at most one too many */
	uint32 month;

	year -= days_before_year_of_cycle(year) > rest;
	rest -= days_before_year_of_cycle(year);
	month = (5 * rest + 2) / 153;
	return (CyDate){.year = cycle * YEARS_PER_CYCLE + year + (month >= 10),
					.month = (int) (month >= 10 ? month - 9 : month + 3),
					.day = (int) (rest - days_before_month_from_march(month) + 1)};
}

int
cy_days_in_month(int64 year, int month)
{
	if (month != 2)
		return 30 + (month + month / 8) % 2;
	return FEWEST_DAYS_IN_MONTH +
		   (year % 4 == 0 && (year % 100 != 0 || year % YEARS_PER_CYCLE == 0));
}

int
cy_days_in_year(int64 year)
{
	return (int) (cy_day_of(year + 1, 1, 1) - cy_day_of(year, 1, 1));
}

int64
cy_quarter_start(int64 year, int quarter)
{
	return cy_day_of(year, (quarter - 1) * MONTHS_PER_QUARTER + 1, 1);
}

int
cy_day_of_week(int64 day)
{
	/* Day 0 was a Thursday. */
	return (int) cy_floor_mod(day + 3, CY_DAYS_PER_WEEK) + 1;
}

/* A week belongs to the year of its Thursday. */
CyWeekDate
cy_week_date_of(int64 day)
{
	int day_of_week = cy_day_of_week(day);
	int64 thursday = day + 4 - day_of_week;
	int64 year = cy_date_of(thursday).year;

	return (CyWeekDate){.year = year,
						.week = (int) (thursday - cy_day_of(year, 1, 1)) / CY_DAYS_PER_WEEK + 1,
						.day = day_of_week};
}

int64
cy_day_of_week_date(int64 year, int week, int day)
{
	int64 in_first_week = cy_day_of(year, 1, 4);

	return in_first_week - cy_day_of_week(in_first_week) + (int64) (week - 1) * CY_DAYS_PER_WEEK +
		   day;
}

int
cy_weeks_in_year(int64 year)
{
	return cy_week_date_of(cy_day_of(year, 12, 28)).week;
}

int64
cy_check_day(int64 day)
{
	if (day < CY_FIRST_DAY || day > CY_LAST_DAY)
		cy_error_instant_range();
	return day;
}

/* A duration's months are too few to overflow here. */
int64
cy_add_months(int64 day, int64 months)
{
	CyDate date = cy_date_of(day);
	int64 year = date.year;
	int64 month = date.month + months;

	if (month < 1 || month > MONTHS_PER_YEAR)
	{
		year += cy_floor_div(month - 1, MONTHS_PER_YEAR);
		month = cy_floor_mod(month - 1, MONTHS_PER_YEAR) + 1;
	}
	if (date.day > FEWEST_DAYS_IN_MONTH)
		date.day = Min(date.day, cy_days_in_month(year, (int) month));
	return cy_check_day(cy_day_of(year, (int) month, date.day));
}

int
cy_check_field(const char *name, int64 value, int min, int max)
{
	if (value < min || value > max)
		ereport(ERROR, (errcode(ERRCODE_DATETIME_FIELD_OVERFLOW),
						errmsg("%s %lld is out of range", name, (long long) value),
						errdetail("It must be between %d and %d.", min, max)));
	return (int) value;
}

void
cy_error_instant_range(void)
{
	ereport(ERROR,
			(errcode(ERRCODE_DATETIME_VALUE_OUT_OF_RANGE), errmsg("temporal instant out of range"),
			 errdetail("Years run from %d to %d.", -CY_MAX_YEAR, CY_MAX_YEAR)));
}

/*
 * parse_duration.c
 *		Durations from ISO 8601 text: P1Y2M3DT4H5M6S, or P0001-02-03T04:05:06.
 */
#include "postgres.h"

#include "temporal/duration.h"
#include "temporal/parse.h"

static const char designators[] = {
	[CY_YEARS] = 'Y', [CY_MONTHS] = 'M',  [CY_WEEKS] = 'W',	 [CY_DAYS] = 'D',
	[CY_HOURS] = 'H', [CY_MINUTES] = 'M', [CY_SECONDS] = 'S'};

/* Reads the designator of a unit from first to last. */
static CyDurationUnit
scan_designator(CyScanner *scanner, CyDurationUnit first, CyDurationUnit last)
{
	for (CyDurationUnit unit = first; unit <= last; unit++)
	{
		if (cy_scan_accept(scanner, designators[unit]))
			return unit;
	}
	cy_scan_fail(scanner);
}

/* A count with a fraction, from its first character up to its designator. */
static double
read_decimal(const char *start, const char *end)
{
	char *text = pnstrdup(start, end - start);
	char *comma = strchr(text, ',');
	double count;

	if (comma != NULL)
		*comma = '.';
	count = strtod(text, NULL);
	pfree(text);
	return count;
}

/* Reads counts of the units from first to last, in that order, up to a T or the end. */
static void
scan_counts(CyScanner *scanner, CyDuration *duration, CyDurationUnit first, CyDurationUnit last)
{
	do
	{
		const char *start = scanner->next;
		int sign = cy_scan_sign(scanner);
		int64 count = cy_scan_count(scanner, sign);
		CyScanner fraction = *scanner;
		bool has_fraction = cy_scan_at_fraction(scanner);
		CyDurationUnit unit;

		if (has_fraction)
		{
			scanner->next++;
			scanner->next += cy_scan_count_digits(scanner);
		}
		unit = scan_designator(scanner, first, last);
		first = unit + 1;

		if (!has_fraction || unit == CY_SECONDS)
		{
			cy_duration_add_units(duration, count, unit);
			duration->nanos = (int64) sign * cy_scan_fraction(&fraction);
		}
		else if (cy_scan_is_done(scanner))
		{
			CyFractionalDuration sum = cy_duration_as_fractional(*duration);

			cy_duration_add_fractional(&sum, read_decimal(start, scanner->next - 1), unit);
			*duration = cy_duration_carry_down(sum);
		}
		else
			cy_scan_fail_because(scanner, "Only the last unit can have a fraction.");
	} while (!cy_scan_is_done(scanner) && cy_scan_peek(scanner, 0) != 'T');
}

static void
scan_two_digits(CyScanner *scanner, CyDuration *duration, CyDurationUnit unit, int max)
{
	int count = cy_scan_digits(scanner, 2, 2);

	cy_duration_add_units(duration, cy_check_field(cy_duration_unit_names[unit], count, 0, max),
						  unit);
}

static void
scan_like_date(CyScanner *scanner, CyDuration *duration)
{
	bool extended;

	cy_duration_add_units(duration, cy_scan_digits(scanner, 4, 4), CY_YEARS);
	extended = cy_scan_accept(scanner, '-');
	scan_two_digits(scanner, duration, CY_MONTHS, MONTHS_PER_YEAR);
	if (extended)
		cy_scan_expect(scanner, '-');
	scan_two_digits(scanner, duration, CY_DAYS, 31);
}

static void
scan_like_time(CyScanner *scanner, CyDuration *duration)
{
	bool extended = cy_scan_peek(scanner, 2) == ':';

	scan_two_digits(scanner, duration, CY_HOURS, HOURS_PER_DAY);
	for (CyDurationUnit unit = CY_MINUTES; unit <= CY_SECONDS; unit++)
	{
		if (cy_scan_is_done(scanner))
			return;
		if (extended)
			cy_scan_expect(scanner, ':');
		scan_two_digits(scanner, duration, unit, 60);
	}
	duration->nanos = cy_scan_fraction(scanner);
}

/* Whether the text after the P has a letter other than T. */
static bool
has_designator(const CyScanner *scanner)
{
	for (int i = 0; i < scanner->end - scanner->next; i++)
	{
		char c = cy_scan_peek(scanner, i);

		if (c >= 'A' && c <= 'Z' && c != 'T')
			return true;
	}
	return false;
}

CyValue
cy_scan_duration(CyScanner *scanner)
{
	CyDuration duration = {0};
	int sign = cy_scan_sign(scanner);

	scanner->any_case = true;
	cy_scan_expect(scanner, 'P');
	if (has_designator(scanner))
	{
		if (cy_scan_peek(scanner, 0) != 'T')
			scan_counts(scanner, &duration, CY_YEARS, CY_DAYS);
		if (cy_scan_accept(scanner, 'T'))
			scan_counts(scanner, &duration, CY_HOURS, CY_SECONDS);
	}
	else
	{
		if (cy_scan_peek(scanner, 0) != 'T')
			scan_like_date(scanner, &duration);
		if (cy_scan_accept(scanner, 'T'))
			scan_like_time(scanner, &duration);
	}
	cy_scan_expect_end(scanner);
	return cy_duration_pack(cy_duration_add_multiple((CyDuration){0}, duration, sign));
}

CyValue
cy_parse_duration(CyValue source)
{
	CyScanner scanner = cy_scanner(source, "duration", "A duration looks like P1Y2M3DT4H5M6.5S.");

	return cy_scan_duration(&scanner);
}

/*
 * field.c
 *		The table of an instant's fields.
 */
#include "postgres.h"

#include "temporal/field.h"
#include "temporal/instant.h"
#include "value/names.h"

static const struct
{
	const char *name;
	CyKinds kinds;
	const char *alias;
} fields[CY_NO_FIELD] = {
	[CY_FIELD_YEAR] = {"year", K_WITH_DATE},
	[CY_FIELD_QUARTER] = {"quarter", K_WITH_DATE},
	[CY_FIELD_MONTH] = {"month", K_WITH_DATE},
	[CY_FIELD_WEEK] = {"week", K_WITH_DATE},
	[CY_FIELD_ORDINAL_DAY] = {"ordinalDay", K_WITH_DATE},
	[CY_FIELD_DAY_OF_QUARTER] = {"dayOfQuarter", K_WITH_DATE, "quarterDay"},
	[CY_FIELD_DAY_OF_WEEK] = {"dayOfWeek", K_WITH_DATE, "weekDay"},
	[CY_FIELD_DAY] = {"day", K_WITH_DATE},
	[CY_FIELD_HOUR] = {"hour", K_WITH_TIME},
	[CY_FIELD_MINUTE] = {"minute", K_WITH_TIME},
	[CY_FIELD_SECOND] = {"second", K_WITH_TIME},
	[CY_FIELD_MILLISECOND] = {"millisecond", K_WITH_TIME},
	[CY_FIELD_MICROSECOND] = {"microsecond", K_WITH_TIME},
	[CY_FIELD_NANOSECOND] = {"nanosecond", K_WITH_TIME},
	[CY_FIELD_TIMEZONE] = {"timezone", K_WITH_ZONE},
	[CY_FIELD_EPOCH_SECONDS] = {"epochSeconds", K_DATETIME},
	[CY_FIELD_EPOCH_MILLIS] = {"epochMillis", K_DATETIME},
	[CY_FIELD_DATE] = {"date", K_WITH_DATE},
	[CY_FIELD_TIME] = {"time", K_WITH_TIME},
	[CY_FIELD_DATETIME] = {"datetime", K_LOCALDATETIME | K_DATETIME},
	[CY_FIELD_WEEK_YEAR] = {"weekYear", K_WITH_DATE},
	[CY_FIELD_OFFSET] = {"offset", K_WITH_ZONE},
	[CY_FIELD_OFFSET_MINUTES] = {"offsetMinutes", K_WITH_ZONE},
	[CY_FIELD_OFFSET_SECONDS] = {"offsetSeconds", K_WITH_ZONE},
};

CyField
cy_field_named(CyValue name, CyKind kind)
{
	for (CyField field = 0; field < CY_NO_FIELD; field++)
	{
		if ((fields[field].kinds & CY_KIND_BIT(kind)) != 0 &&
			(cy_is_name(name, fields[field].name) ||
			 (fields[field].alias != NULL && cy_is_name(name, fields[field].alias))))
			return field;
	}
	return CY_NO_FIELD;
}

const char *
cy_field_name(CyField field)
{
	return fields[field].name;
}

/*
 * print_instant.c
 *		Writing an instant by a pattern.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "patterns/instant_pattern.h"
#include "value/text_builder.h"
#include "value/utf8.h"

typedef struct Printer
{
	const CyInstantPattern *pattern;
	const CyParts *parts;
	StringInfoData out;
} Printer;

pg_noreturn static void
refuse(const Printer *printer, const char *problem)
{
	ereport(ERROR, (errcode(ERRCODE_INVALID_PARAMETER_VALUE),
					errmsg("cannot write this value by the pattern \"%s\"",
						   cy_string_for_message(printer->pattern->source)),
					errdetail_internal("%s", problem)));
}

static void
print_number(Printer *printer, const CyPatternItem *item, int64 number)
{
	uint64 size = number < 0 ? -(uint64) number : (uint64) number;
	int digits = 1;

	if (item->kind == CY_ITEM_TWO_DIGIT_YEAR)
	{
		cy_append_padded(&printer->out, size % 100, 2);
		return;
	}
	for (uint64 rest = size; rest >= 10; rest /= 10)
		digits++;
	if (digits > item->most || (number < 0 && item->sign == CY_NO_SIGN))
		refuse(printer, psprintf("The %s doesn't fit.", cy_part_name(item->part)));

	if (number < 0)
		appendStringInfoChar(&printer->out, '-');
	else if (item->sign == CY_SIGN_IF_WIDER && digits > item->fewest)
		appendStringInfoChar(&printer->out, '+');
	cy_append_padded(&printer->out, size, item->fewest);
}

static void
print_fraction(Printer *printer, const CyPatternItem *item, int64 nanos)
{
	int digits = item->most;

	if (nanos < 0 || nanos >= NANOS_PER_SEC)
		refuse(printer, "The fraction of a second doesn't fit.");
	if (item->fewest < item->most)
	{
		if (nanos == 0)
			return;
		appendStringInfoChar(&printer->out, '.');
		while (nanos % cy_nanos_of_fraction(1, digits - item->letters) == 0)
			digits -= item->letters;
	}
	cy_append_fraction(&printer->out, nanos, digits);
}

static bool
print_zone(Printer *printer, const CyPatternItem *item)
{
	const CyParts *parts = printer->parts;
	CyInstant instant;

	if (!parts->has_zone || (item->kind == CY_ITEM_REGION_ID && !cy_zone_is_named(parts->zone)))
		return false;
	if (item->kind == CY_ITEM_ZONE_ID || item->kind == CY_ITEM_REGION_ID)
	{
		cy_append_zone_id(&printer->out, parts->zone);
		return true;
	}
	if (!cy_parts_place(parts, &instant))
		instant = cy_instant_at(0, 0, parts->zone);
	cy_append_zone_name(&printer->out, instant.zone, cy_utc_seconds(instant), item->letters == 4,
						item->kind == CY_ITEM_GENERIC_ZONE_NAME);
	return true;
}

/* False if the value lacks what the item names. */
static bool
print_item(Printer *printer, const CyPatternItem *item)
{
	int64 value;

	if (item->kind == CY_ITEM_LITERAL)
		cy_text_append(&printer->out, item->text);
	else if (item->kind >= CY_ITEM_ZONE_ID)
		return print_zone(printer, item);
	else if (!cy_part_get(printer->parts, item->part, &value))
		return false;
	else if (item->kind == CY_ITEM_OFFSET)
	{
		cy_text_append(&printer->out, item->text);
		cy_append_offset(&printer->out, (int32) value, item->form, item->zero);
	}
	else if (item->kind == CY_ITEM_FRACTION)
		print_fraction(printer, item, value);
	else if (item->kind != CY_ITEM_NAME)
		print_number(printer, item, value);
	else if (cy_part_text(item->part, value, item->letters) != NULL)
		appendStringInfoString(&printer->out, cy_part_text(item->part, value, item->letters));
	else
		appendStringInfo(&printer->out, INT64_FORMAT, value);
	return true;
}

/* Puts blanks before what was written from the start on. */
static void
pad(Printer *printer, int start, int width)
{
	StringInfo out = &printer->out;
	int size = out->len - start;
	int blanks = width - (int) cy_utf8_length(cy_string(out->data + start, size));

	if (blanks < 0)
		refuse(printer, psprintf("A part is wider than its padding of %d.", width));
	appendStringInfoSpaces(out, blanks);
	memmove(out->data + start + blanks, out->data + start, size);
	memset(out->data + start, ' ', blanks);
}

/* Returns the first item that the value lacks, or NULL. */
static const CyPatternItem *
print_items(Printer *printer, int from, int to)
{
	check_stack_depth();
	for (int i = from; i < to; i++)
	{
		const CyPatternItem *item = &printer->pattern->items[i];
		int start = printer->out.len;

		if (item->kind == CY_ITEM_OPTIONAL)
		{
			if (print_items(printer, i + 1, item->end) != NULL)
				printer->out.len = start;
			i = item->end - 1;
		}
		else if (!print_item(printer, item))
			return item;
		else if (item->padded_width > 0)
			pad(printer, start, item->padded_width);
	}
	return NULL;
}

CyValue
cy_print_parts(const CyInstantPattern *pattern, const CyParts *parts)
{
	Printer printer = {.pattern = pattern, .parts = parts};
	const CyPatternItem *missing;
	CyInstant instant;
	CyParts in_utc;

	if (pattern->style == CY_INSTANT_PATTERN && cy_parts_place(parts, &instant))
	{
		in_utc = cy_parts_of(cy_instant_in_zone(instant, cy_bare_offset(0)));
		printer.parts = &in_utc;
	}

	initStringInfo(&printer.out);
	missing = print_items(&printer, 0, pattern->count);
	if (missing != NULL)
		refuse(&printer, psprintf("It has no %s. A section in [...] is optional.",
								  missing->kind >= CY_ITEM_ZONE_ID ? "time zone"
																   : cy_part_name(missing->part)));
	return cy_text_finish(&printer.out);
}

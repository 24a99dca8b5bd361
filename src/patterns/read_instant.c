/*
 * read_instant.c
 *		Reading an instant by a pattern.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "patterns/resolve.h"
#include "value/errors.h"

#define TWO_DIGIT_YEARS_FROM 2000

/* A copy of it is all that an optional section needs to go back to. */
typedef struct Reader
{
	const CyInstantPattern *pattern;
	CyCursor cursor;
	CyParts parts;
} Reader;

static bool
accept_text(const Reader *reader, CyCursor *cursor, CyValue text)
{
	return reader->pattern->style == CY_PLAIN_PATTERN ? cy_cursor_accept_text(cursor, text)
													  : cy_cursor_accept_any_case(cursor, text);
}

static bool
read_number(CyCursor *cursor, const CyPatternItem *item, int64 *number)
{
	bool has_minus = item->sign != CY_NO_SIGN && cy_cursor_accept(cursor, '-');
	bool has_plus = item->sign == CY_SIGN_IF_WIDER && !has_minus && cy_cursor_accept(cursor, '+');
	int digits = cy_cursor_count_digits(cursor, item->most + item->reserved) - item->reserved;

	digits = Max(digits, item->fewest);
	if (!cy_cursor_take_digits(cursor, digits, number))
		return false;
	if (item->kind == CY_ITEM_TWO_DIGIT_YEAR)
		*number += TWO_DIGIT_YEARS_FROM;
	if (!has_minus)
		return item->sign != CY_SIGN_IF_WIDER || has_plus == (digits > item->fewest);
	*number = -*number;
	return *number != 0;
}

static bool
read_fraction(CyCursor *cursor, const CyPatternItem *item, int64 *nanos)
{
	int digits = item->most;

	if (item->fewest < item->most)
		digits = cy_cursor_accept(cursor, '.') ? cy_cursor_count_digits(cursor, item->most) : 0;
	if (!cy_cursor_take_digits(cursor, digits, nanos))
		return false;
	*nanos = cy_nanos_of_fraction(*nanos, digits);
	return true;
}

/* The longest name wins, and of narrow ones that are alike, the last. */
static bool
read_name(Reader *reader, const CyPatternItem *item, int64 *value)
{
	CyCursor best = reader->cursor;
	bool found = false;

	for (int candidate = 0; candidate <= MONTHS_PER_YEAR; candidate++)
	{
		const char *name = cy_part_text(item->part, candidate, item->letters);
		CyCursor ahead = reader->cursor;

		if (name != NULL && accept_text(reader, &ahead, cy_cstring(name)) &&
			ahead.next >= best.next)
		{
			best = ahead;
			*value = candidate;
			found = true;
		}
	}
	reader->cursor = best;
	return found;
}

static bool
read_offset(Reader *reader, const CyPatternItem *item, int64 *value)
{
	int32 offset = 0;

	if (!accept_text(reader, &reader->cursor, item->text))
		return false;
	if (!cy_read_offset(&reader->cursor, item->form, item->zero, &offset) &&
		(item->zero == NULL || !accept_text(reader, &reader->cursor, cy_cstring(item->zero))))
		return false;
	*value = offset;
	return true;
}

/* Where a name is asked for an ID will do, and the longer wins. */
static bool
read_zone(Reader *reader, const CyPatternItem *item)
{
	CyCursor after_name = reader->cursor;
	CyZone named;
	bool has_name = item->kind >= CY_ITEM_ZONE_NAME &&
					cy_read_zone_name(&after_name, item->letters == 4, false, &named);

	reader->parts.has_zone = cy_read_zone_id(&reader->cursor, &reader->parts.zone);
	if (has_name && (!reader->parts.has_zone || after_name.next >= reader->cursor.next))
	{
		reader->parts.has_zone = true;
		reader->parts.zone = named;
		reader->cursor = after_name;
	}
	return reader->parts.has_zone;
}

static bool
read_item(Reader *reader, const CyPatternItem *item)
{
	int64 value = 0;
	bool found;

	switch (item->kind)
	{
		case CY_ITEM_LITERAL:
			return accept_text(reader, &reader->cursor, item->text);
		case CY_ITEM_NUMBER:
		case CY_ITEM_TWO_DIGIT_YEAR:
			found = read_number(&reader->cursor, item, &value);
			break;
		case CY_ITEM_FRACTION:
			found = read_fraction(&reader->cursor, item, &value);
			break;
		case CY_ITEM_NAME:
			found = read_name(reader, item, &value);
			break;
		case CY_ITEM_OFFSET:
			found = read_offset(reader, item, &value);
			break;
		default:
			return read_zone(reader, item);
	}
	return found && cy_part_give(&reader->parts, item->part, value);
}

/* The blanks and the item fill the width exactly. */
static bool
read_padded_item(Reader *reader, const CyPatternItem *item)
{
	const char *end = reader->cursor.end;
	bool found;

	if (end - reader->cursor.next < item->padded_width)
		return false;
	reader->cursor.end = reader->cursor.next + item->padded_width;
	while (cy_cursor_accept(&reader->cursor, ' '))
		;
	found = read_item(reader, item) && reader->cursor.next == reader->cursor.end;
	reader->cursor.end = end;
	return found;
}

/* On failure the cursor is at the start of the item that didn't match. */
static bool
read_items(Reader *reader, int from, int to)
{
	check_stack_depth();
	for (int i = from; i < to; i++)
	{
		const CyPatternItem *item = &reader->pattern->items[i];
		const char *start = reader->cursor.next;

		CHECK_FOR_INTERRUPTS();
		if (item->kind == CY_ITEM_OPTIONAL)
		{
			Reader before = *reader;

			if (!read_items(reader, i + 1, item->end))
				*reader = before;
			i = item->end - 1;
		}
		else if (!(item->padded_width > 0 ? read_padded_item : read_item)(reader, item))
		{
			reader->cursor.next = start;
			return false;
		}
	}
	return true;
}

CyParts
cy_read_parts(const CyInstantPattern *pattern, CyValue text)
{
	Reader reader = {.pattern = pattern, .cursor = cy_cursor(text)};

	if (!read_items(&reader, 0, pattern->count) || reader.cursor.next < reader.cursor.end)
		cy_error_mismatch(text, pattern->source, reader.cursor.next);
	cy_resolve_parts(&reader.parts, pattern, text);
	return reader.parts;
}

/* As in Neo4j, what the kind has beyond the parts is midnight and UTC, and a zone needs a time. */
CyValue
cy_read_instant(const CyInstantPattern *pattern, CyValue text, CyKind kind)
{
	CyParts parts = cy_read_parts(pattern, text);
	CyInstant instant = {kind, parts.day, parts.time};
	bool needs_day = cy_instant_is(instant, K_WITH_DATE);

	if (needs_day ? !parts.has_day : !parts.has_time)
		cy_error_unreadable(text, pattern->source,
							psprintf("A %s needs a whole %s.", cy_kind_name(kind),
									 needs_day ? "date" : "time of day"));

	if (kind == CY_DATETIME)
		cy_parts_place(&parts, &instant);
	else if (kind == CY_TIME && cy_part_is_given(&parts, CY_PART_OFFSET))
		instant.zone.offset =
			cy_check_field("offset", parts.values[CY_PART_OFFSET], -CY_MAX_OFFSET, CY_MAX_OFFSET);
	else if (kind == CY_TIME && !cy_zone_is_named(parts.zone))
		instant.zone = parts.zone;
	return cy_instant_pack(instant);
}

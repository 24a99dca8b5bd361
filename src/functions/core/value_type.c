/*
 * value_type.c
 *		valueType(): the most precise type of a value, in Cypher's normal form.
 */
#include "postgres.h"

#include "nodes/bitmapset.h"
#include "nodes/pg_list.h"
#include "port/pg_bitutils.h"

#include "functions/function.h"
#include "value/container.h"
#include "value/text_builder.h"
#include "value/vector.h"

/* Each new list type of a union is compared with all the others. */
#define MAX_LIST_TYPES 200

/* The union of the types of some values.  With no members it is NOTHING. */
typedef struct Union
{
	CyKinds kinds; /* of the members but lists and vectors; K_NULL makes all members nullable */
	Bitmapset *vectors; /* for each vector member, its coordinate type and dimension as a number */
	List *lists;		/* for each list member, a Union of its elements; none includes another */
} Union;

/* In the order that a union names them. */
static const struct
{
	CyKind kind;
	const char *name;
} types[] = {
	{CY_BOOLEAN, "BOOLEAN"},
	{CY_STRING, "STRING"},
	{CY_UUID, "UUID"},
	{CY_INTEGER, "INTEGER"},
	{CY_FLOAT, "FLOAT"},
	{CY_DATE, "DATE"},
	{CY_LOCALTIME, "LOCAL TIME"},
	{CY_TIME, "ZONED TIME"},
	{CY_LOCALDATETIME, "LOCAL DATETIME"},
	{CY_DATETIME, "ZONED DATETIME"},
	{CY_DURATION, "DURATION"},
	{CY_POINT, "POINT"},
	{CY_NODE, "NODE"},
	{CY_RELATIONSHIP, "RELATIONSHIP"},
	{CY_VECTOR, "VECTOR"},
	{CY_MAP, "MAP"},
	{CY_LIST, "LIST"},
	{CY_PATH, "PATH"},
};

static bool includes(const Union *wide, const Union *narrow);

static bool
has_list_type(const Union *type, const Union *elements)
{
	for (int i = 0; i < list_length(type->lists); i++)
		if (includes(list_nth(type->lists, i), elements))
			return true;
	return false;
}

static bool
includes(const Union *wide, const Union *narrow)
{
	check_stack_depth();
	CHECK_FOR_INTERRUPTS();
	if ((narrow->kinds & ~wide->kinds) != 0 || !bms_is_subset(narrow->vectors, wide->vectors))
		return false;
	for (int i = 0; i < list_length(narrow->lists); i++)
		if (!has_list_type(wide, list_nth(narrow->lists, i)))
			return false;
	return true;
}

static int
members_of_kind(const Union *type, CyKind kind)
{
	if (kind == CY_VECTOR)
		return bms_num_members(type->vectors);
	return kind == CY_LIST ? list_length(type->lists) : (type->kinds & CY_KIND_BIT(kind)) != 0;
}

static int
member_count(const Union *type)
{
	return pg_popcount32(type->kinds & ~K_NULL) + bms_num_members(type->vectors) +
		   list_length(type->lists);
}

/* Compares as many vector members as both have. */
static int
compare_vectors(const Bitmapset *a, const Bitmapset *b)
{
	int in_a = -1;
	int in_b = -1;

	do
	{
		in_a = bms_next_member(a, in_a);
		in_b = bms_next_member(b, in_b);
	} while (in_a == in_b && in_a >= 0);
	return in_a < 0 || in_b < 0 ? 0 : CY_COMPARE(in_a, in_b);
}

/* Fewer members come first, and then the first member that differs decides. */
static int
compare_unions(const Union *a, const Union *b)
{
	int order = CY_COMPARE(member_count(a), member_count(b));

	check_stack_depth();
	for (Size i = 0; order == 0 && i < lengthof(types); i++)
	{
		int in_a = members_of_kind(a, types[i].kind);
		int in_b = members_of_kind(b, types[i].kind);

		if (types[i].kind == CY_VECTOR)
			order = compare_vectors(a->vectors, b->vectors);
		for (int j = 0; types[i].kind == CY_LIST && order == 0 && j < Min(in_a, in_b); j++)
			order = compare_unions(list_nth(a->lists, j), list_nth(b->lists, j));
		if (order == 0)
			order = CY_COMPARE(in_b, in_a);
	}
	return order;
}

static void
free_members(Union *type)
{
	check_stack_depth();
	for (int i = 0; i < list_length(type->lists); i++)
		free_members(list_nth(type->lists, i));
	list_free_deep(type->lists);
	bms_free(type->vectors);
}

/* Takes over the elements' union, and keeps the list members in order. */
static void
add_list_type(Union *type, Union elements)
{
	int position = 0;
	ListCell *cell;

	if (has_list_type(type, &elements))
	{
		free_members(&elements);
		return;
	}

	foreach (cell, type->lists)
	{
		Union *other = lfirst(cell);

		if (includes(&elements, other))
		{
			type->lists = foreach_delete_current(type->lists, cell);
			free_members(other);
			pfree(other);
		}
		else if (compare_unions(other, &elements) <= 0)
			position++;
	}
	if (list_length(type->lists) == MAX_LIST_TYPES)
		ereport(ERROR, (errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED),
						errmsg("type is too complex for valueType()"),
						errdetail("A list can hold lists of at most %d types.", MAX_LIST_TYPES)));
	type->lists = list_insert_nth(type->lists, position,
								  memcpy(palloc(sizeof(Union)), &elements, sizeof(Union)));
}

static void
add_value(Union *type, CyValue value)
{
	Union element_type = {0};
	CyItems elements;

	CHECK_FOR_INTERRUPTS();
	if (value.kind == CY_VECTOR)
		type->vectors =
			bms_add_member(type->vectors, (int) cy_vector_type(value) * CY_MAX_DIMENSION +
											  cy_vector_dimension(value) - 1);
	else if (value.kind != CY_LIST)
		type->kinds |= CY_KIND_BIT(value.kind);
	if (value.kind != CY_LIST)
		return;

	check_stack_depth();
	elements = cy_items(value);
	for (uint32 i = 0; i < elements.count; i++)
		add_value(&element_type, cy_element(&elements, i));
	add_list_type(type, element_type);
}

static void
append_vector_type(StringInfo text, int member)
{
	CyCoordinateType type = member / CY_MAX_DIMENSION;
	const char *name = type == CY_INTEGER64 ? "INTEGER"
					   : type == CY_FLOAT64 ? "FLOAT"
											: cy_coordinate_type_name(type);

	appendStringInfo(text, "<%s NOT NULL>(%d)", name, member % CY_MAX_DIMENSION + 1);
}

static void
append_union(StringInfo text, const Union *type)
{
	bool nullable = (type->kinds & K_NULL) != 0;
	int written = 0;
	int vector = -1;

	check_stack_depth();
	cy_check_size(text->len);
	for (Size i = 0; i < lengthof(types); i++)
		for (int j = 0; j < members_of_kind(type, types[i].kind); j++)
		{
			appendStringInfo(text, "%s%s", written++ > 0 ? " | " : "", types[i].name);
			if (types[i].kind == CY_LIST)
			{
				appendStringInfoChar(text, '<');
				append_union(text, list_nth(type->lists, j));
				appendStringInfoChar(text, '>');
			}
			else if (types[i].kind == CY_VECTOR)
			{
				vector = bms_next_member(type->vectors, vector);
				append_vector_type(text, vector);
			}
			if (!nullable)
				appendStringInfoString(text, " NOT NULL");
		}
	if (written == 0)
		appendStringInfoString(text, nullable ? "NULL" : "NOTHING");
}

CY_FUNCTION(cy_fn_value_type)
{
	Union type = {0};
	StringInfoData text;

	add_value(&type, call->args[0]);
	initStringInfo(&text);
	append_union(&text, &type);
	return cy_text_finish(&text);
}

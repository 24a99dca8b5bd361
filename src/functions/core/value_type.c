/*
 * value_type.c
 *		valueType(): the most precise type of a value, in Cypher's normal form.
 */
#include "postgres.h"

#include "nodes/pg_list.h"
#include "port/pg_bitutils.h"

#include "functions/function.h"
#include "value/container.h"
#include "value/text_builder.h"

/* Each new list type of a union is compared with all the others. */
#define MAX_LIST_TYPES 200

/* The union of the types of some values.  With no members it is NOTHING. */
typedef struct Union
{
	CyKinds kinds; /* of the members that are no lists; K_NULL makes all members nullable */
	List *lists;   /* for each list member, a Union of its elements; none includes another */
} Union;

/* In the order that a union names them. */
static const struct
{
	CyKind kind;
	const char *name;
} types[] = {
	{CY_BOOLEAN, "BOOLEAN"},
	{CY_STRING, "STRING"},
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
	if ((narrow->kinds & ~wide->kinds) != 0)
		return false;
	for (int i = 0; i < list_length(narrow->lists); i++)
		if (!has_list_type(wide, list_nth(narrow->lists, i)))
			return false;
	return true;
}

static int
members_of_kind(const Union *type, CyKind kind)
{
	return kind == CY_LIST ? list_length(type->lists) : (type->kinds & CY_KIND_BIT(kind)) != 0;
}

static int
member_count(const Union *type)
{
	return pg_popcount32(type->kinds & ~K_NULL) + list_length(type->lists);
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

		for (int j = 0; types[i].kind == CY_LIST && order == 0 && j < Min(in_a, in_b); j++)
			order = compare_unions(list_nth(a->lists, j), list_nth(b->lists, j));
		if (order == 0)
			order = CY_COMPARE(in_b, in_a);
	}
	return order;
}

static void
free_lists(Union *type)
{
	check_stack_depth();
	for (int i = 0; i < list_length(type->lists); i++)
		free_lists(list_nth(type->lists, i));
	list_free_deep(type->lists);
}

/* Takes over the elements' union, and keeps the list members in order. */
static void
add_list_type(Union *type, Union elements)
{
	int position = 0;
	ListCell *cell;

	if (has_list_type(type, &elements))
	{
		free_lists(&elements);
		return;
	}

	foreach (cell, type->lists)
	{
		Union *other = lfirst(cell);

		if (includes(&elements, other))
		{
			type->lists = foreach_delete_current(type->lists, cell);
			free_lists(other);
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
	if (value.kind != CY_LIST)
	{
		type->kinds |= CY_KIND_BIT(value.kind);
		return;
	}

	check_stack_depth();
	elements = cy_items(value);
	for (uint32 i = 0; i < elements.count; i++)
		add_value(&element_type, cy_element(&elements, i));
	add_list_type(type, element_type);
}

static void
append_union(StringInfo text, const Union *type)
{
	bool nullable = (type->kinds & K_NULL) != 0;
	int written = 0;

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

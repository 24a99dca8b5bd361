/*
 * map_nested.c
 *		apoc.map's functions that remove entries, and those that flatten and unflatten.
 */
#include "postgres.h"

#include "nodes/pg_list.h"

#include "functions/apoc/support.h"
#include "functions/core/number_text.h"
#include "functions/core/trim.h"
#include "semantics/strings.h"
#include "value/errors.h"
#include "value/graph.h"
#include "value/names.h"
#include "value/text_builder.h"
#include "value/utf8.h"

/* A list, sorted for searches that tell 1 from 1.0. */
typedef struct ExactSet
{
	CyItems elements;
	uint32 *indexes;
} ExactSet;

typedef struct Unflattening
{
	const CyCall *call;
	CyItems entries;
	CyValue delimiter;
} Unflattening;

static int
element_order(uint32 a, uint32 b, const void *elements)
{
	return cy_exact_order(cy_element(elements, a), cy_element(elements, b));
}

static ExactSet
exact_set(const CyCall *call, CyValue list, CyKinds kinds)
{
	ExactSet set = {.elements = cy_elements_of_kinds(call, list, kinds)};

	set.indexes = cy_sort_indexes(set.elements.count, element_order, &set.elements);
	return set;
}

static bool
set_has(const ExactSet *set, CyValue value)
{
	CHECK_FOR_INTERRUPTS();
	for (uint32 low = 0, high = set->elements.count; low < high;)
	{
		uint32 middle = low + (high - low) / 2;
		int order = cy_exact_order(value, cy_element(&set->elements, set->indexes[middle]));

		if (order == 0)
			return true;
		if (order < 0)
			high = middle;
		else
			low = middle + 1;
	}
	return false;
}

/* A value goes if the list has it, or has its text. */
CY_FUNCTION(cy_apoc_clean_map)
{
	CyItems entries = cy_items(cy_properties(call->args[0]));
	ExactSet keys = exact_set(call, call->args[1], K_STRING);
	ExactSet values = exact_set(call, call->args[2], K_ANY);
	CyMapBuilder map;

	cy_map_start(&map);
	for (uint32 i = 0; i < entries.count; i++)
	{
		CyValue value = cy_entry_value(&entries, i);

		if (!cy_is_null(value) && !set_has(&keys, cy_entry_key(&entries, i)) &&
			!set_has(&values, value) &&
			(values.elements.count == 0 || !set_has(&values, cy_java_text(value))))
			cy_map_put(&map, cy_entry_key(&entries, i), value);
	}
	return cy_map_finish(&map);
}

/* APOC reads an option of any kind as a boolean. */
static bool
is_option_set(CyValue config, const char *name)
{
	static const char *const refusals[] = {"", "0", "false", "no"};
	CyValue option =
		cy_is_null(config) ? config : cy_map_get(cy_properties(config), cy_cstring(name));

	if (cy_is(option, K_NUMBER))
		return cy_truncate_float(cy_as_double(option)) != 0;
	if (option.kind == CY_STRING)
		return cy_name_index(option, refusals, lengthof(refusals)) < 0;
	return option.kind == CY_BOOLEAN ? option.boolean : !cy_is_null(option);
}

static CyValue without_keys(CyValue source, const ExactSet *keys, bool is_recursive);

/* Appends a map, unless it is empty, and frees it. */
static void
append_unless_empty(CyListBuilder *list, CyValue built)
{
	if (cy_count(built) > 0)
		cy_list_append(list, built);
	pfree(unconstify(char *, built.body));
}

/* It does not look into a list in a list. */
static CyValue
list_without_keys(CyValue list, const ExactSet *keys)
{
	CyItems elements = cy_items(list);
	CyListBuilder result;

	cy_list_start(&result);
	for (uint32 i = 0; i < elements.count; i++)
	{
		CyValue element = cy_element(&elements, i);

		if (element.kind == CY_MAP)
			append_unless_empty(&result, without_keys(element, keys, true));
		else
			cy_list_append(&result, element);
	}
	return cy_list_finish(&result);
}

/* Finishes a map, and frees those of its values that were built for it. */
static CyValue
finish_and_free(CyMapBuilder *map, List *built)
{
	CyValue result = cy_map_finish(map);

	list_free_deep(built);
	return result;
}

/* On the way down, the maps and lists that end up empty go too. */
static CyValue
without_keys(CyValue source, const ExactSet *keys, bool is_recursive)
{
	CyItems entries = cy_items(source);
	CyMapBuilder map;
	List *built = NIL;

	check_stack_depth();
	cy_map_start(&map);
	for (uint32 i = 0; i < entries.count; i++)
	{
		CyValue value = cy_entry_value(&entries, i);

		if (set_has(keys, cy_entry_key(&entries, i)))
			continue;
		if (is_recursive && cy_is(value, K_MAP | K_LIST))
		{
			value = value.kind == CY_MAP ? without_keys(value, keys, true)
										 : list_without_keys(value, keys);
			built = lappend(built, unconstify(char *, value.body));
			if (cy_count(value) == 0)
				continue;
		}
		cy_map_put(&map, cy_entry_key(&entries, i), value);
	}
	return finish_and_free(&map, built);
}

CY_FUNCTION(cy_apoc_remove_keys)
{
	ExactSet keys = exact_set(call, call->args[1], K_STRING);

	return without_keys(cy_properties(call->args[0]), &keys,
						is_option_set(call->args[2], "recursive"));
}

/* As in APOC, it looks no deeper unless the map itself has the key. */
CY_FUNCTION(cy_apoc_remove_key)
{
	CyValue map = cy_properties(call->args[0]);
	CyItems entries = cy_items(map);

	if (cy_is_null(call->args[1]) || cy_map_find(&entries, call->args[1]) < 0)
		return map;
	return CY_DELEGATE(cy_apoc_remove_keys, call, map, cy_list_of(&call->args[1], 1),
					   call->args[2]);
}

static void
put_flattened(CyMapBuilder *map, CyValue source, StringInfo prefix, CyValue delimiter)
{
	CyItems entries = cy_items(source);
	int prefix_size = prefix->len;

	check_stack_depth();
	for (uint32 i = 0; i < entries.count; i++)
	{
		CyValue value = cy_entry_value(&entries, i);

		prefix->len = prefix_size;
		cy_text_append(prefix, cy_entry_key(&entries, i));
		if (value.kind == CY_MAP)
		{
			cy_text_append(prefix, delimiter);
			put_flattened(map, value, prefix, delimiter);
		}
		else
			cy_map_put(map, cy_copy(cy_text_finish(prefix)), value);
	}
}

CY_FUNCTION(cy_apoc_flatten_map)
{
	StringInfoData prefix;
	CyMapBuilder map;

	initStringInfo(&prefix);
	cy_map_start(&map);
	put_flattened(&map, cy_properties(call->args[0]), &prefix,
				  cy_is_null(call->args[1]) ? cy_cstring(".") : call->args[1]);
	return cy_map_finish(&map);
}

/* Whether a key goes on as another does, up to an offset.  They agree before "from". */
static bool
continues_like(CyValue key, CyValue other, uint32 from, uint32 to)
{
	CHECK_FOR_INTERRUPTS();
	return key.size >= to && memcmp(key.body + from, other.body + from, to - from) == 0;
}

/* The map of a run of entries whose keys agree up to an offset.  Keys are sorted, so runs nest. */
static CyValue
unflatten(const Unflattening *job, uint32 start, uint32 stop, uint32 offset, int depth)
{
	CyMapBuilder map;
	List *built = NIL;

	check_stack_depth();
	if (depth > CY_MAX_DEPTH)
		cy_error_too_deep();
	cy_map_start(&map);
	for (uint32 end; start < stop; start = end)
	{
		CyValue key = cy_entry_key(&job->entries, start);
		int64 found = cy_string_find(key, job->delimiter, offset);
		CyValue value = cy_entry_value(&job->entries, start);

		end = start + 1;
		if (found >= 0)
		{
			uint32 rest = (uint32) found + job->delimiter.size;

			key = cy_string_part(key, 0, found);
			if (cy_map_find(&job->entries, key) >= 0)
				cy_refuse_argument(job->call, "map",
								   psprintf("The key \"%s\" has both a value and keys below it.",
											cy_string_for_message(key)));
			while (end < stop && continues_like(cy_entry_key(&job->entries, end),
												cy_entry_key(&job->entries, start), offset, rest))
				end++;
			value = unflatten(job, start, end, rest, depth + 1);
			built = lappend(built, unconstify(char *, value.body));
		}
		cy_map_put(&map, cy_string_part(key, offset, key.size), value);
	}
	return finish_and_free(&map, built);
}

CY_FUNCTION(cy_apoc_unflatten)
{
	Unflattening job = {call, cy_items(cy_properties(call->args[0])), call->args[1]};

	if (cy_is_null(job.delimiter) || cy_trim_where(job.delimiter, cy_is_blank).size == 0)
		job.delimiter = cy_cstring(".");
	return unflatten(&job, 0, job.entries.count, 0, 1);
}

/*
 * split.c
 *		split(), in linear time however many delimiters there are.
 *
 * The leftmost delimiter wins, and of those that start at one place, the first in the list.  To
 * find it for every place at once, the Aho-Corasick automaton of the reversed delimiters runs over
 * the string from its end.
 */
#include "postgres.h"

#include "functions/function.h"
#include "semantics/strings.h"
#include "value/builder.h"
#include "value/errors.h"
#include "value/text_builder.h"
#include "value/utf8.h"

#define ROOT 0
#define NO_DELIMITER PG_UINT32_MAX

/* The automaton takes some 25 bytes for each byte of these. */
#define MAX_DELIMITERS_SIZE (16 * 1024 * 1024)

/* A state stands for the last bytes of some delimiter. */
typedef struct State
{
	uint32 first_child; /* ROOT if there is none */
	uint32 next_sibling;
	uint32 fallback;  /* the state for the longest proper prefix of its bytes that has one */
	uint32 delimiter; /* the first in the list that its bytes start with */
	char byte;
} State;

typedef struct Automaton
{
	State *states;
	uint32 count;
} Automaton;

static uint32
child_for(const State *states, uint32 parent, char byte)
{
	uint32 child = states[parent].first_child;

	while (child != ROOT && states[child].byte != byte)
		child = states[child].next_sibling;
	return child;
}

static uint32
next_state(const State *states, uint32 state, char byte)
{
	uint32 child;

	CHECK_FOR_INTERRUPTS();
	while ((child = child_for(states, state, byte)) == ROOT && state != ROOT)
		state = states[state].fallback;
	return child;
}

static void
add_delimiter(Automaton *automaton, CyValue delimiter, uint32 index)
{
	State *states = automaton->states;
	uint32 state = ROOT;

	for (uint32 i = delimiter.size; i-- > 0;)
	{
		uint32 child = child_for(states, state, delimiter.body[i]);

		CHECK_FOR_INTERRUPTS();
		if (child == ROOT)
		{
			child = automaton->count++;
			states[child] = (State){.next_sibling = states[state].first_child,
									.delimiter = NO_DELIMITER,
									.byte = delimiter.body[i]};
			states[state].first_child = child;
		}
		state = child;
	}
	if (state != ROOT)
		states[state].delimiter = Min(states[state].delimiter, index);
}

/* Goes breadth first, since a state's fallback is shallower than the state. */
static void
link_fallbacks(Automaton *automaton)
{
	State *states = automaton->states;
	uint32 *queue = palloc(automaton->count * sizeof(uint32));
	uint32 queued = 0;

	queue[queued++] = ROOT;
	for (uint32 i = 0; i < queued; i++)
	{
		const State *parent = &states[queue[i]];

		for (uint32 child = parent->first_child; child != ROOT; child = states[child].next_sibling)
		{
			State *state = &states[child];

			if (queue[i] != ROOT)
				state->fallback = next_state(states, parent->fallback, state->byte);
			state->delimiter = Min(state->delimiter, states[state->fallback].delimiter);
			queue[queued++] = child;
		}
	}
	pfree(queue);
}

/* For each byte offset of the string, the size of the delimiter that wins there, or 0. */
static uint32 *
find_delimiters(CyValue string, CyValue list)
{
	CyItems delimiters = cy_items(list);
	Automaton automaton = {.count = 1};
	uint32 state = ROOT;
	uint32 *sizes;

	if (list.size > MAX_DELIMITERS_SIZE)
		ereport(ERROR, (errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED),
						errmsg("list of delimiters for split() is too large"),
						errdetail("It can take at most %d MB.", MAX_DELIMITERS_SIZE >> 20)));

	automaton.states = palloc((list.size + 1) * sizeof(State));
	automaton.states[ROOT] = (State){.delimiter = NO_DELIMITER};
	for (uint32 i = 0; i < delimiters.count; i++)
		add_delimiter(&automaton, cy_element(&delimiters, i), i);
	link_fallbacks(&automaton);

	sizes = palloc(string.size * sizeof(uint32));
	for (uint32 i = string.size; i-- > 0;)
	{
		uint32 winner;

		state = next_state(automaton.states, state, string.body[i]);
		winner = automaton.states[state].delimiter;
		sizes[i] = winner == NO_DELIMITER ? 0 : cy_element(&delimiters, winner).size;
	}
	pfree(automaton.states);
	return sizes;
}

/* With the empty string among the delimiters, the parts are the characters outside the others. */
static CyValue
split_by_list(CyValue string, CyValue list)
{
	CyItems delimiters = cy_items(list);
	bool into_characters = false;
	CyListBuilder parts;
	uint32 *sizes;
	uint32 start = 0;

	for (uint32 i = 0; i < delimiters.count; i++)
	{
		CyValue delimiter = cy_element(&delimiters, i);

		if (cy_is_null(delimiter))
			return delimiter;
		into_characters |= cy_expect(delimiter, K_STRING, "a delimiter for split()").size == 0;
	}

	sizes = find_delimiters(string, list);
	cy_list_start(&parts);
	for (uint32 at = 0, next; at < string.size; at = next)
	{
		next = at + (sizes[at] > 0 ? sizes[at] : (uint32) cy_utf8_width(string.body[at]));
		if (into_characters && sizes[at] == 0)
			cy_list_append(&parts, cy_string_part(string, at, next));
		else if (!into_characters && sizes[at] > 0)
		{
			cy_list_append(&parts, cy_string_part(string, start, at));
			start = next;
		}
	}
	if (!into_characters)
		cy_list_append(&parts, cy_string_part(string, start, string.size));
	pfree(sizes);
	return cy_list_finish(&parts);
}

CY_FUNCTION(cy_fn_split)
{
	CyValue string = call->args[0];
	CyValue delimiter = call->args[1];
	CyListBuilder parts;
	uint32 start = 0;
	int64 found;

	if (string.size == 0)
		return cy_list_of(&string, 1);
	if (delimiter.kind == CY_LIST)
		return split_by_list(string, delimiter);
	if (delimiter.size == 0)
		return split_by_list(string, cy_list_of(&delimiter, 1));

	cy_list_start(&parts);
	while ((found = cy_string_find(string, delimiter, start)) >= 0)
	{
		cy_list_append(&parts, cy_string_part(string, start, found));
		start = (uint32) found + delimiter.size;
	}
	cy_list_append(&parts, cy_string_part(string, start, string.size));
	return cy_list_finish(&parts);
}

/*
 * nearest_name.c
 *		The function that a misspelt name stands for.
 */
#include "postgres.h"

#include "utils/formatting.h"
#include "utils/varlena.h"

#include "functions/function.h"

/* Those that the parser knows, and the table does not. */
static const char *const special_forms[] = {"all",	  "allReduce", "any",	 "coalesce",
											"exists", "none",	   "reduce", "single"};

typedef struct Search
{
	const char *wanted; /* in lower case */
	const char *nearest;
	int distance;
} Search;

static const char *
last_part(const char *name)
{
	const char *dot = strrchr(name, '.');

	return dot ? dot + 1 : name;
}

static int
edits(const char *a, const char *b)
{
	return varstr_levenshtein(a, (int) strlen(a), b, (int) strlen(b), 1, 1, 1, true);
}

/*
 * A name is near if a third of its last part, or so, would have to change.  Failing that, one with
 * the same last part will do, such as apoc.coll.toSet for toSet.
 */
static void
consider(Search *search, const char *name)
{
	const char *candidate = asc_tolower(name, strlen(name));
	int distance = edits(search->wanted, candidate);
	int allowed = ((int) strlen(last_part(candidate)) + 2) / 3;

	if (distance < search->distance &&
		(distance <= allowed || strcmp(last_part(search->wanted), last_part(candidate)) == 0))
	{
		search->nearest = name;
		search->distance = distance;
	}
}

const char *
cy_nearest_function_name(const char *name)
{
	Search search = {.wanted = asc_tolower(name, strlen(name)), .distance = PG_INT32_MAX};
	int count;
	const CyFunction *functions = cy_functions(&count);

	for (int i = 0; i < count; i++)
		consider(&search, functions[i].name);
	for (Size i = 0; i < lengthof(special_forms); i++)
		consider(&search, special_forms[i]);
	return search.nearest;
}

/*
 * search.h
 *		What a GIN index is asked for: a map such as {path: ["age"], from: 30, below: 40}.
 *
 * A search finds at least the rows that pass its test, and the query's own clause then picks from
 * those.  So whatever a search lacks, or has in a form that makes no sense, just widens it.
 */
#ifndef CYPHER_SEARCH_H
#define CYPHER_SEARCH_H

#include "pg/datum.h"

/* As in sql/56_searches.awk. */
#define CY_SEARCH_STRATEGY 15

/* GIN's work for one scan key is quadratic in its entries, so a longer list is cut up. */
#define CY_MOST_SEARCH_VALUES 16

typedef enum CySearchPart
{
	CY_SEARCH_PATH,	  /* a list: a string is a key, and any other step an element */
	CY_SEARCH_EQUALS, /* or is equivalent to */
	CY_SEARCH_IN,	  /* equals one value of a list */
	CY_SEARCH_ALL,	  /* for each value of a list, one at the path equals it */
	CY_SEARCH_HAS,	  /* @> */
	CY_SEARCH_PREFIX,
	CY_SEARCH_BELOW, /* these four are in the order of CY_LT to CY_GE */
	CY_SEARCH_TO,
	CY_SEARCH_ABOVE,
	CY_SEARCH_FROM
} CySearchPart;

#define CY_SEARCH_PARTS (CY_SEARCH_FROM + 1)

/* A part that is absent is null.  With none but the path, it finds whatever is there. */
typedef struct CySearch
{
	CyValue parts[CY_SEARCH_PARTS];
} CySearch;

extern const char *cy_search_part_name(CySearchPart part);

extern CySearch cy_empty_search(void);

/* Of two bounds on one side, the tighter counts.  An operand that is too large is left out. */
extern void cy_set_search_part(CySearch *search, CySearchPart part, CyValue operand);

extern CyValue cy_write_search(const CySearch *search);
extern CySearch cy_read_search(CyValue map);

#endif /* CYPHER_SEARCH_H */

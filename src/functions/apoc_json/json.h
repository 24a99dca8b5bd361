/*
 * json.h
 *		JSON and its paths as APOC reads them.
 */
#ifndef CYPHER_APOC_JSON_H
#define CYPHER_APOC_JSON_H

#include "nodes/pg_list.h"

#include "functions/apoc/support.h"

/* What is done with each value that a path's queries find. */
typedef enum CyPathEnding
{
	CY_PATH_VALUE,
	CY_PATH_MEMBER,	 /* a member of it, which may be missing */
	CY_PATH_MEMBERS, /* a map of several members */
	CY_PATH_LENGTH
} CyPathEnding;

/* It reads the array of what the query before it found. */
typedef struct CyJsonQuery
{
	const char *text; /* in the server's language */
	int copies;		  /* how often it can find one part of that array, or CY_ONCE_A_LEVEL */
} CyJsonQuery;

#define CY_ONCE_A_LEVEL (-1)

typedef struct CyJsonPath
{
	List *queries;
	CyPathEnding ending;
	CyValue names;	  /* the ending's members, as a list */
	bool is_definite; /* it can find one value at most, which is then not put in a list */
} CyJsonPath;

/* Translates from the language of Jayway's JsonPath. */
extern CyJsonPath cy_translate_json_path(const CyCall *call, CyValue path, bool missing_is_null);

#endif /* CYPHER_APOC_JSON_H */

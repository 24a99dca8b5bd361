/*
 * path_scanner.h
 *		What the parts of the translation of a JSON path share.
 */
#ifndef CYPHER_APOC_PATH_SCANNER_H
#define CYPHER_APOC_PATH_SCANNER_H

#include "functions/apoc_json/json.h"

typedef struct CyPathTranslator
{
	const CyCall *call;
	const char *start;
	const char *next;
	const char *end;
	bool missing_is_null;
	bool has_scan;
	StringInfoData query;
	int copies; /* that query's */
	CyJsonPath path;
} CyPathTranslator;

pg_noreturn extern void cy_path_refuse(const CyPathTranslator *translator, const char *reason);

extern bool cy_path_accept(CyPathTranslator *translator, const char *text);

/* Within brackets, spaces may come before a token. */
extern bool cy_path_accept_token(CyPathTranslator *translator, const char *text);

extern void cy_path_expect(CyPathTranslator *translator, const char *text);

/* Takes the text up to one of these characters. */
extern CyValue cy_path_take_until(CyPathTranslator *translator, const char *stops);

extern bool cy_path_accept_string(CyPathTranslator *translator, CyValue *string);

extern bool cy_path_accept_index(CyPathTranslator *translator, int64 *index);

/* So many places before an index, which counts from the end if it is negative. */
extern char *cy_path_subscript(int64 index, int before);

extern char *cy_path_constant(CyValue scalar);

/* Takes a name after a dot. */
extern CyValue cy_path_read_name(CyPathTranslator *translator, const char *stops);

/* The test in a filter, as a predicate of the server's. */
extern char *cy_translate_path_filter(CyPathTranslator *translator);

#endif /* CYPHER_APOC_PATH_SCANNER_H */

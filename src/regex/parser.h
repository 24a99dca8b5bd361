/*
 * parser.h
 *		A Java pattern as a tree.  The flags are gone from it: each node means one thing.
 */
#ifndef CYPHER_REGEX_PARSER_H
#define CYPHER_REGEX_PARSER_H

#include "nodes/pg_list.h"

#include "regex/charset.h"
#include "value/value.h"

#define CY_UNBOUNDED PG_INT32_MAX

typedef enum CyRegexKind
{
	CY_RE_SET,
	CY_RE_SEQUENCE,
	CY_RE_ALTERNATION,
	CY_RE_REPEAT,
	CY_RE_CAPTURE,
	CY_RE_ATOMIC,
	CY_RE_LOOKAHEAD,
	CY_RE_LOOKBEHIND,
	CY_RE_BACK_REFERENCE,
	CY_RE_ANCHOR,
	CY_RE_PREVIOUS_END,
	CY_RE_WORD_BOUNDARY,
	CY_RE_LINE_BREAK,
	CY_RE_GRAPHEME,
	CY_RE_GRAPHEME_BOUNDARY
} CyRegexKind;

/* A _UNIX anchor knows no line end but \n, and follows the anchor that knows them all. */
typedef enum CyAnchor
{
	CY_AT_START,
	CY_AT_END,
	CY_AT_LINE_START,
	CY_AT_LINE_START_UNIX,
	CY_AT_LINE_END,
	CY_AT_LINE_END_UNIX,
	CY_AT_LAST_LINE_END,
	CY_AT_LAST_LINE_END_UNIX
} CyAnchor;

typedef struct CyRegexNode
{
	CyRegexKind kind;

	/* The characters that it can consume, up to CY_UNBOUNDED. */
	int shortest;
	int longest;

	/* It has no alternatives and no variable repeats, which Java's rules depend on. */
	bool is_rigid;

	List *children;			  /* sequence, alternation */
	struct CyRegexNode *body; /* repeat, capture, atomic, lookahead, lookbehind */
	CyCharSet set;			  /* set */
	bool is_literal;		  /* set */
	pg_wchar folded;		  /* literal */
	int fewest;				  /* repeat */
	int most;				  /* repeat */
	char mode;				  /* repeat: '?' if lazy, '+' if possessive, else '\0' */
	int group;				  /* capture, back reference */
	CyCaseRule case_rule;	  /* literal, back reference */
	CyAnchor anchor;		  /* anchor */
	bool negated;			  /* lookahead, lookbehind, word boundary */
	bool unicode;			  /* word boundary */
} CyRegexNode;

typedef struct CyRegexTree
{
	CyRegexNode *root;
	List *group_names; /* one for each capturing group: a C string, or NULL */
	bool has_back_references;
} CyRegexTree;

/* Raises 2201B for what Java refuses, and for the few things that have no translation. */
extern CyRegexTree cy_regex_parse(CyValue pattern);

/* The number of a named group, or 0. */
extern int cy_regex_group_named(const List *group_names, CyValue name);

#endif /* CYPHER_REGEX_PARSER_H */

/*
 * property_path.h
 *		The one form that the planner gives a property, however the query spells it.
 *
 * p -> 'a' -> 'b', p['a']['b'] and n.a.b in Cypher text all become one SubscriptingRef with two
 * subscripts.  A constant key is a Const of type text, or of type int4 for a list's index.
 */
#ifndef CYPHER_PROPERTY_PATH_H
#define CYPHER_PROPERTY_PATH_H

#include "nodes/primnodes.h"

#include "value/value.h"

typedef struct CyPropertyPath
{
	Expr *base; /* as the query has it, but without a relabelling */
	int depth;
	CyValue *keys; /* strings, from the base inwards */
} CyPropertyPath;

/*
 * Takes the constant string keys off the end of a simplified expression, also where subscripts
 * are nested or are the readers below.  With none, the depth is 0 and the base is the expression.
 */
extern CyPropertyPath cy_property_path(Expr *expr);

/* The reverse. */
extern Expr *cy_make_property_path(const CyPropertyPath *path);

extern Expr *cy_without_relabel(Expr *expr);

/* Whether this reads a cypher value with subscripts: no slice, and no assignment. */
extern bool cy_is_subscript(const Node *node);

/* container[key], for a key of any type that -> takes. */
extern Expr *cy_make_subscript(Expr *container, Expr *key);

/* The keys of nested subscripts aren't evaluated for a null container, and merged ones are. */
extern bool cy_has_harmless_keys(const SubscriptingRef *ref);

/* Turns (v[a])[b] into v[a][b], in place, and goes on inwards while a is harmless. */
extern void cy_merge_subscripts(SubscriptingRef *outer);

/* Inlined Cypher text has two functions that are a subscript wherever both succeed. */
typedef enum CyReaderKind
{
	CY_READ_VARIABLE, /* fails for a missing key */
	CY_READ_OR_NULL	  /* never fails */
} CyReaderKind;

/* InvalidOid in release 1.0's catalog. */
extern Oid cy_reader_function(CyReaderKind kind);
extern Expr *cy_make_reader(CyReaderKind kind, Expr *container, CyValue key);

/* A copy with subscripts for those functions. */
extern Node *cy_plain_spelling(Node *node);

/* A cypher constant as a text constant, if it is a string that text can hold; else as it is. */
extern Expr *cy_as_text_constant(Expr *operand);

#endif /* CYPHER_PROPERTY_PATH_H */

/*
 * indexed_forms.h
 *		Asking a B-tree which forms of a value it holds.
 *
 * A value with n paths equals 2^n others, which sort far apart.  Where they are too many to try,
 * those that the index has can still be listed.
 */
#ifndef CYPHER_INDEXED_FORMS_H
#define CYPHER_INDEXED_FORMS_H

#include "access/attnum.h"
#include "nodes/pg_list.h"

extern bool cy_is_hash_index(Oid index);

/* The keys of visible rows that are alike to one of the values.  All are detoasted datums. */
extern List *cy_indexed_forms(Oid index, AttrNumber column, List *values);

#endif /* CYPHER_INDEXED_FORMS_H */

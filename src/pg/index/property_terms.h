/*
 * property_terms.h
 *		A search as the keys of cypher_property_ops that a row must have.
 */
#ifndef CYPHER_PROPERTY_TERMS_H
#define CYPHER_PROPERTY_TERMS_H

#include "pg/index/property_keys.h"

/* A row is found if it has a key in each range of one run of terms. */
typedef struct CyTerm
{
	CyKeyRange range;
	bool ends_run;
} CyTerm;

typedef struct CyTerms
{
	CyTerm *terms;
	int count;
	int capacity;
	bool finds_all; /* there are no terms then */
} CyTerms;

extern CyTerms cy_search_terms(CyValue search);

#endif /* CYPHER_PROPERTY_TERMS_H */

/*
 * places.h
 *		What a pattern can ask about a place in the subject: anchors, words and grapheme clusters.
 */
#ifndef CYPHER_REGEX_PLACES_H
#define CYPHER_REGEX_PLACES_H

#include "regex/parser.h"

/* A place between two characters of the subject. */
typedef struct CyPlace
{
	const char *start;
	const char *here;
	const char *end;
} CyPlace;

extern bool cy_place_is_anchor(CyPlace place, CyAnchor anchor);

/* Adds to *marks_read the accents that it had to pass over, which can be any number. */
extern bool cy_place_is_word_boundary(CyPlace place, bool unicode, int64 *marks_read);

/* Unless the subject is new, this builds on the boundaries that the last call found. */
extern bool cy_place_is_grapheme_boundary(CyPlace place, bool is_new_subject);

/* The bytes of the cluster that starts here, whatever comes before.  This is not the end. */
extern uint32 cy_place_grapheme_size(CyPlace place);

#endif /* CYPHER_REGEX_PLACES_H */

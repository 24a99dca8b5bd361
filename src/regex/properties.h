/*
 * properties.h
 *		The classes that Java knows by name: \p{...}, \d and the like.
 */
#ifndef CYPHER_PROPERTIES_H
#define CYPHER_PROPERTIES_H

#include "regex/charset.h"

/*
 * The set of \p{name}; false if Java has no such name.  "unicode" is the flag U, under which the
 * POSIX names reach past ASCII, and "caseless" the flag i.
 */
extern bool cy_regex_property(const char *name, bool unicode, bool caseless, CyCharSet *set);

/* The set of \d, \h, \s, \v or \w, by its letter. */
extern CyCharSet cy_regex_shorthand(char letter, bool unicode);

/* The character of \N{name}; false if there is none. */
extern bool cy_regex_named_character(const char *name, pg_wchar *code);

#endif /* CYPHER_PROPERTIES_H */

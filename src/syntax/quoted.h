/*
 * quoted.h
 *		Strings and names in quotes.
 */
#ifndef CYPHER_QUOTED_H
#define CYPHER_QUOTED_H

#include "syntax/lexer.h"

/* Reads the quoted text at the lexer's token_start, and returns its end. */
extern const char *cy_scan_quoted(const CyLexer *lexer, CyValue *text);

/*
 * Reads the text from a place in the s"..." that begins at start, and returns the opening brace or
 * closing quote after it.  text may be NULL.
 */
extern const char *cy_scan_interpolated_text(const CyLexer *lexer, const char *start,
											 const char *from, CyValue *text);

#endif /* CYPHER_QUOTED_H */

/*
 * quoted.h
 *		Strings and names in quotes.
 */
#ifndef CYPHER_QUOTED_H
#define CYPHER_QUOTED_H

#include "syntax/lexer.h"

/* Reads the quoted text at the lexer's token_start, and returns its end. */
extern const char *cy_scan_quoted(const CyLexer *lexer, CyValue *text);

#endif /* CYPHER_QUOTED_H */

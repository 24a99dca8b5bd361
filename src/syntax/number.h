/*
 * number.h
 *		Number literals.
 */
#ifndef CYPHER_NUMBER_H
#define CYPHER_NUMBER_H

#include "syntax/lexer.h"

/* The value of a digit in any base up to 16; 16 for any other byte. */
static inline int
cy_digit_value(char byte)
{
	if (cy_is_digit(byte))
		return byte - '0';
	return (byte | 0x20) >= 'a' && (byte | 0x20) <= 'f' ? (byte | 0x20) - 'a' + 10 : 16;
}

/* The end of the number token that starts here.  It takes in any letters, to be refused later. */
extern const char *cy_scan_number(const char *start, const char *end);

/* The digits as a C string. */
extern char *cy_without_underscores(const char *start, const char *end);

/* The value of the lexer's number token. */
extern CyValue cy_read_number(const CyLexer *lexer, bool negative);

#endif /* CYPHER_NUMBER_H */

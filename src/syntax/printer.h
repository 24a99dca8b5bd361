/*
 * printer.h
 *		The canonical text of a value.
 */
#ifndef CYPHER_PRINTER_H
#define CYPHER_PRINTER_H

#include "lib/stringinfo.h"

#include "value/value.h"

/* Appends the output form, in the database's encoding. */
extern void cy_print(StringInfo out, CyValue value);

/* Appends a string in double quotes, which is JSON too. */
extern void cy_print_string(StringInfo out, CyValue string);

/* Appends the value as JSON, in the database's encoding. */
extern void cy_print_json(StringInfo out, CyValue value);

#endif /* CYPHER_PRINTER_H */

/*
 * printer.h
 *		The canonical text of a value.
 */
#ifndef CYPHER_PRINTER_H
#define CYPHER_PRINTER_H

#include "lib/stringinfo.h"

#include "value/value.h"

typedef void (*CyPrinter)(StringInfo out, CyValue value);

/* Appends the output form, in the database's encoding. */
extern void cy_print(StringInfo out, CyValue value);

/* Appends a string in double quotes, which is JSON too. */
extern void cy_print_string(StringInfo out, CyValue string);

/* Appends the value as JSON, in the database's encoding. */
extern void cy_print_json(StringInfo out, CyValue value);

/* JSON has a node, a relationship or a point as an object of these.  Returns their count. */
typedef struct CyJsonMember
{
	const char *name;
	CyValue value;
} CyJsonMember;

#define CY_MOST_JSON_MEMBERS 5

extern int cy_json_members(CyValue value, CyJsonMember *members);

/* Appends a list, path or map in brackets or braces. */
extern void cy_print_container(StringInfo out, CyValue container, CyPrinter key_printer,
							   CyPrinter value_printer);

#endif /* CYPHER_PRINTER_H */

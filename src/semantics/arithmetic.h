/*
 * arithmetic.h
 *		+ - * / % ^ and ||.  A null operand gives null.
 */
#ifndef CYPHER_ARITHMETIC_H
#define CYPHER_ARITHMETIC_H

#include "value/builder.h"

extern CyValue cy_add(CyValue a, CyValue b);
extern CyValue cy_subtract(CyValue a, CyValue b);
extern CyValue cy_multiply(CyValue a, CyValue b);
extern CyValue cy_divide(CyValue a, CyValue b);
extern CyValue cy_modulo(CyValue a, CyValue b);
extern CyValue cy_power(CyValue a, CyValue b);
extern CyValue cy_concatenate(CyValue a, CyValue b);
extern CyValue cy_negate(CyValue a);

/* list + operand, in place.  The operand is not null. */
extern void cy_add_to_list(CyListBuilder *list, CyValue operand);

#endif /* CYPHER_ARITHMETIC_H */

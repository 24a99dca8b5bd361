/*
 * arithmetic.h
 *		+ - * / % ^ and ||.  A null operand gives null.
 */
#ifndef CYPHER_ARITHMETIC_H
#define CYPHER_ARITHMETIC_H

#include "value/value.h"

extern CyValue cy_add(CyValue a, CyValue b);
extern CyValue cy_subtract(CyValue a, CyValue b);
extern CyValue cy_multiply(CyValue a, CyValue b);
extern CyValue cy_divide(CyValue a, CyValue b);
extern CyValue cy_modulo(CyValue a, CyValue b);
extern CyValue cy_power(CyValue a, CyValue b);
extern CyValue cy_concatenate(CyValue a, CyValue b);
extern CyValue cy_negate(CyValue a);

#endif /* CYPHER_ARITHMETIC_H */

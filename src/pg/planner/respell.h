/*
 * respell.h
 *		Brings together the spellings of a property that simplification leaves apart.
 */
#ifndef CYPHER_RESPELL_H
#define CYPHER_RESPELL_H

/* Before any other hook that reads the query's expressions. */
extern void cy_install_respelling_hook(void);

#endif /* CYPHER_RESPELL_H */

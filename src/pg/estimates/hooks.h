/*
 * hooks.h
 *		Hands the statistics of properties to the server's estimators.
 */
#ifndef CYPHER_ESTIMATES_HOOKS_H
#define CYPHER_ESTIMATES_HOOKS_H

extern void cy_install_statistics_hooks(void);

#endif /* CYPHER_ESTIMATES_HOOKS_H */

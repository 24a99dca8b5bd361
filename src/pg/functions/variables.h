/*
 * variables.h
 *		The variables of cypher.eval and cypher.test, straight from cypher.map.
 */
#ifndef CYPHER_VARIABLES_H
#define CYPHER_VARIABLES_H

#include "fmgr.h"

#include "eval/program.h"

/* For cypher.map: its result as a map that is built only if need be, or 0 if it should build it. */
extern Datum cy_deferred_map(FunctionCallInfo fcinfo);

/* cy_run, for the datum of any map. */
extern CyValue cy_run_with(CyProgram *program, Datum variables);

#endif /* CYPHER_VARIABLES_H */

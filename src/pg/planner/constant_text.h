/*
 * constant_text.h
 *		What the planner can tell of a call of cypher.eval or cypher.test.
 */
#ifndef CYPHER_CONSTANT_TEXT_H
#define CYPHER_CONSTANT_TEXT_H

#include "nodes/primnodes.h"

#include "eval/program.h"

/*
 * The program of a call with these arguments.  NULL if its text or dialect isn't constant, or is
 * faulty: that error is for the row that gets to the call.
 */
extern CyProgram *cy_try_compile(List *call_args);

/* The keys and values of a call of cypher.map whose keys are constant text, or NIL. */
extern List *cy_map_arguments(Expr *variables);

/* The value that these arguments give the key, as a cypher; NULL if they have no such key. */
extern Expr *cy_map_argument(List *map_args, CyValue key);

#endif /* CYPHER_CONSTANT_TEXT_H */

/*
 * function.h
 *		The table of Cypher's scalar functions, which serves the evaluator and the schema cypher.
 *
 * The rows are in <family>/<topic>.table, beside their code.  A row is a run of lines:
 *
 *	function | name | implementation | variant | flags
 *	required | name | kinds				a parameter
 *	optional | name | kinds | default	the default, if there is one, is a Cypher literal
 *	repeated | name | kinds				a last parameter that takes one argument or more
 *	names    | name ...					other names, for calls with that many arguments
 *	result   | kinds | summary
 *
 * Kinds are value.h's K_ names and flags those below, in lower case and without the prefix; a minus
 * takes a kind away.  "include | header" makes a header's constants available as variants.
 *
 * The caller checks the arguments and adds the defaults.  A null argument gives null without a
 * call, unless its kinds have "null".  The result's kinds leave null out, and pick the SQL type.
 */
#ifndef CYPHER_FUNCTION_H
#define CYPHER_FUNCTION_H

#include "semantics/relations.h"

/* Takes any value, but an untyped SQL literal is read as cypher input and not as a string. */
#define K_ANY_LITERAL (K_ANY & ~K_STRING)

#define CY_MAX_PARAMETERS 8

typedef enum CyFunctionFlags
{
	CY_VARIADIC = 1 << 0,		/* the last parameter repeats */
	CY_READS_CLOCK = 1 << 1,	/* the statement's or the transaction's: STABLE */
	CY_MAY_READ_CLOCK = 1 << 2, /* STABLE without arguments, else IMMUTABLE: see may_read_clock */
	CY_VOLATILE = 1 << 3,		/* the evaluator refuses it */
	CY_USES_DIALECT = 1 << 4,
	CY_VOLATILE_IF_BARE = 1 << 5, /* VOLATILE without arguments, else IMMUTABLE */
} CyFunctionFlags;

typedef struct CyFunction CyFunction;

typedef struct CyCall
{
	const CyFunction *function;
	const CyValue *args;
	int nargs;
	const CyDialect *dialect;
	bool may_read_clock; /* false in an IMMUTABLE function, which must refuse such a form */
	struct CyAid *aid;	 /* for a long first argument that keeps coming; else NULL */
} CyCall;

struct CyFunction
{
	const char *name; /* Cypher's spelling; SQL's has _ for a dot */
	CyValue (*implementation)(const CyCall *call);
	int variant; /* tells apart the functions that share an implementation */
	int required;
	CyKinds parameters[CY_MAX_PARAMETERS];
	const char *defaults[CY_MAX_PARAMETERS];
	CyKinds result;
	int flags;
};

/* Starts the definition of an implementation. */
#define CY_FUNCTION(name)                                                                          \
	extern CyValue name(const CyCall *call);                                                       \
	CyValue name(const CyCall *call)

/* Finds a function in any letter case, by a name with this for its dots; NULL if there is none. */
extern const CyFunction *cy_function_named(const char *name, char dot);

/* The name that a misspelt one most likely stands for; NULL if none is near. */
extern const char *cy_nearest_function_name(const char *name);

/* The whole table. */
extern const CyFunction *cy_functions(int *count);

/* The kinds that an argument may have; 0 past the last parameter. */
extern CyKinds cy_function_parameter(const CyFunction *function, int index);

/* Raises 42804 unless one of these kinds suits the parameter. */
extern void cy_function_check_argument(const CyFunction *function, int index, CyKinds kinds);

extern CyValue cy_function_call(const CyCall *call);

#endif /* CYPHER_FUNCTION_H */

/*
 * function.h
 *		The table of Cypher's scalar functions, which serves the evaluator and the schema cypher.
 *
 * The rows are in functions/<topic>.def, beside the code in functions/<topic>.c:
 *
 *	CY_FUNCTION("name", implementation, variant, required, (kinds, ...), result, flags, "summary")
 *
 * There is a set of kinds for each parameter; those past "required" are optional.  The caller
 * checks the arguments against them.  A null argument gives null without a call, unless its set
 * has K_NULL.  "result" is the set of kinds other than null that can come back; it picks the SQL
 * result type.  sql/functions.awk reads the same rows, so each starts on a line of its own.
 */
#ifndef CYPHER_FUNCTION_H
#define CYPHER_FUNCTION_H

#include "semantics/relations.h"

#define CY_MAX_PARAMETERS 5

typedef enum CyFunctionFlags
{
	CY_PURE = 0,
	CY_VARIADIC = 1 << 0,		/* the last parameter repeats */
	CY_READS_CLOCK = 1 << 1,	/* the statement's or the transaction's: STABLE */
	CY_MAY_READ_CLOCK = 1 << 2, /* STABLE without arguments, else IMMUTABLE: see may_read_clock */
	CY_VOLATILE = 1 << 3,		/* the evaluator refuses it */
	CY_USES_DIALECT = 1 << 4,
} CyFunctionFlags;

typedef struct CyFunction CyFunction;

typedef struct CyCall
{
	const CyFunction *function;
	const CyValue *args;
	int nargs;
	const CyDialect *dialect;
	bool may_read_clock; /* false in an IMMUTABLE function, which must refuse such a form */
} CyCall;

struct CyFunction
{
	const char *name; /* Cypher's spelling; SQL's has _ for a dot */
	CyValue (*implementation)(const CyCall *call);
	int variant; /* tells apart the functions that share an implementation */
	int required;
	CyKinds parameters[CY_MAX_PARAMETERS];
	CyKinds result;
	int flags;
};

#define CY_FUNCTION(name, implementation, ...) extern CyValue implementation(const CyCall *call);
#include "eval/functions/table.def"
#undef CY_FUNCTION

/* Finds a function in any letter case, by a name with this for its dots; NULL if there is none. */
extern const CyFunction *cy_function_named(const char *name, char dot);

/* The kinds that an argument may have; 0 past the last parameter. */
extern CyKinds cy_function_parameter(const CyFunction *function, int index);

/* Raises 42804 unless one of these kinds suits the parameter. */
extern void cy_function_check_argument(const CyFunction *function, int index, CyKinds kinds);

extern CyValue cy_function_call(const CyCall *call);

#endif /* CYPHER_FUNCTION_H */

/*
 * operands.c
 *		The parts of a clause that an estimator is asked about.
 */
#include "postgres.h"

#include "pg/estimates/operands.h"
#include "pg/planner/planner.h"
#include "pg/types/native.h"

bool
cy_known_value(const Node *node, CyValue *value)
{
	const Const *constant = (const Const *) node;
	MemoryContext context = CurrentMemoryContext;
	volatile bool is_known = false;

	if (!IsA(node, Const))
		return false;
	PG_TRY();
	{
		CyNativeType type = cy_native_type(constant->consttype);

		*value = cy_from_native(&type, constant->constvalue, constant->constisnull);
		is_known = true;
	}
	PG_CATCH();
	{
		cy_catch_bad_value(context);
	}
	PG_END_TRY();
	return is_known;
}

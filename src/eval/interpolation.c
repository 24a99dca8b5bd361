/*
 * interpolation.c
 *		s"text {expression} text"
 */
#include "postgres.h"

#include "eval/steps.h"
#include "semantics/strings.h"
#include "value/text_builder.h"

/* A null part gives null, whatever the kinds of the others. */
CyValue
cy_evaluate_interpolation(CyProgram *program, const CyExpr *string)
{
	CyKinds seen = 0;
	StringInfoData text;
	CySteps steps;

	initStringInfo(&text);
	cy_start_steps(&steps);
	for (int i = 0; i < list_length(string->args); i++)
	{
		CyValue part;

		cy_next_step(&steps);
		part = cy_evaluate(program, cy_operand(string, i));
		seen |= CY_KIND_BIT(part.kind);
		if ((seen & ~K_SCALAR) == 0)
			cy_text_append(&text, cy_scalar_to_string(part));
	}
	cy_end_steps(&steps);

	if (seen & K_NULL)
		return cy_null();
	if (seen & ~K_SCALAR)
		ereport(ERROR,
				(errcode(ERRCODE_DATATYPE_MISMATCH), errmsg("cannot interpolate %s into a string",
															cy_describe_kinds(seen & ~K_SCALAR))));
	return cy_text_finish(&text);
}

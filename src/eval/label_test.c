/*
 * label_test.c
 *		n:Label and n:$(labels).  A relationship's type is its one label.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "eval/program.h"
#include "value/container.h"
#include "value/errors.h"
#include "value/graph.h"

/* A null label stands for any. */
static bool
has_label(CyValue entity, CyValue label)
{
	if (entity.kind == CY_RELATIONSHIP)
		return cy_is_null(label) || cy_same_body(cy_relationship_type(entity), label);
	if (cy_is_null(label))
		return cy_count(cy_labels(entity)) > 0;
	return cy_in(label, cy_labels(entity), &cy_default_dialect) == CY_TRUE;
}

static CyValue
checked_label(CyValue label)
{
	cy_expect(label, K_STRING, "a label");
	if (label.size == 0 || memchr(label.body, '\0', label.size) != NULL)
		ereport(ERROR, (errcode(ERRCODE_INVALID_PARAMETER_VALUE),
						errmsg("a label cannot be empty or hold \\u0000")));
	return label;
}

/* As in Neo4j, a bad label is an error even where an earlier one decides. */
static bool
has_labels(CyValue entity, CyValue labels, CyQuantifier quantifier)
{
	CyItems elements;
	uint32 found = 0;

	if (cy_expect(labels, K_STRING | K_LIST, "a dynamic label").kind == CY_STRING)
		return has_label(entity, checked_label(labels));

	elements = cy_items(labels);
	for (uint32 i = 0; i < elements.count; i++)
	{
		CHECK_FOR_INTERRUPTS();
		found += has_label(entity, checked_label(cy_element(&elements, i)));
	}
	return quantifier == CY_ANY ? found > 0 : found == elements.count;
}

CyValue
cy_evaluate_label_test(CyProgram *program, const CyExpr *test)
{
	CyValue entity = cy_evaluate(program, cy_operand(test, 0));

	if (cy_is_null(entity))
		return entity;
	cy_expect(entity, K_ENTITY, "the subject of a label test");
	if (test->type == CY_EXPR_HAS_LABEL)
		return cy_boolean(has_label(entity, test->value));
	return cy_boolean(has_labels(entity, cy_evaluate(program, cy_operand(test, 1)), test->option));
}

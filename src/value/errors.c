/*
 * errors.c
 *		The errors that every layer raises.
 */
#include "postgres.h"

#include "lib/stringinfo.h"

#include "value/errors.h"

const char *
cy_kind_name(CyKind kind)
{
	static const char *const names[] = {
		[CY_MAP] = "map",
		[CY_NODE] = "node",
		[CY_RELATIONSHIP] = "relationship",
		[CY_LIST] = "list",
		[CY_PATH] = "path",
		[CY_POINT] = "point",
		[CY_DATETIME] = "datetime",
		[CY_LOCALDATETIME] = "localdatetime",
		[CY_DATE] = "date",
		[CY_TIME] = "time",
		[CY_LOCALTIME] = "localtime",
		[CY_DURATION] = "duration",
		[CY_STRING] = "string",
		[CY_BOOLEAN] = "boolean",
		[CY_INTEGER] = "integer",
		[CY_FLOAT] = "float",
		[CY_NULL] = "null",
		[CY_VECTOR] = "vector",
		[CY_UUID] = "uuid",
	};

	return names[kind];
}

char *
cy_describe_kinds(CyKinds kinds)
{
	StringInfoData text;

	if (kinds == K_NULL)
		return pstrdup("null");
	kinds &= ~K_NULL;

	initStringInfo(&text);
	for (CyKind kind = CY_MAP; kind <= CY_LAST_KIND; kind++)
	{
		CyKinds named = CY_KIND_BIT(kind);
		const char *name = cy_kind_name(kind);

		if ((kinds & named) == 0)
			continue;
		if (kind == CY_DATETIME && (kinds & K_INSTANT) == K_INSTANT)
		{
			named = K_INSTANT;
			name = "temporal instant";
		}
		else if (kind == CY_INTEGER && (kinds & K_FLOAT))
		{
			named = K_NUMBER;
			name = "number";
		}
		kinds &= ~named;
		if (text.len > 0)
			appendStringInfoString(&text, kinds == 0 ? " or " : ", ");
		appendStringInfo(&text, "%s %s", named == K_INTEGER ? "an" : "a", name);
	}
	return text.data;
}

void
cy_error_kind(const char *what, CyKinds wanted, CyKinds got)
{
	ereport(ERROR, (errcode(ERRCODE_DATATYPE_MISMATCH),
					errmsg("%s must be %s, not %s", what, cy_describe_kinds(wanted),
						   cy_describe_kinds(got))));
}

void
cy_error_operands(const char *symbol, CyKind a, CyKind b)
{
	ereport(ERROR, (errcode(ERRCODE_DATATYPE_MISMATCH),
					errmsg("operator %s does not take %s and %s", symbol,
						   cy_describe_kinds(CY_KIND_BIT(a)), cy_describe_kinds(CY_KIND_BIT(b)))));
}

void
cy_error_too_large(void)
{
	ereport(ERROR, (errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED), errmsg("cypher value is too large"),
					errdetail("A value can take at most %zu MB.", CY_MAX_SIZE >> 20)));
}

void
cy_error_too_deep(void)
{
	ereport(ERROR,
			(errcode(ERRCODE_STATEMENT_TOO_COMPLEX), errmsg("cypher value is nested too deeply"),
			 errdetail("Lists and maps can nest at most %d levels deep.", CY_MAX_DEPTH)));
}

void
cy_error_integer_range(void)
{
	ereport(ERROR, (errcode(ERRCODE_NUMERIC_VALUE_OUT_OF_RANGE), errmsg("integer out of range"),
					errdetail("A Cypher integer has 64 bits.")));
}

void
cy_error_division_by_zero(void)
{
	ereport(ERROR, (errcode(ERRCODE_DIVISION_BY_ZERO), errmsg("division by zero")));
}

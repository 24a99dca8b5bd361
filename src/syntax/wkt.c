/*
 * wkt.c
 *		A point as well-known text.
 */
#include "postgres.h"

#include "spatial/point.h"
#include "syntax/lexer.h"
#include "syntax/wkt.h"
#include "value/builder.h"
#include "value/float_text.h"

static void
read_number(CyLexer *lexer, CyMapBuilder *point, const char *key)
{
	bool negative = cy_lexer_accept(lexer, '-');

	if (!negative)
		cy_lexer_accept(lexer, '+');
	if (lexer->token != CY_TOKEN_NUMBER)
		cy_error_expected(lexer, "a number");
	cy_map_put(point, cy_cstring(key), cy_lexer_take_number(lexer, negative));
}

CyValue
cy_parse_wkt(CyValue source)
{
	CyLexer lexer;
	CyMapBuilder point;
	bool has_z;

	cy_lexer_start(&lexer, source, false);
	cy_map_start(&point);
	if (cy_lexer_accept_keyword(&lexer, "SRID"))
	{
		cy_lexer_expect(&lexer, '=');
		read_number(&lexer, &point, "srid");
		cy_lexer_expect(&lexer, ';');
	}
	cy_lexer_expect_keyword(&lexer, "POINT");
	has_z = cy_lexer_accept_keyword(&lexer, "Z");
	cy_lexer_expect(&lexer, '(');
	read_number(&lexer, &point, "x");
	read_number(&lexer, &point, "y");
	if (has_z || lexer.token == CY_TOKEN_NUMBER || lexer.token == '-')
		read_number(&lexer, &point, "z");
	cy_lexer_expect(&lexer, ')');
	if (lexer.token != CY_TOKEN_END)
		cy_error_expected(&lexer, "the end of the point");
	return cy_point_from_map(cy_map_finish(&point));
}

void
cy_append_wkt(StringInfo out, CyValue point)
{
	int dimensions = cy_point_dimensions(point);

	appendStringInfo(out, "SRID=%d;POINT %s", cy_point_srid(point), dimensions == 3 ? "Z " : "");
	for (int axis = 0; axis < dimensions; axis++)
	{
		appendStringInfoChar(out, axis == 0 ? '(' : ' ');
		cy_append_float(out, cy_point_coordinate(point, axis));
	}
	appendStringInfoChar(out, ')');
}

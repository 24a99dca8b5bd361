# The casts.  None from a built-in type to one of the four is implicit, so that no other query changes.

function declare_cast(source, target, how) {
	print "CREATE CAST (" source " AS " target ") " how ";"
	comment_on("CAST (" source " AS " target ")", "convert " source " to " target)
}

# The function's name is its result; its argument may be a type that the source is a case of.
function cast_with(source, target, argument, symbol, context,    name) {
	name = "cypher_internal.to_" target
	if (!((name, argument) in declared))
		declare_function(name, argument, target, symbol,
			PURE (target == "bool" ? " SUPPORT cypher_internal.conversion_support" : ""), "cast to " target)
	declared[name, argument] = 1
	declare_cast(source, target, "WITH FUNCTION " name "(" argument ")" context)
}

function cast_both_ways(type, natives,    types, count, i) {
	count = expand(natives, types)
	for (i = 1; i <= count; i++) {
		cast_with(types[i], type, types[i], "cypher_from_native", ASSIGNMENT)
		cast_with(type, types[i], "cypher", "cypher_to_" types[i], ASSIGNMENT)
	}
}

function cast_narrow_type(kind, natives,    type) {
	type = "cypher_" kind
	declare_cast(type, "cypher", "WITHOUT FUNCTION AS IMPLICIT")
	cast_with("cypher", type, "cypher", "cypher_as_" kind, ASSIGNMENT)
	cast_both_ways(type, natives)
	cast_with(type, "json", "cypher", "cypher_to_json", ASSIGNMENT)
	cast_with(type, "jsonb", "cypher", "cypher_to_jsonb", ASSIGNMENT)
}

END {
	ASSIGNMENT = " AS ASSIGNMENT"
	cast_both_ways("cypher", "bool number float4 instant interval point json jsonb bytea")
	cast_with("uuid", "cypher", "uuid", "cypher_from_native", ASSIGNMENT)
	cast_narrow_type("temporal", "instant")
	cast_narrow_type("duration", "interval")
	cast_narrow_type("point", "point")

	declare_cast("cypher", "cypher_internal.addend", "WITHOUT FUNCTION AS IMPLICIT")
	declare_cast("cypher_duration", "cypher_internal.addend", "WITHOUT FUNCTION AS IMPLICIT")

	# For the offsets of window frames: see 52_frames.awk.
	offset = "cypher_internal.duration_literal"
	name = declare_function("to_duration_literal", "interval", offset, "cypher_from_native", PURE, "cast to " offset)
	declare_cast("interval", offset, "WITH FUNCTION " name "(interval) AS IMPLICIT")
	declare_cast("cypher_duration", offset, "WITHOUT FUNCTION AS IMPLICIT")

	# Unlike a cast through type input, these can give NULL.
	cast_with("text", "cypher", "text", "cypher_parse", "")
	cast_with("varchar", "cypher", "text", "cypher_parse", "")

	marks = PURE " SUPPORT cypher_internal.operator_support"
	declare_function("@extschema@.to_cypher", "anyelement", "cypher", "cypher_from_native", marks,
		"any scalar, array, row or JSON as a Cypher value")
	declare_function("@extschema@.to_cypher", "text", "cypher", "cypher_from_native", marks,
		"text as a Cypher string")
}

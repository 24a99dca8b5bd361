# The types.  All of them hold cypher's bytes.

function declare_type(type, prefix, options, text,    name) {
	name = type
	sub(/.*\./, "", name)
	print "CREATE TYPE " type ";"
	declare_function(name "_in", "cstring", type, prefix "_in", PURE, "text input")
	declare_function(name "_out", type, "cstring", prefix "_out", PURE, "text output")
	declare_function(name "_recv", "internal", type, prefix "_recv", PURE, "binary input")
	declare_function(name "_send", type, "bytea", "cypher_send", PURE, "binary output")
	name = "cypher_internal." name
	print "CREATE TYPE " type " (INPUT = " name "_in, OUTPUT = " name "_out,"
	print "  RECEIVE = " name "_recv, SEND = " name "_send,"
	print "  INTERNALLENGTH = VARIABLE, STORAGE = extended" options ");"
	comment_on("TYPE " type, text)
}

END {
	handler = declare_function("subscript_handler", "internal", "internal", "cypher_subscript_handler",
		PURE, "subscripts and slices")
	declare_type("cypher", "cypher", ", SUBSCRIPT = " handler, "any Cypher value")
	declare_type("cypher_temporal", "cypher_temporal", "",
		"a Cypher date, time, localtime, datetime or localdatetime")
	declare_type("cypher_duration", "cypher_duration", "", "a Cypher duration")
	declare_type("cypher_point", "cypher_point", "", "a Cypher point")

	# An untyped literal prefers the string category, which settles d + 'P1D' against interval.
	declare_type("cypher_internal.duration_literal", "cypher_duration", ", CATEGORY = 'S'",
		"an untyped literal that is added to or subtracted from a cypher_temporal")

	# In interval's category, where interval is preferred, so that now() + '1 day' stays as it is.
	declare_type("cypher_internal.addend", "cypher", ", CATEGORY = 'T'",
		"a value that is added to or subtracted from a timestamp or a timetz")

	print "CREATE DOMAIN cypher_internal.operand AS cypher;"
	comment_on("DOMAIN cypher_internal.operand", "a cypher operand that an untyped literal never resolves to")
}
